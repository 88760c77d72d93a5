# How long an old P-TMSI stays valid beside a new one.
version: 1
role: ms
clause: 4.7.1.5
applies: gprs

reusable:
  addressed-by-ptmsi:
    about: Sends a frame with the local TLLI of this P-TMSI, which the MS answers. It is idle again afterwards.
    params: { ptmsi: required }
    steps:
      - { send: GMM IDENTITY REQUEST, with: { identity-type: imsi }, via: { tlli: $ptmsi } }
      - expect: GMM IDENTITY RESPONSE
      - use: falls-idle

  reallocated-on-old-tlli:
    about: Gives the MS this P-TMSI in a frame with TLLI c0000001, and checks that the answer has the new TLLI.
    params: { ptmsi: required }
    steps:
      - { send: P-TMSI REALLOCATION COMMAND, with: { allocated-ptmsi: $ptmsi }, via: { tlli: c0000001 } }
      - { expect: P-TMSI REALLOCATION COMPLETE, via: { tlli: $ptmsi } }

  next-attach-with-first-ptmsi:
    about: The MS has been addressed by P-TMSI c0000001, and has asked to attach again with it.
    steps:
      - use: attached
      - use: still-alive
      - { use: next-attach, with: { fields: { identity: { ptmsi: c0000001 } } } }

  periodic-update-with-first-ptmsi:
    about: The MS has P-TMSI c0000001, and has asked for an update in the same routing area.
    steps:
      - use: periodic-update-requested

