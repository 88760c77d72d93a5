# SM messages that an MS cannot use, and elements that it has to step over.
version: 1
role: ms
clause: 8
applies: [gprs]

cases:
  - id: ms-unknown-sm-type
    purpose: $flaw gets a status with cause 97, and leaves the context active
    covers: 8.4/ms-unknown-sm-type
    table:
      - { id: undefined, flaw: An SM message of an undefined type, for-ti-0: 8a7f, for-ti-1: 9a7f }
      - { id: uplink, flaw: An SM message of a type that only an MS sends, for-ti-0: 8a49, for-ti-1: 9a49 }
    preamble: &active
      - use: with-context
    steps:
      - { inconc: the case has this message only for TI 0 and TI 1, if: $ti > 1 }
      - { send-raw: $for-ti-0, if: $ti = 0 }
      - { send-raw: $for-ti-1, if: $ti = 1 }
      - { expect: SM STATUS, with: { ti: $ti, cause: 97 } }
      - &unharmed { use: has-context, with: { ti: $ti } }

  - id: ms-sm-too-short
    purpose: An SM message with no message type is ignored
    covers: 8.2/ms-sm-too-short
    preamble:
      - use: with-context
      - *unharmed
    steps:
      - send-raw: 8a
      - silence: $pixit.quiet-time
      - *unharmed

  - id: ms-sm-precedence
    purpose: $flaw gets a status with cause $cause
    covers: 8.1/ms-sm-precedence
    table:
      - { id: transaction-before-element, flaw: A reject with no cause for a TI with no context, for-ti-0: ea43, for-ti-1: ea43, cause: 81, applies: release >= 99 }
      - { id: transaction-before-type, flaw: A message of an undefined type for a TI with no context, for-ti-0: ea7f, for-ti-1: ea7f, cause: 81, applies: release >= 99 }
      - { id: state-before-element, flaw: A reject with no cause for an active context, for-ti-0: 8a43, for-ti-1: 9a43, cause: 98 }
    preamble: *active
    steps: &answered
      - { inconc: the case has this message only for TI 0 and TI 1, if: $ti > 1 }
      - { send-raw: $for-ti-0, if: $ti = 0 }
      - { send-raw: $for-ti-1, if: $ti = 1 }
      - { expect: SM STATUS, with: { cause: $cause } }
      - *unharmed

  - id: ms-sm-element-missing
    purpose: $flaw gets a status with cause $cause, and leaves the context active
    covers: 8.5/ms-faulty-sm-message
    table:
      - { flaw: A modification with no QoS, for-ti-0: 8a480403, for-ti-1: 9a480403, cause: 96 }
    preamble: *active
    steps: *answered

  - id: ms-wrong-sm-state
    purpose: $message for an active context gets a status with cause 98, and leaves it active
    covers: 8.4/ms-wrong-sm-state
    table:
      - { id: reject, message: ACTIVATE PDP CONTEXT REJECT, fields: { cause: 31 } }
      - { id: deactivation-accept, message: DEACTIVATE PDP CONTEXT ACCEPT, fields: {} }
    preamble: *active
    steps:
      - { send: $message, with: [$fields, { ti: $ti }] }
      - { expect: SM STATUS, with: { ti: $ti, cause: 98 } }
      - *unharmed

  - id: ms-faulty-sm-message
    purpose: $flaw gets a status with cause 96, and the activation goes on
    covers: 8.5/ms-faulty-sm-message
    table:
      - { id: short-qos, flaw: An accept whose QoS has one octet, message: ACTIVATE PDP CONTEXT ACCEPT, fields: { qos: { raw: 23 } }, more: "" }
      - id: comprehension-required
        flaw: A reject with an unknown element that has to be understood
        message: ACTIVATE PDP CONTEXT REJECT
        fields: { cause: 31 }
        more: 0f01aa
    preamble: &asked
      - use: ready-for-context
      - use: activation-asked
    steps:
      - { send: $message, with: [$fields, { ti: $asked-ti }], append: $more }
      - { expect: SM STATUS, with: { ti: $asked-ti, cause: 96 } }
      - { use: grant-context, with: { ti: $asked-ti } }
      - &activated { use: has-context, with: { ti: $asked-ti } }

  - id: ms-faulty-deactivation
    purpose: A deactivation with an unknown element that has to be understood is accepted, and the context is gone
    covers: 8.5.5/ms-faulty-deactivation
    preamble:
      - use: with-context
      - *unharmed
    steps:
      - { send: DEACTIVATE PDP CONTEXT REQUEST, with: { ti: $ti, cause: 36 }, append: 0f01aa }
      - { expect: DEACTIVATE PDP CONTEXT ACCEPT, with: { ti: $ti }, capture: { deactivated-ti: ti } }
      - { use: lacks-context, with: { ti: $ti } }

  - id: ms-deactivation-without-cause
    purpose: A deactivation with no cause is accepted, and the context is gone
    covers: 8.5.5/ms-faulty-deactivation
    preamble:
      - use: with-context
      - *unharmed
    steps:
      - { inconc: the case has this message only for TI 0 and TI 1, if: $ti > 1 }
      - { send-raw: 8a46, if: $ti = 0 }
      - { send-raw: 9a46, if: $ti = 1 }
      - { expect: DEACTIVATE PDP CONTEXT ACCEPT, with: { ti: $ti }, capture: { deactivated-ti: ti } }
      - { use: lacks-context, with: { ti: $ti } }

  - id: ms-faulty-offer
    purpose: An offer $flaw is rejected with cause 96
    covers: 8.5.5/ms-faulty-offer
    table:
      - { id: no-address, flaw: with no address, octets: 2a44 }
      - { id: comprehension-required, flaw: with an unknown element that has to be understood, octets: 2a44060121c00002090f01aa }
    preamble: *active
    steps:
      - send-raw: $octets
      - alt:
          - { expect: REQUEST PDP CONTEXT ACTIVATION REJECT, with: { ti: 2, ti-flag: true, cause: 96 } }
          - expect: SM STATUS
            with: { cause: 97 }
            then: [{ inconc: the MS does not implement activation at the network's request }]

  - id: ms-faulty-secondary-offer
    purpose: The offer of a secondary context that ends after the QoS is rejected with cause 96
    covers: 8.5.5/ms-faulty-secondary-offer
    applies: [bearer-control, version >= 7.15.0]
    preamble:
      - use: with-shared-control
    steps:
      - send-raw: 3a5b0b23621f73964040744bffff
      - { expect: REQUEST SECONDARY PDP CONTEXT ACTIVATION REJECT, with: { ti: 3, ti-flag: true, cause: 96 } }

  - id: ms-stepped-over
    purpose: An accept with $flaw makes the context active
    covers: $rule
    table:
      - { id: unknown-element, rule: 8.6.1/ms-unknown-sm-element, flaw: an unknown element, more: 6e02aabb }
      - { id: unknown-octet, rule: 8.6.1/ms-unknown-sm-element, flaw: an unknown element of one octet, more: f1 }
      - { id: empty-options, rule: 8.7.1/ms-faulty-sm-option, flaw: empty protocol configuration options, more: 2700 }
    preamble: *asked
    steps:
      - { send: ACTIVATE PDP CONTEXT ACCEPT, with: { ti: $asked-ti, llc-sapi: $sapi, qos: 23621f73964040744bffff }, append: $more }
      - *activated

  - id: ms-sm-element-repeated
    purpose: Of two APNs in an offer, the MS asks for the first
    covers: 8.6.3/ms-repeated-sm-element
    preamble: &takes-offers
      - use: with-context
      - { use: network-ends-context, with: { ti: $ti } }
      - do: accept-pdp-requests
    steps:
      # The second APN is "second".
      - { send: REQUEST PDP CONTEXT ACTIVATION, with: { ti: 2, ti-flag: false, pdp-address: 192.0.2.9, apn: $pixit.apn }, append: 2807067365636f6e64 }
      - { use: offer-taken, with: { fields: { apn: $pixit.apn } } }

  - id: ms-sm-element-out-of-sequence
    purpose: The MS does not ask for an APN that comes after the protocol configuration options of an offer
    covers: 8.6.2/ms-sm-out-of-sequence
    # Before Release 5 an offer has no such options, so the APN would be in its place.
    applies: version >= 5.16.0
    preamble: *takes-offers
    steps:
      - { send: REQUEST PDP CONTEXT ACTIVATION, with: { ti: 2, ti-flag: false, pdp-address: 192.0.2.9 }, append: 2701802807067365636f6e64 }
      - { use: offer-taken, with: { fields: { apn: { optional: { not: second } } } } }
