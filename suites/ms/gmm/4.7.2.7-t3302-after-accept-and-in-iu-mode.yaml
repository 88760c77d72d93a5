# What an accept with no value and a new PLMN do to T3302, and which rejects can set it in Iu mode.
version: 1
role: ms
clause: 4.7.2.7
applies: [gprs, version >= 11.17.1]

reusable:
  given-t3302-seen:
    about: In A/Gb mode, five rejects have given the T3302 of the PIXIT, and the MS has tried again after that time.
    params: { under-way: required, request: required, reject: required }
    steps:
      - use: $under-way
      - use: offers-no-gb-integrity
      - { use: five-attempts-fail, with: { request: $request, reject: $reject, fields: &given { t3302: $pixit.t3302 } } }
      - { expect: $request, after: $pixit.t3302, since: t3302 }

  five-protected-attaches-fail:
    about: In Iu mode, five protected rejects give the T3302 of the PIXIT, or the last of them another.
    params: { last: $pixit.t3302 }
    steps:
      - repeat: 4
        steps:
          - send: RRC SECURITY MODE
          - { send: ATTACH REJECT, with: [{ cause: network-failure }, *given] }
          - use: release-ps
          - { expect: ATTACH REQUEST, within: $pixit.t3311 + $pixit.response-time }
      - send: RRC SECURITY MODE
      - { send: ATTACH REJECT, with: { cause: network-failure, t3302: $last } }
      - use: release-ps

  given-t3302-seen-in-iu-mode:
    about: In Iu mode, five rejects have given the T3302 of the PIXIT, and the MS has tried to attach again after that time.
    steps:
      - cell: { mode: iu }
      - use: attach-under-way
      - use: five-protected-attaches-fail
      - { expect: ATTACH REQUEST, after: $pixit.t3302 }

