# A deactivation that goes unanswered, crosses another, or lacks the tear down indicator.
version: 1
role: ms
clause: 6.1.3.4.3
applies: [gprs]

cases:
  - id: ms-t3390
    purpose: An unanswered deactivation is repeated four times and no more, and the context is then gone
    covers: 6.1.3.4.3/ms-t3390-repeats
    preamble: &asked
      - use: with-context
      - use: deactivation-asked
    steps:
      - { use: sent-five-times, with: { request: DEACTIVATE PDP CONTEXT REQUEST, ti: $ti, timer: $pixit.t3390 } }
      - silence: $pixit.quiet-time
      - { use: send-modification, with: { ti: $ti } }
      - { expect: SM STATUS, with: { cause: invalid-transaction-identifier } }

  - id: ms-both-deactivate
    purpose: The MS accepts a deactivation that crosses its own, and does not repeat its own
    covers: 6.1.3.4.3/ms-collision
    preamble: *asked
    steps:
      - { use: network-ends-context, with: { ti: $ti } }
      - silence: { past: $pixit.t3390 }
      - use: still-alive

  - id: ms-default-without-tear-down
    purpose: The end of a default context ends its secondary context with no signalling
    covers: 6.1.3.4.3/ms-default-takes-others
    applies: [s1, asks-secondary-pdp, version >= 13.13.0]
    preamble:
      - use: with-context
      - use: secondary-active
      - { use: has-context, with: { ti: $secondary-ti } }
    steps:
      - { use: network-ends-context, with: { ti: $ti } }
      - { use: lacks-context, with: { ti: $secondary-ti } }
      - { use: lacks-context, with: { ti: $ti } }

  - id: ms-default-takes-offered-context
    purpose: The end of a default context also ends a secondary context that the network has asked for
    covers: 6.1.3.4.3/ms-default-takes-others
    applies: [s1, bearer-control, version >= 13.13.0]
    preamble:
      - use: with-shared-control
      - use: network-secondary-active
      - { use: has-context, with: { ti: 3, flag: false } }
    steps:
      - { use: network-ends-context, with: { ti: $ti } }
      - { use: lacks-context, with: { ti: 3, flag: false } }
