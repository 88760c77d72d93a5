version: 1
role: ms
clause: 4.4.1
applies: cs
without-handlers: location-update

reusable:
  area-refused:
    about: The MS moves to the location area with this LAC in another PLMN, and is refused there.
    params: { lac: required, cause: required }
    steps:
      - cell: { rai: &visited { mcc: $pixit.plmn-b.mcc, mnc: $pixit.plmn-b.mnc, lac: $lac, rac: 01 } }
      - setup:
          - use: expect-location-update
      - { use: location-update-gets-cause, with: { cause: $cause } }
  ten-areas-refused:
    about: The same in the ten areas with the LACs 0101 to 010a.
    params: { cause: required }
    steps:
      - { use: area-refused, with: { lac: 0101, cause: $cause } }
      - { use: area-refused, with: { lac: 0102, cause: $cause } }
      - { use: area-refused, with: { lac: 0103, cause: $cause } }
      - { use: area-refused, with: { lac: 0104, cause: $cause } }
      - { use: area-refused, with: { lac: 0105, cause: $cause } }
      - { use: area-refused, with: { lac: 0106, cause: $cause } }
      - { use: area-refused, with: { lac: 0107, cause: $cause } }
      - { use: area-refused, with: { lac: 0108, cause: $cause } }
      - { use: area-refused, with: { lac: 0109, cause: $cause } }
      - { use: area-refused, with: { lac: 010a, cause: $cause } }
  area-avoided:
    about: Checks that the MS does not update in the location area with this LAC in that PLMN.
    params: { lac: required }
    steps:
      - cell: { rai: *visited }
      - { silence: $pixit.registration-time, of: LOCATION UPDATING REQUEST }

