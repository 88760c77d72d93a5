# What an update in Iu mode does to the READY timer, as the next change to A/Gb mode shows (4.7.1.7).
version: 1
role: ms
clause: 4.7.2.1.2
applies: [gprs, a-gb, iu, not updates-for-ims-voice]

cases:
  - id: stopped
    purpose: After an update in Iu mode, an idle MS that comes back to A/Gb mode is not READY, and so sends nothing
    covers: 4.7.2.1.2/stopped
    applies: version >= 12.5.0
    preamble:
      - { use: attached, with: { fields: { ready-timer: 10min } } }
      - cell: { id: $pixit.next-cell-id }
      - { expect: LLC CELL UPDATE, within: $pixit.registration-time }
      - cell: { mode: iu, rai: $pixit.next-ra }
      - use: expect-update
    steps:
      - { use: accept-update, with: { fields: { ready-timer: 10min }, release: false } }
      - use: goes-idle
      - cell: { mode: a-gb, id: $pixit.cell-id }
      - { silence: $pixit.registration-time, of: [LLC CELL UPDATE, LLC NULL] }
      - setup: [{ use: move, with: { to: $pixit.third-ra } }]

  - id: value-stored
    purpose: An idle MS whose READY timer was deactivated in Iu mode makes itself known on a change to A/Gb mode
    covers: 4.7.2.1.2/value-stored
    applies: version >= 12.5.0
    preamble:
      - cell: { mode: iu }
      - { use: attached, with: { fields: { ready-timer: deactivated } } }
      - use: goes-idle
    steps:
      - cell: { mode: a-gb, id: $pixit.next-cell-id }
      - alt:
          - expect: ROUTING AREA UPDATE REQUEST
          - expect: LLC CELL UPDATE
        within: $pixit.registration-time

  - id: stopped-by-attach
    purpose: After an attach in Iu mode, an idle MS that comes back to A/Gb mode is not READY either
    covers: 4.7.2.1.2/stopped
    applies: version >= 12.5.0
    preamble:
      - { use: attached, with: { fields: { ready-timer: 10min } } }
      - cell: { id: $pixit.next-cell-id }
      - { expect: LLC CELL UPDATE, within: $pixit.registration-time }
      - use: detach-by-user
      - cell: { mode: iu, rai: $pixit.next-ra }
      - use: attaches-here
    steps:
      - { use: accept-attach, with: { ptmsi: c0000002, fields: { ready-timer: 10min }, release: false } }
      - use: goes-idle
      - cell: { mode: a-gb, id: $pixit.cell-id }
      - { silence: $pixit.registration-time, of: [LLC CELL UPDATE, LLC NULL] }
      - setup: [{ use: move, with: { to: $pixit.third-ra } }]

  - id: value-of-update-stored
    purpose: A READY timer that an update in Iu mode has deactivated also holds after a change to A/Gb mode
    covers: 4.7.2.1.2/value-stored
    applies: version >= 12.5.0
    preamble:
      - cell: { mode: iu }
      - use: update-requested
      - { use: accept-update, with: { fields: { ready-timer: deactivated }, release: false } }
      - use: goes-idle
    steps:
      - cell: { mode: a-gb, id: $pixit.next-cell-id }
      - alt:
          - expect: ROUTING AREA UPDATE REQUEST
          - expect: LLC CELL UPDATE
        within: $pixit.registration-time

  - id: short-value-stored
    purpose: A READY timer of two seconds from Iu mode has ended soon after the first request in A/Gb mode, so a new cell brings no cell update
    covers: 4.7.2.1.2/value-stored
    applies: version >= 12.5.0
    preamble:
      - use: attached-and-idle-in-iu
        with: { fields: { ready-timer: 2s } }
      - use: asks-for-service-when-paged
      - send: SERVICE ACCEPT
      - cell: { mode: a-gb, id: $pixit.next-cell-id }
      - use: expect-update
      # An accept would settle the value anew.
      - { send: ROUTING AREA UPDATE REJECT, with: { cause: network-failure } }
      - silence: 4s
    steps:
      - handlers:
          - { expect: LLC CELL UPDATE, then: &still-ready [{ fail: the MS is still READY }] }
          - { expect: LLC NULL, then: *still-ready }
        steps:
          - cell: { id: $pixit.cell-id }
          - { expect: ROUTING AREA UPDATE REQUEST, within: $pixit.t3311 + $pixit.registration-time }
