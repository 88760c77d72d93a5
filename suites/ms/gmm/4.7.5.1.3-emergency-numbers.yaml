# The local emergency numbers in the accept of a routing area update. A number is known as one if dialling it
# asks for an emergency call. Every such request is refused, so no call is set up.
version: 1
role: ms
clause: 4.7.5.1.3
applies: gprs

reusable:
  number-seen-after-update:
    about: The MS is at rest. An accept has made 7701 an emergency number, and the MS has dialled it as one.
    steps:
      - use: attached
      - use: update-accepted-in
        with: { area: $pixit.next-ra, fields: { emergency-numbers: [{ number: 7701, category: 1 }] } }
      - { use: is-emergency-number, with: { number: 7701 } }

cases:
  # An MS that does not know the element has to skip it (8.6.1), so this holds for every MS.
  - id: emergency-acknowledged
    purpose: An accept with a list of $size ends the routing area update, and its P-TMSI is acknowledged
    covers: 4.7.5.1.3/emergency-accept-taken
    table:
      - { id: one, size: one emergency number, list: [{ number: 778, category: 1 }] }
      - id: ten
        size: ten emergency numbers
        list: [7701, 7702, 7703, 7704, 7705, 7706, 7707, 7708, 7709, 7710]
    preamble:
      - use: update-requested
    steps:
      - send: ROUTING AREA UPDATE ACCEPT
        with: { allocated-ptmsi: c0000002, emergency-numbers: $list }
      - expect: ROUTING AREA UPDATE COMPLETE
      - use: release-ps
      - silence: { past: $pixit.t3330 }

  - id: emergency-stored
    purpose: A received number is an emergency number beside the built-in ones, and other numbers are not
    covers: 4.7.5.1.3/emergency-stored
    applies: [emergency-list, mode-ab]
    preamble:
      - use: attached
    steps:
      - use: update-accepted-in
        with: { area: $pixit.next-ra, fields: { emergency-numbers: [7701, { number: 77020, category: 2 }] } }
      - { use: is-emergency-number, with: { number: 7701 } }
      - { use: is-emergency-number, with: { number: 77020 } }
      - { use: is-emergency-number, with: { number: 112 } }
      - { use: is-ordinary-number, with: { number: $pixit.ordinary-number } }

  - id: emergency-beside-sim
    purpose: The numbers of the SIM stay emergency numbers beside the received ones
    covers: 4.7.5.1.3/emergency-stored
    applies: [emergency-list, mode-ab]
    preamble:
      - preset: { sim-emergency-numbers: [7700] }
      - use: attached
      - { use: is-emergency-number, with: { number: 7700 } }
    steps:
      - { use: update-accepted-in, with: { area: $pixit.next-ra, fields: { emergency-numbers: [7701] } } }
      - { use: is-emergency-number, with: { number: 7700 } }
      - { use: is-emergency-number, with: { number: 7701 } }

  - id: emergency-ten
    purpose: Ten numbers fit
    covers: 4.7.5.1.3/emergency-ten
    applies: [emergency-list, mode-ab]
    preamble:
      - use: attached
    steps:
      - use: update-accepted-in
        with:
          area: $pixit.next-ra
          fields: { emergency-numbers: [7701, 7702, 7703, 7704, 7705, 7706, 7707, 7708, 7709, 7710] }
      - use: knows-ten-numbers

  - id: emergency-takes-no-room
    purpose: A received number that $holder already has leaves room for ten others
    applies: [emergency-list, mode-ab, release <= 10]
    table:
      - { id: on-sim, holder: the SIM, on-sim: [7700], known: 7700, covers: 4.7.5.1.3/emergency-minus-sim }
      - { id: built-in, holder: the ME, on-sim: [], known: 112, covers: 4.7.5.1.3/emergency-minus-me }
    preamble:
      - preset: { sim-emergency-numbers: $on-sim }
      - use: attached
    steps:
      - use: update-accepted-in
        with:
          area: $pixit.next-ra
          fields: { emergency-numbers: [$known, 7701, 7702, 7703, 7704, 7705, 7706, 7707, 7708, 7709, 7710] }
      - use: knows-ten-numbers
      - { use: is-emergency-number, with: { number: $known } }

  - id: emergency-list-without
    purpose: A received number that $holder already has is not stored
    applies: [emergency-list, mode-ab, release <= 10]
    table:
      - { id: number-on-sim, holder: the SIM, on-sim: [7700], known: 7700, covers: 4.7.5.1.3/emergency-minus-sim }
      - { id: built-in-number, holder: the ME, on-sim: [], known: 112, covers: 4.7.5.1.3/emergency-minus-me }
    preamble:
      - preset: { sim-emergency-numbers: $on-sim }
      - use: attached
    steps:
      - { use: update-accepted-in, with: { area: $pixit.next-ra, fields: { emergency-numbers: [$known, 7701] } } }
      - get: { emergency-numbers: [7701] }

  # Release 11 changed these paragraphs in 11.0.0 and in 11.3.0.
  - id: emergency-list-whole
    purpose: The list is stored whole, with the numbers that the SIM or the ME already has
    covers: 4.7.5.1.3/emergency-whole
    applies: [emergency-list, mode-ab, version >= 11.3.0]
    preamble:
      - preset: { sim-emergency-numbers: [7700] }
      - use: attached
    steps:
      - { use: update-accepted-in, with: { area: $pixit.next-ra, fields: { emergency-numbers: [7700, 112, 7701] } } }
      - get: { emergency-numbers: { set: [7700, 112, 7701] } }

  - id: emergency-replaced
    purpose: A new list replaces the last
    covers: 4.7.5.1.3/emergency-replaced
    applies: [emergency-list, mode-ab]
    preamble:
      - use: number-seen-after-update
    steps:
      - { use: update-accepted-in, with: { area: $pixit.third-ra, fields: { emergency-numbers: [7702] } } }
      - { use: is-emergency-number, with: { number: 7702 } }
      - { use: is-ordinary-number, with: { number: 7701 } }

  - id: emergency-same-country
    purpose: In another country the number is no emergency number, so an MS in limited service does not call it
    covers: 4.7.5.1.3/emergency-same-mcc
    applies: [emergency-list, mode-ab]
    preamble:
      - use: number-seen-after-update
      - use: in-limited-service-abroad
    steps:
      - { use: makes-no-call-to, with: { number: 7701 } }

  - id: emergency-kept
    purpose: An accept with no list keeps the stored one in another PLMN with the same MCC
    covers: 4.7.5.1.3/emergency-kept
    applies: [emergency-list, mode-ab]
    preamble:
      - use: number-seen-after-update
    steps:
      - { use: update-accepted-in, with: { area: $pixit.plmn-b } }
      - { use: is-emergency-number, with: { number: 7701 } }

  - id: emergency-erased-abroad
    purpose: Registering in another country erases the list, so it is gone on the return
    covers: 4.7.5.1.3/emergency-kept
    applies: [emergency-list, mode-ab]
    preamble:
      - use: number-seen-after-update
    steps:
      - { use: update-accepted-in, with: { area: $pixit.abroad } }
      - { use: update-accepted-in, with: { area: $pixit.rai } }
      - { use: is-ordinary-number, with: { number: 7701 } }

  - id: emergency-erased-under-second-mcc
    purpose: Up to Release 10, registering under another MCC of the same country erases the list
    covers: 4.7.5.1.3/emergency-kept
    applies: [emergency-list, mode-ab, release <= 10]
    preamble:
      - use: attached
      - { use: update-accepted-in, with: { area: $pixit.first-mcc-area, fields: { emergency-numbers: [7701] } } }
      - { use: is-emergency-number, with: { number: 7701 } }
    steps:
      - { use: update-accepted-in, with: { area: $pixit.second-mcc-area } }
      - { use: update-accepted-in, with: { area: $pixit.first-mcc-area } }
      - { use: is-ordinary-number, with: { number: 7701 } }

  - id: emergency-kept-under-second-mcc
    purpose: From Release 11 the list holds under another MCC of the same country
    covers: 4.7.5.1.3/emergency-kept
    applies: [emergency-list, mode-ab, version >= 11.3.0]
    preamble:
      - use: attached
      - { use: update-accepted-in, with: { area: $pixit.first-mcc-area, fields: { emergency-numbers: [7701] } } }
      - { use: is-emergency-number, with: { number: 7701 } }
    steps:
      - { use: update-accepted-in, with: { area: $pixit.second-mcc-area } }
      - { use: is-emergency-number, with: { number: 7701 } }

  - id: emergency-erased
    purpose: $event erases the list
    covers: 4.7.5.1.3/emergency-erased
    applies: [emergency-list, mode-ab]
    table:
      - { id: at-power-off, event: Power-off, off: power-off, on: power-on }
      - { id: at-sim-removal, event: Removing the SIM, off: remove-sim, on: insert-sim }
    preamble:
      - use: number-seen-after-update
    steps:
      - setup:
          - do: $off
          - { expect: DETACH REQUEST, optional: true }
          - do: $on
          - use: ask-for-attach
          - use: expect-attach
          - { use: accept-attach, with: { ptmsi: c0000002 } }
          - use: settle
      - { use: is-ordinary-number, with: { number: 7701 } }

  # With no CS service the MS dials nothing, and no location update can store or erase the list in place of GMM.
  - id: emergency-list-without-cs
    purpose: An MS with GPRS alone stores, replaces and keeps the list, and erases it abroad and at power-off
    covers:
      - 4.7.5.1.3/emergency-stored
      - 4.7.5.1.3/emergency-ten
      - 4.7.5.1.3/emergency-replaced
      - 4.7.5.1.3/emergency-kept
      - 4.7.5.1.3/emergency-erased
    applies: emergency-list
    preamble:
      - use: attached
      - { do: disable-cs, if: mode-ab }
      - use: settle
    steps:
      - { use: update-accepted-in, with: { area: $pixit.next-ra, fields: { emergency-numbers: [7700] } } }
      - { get: { emergency-numbers: [7700] }, checks: emergency-stored }
      - use: update-accepted-in
        with:
          area: $pixit.third-ra
          fields: { emergency-numbers: &ten [7701, 7702, 7703, 7704, 7705, 7706, 7707, 7708, 7709, 7710] }
      - { get: { emergency-numbers: { subset: *ten } }, checks: emergency-replaced }
      - { get: { emergency-numbers: { superset: *ten } }, checks: emergency-ten }
      - { use: update-accepted-in, with: { area: $pixit.plmn-b } }
      - { get: { emergency-numbers: { superset: *ten } }, checks: emergency-kept }
      - { use: update-accepted-in, with: { area: $pixit.abroad } }
      - { get: &none { emergency-numbers: { optional: { subset: [] } } }, checks: emergency-kept }
      - { use: update-accepted-in, with: { area: $pixit.rai, fields: { emergency-numbers: [7700] } } }
      - { get: { emergency-numbers: [7700] }, checks: emergency-stored }
      - setup: [{ use: power-cycle }, { use: expect-attach }]
      - { get: *none, checks: emergency-erased }
