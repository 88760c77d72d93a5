# What a detach does to the P-TMSI signature.
version: 1
role: ms
clause: 4.7.1.3
applies: gprs

cases:
  - id: deleted-at-own-detach
    purpose: The signature that the user's detach has used is not in the next attach
    covers: 4.7.1.3/deleted-at-own-detach
    applies: release >= 99
    preamble:
      - { use: attached, with: { signature: 1a2b3c } }
      - do: detach
      - { expect: DETACH REQUEST, with: { ptmsi-signature: any } }
    steps:
      - send: DETACH ACCEPT
      - use: release-ps
      - do: attach
      - { use: expect-attach, with: { fields: { old-ptmsi-signature: absent } } }

  - id: kept-at-network-detach
    purpose: The signature outlasts a detach by the network
    covers: 4.7.1.3/kept-at-network-detach
    applies: version >= 6.4.0
    preamble:
      - { use: attached, with: { signature: 1a2b3c } }
    steps:
      - setup: [{ use: ask-for-new-attach }]
      - { use: expect-attach, with: { fields: { old-ptmsi-signature: 1a2b3c } } }

  - id: deleted-at-power-off
    purpose: The signature that the detach at power-off has used is not in the next attach
    covers: 4.7.1.3/deleted-at-own-detach
    applies: release >= 99
    preamble:
      - { use: attached, with: { signature: 1a2b3c } }
      - do: power-off
      - { expect: DETACH REQUEST, with: { ptmsi-signature: any } }
    steps:
      - use: switch-on
      - use: ask-for-attach
      - { use: expect-attach, with: { fields: { old-ptmsi-signature: absent } } }

  - id: deleted-at-imsi-detach
    purpose: The signature that a detach of the CS domain alone has used is not in the next update
    covers: 4.7.1.3/deleted-at-own-detach
    applies: [mode-ab, release >= 99]
    preamble:
      - { use: attached, with: { combined: true, signature: 1a2b3c } }
      - do: disable-cs
      - { expect: DETACH REQUEST, with: { detach-type: imsi, ptmsi-signature: any } }
    steps:
      - send: DETACH ACCEPT
      - use: release-ps
      - cell: { rai: $pixit.next-ra }
      - { use: expect-update-of-type, with: { type: any, fields: { old-ptmsi-signature: absent } } }

  - id: kept-at-network-detach-with-cause-2
    purpose: The signature also outlasts a detach by the network that calls for no new attach and ends only the CS service
    covers: 4.7.1.3/kept-at-network-detach
    applies: [mode-ab, version >= 6.4.0]
    preamble:
      - { use: attached, with: { combined: true, signature: 1a2b3c } }
    steps:
      - setup:
          - { send: DETACH REQUEST, with: { detach-type: no-re-attach, cause: 2 } }
          - expect: DETACH ACCEPT
      - use: release-ps
      - { cell: { rai: $pixit.next-ra }, overlap: true }
      - { do: attach, overlap: true }
      - alt:
          - { expect: ROUTING AREA UPDATE REQUEST, with: &kept { old-ptmsi-signature: 1a2b3c } }
          - { expect: ATTACH REQUEST, with: *kept }
        within: $pixit.registration-time
