# Steps that show which PLMNs an MS takes for equivalent. The MS is in manual selection mode and hears one cell, so it
# registers in another PLMN by itself exactly when it takes that PLMN for an equivalent one (TS 23.122, 4.4.3.1).
version: 1
role: ms

pixit:
  unlisted-plmn: { type: rai, default: 005-01-0051-01, about: A routing area in a PLMN that no case gives as an equivalent one. }

reusable:
  plmn-chosen-by-hand:
    about: The user of an idle MS chooses the PLMN that it is in, and the MS shows that it then keeps out of another.
    params: { at: $pixit.rai }
    steps:
      - { use: keeps-to-chosen-plmn, with: { at: $at } }
      - setup:
          - handlers: &may-update [any-location-update, any-update]
            steps:
              - cell: { rai: $at }
              - silence: $pixit.registration-time

  keeps-to-chosen-plmn:
    about: The same, but the MS is left in the other PLMN.
    params: { at: required }
    steps:
      - setup:
          - { use: manual-mode-chosen, with: { at: $at } }
          - { use: is-not-equivalent, with: { area: $pixit.abroad } }

  manual-mode-chosen:
    about: The user of an idle MS chooses the PLMN that it is in. The case has to show later that the MS keeps to it, as `is-left-out` does.
    params: { at: $pixit.rai }
    steps:
      - handlers: *may-update
        steps:
          - { do: select-plmn, with: { plmn: $at.plmn } }
          - use: settle

  attached-by-hand:
    about: The MS is attached in this area, and in manual selection mode.
    params: { at: $pixit.rai, combined: false }
    steps:
      # An MS that comes back to another area says when it has found the cell, which saves waiting for the worst.
      - if: $at = $pixit.rai
        then:
          - cell: { rai: $pixit.third-ra }
          - { use: attached, with: { combined: $combined } }
          - { use: keeps-to-chosen-plmn, with: { at: $at } }
          - handlers: [any-location-update]
            steps:
              - { use: update-accepted-in, with: { area: $at, combined: $combined, fields: { allocated-ptmsi: c0000001 } } }
        else:
          - cell: { rai: $at }
          - { use: attached, with: { combined: $combined } }
          - { use: plmn-chosen-by-hand, with: { at: $at } }

  cs-updated-by-hand:
    about: An MS with no GPRS is updated in this area, and in manual selection mode.
    params: { at: $pixit.rai }
    steps:
      - if: $at = $pixit.rai
        then:
          - { use: cs-updated, with: { at: $pixit.third-la } }
          - { use: keeps-to-chosen-plmn, with: { at: $at } }
          - { use: location-update-accepted-in, with: { area: $at } }
        else:
          - { use: cs-updated, with: { at: $at } }
          - { use: plmn-chosen-by-hand, with: { at: $at } }

  # These two leave it to `is-left-out` to show that the MS keeps to manual mode.
  attached-after-using-equivalents:
    about: An attached MS was given the second and the third PLMN as equivalents. It went to the second, whose accept had them too, and these fields.
    params: { combined: false, fields: {} }
    steps:
      - { use: attached, with: { combined: $combined } }
      - use: manual-mode-chosen
      - handlers: [location-update-with-equivalents]
        steps:
          - use: new-attach-accepted
            with: { combined: $combined, fields: &equivalents { equivalent-plmns: [$pixit.plmn-b.plmn, $pixit.plmn-c.plmn] } }
          - { use: update-accepted-in, with: { area: $pixit.plmn-b, combined: $combined, fields: [*equivalents, $fields] } }

  cs-updated-after-using-equivalents:
    about: An MS with no GPRS was given the second and the third PLMN as equivalents. It went to the second, whose accept had them too.
    steps:
      - use: cs-updated
      - use: manual-mode-chosen
      - { use: location-update-accepted-in, with: { area: $pixit.next-la, fields: *equivalents } }
      - { use: location-update-accepted-in, with: { area: $pixit.plmn-b, fields: *equivalents } }

  is-equivalent:
    about: Checks that the MS registers in this area by itself. It gets no answer, so end the case.
    params: { area: required }
    steps:
      - cell: { rai: $area }
      - use: registers

  is-not-equivalent:
    about: Checks that the MS does not register in this area.
    params: { area: required }
    steps:
      - cell: { rai: $area }
      - use: stays-away

  is-left-out:
    about: The same for an MS that has yet to show that it keeps to manual mode. One that registers in any PLMN is not judged.
    params: { area: required }
    steps:
      - cell: { rai: $area }
      # Silence shows manual mode too, so only an MS that registers has to be tried in a PLMN that no list has.
      - alt:
          - expect: LOCATION UPDATING REQUEST
            then:
              - setup:
                  - { send: LOCATION UPDATING ACCEPT, overlap: true }
                  - { send: RR RELEASE, optional: true, overlap: true }
              - use: blamed-if-in-manual-mode
          - expect: ROUTING AREA UPDATE REQUEST
            then:
              - setup:
                  - { send: ROUTING AREA UPDATE ACCEPT, overlap: true, if: $cell.nmo != 1 }
                  - { send: ROUTING AREA UPDATE ACCEPT, with: { result: combined }, overlap: true, if: $cell.nmo = 1 }
                  - use: release-ps
              - use: blamed-if-in-manual-mode
          - timeout: $pixit.registration-time

  blamed-if-in-manual-mode:
    about: Fails an MS that has just registered in a PLMN which is not on its list, unless it would register anywhere.
    steps:
      - setup:
          - handlers: [any-location-update, any-update, any-update-complete]
            steps:
              - silence: $pixit.registration-time
          - { use: is-not-equivalent, with: { area: $pixit.unlisted-plmn } }
      - fail: the MS has registered by itself in a PLMN that is not an equivalent one

  registers-when-chosen:
    about: Shows that the MS kept out of this area by choice, for it registers there when its user selects the PLMN.
    params: { area: required }
    steps:
      - setup:
          - { do: select-plmn, with: { plmn: $area.plmn } }
          - use: registers

  woken-for-gprs:
    about: Switches on an MS that may find no network to register with, and tells it to want GPRS service.
    steps:
      - do: power-on
      - { do: attach, optional: true, overlap: true }

  woken-for-cs:
    about: The same for CS service.
    steps:
      - do: power-on
      - { do: enable-cs, overlap: true, if: gprs and mode-c }
