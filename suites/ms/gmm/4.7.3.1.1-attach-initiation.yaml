# The request of the normal attach.
version: 1
role: ms
clause: 4.7.3.1.1
applies: gprs

cases:
  - id: request
    purpose: An MS that wants GPRS service sends ATTACH REQUEST and waits for the answer
    covers: 4.7.3.1.1/request-sent
    handlers: [any-attach-complete]
    preamble:
      - use: switch-on
    steps:
      - use: ask-for-attach
      - { use: expect-attach, with: { fields: { identity: any, old-rai: any } } }
      - silence: $pixit.t3310 - $pixit.quiet-time
      - { send: ATTACH ACCEPT, with: { allocated-ptmsi: c0000001 } }
      - use: still-alive

  - id: state
    purpose: The request puts the MS into GMM-REGISTERED-INITIATED
    covers: 4.7.3.1.1/request-sent
    preamble:
      - use: attach-requested
    steps:
      - get: { gmm-state: registered-initiated }

  - id: t3310
    purpose: With no answer, the request is repeated when T3310 expires
    covers: 4.7.3.1.1/t3310-started
    preamble:
      - use: attach-requested
    steps:
      - { expect: ATTACH REQUEST, after: $pixit.t3310 }

  - id: with-ptmsi
    purpose: A valid P-TMSI is sent with its RAI
    covers: 4.7.3.1.1/ptmsi-used
    preamble:
      - { use: about-to-attach, with: { ptmsi: c0000001 } }
    steps:
      - { use: expect-attach, with: { fields: { identity: { ptmsi: c0000001 }, old-rai: $pixit.rai } } }

  - id: with-signature
    formerly: 4.7.3.1.1/with-ptmsi
    purpose: A valid P-TMSI is sent with its signature
    covers: 4.7.3.1.1/ptmsi-used
    preamble:
      - { use: about-to-attach, with: { ptmsi: e1a2b3c4, signature: 1a2b3c } }
    steps:
      - { use: expect-attach, with: { fields: { identity: { ptmsi: e1a2b3c4 }, old-ptmsi-signature: 1a2b3c } } }

  - id: without-signature
    purpose: A P-TMSI that came with no signature is sent with none
    covers: 4.7.3.1.1/ptmsi-used
    preamble:
      - { use: about-to-attach, with: { ptmsi: c0000001 } }
    steps:
      - { use: expect-attach, with: { fields: { identity: { ptmsi: c0000001 }, old-ptmsi-signature: absent } } }

  - id: ptmsi-from-elsewhere
    purpose: The RAI in the request is the P-TMSI's own, not that of the cell
    covers: 4.7.3.1.1/ptmsi-used
    preamble:
      - if: can preset
        then:
          - preset: { ptmsi: c0000001, rai: $pixit.next-la, gprs-update-status: GU1 }
        else:
          - cell: { rai: $pixit.next-la }
          - use: attached
          - use: switch-off
          - cell: { rai: $pixit.rai }
      - use: about-to-attach
    steps:
      - use: expect-attach
        with: { fields: { identity: { ptmsi: c0000001 }, old-rai: $pixit.next-la } }

  - id: with-imsi
    purpose: With no valid P-TMSI the IMSI is sent, and no signature
    covers: 4.7.3.1.1/imsi-used
    preamble:
      - use: about-to-attach
    steps:
      - { use: expect-attach, with: { fields: { identity: { imsi: $pixit.imsi }, old-ptmsi-signature: absent } } }

  - id: signature-left-over
    formerly: 4.7.3.1.1/with-imsi
    purpose: A signature that is left over on the SIM is not sent with the IMSI
    covers: 4.7.3.1.1/imsi-used
    preamble:
      - preset: { ptmsi: absent, ptmsi-signature: 1a2b3c }
      - use: about-to-attach
    steps:
      - { use: expect-attach, with: { fields: { identity: { imsi: $pixit.imsi }, old-ptmsi-signature: absent } } }

  - id: ptmsi-type
    purpose: A P-TMSI that an SGSN allocated is marked as native
    covers: 4.7.3.1.1/ptmsi-type
    applies: version >= 10.2.0
    preamble:
      - { use: about-to-attach, with: { ptmsi: c0000001 } }
    steps:
      - { use: expect-attach, with: { fields: { ptmsi-type: native } } }

  - id: split-paging-cycle
    purpose: The DRX parameter says truly whether the split paging cycle on CCCH is supported
    covers: 4.7.3.1.1/split-pg-cycle
    applies: [a-gb, split-on-ccch != absent]
    preamble:
      - use: about-to-attach
    steps:
      - { use: expect-attach, with: { fields: { drx: { split-on-ccch: $pics.split-on-ccch } } } }

  - id: identity-in-iu-mode
    purpose: In Iu mode too, a valid P-TMSI is sent with its signature and its RAI
    covers: 4.7.3.1.1/ptmsi-used
    applies: iu
    preamble:
      - cell: { mode: iu }
      - { use: about-to-attach, with: { ptmsi: e1a2b3c4, signature: 1a2b3c } }
    steps:
      - { use: expect-attach, with: { fields: { identity: { ptmsi: e1a2b3c4 }, old-ptmsi-signature: 1a2b3c, old-rai: $pixit.rai } } }
