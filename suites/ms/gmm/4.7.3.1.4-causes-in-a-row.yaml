# The first effects of each ordinary cause, in cases that are quick on a real clock. The whole of a ban takes minutes to see.
version: 1
role: ms
clause: 4.7.3.1.4
applies: gprs

cases:
  - id: sim-bans-in-a-row
    purpose: Causes 3, 6, 8 and 7 each stop the MS at once, and after a power cycle it attaches with no identities
    covers:
      - 4.7.3.1.4/bars-sim
      - 4.7.3.1.4/bars-gprs
      - 4.7.3.1.4/cs-goes-on
      - 4.7.3.1.4/erases-ps
      - 4.7.3.1.4/erases-key
      - 4.7.3.1.4/erases-cs
    applies: release >= 99
    handlers: [noted-location-update, noted-authentication, noted-tmsi-complete]
    preamble:
      - use: starts-attach
      - use: expect-attach
      - use: accept-attach-in-full
      - use: keeps-identities-past-power-off
      - { use: accept-attach-in-full, with: { settles: false } }
      - use: attaches-again-with-identities
    steps:
      - { use: attach-rejected, with: { cause: 3 } }
      - { use: sim-is-unused-at-once, checks: bars-sim }
      - use: restarts
      - { use: attaches-by-imsi, checks: erases-ps }
      - { use: showed-no-key, checks: erases-key }
      - use: accept-attach-in-full
      - { use: showed-no-cs-identities, if: mode-ab and version < 13.5.0, checks: erases-cs }
      - use: attaches-again-with-identities

      - { use: attach-rejected, with: { cause: 6 } }
      - { use: sim-is-unused-at-once, checks: bars-sim }
      - use: restarts
      - { use: attaches-by-imsi, checks: erases-ps }
      - { use: showed-no-key, checks: erases-key }
      - use: accept-attach-in-full
      - { use: showed-no-cs-identities, if: mode-ab and version < 13.5.0, checks: erases-cs }
      - use: attaches-again-with-identities

      - { use: attach-rejected, with: { cause: 8 } }
      - { use: sim-is-unused-at-once, checks: bars-sim }
      - use: restarts
      - { use: attaches-by-imsi, checks: erases-ps }
      - { use: showed-no-key, checks: erases-key }
      - use: accept-attach-in-full
      - { use: showed-no-cs-identities, if: mode-ab and version < 13.5.0, checks: erases-cs }
      - use: attaches-again-with-identities

      - { use: attach-rejected, with: { cause: 7 } }
      # From 13.5.0 the MS may distrust this cause, and attach again (4.1.1.6A).
      - if: version < 13.5.0
        then:
          - { use: leaves-gprs-alone, checks: [bars-gprs, cs-goes-on] }
          - { use: moves-with-cs-service, with: { to: $pixit.plmn-b }, if: can cell, checks: cs-goes-on }
          - { use: no-attach-at-once, if: can cell, checks: bars-gprs }
          - use: restarts
        else:
          - use: switched-off-after-reject
          - use: starts-attach
      - { use: attaches-by-imsi, checks: erases-ps }
      - { use: showed-no-key, checks: erases-key }

  - id: area-bans-in-a-row
    purpose: Causes 11, 12, 13 and 15 each stop the MS at once, and it registers as soon as it is outside the ban
    covers: [4.7.3.1.4/forbids-plmn, 4.7.3.1.4/forbids-area, 4.7.3.1.4/erases-ps, 4.7.3.1.4/erases-key, 4.7.3.1.4/erases-cs]
    applies: regional-roaming
    handlers: [noted-location-update, noted-authentication, noted-tmsi-complete]
    preamble:
      - cell: { rai: $pixit.plmn-b }
      - use: starts-attach
      - use: expect-attach
      - use: accept-attach-in-full
      - use: attaches-again-with-identities
    steps:
      - { use: attach-rejected, with: { cause: 11 } }
      - { use: no-registration-at-once, checks: forbids-plmn }
      - { use: no-registration-in, with: { area: $pixit.plmn-b-next-la }, checks: forbids-plmn }
      - { use: moves-and-is-told-to-attach, with: { to: $pixit.rai } }
      - { use: attaches-by-imsi, checks: erases-ps }
      - { use: showed-no-key, checks: erases-key }
      - use: accept-attach-in-full
      - { use: showed-no-cs-identities, if: mode-ab, checks: erases-cs }
      - use: attaches-again-with-identities

      - { use: attach-rejected, with: { cause: 12 } }
      - { use: no-registration-at-once, checks: forbids-area }
      - { use: moves-and-is-told-to-attach, with: { to: $pixit.next-la } }
      - { use: attaches-by-imsi, checks: erases-ps }
      - { use: showed-no-key, checks: erases-key }
      - use: accept-attach-in-full
      - { use: showed-no-cs-identities, if: mode-ab, checks: erases-cs }
      - use: attaches-again-with-identities

      - { use: attach-rejected, with: { cause: 13 } }
      - { use: no-registration-at-once, checks: forbids-area }
      - { use: moves-and-is-told-to-attach, with: { to: $pixit.third-la } }
      - { use: attaches-by-imsi, checks: erases-ps }
      - { use: showed-no-key, checks: erases-key }
      - use: accept-attach-in-full
      - { use: showed-no-cs-identities, if: mode-ab, checks: erases-cs }
      - use: attaches-again-with-identities

      - { use: attach-rejected, with: { cause: 15 } }
      - { use: no-registration-at-once, checks: forbids-area }
      - { use: no-registration-in, with: { area: $pixit.next-ra }, checks: forbids-area }
      - { use: no-registration-in, with: { area: $pixit.next-la }, checks: forbids-area }
      - { use: no-registration-in, with: { area: $pixit.third-la }, checks: forbids-area }
      - { use: moves-and-is-told-to-attach, with: { to: $pixit.fourth-la } }
      - { use: attaches-by-imsi, checks: erases-ps }
      - { use: showed-no-key, checks: erases-key }
      - use: accept-attach-in-full
      - { use: showed-no-cs-identities, if: mode-ab, checks: erases-cs }

  - id: gprs-ban-in-brief
    purpose: Cause 14 stops GPRS in the PLMN at once and leaves CS service, and in another PLMN the MS attaches with no identities
    covers: [4.7.3.1.4/forbids-plmn-for-gprs, 4.7.3.1.4/cs-goes-on, 4.7.3.1.4/erases-ps, 4.7.3.1.4/erases-key]
    # Before 7.6.0 the accept of a location update undoes this cause (4.4.4.6).
    applies: [cause-14, mode-c or version >= 7.6.0]
    handlers: [noted-location-update, noted-authentication, noted-tmsi-complete]
    preamble:
      - cell: { rai: $pixit.plmn-b }
      - use: starts-attach
      - use: expect-attach
      - use: accept-attach-in-full
      - use: attaches-again-with-identities
    steps:
      - { use: attach-rejected, with: { cause: 14 } }
      - { use: leaves-gprs-alone, checks: [forbids-plmn-for-gprs, cs-goes-on] }
      - { use: moves-with-cs-service, with: { to: $pixit.plmn-b-next-la }, checks: cs-goes-on }
      - { use: no-attach-at-once, checks: forbids-plmn-for-gprs }
      - { use: moves-and-is-told-to-attach, with: { to: $pixit.rai } }
      - { use: attaches-by-imsi, checks: erases-ps }
      - { use: showed-no-key, checks: erases-key }

  - id: area-bans-in-one-cell
    purpose: Causes 12, 13 and 15 each stop an MS that cannot be moved, and after 14 and 11 it does not go on with its identities
    covers: [4.7.3.1.4/forbids-area, 4.7.3.1.4/no-retry-at-home, 4.7.3.1.4/erases-ps, 4.7.3.1.4/erases-key]
    applies: [regional-roaming, not can cell]
    preamble:
      - use: starts-attach
      - use: expect-attach
      - use: accept-attach-in-full
      - use: keeps-identities-past-power-off
      - { use: accept-attach-in-full, with: { settles: false } }
      - use: attaches-again-with-identities
    steps:
      - { use: attach-rejected, with: { cause: 12 } }
      - { use: no-registration-at-once, checks: forbids-area }
      - use: restarts
      - { use: attaches-by-imsi, checks: erases-ps }
      - { use: showed-no-key, checks: erases-key }
      - use: accept-attach-in-full
      - use: attaches-again-with-identities

      - { use: attach-rejected, with: { cause: 13 } }
      - { use: no-registration-at-once, checks: forbids-area }
      - use: restarts
      - { use: attaches-by-imsi, checks: erases-ps }
      - { use: showed-no-key, checks: erases-key }
      - use: accept-attach-in-full
      - use: attaches-again-with-identities

      - { use: attach-rejected, with: { cause: 15 } }
      - { use: no-registration-at-once, checks: forbids-area }
      - use: restarts
      - { use: attaches-by-imsi, checks: erases-ps }
      - { use: showed-no-key, checks: erases-key }
      - use: accept-attach-in-full
      - use: attaches-again-with-identities

      # The home PLMN is on no forbidden list, so the MS may attach again at once.
      - { use: attach-rejected, with: { cause: 14 } }
      - use: switched-off-after-reject
      - use: starts-attach
      - { use: attaches-by-imsi, checks: erases-ps }
      - { use: showed-no-key, checks: erases-key }
      - use: accept-attach-in-full
      - use: attaches-again-with-identities

      - { use: attach-rejected, with: { cause: 11 } }
      - handlers: [{ expect: ATTACH REQUEST, with: { identity: { imsi: $pixit.imsi } } }]
        steps: [{ silence: { past: $pixit.t3311 } }]
        checks: no-retry-at-home
