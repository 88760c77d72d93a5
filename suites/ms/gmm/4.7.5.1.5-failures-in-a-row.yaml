# Every timer and count of a failing update in one case, which on a real clock takes less time than a case for each.
version: 1
role: ms
clause: 4.7.5.1.5
applies: gprs

cases:
  - id: failures-in-a-row
    purpose: After an accept, one unanswered update and four that fail sooner lead to T3302, and none erases the identities
    covers:
      - 4.7.5/t3302-resets-counter
      - 4.7.5.1.1/t3330-started
      - 4.7.5.1.3/counter-reset
      - 4.7.5.1.5/five-transmissions
      - 4.7.5.1.5/retry-at-t3311
      - 4.7.5.1.5/identities-kept
      - 4.7.5.1.5/five-attempts
    # An MS that has integrity protection, as in Iu mode, takes T3302 only from a protected message (4.7.2.7).
    applies: [release >= 99, a-gb, not gb-integrity]
    preamble:
      - use: attach-requested
      - use: accept-attach-in-full
      - use: offers-no-gb-integrity
      - { use: move, with: { to: $pixit.next-ra } }
    steps:
      - use: refused-until-new-cell
        with: &refusal { reject: ROUTING AREA UPDATE REJECT, request: ROUTING AREA UPDATE REQUEST, id: $pixit.next-cell-id }
        checks: retry-at-t3311
      - setup:
          - { use: accept-update, with: { ptmsi: c0000002, signature: 4d5e6f } }
          - use: move
            with: { to: $pixit.third-ra, fields: &kept { update-type: normal, old-rai: $pixit.next-ra, old-ptmsi-signature: 4d5e6f } }

      - { use: refused-until-new-cell, with: [*refusal, { id: $pixit.cell-id }], checks: five-attempts }
      - { expect: ROUTING AREA UPDATE REQUEST, with: *kept, after: $pixit.t3330, checks: t3330-started }
      - { repeat: 3, steps: [{ expect: ROUTING AREA UPDATE REQUEST, with: *kept, after: $pixit.t3330 }], checks: five-transmissions }
      - { expect: ROUTING AREA UPDATE REQUEST, with: *kept, after: $pixit.t3330 + $pixit.t3311, checks: [five-transmissions, retry-at-t3311] }
      - { use: cut-off-until-new-cell, with: *refusal, checks: [retry-at-t3311, five-attempts] }
      - &reject { send: ROUTING AREA UPDATE REJECT, with: { cause: network-failure, t3302: 6s } }
      - { expect: ROUTING AREA UPDATE REQUEST, with: *kept, after: $pixit.t3311, checks: [retry-at-t3311, five-attempts, counter-reset] }
      - *reject
      - start: t3302
      - { silence: 5s, checks: five-attempts }
      # There is time to spare for a search for another PLMN, but not enough for T3311.
      - { expect: ROUTING AREA UPDATE REQUEST, with: *kept, within: 11s, since: t3302, checks: [five-attempts, identities-kept] }
      - { use: has-attempts-left, with: { reject: ROUTING AREA UPDATE REJECT }, checks: t3302-resets-counter }

  - id: failures-in-one-cell
    purpose: In an MS that cannot be moved, one unanswered periodic update and four rejected ones lead to T3302
    covers: [4.7.5.1.5/five-transmissions, 4.7.5.1.5/retry-at-t3311, 4.7.5.1.5/five-attempts]
    applies: [release >= 99, a-gb, not gb-integrity, not can cell]
    preamble:
      - use: update-requested
      - use: offers-no-gb-integrity
    steps:
      - { repeat: 4, steps: [{ expect: ROUTING AREA UPDATE REQUEST, after: $pixit.t3330 }], checks: five-transmissions }
      - { expect: ROUTING AREA UPDATE REQUEST, after: $pixit.t3330 + $pixit.t3311, checks: [five-transmissions, retry-at-t3311] }
      - repeat: 3
        steps: [*reject, { expect: ROUTING AREA UPDATE REQUEST, after: $pixit.t3311 }]
        checks: [retry-at-t3311, five-attempts]
      - *reject
      - start: t3302
      - { silence: 5s, checks: five-attempts }
      - { expect: ROUTING AREA UPDATE REQUEST, within: 11s, since: t3302, checks: five-attempts }

  - id: interruptions-in-a-row
    purpose: "e) to h) The update outlasts a reallocation and an IMSI detach, starts again in a new area, and ends at a detach from GPRS"
    covers: [4.7.5.1.5/reallocation-ignored, 4.7.5.1.5/detach-ignored, 4.7.5.1.5/new-area-restarts, 4.7.5.1.5/detach-wins]
    handlers: [wrong-state-status]
    preamble:
      - use: attached
      # Outside an update the MS answers both messages.
      - { send: P-TMSI REALLOCATION COMMAND, with: { allocated-ptmsi: c0000001 } }
      - expect: P-TMSI REALLOCATION COMPLETE
      - use: ask-for-new-attach
      - use: expect-attach
      - { use: accept-attach, with: { ptmsi: c0000001 } }
      - { use: move, with: { to: $pixit.next-ra } }
    steps:
      # An answer to either would come before the one to the identity request.
      - { send: P-TMSI REALLOCATION COMMAND, with: { allocated-ptmsi: c0000009 } }
      - { use: still-alive, checks: reallocation-ignored }
      - { send: DETACH REQUEST, with: { detach-type: imsi } }
      - { use: still-alive, checks: detach-ignored }

      - cell: { rai: $pixit.rai }
      - { use: starts-anew, with: { request: ROUTING AREA UPDATE REQUEST, timer: $pixit.t3330 }, checks: new-area-restarts }
      - { use: ask-for-new-attach, checks: detach-wins }
      - { use: expect-attach, with: { fields: { identity: { ptmsi: c0000001 } } }, checks: [detach-wins, reallocation-ignored] }
