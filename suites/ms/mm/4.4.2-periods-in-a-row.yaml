# Two periodic updates in one case that is quick on a real clock. A cell cannot broadcast so short a time.
version: 1
role: ms
clause: 4.4.2
applies: [cs, per-ms-t3212]
without-handlers: location-update

cases:
  - id: periods-in-a-row
    purpose: The Per MS T3212 of a normal update and then that of the periodic one each bring a periodic update with the TMSI
    covers: [4.4.2/per-ms-value, 4.4.2/periodic-type, 10.5.1.4/tmsi-before-imsi]
    preamble:
      - cell: { t3212: $pixit.t3212 }
      - { use: cs-updated, with: { at: $pixit.third-la } }
      - { use: move-for-location-update, with: { to: $pixit.rai } }
    steps:
      - { send: LOCATION UPDATING ACCEPT, with: { per-ms-t3212: 10s } }
      - send: RR RELEASE
      - { expect: LOCATION UPDATING REQUEST, with: { updating-type: periodic }, after: 10s, checks: [per-ms-value, periodic-type] }
      - { send: LOCATION UPDATING ACCEPT, with: { per-ms-t3212: 14s } }
      - send: RR RELEASE
      - expect: LOCATION UPDATING REQUEST
        with: { updating-type: periodic, identity: { tmsi: 0a000001 }, old-lai: $pixit.rai.lai }
        after: 14s
        checks: [per-ms-value, tmsi-before-imsi]
