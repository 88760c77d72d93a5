# Steps that take an MS through session management. Context 1 is a default context for IPv4, with TI $ti. Context 2 is
# another default context, with TI $other-ti. Context 3 is a secondary context of the first, with TI $secondary-ti.
# A TI that the network has chosen goes with `flag: false`.
version: 1
role: ms

variables:
  other-ti: { type: number, about: The TI of context 2 of an MS. }
  secondary-ti: { type: number, about: The TI of context 3 of an MS. }
  asked-ti: { type: number, about: The TI of the last request of an MS that a case may refuse. }
  refused-ti: { type: number, about: The TI of the last request for a context that the default handler has refused. }
  modified-ti: { type: number, about: The TI of the context that an MS has last shown by accepting a modification. }
  deactivated-ti: { type: number, about: The TI of the context whose deactivation an MS has last accepted or asked for. }

handlers:
  detach-after-deactivation:
    about: An MS may detach once it has lost its context. A case that goes on after the deactivation then shows nothing.
    default: true
    if: $deactivated-ti
    expect: DETACH REQUEST
    with: { power-off: false }
    then:
      - inconc: the MS detaches after the deactivation of its context, as it may
  detach-after-refusal:
    about: An MS may also detach when it does not get the context that it has asked for.
    default: true
    if: $asked-ti or $refused-ti
    expect: DETACH REQUEST
    with: { power-off: false }
    then:
      - inconc: the MS detaches after its request for a context, as it may
  qos-refused:
    about: An MS may give up a context whose QoS or LLC SAPI it will not have. A case that needs the context then shows nothing.
    default: true
    expect: DEACTIVATE PDP CONTEXT REQUEST
    with: { cause: qos-not-accepted }
    then:
      - inconc: the MS gives up a context because of the QoS that it was granted

