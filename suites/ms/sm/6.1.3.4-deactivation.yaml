# The end of a PDP context, from either side.
version: 1
role: ms
clause: 6.1.3.4
applies: [gprs]

cases:
  - id: ms-tear-down
    purpose: A deactivation of a secondary context with the tear down indicator ends the first one too, and none for $what
    covers: 6.1.3.4/ms-tear-down-obeyed
    applies: asks-secondary-pdp
    table:
      - { what: another APN, other: { apn: $pixit.other-apn, type: ipv4, address: 192.0.2.2 } }
      - { id: same-apn, what: another address of the APN, other: {}, applies: pdp-both-types }
    preamble:
      - use: with-context
      - use: secondary-active
      - { use: other-context-active, with: $other, if: several-pdp }
      - { use: has-context, with: { ti: $ti } }
    steps:
      - if: version >= 6.20.0
        then:
          - &torn-down { use: network-ends-context, with: { ti: $secondary-ti, fields: { tear-down: true } } }
        # Earlier texts do not say that the other contexts end with no signalling.
        else:
          - handlers: [{ expect: DEACTIVATE PDP CONTEXT REQUEST, with: { ti: $ti }, then: [{ send: DEACTIVATE PDP CONTEXT ACCEPT, with: { ti: $ti } }] }]
            steps: [*torn-down, { silence: $pixit.own-start-time }]
      - { use: lacks-context, with: { ti: $ti } }
      - { use: has-context, with: { ti: $other-ti }, if: several-pdp }

  - id: ms-only-that-context
    purpose: A deactivation of a secondary context without the indicator leaves the first one
    covers: 6.1.3.4/ms-tear-down-obeyed
    applies: asks-secondary-pdp
    preamble:
      - use: with-context
      - use: secondary-active
    steps:
      - { use: network-ends-context, with: { ti: $secondary-ti } }
      - { use: lacks-context, with: { ti: $secondary-ti } }
      - { use: has-context, with: { ti: $ti } }

  - id: ms-first-torn-down
    purpose: A deactivation of the first context with the tear down indicator ends its secondary context too
    covers: 6.1.3.4/ms-tear-down-obeyed
    applies: [asks-secondary-pdp, version >= 6.20.0]
    preamble:
      - use: with-context
      - use: secondary-active
      - { use: has-context, with: { ti: $secondary-ti } }
    steps:
      - { use: network-ends-context, with: { ti: $ti, fields: { tear-down: true } } }
      - { use: lacks-context, with: { ti: $secondary-ti } }

  - id: ms-offered-context-ends
    purpose: A deactivation of a secondary context that the network has asked for, $what
    covers: [6.1.3.4/ms-tear-down-obeyed, 6.1.3.4.2/ms-accepts]
    applies: [bearer-control, version >= 7.15.0]
    table:
      - { id: alone, what: "with no tear down indicator, leaves the first one", fields: {}, first: has-context }
      - { id: tear-down, what: "with the tear down indicator, ends the first one too", fields: { tear-down: true }, first: lacks-context }
    preamble:
      - use: with-shared-control
      - use: network-secondary-active
      - { use: has-context, with: { ti: 3, flag: false } }
    steps:
      - { send: DEACTIVATE PDP CONTEXT REQUEST, with: [{ ti: 3, ti-flag: false, cause: regular-deactivation }, $fields] }
      - { expect: DEACTIVATE PDP CONTEXT ACCEPT, with: { ti: 3, ti-flag: true }, capture: { deactivated-ti: ti }, checks: ms-accepts }
      - { use: lacks-context, with: { ti: 3, flag: false }, checks: ms-accepts }
      - { use: $first, with: { ti: $ti }, checks: ms-tear-down-obeyed }

  - id: ms-asks-for-tear-down
    purpose: An MS with S1 mode asks to tear down when it gives up a default context
    covers: 6.1.3.4/ms-tear-down-sent
    applies: [s1, version >= 8.20.0]
    preamble: &active
      - use: with-context
    steps:
      - { use: deactivation-asked, with: { fields: { tear-down: true } } }

  - id: ms-tears-down-itself
    purpose: An MS that has asked to tear down ends its secondary context with no further signalling
    covers: 6.1.3.4/ms-tear-down-obeyed
    applies: [asks-secondary-pdp, version >= 6.20.0]
    preamble:
      - use: with-context
      - use: secondary-active
      - { use: has-context, with: { ti: $secondary-ti } }
      - { use: deactivation-asked, with: { fields: { tear-down: true } } }
    steps:
      - { send: DEACTIVATE PDP CONTEXT ACCEPT, with: { ti: $ti } }
      - silence: $pixit.own-start-time
      - { use: lacks-context, with: { ti: $secondary-ti } }

  - id: ms-tear-down-beside-secondary
    purpose: An MS with S1 mode asks to tear down when it gives up a default context that has a secondary one
    covers: 6.1.3.4/ms-tear-down-sent
    applies: [s1, asks-secondary-pdp, version >= 8.20.0]
    handlers:
      - expect: DEACTIVATE PDP CONTEXT REQUEST
        with: { ti: $secondary-ti }
        then: [{ send: DEACTIVATE PDP CONTEXT ACCEPT, with: { ti: $secondary-ti } }]
    preamble:
      - use: with-context
      - use: secondary-active
    steps:
      - { use: deactivation-asked, with: { fields: { tear-down: true } } }

  - id: ms-deactivates
    clause: 6.1.3.4.1
    purpose: After the accept of its deactivation the MS does not repeat it, and the context is gone
    covers: 6.1.3.4.1/ms-accept-stops-t3390
    preamble: *active
    steps:
      - { use: deactivation-asked, with: { fields: { cause: any } } }
      - { send: DEACTIVATE PDP CONTEXT ACCEPT, with: { ti: $ti } }
      - silence: { past: $pixit.t3390 }
      - { use: lacks-context, with: { ti: $ti } }

  - id: ms-accepts
    clause: 6.1.3.4.2
    purpose: A deactivation with cause $cause is accepted, and the context is gone
    covers: 6.1.3.4.2/ms-accepts
    table:
      - { id: regular, cause: 36 }
      - { id: barred, cause: 8 }
      - { id: no-resources, cause: 26 }
      - { id: network-failure, cause: 38 }
    preamble:
      - use: with-context
      - { use: has-context, with: { ti: $ti } }
    steps:
      - { use: network-ends-context, with: { ti: $ti, fields: { cause: $cause } } }
      - { use: lacks-context, with: { ti: $ti } }

  - id: ms-reactivation
    clause: 6.1.3.4.2
    purpose: After cause 39 the MS can ask again for a connection $what, although its T3396 was $state
    covers: 6.1.3.4.2/ms-reactivation-stops-t3396
    applies: [pdp-modification, version >= 13.13.0]
    table:
      - &with-apn { id: apn, what: with an APN, apn: $pixit.apn, state: running, timer: 10min }
      - &without-apn { <<: *with-apn, id: no-apn, what: with no APN, apn: absent }
      - { <<: *with-apn, id: deactivated, state: deactivated, timer: deactivated }
      - { <<: *without-apn, id: deactivated-no-apn, state: deactivated, timer: deactivated }
    preamble:
      - { use: with-context, with: { apn: $apn } }
      - { use: modification-rejected, with: { timer: $timer } }
      - use: modification-held
    steps:
      - { use: network-ends-context, with: { ti: $ti, fields: { cause: reactivation-requested } } }
      - { use: activation-goes, with: { apn: $apn } }

  - id: ms-reactivation-after-secondary
    clause: 6.1.3.4.2
    purpose: After cause 39 the MS can ask again for a connection $what, although a rejected secondary activation has started T3396
    covers: 6.1.3.4.2/ms-reactivation-stops-t3396
    applies: [asks-secondary-pdp, version >= 13.13.0]
    table:
      - { id: apn, what: with an APN, apn: $pixit.apn }
      - { id: no-apn, what: with no APN, apn: absent }
    handlers: [kept-secondary]
    preamble:
      - { use: with-context, with: { apn: $apn } }
      - { use: secondary-rejected, with: { timer: 10min } }
    steps:
      - { use: network-ends-context, with: { ti: $ti, fields: { cause: reactivation-requested } } }
      - { use: activation-goes, with: { apn: $apn } }
