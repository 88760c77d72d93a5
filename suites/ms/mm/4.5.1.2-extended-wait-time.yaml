version: 1
role: ms
clause: 4.5.1.2
applies: [cs, iu, release >= 11]
without-handlers: location-update

cases:
  - id: low-priority
    purpose: A request of low priority that meets an extended wait time is given up, and no call goes out for that time
    covers: 4.5.1.2/extended-wait-heeded
    applies: low-priority
    preamble:
      - cell: { mode: iu }
      - use: cs-updated
      - { do: dial, with: { number: $pixit.ordinary-number } }
      - { expect: CM SERVICE REQUEST, with: { low-priority: true } }
    steps:
      - { send: RR EXTENDED WAIT, with: { time: 2min } }
      - start: told
      - { silence: { past: $pixit.t3230 + $pixit.t3240 }, of: [RR ABORT, CM SERVICE REQUEST] }
      - { do: hang-up, optional: true }
      - { silence: 80s, since: told }
      - use: refuses-ordinary-call
      - { silence: 140s, since: told }
      - use: call-requested

  - id: normal-priority
    purpose: Any other request is given up too, but the next call goes out at once
    covers: 4.5.1.2/extended-wait-ignored
    applies: not low-priority
    preamble:
      - cell: { mode: iu }
      - use: cs-updated
      - use: call-requested
    steps:
      - { send: RR EXTENDED WAIT, with: { time: 10min } }
      - { do: hang-up, optional: true }
      - { silence: { past: $pixit.t3230 + $pixit.t3240 }, of: [RR ABORT, CM SERVICE ABORT] }
      - use: call-requested

  - id: emergency-call-of-low-priority-ms
    purpose: An emergency call is never of low priority, so an MS that otherwise is ignores the wait time that it meets
    covers: 4.5.1.2/extended-wait-ignored
    applies: low-priority
    preamble:
      - cell: { mode: iu }
      - use: cs-updated
      - { do: dial, with: { number: 112 } }
      - { expect: CM SERVICE REQUEST, with: { service-type: emergency-call, low-priority: false } }
    steps:
      - { send: RR EXTENDED WAIT, with: { time: 10min } }
      - { do: hang-up, optional: true }
      - { silence: { past: $pixit.t3230 + $pixit.t3240 }, of: [RR ABORT, CM SERVICE ABORT] }
      - use: call-requested
