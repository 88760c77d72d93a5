# The counters and lists that an MS may keep about unprotected rejects, and what holds for one that keeps none.
version: 1
role: ms
clause: 4.1.1.6A
applies: [a-gb, version >= 13.5.0, not t3245]

reusable:
  rejected-and-back:
    about: Rejects the request with the step `by`, and checks that it comes again, at the latest when T3247 ends.
    params: { request: required, by: required, cause: required }
    steps:
      - { use: $by, with: { cause: $cause } }
      - if: $by = attach-rejected or $by = unprotected-attach-reject
        then:
          - { do: attach, optional: true, overlap: true }
          - { use: attaches-by, with: { time: $pixit.longest-t3247 } }
        else: [{ expect: $request, within: $pixit.longest-t3247 }]

  back-below-limit:
    about: The same, one time fewer than `limit`. With `counted` one reject has been counted already.
    params: { request: required, by: required, cause: required, limit: required, counted: false }
    steps:
      - { use: rejected-and-back, with: &round { request: $request, by: $by, cause: $cause }, if: not $counted }
      - { use: rejected-and-back, with: *round, if: $limit > 2 }
      - { use: rejected-and-back, with: *round, if: $limit > 3 }
      - { use: rejected-and-back, with: *round, if: $limit > 4 }
      - { use: rejected-and-back, with: *round, if: $limit > 5 }
      - { use: rejected-and-back, with: *round, if: $limit > 6 }
      - { use: rejected-and-back, with: *round, if: $limit > 7 }
      - { use: rejected-and-back, with: *round, if: $limit > 8 }
      - { use: rejected-and-back, with: *round, if: $limit > 9 }

  sim-is-out-at-limit:
    about: Checks that the reject which finds the counter full, or with the choices ii the one that fills it, bars the SIM beyond T3247.
    params: { request: required, by: required, cause: required }
    steps:
      - { use: rejected-and-back, with: *round, if: reject-spares-sim }
      - { use: $by, with: { cause: $cause } }
      - { cell: { rai: $pixit.fourth-la }, overlap: true }
      - { do: attach, optional: true, overlap: true, if: $by = attach-rejected or $by = unprotected-attach-reject }
      - { silence: $pixit.longest-t3247, of: $request }

  call-gets-cause-6:
    about: An updated MS asks for a connection and gets cause 6 in this message. `rejected` marks the time.
    params: { message: required }
    steps:
      - setup: [{ use: call-requested }]
      - { send: $message, with: { cause: 6 } }
      - start: rejected
      - use: release-cs
      - { do: hang-up, optional: true, overlap: true }

  back-at-t3247:
    about: Checks that this request comes neither before nor after the range of T3247.
    params: { request: required }
    steps:
      - { silence: $pixit.shortest-t3247, since: rejected, of: $request }
      - alt:
          - expect: $request
          - timeout: $pixit.longest-t3247 - $pixit.shortest-t3247
            then: [{ use: ban-outlasts-t3247 }]

  attach-at-t3247:
    about: The same for an attach, which the user asks for again if the MS has not kept the request.
    steps:
      - { silence: $pixit.shortest-t3247, since: rejected, of: ATTACH REQUEST }
      - alt:
          - expect: ATTACH REQUEST
          - timeout: $pixit.longest-t3247 - $pixit.shortest-t3247
            then:
              - { do: attach, optional: true, overlap: true }
              - alt:
                  - expect: ATTACH REQUEST
                  - timeout: $pixit.registration-time
                    then: [{ use: ban-outlasts-t3247 }]

  attach-with-identities:
    about: The MS has asked to attach with a P-TMSI, a signature and a key.
    steps:
      - use: attach-requested
        with: { ptmsi: c0000001, signature: 1a2b3c, key: true, shows: { identity: { ptmsi: c0000001 }, cksn: { not: no-key } } }

  attaches-in-next-area-with-nothing:
    about: Checks that the MS attaches in the next location area, with no P-TMSI, signature, RAI or key.
    steps:
      # After cause 7 or 14 an MS with no list for each domain may try the same area again.
      - handlers: [unanswered-attach]
        steps:
          - use: settle
      - { cell: { rai: $pixit.next-la }, overlap: true }
      - use: attaches-here
        with: { fields: { identity: { imsi: $pixit.imsi }, old-ptmsi-signature: absent, old-rai: { lac: { one-of: [fffe, 0000] } }, cksn: no-key } }

  update-in-second-plmn:
    about: After `visitor-attached`, the MS has sent ROUTING AREA UPDATE REQUEST in another routing area of that PLMN.
    steps:
      - { use: move, with: { to: $pixit.plmn-b } }

