# What an accept gives, replaces and leaves out, in one case that is quick on a real clock.
version: 1
role: ms
clause: 4.4.4.6
applies: cs
without-handlers: location-update

cases:
  - id: accepts-in-a-row
    purpose: Each request shows the LAI of the accept before it, and the TMSI that this gave, erased or left alone
    covers:
      - 4.4.1/normal-update
      - 4.4.1/only-when-due
      - 4.4.4.6/realloc-complete
      - 4.4.4.6/lai-stored
      - 4.4.4.6/tmsi-stored
      - 4.4.4.6/tmsi-kept
      - 4.4.4.6/imsi-deletes-tmsi
    preamble:
      - use: first-location-update
      - use: authenticate-for-cs
    steps:
      - { send: LOCATION UPDATING ACCEPT, with: { identity: { tmsi: 0a000001 } } }
      - { expect: TMSI REALLOCATION COMPLETE, checks: realloc-complete }
      - use: release-cs
      - use: cs-connection-ends
      - cell: { rai: $pixit.next-ra, id: $pixit.next-cell-id }
      - { use: no-location-update-at-once, checks: only-when-due }
      - use: move-for-location-update
        with: { to: $pixit.next-la, fields: { updating-type: normal, identity: { tmsi: 0a000001 }, old-lai: $pixit.rai.lai, cksn: 1 } }
        checks: [normal-update, tmsi-stored, lai-stored]

      - { use: accept-location-update, with: { tmsi: 5a6b7c8d } }
      - use: back-in-idle
      - use: move-for-location-update
        with: { to: $pixit.third-la, fields: { identity: { tmsi: 5a6b7c8d }, old-lai: $pixit.next-la.lai } }
        checks: [tmsi-stored, lai-stored]

      - send: LOCATION UPDATING ACCEPT
      - { silence: $pixit.own-start-time, checks: realloc-complete }
      - use: release-cs
      - use: cs-connection-ends
      - { use: move-for-location-update, with: { to: $pixit.plmn-b, fields: { identity: { tmsi: 5a6b7c8d } } }, checks: tmsi-kept }

      - { use: accept-location-update, with: { fields: { identity: { imsi: $pixit.imsi } } } }
      - use: back-in-idle
      - use: move-for-location-update
        with: { to: $pixit.rai, fields: { identity: { imsi: $pixit.imsi }, old-lai: $pixit.plmn-b.lai } }
        checks: [imsi-deletes-tmsi, lai-stored]
