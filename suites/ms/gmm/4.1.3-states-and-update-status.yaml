# What an MS must not start in some states of GMM, and what it makes of leftovers beside the update status on its SIM.
version: 1
role: ms
clause: 4.1.3
applies: gprs

cases:
  - id: gprs-disabled
    clause: 4.1.3.1.1.1
    purpose: With GPRS disabled the MS updates its location alone, and answers no GMM message
    covers: 4.1.3.1.1.1/gprs-disabled
    applies: mode-ab
    preamble:
      - use: attached
      - do: disable-gprs
      - expect: DETACH REQUEST
      - send: DETACH ACCEPT
      - use: release-ps
    steps:
      - { send: GMM IDENTITY REQUEST, with: { identity-type: imsi } }
      - silence: $pixit.quiet-time
      - { use: registers-through-mm, with: { area: $pixit.next-la } }
      - silence: $pixit.registration-time
      - do: power-off
      - silence: $pixit.quiet-time

  - id: leftovers-on-sim
    clause: 4.1.3.2
    purpose: With status $status, a P-TMSI that the SIM holds without a RAI does not keep the MS from attaching
    covers: 4.1.3.2/leftovers-tolerated
    table:
      - { id: gu2, status: GU2 }
      - { id: gu3, status: GU3 }
    preamble:
      - preset: { gprs-update-status: $status, ptmsi: c0000001, rai: absent }
    steps:
      - use: attach-requested
      - { send: ATTACH ACCEPT, with: { allocated-ptmsi: c0000002 } }
      - expect: ATTACH COMPLETE

  - id: no-detach-before-attach
    clause: 4.1.3.1.2.4
    purpose: Switched off between attempts to attach, the MS sends no DETACH REQUEST
    covers: 4.1.3.1.2.4/no-detach
    preamble:
      - use: attach-under-way
      - { use: attach-rejected, with: { cause: 17 } }
      - use: settle
    steps:
      - do: power-off
      - { silence: $pixit.response-time, of: DETACH REQUEST }
      - setup:
          - use: attaches-after-power-on

  - id: no-detach-in-call
    clause: 4.1.3.1.3.2
    purpose: During a call an MS in mode B signals no GPRS detach
    covers: 4.1.3.1.3.2/no-detach
    applies: [a-gb, mode-b]
    preamble:
      - use: attached
      - use: in-call
    steps:
      - do: detach
      - { silence: $pixit.response-time, of: DETACH REQUEST }
      - use: still-connected

  - id: no-detach-while-update-needed
    clause: 4.1.3.1.3.3
    purpose: Switched off while its access class holds an update back, the MS sends no DETACH REQUEST
    covers: 4.1.3.1.3.3/no-detach
    applies: access-classes
    preamble:
      - use: attached
      - cell: { rai: $pixit.next-ra, class-barred: true }
      - silence: $pixit.registration-time
    steps:
      - do: power-off
      - { silence: $pixit.response-time, of: DETACH REQUEST }
      - setup:
          - cell: { class-barred: absent }
          - use: attaches-after-power-on

  - id: silent-without-coverage
    clause: 4.1.3.1.3.5
    purpose: In a cell with no GPRS the MS sends no update at T3312, and no detach at power-off
    covers: 4.1.3.1.3.5/no-update-or-detach
    applies: heeds-no-gprs
    preamble:
      - { use: attached, with: { fields: { t3312: $pixit.t3312, ready-timer: 2s } } }
      - use: goes-idle
    steps:
      - cell: { id: $pixit.next-cell-id, no-gprs: true }
      - silence: { past: $pixit.default-t3314 + $pixit.t3312 }
      - do: power-off
      - { silence: $pixit.response-time, of: DETACH REQUEST }
      - setup:
          - cell: { no-gprs: absent }
          - use: attaches-after-power-on
