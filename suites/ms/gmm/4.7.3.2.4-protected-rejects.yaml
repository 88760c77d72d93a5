# Cause 25 in a CSG cell, a protected cause 22, for the combined attach.
version: 1
role: ms
clause: 4.7.3.2.4
applies: [gprs, mode-ab]

cases:
  - id: cause-25
    purpose: After cause 25 the MS leaves the cell for an ordinary one of the same area, and keeps off the group
    covers: [4.7.3.2.4/csg-left, 4.7.3.2.4/csg-removed]
    applies: &csg [csg, iu, version >= 9.2.0]
    preamble: &requested
      - { use: attached-in-csg-cell, with: { combined: true } }
      - { use: next-attach, with: { combined: true } }
    steps:
      - &cause-25 { use: protected-attach-reject, with: { cause: 25 } }
      - { use: keeps-off-area, with: { area: $cell.rai }, checks: csg-left }
      - &ordinary-cell { cell: { csg-id: absent, id: $pixit.next-cell-id } }
      - handlers: [any-location-update]
        checks: csg-left
        steps:
          - { use: attaches-here, with: { combined: true } }
          - { use: accept-attach, with: { ptmsi: c0000002, combined: true } }
          - use: settle
      - cell: { rai: $pixit.third-ra, csg-id: 7 }
      - { use: stays-away, checks: csg-removed }

  # Nothing that the MS sends tells GU3 from GU2.
  - id: cause-25-status
    purpose: After cause 25 the GPRS update status is GU3
    covers: 4.7.3.2.4/csg-status
    applies: *csg
    preamble: *requested
    steps:
      - *cause-25
      - { get: { gprs-update-status: GU3 }, within: $pixit.response-time }

  - id: cause-25-resets-counter
    purpose: After four failures and cause 25 the MS is detached and has five attempts again
    covers: 4.7.3.2.4/csg-status
    applies: *csg
    handlers: [any-location-update]
    preamble:
      - { use: attached-in-csg-cell, with: { combined: true } }
      - { use: next-attach, with: { combined: true } }
      - use: refuse-attach-four-times
    steps:
      - *cause-25
      - *ordinary-cell
      - { use: attaches-here, with: { combined: true } }
      - use: refuse-attach-four-times
      - { use: counts-attempts, with: { reject: ATTACH REJECT } }

  - id: cause-25-t3340
    purpose: After cause 25 the MS gives the connection up at T3340
    covers: 4.7.3.2.4/csg-t3340
    applies: *csg
    preamble: *requested
    steps:
      - send: RRC SECURITY MODE
      - { send: ATTACH REJECT, with: { cause: 25 } }
      - { silence: $pixit.t3340 - 2s, of: PS ABORT }
      - { expect: PS ABORT, within: 4s }

  - id: cause-25-cs-status
    purpose: After cause 25 an MS that is IMSI attached has the update status U3
    covers: 4.7.3.2.4/csg-cs-status
    # Up to Release 12 only the reject of a routing area update sets U3 at this cause.
    applies: [csg, iu, mode-ab, version >= 13.13.0]
    preamble:
      - { use: attached-in-csg-cell, with: { combined: true } }
      - { use: next-attach, with: { combined: true } }
      - get: { update-status: U1 }
    steps:
      - *cause-25
      - { get: { update-status: U3 }, within: $pixit.response-time }

  - id: protected-back-off
    purpose: After a protected cause 22 the MS waits for just the T3346 that it was given
    covers: 4.7.3.2.4/protected-back-off
    applies: [back-off, iu]
    handlers: [any-location-update]
    preamble:
      - cell: { mode: iu }
      - { use: attach-under-way, with: { combined: true } }
    steps:
      - { use: protected-attach-reject, with: { cause: 22, t3346: 1min } }
      - { expect: ATTACH REQUEST, after: 1min, since: rejected }

  - id: protected-long-back-off
    purpose: A protected T3346 is obeyed too when it is longer than any random one
    covers: 4.7.3.2.4/protected-back-off
    applies: [back-off, iu]
    needs: advance
    handlers: [any-location-update]
    preamble:
      - cell: { mode: iu }
      - { use: attach-under-way, with: { combined: true } }
    steps:
      - { use: protected-attach-reject, with: { cause: 22, t3346: 1h } }
      - { expect: ATTACH REQUEST, after: 1h, since: rejected }

  - id: keeps-equivalents-when-protected
    purpose: After a protected cause $cause the MS still has its list of equivalent PLMNs
    covers: 4.7.3.2.4/equivalent-plmns
    applies: [eplmn, iu]
    handlers: [location-update-with-equivalents]
    table:
      - { id: cause-7, cause: 7, t3346: absent, group: absent, applies: version >= 16.2.0 }
      - { id: cause-22, cause: 22, t3346: 20min, group: absent, applies: [back-off, version >= 11.17.0] }
      - { id: cause-25, cause: 25, t3346: absent, group: 7, applies: [csg, version >= 11.17.0] }
    preamble:
      - { preset: { allowed-csgs: [7] }, if: $group }
      - cell: { mode: iu, csg-id: $group }
      - { use: attached, with: { combined: true, fields: { equivalent-plmns: [$pixit.plmn-b.plmn] } } }
      - { use: next-attach, with: { combined: true } }
      - &has-list { get: { equivalent-plmns: { superset: [$pixit.plmn-b.plmn] } } }
    steps:
      - { use: protected-attach-reject, with: { cause: $cause, t3346: $t3346 } }
      - silence: $pixit.quiet-time
      - *has-list

  - id: unprotected-cause-25-in-csg-cell
    purpose: In a CSG cell too the MS discards an unprotected cause 25, and takes the accept that follows
    covers: 4.7.3.2.4/discards-cause-25
    applies: [csg, iu, version >= 12.2.0]
    preamble: *requested
    steps:
      - send: RRC UNPROTECTED
      - { send: ATTACH REJECT, with: { cause: 25 } }
      - send: RRC SECURITY MODE
      - { send: ATTACH ACCEPT, with: { result: combined, allocated-ptmsi: c0000002 } }
      - expect: ATTACH COMPLETE

  - id: unprotected-cause-25-in-iu
    purpose: In an ordinary cell in Iu mode the MS discards an unprotected cause 25, and takes the accept that follows
    covers: 4.7.3.2.4/discards-cause-25
    applies: [iu, version >= 12.2.0]
    preamble:
      - cell: { mode: iu }
      - { use: attach-under-way, with: { combined: true } }
    steps:
      - send: RRC UNPROTECTED
      - { send: ATTACH REJECT, with: { cause: 25 } }
      - send: RRC SECURITY MODE
      - { send: ATTACH ACCEPT, with: { result: combined, allocated-ptmsi: c0000002 } }
      - expect: ATTACH COMPLETE
