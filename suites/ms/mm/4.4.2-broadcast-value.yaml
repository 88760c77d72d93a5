version: 1
role: ms
clause: 4.4.2
applies: cs
without-handlers: location-update

cases:
  - id: not-used-in-iu
    purpose: In Iu mode there is no periodic update once the system information has no T3212
    covers: 4.4.2/not-when-not-used-in-iu
    applies: iu
    preamble:
      - cell: { mode: iu }
      - use: periodic-update-seen
    steps:
      - cell: { t3212: absent }
      - { silence: { past: $pixit.t3212 }, of: LOCATION UPDATING REQUEST }
      - use: still-updates

  - id: not-taken-in-limited-service
    purpose: The shorter T3212 of a cell that gives only limited service does not change the running timer
    covers: 4.4.2/value-kept-in-limited-service
    preamble:
      - cell: { t3212: 18min }
      - { use: cs-updated, with: { at: $pixit.third-la } }
      - use: home-plmn-chosen
      - { use: move-for-location-update, with: { to: $pixit.rai } }
      - use: accept-location-update
      - use: becomes-idle
    steps:
      - cell: { rai: $pixit.plmn-b, t3212: 6min }
      - { silence: 7min, of: LOCATION UPDATING REQUEST }
      - cell: { rai: $pixit.rai, t3212: 18min }
      - { expect: LOCATION UPDATING REQUEST, after: 18min, since: idle }

  - id: per-ms-outlasts-new-value
    purpose: A Per MS T3212 stays in force in a cell of the area that broadcasts another value
    covers: 4.4.2/per-ms-value
    applies: per-ms-t3212
    handlers: [stray-tmsi-complete]
    preamble:
      - { use: t3212-started, with: { t3212: 12min } }
      - { use: move-for-location-update, with: { to: $pixit.next-la } }
      - { use: accept-location-update, with: { fields: { per-ms-t3212: 10min } } }
      - use: becomes-idle
    steps:
      - cell: { id: $pixit.next-cell-id, t3212: 6min }
      - { expect: LOCATION UPDATING REQUEST, after: 10min, since: idle }
