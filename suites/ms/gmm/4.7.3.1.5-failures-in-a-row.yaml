# Every timer and count of a failing attach in one case, which on a real clock takes less time than a case for each.
version: 1
role: ms
clause: 4.7.3.1.5
applies: gprs

cases:
  - id: failures-in-a-row
    purpose: After an accept, one unanswered attach and four that fail sooner lead to T3302, and only the last erases the identities
    covers:
      - 4.7.3/t3302-resets-counter
      - 4.7.3.1.1/t3310-started
      - 4.7.3.1.3/attach-counter-reset
      - 4.7.3.1.5/five-transmissions
      - 4.7.3.1.5/retry-at-t3311
      - 4.7.3.1.5/identities-kept
      - 4.7.3.1.5/five-attempts
      - 4.7.3.1.5/fifth-failure-erases
    # An MS that has integrity protection, as in Iu mode, takes T3302 only from a protected message (4.7.2.7).
    applies: [release >= 99, a-gb, not gb-integrity]
    preamble:
      - use: attach-requested
      - use: accept-attach-in-full
      - use: offers-no-gb-integrity
      - use: attaches-again-with-identities
    steps:
      - use: refused-until-new-cell
        with: &refusal
          reject: ATTACH REJECT
          request: ATTACH REQUEST
          id: $pixit.next-cell-id
          fields: &kept { identity: { ptmsi: c0000001 }, old-rai: $pixit.rai, cksn: 1 }
        checks: [retry-at-t3311, identities-kept]
      - setup: [{ use: accept-attach, with: { ptmsi: c0000001, signature: 1a2b3c } }]
      - use: attaches-again-with-identities

      - { use: refused-until-new-cell, with: [*refusal, { id: $pixit.cell-id }], checks: five-attempts }
      - { expect: ATTACH REQUEST, with: *kept, after: $pixit.t3310, checks: t3310-started }
      - { repeat: 3, steps: [{ expect: ATTACH REQUEST, with: *kept, after: $pixit.t3310 }], checks: five-transmissions }
      - { expect: ATTACH REQUEST, with: *kept, after: $pixit.t3310 + $pixit.t3311, checks: [five-transmissions, retry-at-t3311] }
      - { use: cut-off-until-new-cell, with: *refusal, checks: [retry-at-t3311, five-attempts] }
      - &reject { send: ATTACH REJECT, with: { cause: network-failure, t3302: 6s } }
      - { expect: ATTACH REQUEST, with: *kept, after: $pixit.t3311, checks: [retry-at-t3311, five-attempts, attach-counter-reset] }
      - *reject
      - start: t3302
      - { silence: 5s, checks: five-attempts }
      # There is time to spare for a search for another PLMN, but not enough for T3311.
      - expect: ATTACH REQUEST
        with: { identity: { imsi: $pixit.imsi }, old-ptmsi-signature: absent, old-rai: { lac: fffe }, cksn: no-key }
        within: 11s
        since: t3302
        checks: [five-attempts, fifth-failure-erases]
      - { use: has-attempts-left, with: { reject: ATTACH REJECT }, checks: t3302-resets-counter }

  - id: interruptions-in-a-row
    purpose: "f) to h) The attach outlasts an identification and a call for a new one, starts again in a new area, and ends at each kind of detach"
    covers:
      - 4.7.3.1.2/identification
      - 4.7.3.1.5/detach-ignored
      - 4.7.3.1.5/new-area-restarts
      - 4.7.3.1.5/user-detaches
      - 4.7.3.1.5/detach-wins
      - 4.7.3.1.5/power-off-detaches
    # For a detach without power-off, the rule came with 3.1.0.
    applies: version >= 3.1.0
    handlers: [wrong-state-status]
    preamble:
      - use: attach-requested
      - use: accept-attach-in-full
      - use: attaches-again-with-identities
    steps:
      - { use: still-alive, checks: identification }
      - { send: DETACH REQUEST, with: { detach-type: re-attach } }
      # An answer to the detach would come before the one to this request.
      - { use: still-alive, checks: detach-ignored }
      - { send: ATTACH ACCEPT, with: { allocated-ptmsi: c0000002 } }
      - { expect: ATTACH COMPLETE, checks: [identification, detach-ignored] }
      - setup: [{ use: release-ps }, { use: ask-for-new-attach }, { use: expect-attach }]

      - cell: { rai: $pixit.next-ra }
      - { use: starts-anew, with: { request: ATTACH REQUEST, timer: $pixit.t3310 }, checks: new-area-restarts }
      - do: detach
      - { expect: DETACH REQUEST, with: { power-off: false }, checks: user-detaches }
      - setup: [{ send: DETACH ACCEPT }, { use: release-ps }, { do: attach }, { use: expect-attach }]

      # This cause leaves no doubt about when the MS attaches again.
      - { send: DETACH REQUEST, with: { detach-type: no-re-attach, cause: 12 } }
      - { expect: DETACH ACCEPT, checks: detach-wins }
      - setup:
          - use: release-ps
          - use: settle
          - cell: { rai: $pixit.next-la }
          - use: attaches-here
          - use: lets-mm-finish
      - do: power-off
      - { expect: DETACH REQUEST, with: { power-off: true }, checks: power-off-detaches }
