# The T3346 that cause 22 to a service request starts.
version: 1
role: ms
clause: 4.7.13.4
applies: [gprs, iu]

cases:
  - id: protected-back-off
    purpose: After a protected cause 22 the MS asks for no service for just the T3346 that it was given
    covers: 4.7.13.4/protected-back-off
    applies: version >= 10.16.0
    preamble: &protected
      - use: attached-and-idle-in-iu
      - use: context-active
      - send: RRC SECURITY MODE
      - use: data-service-requested
    steps:
      - { send: SERVICE REJECT, with: { cause: 22, t3346: 1min } }
      - start: held
      - use: goes-idle
      - { use: asks-for-service-after, with: { time: 1min } }

  - id: protected-back-off-in-seconds
    purpose: A protected cause 22 with another T3346, in units of two seconds, holds the MS back for just that time
    covers: 4.7.13.4/protected-back-off
    applies: version >= 10.16.0
    preamble: *protected
    steps:
      - { send: SERVICE REJECT, with: { cause: 22, t3346: 40s } }
      - start: held
      - use: goes-idle
      - { use: asks-for-service-after, with: { time: 40s } }

  - id: unprotected-back-off
    purpose: After an unprotected cause 22 the MS overlooks a short T3346, and asks for no service for a random time
    covers: 4.7.13.4/congestion
    applies: version >= 10.16.0
    preamble:
      - use: attached-and-idle-in-iu
      - use: next-service-request
      - send: RRC UNPROTECTED
    steps:
      - { use: service-rejected, with: { cause: 22, t3346: 1min } }
      - { silence: $pixit.shortest-back-off - 1min, since: rejected, of: SERVICE REQUEST }
      - do: activate-pdp
      - { silence: $pixit.shortest-back-off, since: rejected, of: SERVICE REQUEST }
      # A request that the MS has kept may come now.
      - { silence: $pixit.longest-back-off, since: rejected }
      - use: next-service-request

  - id: back-off-replaced
    purpose: A second cause 22, to a service request for an emergency bearer, replaces the T3346 that is running
    covers: 4.7.13.4/back-off-replaced
    applies: [emergency-attach, version >= 10.16.0]
    preamble:
      - use: attached-and-idle-in-iu
      - use: context-active
      - send: RRC SECURITY MODE
      - use: data-service-requested
      - { use: service-rejected, with: { cause: 22, t3346: 60min } }
      - use: service-requested-for-emergency
    steps:
      # Whether this one counts as protected or not, it ends long before the first would have.
      - { use: service-rejected, with: { cause: 22, t3346: 1min } }
      - alt:
          - expect: IMS FAILURE
          - expect: ATTACH REQUEST
            then: [{ inconc: "the MS attaches for emergency bearer services, as 4.7.13.4a allows" }]
      - { silence: $pixit.longest-back-off, since: rejected }
      - use: next-service-request
