# The READY timer shows in two ways: T3312 starts when it ends, and a new cell brings a cell update while it runs.
# Most values come in the accept of an update, when an MS has finished whatever it starts after an attach.
version: 1
role: ms
clause: 4.7.2.1
applies: [gprs, a-gb]

reusable:
  both-timers-have-run:
    about: The READY timer and T3312 have each run with the value of the PIXIT, and the MS has sent its periodic request.
    steps:
      - use: update-requested
      - { use: update-accepted-with-timers, with: { ready: $pixit.t3314 } }
      - { expect: ROUTING AREA UPDATE REQUEST, after: $pixit.t3314 + $pixit.t3312, since: idle }

  cell-update-comes:
    about: Moves the MS to this cell of its routing area, and waits for a cell update of either kind.
    params: { id: required }
    steps:
      - cell: { id: $id }
      - alt:
          - expect: LLC NULL
          - expect: LLC CELL UPDATE
        within: $pixit.registration-time

handlers:
  no-cell-update: { expect: LLC CELL UPDATE, about: Fails an MS that makes a cell update., then: [{ fail: the MS makes a cell update }] }
  no-null-frame: { expect: LLC NULL, about: The same for the LLC NULL frame., then: [{ fail: the MS makes a cell update }] }

cases:
  - id: value-of-update
    purpose: The READY timer runs with the value of the ROUTING AREA UPDATE ACCEPT, here $what
    covers: 4.7.2.1/negotiated-value
    table:
      - { id: long, what: a long one, ready: $pixit.t3314, formerly: 4.7.2/periodic-update-after-ready }
      - { id: short, what: a short one, ready: 20s }
      - { id: zero, what: zero, ready: 0s }
    preamble:
      - use: update-requested
    steps:
      - { use: update-accepted-with-timers, with: { ready: $ready } }
      - { expect: ROUTING AREA UPDATE REQUEST, after: $ready + $pixit.t3312, since: idle }

  - id: value-of-attach
    purpose: The READY timer runs with the value of the ATTACH ACCEPT, here $ready
    covers: 4.7.2.1/negotiated-value
    table:
      - { ready: 20s }
      - { id: zero, ready: 0s }
    preamble:
      - use: attach-requested
    steps:
      - { use: accept-attach, with: { ptmsi: c0000001, fields: { t3312: $pixit.t3312, ready-timer: $ready } } }
      - { expect: ROUTING AREA UPDATE REQUEST, after: $ready + $pixit.t3312 }

  - id: no-value-in-accept
    purpose: With no value in the accept, the MS uses what it proposed or else the default, and not the last value
    covers: 4.7.2.1/value-not-given
    # The rules of the READY timer were changed in 3.4.0.
    applies: version >= 3.4.0
    preamble:
      - { use: attached, with: { fields: { t3312: $pixit.t3312, ready-timer: 2s } } }
      - expect: ROUTING AREA UPDATE REQUEST
        capture: { proposed: ready-timer }
        within: 2 * $pixit.t3312 + $pixit.response-time
    steps:
      - use: update-accepted-with-timers
      - if: $proposed = deactivated
        then:
          - silence: { past: $pixit.default-t3314 + $pixit.t3312 }
          - use: still-alive
        else:
          - { expect: ROUTING AREA UPDATE REQUEST, after: $proposed + $pixit.t3312, since: idle, if: $proposed }
          - { expect: ROUTING AREA UPDATE REQUEST, after: $pixit.default-t3314 + $pixit.t3312, since: idle, if: not $proposed }

  - id: no-value-in-bare-accept
    purpose: The last value ends too with an accept that has no optional element at all
    covers: 4.7.2.1/value-not-given
    applies: version >= 3.4.0
    preamble:
      - { use: attached, with: { fields: { t3312: 10s, ready-timer: 2s } } }
      - { expect: ROUTING AREA UPDATE REQUEST, capture: { proposed: ready-timer }, within: $pixit.default-t3314 + 20s }
      - { inconc: "the MS has asked for no end to the READY timer, so T3312 never starts", if: $proposed = deactivated }
    steps:
      - { send: ROUTING AREA UPDATE ACCEPT, with: { t3312: 10s } }
      - start: accepted
      - { expect: ROUTING AREA UPDATE COMPLETE, optional: true, then: [{ start: accepted }] }
      - { expect: ROUTING AREA UPDATE REQUEST, after: $proposed + 10s, since: accepted, if: $proposed }
      - { expect: ROUTING AREA UPDATE REQUEST, after: $pixit.default-t3314 + 10s, since: accepted, if: not $proposed }

  - id: forced-to-standby
    formerly: 4.7.2/periodic-update-forced-to-standby
    purpose: Force to standby stops the READY timer, so T3312 runs from the accept
    covers: 4.7.2.1/force-to-standby
    preamble:
      - use: both-timers-have-run
    steps:
      # With no P-TMSI there is no COMPLETE, whose frame could start the READY timer again.
      - send: ROUTING AREA UPDATE ACCEPT
        with: { force-to-standby: true, t3312: $pixit.t3312, ready-timer: $pixit.t3314 }
      - start: accepted
      - expect: ROUTING AREA UPDATE COMPLETE
        optional: true
        then: [{ inconc: a COMPLETE that was not due has started the READY timer again }]
      - { expect: ROUTING AREA UPDATE REQUEST, after: $pixit.t3312, since: accepted }

  - id: force-taken-back
    purpose: Of two force to standby elements in one update, the last one counts
    covers: 4.7.2.1/force-to-standby
    preamble:
      - use: both-timers-have-run
      - { send: GMM IDENTITY REQUEST, with: { identity-type: imsi, force-to-standby: true } }
      - expect: GMM IDENTITY RESPONSE
    steps:
      - { use: update-accepted-with-timers, with: { ready: $pixit.t3314, fields: { force-to-standby: false } } }
      - { expect: ROUTING AREA UPDATE REQUEST, after: $pixit.t3314 + $pixit.t3312, since: idle }

  - id: deactivated
    purpose: With the READY timer deactivated T3312 never starts, $how
    covers: 4.7.2.1/deactivated
    table:
      - { id: plain, how: however long the MS waits, force: false, formerly: 4.7.2/no-periodic-update-while-ready }
      - { id: and-forced, how: even if the accept forces to standby, force: true }
    preamble:
      - use: early-periodic-update-requested
    steps:
      - { use: update-accepted-with-timers, with: { ready: deactivated, fields: { force-to-standby: $force } } }
      - silence: { past: $pixit.t3314 + $pixit.t3312 }
      - use: still-alive

  - id: deactivated-forced-later
    purpose: A later force to standby does not stop a deactivated READY timer
    covers: 4.7.2.1/deactivated
    preamble:
      - use: periodic-update-requested
      - { use: update-accepted-with-timers, with: { ready: deactivated } }
    steps:
      - setup:
          - { send: GMM IDENTITY REQUEST, with: { identity-type: imsi, force-to-standby: true } }
          - expect: GMM IDENTITY RESPONSE
      - silence: 2 * $pixit.t3314 + 2 * $pixit.t3312
      - use: still-alive

  - id: restarted-by-message
    purpose: A message from the MS starts the READY timer again
    covers: 4.7.2.1/started-by-frame
    preamble:
      - use: both-timers-have-run
      - { use: update-accepted-with-timers, with: { ready: $pixit.t3314 } }
      - silence: 0.5 * $pixit.t3314
      - use: still-alive
    steps:
      - { expect: ROUTING AREA UPDATE REQUEST, after: $pixit.t3314 + $pixit.t3312 }

  - id: not-restarted-by-null-frame
    purpose: The LLC NULL frame does not start the READY timer again
    covers: 4.7.2.1/started-by-frame
    applies: cell-notification
    preamble:
      - use: update-requested
      - { use: update-accepted-with-timers, with: { ready: $pixit.t3314, fields: { cell-notification: true } } }
      - silence: 0.35 * $pixit.t3314
      - cell: { id: $pixit.next-cell-id }
      - { expect: LLC NULL, within: $pixit.registration-time }
    steps:
      - { expect: ROUTING AREA UPDATE REQUEST, after: $pixit.t3314 + $pixit.t3312, since: idle }

  - id: initial-cell-update
    purpose: A new READY timer in an accept that needs no COMPLETE brings a frame, and not the LLC NULL frame
    covers: 4.7.2.1/initial-cell-update
    applies: release >= 99
    table:
      - { notification: true }
      - { id: without-notification, notification: absent }
    preamble:
      - use: update-requested
    steps:
      - { send: ROUTING AREA UPDATE ACCEPT, with: { ready-timer: 3min, cell-notification: $notification } }
      - alt:
          - expect: LLC CELL UPDATE
          - expect: LLC NULL
            then: [{ fail: the initial cell update is the LLC NULL frame }]
          - expect: ROUTING AREA UPDATE COMPLETE
            then: [{ inconc: a COMPLETE that was not due has served as the frame }]

  - id: cell-update-while-ready
    formerly: 4.7.2/cell-update-while-ready
    purpose: While the READY timer runs, each new cell brings a cell update
    covers: 4.7.2.1/cell-update
    preamble:
      - use: update-requested
      - { use: accept-update, with: { ptmsi: c0000002, fields: { ready-timer: 3min } } }
    steps:
      - { use: cell-update-comes, with: { id: $pixit.next-cell-id } }
      - { use: cell-update-comes, with: { id: $pixit.cell-id } }
      - use: still-alive

  - id: cell-update-while-deactivated
    purpose: With the READY timer deactivated, a new cell brings a cell update even after a long silence
    covers: 4.7.2.1/cell-update
    preamble:
      - use: update-requested
      - { use: accept-update, with: { ptmsi: c0000002, fields: { ready-timer: deactivated } } }
      - silence: 2 * $pixit.default-t3314
    steps:
      - { use: cell-update-comes, with: { id: $pixit.next-cell-id } }
      - use: still-alive

  - id: no-cell-update-in-standby
    formerly: 4.7.2/no-cell-update-in-standby
    purpose: Once the READY timer has expired, a new cell brings no cell update, and a new routing area still an update
    covers: 4.7.2.1/no-cell-update-in-standby
    preamble:
      - use: update-requested
      - { use: accept-update, with: { ptmsi: c0000002, fields: { ready-timer: $pixit.t3314 } } }
      - { use: cell-update-comes, with: { id: $pixit.next-cell-id } }
      - silence: { past: $pixit.t3314 }
    steps:
      - cell: { id: $pixit.cell-id }
      - { silence: $pixit.registration-time, of: [LLC NULL, LLC CELL UPDATE] }
      - { use: move, with: { to: $pixit.third-ra } }

  - id: no-value-in-attach-accept
    purpose: With no value in the ATTACH ACCEPT, the MS uses what it proposed or else the default
    covers: 4.7.2.1/value-not-given
    # The rules of the READY timer were changed in 3.4.0.
    applies: version >= 3.4.0
    preamble:
      - { use: attached, with: { fields: { ready-timer: 2s } } }
      - use: attach-again
      - { expect: ATTACH REQUEST, capture: { proposed: ready-timer }, within: $pixit.registration-time }
    steps:
      - { use: accept-attach, with: { ptmsi: c0000002, fields: { t3312: $pixit.t3312 } } }
      - if: $proposed = deactivated
        then:
          - silence: { past: $pixit.default-t3314 + $pixit.t3312 }
          - use: still-alive
        else:
          - { expect: ROUTING AREA UPDATE REQUEST, after: $proposed + $pixit.t3312, if: $proposed }
          - { expect: ROUTING AREA UPDATE REQUEST, after: $pixit.default-t3314 + $pixit.t3312, if: not $proposed }

  - id: forced-by-attach-accept
    purpose: Force to standby in the ATTACH ACCEPT stops the READY timer too
    covers: 4.7.2.1/force-to-standby
    preamble:
      - use: both-timers-have-run
      - { use: accept-update, with: { ptmsi: c0000002 } }
      - { use: next-attach, with: { fields: { identity: { ptmsi: c0000002 } } } }
    steps:
      - { send: ATTACH ACCEPT, with: { force-to-standby: true, t3312: $pixit.t3312, ready-timer: $pixit.t3314 } }
      - start: accepted
      - expect: ATTACH COMPLETE
        optional: true
        then: [{ inconc: a COMPLETE that was not due has started the READY timer again }]
      - { expect: ROUTING AREA UPDATE REQUEST, after: $pixit.t3312, since: accepted }

  - id: initial-cell-update-after-attach
    purpose: A new READY timer in an ATTACH ACCEPT that needs no COMPLETE brings a frame, and not the LLC NULL frame
    covers: 4.7.2.1/initial-cell-update
    applies: release >= 99
    preamble:
      - { use: attach-requested, with: { ptmsi: c0000001 } }
    steps:
      - { send: ATTACH ACCEPT, with: { ready-timer: 3min, cell-notification: true } }
      - alt:
          - expect: LLC CELL UPDATE
          - expect: LLC NULL
            then: [{ fail: the initial cell update is the LLC NULL frame }]
          - expect: ATTACH COMPLETE
            then: [{ inconc: a COMPLETE that was not due has served as the frame }]

  - id: new-area-while-deactivated
    purpose: With the READY timer deactivated, a new routing area brings an update and no cell update
    covers: 4.7.2.1/cell-update
    preamble:
      - { use: attached, with: { fields: { ready-timer: deactivated } } }
    steps:
      - use: update-is-first-in-new-area

  - id: deactivated-by-attach
    purpose: With the READY timer deactivated by an ATTACH ACCEPT, T3312 never starts, even if that accept forces to standby
    covers: 4.7.2.1/deactivated
    preamble:
      - { use: attached, with: { fields: { t3312: 10s, ready-timer: 2s } } }
      - use: expect-periodic-update
      - { use: accept-update, with: { ptmsi: c0000002 } }
      - use: next-attach
    steps:
      - { use: accept-attach, with: { ptmsi: c0000003, fields: { t3312: 10s, ready-timer: deactivated, force-to-standby: true } } }
      - silence: { past: $pixit.default-t3314 + 10s }
      - use: still-alive

  - id: stays-at-zero
    purpose: With a READY timer that is zero already, T3312 starts again at each update
    covers: 4.7.2.1/negotiated-value
    preamble:
      - { use: attached, with: { fields: &zero { t3312: 30s, ready-timer: 0s } } }
      - use: expect-periodic-update
    steps:
      - { send: ROUTING AREA UPDATE ACCEPT, with: *zero }
      - start: accepted
      # A COMPLETE that was not due fails the cases on the accept, and not this one.
      - { expect: ROUTING AREA UPDATE COMPLETE, optional: true }
      - { expect: ROUTING AREA UPDATE REQUEST, after: 30s, since: accepted }

  - id: forced-by-detach-accept
    purpose: Force to standby in the accept of a detach of the CS domain alone ends the cell updates
    covers: 4.7.2.1/force-to-standby
    applies: mode-ab
    preamble:
      - { use: attached, with: { combined: true, fields: { ready-timer: 3min } } }
      - { use: cell-update-comes, with: { id: $pixit.next-cell-id } }
      - do: disable-cs
      - { expect: DETACH REQUEST, with: { detach-type: imsi } }
    steps:
      - { send: DETACH ACCEPT, with: { force-to-standby: true } }
      - cell: { id: $pixit.cell-id }
      - { silence: $pixit.registration-time, of: [LLC NULL, LLC CELL UPDATE] }
      - use: still-alive

  - id: forced-by-update-reject
    purpose: Force to standby in the reject of an update ends the cell updates, though an earlier message of it did not force
    covers: 4.7.2.1/force-to-standby
    preamble:
      - { use: attached, with: { fields: { t3312: 10s, ready-timer: 40s } } }
      - { use: cell-update-comes, with: { id: $pixit.next-cell-id } }
      - use: expect-periodic-update
      - use: still-alive
    steps:
      - { send: ROUTING AREA UPDATE REJECT, with: { cause: network-failure, force-to-standby: true } }
      - handlers: [no-cell-update, no-null-frame]
        steps:
          - cell: { id: $pixit.cell-id }
          - { expect: ROUTING AREA UPDATE REQUEST, within: $pixit.t3311 + $pixit.registration-time }
