# What an accept gives, replaces and leaves out, in one case that is quick on a real clock.
version: 1
role: ms
clause: 4.7.3.1.3
# From 6.4.0 a detach by the network leaves the signature (4.7.1.3), so that each new attach shows all that is stored.
applies: [gprs, version >= 6.4.0]

reusable:
  next-attach-shows:
    about: The network makes the MS attach again, and its request has these fields.
    params: { fields: required }
    steps:
      - setup: [{ use: ask-for-new-attach }]
      - { use: expect-attach, with: { fields: $fields } }

cases:
  - id: accepts-in-a-row
    purpose: Each attach shows what the accept before it gave, replaced or left out, and power-off loses none of it
    covers:
      - 4.7.1.3/deleted-at-own-detach
      - 4.7.3.1.1/imsi-used
      - 4.7.3.1.1/ptmsi-used
      - 4.7.3.1.3/complete-sent
      - 4.7.3.1.3/ptmsi-stored
      - 4.7.3.1.3/ptmsi-kept
      - 4.7.3.1.3/rai-stored
      - 4.7.3.1.3/signature-stored
      - 4.7.3.1.3/signature-deleted
    preamble:
      - use: about-to-attach
    steps:
      - { use: expect-attach, with: { fields: { identity: { imsi: $pixit.imsi }, old-ptmsi-signature: absent } }, checks: imsi-used }
      - setup: [{ use: authenticate-for-gprs }]
      - { send: ATTACH ACCEPT, with: { allocated-ptmsi: c1a2b3c4, ptmsi-signature: 1a2b3c } }
      - { expect: ATTACH COMPLETE, checks: complete-sent }
      - use: release-ps
      # An MS that has mistaken the area updates it now.
      - { silence: $pixit.own-start-time, checks: rai-stored }
      - use: cs-connection-ends
      - { use: next-attach-shows, with: { fields: { identity: { ptmsi: c1a2b3c4 } } }, checks: [ptmsi-used, ptmsi-stored] }

      # One element to a request, so that a failure counts against its own requirement.
      - &plain { use: accept-attach, with: { ptmsi: c0000001, signature: 1a2b3c } }
      - { use: next-attach-shows, with: { fields: { old-rai: $pixit.rai } }, checks: [ptmsi-used, rai-stored] }
      - *plain
      - { use: next-attach-shows, with: { fields: { cksn: 1 } }, checks: ptmsi-used }
      - { use: accept-attach, with: { ptmsi: c0000001, signature: f0e1d2 } }
      - { use: next-attach-shows, with: { fields: { old-ptmsi-signature: f0e1d2 } }, checks: [ptmsi-used, signature-stored] }
      - { use: accept-attach, with: { ptmsi: c0000002 } }
      - &no-signature { use: next-attach-shows, with: { fields: { old-ptmsi-signature: absent } }, checks: signature-deleted }
      - { use: accept-attach, with: { ptmsi: fedcba98, signature: 4d5e6f } }
      - &same-ptmsi { use: next-attach-shows, with: { fields: { identity: { ptmsi: fedcba98 } } }, checks: ptmsi-stored }

      - send: ATTACH ACCEPT
      - { silence: $pixit.own-start-time, checks: complete-sent }
      - use: release-ps
      - *no-signature
      - send: ATTACH ACCEPT
      - use: release-ps
      - { <<: *same-ptmsi, checks: ptmsi-kept }

      - { use: accept-attach, with: { ptmsi: d2345678, signature: 7a8b9c } }
      - use: switch-off
      - { cell: { rai: $pixit.next-ra }, if: can cell }
      - use: switch-on
      - use: ask-for-attach
      - expect: ATTACH REQUEST
        with: { identity: { ptmsi: d2345678 } }
        capture: { kept-rai: old-rai, kept-signature: old-ptmsi-signature, kept-cksn: cksn }
        within: $pixit.registration-time
        checks: ptmsi-stored
      - { fail: the request does not have the RAI of the last accept, if: $kept-rai != $pixit.rai, checks: [ptmsi-used, rai-stored] }
      - { fail: the request does not name the key, if: $kept-cksn != 1, checks: ptmsi-used }
      - { fail: the detach at power-off has not used the signature up, if: $kept-signature, checks: deleted-at-own-detach }

      - if: can cell
        then:
          - { use: accept-attach, with: { ptmsi: c0000003, fields: { rai: $pixit.third-ra } } }
          - { use: updates-from, with: { area: $pixit.third-ra }, checks: rai-stored }
