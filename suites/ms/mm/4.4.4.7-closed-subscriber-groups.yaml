# What MM does to the Allowed CSG list. The MS shows that a group is on it by registering or calling in its cell.
version: 1
role: ms
clause: 4.4.4.7
applies: [cs, iu, csg, release >= 10]
without-handlers: location-update

reusable:
  cs-updated-in-csg-cell:
    about: An MS with CSG 7 on its Allowed CSG list is updated through MM in a cell of that group.
    steps:
      - preset: { allowed-csgs: [7] }
      - cell: { mode: iu, csg-id: 7 }
      - use: cs-updated

  call-in-csg-cell-interrupted:
    about: An MS that is updated in a CSG cell has asked to re-establish a call.
    steps:
      - use: in-active-call
      - use: call-interrupted

cases:
  - id: cause-25-in-csg-cell
    purpose: After a protected cause 25 the MS keeps out of the group, and updates afresh in the area that it has stored
    covers: 4.4.4.7/csg-refused
    preamble:
      - preset: { allowed-csgs: [7] }
      - cell: { mode: iu }
      - use: cs-updated
      - cell: { rai: $pixit.next-la, csg-id: 7 }
      - use: expect-location-update
      - send: RR SECURITY MODE
    steps:
      - { use: location-update-gets-cause, with: { cause: 25 } }
      - { use: keeps-mm-off, with: { area: $pixit.next-la } }
      - cell: { rai: $pixit.rai, csg-id: absent }
      - { use: expect-location-update, with: { fields: { updating-type: normal } } }
      - use: accept-location-update
      - cell: { rai: $pixit.third-la, csg-id: 7 }
      - { silence: $pixit.registration-time, of: LOCATION UPDATING REQUEST }
      - cell: { csg-id: absent }
      - setup: [{ use: expect-location-update }]

  - id: cause-25-spares-other-group
    purpose: A protected cause 25 leaves the other groups on the list, so the MS updates in a cell of one
    covers: 4.4.4.7/csg-refused
    preamble:
      - preset: { allowed-csgs: [7, 8] }
      - cell: { mode: iu, csg-id: 8 }
      - use: cs-updated
      - cell: { rai: $pixit.next-la, csg-id: 7 }
      - use: expect-location-update
      - send: RR SECURITY MODE
    steps:
      - { use: location-update-gets-cause, with: { cause: 25 } }
      - cell: { rai: $pixit.rai, csg-id: 8 }
      - use: expect-location-update

  - id: cause-25-resets-counter
    purpose: After three failures and a protected cause 25, another cell of the same area gets four attempts
    covers: 4.4.4.7/csg-refused
    preamble:
      - use: cs-updated-in-csg-cell
      - { use: move-for-location-update, with: { to: $pixit.next-la } }
      - use: refuse-location-update
      - send: RR SECURITY MODE
    steps:
      - { use: location-update-gets-cause, with: { cause: 25 } }
      - cell: { id: $pixit.next-cell-id, csg-id: absent }
      - use: expect-location-update
      - use: refuse-location-update
      - use: fourth-failure-ends-the-attempts

  - id: cause-25-status
    purpose: After a protected cause 25 the update status is U3, and the equivalent PLMNs are still there
    covers: [4.4.4.7/csg-refused, 4.4.4.7/equivalent-plmns]
    applies: [eplmn, release >= 11]
    preamble:
      - preset: { allowed-csgs: [7] }
      - cell: { mode: iu }
      - { use: cs-updated, with: { fields: { equivalent-plmns: [$pixit.plmn-b.plmn] } } }
      - get: { update-status: U1 }
      - cell: { rai: $pixit.next-la, csg-id: 7 }
      - use: expect-location-update
      - send: RR SECURITY MODE
    steps:
      - { use: location-update-gets-cause, with: { cause: 25 } }
      - { get: { update-status: U3 }, within: $pixit.response-time, checks: csg-refused }
      - { get: { equivalent-plmns: { superset: [$pixit.plmn-b.plmn] } }, checks: equivalent-plmns }
