# The first effects of each ordinary cause, in cases that are quick on a real clock. The whole of a ban takes minutes to see.
version: 1
role: ms
clause: 4.4.4.7
applies: cs
without-handlers: location-update

reusable:
  no-update-with-this-sim:
    about: Checks that the MS updates neither where it is nor in another PLMN. From 13.5.0 it may try the second, and after cause 2 the first (4.1.1.6A).
    params: { cause: required }
    steps:
      - if: version < 13.5.0
        then:
          - use: no-location-update-at-once
          - { use: no-location-update-in, with: { area: $pixit.plmn-b } }
        else:
          - { handlers: [unanswered-location-update], steps: [{ use: settle }], if: $cause = 2 }
          - { use: no-location-update-at-once, if: $cause != 2 }

  starts-with-no-cs-identities:
    about: Checks by a power cycle that the SIM is in use again, and has no TMSI, LAI or key.
    steps:
      - do: power-off
      - cell: { rai: $pixit.rai }
      - use: switch-on-for-cs
      - { expect: request-with-nothing, within: $pixit.registration-time }

cases:
  - id: sim-bans-in-a-row
    purpose: Causes 2, 3 and 6 each stop the MS at once, and after a power cycle it updates with no identities
    covers: [4.4.4.7/bars-sim, 4.4.4.7/erases-cs]
    handlers: [side-attach, side-complete, side-power-off, any-update, any-detach]
    preamble:
      - { use: cs-updated, with: { key: true } }
      - do: power-off
      - cell: { rai: $pixit.next-la }
      - { use: location-update-after-power-on, with: { fields: { identity: { tmsi: 0a000001 }, old-lai: $pixit.rai.lai, cksn: 1 } } }
    steps:
      - { use: location-update-gets-cause, with: { cause: 2 } }
      - { use: no-update-with-this-sim, with: { cause: 2 }, checks: bars-sim }
      - &erased { use: starts-with-no-cs-identities, checks: erases-cs }
      - &next-area { use: updates-location-with-identities, with: { to: $pixit.next-la } }

      - { use: location-update-gets-cause, with: { cause: 3 } }
      - { use: no-update-with-this-sim, with: { cause: 3 }, checks: bars-sim }
      - *erased
      - *next-area

      - { use: location-update-gets-cause, with: { cause: 6 } }
      - { use: no-update-with-this-sim, with: { cause: 6 }, checks: bars-sim }
      - *erased

  - id: area-bans-in-a-row
    purpose: Causes 11, 12, 13 and 15 each stop the MS at once, it updates outside the ban, and only that of cause 11 outlasts power-off
    covers:
      - 4.4.4.7/forbids-plmn
      - 4.4.4.7/forbids-area
      - 4.4.4.7/erases-cs
      - 4.4.4.7/keeps-registration
      - 4.4.1/ban-ends-at-power-off
      - 4.4.3/otherwise-normal
    applies: regional-roaming
    preamble:
      - use: first-location-update
      - { use: updates-location-with-identities, with: { to: $pixit.plmn-b } }
    steps:
      - { use: location-update-gets-cause, with: { cause: 11 } }
      - { use: no-location-update-at-once, checks: forbids-plmn }
      - { use: no-location-update-in, with: { area: $pixit.plmn-b-next-la }, checks: forbids-plmn }
      - cell: { rai: $pixit.next-la }
      - { expect: request-with-nothing, within: $pixit.registration-time, checks: erases-cs }
      - { use: updates-location-with-identities, with: { to: $pixit.rai } }

      - { use: location-update-gets-cause, with: { cause: 12 } }
      - &stays-off { use: no-location-update-at-once, checks: forbids-area }
      - cell: { rai: $pixit.next-la }
      - { expect: request-with-nothing, within: $pixit.registration-time, checks: erases-cs }
      - { use: updates-location-with-identities, with: { to: $pixit.third-la } }

      - { use: location-update-gets-cause, with: { cause: 13 } }
      - *stays-off
      - use: move-for-location-update
        with: { to: $pixit.fourth-la, fields: &kept { identity: { tmsi: 0a000001 }, old-lai: $pixit.next-la.lai, cksn: 1 } }
        checks: keeps-registration

      - { use: location-update-gets-cause, with: { cause: 15 } }
      - *stays-off
      - { use: no-location-update-in, with: { area: $pixit.next-ra }, checks: forbids-area }
      - { use: no-location-update-in, with: { area: $pixit.third-la }, checks: forbids-area }
      - { use: no-location-update-in, with: { area: $pixit.fourth-la }, checks: forbids-area }
      - { use: move-for-location-update, with: { to: $pixit.next-la, fields: *kept }, checks: keeps-registration }
      - use: accept-location-update
      - use: cs-connection-ends

      - handlers: [side-attach, side-complete, any-detach]
        steps:
          - do: power-off
          - cell: { rai: $pixit.plmn-b, att: true }
          # From 13.5.0 a PLMN that an unprotected reject forbade may be allowed again at power-off (4.1.1.6A).
          - if: version < 13.5.0
            then:
              - use: switch-on-for-cs
              - { silence: $pixit.quiet-time, of: [LOCATION UPDATING REQUEST, ATTACH REQUEST], checks: forbids-plmn }
              - cell: { rai: $pixit.third-la }
            else:
              - cell: { rai: $pixit.third-la }
              - use: switch-on-for-cs
          - { use: expect-location-update, with: { fields: { updating-type: normal } }, checks: [ban-ends-at-power-off, otherwise-normal] }
