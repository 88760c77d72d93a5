# What starts a normal or periodic update, beside a new routing area.
version: 1
role: ms
clause: 4.7.5.1
applies: gprs

cases:
  - id: periodic-type
    formerly: 4.7.2/periodic-update-after-ready
    purpose: The update that T3312 brings has the type "periodic updating"
    covers: 4.7.5.1/periodic-type
    preamble:
      - use: attached-with-early-t3312
    steps:
      - { use: expect-periodic-update, with: { fields: { update-type: periodic } } }

  - id: no-resume
    purpose: When a call that suspended GPRS ends with no resumption, a normal update follows
    covers: 4.7.5.1/no-resume
    applies: mode-b
    preamble:
      - use: attached
      - use: in-call
    steps:
      - { send: RR RELEASE, with: { gprs-resumed: false } }
      - { use: expect-update-of-type, with: { type: normal } }

  - id: no-resume-after-paging
    purpose: When a connection that only answered paging ends with no resumption, a normal update follows
    covers: 4.7.5.1/no-resume
    applies: mode-b
    preamble:
      - use: attached
      - { use: page, with: { by: { imsi: $pixit.imsi } } }
    steps:
      - { send: RR RELEASE, with: { gprs-resumed: false } }
      - { use: expect-update-of-type, with: { type: normal } }

  - id: new-capability
    purpose: A new radio access capability is reported in a normal update
    covers: 4.7.5.1/new-capability
    applies: [a-gb, release >= 99]
    preamble:
      - use: about-to-attach
      - expect: ATTACH REQUEST
        capture: { old-capability: radio-access-capability }
        within: $pixit.registration-time
      - { use: accept-attach, with: { ptmsi: c0000001 } }
      - use: settle
    steps:
      - do: change-capability
      - { use: expect-update-of-type, with: { type: normal, fields: { radio-access-capability: { not: $old-capability } } } }

  - id: new-drx
    purpose: A new DRX parameter is reported in a normal update
    covers: 4.7.5.1/new-drx
    applies:
      - a-gb
      - version >= 5.4.0 or (release = 4 and version >= 4.11.0) or (release = 99 and version >= 3.16.0)
    preamble:
      - use: attached
    steps:
      - { do: change-drx, with: { split-pg-cycle-code: $pixit.new-split-pg-cycle-code } }
      - use: expect-update-of-type
        with: { type: normal, fields: { drx: { split-pg-cycle-code: $pixit.new-split-pg-cycle-code } } }

  - id: directed-re-establishment
    purpose: An RRC release that directs the MS to re-establish the signalling connection brings a normal update
    covers: 4.7.5.1/directed-reestablishment
    applies: iu
    preamble:
      - cell: { mode: iu }
      - use: attach-requested
      - { use: accept-attach, with: { ptmsi: c0000001, release: false } }
    steps:
      - { send: RRC RELEASE, with: { cause: directed-re-establishment } }
      - { use: expect-update-of-type, with: { type: normal } }

  - id: from-s1
    purpose: Coming from S1 mode after an RRC connection failure there, the MS makes a normal update
    covers: 4.7.5.1/from-s1
    applies: s1
    table:
      - { id: to-a-gb, mode: a-gb, applies: a-gb }
      - { id: to-iu, mode: iu, applies: iu }
    preamble:
      - cell: { mode: $mode }
      - use: attached
      - cell: { mode: s1 }
      - use: settle
      - send: RRC FAILURE
    steps:
      - cell: { mode: $mode }
      - { use: expect-update-of-type, with: { type: normal } }

  - id: first-message
    purpose: In A/Gb mode nothing comes before the request in the new area, not even a cell update
    covers: 4.7.5.1/first-message
    applies: a-gb
    preamble:
      - { use: attached, with: { fields: { ready-timer: $pixit.t3314 } } }
    steps:
      - use: update-is-first-in-new-area

  - id: aborts-detach
    purpose: The update ends the detach that was under way
    covers: 4.7.5.1/aborts-others
    preamble:
      - use: detach-under-way
    steps:
      # Until the MS has found the new cell, T3321 runs on.
      - handlers: [{ expect: DETACH REQUEST }]
        steps:
          - { use: move, with: { to: $pixit.next-ra } }
      - handlers: [{ expect: ROUTING AREA UPDATE REQUEST }]
        steps:
          - silence: { past: $pixit.t3321 }
