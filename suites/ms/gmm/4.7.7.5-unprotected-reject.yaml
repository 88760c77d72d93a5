# An authentication reject with no integrity protection, in an MS that has had other rejects or counts them.
version: 1
role: ms
clause: 4.7.7.5
import: [../mm/4.1.1.6A-counters.yaml, 4.7.7.5-authentication-rejected.yaml]
applies: [gprs, a-gb, version >= 13.13.0, not t3245]

cases:
  - id: t3247-runs-on
    purpose: The reject does not start a T3247 again that an earlier reject has started
    covers: 4.7.7/reject-starts-t3247
    applies: no-reject-counters or reject-counters
    needs: advance
    preamble:
      - cell: { rai: $pixit.next-la }
      - use: attach-under-way
      - { use: attach-rejected, with: { cause: 12 } }
      - { use: attached-in, with: { area: $pixit.rai } }
      - { silence: $pixit.shortest-t3247 - 1min, since: rejected }
    steps:
      - use: gprs-authentication-rejected
      - { do: attach, optional: true }
      - { use: attaches-by, with: { time: $pixit.longest-t3247 } }

  - id: reject-counted
    purpose: The reject is counted with the others, so that the one at the limit bars the SIM beyond T3247
    covers: 4.7.7.5/reject-counted
    applies: reject-counters
    needs: advance
    preamble:
      - use: attach-requested
      - { use: back-below-limit, with: { request: ATTACH REQUEST, by: attach-rejected, cause: 3, limit: $pixit.reject-counter-limit } }
    steps:
      # With the choice i, only the reject that finds the counter full bars the SIM.
      - if: reject-spares-sim
        then:
          - use: gprs-authentication-rejected
          - start: rejected
          - { do: attach, optional: true, overlap: true }
          - { use: attaches-by, with: { time: $pixit.longest-t3247 } }
      - use: gprs-authentication-rejected
      - cell: { rai: $pixit.fourth-la }
      - { do: attach, optional: true, overlap: true }
      - silence: $pixit.longest-t3247
      - use: stays-off-gprs
      - setup: [{ use: switch-off }, { use: attaches-after-power-on }]

  - id: sim-spared
    purpose: With the choice i, the MS keeps off the location area of the reject, and attaches afresh in the next
    covers: 4.7.7.5/reject-counted
    applies: [reject-counters, reject-spares-sim]
    preamble:
      - use: attach-with-identities
    steps:
      - use: gprs-authentication-rejected
      - use: stays-off-gprs
      - use: attaches-in-next-area-with-nothing
