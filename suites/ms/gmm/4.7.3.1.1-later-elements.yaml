# What the optional features of later releases put into ATTACH REQUEST.
version: 1
role: ms
clause: 4.7.3.1.1
applies: gprs

cases:
  - id: asks-for
    purpose: The request shows $what
    covers: 4.7.3.1.1/$requirement
    table:
      - { id: extended-drx, what: the wish for extended DRX, requirement: extended-drx, fields: { extended-drx: any }, applies: edrx }
      - { id: power-saving, what: the wish for power saving, requirement: power-saving, fields: { t3324: any }, applies: psm }
      - id: coverage-restriction
        what: support of the restriction on enhanced coverage
        requirement: coverage-restriction
        fields: { network-capability: { restricted-enhanced-coverage: true } }
        applies: [coverage-restriction, a-gb]
      - id: dual-connectivity
        what: support of dual connectivity with NR
        requirement: dual-connectivity
        fields: { network-capability: { dcnr: true } }
        applies: dual-connectivity
    preamble:
      - use: about-to-attach
    steps:
      - { use: expect-attach, with: { fields: $fields } }

  - id: attach-with-imsi
    purpose: With AttachWithIMSI the MS gives its P-TMSI in the registered PLMN, and its IMSI in another
    covers: 4.7.3.1.1/attach-with-imsi
    applies: [attach-with-imsi, version >= 10.3.0]
    preamble:
      - preset: { attach-with-imsi: true }
      - use: attach-requested-after-power-cycle
      - use: accept-attach
      - use: settle
      - use: switch-off
    steps:
      - cell: { rai: $pixit.plmn-b }
      - { use: attaches-after-power-on, with: { fields: { identity: { imsi: $pixit.imsi } } } }

  - id: emergency-without-sim
    purpose: An MS with no SIM attaches for emergency bearer services by its IMEI
    covers: 4.7.3.1.1/emergency-by-imei
    applies: [emergency-attach, iu]
    preamble: &no-sim
      - cell: { mode: iu }
      - use: attached
      - do: remove-sim
      - { expect: DETACH REQUEST, optional: true }
      - use: release-ps
      - use: settle
    steps:
      - { use: asks-for-emergency-attach, with: { fields: { identity: { imei: any } } } }

  - id: emergency-follow-on
    purpose: An emergency attach asks the network to keep the connection
    covers: 4.7.3.1.1/emergency-follow-on
    applies: [emergency-attach, iu]
    preamble:
      - use: in-limited-service
    steps:
      - { use: asks-for-emergency-attach, with: { fields: { follow-on-request: true } } }

  - id: emergency-follow-on-without-sim
    purpose: An emergency attach with no SIM asks the network to keep the connection too
    covers: 4.7.3.1.1/emergency-follow-on
    applies: [emergency-attach, iu]
    preamble: *no-sim
    steps:
      - { use: asks-for-emergency-attach, with: { fields: { follow-on-request: true } } }

  - id: ptmsi-by-tin
    purpose: An MS with S1 mode whose TIN is $what gives its P-TMSI, with the RAI and the signature, as a native one
    covers: [4.7.3.1.1/ptmsi-used, 4.7.3.1.1/ptmsi-type]
    applies: [s1, version >= 10.2.0]
    table:
      - { id: p-tmsi, what: P-TMSI, tin: p-tmsi }
      - { id: rat-related, what: RAT-related TMSI, tin: rat-related-tmsi }
      - { id: deleted, what: deleted, tin: absent }
    preamble:
      - preset: { tin: $tin }
      - { use: about-to-attach, with: { ptmsi: c0000001, signature: 1a2b3c } }
    steps:
      - use: expect-attach
        with: { fields: { identity: { ptmsi: c0000001 }, old-rai: $pixit.rai, old-ptmsi-signature: 1a2b3c, ptmsi-type: native } }
        checks: [ptmsi-used, ptmsi-type]

  - id: imsi-by-tin
    purpose: An MS with S1 mode whose TIN is $what, and which has no temporary identity, gives its IMSI
    covers: 4.7.3.1.1/imsi-used
    applies: s1
    table:
      - { id: p-tmsi, what: P-TMSI, tin: p-tmsi }
      - { id: guti, what: GUTI, tin: guti }
      - { id: rat-related, what: RAT-related TMSI, tin: rat-related-tmsi }
      - { id: deleted, what: deleted, tin: absent }
    preamble:
      - preset: { tin: $tin, ptmsi: absent, eps-parameters: [] }
      - use: about-to-attach
    steps:
      - { use: expect-attach, with: { fields: { identity: { imsi: $pixit.imsi } } } }

  - id: imsi-beside-ptmsi
    purpose: An MS with S1 mode whose TIN is GUTI, and which has a P-TMSI but no GUTI, gives its IMSI
    covers: 4.7.3.1.1/imsi-used
    applies: [s1, version >= 10.2.0]
    preamble:
      - preset: { tin: guti, eps-parameters: [] }
      - { use: about-to-attach, with: { ptmsi: c0000001 } }
    steps:
      - { use: expect-attach, with: { fields: { identity: { imsi: $pixit.imsi } } } }

  - id: attach-with-imsi-unused
    purpose: With AttachWithIMSI the MS still gives its P-TMSI in $where
    covers: 4.7.3.1.1/attach-with-imsi
    applies: [attach-with-imsi, eplmn, version >= 10.3.0]
    handlers: [location-update-with-equivalents]
    table:
      - { id: registered-plmn, where: the registered PLMN, area: $pixit.next-la }
      - { id: equivalent-plmn, where: an equivalent PLMN, area: $pixit.plmn-b }
    preamble:
      - preset: { attach-with-imsi: true }
      - { use: attached, with: { fields: { equivalent-plmns: [$pixit.plmn-b.plmn] } } }
      - use: switch-off
    steps:
      - cell: { rai: $area }
      - { use: attaches-after-power-on, with: { fields: { identity: { ptmsi: c0000001 } } } }

  - id: emergency-by-imsi
    purpose: An MS with a valid SIM and no P-TMSI attaches for emergency bearer services by its IMSI, not its IMEI
    covers: 4.7.3.1.1/imsi-used
    applies: [emergency-attach, iu]
    preamble:
      - use: in-limited-service
    steps:
      - { use: asks-for-emergency-attach, with: { fields: { identity: { imsi: $pixit.imsi } } } }
