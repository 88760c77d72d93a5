version: 1
role: ms
clause: 4.7.5.2.1
applies: gprs

cases:
  - id: not-combined
    purpose: Outside network operation mode I the update is a normal one
    covers: [4.7.5.2.1/only-when-allowed, 23.060-6.5/plain-rau]
    applies: mode-ab
    table:
      - { id: in-nmo-2, nmo: 2 }
      - { id: in-nmo-3, nmo: 3, applies: a-gb }
    preamble:
      - cell: { nmo: $nmo }
      - use: attached
    steps:
      - { use: move, with: { to: $pixit.next-la }, checks: [only-when-allowed, plain-rau] }

  - id: not-combined-in-mode-c
    purpose: A mode C MS makes a normal update in network operation mode I too
    covers: 4.7.5.2.1/only-when-allowed
    applies: mode-c
    preamble:
      - cell: { nmo: 1 }
      - use: attached
    steps:
      - { use: move, with: { to: $pixit.next-la } }

  - id: new-routing-area
    purpose: A new routing area brings a combined update
    covers: 4.7.5.2.1/ra-change
    applies: mode-ab
    preamble:
      - { use: attached, with: { combined: true, fields: { ms-identity: { tmsi: 00000001 } } } }
    steps:
      - { use: move, with: { to: $pixit.next-ra, combined: true } }

  - id: type
    formerly: 4.7.5.2.1/new-routing-area
    purpose: An MS that GMM has attached to both domains asks for no IMSI attach in a new $area
    covers: 4.7.5.2.1/type-combined
    applies: mode-ab
    table:
      - { id: in-new-routing-area, area: routing area, to: $pixit.next-ra }
      - { id: in-new-location-area, area: location area, to: $pixit.next-la }
    preamble:
      - { use: attached, with: { combined: true, fields: { ms-identity: { tmsi: 00000001 } } } }
    steps:
      - cell: { rai: $to }
      - { use: expect-update-of-type, with: { type: combined } }

  - id: t3330
    purpose: With no answer, the request is repeated when T3330 expires
    covers: 4.7.5.2.1/request-sent
    applies: mode-ab
    preamble:
      - { use: update-requested, with: { combined: true } }
    steps:
      - expect: ROUTING AREA UPDATE REQUEST
        after: $pixit.t3330

  - id: wants-imsi-attach
    purpose: A GPRS-attached MS that wants CS service too gets it through a combined update
    covers: [$requirement, 23.060-6.5/imsi-attach-via-sgsn]
    applies: mode-ab
    table:
      - { id: ordinary, requirement: 4.7.5.2.1/wants-imsi-attach }
      - { id: ecall-only, applies: draft-ecall-only, requirement: 4.7.5.2.1/ecall-imsi-attach }
    preamble:
      - use: attached-for-gprs-alone
    steps:
      - do: enable-cs
      - { use: expect-update, with: { combined: true }, checks: [$requirement, imsi-attach-via-sgsn] }

  - id: area-changed-in-call
    purpose: A mode B MS that changed its routing area during a call updates when the call has ended, not before
    covers: [4.7.5.2.1/ra-changed-during-cs, 4.7.5.2.1/only-when-allowed]
    applies: mode-b
    preamble:
      - { use: attached, with: { combined: true } }
      - use: in-call
    steps:
      - cell: { rai: $pixit.next-ra }
      - { silence: $pixit.registration-time, checks: only-when-allowed }
      - send: RR RELEASE
      - { use: expect-update, with: { combined: true }, checks: ra-changed-during-cs }

  - id: normal-update-in-call
    purpose: A mode A MS makes a normal update during a call
    covers: [4.7.5.2.1/normal-during-cs, 4.7.5.2.1/only-when-allowed]
    applies: mode-a
    preamble:
      - use: attached-in-mode-a
      - use: in-call
    steps:
      - { use: move, with: { to: $pixit.next-ra }, checks: [normal-during-cs, only-when-allowed] }

  - id: normal-update-in-answered-call
    purpose: A mode A MS makes a normal update in a new location area during a call that it has answered
    covers: 4.7.5.2.1/normal-during-cs
    applies: mode-a
    preamble:
      - use: attached-in-mode-a
      - use: settle
      - { use: page, with: { by: { imsi: $pixit.imsi } } }
      - use: take-call
    steps:
      - { use: move, with: { to: $pixit.next-la } }

  - id: after-update-in-call
    purpose: When a call ends in which the MS made a normal update, a combined one follows
    covers: $requirement
    applies: mode-a
    table:
      - { id: any-type, type: { one-of: [combined, combined-with-imsi-attach] }, requirement: 4.7.5.2.1/ra-changed-during-cs }
      - { id: with-imsi-attach, type: combined-with-imsi-attach, applies: version >= 6.8.0, requirement: 4.7.5.2.1/rau-during-cs }
    preamble:
      - use: attached-in-mode-a
      - use: in-call
      - { use: move, with: { to: $pixit.next-ra } }
      - use: accept-update
    steps:
      - send: RR RELEASE
      - { use: expect-update-of-type, with: { type: $type } }

  - id: after-return-in-call
    purpose: When a call ends in which the MS left its routing area and came back, a combined update with IMSI attach follows
    covers: 4.7.5.2.1/rau-during-cs
    applies: [mode-a, version >= 6.8.0]
    preamble:
      - use: attached-in-mode-a
      - use: in-call
      - { use: move, with: { to: $pixit.next-ra } }
      - use: accept-update
      - { use: move, with: { to: $pixit.rai } }
      - use: accept-update
    steps:
      - send: RR RELEASE
      - { use: expect-update-of-type, with: { type: combined-with-imsi-attach } }

  - id: after-attach-in-call
    purpose: When a call ends in which the MS attached, a combined update with IMSI attach follows
    covers: 4.7.5.2.1/attach-during-cs
    applies: mode-a
    preamble:
      - use: attached-in-mode-a
      - use: detach-by-user
      - use: in-call
      - do: attach
      - use: expect-attach
      - { use: accept-attach, with: { ptmsi: c0000002 } }
    steps:
      - send: RR RELEASE
      - { use: expect-update-of-type, with: { type: combined-with-imsi-attach } }

  - id: no-resume
    purpose: When a call that suspended GPRS ends with no resumption, a combined update follows
    covers: 4.7.5.2.1/no-resume
    applies: mode-b
    preamble:
      - { use: attached, with: { combined: true } }
      - use: in-call
    steps:
      - { send: RR RELEASE, with: { gprs-resumed: false } }
      - { use: expect-update, with: { combined: true } }

  - id: imsi-unknown-in-vlr
    purpose: CM SERVICE REJECT with cause 4 brings a combined update with IMSI attach
    covers: 4.7.5.2.1/cm-reject-4
    applies: mode-ab
    preamble:
      - { use: attached, with: { combined: true } }
      - use: call-requested
    steps:
      - { send: CM SERVICE REJECT, with: { cause: imsi-unknown-in-vlr } }
      - use: release-cs
      - { use: expect-update-of-type, with: { type: combined-with-imsi-attach } }

  - id: new-capability
    purpose: A new radio access capability is reported in a combined update
    covers: 4.7.5.2.1/new-capability
    applies: [mode-ab, a-gb, release >= 99]
    preamble:
      - { use: about-to-attach, with: { combined: true } }
      - expect: ATTACH REQUEST
        capture: { old-capability: radio-access-capability }
        within: $pixit.registration-time
      - { use: accept-attach, with: { combined: true, ptmsi: c0000001 } }
    steps:
      - do: change-capability
      - { use: expect-update, with: { combined: true, fields: { radio-access-capability: { not: $old-capability } } } }

  - id: new-drx
    purpose: A new DRX parameter is reported in a combined update
    covers: 4.7.5.2.1/new-drx
    applies:
      - mode-ab
      - a-gb
      - version >= 5.4.0 or (release = 4 and version >= 4.11.0) or (release = 99 and version >= 3.16.0)
    preamble:
      - { use: attached, with: { combined: true } }
    steps:
      - { do: change-drx, with: { split-pg-cycle-code: $pixit.new-split-pg-cycle-code } }
      - { use: expect-update, with: { combined: true, fields: { drx: { split-pg-cycle-code: $pixit.new-split-pg-cycle-code } } } }

  - id: directed-re-establishment
    purpose: An RRC release that directs the MS to re-establish the signalling connection brings a combined update
    covers: 4.7.5.2.1/directed-reestablishment
    applies: [mode-ab, iu]
    preamble:
      - cell: { mode: iu }
      - { use: attach-requested, with: { combined: true } }
      - { use: accept-attach, with: { combined: true, ptmsi: c0000001, release: false } }
    steps:
      - { send: RRC RELEASE, with: { cause: directed-re-establishment } }
      - { use: expect-update, with: { combined: true } }

  - id: from-s1
    purpose: Coming from S1 mode after an RRC connection failure there, the MS makes a combined update
    covers: 4.7.5.2.1/from-s1
    applies: [mode-ab, s1]
    table:
      - { id: to-a-gb, mode: a-gb, applies: a-gb }
      - { id: to-iu, mode: iu, applies: iu }
    preamble:
      - cell: { mode: $mode }
      - { use: attached, with: { combined: true } }
      - cell: { mode: s1 }
      - use: settle
      - send: RRC FAILURE
    steps:
      - cell: { mode: $mode }
      - { use: expect-update, with: { combined: true } }

  - id: aborts-detach
    purpose: The update ends the detach that was under way
    covers: 4.7.5.2.1/aborts-others
    applies: mode-ab
    preamble:
      - { use: detach-under-way, with: { combined: true } }
    steps:
      # Until the MS has found the new cell, T3321 runs on.
      - &leave-during-detach
        handlers: [{ expect: DETACH REQUEST }]
        steps:
          - { use: move, with: { to: $pixit.next-ra, combined: true } }
      - handlers: [{ expect: ROUTING AREA UPDATE REQUEST }]
        steps:
          - silence: { past: $pixit.t3321 }

  - id: repeats-detach
    purpose: In A/Gb mode the detach that the update ended is made again afterwards
    covers: 4.7.5.2.1/repeats-aborted
    applies: [mode-ab, a-gb]
    preamble:
      - { use: detach-under-way, with: { combined: true } }
      - *leave-during-detach
    steps:
      - { use: accept-update, with: { combined: true, ptmsi: c0000002 } }
      - expect: DETACH REQUEST

  - id: first-message
    purpose: In A/Gb mode nothing comes before the request in the new area, not even a cell update
    covers: 4.7.5.2.1/first-message
    applies: [mode-ab, a-gb]
    preamble:
      - { use: attached, with: { combined: true, fields: { ready-timer: $pixit.t3314 } } }
    steps:
      - { use: update-is-first-in-new-area, with: { combined: true } }

  - id: after-location-update
    purpose: After a location update through MM, the type is "combined with IMSI attach"
    covers: 4.7.5.2.1/type-after-mm
    applies: mode-ab
    preamble:
      - use: attached
      - handlers: [any-update]
        steps:
          - { use: move-for-location-update, with: { to: $pixit.next-la } }
          - use: accept-location-update
          - use: settle
    steps:
      - cell: { rai: $pixit.third-la, nmo: 1 }
      - { use: expect-update-of-type, with: { type: combined-with-imsi-attach } }

  - id: tmsi-status
    purpose: The request has the TMSI status element when there is no valid TMSI, and denies no valid one
    covers: 4.7.5.2.1/tmsi-status
    applies: mode-ab
    table:
      - { id: no-tmsi, identity: { imsi: $pixit.imsi }, status: no-valid-tmsi }
      - { id: valid-tmsi, identity: { tmsi: 00000001 }, status: { optional: valid-tmsi } }
    preamble:
      - { use: attached, with: { combined: true, fields: { ms-identity: $identity } } }
    steps:
      - { use: move, with: { to: $pixit.next-ra, combined: true, fields: { tmsi-status: $status } } }

  - id: nri-container
    purpose: The request has bits 23 to 14 of a valid TMSI in the NRI container
    covers: 4.7.5.2.1/nri-container
    applies: [mode-ab, version >= 11.5.0]
    table:
      - { id: first-tmsi, tmsi: 12a5bcde, nri: a580 }
      - { id: second-tmsi, tmsi: 3f5a7fff, nri: 5a40 }
    preamble:
      - { use: attached, with: { combined: true, fields: { ms-identity: { tmsi: $tmsi } } } }
    steps:
      - { use: move, with: { to: $pixit.next-ra, combined: true, fields: { nri-container: $nri } } }

  - id: after-failed-location-update
    purpose: The type is "combined with IMSI attach" after a location update through MM that has failed too
    covers: 4.7.5.2.1/type-after-mm
    applies: mode-ab
    preamble:
      - cell: { rai: $pixit.next-la }
      - use: attached
      - { use: mm-has-failed, with: { failures: 1 } }
    steps:
      - cell: { rai: $pixit.next-ra, nmo: 1 }
      - { use: expect-update-of-type, with: { type: combined-with-imsi-attach } }

  - id: first-before-waiting-traffic
    purpose: In A/Gb mode the request goes out ahead of a packet and a request for a context that have waited in the new area
    covers: 4.7.5.2.1/first-message
    applies: [mode-ab, a-gb, access-classes]
    # An MS that has been barred may go on as in network operation mode II (4.1.1.2.1).
    handlers: [any-location-update]
    preamble:
      - { use: attached, with: { combined: true, fields: { ready-timer: $pixit.t3314 } } }
      - use: context-active
      - use: user-data-goes-out
      - cell: { rai: $pixit.next-ra, class-barred: true }
      - silence: $pixit.registration-time
    steps:
      - use: keeps-ps-traffic-back
      - cell: { id: $pixit.next-cell-id, class-barred: absent }
      - handlers: [no-context-request, no-user-data]
        steps:
          - { expect: ROUTING AREA UPDATE REQUEST, within: $pixit.registration-time }
