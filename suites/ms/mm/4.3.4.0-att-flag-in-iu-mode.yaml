version: 1
role: ms
clause: 4.3.4.0
applies: [cs, iu, release >= 13]
without-handlers: [location-update, imsi-detach]

cases:
  - id: set-during-call
    purpose: In Iu mode an ATT flag that is set during a call brings an IMSI detach at power-off
    covers: 4.3.4.0/latest-flag
    preamble:
      - cell: { mode: iu }
      - use: cs-updated
      - use: in-active-call
    steps:
      - cell: { att: true }
      - use: settle-in-call
      - use: imsi-detach-at-power-off

  - id: cleared-during-call
    purpose: In Iu mode an ATT flag that is cleared during a call leaves the IMSI detach out
    covers: 4.3.4.0/latest-flag
    preamble:
      - cell: { mode: iu }
      - use: imsi-detach-seen
      - use: in-active-call
    steps:
      - cell: { att: false }
      - use: settle-in-call
      - use: no-imsi-detach-at-power-off

  - id: imsi-attach
    purpose: In Iu mode an ATT flag that was set while the MS was off brings an IMSI attach
    covers: 4.3.4.0/latest-flag
    preamble:
      - cell: { mode: iu }
      - use: cs-updated
    steps:
      - { use: location-update-after-power-cycle, with: { at: $pixit.rai, att: true, fields: { updating-type: imsi-attach } } }
