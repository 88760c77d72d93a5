# The detach at power-off and SIM removal in network operation mode I, the TIN, and an eCall-only MS.
version: 1
role: ms
clause: 4.7.4
applies: gprs

cases:
  - id: both-domains
    purpose: In network operation mode I, $event brings a detach for both domains
    applies: mode-ab
    table:
      - { id: at-power-off, event: power-off, action: power-off, is-off: true, covers: 4.7.4/switch-off }
      - { id: at-sim-removal, event: removing the SIM, action: remove-sim, is-off: any, covers: 4.7.4/sim-removed }
    preamble: &attached-to-both
      - cell: { att: true }
      - { use: attached, with: { combined: true } }
    steps:
      - do: $action
      - { expect: DETACH REQUEST, with: { detach-type: combined, power-off: $is-off } }

  - id: combined-sim-removal-is-switch-off
    purpose: In network operation mode I too, the detach at SIM removal says that the MS is switched off
    covers: 4.7.4/sim-removal-is-switch-off
    applies: [mode-ab, version >= 14.2.0]
    preamble: *attached-to-both
    steps:
      - do: remove-sim
      - { expect: DETACH REQUEST, with: { power-off: true } }

  - id: identities
    clause: 4.7.4.1.1
    purpose: The request for $what has the P-TMSI and its signature
    covers: 4.7.4.1.1/identities-in-combined-detach
    applies: [mode-ab, release >= 99]
    table:
      - { id: in-imsi-detach, what: the CS domain, action: disable-cs }
      - { id: in-combined-detach, what: both domains, action: detach-all }
    preamble:
      - cell: { att: true }
      - { use: attached, with: { combined: true, ptmsi: c1234567, signature: 1a2b3c } }
    steps:
      - do: $action
      - { expect: DETACH REQUEST, with: { ptmsi: c1234567, ptmsi-signature: 1a2b3c } }

  # An MS that stores nothing and starts with P-TMSI would pass tin-stored.
  - id: other-tin-stored
    purpose: A TIN of GUTI, which no accept has replaced, outlasts power-off
    covers: 4.7.4/tin-stored
    applies: s1
    preamble:
      - preset: { tin: guti }
      - use: attach-requested
    steps:
      - use: power-cycle
      - { expect: ATTACH REQUEST, within: $pixit.registration-time }
      - get: { tin: guti }

  - id: ecall-only
    purpose: In network operation mode $nmo, an eCall-only MS that a call has made register makes no GPRS detach at $event
    covers: 4.7.4/none-when-ecall-only
    applies: [cs, ecall, not draft-ecall-only, version >= 8.20.0]
    # That it may not attach either is the subject of other cases.
    handlers: [any-location-update, any-attach]
    table:
      - { id: power-off, nmo: 2, event: power-off, action: power-off }
      - { id: sim-removal, nmo: 2, event: SIM removal, action: remove-sim }
      - { id: power-off-in-mode-one, nmo: 1, event: power-off, action: power-off, applies: mode-ab }
      - { id: told-in-mode-one, nmo: 1, event: its user's wish, action: detach-all, applies: mode-ab }
    preamble:
      - { use: ecall-only-ms-registered, with: { nmo: $nmo } }
    steps:
      - do: $action
      - handlers: [{ expect: IMSI DETACH INDICATION, then: [{ use: release-cs }] }]
        steps:
          - { silence: $pixit.response-time, of: DETACH REQUEST }

reusable:
  ecall-only-ms-registered:
    about: An eCall-only MS with a P-TMSI on its USIM has made an emergency call, and has then been told to attach.
    params: { nmo: required }
    steps:
      - cell: { nmo: $nmo, att: true }
      - preset: { ecall-only: true, ptmsi: c0000001, rai: $cell.rai, gprs-update-status: GU1 }
      - use: switch-on
      - silence: $pixit.registration-time
      - use: emergency-call-up
      - use: release-cs
      - { do: attach, optional: true, overlap: true }
      - silence: $pixit.registration-time