cases:
  - id: cs-counter
    purpose: The MS comes back after cause $cause to a location update until its counter is full, and then stays away
    covers: 4.1.1.6A/cs-counter
    applies: [cs, reject-counters]
    without-handlers: location-update
    table:
      - { id: cause-2, cause: 2 }
      - { id: cause-3, cause: 3 }
      - { id: cause-6, cause: 6 }
    preamble:
      - use: first-location-update
    steps:
      - use: back-below-limit
        with: [&by-location-update { request: LOCATION UPDATING REQUEST, by: location-update-gets-cause, cause: $cause }, &events { limit: $pixit.reject-counter-limit }]
      - { use: sim-is-out-at-limit, with: *by-location-update }
      - use: still-starts

  - id: cs-counter-after-call
    purpose: Cause 6 in $message is counted with the rejects of location updates
    covers: 4.1.1.6A/call-counted
    applies: [cs, reject-counters]
    without-handlers: location-update
    table: &messages
      - { id: reject, message: CM SERVICE REJECT }
      - { id: abort, message: ABORT }
    preamble:
      - use: cs-updated
    steps:
      - { use: call-gets-cause-6, with: { message: $message } }
      - { expect: LOCATION UPDATING REQUEST, within: $pixit.longest-t3247 }
      - &rest-of-count
        use: back-below-limit
        with: [&by-cause-3 { request: LOCATION UPDATING REQUEST, by: location-update-gets-cause, cause: 3 }, *events, { counted: true }]
      - { use: sim-is-out-at-limit, with: *by-cause-3 }
      - use: still-starts

  - id: ps-counter
    purpose: The MS comes back after cause $cause to an attach until its counter is full, and then stays away
    covers: 4.1.1.6A/ps-counter
    applies: [gprs, reject-counters]
    table:
      - { id: cause-3, cause: 3 }
      - { id: cause-7, cause: 7 }
      - { id: cause-6, cause: 6 }
      - { id: cause-8, cause: 8 }
    preamble:
      - use: attach-requested
    steps:
      - { use: back-below-limit, with: [&by-attach { request: ATTACH REQUEST, by: attach-rejected, cause: $cause }, *events] }
      - { use: sim-is-out-at-limit, with: *by-attach }
      - setup: [{ use: switch-off }, { use: attaches-after-power-on }]

  - id: accept-resets-cs-counter
    purpose: An accepted location update resets the counter of events that made the SIM invalid
    covers: 4.4.4.6/resets-reject-counters
    applies: [cs, reject-counters]
    without-handlers: location-update
    preamble:
      - use: first-location-update
      - { use: back-below-limit, with: [*by-cause-3, *events] }
      - { use: rejected-and-back, with: *by-cause-3, if: reject-spares-sim }
    steps:
      - use: accept-location-update
      - setup: [{ use: move-for-location-update, with: { to: $pixit.next-la } }]
      - { use: rejected-and-back, with: *by-cause-3 }

  - id: accept-resets-plmn-counter
    purpose: An accepted location update resets the attempt counter of the PLMN
    covers: 4.4.4.6/resets-reject-counters
    applies: [cs, plmn-counters]
    without-handlers: location-update
    preamble:
      - use: visitor-asks-for-location-update
      - &below-plmn-limit
        use: back-below-limit
        with: [&by-cause-11 { request: LOCATION UPDATING REQUEST, by: location-update-gets-cause, cause: 11 }, &attempts { limit: $pixit.plmn-counter-limit }]
    steps:
      - use: accept-location-update
      - setup: [{ use: move-for-location-update, with: { to: $pixit.plmn-b-next-la } }]
      - { use: rejected-and-back, with: *by-cause-11 }

  - id: no-counter-location-update
    purpose: With no counters, cause $cause to a location update bars the SIM in every area until T3247 ends
    covers: 4.1.1.6A/no-counter
    applies: [cs, no-reject-counters]
    without-handlers: location-update
    table:
      - { id: cause-2, cause: 2 }
      - { id: cause-3, cause: 3 }
      - { id: cause-6, cause: 6 }
    preamble:
      - use: first-location-update
    steps:
      - { use: location-update-gets-cause, with: { cause: $cause } }
      - cell: { rai: $pixit.next-la }
      - &update-at-t3247 { use: back-at-t3247, with: { request: LOCATION UPDATING REQUEST } }

  - id: no-counter-call
    purpose: With no counters, cause 6 in $message bars the SIM in every area until T3247 ends
    covers: 4.1.1.6A/no-counter
    applies: [cs, no-reject-counters]
    without-handlers: location-update
    table: *messages
    preamble:
      - use: cs-updated
    steps:
      - { use: call-gets-cause-6, with: { message: $message } }
      - cell: { rai: $pixit.next-la }
      - *update-at-t3247

  - id: no-counter-attach
    purpose: With no counters, cause $cause to an attach bars the SIM from GPRS in every area until T3247 ends
    covers: 4.1.1.6A/no-counter
    applies: [gprs, no-reject-counters]
    table:
      - { id: cause-3, cause: 3 }
      - { id: cause-7, cause: 7 }
      - { id: cause-6, cause: 6 }
      - { id: cause-8, cause: 8 }
    preamble:
      - use: attach-requested
    steps:
      - { use: attach-rejected, with: { cause: $cause } }
      - { cell: { rai: $pixit.next-la }, overlap: true }
      - { do: attach, optional: true, overlap: true }
      - use: attach-at-t3247

  - id: t3247-after-call
    purpose: Cause 6 in $message starts T3247, and the MS keeps off the cell until that ends
    covers: 4.1.1.6A/t3247-after-call
    applies: cs
    without-handlers: location-update
    table: *messages
    preamble:
      - use: cs-updated
    steps:
      - { use: call-gets-cause-6, with: { message: $message } }
      - *update-at-t3247

  - id: sim-spared-after-call
    purpose: With the choice i, cause 6 in $message erases the identities, and the MS updates in the next area
    covers: 4.1.1.6A/sim-spared-after-call
    applies: [cs, reject-counters, reject-spares-sim]
    without-handlers: location-update
    table: *messages
    preamble:
      - use: identities-seen
    steps:
      - { use: call-gets-cause-6, with: { message: $message } }
      - { use: keeps-mm-off, with: { area: $pixit.rai } }
      - cell: { rai: $pixit.next-la }
      - { expect: request-with-nothing, within: $pixit.registration-time }

  - id: sim-spared-after-attach
    purpose: With the choice i, cause $cause erases the identities of GPRS, and the MS attaches in the next area
    covers: 4.1.1.6A/sim-spared-after-attach
    applies: [gprs, reject-counters, reject-spares-sim]
    table:
      - { id: cause-3, cause: 3 }
      - { id: cause-7, cause: 7 }
      - { id: cause-6, cause: 6 }
      - { id: cause-8, cause: 8 }
    preamble:
      - use: attach-with-identities
    steps:
      - { use: attach-rejected, with: { cause: $cause } }
      - use: attaches-in-next-area-with-nothing

  - id: cs-side-of-gmm-reject
    purpose: With the choice i, cause 3 from GMM ends a call, erases the identities of MM, and is counted for the CS domain too
    covers: 4.1.1.6A/cs-side-of-gmm-reject
    applies: [gprs, mode-a, reject-counters, reject-spares-sim, release >= 15]
    without-handlers: location-update
    handlers: [side-attach, side-complete, side-power-off, any-update]
    preamble:
      - handlers: [location-update]
        steps:
          - use: attached
      - use: in-active-call
      - use: authenticate-for-cs
      - { send: TMSI REALLOCATION COMMAND, with: { identity: { tmsi: 0a000001 } } }
      - expect: TMSI REALLOCATION COMPLETE
      - { use: move, with: { to: $pixit.next-ra } }
    steps:
      - { send: ROUTING AREA UPDATE REJECT, with: { cause: 3 } }
      - expect: RR ABORT
      - { expect: request-with-nothing, within: $pixit.longest-t3247 }
      - *rest-of-count
      - { use: sim-is-out-at-limit, with: *by-cause-3 }
      - use: still-starts

  - id: area-forbidden-for-cs
    purpose: An area that cause 2 forbade for non-GPRS services gets no MM procedure, while GMM goes on
    covers: 4.1.1.6A/lists-by-domain
    applies: &lists [gprs, mode-ab, reject-counters, reject-spares-sim, domain-area-lists]
    without-handlers: location-update
    preamble:
      - cell: { rai: $pixit.next-la }
      - handlers: [location-update]
        steps:
          - use: attached
      - handlers: [any-update]
        steps:
          - { use: move-for-location-update, with: { to: $pixit.rai } }
          - { use: location-update-gets-cause, with: { cause: 2 } }
    steps:
      - handlers: [any-update]
        steps:
          - { use: keeps-mm-off, with: { area: $pixit.rai } }
      - { use: move, with: { to: $pixit.next-ra } }
      - use: accept-update
      - handlers: [any-update]
        steps:
          - { use: move-for-location-update, with: { to: $pixit.third-la } }

  - id: area-forbidden-for-gprs
    purpose: An area that cause $cause at home forbade for GPRS gets no GMM or SM procedure, while calls go on
    applies: *lists
    table:
      - { id: cause-7, cause: 7, covers: 4.1.1.6A/lists-by-domain }
      - { id: cause-14, cause: 14, covers: 4.1.1.6A/cause-14-at-home, applies: release >= 16 }
    preamble:
      - use: attached
      - { use: move, with: { to: $pixit.next-ra } }
    steps:
      - { use: update-rejected, with: { cause: $cause } }
      - { do: activate-pdp, optional: true }
      - { silence: $pixit.quiet-time, of: ACTIVATE PDP CONTEXT REQUEST }
      - { use: keeps-gprs-off, with: { area: $pixit.rai } }
      - { use: dials-as, with: { number: $pixit.ordinary-number, service: call } }
      - cell: { rai: $pixit.next-la }
      - use: attaches-here

  - id: home-plmn-erases
    purpose: Cause $cause at home erases the P-TMSI, its signature, the RAI and the key
    covers: 4.1.1.6A/home-plmn-erases
    applies: gprs
    table: &plmn-causes
      - { id: cause-11, cause: 11 }
      - { id: cause-14, cause: 14 }
    preamble:
      - use: attach-with-identities
    steps:
      - { use: attach-rejected, with: { cause: $cause } }
      - use: attaches-in-next-area-with-nothing

  - id: home-plmn-erases-equivalents
    purpose: Cause $cause at home erases the equivalent PLMNs
    covers: 4.1.1.6A/home-plmn-erases
    applies: gprs
    table: *plmn-causes
    without-handlers: location-update
    preamble:
      - handlers:
          - expect: LOCATION UPDATING REQUEST
            then: [{ use: accept-location-update, with: { fields: &both { equivalent-plmns: [$pixit.rai.plmn, $pixit.plmn-b.plmn] } } }]
        steps:
          - { use: attached-by-hand, with: { at: $pixit.plmn-b } }
          - { use: new-attach-accepted, with: { fields: *both } }
          - { use: update-accepted-in, with: { area: $pixit.rai, fields: *both } }
          - { do: select-plmn, with: { plmn: $pixit.rai.plmn } }
          - use: settle
          - { use: move, with: { to: $pixit.next-ra } }
    steps:
      - { use: update-rejected, with: { cause: $cause } }
      - { use: is-not-equivalent, with: { area: $pixit.plmn-b } }
      - { use: registers-when-chosen, with: { area: $pixit.plmn-b } }

  - id: visited-plmn
    purpose: Cause $cause abroad erases the P-TMSI and keeps GPRS off the whole PLMN, and the MS attaches at home
    covers: 4.1.1.6A/visited-plmn-forbidden
    applies: gprs
    table: *plmn-causes
    preamble:
      - cell: { rai: $pixit.plmn-b }
      - use: attach-with-identities
    steps:
      - { use: attach-rejected, with: { cause: $cause } }
      - handlers: [unanswered-location-update]
        steps:
          - { use: keeps-gprs-off, with: { area: $pixit.plmn-b-next-la } }
      - use: attaches-in-next-area-with-nothing

  - id: plmn-counter-location-update
    purpose: A PLMN that gives cause 11 to location updates is tried again until its counter is full
    covers: 4.1.1.6A/plmn-counters
    applies: [cs, plmn-counters]
    without-handlers: location-update
    preamble:
      - use: visitor-asks-for-location-update
    steps:
      - *below-plmn-limit
      - { use: location-update-gets-cause, with: { cause: 11 } }
      - { silence: $pixit.longest-t3247, of: LOCATION UPDATING REQUEST }
      - use: still-updates

  - id: plmn-counter-attach
    purpose: A PLMN that gives cause $cause to attaches is tried again until its counter is full
    covers: 4.1.1.6A/plmn-counters
    applies: [gprs, plmn-counters]
    table: *plmn-causes
    # An accept of MM would reset the counter of the PLMN.
    without-handlers: location-update
    handlers: [unanswered-location-update]
    preamble:
      - cell: { rai: $pixit.plmn-b }
      - use: attach-requested
    steps:
      - { use: back-below-limit, with: [*by-attach, *attempts] }
      - { use: attach-rejected, with: { cause: $cause } }
      - { do: attach, optional: true, overlap: true }
      - { silence: $pixit.longest-t3247, of: ATTACH REQUEST }
      - setup:
          - { cell: { rai: $pixit.rai }, overlap: true }
          - use: attaches-here

  - id: plmn-allowed-at-power-off
    purpose: Power-off takes a PLMN whose counter is not full off the forbidden list
    covers: 4.1.1.6A/power-off-allows-plmn
    applies: [cs, plmn-counters]
    without-handlers: location-update
    preamble:
      - use: visitor-asks-for-location-update
      - { use: location-update-gets-cause, with: { cause: 11 } }
      - { use: keeps-mm-off, with: { area: $pixit.plmn-b } }
    steps:
      - { use: location-update-after-power-cycle, with: { at: $pixit.plmn-b } }

  - id: plmn-stays-forbidden-at-power-off
    purpose: A PLMN whose counter is full stays forbidden after a power cycle
    covers: 4.1.1.6A/power-off-allows-plmn
    applies: [cs, plmn-counters]
    without-handlers: location-update
    handlers: [unanswered-attach]
    preamble:
      - use: visitor-asks-for-location-update
      - *below-plmn-limit
      - { use: location-update-gets-cause, with: { cause: 11 } }
    steps:
      - use: switch-off
      - use: woken-for-cs
      - { use: keeps-mm-off, with: { area: $pixit.plmn-b } }
      - use: still-updates

  - id: no-counter-update
    purpose: With no counters, cause $cause to a routing area update bars the SIM from GPRS in every area until T3247 ends
    covers: 4.1.1.6A/no-counter
    applies: [gprs, no-reject-counters]
    table:
      - { id: cause-3, cause: 3 }
      - { id: cause-7, cause: 7 }
      - { id: cause-6, cause: 6 }
      - { id: cause-8, cause: 8 }
    preamble:
      - use: update-requested
    steps:
      - { use: update-rejected, with: { cause: $cause } }
      - { cell: { rai: $pixit.third-la }, overlap: true }
      - { do: attach, optional: true, overlap: true }
      - use: attach-at-t3247

  - id: cs-counter-after-authentication
    purpose: An authentication reject is counted with the rejects of location updates
    covers: 4.3.2/reject-starts-t3247
    applies: [cs, reject-counters, version >= 13.6.0]
    without-handlers: location-update
    handlers: [unanswered-attach]
    preamble:
      - use: first-location-update
      - use: authenticate-for-cs
    steps:
      - send: AUTHENTICATION REJECT
      - use: release-cs
      - { expect: LOCATION UPDATING REQUEST, within: $pixit.longest-t3247 }
      - *rest-of-count
      - { use: sim-is-out-at-limit, with: *by-cause-3 }
      - use: still-starts

  - id: sim-spared-after-location-update
    purpose: With the choice i, cause $cause erases the identities and forbids the area, and the MS updates in the next
    covers: 4.1.1.6A/cs-counter
    applies: [cs, reject-counters, reject-spares-sim]
    without-handlers: location-update
    table:
      - { id: cause-2, cause: 2, applies: domain-area-lists }
      - { id: cause-3, cause: 3 }
      - { id: cause-6, cause: 6 }
    preamble:
      - use: identities-seen
      - { use: move-for-location-update, with: { to: $pixit.next-la } }
    steps:
      - { use: location-update-gets-cause, with: { cause: $cause } }
      - { use: keeps-mm-off, with: { area: $pixit.next-la } }
      - cell: { rai: $pixit.third-la }
      - { expect: request-with-nothing, within: $pixit.registration-time }

  - id: sim-spared-without-equivalents
    purpose: With the choice i, cause 6 in $message erases the equivalent PLMNs
    covers: 4.1.1.6A/sim-spared-after-call
    applies: [cs, reject-counters, reject-spares-sim]
    table: *messages
    preamble:
      - use: cs-updated-after-using-equivalents
      - use: back-in-idle
    steps:
      - { use: call-gets-cause-6, with: { message: $message } }
      - { use: is-left-out, with: { area: $pixit.plmn-c } }
      - { use: registers-when-chosen, with: { area: $pixit.plmn-c } }

  - id: gprs-status
    purpose: After cause $cause to a routing area update at home, the GPRS update status is GU3
    applies: gprs
    handlers: [unanswered-attach, unanswered-location-update]
    table:
      - { id: cause-3, cause: 3, covers: 4.1.1.6A/sim-spared-after-attach, applies: [reject-counters, reject-spares-sim] }
      - { id: cause-7, cause: 7, covers: 4.1.1.6A/sim-spared-after-attach, applies: [reject-counters, reject-spares-sim] }
      - { id: cause-11, cause: 11, covers: 4.1.1.6A/home-plmn-erases }
      - { id: cause-14, cause: 14, covers: 4.1.1.6A/home-plmn-erases }
    preamble:
      - use: attached
      - get: { gprs-update-status: GU1 }
      - { use: move, with: { to: $pixit.next-ra } }
    steps:
      - { use: update-rejected, with: { cause: $cause } }
      - { get: { gprs-update-status: GU3 }, within: $pixit.response-time }

  - id: cs-status-after-gmm-reject
    purpose: With the choice i, cause 3 from GMM sets the update status of MM to U3
    covers: 4.1.1.6A/cs-side-of-gmm-reject
    applies: [gprs, mode-ab, reject-counters, reject-spares-sim, release >= 15]
    preamble:
      - use: attached
      - get: { update-status: U1 }
      - { use: move, with: { to: $pixit.next-ra } }
    steps:
      - { use: update-rejected, with: { cause: 3 } }
      - { get: { update-status: U3 }, within: $pixit.response-time }

  - id: emergency-call-after-gmm-reject
    purpose: With the choice i, cause 3 from GMM leaves an emergency call alone
    covers: 4.1.1.6A/cs-side-of-gmm-reject
    applies: [gprs, mode-a, reject-counters, reject-spares-sim, release >= 15]
    preamble:
      - use: attached
      - use: emergency-call-up
      - { use: move, with: { to: $pixit.next-ra } }
    steps:
      - { send: ROUTING AREA UPDATE REJECT, with: { cause: 3 } }
      - use: rr-connection-stays

  - id: home-plmn-resets-attach-counter
    purpose: After four failures and cause 11 at home, the MS has five attempts at an attach again
    covers: 4.1.1.6A/home-plmn-erases
    applies: gprs
    handlers: [any-location-update]
    preamble:
      - use: attach-under-way
      - use: refuse-attach-four-times
    steps:
      - { use: attach-rejected, with: { cause: 11 } }
      - setup:
          - use: settle
          - cell: { rai: $pixit.next-la }
          - use: attaches-here
      - use: refuse-attach-four-times
