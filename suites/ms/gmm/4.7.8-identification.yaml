version: 1
role: ms
clause: 4.7.8
applies: gprs

cases:
  - id: identity
    purpose: An attached MS gives the identity that is asked for, $type
    covers: 4.7.8/identity-given
    table:
      - &imsi { id: imsi, type: imsi, identity: { imsi: $pixit.imsi } }
      - &imei { id: imei, type: imei, identity: { imei: any } }
      - { id: imeisv, type: imeisv, identity: { imeisv: any } }
      - { id: ptmsi, type: tmsi, identity: { ptmsi: c0000001 } }
    preamble:
      - use: attached
    steps:
      - &request { send: GMM IDENTITY REQUEST, with: { identity-type: $type } }
      - &response { expect: GMM IDENTITY RESPONSE, with: { identity: $identity } }

  - id: during-attach
    purpose: During an attach the MS gives its $type, and the attach goes on
    covers: 4.7.8/identity-given
    table: [*imsi, *imei]
    preamble:
      - use: attach-requested
    steps:
      - *request
      - *response
      - setup:
          - { send: ATTACH ACCEPT, with: { allocated-ptmsi: c0000002 } }
          - expect: ATTACH COMPLETE

  - id: during-update
    purpose: During an update the MS gives its $type
    covers: 4.7.8/identity-given
    table: [*imsi]
    preamble:
      - use: update-requested
    steps: [*request, *response]

  - id: no-ptmsi
    purpose: An MS that has no P-TMSI answers the request for it with no identity
    covers: 4.7.8.3a/no-identity
    applies: version >= 6.9.0
    preamble:
      - { use: attach-requested, with: { shows: { identity: { imsi: any } } } }
    steps:
      - { send: GMM IDENTITY REQUEST, with: { identity-type: tmsi } }
      - { expect: GMM IDENTITY RESPONSE, with: { identity: { none: true } } }

  - id: during-service-request
    purpose: In Iu mode the MS gives its $type during a service request
    covers: 4.7.8/identity-given
    applies: iu
    table: [*imsi]
    preamble:
      - use: attached-and-idle-in-iu
      - use: asks-for-service-when-paged
    steps: [*request, *response]

  - id: no-sim
    purpose: An MS with no SIM answers the request for its IMSI with no identity
    covers: 4.7.8.3a/no-identity
    applies: [emergency-attach, iu]
    preamble:
      - cell: { mode: iu }
      - use: attached
      - do: remove-sim
      - { expect: DETACH REQUEST, optional: true }
      - use: release-ps
      - use: settle
      - use: asks-for-emergency-attach
    steps:
      - { send: GMM IDENTITY REQUEST, with: { identity-type: imsi } }
      - { expect: GMM IDENTITY RESPONSE, with: { identity: { none: true } } }
