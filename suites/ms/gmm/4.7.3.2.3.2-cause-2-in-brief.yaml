# The first effects of cause 2 in the accept, in a case that is quick on a real clock.
version: 1
role: ms
clause: 4.7.3.2.3.2
applies: mode-ab

cases:
  - id: imsi-unknown-in-brief
    purpose: After cause 2 the MS confirms the GPRS part, asks for nothing at once, and updates in a new location area for GPRS alone
    covers: [4.7.3.2.3.2/imsi-unknown, 4.7.3.2.3.2/gprs-part]
    preamble:
      - { use: attach-requested, with: { combined: true } }
    steps:
      - { send: ATTACH ACCEPT, with: { result: gprs-only, allocated-ptmsi: c0000002, ptmsi-signature: 1a2b3c, cause: imsi-unknown-in-hlr } }
      - { expect: ATTACH COMPLETE, checks: gprs-part }
      - use: release-ps
      - { silence: $pixit.own-start-time, checks: imsi-unknown }
      - { use: move, with: { to: $pixit.next-la, fields: { old-ptmsi-signature: 1a2b3c } }, checks: [imsi-unknown, gprs-part] }
      - setup: [{ use: ask-for-new-attach }]
      - { use: expect-attach, with: { fields: { identity: { ptmsi: c0000002 } } }, checks: gprs-part }
