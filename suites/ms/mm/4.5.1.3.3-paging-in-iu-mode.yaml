version: 1
role: ms
clause: 4.5.1.3.3
applies: [cs, iu]
without-handlers: location-update

cases:
  - id: answered
    purpose: In Iu mode paging is answered with the PAGING RESPONSE of RR
    covers: 4.5.1.3.3/answered
    preamble: &updated
      - cell: { mode: iu }
      - use: cs-updated
    steps:
      - { use: page, with: { by: &tmsi { tmsi: 0a000001 }, fields: { identity: *tmsi } } }

  - id: answered-for-imsi
    purpose: In Iu mode paging for the IMSI is answered too
    covers: 4.5.1.3.3/answered
    preamble: *updated
    steps:
      - { use: page, with: { by: { imsi: $pixit.imsi } } }

  - id: stops-t3246
    purpose: Paging is answered during a back-off, and ends it
    covers: 4.5.1.3.3/answered
    applies: release >= 11
    preamble:
      - cell: { mode: iu }
      - use: cs-updated
      - use: held-back-by-t3246
    steps:
      - { use: answers-paging, with: { by: *tmsi } }
      - use: call-requested

  - id: during-update
    purpose: Paging that meets a location update is ignored, and the update goes on
    covers: 4.5.1.3.3/ignored-in-procedure
    preamble:
      - cell: { mode: iu }
      - use: cs-updated
      - { use: answers-paging, with: { by: &imsi { imsi: $pixit.imsi } } }
      - { use: move-for-location-update, with: { to: $pixit.next-la } }
    steps:
      - { use: ignores-paging, with: { by: *imsi } }
      - { send: LOCATION UPDATING ACCEPT, with: { identity: { tmsi: 0a000002 } } }
      - expect: TMSI REALLOCATION COMPLETE
      # The MS must not have kept the paging for later.
      - use: release-cs
      - { silence: $pixit.quiet-time, of: RR PAGING RESPONSE }

  - id: during-request
    purpose: Paging that meets a request for a connection is ignored, and the request goes on
    covers: 4.5.1.3.3/ignored-in-procedure
    preamble:
      - cell: { mode: iu }
      - use: cs-updated
      - { use: answers-paging, with: { by: *tmsi } }
      - use: call-requested
    steps:
      - { use: ignores-paging, with: { by: *tmsi } }
      - send: RR SECURITY MODE
      - expect: SETUP