cases:
  - id: both-valid
    purpose: In A/Gb mode the MS sends with its new P-TMSI, and answers paging for the old one too
    covers: 4.7.1.5.1/both-valid
    applies: [a-gb, not mode-b]
    preamble: &known-by-first
      - use: attached-and-idle
      - { use: addressed-by-ptmsi, with: { ptmsi: c0000001 } }
    steps:
      - { use: reallocated-on-old-tlli, with: { ptmsi: c0000002 } }
      - use: falls-idle
      - { use: answers-ps-paging, with: { ptmsi: c0000001 } }
      - { use: answers-ps-paging, with: { ptmsi: c0000002 } }
      - { use: addressed-by-ptmsi, with: { ptmsi: c0000001 } }

  - id: old-one-ends
    purpose: In A/Gb mode a frame with the new TLLI ends the old P-TMSI
    covers: 4.7.1.5.1/old-one-ends
    applies: [a-gb, not mode-b]
    preamble:
      - use: attached-and-idle
      - { use: addressed-by-ptmsi, with: { ptmsi: c0000001 } }
      - { use: reallocated-on-old-tlli, with: { ptmsi: c0000002 } }
      - use: falls-idle
      - { use: answers-ps-paging, with: { ptmsi: c0000001 } }
    steps:
      - { use: addressed-by-ptmsi, with: { ptmsi: c0000002 } }
      - { use: ignores-ps-paging, with: { by: { ptmsi: c0000001 } } }
      - { use: answers-ps-paging, with: { ptmsi: c0000002 } }

  - id: in-mode-b
    purpose: An MS in mode B, which need not answer paging, sends with its new P-TMSI, and is reached by the old one only until a frame has the new TLLI
    covers: [4.7.1.5.1/both-valid, 4.7.1.5.1/old-one-ends]
    applies: [a-gb, mode-b]
    preamble: *known-by-first
    steps:
      - { use: reallocated-on-old-tlli, with: { ptmsi: c0000002 }, checks: both-valid }
      - { use: addressed-by-ptmsi, with: { ptmsi: c0000001 }, checks: both-valid }
      - { use: addressed-by-ptmsi, with: { ptmsi: c0000002 }, checks: both-valid }
      - { use: ignores-ps-paging, with: { by: { ptmsi: c0000001 } }, checks: old-one-ends }
      - use: still-alive

  - id: two-commands
    purpose: After two commands in a row the MS has the P-TMSI of the second, and still the one from before the first
    covers: 4.7.6.3A/two-commands
    applies: [a-gb, not mode-b, version >= 12.15.0]
    preamble: *known-by-first
    steps:
      - { use: reallocated-on-old-tlli, with: { ptmsi: c0000002 } }
      - { use: reallocated-on-old-tlli, with: { ptmsi: c0000003 } }
      - use: falls-idle
      - { use: answers-ps-paging, with: { ptmsi: c0000001 } }
      - { use: answers-ps-paging, with: { ptmsi: c0000003 } }
      - use: power-cycle
      - { use: expect-attach, with: { fields: { identity: { ptmsi: c0000003 } } } }

  - id: two-commands-in-iu
    purpose: In Iu mode two commands in a row leave the P-TMSI and the signature of the second, and no other
    covers: 4.7.6.3A/two-commands
    applies: [iu, version >= 12.15.0]
    preamble:
      - use: attached-and-idle-in-iu
      - use: asks-for-service-when-paged
      - send: SERVICE ACCEPT
    steps:
      - { send: P-TMSI REALLOCATION COMMAND, with: { allocated-ptmsi: c0000002, ptmsi-signature: 1a2b3c } }
      - expect: P-TMSI REALLOCATION COMPLETE
      - { send: P-TMSI REALLOCATION COMMAND, with: { allocated-ptmsi: c0000003, ptmsi-signature: 4d5e6f } }
      - expect: P-TMSI REALLOCATION COMPLETE
      - use: goes-idle
      - { use: ignores-ps-paging, with: { by: { ptmsi: c0000002 } } }
      - { use: move, with: { to: $pixit.next-ra, fields: { ptmsi: c0000003, old-ptmsi-signature: 4d5e6f } } }

  - id: new-one-alone-in-iu
    purpose: In Iu mode the MS answers paging for its new P-TMSI, and no longer for the old one
    covers: 4.7.1.5.2/new-one-alone
    applies: iu
    preamble:
      - use: attached-and-idle-in-iu
      - use: asks-for-service-when-paged
      - send: SERVICE ACCEPT
    steps:
      - { send: P-TMSI REALLOCATION COMMAND, with: { allocated-ptmsi: c0000002 } }
      - expect: P-TMSI REALLOCATION COMPLETE
      - use: goes-idle
      - { use: ignores-ps-paging, with: { by: { ptmsi: c0000001 } } }
      - { use: answers-ps-paging, with: { ptmsi: c0000002 } }

  - id: new-one-from-update-in-iu
    purpose: In Iu mode the P-TMSI of an update replaces the old one at once too
    covers: 4.7.1.5.2/new-one-alone
    applies: iu
    preamble:
      - use: attached-and-idle-in-iu
      - use: answers-ps-paging
      - { use: move, with: { to: $pixit.next-ra } }
    steps:
      - { use: accept-update, with: { ptmsi: c0000002 } }
      - { use: ignores-ps-paging, with: { by: { ptmsi: c0000001 } } }
      - { use: answers-ps-paging, with: { ptmsi: c0000002 } }

  - id: from-accept
    purpose: In A/Gb mode the old P-TMSI stays valid beside that of an $accept, until a frame comes with the new TLLI
    covers: [4.7.1.5.1/both-valid, 4.7.1.5.1/old-one-ends]
    applies: [a-gb, not mode-b]
    table:
      - { id: attach, accept: ATTACH ACCEPT, complete: ATTACH COMPLETE, request: next-attach-with-first-ptmsi, tlli: 80000001 }
      - { id: update, accept: ROUTING AREA UPDATE ACCEPT, complete: ROUTING AREA UPDATE COMPLETE, request: periodic-update-with-first-ptmsi, tlli: c0000001 }
    preamble:
      - use: $request
    steps:
      - { send: $accept, with: { allocated-ptmsi: c0000002, ready-timer: 2s }, via: { tlli: $tlli } }
      # The notes in 4.7.1.4.1 let a frame just after the accept have the old TLLI.
      - setup: [{ expect: $complete }]
      - use: settle
      - use: falls-idle
      - { use: answers-ps-paging, with: { ptmsi: c0000001 }, checks: both-valid }
      - { use: answers-ps-paging, with: { ptmsi: c0000002 }, checks: both-valid }
      - setup: [{ use: addressed-by-ptmsi, with: { ptmsi: c0000002 } }]
      - { use: ignores-ps-paging, with: { by: { ptmsi: c0000001 } }, checks: old-one-ends }
      - use: still-alive

  - id: new-one-from-attach-in-iu
    purpose: In Iu mode the P-TMSI of an attach replaces the old one at once too
    covers: 4.7.1.5.2/new-one-alone
    applies: iu
    preamble:
      - use: attached-and-idle-in-iu
      - use: answers-ps-paging
      - { use: next-attach, with: { fields: { identity: { ptmsi: c0000001 } } } }
    steps:
      - { use: accept-attach, with: { ptmsi: c0000002 } }
      - use: settle
      - { use: ignores-ps-paging, with: { by: { ptmsi: c0000001 } } }
      - { use: answers-ps-paging, with: { ptmsi: c0000002 } }
