# Cause 25 in a CSG cell, a protected cause 22, and a reject during a call, for the normal attach.
version: 1
role: ms
clause: 4.7.3.1.4
applies: gprs

cases:
  - id: cause-25
    purpose: After cause 25 the MS leaves the cell for an ordinary one of the same area, and keeps off the group
    covers: [4.7.3.1.4/csg-left, 4.7.3.1.4/csg-removed]
    applies: &csg [csg, iu, version >= 9.2.0]
    preamble: &requested
      - use: attached-in-csg-cell
      - use: next-attach
    steps:
      - &cause-25 { use: protected-attach-reject, with: { cause: 25 } }
      - { use: keeps-off-area, with: { area: $cell.rai }, checks: csg-left }
      - &ordinary-cell { cell: { csg-id: absent, id: $pixit.next-cell-id } }
      - handlers: [any-location-update]
        checks: csg-left
        steps:
          - use: attaches-here
          - { use: accept-attach, with: { ptmsi: c0000002 } }
          - use: settle
      - cell: { rai: $pixit.third-ra, csg-id: 7 }
      - { use: stays-away, checks: csg-removed }

  # Nothing that the MS sends tells GU3 from GU2.
  - id: cause-25-status
    purpose: After cause 25 the GPRS update status is GU3
    covers: 4.7.3.1.4/csg-status
    applies: *csg
    preamble: *requested
    steps:
      - *cause-25
      - { get: { gprs-update-status: GU3 }, within: $pixit.response-time }

  - id: cause-25-resets-counter
    purpose: After four failures and cause 25 the MS is detached and has five attempts again
    covers: 4.7.3.1.4/csg-status
    applies: *csg
    handlers: [any-location-update]
    preamble:
      - use: attached-in-csg-cell
      - use: next-attach
      - use: refuse-attach-four-times
    steps:
      - *cause-25
      - *ordinary-cell
      - use: attaches-here
      - use: refuse-attach-four-times
      - { use: counts-attempts, with: { reject: ATTACH REJECT } }

  - id: cause-25-t3340
    purpose: After cause 25 the MS gives the connection up at T3340
    covers: 4.7.3.1.4/csg-t3340
    applies: *csg
    preamble: *requested
    steps:
      - send: RRC SECURITY MODE
      - { send: ATTACH REJECT, with: { cause: 25 } }
      - { silence: $pixit.t3340 - 2s, of: PS ABORT }
      - { expect: PS ABORT, within: 4s }

  - id: protected-back-off
    purpose: After a protected cause 22 the MS waits for just the T3346 that it was given
    covers: 4.7.3.1.4/protected-back-off
    applies: [back-off, iu]
    handlers: [any-location-update]
    preamble:
      - cell: { mode: iu }
      - use: attach-under-way
    steps:
      - { use: protected-attach-reject, with: { cause: 22, t3346: 1min } }
      - { expect: ATTACH REQUEST, after: 1min, since: rejected }

  - id: protected-back-off-in-seconds
    purpose: A protected T3346 of another value and unit is obeyed too
    covers: 4.7.3.1.4/protected-back-off
    applies: [back-off, iu]
    handlers: [any-location-update]
    preamble:
      - cell: { mode: iu }
      - use: attach-under-way
    steps:
      - { use: protected-attach-reject, with: { cause: 22, t3346: 40s } }
      - { expect: ATTACH REQUEST, after: 40s, since: rejected }

  - id: back-off-replaced
    purpose: A second cause 22, to a request for an emergency bearer, replaces the T3346 that is running
    covers: 4.7.3.1.4/back-off-replaced
    applies: [iu, emergency-attach, version >= 13.2.0]
    handlers: [any-location-update]
    preamble:
      - cell: { mode: iu }
      - use: attach-under-way
      - { use: protected-attach-reject, with: { cause: 22, t3346: 20min } }
      - silence: $pixit.quiet-time
      - use: asks-for-emergency-attach
    steps:
      - { use: protected-attach-reject, with: { cause: 22, t3346: 1min } }
      - alt:
          - expect: IMS FAILURE
          - expect: ATTACH REQUEST
            then: [{ inconc: "the MS tries an emergency attach next, which hides its T3346" }]
      - { expect: ATTACH REQUEST, after: 1min, since: rejected }

  - id: cs-waits-for-call
    purpose: After cause $cause the MS keeps its TMSI while the call lasts, and erases it when the call has ended
    covers: 4.7.3.1.4/cs-waits-for-call
    applies: [mode-a, regional-roaming]
    table:
      - { id: cause-11, cause: 11 }
      - { id: cause-12, cause: 12 }
      - { id: cause-13, cause: 13 }
      - { id: cause-15, cause: 15 }
    preamble:
      - use: cs-identities-seen
      - { cell: { mode: iu }, if: iu }
      - use: visitor-attached
      - use: detach-by-user
      - use: in-call
      - do: attach
      - use: expect-attach
    steps:
      - { use: attach-rejected, with: { cause: $cause } }
      - { silence: $pixit.quiet-time, of: RR ABORT }
      - { send: MM IDENTITY REQUEST, with: { identity-type: tmsi } }
      - { expect: MM IDENTITY RESPONSE, with: { identity: { tmsi: 00000001 } } }
      - use: release-cs
      - use: switched-off-after-reject
      - use: switched-on-with-no-cs-identities

  - id: keeps-equivalents-when-protected
    purpose: After a protected cause $cause the MS still has its list of equivalent PLMNs
    covers: 4.7.3.1.4/equivalent-plmns
    applies: [eplmn, iu]
    handlers: [location-update-with-equivalents]
    table:
      - { id: cause-7, cause: 7, t3346: absent, group: absent, applies: version >= 16.2.0 }
      - { id: cause-22, cause: 22, t3346: 20min, group: absent, applies: [back-off, version >= 11.17.0] }
      - { id: cause-25, cause: 25, t3346: absent, group: 7, applies: [csg, version >= 11.17.0] }
    preamble:
      - { preset: { allowed-csgs: [7] }, if: $group }
      - cell: { mode: iu, csg-id: $group }
      - { use: attached, with: { fields: { equivalent-plmns: [$pixit.plmn-b.plmn] } } }
      - use: next-attach
      - &has-list { get: { equivalent-plmns: { superset: [$pixit.plmn-b.plmn] } } }
    steps:
      - { use: protected-attach-reject, with: { cause: $cause, t3346: $t3346 } }
      - silence: $pixit.quiet-time
      - *has-list

  - id: unprotected-cause-25-in-csg-cell
    purpose: In a CSG cell too the MS discards an unprotected cause 25, and takes the accept that follows
    covers: 4.7.3.1.4/discards-cause-25
    applies: [csg, iu, version >= 12.2.0]
    preamble: *requested
    steps:
      - send: RRC UNPROTECTED
      - { send: ATTACH REJECT, with: { cause: 25 } }
      - send: RRC SECURITY MODE
      - { send: ATTACH ACCEPT, with: { allocated-ptmsi: c0000002 } }
      - expect: ATTACH COMPLETE

  - id: unprotected-cause-25-in-iu
    purpose: In an ordinary cell in Iu mode the MS discards an unprotected cause 25, and takes the accept that follows
    covers: 4.7.3.1.4/discards-cause-25
    applies: [iu, version >= 12.2.0]
    preamble:
      - cell: { mode: iu }
      - use: attach-under-way
    steps:
      - send: RRC UNPROTECTED
      - { send: ATTACH REJECT, with: { cause: 25 } }
      - send: RRC SECURITY MODE
      - { send: ATTACH ACCEPT, with: { allocated-ptmsi: c0000002 } }
      - expect: ATTACH COMPLETE

  - id: spares-emergency-call-at
    purpose: At cause $cause too the MS keeps the RR connection of an emergency call
    covers: 4.7.3.1.4/aborts-call
    applies: [mode-a, version >= 5.16.0]
    table:
      - { id: cause-6, cause: 6 }
      - { id: cause-8, cause: 8 }
    preamble:
      - { cell: { mode: iu }, if: iu }
      - use: visitor-attached
      - use: detach-by-user
      - use: emergency-call-up
      - do: attach
      - use: expect-attach
    steps:
      - { use: attach-rejected, with: { cause: $cause } }
      - use: rr-connection-stays
