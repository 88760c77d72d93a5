version: 1
role: ms
clause: 4.5.1.6
applies: cs
without-handlers: location-update

cases:
  - id: congestion-replaced
    purpose: A protected cause 22 to $what of an emergency call replaces a running T3246
    applies: [iu, release >= 11]
    table:
      - { id: at-re-establishment, clause: 4.5.1.6, what: the re-establishment, is-interrupted: true, covers: 4.5.1.6/congestion, applies: release >= 13 }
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
      - { send: CM SERVICE REJECT, with: { cause: 22, t3246: 2min } }
      - start: rejected
      - use: call-is-over
      - { silence: 140s, since: rejected }
      - use: call-requested

  - id: congestion-drawn-afresh
    purpose: In A/Gb mode cause 22 to the re-establishment of an emergency call starts a running T3246 afresh
    covers: 4.5.1.6/congestion
    applies: [a-gb, release >= 13]
    preamble:
      - use: cs-updated
      - use: held-back-by-t3246
      - { silence: $pixit.shortest-back-off - 1min, since: rejected }
      - use: emergency-call-up
      - use: settle-in-call
      - use: call-interrupted
    steps:
      - { send: CM SERVICE REJECT, with: { cause: 22, t3246: 20min } }
      - start: rejected-again
      - use: call-is-over
      - { silence: $pixit.shortest-back-off - 1min, since: rejected-again }
      - use: refuses-ordinary-call
      - { silence: $pixit.longest-back-off, since: rejected-again }
      - use: call-requested
