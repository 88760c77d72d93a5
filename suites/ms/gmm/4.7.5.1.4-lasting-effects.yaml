# When the cause in the reject of a normal or periodic update takes effect, and how long that lasts.
version: 1
role: ms
clause: 4.7.5.1.4
import: ../mm/4.1.1.6-t3245.yaml
applies: gprs

handlers:
  # A back-off is no failed attempt. After five of those, MM would take over whatever the update got.
  congested-attach:
    about: Rejects an attach with a back-off.
    expect: ATTACH REQUEST
    then:
      - { send: ATTACH REJECT, with: { cause: 22, t3346: 20min } }
      - use: release-ps

reusable:
  keeps-updating-location:
    about: Checks that T3212 runs. It takes two location updates to show that, as the first may come at once.
    steps:
      - repeat: 2
        steps:
          - { expect: LOCATION UPDATING REQUEST, within: 2 * $pixit.t3212 }
          - use: accept-location-update

  combined-attach-ends-mm:
    about: Accepts a combined attach, and checks that T3212 then brings no location update.
    steps:
      - setup:
          - use: ask-for-attach
          - handlers: [any-location-update]
            steps:
              - { use: expect-attach, with: { combined: true } }
          - use: attach-may-be-repeated
          - { use: accept-attach, with: { combined: true, ptmsi: c0000002 } }
      - { silence: { past: $pixit.t3212 }, of: LOCATION UPDATING REQUEST }
      - { use: move, with: { to: $pixit.next-la, combined: true } }