cases:
  - id: first-power-on
    purpose: An MS that has never registered makes a normal update at power-on, with the ATT flag $flag
    covers: 4.4.1/normal-update
    table:
      - { id: att-clear, flag: clear, att: false }
      - { id: att-set, flag: set, att: true }
    handlers: [side-attach, side-complete, any-detach]
    preamble:
      - cell: { att: $att }
    steps:
      - use: switch-on
      - { do: enable-cs, unless: LOCATION UPDATING REQUEST, if: gprs and mode-c }
      - { use: expect-location-update, with: { fields: { updating-type: normal } } }

  - id: new-area
    purpose: An updated MS makes a normal update in a location area that differs in $what
    covers: 4.4.1/normal-update
    table:
      - { id: lac-low, what: the second octet of the LAC, mcc: $pixit.rai.mcc, mnc: $pixit.rai.mnc, lac: 1235 }
      - { id: lac-high, what: the first octet of the LAC, mcc: $pixit.rai.mcc, mnc: $pixit.rai.mnc, lac: 9234 }
      - { id: mnc, what: the MNC, mcc: $pixit.rai.mcc, mnc: $pixit.plmn-b.mnc, lac: 1234 }
      - { id: mcc, what: the MCC, mcc: $pixit.abroad.mcc, mnc: $pixit.rai.mnc, lac: 1234 }
    preamble:
      - { use: cs-updated, with: { at: { mcc: $pixit.rai.mcc, mnc: $pixit.rai.mnc, lac: 1234, rac: 01 } } }
    steps:
      - cell: { rai: { mcc: $mcc, mnc: $mnc, lac: $lac, rac: 01 } }
      - { use: expect-location-update, with: { fields: { updating-type: normal } } }

  - id: back-again
    purpose: The MS makes a normal update when it comes back to a location area where it was registered before
    covers: 4.4.1/normal-update
    preamble:
      - cell: { att: true }
      - use: cs-updated
      - { use: move-for-location-update, with: { to: $pixit.next-la } }
      - use: accept-location-update
      - use: settle
    steps:
      - { use: move-for-location-update, with: { to: $pixit.rai, fields: { updating-type: normal } } }

  - id: after-periodic
    purpose: The update in a new location area is a normal one although the last was periodic
    covers: 4.4.1/normal-update
    preamble:
      - use: periodic-update-seen
    steps:
      - { use: move-for-location-update, with: { to: $pixit.next-la, fields: { updating-type: normal } } }

  - id: same-area
    purpose: An updated MS makes no update for $what in its location area
    covers: 4.4.1/only-when-due
    table:
      - { id: new-cell, what: a new cell, change: { id: $pixit.next-cell-id } }
      - { id: new-routing-area, what: a new routing area, change: { id: $pixit.next-cell-id, rai: $pixit.next-ra } }
      - { id: att-set, what: an ATT flag that is newly set, change: { att: true } }
    preamble:
      - use: cs-updated
    steps:
      - cell: $change
      - { silence: 2 * $pixit.registration-time, of: LOCATION UPDATING REQUEST }
      - use: still-updates

  - id: ten-forbidden-areas
    purpose: The MS remembers ten location areas that refused it with cause $cause
    covers: 4.4.1/ten-forbidden-areas
    table:
      - { id: regional, cause: 12 }
      - { id: roaming, cause: 13 }
    preamble:
      - use: cs-updated
      - { use: ten-areas-refused, with: { cause: $cause } }
    steps:
      # A list that is too short has lost its first entry, or has had no room for its last.
      - { use: area-avoided, with: { lac: 0101 } }
      - { use: area-avoided, with: { lac: 0105 } }
      - { use: area-avoided, with: { lac: 010a } }
      - use: still-updates

  - id: newest-forbidden-areas
    purpose: After twelve location areas have refused it with cause $cause, the MS remembers the last ten
    covers: 4.4.1/ten-forbidden-areas
    table:
      - { id: regional, cause: 12 }
      - { id: roaming, cause: 13 }
    preamble:
      - use: cs-updated
      - { use: ten-areas-refused, with: { cause: $cause } }
    steps:
      - { use: area-refused, with: { lac: 010b, cause: $cause } }
      - { use: area-refused, with: { lac: 010c, cause: $cause } }
      # A full list has to drop its oldest entry, and no other.
      - { use: area-avoided, with: { lac: 0103 } }
      - { use: area-avoided, with: { lac: 010a } }
      - { use: area-avoided, with: { lac: 010b } }
      - { use: area-avoided, with: { lac: 010c } }
      - use: still-updates

  - id: forbidden-area-lasts
    purpose: For ten hours the MS remembers that a location area refused it with cause $cause
    covers: 4.4.1/forbidden-areas-expire
    # Later, T3247 ends the ban of an unprotected reject within the hour (4.1.1.6A).
    applies: version < 13.5.0
    needs: advance
    table:
      - { id: regional, cause: 12 }
      - { id: roaming, cause: 13 }
    preamble:
      - use: cs-updated
      - { use: area-refused, with: { lac: 0101, cause: $cause } }
      - { use: area-avoided, with: { lac: 0101 } }
    steps:
      - { silence: 10h, of: LOCATION UPDATING REQUEST }
      - use: still-updates

  - id: forbidden-area-expires
    purpose: Within a day the MS forgets that a location area refused it with cause $cause, and tries there again
    covers: 4.4.1/forbidden-areas-expire
    needs: advance
    table:
      - { id: regional, cause: 12 }
      - { id: roaming, cause: 13 }
    preamble:
      - use: cs-updated
      - { use: area-refused, with: { lac: 0101, cause: $cause } }
      - { use: area-avoided, with: { lac: 0101 } }
    steps:
      # The hours beyond 24 leave time for the next search for a cell.
      - if: version >= 10.8.0 and (release != 11 or version >= 11.4.0)
        then: [{ expect: LOCATION UPDATING REQUEST, within: 26h }]
        else:
          # Earlier versions ask for no cell selection when the lists are emptied, so the MS may wait for a new cell.
          - alt:
              - expect: LOCATION UPDATING REQUEST
              - timeout: 26h
                then:
                  - cell: { id: $pixit.next-cell-id }
                  - { expect: LOCATION UPDATING REQUEST, within: $pixit.registration-time }

  - id: protected-ban-expires
    purpose: The ban of a protected cause $cause, which no T3247 ends, lasts for ten hours and is gone within a day
    covers: 4.4.1/forbidden-areas-expire
    applies: [iu, release >= 14]
    needs: advance
    table:
      - { id: regional, cause: 12 }
      - { id: roaming, cause: 13 }
    preamble:
      - cell: { mode: iu }
      - use: visitor-asks-for-location-update
      - send: RR SECURITY MODE
    steps:
      - { use: location-update-gets-cause, with: { cause: $cause } }
      - { silence: 10h, of: LOCATION UPDATING REQUEST }
      - { expect: LOCATION UPDATING REQUEST, within: 26h, since: rejected }

  - id: room-in-each-list
    purpose: An area that cause 13 forbids takes no room from the ten that cause 12 has forbidden
    covers: 4.4.1/ten-forbidden-areas
    preamble:
      - use: cs-updated
      - { use: ten-areas-refused, with: { cause: 12 } }
    steps:
      - { use: area-refused, with: { lac: 010b, cause: 13 } }
      - { use: area-avoided, with: { lac: 0101 } }
      - { use: area-avoided, with: { lac: 010b } }
      - use: still-updates

  - id: area-from-chosen-plmn-in-iu
    purpose: In a shared UTRAN cell the MS makes its area from the PLMN that it chose, so only a new LAC brings an update
    covers: 4.4.1/shared-area
    applies: [iu, utran-sharing]
    preamble:
      - cell: { mode: iu }
      - use: cs-updated
    steps:
      - cell: { rai: { mcc: $pixit.plmn-b.mcc, mnc: $pixit.plmn-b.mnc, lac: $pixit.rai.lac, rac: $pixit.rai.rac }, additional-plmn: $pixit.rai.plmn }
      - { silence: $pixit.registration-time, of: LOCATION UPDATING REQUEST }
      - { use: move-for-location-update, with: { to: $pixit.plmn-b, fields: { old-lai: $pixit.rai.lai } } }
