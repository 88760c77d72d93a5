# How long a back-off holds: through a power cycle, but not in another PLMN.
version: 1
role: ms
clause: 4.1.1.7
applies: [cs, back-off]
without-handlers: location-update

cases:
  - id: t3246-outlasts-power-off
    purpose: T3246 goes on after a power cycle
    covers: 4.1.1.7/outlasts-power-off
    handlers: [side-attach, side-complete, any-detach, wrong-state-status]
    preamble:
      - use: location-update-requested
      - { use: location-update-gets-cause, with: { cause: 22, t3246: 20min } }
      - { silence: 1min, of: LOCATION UPDATING REQUEST }
    steps:
      - use: switch-off
      - do: power-on
      - { do: enable-cs, overlap: true, if: gprs and mode-c }
      - { use: back-off-ends-with, with: { request: LOCATION UPDATING REQUEST } }

  - id: t3246-ends-in-another-plmn
    purpose: T3246 does not hold the MS back in a PLMN that is no equivalent
    covers: 4.1.1.7/ends-in-another-plmn
    preamble:
      - use: location-update-requested
      - { use: location-update-gets-cause, with: { cause: 22, t3246: 20min } }
      - { silence: 1min, of: LOCATION UPDATING REQUEST }
    steps:
      - { use: move-for-location-update, with: { to: $pixit.plmn-b, fields: { updating-type: normal } } }

  # Only a protected reject gives a time that is known, so that a fresh start of the timer shows.
  - id: time-left-after-power-off
    purpose: After a power cycle $timer runs for the time that it had left, with or without the time off
    covers: 4.1.1.7/outlasts-power-off
    applies: iu
    table:
      - { id: t3246, timer: T3246, opens: t3246-of-ten-minutes, request: LOCATION UPDATING REQUEST, other: ATTACH REQUEST }
      - { id: t3346, timer: T3346, opens: t3346-of-ten-minutes, request: ATTACH REQUEST, other: LOCATION UPDATING REQUEST, applies: gprs }
    handlers: [{ expect: $other }]
    preamble:
      - cell: { mode: iu }
      - use: $opens
      - { silence: 5min, since: rejected, of: $request }
    steps:
      - use: switch-off
      - silence: 1min
      - use: woken-for-cs
      - { do: attach, optional: true, overlap: true, if: $timer = T3346 }
      - { silence: 9min, since: rejected, of: $request }
      - { expect: $request, within: 13min, since: rejected }

  - id: t3246-stays-stopped
    purpose: After an update in a PLMN that is no equivalent, T3246 no longer holds in the PLMN where it began
    covers: 4.1.1.7/ends-in-another-plmn
    preamble:
      - use: first-location-update
      - { use: location-update-gets-cause, with: { cause: 22, t3246: 20min } }
      - { silence: 1min, of: LOCATION UPDATING REQUEST }
      - { use: registers-through-mm, with: { area: $pixit.plmn-b } }
    steps:
      - { use: move-for-location-update, with: { to: $pixit.rai } }

  # With no accept, only the start of the update can have stopped the timer.
  - id: t3246-stops-at-request
    purpose: An update that fails in a PLMN that is no equivalent has stopped T3246 all the same
    covers: 4.1.1.7/ends-in-another-plmn
    preamble:
      - use: first-location-update
      - { use: location-update-gets-cause, with: { cause: 22, t3246: 20min } }
      - { silence: 1min, of: LOCATION UPDATING REQUEST }
      - { use: move-for-location-update, with: { to: $pixit.plmn-b } }
    steps:
      - { send: LOCATION UPDATING REJECT, with: { cause: 17 } }
      - use: release-cs
      - cell: { rai: $pixit.rai }
      - { expect: LOCATION UPDATING REQUEST, within: $pixit.t3240 + $pixit.t3211 + $pixit.registration-time }

  - id: t3246-ends-in-range-after-power-off
    purpose: A power cycle late in a random T3246 does not take its end beyond the range
    covers: 4.1.1.7/outlasts-power-off
    applies: a-gb
    handlers: [side-attach, side-complete, any-detach, wrong-state-status]
    preamble:
      - use: location-update-requested
      - { use: location-update-gets-cause, with: { cause: 22, t3246: 20min } }
      - { silence: $pixit.shortest-back-off - 1min, since: rejected, of: LOCATION UPDATING REQUEST }
    steps:
      - use: switch-off
      - use: woken-for-cs
      - { expect: LOCATION UPDATING REQUEST, within: $pixit.longest-back-off + 2min, since: rejected }

reusable:
  t3246-of-ten-minutes:
    about: A protected reject of a location update has started T3246 with 10 minutes. `rejected` marks the time.
    steps:
      - use: first-location-update
      - send: RR SECURITY MODE
      - { use: location-update-gets-cause, with: { cause: 22, t3246: 10min } }

  t3346-of-ten-minutes:
    about: The same for an attach and T3346.
    steps:
      - use: attach-under-way
      - send: RRC SECURITY MODE
      - { use: attach-rejected, with: { cause: 22, t3346: 10min } }
