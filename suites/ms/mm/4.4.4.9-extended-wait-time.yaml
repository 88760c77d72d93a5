version: 1
role: ms
clause: 4.4.4.9
import: 4.2.2.2-attempting-to-update.yaml
applies: [cs, iu, release >= 11]
without-handlers: location-update

cases:
  - id: extended-wait-low-priority
    purpose: A periodic update of low priority that meets an extended wait time comes again after it, as a normal update
    covers: 4.4.4.9/extended-wait-heeded
    applies: low-priority
    preamble:
      - cell: { mode: iu }
      - use: t3212-started
      - { expect: LOCATION UPDATING REQUEST, with: { updating-type: periodic, low-priority: true }, within: 2 * $pixit.t3212 }
    steps:
      - { send: RR EXTENDED WAIT, with: { time: 3min } }
      - start: told
      - { silence: { past: $pixit.t3210 }, of: RR ABORT }
      - { expect: LOCATION UPDATING REQUEST, with: { updating-type: normal }, after: 3min, since: told }

  - id: extended-wait-resets-counter
    purpose: After three failures and an extended wait time, an MS of low priority has four attempts again
    covers: 4.4.4.9/extended-wait-heeded
    applies: low-priority
    preamble:
      - cell: { mode: iu }
      - use: first-location-update
      - use: refuse-location-update
    steps:
      - { send: RR EXTENDED WAIT, with: { time: 1min } }
      - { expect: LOCATION UPDATING REQUEST, after: 1min }
      - use: refuse-location-update
      - use: fourth-failure-ends-the-attempts

  - id: extended-wait-normal-priority
    purpose: Any other update that meets an extended wait time is a failed attempt, and comes again at T3211
    covers: 4.4.4.9/extended-wait-ignored
    applies: not low-priority
    preamble:
      - cell: { mode: iu }
      - use: first-location-update
    steps:
      - { send: RR EXTENDED WAIT, with: { time: 10min } }
      - { expect: LOCATION UPDATING REQUEST, after: $pixit.t3211 }

  - id: extended-wait-takes-status
    purpose: A periodic update of normal priority that meets an extended wait time comes again as a normal update
    covers: 4.4.4.9/extended-wait-ignored
    applies: not low-priority
    preamble:
      - cell: { mode: iu }
      - use: t3212-started
      - { expect: LOCATION UPDATING REQUEST, with: { updating-type: periodic }, within: 2 * $pixit.t3212 }
    steps:
      - { send: RR EXTENDED WAIT, with: { time: 10min } }
      - { use: next-attempt, with: { fields: { updating-type: normal } } }

  - id: four-attempts-by-extended-wait
    purpose: An MS of normal priority makes four attempts that meet an extended wait time, and no fifth
    covers: 4.4.4.9/four-attempts
    # Release 12 resets the counter at every extended wait time, and early versions of Release 13 may too.
    applies: [not low-priority, release >= 14]
    preamble:
      - cell: { mode: iu }
      - use: first-location-update
    steps:
      - { use: fail-four-attempts, with: { by: location-update-told-to-wait } }
      - { silence: 2 * $pixit.t3211, of: LOCATION UPDATING REQUEST }
      - use: still-updates

  - id: extended-wait-ended-by-paging
    purpose: Paging stops the T3246 of an extended wait time, and the update then comes again
    covers: 4.4.4.9/waits-for-t3246
    applies: low-priority
    preamble:
      - cell: { mode: iu }
      - use: first-location-update
      - { send: RR EXTENDED WAIT, with: { time: 10min } }
      - { silence: $pixit.registration-time, of: LOCATION UPDATING REQUEST }
      - { use: page, with: { by: { imsi: $pixit.imsi } } }
    steps:
      - send: RR RELEASE
      - use: expect-location-update
