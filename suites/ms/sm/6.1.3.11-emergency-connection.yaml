# An emergency connection has no APN, but nothing to do with the back-off for connections without one.
version: 1
role: ms
clause: 6.1.3.11
applies: [gprs, emergency-attach, iu, version >= 13.13.0]

reusable:
  secondary-offer-answered:
    about: The network asks for a secondary context, and the MS takes that up or rejects it.
    steps:
      - { use: offer-secondary, with: { tft: { operation: create, filters: [{ id: 1, precedence: 10, remote-port: 5001 }] } } }
      - alt:
          - { expect: ACTIVATE SECONDARY PDP CONTEXT REQUEST, with: { ti: 3, ti-flag: true }, then: [{ use: grant-offered-secondary }] }
          - { expect: REQUEST SECONDARY PDP CONTEXT ACTIVATION REJECT, with: { ti: 3, ti-flag: true } }

cases:
  - id: emergency-goes
    purpose: After cause $cause with a timer for a connection with no APN, an emergency request still goes out
    covers: 6.1.3.11/emergency-not-held
    table:
      - { id: t3396, cause: 26 }
      - { id: back-off, cause: 30 }
    preamble:
      - &iu { cell: { mode: iu } }
      - &ready { use: ready-for-context, with: { apn: absent, fields: { network-feature-support: 1 } } }
      - { use: activation-rejected, with: { apn: absent, cause: $cause, timer: 10min } }
      - &held { use: activation-held, with: { apn: absent } }
    steps:
      - do: request-emergency-bearer
      - &emergency { expect: ACTIVATE PDP CONTEXT REQUEST, with: { request-type: 4, apn: absent }, capture: { ti: ti, asked-ti: ti, sapi: llc-sapi } }

  - id: emergency-rejected
    purpose: After the reject of an emergency request with cause $cause and a timer, an ordinary request with no APN goes out
    covers: 6.1.3.11/emergency-starts-nothing
    table:
      - { cause: 30 }
      - { id: t3396, cause: 26 }
    preamble:
      - *iu
      - *ready
      - do: request-emergency-bearer
      - *emergency
    steps:
      - { use: reject-request, with: { message: ACTIVATE PDP CONTEXT REJECT, ti: $ti, cause: $cause, timer: 10min } }
      - &ordinary { use: activation-goes, with: { apn: absent, fields: { request-type: { optional: 1 } } } }

  - id: emergency-ended
    purpose: After the deactivation of an emergency connection with T3396, an ordinary request with no APN goes out
    covers: 6.1.3.11/emergency-starts-nothing
    preamble:
      - *iu
      - *ready
      - do: request-emergency-bearer
      - *emergency
      - { use: grant-context, with: { ti: $ti } }
    steps:
      - { use: ended-for-congestion, with: { ti: $ti, timer: 10min } }
      - *ordinary

  - id: emergency-secondary-rejected
    purpose: After cause $cause with a timer for a secondary context of an emergency connection, ordinary requests with no APN go out
    covers: 6.1.3.11/emergency-starts-nothing
    applies: [bearer-control, several-pdp]
    table:
      - { id: t3396, cause: 26 }
      - { id: back-off, cause: 30, applies: asks-secondary-pdp }
    preamble:
      - *iu
      - *ready
      - do: request-emergency-bearer
      - *emergency
      - { use: grant-context, with: { ti: $ti, fields: { protocol-options: { options: [{ id: bearer-control, contents: 02 }] } } } }
      - { use: offer-secondary, with: { tft: { operation: create, filters: [{ id: 1, precedence: 10, remote-port: 5001 }] } } }
      - { expect: ACTIVATE SECONDARY PDP CONTEXT REQUEST, with: { ti: 3, ti-flag: true } }
    steps:
      - { send: ACTIVATE SECONDARY PDP CONTEXT REJECT, with: { ti: 3, ti-flag: false, cause: $cause, back-off-timer: 10min } }
      - *ordinary
      - if: $cause = 30
        then:
          - { use: grant-context, with: { ti: $asked-ti, fields: { pdp-address: 192.0.2.2 } } }
          - use: secondary-defined
          - use: secondary-goes

  - id: t3396-outlasts
    purpose: The T3396 for no APN goes on after $what on an emergency connection
    covers: 6.1.3.11/emergency-stops-nothing
    table:
      - { id: modification, what: a modification, step: has-context, values: { ti: $ti } }
      - { id: reactivation, what: a deactivation with cause 39, step: network-ends-context, values: { ti: $ti, fields: { cause: 39 } } }
      - id: secondary
        what: the offer of a secondary context
        step: secondary-offer-answered
        values: {}
        applies: bearer-control
    preamble:
      - *iu
      - *ready
      - { use: activation-rejected, with: { apn: absent, timer: 10min } }
      - *held
      - do: request-emergency-bearer
      - *emergency
      - { use: grant-context, with: { ti: $ti, fields: { protocol-options: { options: [{ id: bearer-control, contents: 02 }] } } } }
    steps:
      - handlers:
          - { expect: ACTIVATE PDP CONTEXT REQUEST, with: { request-type: 4 } }
          - expect: ACTIVATE PDP CONTEXT REQUEST
            with: { apn: absent, request-type: { optional: 1 } }
            then: [{ fail: the MS asks for a context that it has to hold back }]
        steps:
          - { use: $step, with: $values }
          - { do: activate-context, with: { cid: 1 } }
          - silence: $pixit.quiet-time
          - use: still-alive