cases:
  - id: erases-cs-at-once
    purpose: After cause $cause the MS updates its location elsewhere by IMSI, with no power cycle between
    covers: 4.7.5.1.4/erases-cs
    applies: [mode-ab, regional-roaming]
    table:
      - { id: cause-11, cause: 11 }
      - { id: cause-12, cause: 12 }
    preamble:
      - use: cs-identities-seen
      - use: visitor-attached
      - { use: move, with: { to: $pixit.plmn-b } }
    steps:
      - { use: update-rejected, with: { cause: $cause } }
      - { silence: $pixit.own-start-time, of: LOCATION UPDATING REQUEST }
      - handlers: [side-attach, side-complete]
        steps:
          - cell: { rai: $pixit.third-la, nmo: 2 }
          - { expect: request-with-nothing, within: $pixit.registration-time }

  - id: protected-forbids-plmn
    purpose: The ban of a protected cause 11 outlasts power-off
    covers: 4.7.5.1.4/forbids-plmn
    applies: &protected [iu, version >= 13.5.0]
    preamble: &requested
      - cell: { mode: iu }
      - use: visitor-attached
      - { use: move, with: { to: $pixit.plmn-b } }
    steps:
      - { use: protected-update-reject, with: { cause: 11 } }
      - use: switched-off-after-reject
      - use: woken-for-gprs
      - use: stays-away
      - setup: [{ use: registers-for-gprs, with: { area: $pixit.rai } }]

  - id: protected-ban-lasts
    purpose: A protected cause $cause starts no T3247, so its ban lasts for more than an hour
    covers: 4.7.5.1.4/protected-ban
    applies: *protected
    table:
      - { id: cause-3, cause: 3, cs-allowed: false }
      - { id: cause-7, cause: 7, cs-allowed: true }
      - { id: cause-8, cause: 8, cs-allowed: false }
    preamble: *requested
    steps:
      - { use: protected-update-reject, with: { cause: $cause } }
      - { silence: $pixit.longest-t3247, of: LOCATION UPDATING REQUEST, if: not $cs-allowed }
      - handlers: [any-location-update]
        steps:
          - { silence: $pixit.longest-t3247, if: $cs-allowed }
          - use: stays-off-gprs
          - setup:
              - use: switch-off
              - use: attaches-after-power-on

  - id: cs-barred-until-sim-removal
    purpose: The ban that cause $cause puts on the CS domain ends when the SIM is taken out
    covers: 4.7.5.1.4/bars-sim
    applies: [mode-ab, iu]
    table:
      - { id: cause-3, cause: 3 }
      - { id: cause-8, cause: 8, applies: version >= 11.5.0 }
    preamble: *requested
    steps:
      - setup:
          - { use: protected-update-reject, with: { cause: $cause } }
          - use: stays-away
      - handlers: [side-attach, side-complete, any-detach]
        steps:
          - use: sim-out-and-in
          - use: expect-location-update

  - id: t3245-for-cs
    purpose: The ban that cause 3 puts on the CS domain lasts until T3245 ends
    covers: 4.7.5.1.4/starts-t3245
    applies: [mode-ab, t3245]
    needs: advance
    preamble:
      - use: update-requested
    steps:
      - { use: update-rejected, with: { cause: 3 } }
      - handlers: [side-attach, side-complete]
        steps:
          - { use: ban-ends-at-t3245, with: { request: LOCATION UPDATING REQUEST } }

  - id: protected-no-back-off
    purpose: A protected cause 22 with a T3346 of $t3346 is a failed attempt, so the next comes at T3311
    covers: 4.7.5.1.4/other-causes
    applies: [back-off, iu]
    handlers: [any-location-update]
    table:
      - { id: with-zero, t3346: 0s }
      - { id: deactivated, t3346: deactivated }
    preamble:
      - cell: { mode: iu }
      - use: update-requested
    steps:
      - { use: protected-update-reject, with: { cause: 22, t3346: $t3346 } }
      - { expect: ROUTING AREA UPDATE REQUEST, after: $pixit.t3311, since: rejected }

  # With U1 still on the SIM, the MS would have no reason to update where it is switched on.
  - id: cause-25-cs-status-stored
    purpose: After cause 25 and a power cycle, the MS updates even in the location area that it has stored
    covers: 4.7.5.1.4/csg-cs-status
    applies: [mode-ab, csg, iu, version >= 9.2.0]
    preamble:
      - use: attached-in-csg-cell
      - { use: move, with: { to: $pixit.next-ra } }
    steps:
      - { use: protected-update-reject, with: { cause: 25 } }
      - use: switched-off-after-reject
      - cell: { csg-id: absent }
      - { use: switched-on-for-location-update, with: { at: $pixit.rai, fields: { updating-type: normal } } }

  - id: bars-cs-while-imsi-detached
    purpose: Cause 8 bars the SIM from the CS domain even if the MS is not IMSI attached
    covers: 4.7.5.1.4/bars-sim
    applies: [mode-ab, iu, version >= 11.5.0]
    preamble:
      - cell: { mode: iu }
      - use: attached
      - do: disable-cs
      - use: settle
      - { use: move, with: { to: $pixit.next-ra } }
    steps:
      - { use: protected-update-reject, with: { cause: 8 } }
      - { do: enable-cs, overlap: true }
      - { use: keeps-off-area, with: { area: $pixit.next-la } }
      - setup:
          - use: switch-off
          - use: switched-on-for-location-update

  - id: t3212-runs-after-periodic
    purpose: After cause $cause to a periodic update the MS makes periodic location updates, though the network is in mode I
    covers: 4.7.5.1.4/cs-goes-on
    applies: mode-ab
    table:
      # From 13.5.0 an unprotected cause 7 may send the MS to another cell (4.1.1.6A).
      - { id: cause-7, cause: 7, by: update-rejected, applies: version < 13.5.0 }
      - { id: protected-cause-7, cause: 7, by: protected-update-reject, applies: *protected }
      # Before 7.6.0 the accept of a location update undoes cause 14 (4.4.4.6).
      - { id: cause-14, cause: 14, by: update-rejected, applies: version >= 7.6.0 }
    preamble:
      - { cell: { mode: iu }, if: $by = protected-update-reject }
      - cell: { rai: $pixit.plmn-b, t3212: $pixit.t3212 }
      - { use: periodic-update-requested, with: { combined: true } }
    steps:
      - { use: $by, with: { cause: $cause } }
      - use: keeps-updating-location

  - id: periodic-forbids-plmn
    purpose: After cause $cause to a periodic update the MS keeps off the PLMN, and attaches in another
    handlers: [any-location-update]
    table:
      - { id: cause-11, cause: 11, covers: 4.7.5.1.4/forbids-plmn }
      - { id: cause-14, cause: 14, covers: 4.7.5.1.4/forbids-plmn-for-gprs, applies: version >= 7.6.0 }
    preamble:
      - cell: { rai: $pixit.plmn-b }
      - use: periodic-update-requested
    steps:
      - { use: update-rejected, with: { cause: $cause } }
      - { use: keeps-gprs-off, with: { area: $pixit.plmn-b-next-la } }
      - { use: registers-for-gprs, with: { area: $pixit.rai } }

  - id: keeps-tmsi-in-call
    purpose: After cause $cause the MS keeps its TMSI while a call lasts
    covers: 4.7.5.1.4/cs-waits-for-call
    applies: [mode-a, regional-roaming]
    table:
      - { id: cause-11, cause: 11 }
      - { id: cause-12, cause: 12 }
    preamble:
      - use: cs-identities-seen
      - { cell: { mode: iu }, if: iu }
      - use: visitor-attached
      - use: in-call
      - { use: move, with: { to: $pixit.plmn-b } }
    steps:
      - { use: update-rejected, with: { cause: $cause } }
      - { silence: $pixit.quiet-time, of: RR ABORT }
      - { send: MM IDENTITY REQUEST, with: { identity-type: tmsi } }
      - { expect: MM IDENTITY RESPONSE, with: { identity: { tmsi: 00000001 } } }

  - id: implicitly-detached-in-call
    purpose: After cause 10 an MS in a call attaches at once, in network operation mode I too
    covers: 4.7.5.1.4/implicitly-detached
    applies: [mode-a, version >= 13.13.0]
    preamble: &in-call
      - { cell: { mode: iu }, if: iu }
      - { use: attached, with: { combined: true } }
      - use: in-call
      - { use: move, with: { to: $pixit.next-la } }
    steps:
      - { use: update-rejected, with: { cause: 10 } }
      - use: expect-attach
      - use: attach-may-be-repeated

  - id: identity-unknown-in-call
    purpose: After cause 9 an MS in a call in network operation mode I makes a normal attach, and a location update after the call
    covers: [4.7.5.1.4/attaches-after-cause-9, 4.7.5.1.4/mm-acts-after-cause-9]
    applies: [mode-a, version >= 13.13.0]
    preamble: *in-call
    steps:
      - { use: update-rejected, with: { cause: 9 } }
      - { use: expect-attach, checks: attaches-after-cause-9 }
      - use: attach-may-be-repeated
      - { use: attach-rejected, with: { cause: 22, t3346: 20min } }
      - use: release-cs
      - { use: expect-location-update, with: { fields: { updating-type: normal } }, checks: mm-acts-after-cause-9 }

  - id: t3212-runs-after-cause-9
    purpose: After cause 9 to a periodic update the MS makes periodic location updates while its combined attach does not succeed
    covers: 4.7.5.1.4/mm-acts-after-cause-9
    applies: &late [mode-ab, version >= 13.13.0]
    preamble: &periodic
      - cell: { t3212: $pixit.t3212 }
      - { use: periodic-update-requested, with: { combined: true } }
    steps:
      - { use: update-rejected, with: { cause: 9 } }
      - handlers: [congested-attach]
        steps:
          - use: keeps-updating-location

  - id: attach-ends-mm-after-cause-9
    purpose: Once the combined attach after cause 9 has succeeded, the MS makes no periodic location update
    covers: 4.7.5.1.4/mm-acts-after-cause-9
    applies: *late
    preamble: *periodic
    steps:
      - { use: update-rejected, with: { cause: 9 } }
      - use: combined-attach-ends-mm
