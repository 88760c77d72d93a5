# Periodic updates in cases that are quick on a real clock.
version: 1
role: ms
clause: 4.7.2.2
applies: [gprs, a-gb]

cases:
  - id: periods-in-a-row
    purpose: The T3312 of the attach and then that of the update each bring a periodic update. READY starts it afresh, a new cell does not, and an update that fails is tried again as such
    covers: [4.7.2.2/t3312, 4.7.2.2/t3312-reset, 4.7.5.1/periodic-type, 4.7.5.1.1/signature-sent, 4.7.5.1.3/ptmsi-stored, 4.7.5.1.5/stays-updated]
    preamble:
      # A location update can suspend GPRS, and so has to be over before the timers are judged.
      - use: attach-requested
      - use: accept-attach-in-full
      - use: attaches-again-with-identities
    steps:
      - { use: accept-attach, with: { ptmsi: c0000001, fields: &ten-seconds { t3312: 10s, ready-timer: 2s } } }
      - { silence: 4s, checks: t3312 }
      - setup: [{ use: still-alive }]
      - expect: ROUTING AREA UPDATE REQUEST
        with: &periodic { update-type: periodic, old-rai: $pixit.rai }
        after: 2s + 10s
        checks: [t3312, t3312-reset, periodic-type]
      - { use: accept-update, with: { ptmsi: c0000002, signature: 4d5e6f, fields: { t3312: 18s, ready-timer: 2s } } }
      - start: ready
      - { silence: 8s, checks: t3312 }
      - { cell: { id: $pixit.next-cell-id }, if: can cell }
      - expect: ROUTING AREA UPDATE REQUEST
        with: { update-type: periodic, old-ptmsi-signature: 4d5e6f }
        after: 2s + 18s
        since: ready
        checks: [t3312, signature-sent]
      - { send: ROUTING AREA UPDATE REJECT, with: { cause: network-failure } }
      # A longer T3311 would meet T3312.
      - { expect: ROUTING AREA UPDATE REQUEST, with: { update-type: periodic }, after: $pixit.t3311, if: $pixit.t3311 <= 15s, checks: stays-updated }
      - setup: [{ use: ask-for-new-attach }]
      - { use: expect-attach, with: { fields: { identity: { ptmsi: c0000002 } } }, checks: ptmsi-stored }

  - id: short-period-in-mode-1
    purpose: After a combined attach too, T3312 brings an update of the periodic type
    covers: [4.7.2.2/t3312, 4.7.5.1/periodic-type]
    applies: mode-ab
    preamble:
      - { use: attach-requested, with: { combined: true } }
    steps:
      - { use: accept-attach, with: { combined: true, ptmsi: c0000001, fields: *ten-seconds } }
      - { expect: ROUTING AREA UPDATE REQUEST, with: *periodic, after: 2s + 10s, checks: [t3312, periodic-type] }
