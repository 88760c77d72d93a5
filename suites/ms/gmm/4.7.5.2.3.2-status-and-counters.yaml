# What a combined update that is accepted for GPRS alone does to the update status, the counters and MM.
version: 1
role: ms
clause: 4.7.5.2.3.2
applies: [gprs, mode-ab]

cases:
  - id: cs-status
    purpose: After cause $cause the update status is U3
    table: &final-causes
      - { id: cause-2, cause: 2, covers: 4.7.5.2.3.2/imsi-unknown }
      - { id: cause-28, cause: 28, covers: 4.7.5.2.3.2/sms-via-gprs, applies: [sms-only, version >= 11.3.0] }
    preamble:
      - use: combined-update-requested-with-tmsi
      - get: { update-status: U1 }
    steps:
      - { use: accept-update, with: { ptmsi: c0000002, fields: { cause: $cause } } }
      - { get: { update-status: U3 }, within: $pixit.response-time }

  - id: resets-counter
    purpose: After four failed updates and cause $cause the MS has five attempts at updating again
    applies: version >= 8.20.0
    table: *final-causes
    preamble:
      - { use: update-requested, with: { combined: true } }
      - use: refuse-update-four-times
    steps:
      - { use: accept-update, with: { ptmsi: c0000002, fields: { cause: $cause, t3312: $pixit.t3312, ready-timer: 2s } } }
      - setup: [{ use: expect-periodic-update }]
      - use: refuse-update-four-times
      - { use: counts-attempts, with: { reject: ROUTING AREA UPDATE REJECT } }

  - id: fills-counter
    purpose: After a protected cause 2 the SIM stays barred from the CS domain when the T3247 of an earlier reject ends
    covers: 4.7.5.2.3.2/imsi-unknown
    applies: [iu, reject-counters, version >= 13.13.0, not t3245]
    preamble:
      - { use: attached-while-t3247-runs, with: { combined: true } }
      - { use: move, with: { combined: true, to: $pixit.next-ra } }
    steps:
      - send: RRC SECURITY MODE
      - { use: accept-update, with: { ptmsi: c0000002, fields: { cause: 2, t3312: deactivated } } }
      - silence: $pixit.longest-t3247
      - { use: move, with: { to: $pixit.third-la } }

  - id: stays-updated
    purpose: After cause $cause the GPRS update status is GU1, and MM has left LOCATION UPDATING PENDING
    applies: release >= 99
    handlers: [unanswered-location-update]
    table: &passing-causes
      - { id: cause-16, cause: 16, covers: 4.7.5.2.3.2/retry-at-t3311 }
      - { id: cause-17, cause: 17, covers: 4.7.5.2.3.2/retry-at-t3311 }
      - { id: cause-22, cause: 22, covers: 4.7.5.2.3.2/congestion }
    preamble:
      - use: combined-update-requested-with-tmsi
    steps:
      - &gprs-alone { use: accept-update, with: { ptmsi: c0000002, fields: { cause: $cause } } }
      - get: { gprs-update-status: GU1, mm-state: { not: location-updating-pending } }

  - id: gprs-goes-on
    purpose: After cause $cause the MS asks for a PDP context, and does not wait for its next attempt
    applies: release >= 99
    handlers: [any-location-update]
    table: *passing-causes
    preamble:
      - use: combined-update-requested-with-tmsi
    steps:
      - *gprs-alone
      - use: settle
      - do: activate-pdp
      - expect: ACTIVATE PDP CONTEXT REQUEST

  - id: barred-until-sim-removal
    purpose: The ban of cause 2 ends when the SIM is taken out
    covers: 4.7.5.2.3.2/imsi-unknown
    preamble:
      - use: combined-update-requested-with-tmsi
      - { use: accept-update, with: { ptmsi: c0000002, fields: { cause: 2 } } }
      - silence: { past: $pixit.t3311 }
    steps:
      - use: sim-taken-out-and-put-back
      - use: ask-for-attach
      - { use: expect-attach, with: { combined: true } }

  - id: normal-service
    purpose: After cause $cause the MS asks for a PDP context
    table: *final-causes
    preamble:
      - use: combined-update-requested-with-tmsi
    steps:
      - *gprs-alone
      - do: activate-pdp
      - expect: ACTIVATE PDP CONTEXT REQUEST

  - id: mm-idle
    purpose: After cause $cause MM is idle
    table: *final-causes
    preamble:
      - use: combined-update-requested-with-tmsi
    steps:
      - *gprs-alone
      - { get: { mm-state: idle, gmm-state: registered }, within: $pixit.response-time }

  - id: imsi-unknown-bars-calls
    purpose: After cause 2 the MS makes no ordinary call
    covers: 4.7.5.2.3.2/imsi-unknown
    preamble:
      - { use: attached, with: { combined: true } }
      - { use: is-ordinary-number, with: { number: $pixit.ordinary-number } }
      - { use: move, with: { to: $pixit.next-ra, combined: true } }
    steps:
      - { use: accept-update, with: { ptmsi: c0000002, fields: { cause: 2 } } }
      - use: refuses-ordinary-call
      - use: still-alive

  - id: gprs-goes-on-during-t3302
    purpose: After the fifth accept with cause 16 the MS makes no attempt at T3311, and asks for a PDP context
    covers: 4.7.5.2.3.2/five-attempts
    applies: version >= 8.5.0
    handlers: [any-location-update]
    preamble:
      - use: combined-update-requested-with-tmsi
    steps:
      - { use: accept-update, with: { ptmsi: c0000002, fields: { cause: 16 } } }
      - { use: cs-refused-four-more-times, with: { cause: 16 } }
      - silence: { past: $pixit.t3311 }
      - use: cs-connection-ends
      - do: activate-pdp
      - expect: ACTIVATE PDP CONTEXT REQUEST
