version: 1
role: ms
clause: 4.7.5.1.1
applies: gprs

cases:
  - id: request
    purpose: A new routing area brings a request for a normal update
    covers: 4.7.5.1.1/request-sent
    preamble:
      - use: attached
    steps:
      - cell: { rai: $pixit.next-ra }
      - { use: expect-update-of-type, with: { type: normal, fields: { old-rai: $pixit.rai } } }

  - id: request-in-new-location-area
    purpose: A new location area brings that request even if the routing area code is the same
    covers: 4.7.5.1.1/request-sent
    preamble:
      - use: attached
    steps:
      - cell: { rai: $pixit.next-la }
      - { use: expect-update-of-type, with: { type: normal, fields: { old-rai: $pixit.rai } } }

  - id: state
    purpose: The request puts the MS into GMM-ROUTING-AREA-UPDATING-INITIATED
    covers: 4.7.5.1.1/request-sent
    preamble:
      - use: update-requested
    steps:
      - get: { gmm-state: routing-area-updating-initiated }

  - id: t3330
    purpose: With no answer, the request is repeated when T3330 expires
    covers: 4.7.5.1.1/t3330-started
    preamble:
      - use: update-requested
    steps:
      - { expect: ROUTING AREA UPDATE REQUEST, after: $pixit.t3330 }

  - id: t3311-stopped
    purpose: A request that goes out while T3311 runs stops that timer
    covers: 4.7.5.1.1/t3311-stopped
    applies: release >= 11
    preamble:
      - use: attached
      - { use: move, with: { to: $pixit.next-ra } }
      - { use: refuse, with: { reject: ROUTING AREA UPDATE REJECT, request: ROUTING AREA UPDATE REQUEST } }
      - { send: ROUTING AREA UPDATE REJECT, with: { cause: network-failure } }
      - use: release-ps
      - start: t3311
      - cell: { rai: $pixit.third-ra }
      - { expect: ROUTING AREA UPDATE REQUEST, within: 0.5 * $pixit.t3311 }
    steps:
      - use: accept-update
      - { silence: { past: $pixit.t3311 }, since: t3311 }
      - use: still-alive

  - id: with-signature
    formerly: 4.7.5.1.3/new-signature
    purpose: A normal update carries the signature of the last accept
    covers: 4.7.5.1.1/signature-sent
    preamble:
      - { use: attached, with: { signature: 7e8f90 } }
    steps:
      - { use: move, with: { to: $pixit.next-ra, fields: { old-ptmsi-signature: 7e8f90 } } }

  - id: periodic-with-signature
    purpose: A periodic update carries the signature of the last accept too
    covers: 4.7.5.1.1/signature-sent
    preamble:
      - { use: attached-with-early-t3312, with: { signature: 1a2b3c } }
    steps:
      - { use: expect-periodic-update, with: { fields: { old-ptmsi-signature: 1a2b3c } } }

  - id: ptmsi-type
    purpose: The request says that a P-TMSI from an SGSN is a native one
    covers: 4.7.5.1.1/ptmsi-type
    applies: version >= 10.2.0
    preamble:
      - { use: attached, with: { update-follows: true } }
    steps:
      - { use: next-update, with: { to: $pixit.next-ra, fields: { ptmsi-type: native } } }
