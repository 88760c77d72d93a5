# How long a back-off holds: through a power cycle, but not in another PLMN.
version: 1
role: ms
clause: 4.1.1.7
applies: [gprs, back-off]

cases:
  - id: t3346-outlasts-power-off
    purpose: T3346 goes on after a power cycle
    covers: 4.1.1.7/outlasts-power-off
    preamble:
      - use: attach-under-way
      - { use: attach-rejected, with: { cause: 22, t3346: 20min } }
      - { do: attach, optional: true, overlap: true }
      - { silence: 1min, of: ATTACH REQUEST }
    steps:
      - use: switch-off
      - do: power-on
      - { do: attach, optional: true, overlap: true }
      - { use: back-off-ends-with, with: { request: ATTACH REQUEST } }

  - id: t3346-ends-in-another-plmn
    purpose: T3346 does not hold the MS back in a PLMN that is no equivalent
    covers: 4.1.1.7/ends-in-another-plmn
    preamble:
      - use: attach-under-way
      - { use: attach-rejected, with: { cause: 22, t3346: 20min } }
      - { do: attach, optional: true, overlap: true }
      - { silence: 1min, of: ATTACH REQUEST }
    steps:
      - cell: { rai: $pixit.plmn-b }
      - use: attaches-here

  - id: t3346-stays-stopped
    purpose: After an attach in a PLMN that is no equivalent, T3346 no longer holds in the PLMN where it began
    covers: 4.1.1.7/ends-in-another-plmn
    preamble:
      - use: attach-under-way
      - { use: attach-rejected, with: { cause: 22, t3346: 20min } }
      - { do: attach, optional: true, overlap: true }
      - { silence: 1min, of: ATTACH REQUEST }
      - { use: registers-for-gprs, with: { area: $pixit.plmn-b } }
    steps:
      - { use: move, with: { to: $pixit.rai } }

  # With no accept, only the start of the attach can have stopped the timer.
  - id: t3346-stops-at-request
    purpose: An attach that fails in a PLMN that is no equivalent has stopped T3346 all the same
    covers: 4.1.1.7/ends-in-another-plmn
    preamble:
      - use: attach-under-way
      - { use: attach-rejected, with: { cause: 22, t3346: 20min } }
      - { do: attach, optional: true, overlap: true }
      - { silence: 1min, of: ATTACH REQUEST }
      - cell: { rai: $pixit.plmn-b }
      - use: attaches-here
    steps:
      - { use: attach-rejected, with: { cause: 17 } }
      - cell: { rai: $pixit.rai }
      - use: attaches-here

  - id: t3346-ends-in-range-after-power-off
    purpose: A power cycle late in a random T3346 does not take its end beyond the range
    covers: 4.1.1.7/outlasts-power-off
    applies: a-gb
    preamble:
      - use: attach-under-way
      - { use: attach-rejected, with: { cause: 22, t3346: 20min } }
      - { do: attach, optional: true, overlap: true }
      - { silence: $pixit.shortest-back-off - 1min, since: rejected, of: ATTACH REQUEST }
    steps:
      - use: switch-off
      - do: power-on
      - { do: attach, optional: true, overlap: true }
      - { expect: ATTACH REQUEST, within: $pixit.longest-back-off + 2min, since: rejected }
