# What an accept gives, replaces and leaves out, in one case that is quick on a real clock.
version: 1
role: ms
clause: 4.7.5.1.3
applies: gprs

cases:
  - id: accepts-in-a-row
    purpose: Each request shows what the accept before it gave, replaced or left out
    covers:
      - 4.7.5.1.1/request-sent
      - 4.7.5.1.1/signature-sent
      - 4.7.5.1.3/complete-sent
      - 4.7.5.1.3/ptmsi-stored
      - 4.7.5.1.3/ptmsi-kept
      - 4.7.5.1.3/rai-stored
      - 4.7.5.1.3/signature-stored
      - 4.7.5.1.3/signature-deleted
      - 9.4.14/network-capability
      - 9.4.14/pdp-context-status
    preamble:
      - use: attach-requested
      - use: accept-attach-in-full
    steps:
      # One element to a request, so that a failure counts against its own requirement.
      - { use: move, with: { to: $pixit.third-ra, fields: { old-rai: $pixit.rai, cksn: 1 } }, checks: request-sent }
      - { use: accept-update, with: { ptmsi: c0000002, signature: 7a8b9c } }
      - { use: move, with: { to: $pixit.rai, fields: { old-rai: $pixit.third-ra } }, checks: rai-stored }
      - { use: accept-update, with: { ptmsi: c0000002, signature: 1a2b3c } }
      - { use: move, with: { to: $pixit.next-ra, fields: { old-ptmsi-signature: 1a2b3c, cksn: 1 } }, checks: [signature-sent, signature-stored] }
      - { use: accept-update, with: { ptmsi: c0000002 } }
      - { use: move, with: { to: $pixit.rai, fields: { old-ptmsi-signature: absent } }, checks: signature-deleted }
      - { use: accept-update, with: { ptmsi: c0000002, signature: 1a2b3c } }
      - setup: [{ use: move, with: { to: $pixit.next-ra } }]

      - if: release >= 5
        then:
          - { use: accept-update, with: { ptmsi: c0000002 } }
          - { use: move, with: { to: $pixit.third-ra, fields: { network-capability: any } }, checks: network-capability }
          - { use: accept-update, with: { ptmsi: c0000003, signature: 1a2b3c } }
          - { use: move, with: { to: $pixit.next-ra, fields: { pdp-context-status: any } }, checks: pdp-context-status }

      - { send: ROUTING AREA UPDATE ACCEPT, with: { allocated-ptmsi: fedcba98, ptmsi-signature: f0e1d2 } }
      - { expect: ROUTING AREA UPDATE COMPLETE, checks: complete-sent }
      - use: release-ps
      - { use: move, with: { to: $pixit.third-ra, fields: { old-ptmsi-signature: f0e1d2 } }, checks: signature-stored }

      - send: ROUTING AREA UPDATE ACCEPT
      - { silence: $pixit.own-start-time, checks: complete-sent }
      - use: release-ps
      - { use: move, with: { to: $pixit.rai, fields: { old-ptmsi-signature: absent } }, checks: signature-deleted }

      - { send: ROUTING AREA UPDATE ACCEPT, with: { ptmsi-signature: 4d5e6f } }
      - { silence: $pixit.own-start-time, checks: complete-sent }
      - use: release-ps
      # The routing area code stays the same.
      - use: move
        with: { to: $pixit.next-la, fields: { old-ptmsi-signature: 4d5e6f } }
        checks: [request-sent, signature-stored]

      - send: ROUTING AREA UPDATE ACCEPT
      - use: release-ps
      - use: settle
      - use: power-cycle
      - expect: ATTACH REQUEST
        with: { identity: { ptmsi: fedcba98 } }
        capture: { kept-rai: old-rai }
        within: $pixit.registration-time
        checks: [ptmsi-stored, ptmsi-kept]
      - { fail: the request does not have the RAI of the last accept, if: $kept-rai != $pixit.next-la, checks: rai-stored }

      - setup: [{ use: accept-attach, with: { ptmsi: c0000001 } }]
      # Only the PLMN differs from the default of next-la.
      - { use: move, with: { to: 001-02-0002-01 }, checks: request-sent }
      - { use: accept-update, with: { ptmsi: c0000002, fields: { rai: 001-02-0002-02 } } }
      - { use: updates-from, with: { area: 001-02-0002-02 }, checks: rai-stored }

  - id: context-status-in-a-row
    purpose: A context stays while the accept shows it as active, and ends when one shows it as inactive
    covers: 4.7.5.1.3/pdp-status
    applies: version >= 4.2.0
    preamble:
      - use: attached
      - use: context-active
      - use: context-is-there
      - { use: move, with: { to: $pixit.next-ra } }
    steps:
      - { use: accept-update, with: { ptmsi: c0000002, fields: { pdp-context-status: [$nsapi] }, release: false } }
      - use: context-is-there
      - setup: [{ use: move, with: { to: $pixit.third-ra } }]
      - { use: accept-update, with: { ptmsi: c0000003, fields: { pdp-context-status: [] }, release: false } }
      - silence: $pixit.own-start-time
      - use: context-is-gone

  - id: accepts-in-one-cell
    purpose: In an MS that cannot be moved, each periodic update shows what the accept before it gave, replaced or left out
    covers:
      - 4.7.5.1.1/signature-sent
      - 4.7.5.1.3/complete-sent
      - 4.7.5.1.3/ptmsi-stored
      - 4.7.5.1.3/ptmsi-kept
      - 4.7.5.1.3/signature-stored
      - 4.7.5.1.3/signature-deleted
      - 4.7.5.1.5/detach-wins
    applies: [a-gb, not can cell]
    preamble:
      - use: attach-requested
      - use: accept-attach-before-update
    steps:
      - { use: periodic-update-shows, with: { fields: { old-ptmsi-signature: 1a2b3c, cksn: 1 } }, checks: signature-sent }
      - send: ROUTING AREA UPDATE ACCEPT
        with: [&soon { t3312: 10s, ready-timer: 2s }, { allocated-ptmsi: fedcba98, ptmsi-signature: f0e1d2 }]
      - { expect: ROUTING AREA UPDATE COMPLETE, checks: complete-sent }
      - { use: periodic-update-shows, with: { fields: { old-ptmsi-signature: f0e1d2, cksn: 1 } }, checks: signature-stored }
      - { send: ROUTING AREA UPDATE ACCEPT, with: *soon }
      - { silence: $pixit.own-start-time, checks: complete-sent }
      - { use: periodic-update-shows, with: { fields: { old-ptmsi-signature: absent } }, checks: signature-deleted }
      - { use: ask-for-new-attach, checks: detach-wins }
      - { use: expect-attach, with: { fields: { identity: { ptmsi: fedcba98 } } }, checks: [ptmsi-stored, ptmsi-kept] }
