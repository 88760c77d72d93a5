# What each cause in the reject of a service request does to the MS.
version: 1
role: ms
clause: 4.7.13.4
applies: [gprs, iu]

cases:
  - id: erases-ps
    purpose: After cause $cause the SIM has no P-TMSI and no RAI
    covers: 4.7.13.4/erases-ps
    handlers: [any-location-update]
    table:
      - { id: cause-3, cause: 3 }
      - { id: cause-6, cause: 6 }
      - { id: cause-7, cause: 7 }
      - { id: cause-8, cause: 8, applies: version >= 11.5.0 }
      - { id: cause-11, cause: 11 }
      - { id: cause-12, cause: 12 }
    preamble:
      - cell: { mode: iu }
      - cell: { rai: $pixit.plmn-b-next-ra }
      - use: attach-requested-after-power-cycle
      - { use: accept-attach, with: { ptmsi: c0000001 } }
      - use: settle
      - use: next-service-request
    steps:
      - { use: service-rejected, with: { cause: $cause } }
      - use: switched-off-after-ban
      - cell: { rai: $pixit.rai }
      - use: attaches-after-power-on
        with: { fields: { identity: { imsi: $pixit.imsi }, old-rai: { lac: fffe } } }

  - id: erases-key
    purpose: After cause $cause the SIM has no GPRS key, and the MS sends no signature
    covers: 4.7.13.4/erases-key
    handlers: [any-location-update]
    table:
      - { id: cause-3, cause: 3, formerly: 4.7.13.4/erases-ps-cause-3 }
      - { id: cause-6, cause: 6, formerly: 4.7.13.4/erases-ps-cause-6 }
      - { id: cause-7, cause: 7, formerly: 4.7.13.4/erases-ps-cause-7 }
      - { id: cause-8, cause: 8, applies: version >= 11.5.0 }
      - { id: cause-11, cause: 11, formerly: 4.7.13.4/erases-ps-cause-11 }
      - { id: cause-12, cause: 12, formerly: 4.7.13.4/erases-ps-cause-12 }
    preamble:
      - cell: { mode: iu }
      - cell: { rai: $pixit.plmn-b-next-ra }
      - { use: attach-requested-after-power-cycle, with: { key: true } }
      - { use: accept-attach, with: { ptmsi: c0000001, signature: 1a2b3c, update-follows: true } }
      - use: settle
      - { use: signature-seen, with: { to: $pixit.plmn-b } }
      - { use: next-service-request, with: { fields: { cksn: { not: no-key } } } }
    steps:
      - { use: service-rejected, with: { cause: $cause } }
      - use: switched-off-after-ban
      - cell: { rai: $pixit.rai }
      - { use: attaches-after-power-on, with: { fields: { cksn: no-key, old-ptmsi-signature: absent } } }

  - id: erases-ps-at-once
    purpose: After cause $cause the MS attaches elsewhere by IMSI, with no power cycle between
    covers: 4.7.13.4/erases-ps
    handlers: [any-location-update]
    table:
      - { id: cause-11, cause: 11 }
      - { id: cause-12, cause: 12 }
    preamble:
      - cell: { mode: iu }
      - cell: { rai: $pixit.plmn-b-next-ra }
      - use: attached-with-ptmsi-seen
      - use: next-service-request
    steps:
      - { use: service-rejected, with: { cause: $cause } }
      - use: settle
      - cell: { rai: $pixit.rai }
      - { use: attaches-here, with: { fields: { identity: { imsi: $pixit.imsi }, old-rai: { lac: fffe } } } }

  - id: erases-cs
    purpose: After cause $cause the SIM has no TMSI, LAI or CS key
    covers: 4.7.13.4/erases-cs
    applies: mode-ab
    table:
      - { id: cause-11, cause: 11, applies: release >= 99 }
      - { id: cause-12, cause: 12, applies: regional-roaming }
    preamble:
      - use: cs-identities-seen
      - cell: { mode: iu }
      - use: visitor-attached
      - use: next-service-request
    steps:
      - { use: service-rejected, with: { cause: $cause } }
      - use: switched-off-after-reject
      - use: switched-on-with-no-cs-identities

  - id: erases-cs
    purpose: After cause $cause the SIM has no TMSI, LAI or CS key, unless the MS distrusts the reject
    covers: 4.7.13.4/erases-cs
    applies: mode-ab
    table:
      - { id: cause-3, cause: 3 }
      - { id: cause-6, cause: 6 }
      - { id: cause-8, cause: 8, applies: version >= 11.5.0 }
    preamble:
      - use: cs-identities-seen
      - cell: { mode: iu }
      - use: visitor-attached
      - use: next-service-request
    steps:
      - { use: service-rejected, with: { cause: $cause } }
      - if: version < 13.5.0
        then:
          - use: switched-off-after-reject
          - use: switched-on-with-no-cs-identities
        else:
          - use: erases-cs-or-tries-next-area

  - id: keeps-cs
    purpose: After cause $cause the SIM still has the TMSI and the CS key
    covers: 4.7.13.4/cs-goes-on
    applies: mode-ab
    table:
      - { id: cause-7, cause: 7 }
    preamble:
      - use: cs-identities-seen
      - cell: { mode: iu }
      - use: visitor-attached
      - use: next-service-request
    steps:
      - { use: service-rejected, with: { cause: $cause } }
      - use: switched-off-after-reject
      - { use: switched-on-for-location-update, with: { fields: { identity: { tmsi: 00000001 }, cksn: 1 } } }

  # Nothing that the MS sends tells GU3 from GU2.
  - id: update-status
    purpose: After cause $cause the GPRS update status is $status
    covers: 4.7.13.4/update-status
    table:
      - { id: cause-3, cause: 3, status: GU3 }
      - { id: cause-6, cause: 6, status: GU3 }
      - { id: cause-7, cause: 7, status: GU3 }
      - { id: cause-8, cause: 8, status: GU3, applies: version >= 11.5.0 }
      - { id: cause-11, cause: 11, status: GU3 }
      - { id: cause-12, cause: 12, status: GU3 }
      - { id: cause-13, cause: 13, status: GU3, applies: regional-roaming }
      - { id: cause-15, cause: 15, status: GU3, applies: regional-roaming }
      - { id: cause-9, cause: 9, status: GU2 }
    preamble:
      - cell: { mode: iu }
      - use: visitor-attached
      - get: { gprs-update-status: GU1 }
      - use: next-service-request
    steps:
      - { use: service-rejected, with: { cause: $cause } }
      - handlers: [unanswered-attach, unanswered-location-update]
        steps:
          - { get: { gprs-update-status: $status }, within: $pixit.response-time }

  - id: bars-sim
    purpose: After cause $cause the MS registers nowhere until it has been switched off
    covers: 4.7.13.4/bars-sim
    table:
      - { id: cause-3, cause: 3 }
      - { id: cause-6, cause: 6 }
      - { id: cause-8, cause: 8, applies: version >= 11.5.0 }
    preamble:
      - cell: { mode: iu }
      - use: visitor-attached
      - use: next-service-request
    steps:
      - { use: service-rejected, with: { cause: $cause } }
      - if: version < 13.5.0
        then:
          - use: sim-is-barred
        else:
          - use: sim-or-area-is-barred
      - use: switched-off-after-ban
      - use: attaches-after-power-on

  - id: bars-gprs
    purpose: After cause $cause the MS attaches nowhere until it has been switched off
    covers: 4.7.13.4/bars-gprs
    handlers: [any-location-update]
    table:
      - { id: cause-7, cause: 7 }
    preamble:
      - cell: { mode: iu }
      - use: visitor-attached
      - use: next-service-request
    steps:
      - { use: service-rejected, with: { cause: $cause } }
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
      - { id: cause-6, cause: 6, covers: 4.7.13.4/bars-sim }
      - { id: cause-7, cause: 7, covers: 4.7.13.4/bars-gprs, applies: version < 13.5.0 }
      - { id: cause-8, cause: 8, covers: 4.7.13.4/bars-sim, applies: version >= 11.5.0 }
    preamble:
      - cell: { mode: iu }
      - use: visitor-attached
      - use: next-service-request
      - { use: service-rejected, with: { cause: $cause } }
      - use: stays-off-gprs
    steps:
      - use: sim-taken-out-and-put-back
      - use: ask-for-attach
      - use: expect-attach

  - id: cs-goes-on
    purpose: After cause $cause the MS still updates its location
    covers: 4.7.13.4/cs-goes-on
    applies: mode-ab
    table:
      - { id: cause-7, cause: 7 }
    preamble:
      - cell: { mode: iu }
      - use: visitor-attached
      - use: next-service-request
    steps:
      - { use: service-rejected, with: { cause: $cause } }
      - use: cs-service-goes-on

  - id: forbids-plmn
    purpose: After cause $cause the MS keeps off the whole PLMN, and registers in another
    covers: 4.7.13.4/forbids-plmn
    table:
      - { id: cause-11, cause: 11 }
    preamble:
      - cell: { mode: iu }
      - use: visitor-attached
      - use: next-service-request
    steps:
      - { use: service-rejected, with: { cause: $cause } }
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

  - id: forbids-area
    purpose: After cause $cause the MS registers in another location area of the PLMN, and keeps off the first
    covers: 4.7.13.4/forbids-area
    table:
      - { id: cause-12, cause: 12 }
      - { id: cause-13, cause: 13 }
      - { id: cause-15, cause: 15, applies: cause-15 }
    preamble:
      - cell: { mode: iu }
      - use: visitor-attached
      - use: next-service-request
    steps:
      - { use: service-rejected, with: { cause: $cause } }
      - { use: keeps-off-area, with: { area: $cell.rai } }
      - { use: registers-for-gprs, with: { area: $pixit.plmn-b-next-la } }
      - { use: keeps-off-area, with: { area: $pixit.plmn-b } }
      - { use: registers-for-gprs, with: { area: $pixit.rai } }

  - id: keeps-registration
    purpose: After cause $cause the MS updates in the next location area, with the RAI that it had
    covers: 4.7.13.4/keeps-registration
    table:
      - { id: cause-13, cause: 13, applies: regional-roaming }
      - { id: cause-15, cause: 15, applies: regional-roaming }
    preamble:
      - cell: { mode: iu }
      - use: visitor-attached
      - use: next-service-request
    steps:
      - { use: service-rejected, with: { cause: $cause } }
      - use: settle
      - { use: move, with: { to: $pixit.plmn-b-next-la, fields: { old-rai: $pixit.plmn-b-next-ra } } }

  - id: keeps-identities
    purpose: After cause $cause the SIM still has the P-TMSI and the RAI
    covers: 4.7.13.4/keeps-registration
    handlers: [any-location-update]
    table:
      - { id: cause-13, cause: 13, applies: regional-roaming }
      - { id: cause-15, cause: 15, applies: regional-roaming }
    preamble:
      - cell: { mode: iu }
      - use: attach-requested-after-power-cycle
      - { use: accept-attach, with: { ptmsi: c0000001 } }
      - use: settle
      - use: next-service-request
    steps:
      - { use: service-rejected, with: { cause: $cause } }
      - use: switched-off-after-reject
      - { use: attaches-after-power-on, with: { fields: { identity: { ptmsi: c0000001 }, old-rai: $pixit.rai } } }

  - id: cs-not-updated
    purpose: After cause $cause and a power cycle the MS updates its location where it was updated before, with its TMSI
    covers: 4.7.13.4/cs-not-updated
    applies: mode-ab
    table:
      - { id: cause-13, cause: 13, applies: regional-roaming }
      - { id: cause-15, cause: 15, applies: regional-roaming }
    preamble:
      - use: cs-identities-seen
      - cell: { mode: iu }
      - use: visitor-attached
      - use: next-service-request
    steps:
      - { use: service-rejected, with: { cause: $cause } }
      - use: switched-off-after-reject
      - use: switched-on-for-location-update
        with: { at: $pixit.plmn-b, fields: { updating-type: normal, identity: { tmsi: 00000001 }, old-lai: $pixit.plmn-b.lai } }

  - id: identity-unknown
    purpose: After cause 9 the next attach is by IMSI
    covers: 4.7.13.4/identity-unknown
    handlers: [any-location-update]
    preamble:
      - cell: { mode: iu }
      - use: attached-with-ptmsi-seen
      - use: next-service-request
    steps:
      - { use: service-rejected, with: { cause: 9 } }
      # The MS need not attach by itself.
      - use: ask-for-attach
      - { use: expect-attach, with: { fields: { identity: { imsi: $pixit.imsi }, old-rai: { lac: fffe } } } }

  - id: identity-unknown-erases-key
    formerly: 4.7.13.4/identity-unknown
    purpose: After cause 9 the next attach has no key and no signature
    covers: 4.7.13.4/identity-unknown
    handlers: [any-location-update]
    preamble:
      - cell: { mode: iu }
      - { use: attached-with-ptmsi-seen, with: { key: true, signature: 1a2b3c } }
      - use: signature-seen
      - { use: next-service-request, with: { fields: { cksn: { not: no-key } } } }
    steps:
      - { use: service-rejected, with: { cause: 9 } }
      - use: ask-for-attach
      - { use: expect-attach, with: { fields: { cksn: no-key, old-ptmsi-signature: absent } } }

  - id: implicitly-detached
    purpose: After cause 10 the MS attaches by itself, with its P-TMSI
    covers: 4.7.13.4/implicitly-detached
    handlers: [any-location-update]
    preamble:
      - cell: { mode: iu }
      - use: attached
      - { use: next-service-request, with: { fields: { ptmsi: c0000001 } } }
    steps:
      - { use: service-rejected, with: { cause: 10 } }
      - { use: expect-attach, with: { fields: { identity: { ptmsi: c0000001 }, old-rai: $pixit.rai } } }

  - id: no-pdp-context
    purpose: After cause 40 the MS is still attached, and has no PDP context
    covers: 4.7.13.4/no-pdp-context
    preamble:
      - cell: { mode: iu }
      - use: attached
      - use: context-active
      - use: goes-idle
      - { use: move, with: { to: $pixit.next-ra, fields: { pdp-context-status: { superset: [$nsapi] } } } }
      - use: accept-update
      - use: next-service-request
    steps:
      - { use: service-rejected, with: { cause: 40 } }
      # The MS may ask for its context again, and is refused.
      - silence: $pixit.quiet-time
      - use: move
        with: { to: $pixit.third-ra, fields: { old-rai: $pixit.next-ra, pdp-context-status: { optional: { set: [] } } } }

  - id: erases-equivalents
    purpose: After cause $cause the MS has no list of equivalent PLMNs
    covers: 4.7.13.4/equivalent-plmns
    applies: [eplmn, version >= 16.1.0]
    table:
      - { id: cause-3, cause: 3 }
      - { id: cause-6, cause: 6 }
      - { id: cause-8, cause: 8 }
      - { id: cause-11, cause: 11 }
    preamble:
      - cell: { mode: iu }
      - use: visitor-attached-with-equivalents
      - use: next-service-request
    steps:
      - { use: service-rejected, with: { cause: $cause } }
      - use: third-plmn-is-shunned

  - id: keeps-equivalents
    purpose: After cause $cause the MS still moves to an equivalent PLMN
    covers: 4.7.13.4/equivalent-plmns
    applies: [eplmn, regional-roaming]
    table:
      - { id: cause-12, cause: 12 }
      - { id: cause-15, cause: 15, applies: cause-15 }
    preamble:
      - cell: { mode: iu }
      - use: visitor-attached-with-equivalents
      - use: next-service-request
    steps:
      - { use: service-rejected, with: { cause: $cause } }
      - use: third-plmn-is-tried

  - id: aborts-call
    purpose: At cause $cause the MS gives up its RR connection
    covers: 4.7.13.4/aborts-call
    applies: [mode-a, version >= 5.16.0, version < 13.5.0]
    table:
      - { id: cause-3, cause: 3 }
      - { id: cause-6, cause: 6 }
    preamble:
      - cell: { mode: iu }
      - use: visitor-attached
      - use: in-call
      - use: next-service-request
    steps:
      - { use: service-rejected, with: { cause: $cause } }
      - expect: RR ABORT

  - id: spares-emergency-call
    purpose: At cause 3 the MS keeps the RR connection of an emergency call
    covers: 4.7.13.4/aborts-call
    applies: [mode-a, version >= 5.16.0]
    preamble:
      - cell: { mode: iu }
      - use: visitor-attached
      - use: emergency-call-up
      - use: next-service-request
    steps:
      - { use: service-rejected, with: { cause: 3 } }
      - use: rr-connection-stays

  - id: erases-cs-after-call
    purpose: After cause $cause a call goes on, and the CS identities are erased when it ends
    covers: 4.7.13.4/erases-cs
    applies: [mode-a, regional-roaming]
    table:
      - { id: cause-11, cause: 11 }
      - { id: cause-12, cause: 12 }
    preamble:
      - use: cs-identities-seen
      - cell: { mode: iu }
      - use: visitor-attached
      - use: in-call
      - use: next-service-request
    steps:
      - { use: service-rejected, with: { cause: $cause } }
      - use: rr-connection-stays
      - use: release-cs
      - use: switched-off-after-reject
      - use: switched-on-with-no-cs-identities

  # 20 minutes lies within the range of a random back-off, so this case holds whether the reject counts as protected
  # or not.
  - id: congestion
    purpose: After cause 22 with T3346 the MS asks for no service for that time, and is still attached afterwards
    covers: 4.7.13.4/congestion
    applies: back-off
    preamble:
      - cell: { mode: iu }
      - use: attached
      - { use: next-service-request, with: { fields: { ptmsi: c0000001 } } }
    steps:
      - { use: service-rejected, with: { cause: 22, t3346: 20min } }
      - { do: activate-pdp, optional: true, overlap: true }
      - { silence: $pixit.shortest-back-off - 1min, since: rejected, of: SERVICE REQUEST }
      - { do: activate-pdp, optional: true, overlap: true }
      - { silence: $pixit.shortest-back-off, since: rejected, of: SERVICE REQUEST }
      # A request that the MS has kept may come now.
      - { silence: $pixit.longest-back-off, since: rejected }
      - { use: next-service-request, with: { fields: { ptmsi: c0000001 } } }

  - id: no-ban
    purpose: Cause $cause bans nothing here, so the MS asks for service again when its user wants it
    covers: 4.7.13.4/other-causes
    table:
      - { id: cause-8, cause: 8, t3346: absent, applies: version < 11.5.0 }
      - { id: cause-14, cause: 14, t3346: absent }
      - { id: cause-22-without-timer, cause: 22, t3346: absent }
      - { id: cause-22-with-zero, cause: 22, t3346: 0s }
      - { id: cause-22-deactivated, cause: 22, t3346: deactivated }
      - { id: cause-25, cause: 25, t3346: absent }
    preamble:
      - cell: { mode: iu }
      - use: attached
      - { use: next-service-request, with: { fields: { ptmsi: c0000001 } } }
    steps:
      - { use: service-rejected, with: { cause: $cause, t3346: $t3346 } }
      - silence: $pixit.registration-time
      - { use: next-service-request, with: { fields: { ptmsi: c0000001 } } }
