# When the cause in the reject of a combined attach takes effect, and how long that lasts.
version: 1
role: ms
clause: 4.7.3.2.4
import: ../mm/4.1.1.6-t3245.yaml
applies: [gprs, mode-ab]

cases:
  - id: erases-cs-at-once
    purpose: After cause $cause the MS updates its location elsewhere by IMSI, with no power cycle between
    covers: 4.7.3.2.4/erases-cs
    applies: regional-roaming
    table:
      - { id: cause-11, cause: 11 }
      - { id: cause-12, cause: 12 }
      - { id: cause-13, cause: 13 }
      - { id: cause-15, cause: 15 }
    preamble:
      - use: cs-identities-seen
      - { use: visitor-attached, with: { combined: true } }
      - { use: next-attach, with: { combined: true } }
    steps:
      - { use: attach-rejected, with: { cause: $cause } }
      - { silence: $pixit.own-start-time, of: LOCATION UPDATING REQUEST }
      - handlers: [side-attach, side-complete]
        steps:
          - cell: { rai: $pixit.third-la, nmo: 2 }
          - { expect: request-with-nothing, within: $pixit.registration-time }

  - id: protected-forbids-plmn
    purpose: The ban of a protected cause 11 outlasts power-off
    covers: 4.7.3.2.4/forbids-plmn
    applies: &protected [iu, version >= 13.5.0]
    preamble: &requested
      - cell: { mode: iu }
      - { use: visitor-attached, with: { combined: true } }
      - { use: next-attach, with: { combined: true } }
    steps:
      - { use: protected-attach-reject, with: { cause: 11 } }
      - use: switched-off-after-reject
      - use: woken-for-gprs
      - use: stays-away
      - setup: [{ use: registers-for-gprs, with: { combined: true, area: $pixit.rai } }]

  - id: protected-ban-lasts
    purpose: A protected cause $cause starts no T3247, so its ban lasts for more than an hour
    covers: 4.7.3.2.4/protected-ban
    applies: *protected
    table:
      - { id: cause-3, cause: 3, cs-allowed: false }
      - { id: cause-7, cause: 7, cs-allowed: true }
    preamble: *requested
    steps:
      - { use: protected-attach-reject, with: { cause: $cause } }
      - { silence: $pixit.longest-t3247, of: LOCATION UPDATING REQUEST, if: not $cs-allowed }
      - handlers: [any-location-update]
        steps:
          - { silence: $pixit.longest-t3247, if: $cs-allowed }
          - use: stays-off-gprs
          - setup:
              - use: switch-off
              - { use: attaches-after-power-on, with: { combined: true } }

  - id: protected-until-sim-removal
    purpose: The ban of a protected cause 7 ends when the SIM is taken out
    covers: 4.7.3.2.4/protected-ban
    applies: *protected
    handlers: [any-location-update]
    preamble: *requested
    steps:
      - setup:
          - { use: protected-attach-reject, with: { cause: 7 } }
          - use: stays-off-gprs
      - use: sim-taken-out-and-put-back
      - use: ask-for-attach
      - { use: expect-attach, with: { combined: true } }

  - id: t3245-for-cs
    purpose: The ban that cause 3 puts on the CS domain lasts until T3245 ends
    covers: 4.7.3.2.4/starts-t3245
    applies: t3245
    needs: advance
    preamble:
      - { use: attach-under-way, with: { combined: true } }
    steps:
      - { use: attach-rejected, with: { cause: 3 } }
      - cell: { nmo: 2 }
      - handlers: [side-attach, side-complete]
        steps:
          - { use: ban-ends-at-t3245, with: { request: LOCATION UPDATING REQUEST } }

  - id: protected-no-back-off
    purpose: A protected cause 22 with a T3346 of $t3346 is a failed attempt, so the next comes at T3311
    covers: 4.7.3.2.4/other-causes
    applies: [back-off, iu]
    handlers: [any-location-update]
    table:
      - { id: with-zero, t3346: 0s }
      - { id: deactivated, t3346: deactivated }
    preamble:
      - cell: { mode: iu }
      - { use: attach-under-way, with: { combined: true } }
    steps:
      - { use: protected-attach-reject, with: { cause: 22, t3346: $t3346 } }
      - { expect: ATTACH REQUEST, after: $pixit.t3311, since: rejected }

  - id: unprotected-cause-25-leaves-t3310
    purpose: A discarded cause 25 does not stop T3310
    covers: 4.7.3.2.4/discards-cause-25
    applies: [a-gb, version >= 12.2.0]
    preamble:
      - { use: attach-under-way, with: { combined: true } }
      - start: requested
      - silence: $pixit.t3310 - 5s
    steps:
      - { send: ATTACH REJECT, with: { cause: 25 } }
      - { expect: ATTACH REQUEST, after: $pixit.t3310, since: requested }

  - id: imsi-attach-follows
    purpose: After cause $cause an MS that was switched on where it is updated makes the IMSI attach that the cell asks for
    covers: 4.7.3.2.4/cs-goes-on
    applies: auto-attach
    table:
      # From 13.5.0 an unprotected cause 7 may send the MS to another cell (4.1.1.6A).
      - { id: cause-7, cause: 7, by: attach-rejected, applies: version < 13.5.0 }
      - { id: protected-cause-7, cause: 7, by: protected-attach-reject, applies: *protected }
      - { id: cause-14, cause: 14, by: attach-rejected, applies: cause-14 }
    preamble:
      - { cell: { mode: iu }, if: $by = protected-attach-reject }
      - { use: visitor-attached, with: { combined: true } }
      - use: switch-off
      - cell: { att: true }
      - do: power-on
      - { use: expect-attach, with: { combined: true } }
    steps:
      - { use: $by, with: { cause: $cause } }
      - { use: expect-location-update, with: { fields: { updating-type: imsi-attach } } }

  # With U1 still on the SIM, the MS would have no reason to update where it is switched on.
  - id: cause-25-cs-status-stored
    purpose: After cause 25 and a power cycle, the MS updates even in the location area that it has stored
    covers: 4.7.3.2.4/csg-cs-status
    # Up to Release 12 only the reject of a routing area update sets U3 at this cause.
    applies: [csg, iu, version >= 13.13.0]
    preamble:
      - { use: attached-in-csg-cell, with: { combined: true } }
      - { use: next-attach, with: { combined: true } }
    steps:
      - { use: protected-attach-reject, with: { cause: 25 } }
      - use: switched-off-after-reject
      - cell: { csg-id: absent }
      - { use: switched-on-for-location-update, with: { at: $pixit.rai, fields: { updating-type: normal } } }
