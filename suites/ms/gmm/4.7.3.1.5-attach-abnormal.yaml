# A normal attach that gets no answer, a reject with no handling of its own, or something else in its way.
# The cases follow the letters of the clause.
version: 1
role: ms
clause: 4.7.3.1.5
applies: gprs

cases:
  - id: barred
    purpose: "a) The attach waits while access is barred, and starts when it is granted"
    covers: 4.7.3.1.5/waits-while-barred
    applies: [dsac, iu]
    preamble:
      - cell: { mode: iu }
      - use: attached
      - use: detach-by-user
    steps:
      - cell: { rai: $pixit.next-ra, ps-barred: true }
      - do: attach
      - silence: $pixit.registration-time
      - cell: { ps-barred: false }
      - { expect: ATTACH REQUEST, within: $pixit.registration-time }

  - id: lower-layer-failure
    purpose: "b) When the connection fails before the answer, the MS tries again at T3311"
    covers: 4.7.3.1.5/retry-at-t3311
    applies: iu
    preamble:
      - cell: { mode: iu }
      - use: attach-under-way
      # An MS that has heard nothing on the connection may start again at once.
      - use: still-alive
      # So that a repeat of the first request cannot pass for the new attempt.
      - silence: $pixit.quiet-time
    steps:
      - send: RRC FAILURE
      - start: t3311
      - { expect: ATTACH REQUEST, after: $pixit.t3311, since: t3311 }

  - id: no-answer
    purpose: "c) An unanswered request is sent five times, and T3311 after the last expiry the MS starts anew"
    covers: [4.7.3.1.5/five-transmissions, 4.7.3.1.5/retry-at-t3311]
    preamble:
      - use: attach-under-way
    steps:
      - { use: sent-four-more-times, with: { request: ATTACH REQUEST, timer: $pixit.t3310 }, checks: five-transmissions }
      - start: last
      - { silence: { past: $pixit.t3310 }, checks: five-transmissions }
      - { expect: ATTACH REQUEST, after: $pixit.t3310 + $pixit.t3311, since: last, checks: retry-at-t3311 }

  - id: retry
    purpose: "d) After a reject with cause 17, which has no handling of its own, the MS tries again at T3311"
    covers: 4.7.3.1.5/retry-at-t3311
    preamble: &well-under-way
      - use: attach-under-way
      # So that a repeat of the first request cannot pass for the new attempt.
      - silence: $pixit.quiet-time
    steps:
      - { send: ATTACH REJECT, with: { cause: network-failure } }
      - start: t3311
      - use: release-ps
      - { expect: ATTACH REQUEST, after: $pixit.t3311, since: t3311 }

  - id: retry-after
    purpose: "d) Cause $cause, $which, also brings a new attempt at T3311"
    covers: 4.7.3.1.5/retry-at-t3311
    table:
      - { id: cause-9, cause: 9, which: which only an update treats }
      - { id: cause-16, cause: 16, which: which only an accept treats }
      - { id: cause-22, cause: 22, which: with no T3346 value }
      - { id: cause-48, cause: 48, which: with no new cell }
      - { id: cause-98, cause: 98, which: which is not among the protocol errors that end the attempts }
    preamble: *well-under-way
    steps:
      - { send: ATTACH REJECT, with: { cause: $cause } }
      - start: t3311
      - use: release-ps
      - { expect: ATTACH REQUEST, after: $pixit.t3311, since: t3311 }

  - id: protocol-error
    purpose: "d) After cause $cause the MS tries again, and should wait for T3302 first"
    covers: 4.7.3.1.5/protocol-error
    applies: release >= 7
    table:
      - { id: cause-95, cause: 95 }
      - { id: cause-96, cause: 96 }
      - { id: cause-97, cause: 97 }
      - { id: cause-99, cause: 99 }
      - { id: cause-111, cause: 111 }
    preamble: *well-under-way
    steps:
      - { send: ATTACH REJECT, with: { cause: $cause } }
      - start: rejected
      - use: release-ps
      - silence: $pixit.t3311 - $pixit.quiet-time
      - alt:
          - expect: ATTACH REQUEST
            then:
              - warn: the MS tries again at T3311 after a protocol error, where it should wait for T3302
          - timeout: $pixit.t3311
            then:
              - { expect: ATTACH REQUEST, after: $pixit.default-t3302, since: rejected }

  - id: new-area
    purpose: "f) In a new routing area the attach starts again, and does not go on from where it was"
    covers: 4.7.3.1.5/new-area-restarts
    preamble:
      - use: attach-under-way
    steps:
      - cell: { rai: $pixit.third-ra }
      - { use: starts-anew, with: { request: ATTACH REQUEST, timer: $pixit.t3310 } }
      - { use: accept-attach, with: { ptmsi: c0000002 } }
      - silence: { past: $pixit.t3310 }
      - use: still-alive

  - id: power-off
    purpose: "g) Power-off before the answer brings a detach"
    covers: 4.7.3.1.5/power-off-detaches
    preamble:
      - use: attach-under-way
    steps:
      - do: power-off
      - { expect: DETACH REQUEST, with: { power-off: true } }

  - id: user-detaches
    purpose: "g) A detach by the user before the answer ends the attach, and is signalled"
    covers: 4.7.3.1.5/user-detaches
    # For a detach without power-off, the rule came with 3.1.0.
    applies: version >= 3.1.0
    preamble:
      - use: attach-under-way
    steps:
      - do: detach
      - { expect: DETACH REQUEST, with: { power-off: false } }
      - send: DETACH ACCEPT
      - use: release-ps
      - silence: { past: $pixit.t3310 + $pixit.t3311 }
      - setup:
          - use: ask-for-attach
          - use: expect-attach

  - id: detach-wins
    purpose: "h) A network detach that ends GPRS service is accepted, and the request is not repeated"
    covers: 4.7.3.1.5/detach-wins
    preamble:
      - use: attach-under-way
      - { expect: ATTACH REQUEST, within: $pixit.t3310 + $pixit.response-time }
    steps:
      - { send: DETACH REQUEST, with: { detach-type: no-re-attach, cause: gprs-not-allowed } }
      - expect: DETACH ACCEPT
      - use: release-ps
      - silence: { past: $pixit.t3310 + $pixit.t3311 }
      - setup:
          - use: power-cycle
          - use: expect-attach

  - id: detach-accepted
    purpose: "h) A network detach that asks for no new attach is accepted, $which"
    covers: 4.7.3.1.5/detach-wins
    table:
      - { id: no-cause, which: with no cause, cause: absent }
      - { id: cause-2, which: even with cause 2 before Release 11, cause: 2, applies: release < 11 }
    # What follows is for 4.7.4.2.2.
    handlers: [{ expect: ATTACH REQUEST }]
    preamble:
      - use: attach-under-way
    steps:
      - { send: DETACH REQUEST, with: { detach-type: no-re-attach, cause: $cause } }
      - expect: DETACH ACCEPT

  - id: detach-ignored
    purpose: "h) A network detach $which is ignored, and the attach goes on"
    covers: 4.7.3.1.5/detach-ignored
    table:
      - { id: imsi, which: for the CS domain, type: imsi, cause: absent }
      - { id: re-attach, which: that asks for a new attach, type: re-attach, cause: absent }
      - { id: cause-2, which: with cause 2, type: no-re-attach, cause: 2, applies: version >= 11.5.0 }
    handlers: [wrong-state-status]
    preamble:
      - use: attach-requested-after-network-detach
    steps:
      - { send: DETACH REQUEST, with: { detach-type: $type, cause: $cause } }
      - silence: $pixit.quiet-time
      - { send: ATTACH ACCEPT, with: { allocated-ptmsi: c0000002 } }
      - expect: ATTACH COMPLETE

  - id: attempt-counter-default-t3302
    purpose: After five failed attempts the MS waits for T3302, at its default value
    covers: 4.7.3.1.5/five-attempts
    # Before R99, T3302 takes the value of T3212.
    applies: release >= 99
    preamble:
      - use: attach-under-way
    steps:
      - use: five-attaches-fail
      - { expect: ATTACH REQUEST, after: $pixit.default-t3302, since: t3302 }

  - id: attempt-counter-given-t3302
    purpose: After five failed attempts the MS waits for T3302, as the reject gives it
    covers: 4.7.3.1.5/five-attempts
    # An MS that has integrity protection, as in Iu mode, takes the value only from a protected message (4.7.2.7).
    applies: [release >= 99, a-gb, not gb-integrity]
    preamble:
      - use: attach-under-way
    steps:
      - { use: five-attaches-fail, with: { fields: { t3302: $pixit.t3302 } } }
      - { use: tries-again-at-given-t3302, with: { request: ATTACH REQUEST } }

  - id: timeouts-count
    purpose: An attempt that gets no answer counts towards the five, as a rejected one does
    covers: 4.7.3.1.5/five-attempts
    applies: release >= 99
    preamble:
      - use: attach-under-way
      - use: refuse-attach-four-times
      - { use: sent-four-more-times, with: { request: ATTACH REQUEST, timer: $pixit.t3310 } }
    steps:
      - { expect: ATTACH REQUEST, after: $pixit.t3310 + $pixit.default-t3302 }

  - id: early-failure-keeps
    purpose: After four failed attempts the MS still has its P-TMSI and RAI
    covers: 4.7.3.1.5/identities-kept
    preamble:
      - { use: attach-requested, with: { ptmsi: c0000001, shows: &identities { identity: { ptmsi: c0000001 }, old-rai: $pixit.rai } } }
      - repeat: 3
        steps:
          - { use: refuse, with: { request: ATTACH REQUEST, reject: ATTACH REJECT } }
    steps:
      - { send: ATTACH REJECT, with: { cause: network-failure } }
      - use: release-ps
      - { expect: ATTACH REQUEST, with: *identities, within: $pixit.t3311 + $pixit.response-time }

  - id: fifth-failure-erases
    purpose: After five failed attempts the MS has no P-TMSI, signature, RAI or key
    covers: 4.7.3.1.5/fifth-failure-erases
    preamble:
      - use: attach-requested
        with:
          ptmsi: c0000001
          signature: 1a2b3c
          key: true
          shows: { identity: { ptmsi: c0000001 }, old-ptmsi-signature: any, old-rai: $pixit.rai, cksn: { not: no-key } }
      # An MS that does not take this value runs the default, which the wait below allows for.
      - { use: five-attaches-fail, with: { fields: { t3302: $pixit.t3302 } }, if: release >= 99 }
      - { use: five-attaches-fail, if: not release >= 99 }
    steps:
      - if: release >= 99
        then:
          - expect: ATTACH REQUEST
            with: { identity: { imsi: $pixit.imsi }, old-ptmsi-signature: absent, old-rai: { lac: fffe }, cksn: no-key }
            within: 2 * $pixit.default-t3302
        else:
          - use: power-cycle
          - use: attaches-with-nothing

  - id: fifth-failure-erases-equivalents
    purpose: After five failed attempts the MS has no list of equivalent PLMNs
    covers: 4.7.3.1.5/equivalents-erased
    applies: [eplmn, version >= 4.3.0]
    handlers: [location-update-keeps-list]
    preamble:
      - use: attached-in-equivalent-plmn
      - use: attach-again
      - use: expect-attach
      # No reject is sent, since that would itself erase the list.
      - { use: five-attempts-go-unanswered, with: { request: ATTACH REQUEST, timer: $pixit.t3310 } }
      - silence: { past: $pixit.t3310 }
    steps:
      - use: third-plmn-is-no-longer-equivalent
