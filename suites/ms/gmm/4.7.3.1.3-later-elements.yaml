# What ATTACH ACCEPT means to the optional features of later releases.
version: 1
role: ms
clause: 4.7.3.1.3
applies: gprs

cases:
  - id: inter-rat-information
    purpose: An accept that asks for inter-RAT handover information, and allocates nothing, gets a COMPLETE with it
    covers: 4.7.3.1.3/inter-rat-information
    applies: [inter-rat-information, a-gb, version >= 6.8.0]
    preamble:
      - { use: attach-requested, with: { ptmsi: c0000001 } }
    steps:
      - { send: ATTACH ACCEPT, with: { requested-ms-information: 8 } }
      - { expect: ATTACH COMPLETE, with: { inter-rat-information: any } }

  - id: dcn-id
    purpose: The MS stores a DCN-ID under $which, and still has it after power-off
    covers: 4.7.3.1.3/$requirement
    applies: [dcn, version >= 14.4.0]
    table:
      - id: registered-plmn
        which: the registered PLMN
        requirement: dcn-id
        area: 001-01-0001-01
        given: 0012
        operator: absent
        stored: [001-01/0012]
      - id: visited-plmn
        which: a visited PLMN
        requirement: dcn-id
        area: 002-01-0001-01
        given: 3407
        operator: absent
        stored: [002-01/3407]
      - id: cn-operator
        which: the PLMN of the RAI and that of the operator
        requirement: dcn-id-of-operator
        area: 001-01-0001-01
        given: 0012
        operator: 001-02
        stored: [001-01/0012, 001-02/0012]
    preamble:
      # The stored values are text, so this case names its PLMNs.
      - cell: { rai: $area }
      - use: attach-requested
    steps:
      - { use: accept-attach, with: { ptmsi: c0000002, fields: { dcn-id: $given, cn-operator: $operator } } }
      - setup:
          - use: settle
          - use: power-cycle
          - use: expect-attach
      - get: { dcn-ids: { superset: $stored } }

  - id: csg-chosen-by-hand
    purpose: After an attach in a CSG that its user chose, the MS uses a cell of that group by itself
    covers: 4.7.3.1.3/csg-allowed
    applies: [csg, iu, version >= 9.2.0]
    preamble:
      - use: attached-outside-csg
      - use: detach-by-user
      - cell: { csg-id: 7 }
      - use: stays-off-gprs
      - { do: select-csg, with: { csg-id: 7 } }
      - use: attaches-here
    steps:
      - { use: accept-attach, with: { ptmsi: c0000002 } }
      - use: returns-to-csg-by-itself

  - id: tin
    purpose: The accept changes the TIN from "GUTI" to "P-TMSI"
    covers: 4.7.3.1.3/tin
    applies: s1
    preamble:
      - preset: { tin: guti }
      - use: attach-requested
      - get: { tin: guti }
    steps:
      - { use: accept-attach, with: { ptmsi: c0000001 } }
      - { get: { tin: p-tmsi }, within: $pixit.response-time }

  - id: emergency-attach-lifts-no-ban
    purpose: The accept of an emergency attach leaves its location area forbidden
    covers: 4.7.3.1.3/forbidden-kept-in-emergency
    applies: [emergency-attach, iu, version >= 9.13.0]
    handlers: [any-location-update]
    preamble:
      - use: in-limited-service
      - use: asks-for-emergency-attach
    steps:
      - setup:
          - { use: emergency-attach-accepted, with: { fields: { t3312: $pixit.t3312 } } }
          # At T3312 the MS detaches by itself (4.7.2.2).
          - use: goes-idle
          - handlers: [unanswered-attach]
            steps:
              - silence: { past: $pixit.t3312 }
      - use: stays-off-gprs
      - setup: [{ use: registers-for-gprs, with: { area: $pixit.next-la } }]

  - id: emergency-attach-leaves-plmn-forbidden
    purpose: The accept of an emergency attach leaves its PLMN forbidden
    covers: 4.7.3.1.3/forbidden-kept-in-emergency
    applies: [emergency-attach, iu, version >= 9.13.0]
    preamble:
      - cell: { mode: iu }
      - use: visitor-attached
      - use: next-attach
      - { use: protected-attach-reject, with: { cause: 11 } }
      - use: settle
      - &forbidden { get: { forbidden-plmns: { superset: [$pixit.plmn-b.plmn] } } }
      - use: asks-for-emergency-attach
    steps:
      - use: emergency-attach-accepted
      - *forbidden
