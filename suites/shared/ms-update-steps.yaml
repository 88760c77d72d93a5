# Steps for routing area updating, its timers, and the CS side of an update in network operation mode I.
version: 1
role: ms

reusable:
  expect-update-of-type:
    about: Waits for a ROUTING AREA UPDATE REQUEST of just this type.
    params: { type: required, fields: {} }
    steps:
      - expect: ROUTING AREA UPDATE REQUEST
        with: [{ update-type: $type }, $fields]
        within: $pixit.registration-time

  update-accepted-with-timers:
    about: Accepts an update with a new P-TMSI and these timers. The mark `idle` is where the READY timer starts, or in Iu mode T3312.
    params: { t3312: $pixit.t3312, ready: absent, fields: {} }
    steps:
      - send: ROUTING AREA UPDATE ACCEPT
        with: [{ allocated-ptmsi: c0000002, t3312: $t3312, ready-timer: $ready }, $fields]
      - start: idle
      - { expect: ROUTING AREA UPDATE COMPLETE, optional: true, then: [{ start: idle }] }
      - { if: $cell.mode = iu, then: [{ use: goes-idle }, { start: idle }] }

  combined-update-after-showing-tmsi:
    about: An MS has shown its TMSI, 00000001, by a location update in a mode II cell, and has then asked for a combined update.
    params: { old-lai: any }
    steps:
      - { use: attached, with: { combined: true, fields: { ms-identity: { tmsi: 00000001 } } } }
      - handlers: [any-update, any-update-complete]
        steps:
          - cell: { rai: $pixit.next-la, nmo: 2 }
          - expect: LOCATION UPDATING REQUEST
            with: { identity: { tmsi: 00000001 }, old-lai: $old-lai }
            within: $pixit.registration-time
          - use: accept-location-update
          - use: settle
      - cell: { rai: $pixit.next-ra, nmo: 1 }
      - { use: expect-update, with: { combined: true } }

  still-attaches:
    about: Shows that a detached MS was silent by choice.
    steps:
      - setup:
          - do: attach
          - { expect: ATTACH REQUEST, within: $pixit.registration-time }

  fourth-location-failure-ends-retries:
    about: Shows that the MS counts its attempts at location updating, for a fourth reject brings no attempt at T3211.
    steps:
      - use: reject-location-update
      - { silence: { past: $pixit.t3240 + $pixit.t3211 }, of: LOCATION UPDATING REQUEST }

  fifth-update-failure-ends-retries:
    about: Shows that the MS counts its attempts, for a fifth reject brings no attempt at T3311.
    steps:
      - handlers: [any-location-update]
        steps:
          - { send: ROUTING AREA UPDATE REJECT, with: { cause: network-failure } }
          - use: release-ps
          - silence: { past: $pixit.t3311 }

  context-is-there:
    about: Shows that the MS has the context with TI $ti, for it accepts a modification.
    steps:
      - { send: MODIFY PDP CONTEXT REQUEST, with: { ti: $ti } }
      - expect: MODIFY PDP CONTEXT ACCEPT

  detach-under-way:
    about: An attached MS has sent DETACH REQUEST, and at T3321 has sent it again.
    params: { combined: false }
    steps:
      - { use: attached, with: { combined: $combined } }
      - do: detach
      - expect: DETACH REQUEST
      - { expect: DETACH REQUEST, within: $pixit.t3321 + $pixit.response-time }

  update-is-first-in-new-area:
    about: Moves a READY MS to a cell of another routing area, where nothing may come before the request.
    params: { combined: false }
    steps:
      - cell: { rai: $pixit.next-ra, id: $pixit.next-cell-id }
      - handlers:
          - { expect: LLC NULL, then: [{ fail: a cell update came before the request }] }
          - { expect: LLC CELL UPDATE, then: [{ fail: a cell update came before the request }] }
          - { expect: ACTIVATE PDP CONTEXT REQUEST, then: [{ fail: an SM message came before the request }] }
        steps:
          - { use: expect-update, with: { combined: $combined } }

  updates-for-drx-in-iu:
    about: The MS has shown that it reports a new DRX parameter in Iu mode. Its split paging cycle code was $first-cycle.
    params: { combined: false }
    steps:
      - cell: { mode: iu }
      - { use: about-to-attach, with: { combined: $combined } }
      - { expect: ATTACH REQUEST, capture: { first-cycle: drx.split-pg-cycle-code }, within: $pixit.registration-time }
      - { use: accept-attach, with: { combined: $combined, ptmsi: c0000001 } }
      - use: settle
      - { do: change-drx, with: { split-pg-cycle-code: $pixit.new-split-pg-cycle-code } }
      - expect: ROUTING AREA UPDATE REQUEST
      - { use: accept-update, with: { combined: $combined } }

  mm-authentication-rejected:
    about: Challenges an MS that has an RR connection, and rejects whatever it answers.
    steps:
      - setup:
          - milenage: { rand: 00112233445566778899aabbccddeeff, sqn: $pixit.sqn }
          - send: AUTHENTICATION REQUEST
            with: { cksn: 1, rand: 00112233445566778899aabbccddeeff, autn: $aka.autn }
          - alt:
              - expect: AUTHENTICATION RESPONSE
              - expect: AUTHENTICATION FAILURE
      - send: AUTHENTICATION REJECT
      - use: release-cs

  attached-after-showing-ps-identities:
    about: The MS is attached, and its last request has shown that it stores a P-TMSI, a signature, a RAI and a key.
    params: { combined: false }
    steps:
      - { use: attach-requested, with: { combined: $combined } }
      - use: authenticate-for-gprs
      - { use: accept-attach, with: { combined: $combined, ptmsi: c0000001, signature: 1a2b3c } }
      - use: settle
      - use: ask-for-new-attach
      - use: expect-attach
        with:
          combined: $combined
          fields: { identity: { ptmsi: c0000001 }, old-ptmsi-signature: any, old-rai: $pixit.rai, cksn: { not: no-key } }
      - { use: accept-attach, with: { combined: $combined, ptmsi: c0000002, signature: 4d5e6f } }
      - use: settle

  detach-repeated-in-call:
    about: An attached MS in a call has asked to detach, and has shown by a second request that T3321 runs.
    steps:
      - do: detach
      - expect: DETACH REQUEST
      - { expect: DETACH REQUEST, within: $pixit.t3321 + $pixit.response-time }

  attach-repeated-in-call:
    about: The same for an attach and T3310, after a detach.
    steps:
      - use: detach-by-user
      - do: attach
      - expect: ATTACH REQUEST
      - { expect: ATTACH REQUEST, within: $pixit.t3310 + $pixit.response-time }

  barred-sim-stays-unused:
    about: Checks that neither another area, nor the user, nor time makes an MS use a SIM that MM authentication has barred.
    steps:
      # From 13.5.0 an MS may give the SIM another chance in another location area, or after 30 minutes (4.3.2.5).
      - if: version < 13.5.0
        then:
          - { use: keeps-off-area, with: { area: $pixit.plmn-b } }
          - { use: keeps-off-area, with: { area: $pixit.next-la } }
        else:
          - { use: keeps-off-area, with: { area: $pixit.next-ra } }
      - use: refuses-ordinary-call

  update-shows-signature:
    about: An MS that was given this signature has asked for an update. What it sent for it, right or wrong, is in $shown-signature.
    params: { signature: required }
    steps:
      - { use: attached, with: { signature: $signature, update-follows: true } }
      - if: can cell
        then: [{ cell: { rai: $pixit.next-ra } }]
        else: [{ use: goes-idle }]
      - expect: ROUTING AREA UPDATE REQUEST
        with: { old-ptmsi-signature: any }
        capture: { shown-signature: old-ptmsi-signature }
        within: $pixit.default-t3314 + 2 * $pixit.t3312

  periodic-update-after-proposed-ready:
    about: Waits for a periodic update with these fields after an accept with no READY timer, which leaves the MS the one in $proposed.
    params: { fields: {} }
    steps:
      - { inconc: "the MS has asked for no end to the READY timer, so T3312 never starts", if: $proposed = deactivated }
      - if: $proposed
        then:
          - { expect: ROUTING AREA UPDATE REQUEST, with: $fields, within: $proposed + $pixit.default-t3314 + 2 * $pixit.t3312 }
        else:
          - { use: expect-periodic-update, with: { fields: $fields } }

  gmm-carries-on:
    about: Checks that the MS is still attached, for it updates in a new area or, with no `cell`, detaches when told to.
    steps:
      - use: release-ps
      - if: can cell
        then: [{ use: move, with: { to: $pixit.next-ra } }]
        else: [{ do: detach }, { expect: DETACH REQUEST }]
