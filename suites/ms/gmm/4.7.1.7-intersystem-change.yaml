# A change between A/Gb mode and Iu mode within one routing area.
version: 1
role: ms
clause: 4.7.1.7
# The clause came with 3.2.0, and was settled in 3.3.0.
applies: [gprs, a-gb, iu, not updates-for-ims-voice, version >= 3.3.0]

cases:
  - id: while-active
    purpose: An MS that is READY or PMM-CONNECTED in $from mode updates when it comes to $to mode
    covers: 4.7.1.7/active-updates
    table:
      - { id: to-iu, from: a-gb, to: iu, combined: false }
      - { id: to-a-gb, from: iu, to: a-gb, combined: false }
      - { id: combined, from: a-gb, to: iu, combined: true, applies: mode-ab }
      - { id: combined-to-a-gb, from: iu, to: a-gb, combined: true, applies: mode-ab }
    preamble:
      - cell: { mode: $from }
      - { use: attached, with: { combined: $combined } }
      - { use: move, with: { to: $pixit.next-ra, combined: $combined } }
      - { use: accept-update, with: { combined: $combined, ptmsi: c0000002, fields: { ready-timer: $pixit.t3314 }, release: false } }
    steps:
      - cell: { mode: $to, id: $pixit.next-cell-id }
      - { use: expect-update, with: { combined: $combined } }

  - id: while-idle
    purpose: An MS that comes idle from $from mode to $to mode updates only when it has signalling to send, and before that
    covers: [4.7.1.7/idle-waits, 4.7.1.7/update-goes-first]
    table: &four-ways
      - { id: to-iu, from: a-gb, to: iu, combined: false }
      - { id: to-a-gb, from: iu, to: a-gb, combined: false }
      - { id: combined, from: a-gb, to: iu, combined: true, applies: mode-ab }
      - { id: combined-to-a-gb, from: iu, to: a-gb, combined: true, applies: mode-ab }
    preamble:
      - cell: { mode: $from }
      - { use: attached-and-idle, with: { combined: $combined } }
    steps:
      - { use: idle-in-other-access, with: { to: $to }, checks: idle-waits }
      - do: activate-pdp
      - { use: updates-before-all-else, with: { combined: $combined }, checks: update-goes-first }

  - id: user-data
    purpose: In $to mode the update goes ahead of user data too
    covers: 4.7.1.7/update-goes-first
    table: &two-ways
      - { id: to-iu, from: a-gb, to: iu }
      - { id: to-a-gb, from: iu, to: a-gb }
    preamble:
      - cell: { mode: $from }
      - use: attached-and-idle
      - use: context-active
      - use: falls-idle
      - { use: idle-in-other-access, with: { to: $to } }
    steps:
      - { do: send-data, with: { nsapi: $nsapi } }
      - use: updates-before-all-else

  - id: detach
    purpose: In $to mode the update goes ahead of a detach that is not for power-off
    covers: 4.7.1.7/update-goes-first
    table:
      - { from: a-gb, to: iu }
      - { id: to-a-gb, from: iu, to: a-gb }
    preamble:
      - cell: { mode: $from }
      - use: attached-and-idle
      - { use: idle-in-other-access, with: { to: $to } }
    steps:
      - do: detach
      - use: expect-update

  - id: back-again
    purpose: Back in $from mode with nothing sent meanwhile, the MS answers paging and sends signalling with no update
    covers: 4.7.1.7/same-access
    table:
      - { id: a-gb, from: a-gb, to: iu, first: ACTIVATE PDP CONTEXT REQUEST }
      - { id: iu, from: iu, to: a-gb, first: signalling-service-request }
    preamble:
      - cell: { mode: $from }
      - use: attached-and-idle
      - { use: idle-in-other-access, with: { to: $to } }
    steps:
      - &back { cell: { mode: $from, id: $pixit.cell-id } }
      - silence: $pixit.registration-time
      # An MS in mode B is free not to answer in A/Gb mode (4.2.5.1.1).
      - { use: answers-ps-paging, if: not mode-b or $from = iu }
      - { use: idle-in-other-access, with: { to: $to } }
      - *back
      - silence: $pixit.registration-time
      - do: activate-pdp
      - expect: $first

  - id: back-again-with-data
    purpose: Back in $from mode with nothing sent meanwhile, the MS sends user data with no update
    covers: 4.7.1.7/same-access
    table: *two-ways
    preamble:
      - cell: { mode: $from }
      - use: attached-and-idle
      - use: context-active
      - use: falls-idle
      - { use: idle-in-other-access, with: { to: $to } }
    steps:
      - *back
      - silence: $pixit.registration-time
      - use: user-data-goes-out

  - id: periodic
    purpose: In $to mode T3312 brings a periodic update
    covers: 4.7.1.7/periodic
    table: *two-ways
    preamble:
      - cell: { mode: $from }
      - { use: attached-and-idle, with: { fields: { t3312: $pixit.t3312 } } }
    steps:
      - cell: { mode: $to, id: $pixit.next-cell-id }
      - { expect: ROUTING AREA UPDATE REQUEST, with: { update-type: periodic }, within: $pixit.t3312 + $pixit.response-time }

  - id: paged
    purpose: In $to mode the MS answers paging with an update
    covers: 4.7.1.7/paged
    applies: not mode-b or $to = iu
    table: *four-ways
    preamble:
      - cell: { mode: $from }
      - { use: attached-and-idle, with: { combined: $combined } }
      - { use: idle-in-other-access, with: { to: $to } }
    steps:
      - { send: PS PAGING, with: { ptmsi: c0000001 } }
      - { use: updates-before-all-else, with: { combined: $combined } }

  - id: paged-no-plain-frame
    purpose: After a change to A/Gb mode no MS, not even one in mode B, answers paging with a plain frame
    covers: 4.7.1.7/paged
    preamble:
      - cell: { mode: iu }
      - use: attached-and-idle
      - { use: idle-in-other-access, with: { to: a-gb } }
    steps:
      - { send: PS PAGING, with: { ptmsi: c0000001 } }
      - alt:
          - { expect: ROUTING AREA UPDATE REQUEST, with: { update-type: normal } }
          - { expect: LLC CELL UPDATE, then: &no-update [{ fail: the MS answers with no update }] }
          - { expect: LLC NULL, then: *no-update }
          - { expect: PS DATA, then: *no-update }
          - timeout: $pixit.registration-time
            then:
              - { inconc: "the MS does not answer, as it may in mode B", if: mode-b }
              - fail: the MS does not answer

  - id: ready-after-change
    purpose: An idle MS whose READY timer is deactivated is READY as soon as it comes to A/Gb mode, and so updates
    covers: 4.7.1.7/active-updates
    applies: version >= 12.15.0
    table:
      - { id: normal, combined: false }
      - { id: combined, combined: true, applies: mode-ab }
    preamble:
      - cell: { mode: iu }
      - { use: attached, with: { combined: $combined, fields: { ready-timer: deactivated } } }
      - use: goes-idle
    steps:
      - cell: { mode: a-gb, id: $pixit.next-cell-id }
      - { use: expect-update, with: { combined: $combined } }
