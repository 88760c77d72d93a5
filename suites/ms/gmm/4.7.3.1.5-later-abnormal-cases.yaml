# ACDC, an extended wait time, an early release and a new cell during an attach.
version: 1
role: ms
clause: 4.7.3.1.5
applies: gprs

cases:
  - id: acdc-overrides-class
    purpose: Where its access class is barred, an application of an allowed ACDC category brings the attach
    covers: 4.7.3.1.5/acdc-overrides-class
    applies: &acdc [acdc, access-classes, iu, version >= 13.4.0]
    preamble:
      - use: detached-under-acdc
    steps:
      - &allowed-application { do: start-application, with: { acdc-category: 2 } }
      - use: expect-attach

  - id: acdc-higher-category
    purpose: After a barred ACDC category, one of higher rank brings the attach
    covers: 4.7.3.1.5/acdc-higher-category
    applies: *acdc
    preamble:
      - use: detached-under-acdc
      - { do: start-application, with: { acdc-category: 3 } }
      - silence: $pixit.quiet-time
    steps:
      - *allowed-application
      - use: expect-attach

  - id: acdc-after-uncategorized
    purpose: After a barred application with no ACDC category, one with an allowed category brings the attach
    covers: 4.7.3.1.5/acdc-after-uncategorized
    applies: *acdc
    preamble:
      - use: detached-under-acdc
      - do: activate-pdp
      - silence: $pixit.quiet-time
    steps:
      - *allowed-application
      - use: expect-attach

  - id: restart-after-release
    purpose: A request that went over an old connection is sent again at once when that connection is released
    covers: 4.7.3.1.5/restart-after-release
    applies: [restarts-registration, iu]
    preamble:
      - cell: { mode: iu }
      - use: attached
      - use: context-active
      - use: ask-for-new-attach
      - expect: ATTACH REQUEST
    steps:
      - send: RRC RELEASE
      - { expect: ATTACH REQUEST, within: $pixit.t3311 - $pixit.quiet-time }

  - id: extended-wait
    purpose: A low priority MS that is given an extended wait time ends the attach, and tries again after that time
    covers: 4.7.3.1.5/extended-wait
    applies: [low-priority, iu, extended-wait]
    handlers: [any-location-update]
    preamble:
      - cell: { mode: iu }
      - use: attached
      - { use: next-attach, with: { fields: { low-priority: true } } }
    steps:
      - &wait { send: RRC EXTENDED WAIT, with: { time: 1min } }
      - { expect: ATTACH REQUEST, after: 1min }

  - id: extended-wait-resets-counter
    purpose: After four failures and an extended wait time a low priority MS has five attempts again
    covers: 4.7.3.1.5/extended-wait
    applies: [low-priority, iu, version >= 13.2.0]
    handlers: [any-location-update]
    preamble:
      - cell: { mode: iu }
      - use: attached
      - { use: next-attach, with: { fields: { low-priority: true } } }
      - use: refuse-attach-four-times
    steps:
      - { send: RRC EXTENDED WAIT, with: { time: 40s } }
      - { expect: ATTACH REQUEST, after: 40s }
      - use: refuse-attach-four-times
      - { use: counts-attempts, with: { reject: ATTACH REJECT } }

  - id: extended-wait-ignored
    purpose: Any other MS takes an extended wait time for a failed attempt, and tries again at T3311
    covers: 4.7.3.1.5/extended-wait-ignored
    # The earlier texts do not say when the next attempt is due.
    applies: [not low-priority, iu, version >= 13.13.0]
    handlers: [any-location-update]
    preamble:
      - cell: { mode: iu }
      - use: attach-under-way
      # So that a repeat of the first request cannot pass for the new attempt.
      - silence: $pixit.quiet-time
    steps:
      - *wait
      - { expect: ATTACH REQUEST, after: $pixit.t3311 }

  - id: new-cell
    purpose: An MS that is waiting for the answer makes itself known in a new cell, by another frame than the repeat at T3310
    covers: 4.7.3.1.5/cell-update
    applies: [a-gb, release >= 99]
    preamble:
      - use: attach-under-way
    steps:
      - cell: { id: $pixit.next-cell-id }
      - alt:
          - expect: LLC CELL UPDATE
          - expect: LLC NULL
          # Any frame is a cell update, and this one is too early for a repeat at T3310.
          - expect: ATTACH REQUEST
          - timeout: $pixit.t3310 - 2s
            then:
              # The change of cell may take this long.
              - handlers: [unanswered-attach]
                steps:
                  - alt: [{ expect: LLC CELL UPDATE }, { expect: LLC NULL }]
                    within: $pixit.registration-time

  - id: fifth-expiry-releases
    purpose: At the fifth expiry of T3310 the MS releases the PS signalling connection
    covers: [4.7.3.1.5/five-transmissions, 4.7.3.1.5/fifth-expiry-releases]
    applies: [iu, version >= 6.20.0]
    preamble:
      - cell: { mode: iu }
      - use: attach-under-way
    steps:
      - { use: sent-four-more-times, with: { request: ATTACH REQUEST, timer: $pixit.t3310 }, checks: five-transmissions }
      - { expect: PS ABORT, after: $pixit.t3310, checks: fifth-expiry-releases }

  - id: fifth-failure-status
    purpose: The fifth failed attempt changes the GPRS update status to GU2
    covers: 4.7.3.1.5/gprs-update-status
    preamble:
      - use: attached
      - use: next-attach
      - use: refuse-attach-four-times
      - get: { gprs-update-status: GU1 }
    steps:
      - { use: attach-rejected, with: { cause: network-failure } }
      - { get: { gprs-update-status: GU2 }, within: $pixit.quiet-time }

  - id: barred-by
    purpose: The attach waits while $what bars it, and starts $when
    covers: 4.7.3.1.5/waits-while-barred
    applies: release >= 99
    table:
      - { id: class, what: the access class, when: in a cell that does not, moves: true, class: true, eab: absent, applies: access-classes }
      - { id: eab, what: EAB, when: in a cell that does not, moves: true, class: absent, eab: true, applies: eab }
      - { id: class-until-lifted, what: the access class, when: when that ends, moves: false, class: true, eab: absent, applies: access-classes }
      - { id: eab-until-lifted, what: EAB, when: when that ends, moves: false, class: absent, eab: true, applies: eab }
    preamble:
      - use: attached
      - use: detach-by-user
    steps:
      - cell: { rai: $pixit.next-ra, class-barred: $class, eab-barred: $eab }
      - use: settle
      - do: attach
      - silence: $pixit.registration-time
      - { cell: { id: $pixit.next-cell-id, class-barred: absent, eab-barred: absent }, if: $moves }
      - { cell: { class-barred: absent, eab-barred: absent }, if: not $moves }
      - { expect: ATTACH REQUEST, within: $pixit.registration-time }

  - id: barred-by-acdc
    purpose: An application of a barred ACDC category brings no attach
    covers: 4.7.3.1.5/waits-while-barred
    applies: *acdc
    preamble:
      - cell: { mode: iu }
      - use: attached
      - use: detach-by-user
      - cell: { acdc-barred-from: 3 }
      - use: settle
    steps:
      - { do: start-application, with: { acdc-category: 3 } }
      - silence: $pixit.registration-time
      - setup:
          - *allowed-application
          - use: expect-attach

  - id: lost-connection-counts
    purpose: An attempt that ends with $what counts towards the five
    applies: iu
    handlers: [any-location-update]
    table:
      - { id: failure, what: a failure of the lower layers, event: RRC FAILURE, fields: {}, covers: 4.7.3.1.5/five-attempts }
      - id: extended-wait
        what: an extended wait time that is ignored
        event: RRC EXTENDED WAIT
        fields: { time: 1min }
        covers: 4.7.3.1.5/extended-wait-ignored
        applies: [not low-priority, version >= 13.13.0]
    preamble:
      - cell: { mode: iu }
      - use: attach-under-way
      - use: refuse-attach-four-times
      # An MS that has heard nothing on the connection may start again at once.
      - use: still-alive
    steps:
      - { send: $event, with: $fields }
      - start: failed
      - { expect: ATTACH REQUEST, after: $pixit.default-t3302, since: failed }

  - id: emergency-in-back-off
    purpose: T3346 does not hold back an attach for an emergency bearer
    covers: 4.7.3.1.5/emergency-passes-back-off
    applies: [iu, emergency-attach, version >= 10.16.0]
    handlers: [any-location-update]
    preamble:
      - cell: { mode: iu }
      - use: attach-under-way
      - { use: protected-attach-reject, with: { cause: 22, t3346: 20min } }
      - silence: { past: $pixit.t3311 }
    steps:
      - do: request-emergency-bearer
      - alt:
          - expect: ATTACH REQUEST
          - expect: IMS FAILURE
            then: [{ fail: the MS gives the emergency bearer up while T3346 runs }]
        within: $pixit.registration-time
