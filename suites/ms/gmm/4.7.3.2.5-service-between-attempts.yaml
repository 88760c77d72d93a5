# What still works while a combined attach keeps failing, when MM hands back to GMM, and what holds the attach back.
version: 1
role: ms
clause: 4.7.3.2.5
applies: [gprs, mode-ab]

cases:
  - id: same-area-answers-paging
    purpose: After a failed attempt in the location area where it is updated, the MS has normal CS service and answers paging
    covers: 4.7.3.2.5/cs-kept
    applies: release >= 99
    preamble:
      - use: combined-attach-requested-with-tmsi
    steps:
      - { use: attach-rejected, with: { cause: network-failure } }
      - silence: $pixit.own-start-time
      - { send: RR PAGING, with: { tmsi: 00000001 } }
      - expect: RR PAGING RESPONSE

  - id: no-cause-five-times
    purpose: After the fifth accept for GPRS alone with no cause, GPRS works and the next attempt waits for T3302
    covers: 4.7.3.2.5/other-cause-five-times
    applies: version >= 11.5.0
    handlers: [any-location-update]
    preamble:
      - use: combined-attach-requested-with-tmsi
    steps:
      - use: accept-attach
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
    covers: 4.7.3.2.5/mm-takes-over
    applies: [mode-a, version >= 5.16.0]
    preamble:
      - { cell: { mode: iu }, if: iu }
      - use: combined-attach-requested-with-tmsi
      - use: five-attaches-fail
      - use: mm-has-taken-over
    steps:
      - cell: { rai: $pixit.third-la }
      - use: combined-request-comes-first
        with: { request: any-combined-attach }

  - id: other-cause-new-area-ends-mode-two
    purpose: When MM has taken over after five accepts with cause 98, a new location area brings the combined procedure again
    covers: 4.7.3.2.5/other-cause-mm-takes-over
    applies: [mode-a, version >= 11.5.0]
    preamble:
      - { cell: { mode: iu }, if: iu }
      - { use: attach-requested, with: { combined: true } }
      - cell: { rai: $pixit.next-la }
      - { use: expect-attach, with: { combined: true } }
      - { use: accept-attach, with: { ptmsi: c0000002, fields: { cause: 98 } } }
      - { use: cs-refused-four-more-times, with: { cause: 98 } }
      - use: mm-has-taken-over
    steps:
      - cell: { rai: $pixit.third-la }
      - use: combined-request-comes-first
        with: { request: any-combined-update }

  - id: other-cause-gprs-goes-on
    purpose: After an accept with cause 98 the MS asks for a PDP context, and does not wait for its next attempt
    covers: 4.7.3.2.5/other-cause-in-accept
    applies: version >= 11.5.0
    preamble:
      - use: combined-attach-requested-with-tmsi
    steps:
      - { use: accept-attach, with: { ptmsi: c0000002, fields: { cause: 98 } } }
      - do: activate-pdp
      - expect: ACTIVATE PDP CONTEXT REQUEST

  - id: barred
    purpose: The attach waits while the access class bars it, and starts when that ends
    covers: 4.7.3.2.5/waits-while-barred
    applies: [access-classes, release >= 99]
    handlers: [any-location-update]
    preamble:
      - { use: attached, with: { combined: true } }
      - use: detach-by-user
      - cell: { rai: $pixit.next-ra, class-barred: true }
      - use: settle
    steps:
      - do: attach
      - silence: $pixit.registration-time
      - cell: { class-barred: absent }
      - { use: expect-attach, with: { combined: true } }

  - id: extended-wait
    purpose: After an extended wait time, an MS $which
    covers: 4.7.3.2.5/extended-wait
    applies: iu
    handlers: [any-location-update]
    table:
      - { id: obeyed, which: of low priority tries again after that time, wait: 1min, applies: [low-priority, extended-wait] }
      - { id: ignored, which: of normal priority tries again at T3311, wait: $pixit.t3311, applies: [not low-priority, version >= 13.13.0] }
    preamble:
      - cell: { mode: iu }
      - { use: attach-under-way, with: { combined: true } }
      # So that a repeat of the first request cannot pass for the new attempt.
      - silence: $pixit.quiet-time
    steps:
      - { send: RRC EXTENDED WAIT, with: { time: 1min } }
      - { expect: ATTACH REQUEST, after: $wait }
