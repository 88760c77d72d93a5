# What resets the routing area updating attempt counter. The accepts are in 4.7.3.1.3 and 4.7.5.1.3, and a new area in 4.2.5.1.4.
version: 1
role: ms
clause: 4.7.5
applies: gprs

cases:
  - id: t3302-resets-counter
    purpose: When T3302 expires the MS has all five attempts again
    covers: 4.7.5/t3302-resets-counter
    applies: release >= 99
    preamble:
      - use: update-requested
      - use: five-updates-fail
      - silence: { past: $pixit.t3311 }
      - { expect: ROUTING AREA UPDATE REQUEST, within: 2 * $pixit.default-t3302 }
    steps:
      - use: refuse-update-four-times

  - id: t3302-resets-counter-of-combined-update
    purpose: When T3302 expires the MS has all five attempts at a combined update again
    covers: 4.7.5/t3302-resets-counter
    applies: [mode-ab, release >= 99]
    handlers: [any-location-update]
    preamble:
      - { use: update-requested, with: { combined: true } }
      - use: five-updates-fail
      - silence: { past: $pixit.t3311 }
      - { expect: ROUTING AREA UPDATE REQUEST, within: 2 * $pixit.default-t3302 }
    steps:
      - use: refuse-update-four-times

  - id: periodic-reject-resets-counter
    purpose: After four failed periodic updates and cause 13 the MS has five attempts again
    covers: 4.7.5.1.4/resets-counter
    applies: regional-roaming
    handlers: [any-location-update]
    preamble:
      - cell: { rai: $pixit.plmn-b }
      - use: periodic-update-requested
      - use: refuse-update-four-times
    steps:
      - { use: update-rejected, with: { cause: 13 } }
      - setup: [{ use: move, with: { to: $pixit.plmn-b-next-la } }]
      - use: refuse-update-four-times
      - { use: counts-attempts, with: { reject: ROUTING AREA UPDATE REJECT } }
