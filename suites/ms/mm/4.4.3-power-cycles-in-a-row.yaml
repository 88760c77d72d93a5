# What the ATT flag does at power-off and power-on, in one case that is quick on a real clock.
version: 1
role: ms
clause: 4.4.3
applies: cs
without-handlers: [location-update, imsi-detach]

cases:
  - id: power-cycles-in-a-row
    purpose: With the ATT flag clear a power cycle brings no message at once, and with it set an IMSI attach, which keeps its type after a failure, and an IMSI detach. A new area brings a normal update either way
    covers:
      - 4.3.4/not-when-not-required
      - 4.3.4/when-required
      - 4.4.3/not-when-not-required
      - 4.4.3/when-required
      - 4.4.3/otherwise-normal
      - 4.4.1/normal-update
      - 4.4.4.9/failure-keeps
      - 10.5.1.4/tmsi-before-imsi
    preamble:
      - { use: cs-updated, with: { at: $pixit.next-la, key: true } }
    steps:
      - handlers: [side-attach, side-complete, side-power-off, any-detach]
        steps:
          - do: power-off
          - { silence: $pixit.own-start-time, checks: 4.3.4/not-when-not-required }
          - use: switch-on-for-cs
          - { silence: $pixit.quiet-time, checks: 4.4.3/not-when-not-required }
          - do: power-off
          - use: settle

          - cell: { rai: $pixit.rai }
          - use: switch-on-for-cs
          - { use: expect-location-update, with: &normal { fields: { updating-type: normal } }, checks: otherwise-normal }
          - use: accept-location-update
          - use: settle
          - do: power-off
          - use: settle

          - cell: { att: true }
          - use: switch-on-for-cs
          - use: expect-location-update
            with: { fields: &kept { updating-type: imsi-attach, identity: { tmsi: 0a000001 }, old-lai: $pixit.rai.lai, cksn: 1 } }
            checks: 4.4.3/when-required
          - if: can rr
            then:
              - { send: LOCATION UPDATING REJECT, with: { cause: network-failure }, overlap: true }
              - { send: RR RELEASE, overlap: true }
              - { expect: LOCATION UPDATING REQUEST, with: *kept, after: $pixit.t3211 }
            checks: failure-keeps
          - { use: accept-location-update, with: { tmsi: 5a6b7c8d } }
          - use: settle
          - handlers: [any-update]
            steps:
              - { use: move-for-location-update, with: [*normal, { to: $pixit.next-la }], checks: normal-update }
              - use: accept-location-update
              - use: settle
          - do: power-off
          - expect: IMSI DETACH INDICATION
            with: { identity: { tmsi: 5a6b7c8d } }
            within: $pixit.registration-time
            checks: [4.3.4/when-required, tmsi-before-imsi]
          - { send: RR RELEASE, optional: true, overlap: true }
          - use: settle

          - cell: { rai: $pixit.third-la }
          - use: switch-on-for-cs
          - { use: expect-location-update, with: *normal, checks: otherwise-normal }
