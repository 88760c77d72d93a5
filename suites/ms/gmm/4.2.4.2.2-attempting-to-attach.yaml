# An MS whose attach has failed, and which moves while it waits for the next attempt.
version: 1
role: ms
clause: 4.2.4.2.2
applies: gprs

cases:
  - id: new-area-ends-wait
    purpose: A new routing area ends the wait for T3302, and the count starts again
    covers: 4.2.4.2.2/new-area-ends-wait
    handlers: [any-location-update]
    table:
      - { id: normal, combined: false, formerly: 4.7.3.1.5/new-area-ends-wait }
      - { id: combined, combined: true, applies: mode-ab, formerly: 4.7.3.2.5/new-area-ends-wait }
    preamble:
      - { use: attach-under-way, with: { combined: $combined } }
      - use: five-attaches-fail
      - silence: { past: $pixit.t3311 }
    steps:
      - cell: { rai: $pixit.next-ra }
      - { expect: ATTACH REQUEST, within: $pixit.registration-time }
      - use: refuse-attach-four-times

  - id: new-cell-retries
    purpose: After cause $cause, which asks for a retry in a new cell, a new cell of the same area ends the wait for T3302
    covers: 4.2.4.2.2/new-cell
    table:
      - { id: cause-48, cause: 48 }
      - { id: cause-63, cause: 63 }
    preamble:
      - use: attach-under-way
      - { use: five-attaches-fail, with: { last: { cause: $cause } } }
      - silence: { past: $pixit.t3311 }
    steps:
      - cell: { id: $pixit.next-cell-id }
      - { expect: ATTACH REQUEST, within: $pixit.registration-time }

  - id: new-cell-waits
    purpose: After another cause, a new cell of the same area brings no attempt
    covers: 4.2.4.2.2/new-cell
    preamble:
      - use: attach-under-way
      - use: five-attaches-fail
      - silence: { past: $pixit.t3311 }
    steps:
      - cell: { id: $pixit.next-cell-id }
      - silence: $pixit.registration-time
      - setup:
          - cell: { rai: $pixit.next-ra }
          - { expect: ATTACH REQUEST, within: $pixit.registration-time }

  - id: new-cell-after-lost-connection
    purpose: After a failure of the lower layers, a new cell of the same area ends the wait for T3302
    covers: 4.2.4.2.2/new-cell
    applies: iu
    preamble:
      - cell: { mode: iu }
      - use: attach-under-way
      - use: refuse-attach-four-times
      # An MS that has heard nothing on the connection may start again at once.
      - use: still-alive
      - send: RRC FAILURE
      - silence: { past: $pixit.t3311 }
    steps:
      - cell: { id: $pixit.next-cell-id }
      - { expect: ATTACH REQUEST, within: $pixit.registration-time }

  - id: new-cell-after-no-answer
    purpose: After an attempt that got no answer, a new cell of the same area brings no other
    covers: 4.2.4.2.2/new-cell
    applies: release >= 99
    preamble:
      - use: attach-under-way
      - use: refuse-attach-four-times
      - { use: sent-four-more-times, with: { request: ATTACH REQUEST, timer: $pixit.t3310 } }
      - silence: { past: $pixit.t3310 + $pixit.t3311 }
    steps:
      - cell: { id: $pixit.next-cell-id }
      - silence: $pixit.registration-time
      - setup:
          - cell: { rai: $pixit.next-ra }
          - { expect: ATTACH REQUEST, within: $pixit.registration-time }

  - id: back-off-holds
    purpose: While T3346 runs, neither a new routing area nor a forbidden PLMN brings an attach
    covers: 4.2.4.2.2/wait-goes-on
    applies: version >= 10.16.0
    preamble:
      - preset: { forbidden-plmns: [$pixit.plmn-c.plmn] }
      - use: attach-under-way
      - &congested { use: attach-rejected, with: { cause: 22, t3346: 20min } }
    steps:
      - cell: { rai: $pixit.third-ra }
      - silence: $pixit.registration-time
      - cell: { rai: $pixit.plmn-c }
      - silence: $pixit.registration-time
      - &free
        handlers: [any-location-update]
        steps:
          - setup: [{ cell: { rai: $pixit.abroad } }, { use: expect-attach }]

  - id: back-off-holds-in-equivalent-plmn
    purpose: While T3346 runs, an equivalent PLMN brings no attach
    covers: 4.2.4.2.2/wait-goes-on
    applies: version >= 10.16.0
    without-handlers: location-update
    handlers: [location-update-keeps-list]
    preamble:
      - { use: attached, with: { fields: { equivalent-plmns: [$pixit.plmn-b.plmn] } } }
      - use: next-attach
      - *congested
    steps:
      - cell: { rai: $pixit.plmn-b }
      - silence: $pixit.registration-time
      - *free

  - id: new-area-forbidden
    purpose: Between attempts, a routing area in a forbidden location area or PLMN brings no attach
    covers: 4.2.4.2.2/wait-goes-on
    preamble:
      - preset: { forbidden-plmns: [$pixit.plmn-c.plmn] }
      - cell: { rai: $pixit.next-la }
      - use: attach-under-way
      - { use: attach-rejected, with: { cause: 12 } }
      - { use: attached-in, with: { area: $pixit.rai } }
      - use: next-attach
      - use: five-attaches-fail
    steps:
      - cell: { rai: $pixit.next-la }
      - silence: $pixit.registration-time
      - cell: { rai: $pixit.plmn-c }
      - silence: $pixit.registration-time
      - *free