reusable:
  ready-for-context:
    about: The MS is attached, and context 1 is defined. `fields` go into the ATTACH ACCEPT.
    params: { apn: $pixit.apn, type: ipv4, fields: {} }
    steps:
      # An MS that chooses its own context is spared this, unless the case needs another than the usual one.
      - { do: define-pdp, with: { cid: 1, pdp-type: $type, apn: $apn }, if: not own-pdp-context or not $apn or $type != ipv4 }
      - { use: attached, with: { fields: $fields } }

  activation-asked:
    about: The user asks for a default context. The request has these fields, and its TI is $asked-ti.
    params: { cid: 1, apn: $pixit.apn, fields: {} }
    steps:
      - if: own-pdp-context and $cid = 1
        then:
          - do: activate-pdp
          - { expect: ACTIVATE PDP CONTEXT REQUEST, with: $fields, capture: &asked { asked-ti: ti, sapi: llc-sapi } }
        else:
          - { do: activate-context, with: { cid: $cid } }
          - { expect: ACTIVATE PDP CONTEXT REQUEST, with: [{ apn: $apn }, $fields], capture: *asked }

  grant-context:
    about: Accepts an activation, with the LLC SAPI that the MS has asked for.
    params: { ti: required, message: ACTIVATE PDP CONTEXT ACCEPT, flag: true, fields: {} }
    steps:
      - send: $message
        with: [{ ti: $ti, ti-flag: $flag, llc-sapi: $sapi, qos: &qos 23621f73964040744bffff, radio-priority: 4 }, $fields]
        overlap: true

  first-context-active:
    about: Activates context 1 of an MS that is ready for it. The request has the fields of `shows`, and the accept those of `fields`.
    params: { apn: $pixit.apn, shows: {}, fields: {} }
    steps:
      - if: own-pdp-context
        then:
          - do: activate-pdp
          - { expect: ACTIVATE PDP CONTEXT REQUEST, with: $shows, capture: &first { ti: ti, nsapi: nsapi, sapi: llc-sapi } }
        else:
          - { do: activate-context, with: { cid: 1 } }
          - { expect: ACTIVATE PDP CONTEXT REQUEST, with: [{ apn: $apn }, $shows], capture: *first }
      - { use: grant-context, with: { ti: $ti, fields: $fields } }

  with-context:
    about: The MS is attached, and context 1 is active. `fields` go into the ATTACH ACCEPT.
    params: { apn: $pixit.apn, fields: {} }
    steps:
      - { use: ready-for-context, with: { apn: $apn, fields: $fields } }
      - { use: first-context-active, with: { apn: $apn } }

  with-shared-control:
    about: The same, and the bearer control mode is MS/NW, so that the network may set up contexts and packet filters.
    params: { apn: $pixit.apn }
    steps:
      - { use: ready-for-context, with: { apn: $apn } }
      - { do: accept-pdp-requests, optional: true }
      - use: first-context-active
        with:
          apn: $apn
          shows: { protocol-options: { options: { superset: [{ id: bearer-control }] } } }
          fields: &shared { protocol-options: { options: [{ id: bearer-control, contents: 02 }] } }

  other-context-active:
    about: Defines and activates context 2.
    params: { apn: $pixit.apn, type: ipv6, address: "2001:db8::2" }
    steps:
      - { do: define-pdp, with: { cid: 2, pdp-type: $type, apn: $apn } }
      - { do: activate-context, with: { cid: 2 } }
      - { expect: ACTIVATE PDP CONTEXT REQUEST, with: { apn: $apn }, capture: { other-ti: ti, sapi: llc-sapi } }
      - { use: grant-context, with: { ti: $other-ti, fields: { pdp-address: $address } } }

  secondary-defined:
    about: Defines context 3, with one packet filter.
    steps:
      - { do: define-secondary-pdp, with: { cid: 3, primary-cid: 1 } }
      - { do: define-packet-filter, with: { cid: 3, precedence: 21, remote-port: 5021 } }

  secondary-asked:
    about: The user asks for context 3. The request has these fields, and its packet filters are $own-filters.
    params: { fields: {} }
    steps:
      - use: secondary-defined
      - { do: activate-context, with: { cid: 3 } }
      - expect: ACTIVATE SECONDARY PDP CONTEXT REQUEST
        with: $fields
        capture: { secondary-ti: ti, sapi: llc-sapi, own-filters: tft.filters }

  secondary-active:
    about: Activates context 3.
    steps:
      - use: secondary-asked
      - { use: grant-context, with: { ti: $secondary-ti, message: ACTIVATE SECONDARY PDP CONTEXT ACCEPT } }

  modification-defined:
    about: The user wants a new QoS for context 1. An MS with S1 mode may not ask for that (6.1.3.3), so its user wants a packet filter.
    steps:
      - { do: define-qos, with: { cid: 1, max-kbps: 32 }, if: not s1 }
      - { do: define-packet-filter, with: { cid: 1, precedence: 20, remote-port: 5020 }, if: s1 }

  modification-asked:
    about: The user asks to modify context 1.
    steps:
      - use: modification-defined
      - { do: modify-context, with: { cid: 1 } }
      - { expect: MODIFY PDP CONTEXT REQUEST, with: { ti: $ti, ti-flag: false } }

  deactivation-asked:
    about: The user gives up context 1, and the request has these fields.
    params: { fields: {} }
    steps:
      - { do: deactivate-context, with: { cid: 1 } }
      - { expect: DEACTIVATE PDP CONTEXT REQUEST, with: [{ ti: $ti, ti-flag: false }, $fields], capture: { deactivated-ti: ti } }

  network-ends-context:
    about: The network deactivates a context that the MS has asked for, and the MS accepts.
    params: { ti: required, fields: {} }
    steps:
      - { send: DEACTIVATE PDP CONTEXT REQUEST, with: [{ ti: $ti, ti-flag: true, cause: regular-deactivation }, $fields] }
      - { expect: DEACTIVATE PDP CONTEXT ACCEPT, with: { ti: $ti, ti-flag: false }, capture: { deactivated-ti: ti } }

  send-modification:
    about: Sends a modification that leaves the QoS and the LLC SAPI as they were granted.
    params: { ti: required, flag: true, fields: {} }
    steps:
      - { send: MODIFY PDP CONTEXT REQUEST, with: [{ ti: $ti, ti-flag: $flag, llc-sapi: $sapi, qos: *qos }, $fields] }

  has-context:
    about: Shows that a context is active, for the MS accepts a modification. That stops T3396, and ends shared bearer control.
    params: { ti: required, flag: true }
    steps:
      - { use: send-modification, with: { ti: $ti, flag: $flag } }
      - alt:
          - { expect: MODIFY PDP CONTEXT ACCEPT, with: { ti: $ti }, capture: { modified-ti: ti } }
          - { timeout: $pixit.response-time, then: [{ use: context-not-shown, with: { ti: $ti, flag: $flag } }] }

  context-not-shown:
    about: Ends a case in which a modification got no answer. The MS fails if it has answered one before, or if it still asks for the context.
    params: { ti: required, flag: required }
    steps:
      - { fail: the MS no longer answers a modification, if: $modified-ti }
      - handlers:
          - { expect: ACTIVATE PDP CONTEXT REQUEST, with: { ti: $ti }, if: $flag, then: [{ fail: the MS still asks for a context that it was granted }] }
        steps:
          - silence: $pixit.t3380
      - inconc: the MS answers no modification, so it does not show whether it has the context

  lacks-context:
    about: Checks that a TI stands for no context, for a modification gets a status with cause 81.
    params: { ti: required, flag: true }
    steps:
      - { use: send-modification, with: { ti: $ti, flag: $flag } }
      - alt:
          - { expect: SM STATUS, with: { ti: $ti, cause: invalid-transaction-identifier } }
          - expect: ACTIVATE PDP CONTEXT REQUEST
            with: { ti: $ti }
            then: [{ inconc: "the MS asks for a new context under the same TI, which hides the end of the old one" }]
          - { expect: SM STATUS, then: [{ use: ti-not-shown-free }] }
          - { timeout: $pixit.response-time, then: [{ use: ti-not-shown-free }] }

  ti-not-shown-free:
    about: Ends a case in which cause 81 did not come. The MS fails if it gives that cause for a TI that was never used.
    steps:
      - { use: send-modification, with: { ti: 6, flag: false } }
      - alt:
          - expect: SM STATUS
            with: { ti: 6, cause: invalid-transaction-identifier }
            then: [{ fail: "the MS still knows the TI, for it answers otherwise than for an unused one" }]
          - { expect: SM STATUS, then: &hidden [{ inconc: "the MS gives cause 81 for no TI, so it does not show whether it has the context" }] }
          - { timeout: $pixit.response-time, then: *hidden }

  not-repeated:
    about: Checks that the request marked as `asked` does not come again at its timer. One that comes `margin` sooner is a new attempt.
    params: { request: required, ti: required, timer: required, margin: 1s }
    steps:
      - handlers:
          - expect: $request
            with: { ti: $ti }
            then: [{ inconc: "the MS tries again by itself under the same TI, which hides the end of the first attempt" }]
        steps:
          - { silence: $timer - $margin, since: asked }
      - handlers: [{ expect: $request, with: { ti: $ti }, then: [{ fail: the MS repeats a request whose procedure has ended }] }]
        steps:
          - { silence: { past: $timer }, since: asked }

  sent-five-times:
    about: A request that has come once comes four more times, a timer apart, and not at the fifth expiry.
    params: { request: required, ti: required, timer: required }
    steps:
      - repeat: 4
        steps:
          - { expect: $request, with: { ti: $ti }, after: $timer }
      - { silence: { past: $timer }, of: $request }

  offer-context:
    about: The network asks the MS to activate a context, under a TI of its own.
    params: { ti: 2, apn: $pixit.apn, address: 192.0.2.9 }
    steps:
      - { send: REQUEST PDP CONTEXT ACTIVATION, with: { ti: $ti, ti-flag: false, pdp-address: $address, apn: $apn } }

  offer-taken:
    about: The MS takes that offer up with these fields, or else hides the purpose of the case by turning it down.
    params: { ti: 2, fields: {} }
    steps:
      - alt:
          - { expect: ACTIVATE PDP CONTEXT REQUEST, with: [{ ti: $ti, ti-flag: true }, $fields], capture: { sapi: llc-sapi } }
          - expect: ACTIVATE PDP CONTEXT REQUEST
            with: { ti: $ti, ti-flag: true }
            then: [{ fail: "the request differs from the offer in its address, its PDP type or its APN" }]
          - expect: REQUEST PDP CONTEXT ACTIVATION REJECT
            then: [{ inconc: the MS turns the offer down although its user wants it }]

  offer-secondary:
    about: The network asks for a secondary context of context 1, under a TI of its own.
    params: { own-ti: 3, tft: required, fields: {} }
    steps:
      - send: REQUEST SECONDARY PDP CONTEXT ACTIVATION
        with: [{ ti: $own-ti, ti-flag: false, qos: *qos, linked-ti: { ti: $ti, ti-flag: true }, tft: $tft }, $fields]

  grant-offered-secondary:
    about: Accepts the request with which the MS has taken up that offer.
    params: { own-ti: 3 }
    steps:
      - { use: grant-context, with: { ti: $own-ti, flag: false, message: ACTIVATE SECONDARY PDP CONTEXT ACCEPT } }

  network-secondary-active:
    about: The network sets up a secondary context with one packet filter.
    params: { own-ti: 3, filter: { id: 1, precedence: 10, remote-port: 5001 }, fields: {} }
    steps:
      - { use: offer-secondary, with: { own-ti: $own-ti, tft: { operation: create, filters: [$filter] }, fields: $fields } }
      - { expect: ACTIVATE SECONDARY PDP CONTEXT REQUEST, with: { ti: $own-ti, ti-flag: true } }
      - { use: grant-offered-secondary, with: { own-ti: $own-ti } }

  change-tft:
    about: The network sends a TFT operation and keeps the bearer control shared. By default it is for its own secondary context.
    params: { ti: 3, flag: false, tft: required }
    steps:
      - { use: send-modification, with: { ti: $ti, flag: $flag, fields: [*shared, { tft: $tft }] } }

  tft-changed:
    about: The same, and the MS accepts and deactivates nothing.
    params: { ti: 3, flag: false, tft: required }
    steps:
      - { use: change-tft, with: { ti: $ti, flag: $flag, tft: $tft } }
      - { expect: MODIFY PDP CONTEXT ACCEPT, with: { ti: $ti } }
      - silence: $pixit.own-start-time

  deleting-empties-tft:
    about: Checks that this is the only packet filter of the network's secondary context, for the MS will not go on without it.
    params: { filter-id: required }
    steps:
      - { use: change-tft, with: { tft: { operation: delete-filters, filters: [{ id: $filter-id }] } } }
      - alt:
          - { expect: MODIFY PDP CONTEXT REJECT, with: { ti: 3, cause: semantic-error-in-tft-operation } }
          - expect: MODIFY PDP CONTEXT ACCEPT
            then: [&ends-secondary { expect: DEACTIVATE PDP CONTEXT REQUEST, with: { ti: 3, ti-flag: true } }]
          - { <<: *ends-secondary, then: [{ expect: MODIFY PDP CONTEXT ACCEPT, optional: true }] }
