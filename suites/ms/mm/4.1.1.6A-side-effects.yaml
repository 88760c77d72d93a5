# What an unprotected reject does beside its ban: to the attempt counters, the equivalent PLMNs and a T3247 that runs.
version: 1
role: ms
clause: 4.1.1.6A
import: 4.1.1.6A-counters.yaml
applies: [a-gb, version >= 13.5.0, not t3245]

cases:
  - id: sim-spared-resets-counter
    purpose: With the choice i, the MS has four attempts at location updating again after two failures and cause $cause
    covers: 4.1.1.6A/cs-counter
    applies: [cs, reject-counters, reject-spares-sim]
    without-handlers: location-update
    table:
      - { id: cause-2, cause: 2, applies: domain-area-lists }
      - { id: cause-3, cause: 3 }
    preamble:
      - use: first-location-update
      - { use: refuse-location-update, with: { times: 2 } }
    steps:
      - { use: location-update-gets-cause, with: { cause: $cause } }
      - use: no-registration-or-retry
      - &to-next-area { setup: [{ use: move-for-location-update, with: { to: $pixit.next-la } }] }
      - use: refuse-location-update
      - use: fourth-failure-ends-the-attempts

  - id: call-resets-counter
    purpose: With the choice i, the MS has four attempts at location updating again after a failure and cause 6 in $message
    covers: 4.1.1.6A/sim-spared-after-call
    applies: [cs, reject-counters, reject-spares-sim]
    without-handlers: location-update
    table:
      - { id: reject, message: CM SERVICE REJECT }
      - { id: abort, message: ABORT }
    preamble:
      - use: t3212-started
      - use: periodic-location-update-fails
    steps:
      - { use: call-gets-cause-6, with: { message: $message } }
      - use: no-registration-or-retry
      - *to-next-area
      - use: refuse-location-update
      - use: fourth-failure-ends-the-attempts

  - id: resets-attach-counter
    purpose: After four failures and cause $cause at home, the MS has five attempts at an attach again
    applies: gprs
    handlers: [any-location-update]
    table:
      - { id: cause-14, cause: 14, covers: 4.1.1.6A/home-plmn-erases }
      - &cause-3 { id: cause-3, cause: 3, covers: 4.1.1.6A/sim-spared-after-attach, applies: &spares [reject-counters, reject-spares-sim] }
      - &cause-7 { id: cause-7, cause: 7, covers: 4.1.1.6A/sim-spared-after-attach, applies: *spares }
    preamble:
      - use: attach-under-way
      - use: refuse-attach-four-times
    steps:
      - { use: attach-rejected, with: { cause: $cause } }
      # After cause 7 or 14 an MS with no list for each domain may try the same area again.
      - &settle
        handlers: [unanswered-attach]
        steps:
          - use: settle
      - setup:
          - { cell: { rai: $pixit.next-la }, overlap: true }
          - use: attaches-here
      - use: refuse-attach-four-times

  - id: sim-spared-erases-equivalents
    purpose: With the choice i, cause $cause from GMM erases the equivalent PLMNs
    applies: gprs
    table: [*cause-3, *cause-7]
    without-handlers: location-update
    preamble:
      - use: attached-after-using-equivalents
      - { use: move, with: { to: $pixit.plmn-b-next-ra } }
    steps:
      - { use: update-rejected, with: { cause: $cause } }
      - *settle
      - { cell: { rai: $pixit.plmn-c }, overlap: true }
      - use: stays-away
      - { use: registers-when-chosen, with: { area: $pixit.plmn-c } }

  - id: update-reject-erases
    purpose: Cause $cause to a routing area update at home erases the identities, and the MS attaches in the next area
    applies: gprs
    table:
      - { id: cause-11, cause: 11, covers: 4.1.1.6A/home-plmn-erases }
      - { id: cause-14, cause: 14, covers: 4.1.1.6A/home-plmn-erases }
      - *cause-3
      - *cause-7
    preamble:
      - { use: update-requested, with: { key: true, signature: 1a2b3c, shows: { cksn: { not: no-key } } } }
    steps:
      - { use: update-rejected, with: { cause: $cause } }
      - use: attaches-in-next-area-with-nothing

  - id: area-forbidden-for-both
    purpose: Cause $cause to an attach at home forbids every routing area of the location area, for calls too
    applies: [gprs, mode-ab]
    table:
      - { id: cause-11, cause: 11, covers: 4.1.1.6A/home-plmn-spared }
      - *cause-3
    preamble:
      - use: attach-under-way
    steps:
      - { use: attach-rejected, with: { cause: $cause } }
      - { use: keeps-off-area, with: { area: $pixit.next-ra } }
      - use: makes-no-ordinary-call
      - cell: { rai: $pixit.next-la }
      - use: attaches-here

  - id: area-forbidden-after-attach
    purpose: An area that cause 14 to an attach at home forbade for GPRS gets no attach
    covers: 4.1.1.6A/cause-14-at-home
    applies: [gprs, domain-area-lists, release >= 16]
    preamble:
      - use: attach-under-way
    steps:
      - { use: attach-rejected, with: { cause: 14 } }
      - { use: keeps-gprs-off, with: { area: $pixit.next-ra } }
      - cell: { rai: $pixit.next-la }
      - use: attaches-here

  - id: no-sms-over-gprs
    purpose: In an area that is forbidden for GPRS, a short message brings nothing in the PS domain
    covers: 4.1.1.6A/lists-by-domain
    applies: [gprs, mode-ab, reject-counters, reject-spares-sim, domain-area-lists]
    handlers:
      - expect: CM SERVICE REQUEST
        then: [{ send: CM SERVICE REJECT, with: { cause: service-option-not-supported } }, { use: release-cs }]
    preamble:
      - use: update-requested
      - { use: update-rejected, with: { cause: 7 } }
    steps:
      - do: send-sms
      - { silence: $pixit.response-time, of: SMS MESSAGE }
      - setup:
          - cell: { rai: $pixit.next-la }
          - use: attaches-here

  - id: ps-counter-after-update
    purpose: Cause $cause to a routing area update is counted with the rejects of attaches
    covers: 4.1.1.6A/ps-counter
    applies: [gprs, reject-counters]
    table:
      - { id: cause-3, cause: 3 }
      - { id: cause-7, cause: 7 }
    preamble:
      - use: update-requested
    steps:
      - { use: update-rejected, with: { cause: $cause } }
      - &ask { do: attach, optional: true, overlap: true }
      - &attaches-again { use: attaches-by, with: { time: $pixit.longest-t3247 } }
      - use: back-below-limit
        with: [&by-attach { request: ATTACH REQUEST, by: attach-rejected, cause: $cause }, { limit: $pixit.reject-counter-limit, counted: true }]
      - { use: sim-is-out-at-limit, with: *by-attach }
      - setup: [{ use: switch-off }, { use: attaches-after-power-on }]

  - id: second-reject-from-gmm
    purpose: A second reject of an attach does not start T3247 again, so its ban ends with the first
    covers: 4.1.1.6A/area-ban-ends
    applies: gprs
    preamble:
      - use: attach-under-way
      - { use: attach-rejected, with: { cause: 12 } }
      - &most-of-t3247 { silence: $pixit.shortest-t3247 - 2min, since: rejected }
      - cell: { rai: $pixit.next-la }
      - use: attaches-here
    steps:
      - { send: ATTACH REJECT, with: { cause: 12 } }
      - *ask
      - *attaches-again

  - id: second-reject-to-call
    purpose: Cause 6 in $message does not start a running T3247 again, so its ban ends with the first
    covers: 4.1.1.6A/t3247-after-call
    applies: [cs, no-reject-counters or reject-counters]
    without-handlers: location-update
    table:
      - { id: reject, message: CM SERVICE REJECT }
      - { id: abort, message: ABORT }
    preamble:
      - use: first-location-update
      - { use: location-update-gets-cause, with: { cause: 12 } }
      - *most-of-t3247
      - { use: registers-through-mm, with: { area: $pixit.next-la } }
      - use: back-in-idle
      - use: call-requested
    steps:
      - { send: $message, with: { cause: 6 } }
      - use: release-cs
      - { do: hang-up, optional: true, overlap: true }
      - { expect: LOCATION UPDATING REQUEST, within: $pixit.longest-t3247, since: rejected }

  - id: plmn-allowed-at-power-off-after-attach
    purpose: Power-off takes a PLMN that one reject of an attach forbade off the forbidden list
    covers: 4.1.1.6A/power-off-allows-plmn
    applies: [gprs, plmn-counters]
    preamble:
      - use: visitor-attached
      - use: next-attach
      - { use: attach-rejected, with: { cause: 11 } }
      - use: stays-off-gprs
    steps:
      - use: power-cycle
      - use: expect-attach

  - id: cs-side-of-cause-8
    purpose: With the choice i, cause 8 from GMM erases the TMSI, the LAI and the key
    covers: 4.1.1.6A/cs-side-of-gmm-reject
    applies: [gprs, mode-ab, reject-counters, reject-spares-sim, release >= 15]
    preamble:
      - use: cs-identities-seen
      - use: attach-under-way
    steps:
      - { use: attach-rejected, with: { cause: 8 } }
      - use: switched-off-after-reject
      - use: switched-on-with-no-cs-identities

  - id: home-plmn-resets-update-counter
    purpose: After four failures, cause 11 at home and an attach elsewhere, the MS has five attempts at an update again
    covers: 4.1.1.6A/home-plmn-erases
    applies: gprs
    handlers: [any-location-update]
    preamble:
      - use: update-requested
      - use: refuse-update-four-times
    steps:
      - { use: update-rejected, with: { cause: 11 } }
      - setup:
          - use: settle
          - { use: attached-in, with: { area: $pixit.next-la } }
          - { use: move, with: { to: $pixit.third-la } }
      - use: refuse-update-four-times
