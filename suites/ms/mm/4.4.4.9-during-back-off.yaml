# A location update that is due while T3246 runs.
version: 1
role: ms
clause: 4.4.4.9
# In Release 11 this rule speaks of MM connections, and not of location updating.
applies: [cs, release >= 12]
without-handlers: location-update

cases:
  - id: periodic-waits-for-t3246
    purpose: A periodic update that falls due during T3246 waits for its end
    covers: 4.4.4.9/waits-for-t3246
    preamble:
      - use: t3212-started
      - use: held-back-by-t3246
    steps:
      - { use: back-off-ends-with, with: { request: LOCATION UPDATING REQUEST } }

  - id: retry-waits-for-t3246
    purpose: A failed periodic update that T3246 then holds back comes again as a periodic one
    covers: 4.4.4.9/waits-for-t3246
    preamble:
      - use: t3212-started
      - { expect: LOCATION UPDATING REQUEST, within: 2 * $pixit.t3212 }
      - { use: location-update-rejected, with: { cause: network-failure } }
      - use: call-requested
    steps:
      - { send: CM SERVICE REJECT, with: { cause: 22, t3246: 20min } }
      - start: rejected
      - use: call-is-over
      - { use: back-off-ends-with, with: { request: LOCATION UPDATING REQUEST, fields: { updating-type: periodic } } }

  - id: back-off-ended-by-paging
    purpose: Paging stops the T3246 of a reject, and the update then comes again
    covers: 4.4.4.9/waits-for-t3246
    applies: release >= 13
    preamble:
      - use: first-location-update
      - { use: location-update-gets-cause, with: { cause: 22, t3246: 20min } }
      - { silence: $pixit.registration-time, of: LOCATION UPDATING REQUEST }
      - { use: page, with: { by: { imsi: $pixit.imsi } } }
    steps:
      - send: RR RELEASE
      - use: expect-location-update
