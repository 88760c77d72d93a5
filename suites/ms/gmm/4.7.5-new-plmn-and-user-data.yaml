# The update in a new PLMN, and user data during an update.
version: 1
role: ms
clause: 4.7.5
applies: gprs

cases:
  - id: new-plmn
    purpose: An attached MS updates in another PLMN
    covers: 4.7.5/new-plmn
    preamble:
      - use: attached
    steps:
      - { use: move, with: { to: $pixit.plmn-b, fields: { old-rai: $pixit.rai } } }

  - id: equivalent-plmn-with-attach-with-imsi
    purpose: An MS that is configured for AttachWithIMSI updates in an equivalent PLMN, and attaches in any other
    covers: 4.7.5/new-plmn
    applies: [attach-with-imsi, version >= 10.3.0]
    handlers: [location-update-keeps-second-plmn]
    preamble:
      - preset: { attach-with-imsi: true }
      - { use: attached, with: { fields: { equivalent-plmns: [$pixit.plmn-b.plmn] } } }
    steps:
      - { use: move, with: { to: $pixit.plmn-b } }
      - use: accept-update
      - use: settle
      - cell: { rai: $pixit.plmn-c }
      - use: attaches-here

  - id: sending-suspended
    purpose: In A/Gb mode no packet goes out between the request and the accept
    covers: 4.7.5/data-suspended
    applies: a-gb
    preamble:
      - use: attached
      - use: context-active
      - &sends-data { do: send-data, with: { nsapi: $nsapi } }
      - expect: PS DATA
      - { use: move, with: { to: $pixit.next-ra } }
    steps:
      - *sends-data
      - { silence: $pixit.quiet-time, of: PS DATA }
      - setup:
          - use: accept-update
          - *sends-data
          - expect: PS DATA

  - id: reception-goes-on
    purpose: In A/Gb mode the MS counts the N-PDUs that reach it during the update
    covers: 4.7.5/data-suspended
    applies: a-gb
    preamble:
      - use: attached
      - { use: context-active, with: { action: activate-acknowledged-pdp, qos: 22621f } }
      - { use: move, with: { to: $pixit.next-ra } }
    steps:
      - { send: SNDCP DELIVER, with: { nsapi: $nsapi, count: 2 } }
      - { send: ROUTING AREA UPDATE ACCEPT, with: { npdu-numbers: [{ nsapi: $nsapi, number: 0 }] } }
      - { expect: ROUTING AREA UPDATE COMPLETE, with: { npdu-numbers: [{ nsapi: $nsapi, number: 2 }] } }

  - id: sending-goes-on
    purpose: In Iu mode a packet goes out on its bearer between the request and the accept
    covers: 4.7.5/data-goes-on
    applies: [iu, version >= 5.4.0]
    preamble:
      - cell: { mode: iu }
      - use: attached
      - use: context-active
      - { send: PS BEARER SETUP, with: { nsapi: $nsapi } }
      - *sends-data
      - expect: PS DATA
      # Unlike a change of cell, this leaves the connection as it is.
      - { do: change-drx, with: { split-pg-cycle-code: $pixit.new-split-pg-cycle-code } }
      - expect: ROUTING AREA UPDATE REQUEST
    steps:
      - *sends-data
      - expect: PS DATA

  - id: new-plmn-in-mode-one
    purpose: An MS that is attached to both domains makes a combined update in another PLMN
    covers: 4.7.5/new-plmn
    applies: mode-ab
    preamble:
      - { use: attached, with: { combined: true } }
    steps:
      - { use: move, with: { to: $pixit.plmn-b, combined: true, fields: { old-rai: $pixit.rai } } }

  - id: sending-suspended-in-combined-update
    purpose: In A/Gb mode no packet goes out during a combined update
    covers: 4.7.5/data-suspended
    applies: [a-gb, mode-ab]
    preamble:
      - { use: attached, with: { combined: true } }
      - use: context-active
      - use: user-data-goes-out
      - { use: move, with: { to: $pixit.next-ra, combined: true } }
    steps:
      - *sends-data
      - { silence: $pixit.quiet-time, of: PS DATA }
      - setup:
          - { use: accept-update, with: { combined: true, ptmsi: c0000001 } }
          - use: user-data-goes-out

  - id: sending-suspended-in-periodic-update
    purpose: In A/Gb mode no packet goes out during a periodic update, though the area is still the same
    covers: 4.7.5/data-suspended
    applies: a-gb
    preamble:
      - { use: attached, with: { fields: { t3312: $pixit.t3312, ready-timer: 2s } } }
      - use: context-active
      - use: user-data-goes-out
      - use: expect-periodic-update
    steps:
      - *sends-data
      - { silence: $pixit.quiet-time, of: PS DATA }
      - setup:
          - { use: accept-update, with: { ptmsi: c0000001 } }
          - use: user-data-goes-out

handlers:
  location-update-keeps-second-plmn:
    about: Accepts a location update with the second PLMN as an equivalent, which a plain accept would erase.
    expect: LOCATION UPDATING REQUEST
    then:
      - { use: accept-location-update, with: { fields: { equivalent-plmns: [$pixit.plmn-b.plmn] } } }
