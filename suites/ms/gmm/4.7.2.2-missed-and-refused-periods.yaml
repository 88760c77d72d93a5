# T3312 where its value cannot be trusted, or its update cannot be made.
version: 1
role: ms
clause: 4.7.2.2
applies: gprs

cases:
  - id: unprotected-value
    purpose: The MS keeps its T3312 when an accept without integrity protection gives $value
    covers: 4.7.2.2/unprotected-value
    applies: [iu, version >= 7.5.0]
    table:
      - { id: longer, value: 5min }
      - { id: deactivated, value: deactivated }
      - { id: zero, value: 0s }
    preamble:
      - cell: { mode: iu }
      - use: periodic-update-requested
      - send: RRC UNPROTECTED
    steps:
      - { send: ROUTING AREA UPDATE ACCEPT, with: { t3312: $value } }
      - use: goes-idle
      - { expect: ROUTING AREA UPDATE REQUEST, after: $pixit.t3312 }

  - id: emergency-attached
    purpose: An MS that is attached for emergency bearer services lets T3312 pass, and is detached afterwards
    covers: 4.7.2.2/emergency-detaches
    applies: [emergency-attach, iu, version >= 9.1.0]
    handlers: [any-location-update]
    preamble:
      - use: in-limited-service
      - use: asks-for-emergency-attach
      - { use: emergency-attach-accepted, with: { fields: { t3312: $pixit.t3312 } } }
    steps:
      - use: goes-idle
      - silence: { past: $pixit.t3312 }
      - cell: { rai: $pixit.next-la }
      - use: attaches-here

  - id: back-in-mode-one
    purpose: An MS that missed its periodic update asks for an IMSI attach when it is back in its mode I cell
    covers: 4.7.2.2/back-in-mode-one
    applies: [mode-ab, release >= 4]
    preamble:
      - { use: out-of-coverage-past-t3312, with: { combined: true } }
    steps:
      - cell: { rai: $pixit.rai }
      - &imsi-attach { use: expect-update-of-type, with: { type: combined-with-imsi-attach } }

  - id: back-in-mode-two
    purpose: An MS that missed its periodic update makes it when it is back in its mode II cell
    covers: 4.7.2.2/back-in-mode-two
    applies: [mode-ab, release >= 4]
    preamble:
      - use: out-of-coverage-past-t3312
    steps:
      - cell: { rai: $pixit.rai }
      - { use: expect-update-of-type, with: { type: periodic } }

  - id: back-without-gprs
    purpose: An MS that missed its periodic update and finds a cell without GPRS updates through MM, and later asks for an IMSI attach
    covers: 4.7.2.2/back-without-gprs
    applies: [mode-ab, heeds-no-gprs, release >= 4]
    preamble:
      - { use: out-of-coverage-past-t3312, with: { combined: true } }
    steps:
      - cell: { rai: $pixit.rai, no-gprs: true }
      - { use: expect-location-update, with: { fields: { updating-type: periodic } } }
      - use: accept-location-update
      - use: settle
      - cell: { no-gprs: absent }
      - *imsi-attach

  - id: normal-goes-first
    purpose: An MS that missed its periodic update and has a new DRX parameter makes a normal update
    covers: 4.7.2.2/normal-goes-first
    applies: version >= 10.4.0
    preamble:
      - use: out-of-coverage-past-t3312
      - { do: change-drx, with: { split-pg-cycle-code: $pixit.new-split-pg-cycle-code } }
    steps:
      - cell: { rai: $pixit.rai }
      - { use: expect-update-of-type, with: { type: normal } }

  - id: expiry-without-gprs
    purpose: In a cell without GPRS, T3312 brings a location update, and a mode I cell then an IMSI attach
    covers: 4.7.2.2/expiry-without-gprs
    applies: [mode-ab, heeds-no-gprs, release >= 4]
    preamble:
      - { use: attached, with: { combined: true, fields: { t3312: $pixit.t3312, ready-timer: 2s } } }
      - use: goes-idle
    steps:
      - cell: { no-gprs: true }
      - { expect: LOCATION UPDATING REQUEST, within: $pixit.t3312 + $pixit.registration-time }
      - use: accept-location-update
      - handlers: [any-location-update]
        steps: [{ use: settle }]
      - cell: { no-gprs: absent }
      - *imsi-attach

  - id: new-area-goes-first
    purpose: An MS that missed its periodic update and comes back in a new mode II area makes a normal update
    covers: 4.7.2.2/normal-goes-first
    applies: version >= 10.4.0
    preamble:
      - use: out-of-coverage-past-t3312
    steps:
      - { use: move, with: { to: $pixit.next-ra } }

  - id: combined-goes-first
    purpose: An MS that missed its periodic update and comes back in a new mode I area makes a combined update
    covers: 4.7.2.2/normal-goes-first
    applies: [mode-ab, version >= 10.4.0]
    preamble:
      - { use: out-of-coverage-past-t3312, with: { combined: true } }
    steps:
      - { use: move, with: { to: $pixit.next-ra, combined: true } }

  - id: unprotected-first-value
    purpose: An MS whose first T3312 is $value, in an emergency attach without protection, runs the default and then counts as detached
    covers: 4.7.2.2/unprotected-value
    applies: [emergency-attach, iu, version >= 11.17.1]
    needs: advance
    handlers: [any-location-update]
    table:
      - { id: deactivated, value: deactivated }
      - { id: zero, value: 0s }
    preamble:
      - cell: { mode: iu }
      - use: attach-requested
      - { use: attach-rejected, with: { cause: 12 } }
      - use: settle
      - use: asks-for-emergency-attach
      - send: RRC UNPROTECTED
      - { use: emergency-attach-accepted, with: { fields: { t3312: $value } } }
    steps:
      - use: goes-idle
      - silence: { past: 54min }
      - cell: { rai: $pixit.next-la }
      - use: attaches-here
