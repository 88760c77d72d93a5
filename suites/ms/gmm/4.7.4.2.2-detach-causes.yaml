# What each cause in a detach by the network, with no call for a new attach, does to the MS.
version: 1
role: ms
clause: 4.7.4.2.2
applies: gprs
# The detach finds the MS in network operation mode II, or after a combined attach in mode I.
table:
  - { combined: false }
  - { id: combined, combined: true, applies: mode-ab }

cases:
  # Cause 11 outlasts the power cycle, so only a cell of another PLMN can show what it erased.
  - id: erases-ps
    purpose: After cause $cause the SIM has no P-TMSI and no RAI
    covers: 4.7.4.2.2/erases-ps
    handlers: [any-location-update]
    table:
      - { id: cause-3, cause: 3 }
      - { id: cause-6, cause: 6 }
      - { id: cause-7, cause: 7 }
      - { id: cause-8, cause: 8, applies: $combined or release >= 99 }
      - { id: cause-11, cause: 11 }
      - { id: cause-12, cause: 12 }
      - { id: cause-13, cause: 13 }
      - { id: cause-14, cause: 14, applies: cause-14 }
      - { id: cause-15, cause: 15, applies: cause-15 }
    preamble:
      - { cell: { rai: $pixit.plmn-b-next-ra }, if: can cell or $cause = 11 }
      - { use: attach-requested-after-power-cycle, with: { combined: $combined } }
      - { use: accept-attach, with: { combined: $combined, ptmsi: c0000001 } }
      - use: settle
    steps:
      - { use: detached-with-cause, with: { cause: $cause } }
      - use: switched-off-after-ban
      - { cell: { rai: $pixit.rai }, if: can cell }
      - use: attaches-after-power-on
        with: { combined: $combined, fields: { identity: { imsi: $pixit.imsi }, old-rai: { lac: fffe } } }

  - id: erases-key
    formerly: 4.7.4.2.2/erases-ps-cause-$cause
    purpose: After cause $cause the SIM has no GPRS key, and the MS sends no signature
    covers: 4.7.4.2.2/erases-key
    applies: not $combined
    handlers: [any-location-update]
    table:
      - { id: cause-3, cause: 3 }
      - { id: cause-6, cause: 6 }
      - { id: cause-7, cause: 7 }
      - { id: cause-8, cause: 8, applies: $combined or release >= 99 }
      - { id: cause-11, cause: 11 }
      - { id: cause-12, cause: 12 }
      - { id: cause-13, cause: 13 }
      - { id: cause-14, cause: 14, applies: cause-14 }
      - { id: cause-15, cause: 15, applies: cause-15 }
    preamble:
      - { cell: { rai: $pixit.plmn-b-next-ra }, if: can cell or $cause = 11 }
      - { use: attach-requested-after-power-cycle, with: { combined: $combined, key: true } }
      - { use: accept-attach, with: { combined: $combined, ptmsi: c0000001, signature: 1a2b3c, update-follows: true } }
      - use: settle
      - { use: signature-seen, with: { to: $pixit.plmn-b } }
    steps:
      - { use: detached-with-cause, with: { cause: $cause } }
      - use: switched-off-after-ban
      - { cell: { rai: $pixit.rai }, if: can cell }
      - use: attaches-after-power-on
        with: { combined: $combined, fields: { cksn: no-key, old-ptmsi-signature: absent } }

  - id: erases-ps-at-once
    purpose: After cause $cause the MS attaches elsewhere by IMSI, with no power cycle between
    covers: 4.7.4.2.2/erases-ps
    applies: not $combined
    handlers: [any-location-update]
    table:
      - { id: cause-11, cause: 11 }
      - { id: cause-12, cause: 12 }
      - { id: cause-13, cause: 13 }
      - { id: cause-14, cause: 14, applies: cause-14 }
      - { id: cause-15, cause: 15, applies: cause-15 }
    preamble:
      - cell: { rai: $pixit.plmn-b-next-ra }
      - { use: attached-with-ptmsi-seen, with: { combined: $combined } }
    steps:
      - { use: detached-with-cause, with: { cause: $cause } }
      - use: settle
      - cell: { rai: $pixit.rai }
      - use: attaches-here
        with: { combined: $combined, fields: { identity: { imsi: $pixit.imsi }, old-rai: { lac: fffe } } }

  - id: erases-cs
    purpose: After cause $cause the SIM has no TMSI, LAI or CS key
    covers: 4.7.4.2.2/erases-cs
    applies: mode-ab
    table:
      - { id: cause-2, cause: 2 }
      - { id: cause-3, cause: 3, applies: $combined or release >= 99 }
      - { id: cause-6, cause: 6, applies: $combined or release >= 99 }
      - { id: cause-8, cause: 8, applies: $combined or release >= 99 }
      - { id: cause-11, cause: 11, applies: $combined or release >= 99 }
      - { id: cause-12, cause: 12, applies: $combined or regional-roaming }
      - { id: cause-13, cause: 13, applies: $combined or regional-roaming }
      - { id: cause-15, cause: 15, applies: [cause-15, $combined or regional-roaming] }
    preamble:
      - use: cs-identities-seen
      - { use: visitor-attached, with: { combined: $combined } }
    steps:
      - { use: detached-with-cause, with: { cause: $cause } }
      - { use: switched-off-after-reject, if: $cause = 2 }
      - { use: switched-off-after-ban, if: $cause != 2 }
      - use: switched-on-with-no-cs-identities

  - id: keeps-cs
    purpose: After cause $cause the SIM still has the TMSI and the CS key
    covers: 4.7.4.2.2/cs-goes-on
    applies: mode-ab
    table:
      - { id: cause-7, cause: 7 }
      - { id: cause-14, cause: 14, applies: cause-14 }
    preamble:
      - use: cs-identities-seen
      - { use: visitor-attached, with: { combined: $combined } }
    steps:
      - { use: accepts-detach-with-cause, with: { cause: $cause } }
      - use: switched-off-after-reject
      - { use: switched-on-for-location-update, with: { fields: { identity: { tmsi: 00000001 }, cksn: 1 } } }

  # Nothing that the MS sends tells GU3 from GU2.
  - id: update-status
    purpose: After cause $cause the GPRS update status is $status
    covers: 4.7.4.2.2/update-status
    applies: not $combined
    table:
      - { id: cause-3, cause: 3, status: GU3 }
      - { id: cause-6, cause: 6, status: GU3 }
      - { id: cause-7, cause: 7, status: GU3 }
      - { id: cause-8, cause: 8, status: GU3, applies: $combined or release >= 99 }
      - { id: cause-11, cause: 11, status: GU3 }
      - { id: cause-12, cause: 12, status: GU3 }
      - { id: cause-13, cause: 13, status: GU3 }
      - { id: cause-14, cause: 14, status: GU3, applies: cause-14 }
      - { id: cause-15, cause: 15, status: GU3, applies: cause-15 }
    preamble:
      - { use: visitor-attached, with: { combined: $combined } }
      - get: { gprs-update-status: GU1 }
    steps:
      - { use: detached-with-cause, with: { cause: $cause } }
      - handlers: [unanswered-attach, unanswered-location-update]
        steps:
          - { get: { gprs-update-status: $status }, within: $pixit.response-time }

  # What these causes do to the CS domain is checked from R99 on.
  - id: bars-sim
    purpose: After cause $cause the MS registers nowhere until it has been switched off
    covers: 4.7.4.2.2/bars-sim
    table:
      - { id: cause-3, cause: 3 }
      - { id: cause-6, cause: 6 }
      - { id: cause-8, cause: 8, applies: $combined or release >= 99 }
    preamble:
      - { use: visitor-attached, with: { combined: $combined } }
    steps:
      - { use: detached-with-cause, with: { cause: $cause } }
      - if: $combined or release >= 99
        then:
          - use: sim-is-barred
        else:
          - use: sim-is-barred-from-gprs
      - use: switched-off-after-ban
      - { use: attaches-after-power-on, with: { combined: $combined } }

  - id: bars-gprs
    purpose: After cause $cause the MS attaches nowhere until it has been switched off
    covers: 4.7.4.2.2/bars-gprs
    handlers: [any-location-update]
    table:
      - { id: cause-7, cause: 7 }
    preamble:
      - { use: visitor-attached, with: { combined: $combined } }
    steps:
      - { use: detached-with-cause, with: { cause: $cause } }
      - use: sim-is-barred-from-gprs
      - use: switched-off-after-ban
      - { use: attaches-after-power-on, with: { combined: $combined } }

  - id: barred-until-sim-removal
    purpose: The ban of cause $cause ends when the SIM is taken out
    applies: not $combined
    handlers: [any-location-update]
    table:
      - { id: cause-3, cause: 3, covers: 4.7.4.2.2/bars-sim }
      - { id: cause-6, cause: 6, covers: 4.7.4.2.2/bars-sim }
      - { id: cause-7, cause: 7, covers: 4.7.4.2.2/bars-gprs }
      - { id: cause-8, cause: 8, covers: 4.7.4.2.2/bars-sim, applies: release >= 99 }
    preamble:
      - { use: visitor-attached, with: { combined: $combined } }
      - { use: accepts-detach-with-cause, with: { cause: $cause } }
      - use: stays-off-gprs
    steps:
      - use: sim-taken-out-and-put-back
      - use: ask-for-attach
      - { use: expect-attach, with: { combined: $combined } }

  # The cases from here to at-home need no second cell. An MS that only answers shows by its periodic update.
  - id: stays-barred
    purpose: After cause $cause neither the user nor T3302 brings an attach, but a power cycle does
    applies: not $combined
    table:
      - { id: cause-3, cause: 3, covers: 4.7.4.2.2/bars-sim }
      - { id: cause-6, cause: 6, covers: 4.7.4.2.2/bars-sim }
      - { id: cause-7, cause: 7, covers: 4.7.4.2.2/bars-gprs }
      - { id: cause-8, cause: 8, covers: 4.7.4.2.2/bars-sim, applies: $combined or release >= 99 }
    preamble:
      - { use: attached, with: { fields: { t3312: $pixit.t3312, ready-timer: 2s } } }
    steps:
      - { use: accepts-detach-with-cause, with: { cause: $cause } }
      - { use: stays-off-gprs, with: { for: $pixit.default-t3302 + 2min } }
      - use: switched-off-after-reject
      - use: attaches-after-power-on

  - id: stays-off
    purpose: After cause $cause neither the user nor T3302 brings a request in the same cell
    covers: 4.7.4.2.2/forbids-area
    applies: not $combined
    table:
      - { id: cause-12, cause: 12 }
      - { id: cause-13, cause: 13 }
      - { id: cause-15, cause: 15, applies: cause-15 }
    preamble:
      - { use: attached, with: { fields: { t3312: $pixit.t3312, ready-timer: 2s } } }
    steps:
      - { use: accepts-detach-with-cause, with: { cause: $cause } }
      - { use: stays-off-gprs, with: { for: $pixit.default-t3302 + 2min } }
      - setup:
          - use: switched-off-after-reject
          - use: attaches-after-power-on

  - id: at-home
    purpose: After cause $cause in the home PLMN the MS does not come back with its P-TMSI
    covers: 4.7.4.2.2/no-retry-at-home
    applies: not $combined
    table:
      - { id: cause-11, cause: 11 }
      - { id: cause-14, cause: 14, applies: cause-14 }
    preamble:
      - use: attached
      - { use: next-attach, with: { fields: { identity: { ptmsi: c0000001 } } } }
      - { use: accept-attach, with: { fields: { t3312: $pixit.t3312, ready-timer: 2s } } }
      - use: settle
    steps:
      - { use: accepts-detach-with-cause, with: { cause: $cause } }
      # TS 23.122 keeps the home PLMN off the forbidden lists, so the MS may select it again.
      - handlers: [{ expect: ATTACH REQUEST, with: { identity: { imsi: $pixit.imsi } } }]
        steps:
          - use: stays-off-past-t3312

  - id: cs-goes-on
    purpose: After cause $cause the MS still updates its location
    covers: 4.7.4.2.2/cs-goes-on
    applies: mode-ab
    table:
      - { id: cause-7, cause: 7 }
      - { id: cause-14, cause: 14, applies: cause-14 }
    preamble:
      - { use: visitor-attached, with: { combined: $combined } }
    steps:
      - { use: accepts-detach-with-cause, with: { cause: $cause } }
      - use: cs-service-goes-on

  # Before 7.6.0 the accept of a location update undoes cause 14 (4.4.4.6).
  - id: t3212-runs
    purpose: After cause $cause the MS makes periodic location updates, though the network is in mode I
    covers: 4.7.4.2.2/cs-goes-on
    applies: $combined
    table:
      - { id: cause-7, cause: 7 }
      - { id: cause-14, cause: 14, applies: version >= 7.6.0 }
    preamble:
      - cell: { t3212: $pixit.t3212 }
      - { use: visitor-attached, with: { combined: $combined } }
    steps:
      - { use: accepts-detach-with-cause, with: { cause: $cause } }
      # The first may come at once.
      - repeat: 2
        steps:
          - { expect: LOCATION UPDATING REQUEST, within: 2 * $pixit.t3212 }
          - use: accept-location-update

  - id: bars-cs
    purpose: After cause 2 the MS keeps its GPRS service, and has no CS service until it has been switched off
    covers: 4.7.4.2.2/bars-cs
    applies: mode-ab
    preamble:
      - { use: visitor-attached, with: { combined: $combined } }
    steps:
      - { use: detached-with-cause, with: { cause: 2 } }
      - { cell: { rai: $pixit.rai }, overlap: true }
      - handlers: [{ expect: LOCATION UPDATING REQUEST, then: [{ fail: the SIM is not valid for the CS domain }] }]
        steps:
          - use: expect-update
          - use: accept-update
          - use: stays-away
      - use: makes-no-ordinary-call
      - use: location-update-after-power-cycle

  - id: forbids-plmn
    purpose: After cause $cause the MS keeps off the whole PLMN, and registers in another
    covers: 4.7.4.2.2/forbids-plmn
    table:
      - { id: cause-11, cause: 11 }
    preamble:
      - { use: visitor-attached, with: { combined: $combined } }
    steps:
      - { use: detached-with-cause, with: { cause: $cause } }
      - { use: keeps-off-area, with: { area: $cell.rai } }
      - { use: keeps-off-area, with: { area: $pixit.plmn-b-next-la } }
      - use: switch-off-detached
      - do: power-on
      - { use: keeps-off-area, with: { area: $pixit.plmn-b } }
      - { use: registers-for-gprs, with: { area: $pixit.rai, combined: $combined } }
      - { use: keeps-off-area, with: { area: $pixit.plmn-b } }

  - id: forbids-plmn-for-gprs
    purpose: After cause $cause the MS attaches nowhere in the PLMN, but does in another
    covers: 4.7.4.2.2/forbids-plmn-for-gprs
    table:
      - { id: cause-14, cause: 14, applies: cause-14 }
    preamble:
      - { use: visitor-attached, with: { combined: $combined } }
    steps:
      - { use: detached-with-cause, with: { cause: $cause } }
      # A location update gets no answer, for in early releases its accept empties this list too (4.4.4.6).
      - handlers: [unanswered-location-update]
        steps:
          - use: stays-off-gprs
          - { use: keeps-gprs-off, with: { area: $pixit.plmn-b-next-la } }
          - { use: registers-for-gprs, with: { area: $pixit.rai, combined: $combined } }
          - { use: keeps-gprs-off, with: { area: $pixit.plmn-b } }

  - id: forbids-area
    purpose: After cause $cause the MS registers in another location area of the PLMN, and keeps off the first
    covers: 4.7.4.2.2/forbids-area
    table:
      - { id: cause-12, cause: 12 }
      - { id: cause-13, cause: 13 }
      - { id: cause-15, cause: 15, applies: cause-15 }
    preamble:
      - { use: visitor-attached, with: { combined: $combined } }
    steps:
      - { use: detached-with-cause, with: { cause: $cause } }
      - { use: keeps-off-area, with: { area: $cell.rai } }
      - { use: registers-for-gprs, with: { area: $pixit.plmn-b-next-la, combined: $combined } }
      - { use: keeps-off-area, with: { area: $pixit.plmn-b } }
      - { use: registers-for-gprs, with: { area: $pixit.rai, combined: $combined } }

  - id: erases-equivalents
    purpose: After cause $cause the MS has no list of equivalent PLMNs
    covers: 4.7.4.2.2/equivalent-plmns
    applies: [eplmn, version >= 15.3.0, not $combined]
    table:
      - { id: cause-3, cause: 3 }
      - { id: cause-6, cause: 6 }
      - { id: cause-8, cause: 8 }
      - { id: cause-11, cause: 11 }
      - { id: cause-13, cause: 13 }
    preamble:
      - { use: visitor-attached-with-equivalents, with: { combined: $combined } }
    steps:
      - { use: detached-with-cause, with: { cause: $cause } }
      - use: third-plmn-is-shunned

  - id: keeps-equivalents
    purpose: After cause $cause the MS still moves to an equivalent PLMN
    covers: 4.7.4.2.2/equivalent-plmns
    applies: [eplmn, regional-roaming, not $combined]
    table:
      - { id: cause-12, cause: 12 }
      - { id: cause-15, cause: 15, applies: cause-15 }
    preamble:
      - { use: visitor-attached-with-equivalents, with: { combined: $combined } }
    steps:
      - { use: accepts-detach-with-cause, with: { cause: $cause } }
      - use: third-plmn-is-tried

  - id: aborts-call
    purpose: At cause $cause the MS gives up its RR connection
    covers: 4.7.4.2.2/aborts-call
    applies: [mode-a, version >= 5.16.0, not $combined]
    table:
      - { id: cause-3, cause: 3 }
      - { id: cause-6, cause: 6 }
      - { id: cause-8, cause: 8 }
    preamble:
      - { cell: { mode: iu }, if: iu }
      - use: visitor-attached
      - use: in-call
    steps:
      - { use: detached-with-cause, with: { cause: $cause } }
      - expect: RR ABORT

  - id: spares-emergency-call
    purpose: At cause 3 the MS keeps the RR connection of an emergency call
    covers: 4.7.4.2.2/aborts-call
    applies: [mode-a, version >= 5.16.0, not $combined]
    preamble:
      - { cell: { mode: iu }, if: iu }
      - use: visitor-attached
      - use: emergency-call-up
    steps:
      - { use: accepts-detach-with-cause, with: { cause: 3 } }
      - use: rr-connection-stays

  - id: erases-cs-after-call
    purpose: After cause $cause a call goes on, and the CS identities are erased when it ends
    covers: 4.7.4.2.2/erases-cs
    applies: [mode-a, regional-roaming, not $combined]
    table:
      - { id: cause-11, cause: 11 }
      - { id: cause-12, cause: 12 }
    preamble:
      - use: cs-identities-seen
      - { cell: { mode: iu }, if: iu }
      - use: visitor-attached
      - use: in-call
    steps:
      - { use: detached-with-cause, with: { cause: $cause } }
      - use: rr-connection-stays
      - use: release-cs
      - use: switched-off-after-reject
      - use: switched-on-with-no-cs-identities
