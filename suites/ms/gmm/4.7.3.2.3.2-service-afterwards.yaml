# What still works after a combined attach that is accepted for GPRS alone, and when MM hands back to GMM.
version: 1
role: ms
clause: 4.7.3.2.3.2
applies: [gprs, mode-ab]

reusable:
  mm-in-charge-after-attach:
    about: A mode A MS has got cause 16 to its attach and to four updates, and has then registered through MM.
    params: { last: {}, at: $pixit.next-la }
    steps:
      - { cell: { mode: iu }, if: iu }
      - { use: attach-requested, with: { combined: true } }
      # In a new location area MM has an update to make.
      - cell: { rai: $at }
      - { use: expect-attach, with: { combined: true } }
      - { use: accept-attach, with: { ptmsi: c0000002, fields: { cause: 16 } } }
      - { use: cs-refused-four-more-times, with: { cause: 16, last: $last } }
      - use: mm-has-taken-over

cases:
  - id: gprs-goes-on
    purpose: After cause $cause the MS asks for a PDP context
    applies: release >= 99
    handlers: [any-location-update]
    table:
      - { id: cause-2, cause: 2, covers: 4.7.3.2.3.2/imsi-unknown }
      - { id: cause-16, cause: 16, covers: 4.7.3.2.3.2/retry-at-t3311 }
      - { id: cause-22, cause: 22, covers: 4.7.3.2.3.2/congestion }
      - { id: cause-28, cause: 28, covers: 4.7.3.2.3.2/sms-via-gprs, applies: [sms-only, version >= 11.3.0] }
    preamble:
      - use: combined-attach-requested-with-tmsi
    steps:
      - { use: accept-attach, with: { ptmsi: c0000002, fields: { cause: $cause } } }
      - use: settle
      - do: activate-pdp
      - expect: ACTIVATE PDP CONTEXT REQUEST

  - id: congestion-frees-mm
    purpose: After cause 22 the MS is registered, and MM has left LOCATION UPDATING PENDING
    covers: 4.7.3.2.3.2/congestion
    applies: release >= 99
    handlers: [unanswered-location-update]
    preamble:
      - use: combined-attach-requested-with-tmsi
    steps:
      - { use: accept-attach, with: { ptmsi: c0000002, fields: { cause: 22 } } }
      - get: { gmm-state: registered, mm-state: { not: location-updating-pending } }

  - id: imsi-unknown-bars-calls
    purpose: After cause 2 the MS makes no ordinary call
    covers: 4.7.3.2.3.2/imsi-unknown
    preamble:
      - { use: attached, with: { combined: true } }
      - { use: is-ordinary-number, with: { number: $pixit.ordinary-number } }
      - { use: next-attach, with: { combined: true } }
    steps:
      - { use: accept-attach, with: { ptmsi: c0000002, fields: { cause: 2 } } }
      - use: refuses-ordinary-call
      - use: still-alive

  - id: gprs-goes-on-during-t3302
    purpose: After an accept with cause 17 and four with cause 16 the MS makes no attempt at T3311, and asks for a PDP context
    covers: 4.7.3.2.3.2/five-attempts
    applies: version >= 8.5.0
    handlers: [any-location-update]
    preamble:
      - use: combined-attach-requested-with-tmsi
    steps:
      - { use: accept-attach, with: { ptmsi: c0000002, fields: { cause: 17 } } }
      - { use: cs-refused-four-more-times, with: { cause: 16 } }
      - silence: { past: $pixit.t3311 }
      - use: cs-connection-ends
      - do: activate-pdp
      - expect: ACTIVATE PDP CONTEXT REQUEST

  - id: new-area-ends-mode-two
    purpose: When MM has taken over, a new location area brings the combined procedure again
    covers: 4.7.3.2.3.2/mm-takes-over
    applies: [mode-a, version >= 8.5.0]
    preamble:
      - use: mm-in-charge-after-attach
    steps:
      - cell: { rai: $pixit.third-la }
      - { use: combined-request-comes-first, with: { request: any-combined-update } }

  - id: new-routing-area-ends-mode-two
    purpose: A new routing area of the same location area brings the combined procedure again too
    covers: 4.7.3.2.3.2/mm-takes-over
    applies: [mode-a, version >= 8.5.0]
    preamble:
      - { use: mm-in-charge-after-attach, with: { at: $pixit.plmn-b } }
    steps:
      - cell: { rai: $pixit.plmn-b-next-ra }
      - { use: combined-request-comes-first, with: { request: any-combined-update } }

  - id: success-ends-mode-two
    purpose: When the combined update at T3302 succeeds, MM makes no more updates at T3212
    covers: 4.7.3.2.3.2/mm-takes-over
    applies: [mode-a, version >= 8.5.0]
    preamble:
      - cell: { t3212: $pixit.t3212 }
      - { use: mm-in-charge-after-attach, with: { last: { t3302: $pixit.t3302 } } }
      - handlers: [any-location-update]
        steps:
          - { expect: any-combined-update, within: 2 * $pixit.default-t3302 }
    steps:
      - { use: accept-update, with: { combined: true, ptmsi: c0000002, fields: { t3312: deactivated } } }
      - { silence: { past: $pixit.t3212 }, of: LOCATION UPDATING REQUEST }
      - use: still-alive
