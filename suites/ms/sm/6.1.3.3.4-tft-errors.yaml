# TFT operations of the network that are faulty, or that do not fit what the MS has.
version: 1
role: ms
clause: 6.1.3.3.4
applies: [gprs, bearer-control, version >= 11.17.1]

cases:
  - id: ms-create-again
    purpose: A second "create" is accepted, and only its packet filter is left
    covers: 6.1.3.3.4/ms-create-replaces
    # Its secondary context has TI 3, and packet filter 1 with precedence 10.
    preamble: &network-secondary
      - use: with-shared-control
      - use: network-secondary-active
    steps:
      - { use: tft-changed, with: { tft: &create { operation: create, filters: [&second { id: 2, precedence: 11, remote-port: 5002 }] } } }
      - { use: deleting-empties-tft, with: { filter-id: 2 } }

  - id: ms-nothing-to-delete
    purpose: The operation $operation is accepted on a context with no TFT
    covers: 6.1.3.3.4/ms-no-tft-to-change
    table:
      - { id: tft, operation: delete, filters: [] }
      - { id: filter, operation: delete-filters, filters: [{ id: 1 }] }
    preamble:
      - use: with-shared-control
    steps:
      - { use: tft-changed, with: { ti: $ti, flag: true, tft: { operation: $operation, filters: $filters } } }

  - id: ms-nothing-to-change
    purpose: The operation $operation gives a TFT to a context with none, as a later clash of precedence shows
    covers: 6.1.3.3.4/ms-no-tft-to-change
    table:
      - { id: add, operation: add-filters }
      - { id: replace, operation: replace-filters }
    preamble: *network-secondary
    steps:
      - { use: tft-changed, with: { ti: $ti, flag: true, tft: { operation: $operation, filters: [*second] } } }
      - { use: change-tft, with: { tft: { operation: add-filters, filters: [&clashing { id: 3, precedence: 11, remote-port: 5003 }] } } }
      - any-order: &default-ends
          - expect: MODIFY PDP CONTEXT ACCEPT
          - &ends-default { expect: DEACTIVATE PDP CONTEXT REQUEST, with: { ti: $ti, ti-flag: false } }

  - id: ms-own-filter
    purpose: The operation $operation on a packet filter that the MS has made is rejected with cause 41
    covers: 6.1.3.3.4/ms-own-filters-protected
    applies: asks-secondary-pdp
    table:
      - { id: delete-tft, operation: delete, filters: [] }
      - { id: delete, operation: delete-filters, filters: $own-filters }
      - { id: replace, operation: replace-filters, filters: $own-filters }
    preamble:
      - use: with-shared-control
      - use: secondary-active
      # With these, the operation would neither empty the TFT nor leave a second context without one.
      - { use: tft-changed, with: { ti: $ti, flag: true, tft: *create } }
      - use: tft-changed
        with: { ti: $secondary-ti, flag: true, tft: { operation: add-filters, filters: [{ id: 9, precedence: 19, remote-port: 5009 }] } }
    steps:
      - { use: change-tft, with: { ti: $secondary-ti, flag: true, tft: { operation: $operation, filters: $filters } } }
      - { expect: MODIFY PDP CONTEXT REJECT, with: { ti: $secondary-ti, cause: semantic-error-in-tft-operation } }

  # The TFT of a secondary context can be refused deletion for another reason, with the same cause.
  - id: ms-own-filter-on-default
    purpose: The operation $operation on a default context is rejected with cause 41 if it hits a packet filter that the MS has made
    covers: 6.1.3.3.4/ms-own-filters-protected
    applies: [pdp-modification, s1]
    table:
      - { operation: delete, filters: [] }
      - { id: delete, operation: delete-filters, filters: $own-filters }
      - { id: replace, operation: replace-filters, filters: $own-filters }
    preamble:
      - use: with-shared-control
      - { use: tft-changed, with: { ti: $ti, flag: true, tft: *create } }
      - use: modification-defined
      - { do: modify-context, with: { cid: 1 } }
      - { expect: MODIFY PDP CONTEXT REQUEST, with: { ti: $ti, tft: { operation: add-filters } }, capture: { own-filters: tft.filters } }
      - { send: MODIFY PDP CONTEXT ACCEPT, with: { ti: $ti } }
    steps:
      - { use: change-tft, with: { ti: $ti, flag: true, tft: { operation: $operation, filters: $filters } } }
      - { expect: MODIFY PDP CONTEXT REJECT, with: { ti: $ti, cause: semantic-error-in-tft-operation } }

  - id: ms-second-without-tft
    purpose: Deleting a TFT beside a context with none is rejected with cause 41, or ends that context
    covers: 6.1.3.3.4/ms-second-without-tft
    preamble: *network-secondary
    steps:
      - { use: change-tft, with: { tft: { operation: delete } } }
      - alt:
          - &refused { expect: MODIFY PDP CONTEXT REJECT, with: { ti: 3, cause: semantic-error-in-tft-operation } }
          - { expect: MODIFY PDP CONTEXT ACCEPT, then: [*ends-default] }
          - { <<: *ends-default, then: [{ expect: MODIFY PDP CONTEXT ACCEPT }] }

  - id: ms-secondary-without-tft
    purpose: Deleting the TFT of a secondary context, where the default one has a TFT, is accepted or gets cause 41
    covers: 6.1.3.3.4/ms-secondary-without-tft
    preamble:
      - use: with-shared-control
      - use: network-secondary-active
      - &default-has-tft { use: tft-changed, with: { ti: $ti, flag: true, tft: *create } }
    steps:
      - { use: change-tft, with: { tft: { operation: delete } } }
      - alt:
          - *refused
          - expect: MODIFY PDP CONTEXT ACCEPT
            with: { ti: 3 }
            # Were the packet filter still there, its precedence would now cost the secondary context its life.
            then:
              - use: tft-changed
                with: { ti: $ti, flag: true, tft: { operation: add-filters, filters: [{ id: 3, precedence: 10, remote-port: 5003 }] } }
      - { use: has-context, with: { ti: 3, flag: false } }

  - id: ms-default-emptied
    purpose: A default context stays when its last packet filter is deleted, and any other context with no TFT goes
    covers: 6.1.3.3.4/ms-default-emptied
    applies: several-pdp
    preamble:
      - use: with-shared-control
      - *default-has-tft
    steps:
      # Only an MS that puts up with earlier networks takes a secondary context with no TFT.
      - { use: offer-secondary, with: { own-ti: 4, tft: absent } }
      - alt:
          - expect: REQUEST SECONDARY PDP CONTEXT ACTIVATION REJECT
            then:
              - { use: tft-changed, with: &empty-default { ti: $ti, flag: true, tft: { operation: delete-filters, filters: [{ id: 2 }] } } }
          - expect: ACTIVATE SECONDARY PDP CONTEXT REQUEST
            then:
              - { use: grant-offered-secondary, with: { own-ti: 4 } }
              - { use: change-tft, with: *empty-default }
              - any-order:
                  - expect: MODIFY PDP CONTEXT ACCEPT
                  - { expect: DEACTIVATE PDP CONTEXT REQUEST, with: { ti: 4, ti-flag: true } }
              - { send: DEACTIVATE PDP CONTEXT ACCEPT, with: { ti: 4, ti-flag: false } }
      # Were the packet filter still there, its precedence would now cost the default context its life.
      - { use: network-secondary-active, with: { filter: *clashing } }
      - silence: $pixit.own-start-time
      - { use: has-context, with: { ti: $ti } }

  - id: ms-secondary-emptied
    purpose: Deleting the last packet filter of a secondary context gets cause 41, or ends the context
    covers: 6.1.3.3.4/ms-secondary-emptied
    preamble: *network-secondary
    steps:
      - { use: deleting-empties-tft, with: { filter-id: 1 } }

  - id: ms-replace-missing
    purpose: A replacement for a packet filter that does not exist is added, so that the context can do without either
    covers: 6.1.3.3.4/ms-replace-missing
    preamble: *network-secondary
    steps:
      - &replace-missing { use: tft-changed, with: { tft: { operation: replace-filters, filters: [*second] } } }
      - { use: tft-changed, with: { tft: { operation: delete-filters, filters: [{ id: 2 }] } } }
      - *replace-missing
      - { use: tft-changed, with: { tft: { operation: delete-filters, filters: [{ id: 1 }] } } }

  - id: ms-delete-missing
    purpose: The deletion of a packet filter that does not exist is accepted
    covers: 6.1.3.3.4/ms-delete-missing
    preamble: *network-secondary
    steps:
      - { use: tft-changed, with: { tft: { operation: delete-filters, filters: [{ id: 7 }] } } }

  - id: ms-delete-missing-and-present
    purpose: A deletion that also names a packet filter which does not exist is carried out for the one that does
    covers: 6.1.3.3.4/ms-delete-missing
    preamble:
      - use: with-shared-control
      - use: network-secondary-active
      - { use: tft-changed, with: { tft: { operation: add-filters, filters: [*second] } } }
    steps:
      - { use: tft-changed, with: { tft: { operation: delete-filters, filters: [{ id: 7 }, { id: 1 }] } } }
      - { use: deleting-empties-tft, with: { filter-id: 2 } }

  - id: ms-faulty-tft
    purpose: A modification $flaw is rejected with cause $cause
    covers: 6.1.3.3.4/$rule
    table:
      # No row has a list where the operation takes none, since the text lets an MS overlook that.
      - &syntax { id: empty, rule: ms-tft-syntax, cause: 42, flaw: that adds no packet filter, tft: { operation: add-filters } }
      - { <<: *syntax, id: empty-create, flaw: that creates a TFT with no packet filter, tft: { operation: create } }
      - { <<: *syntax, id: empty-replace, flaw: that replaces no packet filter, tft: { operation: replace-filters } }
      - { <<: *syntax, id: empty-delete, flaw: that deletes no packet filter, tft: { operation: delete-filters } }
      - { <<: *syntax, id: miscounted, flaw: that counts two packet filters and has one, tft: { raw: 62320b0350138a } }
      - { <<: *syntax, id: no-parameters, flaw: with no operation and no parameter, tft: { operation: no-operation } }
      - id: downlink-only
        rule: ms-filter-semantics
        cause: 44
        flaw: that leaves no packet filter for the uplink
        tft: { operation: replace-filters, filters: [{ id: 1, direction: downlink, precedence: 10, remote-port: 5001 }] }
      - id: downlink-only-create
        rule: ms-filter-semantics
        cause: 44
        flaw: that creates a TFT with no packet filter for the uplink
        tft: { operation: create, filters: [{ <<: *second, direction: downlink }] }
      - id: same-identifier-create
        rule: ms-filter-syntax
        cause: 45
        flaw: that creates a TFT with two packet filters of one identifier
        tft: { operation: create, filters: [*second, { id: 2, precedence: 12, remote-port: 5003 }] }
      - id: same-identifier
        rule: ms-filter-syntax
        cause: 45
        flaw: with two packet filters of one identifier
        tft: { operation: add-filters, filters: [*second, { id: 2, precedence: 12, remote-port: 5003 }] }
      - { id: reserved-component, rule: ms-filter-syntax, cause: 45, flaw: with a reserved filter component, tft: { raw: 61320b03ff138a } }
    preamble: *network-secondary
    steps:
      - { use: change-tft, with: { tft: $tft } }
      - { expect: MODIFY PDP CONTEXT REJECT, with: { ti: 3, ti-flag: true, cause: $cause } }

  - id: ms-same-identifier
    purpose: An added packet filter replaces the one with its identifier, whose precedence is then free
    covers: 6.1.3.3.4/ms-same-identifier-replaces
    preamble: *network-secondary
    steps:
      - { use: tft-changed, with: { tft: { operation: add-filters, filters: [{ id: 1, precedence: 12, remote-port: 5002 }] } } }
      - { use: tft-changed, with: { ti: $ti, flag: true, tft: &old-precedence { operation: create, filters: [{ id: 3, precedence: 10, remote-port: 5003 }] } } }

  - id: ms-same-precedence
    purpose: A packet filter with the precedence of one in another context is accepted, and that context is deactivated
    covers: 6.1.3.3.4/ms-same-precedence
    preamble: *network-secondary
    steps:
      - { use: change-tft, with: { ti: $ti, flag: true, tft: *old-precedence } }
      - any-order:
          - { expect: MODIFY PDP CONTEXT ACCEPT, with: { ti: $ti, ti-flag: false } }
          - { expect: DEACTIVATE PDP CONTEXT REQUEST, with: { ti: 3, ti-flag: true } }

  - id: ms-same-precedence-later
    purpose: The operation $operation with the precedence of a packet filter in another context is accepted, and that context is deactivated
    covers: 6.1.3.3.4/ms-same-precedence
    table:
      - { id: add, operation: add-filters, filter-id: 3 }
      - { id: replace, operation: replace-filters, filter-id: 2 }
    preamble:
      - use: with-shared-control
      - use: network-secondary-active
      - *default-has-tft
    steps:
      - { use: change-tft, with: { ti: $ti, flag: true, tft: { operation: $operation, filters: [{ id: $filter-id, precedence: 10, remote-port: 5003 }] } } }
      - any-order:
          - { expect: MODIFY PDP CONTEXT ACCEPT, with: { ti: $ti, ti-flag: false } }
          - { expect: DEACTIVATE PDP CONTEXT REQUEST, with: { ti: 3, ti-flag: true } }
