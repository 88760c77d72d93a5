# What the reject of a normal attach does to the update statuses, the counters and T3245.
version: 1
role: ms
clause: 4.7.3.1.4
import: ../mm/4.1.1.6-t3245.yaml
applies: gprs

cases:
  - id: cs-status
    purpose: After cause $cause the update status is U3
    covers: 4.7.3.1.4/cs-update-status
    applies: [mode-ab, regional-roaming]
    table:
      - { id: cause-11, cause: 11 }
      - { id: cause-12, cause: 12 }
      - { id: cause-13, cause: 13 }
      - { id: cause-15, cause: 15 }
    preamble:
      - use: visitor-attached
      - use: next-attach
      - get: { update-status: U1 }
    steps:
      - { use: attach-rejected, with: { cause: $cause } }
      - &status-is-u3 { get: { update-status: U3 }, within: $pixit.response-time }

  - id: congestion-status
    purpose: After cause 22 with T3346 the GPRS update status is GU2
    covers: 4.7.3.1.4/congestion-update-status
    applies: back-off
    handlers: [any-location-update]
    preamble:
      - use: attached
      - use: next-attach
      - get: { gprs-update-status: GU1 }
    steps:
      - { use: attach-rejected, with: { cause: 22, t3346: 20min } }
      - { get: { gprs-update-status: GU2 }, within: $pixit.response-time }

  # The cases for every version have to allow the milder choices of 4.1.1.6A, which a protected reject does not leave.
  - id: protected-bars-sim
    purpose: After a protected cause $cause the MS registers nowhere, and has no TMSI, LAI or CS key
    covers: 4.7.3.1.4/protected-ban
    applies: [iu, version >= 13.5.0]
    table: &sim-causes
      - { id: cause-3, cause: 3 }
      - { id: cause-6, cause: 6 }
      - { id: cause-8, cause: 8 }
    preamble:
      - { use: cs-identities-seen, if: mode-ab }
      - cell: { mode: iu }
      - use: visitor-attached
      - use: next-attach
    steps:
      - { use: protected-attach-reject, with: { cause: $cause } }
      - use: sim-is-barred
      - use: switched-off-after-reject
      - { use: switched-on-with-no-cs-identities, if: mode-ab }
      - { use: attaches-after-power-on, if: not mode-ab }

  - id: protected-cs-status
    purpose: After a protected cause $cause the update status is U3
    covers: 4.7.3.1.4/cs-update-status
    applies: [mode-ab, iu, version >= 11.5.0]
    table: *sim-causes
    preamble:
      - cell: { mode: iu }
      - use: visitor-attached
      - use: next-attach
      - get: { update-status: U1 }
    steps:
      - { use: protected-attach-reject, with: { cause: $cause } }
      - *status-is-u3

  - id: protected-bars-gprs
    purpose: After a protected cause 7 the MS attaches nowhere until it has been switched off
    covers: 4.7.3.1.4/protected-ban
    applies: [iu, version >= 13.5.0]
    handlers: [any-location-update]
    preamble:
      - cell: { mode: iu }
      - use: visitor-attached
      - use: next-attach
    steps:
      - { use: protected-attach-reject, with: { cause: 7 } }
      - use: sim-is-barred-from-gprs
      - use: switched-off-after-reject
      - use: attaches-after-power-on

  - id: protected-aborts-call
    purpose: At a protected cause $cause the MS gives up its RR connection
    covers: 4.7.3.1.4/aborts-call
    applies: [mode-a, iu, version >= 13.5.0]
    table: *sim-causes
    preamble:
      - cell: { mode: iu }
      - use: visitor-attached
      - use: detach-by-user
      - use: in-call
      - do: attach
      - use: expect-attach
    steps:
      - { use: protected-attach-reject, with: { cause: $cause } }
      - expect: RR ABORT

  - id: fills-counters
    purpose: After a protected cause $cause the SIM stays barred from $what when the T3247 of an earlier reject ends
    covers: 4.7.3.1.4/fills-counters
    applies: [iu, reject-counters, version >= 13.5.0, not t3245]
    table:
      - { id: cause-3, cause: 3, what: both domains, cs-allowed: false }
      - { id: cause-6, cause: 6, what: both domains, cs-allowed: false }
      - { id: cause-7, cause: 7, what: GPRS, cs-allowed: true }
      - { id: cause-8, cause: 8, what: both domains, cs-allowed: false }
    preamble:
      - use: attached-while-t3247-runs
      - use: next-attach
    steps:
      - { use: protected-attach-reject, with: { cause: $cause } }
      - handlers: [{ expect: LOCATION UPDATING REQUEST, if: not $cs-allowed, then: [{ fail: the MS takes its SIM for valid in the CS domain }] }]
        steps:
          - silence: $pixit.longest-t3247
          - use: stays-off-gprs
      - setup:
          - use: switch-off
          - use: attaches-after-power-on

  - id: fills-plmn-counter
    purpose: After a protected cause $cause the PLMN stays forbidden when the T3247 of an unprotected one ends
    covers: 4.7.3.1.4/fills-plmn-counter
    applies: [iu, plmn-counters, version >= 14.9.0, not t3245]
    handlers: [any-location-update]
    table:
      - { id: cause-11, cause: 11 }
      - { id: cause-14, cause: 14 }
    preamble:
      - { use: plmn-counted-once, with: { cause: $cause } }
      - cell: { rai: $pixit.plmn-b-next-la }
      - { do: select-plmn, with: { plmn: $pixit.plmn-b.plmn } }
      - use: attaches-here
    steps:
      - { use: protected-attach-reject, with: { cause: $cause } }
      - { do: select-automatically, overlap: true }
      - { use: stays-off-gprs, with: { for: $pixit.longest-t3247 } }
      - setup: [{ use: registers-for-gprs, with: { area: $pixit.next-la } }]

  - id: t3245
    purpose: The ban of cause $cause lasts until T3245 ends
    covers: 4.7.3.1.4/starts-t3245
    applies: t3245
    needs: advance
    handlers: [any-location-update]
    table:
      - { id: cause-3, cause: 3 }
      - { id: cause-6, cause: 6 }
      - { id: cause-11, cause: 11 }
      - { id: cause-14, cause: 14 }
    preamble:
      - use: visitor-attached
      - use: next-attach
    steps:
      - { use: attach-rejected, with: { cause: $cause } }
      - use: attach-waits-for-t3245

  # A new PLMN resets the counter by itself, so here the MS stays where it is until the ban ends.
  - id: resets-counter-in-same-plmn
    purpose: After four failures, cause $cause and the end of its ban, the MS has five attempts again in the same PLMN
    covers: 4.7.3.1.4/resets-counter
    needs: advance
    handlers: [any-location-update]
    table:
      - { id: cause-11-t3245, cause: 11, ban: 53h, unprotected: false, applies: t3245 }
      - { id: cause-14-t3245, cause: 14, ban: 53h, unprotected: false, applies: t3245 }
      - { id: cause-11-t3247, cause: 11, ban: $pixit.longest-t3247, unprotected: true, applies: &counts [plmn-counters, not t3245] }
      - { id: cause-14-t3247, cause: 14, ban: $pixit.longest-t3247, unprotected: true, applies: *counts }
    preamble:
      - use: visitor-attached
      - use: next-attach
      - use: refuse-attach-four-times
    steps:
      - { send: RRC UNPROTECTED, if: $unprotected and $cell.mode = iu }
      - { use: attach-rejected, with: { cause: $cause } }
      - setup: [{ use: attaches-by, with: { time: $ban } }]
      - use: refuse-attach-four-times
      - { use: counts-attempts, with: { reject: ATTACH REJECT } }

  - id: resets-location-counter
    purpose: After a failed location update and cause $cause the MS has four attempts at location updating again
    covers: 4.7.3.1.4/resets-location-counter
    applies: [mode-ab, regional-roaming]
    table:
      - { id: cause-11, cause: 11 }
      - { id: cause-12, cause: 12 }
      - { id: cause-13, cause: 13 }
      - { id: cause-15, cause: 15 }
    preamble:
      - { cell: { rai: $pixit.plmn-b }, if: $cause = 11 }
      - cell: { t3212: $pixit.t3212 }
      - use: attached
      - use: detach-by-user
      - use: periodic-location-update-fails
      - do: attach
      - handlers: [location-update-too-soon]
        steps:
          - use: expect-attach
    steps:
      - { use: attach-rejected, with: { cause: $cause } }
      - use: has-four-location-attempts

  - id: resets-location-counter-in-same-plmn
    purpose: After a failed location update, cause 11 and T3245, the MS has four attempts at location updating in the same PLMN
    covers: 4.7.3.1.4/resets-location-counter
    applies: [mode-ab, t3245]
    needs: advance
    preamble:
      - cell: { t3212: $pixit.t3212 }
      - use: visitor-attached
      - use: detach-by-user
      - use: periodic-location-update-fails
      - do: attach
      - handlers: [location-update-too-soon]
        steps:
          - use: expect-attach
    steps:
      - { use: attach-rejected, with: { cause: 11 } }
      - use: has-four-location-attempts-after-t3245
