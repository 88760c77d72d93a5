# What each cause in the reject of a combined routing area update does to the MS.
version: 1
role: ms
clause: 4.7.5.2.4
applies: [gprs, mode-ab]

cases:
  - id: erases-ps
    purpose: After cause $cause the SIM has no P-TMSI and no RAI
    covers: 4.7.5.2.4/erases-ps
    handlers: [any-location-update]
    table:
      - { id: cause-3, cause: 3 }
      - { id: cause-6, cause: 6 }
      - { id: cause-7, cause: 7 }
      - { id: cause-8, cause: 8 }
      - { id: cause-11, cause: 11 }
      - { id: cause-12, cause: 12 }
      - { id: cause-14, cause: 14, applies: cause-14 }
    preamble:
      - cell: { rai: $pixit.plmn-b-next-ra }
      - { use: attach-requested-after-power-cycle, with: { combined: true } }
      - { use: accept-attach, with: { combined: true, ptmsi: c0000001, update-follows: true } }
      - use: settle
      - { use: next-update, with: { to: $pixit.plmn-b, combined: true } }
    steps:
      - { use: update-rejected, with: { cause: $cause } }
      - use: switched-off-after-ban
      - cell: { rai: $pixit.rai }
      - use: attaches-after-power-on
        with: { combined: true, fields: { identity: { imsi: $pixit.imsi }, old-rai: { lac: fffe } } }

  - id: erases-key
    formerly: 4.7.5.2.4/erases-ps-cause-$cause
    purpose: After cause $cause the SIM has no GPRS key, and the MS sends no signature
    covers: 4.7.5.2.4/erases-key
    handlers: [any-location-update]
    table:
      - { id: cause-3, cause: 3 }
      - { id: cause-6, cause: 6 }
      - { id: cause-7, cause: 7 }
      - { id: cause-8, cause: 8 }
      - { id: cause-11, cause: 11 }
      - { id: cause-12, cause: 12 }
      - { id: cause-14, cause: 14, applies: cause-14 }
    preamble:
      - cell: { rai: $pixit.plmn-b-next-ra }
      - { use: attach-requested-after-power-cycle, with: { combined: true, key: true } }
      - { use: accept-attach, with: { combined: true, ptmsi: c0000001, signature: 1a2b3c, update-follows: true } }
      - use: settle
      - use: next-update
        with: { to: $pixit.plmn-b, combined: true, fields: { old-ptmsi-signature: any, cksn: { not: no-key } } }
    steps:
      - { use: update-rejected, with: { cause: $cause } }
      - use: switched-off-after-ban
      - cell: { rai: $pixit.rai }
      - use: attaches-after-power-on
        with: { combined: true, fields: { cksn: no-key, old-ptmsi-signature: absent } }

  - id: erases-ps-at-once
    purpose: After cause $cause the MS attaches elsewhere by IMSI, with no power cycle between
    covers: 4.7.5.2.4/erases-ps
    handlers: [any-location-update]
    table:
      - { id: cause-11, cause: 11 }
      - { id: cause-12, cause: 12 }
      - { id: cause-14, cause: 14, applies: cause-14 }
    preamble:
      - cell: { rai: $pixit.plmn-b-next-ra }
      - { use: attached-with-ptmsi-seen, with: { combined: true } }
      - { use: move, with: { to: $pixit.plmn-b, combined: true } }
    steps:
      - { use: update-rejected, with: { cause: $cause } }
      - use: settle
      - cell: { rai: $pixit.rai }
      - use: attaches-here
        with: { combined: true, fields: { identity: { imsi: $pixit.imsi }, old-rai: { lac: fffe } } }

  - id: erases-cs
    purpose: After cause $cause the SIM has no TMSI, LAI or CS key
    covers: 4.7.5.2.4/erases-cs
    table:
      - { id: cause-11, cause: 11 }
      - { id: cause-12, cause: 12 }
    preamble:
      - use: cs-identities-seen
      - { use: visitor-attached, with: { combined: true } }
      - { use: move, with: { to: $pixit.plmn-b, combined: true } }
    steps:
      - { use: update-rejected, with: { cause: $cause } }
      - use: switched-off-after-ban
      - use: switched-on-with-no-cs-identities

  - id: erases-cs
    purpose: After cause $cause the SIM has no TMSI, LAI or CS key, unless the MS distrusts the reject
    covers: 4.7.5.2.4/erases-cs
    table:
      - { id: cause-3, cause: 3 }
      - { id: cause-6, cause: 6 }
      - { id: cause-8, cause: 8 }
    preamble:
      - use: cs-identities-seen
      - { use: visitor-attached, with: { combined: true } }
      - { use: move, with: { to: $pixit.plmn-b, combined: true } }
    steps:
      - { use: update-rejected, with: { cause: $cause } }
      - if: version < 13.5.0
        then:
          - use: switched-off-after-ban
          - use: switched-on-with-no-cs-identities
        else:
          - use: erases-cs-or-tries-next-area

  - id: keeps-cs
    purpose: After cause $cause the SIM still has the TMSI and the CS key
    covers: 4.7.5.2.4/cs-goes-on
    table:
      - { id: cause-7, cause: 7 }
      - { id: cause-14, cause: 14, applies: cause-14 }
    preamble:
      - use: cs-identities-seen
      - { use: visitor-attached, with: { combined: true } }
      - { use: move, with: { to: $pixit.plmn-b, combined: true } }
    steps:
      - { use: update-rejected, with: { cause: $cause } }
      - use: switched-off-after-reject
      - { use: switched-on-for-location-update, with: { fields: { identity: { tmsi: 00000001 }, cksn: 1 } } }

  # Nothing that the MS sends tells GU3 from GU2.
  - id: update-status
    purpose: After cause $cause the GPRS update status is $status
    covers: 4.7.5.2.4/update-status
    table:
      - { id: cause-3, cause: 3, status: GU3 }
      - { id: cause-6, cause: 6, status: GU3 }
      - { id: cause-7, cause: 7, status: GU3 }
      - { id: cause-8, cause: 8, status: GU3 }
      - { id: cause-11, cause: 11, status: GU3 }
      - { id: cause-12, cause: 12, status: GU3 }
      - { id: cause-13, cause: 13, status: GU3, applies: regional-roaming }
      - { id: cause-14, cause: 14, status: GU3, applies: cause-14 }
      - { id: cause-15, cause: 15, status: GU3, applies: regional-roaming }
      - { id: cause-9, cause: 9, status: GU2 }
    preamble:
      - { use: visitor-attached, with: { combined: true } }
      - get: { gprs-update-status: GU1 }
      - { use: move, with: { to: $pixit.plmn-b, combined: true } }
    steps:
      - { use: update-rejected, with: { cause: $cause } }
      - handlers: [unanswered-attach, unanswered-location-update]
        steps:
          - { get: { gprs-update-status: $status }, within: $pixit.response-time }

  - id: bars-sim
    purpose: After cause $cause the MS registers nowhere until it has been switched off
    covers: 4.7.5.2.4/bars-sim
    table:
      - { id: cause-3, cause: 3 }
      - { id: cause-6, cause: 6 }
      - { id: cause-8, cause: 8 }
    preamble:
      - { use: visitor-attached, with: { combined: true } }
      - { use: move, with: { to: $pixit.plmn-b, combined: true } }
    steps:
      - { use: update-rejected, with: { cause: $cause } }
      - if: version < 13.5.0
        then:
          - use: sim-is-barred
        else:
          - use: sim-or-area-is-barred
      - use: switched-off-after-ban
      - { use: attaches-after-power-on, with: { combined: true } }

  - id: bars-gprs
    purpose: After cause $cause the MS attaches nowhere until it has been switched off
    covers: 4.7.5.2.4/bars-gprs
    handlers: [any-location-update]
    table:
      - { id: cause-7, cause: 7 }
    preamble:
      - { use: visitor-attached, with: { combined: true } }
      - { use: move, with: { to: $pixit.plmn-b, combined: true } }
    steps:
      - { use: update-rejected, with: { cause: $cause } }
      - if: version < 13.5.0
        then:
          - use: sim-is-barred-from-gprs
        else:
          - use: gprs-is-barred-or-tried-afresh
      - use: switched-off-after-ban
      - { use: attaches-after-power-on, with: { combined: true } }

  - id: barred-until-sim-removal
    purpose: The ban of cause $cause ends when the SIM is taken out
    handlers: [any-location-update]
    table:
      - { id: cause-3, cause: 3, covers: 4.7.5.2.4/bars-sim }
      - { id: cause-6, cause: 6, covers: 4.7.5.2.4/bars-sim }
      - { id: cause-8, cause: 8, covers: 4.7.5.2.4/bars-sim }
      - { id: cause-7, cause: 7, covers: 4.7.5.2.4/bars-gprs, applies: version < 13.5.0 }
    preamble:
      - { use: visitor-attached, with: { combined: true } }
      - { use: move, with: { to: $pixit.plmn-b, combined: true } }
      - { use: update-rejected, with: { cause: $cause } }
      - use: stays-off-gprs
    steps:
      - use: sim-taken-out-and-put-back
      - use: ask-for-attach
      - { use: expect-attach, with: { combined: true } }

  - id: cs-goes-on
    purpose: After cause $cause the MS still updates its location
    covers: 4.7.5.2.4/cs-goes-on
    table:
      - { id: cause-7, cause: 7 }
      - { id: cause-14, cause: 14, applies: cause-14 }
    preamble:
      - { use: visitor-attached, with: { combined: true } }
      - { use: move, with: { to: $pixit.plmn-b, combined: true } }
    steps:
      - { use: update-rejected, with: { cause: $cause } }
      - use: cs-service-goes-on

  # Before 7.6.0 the accept of a location update undoes cause 14 (4.4.4.6).
  - id: t3212-runs
    purpose: After cause $cause the MS makes periodic location updates, though the network is in mode I
    covers: 4.7.5.2.4/cs-goes-on
    table:
      - { id: cause-7, cause: 7, applies: version < 13.5.0 or no-reject-counters or t3245 }
      - { id: cause-14, cause: 14, applies: version >= 7.6.0 }
    preamble:
      - cell: { t3212: $pixit.t3212 }
      - { use: visitor-attached, with: { combined: true } }
      - { use: move, with: { to: $pixit.plmn-b, combined: true } }
    steps:
      - { use: update-rejected, with: { cause: $cause } }
      # The first may come at once.
      - repeat: 2
        steps:
          - { expect: LOCATION UPDATING REQUEST, within: 2 * $pixit.t3212 }
          - use: accept-location-update

  - id: forbids-plmn
    purpose: After cause $cause the MS keeps off the whole PLMN, and registers in another
    covers: 4.7.5.2.4/forbids-plmn
    table:
      - { id: cause-11, cause: 11 }
    preamble:
      - { use: visitor-attached, with: { combined: true } }
      - { use: move, with: { to: $pixit.plmn-b, combined: true } }
    steps:
      - { use: update-rejected, with: { cause: $cause } }
      - { use: keeps-off-area, with: { area: $cell.rai } }
      - { use: keeps-off-area, with: { area: $pixit.plmn-b-next-la } }
      # From 13.5.0 a PLMN that an unprotected reject forbade may be allowed again at power-off (4.1.1.6A).
      - if: version < 13.5.0
        then:
          - use: switch-off-detached
          - do: power-on
          - { use: keeps-off-area, with: { area: $pixit.plmn-b } }
      - { use: registers-for-gprs, with: { area: $pixit.rai, combined: true } }
      - { use: keeps-off-area, with: { area: $pixit.plmn-b } }

  - id: forbids-plmn-for-gprs
    purpose: After cause $cause the MS attaches nowhere in the PLMN, but does in another
    covers: 4.7.5.2.4/forbids-plmn-for-gprs
    table:
      - { id: cause-14, cause: 14, applies: cause-14 }
    preamble:
      - { use: visitor-attached, with: { combined: true } }
      - { use: move, with: { to: $pixit.plmn-b, combined: true } }
    steps:
      - { use: update-rejected, with: { cause: $cause } }
      # A location update gets no answer, for in early releases its accept empties this list too (4.4.4.6).
      - handlers: [unanswered-location-update]
        steps:
          - use: stays-off-gprs
          - { use: keeps-gprs-off, with: { area: $pixit.plmn-b-next-la } }
          - { use: registers-for-gprs, with: { area: $pixit.rai, combined: true } }
          - { use: keeps-gprs-off, with: { area: $pixit.plmn-b } }

  - id: forbids-area
    purpose: After cause $cause the MS registers in another location area of the PLMN, and keeps off the first
    covers: 4.7.5.2.4/forbids-area
    table:
      - { id: cause-12, cause: 12 }
      - { id: cause-13, cause: 13 }
      - { id: cause-15, cause: 15, applies: cause-15 }
    preamble:
      - { use: visitor-attached, with: { combined: true } }
      - { use: move, with: { to: $pixit.plmn-b, combined: true } }
    steps:
      - { use: update-rejected, with: { cause: $cause } }
      - { use: keeps-off-area, with: { area: $cell.rai } }
      - { use: registers-for-gprs, with: { area: $pixit.plmn-b-next-la, combined: true } }
      - { use: keeps-off-area, with: { area: $pixit.plmn-b-next-ra } }
      - { use: registers-for-gprs, with: { area: $pixit.rai, combined: true } }

  - id: keeps-registration
    purpose: After cause $cause the MS updates in the next location area, with the RAI that it had
    covers: 4.7.5.2.4/keeps-registration
    handlers: [any-location-update]
    table:
      - { id: cause-13, cause: 13, applies: regional-roaming }
      - { id: cause-15, cause: 15, applies: regional-roaming }
    preamble:
      - { use: visitor-attached, with: { combined: true } }
      - { use: move, with: { to: $pixit.plmn-b, combined: true } }
    steps:
      - { use: update-rejected, with: { cause: $cause } }
      - use: settle
      - use: move
        with: { to: $pixit.plmn-b-next-la, combined: true, fields: { old-rai: $pixit.plmn-b-next-ra } }

  - id: keeps-identities
    purpose: After cause $cause the SIM still has the P-TMSI and the RAI
    covers: 4.7.5.2.4/keeps-registration
    handlers: [any-location-update]
    table:
      - { id: cause-13, cause: 13, applies: regional-roaming }
      - { id: cause-15, cause: 15, applies: regional-roaming }
    preamble:
      - { use: attach-requested-after-power-cycle, with: { combined: true } }
      - { use: accept-attach, with: { combined: true, ptmsi: c0000001, update-follows: true } }
      - use: settle
      - { use: next-update, with: { combined: true } }
    steps:
      - { use: update-rejected, with: { cause: $cause } }
      - use: switched-off-after-reject
      - use: attaches-after-power-on
        with: { combined: true, fields: { identity: { ptmsi: c0000001 }, old-rai: $pixit.rai } }

  - id: cs-not-updated
    purpose: After cause $cause and a power cycle the MS updates its location where it was updated before, with its TMSI
    covers: 4.7.5.2.4/cs-not-updated
    table:
      - { id: cause-13, cause: 13, applies: regional-roaming }
      - { id: cause-15, cause: 15, applies: regional-roaming }
    preamble:
      - use: cs-identities-seen
      - { use: visitor-attached, with: { combined: true } }
      - { use: move, with: { to: $pixit.plmn-b, combined: true } }
    steps:
      - { use: update-rejected, with: { cause: $cause } }
      - use: switched-off-after-reject
      - use: switched-on-for-location-update
        with: { at: $pixit.plmn-b, fields: { updating-type: normal, identity: { tmsi: 00000001 }, old-lai: $pixit.plmn-b.lai } }

  - id: imsi-attach-next
    purpose: After cause $cause the next update asks for IMSI attach
    covers: 4.7.5.2.4/imsi-attach-next
    applies: version >= 6.20.0
    table:
      - { id: cause-13, cause: 13 }
      - { id: cause-15, cause: 15 }
    preamble:
      - { use: visitor-attached, with: { combined: true } }
      - { use: move, with: { to: $pixit.plmn-b, combined: true, fields: { update-type: combined } } }
    steps:
      - { use: update-rejected, with: { cause: $cause } }
      - use: move
        with: { to: $pixit.plmn-b-next-la, combined: true, fields: { update-type: combined-with-imsi-attach } }

  - id: identity-unknown
    purpose: After cause 9 the next attach is by IMSI
    covers: 4.7.5.2.4/identity-unknown
    handlers: [any-location-update]
    preamble:
      - { use: attached-with-ptmsi-seen, with: { combined: true, update-follows: true } }
      - { use: next-update, with: { combined: true } }
    steps:
      - { use: update-rejected, with: { cause: 9 } }
      # The MS need not attach by itself.
      - use: ask-for-attach
      - use: expect-attach
        with: { combined: true, fields: { identity: { imsi: $pixit.imsi }, old-rai: { lac: fffe } } }
      - use: attach-may-be-repeated

  - id: identity-unknown-erases-key
    formerly: 4.7.5.2.4/identity-unknown
    purpose: After cause 9 the next attach has no key and no signature
    covers: 4.7.5.2.4/identity-unknown
    handlers: [any-location-update]
    preamble:
      - use: attached-with-ptmsi-seen
        with: { combined: true, key: true, signature: 1a2b3c, update-follows: true }
      - use: next-update
        with: { combined: true, fields: { old-ptmsi-signature: any, cksn: { not: no-key } } }
    steps:
      - { use: update-rejected, with: { cause: 9 } }
      - use: ask-for-attach
      - { use: expect-attach, with: { combined: true, fields: { cksn: no-key, old-ptmsi-signature: absent } } }
      - use: attach-may-be-repeated

  - id: implicitly-detached
    purpose: After cause 10 the MS attaches by itself, with its P-TMSI
    covers: 4.7.5.2.4/implicitly-detached
    handlers: [any-location-update]
    preamble:
      - { use: update-requested, with: { combined: true, shows: { old-rai: $pixit.rai } } }
    steps:
      - { use: update-rejected, with: { cause: 10 } }
      - use: expect-attach
        with: { combined: true, fields: { identity: { ptmsi: c0000001 }, old-rai: $pixit.rai } }
      - use: attach-may-be-repeated

  - id: erases-equivalents
    purpose: After cause $cause the MS has no list of equivalent PLMNs
    covers: 4.7.5.2.4/equivalent-plmns
    applies: [eplmn, regional-roaming]
    table:
      - { id: cause-3, cause: 3 }
      - { id: cause-6, cause: 6 }
      - { id: cause-8, cause: 8 }
      - { id: cause-11, cause: 11 }
      - { id: cause-13, cause: 13 }
      - { id: cause-7, cause: 7, applies: version < 16.2.0 }
      - { id: cause-9, cause: 9, applies: version < 12.4.0 }
      - { id: cause-10, cause: 10, applies: version < 12.4.0 }
      - { id: cause-17, cause: 17, applies: version < 12.4.0 }
    preamble:
      - { use: visitor-attached-with-equivalents, with: { combined: true } }
      - { use: move, with: { to: $pixit.plmn-b, combined: true } }
    steps:
      - { use: update-rejected, with: { cause: $cause } }
      - use: third-plmn-is-shunned

  - id: keeps-equivalents
    purpose: After cause $cause the MS still moves to an equivalent PLMN
    covers: 4.7.5.2.4/equivalent-plmns
    applies: [eplmn, regional-roaming]
    table:
      - { id: cause-12, cause: 12 }
      - { id: cause-15, cause: 15, applies: cause-15 }
      - { id: cause-14, cause: 14, applies: cause-14 }
      - { id: cause-9, cause: 9, applies: version >= 12.4.0 }
      - { id: cause-10, cause: 10, applies: version >= 12.4.0 }
      - { id: cause-17, cause: 17, applies: version >= 12.4.0 }
    preamble:
      - { use: visitor-attached-with-equivalents, with: { combined: true } }
      - { use: move, with: { to: $pixit.plmn-b, combined: true } }
    steps:
      - { use: update-rejected, with: { cause: $cause } }
      - use: third-plmn-is-tried

  - id: resets-counter
    purpose: After four failures and cause $cause the MS has five attempts again
    covers: 4.7.5.2.4/resets-counter
    applies: regional-roaming
    handlers: [any-location-update]
    table:
      - { id: cause-13, cause: 13 }
      - { id: cause-15, cause: 15 }
    preamble:
      - { use: visitor-attached, with: { combined: true } }
      - { use: move, with: { to: $pixit.plmn-b, combined: true } }
      - use: refuse-update-four-times
    steps:
      - { use: update-rejected, with: { cause: $cause } }
      - setup:
          - { use: move, with: { to: $pixit.plmn-b-next-la, combined: true } }
      - use: refuse-update-four-times
      - { use: counts-attempts, with: { reject: ROUTING AREA UPDATE REJECT } }

  - id: resets-counter-cause-22
    purpose: After four failures and a back-off the MS has five attempts again
    covers: 4.7.5.2.4/resets-counter
    applies: back-off
    handlers: [any-location-update]
    preamble:
      - { use: update-requested, with: { combined: true } }
      - use: refuse-update-four-times
    steps:
      - { use: update-rejected, with: { cause: 22, t3346: 20min } }
      - setup:
          - { expect: ROUTING AREA UPDATE REQUEST, within: $pixit.longest-back-off }
      - use: refuse-update-four-times
      - { use: counts-attempts, with: { reject: ROUTING AREA UPDATE REJECT } }

  # 20 minutes lies within the range of a random back-off, so this case holds whether the reject counts as protected
  # or not.
  - id: congestion
    purpose: After cause 22 with T3346 the MS waits, whatever the user or a new area says, and tries again with the identities it had
    covers: 4.7.5.2.4/congestion
    applies: back-off
    handlers: [any-location-update]
    preamble:
      - { use: update-requested, with: { combined: true, shows: { old-rai: $pixit.rai } } }
    steps:
      - { use: update-rejected, with: { cause: 22, t3346: 20min } }
      - use: stays-off-gprs
      - { use: keeps-gprs-off, with: { area: $pixit.third-ra } }
      - use: back-off-ends-with
        with: { request: ROUTING AREA UPDATE REQUEST, fields: { old-rai: $pixit.rai } }

  - id: congestion-unprotected
    purpose: In $mode mode a T3346 of $t3346 has no protection, so the MS waits for 15 to 30 minutes
    covers: 4.7.5.2.4/congestion
    applies: back-off
    handlers: [any-location-update]
    table:
      - { id: short, mode: A/Gb, iu: false, t3346: 2min, applies: a-gb }
      - { id: long, mode: A/Gb, iu: false, t3346: 1h, applies: a-gb }
      - { id: iu-short, mode: Iu, iu: true, t3346: 2min, applies: iu }
      - { id: iu-long, mode: Iu, iu: true, t3346: 1h, applies: iu }
    preamble:
      - { cell: { mode: iu }, if: $iu }
      - { use: update-requested, with: { combined: true } }
      - { send: RRC UNPROTECTED, if: $iu }
    steps:
      - { use: update-rejected, with: { cause: 22, t3346: $t3346 } }
      - { use: back-off-ends-with, with: { request: ROUTING AREA UPDATE REQUEST } }

  # The harness cannot tell whether the lower layers of the device report the reject as protected.
  - id: congestion-iu
    purpose: In Iu mode the MS waits for the T3346 that it was given, or for a random one
    covers: 4.7.5.2.4/congestion
    applies: [back-off, iu]
    handlers: [any-location-update]
    preamble:
      - cell: { mode: iu }
      - { use: update-requested, with: { combined: true } }
    steps:
      - { use: update-rejected, with: { cause: 22, t3346: 2min } }
      - { use: back-off-of-two-minutes-or-at-random, with: { request: ROUTING AREA UPDATE REQUEST } }

  - id: unprotected-cause-25
    purpose: In A/Gb mode the MS discards a reject with cause 25, and takes the accept that follows
    covers: 4.7.5.2.4/discards-cause-25
    applies: [a-gb, version >= 12.2.0]
    preamble:
      - { use: update-requested, with: { combined: true } }
    steps:
      - { send: ROUTING AREA UPDATE REJECT, with: { cause: 25 } }
      - { send: ROUTING AREA UPDATE ACCEPT, with: { result: combined, allocated-ptmsi: c0000002 } }
      - expect: ROUTING AREA UPDATE COMPLETE

  - id: no-ban
    purpose: Cause $cause bans nothing here, so the MS soon tries again with the identities it had
    covers: 4.7.5.2.4/other-causes
    handlers: [any-location-update]
    table:
      - { id: cause-2, cause: 2, t3346: absent }
      - { id: cause-22-without-timer, cause: 22, t3346: absent }
      - { id: cause-22-with-zero, cause: 22, t3346: 0s }
      - { id: cause-22-deactivated, cause: 22, t3346: deactivated }
      - { id: cause-22-before-release-10, cause: 22, t3346: 20min, applies: release < 10 }
      - { id: cause-25, cause: 25, t3346: absent, applies: version >= 8.4.0 }
    preamble:
      - { use: update-requested, with: { combined: true, shows: { old-rai: $pixit.rai } } }
    steps:
      - { use: update-rejected, with: { cause: $cause, t3346: $t3346 } }
      - { expect: ROUTING AREA UPDATE REQUEST, with: { old-rai: $pixit.rai }, within: $pixit.t3311 + $pixit.response-time }

  - id: no-ban-before-cause-15
    purpose: An MS that does not know cause 15 tries again where it is, at T3311 or as after a protocol error at T3302
    covers: 4.7.5.2.4/other-causes
    applies: not cause-15
    handlers: [any-location-update]
    preamble:
      - { use: update-requested, with: { combined: true } }
    steps:
      - { use: update-rejected, with: { cause: 15 } }
      - { expect: ROUTING AREA UPDATE REQUEST, within: $pixit.default-t3302 + 2min }
