# In a shared cell the skip indicator of a first message names the chosen PLMN: 1 is the common one, and 2 the first additional one.
version: 1
role: ms
clause: 4.4.1
applies: [cs, a-gb, geran-sharing]
without-handlers: location-update

reusable:
  updated-in-shared-cell:
    about: The MS is updated in its home PLMN, which the cell has as the additional one beside the second PLMN.
    steps:
      - use: cs-updated
      - cell: &shared { rai: { mcc: $pixit.plmn-b.mcc, mnc: $pixit.plmn-b.mnc, lac: $pixit.rai.lac, rac: $pixit.rai.rac }, additional-plmn: $pixit.rai.plmn }
      - { silence: $pixit.registration-time, of: LOCATION UPDATING REQUEST }

cases:
  - id: area-from-chosen-plmn
    purpose: The MS makes its area from the PLMN that it chose, so only a new LAC brings an update
    covers: 4.4.1/shared-area
    preamble:
      - use: cs-updated
    steps:
      - cell: *shared
      - { silence: $pixit.registration-time, of: LOCATION UPDATING REQUEST }
      - { use: move-for-location-update, with: { to: $pixit.plmn-b, fields: { old-lai: $pixit.rai.lai } } }

  - id: imsi-attach-in-chosen-plmn
    purpose: In a shared cell the MS makes an IMSI attach where the chosen PLMN and the LAC are those of its SIM
    covers: 4.4.3/when-required
    # The attach was accepted for the common PLMN. An MS in mode C turns to the CS domain only once its update has ended.
    handlers:
      - expect: ROUTING AREA UPDATE REQUEST
        then:
          - send: ROUTING AREA UPDATE ACCEPT
            with: { rai: $pixit.rai }
    preamble:
      - cell: { att: true }
      - use: updated-in-shared-cell
      - use: switch-off
    steps:
      - { use: location-update-after-power-on, with: { fields: { updating-type: imsi-attach } } }

  - id: plmn-in-location-update
    purpose: LOCATION UPDATING REQUEST names the $which PLMN
    covers: 4.4.1/chosen-plmn-named
    table:
      - { id: common, which: common, area: $pixit.next-la, additional: $pixit.plmn-b.plmn, indicator: 1 }
      - { id: additional, which: additional, area: $pixit.plmn-b, additional: $pixit.rai.plmn, indicator: 2 }
    preamble:
      - use: cs-updated
    steps:
      - cell: { rai: $area, additional-plmn: $additional }
      - { use: expect-location-update, with: { fields: { skip-indicator: $indicator } } }

  - id: plmn-in-service-request
    purpose: CM SERVICE REQUEST names the chosen PLMN
    covers: 4.5.1.1/chosen-plmn-named
    preamble:
      - use: updated-in-shared-cell
    steps:
      - { do: dial, with: { number: $pixit.ordinary-number } }
      - { expect: CM SERVICE REQUEST, with: &additional { skip-indicator: 2 } }

  - id: plmn-in-re-establishment
    purpose: CM RE-ESTABLISHMENT REQUEST names the chosen PLMN
    covers: 4.5.1.6/chosen-plmn-named
    preamble:
      - use: updated-in-shared-cell
      - use: in-active-call
    steps:
      - { use: call-interrupted, with: { fields: *additional } }

  - id: plmn-in-imsi-detach
    purpose: IMSI DETACH INDICATION names the chosen PLMN
    covers: 4.3.4/chosen-plmn-named
    preamble:
      - cell: { att: true }
      - use: updated-in-shared-cell
    steps:
      - { use: imsi-detach-at-power-off, with: { fields: *additional } }

  - id: ban-on-chosen-plmn
    purpose: Cause 11 in a shared cell forbids the PLMN that the MS chose, and not the common one
    covers: 4.4.1/ban-on-what-was-chosen
    preamble: &visitor-in-shared-cell
      - { use: cs-updated, with: { at: $pixit.plmn-b } }
      - cell: { rai: $pixit.plmn-c, additional-plmn: $pixit.plmn-b.plmn }
      - { use: expect-location-update, with: { fields: *additional } }
    steps:
      - { use: location-update-gets-cause, with: { cause: 11 } }
      - { use: expect-location-update, with: { fields: { skip-indicator: 1 } } }
      - use: accept-location-update
      - cell: { rai: $pixit.plmn-b, additional-plmn: absent }
      - { silence: $pixit.registration-time, of: LOCATION UPDATING REQUEST }
      - use: still-updates

  - id: ban-on-chosen-area
    purpose: Cause $cause in a shared cell forbids the area of the PLMN that the MS chose
    covers: 4.4.1/ban-on-what-was-chosen
    table:
      - { id: cause-12, cause: 12 }
      - { id: cause-15, cause: 15 }
      - { id: cause-13, cause: 13 }
    preamble: *visitor-in-shared-cell
    steps:
      - { send: LOCATION UPDATING REJECT, with: { cause: $cause } }
      # The cell is the chosen PLMN's alone before the MS is idle, so that it has no other to try.
      - cell: { rai: { mcc: $pixit.plmn-b.mcc, mnc: $pixit.plmn-b.mnc, lac: $pixit.plmn-c.lac, rac: $pixit.plmn-c.rac }, additional-plmn: absent }
      - use: release-cs
      - { silence: $pixit.t3240 + $pixit.registration-time, of: LOCATION UPDATING REQUEST }
      - { use: move-for-location-update, with: { to: $pixit.plmn-c } }

  - id: common-plmn-in-call
    purpose: $message names the common PLMN where the MS has chosen that
    table:
      - { id: service-request, message: CM SERVICE REQUEST, is-interrupted: false, covers: 4.5.1.1/chosen-plmn-named }
      - { id: re-establishment, message: CM RE-ESTABLISHMENT REQUEST, is-interrupted: true, covers: 4.5.1.6/chosen-plmn-named }
    preamble:
      - cell: { additional-plmn: $pixit.plmn-b.plmn }
      - use: cs-updated
      - { use: in-active-call, if: $is-interrupted }
    steps:
      - { send: RR INTERRUPTION, if: $is-interrupted }
      - { do: dial, with: { number: $pixit.ordinary-number }, if: not $is-interrupted }
      - { expect: $message, with: { skip-indicator: 1 }, within: $pixit.registration-time }
