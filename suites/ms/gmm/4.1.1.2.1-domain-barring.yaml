# Domain specific access control in network operation mode I. Only UTRAN broadcasts it, so the cell is an Iu one.
version: 1
role: ms
clause: 4.1.1.2.1
applies: [gprs, mode-ab, iu, dsac]

cases:
  - id: ps-barred
    purpose: With PS barred, a new location area brings a location update and nothing goes to the PS domain
    covers: [4.1.1.2.1/barred-acts-as-nmo-2, 4.1.1.2.1/barred-no-access]
    preamble:
      - cell: { mode: iu }
      - { use: attached, with: { combined: true } }
      - cell: { ps-barred: true }
    steps:
      - use: move-for-location-update
        with: { to: $pixit.next-la, fields: { updating-type: normal } }
        checks: [barred-acts-as-nmo-2, barred-no-access]
      - { use: accept-location-update, checks: barred-no-access }
      - { do: activate-pdp, optional: true }
      - silence: $pixit.registration-time
        of: [SERVICE REQUEST, ACTIVATE PDP CONTEXT REQUEST]
        checks: barred-no-access

  - id: cs-barred
    purpose: With CS barred, a new location area brings a normal update and nothing goes to the CS domain
    covers: [4.1.1.2.1/barred-acts-as-nmo-2, 4.1.1.2.1/barred-no-access]
    preamble:
      - cell: { mode: iu }
      - { use: attached, with: { combined: true } }
      - cell: { cs-barred: true }
    steps:
      - { use: move, with: { to: $pixit.next-la }, checks: [barred-acts-as-nmo-2, barred-no-access] }
      - { use: accept-update, checks: barred-no-access }
      - { do: dial, with: { number: $pixit.ordinary-number }, optional: true }
      - { silence: $pixit.registration-time, checks: barred-no-access }
      - use: still-alive

  - id: cs-barred-from-the-start
    purpose: Switched on where CS is barred, the MS attaches and detaches for GPRS alone
    covers: [4.1.1.2.1/barred-acts-as-nmo-2, 4.1.1.2.1/barred-no-access]
    preamble:
      - cell: { mode: iu, nmo: 1, att: true, cs-barred: true }
      - use: switch-on
    steps:
      - { do: attach, unless: ATTACH REQUEST, checks: barred-no-access }
      - { use: expect-attach, with: { fields: { attach-type: gprs } }, checks: [barred-acts-as-nmo-2, barred-no-access] }
      - { use: accept-attach, with: { ptmsi: c0000001 } }
      - do: power-off
      - { expect: DETACH REQUEST, with: { detach-type: gprs }, checks: barred-acts-as-nmo-2 }
      - { silence: $pixit.quiet-time, checks: barred-no-access }

  - id: ps-barred-from-the-start
    purpose: Switched on where PS is barred, the MS registers through MM and does not attach
    covers: [4.1.1.2.1/barred-acts-as-nmo-2, 4.1.1.2.1/barred-no-access]
    preamble:
      - cell: { mode: iu, nmo: 1, att: true, ps-barred: true }
      - use: switch-on
    steps:
      - { expect: LOCATION UPDATING REQUEST, within: $pixit.registration-time, checks: [barred-acts-as-nmo-2, barred-no-access] }
      - use: accept-location-update
      - { do: attach, optional: true }
      - { silence: $pixit.registration-time, checks: barred-no-access }

  - id: barring-starts-nothing
    purpose: A domain that becomes barred starts no procedure
    covers: 4.1.1.2.1/barring-triggers-nothing
    table:
      - { id: ps, ps: true, cs: false }
      - { id: cs, ps: false, cs: true }
      - { id: both, ps: true, cs: true }
    preamble:
      - cell: { mode: iu }
      - { use: attached, with: { combined: true } }
    steps:
      - cell: { ps-barred: $ps, cs-barred: $cs }
      - silence: $pixit.registration-time
      - setup:
          - cell: { rai: $pixit.next-ra, ps-barred: false, cs-barred: false }
          - { use: expect-update, with: { combined: true } }

  - id: ps-barred-at-power-off
    purpose: With PS barred, power-off brings no detach of GMM
    covers: 4.1.1.2.1/barred-no-access
    handlers: [{ expect: IMSI DETACH INDICATION, then: [{ use: release-cs }] }]
    preamble:
      - cell: { mode: iu, att: true }
      - { use: attached, with: { combined: true } }
      - use: goes-idle
      - cell: { ps-barred: true }
      - use: settle
    steps:
      - do: power-off
      - silence: $pixit.registration-time
      - setup:
          - cell: { ps-barred: false }
          - { use: attaches-after-power-on, with: { combined: true } }
