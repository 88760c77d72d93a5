# A modification by the MS that goes unanswered, or that crosses a request of the network.
version: 1
role: ms
clause: 6.1.3.3.4
applies: [gprs, pdp-modification]

cases:
  - id: ms-t3381
    purpose: An unanswered modification is repeated four times and no more
    covers: 6.1.3.3.4/ms-t3381-repeats
    handlers: [{ expect: DEACTIVATE PDP CONTEXT REQUEST, capture: { deactivated-ti: ti }, then: [{ send: DEACTIVATE PDP CONTEXT ACCEPT }] }]
    preamble: &asked
      - use: with-context
      - use: modification-asked
      - start: asked
    steps:
      - { use: sent-five-times, with: { request: MODIFY PDP CONTEXT REQUEST, ti: $ti, timer: $pixit.t3381 } }
      - use: still-alive

  - id: ms-both-modify
    purpose: The MS accepts a modification that crosses its own, and does not repeat its own
    covers: 6.1.3.3.4/ms-network-modification-wins
    preamble: *asked
    steps:
      - { use: has-context, with: { ti: $ti } }
      - { use: not-repeated, with: { request: MODIFY PDP CONTEXT REQUEST, ti: $ti, timer: $pixit.t3381 } }
      - { use: has-context, with: { ti: $ti } }

  - id: ms-deactivated-meanwhile
    purpose: The MS accepts a deactivation that crosses its modification, and does not repeat the modification
    covers: 6.1.3.3.4/ms-deactivation-wins
    applies: version >= 5.16.0
    preamble: *asked
    steps:
      - { use: network-ends-context, with: { ti: $ti } }
      - silence: { past: $pixit.t3381 }
      - { use: lacks-context, with: { ti: $ti } }
