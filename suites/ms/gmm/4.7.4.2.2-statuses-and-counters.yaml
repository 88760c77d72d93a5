# What a detach by the network does to the update statuses, the counters and T3245.
version: 1
role: ms
clause: 4.7.4.2.2
import: ../mm/4.1.1.6-t3245.yaml
applies: gprs

cases:
  - id: cs-status
    purpose: After cause $cause the update status is U3
    covers: 4.7.4.2.2/cs-update-status
    applies: [mode-ab, regional-roaming]
    table:
      - { id: cause-2, cause: 2 }
      - { id: cause-3, cause: 3 }
      - { id: cause-6, cause: 6 }
      - { id: cause-8, cause: 8 }
      - { id: cause-11, cause: 11 }
      - { id: cause-12, cause: 12 }
      - { id: cause-13, cause: 13 }
      - { id: cause-15, cause: 15 }
    preamble:
      - use: visitor-attached
      - get: { update-status: U1 }
    steps:
      - { use: detached-with-cause, with: { cause: $cause } }
      - { get: { update-status: U3 }, within: $pixit.response-time }

  - id: no-cause-status
    purpose: After a detach with no cause and no call for a new attach, the GPRS update status is GU2
    covers: 4.7.4.2.2/no-cause-update-status
    applies: version >= 15.1.0
    handlers: [unanswered-attach]
    preamble:
      - use: attached
      - get: { gprs-update-status: GU1 }
    steps:
      - { send: DETACH REQUEST, with: { detach-type: no-re-attach } }
      - setup: [{ expect: DETACH ACCEPT }]
      - { get: { gprs-update-status: GU2 }, within: $pixit.response-time }

  - id: cause-ends-contexts
    purpose: A detach with cause 12 ends the PDP contexts with no SM signalling
    covers: 4.7.4/contexts-local
    applies: regional-roaming
    preamble:
      - use: attached
      - use: context-active
      - use: context-is-there
    steps:
      - { use: accepts-detach-with-cause, with: { cause: 12 } }
      - use: settle
      - setup: [{ cell: { rai: $pixit.next-la } }, { use: attaches-here }]
      - { use: accept-attach, with: { ptmsi: c0000002, release: false } }
      - use: settle
      - use: context-is-gone

  - id: cs-barred-until-sim-removal
    purpose: The ban of cause 2 ends when the SIM is taken out
    covers: 4.7.4.2.2/bars-cs
    applies: mode-ab
    preamble:
      - use: attached
      - { use: accepts-detach-with-cause, with: { cause: 2 } }
      - use: makes-no-ordinary-call
    steps:
      - use: sim-taken-out-and-put-back
      - handlers: [side-attach, side-complete]
        steps:
          - { expect: LOCATION UPDATING REQUEST, within: $pixit.registration-time }

  - id: fills-counters
    purpose: After a protected cause $cause the SIM stays barred from $what when the T3247 of an earlier reject ends
    covers: 4.7.4.2.2/fills-counters
    applies: [iu, reject-counters, version >= 13.13.0, not t3245]
    table:
      - { id: cause-3, cause: 3, what: both domains, cs-allowed: false }
      - { id: cause-6, cause: 6, what: both domains, cs-allowed: false }
      - { id: cause-7, cause: 7, what: GPRS, cs-allowed: true }
      - { id: cause-8, cause: 8, what: both domains, cs-allowed: false }
    preamble: &while-t3247-runs
      - use: attached-while-t3247-runs
      - { use: paged-and-secured, with: { ptmsi: c0000002 } }
    steps:
      - { use: accepts-detach-with-cause, with: { cause: $cause } }
      - { use: stays-barred-past-t3247, with: { cs-allowed: $cs-allowed } }

  - id: fills-cs-counter
    purpose: After a protected cause 2 the SIM stays barred from the CS domain when the T3247 of an earlier reject ends
    covers: 4.7.4.2.2/fills-counters
    applies: [mode-ab, iu, reject-counters, version >= 13.13.0, not t3245]
    preamble: *while-t3247-runs
    steps:
      - { use: accepts-detach-with-cause, with: { cause: 2 } }
      - handlers: [any-update]
        steps:
          - { silence: $pixit.longest-t3247, of: LOCATION UPDATING REQUEST }
      - setup: [{ use: location-update-after-power-cycle }]

  - id: fills-plmn-counter
    purpose: After a protected cause $cause the PLMN stays forbidden when the T3247 of an earlier reject ends
    covers: 4.7.4.2.2/fills-plmn-counter
    applies: [iu, plmn-counters, version >= 14.9.0, not t3245]
    handlers: [any-location-update]
    table: &plmn-causes
      - { id: cause-11, cause: 11 }
      - { id: cause-14, cause: 14 }
    preamble:
      - use: attached-while-t3247-runs
      - { use: registers-for-gprs, with: { area: $pixit.plmn-b } }
      - { use: paged-and-secured, with: { ptmsi: c0000002 } }
    steps:
      - { use: accepts-detach-with-cause, with: { cause: $cause } }
      - { use: stays-off-gprs, with: { for: $pixit.longest-t3247 } }
      - setup: [{ use: registers-for-gprs, with: { area: $pixit.rai } }]

  - id: t3245
    purpose: The ban of cause $cause lasts until T3245 ends
    covers: 4.7.4.2.2/starts-t3245
    applies: t3245
    needs: advance
    handlers: [any-location-update]
    table: *plmn-causes
    preamble:
      - use: visitor-attached
    steps:
      - { use: accepts-detach-with-cause, with: { cause: $cause } }
      - start: rejected
      - use: attach-waits-for-t3245

  # Only a detach that meets an attach (4.7.3.1.5) finds the counter above zero.
  - id: resets-attach-counter
    purpose: After four failed attaches and a detach with cause $cause the MS has five attempts again
    covers: 4.7.4.2.2/resets-attach-counter
    applies: version >= 8.20.0
    handlers: [any-location-update]
    table:
      - { id: cause-11, cause: 11, area: $pixit.rai, group: absent }
      - { id: cause-12, cause: 12, area: $pixit.plmn-b-next-la, group: absent }
      - { id: cause-13, cause: 13, area: $pixit.plmn-b-next-la, group: absent }
      - { id: cause-14, cause: 14, area: $pixit.rai, group: absent }
      - { id: cause-15, cause: 15, area: $pixit.plmn-b-next-la, group: absent }
      - { id: cause-25, cause: 25, area: $pixit.next-la, group: 7, applies: [csg, iu, version >= 9.13.0] }
    preamble:
      - { use: attached-in-csg-cell, if: $group }
      - { use: visitor-attached, if: not $group }
      - use: next-attach
      - use: refuse-attach-four-times
      - { send: RRC SECURITY MODE, if: $group }
    steps:
      - { use: accepts-detach-with-cause, with: { cause: $cause } }
      - setup:
          - use: settle
          - cell: { rai: $area, csg-id: absent }
          - use: attaches-here
      - use: refuse-attach-four-times
      - { use: counts-attempts, with: { reject: ATTACH REJECT } }

  - id: resets-location-counter
    purpose: After a failed location update and cause $cause the MS has four attempts at location updating again
    covers: 4.7.4.2.2/resets-location-counter
    applies: [mode-ab, regional-roaming]
    table:
      - { id: cause-12, cause: 12, group: absent }
      - { id: cause-13, cause: 13, group: absent }
      - { id: cause-15, cause: 15, group: absent }
      - { id: cause-25, cause: 25, group: 7, applies: [csg, iu, version >= 13.13.0] }
    preamble:
      - cell: { t3212: $pixit.t3212 }
      - { use: attached-in-csg-cell, if: $group }
      - { use: attached, if: not $group }
      - use: periodic-location-update-fails
      - handlers: [location-update-too-soon]
        steps:
          - { use: paged-and-secured, if: $group }
          - { use: accepts-detach-with-cause, with: { cause: $cause } }
    steps:
      - use: has-four-location-attempts
