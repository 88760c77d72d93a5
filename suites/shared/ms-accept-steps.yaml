# Steps that bring an MS to one more accept, for the cases on the lists that an accept carries or changes.
version: 1
role: ms

reusable:
  accept-taken:
    about: Waits until the MS has dealt with an accept that may call for no COMPLETE, and releases the connection in Iu mode.
    params: { complete: required }
    steps:
      # An MS takes its messages in order, so its answer comes after any COMPLETE. That it answers is not under test.
      - handlers:
          - expect: $complete
          - { expect: GMM STATUS, with: { cause: 97 } }
        steps:
          - { send: GMM IDENTITY REQUEST, with: { identity-type: imsi }, overlap: true }
          - { expect: GMM IDENTITY RESPONSE, optional: true, within: $pixit.response-time }
      - use: release-ps

  attach-accept-taken:
    about: Accepts the attach with these fields. Where they allocate no identity, it is quicker than `accept-attach`.
    params: { combined: false, fields: {} }
    steps:
      - { send: ATTACH ACCEPT, with: $fields, if: not $combined }
      - { send: ATTACH ACCEPT, with: [{ result: combined }, $fields], if: $combined }
      - { use: accept-taken, with: { complete: ATTACH COMPLETE } }

  update-accept-taken:
    about: The same for an update.
    params: { combined: false, fields: {} }
    steps:
      - { send: ROUTING AREA UPDATE ACCEPT, with: $fields, if: not $combined }
      - { send: ROUTING AREA UPDATE ACCEPT, with: [{ result: combined }, $fields], if: $combined }
      - { use: accept-taken, with: { complete: ROUTING AREA UPDATE COMPLETE } }

  new-attach-accepted:
    about: The network makes an attached MS attach again, and accepts with these fields.
    params: { combined: false, fields: {} }
    steps:
      - setup:
          - use: ask-for-new-attach
          - { use: expect-attach, with: { combined: $combined } }
      - { use: attach-accept-taken, with: { combined: $combined, fields: $fields } }
      - use: settle

  attach-accepted-in:
    about: An attached MS detaches, moves to this area and attaches there. The accept has these fields.
    params: { area: required, combined: false, fields: {} }
    steps:
      - setup:
          - use: detach-by-user
          - handlers: [any-location-update]
            steps:
              - cell: { rai: $area }
              - use: settle
              - do: attach
              - { use: expect-attach, with: { combined: $combined } }
      - { use: attach-accept-taken, with: { combined: $combined, fields: $fields } }
      - use: settle

  update-accepted-in:
    about: An attached MS moves to this routing area, and its update is accepted with these fields.
    params: { area: required, combined: false, fields: {} }
    steps:
      - setup:
          - { use: move, with: { to: $area, combined: $combined } }
      - { use: update-accept-taken, with: { combined: $combined, fields: $fields } }
      - use: settle

  location-update-accepted-in:
    about: An MS with no GPRS moves to this location area, and its update is accepted with these fields.
    params: { area: required, fields: {} }
    steps:
      - setup:
          - { use: move-for-location-update, with: { to: $area } }
      - { use: accept-location-update, with: { fields: $fields } }
      - use: back-in-idle

  banned-by-attach-reject:
    about: An attach in the second PLMN has got this cause, and the MS has shown that it then keeps off GPRS there.
    params: { cause: required, combined: false }
    steps:
      - { use: visitor-attach-rejected, with: { cause: $cause, combined: $combined } }
      - use: stays-off-gprs

  ban-seen-on-return:
    about: The same where the MS has attached in the area `from`, and has then shown the ban by not updating on its return.
    params: { cause: required, from: required, combined: false }
    steps:
      - { use: visitor-attach-rejected, with: { cause: $cause, combined: $combined } }
      - silence: $pixit.quiet-time
      - { use: attached-in, with: { area: $from, combined: $combined } }
      - cell: { rai: $pixit.plmn-b }
      - use: stays-away

  visitor-attach-rejected:
    about: An attach in the second PLMN has got this cause.
    params: { cause: required, combined: false }
    steps:
      - cell: { rai: $pixit.plmn-b }
      - { use: attached, with: { combined: $combined } }
      # Otherwise the accept of a location update could be what lifts the ban.
      - { do: disable-cs, if: mode-ab and not $combined }
      - use: settle
      - use: ask-for-new-attach
      - { use: expect-attach, with: { combined: $combined } }
      - { use: attach-rejected, with: { cause: $cause } }

  banned-by-location-update-reject:
    about: A location update in the second PLMN has got this cause, and the MS has shown that it then keeps away.
    params: { cause: required }
    steps:
      - use: visitor-asks-for-location-update
      - { use: location-update-gets-cause, with: { cause: $cause } }
      - use: no-registration-or-retry

  attached-in:
    about: A detached MS moves to this area, and attaches there with P-TMSI c0000002.
    params: { area: required, combined: false }
    steps:
      - cell: { rai: $area }
      - { use: attaches-here, with: { combined: $combined } }
      - { use: accept-attach, with: { combined: $combined, ptmsi: c0000002 } }
      - use: settle

  second-plmn-forbidden-for-gprs:
    about: The MS has got cause 14 in the second PLMN. It is now attached in the home PLMN, and in manual selection mode.
    params: { combined: false }
    steps:
      - cell: { rai: $pixit.plmn-b }
      - use: attach-requested
      - { use: attach-rejected, with: { cause: 14 } }
      - use: stays-off-gprs
      - { cell: { rai: $pixit.rai, nmo: 1 }, if: $combined }
      - { cell: { rai: $pixit.rai }, if: not $combined }
      - { use: attaches-here, with: { combined: $combined } }
      - { use: accept-attach, with: { combined: $combined, ptmsi: c0000002 } }
      - use: settle
      - use: plmn-chosen-by-hand
