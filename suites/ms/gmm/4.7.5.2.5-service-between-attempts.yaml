# What still works while a combined update keeps failing, and when MM hands back to GMM.
version: 1
role: ms
clause: 4.7.5.2.5
applies: [gprs, mode-ab]

cases:
  - id: same-area-answers-paging
    purpose: After a failed attempt in the location area where it is updated, the MS has normal CS service and answers paging
    covers: 4.7.5.2.5/cs-kept
    applies: release >= 99
    preamble:
      - use: combined-update-requested-with-tmsi
    steps:
      - { use: update-rejected, with: { cause: network-failure } }
      - silence: $pixit.own-start-time
      - { send: RR PAGING, with: { tmsi: 00000001 } }
      - expect: RR PAGING RESPONSE

  - id: no-cause-five-times
    purpose: After the fifth accept for GPRS alone with no cause, GPRS works and the next attempt waits for T3302
    covers: 4.7.5.2.5/other-cause-five-times
    applies: version >= 11.5.0
    handlers: [any-location-update]
    preamble:
      - use: combined-update-requested-with-tmsi
    steps:
      - use: accept-update
      - { use: cs-refused-four-more-times, with: { cause: absent } }
      - use: settle
      - use: context-active
      - use: release-ps
      - expect: ROUTING AREA UPDATE REQUEST
        with: { update-type: combined-with-imsi-attach }
        after: $pixit.default-t3302
        since: accepted

  - id: new-area-ends-mode-two
    purpose: When MM has taken over after five failed attempts, a new location area brings the combined procedure again
    covers: 4.7.5.2.5/mm-takes-over
    applies: [mode-a, version >= 5.16.0]
    preamble:
      - { cell: { mode: iu }, if: iu }
      - use: combined-update-requested-with-tmsi
      - use: five-updates-fail
      - use: mm-has-taken-over
    steps:
      - cell: { rai: $pixit.third-la }
      - use: combined-request-comes-first
        with: { request: any-combined-update }

  - id: other-cause-new-area-ends-mode-two
    purpose: When MM has taken over after five accepts with cause 98, a new location area brings the combined procedure again
    covers: 4.7.5.2.5/other-cause-mm-takes-over
    applies: [mode-a, version >= 11.5.0]
    preamble:
      - { cell: { mode: iu }, if: iu }
      - { use: combined-update-requested-with-tmsi, with: { to: $pixit.next-la } }
      - { use: accept-update, with: { ptmsi: c0000002, fields: { cause: 98 } } }
      - { use: cs-refused-four-more-times, with: { cause: 98 } }
      - use: mm-has-taken-over
    steps:
      - cell: { rai: $pixit.third-la }
      - use: combined-request-comes-first
        with: { request: any-combined-update }

  - id: new-routing-area-ends-mode-two
    purpose: When MM has taken over after five failed attempts, a new routing area of the same location area brings the combined procedure again
    covers: 4.7.5.2.5/mm-takes-over
    applies: [mode-a, version >= 5.16.0]
    preamble:
      - { cell: { mode: iu }, if: iu }
      - use: combined-update-requested-with-tmsi
      - use: five-updates-fail
      - use: mm-has-taken-over
    steps: &in-new-routing-area
      - cell: { rai: $pixit.third-ra }
      - use: combined-request-comes-first
        with: { request: any-combined-update }

  - id: other-cause-new-routing-area-ends-mode-two
    purpose: When MM has taken over after five accepts with cause 98, a new routing area of the same location area brings the combined procedure again
    covers: 4.7.5.2.5/other-cause-mm-takes-over
    applies: [mode-a, version >= 11.5.0]
    preamble:
      - cell: { rai: $pixit.next-la }
      - { cell: { mode: iu }, if: iu }
      - use: combined-update-requested-with-tmsi
      - { use: accept-update, with: { ptmsi: c0000002, fields: { cause: 98 } } }
      - { use: cs-refused-four-more-times, with: { cause: 98 } }
      - use: mm-has-taken-over
    steps: *in-new-routing-area

  - id: update-outlasts-reallocation
    purpose: After a P-TMSI reallocation before the answer, the MS still takes the accept and completes the update
    covers: 4.7.5.2.5/reallocation-ignored
    handlers: [wrong-state-status]
    preamble:
      - { use: attached, with: { combined: true } }
      - { send: P-TMSI REALLOCATION COMMAND, with: { allocated-ptmsi: c0000001 } }
      - expect: P-TMSI REALLOCATION COMPLETE
      - use: release-ps
      - { use: move, with: { to: $pixit.next-ra, combined: true } }
    steps:
      - { send: P-TMSI REALLOCATION COMMAND, with: { allocated-ptmsi: c0000009 } }
      - silence: $pixit.own-start-time
      - { send: ROUTING AREA UPDATE ACCEPT, with: { result: combined, allocated-ptmsi: c0000002 } }
      - expect: ROUTING AREA UPDATE COMPLETE
