# The periodic update in PMM-CONNECTED and PMM-IDLE mode.
version: 1
role: ms
clause: 4.7.2.3
applies: [gprs, iu]

cases:
  - id: connected-then-idle
    purpose: A connection that outlasts T3312 holds the periodic update back until T3312 after its release
    covers: [4.7.2.3/none-while-connected, 4.7.2.3/periodic-when-idle]
    preamble:
      - cell: { mode: iu }
      - { use: attached, with: { fields: { t3312: 30s } } }
      - use: goes-idle
      - use: context-active
    steps:
      - { silence: { past: 30s }, checks: none-while-connected }
      - send: RRC RELEASE
      - { expect: ROUTING AREA UPDATE REQUEST, with: { update-type: periodic }, after: 30s, checks: periodic-when-idle }

  - id: idle-after-own-release
    purpose: A connection that the MS itself releases at T3340 is followed by the periodic update too
    covers: 4.7.2.3/periodic-when-idle
    applies: version >= 7.15.0
    preamble:
      - cell: { mode: iu }
      - use: update-requested
      - { send: ROUTING AREA UPDATE ACCEPT, with: { t3312: 30s, follow-on-proceed: false } }
      - use: releases-at-t3340
    steps:
      - { expect: ROUTING AREA UPDATE REQUEST, with: { update-type: periodic }, after: 30s }
