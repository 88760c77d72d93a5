version: 1
role: ms
clause: 6.1.3.3.3.1
applies: [gprs, pdp-modification]

cases:
  - id: ms-rejected
    purpose: After a reject the request is not repeated, and the context is active
    covers: 6.1.3.3.3.1/ms-reject-keeps-context
    preamble:
      - use: with-context
      - use: modification-asked
      - start: asked
    steps:
      - { send: MODIFY PDP CONTEXT REJECT, with: { ti: $ti, cause: service-option-not-supported } }
      - { use: not-repeated, with: { request: MODIFY PDP CONTEXT REQUEST, ti: $ti, timer: $pixit.t3381 } }
      - { use: has-context, with: { ti: $ti } }

  - id: ms-modifies-again
    purpose: After a reject that starts no back-off, the context is free for another modification
    covers: 6.1.3.3.3.1/ms-reject-keeps-context
    preamble:
      - use: with-context
      - use: modification-asked
    steps:
      - { use: reject-request, with: { message: MODIFY PDP CONTEXT REJECT, ti: $ti } }
      - use: modification-goes
