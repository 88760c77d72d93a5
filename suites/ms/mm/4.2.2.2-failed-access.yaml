# A location update for which the lower layers get no connection (4.4.4.9 c and h).
version: 1
role: ms
clause: 4.2.2.2
applies: cs
without-handlers: location-update

reusable:
  tries-again-at-t3213:
    about: The random access of a location update fails. Checks that a request of this type follows T3213.
    params: { type: normal }
    steps:
      - send: RR ACCESS FAILURE
      - start: failed
      - { silence: 0.8 * $pixit.t3213, of: LOCATION UPDATING REQUEST }
      # The MS may take 8 seconds more to reselect a cell.
      - { expect: LOCATION UPDATING REQUEST, with: { updating-type: $type }, within: 1.1 * $pixit.t3213 + 8s, since: failed }

  fourth-attempt-under-way:
    about: In this mode, three attempts at location updating have been rejected, and the MS has begun the last.
    params: { mode: required }
    steps:
      - cell: { mode: $mode }
      - use: first-location-update
      - use: refuse-location-update

cases:
  - id: t3213-in-normal-service
    purpose: A periodic update whose random access has failed is made again at T3213
    covers: 4.2.2.2/retry-at-t3213
    applies: a-gb
    preamble:
      - use: t3212-started
      - { expect: LOCATION UPDATING REQUEST, within: 2 * $pixit.t3212 }
    steps:
      - { use: tries-again-at-t3213, with: { type: periodic } }

  - id: t3213
    purpose: A second attempt whose random access has failed is made again at T3213
    covers: 4.2.2.2/retry-at-t3213
    applies: a-gb
    preamble:
      - use: first-location-update
      - { use: refuse-location-update, with: { times: 1 } }
    steps:
      - use: tries-again-at-t3213

  - id: new-cell-after-failed-access
    purpose: Two random access failures in a row end the last attempt, and a new cell of the same area brings another
    covers: [4.2.2.2/new-cell, 4.4.4.9/four-attempts]
    applies: a-gb
    preamble:
      - { use: fourth-attempt-under-way, with: { mode: a-gb } }
      - use: tries-again-at-t3213
    steps:
      - send: RR ACCESS FAILURE
      - { silence: $pixit.t3211 + $pixit.response-time, of: LOCATION UPDATING REQUEST, checks: four-attempts }
      - cell: { id: $pixit.next-cell-id }
      - { use: expect-location-update, checks: new-cell }
