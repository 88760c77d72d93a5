# A new update ends the wait for the next attempt.
version: 1
role: ms
clause: 4.7.5.1.1
applies: [gprs, version >= 11.17.0]

cases:
  - id: stops-t3311
    purpose: A request that a new area brings during T3311 is not sent again when that timer would have ended
    covers: 4.7.5.1.1/retry-timers-stopped
    preamble:
      - use: attached
      - { use: move, with: { to: $pixit.next-ra } }
      - { send: ROUTING AREA UPDATE REJECT, with: { cause: network-failure } }
      - use: release-ps
      - &early { use: starts-early-in-new-area, with: { request: ROUTING AREA UPDATE REQUEST } }
    steps:
      - &undisturbed { use: repeats-undisturbed, with: { request: ROUTING AREA UPDATE REQUEST, timer: $pixit.t3330 } }

  - id: stops-t3302
    purpose: A request that a new area brings during T3302 is not sent again when that timer would have ended
    covers: 4.7.5.1.1/retry-timers-stopped
    applies: [a-gb, not gb-integrity]
    handlers: [any-location-update]
    preamble:
      - use: attached
      - { use: move, with: { to: $pixit.next-ra } }
      - use: offers-no-gb-integrity
      - &five-fail { use: five-updates-fail, with: { fields: { t3302: $pixit.t3302 } } }
      - { expect: ROUTING AREA UPDATE REQUEST, after: $pixit.t3302, since: t3302 }
      - *five-fail
      - *early
    steps:
      - *undisturbed

  - id: stops-t3302-in-iu-mode
    purpose: In Iu mode a request that a new area brings during the default T3302 is not sent again when that timer would have ended
    covers: 4.7.5.1.1/retry-timers-stopped
    applies: iu
    needs: advance
    handlers: [any-location-update]
    preamble:
      - cell: { mode: iu }
      - use: attached
      - { use: move, with: { to: $pixit.next-ra } }
      - use: five-updates-fail
      # A T3302 that runs on would end between the two repeats.
      - { silence: $pixit.default-t3302 - 1.5 * $pixit.t3330 - $pixit.quiet-time, since: t3302, of: ROUTING AREA UPDATE REQUEST }
      - *early
    steps:
      - *undisturbed
