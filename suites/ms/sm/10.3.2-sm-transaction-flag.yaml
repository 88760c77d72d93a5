# The TI flag of a request with which the MS opens a transaction. Other cases take the first request with either flag.
version: 1
role: ms
clause: 10.3.2
applies: [gprs]

cases:
  - id: ms-own-context-flag
    purpose: A request for a context that the network has not offered has the TI flag 0
    covers: 10.3.2/ms-own-context-flag
    preamble:
      - use: ready-for-context
    steps:
      - { do: activate-context, with: { cid: 1 }, if: not own-pdp-context }
      - { do: activate-pdp, if: own-pdp-context }
      - alt:
          - { expect: ACTIVATE PDP CONTEXT REQUEST, with: { ti-flag: false } }
          - expect: ACTIVATE PDP CONTEXT REQUEST
            with: { ti-flag: true }
            then: [{ fail: "the request has the TI flag 1, for which a network has to ignore it" }]
          - { timeout: $pixit.response-time, then: [{ inconc: the MS asks for no context }] }
