version: 1
role: ms
clause: 11.2.1
import: 4.5.1.1-answers-to-a-request.yaml
applies: cs
without-handlers: location-update

cases:
  - id: service-abort
    purpose: When its user hangs up before the network has answered, the MS sends CM SERVICE ABORT and starts T3240
    covers: 11.2.1/after-service-abort
    preamble:
      - use: cs-updated
      - use: call-requested
      # With this delay T3230 would end the wait at another time than T3240 does.
      - silence: $pixit.own-start-time
    steps:
      - use: takes-request-back
      - { expect: RR ABORT, after: $pixit.t3240 }

  - id: service-reject
    purpose: CM SERVICE REJECT with cause $cause starts T3240
    covers: 11.2.1/after-service-reject
    table:
      - { id: cause-4, cause: 4 }
      - { id: cause-6, cause: 6 }
      - { id: cause-96, cause: 96 }
      - { id: cause-111, cause: 111 }
      - { id: cause-95, cause: 95 }
      - { id: cause-97, cause: 97 }
      - { id: cause-99, cause: 99 }
      - { id: cause-100, cause: 100 }
    handlers: [{ expect: CM SERVICE ABORT }]
    preamble:
      - use: cs-updated
      - use: call-requested
    steps:
      - { send: CM SERVICE REJECT, with: { cause: $cause } }
      - { expect: RR ABORT, after: $pixit.t3240 }
      - { expect: LOCATION UPDATING REQUEST, optional: true }

  - id: t3230
    purpose: With no answer to CM SERVICE REQUEST, the expiry of T3230 starts T3240
    covers: 11.2.1/after-t3230
    handlers: [{ expect: CM SERVICE ABORT }]
    preamble:
      - use: cs-updated
      - use: call-requested
    steps:
      - { expect: RR ABORT, after: $pixit.t3230 + $pixit.t3240 }

  - id: authentication-reject
    purpose: AUTHENTICATION REJECT during $what starts T3240
    covers: 11.2.1/after-authentication-reject
    table:
      - { id: in-update, what: a location update, begin: update-in-next-area }
      - { id: in-request, what: a request for a connection, begin: call-requested }
      - { id: in-call, what: a call, begin: in-call }
      - { id: in-re-establishment, what: a re-establishment, begin: re-establishment-requested }
    preamble:
      - use: cs-updated
      - use: $begin
      - start: begun
      - use: authenticate-for-cs
      # Long enough for a T3210 or T3230 that was not stopped to show.
      - { silence: $pixit.t3230 - 3s, since: begun, of: RR ABORT }
    steps:
      - send: AUTHENTICATION REJECT
      - { expect: RR ABORT, after: $pixit.t3240 }

  - id: abort
    purpose: ABORT with cause $cause during $what starts T3240
    covers: 11.2.1/after-abort
    table:
      - { id: in-request, cause: 17, what: a request for a connection, begin: call-requested }
      - { id: in-call, cause: 17, what: a call, begin: in-call }
      - { id: illegal-me, cause: 6, what: a call, begin: in-call }
      - { id: in-re-establishment, cause: 17, what: a re-establishment, begin: re-establishment-requested }
    preamble:
      - use: cs-updated
      - use: $begin
    steps:
      - { send: ABORT, with: { cause: $cause } }
      - { expect: RR ABORT, after: $pixit.t3240 }

  - id: call-cleared
    purpose: The end of a call that $who clears starts T3240
    covers: 11.2.1/after-last-connection
    applies: speech
    table:
      - { id: by-network, who: the network, clear: network-clears-call }
      - { id: by-user, who: the user, clear: user-clears-call }
    preamble:
      - use: cs-updated
      - use: in-call
      - use: settle-in-call
      - use: $clear
    steps:
      - { expect: RR ABORT, after: $pixit.t3240 }

  - id: incoming-call-cleared
    purpose: The end of an incoming call starts T3240
    covers: 11.2.1/after-last-connection
    preamble:
      - use: cs-updated
      - { use: page, with: { by: { tmsi: 0a000001 } } }
      - use: take-call
      - use: settle-in-call
      - use: network-clears-call
    steps:
      - { expect: RR ABORT, after: $pixit.t3240 }

  - id: paging
    purpose: A paging response starts T3240
    covers: 11.2.1/after-paging
    applies: release >= 12
    preamble:
      - use: cs-updated
      - { use: page, with: { by: { tmsi: 0a000001 } } }
    steps:
      - { expect: RR ABORT, after: $pixit.t3240 }

  - id: restarted
    purpose: $command, while the MS waits for the release, starts T3240 afresh
    covers: 11.2.1/restarted
    table:
      - { id: by-identification, command: MM IDENTITY REQUEST, fields: { identity-type: imsi }, answer: MM IDENTITY RESPONSE }
      - { id: by-reallocation, command: TMSI REALLOCATION COMMAND, fields: { identity: { tmsi: 0a000002 } }, answer: TMSI REALLOCATION COMPLETE }
    handlers: [stray-tmsi-complete]
    preamble:
      - use: first-location-update
      - send: LOCATION UPDATING ACCEPT
      - { silence: $pixit.quiet-time, of: RR ABORT }
      - { send: $command, with: $fields }
      - start: commanded
      - expect: $answer
    steps:
      - { expect: RR ABORT, after: $pixit.t3240, since: commanded }

  - id: restarted-by-authentication
    purpose: AUTHENTICATION REQUEST, while the MS waits for the release, starts T3240 afresh
    covers: 11.2.1/restarted
    handlers: [stray-tmsi-complete]
    preamble:
      - use: first-location-update
      - send: LOCATION UPDATING ACCEPT
      - { silence: $pixit.quiet-time, of: RR ABORT }
      - use: authenticate-for-cs
    steps:
      - { expect: RR ABORT, after: $pixit.t3240 }

  - id: stopped-by-setup
    purpose: A SETUP on the connection of a location update stops T3240
    covers: 11.2.1/stopped-by-cm-message
    handlers: [stray-tmsi-complete]
    preamble:
      - use: first-location-update
      - use: t3240-seen
      - { use: move-for-location-update, with: { to: $pixit.next-la } }
      - send: LOCATION UPDATING ACCEPT
      - use: take-call
    steps:
      - { silence: 2 * $pixit.t3240, of: RR ABORT }
      - use: still-connected

  - id: stopped-after-paging
    purpose: A SETUP after paging and identification leaves no T3240 running
    covers: 11.2.1/stopped-by-cm-message
    handlers: [stray-tmsi-complete]
    preamble:
      - use: first-location-update
      - use: t3240-seen
      - { use: page, with: { by: { imsi: $pixit.imsi } } }
      - use: still-connected
      - use: take-call
    steps:
      - { silence: 2 * $pixit.t3240, of: RR ABORT }
      - use: still-connected

  - id: not-in-call
    purpose: An MM message during a call does not start T3240
    covers: 11.2.1/stopped-by-cm-message
    handlers: [stray-tmsi-complete]
    preamble:
      - use: first-location-update
      - use: t3240-seen
      - use: in-call
      - use: still-connected
    steps:
      - { silence: 2 * $pixit.t3240, of: RR ABORT }
      - use: still-connected

reusable:
  update-in-next-area:
    about: The MS has moved to the next location area, and has sent its request.
    steps:
      - { use: move-for-location-update, with: { to: $pixit.next-la } }
  t3240-seen:
    about: Accepts the location update, and lets the MS show that it has a T3240.
    steps:
      - send: LOCATION UPDATING ACCEPT
      - { expect: RR ABORT, within: 2 * $pixit.t3240 }
      - use: settle
  network-clears-call:
    about: The network ends the call, and call control shows that it has let go of its MM connection.
    steps:
      - { send: RELEASE, with: { cause: 16 } }
      - expect: RELEASE COMPLETE
  user-clears-call:
    about: The user ends the call of `in-call`.
    steps:
      - do: hang-up
      - expect: DISCONNECT
      - use: network-clears-call
