# T3324. An MS is free to stay awake, so these cases check only that it does not go to sleep too soon.
version: 1
role: ms
clause: 4.7.2.8
applies: [gprs, psm]

cases:
  - id: value-of-attach
    purpose: The MS answers paging shortly before the T3324 of the attach ends
    covers: 4.7.2.8/value-of-attach
    preamble:
      - { use: attach-requested, with: { shows: { t3324: any } } }
    steps:
      - { use: accept-attach, with: { ptmsi: c0000001, fields: { t3324: 1min, ready-timer: 2s } } }
      - use: goes-idle
      - silence: 45s
      - use: answers-ps-paging

  - id: longest-value-of-attach
    purpose: The MS obeys a T3324 of three hours, and not the value that it asked for
    covers: 4.7.2.8/value-of-attach
    needs: advance
    preamble:
      - { use: attach-requested, with: { shows: { t3324: any } } }
    steps:
      - { use: accept-attach, with: { ptmsi: c0000001, fields: { t3324: 180min, t3312: 186min, ready-timer: 2s } } }
      - use: goes-idle
      - silence: 150min
      - use: answers-ps-paging

  - id: value-of-update
    purpose: After an update with $what the MS answers paging past the T3324 of the attach
    covers: 4.7.2.8/value-of-update
    table:
      - { id: longer, what: a longer T3324, value: 2min }
      - { id: none, what: no T3324, value: absent }
      - { id: deactivated, what: T3324 deactivated, value: deactivated }
    preamble:
      - { use: update-requested, with: { fields: { t3324: 40s }, shows: { t3324: any } } }
    steps:
      - { use: accept-update, with: { fields: { t3324: $value, ready-timer: 2s } } }
      - use: goes-idle
      - silence: 1min
      - use: answers-ps-paging

  - id: expiry-in-call
    purpose: A call outlasts T3324
    covers: 4.7.2.8/waits-for-call
    applies: mode-ab
    preamble:
      - { use: attached, with: { fields: { t3324: 20s, ready-timer: 2s } } }
      - use: goes-idle
      - use: in-call
    steps:
      - { silence: { past: 22s }, of: RR ABORT }
      - use: rr-connection-stays

  - id: in-iu-mode
    purpose: In Iu mode too the MS answers paging shortly before T3324 ends, and past it once an update has given none
    covers: [4.7.2.8/value-of-attach, 4.7.2.8/value-of-update]
    applies: iu
    preamble:
      - cell: { mode: iu }
      - { use: attach-requested, with: { shows: { t3324: any } } }
    steps:
      - { use: accept-attach, with: { ptmsi: c0000001, fields: { t3324: 50s } } }
      - silence: 40s
      - { use: answers-ps-paging, checks: value-of-attach }
      - setup: [{ use: move, with: { to: $pixit.next-ra } }]
      - use: accept-update
      - silence: { past: 50s }
      - { use: answers-ps-paging, checks: value-of-update }

  - id: after-failed-update
    purpose: After an update that has failed, the MS answers paging past the T3324 of the attach
    covers: 4.7.2.8/deactivated-by-failure
    applies: version >= 12.15.0
    preamble:
      - { use: attach-requested, with: { shows: { t3324: any } } }
      - { use: accept-attach, with: { ptmsi: c0000001, fields: { t3324: 2s, t3312: 30s, ready-timer: 2s } } }
      - use: expect-periodic-update
    steps:
      - { use: update-rejected, with: { cause: network-failure } }
      - silence: 6s
      - { send: PS PAGING, with: { ptmsi: c0000001 } }
      # The wait has to end before T3311 brings the next attempt, which would pass for an answer.
      - alt:
          - expect: LLC CELL UPDATE
          - expect: LLC NULL
          - expect: paging-service-request
          - expect: ROUTING AREA UPDATE REQUEST
        within: 6s
