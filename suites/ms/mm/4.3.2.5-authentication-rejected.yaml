version: 1
role: ms
clause: 4.3.2
import: [4.3.2.5.1-network-not-accepted.yaml, 4.5.1.1-answers-to-a-request.yaml]
applies: cs
without-handlers: location-update

reusable:
  cs-authentication-rejected:
    about: Challenges the MS, rejects its answer, and releases the connection.
    steps:
      - setup: [{ use: authenticate-for-cs }]
      - send: AUTHENTICATION REJECT
      - use: release-cs
      - { do: hang-up, optional: true, overlap: true }

  makes-no-location-update:
    about: Checks that the MS makes no location update for this time.
    params: { for: $pixit.t3240 + $pixit.t3211 + $pixit.registration-time }
    steps:
      - { silence: $for, of: LOCATION UPDATING REQUEST }

  cs-authentication-ban-ends:
    about: Shows that the MS was silent by choice, for it updates after a power cycle.
    steps:
      - use: location-update-after-power-cycle

cases:
  - id: rejected
    purpose: After the reject and a power cycle the MS has no TMSI, LAI or key
    covers: 4.3.2/rejected
    handlers: [side-attach, side-complete, any-detach]
    preamble:
      - { use: cs-updated, with: { key: true } }
      - use: location-update-after-power-cycle
        with: { at: $pixit.next-la, fields: { identity: { tmsi: 0a000001 }, old-lai: $pixit.rai.lai, cksn: 1 } }
    steps:
      - use: cs-authentication-rejected
      - use: updates-location-with-nothing

  - id: reject-erases-tmsi
    purpose: After a reject that follows paging, the MS no longer answers to its TMSI
    covers: 4.3.2/rejected
    preamble:
      - use: cs-updated
      - { use: page, with: { by: { tmsi: 0a000001 } } }
    steps:
      - use: cs-authentication-rejected
      - { use: makes-no-location-update, with: { for: $pixit.registration-time } }
      - { use: ignores-paging, with: { by: { tmsi: 0a000001 } } }
      - use: cs-authentication-ban-ends

  - id: reject-ends-location-update
    formerly: 4.3.2/rejected
    purpose: The reject ends the location update, and no further attempt follows
    covers: 4.3.2/reject-bars-sim
    preamble:
      - use: location-update-requested
    steps:
      - use: cs-authentication-rejected
      - use: makes-no-location-update
      - use: cs-authentication-ban-ends

  - id: reject-ends-calls
    purpose: After a reject that answers a call request, the MS makes no ordinary call
    covers: 4.3.2/reject-bars-sim
    preamble:
      - use: cs-updated
      - use: call-requested
    steps:
      - use: cs-authentication-rejected
      - use: makes-no-location-update
      - use: refuses-ordinary-call
      - use: cs-authentication-ban-ends

  - id: reject-ends-periodic-updates
    purpose: After the reject T3212 brings no update
    covers: 4.3.2/reject-bars-sim
    preamble:
      - use: t3212-started
      - { expect: LOCATION UPDATING REQUEST, within: 2 * $pixit.t3212 }
    steps:
      - use: cs-authentication-rejected
      - { silence: { past: $pixit.t3212 }, of: LOCATION UPDATING REQUEST }
      - use: cs-authentication-ban-ends

  - id: reject-ends-imsi-detach
    purpose: After the reject power-off brings no IMSI detach
    covers: 4.3.2/reject-bars-sim
    preamble:
      - use: imsi-detach-seen
      - { use: move-for-location-update, with: { to: $pixit.next-la } }
    steps:
      - use: cs-authentication-rejected
      - use: makes-no-location-update
      - use: no-imsi-detach-at-power-off

  - id: reject-ends-paging
    purpose: After the reject the MS does not answer to its IMSI
    covers: 4.3.2/reject-bars-sim
    # Later, an MS that counts such rejects may keep its SIM in use, with limited service.
    applies: &sim-invalid no-reject-counters
    preamble:
      - use: cs-updated
      - { use: page, with: { by: { imsi: $pixit.imsi } } }
    steps:
      - use: cs-authentication-rejected
      - { use: makes-no-location-update, with: { for: $pixit.registration-time } }
      - { use: ignores-paging, with: { by: { imsi: $pixit.imsi } } }
      - use: cs-authentication-ban-ends

  - id: reject-holds-elsewhere
    formerly: 4.3.2/rejected
    purpose: After the reject neither another location area, nor another PLMN, nor the user's choice of one brings an update
    covers: 4.3.2/reject-bars-sim
    applies: *sim-invalid
    preamble:
      - use: location-update-requested
    steps:
      - use: cs-authentication-rejected
      - cell: { rai: $pixit.third-la }
      - use: makes-no-location-update
      - cell: { rai: $pixit.plmn-b }
      # By now every timer of the rejected update has run out.
      - use: stays-away
      - { do: select-plmn, with: { plmn: $pixit.plmn-b.plmn }, optional: true }
      - use: stays-away
      - { use: location-update-after-power-cycle, with: { at: $pixit.plmn-b } }
    postamble:
      - { do: select-automatically, optional: true, overlap: true }

  - id: reject-outlasts-an-hour
    purpose: Before T3247 existed, time does not end the ban
    covers: 4.3.2/reject-bars-sim
    applies: version < 13.5.0
    preamble:
      - use: location-update-requested
    steps:
      - use: cs-authentication-rejected
      - { use: makes-no-location-update, with: { for: $pixit.longest-t3247 } }
      - use: cs-authentication-ban-ends

  - id: reject-starts-t3247
    purpose: A reject in A/Gb mode keeps the MS away for 30 to 60 minutes
    covers: 4.3.2/reject-starts-t3247
    applies: [version >= 13.6.0, a-gb, not t3245]
    preamble:
      - use: location-update-requested
    steps:
      - use: cs-authentication-rejected
      - { use: makes-no-location-update, with: { for: $pixit.shortest-t3247 } }
      - alt:
          - expect: LOCATION UPDATING REQUEST
          - timeout: $pixit.longest-t3247 - $pixit.shortest-t3247
            then: [{ use: ban-outlasts-t3247 }]

  - id: reject-sets-status
    purpose: After the reject the update status is U3
    covers: 4.3.2/reject-status
    preamble:
      - use: cs-updated
      - get: { update-status: U1 }
      - use: call-requested
    steps:
      - use: cs-authentication-rejected
      - { get: { update-status: U3 }, within: $pixit.response-time }

  - id: reject-ends-at-sim-removal
    purpose: The ban of the reject ends when the SIM is taken out
    covers: 4.3.2/reject-bars-sim
    handlers: [side-attach, side-complete]
    preamble:
      - use: first-location-update
      - use: cs-authentication-rejected
      - use: makes-no-location-update
    steps:
      - use: sim-out-and-in
      - use: expect-location-update

  - id: reject-after-failure
    purpose: A reject shortly before the expiry of $timer stops it, and leaves the network a whole T3240
    covers: 11.2.1/after-authentication-reject
    applies: [usim, release >= 12]
    table:
      - { id: t3214, timer: T3214, failure: cs-mac-failure, value: $pixit.t3214 }
      - { id: t3216, timer: T3216, failure: cs-synch-failure, value: $pixit.t3216 }
    preamble:
      - use: first-location-update
      - use: cs-umts-challenge-answered
      - use: $failure
      - { silence: $value - 5s, of: RR ABORT }
    steps:
      - send: AUTHENTICATION REJECT
      - { expect: RR ABORT, after: $pixit.t3240 }

  - id: reject-releases-call
    purpose: After the reject the MS no longer has the call that it was in
    covers: 4.3.2/reject-bars-sim
    preamble:
      - use: cs-updated
      - use: in-active-call
      - use: authenticate-for-cs
    steps:
      - send: AUTHENTICATION REJECT
      - use: call-was-dropped

  - id: reject-without-release
    purpose: An MS that has to give the connection up itself after the reject makes no update and no ordinary call
    covers: 4.3.2/reject-bars-sim
    preamble:
      - use: first-location-update
      - use: authenticate-for-cs
    steps:
      - send: AUTHENTICATION REJECT
      - { expect: RR ABORT, within: 2 * $pixit.t3240 }
      - use: no-registration-or-retry
      - use: makes-no-ordinary-call
      - use: cs-authentication-ban-ends
