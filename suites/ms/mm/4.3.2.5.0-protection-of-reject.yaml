# AUTHENTICATION REJECT holds for good if it has integrity protection, and otherwise until T3247 ends.
version: 1
role: ms
clause: 4.3.2.5.0
import: [11.2.1-t3240.yaml, 4.1.1.6A-counters.yaml]
applies: cs
without-handlers: location-update

reusable:
  challenged-in-iu:
    about: In Iu mode an updated MS has answered a challenge in a location update, after this word of the lower layers.
    params: { protection: required }
    steps:
      - cell: { mode: iu }
      - use: identities-seen-after-power-cycle
      - use: update-in-next-area
      - send: $protection
      - use: authenticate-for-cs

  reject-and-release:
    about: Sends AUTHENTICATION REJECT, and releases the connection. `rejected` marks the time.
    steps:
      - send: AUTHENTICATION REJECT
      - start: rejected
      - use: release-cs

cases:
  - id: erases
    purpose: In Iu mode a reject $how protection erases the TMSI, the LAI and the key
    covers: 4.3.2/rejected
    applies: iu
    table: &protections
      - { id: protected, how: with, protection: RR SECURITY MODE }
      - { id: unprotected, how: without, protection: RR UNPROTECTED }
    preamble:
      - { use: challenged-in-iu, with: { protection: $protection } }
    steps:
      - use: reject-and-release
      - use: updates-location-with-nothing

  - id: status
    purpose: In Iu mode a reject $how protection sets the update status to U3
    covers: 4.3.2/reject-status
    applies: iu
    table: *protections
    preamble:
      - { use: challenged-in-iu, with: { protection: $protection } }
    steps:
      - use: reject-and-release
      - { get: { update-status: U3 }, within: $pixit.response-time }

  - id: protected-ban
    purpose: The ban of a protected reject holds in another PLMN and beyond T3247, and ends when the SIM is taken out
    covers: 4.3.2/reject-bars-sim
    applies: iu
    handlers: [side-attach, side-complete]
    preamble:
      - { use: challenged-in-iu, with: { protection: RR SECURITY MODE } }
    steps:
      - use: reject-and-release
      - cell: { rai: $pixit.plmn-b }
      - { silence: $pixit.longest-t3247, of: LOCATION UPDATING REQUEST }
      - use: sim-out-and-in
      - use: expect-location-update

  - id: t3247-in-iu
    purpose: In Iu mode a reject without protection keeps the MS away for 30 to 60 minutes
    covers: 4.3.2/reject-starts-t3247
    applies: [iu, version >= 13.6.0, not t3245]
    preamble:
      - { use: challenged-in-iu, with: { protection: RR UNPROTECTED } }
    steps:
      - use: reject-and-release
      - { use: back-at-t3247, with: { request: LOCATION UPDATING REQUEST } }

  - id: t3247-runs-on
    purpose: A reject does not start a running T3247 again, so its ban ends with that of an earlier one
    covers: 4.3.2/reject-starts-t3247
    applies: [a-gb, version >= 13.6.0, not t3245, no-reject-counters or reject-counters]
    preamble:
      - use: first-location-update
      - { use: location-update-gets-cause, with: { cause: 12 } }
      - { silence: $pixit.shortest-t3247 - 2min, since: rejected }
      - use: update-in-next-area
      - use: authenticate-for-cs
    steps:
      - send: AUTHENTICATION REJECT
      - use: release-cs
      - { expect: LOCATION UPDATING REQUEST, within: $pixit.longest-t3247, since: rejected }

  - id: counted-for-gprs
    purpose: A reject without protection is counted with the rejects of attaches
    covers: 4.3.2/reject-starts-t3247
    applies: [a-gb, version >= 13.6.0, not t3245, reject-counters, gprs, mode-ab]
    handlers: [any-location-update]
    preamble:
      - use: first-location-update
      - use: authenticate-for-cs
    steps:
      - use: reject-and-release
      - { use: attaches-by, with: { time: $pixit.longest-t3247 } }
      - use: back-below-limit
        with: [&by-attach { request: ATTACH REQUEST, by: attach-rejected, cause: 7 }, { limit: $pixit.reject-counter-limit, counted: true }]
      - { use: sim-is-out-at-limit, with: *by-attach }
      - setup: [{ use: switch-off }, { use: attaches-after-power-on }]

  - id: counter-full
    purpose: A reject without protection bars the SIM beyond T3247 once the counter of the CS domain is full
    covers: 4.3.2/reject-starts-t3247
    applies: [a-gb, version >= 13.6.0, not t3245, reject-counters]
    handlers: [unanswered-attach]
    preamble:
      - use: first-location-update
      - use: back-below-limit
        with: [&by-update { request: LOCATION UPDATING REQUEST, by: location-update-gets-cause, cause: 3 }, { limit: $pixit.reject-counter-limit }]
      - { use: rejected-and-back, with: *by-update, if: reject-spares-sim }
      - use: authenticate-for-cs
    steps:
      - use: reject-and-release
      - cell: { rai: $pixit.third-la }
      - { silence: $pixit.longest-t3247, of: LOCATION UPDATING REQUEST }
      - use: still-starts
