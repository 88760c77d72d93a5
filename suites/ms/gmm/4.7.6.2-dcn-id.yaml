# The DCN-ID in a P-TMSI reallocation.
version: 1
role: ms
clause: 4.7.6.2
applies: [gprs, dcn, version >= 14.9.0]

cases:
  - id: dcn-id
    purpose: The MS stores the DCN-ID of the command under the registered PLMN, where it outlasts power-off
    covers: 4.7.6.2/dcn-id-stored
    preamble:
      # The stored values are text, so this case names its PLMN.
      - cell: { rai: 001-02-0011-01 }
      - use: attached
    steps:
      - { send: P-TMSI REALLOCATION COMMAND, with: { allocated-ptmsi: c0000002, dcn-id: 0034 } }
      - expect: P-TMSI REALLOCATION COMPLETE
      - use: power-cycle
      - use: expect-attach
      - get: { dcn-ids: { superset: [001-02/0034] } }
