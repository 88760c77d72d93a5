# In network operation mode I, GMM registers the MS for both domains. No handler takes an MM registration there, so
# any that the MS sends fails these cases.
version: 1
role: ms
clause: 4.1.1.2.1
applies: [gprs, mode-ab]

cases:
  - id: combined-attach
    purpose: At power-on the MS registers with one combined attach, whatever the ATT flag says
    covers: [$requirement, 4.1.1.2.1/no-mm-triggers]
    applies: auto-attach
    table:
      - { id: att-set, att: true, requirement: 4.1.1.2.1/combined-attach }
      - { id: att-clear, att: false, requirement: 4.1.1.2.1/att-flag-attach }
      - { id: ecall-only, att: true, requirement: 4.1.1.2.1/ecall-combined, applies: draft-ecall-only }
    preamble:
      - cell: { nmo: 1, att: $att }
    steps:
      - use: switch-on
      - expect: ATTACH REQUEST
        with: { attach-type: combined }
        within: $pixit.registration-time
        checks: $requirement
      - setup: [{ use: accept-attach, with: { combined: true, ptmsi: c0000001 } }]
      - { silence: $pixit.quiet-time, checks: no-mm-triggers }

  # MM would make an IMSI attach here if the flag is set, and nothing if it is clear.
  - id: combined-attach-where-updated
    purpose: Switched on in the location area of its SIM, the MS makes a combined attach, whatever the ATT flag says
    covers: $requirement
    applies: auto-attach
    table:
      - { id: att-set, att: true, requirement: 4.1.1.2.1/combined-attach }
      - { id: att-clear, att: false, requirement: 4.1.1.2.1/att-flag-attach }
    preamble:
      - cell: { att: $att }
      - { use: attached, with: { combined: true, fields: { ms-identity: { tmsi: 00000001 } } } }
      - use: switch-off
    steps:
      - do: power-on
      - expect: ATTACH REQUEST
        with: { attach-type: combined }
        within: $pixit.registration-time
      - { use: accept-attach, with: { combined: true, ptmsi: c0000002 } }
      - silence: $pixit.quiet-time

  - id: combined-update
    purpose: A new location area brings a combined update and no location update, whatever the ATT flag says
    covers: [$requirement, 4.1.1.2.1/no-mm-triggers, 23.060-6.5/imsi-attach-via-sgsn]
    table:
      - { id: att-set, att: true, requirement: 4.1.1.2.1/combined-rau }
      - { id: att-clear, att: false, requirement: 4.1.1.2.1/att-flag-attach }
      - { id: ecall-only, att: true, requirement: 4.1.1.2.1/ecall-combined, applies: draft-ecall-only }
    preamble:
      - cell: { att: $att }
      - { use: attached, with: { combined: true } }
    steps:
      - use: move
        with: { to: $pixit.next-la, combined: true }
        checks: [$requirement, no-mm-triggers, imsi-attach-via-sgsn]
      - { use: accept-update, with: { combined: true }, checks: no-mm-triggers }
      - { silence: $pixit.quiet-time, checks: no-mm-triggers }

  - id: imsi-attach-with-att-clear
    purpose: An MS that wants CS service again makes a combined update although the ATT flag is clear
    covers: 4.1.1.2.1/att-flag-attach
    preamble:
      - cell: { att: false }
      - use: attached-for-gprs-alone
    steps:
      - do: enable-cs
      - { use: expect-update, with: { combined: true } }

  - id: periodic-update-only
    purpose: The MS updates at T3312, and not at T3212
    covers: $requirement
    table:
      - { id: ordinary, requirement: 4.1.1.2.1/periodic-rau-only }
      - { id: ecall-only, requirement: 4.1.1.2.1/ecall-combined, applies: draft-ecall-only }
    preamble:
      - cell: { t3212: $pixit.t3212 }
      - { use: attached, with: { combined: true, fields: { t3312: $pixit.t3312, ready-timer: 2s } } }
    steps:
      - { use: expect-periodic-update, with: { fields: { update-type: periodic } } }
      - { use: accept-update, with: { fields: { t3312: 186min } } }
      - silence: { past: $pixit.t3212 }
      - use: still-alive

  - id: combined-detach
    purpose: At power-off one combined detach does for both domains, whatever the ATT flag says
    covers: [$requirement, 4.1.1.2.1/no-mm-triggers]
    table:
      - { id: att-set, att: true, requirement: 4.1.1.2.1/combined-detach }
      - { id: att-clear, att: false, requirement: 4.1.1.2.1/att-flag-detach }
      - { id: ecall-only, att: true, requirement: 4.1.1.2.1/ecall-detach, applies: draft-ecall-only }
    preamble:
      - cell: { att: $att }
      - { use: attached, with: { combined: true } }
    steps:
      - do: power-off
      - { expect: DETACH REQUEST, with: { detach-type: combined }, checks: $requirement }
      - { silence: $pixit.quiet-time, checks: no-mm-triggers }

  - id: running-t3211-ignored
    purpose: An MM timer that expires during a combined update starts no location update
    covers: 4.1.1.2.1/no-mm-timers
    preamble:
      - { use: combined-update-after-mm-failures, with: { failures: 3 } }
    steps:
      - handlers: [{ expect: ROUTING AREA UPDATE REQUEST }]
        steps:
          - should:
              - silence: { past: $pixit.t3211 }

  - id: location-updating-pending
    purpose: While a combined update into a new location area runs, not even a call brings a location update
    covers: 4.1.1.2.1/lu-pending
    preamble:
      - { use: attached, with: { combined: true } }
      - { use: move, with: { to: $pixit.next-la, combined: true } }
    steps:
      - silence: $pixit.own-start-time
      - { do: dial, with: { number: $pixit.ordinary-number }, optional: true }
      - handlers: [{ expect: CM SERVICE REQUEST }]
        steps:
          - silence: $pixit.quiet-time
          - setup:
              - expect: ROUTING AREA UPDATE REQUEST
                within: $pixit.t3330 + $pixit.response-time

  - id: location-updating-pending-state
    purpose: While a combined update runs, MM is in LOCATION UPDATING PENDING
    covers: [4.1.1.2.1/lu-pending, 4.7.5.2.1/request-sent]
    preamble:
      - { use: update-requested, with: { combined: true } }
    steps:
      - { get: { mm-state: location-updating-pending }, checks: [lu-pending, request-sent] }
      - { get: { gmm-state: routing-area-updating-initiated }, checks: request-sent }

  - id: gprs-forbidden-in-plmn
    purpose: In a PLMN that is forbidden for GPRS, a new location area brings a location update through MM
    covers: 4.1.1.2.1/gprs-forbidden-acts-as-nmo-2
    applies: version >= 13.4.0
    preamble:
      - cell: { rai: $pixit.plmn-b }
      - { use: attach-requested, with: { combined: true } }
      - handlers: [any-location-update]
        steps:
          - { send: ATTACH REJECT, with: { cause: 14 } }
          - use: release-ps
          - silence: $pixit.registration-time
    steps:
      - { use: move-for-location-update, with: { to: $pixit.plmn-b-next-la, fields: { updating-type: normal } } }

  - id: gprs-forbidden-periodic
    purpose: In a PLMN that is forbidden for GPRS, MM makes the periodic update and the IMSI detach
    covers: 4.1.1.2.1/gprs-forbidden-acts-as-nmo-2
    applies: version >= 13.4.0
    preamble:
      - cell: { rai: $pixit.plmn-b, att: true, t3212: $pixit.t3212 }
      - { use: attach-requested, with: { combined: true } }
      - handlers: [any-location-update]
        steps:
          - { use: attach-rejected, with: { cause: 14 } }
          - silence: $pixit.registration-time
      - { use: registers-through-mm, with: { area: $pixit.plmn-b-next-la } }
    steps:
      - { expect: LOCATION UPDATING REQUEST, with: { updating-type: periodic }, within: 2 * $pixit.t3212 }
      - use: accept-location-update
      - use: back-in-idle
      - use: imsi-detach-at-power-off

  - id: combined-attach-on-request
    purpose: An MS that attaches only when told to makes a combined attach, whatever the ATT flag says
    covers: $requirement
    applies: not auto-attach
    table:
      - { id: att-set, att: true, requirement: 4.1.1.2.1/combined-attach }
      - { id: att-clear, att: false, requirement: 4.1.1.2.1/att-flag-attach }
    preamble:
      - cell: { att: $att }
      - { use: about-to-attach, with: { combined: true } }
    steps:
      - { use: expect-attach, with: { combined: true } }
      - { use: accept-attach, with: { combined: true, ptmsi: c0000001 } }
      - silence: $pixit.quiet-time

  - id: combined-detach-at-sim-removal
    purpose: When the SIM is taken out, one combined detach does for both domains
    covers: 4.1.1.2.1/combined-detach
    preamble:
      - cell: { att: true }
      - { use: attached, with: { combined: true } }
    steps:
      - do: remove-sim
      - { expect: DETACH REQUEST, with: { detach-type: combined } }
      - silence: $pixit.quiet-time
