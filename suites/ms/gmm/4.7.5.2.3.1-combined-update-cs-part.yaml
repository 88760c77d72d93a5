# What the accept of a combined update does for the CS domain.
version: 1
role: ms
clause: 4.7.5.2.3.1
applies: [gprs, mode-ab]

cases:
  - id: new-tmsi
    purpose: A TMSI in the accept replaces the old one
    covers: 4.7.5.2.3.1/tmsi-stored
    preamble:
      - use: combined-update-requested-with-tmsi
    steps:
      - { use: accept-update, with: { combined: true, fields: { ms-identity: { tmsi: 1a2b3c4d } } } }
      - { use: location-update-after-power-cycle, with: { fields: { identity: { tmsi: 1a2b3c4d } } } }

  - id: tmsi-kept
    purpose: With neither TMSI nor IMSI in the accept the old TMSI stays
    covers: 4.7.5.2.3.1/tmsi-kept
    preamble:
      - use: combined-update-requested-with-tmsi
    steps:
      - { use: accept-update, with: { combined: true } }
      - { use: location-update-after-power-cycle, with: { fields: { identity: { tmsi: 00000001 } } } }

  - id: imsi-deletes-tmsi
    purpose: An IMSI in the accept erases the TMSI
    covers: 4.7.5.2.3.1/imsi-deletes-tmsi
    preamble:
      - use: combined-update-after-showing-tmsi
    steps:
      - { send: ROUTING AREA UPDATE ACCEPT, with: { result: combined, ms-identity: { imsi: $pixit.imsi } } }
      # The clause neither asks for this COMPLETE nor forbids it.
      - expect: ROUTING AREA UPDATE COMPLETE
        optional: true
        then: [{ warn: the MS acknowledged an accept that allocates nothing }]
      - use: release-ps
      - { use: location-update-after-power-cycle, with: { fields: { identity: { imsi: $pixit.imsi } } } }

  - id: complete
    purpose: A TMSI in the accept brings one COMPLETE, with or without a P-TMSI beside it
    covers: [4.7.5.2.3.1/complete-sent, 4.7.5.2.3/complete-sent]
    table:
      - { id: for-tmsi, ptmsi: absent }
      - { id: for-both, ptmsi: c0000002 }
    preamble:
      - use: combined-update-requested-with-tmsi
    steps:
      - send: ROUTING AREA UPDATE ACCEPT
        with: { result: combined, allocated-ptmsi: $ptmsi, ms-identity: { tmsi: 00000002 } }
      - { expect: ROUTING AREA UPDATE COMPLETE, checks: [4.7.5.2.3.1/complete-sent, 4.7.5.2.3/complete-sent] }
      - { silence: $pixit.quiet-time, checks: 4.7.5.2.3/complete-sent }

  - id: lai-stored
    purpose: The LAI of the accept goes onto the SIM
    covers: 4.7.5.2.3.1/lai-stored
    preamble:
      - { use: attached, with: { combined: true } }
      - { use: move, with: { to: $pixit.next-la, combined: true } }
    steps:
      - { use: accept-update, with: { combined: true, ptmsi: c0000002 } }
      - { use: location-update-after-power-cycle, with: { fields: { old-lai: $pixit.next-la.lai } } }

  - id: cs-updated
    purpose: An MS that was not updated is so after the accept, and after a power cycle needs only an IMSI attach
    covers: 4.7.5.2.3.1/states
    preamble:
      - { use: combined-update-after-mm-failures, with: { failures: 3 } }
    steps:
      - { use: update-accept-taken, with: { combined: true } }
      - use: location-update-after-power-cycle
        with: { at: $pixit.rai, att: true, fields: { updating-type: imsi-attach } }

  - id: cs-state
    purpose: After the accept the state is MM IDLE with U1
    covers: 4.7.5.2.3.1/states
    preamble:
      - { use: combined-update-after-mm-failures, with: { failures: 3 } }
      - get: { update-status: U2 }
    steps:
      - { use: update-accept-taken, with: { combined: true } }
      - get: { mm-state: idle, update-status: U1, gmm-state: registered }

  - id: location-counter-reset
    purpose: The accept gives back all four attempts at location updating
    covers: 4.7.5.2.3.1/counter-reset
    preamble:
      - { use: combined-update-after-mm-failures, with: { failures: 3 } }
    steps:
      - { use: update-accept-taken, with: { combined: true } }
      - setup:
          - use: detach-by-user
          - { use: move-for-location-update, with: { to: $pixit.third-la } }
      - use: refuse-location-update
      - setup: [{ use: fourth-location-failure-ends-retries }]

  - id: t3211-stopped
    purpose: A location update that was waiting for T3211 is not made after the accept
    covers: 4.7.5.2.3.1/lu-timers-stopped
    preamble:
      - { use: combined-update-after-mm-failures, with: { failures: 3 } }
    steps:
      - { use: accept-update, with: { combined: true } }
      # With GPRS gone, MM obeys its timers again.
      - setup: [{ use: detach-by-user }]
      - silence: { past: $pixit.t3211 }
      - use: still-attaches

  - id: t3212-stopped
    purpose: A periodic location update that MM had scheduled is not made after the accept
    covers: 4.7.5.2.3.1/lu-timers-stopped
    preamble:
      - use: attached-after-periodic-location-update
      - cell: { rai: $pixit.next-ra, nmo: 1 }
      - { use: expect-update, with: { combined: true } }
    steps:
      - { use: accept-update, with: { combined: true } }
      - start: t3212
      - silence: 0.5 * $pixit.t3212
      # With GPRS gone, MM obeys its timers again. A new T3212 would expire long after the old one.
      - setup: [{ use: detach-by-user }]
      - { silence: { past: $pixit.t3212 }, since: t3212 }
      - use: still-attaches
