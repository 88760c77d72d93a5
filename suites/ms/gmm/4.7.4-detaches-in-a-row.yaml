# The kinds of detach, in cases that are quick on a real clock.
version: 1
role: ms
clause: 4.7.4
applies: [gprs, release >= 99]

cases:
  - id: detaches-in-a-row
    purpose: The user's detach and that at power-off each have their type and the identities, and the first ends the GMM context
    covers:
      - 4.7.1.3/deleted-at-own-detach
      - 4.7.4/gprs-only
      - 4.7.4/context-released
      - 4.7.4/switch-off
      - 4.7.4.1.1/ptmsi-included
      - 4.7.4.1.1/signature-included
    preamble:
      - use: attach-requested
      - use: accept-attach-in-full
    steps:
      - do: detach
      - expect: DETACH REQUEST
        with: { detach-type: gprs, power-off: false }
        capture: { given-ptmsi: ptmsi, given-signature: ptmsi-signature }
        checks: gprs-only
      - { fail: the request does not have the P-TMSI, if: not $given-ptmsi or $given-ptmsi != c0000001, checks: ptmsi-included }
      - { fail: the request does not have the signature, if: not $given-signature or $given-signature != 1a2b3c, checks: signature-included }
      - send: DETACH ACCEPT
      - use: release-ps
      - { silence: $pixit.own-start-time, checks: context-released }
      - do: attach
      - use: expect-attach
        with: { fields: { identity: { ptmsi: c0000001 }, old-rai: $pixit.rai, old-ptmsi-signature: absent, cksn: 1 } }
        checks: [context-released, deleted-at-own-detach]

      - { use: accept-attach, with: { ptmsi: fedcba98, signature: f0e1d2 } }
      - do: power-off
      - expect: DETACH REQUEST
        with: { detach-type: gprs, power-off: true }
        capture: { given-ptmsi: ptmsi, given-signature: ptmsi-signature }
        checks: switch-off
      - { fail: the request does not have the P-TMSI, if: not $given-ptmsi or $given-ptmsi != fedcba98, checks: ptmsi-included }
      - { fail: the request does not have the signature, if: not $given-signature or $given-signature != f0e1d2, checks: signature-included }

  - id: combined-detaches-in-a-row
    purpose: In network operation mode I the MS detaches from GPRS, from the CS domain and from both, each with its own type
    covers:
      - 4.7.4/gprs-only
      - 4.7.4/imsi-only
      - 4.7.4/combined
      - 4.7.4.1.1/identities-in-combined-detach
      - 4.7.5.2.1/wants-imsi-attach
    applies: mode-ab
    handlers: [any-location-update]
    preamble:
      - cell: { att: true }
      - { use: attached, with: { combined: true, fields: { ms-identity: { tmsi: 0a000001 } } } }
    steps:
      - do: detach
      - { expect: DETACH REQUEST, with: { detach-type: gprs, power-off: false }, checks: gprs-only }
      - send: DETACH ACCEPT
      - use: release-ps
      - do: attach
      - { use: expect-attach, with: { combined: true, fields: { tmsi-status: { optional: valid-tmsi } } }, checks: gprs-only }
      - setup: [{ use: accept-attach, with: { combined: true, ptmsi: c0000002 } }]

      - do: disable-cs
      - { expect: DETACH REQUEST, with: { detach-type: imsi, power-off: false }, checks: imsi-only }
      - send: DETACH ACCEPT
      - use: release-ps
      - use: settle
      - do: enable-cs
      - { use: expect-update-of-type, with: { type: combined-with-imsi-attach }, checks: [imsi-only, wants-imsi-attach] }
      # A new routing area starts the update again, and the MS still wants the CS domain.
      - if: can cell
        then:
          - cell: { rai: $pixit.next-ra }
          - { use: expect-update-of-type, with: { type: combined-with-imsi-attach } }
        checks: wants-imsi-attach
      - { use: accept-update, with: { combined: true, ptmsi: c0000004, signature: 1a2b3c } }

      - do: detach-all
      - expect: DETACH REQUEST
        with: { detach-type: combined, power-off: false, ptmsi: c0000004, ptmsi-signature: 1a2b3c }
        checks: [combined, identities-in-combined-detach]

  - id: contexts-end-in-a-row
    purpose: After the user's detach, and after one by the network, the PDP context is gone, but not after one for the CS domain
    covers: [4.7.4/contexts-local, 4.7.4.2.2/imsi-detach-keeps-contexts]
    applies: a-gb
    handlers:
      - expect: DEACTIVATE PDP CONTEXT REQUEST
        capture: { ended-ti: ti }
        then:
          - { send: DEACTIVATE PDP CONTEXT ACCEPT, with: { ti-flag: true, ti: $ended-ti } }
    preamble:
      - use: attach-requested
      - { use: accept-attach, with: { ptmsi: c0000001 } }
      - use: context-active
      - use: context-is-there
    steps:
      - setup:
          - { send: DETACH REQUEST, with: { detach-type: imsi } }
          - expect: DETACH ACCEPT
          - use: lets-mm-finish
      - { use: context-is-there, checks: imsi-detach-keeps-contexts }
      - setup:
          - use: detach-by-user
          - do: attach
          - use: expect-attach
          - { use: accept-attach, with: { ptmsi: c0000002 } }
          - use: settle
      - { use: context-is-gone, checks: contexts-local }
      - setup:
          - use: context-active
          - use: context-is-there
          - use: ask-for-new-attach
          - use: expect-attach
          - { use: accept-attach, with: { ptmsi: c0000003 } }
          # The MS should ask for its context again, and is refused.
          - use: settle
      - { use: context-is-gone, checks: contexts-local }

  - id: other-domain-stays-in-a-row
    purpose: In network operation mode I a GPRS detach by the network leaves the TMSI, and an IMSI detach by either side the PDP context
    covers: [4.7.4/re-attach, 4.7.4/imsi-only, 4.7.4.2.2/imsi-detach, 4.7.4.2.2/imsi-detach-keeps-contexts]
    applies: [mode-ab, a-gb]
    handlers: [any-location-update]
    preamble:
      - cell: { att: true }
      - { use: attach-requested, with: { combined: true } }
      - { use: accept-attach-in-full, with: { combined: true } }
    steps:
      - { use: ask-for-new-attach, checks: re-attach }
      - { use: expect-attach, with: { combined: true, fields: { tmsi-status: { optional: valid-tmsi } } }, checks: re-attach }
      - setup:
          - { use: accept-attach, with: { combined: true, ptmsi: c0000002 } }
          - use: context-active
          - use: context-is-there

      - do: disable-cs
      - { expect: DETACH REQUEST, with: { detach-type: imsi, power-off: false }, checks: imsi-only }
      - send: DETACH ACCEPT
      - { use: context-is-there, checks: imsi-only }
      - setup:
          - do: enable-cs
          - { use: expect-update, with: { combined: true } }
          - { use: accept-update, with: { combined: true, ptmsi: c0000003 } }

      - handlers: [{ expect: DETACH ACCEPT }]
        steps:
          - { send: DETACH REQUEST, with: { detach-type: imsi } }
          - { use: expect-update-of-type, with: { type: combined-with-imsi-attach }, checks: imsi-detach }
      - { use: accept-update, with: { combined: true, ptmsi: c0000004 } }
      - { use: context-is-there, checks: imsi-detach-keeps-contexts }

  - id: both-detaches-at-sim-removal
    purpose: Outside network operation mode I, SIM removal brings a GPRS detach and, with the ATT flag set, an IMSI detach
    covers: [4.7.4/sim-removed, 4.3.4/when-required]
    applies: mode-ab
    preamble:
      - cell: { att: true }
      - use: attached
    steps:
      - do: remove-sim
      - any-order:
          - expect: DETACH REQUEST
            capture: { is-switch-off: power-off }
            then: [{ send: DETACH ACCEPT, overlap: true, if: not $is-switch-off }]
          - expect: IMSI DETACH INDICATION
            then: [{ send: RR RELEASE, optional: true, overlap: true }]
        within: $pixit.registration-time
        checks: [sim-removed, when-required]

  - id: imsi-detach-then-power-off
    purpose: In network operation mode I the MS undoes an IMSI detach by the network, and at power-off detaches from both domains
    covers: [4.7.4.2.2/imsi-detach, 4.7.4/switch-off, 4.7.4/combined]
    applies: mode-ab
    preamble:
      - cell: { att: true }
      - { use: attach-requested, with: { combined: true } }
      - { use: accept-attach, with: { combined: true, ptmsi: c0000001 } }
    steps:
      - handlers: [{ expect: DETACH ACCEPT }]
        steps:
          - { send: DETACH REQUEST, with: { detach-type: imsi } }
          - { use: expect-update-of-type, with: { type: combined-with-imsi-attach }, checks: imsi-detach }
      - { use: accept-update, with: { combined: true, ptmsi: c0000002 } }
      - do: power-off
      - { expect: DETACH REQUEST, with: { detach-type: combined, power-off: true }, checks: [switch-off, combined] }
