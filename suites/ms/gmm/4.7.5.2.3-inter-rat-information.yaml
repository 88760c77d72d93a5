# Inter-RAT handover information after a combined update.
version: 1
role: ms
clause: 4.7.5.2.3
applies: [gprs, mode-ab]

cases:
  - id: inter-rat-information
    purpose: An accept that asks for inter-RAT handover information, and allocates nothing, gets a COMPLETE with it
    covers: 4.7.5.2.3/inter-rat-information
    applies: [inter-rat-information, a-gb, version >= 6.8.0]
    table:
      - { outcome: { result: combined } }
      - { id: for-gprs-alone, outcome: { result: ra-only, cause: imsi-unknown-in-hlr } }
    preamble:
      - { use: update-requested, with: { combined: true } }
    steps:
      - { send: ROUTING AREA UPDATE ACCEPT, with: [$outcome, { requested-ms-information: 8 }] }
      - { expect: ROUTING AREA UPDATE COMPLETE, with: { inter-rat-information: any } }
