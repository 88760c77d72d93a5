# EC-GSM-IoT, which gives a device at the edge of a cell more time.
version: 1
role: ms
clause: 4.7.2.12
applies: [gprs, a-gb, ec-gsm]

cases:
  - id: attach
    purpose: An unanswered attach is repeated after three times T3310
    covers: 4.7.2.12/timers-tripled
    applies: version >= 13.6.0
    preamble:
      - cell: { coverage-class: 1 }
      - use: attach-requested
    steps:
      - { expect: ATTACH REQUEST, after: 3 * $pixit.t3310 }

  - id: update
    purpose: An unanswered update is repeated after three times T3330
    covers: 4.7.2.12/timers-tripled
    applies: version >= 13.6.0
    preamble:
      - cell: { coverage-class: 3 }
      - use: update-requested
    steps:
      - { expect: ROUTING AREA UPDATE REQUEST, after: 3 * $pixit.t3330 }

  - id: restriction
    purpose: Once an accept restricts enhanced coverage, the MS keeps off a cell that it hears in coverage class 4 alone
    covers: 4.7.2.12/restriction
    applies: version >= 14.9.0
    preamble:
      - cell: { coverage-class: 1 }
      - use: attached
    steps:
      - cell: { rai: $pixit.next-ra, coverage-class: 4 }
      - { use: expect-update, with: { fields: { network-capability: { restricted-enhanced-coverage: true } } } }
      - { use: accept-update, with: { fields: { additional-network-feature-support: { restricted-enhanced-coverage: true } } } }
      - cell: { rai: $pixit.third-ra }
      - silence: $pixit.registration-time
      - setup:
          - cell: { coverage-class: 1 }
          - use: expect-update

  - id: detach
    purpose: An unanswered detach is repeated after three times T3321
    covers: 4.7.2.12/timers-tripled
    applies: version >= 13.13.0
    preamble:
      - cell: { coverage-class: 4 }
      - use: attached
      - do: detach
      - expect: DETACH REQUEST
    steps:
      - { expect: DETACH REQUEST, after: 3 * $pixit.t3321 }

  - id: restriction-in-equivalent-plmn
    purpose: A restriction in the ATTACH ACCEPT holds in that PLMN, and in an equivalent one
    covers: 4.7.2.12/restriction
    applies: [eplmn, version >= 14.9.0]
    preamble:
      - cell: { coverage-class: 1 }
      - use: attach-requested
    steps:
      - use: accept-attach
        with:
          ptmsi: c0000001
          fields: { additional-network-feature-support: { restricted-enhanced-coverage: true }, equivalent-plmns: [$pixit.plmn-b.plmn] }
      - cell: { rai: $pixit.next-ra, coverage-class: 4 }
      - silence: $pixit.registration-time
      - cell: { rai: $pixit.plmn-b }
      - silence: $pixit.registration-time
      - setup:
          - cell: { coverage-class: 1 }
          - use: expect-update

  - id: offered-in-attach
    purpose: The ATTACH REQUEST of an MS with EC-GSM-IoT offers the restriction
    covers: 4.7.2.12/restriction
    applies: version >= 14.9.0
    preamble:
      - use: about-to-attach
    steps:
      - { use: expect-attach, with: { fields: { network-capability: { restricted-enhanced-coverage: true } } } }
