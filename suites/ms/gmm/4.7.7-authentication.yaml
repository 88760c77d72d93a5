# How an MS answers AUTHENTICATION AND CIPHERING REQUEST (4.7.7.2).
version: 1
role: ms
clause: 4.7.7
import: ../mm/4.1.1.6A-counters.yaml
applies: gprs

templates:
  gprs-gsm-challenge:
    modifies: gprs-challenge
    with: { cksn: 4, rand: 0f1e2d3c4b5a69788796a5b4c3d2e1f0 }

cases:
  - id: gsm-challenge
    purpose: A GSM challenge during an update is answered, and the next request has its key sequence number
    covers: [4.7.7/gsm-challenge, 4.7.7/cksn-stored]
    applies: &takes-gsm-challenges [a-gb, not gb-integrity]
    preamble:
      - use: update-requested
    steps:
      - send: gprs-gsm-challenge
      - expect: AUTHENTICATION AND CIPHERING RESPONSE
        with: { res: any, res-extension: absent, ac-reference: 5 }
        checks: gsm-challenge
      - { use: accept-update, with: { update-follows: true } }
      - { use: next-update, with: { to: $pixit.third-ra, fields: { cksn: 4 } }, checks: cksn-stored }

  - id: gsm-challenge-in-attach
    purpose: A GSM challenge during an attach is answered with its reference number $reference
    covers: 4.7.7/gsm-challenge
    applies: *takes-gsm-challenges
    table:
      - { id: reference-0, reference: 0 }
      - { id: reference-10, reference: 10 }
    preamble:
      - use: attach-requested
    steps:
      - { send: gprs-gsm-challenge, with: { ac-reference: $reference } }
      - { expect: AUTHENTICATION AND CIPHERING RESPONSE, with: { res: any, res-extension: absent, ac-reference: $reference } }

  - id: gsm-challenge-when-attached
    purpose: A GSM challenge outside any other procedure is answered
    covers: 4.7.7/gsm-challenge
    applies: *takes-gsm-challenges
    preamble:
      - use: attached
    steps:
      - send: gprs-gsm-challenge
      - { expect: AUTHENTICATION AND CIPHERING RESPONSE, with: { res: any, ac-reference: 5 } }

  - id: cksn-in-attach
    purpose: Key sequence number $cksn replaces the one before, and the next attach has it
    covers: 4.7.7/cksn-stored
    applies: *takes-gsm-challenges
    table:
      - { id: 0, cksn: 0 }
      - { id: 6, cksn: 6 }
    preamble:
      - { use: attached, with: { key: true } }
      - { use: next-attach, with: { fields: { cksn: { not: $cksn } } } }
      - use: accept-attach
      - use: settle
      - { send: gprs-gsm-challenge, with: { cksn: $cksn } }
      - expect: AUTHENTICATION AND CIPHERING RESPONSE
    steps:
      - use: attach-again
      - { use: expect-attach, with: { fields: { cksn: $cksn } } }

  - id: cksn-after-power-cycle
    purpose: The key sequence number is on the SIM, so it outlasts power-off
    covers: 4.7.7/cksn-stored
    preamble:
      - { use: attached, with: { key: true } }
    steps:
      - use: power-cycle
      - { use: expect-attach, with: { fields: { cksn: 1 } } }

  - id: no-key-in-attach
    purpose: An MS that has never been challenged says in its attach that it has no key
    covers: 4.7.7/no-key
    preamble:
      - use: about-to-attach
    steps:
      - { use: expect-attach, with: { fields: { cksn: no-key } } }

  - id: no-key-in-update
    purpose: An MS that has never been challenged says in its update that it has no key
    covers: 4.7.7/no-key
    # In Iu mode the lower layers report security mode control, which takes a key.
    applies: a-gb
    preamble:
      - { use: attached, with: { update-follows: true } }
    steps:
      - { use: next-update, with: { fields: { cksn: no-key } } }

  - id: gsm-challenge-to-usim
    purpose: A USIM answers a GSM challenge with the SRES that follows from its RES
    covers: 4.7.7/gsm-challenge
    applies: [a-gb, not gb-integrity, usim]
    preamble:
      - use: update-requested
      # This shows that the keys of the PIXIT are the right ones.
      - use: gprs-umts-challenge-answered
    steps:
      - milenage: { rand: 0f1e2d3c4b5a69788796a5b4c3d2e1f0 }
      - send: gprs-gsm-challenge
      - { expect: AUTHENTICATION AND CIPHERING RESPONSE, with: { res: $aka.sres } }

  - id: autn-to-sim
    purpose: With a SIM the AUTN is ignored, and the challenge is answered as a GSM one
    covers: 4.7.7/sim-ignores-autn
    applies: [a-gb, not usim, gsm-sim]
    preamble:
      - use: attach-requested
    steps:
      - &forged { use: forged-challenge, with: { request: gprs-challenge } }
      - &sres { expect: AUTHENTICATION AND CIPHERING RESPONSE, with: { res: any, res-extension: absent } }

  - id: autn-to-any-card
    purpose: An MS that has not declared its card answers a forged AUTN as a SIM does, or refuses it as a USIM does
    covers: 4.7.7/autn-gets-answer
    applies: [a-gb, not usim]
    preamble:
      - use: attach-requested
    steps:
      - *forged
      - alt:
          - *sres
          - { expect: AUTHENTICATION AND CIPHERING FAILURE, with: { cause: mac-failure } }

  - id: umts-challenge
    purpose: A UMTS challenge is answered with the whole RES
    covers: 4.7.7/umts-challenge
    applies: usim
    preamble:
      - use: update-requested
    steps:
      - use: gprs-umts-challenge-answered

  - id: cksn-of-umts-challenge
    purpose: The next request has the key sequence number of a UMTS challenge
    covers: 4.7.7/cksn-stored
    applies: usim
    preamble:
      - { use: update-requested, with: { shows: { cksn: { not: 1 } } } }
      - use: gprs-umts-challenge-answered
      - { use: accept-update, with: { update-follows: true } }
    steps:
      - { use: next-update, with: { to: $pixit.third-ra, fields: { cksn: 1 } } }

  - id: second-umts-challenge
    purpose: A second UMTS challenge is answered with its own reference number, and its key sequence number replaces the first
    covers: [4.7.7/umts-challenge, 4.7.7/cksn-stored]
    applies: usim
    preamble:
      - use: update-requested
      - use: gprs-umts-challenge-answered
    steps:
      - milenage: { rand: 3c3c3c3c3c3c3c3c3c3c3c3c3c3c3c3c, sqn: $aka.next-sqn }
      - { send: gprs-challenge, with: { ac-reference: 10, cksn: 6, rand: 3c3c3c3c3c3c3c3c3c3c3c3c3c3c3c3c, autn: $aka.autn } }
      - { expect: AUTHENTICATION AND CIPHERING RESPONSE, with: { res: $aka.res, ac-reference: 10 }, checks: umts-challenge }
      - setup: [{ use: accept-update, with: { update-follows: true } }]
      - { use: next-update, with: { to: $pixit.third-ra, fields: { cksn: 6 } }, checks: cksn-stored }

  - id: repeated-challenge
    purpose: A repeat of the last challenge gets the same answer, although the USIM would call it stale
    covers: 4.7.7/repeated-challenge
    applies: [usim, iu]
    preamble:
      - cell: { mode: iu }
      - use: update-requested
      - use: gprs-challenge-to-repeat
    steps: &same-answer
      - &repeat
        send: AUTHENTICATION AND CIPHERING REQUEST
        with: { ac-reference: 9, cksn: 1, rand: a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5, autn: $aka.autn }
      - { expect: AUTHENTICATION AND CIPHERING RESPONSE, with: { res: $aka.res, res-extension: $aka.res-extension, ac-reference: 9 } }

  - id: repeated-challenge-a-gb
    purpose: In A/Gb mode too, a repeat of the last UMTS challenge gets the same answer
    covers: 4.7.7/repeated-challenge
    applies: [usim, a-gb]
    preamble:
      - use: update-requested
      - use: gprs-challenge-to-repeat
    steps: *same-answer

  - id: repeat-after-t3316
    purpose: After T3316 a repeated challenge goes to the USIM, which calls it stale
    covers: 4.7.7/stored-answer-deleted
    # The stored answer came with 3.7.0 and 4.2.0.
    applies: [usim, a-gb, version >= 3.7.0, release != 4 or version >= 4.2.0]
    preamble:
      - use: attached
      - use: gprs-challenge-to-repeat
      - *repeat
      - expect: AUTHENTICATION AND CIPHERING RESPONSE
    steps:
      - silence: { past: $pixit.t3316 }
      - *repeat
      - &stale { expect: AUTHENTICATION AND CIPHERING FAILURE, with: { cause: synch-failure } }

  - id: repeat-after-update
    purpose: After the accept of an update a repeated challenge goes to the USIM, which calls it stale
    covers: 4.7.7/stored-answer-deleted
    applies: [usim, a-gb, version >= 5.2.0]
    preamble:
      - use: update-requested
      - use: gprs-challenge-to-repeat
      - *repeat
      - expect: AUTHENTICATION AND CIPHERING RESPONSE
    steps:
      - { use: accept-update, with: { ptmsi: c0000002 } }
      - *repeat
      - *stale

  - id: repeat-in-iu-mode
    purpose: In Iu mode too, after $event a repeated challenge goes to the USIM, which calls it stale
    covers: 4.7.7/stored-answer-deleted
    applies: [usim, iu, version >= 5.2.0]
    table:
      # Only follow-on proceed keeps the connection for so long.
      - { id: t3316, event: T3316, waits: true, applies: follow-on-bit }
      - { id: update, event: the accept of an update, waits: false }
    handlers: [{ expect: PS ABORT, then: [{ inconc: the MS has released the connection }] }]
    preamble:
      - cell: { mode: iu }
      - use: update-requested
      # Security mode control deletes the answer too, so it comes before the challenge.
      - use: gprs-umts-challenge-answered
      - send: RRC SECURITY MODE
      - { use: accept-update, with: &stays-connected { ptmsi: c0000002, fields: { follow-on-proceed: true }, release: false }, if: $waits }
      - { use: refuses-stale-challenge, with: { request: gprs-challenge, failure: AUTHENTICATION AND CIPHERING FAILURE } }
      - { use: fresh-challenge-answered, with: { request: gprs-challenge, response: AUTHENTICATION AND CIPHERING RESPONSE } }
      - *repeat
      - expect: AUTHENTICATION AND CIPHERING RESPONSE
    steps:
      - if: $waits
        then: [{ silence: { past: $pixit.t3316 } }]
        else: [{ setup: [{ use: accept-update, with: *stays-connected }] }]
      - *repeat
      - *stale

  - id: repeat-after-detach
    purpose: After a detach a repeated challenge goes to the USIM, which calls it stale
    covers: 4.7.7/stored-answer-deleted
    applies: [usim, a-gb, version >= 3.7.0, release != 4 or version >= 4.2.0]
    preamble:
      - use: attached
      - use: gprs-challenge-to-repeat
      - *repeat
      - expect: AUTHENTICATION AND CIPHERING RESPONSE
    steps:
      - setup: [{ use: next-attach }]
      - *repeat
      - *stale

  - id: repeat-after-reject
    purpose: After an authentication reject a repeated challenge does not get the stored answer
    covers: 4.7.7/stored-answer-deleted
    applies: [usim, a-gb, version >= 3.7.0, release != 4 or version >= 4.2.0]
    handlers: [{ expect: AUTHENTICATION AND CIPHERING FAILURE }, { expect: GMM STATUS }]
    preamble:
      - use: attached
      - use: gprs-challenge-to-repeat
      - *repeat
      - expect: AUTHENTICATION AND CIPHERING RESPONSE
    steps:
      - send: AUTHENTICATION AND CIPHERING REJECT
      # With its USIM out of use, the MS need not answer at all.
      - *repeat
      - { silence: $pixit.quiet-time, of: AUTHENTICATION AND CIPHERING RESPONSE }
      # An MS that spares its SIM is back before T3316 would have ended, and has to answer then.
      - if: reject-counters and reject-spares-sim and version >= 13.13.0 and not t3245
        then:
          - setup: [{ use: attaches-in-next-area-with-nothing }]
          - *repeat
          - *stale
        else:
          - setup: [{ use: switch-off }, { use: attaches-after-power-on }]

  - id: repeat-in-service-request
    purpose: After $message a repeated challenge goes to the USIM, which calls it stale
    covers: 4.7.7/stored-answer-deleted
    applies: [usim, iu]
    table:
      - { id: security-mode, message: RRC SECURITY MODE, fields: {} }
      - { id: accept, message: SERVICE ACCEPT, fields: {}, applies: version >= 5.16.0 }
      - { id: reject, message: SERVICE REJECT, fields: { cause: 111 }, applies: version >= 5.16.0 }
    preamble: &repeated-in-service-request
      - use: attached-and-idle-in-iu
      - use: asks-for-service-when-paged
      - use: gprs-challenge-to-repeat
      - *repeat
      - expect: AUTHENTICATION AND CIPHERING RESPONSE
    steps:
      - { send: $message, with: $fields }
      - *repeat
      - *stale

  - id: repeat-after-release
    purpose: On a new connection a repeated challenge goes to the USIM, which calls it stale
    covers: 4.7.7/stored-answer-deleted
    applies: [usim, iu, version >= 11.17.1]
    handlers: [any-update]
    preamble: *repeated-in-service-request
    steps:
      - setup: [{ use: goes-idle }, { use: settle }, { use: asks-for-service-when-paged }]
      - *repeat
      - *stale

  - id: no-challenge
    purpose: A request that only sets the ciphering mode is answered with no SRES, and leaves the key
    covers: 4.7.7/no-challenge
    applies: *takes-gsm-challenges
    preamble:
      - { use: update-requested, with: { key: true, shows: { cksn: 1 } } }
    steps:
      - { send: AUTHENTICATION AND CIPHERING REQUEST, with: { ac-reference: 12 } }
      - { expect: AUTHENTICATION AND CIPHERING RESPONSE, with: { ac-reference: 12, res: absent } }
      - { use: accept-update, with: { update-follows: true } }
      - { use: next-update, with: { to: $pixit.third-ra, fields: { cksn: 1 } } }

  - id: imeisv
    purpose: The response has the IMEISV if the request asks for it
    covers: 4.7.7/imeisv
    applies: *takes-gsm-challenges
    preamble:
      - use: attach-requested
    steps:
      - { send: gprs-gsm-challenge, with: { imeisv-request: true } }
      - { expect: AUTHENTICATION AND CIPHERING RESPONSE, with: { identity: { imeisv: any } } }

  - id: imeisv-not-requested
    purpose: The response has no IMEISV if the request has $what
    covers: 4.7.7/imeisv-not-requested
    applies: *takes-gsm-challenges
    table:
      - { id: zero, what: not asked for it, octets: 08120050210f1e2d3c4b5a69788796a5b4c3d2e1f084 }
      - { id: unassigned, what: an unassigned value in that element, octets: 08122050210f1e2d3c4b5a69788796a5b4c3d2e1f084 }
    preamble:
      - use: attach-requested
    steps:
      - send-raw: $octets
      - { expect: AUTHENTICATION AND CIPHERING RESPONSE, with: { res: any, identity: absent } }

  - id: on-any-connection
    clause: 4.7.7.2
    purpose: In Iu mode a challenge is answered during a service request, and on a connection with no procedure under way
    covers: 4.7.7.2/on-any-connection
    applies: [usim, iu]
    preamble:
      - use: attached-and-idle-in-iu
      - use: next-service-request
    steps:
      - use: gprs-umts-challenge-answered
      - setup:
          - send: SERVICE ACCEPT
          - { expect: ACTIVATE PDP CONTEXT REQUEST, capture: { ti: ti } }
          - { send: ACTIVATE PDP CONTEXT ACCEPT, with: { ti: $ti } }
      - { use: refuses-stale-challenge, with: { request: gprs-challenge, failure: AUTHENTICATION AND CIPHERING FAILURE } }
      - { use: fresh-challenge-answered, with: { request: gprs-challenge, response: AUTHENTICATION AND CIPHERING RESPONSE } }

  - id: in-procedure
    clause: 4.7.7.2
    purpose: In Iu mode a challenge is answered during $procedure
    covers: 4.7.7.2/on-any-connection
    applies: [usim, iu]
    table:
      - { id: attach, procedure: an attach, reached-by: attach-requested }
      - { id: update, procedure: an update, reached-by: update-requested }
      - { id: detach, procedure: a detach, reached-by: detach-under-way }
    preamble:
      - cell: { mode: iu }
      - use: $reached-by
    steps:
      - use: gprs-umts-challenge-answered

  - id: sim-in-iu-mode
    purpose: In Iu mode an MS with a SIM answers a GSM challenge, and ignores the AUTN of another
    covers: [4.7.7/gsm-challenge, 4.7.7/sim-ignores-autn]
    applies: [iu, not usim, gsm-sim]
    preamble:
      - cell: { mode: iu }
      - use: attach-requested
    steps:
      - send: gprs-gsm-challenge
      - { expect: AUTHENTICATION AND CIPHERING RESPONSE, with: { res: any, res-extension: absent, ac-reference: 5 }, checks: gsm-challenge }
      - *forged
      - { <<: *sres, checks: sim-ignores-autn }

  - id: new-challenge-replaces
    purpose: A challenge with another RAND goes to the USIM, takes the place of the stored one, and starts T3316 again
    covers: 4.7.7/repeated-challenge
    applies: usim
    preamble:
      - use: attach-requested
      - { use: accept-attach, with: { ptmsi: c0000001, fields: { follow-on-proceed: true }, release: false } }
      - use: gprs-challenge-to-repeat
      - silence: 0.6 * $pixit.t3316
    # A connection that the MS gives up takes the stored answer with it.
    handlers: [{ expect: PS ABORT, then: [{ inconc: the MS has released the connection }] }]
    steps:
      - { use: umts-challenge, with: { request: gprs-challenge, rand: 3c3c3c3c3c3c3c3c3c3c3c3c3c3c3c3c, sqn: $aka.next-sqn } }
      - &new-answer { expect: AUTHENTICATION AND CIPHERING RESPONSE, with: { res: $aka.res } }
      - silence: 0.6 * $pixit.t3316
      - { send: gprs-challenge, with: { cksn: 1, rand: 3c3c3c3c3c3c3c3c3c3c3c3c3c3c3c3c, autn: $aka.autn } }
      - *new-answer
      # The challenge before it, made again.
      - milenage: { rand: 0f1e2d3c4b5a69788796a5b4c3d2e1f0, auts: $auts }
      - { use: umts-challenge, with: { request: gprs-challenge, rand: a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5, sqn: $aka.next-sqn } }
      - *stale

  - id: stored-for-ps-alone
    purpose: The answer that GMM has stored is not given to MM, and outlasts a challenge that MM refuses
    covers: 4.7.7/repeated-challenge
    applies: [usim, iu, mode-a]
    preamble:
      - use: attached-and-idle-in-iu
      - use: in-call
      - use: asks-for-service-when-paged
      - use: gprs-challenge-to-repeat
    steps:
      - { send: AUTHENTICATION REQUEST, with: { cksn: 1, rand: a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5, autn: $aka.autn } }
      - { expect: AUTHENTICATION FAILURE, with: { cause: synch-failure } }
      - *repeat
      - *new-answer
