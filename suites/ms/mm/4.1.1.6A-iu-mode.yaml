# The same rules in Iu mode, where they hold only for a reject that comes before integrity protection is on.
version: 1
role: ms
clause: 4.1.1.6A
import: 4.1.1.6A-counters.yaml
applies: [iu, release >= 14, not t3245]

reusable:
  unprotected-location-reject:
    about: Rejects the location update on a connection that has no integrity protection.
    params: { cause: required }
    steps:
      - send: RR UNPROTECTED
      - { use: location-update-gets-cause, with: { cause: $cause } }

  unprotected-attach-reject:
    about: The same for an attach.
    params: { cause: required }
    steps:
      - { send: RRC UNPROTECTED, overlap: true }
      - { use: attach-rejected, with: { cause: $cause } }

  unprotected-update-reject:
    about: The same for a routing area update.
    params: { cause: required }
    steps:
      - send: RRC UNPROTECTED
      - { use: update-rejected, with: { cause: $cause } }

  unprotected-service-reject:
    about: The same for a service request.
    params: { cause: required }
    steps:
      - send: RRC UNPROTECTED
      - { use: service-rejected, with: { cause: $cause } }

  call-gets-unprotected-cause-6:
    about: "`call-gets-cause-6`, on a connection that has no integrity protection."
    params: { message: required }
    steps:
      - setup: [{ use: call-requested }]
      - send: RR UNPROTECTED
      - { send: $message, with: { cause: 6 } }
      - start: rejected
      - use: release-cs
      - { do: hang-up, optional: true, overlap: true }

  update-in-third-area:
    about: An attached MS has sent ROUTING AREA UPDATE REQUEST in the third location area.
    steps:
      - { use: move, with: { to: $pixit.third-la } }

