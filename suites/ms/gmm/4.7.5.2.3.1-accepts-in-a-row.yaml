# What a combined accept gives, replaces and leaves out, in one case that is quick on a real clock.
version: 1
role: ms
clause: 4.7.5.2.3.1
applies: [mode-ab, release >= 99]

cases:
  - id: accepts-in-a-row
    purpose: Each request shows the TMSI that the combined accept before it gave, erased or left alone
    covers:
      - 4.7.5.2.1/ra-change
      - 4.7.5.2.1/tmsi-status
      - 4.7.5.2.1/type-combined
      - 4.7.5.2.3/complete-sent
      - 4.7.5.2.3.1/complete-sent
      - 4.7.5.2.3.1/gprs-part
      - 4.7.5.2.3.1/imsi-deletes-tmsi
      - 4.7.5.2.3.1/lai-stored
      - 4.7.5.2.3.1/tmsi-kept
      - 4.7.5.2.3.1/tmsi-stored
    # An MS may update its location once it has given up GPRS.
    handlers: [any-location-update]
    preamble:
      - { use: attached, with: { combined: true } }
    steps:
      - use: move
        with: { to: $pixit.next-ra, combined: true, fields: { update-type: combined, tmsi-status: no-valid-tmsi } }
        checks: [ra-change, type-combined, tmsi-status]
      # The attempt after a failure is a combined one too.
      - use: refused-until-new-cell
        with:
          reject: ROUTING AREA UPDATE REJECT
          request: ROUTING AREA UPDATE REQUEST
          id: $pixit.next-cell-id
          fields: { update-type: { one-of: [combined, combined-with-imsi-attach] } }
        if: a-gb
        checks: type-combined
      - { use: accept-update, with: { combined: true, ptmsi: c0000002, signature: f0e1d2, fields: { ms-identity: { tmsi: 0a000001 } } } }
      - use: move
        with:
          to: $pixit.next-la
          combined: true
          fields: { old-rai: $pixit.next-ra, old-ptmsi-signature: f0e1d2, tmsi-status: { optional: valid-tmsi } }
        checks: [gprs-part, tmsi-stored]

      - { send: ROUTING AREA UPDATE ACCEPT, with: { result: combined, allocated-ptmsi: c0000003, ms-identity: { imsi: $pixit.imsi } } }
      - { expect: ROUTING AREA UPDATE COMPLETE, checks: gprs-part }
      - use: release-ps
      - use: move
        with: { to: $pixit.third-la, combined: true, fields: { old-ptmsi-signature: absent, tmsi-status: no-valid-tmsi } }
        checks: [gprs-part, imsi-deletes-tmsi]

      # A COMPLETE that is not due would come before the next request.
      - { send: ROUTING AREA UPDATE ACCEPT, with: { result: combined } }
      - use: release-ps
      - { use: move, with: { to: $pixit.next-la, combined: true, fields: { update-type: combined } }, checks: [type-combined, 4.7.5.2.3/complete-sent] }
      - { use: accept-update, with: { combined: true, fields: { ms-identity: { tmsi: 0a000002 } } } }
      - setup: [{ use: move, with: { to: $pixit.third-la, combined: true } }]

      - { send: ROUTING AREA UPDATE ACCEPT, with: { result: combined, ms-identity: { tmsi: 5a6b7c8d } } }
      - { expect: ROUTING AREA UPDATE COMPLETE, checks: 4.7.5.2.3.1/complete-sent }
      - use: release-ps
      - setup: [{ use: detach-by-user }, { do: attach }]
      - { use: expect-attach, with: { combined: true, fields: { identity: { ptmsi: c0000003 } } }, checks: gprs-part }
      - setup:
          - { use: accept-attach, with: { combined: true, ptmsi: c0000001 } }
          - { use: move, with: { to: $pixit.fourth-la, combined: true } }

      - { use: accept-update, with: { combined: true, ptmsi: c0000004 } }
      - handlers: [any-update, any-update-complete]
        steps:
          - cell: { rai: $pixit.rai, nmo: 2 }
          - use: expect-location-update
            with: { fields: { identity: { tmsi: 5a6b7c8d }, old-lai: $pixit.fourth-la.lai } }
            checks: [tmsi-stored, tmsi-kept, lai-stored]
