# An eCall-only MS makes no routing area update.
version: 1
role: ms
clause: 4.7.5
import: 4.7.4-other-detaches.yaml
applies: gprs

cases:
  - id: ecall-only
    purpose: In network operation mode $nmo, an eCall-only MS that a call has made register enters a new area with no routing area update
    covers: 4.7.5/none-when-ecall-only
    applies: [cs, ecall, not draft-ecall-only, version >= 8.20.0]
    handlers: [any-location-update, any-attach]
    table:
      - { id: no-update, nmo: 2 }
      - { id: no-combined-update, nmo: 1, applies: mode-ab }
    preamble:
      # An MS that updates here will do so in the body too.
      - handlers: [any-update]
        steps:
          - { use: ecall-only-ms-registered, with: { nmo: $nmo } }
    steps:
      - cell: { rai: $pixit.next-la }
      - { silence: $pixit.registration-time, of: ROUTING AREA UPDATE REQUEST }
      - setup: [{ use: emergency-call-up }]
