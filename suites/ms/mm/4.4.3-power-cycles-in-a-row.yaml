# What the ATT flag does at power-off and power-on, in one case that is quick on a real clock.
version: 1
role: ms
clause: 4.4.3
applies: cs
without-handlers: [location-update, imsi-detach]

cases:
  - id: power-cycles-in-a-row
    purpose: With the ATT flag clear a power cycle brings no message at once, and with it set an IMSI attach and an IMSI detach
    covers:
      - 4.3.4/not-when-not-required
      - 4.3.4/when-required
      - 4.4.3/not-when-not-required
      - 4.4.3/when-required
      - 10.5.1.4/tmsi-before-imsi
    preamble:
      - { use: cs-updated, with: { key: true } }
    steps:
      - handlers: [side-attach, side-complete, side-power-off, any-detach]
        steps:
          - do: power-off
          - { silence: $pixit.own-start-time, checks: 4.3.4/not-when-not-required }
          - use: switch-on-for-cs
          - { silence: $pixit.quiet-time, checks: 4.4.3/not-when-not-required }
          - do: power-off
          - use: settle

          - cell: { att: true }
          - use: switch-on-for-cs
          - use: expect-location-update
            with: { fields: { updating-type: imsi-attach, identity: { tmsi: 0a000001 }, old-lai: $pixit.rai.lai, cksn: 1 } }
            checks: 4.4.3/when-required
          - { use: accept-location-update, with: { tmsi: 5a6b7c8d } }
          - use: settle
          - do: power-off
          - expect: IMSI DETACH INDICATION
            with: { identity: { tmsi: 5a6b7c8d } }
            within: $pixit.registration-time
            checks: [4.3.4/when-required, tmsi-before-imsi]
