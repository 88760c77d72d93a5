# The first effects of each ordinary cause, in cases that are quick on a real clock. The whole of a ban takes minutes to see.
version: 1
role: ms
clause: 4.7.5.2.4
applies: mode-ab

cases:
  - id: sim-bans-in-a-row
    purpose: Causes 3, 6, 8 and 7 each stop the MS at once, and after a power cycle it attaches with no identities
    covers:
      - 4.7.5.2.4/bars-sim
      - 4.7.5.2.4/bars-gprs
      - 4.7.5.2.4/cs-goes-on
      - 4.7.5.2.4/erases-ps
      - 4.7.5.2.4/erases-key
      - 4.7.5.2.4/erases-cs
    applies: [release >= 99, version < 13.5.0]
    handlers: [any-location-update]
    preamble:
      - { use: attach-requested, with: { combined: true } }
      - { use: accept-attach-in-full, with: { combined: true } }
      - { use: keeps-identities-past-power-off, with: { combined: true } }
      - { use: accept-attach-before-update, with: { combined: true } }
      - { use: updates-with-identities, with: { combined: true } }
    steps:
      - { use: update-rejected, with: { cause: 3 } }
      - { use: sim-is-unused-at-once, checks: bars-sim }
      - use: restarts
      - { use: attaches-by-imsi, checks: erases-ps }
      - { use: showed-no-key, checks: erases-key }
      - { use: showed-no-tmsi, checks: erases-cs }
      - { use: accept-attach-before-update, with: { combined: true } }
      - { use: updates-with-identities, with: { combined: true } }

      - { use: update-rejected, with: { cause: 6 } }
      - { use: sim-is-unused-at-once, checks: bars-sim }
      - use: restarts
      - { use: attaches-by-imsi, checks: erases-ps }
      - { use: showed-no-key, checks: erases-key }
      - { use: showed-no-tmsi, checks: erases-cs }
      - { use: accept-attach-before-update, with: { combined: true } }
      - { use: updates-with-identities, with: { combined: true } }

      - { use: update-rejected, with: { cause: 8 } }
      - { use: sim-is-unused-at-once, checks: bars-sim }
      - use: restarts
      - { use: attaches-by-imsi, checks: erases-ps }
      - { use: showed-no-key, checks: erases-key }
      - { use: showed-no-tmsi, checks: erases-cs }
      - { use: accept-attach-before-update, with: { combined: true } }
      - { use: updates-with-identities, with: { combined: true } }

      - { use: update-rejected, with: { cause: 7 } }
      - { use: leaves-gprs-alone, checks: [bars-gprs, cs-goes-on] }
      - { use: moves-with-cs-service, with: { to: $pixit.plmn-b }, if: can cell, checks: cs-goes-on }
      - { use: no-attach-at-once, if: can cell, checks: bars-gprs }
      - use: restarts
      - { use: attaches-by-imsi, checks: erases-ps }
      - { use: showed-no-key, checks: erases-key }

  - id: area-bans-in-a-row
    purpose: Causes 11, 12, 13 and 15 each stop the MS at once, and it registers as soon as it is outside the ban
    covers:
      - 4.7.5.2.4/forbids-plmn
      - 4.7.5.2.4/forbids-area
      - 4.7.5.2.4/keeps-registration
      - 4.7.5.2.4/erases-ps
      - 4.7.5.2.4/erases-key
      - 4.7.5.2.4/erases-cs
    applies: regional-roaming
    handlers: [any-location-update]
    preamble:
      - cell: { rai: $pixit.plmn-b-next-ra }
      - { use: attach-requested, with: { combined: true } }
      - { use: accept-attach-in-full, with: { combined: true } }
      - { use: attaches-again-with-identities, with: { combined: true } }
      - { use: accept-attach-in-full, with: { combined: true } }
      - { use: updates-with-identities, with: { to: $pixit.plmn-b, combined: true } }
    steps:
      - { use: update-rejected, with: { cause: 11 } }
      - { use: no-registration-at-once, checks: forbids-plmn }
      - { use: no-registration-in, with: { area: $pixit.plmn-b-next-la }, checks: forbids-plmn }
      - { use: moves-and-is-told-to-attach, with: { to: $pixit.next-la } }
      - { use: attaches-by-imsi, checks: erases-ps }
      - { use: showed-no-key, checks: erases-key }
      - { use: showed-no-tmsi, checks: erases-cs }
      - { use: accept-attach-in-full, with: { combined: true } }
      - { use: updates-with-identities, with: { to: $pixit.third-la, combined: true } }

      - { use: update-rejected, with: { cause: 12 } }
      - { use: no-registration-at-once, checks: forbids-area }
      - { use: moves-and-is-told-to-attach, with: { to: $pixit.rai } }
      - { use: attaches-by-imsi, checks: erases-ps }
      - { use: showed-no-key, checks: erases-key }
      - { use: showed-no-tmsi, checks: erases-cs }
      - { use: accept-attach-in-full, with: { combined: true } }
      - { use: updates-with-identities, with: { to: $pixit.next-la, combined: true } }

      - { use: update-rejected, with: { cause: 13 } }
      - { use: no-registration-at-once, checks: forbids-area }
      - use: move
        with: { to: $pixit.fourth-la, combined: true, fields: &kept { old-rai: $pixit.rai, old-ptmsi-signature: 1a2b3c, cksn: { not: no-key } } }
        checks: keeps-registration

      - { use: update-rejected, with: { cause: 15 } }
      - { use: no-registration-at-once, checks: forbids-area }
      - { use: no-registration-in, with: { area: $pixit.third-la }, checks: forbids-area }
      - { use: no-registration-in, with: { area: $pixit.next-la }, checks: forbids-area }
      - { use: no-registration-in, with: { area: $pixit.fourth-la }, checks: forbids-area }
      - { use: move, with: { to: $pixit.next-ra, combined: true, fields: *kept }, checks: keeps-registration }

  - id: gprs-ban-in-brief
    purpose: Cause 14 stops GPRS in the PLMN at once and leaves CS service, and in another PLMN the MS attaches with no identities
    covers: [4.7.5.2.4/forbids-plmn-for-gprs, 4.7.5.2.4/cs-goes-on, 4.7.5.2.4/erases-ps, 4.7.5.2.4/erases-key]
    # Before 7.6.0 the accept of a location update undoes this cause (4.4.4.6).
    applies: [cause-14, mode-c or version >= 7.6.0]
    handlers: [any-location-update]
    preamble:
      - cell: { rai: $pixit.plmn-b-next-ra }
      - { use: attach-requested, with: { combined: true } }
      - { use: accept-attach-in-full, with: { combined: true } }
      - { use: attaches-again-with-identities, with: { combined: true } }
      - { use: accept-attach-in-full, with: { combined: true } }
      - { use: updates-with-identities, with: { to: $pixit.plmn-b, combined: true } }
    steps:
      - { use: update-rejected, with: { cause: 14 } }
      - { use: leaves-gprs-alone, checks: [forbids-plmn-for-gprs, cs-goes-on] }
      - { use: moves-with-cs-service, with: { to: $pixit.plmn-b-next-la }, checks: cs-goes-on }
      - { use: no-attach-at-once, checks: forbids-plmn-for-gprs }
      - { use: moves-and-is-told-to-attach, with: { to: $pixit.rai } }
      - { use: attaches-by-imsi, checks: erases-ps }
      - { use: showed-no-key, checks: erases-key }

  - id: lost-context-in-a-row
    purpose: After cause 10 the MS attaches by itself with its P-TMSI, and after cause 9 with no identities
    covers: [4.7.5.2.4/implicitly-detached, 4.7.5.2.4/identity-unknown]
    # In Iu mode the release after the reject may hit the new attach.
    applies: a-gb
    handlers: [any-location-update]
    preamble:
      - { use: attach-requested, with: { combined: true } }
      - { use: accept-attach-in-full, with: { combined: true } }
      - { use: attaches-again-with-identities, with: { combined: true } }
      - { use: accept-attach-before-update, with: { combined: true } }
      - { use: updates-with-identities, with: { combined: true } }
    steps:
      - { use: update-rejected, with: { cause: 10 } }
      - { use: expect-attach, with: { combined: true, fields: { identity: { ptmsi: c0000001 }, old-rai: $pixit.rai } }, checks: implicitly-detached }
      - { use: accept-attach-before-update, with: { combined: true } }
      - { use: updates-with-identities, with: { to: $pixit.third-ra, combined: true } }

      - { use: update-rejected, with: { cause: 9 } }
      # The MS need not attach by itself.
      - use: ask-for-attach
      - { use: attaches-with-nothing, with: { combined: true }, checks: identity-unknown }
