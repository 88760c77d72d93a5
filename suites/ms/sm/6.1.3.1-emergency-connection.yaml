# What an MS may not ask for around a PDN connection for emergency bearer services.
version: 1
role: ms
clause: 6.1.3.1
applies: [gprs, emergency-attach, iu, version >= 9.13.0]

cases:
  - id: nothing-else
    purpose: An MS that is attached for emergency bearer services asks for no ordinary context, nor for a second emergency one
    covers: 6.1.3.1/emergency-limits
    preamble:
      - { do: define-pdp, with: { cid: 1, pdp-type: ipv4, apn: $pixit.apn } }
      - use: in-limited-service
      - use: asks-for-emergency-attach
      - use: emergency-attach-accepted
    steps:
      - { do: activate-context, with: { cid: 1 } }
      - &nothing { silence: $pixit.quiet-time, of: ACTIVATE PDP CONTEXT REQUEST }
      - do: request-emergency-bearer
      - *nothing
      - use: still-alive

  - id: only-one
    purpose: An MS that is attached as usual, and has an emergency connection, asks for no second one
    covers: 6.1.3.1/emergency-limits
    preamble:
      - cell: { mode: iu }
      - { use: ready-for-context, with: { fields: { network-feature-support: 1 } } }
      - do: request-emergency-bearer
      - { expect: ACTIVATE PDP CONTEXT REQUEST, with: { request-type: 4 }, capture: { ti: ti, sapi: llc-sapi } }
      - { use: grant-context, with: { ti: $ti } }
    steps:
      - do: request-emergency-bearer
      - &no-emergency
        handlers: [{ expect: ACTIVATE PDP CONTEXT REQUEST, with: { request-type: 4 }, then: [{ fail: the MS asks for an emergency connection }] }]
        steps:
          - silence: $pixit.quiet-time
      - { use: has-context, with: { ti: $ti } }

  - id: not-in-a-gb-mode
    purpose: In A/Gb mode the MS asks for no emergency connection
    covers: 6.1.3.1/emergency-limits
    applies: a-gb
    preamble:
      - { use: with-context, with: { fields: { network-feature-support: 1 } } }
    steps:
      - do: request-emergency-bearer
      - *no-emergency
      - use: still-alive

  - id: no-attach-in-a-gb-mode
    purpose: With limited service in A/Gb mode the MS does not attach for emergency bearer services
    covers: 6.1.3.1/emergency-limits
    applies: a-gb
    preamble:
      - use: attached
      - use: next-attach
      - { use: attach-rejected, with: { cause: 12 } }
      - use: settle
    steps:
      - do: request-emergency-bearer
      - { silence: $pixit.quiet-time, of: ATTACH REQUEST }
      # The mode was all that kept the MS from asking.
      - setup:
          - cell: { mode: iu }
          - { do: request-emergency-bearer, unless: ATTACH REQUEST }
          - { expect: ATTACH REQUEST, with: { attach-type: emergency }, within: $pixit.registration-time }
