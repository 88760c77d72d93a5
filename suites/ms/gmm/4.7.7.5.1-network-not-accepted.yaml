# Challenges that a USIM refuses (4.7.7.5.1), and what the MS does next (4.7.7.6 f and g).
version: 1
role: ms
clause: 4.7.7
import: 4.7.7.6-false-network.yaml
applies: [gprs, usim]

reusable:
  gprs-mac-failure:
    about: Checks that a forged challenge is refused with cause 20.
    steps:
      - { use: forged-challenge, with: { request: gprs-challenge } }
      - { expect: AUTHENTICATION AND CIPHERING FAILURE, with: { cause: mac-failure, auts: absent } }

  gprs-synch-failure:
    about: Checks that a stale challenge is refused with cause 21 and a valid AUTS.
    steps:
      - use: refuses-stale-challenge
        with: { request: gprs-challenge, failure: AUTHENTICATION AND CIPHERING FAILURE }

cases:
  - id: mac-failure
    purpose: A challenge with a wrong MAC is refused with cause 20
    covers: 4.7.7/mac-failure
    preamble: &keys-confirmed
      - use: update-requested
      # This shows that the keys of the PIXIT are the right ones.
      - use: gprs-umts-challenge-answered
    steps:
      - use: gprs-mac-failure

  - id: resynchronisation
    purpose: A stale challenge is refused with cause 21 and a valid AUTS, and the one made from that is answered
    covers: 4.7.7/synch-failure
    preamble: *keys-confirmed
    steps:
      - use: gprs-synch-failure
      - &fresh
        use: fresh-challenge-answered
        with: { request: gprs-challenge, response: AUTHENTICATION AND CIPHERING RESPONSE }

  - id: gsm-challenge-in-iu
    purpose: In Iu mode a challenge with no AUTN is refused with cause 23
    covers: 4.7.7/gsm-challenge-refused
    # The procedure was aligned with TS 33.102 in 3.8.0 and 4.3.0.
    applies: [iu, version >= 3.8.0, release != 4 or version >= 4.3.0]
    preamble:
      - cell: { mode: iu }
      - use: attach-requested
    steps:
      - { send: gprs-challenge, with: { cksn: 4, rand: 0f1e2d3c4b5a69788796a5b4c3d2e1f0 } }
      - { expect: AUTHENTICATION AND CIPHERING FAILURE, with: { cause: gsm-authentication-unacceptable, auts: absent } }

  - id: recovers-from-mac-failure
    purpose: After a MAC failure the MS identifies itself, and answers a genuine challenge
    covers: 4.7.7.6/genuine-challenge-follows
    preamble:
      - use: update-requested
      - use: gprs-mac-failure
    steps:
      - use: still-alive
      - use: gprs-umts-challenge-answered

  - id: trusts-again-after-mac-failure
    purpose: A MAC failure does not make the MS refuse a genuine challenge, made with keys that it has accepted before
    covers: 4.7.7.6/genuine-challenge-follows
    preamble:
      - use: update-requested
      - use: gprs-challenge-to-repeat
      - use: gprs-mac-failure
    steps:
      # The sequence number that follows the last one accepted.
      - milenage: { rand: 0f1e2d3c4b5a69788796a5b4c3d2e1f0, auts: $auts }
      - milenage: { rand: a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5, sqn: $aka.next-sqn }
      - { use: umts-challenge, with: { request: gprs-challenge, rand: 3c3c3c3c3c3c3c3c3c3c3c3c3c3c3c3c, sqn: $aka.next-sqn } }
      - { expect: AUTHENTICATION AND CIPHERING RESPONSE, with: { res: $aka.res } }

  - id: t3330-starts-again
    purpose: A synch failure stops T3330, and the genuine challenge that follows starts it again
    covers: 4.7.7.6/retransmission-paused
    # What follows a failure was still being changed in 3.5.0.
    applies: version >= 3.5.0
    preamble:
      - use: update-requested
      - use: gprs-umts-challenge-answered
      - use: gprs-synch-failure
    steps:
      - silence: $pixit.quiet-time
      - setup: [*fresh]
      - { expect: ROUTING AREA UPDATE REQUEST, after: $pixit.t3330 }

  - id: t3310-stops
    purpose: After a MAC failure the attach request is not sent again while T3318 runs
    covers: 4.7.7.6/retransmission-paused
    applies: version >= 3.5.0
    preamble:
      - use: attach-requested
      - { expect: ATTACH REQUEST, within: $pixit.t3310 + $pixit.response-time }
      - use: gprs-mac-failure
    steps:
      - silence: { past: $pixit.t3310 }
      - use: still-alive

  - id: failure-deletes-stored-answer
    clause: 4.7.7.5.1
    purpose: After a failure the MS no longer has the answer to the challenge before, whose repeat is now a stale one
    covers: 4.7.7.5.1/stored-answer-deleted
    applies: version >= 5.16.0
    preamble:
      - use: update-requested
      - use: gprs-challenge-to-repeat
      - &repeat { send: gprs-challenge, with: { cksn: 1, rand: a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5, autn: $aka.autn } }
      - { expect: AUTHENTICATION AND CIPHERING RESPONSE, with: { res: $aka.res } }
      - { send: gprs-challenge, with: { cksn: 5, rand: 5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a, autn: $aka.autn } }
      - { expect: AUTHENTICATION AND CIPHERING FAILURE, with: { cause: mac-failure } }
    steps:
      - *repeat
      - &stale { expect: AUTHENTICATION AND CIPHERING FAILURE, with: { cause: synch-failure } }

  - id: other-failure-deletes-stored-answer
    clause: 4.7.7.5.1
    purpose: The stored answer is gone after $what too
    covers: 4.7.7.5.1/stored-answer-deleted
    applies: version >= 5.16.0
    table:
      - { id: synch, what: a synch failure, failure: challenge-with-old-sqn-refused }
      - { id: gsm, what: the refusal of a GSM challenge, failure: gsm-challenge-refused, applies: iu }
    preamble:
      - { cell: { mode: iu }, if: iu }
      - use: update-requested
      - use: gprs-challenge-to-repeat
      - *repeat
      - expect: AUTHENTICATION AND CIPHERING RESPONSE
      - use: $failure
    steps:
      # The challenge that was answered, made again.
      - milenage: { rand: 0f1e2d3c4b5a69788796a5b4c3d2e1f0, auts: $auts }
      - { use: umts-challenge, with: { request: gprs-challenge, rand: a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5, sqn: $aka.next-sqn } }
      - *stale
