# An update that is cut short or meets another procedure, and periodic updates that fail in other ways than by a reject.
version: 1
role: ms
clause: 4.7.5.1.5
applies: gprs

cases:
  - id: early-release
    purpose: When the network has spoken and then releases the connection with no answer, the MS tries again at T3311
    covers: 4.7.5.1.5/retry-at-t3311
    # Release 7 is the first to count a release among the failures of the lower layers.
    applies: [iu, version >= 7.15.0]
    preamble:
      - cell: { mode: iu }
      - use: update-requested
      # This rules out the options b.1 and b.2.
      - use: still-alive
      # So that a repeat of the first request cannot pass for the new attempt.
      - silence: $pixit.quiet-time
    steps:
      - send: RRC RELEASE
      - { expect: ROUTING AREA UPDATE REQUEST, after: $pixit.t3311 }

  - id: detach-without-cause-aborts
    purpose: After a network detach with no cause the update has ended, so a late accept gets no COMPLETE
    covers: 4.7.5.1.5/detach-wins
    handlers: [wrong-state-status, any-location-update]
    preamble:
      - use: update-requested
    steps:
      - { send: DETACH REQUEST, with: { detach-type: no-re-attach, cause: absent } }
      - expect: DETACH ACCEPT
      - handlers: [{ expect: ATTACH REQUEST, then: [{ inconc: the MS starts a new attach at once }] }]
        steps:
          - { send: ROUTING AREA UPDATE ACCEPT, with: { allocated-ptmsi: c0000002 } }
          - silence: $pixit.quiet-time
      - setup:
          - use: switched-off-after-reject
          - use: attaches-after-power-on

  - id: update-outlasts-reallocation
    purpose: After a P-TMSI reallocation before the answer, the MS still takes the accept and completes the update
    covers: 4.7.5.1.5/reallocation-ignored
    handlers: [wrong-state-status]
    preamble:
      - { use: attached, with: { update-follows: true } }
      - { send: P-TMSI REALLOCATION COMMAND, with: { allocated-ptmsi: c0000001 } }
      - expect: P-TMSI REALLOCATION COMPLETE
      - use: release-ps
      - use: next-update
    steps:
      - { send: P-TMSI REALLOCATION COMMAND, with: { allocated-ptmsi: c0000009 } }
      - silence: $pixit.own-start-time
      - { send: ROUTING AREA UPDATE ACCEPT, with: { allocated-ptmsi: c0000002 } }
      - expect: ROUTING AREA UPDATE COMPLETE

  - id: sim-removal-aborts
    purpose: Once the SIM is out, the request is not repeated
    covers: 4.7.5.1.5/power-off-detaches
    applies: version >= 12.15.0
    preamble:
      - use: update-requested
    steps:
      - do: remove-sim
      - expect: DETACH REQUEST
      - handlers: [{ expect: DETACH REQUEST }]
        steps:
          - silence: { past: $pixit.t3330 }
      - setup:
          - do: insert-sim
          - use: attaches-here

  - id: periodic-lost-connection
    purpose: A periodic update whose connection fails leaves the MS updated, so the next attempt is periodic too
    covers: 4.7.5.1.5/stays-updated
    applies: iu
    preamble:
      - cell: { mode: iu }
      - &periodic { use: periodic-update-requested, with: { shows: { update-type: periodic } } }
      # An MS that has heard nothing on the connection may start again at once.
      - use: still-alive
      - silence: $pixit.quiet-time
    steps:
      - send: RRC FAILURE
      - { expect: ROUTING AREA UPDATE REQUEST, with: { update-type: periodic }, after: $pixit.t3311 }

  - id: periodic-no-answer
    purpose: A periodic update that gets no answer leaves the MS updated, so the next attempt is periodic too
    covers: 4.7.5.1.5/stays-updated
    preamble:
      - *periodic
      - { use: sent-four-more-times, with: { request: ROUTING AREA UPDATE REQUEST, timer: $pixit.t3330 } }
    steps:
      - { expect: ROUTING AREA UPDATE REQUEST, with: { update-type: periodic }, after: $pixit.t3330 + $pixit.t3311 }

  - id: paged-for-cs-in-periodic-update
    purpose: An MS that is paged for the CS domain during a periodic update answers once that has been accepted
    covers: 4.7.5.1.5/paging-waits
    applies: [mode-b, version >= 15.6.0]
    preamble:
      - *periodic
    steps:
      - { send: RR PAGING, with: { imsi: $pixit.imsi } }
      - { silence: 1s, of: RR PAGING RESPONSE }
      - { send: ROUTING AREA UPDATE ACCEPT, with: { result: ra-only } }
      - expect: RR PAGING RESPONSE

  - id: emergency-context-in-back-off
    purpose: T3346 does not hold back the update of an MS that has an emergency PDP context
    covers: 4.7.5.1.5/emergency-passes-back-off
    applies: [iu, emergency-attach, version >= 10.16.0]
    preamble:
      - use: attached-and-idle-in-iu
      - use: context-active
      - use: data-service-requested
      - { use: service-rejected, with: { cause: 22, t3346: 20min } }
      - use: service-requested-for-emergency
      - send: RRC SECURITY MODE
      - use: emergency-context-accepted
      - use: goes-idle
    steps:
      - { use: move, with: { to: $pixit.next-ra } }

  - id: connected-in-back-off
    purpose: T3346 does not hold back the update of an MS that has a PS signalling connection
    covers: 4.7.5.1.5/connection-passes-back-off
    applies: [iu, version >= 10.16.0]
    preamble:
      - use: updates-for-drx-in-iu
      - use: next-service-request
      - send: RRC SECURITY MODE
      - { expect: ACTIVATE PDP CONTEXT REQUEST, capture: { ti: ti, nsapi: nsapi } }
      - { send: ACTIVATE PDP CONTEXT ACCEPT, with: { ti: $ti } }
      - use: data-service-requested
      - { send: SERVICE REJECT, with: { cause: 22, t3346: 20min } }
    steps:
      - &new-drx { do: change-drx, with: { split-pg-cycle-code: $first-cycle } }
      - expect: ROUTING AREA UPDATE REQUEST

  - id: guti-in-back-off
    purpose: With the TIN "GUTI", an update that T3346 holds back sets GU2 even in the stored routing area
    covers: 4.7.5.1.5/new-area-in-back-off
    applies: [iu, s1, version >= 10.16.0]
    preamble:
      - use: updates-for-drx-in-iu
      - use: next-service-request
      - { use: service-rejected, with: { cause: 22, t3346: 20min } }
      - get: { gprs-update-status: GU1 }
      - preset: { tin: guti }
    steps:
      - *new-drx
      - { get: { gprs-update-status: GU2 }, within: $pixit.quiet-time }

  - id: mm-takes-over-after-call
    purpose: If the fifth update fails during a call in a new location area, a mode A MS updates its location when the call has ended
    covers: 4.7.5.1.5/mm-takes-over
    applies: [mode-a, version >= 13.13.0, not searches-after-failures]
    # The end of the call is also a reason for a combined update (4.7.5.2.1).
    handlers: [unanswered-update]
    preamble:
      - use: attached-in-mode-a
      - use: in-call
      - { use: move, with: { to: $pixit.next-la } }
      - use: five-updates-fail
    steps:
      - { silence: $pixit.quiet-time, of: LOCATION UPDATING REQUEST }
      - use: release-cs
      - { expect: LOCATION UPDATING REQUEST, within: $pixit.registration-time }

  - id: new-area-ends-mode-two
    purpose: When MM has taken over after five periodic updates, a new location area brings the combined procedure again
    covers: 4.7.5.1.5/mm-takes-over
    applies: [mode-ab, version >= 13.2.0, not searches-after-failures]
    preamble:
      - { cell: { mode: iu }, if: iu }
      - cell: { t3212: $pixit.t3212 }
      - { use: periodic-update-requested, with: { combined: true } }
      - use: five-updates-fail
      - { use: mm-has-taken-over, with: { within: 1.2 * $pixit.t3212 } }
    steps:
      - cell: { rai: $pixit.third-la }
      - use: combined-request-comes-first
        with: { request: any-combined-update }

  - id: stays-in-mode-two
    purpose: When MM has taken over after five periodic updates, its own success does not end that, and T3212 brings another location update
    covers: 4.7.5.1.5/mm-takes-over
    applies: [mode-ab, a-gb, not gb-integrity, version >= 13.2.0, not searches-after-failures]
    preamble:
      - cell: { t3212: $pixit.t3212 }
      - { use: periodic-update-requested, with: { combined: true } }
      - use: offers-no-gb-integrity
      # A long T3302 keeps the next attempt of GMM out of the way.
      - { use: five-updates-fail, with: { fields: { t3302: 3h } } }
      - { use: mm-has-taken-over, with: { within: 1.2 * $pixit.t3212 } }
    steps:
      - { expect: LOCATION UPDATING REQUEST, within: 1.2 * $pixit.t3212 }
