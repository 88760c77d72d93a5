# Steps that take an MS through the GMM procedures. They judge as little as they can, so that one fault of a device
# fails the case for that fault and not every case. `combined: true` means network operation mode I.
version: 1
role: ms

reusable:
  switch-on:
    about: Describes the cell and switches the MS on.
    steps:
      - { cell: { mode: iu }, optional: true, if: not a-gb }
      - { cell: {}, optional: true, if: a-gb }
      - { preset: { imsi: $pixit.imsi }, optional: true }
      - do: power-on

  switch-off:
    about: Switches the MS off, with or without a detach.
    steps:
      - do: power-off
      - { expect: DETACH REQUEST, optional: true }

  ask-for-attach:
    about: Tells the MS to attach unless it does so by itself. The request is left for the next step.
    steps:
      # Until it is told to attach, an MS may register through MM even in mode I.
      - handlers: [any-location-update]
        steps:
          - { do: attach, unless: ATTACH REQUEST }

  power-cycle:
    about: Switches the MS off and on. Its ATTACH REQUEST is left for the next step.
    steps:
      - use: switch-off
      - use: switch-on
      - use: ask-for-attach

  expect-attach:
    about: Waits for an ATTACH REQUEST with these fields.
    params: { combined: false, fields: {} }
    steps:
      # Early releases have a type of their own for an MS that is already IMSI attached.
      - if: $combined
        then:
          # A location update that began before the MS was told to attach may still be on its way.
          - handlers: [{ expect: LOCATION UPDATING REQUEST, if: not auto-attach, then: [{ use: accept-location-update }] }]
            steps:
              - expect: ATTACH REQUEST
                with: [{ attach-type: { one-of: [combined, gprs-while-imsi-attached] }, identity: any }, $fields]
                capture: &integrity { offers-gia4: network-capability.gia4, offers-gia5: network-capability.gia5 }
                within: $pixit.registration-time
        else:
          - expect: ATTACH REQUEST
            with: [{ attach-type: { one-of: [gprs, gprs-while-imsi-attached] }, identity: any }, $fields]
            capture: *integrity
            within: $pixit.registration-time

  attach-again:
    about: An attached MS detaches and is told to attach, which may cost it its signature. The request is left for the next step.
    # With no `detach` action the network detaches it, or with `or-power-cycle` it is switched off and on, which resets its counters.
    params: { or-power-cycle: false }
    steps:
      - setup:
          - { do: detach, optional: true }
          - alt:
              - expect: DETACH REQUEST
                then:
                  - send: DETACH ACCEPT
                  - use: release-ps
                  - use: ask-for-attach
              - timeout: $pixit.response-time
                then:
                  - { use: power-cycle, if: $or-power-cycle }
                  - { use: ask-for-new-attach, if: not $or-power-cycle }

  attach-again-with-signature:
    about: The same by ways that keep the signature. The accept before needs `update-follows`.
    params: { combined: false }
    steps:
      - setup:
          - { send: DETACH REQUEST, with: { detach-type: re-attach } }
          - alt:
              - expect: DETACH ACCEPT
              # An MS that knows no detach by the network may still know this cause.
              - expect: GMM STATUS
                then: &implicitly-detached
                  - { use: next-update, with: { combined: $combined } }
                  - { send: ROUTING AREA UPDATE REJECT, with: { cause: implicitly-detached } }
              - timeout: $pixit.response-time
                then: *implicitly-detached
          - { do: attach, unless: ATTACH REQUEST }

  about-to-attach:
    about: A switched-on MS with these identities has been asked to attach. Its request is left for the next step. `key` needs a `ptmsi`.
    params: { combined: false, ptmsi: absent, signature: absent, key: false }
    steps:
      - { cell: { nmo: 1 }, if: $combined }
      - if: $ptmsi and ($key or not can preset)
        then:
          - use: switch-on
          - use: ask-for-attach
          - { use: expect-attach, with: { combined: $combined } }
          - { use: authenticate-for-gprs, if: $key }
          - if: $signature
            then:
              - { use: accept-attach, with: { combined: $combined, ptmsi: $ptmsi, signature: $signature, update-follows: true } }
              - { use: attach-again-with-signature, with: { combined: $combined } }
            else:
              - { use: accept-attach, with: { combined: $combined, ptmsi: $ptmsi } }
              - use: attach-again
        else:
          - if: $ptmsi
            preset: { ptmsi: $ptmsi, ptmsi-signature: $signature, rai: $cell.rai, gprs-update-status: GU1 }
          - use: switch-on
          - use: ask-for-attach

  attach-requested:
    about: The MS has sent ATTACH REQUEST, with these identities stored. The request has the fields of `shows`.
    params: { combined: false, ptmsi: absent, signature: absent, key: false, shows: {} }
    steps:
      - { use: about-to-attach, with: { combined: $combined, ptmsi: $ptmsi, signature: $signature, key: $key } }
      - { use: expect-attach, with: { combined: $combined, fields: $shows } }

  attach-requested-after-power-cycle:
    about: The MS has sent an ATTACH REQUEST which shows that P-TMSI c0000001, the RAI and any key outlast power-off.
    params: { combined: false, key: false }
    steps:
      - { use: attached, with: { combined: $combined, key: $key } }
      - use: power-cycle
      - use: expect-attach
        with: { combined: $combined, fields: &kept { identity: { ptmsi: c0000001 }, old-rai: $cell.rai } }
        if: not $key
      - { use: expect-attach, with: { combined: $combined, fields: [*kept, { cksn: { not: no-key } }] }, if: $key }

  accept:
    about: What accept-attach and accept-update share.
    params: { message: required, complete: required, result: required, fields: required, release: required, update-follows: false }
    steps:
      - if: $update-follows and not can cell
        then:
          # T3312 starts when the READY timer ends, and the MS may have asked for a long one.
          - send: $message
            with: [{ result: $result, t3312: $pixit.t3312, ready-timer: 2s }, $fields]
        else:
          - send: $message
            with: [{ result: $result }, $fields]
      - { expect: $complete, optional: true }
      - { use: release-ps, if: $release }

  accept-attach:
    about: Accepts the attach, takes ATTACH COMPLETE if it comes, and releases the connection in Iu mode. `update-follows` prepares for `next-update`.
    params: { combined: false, ptmsi: absent, signature: absent, fields: {}, release: true, update-follows: false }
    steps:
      - use: accept
        with: &attach-accept
          message: ATTACH ACCEPT
          complete: ATTACH COMPLETE
          result: gprs-only
          fields: [{ allocated-ptmsi: $ptmsi, ptmsi-signature: $signature }, $fields]
          release: $release
          update-follows: $update-follows
        if: not $combined
      - { use: accept, with: [*attach-accept, { result: combined }], if: $combined }

  accept-update:
    about: Accepts the update, takes its COMPLETE if it comes, and releases the connection in Iu mode. `update-follows` prepares for `next-update`.
    params: { combined: false, ptmsi: absent, signature: absent, fields: {}, release: true, update-follows: false }
    steps:
      - use: accept
        with: &update-accept
          message: ROUTING AREA UPDATE ACCEPT
          complete: ROUTING AREA UPDATE COMPLETE
          result: ra-only
          fields: [{ allocated-ptmsi: $ptmsi, ptmsi-signature: $signature }, $fields]
          release: $release
          update-follows: $update-follows
        if: not $combined
      - { use: accept, with: [*update-accept, { result: combined }], if: $combined }

  release-ps:
    about: Releases the PS signalling connection in Iu mode.
    steps:
      - { send: RRC RELEASE, optional: true, overlap: true, if: $cell.mode = iu }

  goes-idle:
    about: The same where a case depends on it, as T3312 does. In Iu mode a device with no `rrc` port is skipped.
    steps:
      - { send: RRC RELEASE, overlap: true, if: $cell.mode = iu }

  settle:
    about: Lets the MS finish what it starts by itself, such as a location update.
    steps:
      - setup:
          - silence: $pixit.own-start-time
      - use: cs-connection-ends

  attached:
    about: The MS is attached with these identities, and at rest. `key` gives it a key, and `update-follows` prepares for `next-update`.
    params: { combined: false, ptmsi: c0000001, signature: absent, fields: {}, key: false, update-follows: false }
    steps:
      - { use: attach-requested, with: { combined: $combined } }
      - { use: authenticate-for-gprs, if: $key }
      - use: accept-attach
        with: { combined: $combined, ptmsi: $ptmsi, signature: $signature, fields: $fields, update-follows: $update-follows }
      - use: settle

  expect-update:
    about: Waits for a ROUTING AREA UPDATE REQUEST with these fields.
    params: { combined: false, fields: {} }
    steps:
      - if: $combined
        then:
          - expect: ROUTING AREA UPDATE REQUEST
            with: [{ update-type: { one-of: [combined, combined-with-imsi-attach] } }, $fields]
            within: $pixit.registration-time
        else:
          - expect: ROUTING AREA UPDATE REQUEST
            with: [{ update-type: normal }, $fields]
            within: $pixit.registration-time

  move:
    about: Moves the MS to another routing area, and waits for a request with these fields.
    params: { to: required, combined: false, fields: {} }
    steps:
      - cell: { rai: $to }
      - { use: expect-update, with: { combined: $combined, fields: $fields } }

  expect-periodic-update:
    about: Waits for the update that the T3312 of the PIXIT brings, with these fields. It judges neither the time nor the type.
    params: { fields: {} }
    steps:
      - use: goes-idle
      # 44s is the default of the READY timer, for an MS that overlooks the value it was given.
      - { expect: ROUTING AREA UPDATE REQUEST, with: $fields, within: 44s + 2 * $pixit.t3312 }

  periodic-update-shows:
    about: The same where T3312 is only the way to see these fields, so that an MS which makes no update is not judged.
    params: { fields: {} }
    steps:
      - use: goes-idle
      - alt:
          - { expect: ROUTING AREA UPDATE REQUEST, with: $fields }
          - timeout: 44s + 2 * $pixit.t3312
            then: [{ inconc: "the MS makes no periodic update, and without \"cell\" nothing else brings one" }]

  next-update:
    about: Brings an update with these fields, by a move or, with no `cell`, by T3312. The accept before needs `update-follows`.
    params: { to: $pixit.next-ra, combined: false, fields: {} }
    steps:
      - if: can cell
        then:
          - { use: move, with: { to: $to, combined: $combined, fields: $fields } }
        else:
          - { use: periodic-update-shows, with: { fields: $fields } }

  updates-from:
    about: Checks the old RAI of the next update, which the MS makes at once or at the latest as in `next-update`.
    params: { area: required }
    steps:
      - alt:
          - &update-from
            expect: ROUTING AREA UPDATE REQUEST
            with: { old-rai: $area }
          - timeout: $pixit.response-time
            then:
              - if: can cell
                then:
                  - cell: { rai: $pixit.next-la }
                  - { <<: *update-from, within: $pixit.registration-time }
                else:
                  - { use: periodic-update-shows, with: { fields: { old-rai: $area } } }

  update-requested:
    about: An attached MS has sent ROUTING AREA UPDATE REQUEST with the fields of `shows`, in the next routing area or, with no `cell`, at T3312.
    params: { combined: false, ptmsi: c0000001, signature: absent, fields: {}, key: false, shows: {} }
    steps:
      - use: attached
        with: { combined: $combined, ptmsi: $ptmsi, signature: $signature, fields: $fields, key: $key, update-follows: true }
      - { use: next-update, with: { combined: $combined, fields: $shows } }

  periodic-update-requested:
    about: An attached MS has stayed in its cell, and has sent ROUTING AREA UPDATE REQUEST at T3312.
    params: { combined: false, ptmsi: c0000001, signature: absent, shows: {} }
    steps:
      - use: attached
        with: { combined: $combined, ptmsi: $ptmsi, signature: $signature, fields: { t3312: $pixit.t3312, ready-timer: 2s } }
      - { use: expect-periodic-update, with: { fields: $shows } }

  early-periodic-update-requested:
    about: The same with a T3312 of 20 seconds, for a case that accepts the update with another value, or ends there.
    steps:
      - use: attached-with-early-t3312
      - use: expect-periodic-update

  attached-with-early-t3312:
    about: The MS is attached, and its periodic update is due in about 20 seconds. It may not be at rest, so wait for that next.
    params: { signature: absent }
    steps:
      - use: attach-requested
      - { use: accept-attach, with: { ptmsi: c0000001, signature: $signature, fields: { t3312: 20s, ready-timer: 2s } } }

  ask-for-new-attach:
    about: The network detaches the MS and demands a new attach. The request is left for the next step.
    steps:
      - send: DETACH REQUEST
        with: { detach-type: re-attach }
      - expect: DETACH ACCEPT
      - { do: attach, unless: ATTACH REQUEST }

  detach-by-user:
    about: The user gives up GPRS service, and the network accepts.
    steps:
      - do: detach
      - expect: DETACH REQUEST
      - send: DETACH ACCEPT
      - use: release-ps

  refuse:
    about: Rejects a request with a cause that calls for another attempt, and waits for that attempt.
    params: { reject: required, request: required }
    steps:
      - send: $reject
        with: { cause: network-failure }
      - use: release-ps
      - expect: $request
        within: $pixit.t3311 + $pixit.response-time

  refuse-attach-four-times:
    about: Takes the attach attempt counter up by four. It would stop at five, so this fails unless it was zero.
    steps:
      - repeat: 4
        steps:
          - { use: refuse, with: { reject: ATTACH REJECT, request: ATTACH REQUEST } }

  refuse-update-four-times:
    about: The same for the routing area updating attempt counter.
    steps:
      - repeat: 4
        steps:
          - { use: refuse, with: { reject: ROUTING AREA UPDATE REJECT, request: ROUTING AREA UPDATE REQUEST } }

  challenge-for-gprs:
    about: Sends a challenge. The keys need to be known only in Iu mode, where AUTN is a must.
    params: { rand: required, sqn: required }
    steps:
      - milenage: { rand: $rand, sqn: $sqn }
      - { send: AUTHENTICATION AND CIPHERING REQUEST, with: &challenge { ac-reference: 3, cksn: 1, rand: $rand }, if: $cell.mode != iu }
      - { send: AUTHENTICATION AND CIPHERING REQUEST, with: [*challenge, { autn: $aka.autn }], if: $cell.mode = iu }

  authenticate-for-gprs:
    about: Challenges the MS and takes its response, catching up with the sequence number of its USIM if need be.
    steps:
      - { use: challenge-for-gprs, with: { rand: 00112233445566778899aabbccddeeff, sqn: $pixit.sqn } }
      - alt:
          - &response
            expect: AUTHENTICATION AND CIPHERING RESPONSE
            with: { ac-reference: 3, res: any }
          - expect: AUTHENTICATION AND CIPHERING FAILURE
            with: { cause: synch-failure, auts: any }
            capture: { usim-auts: auts }
            then:
              - milenage: { rand: 00112233445566778899aabbccddeeff, auts: $usim-auts }
              - { use: challenge-for-gprs, with: { rand: ffeeddccbbaa99887766554433221100, sqn: $aka.next-sqn } }
              - *response
          - expect: AUTHENTICATION AND CIPHERING FAILURE
            then:
              - inconc: the USIM refused the challenge; check k and opc in the PIXIT

  still-alive:
    about: Shows that an attached MS was silent by choice. Use it after a `silence`.
    steps:
      - send: GMM IDENTITY REQUEST
        with: { identity-type: imsi }
      - expect: GMM IDENTITY RESPONSE
        with: { identity: { imsi: any } }

  context-active:
    about: The MS has an active PDP context, whose TI is $ti and whose NSAPI is $nsapi.
    params: { action: activate-pdp, qos: 23621f }
    steps:
      - do: $action
      - expect: ACTIVATE PDP CONTEXT REQUEST
        capture: { ti: ti, nsapi: nsapi }
      - send: ACTIVATE PDP CONTEXT ACCEPT
        with: { ti: $ti, qos: $qos }

  context-is-gone:
    about: Checks that the MS no longer has the context with TI $ti.
    steps:
      - send: MODIFY PDP CONTEXT REQUEST
        with: { ti: $ti }
      - alt:
          - expect: SM STATUS
            with: { cause: invalid-transaction-identifier }
          - expect: MODIFY PDP CONTEXT ACCEPT
            then:
              - fail: the MS still has the PDP context, for it accepts a modification
          - expect: SM STATUS
            then:
              - inconc: the MS refuses the modification for another reason than an unknown context
          - timeout: $pixit.response-time
            then:
              - inconc: the MS does not answer a modification, so it does not show whether it has the context

  attaches-with-nothing:
    about: Checks that the next ATTACH REQUEST shows no P-TMSI, signature, RAI or key.
    params: { combined: false }
    steps:
      - use: expect-attach
        with:
          combined: $combined
          fields:
            identity: { imsi: $pixit.imsi }
            old-ptmsi-signature: absent
            old-rai: { lac: fffe }
            cksn: no-key

  is-detached:
    about: Checks that the MS has no GMM context, for it makes no update in a new area and attaches when told to.
    steps:
      - { cell: { rai: $pixit.next-ra }, if: can cell }
      - silence: $pixit.registration-time
      - do: attach
      - { expect: ATTACH REQUEST, within: $pixit.registration-time }
