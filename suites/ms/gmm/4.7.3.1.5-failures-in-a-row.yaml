# Every timer and count of a failing attach in one case, which on a real clock takes less time than a case for each.
version: 1
role: ms
clause: 4.7.3.1.5
# An MS that has integrity protection, as in Iu mode, takes T3302 only from a protected message (4.7.2.7).
applies: [gprs, release >= 99, a-gb, not gb-integrity]

cases:
  - id: failures-in-a-row
    purpose: After an accept, one unanswered attach and four rejected ones lead to T3302, and only the last erases the identities
    covers:
      - 4.7.3.1.1/t3310-started
      - 4.7.3.1.3/attach-counter-reset
      - 4.7.3.1.5/five-transmissions
      - 4.7.3.1.5/retry-at-t3311
      - 4.7.3.1.5/identities-kept
      - 4.7.3.1.5/five-attempts
      - 4.7.3.1.5/fifth-failure-erases
    preamble:
      - use: attach-requested
      - use: accept-attach-in-full
      - use: offers-no-gb-integrity
      - use: attaches-again-with-identities
    steps:
      - &reject { send: ATTACH REJECT, with: { cause: network-failure, t3302: 6s } }
      - expect: ATTACH REQUEST
        with: &kept { identity: { ptmsi: c0000001 }, old-rai: $pixit.rai, cksn: 1 }
        after: $pixit.t3311
        checks: [retry-at-t3311, identities-kept]
      - setup: [{ use: accept-attach, with: { ptmsi: c0000001, signature: 1a2b3c } }]
      - use: attaches-again-with-identities

      - { expect: ATTACH REQUEST, with: *kept, after: $pixit.t3310, checks: t3310-started }
      - { repeat: 3, steps: [{ expect: ATTACH REQUEST, with: *kept, after: $pixit.t3310 }], checks: five-transmissions }
      - { expect: ATTACH REQUEST, with: *kept, after: $pixit.t3310 + $pixit.t3311, checks: [five-transmissions, retry-at-t3311] }
      - repeat: 3
        steps:
          - *reject
          - { expect: ATTACH REQUEST, with: *kept, after: $pixit.t3311 }
        checks: [five-attempts, attach-counter-reset]
      - *reject
      - start: t3302
      - { silence: 5s, checks: five-attempts }
      # There is time to spare for a search for another PLMN, but not enough for T3311.
      - expect: ATTACH REQUEST
        with: { identity: { imsi: $pixit.imsi }, old-ptmsi-signature: absent, old-rai: { lac: fffe }, cksn: no-key }
        within: 11s
        since: t3302
        checks: [five-attempts, fifth-failure-erases]
