# What a combined accept gives, replaces and leaves out, in one case that is quick on a real clock.
version: 1
role: ms
clause: 4.7.3.2.3.1
applies: [mode-ab, release >= 99]

cases:
  - id: accepts-in-a-row
    purpose: Each request shows the TMSI that the combined accept before it gave, erased or left alone
    covers:
      - 4.7.3.2/combined-used
      - 4.7.3.2.1/ptmsi-used
      - 4.7.3.2.1/tmsi-status
      - 4.7.3.2.2/authentication
      - 4.7.3.2.3.1/complete-sent
      - 4.7.3.2.3.1/gprs-part
      - 4.7.3.2.3.1/imsi-deletes-tmsi
      - 4.7.3.2.3.1/lai-stored
      - 4.7.3.2.3.1/tmsi-kept
      - 4.7.3.2.3.1/tmsi-stored
    # An MS may update its location once it has given up GPRS.
    handlers: [any-location-update]
    preamble:
      - { use: about-to-attach, with: { combined: true } }
    steps:
      - { use: expect-attach, with: { combined: true, fields: { tmsi-status: no-valid-tmsi } }, checks: [combined-used, tmsi-status] }
      # The attempt after a failure is a combined one too.
      - use: refused-until-new-cell
        with:
          reject: ATTACH REJECT
          request: ATTACH REQUEST
          id: $pixit.next-cell-id
          fields: { attach-type: { one-of: [combined, gprs-while-imsi-attached] } }
        if: a-gb
        checks: combined-used
      - { use: authenticate-for-gprs, checks: authentication }
      - { send: ATTACH ACCEPT, with: { result: combined, allocated-ptmsi: c1a2b3c4, ms-identity: { tmsi: 0a000001 } } }
      - { expect: ATTACH COMPLETE, checks: gprs-part }
      # An MS that has mistaken the area updates it now.
      - { silence: $pixit.own-start-time, checks: gprs-part }
      # The user detaches, because a detach by the network may cost a later release its TMSI.
      - &again { setup: [{ use: release-ps }, { use: detach-by-user }, { do: attach }] }
      - use: expect-attach
        with: { combined: true, fields: { identity: { ptmsi: c1a2b3c4 }, old-rai: $pixit.rai, cksn: 1, tmsi-status: { optional: valid-tmsi } } }
        checks: [ptmsi-used, gprs-part, tmsi-stored]

      - { use: accept-attach, with: { combined: true, ptmsi: c0000002, fields: { ms-identity: { imsi: $pixit.imsi } } } }
      - *again
      - { use: expect-attach, with: { combined: true, fields: { tmsi-status: no-valid-tmsi } }, checks: imsi-deletes-tmsi }

      - if: version >= 6.4.0
        then:
          - { use: accept-attach, with: { combined: true, ptmsi: c0000002, signature: 1a2b3c } }
          - setup: [{ use: ask-for-new-attach }]
          - { use: expect-attach, with: { combined: true, fields: { old-ptmsi-signature: 1a2b3c } }, checks: [ptmsi-used, gprs-part] }

      - { use: accept-attach, with: { combined: true, fields: { ms-identity: { tmsi: 0a000002 } } } }
      - *again
      - setup: [{ use: expect-attach, with: { combined: true } }]
      - { send: ATTACH ACCEPT, with: { result: combined, ms-identity: { tmsi: 5a6b7c8d } } }
      - { expect: ATTACH COMPLETE, checks: complete-sent }
      - *again
      - { use: expect-attach, with: { combined: true, fields: { identity: { ptmsi: c0000002 } } }, checks: gprs-part }

      # No location update has given the MS this LAI.
      - setup:
          - cell: { rai: $pixit.third-la }
          - { use: starts-anew, with: { request: ATTACH REQUEST, timer: $pixit.t3310 } }
      - { use: accept-attach, with: { combined: true, ptmsi: c0000003 } }
      - handlers: [any-update, any-update-complete]
        steps:
          - cell: { rai: $pixit.next-la, nmo: 2 }
          - use: expect-location-update
            with: { fields: { identity: { tmsi: 5a6b7c8d }, old-lai: $pixit.third-la.lai } }
            checks: [tmsi-stored, tmsi-kept, lai-stored]
