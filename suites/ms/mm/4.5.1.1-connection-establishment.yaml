version: 1
role: ms
clause: 4.5.1.1
applies: cs
without-handlers: location-update

cases:
  - id: unknown-in-vlr
    purpose: After CM SERVICE REJECT with cause 4 and $event, the MS makes a normal update with no TMSI, LAI or key
    covers: 4.5.1.1/cause-4-updates
    table:
      - { id: released, event: the release, released: true }
      - { id: aborted, event: no release, released: false }
    preamble:
      - use: identities-seen
      - use: call-requested
    steps:
      - { send: CM SERVICE REJECT, with: { cause: 4 } }
      - { silence: $pixit.quiet-time, of: LOCATION UPDATING REQUEST }
      - { send: RR RELEASE, if: $released }
      - expect: request-with-nothing
        with: { updating-type: normal }
        within: $pixit.t3240 + $pixit.registration-time

  - id: illegal-me
    purpose: CM SERVICE REJECT with cause 6 erases the TMSI, the LAI and the key
    covers: 4.5.1.1/cause-6-erases
    preamble:
      - use: identities-seen-after-power-cycle
      - use: call-requested
    steps:
      - { send: CM SERVICE REJECT, with: { cause: 6 } }
      - use: call-is-over
      - use: updates-location-with-nothing

  - id: other-cause
    purpose: CM SERVICE REJECT with cause $cause leaves the MS updated, with its TMSI, LAI and key
    covers: 4.5.1.1/other-causes-keep
    table:
      - { id: cause-17, cause: 17 }
      - { id: cause-32, cause: 32 }
      - { id: cause-34, cause: 34 }
      - { id: cause-33, cause: 33 }
    preamble:
      - use: identities-seen
      - use: call-requested
    steps:
      - { send: CM SERVICE REJECT, with: { cause: $cause } }
      - use: keeps-registration-after-call

  - id: during-update
    purpose: A call that is dialled during a location update does not go out before the update is answered
    covers: 4.5.1.1/waits-for-idle
    preamble:
      - use: cs-updated
      - { use: dials-as, with: { number: $pixit.ordinary-number, service: call } }
      - { use: move-for-location-update, with: { to: $pixit.next-la } }
    steps:
      - { do: dial, with: { number: $pixit.ordinary-number } }
      - { silence: $pixit.quiet-time, of: CM SERVICE REQUEST }
      - use: still-connected

  - id: during-rejected-update
    purpose: A call that is dialled during a periodic update does not go out on that connection after a reject
    covers: 4.5.1.1/waits-for-idle
    preamble:
      - cell: { t3212: $pixit.t3212 }
      - use: cs-updated
      - { use: dials-as, with: { number: $pixit.ordinary-number, service: call } }
      - { expect: LOCATION UPDATING REQUEST, with: { updating-type: periodic }, within: 1.2 * $pixit.t3212 }
    steps:
      - { do: dial, with: { number: $pixit.ordinary-number } }
      - { silence: $pixit.quiet-time, of: CM SERVICE REQUEST }
      - { send: LOCATION UPDATING REJECT, with: { cause: 17 } }
      - { silence: $pixit.quiet-time, of: CM SERVICE REQUEST }
      - use: still-connected

  - id: while-awaiting-release
    purpose: A call that is dialled while the MS waits for the release does not go out on that connection
    covers: 4.5.1.1/waits-for-idle
    handlers: [stray-tmsi-complete]
    preamble:
      - use: cs-updated
      - { use: dials-as, with: { number: $pixit.ordinary-number, service: call } }
      - { use: move-for-location-update, with: { to: $pixit.next-la } }
      - send: LOCATION UPDATING ACCEPT
    steps:
      - { do: dial, with: { number: $pixit.ordinary-number } }
      - { silence: $pixit.quiet-time, of: CM SERVICE REQUEST }
      - use: still-connected

  - id: connection-fails
    purpose: If the connection fails before the network has answered, the MS gives the call up and stays updated
    covers: 4.5.1.2/connection-fails
    preamble:
      - use: cs-updated
      - use: call-requested
    steps:
      - send: RR FAILURE
      # Short, for an MS may have a feature that dials again by itself.
      - { silence: 4s, of: CM SERVICE REQUEST }
      - { do: hang-up, optional: true }
      - { silence: $pixit.registration-time, of: LOCATION UPDATING REQUEST }
      - use: call-requested

  - id: accepted
    purpose: CM SERVICE ACCEPT stops T3230, so that the call lasts
    covers: 4.5.1.1/established
    preamble:
      - use: cs-updated
    steps:
      - use: in-call
      - { silence: { past: $pixit.t3230 + $pixit.t3240 }, of: RR ABORT }
      - use: still-connected

  - id: congestion
    purpose: After CM SERVICE REJECT with cause 22 and T3246, the MS makes no ordinary call until the timer has run out
    covers: 4.5.1.1/congestion
    applies: release >= 11
    preamble: &held-back
      - use: cs-updated
      - use: call-requested
      # Without integrity protection the MS draws 15 to 30 minutes instead, so this value suits either.
      - { send: CM SERVICE REJECT, with: { cause: 22, t3246: 20min } }
      - use: call-is-over
    steps:
      - use: refuses-ordinary-call
      - silence: 12min
      - use: refuses-ordinary-call
      - silence: 22min
      - use: call-requested

  - id: emergency-call-in-congestion
    purpose: While T3246 runs, the MS still makes an emergency call
    covers: 4.5.1.1/congestion
    applies: release >= 11
    preamble: *held-back
    steps:
      - use: refuses-ordinary-call
      - { do: dial, with: { number: 112 } }
      - { expect: CM SERVICE REQUEST, with: { service-type: emergency-call } }
