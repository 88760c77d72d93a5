# Challenges that a USIM refuses (4.3.2.5.1), and what the MS does next (4.3.2.6 c and d).
version: 1
role: ms
clause: 4.3.2
applies: [cs, usim]
without-handlers: location-update

reusable:
  cs-mac-failure:
    about: Checks that a forged challenge is refused with cause 20.
    params: { rand: 5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a }
    steps:
      - { use: forged-challenge, with: { request: AUTHENTICATION REQUEST, rand: $rand } }
      - { expect: AUTHENTICATION FAILURE, with: { cause: mac-failure, auts: absent } }

  cs-synch-failure:
    about: Checks that a stale challenge is refused with cause 21 and a valid AUTS.
    steps:
      - { use: refuses-stale-challenge, with: { request: AUTHENTICATION REQUEST, failure: AUTHENTICATION FAILURE } }

  next-cs-challenge-answered:
    about: Checks the RES to the challenge that follows the one in $aka, whose answer has shown the keys to be right.
    steps:
      - use: umts-challenge
        with: { request: AUTHENTICATION REQUEST, rand: a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5, sqn: $aka.next-sqn }
      - { expect: AUTHENTICATION RESPONSE, with: { res: $aka.res, res-extension: $aka.res-extension } }

cases:
  - id: mac-failure
    purpose: A challenge with a wrong MAC is refused with cause 20
    covers: 4.3.2/mac-failure
    preamble: &keys-confirmed
      - use: location-update-requested
      # This shows that the keys of the PIXIT are the right ones.
      - use: cs-umts-challenge-answered
    steps:
      - use: cs-mac-failure

  - id: resynchronisation
    purpose: A stale challenge is refused with cause 21 and a valid AUTS, and the one made from that is answered
    covers: 4.3.2/synch-failure
    preamble: *keys-confirmed
    steps:
      - use: cs-synch-failure
      - &fresh { use: fresh-challenge-answered, with: { request: AUTHENTICATION REQUEST, response: AUTHENTICATION RESPONSE } }

  - id: gsm-challenge-in-iu
    purpose: In Iu mode a challenge with no AUTN is refused with cause 23
    covers: 4.3.2/gsm-challenge-refused
    # The procedure was aligned with TS 33.102 in 3.8.0 and 4.3.0.
    applies: [iu, version >= 3.8.0, release != 4 or version >= 4.3.0]
    preamble:
      - cell: { mode: iu }
      - use: first-location-update
    steps:
      - { send: AUTHENTICATION REQUEST, with: { cksn: 4, rand: 0f1e2d3c4b5a69788796a5b4c3d2e1f0 } }
      - { expect: AUTHENTICATION FAILURE, with: { cause: gsm-authentication-unacceptable, auts: absent } }

  - id: recovers-from-mac-failure
    purpose: After a MAC failure the MS identifies itself, and answers a genuine challenge
    covers: 4.3.2.6/genuine-challenge-follows
    preamble:
      - use: location-update-requested
      - use: cs-umts-challenge-answered
      # The last AUTN with another RAND is a forgery that leaves $aka as it is.
      - { send: AUTHENTICATION REQUEST, with: { cksn: 5, rand: 5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a, autn: $aka.autn } }
      - { expect: AUTHENTICATION FAILURE, with: { cause: mac-failure } }
    steps:
      - { send: MM IDENTITY REQUEST, with: { identity-type: imsi } }
      - { expect: MM IDENTITY RESPONSE, with: { identity: { imsi: $pixit.imsi } } }
      - use: next-cs-challenge-answered

  - id: t3210-after-mac-failure
    purpose: A MAC failure stops T3210, and the genuine challenge that follows stops T3214 and starts T3210 again
    covers: 4.3.2.6/genuine-challenge-follows
    # What follows a failure was still being changed in 3.5.0.
    applies: version >= 3.5.0
    preamble:
      - use: location-update-requested
      - use: cs-mac-failure
    steps:
      - { silence: $pixit.quiet-time, of: RR ABORT }
      - setup: [{ use: cs-umts-challenge-answered }]
      - { expect: RR ABORT, after: $pixit.t3210 }

  - id: t3210-starts-again
    purpose: A synch failure stops T3210, and the genuine challenge that follows starts it again
    covers: 4.3.2.6/retransmission-paused
    applies: version >= 3.5.0
    preamble:
      - use: location-update-requested
      - use: cs-umts-challenge-answered
      - use: cs-synch-failure
    steps:
      - { silence: $pixit.quiet-time, of: RR ABORT }
      - setup: [*fresh]
      - { expect: RR ABORT, after: $pixit.t3210 }

  - id: no-genuine-challenge
    purpose: With no further challenge after a $kind failure, the MS gives the connection up at $timer
    covers: 4.3.2.6/false-network
    applies: version >= 3.5.0
    table:
      - { id: t3214, kind: MAC, timer: T3214, failure: cs-mac-failure, value: $pixit.t3214 }
      - { id: t3216, kind: synch, timer: T3216, failure: cs-synch-failure, value: $pixit.t3216 }
    preamble:
      - use: location-update-requested
      - use: cs-umts-challenge-answered
      # This keeps the expiry of T3210 apart from that of T3214.
      - silence: $pixit.quiet-time
      - use: $failure
    steps:
      - { expect: RR ABORT, after: $value }

  - id: third-failure
    purpose: The third false challenge in a row makes the MS give the connection up
    covers: 4.3.2.6/false-network
    # Before, the second did.
    applies: release >= 6
    preamble:
      - use: location-update-requested
      - use: cs-mac-failure
    steps:
      - { use: cs-mac-failure, with: { rand: 11111111111111111111111111111111 } }
      - { silence: $pixit.own-start-time, of: RR ABORT }
      - { use: forged-challenge, with: { request: AUTHENTICATION REQUEST, rand: 22222222222222222222222222222222 } }
      - handlers: [{ expect: AUTHENTICATION FAILURE }]
        steps:
          - expect: RR ABORT

  - id: refused-in-iu
    purpose: In Iu mode a $kind challenge is refused with cause $cause
    applies: iu
    table:
      - { id: mac, kind: forged, cause: 20, failure: cs-mac-failure, covers: 4.3.2/mac-failure }
      - { id: synch, kind: stale, cause: 21, failure: cs-synch-failure, covers: 4.3.2/synch-failure }
    preamble:
      - cell: { mode: iu }
      - use: first-location-update
      - use: cs-umts-challenge-answered
    steps:
      - use: $failure
