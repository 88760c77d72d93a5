# Cause 25 in a CSG cell, a protected cause 22, for the combined update.
version: 1
role: ms
clause: 4.7.5.2.4
applies: [gprs, mode-ab]

cases:
  - id: cause-25
    purpose: After cause 25 the MS leaves the cell for an ordinary one of the same area, and keeps off the group
    covers: [4.7.5.2.4/csg-left, 4.7.5.2.4/csg-removed]
    applies: &csg [csg, iu, version >= 9.2.0]
    preamble: &requested
      - { use: attached-in-csg-cell, with: { combined: true } }
      - { use: move, with: { combined: true, to: $pixit.next-ra } }
    steps:
      - &cause-25 { use: protected-update-reject, with: { cause: 25 } }
      - { use: keeps-off-area, with: { area: $cell.rai }, checks: csg-left }
      - &ordinary-cell { cell: { csg-id: absent, id: $pixit.next-cell-id } }
      - handlers: [any-location-update]
        checks: csg-left
        steps:
          - { use: expect-update, with: { combined: true } }
          - { use: accept-update, with: { ptmsi: c0000002, combined: true } }
          - use: settle
      - cell: { rai: $pixit.third-ra, csg-id: 7 }
      - { use: stays-away, checks: csg-removed }

  - id: cause-25-leaves-other-groups
    purpose: After cause 25 the MS updates in a cell of another group on its Allowed CSG list
    covers: 4.7.5.2.4/csg-removed
    applies: *csg
    handlers: [any-location-update]
    preamble:
      - preset: { allowed-csgs: [7, 8] }
      - cell: { mode: iu, csg-id: 7 }
      - { use: update-requested, with: { combined: true } }
    steps:
      - *cause-25
      - cell: { rai: $pixit.third-ra, csg-id: 8, id: $pixit.next-cell-id }
      - { expect: ROUTING AREA UPDATE REQUEST, within: $pixit.registration-time }

  # Nothing that the MS sends tells GU3 from GU2.
  - id: cause-25-status
    purpose: After cause 25 the GPRS update status is GU3
    covers: 4.7.5.2.4/csg-status
    applies: *csg
    preamble: *requested
    steps:
      - *cause-25
      - { get: { gprs-update-status: GU3 }, within: $pixit.response-time }

  - id: cause-25-resets-counter
    purpose: After four failures and cause 25 the MS is still attached, and has five attempts again
    covers: 4.7.5.2.4/csg-status
    applies: *csg
    handlers: [any-location-update]
    preamble:
      - { use: attached-in-csg-cell, with: { combined: true } }
      - { use: move, with: { combined: true, to: $pixit.next-ra } }
      - use: refuse-update-four-times
    steps:
      - *cause-25
      - *ordinary-cell
      - { use: expect-update, with: { combined: true } }
      - use: refuse-update-four-times
      - { use: counts-attempts, with: { reject: ROUTING AREA UPDATE REJECT } }

  - id: cause-25-t3340
    purpose: After cause 25 the MS gives the connection up at T3340
    covers: 4.7.5.2.4/csg-t3340
    applies: *csg
    preamble: *requested
    steps:
      - send: RRC SECURITY MODE
      - { send: ROUTING AREA UPDATE REJECT, with: { cause: 25 } }
      - { silence: $pixit.t3340 - 2s, of: PS ABORT }
      - { expect: PS ABORT, within: 4s }

  - id: cause-25-cs-status
    purpose: After cause 25 an MS that is IMSI attached has the update status U3
    covers: 4.7.5.2.4/csg-cs-status
    applies: [csg, iu, mode-ab, version >= 9.2.0]
    preamble:
      - { use: attached-in-csg-cell, with: { combined: true } }
      - { use: move, with: { combined: true, to: $pixit.next-ra } }
      - get: { update-status: U1 }
    steps:
      - *cause-25
      - { get: { update-status: U3 }, within: $pixit.response-time }

  - id: protected-back-off
    purpose: After a protected cause 22 the MS waits for just the T3346 that it was given
    covers: 4.7.5.2.4/protected-back-off
    applies: [back-off, iu]
    handlers: [any-location-update]
    preamble:
      - cell: { mode: iu }
      - { use: update-requested, with: { combined: true } }
    steps:
      - { use: protected-update-reject, with: { cause: 22, t3346: 1min } }
      - { expect: ROUTING AREA UPDATE REQUEST, after: 1min, since: rejected }

  - id: protected-back-off-longer
    purpose: Another T3346 in a protected cause 22 brings another wait
    covers: 4.7.5.2.4/protected-back-off
    applies: [back-off, iu]
    handlers: [any-location-update]
    preamble:
      - cell: { mode: iu }
      - { use: update-requested, with: { combined: true } }
    steps:
      - { use: protected-update-reject, with: { cause: 22, t3346: 3min } }
      - { expect: ROUTING AREA UPDATE REQUEST, after: 3min, since: rejected }

  - id: back-off-replaced
    purpose: A second cause 22, to a request for an emergency bearer, replaces the T3346 that is running
    covers: 4.7.5.2.4/back-off-replaced
    applies: [iu, emergency-attach, version >= 13.2.0]
    handlers: [any-location-update]
    preamble:
      - cell: { mode: iu }
      - { use: update-requested, with: { combined: true } }
      - { use: protected-update-reject, with: { cause: 22, t3346: 20min } }
      - silence: $pixit.quiet-time
      - use: update-for-emergency
    steps:
      - { use: protected-update-reject, with: { cause: 22, t3346: 1min } }
      - handlers:
          - expect: ATTACH REQUEST
            then: [{ inconc: "the MS tries an emergency attach next, which hides its T3346" }]
        steps:
          - { expect: ROUTING AREA UPDATE REQUEST, after: 1min, since: rejected }

  - id: back-off-replaced-when-connected
    purpose: Cause 22 to an update on a standing connection replaces the running T3346 with a $which one
    covers: 4.7.5.2.4/back-off-replaced
    applies: [back-off, iu, version >= 10.16.0]
    handlers: [any-location-update]
    table:
      - { id: shorter, which: shorter, first: 20min, second: 1min }
      - { id: longer, which: longer, first: 1min, second: 3min }
    preamble:
      - { use: updates-for-drx-in-iu, with: { combined: true } }
      - use: next-service-request
      - send: RRC SECURITY MODE
      - { expect: ACTIVATE PDP CONTEXT REQUEST, capture: { ti: ti, nsapi: nsapi } }
      - { send: ACTIVATE PDP CONTEXT ACCEPT, with: { ti: $ti } }
      - use: data-service-requested
      - { send: SERVICE REJECT, with: { cause: 22, t3346: $first } }
      - { do: change-drx, with: { split-pg-cycle-code: $first-cycle } }
      - { use: expect-update, with: { combined: true } }
    steps:
      - { use: update-rejected, with: { cause: 22, t3346: $second } }
      - { expect: ROUTING AREA UPDATE REQUEST, after: $second, since: rejected }

  - id: back-off-replaced-by-longer
    purpose: When a second cause 22 gives a longer T3346, the MS does not update at the end of the first
    covers: 4.7.5.2.4/back-off-replaced
    applies: [iu, emergency-attach, version >= 13.2.0]
    handlers: [any-location-update]
    preamble:
      - cell: { mode: iu }
      - { use: update-requested, with: { combined: true } }
      - { use: protected-update-reject, with: { cause: 22, t3346: 1min } }
      - silence: $pixit.quiet-time
      - use: update-for-emergency
    steps:
      - { use: protected-update-reject, with: { cause: 22, t3346: 3min } }
      - handlers:
          - expect: ATTACH REQUEST
            then: [{ inconc: "the MS tries an emergency attach next, which hides its T3346" }]
        steps:
          - { expect: ROUTING AREA UPDATE REQUEST, after: 3min, since: rejected }

  - id: unprotected-cause-25-in-csg-cell
    purpose: In a CSG cell too, the MS discards a cause 25 that has no integrity protection, and takes the accept that follows
    covers: 4.7.5.2.4/discards-cause-25
    applies: [csg, iu, version >= 12.2.0]
    preamble: *requested
    steps:
      - send: RRC UNPROTECTED
      - { send: ROUTING AREA UPDATE REJECT, with: { cause: 25 } }
      - send: RRC SECURITY MODE
      - { send: ROUTING AREA UPDATE ACCEPT, with: { result: combined, allocated-ptmsi: c0000002 } }
      - expect: ROUTING AREA UPDATE COMPLETE

  - id: unprotected-cause-25-in-iu
    purpose: In an ordinary cell in Iu mode the MS discards an unprotected cause 25, and takes the accept that follows
    covers: 4.7.5.2.4/discards-cause-25
    applies: [iu, version >= 12.2.0]
    preamble:
      - cell: { mode: iu }
      - { use: update-requested, with: { combined: true } }
    steps:
      - send: RRC UNPROTECTED
      - { send: ROUTING AREA UPDATE REJECT, with: { cause: 25 } }
      - send: RRC SECURITY MODE
      - { send: ROUTING AREA UPDATE ACCEPT, with: { result: combined, allocated-ptmsi: c0000002 } }
      - expect: ROUTING AREA UPDATE COMPLETE
