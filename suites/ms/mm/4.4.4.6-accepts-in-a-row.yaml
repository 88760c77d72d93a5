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
      - 4.4.4.6/t3240
    handlers: [side-attach, side-complete, any-update, any-detach]
    # An MS that mistakes every accept gets through no preamble that has one, so here the first is in the body.
    preamble:
      - use: switch-on
      - { do: enable-cs, unless: LOCATION UPDATING REQUEST, if: gprs and mode-c }
    steps:
      - { use: expect-location-update, with: { fields: { updating-type: normal } }, checks: normal-update }
      - setup: [{ use: authenticate-for-cs }]
      - { send: LOCATION UPDATING ACCEPT, with: { identity: { tmsi: 0a000001 } } }
      - { expect: TMSI REALLOCATION COMPLETE, checks: realloc-complete }
      - use: release-cs
      - use: cs-connection-ends
      - { use: no-location-update-at-once, checks: lai-stored }
      - cell: { rai: $pixit.next-ra, id: $pixit.next-cell-id }
      - { use: no-location-update-at-once, checks: only-when-due }
      - use: move-for-location-update
        with: { to: $pixit.next-la, fields: { updating-type: normal, old-lai: $pixit.rai.lai, cksn: 1 } }
        checks: [normal-update, lai-stored]

      - { use: accept-location-update, with: { tmsi: 5a6b7c8d } }
      - use: back-in-idle
      - use: move-for-location-update
        with: { to: $pixit.third-la, fields: { identity: { tmsi: 5a6b7c8d } } }
        checks: tmsi-stored

      - send: LOCATION UPDATING ACCEPT
      - start: accepted
      - { silence: $pixit.own-start-time, of: RR ABORT, if: can rr, checks: [realloc-complete, t3240] }
      - { expect: RR ABORT, after: $pixit.t3240, since: accepted, if: can rr, checks: t3240 }
      - use: cs-connection-ends
      # Only the PLMN differs from the default of third-la.
      - { use: move-for-location-update, with: { to: 001-02-0003-01, fields: { identity: { tmsi: 5a6b7c8d } } }, checks: [normal-update, tmsi-kept] }

      - { use: accept-location-update, with: { fields: { identity: { imsi: $pixit.imsi } } } }
      - use: back-in-idle
      - use: move-for-location-update
        with: { to: $pixit.rai, fields: { identity: { imsi: $pixit.imsi } } }
        checks: imsi-deletes-tmsi
