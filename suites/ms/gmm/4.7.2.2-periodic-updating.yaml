# T3312 and the periodic update. The READY timer is 2s unless a row says otherwise, and plays no part in Iu mode.
version: 1
role: ms
clause: 4.7.2.2
applies: gprs

cases:
  - id: value-of-update
    purpose: In A/Gb mode T3312 runs from the end of the READY timer with the value of the last accept, given in $unit
    covers: 4.7.2.2/t3312
    applies: a-gb
    table:
      - { id: seconds, unit: steps of two seconds, value: 40s, time: 40s }
      - { id: minutes, unit: minutes, value: 2min, time: 2min, formerly: 4.7.2/periodic-update-after-ready }
      - { id: decihours, unit: tenths of an hour, value: { raw: 41 }, time: 6min }
      - { id: unassigned-unit, unit: an unassigned unit that stands for minutes, value: { raw: 62 }, time: 2min }
    preamble:
      - use: update-requested
    steps:
      - { use: update-accepted-with-timers, with: { t3312: $value, ready: 2s } }
      - { expect: ROUTING AREA UPDATE REQUEST, after: 2s + $time, since: idle }

  - id: value-of-attach
    purpose: T3312 runs with the value of the ATTACH ACCEPT
    covers: 4.7.2.2/t3312
    preamble:
      - use: attach-requested
    steps:
      - { use: accept-attach, with: { ptmsi: c0000001, fields: { t3312: 3min, ready-timer: 2s }, release: false } }
      - use: goes-idle
      - { expect: ROUTING AREA UPDATE REQUEST, after: 3min + 2s, if: $cell.mode != iu }
      - { expect: ROUTING AREA UPDATE REQUEST, after: 3min, if: $cell.mode = iu }

  - id: after-bare-accept
    purpose: T3312 runs after an ATTACH ACCEPT that has no optional element
    covers: 4.7.2.2/t3312
    applies: [a-gb, release >= 99]
    preamble:
      - use: attached
      - use: power-cycle
      - expect: ATTACH REQUEST
        with: { identity: { ptmsi: any } }
        capture: { proposed: ready-timer }
        within: $pixit.registration-time
    steps:
      - { use: accept-attach, with: { fields: { t3312: $pixit.t3312 } } }
      - use: periodic-update-after-proposed-ready

  - id: from-release
    formerly: 4.7.2/periodic-update-iu
    purpose: In Iu mode T3312 runs from the release of the connection
    covers: 4.7.2.2/t3312
    applies: iu
    preamble:
      - cell: { mode: iu }
      - use: update-requested
    steps:
      # An MS that is told to follow on leaves the connection to the network.
      - use: accept-update
        with: { ptmsi: c0000002, fields: { t3312: 40s, follow-on-proceed: true }, release: false }
      - silence: 8s
      - send: RRC RELEASE
      - { expect: ROUTING AREA UPDATE REQUEST, after: 40s }

  - id: again-without-complete
    purpose: After a periodic update whose accept needs no COMPLETE, T3312 runs again
    covers: 4.7.2.2/t3312
    preamble:
      - use: periodic-update-requested
    steps:
      - { use: accept-update, with: { fields: { t3312: $pixit.t3312, ready-timer: 2s } } }
      - use: expect-periodic-update

  - id: restarted-by-ready
    purpose: In A/Gb mode a message from the MS stops T3312, which runs its whole time after a READY timer of $what
    covers: 4.7.2.2/t3312-reset
    applies: a-gb
    table:
      - { ready: 2s, what: two seconds }
      # A T3312 that was not stopped would expire while this READY timer runs.
      - { id: long, ready: $pixit.t3312, what: the same length }
    preamble:
      - use: periodic-update-requested
      - { use: update-accepted-with-timers, with: { ready: $ready } }
      - silence: $ready + 0.5 * $pixit.t3312
      - use: still-alive
    steps:
      - { expect: ROUTING AREA UPDATE REQUEST, after: $ready + $pixit.t3312 }

  - id: restarted-by-data
    purpose: In A/Gb mode user data from the MS stops T3312 too, which then runs its whole time
    covers: 4.7.2.2/t3312-reset
    applies: a-gb
    preamble:
      - { use: attached-and-idle, with: { fields: { t3312: $pixit.t3312 } } }
      - use: context-active
      - silence: 0.5 * $pixit.t3312
      - use: user-data-goes-out
    steps:
      - { expect: ROUTING AREA UPDATE REQUEST, after: 2s + $pixit.t3312 }

  - id: restarted-by-connection
    purpose: In Iu mode a new connection stops T3312, which later runs its whole time
    covers: 4.7.2.2/t3312-reset
    applies: iu
    preamble:
      - cell: { mode: iu }
      - use: periodic-update-requested
      - use: update-accepted-with-timers
      - silence: 0.5 * $pixit.t3312
      - use: context-active
    steps:
      - send: RRC RELEASE
      - { expect: ROUTING AREA UPDATE REQUEST, after: $pixit.t3312 }

  - id: no-periodic-update
    purpose: With T3312 $what there is no periodic update
    covers: $requirement
    table:
      - id: deactivated
        what: deactivated
        value: deactivated
        requirement: 4.7.2.2/deactivated
        outlasts: $pixit.t3314 + $pixit.t3312
        formerly: 4.7.2/no-periodic-update-without-t3312
      # The count beside the unit "deactivated" means nothing. This row also waits out the default for the one above.
      - id: deactivated-with-count
        what: deactivated and a count of one
        value: { raw: e1 }
        requirement: 4.7.2.2/deactivated
        outlasts: 54min + $pixit.t3312
      - { id: zero, what: set to zero, value: 0s, requirement: 4.7.2.2/zero, outlasts: 54min + $pixit.t3312, applies: version >= 6.7.0 }
    preamble:
      - use: early-periodic-update-requested
    steps:
      - { use: update-accepted-with-timers, with: { t3312: $value, ready: 2s } }
      # An MS that overlooks the value runs the last one, or the default of 54 minutes.
      - silence: { past: $outlasts }
      - use: still-alive

  - id: expiry-in-call
    purpose: A mode B MS whose T3312 expires during a call makes the update when the call has ended, in $where
    covers: 4.7.2.2/delayed-by-call
    applies: mode-b
    table:
      - { id: nmo-2, where: mode II a periodic one, combined: false, type: periodic }
      - { id: nmo-1, where: mode I of any type, combined: true, type: any }
      - id: nmo-1-with-imsi-attach
        where: mode I with IMSI attach
        combined: true
        type: combined-with-imsi-attach
        applies: version >= 5.5.0
    preamble:
      - { use: periodic-update-requested, with: { combined: $combined } }
      - { use: update-accepted-with-timers, with: { ready: 2s } }
      - silence: 0.25 * $pixit.t3312
      - use: in-call
    steps:
      - { silence: { past: 2s + $pixit.t3312 }, since: idle }
      - send: RR RELEASE
      - { use: expect-update-of-type, with: { type: $type } }

  - id: none-in-iu-mode
    purpose: After a protected ATTACH ACCEPT in Iu mode with a T3312 of $value there is no periodic update
    applies: iu
    table:
      - { id: deactivated, value: deactivated, covers: 4.7.2.2/deactivated }
      - { id: zero, value: 0s, covers: 4.7.2.2/zero, applies: version >= 6.7.0 }
    preamble:
      - cell: { mode: iu }
      - use: periodic-update-requested
      - { use: accept-update, with: { fields: { t3312: $pixit.t3312 } } }
      - use: next-attach
      - send: RRC SECURITY MODE
    steps:
      - { use: accept-attach, with: { ptmsi: c0000002, fields: { t3312: $value } } }
      - silence: { past: 2 * $pixit.t3312 }
      - setup: [{ use: move, with: { to: $pixit.next-ra } }]

  - id: default-not-run
    purpose: After $which with a T3312 of $value, not even the default of 54 minutes brings an update
    needs: advance
    table:
      - { id: attach-deactivated, <<: &attach { which: an ATTACH ACCEPT in A/Gb mode, mode: a-gb, request: next-attach, accept: accept-attach }, value: deactivated, covers: 4.7.2.2/deactivated, applies: a-gb }
      - { id: attach-zero, <<: *attach, value: 0s, covers: 4.7.2.2/zero, applies: a-gb and version >= 6.7.0 }
      - { id: update-deactivated, <<: &update { which: a protected ROUTING AREA UPDATE ACCEPT in Iu mode, mode: iu, request: expect-periodic-update, accept: accept-update }, value: deactivated, covers: 4.7.2.2/deactivated, applies: iu }
      - { id: update-zero, <<: *update, value: 0s, covers: 4.7.2.2/zero, applies: iu and version >= 6.7.0 }
    preamble:
      - cell: { mode: $mode }
      - use: periodic-update-requested
      - { use: update-accepted-with-timers, with: { ready: 2s } }
      - use: $request
      - { send: RRC SECURITY MODE, if: $mode = iu }
    steps:
      - { use: $accept, with: { ptmsi: c0000003, fields: { t3312: $value, ready-timer: 2s } } }
      - silence: { past: 54min + $pixit.t3312 }
      - setup: [{ use: move, with: { to: $pixit.next-ra } }]

  - id: in-mode-one
    purpose: After a combined attach too, T3312 brings an update of the periodic type
    covers: 4.7.2.2/t3312
    applies: mode-ab
    preamble:
      - { use: attach-requested, with: { combined: true } }
    steps:
      - { use: accept-attach, with: { combined: true, ptmsi: c0000001, fields: { t3312: 30s, ready-timer: 2s } } }
      - { use: expect-periodic-update, with: { fields: { update-type: periodic } } }

  - id: call-ends-without-gprs
    purpose: If that call ends in a cell without GPRS, a mode B MS updates through MM, and later asks for an IMSI attach
    covers: 4.7.2.2/delayed-by-call
    applies: [mode-b, heeds-no-gprs, version >= 5.5.0]
    preamble:
      - { use: attached, with: { combined: true, fields: { t3312: 30s, ready-timer: 2s } } }
      - use: in-call
      - cell: { no-gprs: true }
    steps:
      - silence: { past: 2s + 30s }
      - send: RR RELEASE
      - { expect: LOCATION UPDATING REQUEST, within: $pixit.registration-time }
      - use: accept-location-update
      - handlers: [any-location-update]
        steps: [{ use: settle }]
      - cell: { no-gprs: absent }
      - { use: expect-update-of-type, with: { type: combined-with-imsi-attach } }
