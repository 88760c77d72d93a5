# The first effects of cause 2 in the accept, in a case that is quick on a real clock.
version: 1
role: ms
clause: 4.7.5.2.3.2
applies: mode-ab

cases:
  - id: imsi-unknown-in-brief
    purpose: After cause 2 the MS asks for nothing at once, and its update in a new location area is for GPRS alone
    covers: 4.7.5.2.3.2/imsi-unknown
    preamble:
      - { use: update-requested, with: { combined: true } }
    steps:
      - { use: accept-update, with: { ptmsi: c0000002, fields: { cause: imsi-unknown-in-hlr } } }
      - silence: $pixit.own-start-time
      - { use: move, with: { to: $pixit.next-la } }
