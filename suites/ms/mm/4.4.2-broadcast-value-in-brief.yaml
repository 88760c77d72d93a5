# A cell cannot broadcast less than six minutes. A T3212 in too small a unit shows sooner, during the wait of another check.
version: 1
role: ms
clause: 4.4.2
applies: mode-ab

cases:
  - id: broadcast-value-in-brief
    purpose: While the MS sends an unanswered GPRS detach five times, a broadcast T3212 of six minutes brings no update
    covers: [4.4.2/not-early, 4.7.4.1.4/five-transmissions]
    applies: $pixit.t3321 <= 30s
    preamble:
      - cell: { t3212: 6min, rai: $pixit.third-la }
      - use: attached
      # The first run of T3212 after power-on may be short, so it takes a second update.
      - handlers: [any-update]
        steps:
          - { use: move-for-location-update, with: { to: $pixit.rai } }
          - use: accept-location-update
          - start: idle
          - use: settle
          - do: detach
          - expect: DETACH REQUEST
    steps:
      - handlers:
          - expect: LOCATION UPDATING REQUEST
            with: { updating-type: periodic }
            then: [{ fail: the MS updates long before T3212 is over, checks: not-early }]
        steps:
          - repeat: 4
            steps:
              - { expect: DETACH REQUEST, with: { detach-type: gprs, power-off: false }, after: $pixit.t3321 }
            checks: five-transmissions
          - { silence: { past: $pixit.t3321 }, checks: five-transmissions }
          - { silence: 75s, since: idle }
        checks: not-early
      - do: attach
      - { use: expect-attach, checks: five-transmissions }
