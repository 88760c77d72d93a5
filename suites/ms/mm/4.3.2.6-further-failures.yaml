# What follows a refused challenge. Before Release 6 the second refusal was the last.
version: 1
role: ms
clause: 4.3.2.6
import: [4.3.2-authentication.yaml, 4.3.2.5.1-network-not-accepted.yaml, 4.5.1.5-emergency-connection.yaml]
applies: [cs, usim, release >= 6]
without-handlers: location-update

reusable:
  second-cs-mac-failure:
    about: "`cs-mac-failure` with another RAND."
    steps:
      - { use: cs-mac-failure, with: { rand: 11111111111111111111111111111111 } }

  cs-gsm-challenge-refused:
    about: Checks that a challenge with no AUTN is refused in Iu mode.
    steps:
      - { send: AUTHENTICATION REQUEST, with: { cksn: 4, rand: 33333333333333333333333333333333 } }
      - { expect: AUTHENTICATION FAILURE, with: { cause: gsm-authentication-unacceptable } }

cases:
  - id: second-failure
    purpose: After a $kinds failure the MS waits for the whole of $timer, counted from the second
    table:
      - { id: mac-mac, kinds: MAC and a MAC, first: cs-mac-failure, second: second-cs-mac-failure, timer: T3214, value: $pixit.t3214, covers: 4.3.2.6/second-in-t3214 }
      - { id: mac-synch, kinds: MAC and a synch, first: cs-mac-failure, second: cs-synch-failure, timer: T3216, value: $pixit.t3216, covers: 4.3.2.6/second-in-t3214 }
      - { id: mac-gsm, kinds: MAC and a GSM, first: cs-mac-failure, second: cs-gsm-challenge-refused, timer: T3214, value: $pixit.t3214, covers: 4.3.2.6/second-in-t3214, applies: iu }
      - { id: synch-mac, kinds: synch and a MAC, first: cs-synch-failure, second: cs-mac-failure, timer: T3214, value: $pixit.t3214, covers: 4.3.2.6/second-in-t3216 }
      - { id: synch-synch, kinds: synch and a synch, first: cs-synch-failure, second: cs-synch-failure, timer: T3216, value: $pixit.t3216, covers: 4.3.2.6/second-in-t3216 }
      - { id: synch-gsm, kinds: synch and a GSM, first: cs-synch-failure, second: cs-gsm-challenge-refused, timer: T3214, value: $pixit.t3214, covers: 4.3.2.6/second-in-t3216, applies: iu }
    preamble:
      - { cell: { mode: iu }, if: $second = cs-gsm-challenge-refused }
      - use: first-location-update
      - use: cs-umts-challenge-answered
      - use: $first
      - silence: 2 * $pixit.quiet-time
    steps:
      - use: $second
      - { expect: RR ABORT, after: $value }

  - id: three-of-any-kind
    purpose: Three refusals of different kinds in a row make the MS give the connection up
    covers: 4.3.2.6/three-in-a-row
    preamble: &two-failures
      - use: first-location-update
      - use: cs-umts-challenge-answered
      - use: cs-synch-failure
      - use: cs-mac-failure
    steps:
      - { silence: $pixit.own-start-time, of: RR ABORT }
      - { use: stale-challenge, with: { request: AUTHENTICATION REQUEST } }
      - handlers: [{ expect: AUTHENTICATION FAILURE }]
        steps:
          - expect: RR ABORT

  - id: three-not-in-a-row
    purpose: A third refusal that comes after a genuine challenge, when no timer runs, counts as the first
    covers: 4.3.2.6/three-in-a-row
    preamble: *two-failures
    steps:
      - setup: [{ use: fresh-challenge-answered, with: { request: AUTHENTICATION REQUEST, response: AUTHENTICATION RESPONSE } }]
      - use: second-cs-mac-failure
      - { silence: $pixit.quiet-time, of: RR ABORT }
      - use: still-connected

  - id: timer-ends-with-connection
    purpose: $end stops $timer, so that it does not end the next connection
    applies: release >= 14
    table:
      - { id: t3214-release, timer: T3214, failure: cs-mac-failure, end: RR RELEASE, covers: 4.3.2.6/t3214-stopped }
      - { id: t3214-failure, timer: T3214, failure: cs-mac-failure, end: RR FAILURE, covers: 4.3.2.6/t3214-stopped }
      - { id: t3216-release, timer: T3216, failure: cs-synch-failure, end: RR RELEASE, covers: 4.3.2.6/t3216-stopped }
      - { id: t3216-failure, timer: T3216, failure: cs-synch-failure, end: RR FAILURE, covers: 4.3.2.6/t3216-stopped }
    preamble:
      - use: cs-updated
      - { use: page, with: { by: { tmsi: 0a000001 } } }
      - use: cs-umts-challenge-answered
      - use: $failure
    steps:
      - send: $end
      - use: back-on-cell
      - setup: [{ use: in-call }]
      - { silence: { past: $pixit.t3214 }, of: RR ABORT }
      - use: still-connected

  - id: emergency-call-goes-on
    purpose: $timer ends during $what, and the MS keeps the connection
    covers: 4.3.2.6/emergency-call-goes-on
    applies: release >= 13
    table:
      - { id: t3214, timer: T3214, what: an emergency call, opens: emergency-call-up, failure: cs-mac-failure, value: $pixit.t3214 }
      - { id: t3216, timer: T3216, what: an emergency call, opens: emergency-call-up, failure: cs-synch-failure, value: $pixit.t3216 }
      - { id: in-request, timer: T3214, what: the request for an emergency call, opens: emergency-connection-requested, failure: cs-mac-failure, value: $pixit.t3214 }
      - { id: t3216-in-request, timer: T3216, what: the request for an emergency call, opens: emergency-connection-requested, failure: cs-synch-failure, value: $pixit.t3216 }
    preamble:
      - use: cs-updated
      - use: $opens
      - use: cs-umts-challenge-answered
      - use: $failure
    steps:
      - { silence: { past: $value }, of: RR ABORT }
      - { send: MM IDENTITY REQUEST, with: { identity-type: imsi } }
      - expect: MM IDENTITY RESPONSE

  - id: t3230-starts-again
    purpose: A $kind failure stops T3230, and the genuine challenge that follows starts it again
    table:
      - &mac { id: mac, kind: MAC, failure: cs-mac-failure, covers: 4.3.2.6/genuine-challenge-follows }
      - &synch { id: synch, kind: synch, failure: cs-synch-failure, covers: 4.3.2.6/retransmission-paused }
    handlers: [{ expect: CM SERVICE ABORT }]
    preamble:
      - use: cs-updated
      - use: call-requested
      - use: cs-umts-challenge-answered
      - use: $failure
    steps:
      - { silence: 2 * $pixit.quiet-time, of: RR ABORT }
      - &genuine
        setup:
          - if: $kind = MAC
            then: [{ use: cs-umts-challenge-answered }]
            else: [{ use: fresh-challenge-answered, with: { request: AUTHENTICATION REQUEST, response: AUTHENTICATION RESPONSE } }]
      - { expect: RR ABORT, after: $pixit.t3230 + $pixit.t3240 }

  - id: t3220-starts-again
    purpose: A $kind failure stops T3220, and after the genuine challenge that follows the MS leaves the connection within it
    applies: [gprs, mode-ab]
    without-handlers: imsi-detach
    table: [*mac, *synch]
    preamble:
      - cell: { att: true }
      - use: cs-updated
      - do: disable-cs
      - expect: IMSI DETACH INDICATION
      - use: cs-umts-challenge-answered
      - use: $failure
    steps:
      - { silence: { past: $pixit.t3220 }, of: RR ABORT }
      - *genuine
      - { expect: RR ABORT, within: $pixit.t3220 + $pixit.own-start-time }

  - id: t3210-after-gsm-challenge
    purpose: A refused GSM challenge stops T3210. The MS identifies itself, and a genuine challenge starts T3210 again
    covers: 4.3.2.6/genuine-challenge-follows
    applies: iu
    preamble:
      - cell: { mode: iu }
      - use: first-location-update
      - use: cs-umts-challenge-answered
      - use: cs-gsm-challenge-refused
    steps:
      - { silence: $pixit.quiet-time, of: RR ABORT }
      - { send: MM IDENTITY REQUEST, with: { identity-type: imsi } }
      - { expect: MM IDENTITY RESPONSE, with: { identity: { imsi: $pixit.imsi } } }
      - use: next-cs-challenge-answered
      - { expect: RR ABORT, after: $pixit.t3210 }

  - id: three-with-gsm-challenges
    purpose: Refused GSM challenges count among the three that make the MS give the connection up
    covers: 4.3.2.6/three-in-a-row
    applies: iu
    preamble:
      - cell: { mode: iu }
      - use: first-location-update
      - use: cs-umts-challenge-answered
      - use: cs-gsm-challenge-refused
      - use: cs-synch-failure
    steps:
      - { silence: $pixit.own-start-time, of: RR ABORT }
      - send: cs-gsm-challenge
      - handlers: [{ expect: AUTHENTICATION FAILURE }]
        steps:
          - expect: RR ABORT
