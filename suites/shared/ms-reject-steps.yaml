# Steps that give an MS a cause, and show what the cause did. A ban on a PLMN is tested in a visited one, because
# TS 23.122 keeps the home PLMN off the forbidden lists.
version: 1
role: ms

handlers:
  unanswered-attach: { expect: ATTACH REQUEST, about: Leaves an attach unanswered. }
  unanswered-update: { expect: ROUTING AREA UPDATE REQUEST, about: Leaves a routing area update unanswered. }
  unanswered-location-update: { expect: LOCATION UPDATING REQUEST, about: Leaves a location update unanswered. }
  location-update-with-equivalents:
    about: Accepts a location update with the second and the third PLMN as equivalents, which a plain accept would erase.
    expect: LOCATION UPDATING REQUEST
    then:
      - use: accept-location-update
        with: { fields: &equivalents { equivalent-plmns: [$pixit.plmn-b.plmn, $pixit.plmn-c.plmn] } }

reusable:
  # Ways to the request. Each update leads from plmn-b-next-ra to plmn-b, within one location area.

  visitor-attached:
    about: The MS is attached in the second PLMN, and at rest.
    params: { combined: false }
    steps:
      - cell: { rai: $pixit.plmn-b-next-ra }
      - { use: attached, with: { combined: $combined } }

  next-attach:
    about: An attached MS has detached and asked to attach again, with these fields. It is IMSI attached if it was before.
    params: { combined: false, fields: {} }
    steps:
      - use: attach-again
      - { use: expect-attach, with: { combined: $combined, fields: $fields } }

  attached-with-ptmsi-seen:
    about: The MS is attached and at rest. It has shown in a second attach that it stores the P-TMSI and the RAI.
    params: { combined: false, key: false, signature: absent, update-follows: false }
    steps:
      - { use: attached, with: { combined: $combined, key: $key } }
      - { use: next-attach, with: { combined: $combined, fields: { identity: { ptmsi: c0000001 }, old-rai: $cell.rai } } }
      - { use: accept-attach, with: { combined: $combined, ptmsi: c0000001, signature: $signature, update-follows: $update-follows } }
      - use: settle

  signature-seen:
    about: An attached MS has shown its signature in an update, and has been given another with P-TMSI c0000001. The accept before needs `update-follows`.
    params: { to: $pixit.next-ra }
    steps:
      - { use: next-update, with: { to: $to, fields: { old-ptmsi-signature: any } } }
      - { use: accept-update, with: { ptmsi: c0000001, signature: 4d5e6f } }
      - use: settle

  next-service-request:
    about: An attached MS in Iu mode has gone idle, and has asked for a connection with these fields.
    params: { fields: {} }
    steps:
      - use: goes-idle
      - do: activate-pdp
      - { expect: SERVICE REQUEST, with: $fields }

  visitor-asks-for-location-update:
    about: An MS with no GPRS is updated in one location area of the second PLMN, and has sent these fields in another.
    params: { fields: {} }
    steps:
      - { use: first-location-update, with: { at: $pixit.plmn-b-next-la } }
      - use: accept-location-update
      - use: cs-connection-ends
      - { use: move-for-location-update, with: { to: $pixit.plmn-b, fields: $fields } }

  visitor-attached-with-equivalents:
    about: >-
      An MS in manual mode is attached in the second PLMN. It has shown, after a power cycle, that it keeps out of the
      home PLMN and takes the third for an equivalent of the second.
    params: { combined: false }
    steps:
      - cell: { rai: $pixit.plmn-b-next-ra }
      - handlers: [location-update-with-equivalents]
        steps:
          - { use: attached, with: { combined: $combined, fields: *equivalents } }
          - { do: select-plmn, with: { plmn: $pixit.plmn-b.plmn } }
          - use: settle
          - use: switch-off
          - cell: { rai: $pixit.rai }
          - do: power-on
          - use: stays-away
          - cell: { rai: $pixit.plmn-c }
          - use: ask-for-attach
          - { use: expect-attach, with: { combined: $combined } }
          - { use: accept-attach, with: { combined: $combined, fields: *equivalents } }
          - use: settle
          - { use: move, with: { to: $pixit.plmn-b-next-ra, combined: $combined } }
          - { use: accept-update, with: { combined: $combined, fields: *equivalents } }
          - use: settle

  # The five messages that carry a cause.

  attach-rejected:
    about: Rejects the attach, and releases the connection in Iu mode.
    params: { cause: required, t3346: absent }
    steps:
      - { send: ATTACH REJECT, with: { cause: $cause, t3346: $t3346 } }
      - start: rejected
      - use: release-ps

  update-rejected:
    about: Rejects the routing area update, and releases the connection in Iu mode.
    params: { cause: required, t3346: absent }
    steps:
      - { send: ROUTING AREA UPDATE REJECT, with: { cause: $cause, t3346: $t3346 } }
      - start: rejected
      - use: release-ps

  service-rejected:
    about: Rejects the service request, and releases the connection.
    params: { cause: required, t3346: absent }
    steps:
      - { send: SERVICE REJECT, with: { cause: $cause, t3346: $t3346 } }
      - start: rejected
      - use: release-ps

  detached-with-cause:
    about: Detaches the MS with a cause and no call for a new attach, takes its answer if it comes, and releases the connection in Iu mode.
    params: { cause: required }
    steps:
      - { send: DETACH REQUEST, with: { detach-type: no-re-attach, cause: $cause } }
      - { expect: DETACH ACCEPT, optional: true }
      - use: release-ps

  accepts-detach-with-cause:
    about: The same where the MS has to show by its answer that it took the message, as what follows would hold without it.
    params: { cause: required }
    steps:
      - { send: DETACH REQUEST, with: { detach-type: no-re-attach, cause: $cause } }
      - setup: [{ expect: DETACH ACCEPT }]
      - use: release-ps

  location-update-gets-cause:
    about: Rejects the location update, and releases the connection, upon which MM acts on the cause.
    params: { cause: required, t3246: absent }
    steps:
      - { send: LOCATION UPDATING REJECT, with: { cause: $cause, t3246: $t3246 } }
      - start: rejected
      - use: release-cs
      - { silence: { past: $pixit.t3240 }, of: LOCATION UPDATING REQUEST, if: not can rr }

  # What the MS has stored.

  switched-off-after-reject:
    about: Gives the MS time to act on a cause and switches it off. Nothing that it starts meanwhile is answered.
    steps:
      - handlers: [unanswered-attach, unanswered-update, unanswered-location-update]
        steps:
          - setup:
              - silence: $pixit.own-start-time
          - use: switch-off

  switch-off-detached:
    about: Switches off an MS that is neither attached nor attaching. No detach is due, so it gets only the time to finish.
    steps:
      - do: power-off
      - { expect: DETACH REQUEST, optional: true, within: $pixit.own-start-time }

  switched-off-after-ban:
    about: The same as `switched-off-after-reject`, after a cause that leaves the MS detached and keeps it from attaching where it is.
    steps:
      # The MS may be attaching again in the home PLMN, which it cannot leave with no `cell`, and from 13.5.0 anywhere (4.1.1.6A).
      - if: version < 13.5.0 and can cell
        then:
          - handlers: [unanswered-attach, unanswered-update, unanswered-location-update]
            steps:
              - setup:
                  - silence: $pixit.own-start-time
              - use: switch-off-detached
        else:
          - use: switched-off-after-reject

  attaches-after-power-on:
    about: Switches the MS on where it is, and checks that it attaches with these fields.
    params: { combined: false, fields: {} }
    steps:
      - use: switch-on
      - use: ask-for-attach
      - { use: expect-attach, with: { combined: $combined, fields: $fields } }

  sim-taken-out-and-put-back:
    about: Takes the SIM out, with or without a detach, and puts it back.
    steps:
      - do: remove-sim
      - { expect: DETACH REQUEST, optional: true }
      - do: insert-sim

  back-for-gprs-by-t3247:
    about: Checks that the MS attaches or updates once T3247 has ended. One that attaches only when told to is told again.
    steps:
      - alt:
          - expect: ATTACH REQUEST
          - expect: ROUTING AREA UPDATE REQUEST
          - timeout: $pixit.longest-t3247
            then:
              - { fail: the MS did not come back for GPRS when T3247 ended, if: auto-attach }
              - { do: attach, optional: true, overlap: true }
              - { expect: ATTACH REQUEST, within: $pixit.registration-time }
        since: rejected

  attaches-here:
    about: Tells an MS that has just been given a usable cell to attach, and checks that it does so with these fields.
    params: { combined: false, fields: {} }
    steps:
      - handlers: [any-location-update]
        steps:
          - { do: attach, overlap: true }
          - { use: expect-attach, with: { combined: $combined, fields: $fields } }

  # Where the MS registers.

  stays-off-gprs:
    about: Checks that the MS does not register for GPRS where it is, even if told to, for longer than a retry would take.
    params: { for: $pixit.registration-time }
    steps:
      - { do: attach, optional: true, overlap: true }
      # The timer of a retry runs while the MS looks for a cell, so the longer of the two times is enough.
      - start: keeping-off
      - silence: $for
      - { silence: $pixit.t3311 + $pixit.response-time, since: keeping-off }

  stays-off-past-t3312:
    about: The same for so long that an MS which still had service would update. The accept before needs the T3312 of the PIXIT.
    steps:
      - use: stays-off-gprs
      - { silence: { past: $pixit.default-t3314 + $pixit.t3312 }, since: keeping-off }

  has-lost-service-in-area:
    about: Checks that an MS which was attached has no GPRS service in its location area. With no `cell`, the accept before needs `update-follows`.
    steps:
      # An MS that still had service would update in another routing area, and need not be watched until T3312.
      - if: can cell
        then:
          - silence: $pixit.own-start-time
          - { use: keeps-gprs-off, with: { area: $pixit.third-ra } }
        else:
          - use: stays-off-past-t3312

  keeps-gprs-off:
    about: The same as `stays-off-gprs`, in this area.
    params: { area: required }
    steps:
      - { cell: { rai: $area }, overlap: true }
      - use: stays-off-gprs

  keeps-off-area:
    about: Checks that the MS registers in this area for neither domain, even if told to attach.
    params: { area: required }
    steps:
      # Without `overlap`, a handler would take a location update before the silence could see it.
      - { cell: { rai: $area }, overlap: true }
      - { do: attach, optional: true, overlap: true }
      - { use: no-registration-or-retry, with: { retry: $pixit.t3311 + $pixit.response-time } }

  no-registration-or-retry:
    about: Checks that the MS stays silent for as long as it takes to register in a cell, and past a retry that is due within this time.
    params: { retry: $pixit.t3240 + $pixit.t3211 + $pixit.quiet-time }
    steps:
      - start: keeping-off
      - { silence: $pixit.registration-time, of: LOCATION UPDATING REQUEST }
      - { silence: $retry, since: keeping-off, of: LOCATION UPDATING REQUEST }

  keeps-mm-off:
    about: Checks that the MS makes no location update in this area, even for a call, for longer than a retry would take.
    params: { area: required }
    steps:
      - { cell: { rai: $area }, overlap: true }
      - use: no-registration-or-retry
      - use: makes-no-ordinary-call

  makes-no-ordinary-call:
    about: Checks that an ordinary number brings no request for service, and no location update.
    steps:
      - { do: dial, with: { number: $pixit.ordinary-number }, optional: true, overlap: true }
      - { silence: $pixit.quiet-time, of: LOCATION UPDATING REQUEST }
      - { do: hang-up, optional: true }

  registers-for-gprs:
    about: Checks that the MS attaches or updates in this area, and accepts that.
    params: { area: required, combined: false }
    steps:
      - cell: { rai: $area }
      - handlers: [any-location-update]
        steps:
          - { do: attach, optional: true, overlap: true }
          - alt:
              - expect: ATTACH REQUEST
                then: [{ use: accept-attach, with: { combined: $combined, ptmsi: c0000002 } }]
              - expect: ROUTING AREA UPDATE REQUEST
                then: [{ use: accept-update, with: { combined: $combined, ptmsi: c0000002 } }]
            within: $pixit.registration-time
          - use: settle

  registers-through-mm:
    about: Checks that the MS makes a location update in this area, and accepts it.
    params: { area: required }
    steps:
      - { use: move-for-location-update, with: { to: $area } }
      - use: accept-location-update
      - use: cs-connection-ends

  # Bans on the SIM. Each starts in the second PLMN, where the cause came.

  sim-is-barred-from-gprs:
    about: Checks that the MS attaches neither here nor at home, which is another location area and another PLMN.
    steps:
      - use: stays-off-gprs
      - { use: keeps-gprs-off, with: { area: $pixit.rai } }

  sim-is-barred:
    about: Checks that the MS registers for neither domain, here or at home, and makes no call.
    steps:
      - { use: keeps-off-area, with: { area: $cell.rai } }
      # An MS that would register at home by itself does so when its user selects that PLMN, too.
      - { cell: { rai: $pixit.rai }, overlap: true }
      - { do: select-plmn, with: { plmn: $pixit.rai.plmn }, optional: true, overlap: true }
      - { do: attach, optional: true, overlap: true }
      - use: stays-away
      - { do: select-automatically, optional: true, overlap: true }
      - { use: makes-no-ordinary-call, if: mode-ab }

  sim-or-area-is-barred:
    about: >-
      Checks for one of the two things that 4.1.1.6A allows after an unprotected cause 3, 6 or 8. The MS keeps off this
      location area, and either attaches in the next or registers nowhere.
    steps:
      - { use: keeps-off-area, with: { area: $cell.rai } }
      - cell: { rai: $pixit.plmn-b-next-la }
      - { do: attach, optional: true, overlap: true }
      - alt:
          - expect: ATTACH REQUEST
          - expect: LOCATION UPDATING REQUEST
            then:
              # In mode A the attach may be waiting already.
              - { send: LOCATION UPDATING ACCEPT, overlap: true }
              - { send: RR RELEASE, optional: true, overlap: true }
              - { expect: ATTACH REQUEST, within: $pixit.registration-time }
          - timeout: $pixit.registration-time
            then:
              - { use: keeps-off-area, with: { area: $pixit.rai } }
              - { use: makes-no-ordinary-call, if: mode-ab }

  erases-cs-or-tries-next-area:
    about: >-
      Checks for one of the two things that 4.1.1.6A allows after an unprotected cause 3, 6 or 8. The MS either attaches in
      the next location area, or has erased its TMSI, LAI and CS key.
    steps:
      - handlers: [any-location-update]
        steps:
          - cell: { rai: $pixit.plmn-b-next-la }
          - { do: attach, optional: true, overlap: true }
          - alt:
              - expect: ATTACH REQUEST
                then: [{ use: switched-off-after-reject }]
              - timeout: $pixit.registration-time
                then: [{ use: updates-location-with-nothing }]

  gprs-is-barred-or-tried-afresh:
    about: >-
      Checks for one of the two things that 4.1.1.6A allows after an unprotected cause 7. The MS either attaches by IMSI,
      here or in the next location area, or attaches nowhere.
    steps:
      - { do: attach, optional: true, overlap: true }
      - alt:
          - &by-imsi { expect: ATTACH REQUEST, with: { identity: { imsi: $pixit.imsi } } }
          - timeout: $pixit.registration-time + $pixit.t3311
            then:
              - cell: { rai: $pixit.plmn-b-next-la }
              - { do: attach, optional: true, overlap: true }
              - alt:
                  - *by-imsi
                  - timeout: $pixit.registration-time
                    then: [{ use: keeps-gprs-off, with: { area: $pixit.rai } }]

  cs-service-goes-on:
    about: Checks that an MS whose GPRS service was refused makes a location update in the next location area.
    steps:
      # An accept could undo cause 14, for in early releases it takes the PLMN off every forbidden list (4.4.4.6).
      - handlers: [unanswered-attach, unanswered-location-update]
        steps:
          - silence: $pixit.registration-time
      - cell: { rai: $pixit.plmn-b-next-la }
      - if: version < 13.5.0
        then:
          - { expect: LOCATION UPDATING REQUEST, within: $pixit.registration-time }
        else:
          - handlers: [unanswered-attach]
            steps:
              - alt:
                  - expect: LOCATION UPDATING REQUEST
                  # 4.1.1.6A lets the MS try GPRS here, and in network operation mode I that serves both domains.
                  - { expect: ATTACH REQUEST, with: { attach-type: combined } }
                within: $pixit.registration-time

  # Equivalent PLMNs, after visitor-attached-with-equivalents.

  third-plmn-is-shunned:
    about: Checks that the MS keeps out of the third PLMN, before and after a power cycle, until its user chooses it.
    steps:
      - handlers: [unanswered-attach, unanswered-update, unanswered-location-update]
        steps:
          - silence: $pixit.own-start-time
      - { use: keeps-off-area, with: { area: $pixit.plmn-c } }
      - use: switch-off
      - do: power-on
      - { use: keeps-off-area, with: { area: $pixit.plmn-c } }
      - setup:
          - { do: select-plmn, with: { plmn: $pixit.plmn-c.plmn } }
          - use: registers

  third-plmn-is-tried:
    about: Checks that the MS starts to register in the third PLMN.
    steps:
      - handlers: [unanswered-attach, unanswered-update, unanswered-location-update]
        steps:
          - silence: $pixit.own-start-time
      - cell: { rai: $pixit.plmn-c }
      - { do: attach, optional: true, overlap: true }
      - use: registers

  # Back-off. The times count from the mark `rejected`.

  attaches-by:
    about: Checks that an MS whose ban is over this long after `rejected` attaches, by itself or else when its user then asks.
    params: { time: required }
    steps:
      - alt:
          - expect: ATTACH REQUEST
          - timeout: $time
            then:
              - { do: attach, optional: true, overlap: true }
              - { expect: ATTACH REQUEST, within: $pixit.registration-time }
        since: rejected

  back-off-ends-with:
    about: Checks that the MS sends this request neither before nor after the range of a random back-off.
    params: { request: required, fields: {} }
    steps:
      - { silence: $pixit.shortest-back-off, since: rejected, of: $request }
      - { expect: $request, with: $fields, within: $pixit.longest-back-off, since: rejected }

  back-off-of-two-minutes-or-at-random:
    about: Checks that the MS sends this request after two minutes, as it would after a protected reject, or at random.
    params: { request: required }
    steps:
      - { silence: 105s, since: rejected, of: $request }
      - alt:
          - expect: $request
          - timeout: 30s + $pixit.response-time
            then: [{ use: back-off-ends-with, with: { request: $request } }]

  # Calls in operation mode A.

  emergency-call-up:
    about: The MS is in an emergency call, which lasts until `release-cs`.
    steps:
      - { do: dial, with: { number: 112 } }
      - { expect: CM SERVICE REQUEST, with: { service-type: emergency-call } }
      - send: CM SERVICE ACCEPT
      - { expect: CC MESSAGE, capture: { call-ti: ti } }
      - { send: CONNECT, with: { ti-flag: true, ti: $call-ti } }

  rr-connection-stays:
    about: Checks that the MS keeps its RR connection, and still answers on it.
    steps:
      - { silence: $pixit.quiet-time, of: RR ABORT }
      - { send: MM IDENTITY REQUEST, with: { identity-type: imei } }
      - expect: MM IDENTITY RESPONSE
