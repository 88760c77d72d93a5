# An MS with an emergency bearer does not turn its back on a network that it cannot authenticate.
version: 1
role: ms
clause: 4.7.7.6
applies: [gprs, iu, usim, emergency-attach, version >= 13.13.0]

cases:
  - id: emergency-bearer-stays
    purpose: When $timer ends the MS keeps the connection and the emergency context, and deactivates the other one
    covers: 4.7.7.6/emergency-bearer-stays
    table: &failures
      - { id: t3318, timer: T3318, time: $pixit.t3318, failure: challenge-with-wrong-mac-refused }
      - { id: t3320, timer: T3320, time: $pixit.t3320, failure: challenge-with-old-sqn-refused }
    preamble:
      - use: attached-and-idle-in-iu
      - do: activate-pdp
      - { expect: ACTIVATE PDP CONTEXT REQUEST, capture: { ordinary-ti: ti } }
      - { send: ACTIVATE PDP CONTEXT ACCEPT, with: { ti: $ordinary-ti } }
      - use: has-emergency-context
      - use: gprs-umts-challenge-answered
      - use: $failure
    steps:
      - handlers: [{ expect: PS ABORT, then: [{ fail: the MS gave up the connection of its emergency bearer }] }]
        steps:
          - { expect: DEACTIVATE PDP CONTEXT REQUEST, with: { ti: $ordinary-ti }, after: $time }
          - { send: DEACTIVATE PDP CONTEXT ACCEPT, with: { ti: $ordinary-ti, ti-flag: true } }
          - silence: $pixit.quiet-time
          - use: context-is-there

  - id: attached-for-emergency-alone
    purpose: When $timer has ended the MS asks for no ordinary context, and at T3312 it detaches by itself
    covers: 4.7.7.6/attached-for-emergency-alone
    table: *failures
    preamble:
      - { use: attached-and-idle-in-iu, with: { fields: { t3312: $pixit.t3312 } } }
      - use: expect-periodic-update
      - { use: accept-update, with: { fields: { t3312: $pixit.t3312 } } }
      - use: context-active
      - { send: DEACTIVATE PDP CONTEXT REQUEST, with: { ti: $ti, ti-flag: true, cause: 36 } }
      - expect: DEACTIVATE PDP CONTEXT ACCEPT
      - use: has-emergency-context
      - use: gprs-umts-challenge-answered
      - use: $failure
      - silence: { past: $time }
    steps:
      - { do: activate-pdp, optional: true }
      - use: context-request-stays-back
      - use: goes-idle
      # It is free to attach for normal service afterwards.
      - alt:
          - expect: ATTACH REQUEST
          - timeout: 1.2 * $pixit.t3312
            then: [{ do: attach }, { use: expect-attach }]
