# The two results of a combined update, and when its accept is confirmed.
version: 1
role: ms
clause: 4.7.5.2.3
applies: [gprs, mode-ab]

cases:
  - id: both-updated
    purpose: After the result "combined" the MS asks for nothing more, and its next update needs no IMSI attach
    covers: 4.7.5.2.3/both-updated
    preamble:
      - { use: attached, with: { combined: true } }
      - { use: move, with: { to: $pixit.next-la, combined: true } }
    steps:
      - { use: accept-update, with: { combined: true, fields: { ms-identity: { tmsi: 00000001 } } } }
      - silence: { past: $pixit.t3311 }
      - cell: { rai: $pixit.third-la }
      - { use: expect-update-of-type, with: { type: combined } }

  - id: ra-only
    purpose: After the result "RA only" the MS knows that its location area is not updated
    covers: 4.7.5.2.3/ra-only
    preamble:
      - { use: attached, with: { combined: true } }
      - { use: move, with: { to: $pixit.next-la, combined: true } }
    steps:
      - { use: accept-update, with: { fields: { cause: msc-temporarily-not-reachable } } }
      - use: tries-cs-again

  - id: complete
    formerly: 4.7.5.2.3.1/new-ptmsi
    purpose: A P-TMSI in the accept brings one COMPLETE, whether it is new or not
    covers: 4.7.5.2.3/complete-sent
    table:
      - { id: for-new-ptmsi, ptmsi: c0000002 }
      - { id: for-same-ptmsi, ptmsi: c0000001 }
    preamble:
      - { use: update-requested, with: { combined: true, ptmsi: c0000001 } }
    steps:
      - { send: ROUTING AREA UPDATE ACCEPT, with: { result: combined, allocated-ptmsi: $ptmsi } }
      - expect: ROUTING AREA UPDATE COMPLETE
      - silence: $pixit.quiet-time

  - id: no-complete
    formerly: 4.7.5.2.3.1/no-complete-$id
    purpose: An accept with no identity and no N-PDU numbers gets no COMPLETE
    covers: 4.7.5.2.3/complete-sent
    table:
      - { id: bare, signature: absent }
      - { id: with-signature, signature: 4d5e6f }
    preamble:
      - { use: update-requested, with: { combined: true } }
    steps:
      - { send: ROUTING AREA UPDATE ACCEPT, with: { result: combined, ptmsi-signature: $signature } }
      - silence: $pixit.quiet-time
      - use: still-alive

  - id: npdu-numbers
    purpose: N-PDU numbers in the accept bring a COMPLETE with the MS's own
    covers: 4.7.5.2.3/npdu-numbers
    applies: a-gb
    table:
      - { id: before-any-data, delivered: 0, outcome: { result: combined }, formerly: 4.7.5.2.3.1/npdu-numbers-before-any-data }
      - { id: after-data, delivered: 3, outcome: { result: combined }, formerly: 4.7.5.2.3.1/npdu-numbers-after-data }
      - { id: for-gprs-alone, delivered: 3, outcome: { result: ra-only, cause: imsi-unknown-in-hlr } }
    preamble:
      - { use: attached, with: { combined: true } }
      - { use: context-active, with: { action: activate-acknowledged-pdp, qos: 22621f } }
      - { send: SNDCP DELIVER, with: { nsapi: $nsapi, count: $delivered }, if: $delivered != 0 }
      - { use: move, with: { combined: true, to: $pixit.next-ra } }
    steps:
      - { send: ROUTING AREA UPDATE ACCEPT, with: [$outcome, { npdu-numbers: [{ nsapi: $nsapi, number: 0 }] }] }
      - { expect: ROUTING AREA UPDATE COMPLETE, with: { npdu-numbers: [{ nsapi: $nsapi, number: $delivered }] } }
