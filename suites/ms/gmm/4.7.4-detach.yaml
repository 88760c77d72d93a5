# When an MS detaches, with which type, and what a detach ends.
version: 1
role: ms
clause: 4.7.4
applies: gprs

cases:
  - id: gprs-detach-nmo-2
    purpose: The user can detach for GPRS alone, and the GMM context is then gone
    covers: &gprs-detach-covers [4.7.4/gprs-only, 4.7.4/context-released]
    preamble:
      - use: attached
    steps: &gprs-detach
      - do: detach
      - { expect: DETACH REQUEST, with: { detach-type: gprs, power-off: false }, checks: gprs-only }
      - send: DETACH ACCEPT
      - use: release-ps
      - { use: is-detached, checks: context-released }

  - id: gprs-detach
    purpose: The user can detach for GPRS alone in network operation mode $nmo too
    covers: *gprs-detach-covers
    table:
      - { id: nmo-1, nmo: 1, combined: true, applies: mode-ab }
      - { id: nmo-1-mode-c, nmo: 1, combined: false, applies: mode-c }
      - { id: nmo-3, nmo: 3, combined: false, applies: a-gb }
    preamble:
      - cell: { nmo: $nmo }
      - { use: attached, with: { combined: $combined } }
    steps: *gprs-detach

  - id: combined-detach
    purpose: In network operation mode I one detach does for both domains, and the GMM context is then gone
    covers: [4.7.4/$rule, 4.7.4/context-released]
    applies: mode-ab
    table:
      - { id: ordinary, rule: combined }
      - { id: ecall-only, rule: ecall, applies: draft-ecall-only }
    preamble: &attached-to-both
      - cell: { att: true }
      - { use: attached, with: { combined: true } }
    steps:
      - do: detach-all
      - { expect: DETACH REQUEST, with: { detach-type: combined }, checks: $rule }
      - { send: DETACH ACCEPT, checks: $rule }
      - use: release-ps
      - cell: { rai: $pixit.next-la }
      - { silence: $pixit.registration-time, checks: context-released }
      - use: power-cycle
      - { use: expect-attach, with: { combined: true }, checks: context-released }

  - id: imsi-detach
    purpose: In network operation mode I the CS domain alone is detached through GMM, and the next update is for GPRS alone
    covers: 4.7.4/$rule
    applies: mode-ab
    table:
      - { id: ordinary, rule: imsi-only }
      - { id: ecall-only, rule: ecall, applies: draft-ecall-only }
    preamble: *attached-to-both
    steps:
      - do: disable-cs
      - { expect: DETACH REQUEST, with: { detach-type: imsi, power-off: false } }
      - send: DETACH ACCEPT
      - use: release-ps
      - { use: move, with: { to: $pixit.next-ra } }

  - id: gprs-detach-keeps-cs
    purpose: In network operation mode I, a detach for GPRS alone leaves the MS able to call
    covers: 4.7.4/gprs-only
    applies: mode-ab
    handlers: [any-location-update]
    preamble:
      - { use: attached, with: { combined: true } }
      - use: detach-by-user
    steps:
      - silence: $pixit.own-start-time
      - use: cs-connection-ends
      - use: call-requested

  - id: imsi-detach-ends-paging
    purpose: After the detach for the CS domain alone, the MS does not answer paging for it
    covers: 4.7.4/imsi-only
    applies: mode-ab
    preamble:
      - { use: attached, with: { combined: true } }
      - { use: answers-paging, with: { by: { imsi: $pixit.imsi } } }
      - do: disable-cs
      - { expect: DETACH REQUEST, with: { detach-type: imsi } }
    steps:
      - send: DETACH ACCEPT
      - { use: ignores-paging, with: { by: { imsi: $pixit.imsi } } }
      - use: still-alive

  - id: detach-at-power-off
    purpose: Power-off brings a detach that says so
    covers: 4.7.4/switch-off
    preamble:
      - use: attached
    steps:
      - do: power-off
      - { expect: DETACH REQUEST, with: { detach-type: gprs, power-off: true } }

  - id: detach-at-sim-removal
    purpose: Removing the SIM brings a detach
    covers: 4.7.4/sim-removed
    preamble:
      - use: attached
    steps:
      - do: remove-sim
      - { expect: DETACH REQUEST, with: { detach-type: gprs } }

  - id: sim-removal-is-switch-off
    purpose: The detach at SIM removal says that the MS is switched off
    covers: 4.7.4/sim-removal-is-switch-off
    applies: version >= 14.2.0
    preamble:
      - use: attached
    steps:
      - do: remove-sim
      - { expect: DETACH REQUEST, with: { power-off: true } }

  - id: detach-when-gprs-is-disabled
    purpose: Disabling GPRS brings a detach
    covers: 4.7.4/capability-disabled
    preamble:
      - use: attached
    steps:
      - do: disable-gprs
      - { expect: DETACH REQUEST, with: { detach-type: gprs } }

  - id: detach-when-cs-is-disabled
    formerly: 4.7.4/imsi-detach-ordinary
    purpose: In network operation mode I, disabling the CS domain brings a detach
    covers: 4.7.4/capability-disabled
    applies: mode-ab
    preamble: *attached-to-both
    steps:
      - do: disable-cs
      - { expect: DETACH REQUEST, with: { detach-type: { one-of: [imsi, combined] } } }

  - id: detach-when-gprs-is-disabled-nmo-1
    purpose: In network operation mode I too, disabling GPRS brings a detach
    covers: 4.7.4/capability-disabled
    applies: mode-ab
    preamble: *attached-to-both
    steps:
      - do: disable-gprs
      - { expect: DETACH REQUEST, with: { detach-type: { one-of: [gprs, combined] } } }

  - id: contexts-end-locally
    purpose: A detach ends the PDP contexts with no SM signalling
    covers: 4.7.4/contexts-local
    table:
      - { id: a-gb, iu: false, applies: a-gb }
      - { id: iu, iu: true, applies: iu }
    preamble:
      - { cell: { mode: iu }, if: $iu }
      - { use: attached, with: { fields: { t3302: $pixit.t3302 } } }
      - use: context-active
      - use: context-is-there
    steps:
      # The network detaches, because a user's detach may rightly be preceded by a deactivation.
      - { send: DETACH REQUEST, with: { detach-type: no-re-attach } }
      - expect: DETACH ACCEPT
      # The connection stays, for a release would abort an attach that the MS has started at once.
      - setup: [{ use: attaches-by-t3302 }]
      - { use: accept-attach, with: { ptmsi: c0000002, release: false } }
      - silence: $pixit.own-start-time
      - use: context-is-gone

  - id: contexts-end-at-re-attach
    purpose: A detach that demands a new attach ends the PDP contexts too
    covers: 4.7.4/contexts-local
    preamble:
      - use: attached
      - use: context-active
      - use: context-is-there
    steps:
      - setup: [{ use: ask-for-new-attach }, { use: expect-attach }]
      - { use: accept-attach, with: { ptmsi: c0000002, release: false } }
      # The MS should ask for its context again, and is refused. In Iu mode T3340 would end a connection left idle for long.
      - { silence: $pixit.registration-time, if: $cell.mode != iu }
      - { silence: $pixit.own-start-time, if: $cell.mode = iu }
      - use: context-is-gone

  - id: contexts-end-at-own-detach
    purpose: After the user's detach and a new attach, the old PDP context is gone
    covers: 4.7.4/contexts-local
    handlers:
      - expect: DEACTIVATE PDP CONTEXT REQUEST
        capture: { ended-ti: ti }
        then:
          - { send: DEACTIVATE PDP CONTEXT ACCEPT, with: { ti-flag: true, ti: $ended-ti } }
    preamble:
      - use: attached
      - use: context-active
      - use: context-is-there
      - use: detach-by-user
      - do: attach
      - use: expect-attach
      - { use: accept-attach, with: { ptmsi: c0000002, release: false } }
      - use: settle
    steps:
      - use: context-is-gone

  - id: detach-in-call
    purpose: During a call, giving up both services brings no combined detach
    covers: 4.7.4/not-combined-in-call
    applies: [mode-a, version >= 6.8.0]
    preamble:
      - use: attached-in-mode-a
      - use: in-call
    steps:
      - do: detach-all
      - alt:
          - expect: DETACH REQUEST
            with: { detach-type: gprs }
          # An MS may end the call first, and that waits for a release which does not come.
          - timeout: $pixit.quiet-time
            then:
              - use: still-alive

  - id: tin-stored
    purpose: The TIN of the last attach outlasts the detach and power-off
    covers: 4.7.4/tin-stored
    applies: s1
    preamble:
      - preset: { tin: guti }
      - use: attached
      - get: { tin: p-tmsi }
    steps:
      - use: power-cycle
      - { expect: ATTACH REQUEST, within: $pixit.registration-time }
      - get: { tin: p-tmsi }
