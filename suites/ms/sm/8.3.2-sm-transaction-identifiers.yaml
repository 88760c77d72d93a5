# SM messages whose transaction identifier is unknown, in use or malformed.
version: 1
role: ms
clause: 8.3.2
applies: [gprs, release >= 99]

cases:
  - id: ms-extension-bit
    purpose: A deactivation whose TI extension has EXT 0 is ignored
    covers: 8.3.2/ms-extension-bit
    preamble: &shown
      - use: with-context
      - &unharmed { use: has-context, with: { ti: $ti } }
    steps:
      - send-raw: fa2a4624
      - silence: $pixit.quiet-time
      - *unharmed

  - id: ms-unknown-ti
    purpose: $message with a TI that has no context gets a status with cause 81 and that TI
    covers: 8.3.2/ms-unknown-ti
    table:
      - { id: deactivation, message: DEACTIVATE PDP CONTEXT REQUEST, fields: { cause: 36 }, stray: 5, flag: true, answer-flag: false }
      - { id: accept, message: ACTIVATE PDP CONTEXT ACCEPT, fields: {}, stray: 6, flag: true, answer-flag: false }
      - { id: other-side, message: MODIFY PDP CONTEXT REQUEST, fields: {}, stray: $ti, flag: false, answer-flag: true }
      - { id: extended, message: MODIFY PDP CONTEXT REQUEST, fields: {}, stray: 42, flag: true, answer-flag: false }
    preamble:
      - use: with-context
    steps:
      - setup: [{ inconc: the MS has chosen the TI that the case takes for unused, if: $flag and $ti = $stray }]
      - { send: $message, with: [$fields, { ti: $stray, ti-flag: $flag }] }
      - { expect: SM STATUS, with: { ti: $stray, ti-flag: $answer-flag, cause: 81 } }
      - { use: lacks-context, with: { ti: $stray, flag: $flag } }
      - *unharmed

  - id: ms-status-unanswered
    purpose: A status for a TI with no context gets no status back
    covers: 8.3.2/ms-unknown-ti
    preamble: *shown
    steps:
      - { send: SM STATUS, with: { ti: 5, ti-flag: false, cause: 98 } }
      - silence: $pixit.quiet-time
      - *unharmed

  - id: ms-wrong-flag
    purpose: $message with the TI flag set is ignored
    covers: 8.3.2/ms-wrong-flag
    table:
      - { id: default, message: REQUEST PDP CONTEXT ACTIVATION, fields: { pdp-address: 192.0.2.9, apn: $pixit.other-apn } }
      - id: secondary
        message: REQUEST SECONDARY PDP CONTEXT ACTIVATION
        fields: { qos: 23621f73964040744bffff, linked-ti: { ti: $ti, ti-flag: true }, tft: &tft { filters: [{ id: 1, precedence: 10, remote-port: 5001 }] } }
        applies: [bearer-control, version >= 7.15.0]
    preamble:
      - use: with-context
      - *unharmed
      - { do: accept-pdp-requests, optional: true }
    steps:
      - { send: $message, with: [$fields, { ti: 5, ti-flag: true }] }
      - handlers:
          - { expect: ACTIVATE PDP CONTEXT REQUEST, with: { ti: 5 }, then: &taken [{ fail: the MS takes the offer up }] }
          - { expect: ACTIVATE PDP CONTEXT REQUEST, with: { pdp-address: 192.0.2.9 }, then: *taken }
        steps:
          - silence: $pixit.quiet-time
      - *unharmed

  - id: ms-ti-in-use
    purpose: An offer with the TI of an active context is taken up, and the old context is gone with no signalling
    covers: 8.3.2/ms-ti-in-use
    preamble:
      - use: with-context
      - { use: network-ends-context, with: { ti: $ti } }
      - do: accept-pdp-requests
      - use: offer-context
      - use: offer-taken
      - { use: grant-context, with: { ti: 2, flag: false, fields: { pdp-address: absent } } }
      - { use: has-context, with: { ti: 2, flag: false } }
    steps:
      - { use: offer-context, with: { address: 192.0.2.10, apn: $pixit.other-apn } }
      - { use: offer-taken, with: { fields: { pdp-address: 192.0.2.10 } } }
      - { send: ACTIVATE PDP CONTEXT REJECT, with: { ti: 2, ti-flag: false, cause: insufficient-resources } }
      - { use: lacks-context, with: { ti: 2, flag: false } }

  - id: ms-ti-in-use-pending
    purpose: An offer with the TI of a context that is still being activated takes its place
    covers: 8.3.2/ms-ti-in-use
    preamble:
      - use: with-context
      - { use: network-ends-context, with: { ti: $ti } }
      - do: accept-pdp-requests
      - use: offer-context
      - use: offer-taken
    steps:
      - { use: offer-context, with: { address: 192.0.2.10, apn: $pixit.other-apn } }
      - { use: offer-taken, with: { fields: { pdp-address: 192.0.2.10 } } }

  - id: ms-ti-in-use-secondary
    purpose: An offer of a secondary context with the TI of an active one is taken up, and the old one is gone
    covers: 8.3.2/ms-ti-in-use
    applies: [bearer-control, version >= 7.15.0]
    preamble:
      - use: with-shared-control
      - use: network-secondary-active
    steps:
      - { use: offer-secondary, with: { tft: { filters: [{ id: 2, precedence: 11, remote-port: 5002 }] } } }
      - { expect: ACTIVATE SECONDARY PDP CONTEXT REQUEST, with: { ti: 3, ti-flag: true } }
      - { send: ACTIVATE SECONDARY PDP CONTEXT REJECT, with: { ti: 3, ti-flag: false, cause: insufficient-resources } }
      - { use: lacks-context, with: { ti: 3, flag: false } }
