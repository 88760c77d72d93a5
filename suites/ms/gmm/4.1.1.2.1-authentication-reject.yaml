# In network operation mode I, an AUTHENTICATION REJECT of MM takes GPRS service away too.
version: 1
role: ms
clause: 4.1.1.2.1
applies: [gprs, mode-ab]

cases:
  - id: auth-reject-erases
    purpose: After the reject and a power cycle, the MS has no P-TMSI, signature, RAI or key
    covers: 4.1.1.2.1/auth-reject-deletes
    preamble:
      - { use: attached-after-showing-ps-identities, with: { combined: true } }
      - use: call-requested
    steps:
      - use: mm-authentication-rejected
      - use: power-cycle
      - expect: ATTACH REQUEST
        with: { identity: { imsi: $pixit.imsi }, old-ptmsi-signature: absent, old-rai: { lac: fffe }, cksn: no-key }
        within: $pixit.registration-time

  - id: auth-reject-state
    purpose: After the reject the state is GMM-DEREGISTERED with GU3
    covers: [4.1.1.2.1/auth-reject-deletes, 4.1.1.2.1/auth-reject-aborts]
    preamble:
      - { use: attached, with: { combined: true } }
      - get: { gprs-update-status: GU1, gmm-state: registered }
      - use: call-requested
    steps:
      - use: mm-authentication-rejected
      - { get: { gprs-update-status: GU3 }, checks: auth-reject-deletes }
      - { get: { gmm-state: deregistered }, checks: auth-reject-aborts }

  - id: auth-reject-bars-sim
    purpose: After the reject the SIM serves neither domain, until $off
    covers: 4.1.1.2.1/auth-reject-sim-invalid
    table:
      - { id: until-power-off, off: power-off, on: power-on }
      - { id: until-removal, off: remove-sim, on: insert-sim }
    preamble:
      - { use: attached, with: { combined: true } }
      - use: call-requested
    steps:
      - use: mm-authentication-rejected
      - use: barred-sim-stays-unused
      - do: $off
      - silence: $pixit.own-start-time
      - do: $on
      - use: ask-for-attach
      - { use: expect-attach, with: { combined: true } }

  - id: auth-reject-deregisters
    purpose: After the reject the MS is not attached, so power-off brings no detach
    covers: 4.1.1.2.1/auth-reject-aborts
    preamble:
      - { use: attached, with: { combined: true } }
      - do: power-off
      - expect: DETACH REQUEST
      - { use: attached, with: { combined: true } }
      - use: call-requested
    steps:
      - use: mm-authentication-rejected
      - do: power-off
      - silence: $pixit.quiet-time
      - setup:
          - do: power-on
          - use: ask-for-attach
          - { use: expect-attach, with: { combined: true } }

  - id: auth-reject-aborts-update
    purpose: The reject ends a routing area update that is under way
    covers: 4.1.1.2.1/auth-reject-aborts
    applies: mode-a
    preamble:
      # Many an MS is in mode A in Iu mode only.
      - { cell: { mode: iu }, if: iu }
      - { use: attached, with: { combined: true } }
      - use: in-call
      - { use: move, with: { to: $pixit.next-ra } }
      - { expect: ROUTING AREA UPDATE REQUEST, within: $pixit.t3330 + $pixit.response-time }
    steps:
      - use: mm-authentication-rejected
      - silence: { past: $pixit.t3330 + $pixit.t3311 }
      - setup:
          - use: power-cycle
          - { use: expect-attach, with: { combined: true } }

  - id: auth-reject-aborts
    purpose: The reject ends $what that is under way
    covers: 4.1.1.2.1/auth-reject-aborts
    applies: mode-a
    table:
      - { id: attach, what: an attach, opens: attach-repeated-in-call, timer: $pixit.t3310 }
      - { id: detach, what: a detach, opens: detach-repeated-in-call, timer: $pixit.t3321 }
    preamble:
      - { cell: { mode: iu }, if: iu }
      - { use: attached, with: { combined: true } }
      - use: in-call
      - use: $opens
    steps:
      - use: mm-authentication-rejected
      - silence: { past: $timer + $pixit.t3311 }
      - setup:
          - use: switch-off
          - { use: attaches-after-power-on, with: { combined: true } }

  - id: auth-reject-erases-eps
    purpose: The reject sets EU3 and erases the GUTI, the TAIs and the KSI
    covers: 4.1.1.2.1/auth-reject-emm
    applies: s1
    preamble:
      - preset: { eps-update-status: EU1, eps-parameters: [guti, last-tai, tai-list, ksi] }
      - { use: attached, with: { combined: true } }
      - get: { eps-parameters: { superset: [guti] } }
      - use: call-requested
    steps:
      - use: mm-authentication-rejected
      - get: { eps-update-status: EU3, eps-parameters: [] }

  # A protected reject does not leave the second chance that later versions give the SIM in another area.
  - id: protected-auth-reject-bars-sim
    purpose: After a protected reject the SIM serves neither domain in another location area or PLMN
    covers: 4.1.1.2.1/auth-reject-sim-invalid
    applies: [iu, version >= 13.5.0]
    preamble:
      - cell: { mode: iu }
      - { use: attached, with: { combined: true } }
      - use: in-call
      - send: RR SECURITY MODE
    steps:
      - use: mm-authentication-rejected
      - { use: keeps-off-area, with: { area: $pixit.plmn-b } }
      - { use: keeps-off-area, with: { area: $pixit.next-la } }
      - setup:
          - use: switch-off
          - { use: attaches-after-power-on, with: { combined: true } }
