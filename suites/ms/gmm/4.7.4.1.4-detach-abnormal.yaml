# A detach of the MS that something gets in the way of.
version: 1
role: ms
clause: 4.7.4.1.4
applies: gprs

reusable:
  detach-requested:
    about: The user has given up GPRS service, and the MS has sent DETACH REQUEST at the mark `t3321`.
    steps:
      - use: attached
      - do: detach
      - expect: DETACH REQUEST
      - start: t3321

  detach-repeated:
    about: The same, where the request at the mark is a repeat. The MS has so shown that T3321 runs.
    steps:
      - use: detach-under-way
      - start: t3321

  imsi-detach-requested:
    about: The user has given up CS service in network operation mode I, and the MS has sent DETACH REQUEST at that mark.
    steps:
      - { use: attached, with: { combined: true } }
      - do: disable-cs
      - { expect: DETACH REQUEST, with: { detach-type: imsi } }
      - start: t3321

  combined-detach-requested:
    about: The user has given up both services in network operation mode I, and the MS has sent DETACH REQUEST at that mark.
    steps:
      - { use: attached, with: { combined: true } }
      - { use: answers-paging, with: { by: { imsi: $pixit.imsi } } }
      - do: detach-all
      - { expect: DETACH REQUEST, with: { detach-type: combined } }
      - start: t3321

  is-out-of-both-domains:
    about: Checks that the MS answers no paging for the CS domain, and updates nothing in a new location area.
    steps:
      - { use: ignores-paging, with: { by: { imsi: $pixit.imsi } } }
      - { cell: { rai: $pixit.next-la }, overlap: true }
      - { silence: $pixit.registration-time, of: LOCATION UPDATING REQUEST }
      - use: still-attaches

  detach-requested-after-reallocation:
    about: The MS has shown that it takes a P-TMSI reallocation, and has then sent DETACH REQUEST.
    steps:
      - use: attached
      - { send: P-TMSI REALLOCATION COMMAND, with: { allocated-ptmsi: c0000001 } }
      - expect: P-TMSI REALLOCATION COMPLETE
      - do: detach
      - expect: DETACH REQUEST

  detach-goes-on:
    about: Checks that the request comes again when T3321 expires.
    steps:
      - { expect: DETACH REQUEST, after: $pixit.t3321, since: t3321 }

