# What else can meet a CM SERVICE REQUEST, beside what 4.5.1.1-connection-establishment.yaml has.
version: 1
role: ms
clause: 4.5.1.1
import: [4.1.1.1.1-integrity-protection.yaml, 4.5.1.5-emergency-connection.yaml]
applies: cs
without-handlers: location-update

reusable:
  call-was-dropped:
    about: Checks that the MS no longer has that call, and that it still has the RR connection.
    steps:
      - { send: DISCONNECT, with: { ti-flag: true, ti: $call-ti, cause: 16 } }
      # 8.3.1 and 8.4 let the MS say that it knows no such call.
      - handlers: [{ expect: RELEASE COMPLETE }, { expect: MM STATUS }]
        steps:
          - { silence: $pixit.own-start-time, of: RELEASE }
      - setup:
          - { send: MM IDENTITY REQUEST, with: { identity-type: imei } }
          - expect: MM IDENTITY RESPONSE

  re-establishment-requested:
    about: The MS has made a call, lost its link, and asked to re-establish it.
    steps:
      - use: in-active-call
      - use: call-interrupted

  second-call-requested:
    about: The MS has a call on hold, and has asked for another MM connection.
    steps:
      - use: in-active-call
      - use: holds-call
      - use: call-requested

cases:
  - id: security-mode
    purpose: In $mode mode the end of the security procedure counts as an accept
    covers: 4.5.1.1/security-mode-accepts
    table:
      - { id: a-gb, mode: a-gb, applies: a-gb }
      - { id: iu, mode: iu, applies: iu }
    preamble: &requested-in-mode
      - cell: { mode: $mode }
      - use: cs-updated
      - use: call-requested
    steps:
      - send: RR SECURITY MODE
      - expect: SETUP

  - id: crossed-by-setup
    purpose: A SETUP that crosses the request gets an MM connection, over which call control answers
    covers: 4.5.1.1/collision
    applies: speech
    preamble: &requested
      - use: cs-updated
      - use: call-requested
    steps:
      - { send: SETUP, with: { ti-flag: false, ti: 3, bearer-capability: a0, signal: 1 } }
      - alt:
          - { expect: CALL CONFIRMED, with: { ti-flag: true, ti: 3 } }
          - { expect: RELEASE COMPLETE, with: { ti-flag: true, ti: 3 } }

  - id: reject-stops-t3230
    purpose: A reject stops T3230, so that only T3240 runs
    covers: 4.5.1.1/reject-ends-request
    # As in the cases of 11.2.1, the MS may take its request back.
    handlers: [&taken-back { expect: CM SERVICE ABORT }]
    preamble: *requested
    steps:
      - use: late-in-t3230
      - { send: CM SERVICE REJECT, with: { cause: 96 } }
      - { expect: RR ABORT, after: $pixit.t3240 }

  - id: reject-ends-call
    purpose: Call control learns of a reject, so that an accept after it brings no SETUP
    covers: 4.5.1.1/reject-ends-request
    handlers: [*taken-back, { expect: MM STATUS }]
    preamble: *requested
    steps:
      - { send: CM SERVICE REJECT, with: { cause: 32 } }
      - send: CM SERVICE ACCEPT
      - { silence: $pixit.quiet-time, of: SETUP }
      - use: call-is-over
      # This shows that an accept in its place does bring one.
      - setup: [{ use: call-requested }, { send: CM SERVICE ACCEPT }, { expect: SETUP }]

  - id: congestion-without-time
    purpose: Cause 22 with $what starts T3240 and no back-off
    covers: 4.5.1.1/congestion-without-time
    handlers: [*taken-back]
    applies: release >= 11
    table:
      - { id: absent, what: no T3246, t3246: absent }
      - { id: zero, what: a T3246 of zero, t3246: 0s }
      - { id: deactivated, what: a deactivated T3246, t3246: deactivated }
    preamble: *requested
    steps:
      - use: late-in-t3230
      - { send: CM SERVICE REJECT, with: { cause: 22, t3246: $t3246 } }
      - { expect: RR ABORT, after: $pixit.t3240 }
      - use: idle-after-abort
      - use: call-requested

  - id: cause-25
    purpose: In $mode mode, outside a CSG cell, a reject with cause 25 is discarded
    covers: 4.5.1.1/cause-25-discarded
    # Release 9 has the rule from 9.2.0.
    applies: version >= 9.2.0
    table:
      - { id: a-gb, mode: a-gb, applies: a-gb }
      - { id: iu, mode: iu, applies: iu }
    preamble: *requested-in-mode
    steps:
      - { send: CM SERVICE REJECT, with: { cause: 25 } }
      - send: CM SERVICE ACCEPT
      - expect: SETUP

  - id: congestion-unprotected
    purpose: In A/Gb mode cause 22 with a T3246 of 2 minutes holds the next call back for 15 to 30 minutes
    covers: 4.5.1.1/congestion
    applies: [a-gb, release >= 11]
    preamble: *requested
    steps:
      - &two-minutes { send: CM SERVICE REJECT, with: { cause: 22, t3246: 2min } }
      - start: rejected
      - use: call-is-over
      - { silence: $pixit.shortest-back-off - 1min, since: rejected }
      - use: refuses-ordinary-call
      - { silence: $pixit.longest-back-off, since: rejected }
      - use: call-requested

  - id: congestion-protected
    purpose: A protected cause 22 with a T3246 of 2 minutes holds the next call back for just that time
    covers: 4.5.1.1/congestion
    applies: [iu, release >= 11]
    preamble:
      - cell: { mode: iu }
      - use: cs-updated
      # An MS that takes `rr security-mode` counts a connection as protected unless it gets `rr unprotected`.
      - use: call-requested
      - send: RR SECURITY MODE
      - expect: SETUP
      - use: clear-call
      - use: call-is-over
      - use: call-requested
    steps:
      - *two-minutes
      - start: rejected
      - use: call-is-over
      - { silence: 80s, since: rejected }
      - use: refuses-ordinary-call
      - { silence: 140s, since: rejected }
      - use: call-requested

  - id: reject-beside-a-call
    purpose: The reject of a second request leaves the held call and its connection alone
    covers: 4.5.1.1/other-causes-keep
    applies: call-hold
    preamble:
      - use: cs-updated
      - use: in-active-call
      - use: holds-call
      - use: call-requested
    steps:
      - { send: CM SERVICE REJECT, with: { cause: 32 } }
      - { silence: { past: $pixit.t3230 + $pixit.t3240 }, of: RR ABORT }
      - use: call-is-there

  - id: security-mode-stops-t3230
    purpose: The end of the security procedure stops T3230, so that the call lasts
    covers: 4.5.1.1/established
    preamble: *requested
    steps:
      - send: RR SECURITY MODE
      - expect: SETUP
      - send: CONNECT
      - { silence: { past: $pixit.t3230 + $pixit.t3240 }, of: RR ABORT }
      - use: still-connected

  - id: second-request-crossed-by-setup
    purpose: A SETUP that crosses the request for an additional connection gets one of its own too
    covers: 4.5.1.1/collision
    applies: [speech, call-hold]
    preamble: &second-request
      - use: cs-updated
      - use: second-call-requested
    steps:
      - { send: SETUP, with: { ti-flag: false, ti: 3, bearer-capability: a0, signal: 1 } }
      - alt:
          - { expect: CALL CONFIRMED, with: { ti-flag: true, ti: 3 } }
          - { expect: RELEASE COMPLETE, with: { ti-flag: true, ti: 3 } }

  - id: ordinary-reject-stops-t3230
    purpose: A reject with an ordinary cause stops T3230, so that its expiry does not put off the end of the connection
    covers: 4.5.1.1/reject-ends-request
    handlers: [*taken-back]
    preamble: *requested
    steps:
      - use: late-in-t3230
      - { send: CM SERVICE REJECT, with: { cause: 32 } }
      # The MS goes back to its previous state, and the text leaves open whether that starts T3240.
      - alt:
          - expect: RR ABORT
          - timeout: $pixit.t3240 + $pixit.own-start-time
            then: [{ silence: $pixit.t3230, of: RR ABORT }]
      - setup: [{ use: call-is-over }, { use: call-requested }]

  - id: aborts-held-call
    purpose: Cause $cause to a second request ends the held call too
    covers: 4.5.1.1/aborts-connections
    applies: call-hold
    table:
      - { id: cause-4, cause: 4 }
      - { id: cause-6, cause: 6 }
    preamble: *second-request
    steps:
      - { send: CM SERVICE REJECT, with: { cause: $cause } }
      - use: call-was-dropped

  - id: aborts-call-beside-sms
    purpose: Cause 4 to the request for a short message ends the call too
    covers: 4.5.1.1/aborts-connections
    preamble:
      - use: cs-updated
      - use: in-active-call
      - do: send-sms
      - { expect: CM SERVICE REQUEST, with: { service-type: sms } }
    steps:
      - { send: CM SERVICE REJECT, with: { cause: 4 } }
      - use: call-was-dropped

  - id: congestion-replaced
    purpose: A protected cause 22 to $what of an emergency call replaces a running T3246
    applies: [iu, release >= 11]
    table:
      - { id: at-request, what: the request, is-interrupted: false, covers: 4.5.1.1/congestion }
    preamble:
      - cell: { mode: iu }
      - use: cs-updated
      - use: held-back-by-t3246
      - if: $is-interrupted
        then: [{ use: emergency-call-up }, { use: settle-in-call }, { send: RR SECURITY MODE }, { use: call-interrupted }]
        else:
          # This shows that the MS tells protected messages from others.
          - use: emergency-call-up
          - send: RR SECURITY MODE
          - use: clear-call
          - use: call-is-over
          - use: emergency-connection-requested
    steps:
      - *two-minutes
      - start: rejected
      - use: call-is-over
      - { silence: 140s, since: rejected }
      - use: call-requested

  - id: security-mode-after-system-change
    purpose: The first security mode procedure after a change to Iu mode is no accept of a second request, but CM SERVICE ACCEPT is
    covers: 4.5.1.1/security-mode-accepts
    applies: [a-gb, iu, call-hold, release >= 13]
    preamble:
      - use: cs-updated
      - use: in-active-call
      - use: holds-call
      - cell: { mode: iu }
      - use: call-requested
    steps:
      - send: RR SECURITY MODE
      - { silence: $pixit.quiet-time, of: SETUP }
      - send: CM SERVICE ACCEPT
      - expect: SETUP

  - id: established-in-iu
    purpose: In Iu mode $event establishes the connection and stops T3230
    covers: 4.5.1.1/established
    applies: iu
    table:
      - { id: by-message, event: CM SERVICE ACCEPT }
      - { id: by-security-mode, event: RR SECURITY MODE }
    preamble:
      - cell: { mode: iu }
      - use: cs-updated
      # Without `rr unprotected` the connection counts as protected.
      - use: call-requested
    steps:
      - send: $event
      - expect: SETUP
      - send: CONNECT
      - { silence: { past: $pixit.t3230 + $pixit.t3240 }, of: RR ABORT }
      - use: still-connected

  - id: congestion-unprotected-in-iu
    purpose: In Iu mode too an unprotected cause 22 with a T3246 of 2 minutes holds the next call back for 15 to 30 minutes
    covers: 4.5.1.1/congestion
    applies: [iu, release >= 11]
    preamble:
      - { use: unprotected-call-request, with: { number: $pixit.ordinary-number } }
    steps:
      - *two-minutes
      - start: rejected
      - use: call-is-over
      - { silence: $pixit.shortest-back-off - 1min, since: rejected }
      - use: refuses-ordinary-call
      - { silence: $pixit.longest-back-off, since: rejected }
      - use: call-requested

  - id: congestion-drawn-afresh
    purpose: In A/Gb mode cause 22 to the request for an emergency call starts a running T3246 afresh
    covers: 4.5.1.1/congestion
    applies: [a-gb, release >= 11]
    preamble:
      - use: cs-updated
      - use: held-back-by-t3246
      - { silence: $pixit.shortest-back-off - 1min, since: rejected }
      - use: emergency-connection-requested
    steps:
      - { send: CM SERVICE REJECT, with: { cause: 22, t3246: 20min } }
      - start: rejected-again
      - use: call-is-over
      - { silence: $pixit.shortest-back-off - 1min, since: rejected-again }
      - use: refuses-ordinary-call
      - { silence: $pixit.longest-back-off, since: rejected-again }
      - use: call-requested
