# An MS whose USIM is for eCall only. That it does not attach is a rule of 4.7.3, so an attach is accepted here.
version: 1
role: ms
clause: 4.7.5
applies: [gprs, ecall, not draft-ecall-only, version >= 8.7.0]

cases:
  - id: ecall-only
    purpose: An eCall-only MS that an emergency call has made register sends no update in a new area in network operation mode $nmo
    covers: 4.7.5/ecall-only
    table:
      - { id: normal, nmo: 2 }
      - { id: combined, nmo: 1, applies: mode-ab }
    handlers: [any-location-update, any-attach]
    preamble:
      - preset: { ecall-only: true, ptmsi: c0000001, rai: $pixit.rai, gprs-update-status: GU1 }
      - cell: { nmo: $nmo }
      # An MS that updates here will do so in the body too.
      - handlers: [any-update]
        steps:
          - use: switch-on
          - use: settle
          - use: emergency-call-up
          - use: release-cs
          - { do: attach, optional: true }
          - silence: $pixit.registration-time
    steps:
      - cell: { rai: $pixit.next-la }
      - { silence: $pixit.registration-time, of: ROUTING AREA UPDATE REQUEST }
      - setup: [{ use: emergency-call-up }]
