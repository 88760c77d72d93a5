# A combined attach that goes wrong: first the cases of 4.7.3.1.5, and then what they do to the CS domain.
# A failed combined procedure may hand over to MM, so most cases accept a location update.
version: 1
role: ms
clause: 4.7.3.2.5
applies: [gprs, mode-ab]

cases:
  - id: lower-layer-failure
    purpose: When the connection fails before the answer, the MS tries again at T3311
    covers: 4.7.3.2.5/retry-at-t3311
    applies: iu
    handlers: [any-location-update]
    preamble:
      - cell: { mode: iu }
      - { use: attach-under-way, with: { combined: true } }
      # An MS that has heard nothing on the connection may start again at once.
      - use: still-alive
      # So that a repeat of the first request cannot pass for the new attempt.
      - silence: $pixit.quiet-time
    steps:
      - send: RRC FAILURE
      - start: t3311
      - { expect: ATTACH REQUEST, after: $pixit.t3311, since: t3311 }

  - id: no-answer
    purpose: An unanswered request is sent five times, and T3311 after the last expiry the MS starts anew
    covers: [4.7.3.2.5/five-transmissions, 4.7.3.2.5/retry-at-t3311]
    handlers: [any-location-update]
    preamble:
      - { use: attach-under-way, with: { combined: true } }
    steps:
      - { use: sent-four-more-times, with: { request: ATTACH REQUEST, timer: $pixit.t3310 }, checks: five-transmissions }
      - start: last
      - { silence: { past: $pixit.t3310 }, checks: five-transmissions }
      - { expect: ATTACH REQUEST, after: $pixit.t3310 + $pixit.t3311, since: last, checks: retry-at-t3311 }

  - id: retry
    purpose: After a reject with cause 17, which has no handling of its own, the MS tries again at T3311
    covers: 4.7.3.2.5/retry-at-t3311
    handlers: [any-location-update]
    preamble: &well-under-way
      - { use: attach-under-way, with: { combined: true } }
      # So that a repeat of the first request cannot pass for the new attempt.
      - silence: $pixit.quiet-time
    steps:
      - { send: ATTACH REJECT, with: { cause: network-failure } }
      - start: t3311
      - use: release-ps
      - { expect: ATTACH REQUEST, after: $pixit.t3311, since: t3311 }

  - id: retry-after
    purpose: Cause $cause, $which, also brings a new attempt at T3311
    covers: 4.7.3.2.5/retry-at-t3311
    table:
      - { id: cause-9, cause: 9, which: which only an update treats }
      - { id: cause-16, cause: 16, which: which only an accept treats }
      - { id: cause-22, cause: 22, which: with no T3346 value }
      - { id: cause-48, cause: 48, which: with no new cell }
      - { id: cause-98, cause: 98, which: which is not among the protocol errors that end the attempts }
    handlers: [any-location-update]
    preamble: *well-under-way
    steps:
      - { send: ATTACH REJECT, with: { cause: $cause } }
      - start: t3311
      - use: release-ps
      - { expect: ATTACH REQUEST, after: $pixit.t3311, since: t3311 }

  - id: protocol-error
    purpose: After cause $cause the MS tries again, and should wait for T3302 first
    covers: 4.7.3.2.5/protocol-error
    applies: release >= 7
    table:
      - { id: cause-95, cause: 95 }
      - { id: cause-96, cause: 96 }
      - { id: cause-97, cause: 97 }
      - { id: cause-99, cause: 99 }
      - { id: cause-111, cause: 111 }
    handlers: [any-location-update]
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
    purpose: In a new routing area the attach starts again, and does not go on from where it was
    covers: 4.7.3.2.5/new-area-restarts
    preamble:
      - { use: attach-under-way, with: { combined: true } }
    steps:
      - cell: { rai: $pixit.third-ra }
      - { use: starts-anew, with: { request: ATTACH REQUEST, timer: $pixit.t3310 } }
      - { use: accept-attach, with: { combined: true, ptmsi: c0000002 } }
      - silence: { past: $pixit.t3310 }
      - use: still-alive

  - id: power-off
    purpose: Power-off before the answer brings a detach
    covers: 4.7.3.2.5/power-off-detaches
    preamble:
      - { use: attach-under-way, with: { combined: true } }
    steps:
      - do: power-off
      - { expect: DETACH REQUEST, with: { power-off: true } }

  - id: user-detaches
    purpose: A detach by the user before the answer ends the attach, and is signalled
    covers: 4.7.3.2.5/user-detaches
    # For a detach without power-off, the rule came with 3.1.0.
    applies: version >= 3.1.0
    handlers: [any-location-update]
    preamble:
      - { use: attach-under-way, with: { combined: true } }
    steps:
      - do: detach
      - { expect: DETACH REQUEST, with: { power-off: false } }
      - send: DETACH ACCEPT
      - use: release-ps
      - silence: { past: $pixit.t3310 + $pixit.t3311 }
      - setup:
          - use: ask-for-attach
          - { use: expect-attach, with: { combined: true } }

  - id: detach-wins
    purpose: A network detach that ends GPRS service is accepted, and the request is not repeated
    covers: 4.7.3.2.5/detach-wins
    handlers: [any-location-update]
    preamble:
      - { use: attach-under-way, with: { combined: true } }
      - { expect: ATTACH REQUEST, within: $pixit.t3310 + $pixit.response-time }
    steps:
      - { send: DETACH REQUEST, with: { detach-type: no-re-attach, cause: gprs-not-allowed } }
      - expect: DETACH ACCEPT
      - use: release-ps
      - silence: { past: $pixit.t3310 + $pixit.t3311 }
      - setup:
          - use: power-cycle
          - { use: expect-attach, with: { combined: true } }

  - id: detach-accepted
    purpose: A network detach that asks for no new attach is accepted, $which
    covers: 4.7.3.2.5/detach-wins
    table:
      - { id: no-cause, which: with no cause, cause: absent }
      - { id: cause-2, which: even with cause 2 before Release 11, cause: 2, applies: release < 11 }
    # What follows is for 4.7.4.2.2.
    handlers: [any-location-update, { expect: ATTACH REQUEST }]
    preamble:
      - { use: attach-under-way, with: { combined: true } }
    steps:
      - { send: DETACH REQUEST, with: { detach-type: no-re-attach, cause: $cause } }
      - expect: DETACH ACCEPT

  - id: detach-ignored
    purpose: A network detach $which is ignored, and the attach goes on
    covers: 4.7.3.2.5/detach-ignored
    table:
      - { id: imsi, which: for the CS domain, type: imsi, cause: absent }
      - { id: re-attach, which: that asks for a new attach, type: re-attach, cause: absent }
      - { id: cause-2, which: with cause 2, type: no-re-attach, cause: 2, applies: version >= 11.5.0 }
    handlers: [wrong-state-status]
    preamble:
      - { use: attach-under-way, with: { combined: true } }
    steps:
      - { send: DETACH REQUEST, with: { detach-type: $type, cause: $cause } }
      - silence: $pixit.quiet-time
      - { send: ATTACH ACCEPT, with: { result: combined, allocated-ptmsi: c0000002 } }
      - expect: ATTACH COMPLETE

  - id: attempt-counter-default-t3302
    purpose: After five failed attempts the MS waits for T3302, at its default value
    covers: 4.7.3.2.5/five-attempts
    # Before R99, T3302 takes the value of T3212.
    applies: release >= 99
    handlers: [any-location-update]
    preamble:
      - { use: attach-under-way, with: { combined: true } }
    steps:
      - use: five-attaches-fail
      - { expect: ATTACH REQUEST, after: $pixit.default-t3302, since: t3302 }

  - id: attempt-counter-given-t3302
    purpose: After five failed attempts the MS waits for T3302, as the reject gives it
    covers: 4.7.3.2.5/five-attempts
    # An MS that has integrity protection, as in Iu mode, takes the value only from a protected message (4.7.2.7).
    applies: [release >= 99, a-gb, not gb-integrity]
    handlers: [any-location-update]
    preamble:
      - { use: attach-under-way, with: { combined: true } }
    steps:
      - { use: five-attaches-fail, with: { fields: { t3302: $pixit.t3302 } } }
      - { use: tries-again-at-given-t3302, with: { request: ATTACH REQUEST } }

  - id: timeouts-count
    purpose: An attempt that gets no answer counts towards the five, as a rejected one does
    covers: 4.7.3.2.5/five-attempts
    applies: release >= 99
    handlers: [any-location-update]
    preamble:
      - { use: attach-under-way, with: { combined: true } }
      - use: refuse-attach-four-times
      - { use: sent-four-more-times, with: { request: ATTACH REQUEST, timer: $pixit.t3310 } }
    steps:
      - { expect: ATTACH REQUEST, after: $pixit.t3310 + $pixit.default-t3302 }

  - id: early-failure-keeps
    purpose: After four failed attempts the MS still has its P-TMSI and RAI
    covers: 4.7.3.2.5/identities-kept
    handlers: [any-location-update]
    preamble:
      - { use: attach-requested, with: { combined: true, ptmsi: c0000001, shows: &identities { identity: { ptmsi: c0000001 }, old-rai: $pixit.rai } } }
      - repeat: 3
        steps:
          - { use: refuse, with: { request: ATTACH REQUEST, reject: ATTACH REJECT } }
    steps:
      - { send: ATTACH REJECT, with: { cause: network-failure } }
      - use: release-ps
      - { expect: ATTACH REQUEST, with: *identities, within: $pixit.t3311 + $pixit.response-time }

  - id: fifth-failure-erases
    purpose: After five failed attempts the MS has no P-TMSI, signature, RAI or key
    covers: 4.7.3.2.5/fifth-failure-erases
    handlers: [any-location-update]
    preamble:
      - use: attach-requested
        with:
          combined: true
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
          - { use: attaches-with-nothing, with: { combined: true } }

  - id: fifth-failure-erases-equivalents
    purpose: After five failed attempts the MS has no list of equivalent PLMNs
    covers: 4.7.3.2.5/equivalents-erased
    applies: [eplmn, version >= 4.3.0]
    preamble:
      - { use: attached-in-equivalent-plmn, with: { combined: true } }
      - use: attach-again
      - { use: expect-attach, with: { combined: true } }
      # No reject is sent, since that would itself erase the list.
      - { use: five-attempts-go-unanswered, with: { request: ATTACH REQUEST, timer: $pixit.t3310 } }
      # If MM takes over it gets no answer, which would itself change the list.
      - handlers: [{ expect: LOCATION UPDATING REQUEST }]
        steps:
          - silence: { past: $pixit.t3310 }
    steps:
      - use: third-plmn-is-no-longer-equivalent

  - id: same-area-keeps-cs
    purpose: A failed attempt in the location area where the MS is updated leaves it its TMSI, LAI and CS key
    covers: 4.7.3.2.5/cs-kept
    preamble:
      - use: combined-attach-requested-with-cs-identities
    steps:
      - { send: ATTACH REJECT, with: { cause: network-failure } }
      - use: release-ps
      - { expect: ATTACH REQUEST, with: { tmsi-status: { optional: valid-tmsi } }, within: $pixit.t3311 + $pixit.response-time }
      - use: location-update-after-power-cycle
        with: { fields: { identity: { tmsi: 00000001 }, old-lai: $pixit.rai.lai, cksn: 1 } }

  - id: other-area-erases-cs
    purpose: A failed attempt in another location area erases the TMSI, the LAI and the CS key
    covers: 4.7.3.2.5/cs-erased
    preamble:
      - { use: combined-attach-requested-with-cs-identities, with: { at: $pixit.next-la } }
    steps:
      - { send: ATTACH REJECT, with: { cause: network-failure } }
      - use: release-ps
      - use: cs-identities-are-gone

  - id: fifth-failure-erases-cs
    formerly: 4.7.3.2.5/mm-takes-over
    purpose: The fifth failed attempt erases the TMSI, the LAI and the CS key, even where the MS was updated
    covers: 4.7.3.2.5/cs-erased
    preamble:
      - use: combined-attach-requested-with-cs-identities
      - use: five-attaches-fail
    steps:
      - use: cs-identities-are-gone

  - id: mm-takes-over
    purpose: After five failed attempts a mode A MS registers through MM
    covers: 4.7.3.2.5/mm-takes-over
    applies: [mode-a, version >= 5.5.0]
    preamble:
      - { cell: { mode: iu }, if: iu }
      - use: combined-attach-requested-with-tmsi
      - use: five-attaches-fail
    steps:
      - { expect: LOCATION UPDATING REQUEST, within: $pixit.registration-time }

  - id: accept-with-other-cause
    purpose: From 11.5.0, an accept for GPRS alone $which brings a combined update with IMSI attach at T3311
    covers: 4.7.3.2.5/other-cause-in-accept
    applies: version >= 11.5.0
    table:
      - { id: none, which: with no cause, cause: absent }
      - { id: cause-98, which: with cause 98, cause: 98 }
    preamble:
      - use: combined-attach-requested-with-tmsi
    steps:
      - start: accepted
      - { use: accept-attach, with: { fields: { cause: $cause } } }
      - { expect: ROUTING AREA UPDATE REQUEST, with: { update-type: combined-with-imsi-attach }, after: $pixit.t3311, since: accepted }

  - id: accept-with-other-cause-fails
    purpose: Up to Release 10, an accept for GPRS alone $which is a failed attempt, and the attach starts again at T3311
    covers: 4.7.3.2.5/other-cause-in-accept
    # Release 7 is the first to say which abnormal case this is.
    applies: [version >= 7.9.0, release < 11]
    table:
      - { id: none, which: with no cause, cause: absent }
      - { id: cause-98, which: with cause 98, cause: 98 }
    preamble:
      - use: combined-attach-requested-with-tmsi
      # So that a repeat of the first request cannot pass for the new attempt.
      - silence: $pixit.quiet-time
    steps:
      - start: accepted
      - { use: accept-attach, with: { fields: { cause: $cause } } }
      - { expect: ATTACH REQUEST, after: $pixit.t3311, since: accepted }
