# An attach that the lower layers or a detach cut short.
version: 1
role: ms
clause: 4.7.3.1.5
applies: gprs

cases:
  - id: early-release
    purpose: When the network has spoken and then releases the connection with no answer, the MS tries again at T3311
    covers: 4.7.3.1.5/retry-at-t3311
    # Release 7 is the first to count a release among the failures of the lower layers.
    applies: [iu, version >= 7.15.0]
    preamble:
      - cell: { mode: iu }
      - use: attach-under-way
      # This rules out the options b.1 and b.2.
      - use: still-alive
      # So that a repeat of the first request cannot pass for the new attempt.
      - silence: $pixit.quiet-time
    steps:
      - send: RRC RELEASE
      - { expect: ATTACH REQUEST, after: $pixit.t3311 }

  - id: detach-without-cause-aborts
    purpose: After a network detach with no cause the attach has ended, so a late accept gets no COMPLETE
    covers: 4.7.3.1.5/detach-wins
    handlers: [wrong-state-status, any-location-update]
    preamble:
      - use: attach-under-way
    steps:
      - { send: DETACH REQUEST, with: { detach-type: no-re-attach, cause: absent } }
      - expect: DETACH ACCEPT
      - handlers: [{ expect: ATTACH REQUEST, then: [{ inconc: the MS starts a new attach at once }] }]
        steps:
          - { send: ATTACH ACCEPT, with: { allocated-ptmsi: c0000002 } }
          - silence: $pixit.quiet-time
      - setup:
          - use: switched-off-after-reject
          - use: attaches-after-power-on

  - id: fifth-lost-connection-erases
    purpose: A fifth attempt that ends with a failure of the lower layers erases the P-TMSI and the RAI too
    covers: 4.7.3.1.5/fifth-failure-erases
    applies: iu
    preamble:
      - cell: { mode: iu }
      - use: attach-requested-after-power-cycle
      - use: refuse-attach-four-times
      # An MS that has heard nothing on the connection may start again at once.
      - use: still-alive
    steps:
      - send: RRC FAILURE
      - use: switched-off-after-reject
      - { use: attaches-after-power-on, with: { fields: { identity: { imsi: $pixit.imsi }, old-rai: { lac: fffe } } } }

  - id: fifth-timeout-erases
    purpose: A fifth attempt that gets no answer erases the P-TMSI, the RAI and the key too
    covers: 4.7.3.1.5/fifth-failure-erases
    preamble:
      - { use: attach-requested-after-power-cycle, with: { key: true } }
      - use: refuse-attach-four-times
      - { use: sent-four-more-times, with: { request: ATTACH REQUEST, timer: $pixit.t3310 } }
    steps:
      - silence: { past: $pixit.t3310 }
      - use: switched-off-after-reject
      - { use: attaches-after-power-on, with: { fields: { identity: { imsi: $pixit.imsi }, old-rai: { lac: fffe }, cksn: no-key } } }
