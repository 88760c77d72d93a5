version: 1
role: ms
clause: 4.5.1.2
applies: cs
without-handlers: location-update

cases:
  - id: accept-too-late
    purpose: After $what, an accept brings no SETUP
    covers: 4.5.1.2/request-given-up
    handlers: [{ expect: CM SERVICE ABORT }, { expect: MM STATUS }]
    table:
      - { id: after-t3230, what: the expiry of T3230, cause: absent }
      - { id: after-cause-111, what: a reject with cause 111, cause: 111 }
      - { id: after-cause-22, what: a reject with cause 22 and no T3246, cause: 22 }
    preamble:
      - use: cs-updated
      - use: call-requested
    steps:
      - if: $cause
        then: [{ send: CM SERVICE REJECT, with: { cause: $cause } }]
        else: [{ silence: { past: $pixit.t3230 } }]
      - send: CM SERVICE ACCEPT
      - { silence: $pixit.quiet-time, of: SETUP }
      - use: call-is-over
      # This shows that an accept in time does bring one.
      - setup: [{ use: call-requested }, { send: CM SERVICE ACCEPT }, { expect: SETUP }]
