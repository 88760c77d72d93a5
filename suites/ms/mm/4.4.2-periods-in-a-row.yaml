# Two periodic updates in one case that is quick on a real clock. A cell cannot broadcast so short a time.
version: 1
role: ms
clause: 4.4.2
applies: [cs, per-ms-t3212]
without-handlers: location-update

cases:
  - id: periods-in-a-row
    purpose: The Per MS T3212 of each accept brings a periodic update. It starts afresh after paging but not in a new cell, and a failed update keeps its type
    covers:
      - 4.4.2/per-ms-value
      - 4.4.2/periodic-type
      - 4.4.2/restarted
      - 4.4.2/keeps-running
      - 4.4.4.9/failure-keeps
      - 10.5.1.4/tmsi-before-imsi
    preamble:
      - cell: { t3212: $pixit.t3212 }
      - { use: cs-updated, with: { at: $pixit.third-la } }
      - { use: move-for-location-update, with: { to: $pixit.rai } }
    steps:
      - { send: LOCATION UPDATING ACCEPT, with: { per-ms-t3212: 10s } }
      - send: RR RELEASE
      - { silence: 4s, checks: per-ms-value }
      - setup:
          - { use: page, with: { by: { tmsi: 0a000001 } } }
          - { send: MM IDENTITY REQUEST, with: { identity-type: imsi } }
          - expect: MM IDENTITY RESPONSE
      - send: RR RELEASE
      - { expect: LOCATION UPDATING REQUEST, with: { updating-type: periodic }, after: 10s, checks: [per-ms-value, periodic-type, restarted] }

      - { send: LOCATION UPDATING ACCEPT, with: { per-ms-t3212: 18s } }
      - send: RR RELEASE
      - start: idle
      - { silence: 6s, checks: per-ms-value }
      - cell: { id: $pixit.next-cell-id }
      - expect: LOCATION UPDATING REQUEST
        with: &periodic { updating-type: periodic, identity: { tmsi: 0a000001 }, old-lai: $pixit.rai.lai }
        after: 18s
        since: idle
        checks: [per-ms-value, keeps-running, tmsi-before-imsi]

      - { send: LOCATION UPDATING REJECT, with: { cause: network-failure } }
      - send: RR RELEASE
      # A longer T3211 would meet T3212.
      - { expect: LOCATION UPDATING REQUEST, with: *periodic, after: $pixit.t3211, if: $pixit.t3211 <= 15s, checks: failure-keeps }
