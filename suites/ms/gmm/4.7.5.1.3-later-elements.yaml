# What ROUTING AREA UPDATE ACCEPT means to the optional features of later releases.
version: 1
role: ms
clause: 4.7.5.1.3
applies: gprs

cases:
  - id: inter-rat-information
    purpose: An accept that asks for inter-RAT handover information, and allocates nothing, gets a COMPLETE with it
    covers: 4.7.5.1.3/inter-rat-information
    applies: [inter-rat-information, a-gb, version >= 6.8.0]
    preamble:
      - use: update-requested
    steps:
      - { send: ROUTING AREA UPDATE ACCEPT, with: { requested-ms-information: 8 } }
      - { expect: ROUTING AREA UPDATE COMPLETE, with: { inter-rat-information: any } }

  - id: dcn-id
    purpose: The MS stores a DCN-ID under $which, and still has it after power-off
    covers: 4.7.5.1.3/$requirement
    applies: [dcn, version >= 14.4.0]
    table:
      - { id: registered-plmn, which: the registered PLMN, requirement: dcn-id, area: 001-01-0001-02, operator: absent, stored: [001-01/0012] }
      - { id: visited-plmn, which: a visited PLMN, requirement: dcn-id, area: 002-01-0001-02, operator: absent, stored: [002-01/0012] }
      - id: cn-operator
        which: the PLMN of the RAI and that of the operator
        requirement: dcn-id-of-operator
        area: 001-01-0001-02
        operator: 001-02
        stored: [001-01/0012, 001-02/0012]
    preamble:
      # The stored values are text, so this case names its PLMNs.
      - cell: { rai: 001-01-0001-01 }
      - use: attached
      - { use: move, with: { to: $area } }
    steps:
      - { use: accept-update, with: { ptmsi: c0000002, fields: { dcn-id: 0012, cn-operator: $operator } } }
      - setup:
          - use: settle
          - use: power-cycle
          - use: expect-attach
      - get: { dcn-ids: { superset: $stored } }

  - id: csg-chosen-by-hand
    purpose: After an update in a CSG that its user chose, the MS uses a cell of that group by itself
    covers: 4.7.5.1.3/csg-allowed
    applies: [csg, iu, version >= 9.2.0]
    preamble:
      - use: attached-outside-csg
      - cell: { rai: $pixit.next-ra, csg-id: 7 }
      - use: stays-away
      - { do: select-csg, with: { csg-id: 7 } }
      - use: expect-update
    steps:
      - use: accept-update
      - use: returns-to-csg-by-itself

  - id: forbidden-equivalent-after-emergency
    purpose: A forbidden PLMN leaves the list of equivalent PLMNs with the emergency PDP context
    covers: 4.7.5.1.3/forbidden-equivalents-after-emergency
    applies: [emergency-attach, iu, version >= 10.1.0]
    preamble:
      - preset: { forbidden-plmns: [$pixit.plmn-b.plmn] }
      - cell: { mode: iu }
      - use: attached
      - use: has-emergency-context
      - { use: move, with: { to: $pixit.next-ra } }
      - use: accept-update
        with: { release: false, fields: { follow-on-proceed: true, equivalent-plmns: [$pixit.plmn-b.plmn, $pixit.plmn-c.plmn] } }
    steps:
      - get: { equivalent-plmns: { superset: [$pixit.plmn-b.plmn] } }
      - { send: DEACTIVATE PDP CONTEXT REQUEST, with: { ti: $ti, ti-flag: true, cause: regular-deactivation } }
      - setup: [{ expect: DEACTIVATE PDP CONTEXT ACCEPT }]
      - { get: { equivalent-plmns: { set: [$pixit.rai.plmn, $pixit.plmn-c.plmn] } }, within: $pixit.response-time }

  - id: equivalent-forbidden-for-gprs-after-emergency
    purpose: A PLMN that is forbidden for GPRS leaves the list of equivalent PLMNs with the emergency PDP context
    covers: 4.7.5.1.3/forbidden-equivalents-after-emergency
    applies: [emergency-attach, iu, mode-c or s1, version >= 13.13.0]
    preamble:
      - cell: { mode: iu }
      - use: second-plmn-forbidden-for-gprs
      - use: has-emergency-context
      - { use: move, with: { to: $pixit.next-ra } }
      - use: accept-update
        with: { release: false, fields: { follow-on-proceed: true, equivalent-plmns: [$pixit.plmn-b.plmn, $pixit.plmn-c.plmn] } }
    steps:
      - get: { equivalent-plmns: { superset: [$pixit.plmn-b.plmn] } }
      - { send: DEACTIVATE PDP CONTEXT REQUEST, with: { ti: $ti, ti-flag: true, cause: regular-deactivation } }
      - setup: [{ expect: DEACTIVATE PDP CONTEXT ACCEPT }]
      - { get: { equivalent-plmns: { set: [$pixit.rai.plmn, $pixit.plmn-c.plmn] } }, within: $pixit.response-time }
