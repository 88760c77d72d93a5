# The success of a service request for data: from PMM-IDLE mode, with two contexts, and after other registrations.
version: 1
role: ms
clause: 4.7.13.3
import: [4.7.13.3-service-for-data.yaml]
applies: [gprs, iu]

cases:
  - id: stays-connected
    purpose: After SERVICE ACCEPT a connected MS keeps its connection and its bearer when T3317 would have ended
    covers: 4.7.13.3/completed-by-accept
    preamble:
      - use: attached-and-idle-in-iu
      - use: context-active
      - use: data-service-requested
    steps:
      - send: SERVICE ACCEPT
      - { send: PS BEARER SETUP, with: { nsapi: $nsapi } }
      - { silence: { past: $pixit.t3317 }, of: [PS ABORT, SERVICE REQUEST] }
      - { do: send-data, with: { nsapi: $nsapi } }
      - handlers: [no-service-request]
        steps:
          - expect: PS DATA

  - id: t3319-after-security-mode
    purpose: T3319 also starts when security mode control completes a request for data from PMM-IDLE mode
    covers: 4.7.13.3/t3319
    applies: version >= 6.20.0
    preamble:
      - use: idle-with-context-in-iu
      - use: data-service-requested
    steps:
      - send: RRC SECURITY MODE
      - start: accepted
      - { use: asks-for-data-again-after, with: { time: $pixit.default-t3319 } }

  - id: t3319-ends-with-other-bearer
    purpose: T3319 stops when the bearer of another context is released
    covers: 4.7.13.3/t3319
    applies: [several-pdp, version >= 6.20.0]
    preamble:
      - use: connected-with-two-contexts
      - { send: PS BEARER SETUP, with: { nsapi: $other-nsapi } }
      - use: data-service-accepted
      - use: packet-stays-back
    steps:
      - { send: PS BEARER RELEASE, with: { nsapi: $other-nsapi } }
      - { do: send-data, with: { nsapi: $nsapi }, overlap: true }
      - expect: data-service-request

  - id: t3319-from-second-attach
    purpose: After an attach whose T3319 is $given, the MS uses the default and not the value of the attach before
    covers: 4.7.13.3/t3319-value
    applies: version >= 7.15.0
    table:
      - { id: absent, given: absent }
      - { id: zero, given: 0s }
      - { id: deactivated, given: deactivated }
    preamble:
      - { use: attached-and-idle-in-iu, with: { fields: { t3319: 3min } } }
      - use: next-attach
      - { use: accept-attach, with: { ptmsi: c0000002, fields: { t3319: $given } } }
      - use: context-active
      - use: data-service-accepted
    steps:
      - { use: asks-for-data-again-after, with: { time: $pixit.default-t3319 } }

  - id: context-status-of-two
    purpose: Of two contexts, the one that SERVICE ACCEPT does not list ends, though the request was for the other
    covers: 4.7.13.3/context-status
    applies: [several-pdp, version >= 4.17.0]
    preamble:
      - use: connected-with-two-contexts
      - { do: send-data, with: { nsapi: $other-nsapi } }
      - expect: data-service-request
    steps:
      - { send: SERVICE ACCEPT, with: { pdp-context-status: [$other-nsapi] } }
      - { send: MODIFY PDP CONTEXT REQUEST, with: { ti: $other-ti } }
      - expect: MODIFY PDP CONTEXT ACCEPT
      - use: context-is-gone
