version: 1
role: ms
clause: 4.7.7
applies: gprs

variables:
  rai-after-short-ban: { type: rai, about: The old RAI of an attach that came in the first half of the range of T3247. }
  rai-after-long-ban: { type: rai, about: The old RAI of an attach that came in the second half. }

reusable:
  gprs-authentication-rejected:
    about: Challenges the MS, and rejects its answer.
    steps:
      - setup: [{ use: authenticate-for-gprs }]
      - send: AUTHENTICATION AND CIPHERING REJECT
      - use: release-ps

  gprs-authentication-ban-ends:
    about: Shows that the MS was silent by choice, for it attaches after a power cycle.
    steps:
      - use: power-cycle
      - use: expect-attach

cases:
  - id: rejected
    purpose: After the reject and a power cycle the MS has no P-TMSI, signature, RAI or key
    covers: 4.7.7/rejected
    preamble:
      - { use: attach-requested-after-power-cycle, with: { key: true } }
      - { use: accept-attach, with: { ptmsi: c0000002, signature: 1a2b3c, update-follows: true } }
      - use: settle
      - { use: next-update, with: { fields: { old-ptmsi-signature: any } } }
    steps:
      - use: gprs-authentication-rejected
      - use: power-cycle
      - use: attaches-with-nothing

  - id: reject-erases-cs
    purpose: After the reject and a power cycle the MS has no TMSI, LAI or CS key
    covers: 4.7.7/reject-erases-cs
    # Later, an MS that counts such rejects for GPRS alone keeps them.
    applies: [mode-ab, no-reject-counters]
    handlers: [side-complete]
    preamble:
      - { use: cs-updated, with: { at: $pixit.third-la, key: true } }
      - use: location-update-after-power-cycle
        with: { at: $pixit.rai, fields: { identity: { tmsi: 0a000001 }, old-lai: $pixit.third-la.lai, cksn: 1 } }
      - handlers: [side-attach]
        steps:
          - use: accept-location-update
          - use: settle
          - do: attach
          - use: settle
      - { use: move, with: { to: $pixit.next-ra } }
    steps:
      - use: gprs-authentication-rejected
      - use: updates-location-with-nothing

  - id: reject-ends-procedure
    purpose: The reject ends $procedure, and neither a timer nor the user brings another request
    formerly: 4.7.7/rejected
    covers: 4.7.7/reject-bars-sim
    table:
      - { id: attach, procedure: the attach, reached-by: attach-requested }
      - { id: update, procedure: the update, reached-by: update-requested }
      - { id: detach, procedure: the detach, reached-by: detach-under-way, applies: release >= 99 }
    preamble:
      - use: $reached-by
    steps:
      - use: gprs-authentication-rejected
      # The two silences together leave a retry the time to find a cell.
      - { silence: $pixit.t3310 + $pixit.t3311, of: LOCATION UPDATING REQUEST }
      - { do: attach, optional: true }
      - { silence: $pixit.registration-time, of: LOCATION UPDATING REQUEST }
      - { use: makes-no-ordinary-call, if: mode-ab }
      - use: gprs-authentication-ban-ends

  - id: reject-holds-elsewhere
    purpose: After the reject the MS registers in neither domain in another location area or PLMN
    formerly: 4.7.7/rejected
    covers: 4.7.7/reject-bars-sim
    # Later, an MS that counts such rejects may try another location area.
    applies: no-reject-counters
    preamble:
      - use: update-requested
    steps:
      - use: gprs-authentication-rejected
      - { use: keeps-off-area, with: { area: $pixit.third-la } }
      - { use: keeps-off-area, with: { area: $pixit.plmn-b } }
      - cell: { rai: $pixit.rai }
      - use: gprs-authentication-ban-ends

  - id: reject-outlasts-an-hour
    purpose: Before T3247 existed, time does not end the ban
    covers: 4.7.7/reject-bars-sim
    applies: version < 13.5.0
    preamble:
      - use: attach-requested
    steps:
      - use: gprs-authentication-rejected
      - { silence: $pixit.longest-t3247, of: LOCATION UPDATING REQUEST }
      - { do: attach, optional: true }
      - use: stays-away
      - use: gprs-authentication-ban-ends

  - id: protected-reject
    purpose: After a protected reject, neither another area nor the time of T3247 ends the ban
    covers: 4.7.7/reject-bars-sim
    applies: [iu, version >= 13.5.0]
    needs: advance
    preamble:
      - cell: { mode: iu }
      - use: update-requested
      - use: authenticate-for-gprs
      - send: RRC SECURITY MODE
    steps:
      - send: AUTHENTICATION AND CIPHERING REJECT
      - use: release-ps
      - { use: keeps-off-area, with: { area: $pixit.third-la } }
      - { silence: { past: $pixit.longest-t3247 }, of: LOCATION UPDATING REQUEST }
      - { use: keeps-off-area, with: { area: $pixit.rai } }
      - use: gprs-authentication-ban-ends

  - id: reject-starts-t3247
    purpose: A reject $where keeps the MS away for 30 to 60 minutes
    covers: 4.7.7/reject-starts-t3247
    applies: [version >= 13.6.0, not t3245]
    table:
      - { where: in A/Gb mode, iu: false, applies: a-gb }
      - { id: iu, where: without protection in Iu mode, iu: true, applies: iu }
    preamble:
      - { cell: { mode: iu }, if: $iu }
      - use: attach-requested
      - { send: RRC UNPROTECTED, if: $iu }
    steps:
      - use: gprs-authentication-rejected
      - { do: attach, optional: true }
      - { silence: $pixit.shortest-t3247, of: LOCATION UPDATING REQUEST }
      - alt:
          - expect: ATTACH REQUEST
          - timeout: $pixit.longest-t3247 - $pixit.shortest-t3247
            then:
              - do: attach
              - alt:
                  - expect: ATTACH REQUEST
                  - timeout: $pixit.registration-time
                    then: [{ use: ban-outlasts-t3247 }]

  # An even draw puts all 24 bans into one half of the range in one run of eight million.
  - id: t3247-at-random
    purpose: Over 24 unprotected rejects, the MS draws T3247 from both halves of the range
    covers: 4.7.7/reject-starts-t3247
    applies: [version >= 13.6.0, not t3245, no-reject-counters]
    needs: advance
    handlers: [any-location-update]
    preamble:
      - use: attach-requested
    steps:
      - repeat: 24
        steps:
          - { send: RRC UNPROTECTED, if: $cell.mode = iu }
          - use: gprs-authentication-rejected
          - alt:
              - &short-ban { expect: ATTACH REQUEST, capture: { rai-after-short-ban: old-rai } }
              - timeout: 45min
                then:
                  - &user-asks { do: attach, optional: true, overlap: true }
                  - alt:
                      - *short-ban
                      - timeout: $pixit.registration-time
                        then:
                          - alt:
                              - &long-ban { expect: ATTACH REQUEST, capture: { rai-after-long-ban: old-rai } }
                              - timeout: $pixit.longest-t3247 - 45min
                                then: [*user-asks, { <<: *long-ban, within: $pixit.registration-time }]
      - if: not ($rai-after-short-ban and $rai-after-long-ban)
        fail: every ban ended in the same half of the range, so the MS does not draw T3247 at random

  - id: reject-sets-status
    purpose: After the reject $what
    covers: 4.7.7/reject-update-status
    table:
      - { id: ps, what: the GPRS update status is GU3, protected: true, before: { gprs-update-status: GU1 }, then: { gprs-update-status: GU3 } }
      - id: cs
        what: the update status is U3
        protected: true
        before: { update-status: U1 }
        then: { update-status: U3 }
        applies: mode-ab and (iu or no-reject-counters)
      # For an MS with no Iu mode, the rows above are already without protection.
      - id: a-gb
        what: in A/Gb mode the statuses are GU3 and U3
        protected: false
        before: { gprs-update-status: GU1, update-status: U1 }
        then: { gprs-update-status: GU3, update-status: U3 }
        applies: [a-gb, iu, mode-ab, no-reject-counters]
    preamble:
      - { cell: { mode: iu }, if: iu and $protected }
      - use: update-requested
      - use: authenticate-for-gprs
      - { send: RRC SECURITY MODE, if: iu and $protected }
      - get: $before
    steps:
      - send: AUTHENTICATION AND CIPHERING REJECT
      - use: release-ps
      - { get: $then, within: $pixit.response-time }

  - id: reject-fills-counters
    purpose: After a protected reject the SIM stays barred when the T3247 of an earlier reject ends
    covers: 4.7.7/reject-fills-counters
    applies: [iu, reject-counters, version >= 13.13.0, not t3245]
    preamble:
      - use: attached-while-t3247-runs
      - { use: paged-and-secured, with: { ptmsi: c0000002 } }
    steps:
      - use: gprs-authentication-rejected
      # The counter for the CS domain came later.
      - { use: stays-barred-past-t3247, if: version >= 15.9.0 }
      - { use: stays-barred-past-t3247, with: { cs-allowed: true }, if: version < 15.9.0 }

  - id: reject-holds-until-sim-removal
    purpose: The ban of the reject ends when the SIM is taken out
    covers: 4.7.7/reject-bars-sim
    preamble:
      - use: attach-requested
      - use: gprs-authentication-rejected
      - use: stays-off-gprs
    steps:
      - use: sim-taken-out-and-put-back
      - use: ask-for-attach
      - use: expect-attach

  - id: reject-stops-timer
    purpose: A reject during a service request stops $timer, so that the MS does not bar the cell, and it asks for no more service
    covers: 4.7.7/reject-bars-sim
    applies: [iu, usim, version >= 13.13.0]
    table:
      - { id: t3318, timer: T3318, failure: challenge-with-wrong-mac-refused }
      - { id: t3320, timer: T3320, failure: challenge-with-old-sqn-refused }
    preamble:
      - use: attached-and-idle-in-iu
      - use: next-service-request
      - use: gprs-umts-challenge-answered
      - use: $failure
    steps:
      - send: AUTHENTICATION AND CIPHERING REJECT
      - handlers: [no-service-request, { expect: PS ABORT, with: { bar-cell: true }, then: [{ fail: the MS bars the cell }] }]
        steps:
          - silence: { past: $pixit.t3318 }
          - { do: activate-pdp, optional: true }
          - use: context-request-stays-back
      - use: release-ps
      - use: gprs-authentication-ban-ends

  - id: protected-reject-erases
    purpose: After a protected reject and a power cycle the MS has no P-TMSI, signature, RAI or key
    covers: 4.7.7/rejected
    applies: iu
    preamble:
      - cell: { mode: iu }
      - { use: attach-requested-after-power-cycle, with: { key: true } }
      - { use: accept-attach, with: { ptmsi: c0000002, signature: 1a2b3c } }
      - use: settle
      - { use: move, with: { to: $pixit.next-ra, fields: { old-ptmsi-signature: any } } }
      - send: RRC SECURITY MODE
    steps:
      - send: AUTHENTICATION AND CIPHERING REJECT
      - use: release-ps
      - use: power-cycle
      - use: attaches-with-nothing

  - id: protected-reject-erases-cs
    purpose: After a protected reject and a power cycle the MS has no TMSI, LAI or CS key, whatever counters it keeps
    covers: 4.7.7/reject-erases-cs
    applies: [iu, mode-ab]
    preamble:
      - cell: { mode: iu }
      - use: cs-identities-seen
      - { use: attached, with: { key: true } }
      - { use: move, with: { to: $pixit.next-ra } }
      - send: RRC SECURITY MODE
    steps:
      - send: AUTHENTICATION AND CIPHERING REJECT
      - use: release-ps
      - use: updates-location-with-nothing

  - id: reject-deregisters
    purpose: After the reject the MS is not attached, so power-off brings no detach
    covers: 4.7.7/reject-bars-sim
    preamble:
      - use: attached
      - do: power-off
      - expect: DETACH REQUEST
      - use: attach-requested
      - { use: accept-attach, with: { ptmsi: c0000002, release: false } }
    steps:
      - use: gprs-authentication-rejected
      - silence: $pixit.own-start-time
      - do: power-off
      - silence: $pixit.quiet-time
      - setup: [{ use: attaches-after-power-on }]

  - id: reject-state
    purpose: After the reject the state is GMM-DEREGISTERED
    covers: 4.7.7/reject-bars-sim
    preamble:
      - use: update-requested
    steps:
      - use: gprs-authentication-rejected
      - { get: { gmm-state: deregistered }, within: $pixit.response-time }
