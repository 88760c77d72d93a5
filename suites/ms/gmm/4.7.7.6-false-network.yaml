# What follows a challenge that the MS has refused, when no genuine one comes (4.7.7.6 f and g, 4.7.7.6.1).
version: 1
role: ms
clause: 4.7.7.6
applies: [gprs, usim]

templates:
  cell-is-barred: { message: PS ABORT, with: { bar-cell: true } }

reusable:
  gsm-challenge-refused:
    about: Checks that a challenge with no AUTN gets cause 23 in Iu mode.
    steps:
      - { send: gprs-challenge, with: { cksn: 4, rand: 0f1e2d3c4b5a69788796a5b4c3d2e1f0 } }
      - { expect: AUTHENTICATION AND CIPHERING FAILURE, with: { cause: gsm-authentication-unacceptable } }

  updating-with-keys-confirmed:
    about: The MS has asked for an update in Iu mode, and its answer to a challenge has shown that the keys of the PIXIT are right.
    steps:
      - cell: { mode: iu }
      - use: update-requested
      - use: gprs-umts-challenge-answered

  network-still-trusted:
    about: Checks that the MS does not bar the cell for so long.
    params: { for: required }
    steps:
      - { silence: $for, of: cell-is-barred }

  stale-challenge-refused:
    about: Checks that a stale challenge gets cause 21 and a valid AUTS.
    steps:
      - { use: refuses-stale-challenge, with: { request: gprs-challenge, failure: AUTHENTICATION AND CIPHERING FAILURE } }

  resynchronised:
    about: Checks the answer to a challenge that is made from that AUTS.
    steps:
      - { use: fresh-challenge-answered, with: { request: gprs-challenge, response: AUTHENTICATION AND CIPHERING RESPONSE } }

