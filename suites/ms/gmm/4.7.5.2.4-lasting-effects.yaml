# When the cause in the reject of a combined update takes effect, and how long that lasts.
version: 1
role: ms
clause: 4.7.5.2.4
import: [../mm/4.1.1.6-t3245.yaml, 4.7.5.1.4-lasting-effects.yaml]
applies: [gprs, mode-ab]

cases:
  - id: erases-cs-at-once
    purpose: After cause $cause the MS updates its location elsewhere by IMSI, with no power cycle between
    covers: 4.7.5.2.4/erases-cs
    applies: regional-roaming
    table:
      - { id: cause-11, cause: 11 }
      - { id: cause-12, cause: 12 }
    preamble:
      - use: cs-identities-seen
      - { use: visitor-attached, with: { combined: true } }
      - { use: move, with: { to: $pixit.plmn-b, combined: true } }
    steps:
      - { use: update-rejected, with: { cause: $cause } }
      - { silence: $pixit.own-start-time, of: LOCATION UPDATING REQUEST }
      - handlers: [side-attach, side-complete]
        steps:
          - cell: { rai: $pixit.third-la, nmo: 2 }
          - { expect: request-with-nothing, within: $pixit.registration-time }

  - id: protected-forbids-plmn
    purpose: The ban of a protected cause 11 outlasts power-off
    covers: 4.7.5.2.4/forbids-plmn
    applies: &protected [iu, version >= 13.5.0]
    preamble: &requested
      - cell: { mode: iu }
      - { use: visitor-attached, with: { combined: true } }
      - { use: move, with: { to: $pixit.plmn-b, combined: true } }
    steps:
      - { use: protected-update-reject, with: { cause: 11 } }
      - use: switched-off-after-reject
      - use: woken-for-gprs
      - use: stays-away
      - setup: [{ use: registers-for-gprs, with: { area: $pixit.rai, combined: true } }]

  - id: protected-ban-lasts
    purpose: A protected cause $cause starts no T3247, so its ban lasts for more than an hour
    covers: 4.7.5.2.4/protected-ban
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
              - { use: attaches-after-power-on, with: { combined: true } }

  - id: cs-barred-until-sim-removal
    purpose: The ban that cause $cause puts on the CS domain ends when the SIM is taken out
    covers: 4.7.5.2.4/bars-sim
    applies: iu
    table:
      - { id: cause-3, cause: 3 }
      - { id: cause-8, cause: 8 }
    preamble: *requested
    steps:
      - setup:
          - { use: protected-update-reject, with: { cause: $cause } }
          - cell: { nmo: 2 }
          - use: stays-away
      - handlers: [side-attach, side-complete, any-detach]
        steps:
          - use: sim-out-and-in
          - use: expect-location-update

  - id: t3245-for-cs
    purpose: The ban that cause 3 puts on the CS domain lasts until T3245 ends
    covers: 4.7.5.2.4/starts-t3245
    applies: t3245
    needs: advance
    preamble:
      - { use: update-requested, with: { combined: true } }
    steps:
      - { use: update-rejected, with: { cause: 3 } }
      - cell: { nmo: 2 }
      - handlers: [side-attach, side-complete]
        steps:
          - { use: ban-ends-at-t3245, with: { request: LOCATION UPDATING REQUEST } }

  - id: protected-no-back-off
    purpose: A protected cause 22 with a T3346 of $t3346 is a failed attempt, so the next comes at T3311
    covers: 4.7.5.2.4/other-causes
    applies: [back-off, iu]
    handlers: [any-location-update]
    table:
      - { id: with-zero, t3346: 0s }
      - { id: deactivated, t3346: deactivated }
    preamble:
      - cell: { mode: iu }
      - { use: update-requested, with: { combined: true } }
    steps:
      - { use: protected-update-reject, with: { cause: 22, t3346: $t3346 } }
      - { expect: ROUTING AREA UPDATE REQUEST, after: $pixit.t3311, since: rejected }

  # With U1 still on the SIM, the MS would have no reason to update where it is switched on.
  - id: cause-25-cs-status-stored
    purpose: After cause 25 and a power cycle, the MS updates even in the location area that it has stored
    covers: 4.7.5.2.4/csg-cs-status
    applies: [csg, iu, version >= 9.2.0]
    preamble:
      - { use: attached-in-csg-cell, with: { combined: true } }
      - { use: move, with: { to: $pixit.next-ra, combined: true } }
    steps:
      - { use: protected-update-reject, with: { cause: 25 } }
      - use: switched-off-after-reject
      - cell: { csg-id: absent }
      - { use: switched-on-for-location-update, with: { at: $pixit.rai, fields: { updating-type: normal } } }

  - id: unprotected-cause-25-leaves-t3330
    purpose: A discarded cause 25 does not stop T3330
    covers: 4.7.5.2.4/discards-cause-25
    applies: [a-gb, version >= 12.2.0]
    preamble:
      - { use: update-requested, with: { combined: true } }
      - start: requested
      - silence: $pixit.t3330 - 5s
    steps:
      - { send: ROUTING AREA UPDATE REJECT, with: { cause: 25 } }
      - { expect: ROUTING AREA UPDATE REQUEST, after: $pixit.t3330, since: requested }

  - id: mm-takes-over
    purpose: After cause $cause in a new location area the MS makes a normal location update there
    covers: 4.7.5.2.4/cs-goes-on
    table:
      # From 13.5.0 an unprotected cause 7 may send an MS that counts rejects to another cell (4.1.1.6A).
      - { id: cause-7, cause: 7, by: update-rejected, applies: version < 13.5.0 or no-reject-counters or t3245 }
      - { id: protected-cause-7, cause: 7, by: protected-update-reject, applies: *protected }
      - { id: cause-14, cause: 14, by: update-rejected, applies: cause-14 }
    preamble:
      - { cell: { mode: iu }, if: $by = protected-update-reject }
      - { use: visitor-attached, with: { combined: true } }
      - { use: move, with: { to: $pixit.plmn-b-next-la, combined: true } }
    steps:
      - { use: $by, with: { cause: $cause } }
      - { use: expect-location-update, with: { fields: { updating-type: normal } } }

  - id: t3212-runs-protected-cause-7
    purpose: After a protected cause 7 the MS makes periodic location updates, though the network is in mode I
    covers: 4.7.5.2.4/cs-goes-on
    applies: *protected
    preamble:
      - cell: { mode: iu, t3212: $pixit.t3212 }
      - { use: update-requested, with: { combined: true } }
    steps:
      - { use: protected-update-reject, with: { cause: 7 } }
      - use: keeps-updating-location

  - id: imsi-attach-in-next-plmn
    purpose: After cause 13 the update in another PLMN asks for IMSI attach
    covers: 4.7.5.2.4/imsi-attach-next
    applies: version >= 6.20.0
    preamble:
      - { use: visitor-attached, with: { combined: true } }
      - { use: move, with: { to: $pixit.plmn-b, combined: true, fields: { update-type: combined } } }
    steps:
      - { use: update-rejected, with: { cause: 13 } }
      - { use: move, with: { to: $pixit.rai, combined: true, fields: { update-type: combined-with-imsi-attach } } }

  - id: mm-takes-over-after-cause-9
    purpose: After cause 9 in a new location area the MS makes normal and periodic location updates while no combined attach succeeds
    covers: 4.7.5.2.4/mm-acts-after-cause-9
    applies: version >= 13.13.0
    preamble:
      - cell: { t3212: $pixit.t3212 }
      - { use: attached, with: { combined: true } }
      - { use: move, with: { to: $pixit.next-la, combined: true } }
    steps:
      - { use: update-rejected, with: { cause: 9 } }
      - handlers: [congested-attach]
        steps:
          - { use: expect-location-update, with: { fields: { updating-type: normal } } }
          - use: accept-location-update
          - { expect: LOCATION UPDATING REQUEST, with: { updating-type: periodic }, within: 2 * $pixit.t3212 }

  - id: new-area-ends-mm-after-cause-9
    purpose: After cause 9 and a failed attach, a new location area brings the combined procedure again
    covers: 4.7.5.2.4/mm-acts-after-cause-9
    applies: version >= 13.13.0
    preamble:
      - { use: attached, with: { combined: true } }
      - { use: move, with: { to: $pixit.next-ra, combined: true } }
      - { use: update-rejected, with: { cause: 9 } }
      - use: ask-for-attach
      - handlers: [any-location-update]
        steps:
          - { use: expect-attach, with: { combined: true } }
          - use: attach-may-be-repeated
          - { use: attach-rejected, with: { cause: 17 } }
          - use: settle
    steps:
      - cell: { rai: $pixit.next-la }
      - { use: combined-request-comes-first, with: { request: any-combined-attach } }

  - id: attach-ends-mm-after-cause-9
    purpose: Once a combined attach after cause 9 has succeeded, the MS makes no periodic location update
    covers: 4.7.5.2.4/mm-acts-after-cause-9
    applies: version >= 13.13.0
    preamble:
      - cell: { t3212: $pixit.t3212 }
      - { use: update-requested, with: { combined: true } }
    steps:
      - { use: update-rejected, with: { cause: 9 } }
      - use: combined-attach-ends-mm
