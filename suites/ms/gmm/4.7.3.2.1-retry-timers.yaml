# A new combined attach ends the wait for the next attempt.
version: 1
role: ms
clause: 4.7.3.2.1
import: 4.7.2.7-t3302-after-accept-and-in-iu-mode.yaml
applies: [gprs, mode-ab, version >= 11.17.0]

cases:
  - id: stops-t3311
    purpose: A request that a new area brings during T3311 is not sent again when that timer would have ended
    covers: 4.7.3.2.1/retry-timers-stopped
    preamble:
      - { use: attach-under-way, with: { combined: true } }
      - { send: ATTACH REJECT, with: { cause: network-failure } }
      - use: release-ps
      - &early { use: starts-early-in-new-area, with: { request: ATTACH REQUEST } }
    steps:
      - &undisturbed { use: repeats-undisturbed, with: { request: ATTACH REQUEST, timer: $pixit.t3310 } }

  - id: stops-t3302
    purpose: A request that a new area brings during T3302 is not sent again when that timer would have ended
    covers: 4.7.3.2.1/retry-timers-stopped
    applies: [a-gb, not gb-integrity]
    handlers: [any-location-update]
    preamble:
      - { use: attach-under-way, with: { combined: true } }
      - use: offers-no-gb-integrity
      - &five-fail { use: five-attaches-fail, with: { fields: { t3302: $pixit.t3302 } } }
      - { expect: ATTACH REQUEST, after: $pixit.t3302, since: t3302 }
      - *five-fail
      - *early
    steps:
      - *undisturbed

  - id: stops-t3302-in-iu-mode
    purpose: The request stops T3302 in Iu mode too
    covers: 4.7.3.2.1/retry-timers-stopped
    applies: [iu, version >= 11.17.1]
    needs: advance
    handlers: [any-location-update]
    preamble:
      - cell: { mode: iu }
      - { use: attach-under-way, with: { combined: true } }
      - use: five-protected-attaches-fail
      - { expect: ATTACH REQUEST, after: $pixit.t3302 }
      - use: five-protected-attaches-fail
      - *early
    steps:
      - *undisturbed