cases:
  - id: genuine-challenge-in-time
    purpose: A genuine challenge stops $timer, so that the MS does not bar the cell, and starts T3330 again
    applies: iu or version >= 3.5.0
    table:
      - { id: t3318, timer: T3318, failure: challenge-with-wrong-mac-refused, genuine: gprs-umts-challenge-answered, covers: 4.7.7.6/genuine-challenge-follows }
      - { id: after-gsm, applies: iu, timer: T3318, failure: gsm-challenge-refused, genuine: gprs-umts-challenge-answered, covers: 4.7.7.6/genuine-challenge-follows }
      - { id: t3320, timer: T3320, failure: stale-challenge-refused, genuine: resynchronised, covers: 4.7.7.6/retransmission-paused }
    preamble:
      - { cell: { mode: iu }, if: iu }
      - use: update-requested
      - use: $failure
      - { use: network-still-trusted, with: { for: $pixit.quiet-time } }
    steps:
      # After cause 23 too, the network may ask who the MS is before it tries again.
      - { use: still-alive, if: $failure = gsm-challenge-refused }
      - use: $genuine
      - handlers: [{ expect: cell-is-barred, then: [{ fail: the MS bars the cell of a network that has proved genuine }] }]
        steps:
          - { expect: ROUTING AREA UPDATE REQUEST, after: $pixit.t3330 }
          - silence: $pixit.quiet-time
      # In A/Gb mode a barred cell shows only in that the MS no longer answers.
      - { use: still-alive, if: not iu }

  - id: no-genuine-challenge
    purpose: When $timer ends the MS drops the connection and bars the cell, and in another cell it goes on with its update
    covers: 4.7.7.6/false-network
    applies: iu
    table:
      - { id: t3318, timer: T3318, time: $pixit.t3318, failure: challenge-with-wrong-mac-refused }
      - { id: t3320, timer: T3320, time: $pixit.t3320, failure: challenge-with-old-sqn-refused }
    preamble:
      - use: updating-with-keys-confirmed
      - use: $failure
    steps:
      - { expect: cell-is-barred, after: $time }
      - { cell: { id: $pixit.next-cell-id }, overlap: true }
      - { expect: ROUTING AREA UPDATE REQUEST, within: $pixit.t3330 + $pixit.t3311 + $pixit.response-time }

  - id: second-failure
    purpose: A $second failure after a $first failure is reported too, and starts its own timer from the beginning
    covers: 4.7.7.6/second-failure
    applies: [iu, version >= 5.16.0]
    table:
      - { id: mac-mac, first: MAC, second: MAC, one: challenge-with-wrong-mac-refused, two: challenge-with-wrong-mac-refused, time: $pixit.t3318 }
      - { id: mac-synch, first: MAC, second: synch, one: challenge-with-wrong-mac-refused, two: challenge-with-old-sqn-refused, time: $pixit.t3320 }
      - { id: mac-gsm, first: MAC, second: GSM, one: challenge-with-wrong-mac-refused, two: gsm-challenge-refused, time: $pixit.t3318 }
      - { id: synch-mac, first: synch, second: MAC, one: challenge-with-old-sqn-refused, two: challenge-with-wrong-mac-refused, time: $pixit.t3318 }
      - { id: synch-gsm, first: synch, second: GSM, one: challenge-with-old-sqn-refused, two: gsm-challenge-refused, time: $pixit.t3318 }
      - { id: synch-synch, first: synch, second: synch, one: challenge-with-old-sqn-refused, two: challenge-with-old-sqn-refused, time: $pixit.t3320 }
    preamble:
      - use: updating-with-keys-confirmed
      - use: $one
      - { use: network-still-trusted, with: { for: 10s } }
    steps:
      - use: $two
      - { expect: cell-is-barred, after: $time }

  - id: three-failures
    purpose: The third refused challenge in a row, here $what, makes the MS drop the connection and bar the cell at once
    covers: 4.7.7.6/three-failures
    applies: [iu, version >= 5.16.0]
    table:
      - { id: forged, what: a forged one, send: forged-challenge }
      - { id: stale, what: a stale one, send: stale-challenge }
    preamble:
      - use: updating-with-keys-confirmed
      - use: challenge-with-old-sqn-refused
      - use: gsm-challenge-refused
      - { use: network-still-trusted, with: { for: $pixit.quiet-time } }
    steps:
      - { use: $send, with: { request: gprs-challenge } }
      - handlers: [{ expect: AUTHENTICATION AND CIPHERING FAILURE }]
        steps:
          - { expect: cell-is-barred, within: $pixit.quiet-time }

  - id: failures-not-in-a-row
    purpose: Failures with a genuine challenge between them do not add up
    covers: 4.7.7.6/three-failures
    applies: [iu, version >= 5.16.0]
    preamble:
      - use: updating-with-keys-confirmed
      - use: challenge-with-wrong-mac-refused
      - use: stale-challenge-refused
      - use: resynchronised
    steps:
      - use: challenge-with-wrong-mac-refused
      - { use: network-still-trusted, with: { for: $pixit.quiet-time } }
      - setup: [{ expect: cell-is-barred, within: $pixit.t3318 }]

  - id: ends-with-connection
    purpose: $timer stops at $event, so that the MS does not bar the cell
    covers: 4.7.7.6/ends-with-connection
    applies: [iu, version >= 13.13.0]
    table:
      - { id: t3318-release, timer: T3318, failure: challenge-with-wrong-mac-refused, event: a release, message: RRC RELEASE }
      - { id: t3318-failure, timer: T3318, failure: challenge-with-wrong-mac-refused, event: a lower layer failure, message: RRC FAILURE }
      - { id: t3320-release, timer: T3320, failure: challenge-with-old-sqn-refused, event: a release, message: RRC RELEASE }
      - { id: t3320-failure, timer: T3320, failure: challenge-with-old-sqn-refused, event: a lower layer failure, message: RRC FAILURE }
    handlers: [any-update]
    preamble:
      - use: attached-and-idle-in-iu
      - use: asks-for-service-when-paged
      - use: gprs-umts-challenge-answered
      - use: $failure
    steps:
      - send: $message
      - { use: network-still-trusted, with: { for: $pixit.t3318 + $pixit.quiet-time } }
      # With a connection that stays, the timer is there to be seen.
      - use: asks-for-service-when-paged
      - setup:
          - use: $failure
          - { expect: cell-is-barred, within: $pixit.t3318 + $pixit.quiet-time }

  - id: rejected-after-failure
    purpose: An authentication reject that follows a $kind failure erases the identities and bars the SIM as usual
    covers: 4.7.7.6/rejected-after-failure
    handlers: [any-location-update]
    table:
      - { id: mac, kind: MAC, failure: challenge-with-wrong-mac-refused }
      - { id: synch, kind: synch, failure: challenge-with-old-sqn-refused }
    preamble:
      - use: attach-requested-after-power-cycle
      - use: gprs-umts-challenge-answered
      - use: $failure
    steps:
      - send: AUTHENTICATION AND CIPHERING REJECT
      - use: release-ps
      - { use: stays-off-gprs, with: { for: $pixit.t3318 + $pixit.t3310 + $pixit.quiet-time } }
      - use: switched-off-after-reject
      - { use: attaches-after-power-on, with: { fields: { identity: { imsi: $pixit.imsi }, cksn: no-key } } }

  - id: timer-pauses
    purpose: A $kind failure stops $timer, and the genuine challenge that follows starts it again
    covers: 4.7.7.6/retransmission-paused
    # What follows a failure was still being changed in 3.5.0.
    applies: version >= 3.5.0
    table:
      - { id: t3310-mac, timer: T3310, <<: &mac { kind: MAC, failure: challenge-with-wrong-mac-refused, genuine: gprs-umts-challenge-answered }, reached-by: attach-under-way, request: ATTACH REQUEST, time: $pixit.t3310 }
      - { id: t3310-synch, timer: T3310, <<: &synch { kind: synch, failure: stale-challenge-refused, genuine: resynchronised }, reached-by: attach-under-way, request: ATTACH REQUEST, time: $pixit.t3310 }
      - { id: t3321-mac, timer: T3321, <<: *mac, reached-by: detach-under-way, request: DETACH REQUEST, time: $pixit.t3321 }
      - { id: t3321-synch, timer: T3321, <<: *synch, reached-by: detach-under-way, request: DETACH REQUEST, time: $pixit.t3321 }
    preamble:
      - use: $reached-by
      - use: $failure
    steps:
      - silence: $pixit.quiet-time
      - setup: [{ use: $genuine }]
      - { expect: $request, after: $time }

  - id: t3317-pauses
    purpose: A $kind failure stops T3317, and the genuine challenge that follows starts it again
    covers: 4.7.7.6/retransmission-paused
    applies: [iu, version >= 7.15.0]
    table:
      - { id: mac, <<: *mac }
      - { id: synch, <<: *synch }
    preamble:
      - use: attached-and-idle-in-iu
      - use: context-active
      - use: data-service-requested
      - use: $failure
      - silence: 10s
      - use: $genuine
    steps:
      # No other service request may start until T3317 has ended the first.
      - silence: $pixit.t3317 - 7s
      - &packet { do: send-data, with: { nsapi: $nsapi } }
      - { silence: 4s, of: SERVICE REQUEST }
      - alt:
          - expect: data-service-request
          - timeout: 6s
            then: [*packet, { expect: data-service-request }]

  - id: attach-goes-on
    purpose: After it has barred the cell, the MS goes on with its attach in another
    covers: 4.7.7.6/false-network
    applies: iu
    preamble:
      - cell: { mode: iu }
      - use: attach-under-way
      - use: gsm-challenge-refused
    steps:
      - { expect: cell-is-barred, after: $pixit.t3318 }
      - { cell: { id: $pixit.next-cell-id }, overlap: true }
      - { expect: ATTACH REQUEST, within: $pixit.t3310 + $pixit.t3311 + $pixit.response-time }

  - id: call-is-dropped
    purpose: An MS that takes the network for false gives up its RR connection too
    covers: 4.7.7.6/false-network
    applies: [iu, mode-a]
    preamble:
      - use: attached-and-idle-in-iu
      - use: in-call
      - use: asks-for-service-when-paged
      - use: challenge-with-wrong-mac-refused
    steps:
      - any-order: [{ expect: RR ABORT }, { expect: cell-is-barred }]
        within: $pixit.t3318 + $pixit.quiet-time

  - id: third-failure-is-gsm
    purpose: Two forged challenges and then a GSM one make the MS drop the connection and bar the cell at once
    covers: 4.7.7.6/three-failures
    applies: [iu, version >= 5.16.0]
    preamble:
      - use: updating-with-keys-confirmed
      - use: challenge-with-wrong-mac-refused
      - use: challenge-with-wrong-mac-refused
      - { use: network-still-trusted, with: { for: $pixit.quiet-time } }
    steps:
      - { send: gprs-challenge, with: { cksn: 4, rand: 0f1e2d3c4b5a69788796a5b4c3d2e1f0 } }
      - handlers: [{ expect: AUTHENTICATION AND CIPHERING FAILURE }]
        steps:
          - { expect: cell-is-barred, within: $pixit.quiet-time }

  - id: detach-goes-on
    purpose: After it has barred the cell, the MS sends its detach request again or ends the detach by itself
    covers: 4.7.7.6/false-network
    applies: iu
    preamble:
      - cell: { mode: iu }
      - use: detach-under-way
      - use: challenge-with-wrong-mac-refused
    steps:
      - { expect: cell-is-barred, after: $pixit.t3318 }
      - { cell: { id: $pixit.next-cell-id }, overlap: true }
      - alt:
          - expect: DETACH REQUEST
          # The release may count as a failure of the lower layers (4.7.4.1.4).
          - timeout: $pixit.t3321 + $pixit.registration-time
            then: [{ do: attach }, { use: expect-attach }]

  # In A/Gb mode no port shows the barring. What shows is that the procedure goes on.
  - id: no-genuine-challenge-in-a-gb-mode
    purpose: In A/Gb mode the update rests until $timer ends, and then goes on in another cell
    covers: 4.7.7.6/false-network
    applies: [a-gb, version >= 3.5.0]
    table:
      - { id: t3318, timer: T3318, time: $pixit.t3318, failure: challenge-with-wrong-mac-refused }
      - { id: t3320, timer: T3320, time: $pixit.t3320, failure: challenge-with-old-sqn-refused }
    preamble:
      - use: update-requested
      - use: gprs-umts-challenge-answered
      - use: $failure
    steps:
      - silence: { past: $time }
      - { cell: { id: $pixit.next-cell-id }, overlap: true }
      - { expect: ROUTING AREA UPDATE REQUEST, within: $pixit.t3330 + $pixit.t3311 + $pixit.registration-time }

  - id: three-failures-in-a-gb-mode
    purpose: In A/Gb mode the update goes on in another cell after the third refused challenge, with no wait for T3318
    covers: 4.7.7.6/three-failures
    applies: [a-gb, version >= 5.16.0]
    handlers: [{ expect: AUTHENTICATION AND CIPHERING FAILURE }]
    preamble:
      - use: update-requested
      - use: gprs-umts-challenge-answered
      - use: challenge-with-wrong-mac-refused
      - use: challenge-with-old-sqn-refused
    steps:
      - { use: forged-challenge, with: { request: gprs-challenge } }
      - start: third
      - silence: $pixit.own-start-time
      - cell: { id: $pixit.next-cell-id }
      - alt:
          - expect: ROUTING AREA UPDATE REQUEST
          - timeout: $pixit.t3330 + $pixit.response-time
            then:
              # Only a request at the very time of T3318 and T3330 cannot be put down to a slow change of cell.
              - setup: [{ expect: ROUTING AREA UPDATE REQUEST, after: $pixit.t3318 + $pixit.t3330, since: third, tolerance: 1s }]
              - fail: the MS waits for T3318 after the third failure

  - id: second-failure-in-a-gb-mode
    purpose: In A/Gb mode a $second failure after a $first failure is reported too, and the update rests until its timer ends
    covers: 4.7.7.6/second-failure
    applies: [a-gb, version >= 5.16.0]
    table:
      - { id: mac-mac, first: MAC, second: MAC, one: challenge-with-wrong-mac-refused, two: challenge-with-wrong-mac-refused, time: $pixit.t3318 }
      - { id: mac-synch, first: MAC, second: synch, one: challenge-with-wrong-mac-refused, two: challenge-with-old-sqn-refused, time: $pixit.t3320 }
      - { id: synch-mac, first: synch, second: MAC, one: challenge-with-old-sqn-refused, two: challenge-with-wrong-mac-refused, time: $pixit.t3318 }
      - { id: synch-synch, first: synch, second: synch, one: challenge-with-old-sqn-refused, two: challenge-with-old-sqn-refused, time: $pixit.t3320 }
    preamble:
      - use: update-requested
      - use: gprs-umts-challenge-answered
      - use: $one
    steps:
      - use: $two
      - silence: { past: $time }
      - { cell: { id: $pixit.next-cell-id }, overlap: true }
      - { expect: ROUTING AREA UPDATE REQUEST, within: $pixit.t3330 + $pixit.t3311 + $pixit.registration-time }
