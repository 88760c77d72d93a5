version: 1
role: ms
clause: 4.5.1.7
applies: cs
without-handlers: location-update

cases:
  - id: after-setup
    purpose: A call that is given up after its SETUP is cleared by call control, with no CM SERVICE ABORT
    covers: 4.5.1.7/not-after-first-message
    applies: speech
    preamble:
      - use: cs-updated
      - use: call-requested
      - send: CM SERVICE ACCEPT
      - expect: SETUP
    steps:
      - do: hang-up
      - expect: DISCONNECT
      - { silence: $pixit.own-start-time, of: CM SERVICE ABORT }

  - id: abort-stops-t3230
    purpose: CM SERVICE ABORT stops T3230, so that only T3240 runs
    covers: 11.2.1/after-service-abort
    # Up to Release 12 nothing stops T3230 here, and its expiry starts T3240 afresh.
    applies: release >= 13
    preamble:
      - use: cs-updated
      - use: call-requested
      - use: late-in-t3230
    steps:
      - use: takes-request-back
      - { expect: RR ABORT, after: $pixit.t3240 }
