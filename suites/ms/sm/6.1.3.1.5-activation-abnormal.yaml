# An activation that goes unanswered, or that meets an active context.
version: 1
role: ms
clause: 6.1.3.1.5
applies: [gprs]

cases:
  - id: ms-t3380
    purpose: An unanswered activation is repeated four times and then given up for good
    covers: 6.1.3.1.5/ms-t3380-repeats
    preamble:
      - use: ready-for-context
      - use: activation-asked
    steps:
      - { use: sent-five-times, with: { request: ACTIVATE PDP CONTEXT REQUEST, ti: $asked-ti, timer: $pixit.t3380 } }
      - { use: no-activation, with: { time: $pixit.t3380 }, if: not own-pdp-context }
      - { silence: $pixit.t3380, of: ACTIVATE PDP CONTEXT REQUEST, if: own-pdp-context }
      - { use: send-modification, with: { ti: $asked-ti } }
      - { expect: SM STATUS, with: { cause: invalid-transaction-identifier } }

  - id: ms-same-address
    purpose: An offer of the address of an active context is taken up, and the old contexts are gone with no signalling
    covers: 6.1.3.1.5/ms-same-address-replaces
    # The offer has to name the APN of the context.
    applies: [release >= 99, not own-pdp-context]
    preamble:
      - use: with-context
      - { use: secondary-active, if: asks-secondary-pdp }
      - { use: has-context, with: { ti: $ti } }
      - do: accept-pdp-requests
    steps:
      - { use: offer-context, with: { address: 192.0.2.1 } }
      - alt:
          - { expect: ACTIVATE PDP CONTEXT REQUEST, with: { ti: 2, ti-flag: true }, capture: { sapi: llc-sapi } }
          # An MS that turns the offer down still has to end the old context.
          - expect: REQUEST PDP CONTEXT ACTIVATION REJECT
            then:
              - { handlers: [{ expect: DETACH REQUEST, then: [&declined { inconc: the MS turns the offer down although its user wants it }] }], steps: [{ use: lacks-context, with: { ti: $ti } }] }
              - *declined
      - { use: grant-context, with: { ti: 2, flag: false } }
      - { use: lacks-context, with: { ti: $ti } }
      - { use: lacks-context, with: { ti: $secondary-ti }, if: asks-secondary-pdp }
