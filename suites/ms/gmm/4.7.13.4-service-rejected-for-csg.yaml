# Cause 25 to a service request, in the cell of a closed subscriber group.
version: 1
role: ms
clause: 4.7.13.4
applies: [gprs, iu]

cases:
  - id: cause-25
    purpose: After cause 25 the MS keeps off the CSG cell, updates in an ordinary one, and no longer selects that group
    covers: [4.7.13.4/csg-left, 4.7.13.4/csg-removed]
    applies: &csg [csg, version >= 9.13.0]
    preamble: &in-csg-cell
      - use: attached-in-csg-cell
      - use: context-active
      - send: RRC SECURITY MODE
      - use: data-service-requested
    steps:
      - &cause-25 { use: service-rejected, with: { cause: 25 } }
      - { use: keeps-off-area, with: { area: $cell.rai }, checks: csg-left }
      - cell: { csg-id: absent, id: $pixit.next-cell-id }
      - { do: attach, optional: true, overlap: true }
      - { use: expect-update, checks: csg-left }
      - { use: accept-update, with: { ptmsi: c0000002 } }
      - use: settle
      - cell: { rai: $pixit.third-ra, csg-id: 7 }
      - { use: stays-away, checks: csg-removed }

  # Nothing that the MS sends tells GU3 from GU2, or U3 from U2.
  - id: cause-25-status
    purpose: After cause 25 the GPRS update status is GU3
    covers: 4.7.13.4/csg-status
    applies: *csg
    preamble: *in-csg-cell
    steps:
      - setup: [{ get: { gprs-update-status: GU1 } }]
      - *cause-25
      - { get: { gprs-update-status: GU3 }, within: $pixit.response-time }

  - id: cause-25-cs-status
    purpose: After cause 25 an MS that is IMSI attached has the update status U3
    covers: 4.7.13.4/csg-cs-status
    # Up to Release 12 only the reject of a routing area update sets U3 at this cause.
    applies: [csg, mode-ab, version >= 13.13.0]
    preamble: *in-csg-cell
    steps:
      - setup: [{ get: { update-status: U1 } }]
      - *cause-25
      - { get: { update-status: U3 }, within: $pixit.response-time }

  - id: cause-25-t3340
    purpose: After cause 25 the MS releases the connection when T3340 ends
    covers: 4.7.13.4/csg-t3340
    applies: *csg
    preamble: *in-csg-cell
    steps:
      - { send: SERVICE REJECT, with: { cause: 25 } }
      - use: releases-at-t3340

  - id: cause-25-unprotected
    purpose: Cause 25 with no integrity protection is discarded, and the service request goes on
    covers: 4.7.13.4/unprotected-25-discarded
    applies: version >= 8.20.0
    preamble:
      - use: attached-and-idle-in-iu
      - use: next-service-request
      - send: RRC UNPROTECTED
    steps:
      - { send: SERVICE REJECT, with: { cause: 25 } }
      - use: context-request-stays-back
      - send: RRC SECURITY MODE
      - handlers: [no-service-request]
        steps:
          - expect: ACTIVATE PDP CONTEXT REQUEST
