# What the optional features of later releases put into ROUTING AREA UPDATE REQUEST.
version: 1
role: ms
clause: 4.7.5.1.1
applies: gprs

cases:
  - id: asks-for
    purpose: The request shows $what
    covers: 4.7.5.1.1/$requirement
    table: &features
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
      - { use: attached, with: { update-follows: true } }
    steps:
      - { use: next-update, with: { fields: $fields } }

  - id: identity-with-s1-mode
    purpose: In Iu mode an MS with S1 mode whose TIN is $name gives its RAI and its P-TMSI, as a native one
    covers: 4.7.5.1.1/ptmsi-type
    applies: [s1, iu, version >= 10.2.0]
    table:
      # The accept of the attach has set this one.
      - { name: P-TMSI, tin: absent }
      - { id: tin-rat-related, name: RAT-related TMSI, tin: rat-related-tmsi }
    preamble:
      - cell: { mode: iu }
      - use: attached
      - { preset: { tin: $tin }, if: $tin }
    steps:
      - { use: move, with: { to: $pixit.next-ra, fields: { old-rai: $pixit.rai, ptmsi: c0000001, ptmsi-type: native } } }

  - id: with-key
    purpose: The request names the key of the last UMTS authentication
    covers: 4.7.5.1.1/key-named
    applies: [iu, version >= 8.20.0]
    preamble:
      - cell: { mode: iu }
      - use: attach-requested
      - use: authenticate-for-gprs
      - send: RRC SECURITY MODE
      - { use: accept-attach, with: { ptmsi: c0000001 } }
      - use: settle
    steps:
      - { use: move, with: { to: $pixit.next-ra, fields: { cksn: 1 } } }

  - id: periodic-asks-for
    purpose: A periodic request shows $what too
    covers: 4.7.5.1.1/$requirement
    table: *features
    preamble:
      - &periodic-follows { use: attached, with: { fields: { t3312: $pixit.t3312, ready-timer: 2s } } }
    steps:
      - { use: expect-periodic-update, with: { fields: $fields } }

  - id: periodic-ptmsi-type
    purpose: A periodic request says that a P-TMSI from an SGSN is a native one too
    covers: 4.7.5.1.1/ptmsi-type
    applies: version >= 10.2.0
    preamble:
      - *periodic-follows
    steps:
      - { use: expect-periodic-update, with: { fields: { ptmsi-type: native, old-rai: $pixit.rai } } }

  - id: with-key-in-a-gb-mode
    purpose: In A/Gb mode a periodic and a normal request name the key of the last UMTS authentication
    covers: 4.7.5.1.1/key-named
    applies: [a-gb, usim, version >= 8.20.0]
    preamble:
      - use: attach-requested
      - use: umts-challenge-answered
        with:
          request: AUTHENTICATION AND CIPHERING REQUEST
          response: AUTHENTICATION AND CIPHERING RESPONSE
          failure: AUTHENTICATION AND CIPHERING FAILURE
          reference: { ac-reference: 3 }
          cksn: 4
      - { use: accept-attach, with: { ptmsi: c0000001, fields: { t3312: $pixit.t3312, ready-timer: 2s } } }
    steps:
      - { use: expect-periodic-update, with: { fields: { cksn: 4 } } }
      - { use: accept-update, with: { ptmsi: c0000001 } }
      - { use: move, with: { to: $pixit.next-ra, fields: { cksn: 4 } } }
