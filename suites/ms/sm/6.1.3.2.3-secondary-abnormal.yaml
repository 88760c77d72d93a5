# A secondary activation that goes unanswered, and offers that the MS cannot take as they are.
version: 1
role: ms
clause: 6.1.3.2.3
applies: [gprs]

cases:
  - id: ms-t3380
    purpose: An unanswered secondary activation is repeated four times and then given up for good
    covers: 6.1.3.2.3/ms-t3380-repeats
    applies: asks-secondary-pdp
    preamble:
      - use: with-context
      - use: secondary-asked
    steps:
      - { use: sent-five-times, with: { request: ACTIVATE SECONDARY PDP CONTEXT REQUEST, ti: $secondary-ti, timer: $pixit.t3380 } }
      - silence: $pixit.t3380
      - { use: send-modification, with: { ti: $secondary-ti } }
      - { expect: SM STATUS, with: { cause: invalid-transaction-identifier } }

  - id: ms-unknown-linked-ti
    purpose: An offer that is linked to a TI with no context is rejected with cause 43
    covers: 6.1.3.2.3/ms-unknown-linked-ti
    applies: &controlled [bearer-control, version >= 7.15.0]
    preamble: &shared
      - use: with-shared-control
    steps:
      - use: offer-secondary
        with:
          tft: { operation: create, filters: [&filter { id: 1, precedence: 10, remote-port: 5001 }] }
          fields: { linked-ti: { ti: 5, ti-flag: false } }
      - { expect: REQUEST SECONDARY PDP CONTEXT ACTIVATION REJECT, with: { ti: 3, ti-flag: true, cause: unknown-pdp-context } }

  - id: ms-no-tft
    purpose: An offer with no TFT is rejected with cause 41, or takes the place of the context that has none
    covers: 6.1.3.2.3/ms-no-tft
    applies: [bearer-control, version >= 11.17.1]
    preamble: *shared
    steps:
      - { use: offer-secondary, with: { tft: absent } }
      - alt:
          - { expect: REQUEST SECONDARY PDP CONTEXT ACTIVATION REJECT, with: { ti: 3, cause: semantic-error-in-tft-operation } }
          - &taken
            expect: ACTIVATE SECONDARY PDP CONTEXT REQUEST
            with: { ti: 3, ti-flag: true }
            then:
              - use: grant-offered-secondary
              - &old-one-ends { expect: DEACTIVATE PDP CONTEXT REQUEST, with: { ti: $ti, ti-flag: false } }
          - { <<: *old-one-ends, then: [{ <<: *taken, then: [{ use: grant-offered-secondary }] }] }

  - id: ms-faulty-tft
    purpose: An offer $flaw is rejected with cause $cause
    covers: 6.1.3.2.3/$rule
    applies: *controlled
    table:
      - { id: add, rule: ms-tft-semantics, cause: 41, flaw: that adds to a TFT, tft: { operation: add-filters, filters: [*filter] } }
      - { id: delete, rule: ms-tft-semantics, cause: 41, flaw: that deletes a TFT, tft: { operation: delete } }
      - { id: replace, rule: ms-tft-semantics, cause: 41, flaw: that replaces a packet filter, tft: { operation: replace-filters, filters: [*filter] } }
      - { id: delete-filter, rule: ms-tft-semantics, cause: 41, flaw: that deletes a packet filter, tft: { operation: delete-filters, filters: [{ id: 1 }] } }
      - id: no-operation
        rule: ms-tft-semantics
        cause: 41
        flaw: with no TFT operation
        tft: { operation: no-operation, parameters: [{ id: 3, contents: 01 }] }
      - { id: empty, rule: ms-tft-syntax, cause: 42, flaw: with no packet filter, tft: { operation: create } }
      - { id: miscounted, rule: ms-tft-syntax, cause: 42, flaw: that counts two packet filters and has one, tft: { raw: 22310a03501389 } }
      - id: downlink-only
        rule: ms-filter-semantics
        cause: 44
        flaw: with no packet filter for the uplink
        tft: { operation: create, filters: [{ <<: *filter, direction: downlink }] }
        applies: version >= 11.17.1
      - id: same-identifier
        rule: ms-filter-syntax
        cause: 45
        flaw: with two packet filters of one identifier
        tft: { operation: create, filters: [*filter, { id: 1, precedence: 11, remote-port: 5002 }] }
      - { id: reserved-component, rule: ms-filter-syntax, cause: 45, flaw: with a reserved filter component, tft: { raw: 21310a03ff1389 } }
    preamble: *shared
    steps:
      - { use: offer-secondary, with: { tft: $tft } }
      - { expect: REQUEST SECONDARY PDP CONTEXT ACTIVATION REJECT, with: { ti: 3, ti-flag: true, cause: $cause } }

  - id: ms-same-precedence
    purpose: An offer with the precedence of an older packet filter is taken up, and the older context is deactivated
    covers: 6.1.3.2.3/ms-same-precedence
    applies: [bearer-control, several-pdp, version >= 7.15.0]
    preamble:
      - use: with-shared-control
      - use: network-secondary-active
    steps:
      - { use: offer-secondary, with: { own-ti: 4, tft: { operation: create, filters: [{ id: 2, precedence: 10, remote-port: 5002 }] } } }
      - any-order:
          - expect: ACTIVATE SECONDARY PDP CONTEXT REQUEST
            with: { ti: 4, ti-flag: true }
            then: [{ use: grant-offered-secondary, with: { own-ti: 4 } }]
          - { expect: DEACTIVATE PDP CONTEXT REQUEST, with: { ti: 3, ti-flag: true } }
