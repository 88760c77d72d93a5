# A new routing area with another network operation mode, another radio access, or both.
version: 1
role: ms
clause: 4.7.1.6
applies: cs or gprs

reusable:
  updates-each-domain:
    about: Checks for a normal location update and a normal routing area update, in this order if `ordered`. An MS in mode A may start both at once.
    params: { ordered: true }
    steps:
      - alt:
          - expect: LOCATION UPDATING REQUEST
            with: &normal { updating-type: normal }
            then:
              - { send: LOCATION UPDATING ACCEPT, overlap: true }
              - { send: RR RELEASE, optional: true, overlap: true }
              - use: expect-update
          - expect: ROUTING AREA UPDATE REQUEST
            with: { update-type: normal }
            then:
              - { fail: the routing area update came before the location update, if: $ordered and mode-b and $cell.mode = a-gb }
              # With the update unanswered, only an MS that runs the two side by side gets to the other.
              - { send: ROUTING AREA UPDATE ACCEPT, overlap: true, if: not $ordered }
              - { expect: LOCATION UPDATING REQUEST, with: *normal, if: $ordered }
              - { expect: LOCATION UPDATING REQUEST, with: *normal, within: $pixit.registration-time, if: not $ordered }
        within: $pixit.registration-time

cases:
  - id: one-to-two
    purpose: From mode I in $from mode to mode II in $to mode, the MS updates each domain though the location area is the same
    applies: [gprs, mode-ab, not sms-only]
    table: &ways
      - { id: in-a-gb, from: a-gb, to: a-gb, covers: 4.7.1.6/in-a-gb, applies: a-gb }
      - { id: in-iu, from: iu, to: iu, covers: 4.7.1.6/in-iu, applies: iu }
      - { id: iu-to-a-gb, from: iu, to: a-gb, covers: 4.7.1.6/iu-to-a-gb, applies: a-gb and iu }
      - { id: a-gb-to-iu, from: a-gb, to: iu, covers: 4.7.1.6/a-gb-to-iu, applies: a-gb and iu }
    preamble:
      - cell: { mode: $from }
      - { use: attached, with: { combined: true } }
    steps:
      - cell: { rai: $pixit.next-ra, mode: $to, nmo: 2 }
      - use: updates-each-domain

  - id: two-to-one
    purpose: From mode II in $from mode to mode I in $to mode, the MS makes a combined update with IMSI attach
    applies: [gprs, mode-ab]
    table: *ways
    preamble:
      - cell: { mode: $from }
      - use: attached
    steps:
      - cell: { rai: $pixit.next-ra, mode: $to, nmo: 1 }
      - { use: expect-update-of-type, with: { type: combined-with-imsi-attach } }

  - id: one-to-two-while-updating
    purpose: An MS that comes from mode I in $from mode to mode II in $to mode during an update updates each domain
    applies: [gprs, mode-ab, not sms-only]
    table: *ways
    preamble:
      - cell: { mode: $from }
      - { use: attached, with: { combined: true } }
      - { use: move, with: { to: $pixit.next-ra, combined: true } }
    steps:
      - cell: { rai: $pixit.third-ra, mode: $to, nmo: 2 }
      # Until the MS has found the new cell, T3330 runs on.
      - handlers: [{ expect: ROUTING AREA UPDATE REQUEST, with: { update-type: combined } }]
        steps:
          - any-order:
              - expect: LOCATION UPDATING REQUEST
                with: *normal
                then: [{ send: LOCATION UPDATING ACCEPT, overlap: true }, { send: RR RELEASE, optional: true, overlap: true }]
              - { expect: ROUTING AREA UPDATE REQUEST, with: { update-type: normal } }
            within: 2 * $pixit.registration-time

  - id: two-to-one-while-updating
    purpose: An MS that comes from mode II in $from mode to mode I in $to mode during an update makes a combined one with IMSI attach
    applies: [gprs, mode-ab]
    table: *ways
    preamble:
      - cell: { mode: $from }
      - use: attached
      - { use: move, with: { to: $pixit.next-ra } }
    steps:
      - cell: { rai: $pixit.third-ra, mode: $to, nmo: 1 }
      - handlers: [{ expect: ROUTING AREA UPDATE REQUEST, with: { update-type: normal } }]
        steps:
          - { use: expect-update-of-type, with: { type: combined-with-imsi-attach } }

  - id: one-to-one
    purpose: From $from mode to $to mode within mode I, the MS makes a combined update
    applies: [gprs, mode-ab]
    table: &between-systems
      - { id: iu-to-a-gb, from: iu, to: a-gb, covers: 4.7.1.6/iu-to-a-gb, applies: a-gb and iu }
      - { id: a-gb-to-iu, from: a-gb, to: iu, covers: 4.7.1.6/a-gb-to-iu, applies: a-gb and iu }
    preamble:
      - cell: { mode: $from }
      - { use: attached, with: { combined: true } }
    steps:
      - cell: { rai: $pixit.next-ra, mode: $to }
      - { use: expect-update-of-type, with: { type: combined } }

  - id: two-to-two
    purpose: From $from mode to $to mode within mode II, the MS updates each domain in a new location area
    applies: [gprs, mode-ab, not sms-only]
    table: *between-systems
    preamble:
      - cell: { mode: $from }
      - use: attached
    steps:
      - cell: { rai: $pixit.next-la, mode: $to }
      # The table for the way to A/Gb mode has no row for an unchanged mode II, and so gives no order.
      - { use: updates-each-domain, if: $to = iu }
      - { use: updates-each-domain, with: { ordered: false }, if: $to != iu }

  - id: gprs-alone
    purpose: From $from mode to $to mode an MS that uses GPRS alone makes a normal update, in mode C even into mode I
    covers: 4.7.1.6/gprs-alone
    applies: [gprs, a-gb, iu]
    table:
      - { id: iu-to-a-gb, from: iu, to: a-gb }
      - { id: a-gb-to-iu, from: a-gb, to: iu }
    preamble:
      - cell: { mode: $from }
      - use: attached
      - { do: disable-cs, if: not mode-c }
      - use: settle
    steps:
      - { cell: { rai: $pixit.next-la, mode: $to, nmo: 1 }, if: mode-c }
      - { cell: { rai: $pixit.next-la, mode: $to }, if: not mode-c }
      - use: expect-update

  - id: cs-alone
    purpose: From Iu mode to A/Gb mode an MS that uses the CS domain alone makes a normal location update, even into mode I
    covers: 4.7.1.6/cs-alone
    applies: [cs, a-gb, iu]
    preamble:
      - cell: { mode: iu }
      - use: cs-only
    steps:
      - cell: { rai: $pixit.next-la, mode: a-gb, nmo: 1 }
      - { expect: LOCATION UPDATING REQUEST, with: *normal, within: $pixit.registration-time }
