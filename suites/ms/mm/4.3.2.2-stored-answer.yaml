# When an MS that answers a repeated challenge from memory has to forget it. The USIM then finds the repeat stale.
version: 1
role: ms
clause: 4.3.2.2
import: [4.3.2-authentication.yaml, 4.3.2.5.1-network-not-accepted.yaml, 4.3.2.6-further-failures.yaml]
applies: [cs, usim, stores-last-res, release >= 6]
without-handlers: location-update

reusable:
  repeat-of-last-challenge:
    about: Sends the challenge with RAND a5… again, whose sequence number followed from $auts.
    steps:
      - milenage: { rand: 0f1e2d3c4b5a69788796a5b4c3d2e1f0, auts: $auts }
      - { use: umts-challenge, with: { request: AUTHENTICATION REQUEST, rand: a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5, sqn: $aka.next-sqn } }

  answer-is-stored:
    about: The MS has answered a challenge, and its repeat too.
    steps:
      - use: cs-umts-challenge-answered
      - use: cs-synch-failure
      - { use: fresh-challenge-answered, with: { request: AUTHENTICATION REQUEST, response: AUTHENTICATION RESPONSE } }
      - use: repeat-of-last-challenge
      - expect: AUTHENTICATION RESPONSE

  answer-is-forgotten:
    about: Checks that another repeat goes to the USIM, which refuses it.
    steps:
      - use: repeat-of-last-challenge
      - { expect: AUTHENTICATION FAILURE, with: { cause: synch-failure } }

cases:
  - id: repeat-from-memory
    purpose: A repeat of the last challenge gets the stored RES, and a challenge with another RAND goes to the USIM
    covers: 4.3.2.2/answer-stored
    preamble:
      - use: cs-updated
      - use: in-active-call
      - use: cs-umts-challenge-answered
      - use: cs-synch-failure
      - { use: fresh-challenge-answered, with: { request: AUTHENTICATION REQUEST, response: AUTHENTICATION RESPONSE } }
    steps:
      - use: repeat-of-last-challenge
      - { expect: AUTHENTICATION RESPONSE, with: { res: $aka.res, res-extension: $aka.res-extension } }
      - use: cs-synch-failure

  - id: forgotten-at
    purpose: $message deletes the stored RAND and RES
    covers: 4.3.2.2/stored-answer-deleted
    handlers: [stray-tmsi-complete]
    table:
      - { id: security-mode, opens: call-requested, message: RR SECURITY MODE, fields: {} }
      - { id: service-accept, opens: call-requested, message: CM SERVICE ACCEPT, fields: {} }
      - { id: service-reject, opens: call-requested, message: CM SERVICE REJECT, fields: { cause: 96 } }
      - { id: update-accept, opens: still-updates, message: LOCATION UPDATING ACCEPT, fields: {} }
    preamble:
      - use: cs-updated
      - use: $opens
      - use: answer-is-stored
    steps:
      - { send: $message, with: $fields }
      - use: answer-is-forgotten

  - id: forgotten-at-t3218
    purpose: The stored RAND and RES are deleted when T3218 ends
    covers: 4.3.2.2/stored-answer-deleted
    preamble: &stored-in-call
      - use: cs-updated
      - use: in-active-call
      - use: answer-is-stored
    steps:
      - silence: { past: $pixit.t3218 }
      - use: answer-is-forgotten

  - id: forgotten-in-idle
    purpose: The stored RAND and RES are deleted when the MS becomes idle
    covers: 4.3.2.2/stored-answer-deleted
    preamble: *stored-in-call
    steps:
      - use: clear-call
      - send: RR RELEASE
      - use: back-on-cell
      - setup: [{ use: page, with: { by: { tmsi: 0a000001 } } }]
      - use: answer-is-forgotten

  - id: forgotten-at-failure
    purpose: A challenge that the MS refuses deletes the stored RAND and RES
    covers: 4.3.2.5.1/failure-deletes-stored-answer
    preamble: *stored-in-call
    steps:
      - setup: [{ use: cs-mac-failure }]
      - use: answer-is-forgotten

  - id: forgotten-at-security-mode-in-iu
    purpose: In Iu mode the security mode procedure deletes the stored RAND and RES
    covers: 4.3.2.2/stored-answer-deleted
    applies: iu
    preamble:
      - cell: { mode: iu }
      - use: cs-updated
      - use: in-active-call
      - use: answer-is-stored
    steps:
      - send: RR SECURITY MODE
      - use: answer-is-forgotten

  - id: replaced-by-next-challenge
    purpose: A challenge with another RAND replaces the stored answer, and starts T3218 afresh
    covers: 4.3.2.2/answer-stored
    applies: a-gb
    preamble:
      - use: cs-updated
      - use: in-active-call
      - use: cs-umts-challenge-answered
      - use: cs-synch-failure
      - send: cs-gsm-challenge
      - expect: AUTHENTICATION RESPONSE
      - silence: 0.6 * $pixit.t3218
      - { use: fresh-challenge-answered, with: { request: AUTHENTICATION REQUEST, response: AUTHENTICATION RESPONSE } }
    steps:
      - silence: 0.6 * $pixit.t3218
      - use: repeat-of-last-challenge
      - { expect: AUTHENTICATION RESPONSE, with: { res: $aka.res } }

  - id: forgotten-at-reject
    purpose: After AUTHENTICATION REJECT a repeat no longer gets the stored RES
    covers: 4.3.2.2/stored-answer-deleted
    handlers: [{ expect: AUTHENTICATION FAILURE }, { expect: MM STATUS }]
    preamble: *stored-in-call
    steps:
      - send: AUTHENTICATION REJECT
      # With its USIM out of use, the MS need not answer at all.
      - use: repeat-of-last-challenge
      - { silence: $pixit.quiet-time, of: AUTHENTICATION RESPONSE }
      - use: call-is-over
      - use: still-starts

  - id: forgotten-at-synch-failure
    purpose: A stale challenge deletes the stored RAND and RES
    covers: 4.3.2.5.1/failure-deletes-stored-answer
    preamble: *stored-in-call
    steps:
      - setup: [{ use: stale-challenge, with: { request: AUTHENTICATION REQUEST } }, { expect: AUTHENTICATION FAILURE }]
      - use: answer-is-forgotten

  - id: forgotten-at-gsm-challenge
    purpose: A GSM challenge that the MS refuses in Iu mode deletes the stored RAND and RES
    covers: 4.3.2.5.1/failure-deletes-stored-answer
    applies: iu
    preamble:
      - cell: { mode: iu }
      - use: cs-updated
      - use: in-active-call
      - use: answer-is-stored
    steps:
      - setup: [{ use: cs-gsm-challenge-refused }]
      - use: answer-is-forgotten

  - id: kept-for-cs-domain
    purpose: A challenge of GMM does not replace the answer that is stored for the CS domain
    covers: 4.3.2.2/answer-stored
    # Release 6 does not keep the stored answer apart by domain.
    applies: [gprs, mode-a, version >= 7.15.0]
    handlers: [any-location-update]
    preamble:
      - use: attached
      - use: in-active-call
      - use: answer-is-stored
      - use: gprs-umts-challenge-answered
    steps:
      - use: repeat-of-last-challenge
      - { expect: AUTHENTICATION RESPONSE, with: { res: $aka.res } }