cases:
  - id: default-after-accept
    purpose: The accept of $what brings the default T3302 back if it has no value
    covers: 4.7.2.7/default-after-accept
    applies: &plain-a-gb [a-gb, not gb-integrity]
    needs: advance
    table:
      - { id: attach, what: an attach, under-way: attach-under-way, request: ATTACH REQUEST, reject: ATTACH REJECT, accept: accept-attach }
      - id: update
        what: a normal update
        # With no change of cell the update would be a periodic one, whose accept may leave the value as it is.
        applies: can cell
        under-way: update-requested
        request: ROUTING AREA UPDATE REQUEST
        reject: ROUTING AREA UPDATE REJECT
        accept: accept-update
    preamble:
      - { use: given-t3302-seen, with: { under-way: $under-way, request: $request, reject: $reject } }
      - { use: $accept, with: { ptmsi: c0000002, fields: &short-period { t3312: $pixit.t3312, ready-timer: 2s } } }
      - use: expect-periodic-update
      - &updates-unanswered { use: five-attempts-go-unanswered, with: { request: ROUTING AREA UPDATE REQUEST, timer: $pixit.t3330 } }
    steps:
      - &update-at-default { expect: ROUTING AREA UPDATE REQUEST, after: $pixit.t3330 + $pixit.default-t3302 }

  - id: kept-by-periodic-accept
    purpose: The accept of a periodic update leaves T3302 as it is if it has no value
    covers: 4.7.2.7/kept-by-periodic-accept
    applies: [a-gb, not gb-integrity, version >= 18.8.0]
    needs: advance
    preamble:
      - { use: attached, with: { fields: [*short-period, *given] } }
      - use: offers-no-gb-integrity
      - { use: expect-periodic-update, with: { fields: { update-type: periodic } } }
      - { use: update-accepted-with-timers, with: { ready: 2s } }
      - use: expect-periodic-update
      - *updates-unanswered
    steps:
      - { expect: ROUTING AREA UPDATE REQUEST, after: $pixit.t3330 + $pixit.t3302 }

  - id: update-in-new-plmn
    purpose: Five failed updates in a PLMN that is not equivalent are followed by the default T3302
    covers: 4.7.2.7/default-in-new-plmn
    applies: *plain-a-gb
    needs: advance
    preamble:
      - &seen-in-attach { use: given-t3302-seen, with: { under-way: attach-under-way, request: ATTACH REQUEST, reject: ATTACH REJECT } }
      - &given-again { use: accept-attach, with: { ptmsi: c0000002, fields: *given } }
      - use: settle
      - { use: move, with: { to: $pixit.plmn-b } }
      - *updates-unanswered
    steps:
      - *update-at-default

  - id: attach-in-new-plmn
    purpose: So are five failed attaches there
    covers: 4.7.2.7/default-in-new-plmn
    applies: [a-gb, not gb-integrity, version >= 12.15.0]
    needs: advance
    preamble:
      - *seen-in-attach
      - *given-again
      - use: settle
      - use: detach-by-user
      - cell: { rai: $pixit.plmn-b }
      - use: settle
      - use: attaches-here
      - { use: five-attempts-go-unanswered, with: { request: ATTACH REQUEST, timer: $pixit.t3310 } }
    steps:
      - { expect: ATTACH REQUEST, after: $pixit.t3310 + $pixit.default-t3302 }

  - id: in-iu-mode
    purpose: In Iu mode the T3302 of the fifth $reject holds if that has integrity protection, and otherwise the default does
    covers: 4.7.2.7/protected-in-iu-mode
    applies: iu
    needs: advance
    table:
      - { id: attach, under-way: attach-under-way, four-fail: refuse-attach-four-times, request: ATTACH REQUEST, reject: ATTACH REJECT }
      - id: update
        under-way: update-requested
        four-fail: refuse-update-four-times
        request: ROUTING AREA UPDATE REQUEST
        reject: ROUTING AREA UPDATE REJECT
    preamble:
      - cell: { mode: iu }
      - use: $under-way
      - use: $four-fail
    steps:
      - send: RRC SECURITY MODE
      - &fifth { send: $reject, with: [{ cause: network-failure }, *given] }
      - use: release-ps
      - { expect: $request, after: $pixit.t3302 }
      - setup: [{ use: $four-fail }]
      - send: RRC UNPROTECTED
      - *fifth
      - use: release-ps
      - { expect: $request, after: $pixit.default-t3302 }

  - id: accept-in-iu-mode
    purpose: In Iu mode the T3302 of a protected accept of $what holds for later updates
    covers: 4.7.2.7/protected-in-iu-mode
    applies: iu
    needs: advance
    table:
      - { id: attach, what: an attach, under-way: attach-requested, accept: accept-attach }
      - { id: update, what: an update, under-way: update-requested, accept: accept-update }
    preamble:
      - cell: { mode: iu }
      - use: $under-way
      - send: RRC SECURITY MODE
      - { use: $accept, with: { ptmsi: c0000002, fields: { t3312: $pixit.t3312, t3302: $pixit.t3302 } } }
      - use: expect-periodic-update
      - *updates-unanswered
    steps:
      - { expect: ROUTING AREA UPDATE REQUEST, after: $pixit.t3330 + $pixit.t3302 }

  - id: default-in-iu-mode
    purpose: In Iu mode too the default T3302 is back $when
    covers: 4.7.2.7/$requirement
    applies: iu
    needs: advance
    table:
      - { id: after-accept, when: after an accept with no value, requirement: default-after-accept, area: $pixit.next-ra, accepted: true }
      - { id: new-plmn, when: in a PLMN that is not equivalent, requirement: default-in-new-plmn, area: $pixit.plmn-b, accepted: false }
    preamble:
      - use: given-t3302-seen-in-iu-mode
      - send: RRC SECURITY MODE
      - *given-again
      - use: settle
      - { use: move, with: { to: $area } }
      - if: $accepted
        then:
          - send: RRC SECURITY MODE
          - { use: accept-update, with: { fields: { t3312: $pixit.t3312 } } }
          - use: expect-periodic-update
      - *updates-unanswered
    steps:
      - *update-at-default

  - id: default-after-reject-in-iu-mode
    purpose: In Iu mode a protected reject with no value brings the default T3302 back
    covers: 4.7.2.7/default-restored
    applies: iu
    needs: advance
    preamble:
      - use: given-t3302-seen-in-iu-mode
    steps:
      - setup: [{ use: five-protected-attaches-fail, with: { last: absent } }]
      - { expect: ATTACH REQUEST, after: $pixit.default-t3302 }

  - id: deactivated-by-accept
    purpose: An accept that calls T3302 deactivated brings the default back
    covers: 4.7.2.7/default-after-accept
    applies: [a-gb, not gb-integrity, version >= 15.3.0]
    needs: advance
    preamble:
      - *seen-in-attach
      - { use: accept-attach, with: { ptmsi: c0000002, fields: [*short-period, { t3302: deactivated }] } }
      - use: expect-periodic-update
      - *updates-unanswered
    steps:
      - *update-at-default
