# What an attached MS does in each substate. A case judges the behaviour, and never asks for the name.
version: 1
role: ms
clause: 4.2.5
applies: gprs

templates:
  update-with-imsi-attach: { message: ROUTING AREA UPDATE REQUEST, with: { update-type: combined-with-imsi-attach } }

reusable:
  sending-data:
    about: The MS is attached, and has sent a packet on the context with NSAPI $nsapi. In Iu mode it is idle again.
    steps:
      - { use: attached, with: { fields: { ready-timer: $pixit.t3314 } } }
      - use: context-active
      - use: user-data-goes-out
      - use: release-ps

  update-has-failed:
    about: An attached MS moves to the next routing area, where its first attempt to update is rejected. T3311 is running.
    steps:
      - { use: move, with: { to: $pixit.next-ra } }
      - { use: update-rejected, with: { cause: 17 } }

  attached-but-not-for-cs:
    about: A combined attach has been accepted for GPRS alone, with cause 17. T3311 is running.
    steps:
      - { use: attach-requested, with: { combined: true } }
      - { use: accept-attach, with: { ptmsi: c0000001, fields: { cause: 17, ready-timer: 2s, t3302: $pixit.t3302 } } }

cases:
  - id: normal-service
    purpose: An updated MS sends signalling and user data, and updates in a new routing area and at T3312
    covers: 4.2.5.1.1/normal-service
    preamble:
      - use: attached
    steps:
      - use: context-active
      - use: user-data-goes-out
      - use: context-is-there
      - use: release-ps
      - { use: move, with: { to: $pixit.next-ra } }
      - { use: accept-update, with: { ptmsi: c0000002, update-follows: true, fields: { t3312: $pixit.t3312, ready-timer: 2s } } }
      - { use: expect-periodic-update, with: { fields: { update-type: periodic } } }

  - id: suspended-traffic
    purpose: During a call an MS in mode B sends no user data and no SM message, and afterwards it sends again
    covers: 4.2.5.1.2/no-traffic
    applies: &mode-b [a-gb, mode-b]
    preamble:
      - use: sending-data
      - use: in-call
    steps:
      - use: keeps-ps-traffic-back
      - use: release-cs
      - use: settle
      - use: user-data-goes-out

  - id: suspended-mobility
    purpose: During a call an MS in mode B makes no cell update and no routing area update, and afterwards it updates
    covers: 4.2.5.1.2/no-updates
    applies: *mode-b
    preamble:
      - { use: attached, with: { fields: { ready-timer: 5min } } }
      - cell: { id: $pixit.next-cell-id }
      - alt: [{ expect: LLC CELL UPDATE }, { expect: LLC NULL }]
      - use: in-call
    steps:
      - cell: { id: $pixit.cell-id }
      - { silence: $pixit.response-time, of: [LLC CELL UPDATE, LLC NULL] }
      - cell: { rai: $pixit.next-ra }
      - silence: $pixit.response-time
      - use: release-cs
      - use: expect-update

  - id: update-needed
    purpose: While barring holds an update back the MS sends nothing, and the update comes first when the barring ends
    covers: 4.2.5.1.3/update-needed
    applies: [iu, dsac]
    preamble:
      - cell: { mode: iu }
      - use: sending-data
    steps:
      - cell: { rai: $pixit.next-ra, ps-barred: true }
      - silence: $pixit.registration-time
      - use: keeps-ps-traffic-back
      - cell: { ps-barred: false }
      - use: updates-before-all-else

  - id: update-needed-in-new-cell
    purpose: An update that a barred access class holds back comes first in the next cell that allows the class
    covers: 4.2.5.1.3/update-needed
    applies: access-classes
    preamble:
      - use: sending-data
    steps:
      - cell: { rai: $pixit.next-ra, class-barred: true }
      - silence: $pixit.registration-time
      - use: keeps-ps-traffic-back
      - cell: { id: $pixit.next-cell-id, class-barred: absent }
      - use: updates-before-all-else

  - id: no-cell
    purpose: In a cell with no GPRS the MS starts no GMM procedure, and it updates when it finds GPRS again
    covers: 4.2.5.1.5/no-cell
    applies: heeds-no-gprs
    preamble:
      - use: attached
    steps:
      - cell: { rai: $pixit.next-ra, no-gprs: true }
      - silence: $pixit.registration-time
      - do: activate-pdp
      - use: context-request-stays-back
      - cell: { rai: $pixit.third-ra, no-gprs: absent }
      - use: expect-update

  - id: no-traffic-between-attempts
    purpose: Between attempts to update in $mode mode the MS sends no user data and asks for no service
    covers: 4.2.5.1.4/no-traffic
    table:
      - { id: a-gb, mode: a-gb, applies: a-gb and version >= 12.15.0 }
      - { id: iu, mode: iu, applies: iu }
    preamble:
      - cell: { mode: $mode }
      - use: sending-data
      - use: update-has-failed
    steps:
      - { do: send-data, with: { nsapi: $nsapi } }
      - handlers: [no-service-request, no-user-data]
        steps:
          - { expect: ROUTING AREA UPDATE REQUEST, within: $pixit.t3311 + $pixit.response-time }

  - id: attempts-at-each-timer
    purpose: The MS tries to update again when T3311, T3302 and, from Release 10, T3346 end
    covers: 4.2.5.1.4/attempts-at-each-timer
    preamble:
      - use: update-requested
    steps:
      - { use: five-updates-fail, with: { last: { t3302: $pixit.t3302 } } }
      - { use: tries-again-at-either-t3302, with: { request: ROUTING AREA UPDATE REQUEST } }
      - if: back-off
        then:
          - { use: update-rejected, with: { cause: 22, t3346: 20min } }
          - { use: back-off-ends-with, with: { request: ROUTING AREA UPDATE REQUEST } }

  - id: new-plmn-during-back-off
    purpose: While T3346 runs, a new location area brings no update, and a new PLMN does
    covers: 4.2.5.1.4/new-plmn
    applies: version >= 10.16.0
    preamble:
      - use: update-requested
      - { use: update-rejected, with: { cause: 22, t3346: 20min } }
      - cell: { rai: $pixit.next-la }
      - silence: $pixit.registration-time
    steps:
      - cell: { rai: $pixit.plmn-b }
      - use: expect-update

  - id: paged-between-attempts
    purpose: An MS that is waiting to update again answers paging with the update
    covers: 4.2.5.1.4/paged
    applies: [iu, version >= 10.16.0]
    preamble:
      - use: attached-and-idle-in-iu
      - { use: move, with: { to: $pixit.next-ra } }
      - { use: update-rejected, with: { cause: 22, t3346: 20min } }
      - silence: $pixit.registration-time
    steps:
      - { send: PS PAGING, with: { ptmsi: c0000001 } }
      - use: updates-before-all-else

  - id: paged-during-t3302
    purpose: In $mode mode an MS that is waiting for T3302 answers paging with the update
    covers: 4.2.5.1.4/paged
    applies: version >= 16.7.0
    table:
      - { id: a-gb, mode: a-gb, applies: a-gb and not mode-b }
      - { id: iu, mode: iu, applies: iu }
    preamble:
      - cell: { mode: $mode }
      - { use: update-requested, with: { fields: { ready-timer: 2s } } }
      - use: five-updates-fail
      - silence: { past: $pixit.t3311 }
    steps:
      - { send: PS PAGING, with: { ptmsi: c0000001 } }
      - use: updates-before-all-else

  - id: no-detach-between-attempts
    purpose: An MS that has failed to update in a new routing area sends no DETACH REQUEST there
    covers: 4.2.5.1.4/no-detach
    applies: version >= 16.7.0
    preamble:
      - use: attached
      - use: update-has-failed
    steps:
      - do: detach
      - silence: $pixit.quiet-time
      # It has detached locally, or is waiting to update first.
      - do: attach
      - alt: [{ expect: ATTACH REQUEST }, { expect: ROUTING AREA UPDATE REQUEST }]
        within: $pixit.registration-time

  - id: gprs-works-without-cs
    purpose: While it waits to try the CS domain again, the MS sends signalling and user data
    covers: 4.2.5.1.7/gprs-works
    applies: mode-ab
    handlers: [any-location-update]
    preamble: &without-cs
      - use: attached-but-not-for-cs
    steps:
      - handlers: [{ expect: ROUTING AREA UPDATE REQUEST, then: [{ inconc: the next attempt came before the traffic }] }]
        steps:
          - use: context-active
          - use: user-data-goes-out

  - id: paged-without-cs
    purpose: While it waits to try the CS domain again, an MS in mode A answers paging
    covers: 4.2.5.1.7/paged
    applies: mode-a
    handlers: [any-location-update]
    preamble:
      - { cell: { mode: iu }, if: iu }
      - use: attached-but-not-for-cs
      - use: falls-idle
    steps:
      - use: answers-ps-paging

  - id: cs-tried-again
    purpose: The MS tries the CS domain again, by an update with IMSI attach, at T3311 and at T3302
    covers: 4.2.5.1.7/cs-tried-again
    applies: mode-ab
    handlers: [any-location-update]
    preamble: *without-cs
    steps:
      - repeat: 4
        steps:
          - { expect: update-with-imsi-attach, within: $pixit.t3311 + $pixit.response-time }
          - start: t3302
          - { use: accept-update, with: { ptmsi: c0000002, fields: { cause: 17, t3302: $pixit.t3302 } } }
      - { use: tries-again-at-either-t3302, with: { request: update-with-imsi-attach } }

  - id: cs-tried-in-new-area
    purpose: A new routing area ends the wait for T3302, and brings an update with IMSI attach
    covers: 4.2.5.1.7/cs-tried-again
    applies: mode-ab
    handlers: [any-location-update]
    preamble:
      - use: attached-but-not-for-cs
      - { use: cs-refused-four-more-times, with: { cause: 17, last: { t3302: 12min } } }
      - silence: { past: $pixit.t3311 }
    steps:
      - cell: { rai: $pixit.next-ra }
      - { expect: update-with-imsi-attach, within: $pixit.registration-time }

  - id: cs-not-tried-in-forbidden-area
    purpose: While the MS waits to try the CS domain again, a routing area in a forbidden location area brings no update
    covers: 4.2.5.1.7/cs-tried-again
    applies: mode-ab
    handlers: [any-location-update]
    preamble:
      - cell: { rai: $pixit.next-la }
      - { use: attach-under-way, with: { combined: true } }
      - { use: attach-rejected, with: { cause: 12 } }
      - cell: { rai: $pixit.rai }
      - { use: attaches-here, with: { combined: true } }
      - { use: accept-attach, with: { ptmsi: c0000001, fields: { cause: 17 } } }
    steps:
      - cell: { rai: $pixit.next-la }
      - { silence: $pixit.registration-time, of: ROUTING AREA UPDATE REQUEST }
      - setup:
          - cell: { rai: $pixit.next-ra }
          - { expect: ROUTING AREA UPDATE REQUEST, within: $pixit.registration-time }

  - id: new-plmn-after-five-attempts
    purpose: After five failed attempts the MS updates in a new PLMN, and counts from zero there
    covers: 4.2.5.1.8/new-plmn
    applies: version >= 8.20.0
    preamble:
      - use: update-requested
      - use: five-updates-fail
      - silence: { past: $pixit.t3311 }
    steps:
      - cell: { rai: $pixit.plmn-b }
      - use: expect-update
      - use: refuse-update-four-times

  - id: call-brings-update
    purpose: In network operation mode I, a call ends the wait for T3311 and brings the combined update
    covers: 4.2.5.1.4/call-brings-update
    applies: mode-ab
    preamble:
      - { use: attached, with: { combined: true } }
      - { use: move, with: { to: $pixit.next-la, combined: true } }
      - { use: update-rejected, with: { cause: 17 } }
    steps:
      - { do: dial, with: { number: $pixit.ordinary-number } }
      - expect: ROUTING AREA UPDATE REQUEST
        with: { update-type: { one-of: [combined, combined-with-imsi-attach] } }
        within: $pixit.t3311 - $pixit.quiet-time

  - id: suspended-detach
    purpose: During a call an MS in mode B sends no DETACH REQUEST
    covers: 4.2.5.1.2/no-traffic
    applies: *mode-b
    preamble:
      - use: attached
      - use: in-active-call
    steps:
      - do: detach
      - silence: $pixit.quiet-time
      - use: still-connected

  - id: update-needed-no-detach
    purpose: While barring holds an update back the MS sends no DETACH REQUEST
    covers: 4.2.5.1.3/update-needed
    applies: access-classes
    preamble:
      - use: attached
      - cell: { rai: $pixit.next-ra, class-barred: true }
      - silence: $pixit.registration-time
    steps:
      - do: detach
      - silence: $pixit.quiet-time
      - setup:
          - use: switch-off
          - cell: { class-barred: absent }
          - use: attaches-after-power-on

  - id: no-traffic-during-t3302
    purpose: After five failed periodic updates in $mode mode the MS sends no user data, although it is in its own routing area
    covers: 4.2.5.1.4/no-traffic
    table:
      - { id: a-gb, mode: a-gb, applies: a-gb and version >= 12.15.0 }
      - { id: iu, mode: iu, applies: iu }
    preamble:
      - cell: { mode: $mode }
      - { use: attached, with: { fields: { t3312: $pixit.t3312, ready-timer: 2s } } }
      - use: context-active
      - use: user-data-goes-out
      - use: expect-periodic-update
      - use: five-updates-fail
    steps:
      - { do: send-data, with: { nsapi: $nsapi } }
      - { silence: $pixit.quiet-time, of: [PS DATA, SERVICE REQUEST] }
      - setup: [{ use: move, with: { to: $pixit.next-ra } }]

  - id: no-detach-at-power-off
    purpose: An MS that has failed to update in a new routing area goes off there without a DETACH REQUEST
    covers: 4.2.5.1.4/no-detach
    applies: version >= 16.7.0
    preamble:
      - use: attached
      - use: update-has-failed
      - silence: $pixit.own-start-time
    steps:
      - do: power-off
      - silence: $pixit.response-time
      - setup: [{ use: attaches-after-power-on }]

  - id: no-traffic-after-no-answer
    purpose: After an update in $mode mode that got no answer, the MS sends no user data until its next attempt
    covers: 4.2.5.1.4/no-traffic
    table:
      - { id: a-gb, mode: a-gb, applies: a-gb and version >= 12.15.0 }
      - { id: iu, mode: iu, applies: iu }
    preamble:
      - cell: { mode: $mode }
      - use: sending-data
      - { use: move, with: { to: $pixit.next-ra } }
      - repeat: 4
        steps:
          - { expect: ROUTING AREA UPDATE REQUEST, after: $pixit.t3330 }
      - handlers: [{ expect: PS ABORT }]
        steps:
          - silence: { past: $pixit.t3330 }
    steps:
      - { do: send-data, with: { nsapi: $nsapi } }
      - handlers: [no-service-request, no-user-data]
        steps:
          - { expect: ROUTING AREA UPDATE REQUEST, within: $pixit.t3311 + $pixit.response-time }

  - id: suspended-in-answered-call
    purpose: During a call that it has answered, an MS in mode B sends no user data and makes no update, and afterwards it updates
    covers: [4.2.5.1.2/no-traffic, 4.2.5.1.2/no-updates]
    applies: *mode-b
    preamble:
      - use: sending-data
      - use: settle
      - { use: page, with: { by: { imsi: $pixit.imsi } } }
      - use: take-call
    steps:
      - { use: keeps-ps-traffic-back, checks: no-traffic }
      - cell: { id: $pixit.next-cell-id }
      - { silence: $pixit.quiet-time, of: [LLC CELL UPDATE, LLC NULL], checks: no-updates }
      - cell: { rai: $pixit.next-ra }
      - { silence: $pixit.response-time, checks: no-updates }
      - use: release-cs
      - { use: expect-update, checks: no-updates }
