# What each cause in the reject of a normal attach does to the MS.
version: 1
role: ms
clause: 4.7.3.1.4
applies: gprs

cases:
  # Cause 11 outlasts the power cycle, so only a cell of another PLMN can show what it erased.
  - id: erases-ps
    purpose: After cause $cause the SIM has no P-TMSI and no RAI
    covers: 4.7.3.1.4/erases-ps
    handlers: [any-location-update]
    table:
      - { id: cause-3, cause: 3 }
      - { id: cause-6, cause: 6 }
      - { id: cause-7, cause: 7 }
      - { id: cause-8, cause: 8, applies: release >= 99 }
      - { id: cause-11, cause: 11 }
      - { id: cause-12, cause: 12 }
      - { id: cause-13, cause: 13 }
      - { id: cause-14, cause: 14, applies: cause-14 }
      - { id: cause-15, cause: 15, applies: cause-15 }
    preamble:
      - { cell: { rai: $pixit.plmn-b-next-ra }, if: can cell or $cause = 11 }
      - use: attach-requested-after-power-cycle
    steps:
      - { use: attach-rejected, with: { cause: $cause } }
      - use: switched-off-after-ban
      - { cell: { rai: $pixit.rai }, if: can cell }
      - use: attaches-after-power-on
        with: { fields: { identity: { imsi: $pixit.imsi }, old-rai: { lac: fffe } } }

  - id: erases-key
    formerly: 4.7.3.1.4/erases-ps-cause-$cause
    purpose: After cause $cause the SIM has no GPRS key, and the MS sends no signature
    covers: 4.7.3.1.4/erases-key
    handlers: [any-location-update]
    table:
      - { id: cause-3, cause: 3 }
      - { id: cause-6, cause: 6 }
      - { id: cause-7, cause: 7 }
      - { id: cause-8, cause: 8, applies: release >= 99 }
      - { id: cause-11, cause: 11 }
      - { id: cause-12, cause: 12 }
      - { id: cause-13, cause: 13 }
      - { id: cause-14, cause: 14, applies: cause-14 }
      - { id: cause-15, cause: 15, applies: cause-15 }
    preamble:
      - { cell: { rai: $pixit.plmn-b-next-ra }, if: can cell or $cause = 11 }
      - { use: attach-requested-after-power-cycle, with: { key: true } }
      - { use: accept-attach, with: { ptmsi: c0000001, signature: 1a2b3c, update-follows: true } }
      - use: settle
      - use: attach-again-with-signature
      - { use: expect-attach, with: { fields: { old-ptmsi-signature: any, cksn: { not: no-key } } } }
    steps:
      - { use: attach-rejected, with: { cause: $cause } }
      - use: switched-off-after-ban
      - { cell: { rai: $pixit.rai }, if: can cell }
      - { use: attaches-after-power-on, with: { fields: { cksn: no-key, old-ptmsi-signature: absent } } }

  - id: erases-ps-at-once
    purpose: After cause $cause the MS attaches elsewhere by IMSI, with no power cycle between
    covers: 4.7.3.1.4/erases-ps
    handlers: [any-location-update]
    table:
      - { id: cause-11, cause: 11 }
      - { id: cause-12, cause: 12 }
      - { id: cause-13, cause: 13 }
      - { id: cause-14, cause: 14, applies: cause-14 }
      - { id: cause-15, cause: 15, applies: cause-15 }
    preamble:
      - use: visitor-attached
      - { use: next-attach, with: { fields: { identity: { ptmsi: c0000001 }, old-rai: $cell.rai } } }
    steps:
      - { use: attach-rejected, with: { cause: $cause } }
      - use: settle
      - cell: { rai: $pixit.rai }
      - { use: attaches-here, with: { fields: { identity: { imsi: $pixit.imsi }, old-rai: { lac: fffe } } } }

  - id: erases-cs
    purpose: After cause $cause the SIM has no TMSI, LAI or CS key
    covers: 4.7.3.1.4/erases-cs
    applies: mode-ab
    table:
      - { id: cause-11, cause: 11, applies: release >= 99 }
      - { id: cause-12, cause: 12, applies: regional-roaming }
      - { id: cause-13, cause: 13, applies: regional-roaming }
      - { id: cause-15, cause: 15, applies: regional-roaming }
    preamble:
      - use: cs-identities-seen
      - use: visitor-attached
      - use: next-attach
    steps:
      - { use: attach-rejected, with: { cause: $cause } }
      - use: switched-off-after-reject
      - use: switched-on-with-no-cs-identities

  - id: erases-cs
    purpose: After cause $cause the SIM has no TMSI, LAI or CS key, unless the MS distrusts the reject
    covers: 4.7.3.1.4/erases-cs
    applies: mode-ab
    table:
      - { id: cause-3, cause: 3, applies: release >= 99 }
      - { id: cause-6, cause: 6, applies: release >= 99 }
      - { id: cause-8, cause: 8, applies: release >= 99 }
    preamble:
      - use: cs-identities-seen
      - use: visitor-attached
      - use: next-attach
    steps:
      - { use: attach-rejected, with: { cause: $cause } }
      - if: version < 13.5.0
        then:
          - use: switched-off-after-reject
          - use: switched-on-with-no-cs-identities
        else:
          - use: erases-cs-or-tries-next-area

  - id: keeps-cs
    purpose: After cause $cause the SIM still has the TMSI and the CS key
    covers: 4.7.3.1.4/cs-goes-on
    applies: mode-ab
    table:
      - { id: cause-7, cause: 7 }
      - { id: cause-14, cause: 14, applies: cause-14 }
    preamble:
      - use: cs-identities-seen
      - use: visitor-attached
      - use: next-attach
    steps:
      - { use: attach-rejected, with: { cause: $cause } }
      - use: switched-off-after-reject
      - { use: switched-on-for-location-update, with: { fields: { identity: { tmsi: 00000001 }, cksn: 1 } } }

  # Nothing that the MS sends tells GU3 from GU2.
  - id: update-status
    purpose: After cause $cause the GPRS update status is $status
    covers: 4.7.3.1.4/update-status
    table:
      - { id: cause-3, cause: 3, status: GU3 }
      - { id: cause-6, cause: 6, status: GU3 }
      - { id: cause-7, cause: 7, status: GU3 }
      - { id: cause-8, cause: 8, status: GU3, applies: release >= 99 }
      - { id: cause-11, cause: 11, status: GU3 }
      - { id: cause-12, cause: 12, status: GU3 }
      - { id: cause-13, cause: 13, status: GU3 }
      - { id: cause-14, cause: 14, status: GU3, applies: cause-14 }
      - { id: cause-15, cause: 15, status: GU3, applies: cause-15 }
    preamble:
      - use: visitor-attached
      - get: { gprs-update-status: GU1 }
      - use: next-attach
    steps:
      - { use: attach-rejected, with: { cause: $cause } }
      - handlers: [unanswered-attach, unanswered-location-update]
        steps:
          - { get: { gprs-update-status: $status }, within: $pixit.response-time }

  # What these causes do to the CS domain is checked from R99 on.
  - id: bars-sim
    purpose: After cause $cause the MS registers nowhere until it has been switched off
    covers: 4.7.3.1.4/bars-sim
    table:
      - { id: cause-3, cause: 3 }
      - { id: cause-6, cause: 6 }
      - { id: cause-8, cause: 8, applies: release >= 99 }
    preamble:
      - use: visitor-attached
      - use: next-attach
    steps:
      - { use: attach-rejected, with: { cause: $cause } }
      - if: version < 13.5.0
        then:
          - if: release >= 99
            then:
              - use: sim-is-barred
            else:
              - use: sim-is-barred-from-gprs
        else:
          - use: sim-or-area-is-barred
      - use: switched-off-after-ban
      - use: attaches-after-power-on

  - id: bars-gprs
    purpose: After cause $cause the MS attaches nowhere until it has been switched off
    covers: 4.7.3.1.4/bars-gprs
    handlers: [any-location-update]
    table:
      - { id: cause-7, cause: 7 }
    preamble:
      - use: visitor-attached
      - use: next-attach
    steps:
      - { use: attach-rejected, with: { cause: $cause } }
      - if: version < 13.5.0
        then:
          - use: sim-is-barred-from-gprs
        else:
          - use: gprs-is-barred-or-tried-afresh
      - use: switched-off-after-ban
      - use: attaches-after-power-on

  - id: barred-until-sim-removal
    purpose: The ban of cause $cause ends when the SIM is taken out
    handlers: [any-location-update]
    table:
      - { id: cause-3, cause: 3, covers: 4.7.3.1.4/bars-sim }
      - { id: cause-6, cause: 6, covers: 4.7.3.1.4/bars-sim }
      - { id: cause-8, cause: 8, covers: 4.7.3.1.4/bars-sim, applies: release >= 99 }
      - { id: cause-7, cause: 7, covers: 4.7.3.1.4/bars-gprs, applies: version < 13.5.0 }
    preamble:
      - use: visitor-attached
      - use: next-attach
      - { use: attach-rejected, with: { cause: $cause } }
      - use: stays-off-gprs
    steps:
      - use: sim-taken-out-and-put-back
      - use: ask-for-attach
      - use: expect-attach

  # The cases from here to at-home need no second cell.
  - id: stays-barred
    purpose: After cause $cause neither the user nor T3302 brings an attach, but a power cycle does
    table:
      - { id: cause-3, cause: 3, covers: 4.7.3.1.4/bars-sim }
      - { id: cause-6, cause: 6, covers: 4.7.3.1.4/bars-sim }
      - { id: cause-7, cause: 7, covers: 4.7.3.1.4/bars-gprs, applies: version < 13.5.0 }
      - { id: cause-8, cause: 8, covers: 4.7.3.1.4/bars-sim, applies: release >= 99 }
    preamble:
      - use: attach-under-way
    steps:
      - { use: attach-rejected, with: { cause: $cause } }
      - { use: stays-off-gprs, with: { for: $pixit.default-t3302 + 2min } }
      - use: switched-off-after-reject
      - use: attaches-after-power-on

  - id: stays-off
    purpose: After cause $cause neither the user nor T3302 brings a request in the same cell
    covers: 4.7.3.1.4/forbids-area
    table:
      - { id: cause-12, cause: 12 }
      - { id: cause-13, cause: 13 }
      - { id: cause-15, cause: 15, applies: cause-15 }
    preamble:
      - use: attach-under-way
    steps:
      - { use: attach-rejected, with: { cause: $cause } }
      - { use: stays-off-gprs, with: { for: $pixit.default-t3302 + 2min } }
      - setup:
          - use: switched-off-after-reject
          - use: attaches-after-power-on

  - id: at-home
    purpose: After cause $cause in the home PLMN the MS does not come back with its P-TMSI
    covers: 4.7.3.1.4/no-retry-at-home
    table:
      - { id: cause-11, cause: 11 }
      - { id: cause-14, cause: 14, applies: cause-14 }
    preamble:
      - { use: attach-requested, with: { ptmsi: c0000001, shows: { identity: { ptmsi: c0000001 } } } }
    steps:
      - { use: attach-rejected, with: { cause: $cause } }
      # TS 23.122 keeps the home PLMN off the forbidden lists, so the MS may select it again.
      - handlers: [{ expect: ATTACH REQUEST, with: { identity: { imsi: $pixit.imsi } } }]
        steps:
          - use: stays-off-gprs

  - id: stays-barred-for-an-hour
    purpose: Before 13.5.0 there is no T3247, so the ban of cause 3 lasts beyond it
    covers: 4.7.3.1.4/bars-sim
    applies: version < 13.5.0
    preamble:
      - use: attach-under-way
    steps:
      - { use: attach-rejected, with: { cause: 3 } }
      - { use: stays-off-gprs, with: { for: $pixit.longest-t3247 } }
      - use: switch-off
      - use: attaches-after-power-on

  - id: cs-goes-on
    purpose: After cause $cause the MS still updates its location
    covers: 4.7.3.1.4/cs-goes-on
    applies: mode-ab
    table:
      - { id: cause-7, cause: 7 }
      - { id: cause-14, cause: 14, applies: cause-14 }
    preamble:
      - use: visitor-attached
      - use: next-attach
    steps:
      - { use: attach-rejected, with: { cause: $cause } }
      - use: cs-service-goes-on

  - id: forbids-plmn
    purpose: After cause $cause the MS keeps off the whole PLMN, and registers in another
    covers: 4.7.3.1.4/forbids-plmn
    table:
      - { id: cause-11, cause: 11 }
    preamble:
      - use: visitor-attached
      - use: next-attach
    steps:
      - { use: attach-rejected, with: { cause: $cause } }
      - { use: keeps-off-area, with: { area: $cell.rai } }
      - { use: keeps-off-area, with: { area: $pixit.plmn-b-next-la } }
      # From 13.5.0 a PLMN that an unprotected reject forbade may be allowed again at power-off (4.1.1.6A).
      - if: version < 13.5.0
        then:
          - use: switch-off-detached
          - do: power-on
          - { use: keeps-off-area, with: { area: $pixit.plmn-b } }
      - { use: registers-for-gprs, with: { area: $pixit.rai } }
      - { use: keeps-off-area, with: { area: $pixit.plmn-b } }

  - id: forbids-plmn-for-gprs
    purpose: After cause $cause the MS attaches nowhere in the PLMN, but does in another
    covers: 4.7.3.1.4/forbids-plmn-for-gprs
    table:
      - { id: cause-14, cause: 14, applies: cause-14 }
    preamble:
      - use: visitor-attached
      - use: next-attach
    steps:
      - { use: attach-rejected, with: { cause: $cause } }
      # A location update gets no answer, for in early releases its accept empties this list too (4.4.4.6).
      - handlers: [unanswered-location-update]
        steps:
          - use: stays-off-gprs
          - { use: keeps-gprs-off, with: { area: $pixit.plmn-b-next-la } }
          - { use: registers-for-gprs, with: { area: $pixit.rai } }
          - { use: keeps-gprs-off, with: { area: $pixit.plmn-b } }

  - id: forbids-area
    purpose: After cause $cause the MS registers in another location area of the PLMN, and keeps off the first
    covers: 4.7.3.1.4/forbids-area
    table:
      - { id: cause-12, cause: 12 }
      - { id: cause-13, cause: 13 }
      - { id: cause-15, cause: 15, applies: cause-15 }
    preamble:
      - use: visitor-attached
      - use: next-attach
    steps:
      - { use: attach-rejected, with: { cause: $cause } }
      - { use: keeps-off-area, with: { area: $cell.rai } }
      - { use: registers-for-gprs, with: { area: $pixit.plmn-b-next-la } }
      - { use: keeps-off-area, with: { area: $pixit.plmn-b } }
      - { use: registers-for-gprs, with: { area: $pixit.rai } }

  - id: erases-equivalents
    purpose: After cause $cause the MS has no list of equivalent PLMNs
    covers: 4.7.3.1.4/equivalent-plmns
    applies: [eplmn, regional-roaming]
    table:
      - { id: cause-3, cause: 3 }
      - { id: cause-6, cause: 6 }
      - { id: cause-8, cause: 8, applies: release >= 99 }
      - { id: cause-11, cause: 11 }
      - { id: cause-13, cause: 13 }
      - { id: cause-17, cause: 17 }
      - { id: cause-7, cause: 7, applies: version < 16.2.0 }
    preamble:
      - use: visitor-attached-with-equivalents
      - use: next-attach
    steps:
      - { use: attach-rejected, with: { cause: $cause } }
      - use: third-plmn-is-shunned

  - id: keeps-equivalents
    purpose: After cause $cause the MS still moves to an equivalent PLMN
    covers: 4.7.3.1.4/equivalent-plmns
    applies: [eplmn, regional-roaming]
    table:
      - { id: cause-12, cause: 12 }
      - { id: cause-15, cause: 15, applies: cause-15 }
      - { id: cause-14, cause: 14, applies: [cause-14, mode-ab] }
    preamble:
      - use: visitor-attached-with-equivalents
      - use: next-attach
    steps:
      - { use: attach-rejected, with: { cause: $cause } }
      - use: third-plmn-is-tried

  # T3346 holds in an equivalent PLMN too, so no attach there can show the list.
  - id: keeps-equivalents-in-back-off
    purpose: After cause 22 with T3346 in A/Gb mode the MS still has its list of equivalent PLMNs
    covers: 4.7.3.1.4/equivalent-plmns
    applies: [eplmn, a-gb, back-off, version >= 11.17.0]
    handlers: [location-update-with-equivalents]
    preamble:
      - { use: attached, with: { fields: { equivalent-plmns: [$pixit.plmn-b.plmn] } } }
      - use: next-attach
      - &has-list { get: { equivalent-plmns: { superset: [$pixit.plmn-b.plmn] } } }
    steps:
      - { use: attach-rejected, with: { cause: 22, t3346: 20min } }
      - silence: $pixit.quiet-time
      - *has-list

  - id: aborts-call
    purpose: At cause $cause the MS gives up its RR connection
    covers: 4.7.3.1.4/aborts-call
    applies: [mode-a, version >= 5.16.0, version < 13.5.0]
    table:
      - { id: cause-3, cause: 3 }
      - { id: cause-6, cause: 6 }
      - { id: cause-8, cause: 8 }
    preamble:
      - { cell: { mode: iu }, if: iu }
      - use: visitor-attached
      - use: detach-by-user
      - use: in-call
      - do: attach
      - use: expect-attach
    steps:
      - { use: attach-rejected, with: { cause: $cause } }
      - expect: RR ABORT

  - id: spares-emergency-call
    purpose: At cause 3 the MS keeps the RR connection of an emergency call
    covers: 4.7.3.1.4/aborts-call
    applies: [mode-a, version >= 5.16.0]
    preamble:
      - { cell: { mode: iu }, if: iu }
      - use: visitor-attached
      - use: detach-by-user
      - use: emergency-call-up
      - do: attach
      - use: expect-attach
    steps:
      - { use: attach-rejected, with: { cause: 3 } }
      - use: rr-connection-stays

  - id: erases-cs-after-call
    purpose: After cause $cause a call goes on, and the CS identities are erased when it ends
    covers: 4.7.3.1.4/erases-cs
    applies: [mode-a, regional-roaming]
    table:
      - { id: cause-11, cause: 11 }
      - { id: cause-12, cause: 12 }
    preamble:
      - use: cs-identities-seen
      - { cell: { mode: iu }, if: iu }
      - use: visitor-attached
      - use: detach-by-user
      - use: in-call
      - do: attach
      - use: expect-attach
    steps:
      - { use: attach-rejected, with: { cause: $cause } }
      - use: rr-connection-stays
      - use: release-cs
      - use: switched-off-after-reject
      - use: switched-on-with-no-cs-identities

  - id: resets-counter
    purpose: After four failures and cause $cause the MS has five attempts again
    covers: 4.7.3.1.4/resets-counter
    applies: regional-roaming
    handlers: [any-location-update]
    table:
      - { id: cause-11, cause: 11, area: $pixit.rai }
      - { id: cause-12, cause: 12, area: $pixit.plmn-b-next-la }
      - { id: cause-13, cause: 13, area: $pixit.plmn-b-next-la }
      - { id: cause-14, cause: 14, area: $pixit.rai, applies: release >= 9 }
      - { id: cause-15, cause: 15, area: $pixit.plmn-b-next-la, applies: cause-15 }
    preamble:
      - use: visitor-attached
      - use: next-attach
      - use: refuse-attach-four-times
    steps:
      - { use: attach-rejected, with: { cause: $cause } }
      - setup:
          - use: settle
          - cell: { rai: $area }
          - use: attaches-here
      - use: refuse-attach-four-times
      - { use: counts-attempts, with: { reject: ATTACH REJECT } }

  - id: resets-counter-cause-22
    purpose: After four failures and a back-off the MS has five attempts again
    covers: 4.7.3.1.4/resets-counter
    applies: back-off
    handlers: [any-location-update]
    preamble:
      - use: attach-under-way
      - use: refuse-attach-four-times
    steps:
      - { use: attach-rejected, with: { cause: 22, t3346: 20min } }
      - setup:
          - { expect: ATTACH REQUEST, within: $pixit.longest-back-off }
      - use: refuse-attach-four-times
      - { use: counts-attempts, with: { reject: ATTACH REJECT } }

  # 20 minutes lies within the range of a random back-off, so this case holds whether the reject counts as protected
  # or not.
  - id: congestion
    purpose: After cause 22 with T3346 the MS waits, whatever the user or a new area says, and tries again with the identities it had
    covers: 4.7.3.1.4/congestion
    applies: back-off
    handlers: [any-location-update]
    preamble:
      - { use: attach-requested, with: { ptmsi: c0000001, shows: { identity: { ptmsi: c0000001 } } } }
    steps:
      - { use: attach-rejected, with: { cause: 22, t3346: 20min } }
      - use: stays-off-gprs
      - { use: keeps-gprs-off, with: { area: $pixit.third-ra }, if: can cell }
      - { use: back-off-ends-with, with: { request: ATTACH REQUEST, fields: { identity: { ptmsi: c0000001 } } } }

  - id: congestion-unprotected
    purpose: In $mode mode a T3346 of $t3346 has no protection, so the MS waits for 15 to 30 minutes
    covers: 4.7.3.1.4/congestion
    applies: back-off
    handlers: [any-location-update]
    table:
      - { id: short, mode: A/Gb, iu: false, t3346: 2min, applies: a-gb }
      - { id: long, mode: A/Gb, iu: false, t3346: 1h, applies: a-gb }
      - { id: iu-short, mode: Iu, iu: true, t3346: 2min, applies: iu }
      - { id: iu-long, mode: Iu, iu: true, t3346: 1h, applies: iu }
    preamble:
      - { cell: { mode: iu }, if: $iu }
      - use: attach-under-way
      - { send: RRC UNPROTECTED, if: $iu }
    steps:
      - { use: attach-rejected, with: { cause: 22, t3346: $t3346 } }
      - { use: back-off-ends-with, with: { request: ATTACH REQUEST } }

  # The harness cannot tell whether the lower layers of the device report the reject as protected.
  - id: congestion-iu
    purpose: In Iu mode the MS waits for the T3346 that it was given, or for a random one
    covers: 4.7.3.1.4/congestion
    applies: [back-off, iu]
    handlers: [any-location-update]
    preamble:
      - cell: { mode: iu }
      - use: attach-under-way
    steps:
      - { use: attach-rejected, with: { cause: 22, t3346: 2min } }
      - { use: back-off-of-two-minutes-or-at-random, with: { request: ATTACH REQUEST } }

  - id: unprotected-cause-25
    purpose: In A/Gb mode the MS discards a reject with cause 25, so it repeats its request and takes an accept
    covers: 4.7.3.1.4/discards-cause-25
    applies: [a-gb, version >= 12.2.0]
    preamble:
      - use: attach-under-way
      - { expect: ATTACH REQUEST, within: $pixit.t3310 + $pixit.response-time }
    steps:
      - { send: ATTACH REJECT, with: { cause: 25 } }
      - { expect: ATTACH REQUEST, within: $pixit.t3310 + $pixit.response-time }
      # That request could also be a new attempt, but then the MS would not take this accept.
      - { send: ATTACH REJECT, with: { cause: 25 } }
      - { send: ATTACH ACCEPT, with: { allocated-ptmsi: c0000002 } }
      - expect: ATTACH COMPLETE

  - id: no-ban
    purpose: Cause $cause bans nothing here, so the MS soon tries again with the identities it had
    covers: 4.7.3.1.4/other-causes
    handlers: [any-location-update]
    table:
      - { id: cause-2, cause: 2, t3346: absent }
      - { id: cause-9, cause: 9, t3346: absent }
      - { id: cause-10, cause: 10, t3346: absent }
      - { id: cause-22-without-timer, cause: 22, t3346: absent }
      - { id: cause-22-with-zero, cause: 22, t3346: 0s }
      - { id: cause-22-deactivated, cause: 22, t3346: deactivated }
      - { id: cause-22-before-release-10, cause: 22, t3346: 20min, applies: release < 10 }
      - { id: cause-25, cause: 25, t3346: absent, applies: version >= 8.4.0 }
    preamble:
      - { use: attach-requested, with: { ptmsi: c0000001, shows: { identity: { ptmsi: c0000001 } } } }
    steps:
      - { use: attach-rejected, with: { cause: $cause, t3346: $t3346 } }
      - { expect: ATTACH REQUEST, with: { identity: { ptmsi: c0000001 } }, within: $pixit.t3311 + $pixit.response-time }

  - id: no-ban-before-cause-15
    purpose: An MS that does not know cause 15 tries again where it is, at T3311 or as after a protocol error at T3302
    covers: 4.7.3.1.4/other-causes
    applies: not cause-15
    handlers: [any-location-update]
    preamble:
      - use: attach-under-way
    steps:
      - { use: attach-rejected, with: { cause: 15 } }
      - { expect: ATTACH REQUEST, within: $pixit.default-t3302 + 2min }
