version: 1
role: ms
clause: 4.5.1.5
applies: cs
without-handlers: location-update

reusable:
  emergency-connection-requested:
    about: The MS has asked for an MM connection for an emergency call.
    steps:
      - { do: dial, with: { number: 112 } }
      - { expect: CM SERVICE REQUEST, with: { service-type: emergency-call } }

cases:
  - id: accepted
    purpose: An accept establishes the connection of an emergency call, and stops T3230
    covers: 4.5.1.5/as-any-other
    preamble: &requested
      - use: cs-updated
      - use: emergency-connection-requested
    steps:
      - send: CM SERVICE ACCEPT
      - expect: EMERGENCY SETUP
      - send: CONNECT
      - { silence: { past: $pixit.t3230 + $pixit.t3240 }, of: RR ABORT }
      - use: still-connected

  - id: unanswered
    purpose: The request for an emergency call is given up at T3230, and the RR connection at T3240
    covers: 4.5.1.5/as-any-other
    handlers: [{ expect: CM SERVICE ABORT }]
    preamble: *requested
    steps:
      - { expect: RR ABORT, after: $pixit.t3230 + $pixit.t3240 }

  - id: unknown-in-vlr
    purpose: Cause 4 to an emergency call erases the TMSI, the LAI and the key
    covers: 4.5.1.5/as-any-other
    preamble:
      - use: identities-seen
      - use: emergency-connection-requested
    steps:
      - { send: CM SERVICE REJECT, with: { cause: 4 } }
      - send: RR RELEASE
      - alt:
          - expect: request-with-nothing
          # An MS may try the emergency call again first.
          - { expect: CM SERVICE REQUEST, with: { identity: { imsi: $pixit.imsi }, cksn: no-key } }
        within: $pixit.registration-time

  - id: no-sim
    purpose: With its SIM taken out, the MS asks for an emergency call with its IMEI
    covers: 4.5.1.5/imei-without-sim
    preamble:
      - use: cs-updated
      - do: remove-sim
      - silence: $pixit.registration-time
    steps:
      - { do: dial, with: { number: 112 } }
      - { expect: CM SERVICE REQUEST, with: { service-type: emergency-call, identity: { imei: any } } }

  - id: accepted-by-security-mode
    purpose: The end of the security procedure establishes the connection of an emergency call
    covers: 4.5.1.5/as-any-other
    preamble: *requested
    steps:
      - send: RR SECURITY MODE
      - expect: EMERGENCY SETUP

  - id: illegal-me
    purpose: Cause 6 to an emergency call erases the TMSI, the LAI and the key
    covers: 4.5.1.5/as-any-other
    preamble:
      - use: identities-seen-after-power-cycle
      - use: emergency-connection-requested
    steps:
      - { send: CM SERVICE REJECT, with: { cause: 6 } }
      - { do: hang-up, optional: true }
      - use: call-is-over
      - use: updates-location-with-nothing
