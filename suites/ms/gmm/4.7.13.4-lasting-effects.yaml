# When the cause in the reject of a service request takes effect, and how long that lasts.
version: 1
role: ms
clause: 4.7.13.4
import: [4.7.13.4-protected-rejects.yaml]
applies: [gprs, iu]

cases:
  - id: erases-cs-at-once
    purpose: After cause $cause the MS updates its location elsewhere by IMSI, with no power cycle between
    covers: 4.7.13.4/erases-cs
    applies: [mode-a, regional-roaming]
    table: &erasing
      - { id: cause-11, cause: 11 }
      - { id: cause-12, cause: 12 }
    preamble:
      - use: cs-identities-seen
      - cell: { mode: iu }
      - use: visitor-attached
      - use: next-service-request
    steps:
      - { use: service-rejected, with: { cause: $cause } }
      - { silence: $pixit.own-start-time, of: LOCATION UPDATING REQUEST }
      - handlers: [side-attach, side-complete]
        steps:
          - cell: { rai: $pixit.third-la }
          - { expect: request-with-nothing, within: $pixit.registration-time }

  - id: keeps-tmsi-in-call
    purpose: After cause $cause the MS keeps its TMSI while the call lasts
    covers: 4.7.13.4/erases-cs
    applies: [mode-a, regional-roaming]
    table: *erasing
    preamble:
      - use: cs-identities-seen
      - cell: { mode: iu }
      - use: visitor-attached
      - use: in-call
      - use: next-service-request
    steps:
      - { use: service-rejected, with: { cause: $cause } }
      - { silence: $pixit.quiet-time, of: RR ABORT }
      - { send: MM IDENTITY REQUEST, with: { identity-type: tmsi } }
      - { expect: MM IDENTITY RESPONSE, with: { identity: { tmsi: 00000001 } } }

  - id: keeps-status-in-call
    purpose: After cause $cause the update status is U1 while the call lasts, and U3 when it has ended
    covers: 4.7.13.4/waits-for-call
    applies: [mode-a, regional-roaming]
    table:
      - { id: cause-13, cause: 13 }
      - { id: cause-15, cause: 15 }
    preamble:
      - cell: { mode: iu }
      - use: visitor-attached
      - get: { update-status: U1 }
      - use: in-call
      - use: protected-service-request
    steps:
      - { use: service-rejected, with: { cause: $cause } }
      - use: rr-connection-stays
      - get: { update-status: U1 }
      - use: release-cs
      - { get: { update-status: U3 }, within: $pixit.response-time }

  - id: limited-service
    purpose: After cause $cause neither a packet nor the wish for a context brings a service request in that cell
    covers: 4.7.13.4/limited-service
    applies: regional-roaming
    table:
      - { id: cause-12, cause: 12, group: absent }
      - { id: cause-13, cause: 13, group: absent }
      - { id: cause-15, cause: 15, group: absent }
      - { id: cause-25, cause: 25, group: 7, applies: [csg, version >= 9.13.0] }
    preamble:
      - cell: { mode: iu }
      - { use: attached-in-csg-cell, if: $group }
      - { use: visitor-attached, if: not $group }
      - use: protected-service-request
    steps:
      - { use: service-rejected, with: { cause: $cause } }
      # An MS with limited service may refuse both.
      - { do: send-data, with: { nsapi: $nsapi }, optional: true, overlap: true }
      - { do: activate-pdp, optional: true, overlap: true }
      - use: context-request-stays-back
      - setup:
          - cell: { csg-id: absent, rai: $pixit.next-la }
          - { do: attach, optional: true, overlap: true }
          - use: registers

  - id: protected-forbids-plmn
    purpose: The ban of a protected cause 11 outlasts power-off
    covers: 4.7.13.4/forbids-plmn
    applies: version >= 13.5.0
    preamble: &requested
      - cell: { mode: iu }
      - use: visitor-attached
      - use: protected-service-request
    steps:
      - { use: service-rejected, with: { cause: 11 } }
      - use: switched-off-after-reject
      - use: woken-for-gprs
      - use: stays-away
      - setup: [{ use: registers-for-gprs, with: { area: $pixit.rai } }]

  - id: protected-until-sim-removal
    purpose: The ban that a protected cause $cause puts on GPRS ends when the SIM is taken out
    handlers: [any-location-update]
    table:
      - { id: cause-3, cause: 3, covers: 4.7.13.4/bars-sim }
      - { id: cause-7, cause: 7, covers: 4.7.13.4/bars-gprs }
    preamble: *requested
    steps:
      - setup:
          - { use: service-rejected, with: { cause: $cause } }
          - use: stays-off-gprs
      - use: sim-taken-out-and-put-back
      - use: ask-for-attach
      - use: expect-attach

  - id: cs-barred-until-sim-removal
    purpose: The ban that cause $cause puts on the CS domain ends when the SIM is taken out
    covers: 4.7.13.4/bars-sim
    applies: mode-ab
    table:
      - { id: cause-3, cause: 3 }
      - { id: cause-8, cause: 8, applies: version >= 11.5.0 }
    preamble: *requested
    steps:
      - setup:
          - { use: service-rejected, with: { cause: $cause } }
          - use: stays-away
      - handlers: [side-attach, side-complete, any-detach]
        steps:
          - use: sim-out-and-in
          - use: expect-location-update

  - id: protected-aborts-call
    purpose: At a protected cause $cause the MS gives up its RR connection
    covers: 4.7.13.4/aborts-call
    applies: [mode-a, version >= 5.16.0]
    table:
      - { id: cause-3, cause: 3 }
      - { id: cause-6, cause: 6 }
      - { id: cause-8, cause: 8, applies: version >= 11.5.0 }
    preamble:
      - cell: { mode: iu }
      - use: visitor-attached
      - use: in-call
      - use: protected-service-request
    steps:
      - { use: service-rejected, with: { cause: $cause } }
      - expect: RR ABORT

  - id: protected-spares-emergency-call
    purpose: At a protected cause $cause the MS keeps the RR connection of an emergency call
    covers: 4.7.13.4/aborts-call
    applies: [mode-a, version >= 5.16.0]
    table:
      - { id: cause-3, cause: 3 }
      - { id: cause-6, cause: 6 }
      - { id: cause-8, cause: 8, applies: version >= 11.5.0 }
    preamble:
      - cell: { mode: iu }
      - use: visitor-attached
      - use: emergency-call-up
      - use: protected-service-request
    steps:
      - { use: service-rejected, with: { cause: $cause } }
      - use: rr-connection-stays

  - id: t3212-runs
    purpose: After a protected cause 7 the MS makes periodic location updates, though the network is in mode I
    covers: 4.7.13.4/mm-takes-over
    applies: [mode-ab, version >= 8.20.0]
    preamble:
      - cell: { mode: iu, t3212: $pixit.t3212 }
      - { use: visitor-attached, with: { combined: true } }
      - use: protected-service-request
    steps:
      - { use: service-rejected, with: { cause: 7 } }
      # The first may come at once.
      - repeat: 2
        steps:
          - { expect: LOCATION UPDATING REQUEST, within: 2 * $pixit.t3212 }
          - use: accept-location-update

  - id: implicitly-detached-in-mode-one
    purpose: After cause 10 in network operation mode I the MS makes a combined attach by itself
    covers: 4.7.13.4/implicitly-detached
    applies: mode-ab
    handlers: [any-location-update]
    preamble:
      - cell: { mode: iu }
      - { use: attached, with: { combined: true } }
      - use: next-service-request
    steps:
      - { use: service-rejected, with: { cause: 10 } }
      - { use: expect-attach, with: { combined: true } }

  - id: protected-abnormal
    purpose: A protected cause $cause $how ends the procedure at once, and holds no other back
    covers: 4.7.13.4/other-causes
    applies: version >= 10.16.0
    table:
      - { id: cause-22-with-zero, cause: 22, t3346: 0s, how: with a T3346 of zero }
      - { id: cause-22-deactivated, cause: 22, t3346: deactivated, how: with a deactivated T3346 }
      - { id: cause-25, cause: 25, t3346: absent, how: outside a CSG cell }
    preamble:
      - use: attached-and-idle-in-iu
      - use: protected-service-request
    steps:
      - { send: SERVICE REJECT, with: { cause: $cause, t3346: $t3346 } }
      - { do: send-data, with: { nsapi: $nsapi }, overlap: true }
      # After cause 25 the MS waits for the release, which would also end a procedure that it had not given up.
      - alt:
          - expect: data-service-request
          - expect: PS ABORT
            then: [{ do: send-data, with: { nsapi: $nsapi }, overlap: true }, { expect: data-service-request }]
        within: $pixit.t3317 - 2s

  - id: cause-25-unprotected-in-csg-cell
    purpose: Cause 25 with no integrity protection is discarded in a CSG cell too
    covers: 4.7.13.4/unprotected-25-discarded
    applies: [csg, version >= 9.13.0]
    preamble:
      - use: attached-in-csg-cell
      - use: next-service-request
      - send: RRC UNPROTECTED
    steps:
      - { send: SERVICE REJECT, with: { cause: 25 } }
      - use: context-request-stays-back
      - send: RRC SECURITY MODE
      - handlers: [no-service-request]
        steps:
          - expect: ACTIVATE PDP CONTEXT REQUEST

  - id: no-pdp-context-of-two
    purpose: Cause 40 to a request for data ends both contexts, and leaves the MS with normal service
    covers: 4.7.13.4/no-pdp-context
    applies: several-pdp
    preamble:
      - use: connected-with-two-contexts
      - use: goes-idle
      - { use: move, with: { to: $pixit.next-ra, fields: { pdp-context-status: { superset: [$nsapi, $other-nsapi] } } } }
      - use: accept-update
      - use: data-service-requested
    steps:
      - { use: service-rejected, with: { cause: 40 } }
      # The MS may ask for its contexts again, and is refused.
      - silence: $pixit.quiet-time
      - use: next-service-request
      - send: SERVICE ACCEPT
      - silence: $pixit.quiet-time
      - use: move
        with: { to: $pixit.third-ra, fields: { old-rai: $pixit.next-ra, pdp-context-status: { optional: { set: [] } } } }
