# Steps that take an MS through the MM procedures, and through calls as far as MM sees them.
version: 1
role: ms

# An MS with GPRS may attach whenever it is switched on. Unlike any-attach these wait for nothing, so they cannot
# swallow an MM request that is already on its way.
handlers:
  side-attach:
    about: Accepts a GPRS attach beside MM. Use it with side-complete.
    expect: ATTACH REQUEST
    then:
      - { send: ATTACH ACCEPT, with: { allocated-ptmsi: c00000aa } }
  side-complete:
    about: Takes the end of that attach.
    expect: ATTACH COMPLETE
    then:
      - use: release-ps
  side-power-off:
    about: Takes the GPRS detach at power-off.
    expect: DETACH REQUEST
    with: { power-off: true }
  stray-tmsi-complete:
    about: Takes a TMSI REALLOCATION COMPLETE that is not due, which fails in its own case.
    expect: TMSI REALLOCATION COMPLETE

templates:
  request-with-nothing:
    # The network takes either LAC for a deleted one. That the MS has to send fffe is a rule of its own (10.5.1.3).
    message: LOCATION UPDATING REQUEST
    with: &nothing { identity: { imsi: $pixit.imsi }, old-lai: { lac: { one-of: [fffe, 0000] } }, cksn: no-key }

reusable:
  release-cs:
    about: Releases the RR connection. An MS with no `rr` port gives it up at T3240, but one in mode B needs GPRS resumed.
    steps:
      - if: gprs and mode-b
        then:
          - send: RR RELEASE
        else:
          - { send: RR RELEASE, optional: true }

  back-in-idle:
    about: Waits for the MS to be idle after `release-cs`. One with no `rr` port has to give up its connection first.
    steps:
      - use: cs-connection-ends
      - { use: back-on-cell, if: cs and can rr }

  cs-connection-ends:
    about: Waits for an MS with no `rr` port to give up its connection.
    steps:
      - if: cs and not can rr
        setup:
          - silence: { past: $pixit.t3240 }

  back-on-cell:
    about: Gives the MS time to leave its channel and select a cell (4.2.3). What no handler takes is left for the next step.
    steps:
      - { expect: TMSI REALLOCATION COMPLETE, optional: true, within: $pixit.own-start-time }

  accept-location-update:
    about: Accepts a location update, and releases the connection.
    params: { tmsi: absent, fields: {} }
    steps:
      - if: $tmsi
        then:
          - send: LOCATION UPDATING ACCEPT
            with: [{ identity: { tmsi: $tmsi } }, $fields]
          - { expect: TMSI REALLOCATION COMPLETE, optional: true }
          - use: release-cs
        else:
          - handlers: [stray-tmsi-complete]
            steps:
              - { send: LOCATION UPDATING ACCEPT, with: $fields }
              - use: release-cs

  cs-only:
    about: The MS is registered through MM, and has no GPRS or a user who wants none.
    steps:
      - if: gprs
        then:
          - handlers: [location-update]
            steps:
              - use: attached
              - use: detach-by-user
              - { do: enable-cs, if: mode-c }
              - use: settle
        else:
          - use: switch-on
          - use: expect-location-update
          - use: accept-location-update
          - use: settle

  expect-location-update:
    about: Waits for a LOCATION UPDATING REQUEST with these fields.
    params: { fields: {} }
    steps:
      - expect: LOCATION UPDATING REQUEST
        with: $fields
        within: $pixit.registration-time

  first-location-update:
    about: An MS with no GPRS and no TMSI has sent LOCATION UPDATING REQUEST in this area, by the shortest way that it has.
    params: { at: $pixit.rai }
    steps:
      - if: gprs
        then:
          - cell: { rai: $pixit.fourth-la }
          - use: cs-only
          - cell: { rai: $at }
        else:
          - cell: { rai: $at }
          - use: switch-on
      - use: expect-location-update

  cs-updated:
    about: An MS with no GPRS is idle and updated in this area, with this TMSI and, if `key` is set, key number 1.
    params: { at: $pixit.rai, tmsi: 0a000001, key: false, fields: {} }
    steps:
      - { use: first-location-update, with: { at: $at } }
      - { use: authenticate-for-cs, if: $key }
      - { use: accept-location-update, with: { tmsi: $tmsi, fields: $fields } }
      - use: back-in-idle

  move-for-location-update:
    about: Moves the MS to another location area, and waits for a request with these fields.
    params: { to: required, fields: {} }
    steps:
      - cell: { rai: $to }
      - expect: LOCATION UPDATING REQUEST
        with: $fields
        within: $pixit.registration-time

  location-update-requested:
    about: An MS with no GPRS, and with this TMSI, has sent LOCATION UPDATING REQUEST in the next location area. `shows` has fields that the request must have.
    params: { tmsi: absent, shows: {} }
    steps:
      - use: cs-only
      - if: $tmsi
        then:
          - { use: move-for-location-update, with: { to: $pixit.third-la } }
          - { use: accept-location-update, with: { tmsi: $tmsi } }
      - { use: move-for-location-update, with: { to: $pixit.next-la, fields: $shows } }

  location-update-after-power-cycle:
    about: Shows what the SIM holds for MM, by the request that follows a power cycle into a mode II cell.
    params: { at: $pixit.third-la, att: false, fields: {} }
    steps:
      - use: switch-off
      - { use: switched-on-for-location-update, with: { at: $at, att: $att, fields: $fields } }

  switched-on-for-location-update:
    about: The same for an MS that is off already.
    params: { at: $pixit.third-la, att: false, fields: {} }
    steps:
      - cell: { rai: $at, nmo: 2, att: $att }
      - { use: location-update-after-power-on, with: { fields: $fields } }

  location-update-after-power-on:
    about: Switches the MS on, and waits for a LOCATION UPDATING REQUEST with these fields.
    params: { fields: {} }
    steps:
      - handlers: [side-attach, side-complete, any-detach]
        steps:
          - use: switch-on-for-cs
          - { use: expect-location-update, with: { fields: $fields } }

  switch-on-for-cs:
    about: Switches the MS on again, wanting CS service. The caller needs handlers for what GMM does.
    steps:
      - do: power-on
      - { do: enable-cs, unless: LOCATION UPDATING REQUEST, if: gprs and mode-c }

  updates-location-with-nothing:
    about: Checks by a power cycle that the SIM has no TMSI, LAI or key.
    steps:
      - use: switch-off
      - use: switched-on-with-no-cs-identities

  switched-on-with-no-cs-identities:
    about: The same for an MS that is off already.
    steps:
      - use: switched-on-for-location-update
        with: { fields: *nothing }

  authenticate-for-cs:
    about: Gives an MS that has an RR connection a key with sequence number 1.
    steps:
      - if: $cell.mode = iu and (usim or not gsm-sim)
        then:
          - { use: umts-challenge-answered, with: { request: AUTHENTICATION REQUEST, response: AUTHENTICATION RESPONSE, failure: AUTHENTICATION FAILURE } }
        else:
          - { send: AUTHENTICATION REQUEST, with: { cksn: 1, rand: 00112233445566778899aabbccddeeff } }
          - expect: AUTHENTICATION RESPONSE

  reject-location-update:
    about: Rejects a location update with a cause that calls for another attempt.
    steps:
      - handlers: [any-update]
        steps:
          - { send: LOCATION UPDATING REJECT, with: { cause: network-failure } }
          - use: release-cs

  refuse-location-update:
    about: Rejects so many attempts, waiting for the next each time. The counter stops at four.
    params: { times: 3 }
    steps:
      - repeat: $times
        steps:
          - use: reject-location-update
          - expect: LOCATION UPDATING REQUEST
            within: $pixit.t3240 + $pixit.t3211 + $pixit.response-time

  call-requested:
    about: The MS has asked for an MM connection for a call.
    steps:
      - { do: dial, with: { number: $pixit.ordinary-number } }
      - expect: CM SERVICE REQUEST

  in-call:
    about: The MS is in a CS transaction, which lasts until `release-cs`.
    steps:
      - use: call-requested
      - send: CM SERVICE ACCEPT
      # SETUP is answered with CONNECT, so that no timer of call control ends the call.
      - expect: CC MESSAGE
        capture: { call-ti: ti }
      - { send: CONNECT, with: { ti-flag: true, ti: $call-ti } }

  dials-as:
    about: Dials a number, checks which service the MS asks for, and refuses it. No call is set up.
    params: { number: required, service: required }
    steps:
      - { do: dial, with: { number: $number } }
      - expect: CM SERVICE REQUEST
        with: { service-type: $service }
      - { send: CM SERVICE REJECT, with: { cause: service-option-not-supported } }
      - { do: hang-up, optional: true }
      - use: release-cs
      - use: back-in-idle

  refuses-ordinary-call:
    about: Checks that an ordinary number brings neither a request for a connection nor a location update.
    steps:
      - { do: dial, with: { number: $pixit.ordinary-number } }
      - { silence: $pixit.response-time, of: [CM SERVICE REQUEST, LOCATION UPDATING REQUEST] }
      - { do: hang-up, optional: true }

  page:
    about: "Pages an idle MS, and takes a response with these fields. `by` is `{ tmsi: … }` or `{ imsi: … }`. The connection stays."
    params: { by: required, fields: {} }
    steps:
      - { send: RR PAGING, with: $by }
      - { expect: RR PAGING RESPONSE, with: $fields }

  answers-paging:
    about: Checks that the MS is in service and knows itself by this identity. It is idle again afterwards.
    params: { by: required, fields: {} }
    steps:
      - { use: page, with: { by: $by, fields: $fields } }
      - use: release-cs
      - use: settle

  ignores-paging:
    about: Checks that paging for this identity gets no response. Show first that the MS answers paging at all.
    params: { by: required }
    steps:
      - { send: RR PAGING, with: $by }
      - { silence: $pixit.quiet-time, of: RR PAGING RESPONSE }

  take-call:
    about: Offers a speech call on the RR connection that the MS has, and its user answers. The TI is 0.
    steps:
      # With a signal, the MS alerts its user without waiting for a traffic channel.
      - { send: SETUP, with: { bearer-capability: a0, signal: 1 } }
      - alt:
          - expect: CONNECT
          - expect: ALERTING
            then: &answers
              - do: answer
              - expect: CONNECT
          - timeout: $pixit.quiet-time
            then: *answers
      - send: CONNECT ACKNOWLEDGE
