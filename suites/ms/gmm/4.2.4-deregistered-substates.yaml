# What an MS with no GMM context does in each substate. A case judges the behaviour, and never asks for the name.
version: 1
role: ms
clause: 4.2.4
import: ../mm/4.2.2.3-limited-service.yaml
applies: gprs

reusable:
  on-but-off-gprs:
    about: Switches the MS on, and checks that it does not attach where it is.
    steps:
      - use: switch-on
      - use: stays-off-gprs

  on-with-gprs-disabled:
    about: The user of an attached MS has turned its GPRS capability off, and it has detached.
    steps:
      - use: attached
      - do: disable-gprs
      - expect: DETACH REQUEST
      - send: DETACH ACCEPT
      - use: release-ps
      - use: settle

cases:
  - id: cell-without-gprs
    purpose: Switched on in a cell with no GPRS, the MS attaches only when it finds one that has it
    covers: 4.2.4/no-cell
    applies: heeds-no-gprs
    preamble:
      - cell: { no-gprs: true }
    steps:
      - use: on-but-off-gprs
      - cell: { id: $pixit.next-cell-id, no-gprs: absent }
      - use: attaches-here

  - id: no-sim
    purpose: Switched on with no SIM, the MS attaches only when it gets one
    covers: 4.2.4/no-imsi
    preamble:
      - do: remove-sim
    steps:
      - use: on-but-off-gprs
      - do: insert-sim
      - use: attaches-here

  - id: forbidden-plmn
    purpose: Switched on in a forbidden PLMN, the MS attaches only when it comes to another
    covers: 4.2.4/limited-service
    preamble:
      - preset: { forbidden-plmns: [$pixit.plmn-b.plmn] }
      - cell: { rai: $pixit.plmn-b }
    steps:
      - use: on-but-off-gprs
      - cell: { rai: $pixit.rai }
      - use: attaches-here

  - id: foreign-csg
    purpose: Switched on in the cell of a group that it does not belong to, the MS attaches only when it comes to an ordinary cell
    covers: 4.2.4/limited-service
    applies: [iu, csg]
    preamble:
      - preset: { allowed-csgs: [] }
      - cell: { mode: iu, csg-id: 7 }
    steps:
      - use: on-but-off-gprs
      - cell: { id: $pixit.next-cell-id, csg-id: absent }
      - use: attaches-here

  - id: chosen-plmn-missing
    purpose: Switched on in manual mode away from the chosen PLMN, the MS attaches only when it finds that
    covers: 4.2.4/chosen-plmn-missing
    preamble:
      - use: attached-by-hand
      - use: switch-off
      - cell: { rai: $pixit.plmn-b }
    steps:
      - use: on-but-off-gprs
      - cell: { rai: $pixit.rai }
      - use: attaches-here

  - id: normal-service
    purpose: Switched on in a suitable cell the MS attaches, but only when a T3346 from before has ended
    covers: 4.2.4/normal-service
    applies: back-off
    handlers: [any-location-update]
    table:
      - { id: normal, combined: false }
      - { id: combined, combined: true, applies: mode-ab }
    steps:
      - { use: attach-requested, with: { combined: $combined } }
      - { use: attach-rejected, with: { cause: 22, t3346: 20min } }
      - use: switched-off-after-reject
      - do: power-on
      - { do: attach, optional: true, overlap: true }
      - { use: back-off-ends-with, with: { request: ATTACH REQUEST } }

  - id: attach-needed
    purpose: An attach that barring holds back starts as soon as the barring ends
    covers: 4.2.4.2.7/attach-needed
    applies: [iu, dsac]
    preamble:
      - cell: { mode: iu, ps-barred: true }
      - use: on-but-off-gprs
    steps:
      - cell: { ps-barred: false }
      - use: expect-attach

  - id: attach-needed-in-new-cell
    purpose: An attach that a barred access class holds back starts in the next cell that allows the class
    covers: 4.2.4.2.7/attach-needed
    applies: access-classes
    preamble:
      - cell: { class-barred: true }
      - use: on-but-off-gprs
    steps:
      - cell: { id: $pixit.next-cell-id, class-barred: absent }
      - use: expect-attach

  - id: attempts-at-each-timer
    purpose: The MS tries to attach again when T3311, T3302 and, from Release 10, T3346 end
    covers: 4.2.4.2.2/attempts-at-each-timer
    preamble:
      - use: attach-under-way
    steps:
      - { use: five-attaches-fail, with: { last: { t3302: $pixit.t3302 } } }
      - { use: tries-again-at-either-t3302, with: { request: ATTACH REQUEST } }
      - if: back-off
        then:
          - { use: attach-rejected, with: { cause: 22, t3346: 20min } }
          - { use: back-off-ends-with, with: { request: ATTACH REQUEST } }

  - id: new-plmn-during-back-off
    purpose: While T3346 runs, a new location area brings no attach, and a new PLMN does
    covers: 4.2.4.2.2/new-plmn
    applies: version >= 10.16.0
    preamble:
      - use: attach-under-way
      - { use: attach-rejected, with: { cause: 22, t3346: 20min } }
      - cell: { rai: $pixit.next-la }
      - silence: $pixit.registration-time
    steps:
      - cell: { rai: $pixit.plmn-b }
      - use: expect-attach

  - id: nothing-but-attach
    purpose: Between attempts to attach the MS asks for no service, and a new routing area brings no update
    covers: 4.2.4.2.2/nothing-but-attach
    preamble:
      - { cell: { mode: iu }, if: iu }
      - { use: attach-requested, with: { ptmsi: c0000001 } }
      - { use: attach-rejected, with: { cause: 17 } }
    steps:
      - { do: activate-pdp, optional: true }
      - handlers: [unanswered-attach]
        steps:
          - use: context-request-stays-back
      - cell: { rai: $pixit.next-ra }
      - handlers: [no-service-request, no-context-request]
        steps:
          - use: expect-attach

  - id: new-plmn-after-five-attempts
    purpose: After five failed attempts the MS attaches in a new PLMN, and counts from zero there
    covers: 4.2.4.2.6/new-plmn
    applies: version >= 9.13.0
    preamble:
      - use: attach-under-way
      - use: five-attaches-fail
      - silence: { past: $pixit.t3311 }
    steps:
      - cell: { rai: $pixit.plmn-b }
      - use: expect-attach
      - use: refuse-attach-four-times

  - id: suspended
    purpose: An MS in mode B attaches not during a call, but after it
    covers: 4.2.4.2.8/suspended
    applies: [a-gb, mode-b]
    preamble:
      - use: cs-only
      - use: in-call
    steps:
      - do: attach
      - silence: $pixit.response-time
      - use: release-cs
      - use: ask-for-attach
      - use: expect-attach

  - id: call-brings-attach
    purpose: In network operation mode I, a call ends the wait for T3311 and brings the combined attach
    covers: 4.2.4.2.2/call-brings-attach
    applies: mode-ab
    preamble:
      - { use: attach-under-way, with: { combined: true } }
      - cell: { rai: $pixit.next-la }
      - { use: expect-attach, with: { combined: true } }
      - { use: attach-rejected, with: { cause: 17 } }
    steps:
      - { do: dial, with: { number: $pixit.ordinary-number } }
      - { expect: ATTACH REQUEST, with: { attach-type: { not: gprs } }, within: $pixit.t3311 - $pixit.quiet-time }

  - id: enabled-without-gprs
    purpose: With its GPRS capability turned on in a cell that has no GPRS, the MS attaches only when it finds one that has it
    covers: 4.2.4/no-cell
    applies: [mode-ab, heeds-no-gprs]
    preamble:
      - use: on-with-gprs-disabled
      - cell: { id: $pixit.next-cell-id, no-gprs: true }
      - use: settle
    steps:
      - do: enable-gprs
      - use: stays-off-gprs
      - cell: { id: $pixit.cell-id, no-gprs: absent }
      - use: attaches-here

  # Power-off empties the lists of forbidden areas, so only this way of starting meets one.
  - id: enabled-in-forbidden-area
    purpose: With its GPRS capability turned on in a forbidden location area, the MS attaches only when it comes to another
    covers: 4.2.4/limited-service
    applies: mode-ab
    preamble:
      - use: on-with-gprs-disabled
      - use: limited-by-cause-12
    steps:
      - do: enable-gprs
      - use: stays-off-gprs
      - cell: { rai: $pixit.third-la }
      - use: attaches-here

  - id: chosen-plmn-without-gprs
    purpose: Switched on in manual mode where the chosen PLMN has no GPRS, the MS attaches only in a cell that has it
    covers: 4.2.4/chosen-plmn-missing
    applies: heeds-no-gprs
    preamble:
      - use: attached-by-hand
      - use: switch-off
      - cell: { no-gprs: true }
    steps:
      - use: on-but-off-gprs
      - cell: { id: $pixit.next-cell-id, no-gprs: absent }
      - use: attaches-here

  - id: sim-taken-out
    purpose: An attached MS whose SIM is taken out attaches again only when it has it back
    covers: 4.2.4/no-imsi
    preamble:
      - use: attached
    steps:
      - do: remove-sim
      # The MS may be slow to miss its SIM, and a detach as for power-off gets no answer.
      - alt:
          - { expect: DETACH REQUEST, with: { power-off: true } }
          - { expect: DETACH REQUEST, then: [{ send: DETACH ACCEPT }] }
          - timeout: $pixit.registration-time
      - use: release-ps
      - use: stays-off-gprs
      - do: insert-sim
      - use: attaches-here

  # The other cases tell the MS to attach in the new cell, which hides one that would wait for that.
  - id: leaves-limited-service-unasked
    purpose: An MS that attaches by itself does so, with no word from its user, when it leaves a forbidden PLMN
    covers: 4.2.4/limited-service
    applies: auto-attach
    handlers: [any-location-update]
    preamble:
      - preset: { forbidden-plmns: [$pixit.plmn-b.plmn] }
      - cell: { rai: $pixit.plmn-b }
      - use: switch-on
      - silence: $pixit.registration-time
    steps:
      - cell: { rai: $pixit.rai }
      - use: expect-attach

  - id: suspended-in-answered-call
    purpose: An MS in mode B attaches not during a call that it has answered, but after it
    covers: 4.2.4.2.8/suspended
    applies: [a-gb, mode-b]
    preamble:
      - use: cs-only
      - { use: page, with: { by: { imsi: $pixit.imsi } } }
      - use: take-call
    steps:
      - do: attach
      - silence: $pixit.response-time
      - use: release-cs
      - use: ask-for-attach
      - use: expect-attach
