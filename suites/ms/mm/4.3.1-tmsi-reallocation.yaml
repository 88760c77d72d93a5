version: 1
role: ms
clause: 4.3.1
applies: cs
without-handlers: location-update

reusable:
  reallocate-tmsi:
    about: Sends a TMSI REALLOCATION COMMAND with these fields, and takes the answer if it comes.
    params: { fields: required }
    steps:
      - { send: TMSI REALLOCATION COMMAND, with: $fields }
      - { expect: TMSI REALLOCATION COMPLETE, optional: true }

  connected-with-tmsi:
    about: The MS has shown TMSI 0a000001 in the request for a call, and waits for the answer.
    steps:
      - use: cs-updated
      - { do: dial, with: { number: $pixit.ordinary-number } }
      - { expect: CM SERVICE REQUEST, with: { identity: { tmsi: 0a000001 } } }

  paged-by-tmsi:
    about: The MS has answered paging for TMSI 0a000001, and keeps the connection.
    steps:
      - use: cs-updated
      - { use: page, with: { by: { tmsi: 0a000001 }, fields: { identity: { tmsi: 0a000001 } } } }

  call-refused:
    about: Refuses the call that the MS asked for. It is idle afterwards.
    steps:
      - { send: CM SERVICE REJECT, with: { cause: service-option-not-supported } }
      - { do: hang-up, optional: true }
      - use: release-cs
      - use: settle

cases:
  - id: confirmed
    formerly: 4.3.1/reallocation-$id
    purpose: A command with $what is confirmed
    covers: 4.3.1/complete-sent
    table: &identities
      - { id: of-tmsi, what: a TMSI, identity: { tmsi: 0a000002 } }
      - { id: to-imsi, what: the IMSI, identity: { imsi: $pixit.imsi } }
    preamble:
      - use: connected-with-tmsi
    steps:
      - { send: TMSI REALLOCATION COMMAND, with: { identity: $identity } }
      - expect: TMSI REALLOCATION COMPLETE

  - id: confirmed-in-call
    purpose: A command during a call is confirmed, and so is a repeat of it
    covers: 4.3.1/complete-sent
    preamble:
      - use: cs-updated
      - use: in-call
    steps:
      - repeat: 2
        steps:
          - { send: TMSI REALLOCATION COMMAND, with: { identity: { tmsi: 0a000002 } } }
          - expect: TMSI REALLOCATION COMPLETE

  - id: reallocation
    purpose: After a command with $what, that identity is used after a power cycle
    covers: 4.3.1/stored
    table: *identities
    handlers: [side-attach, side-complete, any-detach]
    preamble:
      - { use: cs-updated, with: { at: $pixit.next-la } }
      - { use: location-update-after-power-cycle, with: { at: $pixit.rai, fields: { identity: { tmsi: 0a000001 } } } }
      - use: accept-location-update
      - use: settle
      - use: call-requested
    steps:
      - { use: reallocate-tmsi, with: { fields: { identity: $identity } } }
      - use: call-refused
      - { use: location-update-after-power-cycle, with: { fields: { identity: $identity, old-lai: $pixit.rai.lai } } }

  - id: next-call
    purpose: After a command with $what, the next CM SERVICE REQUEST has that identity
    covers: 4.3.1/stored
    table:
      - { id: of-tmsi, what: a TMSI, identity: { tmsi: bf00ff01 } }
      - { id: to-imsi, what: the IMSI, identity: { imsi: $pixit.imsi } }
    preamble:
      - use: connected-with-tmsi
    steps:
      - { use: reallocate-tmsi, with: { fields: { identity: $identity } } }
      - use: call-refused
      - { do: dial, with: { number: $pixit.ordinary-number } }
      - { expect: CM SERVICE REQUEST, with: { identity: $identity } }

  - id: paging-follows-tmsi
    purpose: After the command the MS answers to the new TMSI, and no longer to the old one
    covers: 4.3.1/stored
    preamble:
      - use: paged-by-tmsi
    steps:
      - { use: reallocate-tmsi, with: { fields: { identity: { tmsi: 8a000001 } } } }
      - use: release-cs
      - use: settle
      - { use: ignores-paging, with: { by: { tmsi: 0a000001 } } }
      - { use: page, with: { by: { tmsi: 8a000001 }, fields: { identity: { tmsi: 8a000001 } } } }

  - id: paging-follows-imsi
    purpose: After a command with the IMSI the MS answers with that, and no longer to the old TMSI
    covers: 4.3.1/stored
    preamble:
      - use: paged-by-tmsi
    steps:
      - { use: reallocate-tmsi, with: { fields: { identity: { imsi: $pixit.imsi } } } }
      - use: release-cs
      - use: settle
      - { use: ignores-paging, with: { by: { tmsi: 0a000001 } } }
      - { use: page, with: { by: { imsi: $pixit.imsi }, fields: { identity: { imsi: $pixit.imsi } } } }

  - id: during-location-update
    purpose: A TMSI that comes during a location update outlasts an accept with no identity
    covers: 4.3.1/stored
    preamble:
      - { use: location-update-requested, with: { tmsi: 0a000001 } }
    steps:
      - { use: reallocate-tmsi, with: { fields: { identity: { tmsi: 00000002 } } } }
      - use: accept-location-update
      - use: back-in-idle
      - { use: move-for-location-update, with: { to: $pixit.third-la, fields: { identity: { tmsi: 00000002 } } } }

  - id: new-lai
    purpose: The LAI of the command is the old LAI of the next location update
    covers: 4.3.1/lai-stored
    preamble:
      - use: connected-with-tmsi
    steps:
      - { use: reallocate-tmsi, with: { fields: { identity: { tmsi: 0a000002 }, lai: $pixit.third-la.lai } } }
      - { send: CM SERVICE REJECT, with: { cause: service-option-not-supported } }
      - { do: hang-up, optional: true }
      - use: release-cs
      # An MS that compares its LAI with the cell's only when the cell changes updates at the latest then.
      - alt:
          - &from-that-lai { expect: LOCATION UPDATING REQUEST, with: { old-lai: $pixit.third-la.lai } }
          - timeout: $pixit.t3240 + $pixit.registration-time
            then:
              - cell: { rai: $pixit.next-la }
              - { <<: *from-that-lai, within: $pixit.registration-time }

  - id: lai-on-sim
    purpose: The LAI of the command is on the SIM, so it outlasts power-off
    covers: 4.3.1/lai-stored
    preamble:
      - use: paged-by-tmsi
    steps:
      - { use: reallocate-tmsi, with: { fields: { identity: { tmsi: 0a000002 }, lai: $pixit.third-la.lai } } }
      - { use: location-update-after-power-cycle, with: { at: $pixit.next-la, fields: { old-lai: $pixit.third-la.lai } } }
