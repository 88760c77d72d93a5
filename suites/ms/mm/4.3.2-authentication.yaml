# How an MS answers AUTHENTICATION REQUEST (4.3.2.2), and where it gives the key sequence number (4.3.2.4).
version: 1
role: ms
clause: 4.3.2
import: [11.2.1-t3240.yaml, 4.5.1.1-answers-to-a-request.yaml]
applies: cs
without-handlers: location-update

templates:
  cs-gsm-challenge: { message: AUTHENTICATION REQUEST, with: { cksn: 4, rand: 0f1e2d3c4b5a69788796a5b4c3d2e1f0 } }
  cs-sres: { message: AUTHENTICATION RESPONSE, with: { res: any, res-extension: absent } }

reusable:
  has-cs-key:
    about: An idle MS with TMSI 0a000001 has had key number 1, and then a GSM challenge with this number.
    params: { cksn: required }
    steps:
      - use: first-location-update
      - use: authenticate-for-cs
      - { send: cs-gsm-challenge, with: { cksn: $cksn } }
      - expect: AUTHENTICATION RESPONSE
      - { use: accept-location-update, with: { tmsi: 0a000001 } }
      - use: settle

  awaiting-release:
    about: The location update of an MS has been accepted, and it waits for the release.
    steps:
      - use: update-in-next-area
      - send: LOCATION UPDATING ACCEPT

