# ATTEMPTING TO UPDATE during T3246, where the MS keeps more of its service in the stored location area than outside it.
version: 1
role: ms
clause: 4.2.2.2
import: [11.2.1-t3240.yaml, 4.1.1.7-moves-in-back-off.yaml]
applies: [cs, release >= 14]
without-handlers: location-update

cases:
  - id: paging-in-stored-area
    purpose: During T3246 an MS that is not updated answers paging for its TMSI in the stored location area
    covers: 4.2.2.2/stored-area-in-back-off
    preamble:
      - use: cs-updated
      - use: away-and-back-in-t3246
    steps:
      - { use: page, with: { by: { tmsi: 0a000001 } } }

  - id: imsi-detach-in-stored-area
    purpose: During T3246 an MS that is not updated makes an IMSI detach in the stored location area
    covers: 4.2.2.2/stored-area-in-back-off
    preamble:
      - use: imsi-detach-seen
      - use: away-and-back-in-t3246
    steps:
      - use: imsi-detach-at-power-off

  - id: no-imsi-detach-outside-stored-area
    purpose: During T3246 an MS that is not updated makes no IMSI detach in another location area
    covers: 4.2.2.2/no-imsi-detach
    preamble:
      - use: imsi-detach-seen
      - use: update-in-next-area
      - { use: location-update-gets-cause, with: { cause: 22, t3246: 20min } }
      - use: back-on-cell
    steps:
      - do: power-off
      - { silence: $pixit.registration-time, of: IMSI DETACH INDICATION }
      # T3246 outlasts power-off, so it takes another PLMN to show that the MS still works.
      - setup: [{ use: switched-on-for-location-update, with: { at: $pixit.plmn-b } }]
