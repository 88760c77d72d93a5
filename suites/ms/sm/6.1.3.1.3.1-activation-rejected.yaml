# An activation that the network rejects, whatever the cause.
version: 1
role: ms
clause: 6.1.3.1.3.1
applies: [gprs]

cases:
  - id: ms-rejected
    purpose: After cause $cause the TI stands for no context
    covers: 6.1.3.1.3.1/ms-reject-ends-activation
    table:
      - { id: barred, cause: 8 }
      - { id: no-resources, cause: 26 }
      - { id: unknown-apn, cause: 27 }
      - { id: unspecified, cause: 31 }
      - { id: not-subscribed, cause: 33 }
      - { id: protocol-error, cause: 111 }
    preamble:
      - use: ready-for-context
      - use: activation-asked
    steps:
      - { send: ACTIVATE PDP CONTEXT REJECT, with: { ti: $asked-ti, cause: $cause } }
      - { use: lacks-context, with: { ti: $asked-ti } }
      - use: still-alive

  - id: ms-reject-stops-t3380
    purpose: A rejected request is not repeated at T3380
    covers: 6.1.3.1.3.1/ms-reject-ends-activation
    preamble:
      - use: ready-for-context
      - use: activation-asked
      - start: asked
      # A new attempt, a round 30s after the reject, is then not taken for a repeat.
      - silence: 7s
    steps:
      - { send: ACTIVATE PDP CONTEXT REJECT, with: { ti: $asked-ti, cause: service-option-not-subscribed } }
      - { use: not-repeated, with: { request: ACTIVATE PDP CONTEXT REQUEST, ti: $asked-ti, timer: $pixit.t3380, margin: 6s } }
      - use: still-alive
