# What the reject of a normal update does to the update statuses, the counters and T3245.
version: 1
role: ms
clause: 4.7.5.1.4
import: ../mm/4.1.1.6-t3245.yaml
applies: gprs

cases:
  - id: cs-status
    purpose: After cause $cause the update status is U3
    covers: 4.7.5.1.4/cs-update-status
    applies: [mode-ab, regional-roaming]
    table:
      # From 13.5.0 the MS may distrust these two causes unless they are protected (4.1.1.6A).
      - { id: cause-3, cause: 3, applies: version < 13.5.0 }
      - { id: cause-6, cause: 6, applies: version < 13.5.0 }
      - { id: cause-11, cause: 11 }
      - { id: cause-12, cause: 12 }
      - { id: cause-13, cause: 13 }
      - { id: cause-15, cause: 15 }
    preamble:
      - use: visitor-attached
      - { use: move, with: { to: $pixit.plmn-b } }
      - get: { update-status: U1 }
    steps:
      - { use: update-rejected, with: { cause: $cause } }
      - &status-is-u3 { get: { update-status: U3 }, within: $pixit.response-time }

  - id: congestion-status
    purpose: After cause 22 with T3346 the GPRS update status is GU2
    covers: 4.7.5.1.4/congestion-update-status
    applies: back-off
    handlers: [any-location-update]
    preamble:
      - use: attached
      - { use: move, with: { to: $pixit.next-ra } }
      - get: { gprs-update-status: GU1 }
    steps:
      - { use: update-rejected, with: { cause: 22, t3346: 20min } }
      - { get: { gprs-update-status: GU2 }, within: $pixit.response-time }

  # The cases for every version have to allow the milder choices of 4.1.1.6A, which a protected reject does not leave.
  - id: protected-bars-sim
    purpose: After a protected cause $cause the MS registers nowhere, and has no TMSI, LAI or CS key
    covers: 4.7.5.1.4/protected-ban
    applies: [iu, version >= 13.5.0]
    table: &sim-causes
      - { id: cause-3, cause: 3 }
      - { id: cause-6, cause: 6 }
      - { id: cause-8, cause: 8 }
    preamble:
      - { use: cs-identities-seen, if: mode-ab }
      - cell: { mode: iu }
      - use: visitor-attached
      - { use: move, with: { to: $pixit.plmn-b } }
    steps:
      - { use: protected-update-reject, with: { cause: $cause } }
      - use: sim-is-barred
      - use: switched-off-after-reject
      - { use: switched-on-with-no-cs-identities, if: mode-ab }
      - { use: attaches-after-power-on, if: not mode-ab }

  - id: protected-cs-status
    purpose: After a protected cause $cause the update status is U3
    covers: 4.7.5.1.4/cs-update-status
    applies: [mode-ab, iu, version >= 11.5.0]
    table: *sim-causes
    preamble:
      - cell: { mode: iu }
      - use: visitor-attached
      - { use: move, with: { to: $pixit.plmn-b } }
      - get: { update-status: U1 }
    steps:
      - { use: protected-update-reject, with: { cause: $cause } }
      - *status-is-u3

  - id: protected-bars-gprs
    purpose: After a protected cause 7 the MS attaches nowhere until it has been switched off
    covers: 4.7.5.1.4/protected-ban
    applies: [iu, version >= 13.5.0]
    handlers: [any-location-update]
    preamble:
      - cell: { mode: iu }
      - use: visitor-attached
      - { use: move, with: { to: $pixit.plmn-b } }
    steps:
      - { use: protected-update-reject, with: { cause: 7 } }
      - use: sim-is-barred-from-gprs
      - use: switched-off-after-reject
      - use: attaches-after-power-on

  - id: protected-aborts-call
    purpose: At a protected cause $cause the MS gives up its RR connection
    covers: 4.7.5.1.4/aborts-call
    applies: [mode-a, iu, version >= 11.5.0]
    table: *sim-causes
    preamble:
      - cell: { mode: iu }
      - use: visitor-attached
      - use: in-call
      - { use: move, with: { to: $pixit.plmn-b } }
    steps:
      - { use: protected-update-reject, with: { cause: $cause } }
      - expect: RR ABORT

  - id: fills-counters
    purpose: After a protected cause $cause the SIM stays barred from $what when the T3247 of an earlier reject ends
    covers: 4.7.5.1.4/fills-counters
    applies: [iu, reject-counters, version >= 13.5.0, not t3245]
    table:
      - { id: cause-3, cause: 3, what: both domains, cs-allowed: false }
      - { id: cause-6, cause: 6, what: both domains, cs-allowed: false }
      - { id: cause-7, cause: 7, what: GPRS, cs-allowed: true }
      - { id: cause-8, cause: 8, what: both domains, cs-allowed: false }
    preamble:
      - use: attached-while-t3247-runs
      - { use: move, with: { to: $pixit.next-ra } }
    steps:
      - { use: protected-update-reject, with: { cause: $cause } }
      - handlers: [{ expect: LOCATION UPDATING REQUEST, if: not $cs-allowed, then: [{ fail: the MS takes its SIM for valid in the CS domain }] }]
        steps:
          - silence: $pixit.longest-t3247
          - use: stays-off-gprs
      - setup:
          - use: switch-off
          - use: attaches-after-power-on

  - id: fills-plmn-counter
    purpose: After a protected cause $cause the PLMN stays forbidden when the T3247 of an unprotected one ends
    covers: 4.7.5.1.4/fills-plmn-counter
    applies: [iu, plmn-counters, version >= 14.9.0, not t3245]
    handlers: [any-location-update]
    table:
      - { id: cause-11, cause: 11 }
      - { id: cause-14, cause: 14 }
    preamble:
      - { use: plmn-counted-once, with: { cause: $cause } }
      - { use: registers-for-gprs, with: { area: $pixit.rai } }
      - cell: { rai: $pixit.plmn-b-next-la }
      - { do: select-plmn, with: { plmn: $pixit.plmn-b.plmn } }
      - use: expect-update
    steps:
      - { use: protected-update-reject, with: { cause: $cause } }
      - { do: select-automatically, overlap: true }
      - { use: stays-off-gprs, with: { for: $pixit.longest-t3247 } }
      - setup: [{ use: registers-for-gprs, with: { area: $pixit.next-la } }]

  - id: t3245
    purpose: The ban of cause $cause lasts until T3245 ends
    covers: 4.7.5.1.4/starts-t3245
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
      - { use: move, with: { to: $pixit.plmn-b } }
    steps:
      - { use: update-rejected, with: { cause: $cause } }
      - use: attach-waits-for-t3245

  - id: resets-location-counter
    purpose: After a failed location update and cause $cause the MS has four attempts at location updating again
    covers: 4.7.5.1.4/resets-location-counter
    applies: [mode-ab, regional-roaming]
    table:
      - { id: cause-12, cause: 12, by: update-rejected, group: absent }
      - { id: cause-13, cause: 13, by: update-rejected, group: absent }
      - { id: cause-15, cause: 15, by: update-rejected, group: absent }
      - { id: cause-25, cause: 25, by: protected-update-reject, group: 7, applies: [csg, iu, version >= 9.2.0] }
    preamble:
      - { preset: { allowed-csgs: [7] }, if: $group }
      - { cell: { mode: iu, csg-id: $group }, if: $group }
      - cell: { t3212: $pixit.t3212 }
      - use: attached
      - use: periodic-location-update-fails
      - cell: { rai: $pixit.next-ra }
      - handlers: [location-update-too-soon]
        steps:
          - use: expect-update
    steps:
      - { use: $by, with: { cause: $cause } }
      - use: has-four-location-attempts

  - id: resets-location-counter-in-same-plmn
    purpose: After a failed location update, cause 11 and T3245, the MS has four attempts at location updating in the same PLMN
    covers: 4.7.5.1.4/resets-location-counter
    applies: [mode-ab, t3245]
    needs: advance
    preamble:
      - cell: { t3212: $pixit.t3212 }
      - use: visitor-attached
      - use: periodic-location-update-fails
      - cell: { rai: $pixit.plmn-b }
      - handlers: [location-update-too-soon]
        steps:
          - use: expect-update
    steps:
      - { use: update-rejected, with: { cause: 11 } }
      - use: has-four-location-attempts-after-t3245

  # Without T3245 the MS has to leave the PLMN to show the counter, and a later release resets it there too.
  - id: resets-location-counter-cause-11
    purpose: After a failed location update and cause 11 the MS has four attempts at location updating again
    covers: 4.7.5.1.4/resets-location-counter
    applies: [mode-ab, regional-roaming]
    preamble:
      - cell: { t3212: $pixit.t3212 }
      - use: visitor-attached
      - use: periodic-location-update-fails
      - cell: { rai: $pixit.plmn-b }
      - handlers: [location-update-too-soon]
        steps:
          - use: expect-update
    steps:
      - { use: update-rejected, with: { cause: 11 } }
      - use: has-four-location-attempts

  # The MS has to attach before it can show the counter, and the accept of that resets it too.
  - id: resets-counter-while-detached
    purpose: After four failures, cause $cause and an attach elsewhere, the MS has five attempts again
    covers: 4.7.5.1.4/resets-counter
    applies: regional-roaming
    handlers: [any-location-update]
    table:
      - { id: cause-11, cause: 11 }
      - { id: cause-12, cause: 12 }
      - { id: cause-14, cause: 14, applies: cause-14 }
    preamble:
      - use: visitor-attached
      - { use: move, with: { to: $pixit.plmn-b } }
      - use: refuse-update-four-times
    steps:
      - { use: update-rejected, with: { cause: $cause } }
      - setup:
          - use: settle
          - { use: attached-in, with: { area: $pixit.rai } }
          - { use: move, with: { to: $pixit.next-ra } }
      - use: refuse-update-four-times
      - { use: counts-attempts, with: { reject: ROUTING AREA UPDATE REJECT } }

  - id: deregistered
    purpose: After cause $cause the MS has no GMM context
    covers: 4.7.5.1.4/deregistered
    table:
      - { id: cause-3, cause: 3 }
      - { id: cause-6, cause: 6 }
      - { id: cause-7, cause: 7 }
      - { id: cause-8, cause: 8, applies: version >= 11.5.0 }
    preamble:
      - use: update-requested
    steps:
      - { use: update-rejected, with: { cause: $cause } }
      # 4.1.1.6A can let the MS start a new attach.
      - handlers: [unanswered-attach, unanswered-location-update]
        steps:
          - { get: { gmm-state: { one-of: [deregistered, registered-initiated] } }, within: $pixit.response-time }

  - id: protected-ban-until-sim-removal
    purpose: The ban of a protected cause 7 ends when the SIM is taken out
    covers: 4.7.5.1.4/protected-ban
    applies: [iu, version >= 13.5.0]
    handlers: [any-location-update]
    preamble:
      - cell: { mode: iu }
      - use: update-requested
      - { use: protected-update-reject, with: { cause: 7 } }
      - use: stays-off-gprs
    steps:
      - use: sim-taken-out-and-put-back
      - use: ask-for-attach
      - use: expect-attach
