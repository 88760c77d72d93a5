version: 1
role: ms
clause: 10.5.1.3
import: 4.2.2.4-no-imsi.yaml
applies: cs
without-handlers: location-update

# The cases on what erases a LAI take the LAC 0000 for a deleted one too, so these try each way to an erasure.
cases:
  - id: lac
    purpose: A LAI that the MS deleted after cause $cause is sent with the LAC fffe
    covers: 10.5.1.3/deleted-lac
    table: &deletions
      - { id: failed-attempt, cause: 17 }
      - { id: plmn-not-allowed, cause: 11 }
      - { id: area-not-allowed, cause: 12 }
    preamble:
      - { use: cs-updated, with: { at: $pixit.plmn-b } }
      - { use: move-for-location-update, with: { to: $pixit.plmn-c, fields: { old-lai: $pixit.plmn-b.lai } } }
      - { use: location-update-rejected, with: { cause: $cause } }
    steps:
      - { use: move-for-location-update, with: { to: $pixit.rai, fields: { old-lai: { lac: fffe } } } }

  - id: lac-on-sim
    purpose: A LAI that the MS deleted after $event is on the SIM with the LAC fffe
    covers: 10.5.1.3/deleted-lac
    table:
      - { id: cause-3, event: a location update was rejected with cause 3, enter: no-imsi-by-reject }
      - { id: authentication-reject, event: AUTHENTICATION REJECT, enter: no-imsi-by-authentication-reject }
      - { id: service-reject, event: CM SERVICE REJECT with cause 6, enter: no-imsi-by-service-reject }
      - { id: abort, event: ABORT with cause 6, enter: no-imsi-by-abort }
      - { id: failed-attempts, event: four failed attempts, enter: attempting-to-update }
    preamble:
      - use: identities-seen-after-power-cycle
      - use: $enter
    steps:
      - { use: location-update-after-power-cycle, with: { fields: { old-lai: { lac: fffe } } } }

  - id: lac-unknown-in-vlr
    purpose: A LAI that the MS deleted after CM SERVICE REJECT with cause 4 is sent with the LAC fffe
    covers: 10.5.1.3/deleted-lac
    preamble:
      - use: identities-seen
      - use: call-requested
      - { send: CM SERVICE REJECT, with: { cause: 4 } }
    steps:
      - use: release-cs
      - { expect: LOCATION UPDATING REQUEST, with: { old-lai: { lac: fffe } }, within: $pixit.t3240 + $pixit.registration-time }

  - id: lac-after-gmm-cause
    purpose: A LAI that the MS deleted after cause 3 in a combined update is on the SIM with the LAC fffe
    covers: 10.5.1.3/deleted-lac
    applies: [gprs, mode-ab]
    preamble:
      - { use: combined-update-after-showing-tmsi, with: { old-lai: $pixit.rai.lai } }
      - { use: update-rejected, with: { cause: 3 } }
      - use: switched-off-after-reject
    steps:
      - cell: { rai: $pixit.third-la, nmo: 2 }
      - { use: location-update-after-power-on, with: { fields: { old-lai: { lac: fffe } } } }

  - id: plmn
    purpose: A LAI that the MS deleted after cause $cause keeps its MCC and MNC
    covers: 10.5.1.3/deleted-keeps-plmn
    table: *deletions
    preamble:
      - { use: cs-updated, with: { at: $pixit.abroad } }
      - { use: move-for-location-update, with: { to: $pixit.plmn-c, fields: { old-lai: $pixit.abroad.lai } } }
      - { use: location-update-rejected, with: { cause: $cause } }
    steps:
      - use: move-for-location-update
        with:
          to: $pixit.plmn-b
          fields: { old-lai: { mcc: $pixit.abroad.mcc, mnc: $pixit.abroad.mnc, lac: { not: $pixit.abroad.lac } } }
