version: 1
role: ms
clause: 4.5.1.6
import: 4.5.1.1-answers-to-a-request.yaml
applies: cs
without-handlers: location-update

cases:
  - id: accepted
    purpose: An active call whose link fails is re-established by $event, and lasts beyond T3230
    covers: [4.5.1.6/requested, 4.5.1.6/completed]
    table:
      - { id: by-message, event: CM SERVICE ACCEPT }
      - { id: by-security-mode, event: RR SECURITY MODE }
    preamble:
      - { use: cs-updated, with: { key: true } }
      - use: in-active-call
    steps:
      - use: call-interrupted
        with: { fields: { identity: { tmsi: 0a000001 }, lai: $pixit.rai.lai, cksn: 1 } }
        checks: requested
      - send: $event
      - { silence: { past: $pixit.t3230 + $pixit.t3240 }, of: RR ABORT, checks: completed }
      - { use: call-is-there, checks: completed }

  - id: accepted-in-iu
    purpose: In Iu mode the end of security mode control completes a re-establishment
    covers: 4.5.1.6/completed
    applies: iu
    preamble:
      - cell: { mode: iu }
      - use: cs-updated
      - use: in-active-call
      - use: call-interrupted
    steps:
      - send: RR SECURITY MODE
      - { silence: { past: $pixit.t3230 + $pixit.t3240 }, of: RR ABORT }
      - use: call-is-there

  - id: two-calls
    purpose: A held call and an active one are re-established with one request
    covers: 4.5.1.6/all-transactions
    applies: call-hold
    preamble:
      - use: cs-updated
      - use: in-active-call
      - use: holds-call
      - use: places-call
      - use: connects-call
    steps:
      - use: call-interrupted
      - send: CM SERVICE ACCEPT
      - { use: call-is-in, with: { state: active, of: { ti: $call-ti, ti-flag: true } } }
      - { use: call-is-in, with: { state: active, of: { ti: $tested-call, ti-flag: true } } }

  - id: rejected
    purpose: A reject with $what stops T3230 and starts T3240, and the MS can then make a new call
    table:
      - { id: cause-38, what: cause 38, cause: 38, t3246: absent, covers: 4.5.1.6/rejected }
      - { id: cause-17, what: cause 17, cause: 17, t3246: absent, covers: 4.5.1.6/rejected }
      - { id: cause-96, what: cause 96, cause: 96, t3246: absent, covers: 4.5.1.6/protocol-error }
      - { id: cause-111, what: cause 111, cause: 111, t3246: absent, covers: 4.5.1.6/protocol-error }
      - { id: no-t3246, what: cause 22 and no T3246, cause: 22, t3246: absent, covers: 4.5.1.6/congestion-without-time }
      - { id: zero-t3246, what: cause 22 and a T3246 of zero, cause: 22, t3246: 0s, covers: 4.5.1.6/congestion-without-time }
      - { id: deactivated-t3246, what: cause 22 and a deactivated T3246, cause: 22, t3246: deactivated, covers: 4.5.1.6/congestion-without-time }
      - { id: cause-97, what: cause 97, cause: 97, t3246: absent, covers: 4.5.1.6/protocol-error }
      - { id: cause-99, what: cause 99, cause: 99, t3246: absent, covers: 4.5.1.6/protocol-error }
      - { id: cause-100, what: cause 100, cause: 100, t3246: absent, covers: 4.5.1.6/protocol-error }
    preamble: &interrupted
      - use: cs-updated
      - use: in-active-call
      - use: call-interrupted
    steps:
      - use: late-in-t3230
      - { send: CM SERVICE REJECT, with: { cause: $cause, t3246: $t3246 } }
      - { expect: RR ABORT, after: $pixit.t3240 }
      - use: idle-after-abort
      - use: call-requested

  - id: call-is-released
    purpose: After a reject the MS no longer has the call
    covers: 4.5.1.6/rejected
    preamble: *interrupted
    steps:
      - { send: CM SERVICE REJECT, with: { cause: 38 } }
      - { send: DISCONNECT, with: { ti-flag: true, ti: $call-ti, cause: 16 } }
      - { silence: $pixit.own-start-time, of: RELEASE }
      - use: still-connected

  - id: unknown-in-vlr
    purpose: After cause 4 the MS makes a normal update with no TMSI, LAI or key, and does not come back to the call
    covers: 4.5.1.6/cause-4
    handlers: [stray-tmsi-complete]
    preamble:
      - use: identities-seen
      - use: in-active-call
      - use: call-interrupted
    steps:
      - { send: CM SERVICE REJECT, with: { cause: 4 } }
      - send: RR RELEASE
      - { expect: request-with-nothing, with: { updating-type: normal }, within: $pixit.registration-time }
      - use: accept-location-update
      - { silence: $pixit.response-time, of: [CM RE-ESTABLISHMENT REQUEST, CM SERVICE REQUEST] }
      - use: still-updates

  - id: illegal-me
    purpose: After cause 6 the MS stays away until a power cycle, and then has no TMSI, LAI or key
    covers: 4.5.1.6/cause-6
    preamble:
      - use: identities-seen-after-power-cycle
      - use: in-active-call
      - use: call-interrupted
    steps:
      - { send: CM SERVICE REJECT, with: { cause: 6 } }
      - use: release-cs
      - { do: hang-up, optional: true, overlap: true }
      - { use: keeps-mm-off, with: { area: $pixit.rai } }
      # 4.1.1.6A lets an MS that counts such rejects try another location area.
      - { use: keeps-mm-off, with: { area: $pixit.next-la }, if: no-reject-counters }
      - use: updates-location-with-nothing

  - id: congestion-unprotected
    purpose: In A/Gb mode cause 22 with a T3246 of 2 minutes ends the call, and holds the next back for 15 to 30 minutes
    covers: 4.5.1.6/congestion
    # Until part way through Release 12 the text went on as after a failed location update.
    applies: [a-gb, release >= 13]
    preamble: *interrupted
    steps:
      - { send: CM SERVICE REJECT, with: { cause: 22, t3246: 2min } }
      - start: rejected
      - { expect: RR ABORT, after: $pixit.t3240 }
      - use: idle-after-abort
      - { silence: $pixit.shortest-back-off - 1min, since: rejected }
      - use: refuses-ordinary-call
      - { silence: $pixit.longest-back-off, since: rejected }
      - use: call-requested

  - id: congestion-protected
    purpose: A protected cause 22 with a T3246 of 2 minutes holds the next call back for just that time
    covers: 4.5.1.6/congestion
    applies: [iu, release >= 13]
    preamble:
      - cell: { mode: iu }
      - use: cs-updated
      - use: in-active-call
      # An MS that takes this message tells protected messages from others. Without `rr unprotected` all are protected.
      - send: RR SECURITY MODE
      - use: call-interrupted
    steps:
      - { send: CM SERVICE REJECT, with: { cause: 22, t3246: 2min } }
      - start: rejected
      - use: call-is-over
      - { silence: 80s, since: rejected }
      - use: refuses-ordinary-call
      - { silence: 140s, since: rejected }
      - use: call-requested

  - id: cause-25
    purpose: Outside a CSG cell a reject with cause 25 is discarded, and the accept that follows restores the call
    covers: 4.5.1.6/cause-25-discarded
    applies: release >= 9
    preamble: *interrupted
    steps:
      - { send: CM SERVICE REJECT, with: { cause: 25 } }
      - send: CM SERVICE ACCEPT
      - use: call-is-there

  - id: accepted-by-message-in-iu
    purpose: In Iu mode, outside a CSG cell, a reject with cause 25 is discarded, and CM SERVICE ACCEPT restores the call
    covers: [4.5.1.6/cause-25-discarded, 4.5.1.6/completed]
    applies: [iu, release >= 9]
    preamble:
      - cell: { mode: iu }
      - use: cs-updated
      - use: re-establishment-requested
    steps:
      - { send: CM SERVICE REJECT, with: { cause: 25 } }
      - { silence: $pixit.quiet-time, of: RR ABORT, checks: cause-25-discarded }
      - send: CM SERVICE ACCEPT
      - { silence: { past: $pixit.t3230 + $pixit.t3240 }, of: RR ABORT, checks: completed }
      - { use: call-is-there, checks: [cause-25-discarded, completed] }

  - id: call-dropped
    purpose: After a reject with $what the MS no longer has the call
    table:
      - { id: cause-4, what: cause 4, cause: 4, t3246: absent, covers: 4.5.1.6/cause-4 }
      - { id: cause-6, what: cause 6, cause: 6, t3246: absent, covers: 4.5.1.6/cause-6 }
      - { id: cause-96, what: cause 96, cause: 96, t3246: absent, covers: 4.5.1.6/protocol-error }
      - { id: no-t3246, what: cause 22 and no T3246, cause: 22, t3246: absent, covers: 4.5.1.6/congestion-without-time }
      - { id: t3246, what: cause 22 and a T3246, cause: 22, t3246: 20min, covers: 4.5.1.6/congestion, applies: release >= 13 }
    preamble: *interrupted
    steps:
      - { send: CM SERVICE REJECT, with: { cause: $cause, t3246: $t3246 } }
      - use: call-was-dropped

  - id: both-calls-released
    purpose: A reject ends a held call as well as the active one
    covers: 4.5.1.6/rejected
    applies: call-hold
    preamble:
      - use: cs-updated
      - use: in-active-call
      - use: holds-call
      - use: places-call
      - use: connects-call
      - use: call-interrupted
    steps:
      - { send: CM SERVICE REJECT, with: { cause: 38 } }
      - { send: DISCONNECT, with: { ti-flag: true, ti: $tested-call, cause: 16 } }
      - handlers: [{ expect: MM STATUS }]
        steps:
          - { silence: $pixit.own-start-time, of: RELEASE }
      - use: call-was-dropped

  - id: unknown-in-vlr-aborted
    purpose: Cause 4 stops T3230 and starts T3240, and the update follows when the MS has given the connection up
    covers: 4.5.1.6/cause-4
    preamble: *interrupted
    steps:
      - use: late-in-t3230
      - { send: CM SERVICE REJECT, with: { cause: 4 } }
      - { expect: RR ABORT, after: $pixit.t3240 }
      - { expect: request-with-nothing, with: { updating-type: normal }, within: $pixit.registration-time }

  - id: illegal-me-starts-t3240
    purpose: Cause 6 stops T3230 and starts T3240
    covers: 4.5.1.6/cause-6
    preamble: *interrupted
    steps:
      - use: late-in-t3230
      - { send: CM SERVICE REJECT, with: { cause: 6 } }
      - { expect: RR ABORT, after: $pixit.t3240 }

  - id: congestion-unprotected-in-iu
    purpose: In Iu mode too an unprotected cause 22 with a T3246 of 2 minutes holds the next call back for 15 to 30 minutes
    covers: 4.5.1.6/congestion
    applies: [iu, release >= 13]
    preamble:
      - cell: { mode: iu }
      - use: cs-updated
      - use: re-establishment-requested
      - send: RR UNPROTECTED
    steps:
      - { send: CM SERVICE REJECT, with: { cause: 22, t3246: 2min } }
      - start: rejected
      - use: call-is-over
      - { silence: $pixit.shortest-back-off - 1min, since: rejected }
      - use: refuses-ordinary-call
      - { silence: $pixit.longest-back-off, since: rejected }
      - use: call-requested

  - id: incoming-call
    purpose: A call that the network began is re-established too, and keeps its transaction identifier
    covers: 4.5.1.6/completed
    applies: speech
    preamble:
      - use: cs-updated
      - { use: page, with: { by: { tmsi: 0a000001 } } }
      - use: take-call
      - use: settle-in-call
    steps:
      - use: call-interrupted
      - send: CM SERVICE ACCEPT
      - { send: DISCONNECT, with: { ti-flag: false, ti: 0, cause: 16 } }
      - { expect: RELEASE, with: { ti-flag: true, ti: 0 } }
