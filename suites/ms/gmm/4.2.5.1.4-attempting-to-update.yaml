# An MS whose routing area update has failed, and which moves while it waits for the next attempt.
version: 1
role: ms
clause: 4.2.5.1.4
applies: gprs

cases:
  - id: new-area-ends-wait
    purpose: A new routing area ends the wait for T3302, and the count starts again
    covers: 4.2.5.1.4/new-area-ends-wait
    handlers: [any-location-update]
    table:
      - { id: normal, combined: false, formerly: 4.7.5.1.5/new-area-ends-wait }
      - { id: combined, combined: true, applies: mode-ab, formerly: 4.7.5.2.5/new-area-ends-wait }
    preamble:
      - { use: update-requested, with: { combined: $combined } }
      - use: five-updates-fail
      - silence: { past: $pixit.t3311 }
    steps:
      - cell: { rai: $pixit.third-ra }
      - { expect: ROUTING AREA UPDATE REQUEST, within: $pixit.registration-time }
      - use: refuse-update-four-times

  - id: new-cell-retries
    purpose: After cause $cause, which asks for a retry in a new cell, a new cell of the same area ends the wait for T3302
    covers: 4.2.5.1.4/new-cell
    table:
      - { id: cause-48, cause: 48 }
      - { id: cause-63, cause: 63 }
    preamble:
      - use: update-requested
      - { use: five-updates-fail, with: { last: { cause: $cause } } }
      - silence: { past: $pixit.t3311 }
    steps:
      - cell: { id: $pixit.next-cell-id }
      - { expect: ROUTING AREA UPDATE REQUEST, within: $pixit.registration-time }

  - id: new-cell-waits
    purpose: After another cause, a new cell of the same area brings no attempt
    covers: 4.2.5.1.4/new-cell
    preamble:
      - use: update-requested
      - use: five-updates-fail
      - silence: { past: $pixit.t3311 }
    steps:
      - cell: { id: $pixit.next-cell-id }
      - silence: $pixit.registration-time
      - setup:
          - cell: { rai: $pixit.third-ra }
          - { expect: ROUTING AREA UPDATE REQUEST, within: $pixit.registration-time }

  - id: new-cell-after-lost-connection
    purpose: After a failure of the lower layers, a new cell of the same area ends the wait for T3302
    covers: 4.2.5.1.4/new-cell
    applies: iu
    preamble:
      - cell: { mode: iu }
      - use: update-requested
      - use: refuse-update-four-times
      # An MS that has heard nothing on the connection may start again at once.
      - use: still-alive
      - send: RRC FAILURE
      - silence: { past: $pixit.t3311 }
    steps:
      - cell: { id: $pixit.next-cell-id }
      - { expect: ROUTING AREA UPDATE REQUEST, within: $pixit.registration-time }

  - id: new-cell-after-no-answer
    purpose: After an attempt that got no answer, a new cell of the same area brings no other
    covers: 4.2.5.1.4/new-cell
    applies: release >= 99
    preamble:
      - use: update-requested
      - use: refuse-update-four-times
      - { use: sent-four-more-times, with: { request: ROUTING AREA UPDATE REQUEST, timer: $pixit.t3330 } }
      - silence: { past: $pixit.t3330 + $pixit.t3311 }
    steps:
      - cell: { id: $pixit.next-cell-id }
      - silence: $pixit.registration-time
      - setup:
          - cell: { rai: $pixit.third-ra }
          - { expect: ROUTING AREA UPDATE REQUEST, within: $pixit.registration-time }

  - id: back-off-holds
    purpose: While T3346 runs, neither a new routing area nor a forbidden PLMN brings an update
    covers: 4.2.5.1.4/wait-goes-on
    applies: version >= 10.16.0
    preamble:
      - preset: { forbidden-plmns: [$pixit.plmn-c.plmn] }
      - use: update-requested
      - &congested { use: update-rejected, with: { cause: 22, t3346: 20min } }
    steps:
      - cell: { rai: $pixit.third-ra }
      - silence: $pixit.registration-time
      - cell: { rai: $pixit.plmn-c }
      - silence: $pixit.registration-time
      - &free
        handlers: [any-location-update]
        steps:
          - setup: [{ cell: { rai: $pixit.abroad } }, { use: expect-update }]

  - id: back-off-holds-in-equivalent-plmn
    purpose: While T3346 runs, an equivalent PLMN brings no update
    covers: 4.2.5.1.4/wait-goes-on
    applies: version >= 10.16.0
    without-handlers: location-update
    handlers: [location-update-keeps-list]
    preamble:
      - { use: attached, with: { fields: { equivalent-plmns: [$pixit.plmn-b.plmn] } } }
      - { use: move, with: { to: $pixit.next-ra } }
      - *congested
    steps:
      - cell: { rai: $pixit.plmn-b }
      - silence: $pixit.registration-time
      - *free

  - id: new-area-forbidden
    purpose: Between attempts, a routing area in a forbidden location area or PLMN brings no update
    covers: 4.2.5.1.4/wait-goes-on
    preamble:
      - preset: { forbidden-plmns: [$pixit.plmn-c.plmn] }
      - cell: { rai: $pixit.next-la }
      - use: attach-under-way
      - { use: attach-rejected, with: { cause: 12 } }
      - { use: attached-in, with: { area: $pixit.rai } }
      - { use: move, with: { to: $pixit.next-ra } }
      - use: five-updates-fail
    steps:
      - cell: { rai: $pixit.next-la }
      - silence: $pixit.registration-time
      - cell: { rai: $pixit.plmn-c }
      - silence: $pixit.registration-time
      - *free
