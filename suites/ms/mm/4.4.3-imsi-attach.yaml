version: 1
role: ms
clause: 4.4.3
applies: cs
without-handlers: location-update

cases:
  - id: power-on
    purpose: With the ATT flag set, an MS that is switched on where it is updated makes an IMSI attach, $how
    covers: 4.4.3/when-required
    table:
      - { id: after-detach, how: having detached, att-before: true, cell-id: $pixit.cell-id }
      - { id: without-detach, how: although the flag was clear at power-off, att-before: false, cell-id: $pixit.cell-id }
      - { id: next-cell, how: in another cell of the area, att-before: true, cell-id: $pixit.next-cell-id }
    preamble:
      - cell: { att: $att-before }
      - use: cs-updated
      - use: switch-off
    steps:
      - cell: { id: $cell-id, att: true }
      - { use: location-update-after-power-on, with: { fields: { updating-type: imsi-attach } } }

  - id: without-tmsi
    purpose: An updated MS makes an IMSI attach although it has no TMSI
    covers: 4.4.3/when-required
    preamble:
      - { use: cs-updated, with: { tmsi: absent } }
    steps:
      - use: location-update-after-power-cycle
        with: { at: $pixit.rai, att: true, fields: { updating-type: imsi-attach } }

  - id: sim-inserted
    purpose: With the ATT flag set, the MS makes an IMSI attach when its SIM is put back
    covers: 4.4.3/when-required
    handlers: [side-attach, side-complete]
    preamble:
      - cell: { att: true }
      - use: cs-updated
      - do: remove-sim
      - silence: $pixit.registration-time
    steps:
      - do: insert-sim
      - { do: enable-cs, unless: LOCATION UPDATING REQUEST, if: gprs and mode-c }
      - { use: expect-location-update, with: { fields: { updating-type: imsi-attach } } }

  - id: flag-clear
    purpose: With the ATT flag clear, an MS that is switched on where it is updated sends nothing
    covers: 4.4.3/not-when-not-required
    handlers: [side-attach, side-complete, side-power-off, any-update, any-detach]
    preamble:
      - cell: { att: true }
      - use: cs-updated
      - { use: location-update-after-power-cycle, with: { at: $pixit.rai, att: true } }
      - use: accept-location-update
      - use: settle
      - use: switch-off
    steps:
      - cell: { att: false }
      - use: switch-on-for-cs
      - { silence: 2 * $pixit.registration-time, of: LOCATION UPDATING REQUEST }
      - use: still-updates

  - id: calls-without-attach
    purpose: With the ATT flag clear, an MS that is switched on where it is updated can call
    covers: 4.4.3/not-when-not-required
    handlers: [side-attach, side-complete, any-detach]
    preamble:
      - use: cs-updated
      - use: switch-off
    steps:
      - use: switch-on-for-cs
      - { silence: $pixit.registration-time, of: LOCATION UPDATING REQUEST }
      - use: call-requested

  - id: in-service-without-attach
    purpose: With the ATT flag clear, an MS that is switched on where it is updated answers paging for its TMSI
    covers: 4.4.3/not-when-not-required
    handlers: [side-attach, side-complete, any-detach]
    preamble:
      - use: cs-updated
      - use: switch-off
    steps:
      - use: switch-on-for-cs
      - { silence: $pixit.registration-time, of: LOCATION UPDATING REQUEST }
      - { use: page, with: { by: { tmsi: 0a000001 } } }

  - id: other-area
    purpose: An MS that is switched on in $where makes a normal update, with the ATT flag $flag
    covers: 4.4.3/otherwise-normal
    table:
      - { id: att-set, where: another location area, area: $pixit.next-la, flag: set, att: true }
      - { id: att-clear, where: another location area, area: $pixit.next-la, flag: clear, att: false }
      - id: same-lac
        where: another PLMN with the same LAC
        area: { mcc: $pixit.plmn-b.mcc, mnc: $pixit.plmn-b.mnc, lac: $pixit.rai.lac, rac: 01 }
        flag: set
        att: true
    preamble:
      - use: cs-updated
    steps:
      - use: location-update-after-power-cycle
        with: { at: $area, att: $att, fields: { updating-type: normal } }

  - id: not-updated
    purpose: After cause $cause elsewhere, an MS that is switched on in its former area makes a normal update, with the ATT flag $flag
    covers: 4.4.3/otherwise-normal
    table:
      - { id: failed-att-set, cause: 17, flag: set, att: true }
      - { id: failed-att-clear, cause: 17, flag: clear, att: false }
      # Cause 13 leaves the LAI on the SIM, so only the update status tells.
      - { id: refused-att-set, cause: 13, flag: set, att: true }
      - { id: refused-att-clear, cause: 13, flag: clear, att: false }
    preamble:
      - use: cs-updated
      - { use: move-for-location-update, with: { to: $pixit.plmn-b } }
      - { use: location-update-rejected, with: { cause: $cause } }
    steps:
      - use: location-update-after-power-cycle
        with: { at: $pixit.rai, att: $att, fields: { updating-type: normal } }

  - id: shared-cell
    purpose: An MS that is switched on in a shared cell $where makes a normal update, with the ATT flag $flag
    covers: 4.4.3/otherwise-normal
    applies: [a-gb, geran-sharing]
    # The attach was accepted for the common PLMN. An MS in mode C turns to the CS domain only once its update has ended.
    handlers:
      - expect: ROUTING AREA UPDATE REQUEST
        then:
          - send: ROUTING AREA UPDATE ACCEPT
            with: { rai: { mcc: $chosen.mcc, mnc: $chosen.mnc, lac: $lac, rac: 01 } }
    table:
      - { id: other-lac, where: with its PLMN and another LAC, lac: $pixit.next-la.lac, additional: $pixit.rai.plmn, chosen: $pixit.rai, flag: clear, att: false, refused: false }
      - { id: other-plmns, where: with its LAC and other PLMNs, lac: $pixit.rai.lac, additional: $pixit.plmn-b.plmn, chosen: $pixit.plmn-b, flag: set, att: true, refused: false }
      # Cause 13 leaves the LAI on the SIM, so only the update status tells.
      - { id: not-updated, where: of its stored area after a reject, lac: $pixit.rai.lac, additional: $pixit.rai.plmn, chosen: $pixit.rai, flag: set, att: true, refused: true }
    preamble:
      - use: cs-updated
      - if: $refused
        then:
          - { use: move-for-location-update, with: { to: $pixit.plmn-b } }
          - { use: location-update-rejected, with: { cause: 13 } }
      - use: switch-off
    steps:
      - cell: { rai: { mcc: $pixit.plmn-c.mcc, mnc: $pixit.plmn-c.mnc, lac: $lac, rac: 01 }, additional-plmn: $additional, att: $att }
      - { use: location-update-after-power-on, with: { fields: { updating-type: normal } } }