cases:
  - id: gsm-challenge
    purpose: A GSM challenge during a location update is answered, and the next request has its key sequence number
    covers: [4.3.2/gsm-challenge, 4.3.2/cksn-stored]
    applies: a-gb
    preamble:
      - use: location-update-requested
    steps:
      - send: cs-gsm-challenge
      - { expect: cs-sres, checks: gsm-challenge }
      - use: accept-location-update
      - use: back-in-idle
      - { use: move-for-location-update, with: { to: $pixit.third-la, fields: { cksn: 4 } }, checks: cksn-stored }

  - id: gsm-challenge-in-call-request
    purpose: A GSM challenge is answered while the MS waits for an MM connection
    covers: 4.3.2/gsm-challenge
    applies: a-gb
    preamble:
      - use: cs-updated
      - use: call-requested
    steps: &answered
      - send: cs-gsm-challenge
      - expect: cs-sres

  - id: gsm-challenge-after-paging
    purpose: A GSM challenge is answered after a paging response
    covers: 4.3.2/gsm-challenge
    applies: a-gb
    preamble:
      - use: cs-updated
      - { use: page, with: { by: { tmsi: 0a000001 } } }
    steps: *answered

  - id: gsm-challenge-in-call
    purpose: A GSM challenge is answered during a call
    covers: 4.3.2/gsm-challenge
    applies: a-gb
    preamble:
      - use: cs-updated
      - use: in-call
    steps: *answered

  - id: sres-follows-rand
    purpose: Whatever the algorithm of the SIM, another RAND gives another SRES, and the first RAND the first again
    covers: 4.3.2/gsm-challenge
    applies: a-gb
    preamble:
      - use: first-location-update
      - send: cs-gsm-challenge
      - { expect: cs-sres, capture: { first: res } }
    steps:
      - { send: cs-gsm-challenge, with: { rand: 9c31e7025ab8d46f10f3862d7ec549ab } }
      - { expect: cs-sres, with: { res: { not: $first } } }
      - send: cs-gsm-challenge
      - { expect: cs-sres, with: { res: $first } }

  - id: cksn-in-call-request
    purpose: CM SERVICE REQUEST has the key sequence number of the last challenge
    covers: 4.3.2/cksn-stored
    applies: a-gb
    preamble:
      - { use: has-cs-key, with: { cksn: 0 } }
    steps:
      - { do: dial, with: { number: $pixit.ordinary-number } }
      - { expect: CM SERVICE REQUEST, with: { cksn: 0 } }

  - id: cksn-in-paging-response
    purpose: PAGING RESPONSE has the key sequence number of the last challenge
    covers: 4.3.2/cksn-stored
    applies: a-gb
    preamble:
      - { use: has-cs-key, with: { cksn: 6 } }
    steps:
      - { use: page, with: { by: { tmsi: 0a000001 }, fields: { cksn: 6 } } }

  - id: cksn-after-power-cycle
    purpose: The key sequence number is on the SIM, so it outlasts power-off
    covers: 4.3.2/cksn-stored
    applies: a-gb
    preamble:
      - { use: has-cs-key, with: { cksn: 3 } }
    steps:
      - { use: location-update-after-power-cycle, with: { fields: { cksn: 3 } } }

  - id: gsm-challenge-to-usim
    purpose: A USIM answers a GSM challenge with the SRES that follows from its RES
    covers: 4.3.2/gsm-challenge
    applies: [a-gb, usim]
    preamble:
      - use: location-update-requested
      # This shows that the keys of the PIXIT are the right ones.
      - use: cs-umts-challenge-answered
    steps:
      - milenage: { rand: 0f1e2d3c4b5a69788796a5b4c3d2e1f0 }
      - send: cs-gsm-challenge
      - { expect: cs-sres, with: { res: $aka.sres } }

  - id: autn-to-sim
    purpose: With a SIM the AUTN is ignored, and the challenge is answered as a GSM one
    covers: 4.3.2/sim-ignores-autn
    applies: [a-gb, not usim, gsm-sim]
    preamble:
      - use: first-location-update
    steps:
      - &forged { use: forged-challenge, with: { request: AUTHENTICATION REQUEST } }
      - expect: cs-sres

  - id: autn-to-any-card
    purpose: An MS that has not declared its card answers a forged AUTN as a SIM does, or refuses it as a USIM does
    covers: 4.3.2/autn-gets-answer
    applies: [a-gb, not usim]
    preamble:
      - use: first-location-update
    steps:
      - *forged
      - alt:
          - expect: cs-sres
          - { expect: AUTHENTICATION FAILURE, with: { cause: mac-failure } }

  - id: umts-challenge
    purpose: A UMTS challenge is answered with the whole RES
    covers: 4.3.2/umts-challenge
    applies: usim
    preamble:
      - use: location-update-requested
    steps:
      - use: cs-umts-challenge-answered

  - id: cksn-of-umts-challenge
    purpose: The next request has the key sequence number of a UMTS challenge
    covers: 4.3.2/cksn-stored
    applies: usim
    preamble:
      - { use: location-update-requested, with: { shows: { cksn: { not: 1 } } } }
      - use: cs-umts-challenge-answered
      - use: accept-location-update
      - use: back-in-idle
    steps:
      - { use: move-for-location-update, with: { to: $pixit.third-la, fields: { cksn: 1 } } }

  - id: repeated-challenge
    purpose: A repeat of the last challenge gets the same answer, or the synch failure of the USIM
    covers: 4.3.2/repeated-challenge
    applies: usim
    preamble:
      - use: location-update-requested
      - use: cs-umts-challenge-answered
      - { use: refuses-stale-challenge, with: { request: AUTHENTICATION REQUEST, failure: AUTHENTICATION FAILURE } }
      - { use: fresh-challenge-answered, with: { request: AUTHENTICATION REQUEST, response: AUTHENTICATION RESPONSE } }
    steps:
      - { send: AUTHENTICATION REQUEST, with: { cksn: 1, rand: a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5, autn: $aka.autn } }
      - alt:
          - { expect: AUTHENTICATION RESPONSE, with: { res: $aka.res, res-extension: $aka.res-extension } }
          - { expect: AUTHENTICATION FAILURE, with: { cause: synch-failure, auts: any } }

  - id: gsm-challenge-while
    purpose: A GSM challenge is answered while the MS waits for $what
    covers: 4.3.2/gsm-challenge
    applies: a-gb
    handlers: [stray-tmsi-complete]
    table:
      - { id: awaiting-release, what: the release, opens: awaiting-release }
      - { id: re-establishing, what: the re-establishment of a call, opens: re-establishment-requested }
    preamble:
      - use: cs-updated
      - use: $opens
    steps: *answered

  - id: umts-challenge-in-iu
    purpose: In Iu mode a UMTS challenge is answered during $what
    covers: 4.3.2/umts-challenge
    applies: [iu, usim]
    table:
      - { id: update, what: a location update, opens: update-in-next-area }
      - { id: request, what: a request for a connection, opens: call-requested }
      - { id: call, what: a call, opens: in-call }
    preamble:
      - cell: { mode: iu }
      - use: cs-updated
      - use: $opens
    steps:
      - use: cs-umts-challenge-answered

  - id: sim-in-iu-mode
    purpose: In Iu mode an MS with a SIM answers a GSM challenge, and ignores the AUTN of another
    covers: [4.3.2/gsm-challenge, 4.3.2/sim-ignores-autn]
    applies: [iu, not usim, gsm-sim]
    preamble:
      - cell: { mode: iu }
      - use: first-location-update
    steps:
      - send: cs-gsm-challenge
      - { expect: cs-sres, checks: gsm-challenge }
      - *forged
      - { expect: cs-sres, checks: sim-ignores-autn }

  - id: cksn-of-sim-in-iu-mode
    purpose: In Iu mode the next request of an MS with a SIM has the key sequence number of a GSM challenge
    covers: 4.3.2/cksn-stored
    applies: [iu, not usim, gsm-sim]
    preamble:
      - cell: { mode: iu }
      - { use: has-cs-key, with: { cksn: 4 } }
    steps:
      - { use: move-for-location-update, with: { to: $pixit.next-la, fields: { cksn: 4 } } }
