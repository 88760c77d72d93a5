# What a combined attach that is accepted for GPRS alone does to the update status, the counters and MM.
version: 1
role: ms
clause: 4.7.3.2.3.2
applies: [gprs, mode-ab]

cases:
  - id: cs-status
    purpose: After cause $cause the update status is U3
    table:
      - { id: cause-2, cause: 2, covers: 4.7.3.2.3.2/imsi-unknown }
      - { id: cause-28, cause: 28, covers: 4.7.3.2.3.2/sms-via-gprs, applies: [sms-only, version >= 11.3.0] }
    preamble:
      - use: combined-attach-requested-with-tmsi
      - get: { update-status: U1 }
    steps:
      - { use: accept-attach, with: { ptmsi: c0000002, fields: { cause: $cause } } }
      - { get: { update-status: U3 }, within: $pixit.response-time }

  - id: resets-counter
    purpose: After four failed updates and cause $cause the MS has five attempts at updating again
    applies: version >= 8.20.0
    table:
      - { id: cause-2, cause: 2, covers: 4.7.3.2.3.2/imsi-unknown }
      - { id: cause-28, cause: 28, covers: 4.7.3.2.3.2/sms-via-gprs, applies: [sms-only, version >= 11.3.0] }
    preamble:
      - { use: update-requested, with: { combined: true } }
      - use: refuse-update-four-times
      # This cause leads to a new attach with no power cycle, which would reset the counter too.
      - { send: ROUTING AREA UPDATE REJECT, with: { cause: implicitly-detached } }
      - { do: attach, unless: ATTACH REQUEST }
      - { use: expect-attach, with: { combined: true } }
    steps:
      - { use: accept-attach, with: { ptmsi: c0000002, fields: { cause: $cause, t3312: $pixit.t3312, ready-timer: 2s } } }
      - setup: [{ use: expect-periodic-update }]
      - use: refuse-update-four-times
      - { use: counts-attempts, with: { reject: ROUTING AREA UPDATE REJECT } }

  - id: fills-counter
    purpose: After a protected cause 2 the SIM stays barred from the CS domain when the T3247 of an earlier reject ends
    covers: 4.7.3.2.3.2/imsi-unknown
    applies: [iu, reject-counters, version >= 13.13.0, not t3245]
    preamble:
      - { use: attached-while-t3247-runs, with: { combined: true } }
      - { use: next-attach, with: { combined: true } }
    steps:
      - send: RRC SECURITY MODE
      - { use: accept-attach, with: { ptmsi: c0000002, fields: { cause: 2, t3312: deactivated } } }
      - silence: $pixit.longest-t3247
      - { use: move, with: { to: $pixit.third-la } }

  - id: acts-as-in-mode-two
    purpose: After five accepts with cause 17 a mode A MS registers through MM, and goes on doing so at T3212
    covers: 4.7.3.2.3.2/mm-takes-over
    applies: [mode-a, version >= 8.5.0]
    preamble:
      - cell: { t3212: $pixit.t3212 }
      - { cell: { mode: iu }, if: iu }
      # In a new location area MM has an update to make.
      - { use: attach-requested, with: { combined: true } }
      - cell: { rai: $pixit.next-la }
      - { use: expect-attach, with: { combined: true } }
      - { use: accept-attach, with: { ptmsi: c0000002, fields: { cause: 17 } } }
      - { use: cs-refused-four-more-times, with: { cause: 17 } }
    steps:
      - use: mm-works-as-in-mode-two

  - id: stays-updated-for-gprs
    purpose: After cause $cause the MS is registered with GU1, and MM is idle
    table:
      - { id: cause-16, cause: 16, covers: 4.7.3.2.3.2/retry-at-t3311, applies: release >= 99 }
      - { id: cause-17, cause: 17, covers: 4.7.3.2.3.2/retry-at-t3311, applies: release >= 99 }
      - { id: cause-2, cause: 2, covers: 4.7.3.2.3.2/imsi-unknown }
      - { id: cause-28, cause: 28, covers: 4.7.3.2.3.2/sms-via-gprs, applies: [sms-only, version >= 11.3.0] }
    preamble:
      - use: combined-attach-requested-with-tmsi
    steps:
      - { use: accept-attach, with: { ptmsi: c0000002, fields: { cause: $cause } } }
      - get: { gmm-state: registered, gprs-update-status: GU1, mm-state: idle }

  - id: barred-until-sim-removal
    purpose: The ban of cause 2 ends when the SIM is taken out
    covers: 4.7.3.2.3.2/imsi-unknown
    preamble:
      - use: combined-attach-requested-with-tmsi
      - { use: accept-attach, with: { ptmsi: c0000002, fields: { cause: 2 } } }
      - { use: move, with: { to: $pixit.next-la } }
      - use: accept-update
    steps:
      - use: sim-taken-out-and-put-back
      - use: ask-for-attach
      - use: expect-combined-attach