cases:
  - id: no-answer
    purpose: An unanswered request is sent five times, and then the MS is detached all the same
    covers: 4.7.4.1.4/five-transmissions
    preamble:
      - use: detach-requested
    steps:
      - repeat: 4
        steps:
          - { expect: DETACH REQUEST, after: $pixit.t3321 }
      - silence: { past: 2 * $pixit.t3321 }
      - use: is-detached

  - id: no-answer-to-imsi-detach
    purpose: An unanswered request for the CS domain is sent five times, and then the MS is attached for GPRS alone
    covers: 4.7.4.1.4/five-transmissions
    applies: mode-ab
    preamble:
      - use: imsi-detach-requested
    steps:
      - repeat: 4
        steps:
          - { expect: DETACH REQUEST, with: { detach-type: imsi }, after: $pixit.t3321 }
      - silence: { past: 2 * $pixit.t3321 }
      - { use: move, with: { to: $pixit.next-ra } }

  - id: lower-layer-failure
    purpose: A lower layer failure ends the detach, and the MS is detached
    covers: 4.7.4.1.4/lower-layer-failure
    # In Iu mode later releases let the MS start the detach again.
    applies: a-gb
    preamble:
      - use: detach-repeated
    steps:
      - send: RRC FAILURE
      - silence: { past: $pixit.t3321 }
      - use: is-detached

  - id: lower-layer-failure-in-imsi-detach
    purpose: A lower layer failure ends a detach for the CS domain, and the MS is attached for GPRS alone
    covers: 4.7.4.1.4/lower-layer-failure
    applies: [a-gb, mode-ab]
    preamble:
      - use: imsi-detach-requested
      - use: detach-goes-on
    steps:
      - send: RRC FAILURE
      - silence: { past: $pixit.t3321 }
      - { use: move, with: { to: $pixit.next-ra } }

  - id: both-detach
    purpose: A network detach that crosses the MS's own is accepted
    covers: 4.7.4.1.4/detach-collision
    handlers: [wrong-state-status]
    preamble:
      - use: detach-requested
    steps:
      - { send: DETACH REQUEST, with: { detach-type: no-re-attach } }
      - expect: DETACH ACCEPT
      - send: DETACH ACCEPT
      - use: release-ps
      - silence: { past: $pixit.t3321 }
      - use: power-cycle
      - use: expect-attach

  - id: both-detach-with-cause
    purpose: The cause of a network detach that crosses the MS's own is obeyed
    covers: 4.7.4.1.4/collision-cause-obeyed
    # The rule came during Release 8, at the latest with the change that these four versions share.
    applies: [version >= 8.17.0, release != 9 or version >= 9.11.0, release != 10 or version >= 10.7.0, release != 11 or version >= 11.3.0]
    handlers: [wrong-state-status]
    preamble:
      - use: attached
      - use: attach-again
      - use: expect-attach
      - { use: accept-attach, with: { ptmsi: c0000002 } }
      - use: settle
      - do: detach
      - expect: DETACH REQUEST
    steps:
      - { send: DETACH REQUEST, with: { detach-type: no-re-attach, cause: gprs-not-allowed } }
      - setup: [{ expect: DETACH ACCEPT }]
      - send: DETACH ACCEPT
      - use: release-ps
      - { do: attach, optional: true }
      - silence: $pixit.registration-time
      - use: power-cycle
      - use: expect-attach

  - id: network-detaches-cs
    purpose: A network detach for the CS domain is accepted, and the MS's own detach goes on
    covers: 4.7.4.1.4/both-go-on
    applies: version >= 11.3.0
    preamble:
      - use: detach-repeated
    steps:
      - { send: DETACH REQUEST, with: { detach-type: imsi } }
      - expect: DETACH ACCEPT
      - { use: detach-goes-on, if: not mode-b }
      # A location update may suspend GPRS for a while.
      - { expect: DETACH REQUEST, within: $pixit.t3321 + $pixit.registration-time, if: mode-b }

  - id: ignores
    purpose: $message is ignored, and the detach goes on
    covers: 4.7.4.1.4/common-procedure-ignored
    # GMM INFORMATION is optional for an MS.
    handlers: [wrong-state-status, { expect: GMM STATUS, with: { cause: message-type-not-implemented } }]
    table:
      - { id: information, message: GMM INFORMATION, fields: {} }
      - { id: status, message: GMM STATUS, fields: { cause: protocol-error } }
    preamble:
      - use: detach-repeated
    steps:
      - { send: $message, with: $fields }
      - use: detach-goes-on

  - id: ignores-reallocation
    purpose: P-TMSI REALLOCATION COMMAND is ignored, and the detach goes on
    covers: 4.7.4.1.4/common-procedure-ignored
    handlers: [wrong-state-status]
    preamble:
      - use: detach-requested-after-reallocation
      - { expect: DETACH REQUEST, within: $pixit.t3321 + $pixit.response-time }
      - start: t3321
    steps:
      - { send: P-TMSI REALLOCATION COMMAND, with: { allocated-ptmsi: c0000002 } }
      - use: detach-goes-on

  - id: reallocation-not-stored
    purpose: The P-TMSI of a command that came during the detach is not used in the next attach
    covers: 4.7.4.1.4/common-procedure-ignored
    handlers: [wrong-state-status]
    preamble:
      - use: detach-requested-after-reallocation
    steps:
      - { send: P-TMSI REALLOCATION COMMAND, with: { allocated-ptmsi: c0000002 } }
      - silence: $pixit.own-start-time
      - send: DETACH ACCEPT
      - use: release-ps
      - do: attach
      - alt:
          - { expect: ATTACH REQUEST, with: { identity: { ptmsi: c0000001 } } }
          - expect: ATTACH REQUEST
            with: { identity: { imsi: any } }
            then:
              - inconc: the MS attaches by IMSI, so it does not show which P-TMSI it has
        within: $pixit.registration-time

  - id: reallocation-during-imsi-detach
    purpose: During a detach for the CS domain alone, a P-TMSI reallocation and the detach both go on
    covers: 4.7.4.1.4/common-procedure-during-imsi-detach
    applies: [mode-ab, version >= 11.1.0]
    preamble:
      - use: imsi-detach-requested
    steps:
      - { send: P-TMSI REALLOCATION COMMAND, with: { allocated-ptmsi: c0000002 } }
      - expect: P-TMSI REALLOCATION COMPLETE
      - use: detach-goes-on

  - id: reallocation-ignored-during-imsi-detach
    purpose: Before 11.1.0 a P-TMSI reallocation is ignored during a detach for the CS domain too
    covers: 4.7.4.1.4/common-procedure-ignored
    applies: [mode-ab, version < 11.1.0]
    handlers: [wrong-state-status]
    preamble:
      - use: imsi-detach-requested
    steps:
      - { send: P-TMSI REALLOCATION COMMAND, with: { allocated-ptmsi: c0000002 } }
      - use: detach-goes-on

  - id: answers-identification
    purpose: An identity request is answered, and the detach goes on
    covers: 4.7.4.1.4/identification-answered
    applies: release >= 99
    preamble:
      - use: detach-repeated
    steps:
      - use: still-alive
      - use: detach-goes-on

  - id: answers-authentication
    purpose: A challenge is answered, and the detach goes on
    covers: 4.7.4.1.4/authentication-answered
    applies: release >= 99
    preamble:
      - use: detach-repeated
    steps:
      - use: authenticate-for-gprs
      # A resynchronisation starts T3321 again.
      - { expect: DETACH REQUEST, within: $pixit.t3321 + $pixit.response-time }

  - id: new-area
    purpose: In a new routing area the MS updates first, and then detaches again
    covers: 4.7.4.1.4/new-area
    preamble:
      - use: detach-requested
    steps:
      # Until the MS has found the new cell, T3321 runs on.
      - handlers: [{ expect: DETACH REQUEST }]
        steps:
          - { use: move, with: { to: $pixit.next-ra } }
      - { use: accept-update, with: { release: false } }
      - { expect: DETACH REQUEST, with: { detach-type: gprs, power-off: false } }

  - id: new-area-stops-t3321
    purpose: While that update waits for its answer, the detach request is not sent again
    covers: 4.7.4.1.4/new-area
    preamble:
      - use: detach-repeated
      - handlers: [{ expect: DETACH REQUEST }]
        steps:
          - { use: move, with: { to: $pixit.next-ra } }
    steps:
      - handlers: [unanswered-update]
        steps:
          - silence: { past: $pixit.t3321 }
      - { use: accept-update, with: { release: false } }
      - expect: DETACH REQUEST

  - id: barred
    purpose: While the PS domain is barred no request goes out, and afterwards the MS is detached, with or without one
    covers: 4.7.4.1.4/waits-while-barred
    applies: dsac
    handlers: [any-detach]
    preamble:
      - { cell: { mode: iu }, if: iu }
      - use: attached
      - use: goes-idle
      - cell: { ps-barred: true }
      - silence: $pixit.registration-time
    steps:
      - do: detach
      - { silence: $pixit.registration-time, of: DETACH REQUEST }
      - cell: { ps-barred: false }
      - silence: $pixit.registration-time
      - use: is-detached

  - id: paging-during-imsi-detach
    purpose: Paging for the CS domain is ignored during a detach from it, and the detach goes on
    covers: 4.7.4.1.4/paging-ignored
    applies: [mode-ab, version >= 15.6.0]
    preamble:
      - { use: attached, with: { combined: true } }
      - { use: answers-paging, with: { by: { imsi: $pixit.imsi } } }
      - do: disable-cs
      - { expect: DETACH REQUEST, with: { detach-type: imsi } }
      - start: t3321
    steps:
      - { use: ignores-paging, with: { by: { imsi: $pixit.imsi } } }
      - use: detach-goes-on

  - id: no-answer-to-combined-detach
    purpose: An unanswered request for both domains is sent five times, and then the MS is detached from both
    covers: 4.7.4.1.4/five-transmissions
    applies: mode-ab
    preamble: &leaving-both
      - use: combined-detach-requested
    steps:
      - repeat: 4
        steps:
          - { expect: DETACH REQUEST, with: { detach-type: combined }, after: $pixit.t3321 }
      - silence: { past: 2 * $pixit.t3321 }
      - use: is-out-of-both-domains

  - id: lower-layer-failure-in-combined-detach
    purpose: A lower layer failure ends a detach for both domains, and the MS is detached from both
    covers: 4.7.4.1.4/lower-layer-failure
    applies: [a-gb, mode-ab]
    preamble:
      - use: combined-detach-requested
      - use: detach-goes-on
    steps:
      - send: RRC FAILURE
      - silence: { past: $pixit.t3321 }
      - use: is-out-of-both-domains

  - id: network-detaches-cs-in-combined-detach
    purpose: After a network detach for the CS domain, the MS's own detach for both goes on
    covers: 4.7.4.1.4/both-go-on
    applies: [mode-ab, version >= 11.17.1]
    # In network operation mode I the answer is optional (4.7.4.2.2).
    handlers: [{ expect: DETACH ACCEPT }]
    preamble: *leaving-both
    steps:
      - { send: DETACH REQUEST, with: { detach-type: imsi } }
      - use: detach-goes-on

  - id: paging-during-combined-detach
    purpose: Paging for the CS domain is ignored during a detach for both domains, which goes on
    covers: 4.7.4.1.4/paging-ignored
    applies: [mode-ab, version >= 15.6.0]
    preamble: *leaving-both
    steps:
      - { use: ignores-paging, with: { by: { imsi: $pixit.imsi } } }
      - use: detach-goes-on

  - id: challenged-during-imsi-detach
    purpose: During a detach for the CS domain alone the MS identifies itself and answers a challenge, and the detach goes on
    covers: 4.7.4.1.4/common-procedure-during-imsi-detach
    applies: [mode-ab, version >= 11.1.0]
    preamble:
      - use: imsi-detach-requested
    steps:
      - use: still-alive
      - use: authenticate-for-gprs
      - { expect: DETACH REQUEST, within: $pixit.t3321 + $pixit.response-time }

  - id: new-area-without-sim
    purpose: A new routing area just after the detach for SIM removal ends that detach, and brings no update
    covers: 4.7.4.1.4/new-area
    applies: version >= 13.13.0
    preamble:
      - use: attached
      - do: remove-sim
      - expect: DETACH REQUEST
    steps:
      - cell: { rai: $pixit.next-ra }
      # Until the MS has found the new cell, it may repeat the request.
      - handlers: [{ expect: DETACH REQUEST }]
        steps:
          - silence: $pixit.registration-time
      - silence: { past: $pixit.t3321 }
      - do: insert-sim
      - use: ask-for-attach
      - use: expect-attach

  - id: class-barred
    purpose: While its access class is barred the MS sends no request, and afterwards it is detached, with or without one
    covers: 4.7.4.1.4/waits-while-barred
    applies: [access-classes, version >= 13.13.0]
    handlers: [any-detach]
    preamble:
      - use: attached-and-idle
      - cell: { class-barred: true }
      - silence: $pixit.registration-time
    steps:
      - do: detach
      - { silence: $pixit.registration-time, of: DETACH REQUEST }
      - cell: { id: $pixit.next-cell-id, class-barred: absent }
      - silence: $pixit.registration-time
      - use: is-detached

  - id: eab-barred
    purpose: While EAB bars it the MS sends no request, and afterwards it is detached, with or without one
    covers: 4.7.4.1.4/waits-while-barred
    applies: [eab, version >= 13.13.0]
    handlers: [any-detach]
    preamble:
      - use: attached-and-idle
      - cell: { eab-barred: true }
      - silence: $pixit.registration-time
    steps:
      - do: detach
      - { silence: $pixit.registration-time, of: DETACH REQUEST }
      - cell: { eab-barred: absent }
      - silence: $pixit.registration-time
      - use: is-detached

  - id: barred-at-power-off
    purpose: While $what bars it the MS sends no request at power-off either
    covers: 4.7.4.1.4/waits-while-barred
    applies: version >= 13.13.0
    table:
      - { id: class, what: its access class, by-class: true, by-eab: absent, applies: access-classes }
      - { id: eab, what: EAB, by-class: absent, by-eab: true, applies: eab }
    preamble:
      - use: attached-and-idle
      - cell: { class-barred: $by-class, eab-barred: $by-eab }
      - silence: $pixit.registration-time
    steps:
      - do: power-off
      - { silence: $pixit.registration-time, of: DETACH REQUEST }
      - cell: { class-barred: absent, eab-barred: absent }
      - setup: [{ use: attaches-after-power-on }]

  - id: no-paging-after
    purpose: When a detach for the CS domain has ended in $how, the MS answers no paging for that domain
    applies: mode-ab
    table:
      - { id: no-answer, how: silence, fails: false, covers: 4.7.4.1.4/five-transmissions }
      - { id: failure, how: a lower layer failure, fails: true, covers: 4.7.4.1.4/lower-layer-failure, applies: a-gb }
    handlers: [{ expect: DETACH REQUEST }]
    preamble:
      - { use: attached, with: { combined: true } }
      - { use: answers-paging, with: { by: { imsi: $pixit.imsi } } }
      - do: disable-cs
      - { expect: DETACH REQUEST, with: { detach-type: imsi } }
    steps:
      - { send: RRC FAILURE, if: $fails }
      - { silence: $pixit.registration-time, if: $fails }
      - { silence: { past: 5 * $pixit.t3321 }, if: not $fails }
      - { use: ignores-paging, with: { by: { imsi: $pixit.imsi } } }
      - setup: [{ use: move, with: { to: $pixit.next-ra } }]

  - id: re-attach-crosses
    purpose: A call for a new attach that crosses the MS's own detach for $what is accepted
    covers: 4.7.4.1.4/re-attach-crosses
    applies: version >= 11.17.1
    # The MS need not attach, but it may.
    handlers: [unanswered-attach]
    table:
      - { id: gprs, what: GPRS, reached-by: detach-requested }
      - { id: combined, what: both domains, reached-by: combined-detach-requested, applies: mode-ab }
    preamble:
      - use: $reached-by
    steps:
      - { send: DETACH REQUEST, with: { detach-type: re-attach } }
      - expect: DETACH ACCEPT

  - id: re-attach-crosses-imsi
    purpose: A call for a new attach that crosses a detach for the CS domain is accepted, and the MS attaches
    covers: 4.7.4.1.4/re-attach-crosses
    applies: [mode-ab, version >= 11.17.1]
    handlers: [{ expect: DETACH REQUEST }, { expect: IMSI DETACH INDICATION, then: [{ use: release-cs }] }]
    preamble:
      - use: imsi-detach-requested
    steps:
      - { send: DETACH REQUEST, with: { detach-type: re-attach } }
      - expect: DETACH ACCEPT
      # The MS may see its own detach out first.
      - { expect: ATTACH REQUEST, within: 5 * $pixit.t3321 + $pixit.registration-time }

  - id: crossed
    purpose: $message gets no answer during a detach for $what, which goes on
    applies: mode-ab
    handlers: [wrong-state-status, { expect: GMM STATUS, with: { cause: message-type-not-implemented } }]
    table:
      - &in-combined
        id: combined-by-reallocation
        what: both domains
        reached-by: combined-detach-requested
        message: P-TMSI REALLOCATION COMMAND
        fields: { allocated-ptmsi: c0000002 }
        covers: 4.7.4.1.4/common-procedure-ignored
      - { <<: *in-combined, id: combined-by-status, message: GMM STATUS, fields: { cause: protocol-error } }
      - &in-imsi
        id: imsi-by-information
        what: the CS domain
        reached-by: imsi-detach-requested
        message: GMM INFORMATION
        fields: {}
        covers: 4.7.4.1.4/common-procedure-during-imsi-detach
        applies: version >= 11.1.0
      - { <<: *in-imsi, id: imsi-by-status, message: GMM STATUS, fields: { cause: protocol-error } }
    preamble:
      - use: $reached-by
    steps:
      - { send: $message, with: $fields }
      - use: detach-goes-on

  - id: challenged-during-combined-detach
    purpose: During a detach for both domains the MS identifies itself and answers a challenge
    covers: [4.7.4.1.4/identification-answered, 4.7.4.1.4/authentication-answered]
    applies: [mode-ab, release >= 99]
    preamble: *leaving-both
    steps:
      - { use: still-alive, checks: identification-answered }
      - { use: authenticate-for-gprs, checks: authentication-answered }

  - id: new-area-in
    purpose: In a new routing area an MS that is detaching from $what updates first, and then detaches again
    covers: 4.7.4.1.4/new-area
    applies: mode-ab
    table:
      - { id: imsi-detach, what: the CS domain, reached-by: imsi-detach-requested }
      - { id: combined-detach, what: both domains, reached-by: combined-detach-requested }
    preamble:
      - use: $reached-by
    steps:
      - handlers: [{ expect: DETACH REQUEST }]
        steps:
          - cell: { rai: $pixit.next-ra }
          - { expect: ROUTING AREA UPDATE REQUEST, capture: { asked: update-type }, within: $pixit.registration-time }
      - { use: accept-update, with: { release: false }, if: $asked = normal }
      - { use: accept-update, with: { combined: true, release: false }, if: $asked != normal }
      - { expect: DETACH REQUEST, with: { power-off: false } }

  - id: new-area-at-power-off
    purpose: A new routing area just after the detach for power-off brings no update
    covers: 4.7.4.1.4/new-area
    applies: version >= 13.13.0
    preamble:
      - use: attached
      - do: power-off
      - expect: DETACH REQUEST
    steps:
      - cell: { rai: $pixit.next-ra }
      - handlers: [{ expect: DETACH REQUEST }]
        steps:
          - silence: $pixit.registration-time
      - use: attaches-after-power-on
