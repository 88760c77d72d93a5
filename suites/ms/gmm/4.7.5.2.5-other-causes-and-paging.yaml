# A combined update that is accepted five times for GPRS alone with an untreated cause, and CS paging during the update.
version: 1
role: ms
clause: 4.7.5.2.5
applies: [gprs, mode-ab]

cases:
  - id: other-cause-five-times
    purpose: After the fifth accept with cause 98 the MS waits for T3302, and then asks for an IMSI attach
    covers: 4.7.5.2.5/other-cause-five-times
    applies: version >= 11.5.0
    handlers: [any-location-update]
    preamble:
      - use: combined-update-requested-with-tmsi
    steps:
      - { use: accept-update, with: { fields: { cause: 98 } } }
      - { use: cs-refused-four-more-times, with: { cause: 98 } }
      - expect: ROUTING AREA UPDATE REQUEST
        with: { update-type: combined-with-imsi-attach }
        after: $pixit.default-t3302
        since: accepted

  - id: other-cause-mm-takes-over
    purpose: After five accepts with cause 98 a mode A MS registers through MM, and goes on doing so at T3212
    covers: 4.7.5.2.5/other-cause-mm-takes-over
    applies: [mode-a, version >= 11.5.0]
    preamble:
      - cell: { t3212: $pixit.t3212 }
      - { cell: { mode: iu }, if: iu }
      # In a new location area MM has an update to make.
      - { use: combined-update-requested-with-tmsi, with: { to: $pixit.next-la } }
      - { use: accept-update, with: { ptmsi: c0000002, fields: { cause: 98 } } }
      - { use: cs-refused-four-more-times, with: { cause: 98 } }
    steps:
      - use: mm-works-as-in-mode-two

  - id: paged-for-cs
    purpose: An MS that is paged for the CS domain during the update answers once that has $ended
    covers: 4.7.5.2.5/paging-waits
    applies: version >= 15.6.0
    table:
      - { id: accepted, ended: been accepted, answer: ROUTING AREA UPDATE ACCEPT, fields: { result: combined } }
      - { id: rejected, ended: failed, answer: ROUTING AREA UPDATE REJECT, fields: { cause: network-failure } }
    preamble:
      - { use: update-requested, with: { combined: true } }
    steps:
      - { send: RR PAGING, with: { imsi: $pixit.imsi } }
      - { silence: 1s, of: RR PAGING RESPONSE }
      - { send: $answer, with: $fields }
      - expect: RR PAGING RESPONSE

  - id: other-cause-stays-updated
    purpose: After an accept with cause 98 the GPRS update status is GU1, and MM is idle
    covers: 4.7.5.2.5/other-cause-in-accept
    applies: version >= 11.5.0
    preamble:
      - use: combined-update-requested-with-tmsi
    steps:
      - &cause-98 { use: accept-update, with: { ptmsi: c0000002, fields: { cause: 98 } } }
      - get: { gprs-update-status: GU1, mm-state: idle }

  - id: other-cause-answers-paging
    purpose: After an accept for GPRS alone $which, MM is idle and answers paging before the next attempt
    covers: 4.7.5.2.5/other-cause-in-accept
    applies: version >= 11.5.0
    table:
      - { id: none, which: with no cause, cause: absent }
      - { id: cause-98, which: with cause 98, cause: 98 }
    preamble:
      - use: combined-update-requested-with-tmsi
    steps:
      - { use: accept-update, with: { ptmsi: c0000002, fields: { cause: $cause } } }
      - silence: $pixit.own-start-time
      # By IMSI, which the MS answers whether or not it still counts as updated (4.2.2.1, 4.2.2.2).
      - { send: RR PAGING, with: { imsi: $pixit.imsi } }
      - expect: RR PAGING RESPONSE

  - id: other-cause-gprs-goes-on
    purpose: After an accept with cause 98 the MS asks for a PDP context, and does not wait for its next attempt
    covers: 4.7.5.2.5/other-cause-in-accept
    applies: version >= 11.5.0
    preamble:
      - use: combined-update-requested-with-tmsi
    steps:
      - *cause-98
      - do: activate-pdp
      - expect: ACTIVATE PDP CONTEXT REQUEST