cases:
  - id: iu-area-ban-ends-after-location-update
    purpose: In Iu mode an area that an unprotected cause $cause to a location update forbade is tried again when T3247 ends
    covers: 4.1.1.6A/area-ban-ends
    applies: cs
    without-handlers: location-update
    table:
      - { id: cause-12, cause: 12 }
      - { id: cause-13, cause: 13 }
      - { id: cause-15, cause: 15 }
      - { id: cause-11, cause: 11 }
    preamble: &updating
      - &iu { cell: { mode: iu } }
      - use: first-location-update
    steps:
      - &location-reject { use: unprotected-location-reject, with: { cause: $cause } }
      - { silence: $pixit.shortest-t3247, since: rejected }
      - { expect: LOCATION UPDATING REQUEST, within: $pixit.longest-t3247, since: rejected }

  - id: iu-area-ban-ends
    purpose: In Iu mode an area that an unprotected cause $cause to $what forbade is tried again when T3247 ends
    covers: 4.1.1.6A/area-ban-ends
    applies: gprs
    table:
      - { id: attach-cause-12, cause: 12, what: an attach, opens: attach-under-way, by: unprotected-attach-reject }
      - { id: attach-cause-13, cause: 13, what: an attach, opens: attach-under-way, by: unprotected-attach-reject }
      - { id: update-cause-15, cause: 15, what: an update, opens: periodic-update-requested, by: unprotected-update-reject }
      - { id: update-cause-11, cause: 11, what: an update, opens: periodic-update-requested, by: unprotected-update-reject }
    preamble:
      - *iu
      - use: $opens
    steps:
      - &rejected { use: $by, with: { cause: $cause } }
      - &ask { do: attach, optional: true, overlap: true }
      - { silence: $pixit.shortest-t3247, since: rejected }
      - use: back-for-gprs-by-t3247

  - id: iu-no-counter-location-update
    purpose: With no counters, an unprotected cause $cause to a location update in Iu mode bars the SIM until T3247 ends
    covers: 4.1.1.6A/no-counter
    applies: [cs, no-reject-counters]
    without-handlers: location-update
    table:
      - { id: cause-2, cause: 2 }
      - { id: cause-3, cause: 3 }
    preamble: *updating
    steps:
      - *location-reject
      - cell: { rai: $pixit.next-la }
      - &update-at-t3247 { use: back-at-t3247, with: { request: LOCATION UPDATING REQUEST } }

  - id: iu-no-counter-call
    purpose: With no counters, cause 6 in an unprotected $message in Iu mode bars the SIM until T3247 ends
    covers: 4.1.1.6A/no-counter
    applies: [cs, no-reject-counters]
    without-handlers: location-update
    table: &messages
      - { id: reject, message: CM SERVICE REJECT }
      - { id: abort, message: ABORT }
    preamble: &updated
      - *iu
      - use: cs-updated
    steps:
      - &cause-6 { use: call-gets-unprotected-cause-6, with: { message: $message } }
      - cell: { rai: $pixit.next-la }
      - *update-at-t3247

  - id: iu-t3247-after-call
    purpose: In Iu mode cause 6 in an unprotected $message starts T3247, and the MS keeps off the cell until that ends
    covers: 4.1.1.6A/t3247-after-call
    applies: cs
    without-handlers: location-update
    table: *messages
    preamble: *updated
    steps:
      - *cause-6
      - *update-at-t3247

  - id: iu-second-reject-to-call
    purpose: In Iu mode cause 6 in an unprotected $message does not start a running T3247 again, so its ban ends with the first
    covers: 4.1.1.6A/t3247-after-call
    applies: [cs, no-reject-counters or reject-counters]
    without-handlers: location-update
    table: *messages
    preamble:
      - *iu
      - use: first-location-update
      - { use: unprotected-location-reject, with: { cause: 12 } }
      - { silence: $pixit.shortest-t3247 - 2min, since: rejected }
      - { use: registers-through-mm, with: { area: $pixit.next-la } }
      - use: back-in-idle
      - use: call-requested
    steps:
      - send: RR UNPROTECTED
      - { send: $message, with: { cause: 6 } }
      - use: release-cs
      - { do: hang-up, optional: true, overlap: true }
      - { expect: LOCATION UPDATING REQUEST, within: $pixit.longest-t3247, since: rejected }

  - id: iu-no-counter
    purpose: With no counters, an unprotected cause $cause to $what in Iu mode bars the SIM from GPRS in every area until T3247 ends
    covers: 4.1.1.6A/no-counter
    applies: [gprs, no-reject-counters]
    table:
      - { id: attach-cause-3, cause: 3, what: an attach, opens: attach-under-way, by: unprotected-attach-reject }
      - { id: update-cause-7, cause: 7, what: an update, opens: update-requested, by: unprotected-update-reject }
    preamble:
      - *iu
      - use: $opens
    steps:
      - *rejected
      - &elsewhere { cell: { rai: $pixit.third-la }, overlap: true }
      - *ask
      - use: attach-at-t3247

  - id: service-reject-no-counter
    purpose: With no counters, an unprotected SERVICE REJECT with cause $cause bars the SIM from GPRS in every area until T3247 ends
    covers: 4.1.1.6A/t3247-after-service-reject
    applies: [gprs, no-reject-counters]
    table:
      - { id: cause-3, cause: 3 }
      - { id: cause-7, cause: 7 }
    preamble: &asking-for-service
      - *iu
      - use: attached
      - use: next-service-request
    steps:
      - &service-reject { use: unprotected-service-reject, with: { cause: $cause } }
      - *elsewhere
      - *ask
      - use: attach-at-t3247

  - id: iu-cs-counter
    purpose: In Iu mode the MS comes back after an unprotected cause $cause to a location update until its counter is full
    covers: 4.1.1.6A/cs-counter
    applies: [cs, reject-counters]
    without-handlers: location-update
    table:
      # With neither a ban on the SIM nor a list for the domain, the next request can cross the release.
      - { id: cause-2, cause: 2, applies: &keeps-off domain-area-lists or not reject-spares-sim }
      - { id: cause-3, cause: 3 }
    preamble: *updating
    steps:
      - use: back-below-limit
        with: [&by-location-update { request: LOCATION UPDATING REQUEST, by: unprotected-location-reject, cause: $cause }, &events { limit: $pixit.reject-counter-limit }]
      - { use: sim-is-out-at-limit, with: *by-location-update }
      - use: still-starts

  - id: iu-cs-counter-after-call
    purpose: In Iu mode cause 6 in an unprotected $message is counted with the rejects of location updates
    covers: 4.1.1.6A/call-counted
    applies: [cs, reject-counters]
    without-handlers: location-update
    table: *messages
    preamble: *updated
    steps:
      - *cause-6
      - &comes-back { expect: LOCATION UPDATING REQUEST, within: $pixit.longest-t3247 }
      - &rest-of-count
        use: back-below-limit
        with: [&by-cause-3 { request: LOCATION UPDATING REQUEST, by: unprotected-location-reject, cause: 3 }, *events, { counted: true }]
      - &out { use: sim-is-out-at-limit, with: *by-cause-3 }
      - use: still-starts

  - id: iu-cs-side-of-gmm-reject
    purpose: With either choice, an unprotected cause 6 to an attach in Iu mode erases the identities of MM, and is counted for the CS domain too
    covers: 4.1.1.6A/cs-side-of-gmm-reject
    applies: [gprs, mode-ab, reject-counters, release >= 15]
    without-handlers: location-update
    handlers: &beside-mm [side-attach, side-complete, side-power-off, any-update, wrong-state-status]
    preamble:
      - *iu
      - handlers: [{ expect: LOCATION UPDATING REQUEST, then: [{ use: accept-location-update, with: { tmsi: 0a000001 } }] }]
        steps:
          - use: attach-under-way
    steps:
      - { use: unprotected-attach-reject, with: { cause: 6 } }
      - { expect: request-with-nothing, within: $pixit.longest-t3247 }
      - *rest-of-count
      - *out
      - use: still-starts

  # While the MS has a signalling connection in each domain, one RRC connection carries both.
  - id: counted-once-per-connection
    purpose: Unprotected rejects from MM and from GMM on one RRC connection count as one event for the CS domain
    covers: 4.1.1.6A/counted-once
    applies: [gprs, mode-a, reject-counters, release >= 16]
    without-handlers: location-update
    preamble:
      - *iu
      - handlers: [location-update]
        steps:
          - use: attached
      - cell: { rai: $pixit.next-la }
      - any-order: [{ expect: LOCATION UPDATING REQUEST }, { expect: ROUTING AREA UPDATE REQUEST }]
        within: $pixit.registration-time
    steps:
      - handlers: *beside-mm
        steps:
          - send: RRC UNPROTECTED
          - { use: unprotected-location-reject, with: { cause: 3 } }
          - { use: update-rejected, with: { cause: 8 } }
          - *comes-back
          - *rest-of-count
          - *out
          - use: still-starts

  - id: iu-ps-counter
    purpose: In Iu mode the MS comes back after an unprotected cause $cause to an attach until its counter is full
    covers: 4.1.1.6A/ps-counter
    applies: [gprs, reject-counters]
    table: &counted-causes
      - { id: cause-3, cause: 3 }
      - { id: cause-7, cause: 7, applies: *keeps-off }
    preamble:
      - *iu
      - use: attach-requested
    steps:
      - { use: back-below-limit, with: [&by-attach { request: ATTACH REQUEST, by: unprotected-attach-reject, cause: $cause }, *events] }
      - &out-of-gprs { use: sim-is-out-at-limit, with: *by-attach }
      - &still-attaches { setup: [{ use: switch-off }, { use: attaches-after-power-on }] }

  - id: service-reject-counted
    purpose: An unprotected SERVICE REJECT with cause $cause is counted with the rejects of attaches
    covers: 4.1.1.6A/t3247-after-service-reject
    applies: [gprs, reject-counters]
    table: *counted-causes
    preamble: *asking-for-service
    steps:
      - *service-reject
      - *ask
      - &attaches-again { use: attaches-by, with: { time: $pixit.longest-t3247 } }
      - { use: back-below-limit, with: [*by-attach, *events, { counted: true }] }
      - *out-of-gprs
      - *still-attaches

  - id: iu-sim-spared-after-call
    purpose: With the choice i, cause 6 in an unprotected $message in Iu mode erases the identities and forbids only the area
    covers: 4.1.1.6A/sim-spared-after-call
    applies: [cs, reject-counters, reject-spares-sim]
    without-handlers: location-update
    table: *messages
    preamble:
      - *iu
      - use: identities-seen
    steps:
      - *cause-6
      - { use: keeps-mm-off, with: { area: $pixit.rai } }
      - cell: { rai: $pixit.next-la }
      - { expect: request-with-nothing, within: $pixit.registration-time }

  - id: iu-next-area-after-location-update
    purpose: An unprotected cause $cause to a location update at home in Iu mode erases the identities and forbids only the area
    applies: cs
    without-handlers: location-update
    table:
      - { id: cause-11, cause: 11, covers: 4.1.1.6A/home-plmn-spared }
      - { id: cause-3, cause: 3, covers: 4.1.1.6A/cs-counter, applies: &spares [reject-counters, reject-spares-sim] }
    preamble:
      - *iu
      - use: identities-seen
      - { use: move-for-location-update, with: { to: $pixit.next-la } }
    steps:
      - *location-reject
      - { use: keeps-mm-off, with: { area: $pixit.next-la } }
      - cell: { rai: $pixit.third-la }
      - { expect: request-with-nothing, within: $pixit.registration-time }

  - id: iu-next-area-after-attach
    purpose: An unprotected cause $cause to an attach at home in Iu mode erases the identities, and the MS attaches in the next area
    applies: gprs
    table:
      - { id: cause-11, cause: 11, covers: 4.1.1.6A/home-plmn-erases }
      - { id: cause-14, cause: 14, covers: 4.1.1.6A/home-plmn-erases }
      - { id: cause-3, cause: 3, covers: 4.1.1.6A/sim-spared-after-attach, applies: *spares }
      - { id: cause-7, cause: 7, covers: 4.1.1.6A/sim-spared-after-attach, applies: *spares }
    preamble:
      - *iu
      - use: attach-with-identities
    steps:
      - { use: unprotected-attach-reject, with: { cause: $cause } }
      - use: attaches-in-next-area-with-nothing

  - id: service-reject-erases
    purpose: An unprotected SERVICE REJECT with cause $cause at home erases the identities, and the MS attaches in the next area
    covers: 4.1.1.6A/t3247-after-service-reject
    applies: gprs
    table:
      - { id: cause-11, cause: 11 }
      - { id: cause-12, cause: 12 }
      - { id: cause-3, cause: 3, applies: *spares }
      - { id: cause-7, cause: 7, applies: *spares }
    preamble:
      - *iu
      - { use: attached, with: { key: true, signature: 1a2b3c } }
      - { use: next-service-request, with: { fields: { cksn: { not: no-key } } } }
    steps:
      - *service-reject
      - use: attaches-in-next-area-with-nothing

  - id: service-reject-abroad
    purpose: An unprotected SERVICE REJECT with cause 11 abroad forbids the whole PLMN, and the MS attaches at home by IMSI
    covers: 4.1.1.6A/t3247-after-service-reject
    applies: gprs
    preamble:
      - *iu
      - use: visitor-attached
      - use: next-service-request
    steps:
      - { use: unprotected-service-reject, with: { cause: 11 } }
      - { use: keeps-off-area, with: { area: $pixit.plmn-b-next-la } }
      - use: attaches-in-next-area-with-nothing

  - id: iu-plmn-counter-location-update
    purpose: In Iu mode a PLMN that gives an unprotected cause 11 to location updates is tried again until its counter is full
    covers: 4.1.1.6A/plmn-counters
    applies: [cs, plmn-counters]
    without-handlers: location-update
    preamble:
      - *iu
      - use: visitor-asks-for-location-update
    steps:
      - use: back-below-limit
        with: [{ request: LOCATION UPDATING REQUEST, by: unprotected-location-reject, cause: 11 }, &attempts { limit: $pixit.plmn-counter-limit }]
      - { use: unprotected-location-reject, with: { cause: 11 } }
      - { silence: $pixit.longest-t3247, of: LOCATION UPDATING REQUEST }
      - use: still-updates

  - id: iu-plmn-counter
    purpose: In Iu mode an unprotected cause $cause to $what abroad is counted with the rejects of attaches in that PLMN
    covers: 4.1.1.6A/plmn-counters
    applies: [gprs, plmn-counters]
    table:
      - { id: update-cause-11, cause: 11, what: an update, opens: update-in-second-plmn, by: unprotected-update-reject }
      - { id: update-cause-14, cause: 14, what: an update, opens: update-in-second-plmn, by: unprotected-update-reject }
      - { id: service-cause-11, cause: 11, what: a service request, opens: next-service-request, by: unprotected-service-reject }
    # An accept of MM would reset the counter of the PLMN.
    without-handlers: location-update
    handlers: [unanswered-location-update]
    preamble:
      - *iu
      - handlers: [location-update]
        steps:
          - use: visitor-attached
      - use: $opens
    steps:
      - *rejected
      - *ask
      - *attaches-again
      - { use: back-below-limit, with: [*by-attach, *attempts, { counted: true }] }
      - { use: unprotected-attach-reject, with: { cause: $cause } }
      - *ask
      - { silence: $pixit.longest-t3247, of: ATTACH REQUEST }
      - setup:
          - { cell: { rai: $pixit.rai }, overlap: true }
          - use: attaches-here

  - id: iu-second-reject
    purpose: An unprotected $message does not start a running T3247 again, so its ban ends with the first
    applies: gprs
    table:
      - { id: update, message: ROUTING AREA UPDATE REJECT, opens: update-in-third-area, covers: 4.1.1.6A/area-ban-ends }
      - { id: service, message: SERVICE REJECT, opens: next-service-request, covers: 4.1.1.6A/t3247-after-service-reject }
    preamble:
      - *iu
      - use: attach-under-way
      - { use: unprotected-attach-reject, with: { cause: 12 } }
      - { silence: $pixit.shortest-t3247 - 2min, since: rejected }
      - { use: attached-in, with: { area: $pixit.next-la } }
      - use: $opens
    steps:
      - send: RRC UNPROTECTED
      - { send: $message, with: { cause: 12 } }
      - use: release-ps
      - *ask
      - *attaches-again

  - id: iu-home-plmn-resets-counter
    purpose: After two failures and an unprotected cause 11 at home in Iu mode, the MS has four attempts again
    covers: 4.1.1.6A/home-plmn-spared
    applies: cs
    without-handlers: location-update
    preamble:
      - *iu
      - use: first-location-update
      - { use: refuse-location-update, with: { times: 2 } }
    steps:
      - { use: unprotected-location-reject, with: { cause: 11 } }
      - use: no-registration-or-retry
      - setup: [{ use: move-for-location-update, with: { to: $pixit.next-la } }]
      - use: refuse-location-update
      - use: fourth-failure-ends-the-attempts

  - id: iu-plmn-allowed-at-power-off
    purpose: Power-off takes a PLMN that one unprotected reject of a location update in Iu mode forbade off the forbidden list
    covers: 4.1.1.6A/power-off-allows-plmn
    applies: [cs, plmn-counters]
    without-handlers: location-update
    preamble:
      - *iu
      - use: visitor-asks-for-location-update
      - { use: unprotected-location-reject, with: { cause: 11 } }
      - { use: keeps-mm-off, with: { area: $pixit.plmn-b } }
    steps:
      - { use: location-update-after-power-cycle, with: { at: $pixit.plmn-b } }
