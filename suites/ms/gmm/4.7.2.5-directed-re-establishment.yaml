# When the update comes that a directed signalling connection re-establishment calls for. The plain cases are in 4.7.5.
version: 1
role: ms
clause: 4.7.2.5
applies: [gprs, iu]

table:
  - { id: normal, combined: false }
  - { id: combined, combined: true, applies: mode-ab }

cases:
  - id: at-once
    purpose: The update follows the release with no pause
    covers: 4.7.2.5/at-once
    preamble: &connected
      - cell: { mode: iu }
      - { use: attached, with: { combined: $combined } }
      - use: goes-idle
      - use: asks-for-service-when-paged
      - send: SERVICE ACCEPT
    steps:
      - &directed { send: RRC RELEASE, with: { cause: directed-re-establishment } }
      - expect: ROUTING AREA UPDATE REQUEST

  - id: first-made-in-a-gb-mode
    purpose: An update that barring has held back in Iu mode is made after a change to A/Gb mode, though the MS is idle
    covers: 4.7.2.5/made-in-a-gb-mode
    applies: [a-gb, dsac, version >= 6.20.0]
    handlers: [any-location-update]
    preamble: *connected
    steps:
      - setup:
          - cell: { ps-barred: true }
          - *directed
          - silence: $pixit.quiet-time
      - cell: { mode: a-gb, id: $pixit.next-cell-id, ps-barred: false }
      - { use: expect-update, with: { combined: $combined } }
