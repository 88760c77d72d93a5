# What puts the release of the RR connection off, and what an extended wait time means at a release.
version: 1
role: ms
clause: 4.5.3.1
applies: cs
without-handlers: location-update

cases:
  - id: positioning-at-end-of-call
    purpose: When a call ends during a positioning procedure, the MS keeps the connection for T3241
    covers: 4.5.3.1/t3241-at-end-of-call
    preamble:
      - use: cs-updated
      - use: in-active-call
      - send: RR POSITIONING START
    steps:
      - use: clear-call
      - { expect: RR ABORT, after: $pixit.t3241 }

  - id: positioning-while-awaiting-release
    purpose: A positioning procedure that begins after the call replaces T3240 with T3241
    covers: 4.5.3.1/t3241-replaces-t3240
    preamble:
      - use: cs-updated
      - use: in-active-call
      - use: clear-call
    steps:
      - send: RR POSITIONING START
      - { expect: RR ABORT, after: $pixit.t3241 }

  - id: positioning-ends
    purpose: The end of the positioning procedure starts T3240 afresh
    covers: 4.5.3.1/t3240-after-positioning
    preamble:
      - use: cs-updated
      - use: in-active-call
      - use: clear-call
      - silence: $pixit.quiet-time
      - send: RR POSITIONING START
      - { silence: { past: $pixit.t3240 }, of: RR ABORT }
    steps:
      - send: RR POSITIONING END
      - { expect: RR ABORT, after: $pixit.t3240 }

  - id: extended-wait-after-call
    purpose: An extended wait time at the release after a call holds nothing back
    covers: 4.5.3.1/extended-wait-ignored
    applies: [iu, release >= 11]
    preamble:
      - cell: { mode: iu }
      - use: cs-updated
      - use: in-active-call
      - use: clear-call
    steps:
      - { send: RR EXTENDED WAIT, with: { time: 10min } }
      - use: back-on-cell
      - use: call-requested

  - id: positioning-ends-late
    purpose: The end of the positioning procedure stops T3241, so that a connection which the network still uses outlasts it
    covers: 4.5.3.1/t3240-after-positioning
    preamble:
      - use: cs-updated
      - use: in-active-call
      - use: clear-call
      - send: RR POSITIONING START
      - { silence: $pixit.t3241 - 40s, of: RR ABORT }
    steps:
      - send: RR POSITIONING END
      # Each MM message starts T3240 afresh (11.2.1), so only T3241 could end the connection.
      - repeat: 10
        steps:
          - { silence: 0.75 * $pixit.t3240, of: RR ABORT }
          - use: still-connected

  - id: one-of-two-calls-ends
    purpose: The end of one call starts no T3240 while another is on hold
    covers: 4.5.3.1/awaits-release
    applies: call-hold
    preamble:
      - use: cs-updated
      - use: in-active-call
      - use: holds-call
      - use: places-call
      - use: connects-call
    steps:
      - use: clear-call
      - { silence: { past: $pixit.t3240 }, of: RR ABORT }
      - use: call-is-there

  - id: no-call-before-release
    purpose: A call that is dialled after the end of the last one does not go out on the same RR connection
    covers: 4.5.3.1/awaits-release
    preamble:
      - use: cs-updated
      - use: in-active-call
      - use: clear-call
    steps:
      - { do: dial, with: { number: $pixit.ordinary-number } }
      - { silence: $pixit.own-start-time, of: CM SERVICE REQUEST }
      - use: still-connected

  - id: idle-after-abort
    purpose: Having given the connection up at $timer after a call, the MS is idle, and updates in a new location area
    covers: 4.5.3.1/idle-after-abort
    table:
      - { id: t3240, timer: T3240, value: $pixit.t3240 }
      - { id: t3241, timer: T3241, value: $pixit.t3241 }
    preamble:
      - use: cs-updated
      - use: in-active-call
      - { send: RR POSITIONING START, if: $timer = T3241 }
      - use: clear-call
      - { expect: RR ABORT, within: 2 * $value }
    steps:
      - { use: move-for-location-update, with: { to: $pixit.next-la } }
