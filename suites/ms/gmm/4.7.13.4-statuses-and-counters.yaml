# What the reject of a service request does to the update status of the CS domain, the counters and T3245.
version: 1
role: ms
clause: 4.7.13.4
import: [../mm/4.1.1.6-t3245.yaml, 4.7.13.4-protected-rejects.yaml]
applies: [gprs, iu]

cases:
  - id: cs-status
    purpose: After a protected cause $cause the update status is U3
    covers: 4.7.13.4/cs-update-status
    applies: [mode-a, regional-roaming]
    table:
      - { id: cause-3, cause: 3 }
      - { id: cause-6, cause: 6 }
      - { id: cause-8, cause: 8, applies: version >= 11.5.0 }
      - { id: cause-11, cause: 11 }
      - { id: cause-12, cause: 12 }
      - { id: cause-13, cause: 13 }
      - { id: cause-15, cause: 15 }
    preamble:
      - cell: { mode: iu }
      - use: visitor-attached
      - get: { update-status: U1 }
      - use: protected-service-request
    steps:
      - { use: service-rejected, with: { cause: $cause } }
      - { get: { update-status: U3 }, within: $pixit.response-time }

  - id: fills-counters
    purpose: After a protected cause $cause the SIM stays barred from $what when the T3247 of an earlier reject ends
    covers: 4.7.13.4/fills-counters
    applies: [reject-counters, version >= 13.13.0, not t3245]
    table:
      - { id: cause-3, cause: 3, what: both domains, cs-allowed: false }
      - { id: cause-6, cause: 6, what: both domains, cs-allowed: false }
      - { id: cause-7, cause: 7, what: GPRS, cs-allowed: true }
      - { id: cause-8, cause: 8, what: both domains, cs-allowed: false }
    preamble:
      - use: attached-while-t3247-runs
      - use: protected-service-request
    steps:
      - { use: service-rejected, with: { cause: $cause } }
      - { use: stays-barred-past-t3247, with: { cs-allowed: $cs-allowed } }

  - id: fills-plmn-counter
    purpose: After a protected cause 11 the PLMN stays forbidden when the T3247 of an earlier reject ends
    covers: 4.7.13.4/fills-plmn-counter
    applies: [plmn-counters, version >= 14.9.0, not t3245]
    handlers: [any-location-update]
    preamble:
      - use: attached-while-t3247-runs
      - { use: registers-for-gprs, with: { area: $pixit.plmn-b } }
      - use: protected-service-request
    steps:
      - { use: service-rejected, with: { cause: 11 } }
      - { use: stays-off-gprs, with: { for: $pixit.longest-t3247 } }
      - setup: [{ use: registers-for-gprs, with: { area: $pixit.rai } }]

  - id: t3245
    purpose: The ban of cause $cause lasts until T3245 ends
    covers: 4.7.13.4/starts-t3245
    applies: t3245
    needs: advance
    table:
      - { id: cause-3, cause: 3, applies: mode-ab }
      - { id: cause-6, cause: 6, applies: mode-ab }
      - { id: cause-11, cause: 11 }
    handlers: [side-attach, side-complete]
    preamble:
      - cell: { mode: iu }
      - use: visitor-attached
      - use: next-service-request
    steps:
      - { use: service-rejected, with: { cause: $cause } }
      - if: $cause = 11
        then: [{ use: attach-waits-for-t3245 }]
        else:
          - { do: attach, optional: true, overlap: true }
          - { use: ban-ends-at-t3245, with: { request: LOCATION UPDATING REQUEST } }

  - id: resets-location-counter
    purpose: After a failed location update and cause $cause the MS has four attempts at location updating again
    covers: 4.7.13.4/resets-location-counter
    applies: [mode-ab, regional-roaming]
    table:
      - { id: cause-12, cause: 12, group: absent }
      - { id: cause-13, cause: 13, group: absent }
      - { id: cause-15, cause: 15, group: absent }
      - { id: cause-25, cause: 25, group: 7, applies: [csg, version >= 13.13.0] }
    preamble:
      - cell: { mode: iu, t3212: $pixit.t3212 }
      - { use: attached-in-csg-cell, if: $group }
      - { use: attached, if: not $group }
      - use: periodic-location-update-fails
      - handlers: [location-update-too-soon]
        steps:
          - use: protected-service-request
    steps:
      - { use: service-rejected, with: { cause: $cause } }
      - use: has-four-location-attempts
