# ACDC, an extended wait time, a back-off, an early release and CS paging during an update, and what MM does after the last attempt.
version: 1
role: ms
clause: 4.7.5.1.5
applies: gprs

cases:
  - id: acdc-overrides-class
    purpose: Where its access class is barred, an application of an allowed ACDC category brings the update
    covers: 4.7.5.1.5/acdc-overrides-class
    applies: &acdc [acdc, access-classes, iu, version >= 13.4.0]
    preamble:
      - use: update-due-under-acdc
    steps:
      - &allowed-application { do: start-application, with: { acdc-category: 2 } }
      - use: expect-update

  - id: acdc-higher-category
    purpose: After a barred ACDC category, one of higher rank brings the update
    covers: 4.7.5.1.5/acdc-higher-category
    applies: *acdc
    preamble:
      - use: update-due-under-acdc
      - { do: start-application, with: { acdc-category: 3 } }
      - silence: $pixit.quiet-time
    steps:
      - *allowed-application
      - use: expect-update

  - id: acdc-alone-higher-category
    purpose: Where ACDC alone still holds the update back, a category of higher rank brings it
    covers: 4.7.5.1.5/acdc-higher-category
    applies: *acdc
    preamble:
      - use: update-due-under-acdc
      - { do: start-application, with: { acdc-category: 3 } }
      - silence: $pixit.quiet-time
      # An MS may update now, for the sake of the new area, and then has nothing to show.
      - cell: { class-barred: false }
      - silence: $pixit.registration-time
    steps:
      - *allowed-application
      - use: expect-update

  - id: acdc-after-uncategorized
    purpose: After a barred application with no ACDC category, one with an allowed category brings the update
    covers: 4.7.5.1.5/acdc-after-uncategorized
    applies: *acdc
    preamble:
      - use: update-due-under-acdc
      - do: activate-pdp
      - silence: $pixit.quiet-time
    steps:
      - *allowed-application
      - use: expect-update

  - id: restart-after-release
    purpose: A request that went over an old connection is sent again at once when that connection is released
    covers: 4.7.5.1.5/restart-after-release
    applies: [restarts-registration, iu]
    preamble:
      - cell: { mode: iu }
      - use: attached
      - use: context-active
      - { do: change-drx, with: { split-pg-cycle-code: $pixit.new-split-pg-cycle-code } }
      - expect: ROUTING AREA UPDATE REQUEST
    steps:
      - send: RRC RELEASE
      - { expect: ROUTING AREA UPDATE REQUEST, within: $pixit.t3311 - $pixit.quiet-time }

  - id: extended-wait
    purpose: A low priority MS that is given an extended wait time ends the update, and tries again after that time
    covers: 4.7.5.1.5/extended-wait
    applies: [low-priority, iu, extended-wait]
    handlers: [any-location-update]
    preamble:
      - cell: { mode: iu }
      - { use: update-requested, with: { shows: { low-priority: true } } }
    steps:
      - &wait { send: RRC EXTENDED WAIT, with: { time: 1min } }
      - { expect: ROUTING AREA UPDATE REQUEST, after: 1min }

  - id: extended-wait-resets-counter
    purpose: After four failures and an extended wait time a low priority MS has five attempts again
    covers: 4.7.5.1.5/extended-wait
    applies: [low-priority, iu, version >= 13.2.0]
    handlers: [any-location-update]
    preamble:
      - cell: { mode: iu }
      - { use: update-requested, with: { shows: { low-priority: true } } }
      - use: refuse-update-four-times
    steps:
      - *wait
      - { expect: ROUTING AREA UPDATE REQUEST, after: 1min }
      - use: refuse-update-four-times
      - { use: counts-attempts, with: { reject: ROUTING AREA UPDATE REJECT } }

  - id: extended-wait-ignored
    purpose: Any other MS takes an extended wait time for a failed attempt, and tries again at T3311
    covers: 4.7.5.1.5/extended-wait-ignored
    # The earlier texts do not say when the next attempt is due.
    applies: [not low-priority, iu, version >= 13.13.0]
    handlers: [any-location-update]
    preamble:
      - cell: { mode: iu }
      - use: update-requested
      # So that a repeat of the first request cannot pass for the new attempt.
      - silence: $pixit.quiet-time
    steps:
      - *wait
      - { expect: ROUTING AREA UPDATE REQUEST, after: $pixit.t3311 }

  - id: extended-wait-status
    purpose: After an extended wait time for a periodic update the GPRS update status is GU2, and the MS asks for no service
    covers: 4.7.5.1.5/extended-wait-not-updated
    applies: [iu, extended-wait]
    preamble:
      - cell: { mode: iu }
      - use: periodic-update-requested
      - get: { gprs-update-status: GU1 }
    steps:
      - *wait
      - { get: { gprs-update-status: GU2 }, within: $pixit.quiet-time }
      - handlers: [unanswered-update]
        steps:
          - do: activate-pdp
          - { silence: $pixit.quiet-time, of: SERVICE REQUEST }

  - id: extended-wait-keeps-edrx
    purpose: The MS still uses its extended DRX cycle after an extended wait time
    covers: 4.7.5.1.5/extended-wait-keeps-edrx
    applies: [edrx, iu, version >= 13.5.0]
    preamble:
      - cell: { mode: iu }
      - use: uses-extended-drx
      - { use: move, with: { to: $pixit.next-ra } }
    steps:
      - *wait
      - silence: $pixit.quiet-time
      - get: { extended-drx-in-use: true }

  - id: new-area-in-back-off
    purpose: An MS that has been in another routing area during T3346 updates when it ends, though it is back in the old one
    covers: 4.7.5.1.5/new-area-in-back-off
    applies: [iu, extended-wait]
    preamble:
      - cell: { mode: iu }
      - use: attached
      - use: next-service-request
      - { use: service-rejected, with: { cause: 22, t3346: 2min } }
    steps:
      - cell: { rai: $pixit.next-ra }
      - silence: $pixit.registration-time
      - cell: { rai: $pixit.rai }
      - { silence: 105s, since: rejected }
      - { expect: ROUTING AREA UPDATE REQUEST, within: $pixit.longest-back-off, since: rejected }

  - id: paged-for-cs
    purpose: An MS that is paged for the CS domain during the update answers once that has $ended
    covers: 4.7.5.1.5/paging-waits
    applies: [mode-b, version >= 15.6.0]
    table:
      - { id: accepted, ended: been accepted, answer: ROUTING AREA UPDATE ACCEPT, fields: { result: ra-only } }
      - { id: rejected, ended: failed, answer: ROUTING AREA UPDATE REJECT, fields: { cause: network-failure } }
    preamble:
      - use: update-requested
    steps:
      - { send: RR PAGING, with: { imsi: $pixit.imsi } }
      - { silence: 1s, of: RR PAGING RESPONSE }
      - { send: $answer, with: $fields }
      - expect: RR PAGING RESPONSE

  - id: mm-takes-over
    purpose: After the fifth failed periodic update in a mode I cell, the MS makes a location update at T3212 or sooner
    covers: 4.7.5.1.5/mm-takes-over
    applies: [mode-ab, version >= 13.2.0, not searches-after-failures]
    preamble:
      - cell: { t3212: $pixit.t3212 }
      - { cell: { mode: iu }, if: iu }
      - { use: periodic-update-requested, with: { combined: true } }
      - use: five-updates-fail
    steps:
      - { expect: LOCATION UPDATING REQUEST, within: 1.2 * $pixit.t3212 }

  - id: fifth-expiry-releases
    purpose: At the fifth expiry of T3330 the MS releases the PS signalling connection
    covers: [4.7.5.1.5/five-transmissions, 4.7.5.1.5/fifth-expiry-releases]
    applies: [iu, version >= 6.20.0]
    preamble:
      - cell: { mode: iu }
      - use: update-requested
    steps:
      - { use: sent-four-more-times, with: { request: ROUTING AREA UPDATE REQUEST, timer: $pixit.t3330 }, checks: five-transmissions }
      - { expect: PS ABORT, after: $pixit.t3330, checks: fifth-expiry-releases }

  - id: fifth-failure-status
    purpose: The fifth failed attempt changes the GPRS update status to GU2
    covers: 4.7.5.1.5/gprs-update-status
    preamble:
      - use: periodic-update-requested
      - use: refuse-update-four-times
      - get: { gprs-update-status: GU1 }
    steps:
      - &fails { use: update-rejected, with: { cause: network-failure } }
      - &not-updated { get: { gprs-update-status: GU2 }, within: $pixit.quiet-time }

  - id: failure-in-new-area-status
    purpose: A failed attempt in a new routing area leaves the GPRS update status at GU2
    covers: 4.7.5.1.5/gprs-update-status
    preamble:
      - use: attached
      - get: { gprs-update-status: GU1 }
      - { use: move, with: { to: $pixit.next-ra } }
    steps:
      - *fails
      - *not-updated
