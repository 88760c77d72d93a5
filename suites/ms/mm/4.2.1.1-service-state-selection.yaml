version: 1
role: ms
clause: 4.2.1.1
import: 4.2.2.3-limited-service.yaml
applies: cs
without-handlers: location-update

cases:
  - id: other-plmn
    purpose: An MS whose user has chosen a PLMN makes no update in another
    covers: 4.2.1.1/manual-selection-limits
    preamble: &home-chosen
      # In automatic mode the MS does go there.
      - { use: cs-updated, with: { at: $pixit.plmn-b } }
      - { use: move-for-location-update, with: { to: $pixit.rai } }
      - use: accept-location-update
      - use: home-plmn-chosen
    steps:
      - cell: { rai: $pixit.plmn-b }
      - { silence: 2 * $pixit.registration-time, of: LOCATION UPDATING REQUEST }
      - use: still-updates

  - id: other-plmn-at-power-on
    purpose: An MS whose user has chosen a PLMN makes no update when it is switched on in another
    covers: 4.2.1.1/manual-selection-limits
    handlers: [side-attach, side-complete, any-detach]
    preamble: *home-chosen
    steps:
      - use: switch-off
      - cell: { rai: $pixit.plmn-b }
      - use: switch-on-for-cs
      - { silence: 2 * $pixit.registration-time, of: LOCATION UPDATING REQUEST }
      - use: still-updates

  - id: plmn-chosen
    purpose: An MS in limited service makes a normal update when its user chooses the PLMN that it hears
    covers: 4.2.1.1/manual-selection-updates
    preamble:
      - use: cs-updated
      - use: limited-by-manual-selection
    steps:
      - { do: select-plmn, with: { plmn: $pixit.plmn-b.plmn } }
      - { use: expect-location-update, with: { fields: { updating-type: normal } } }
