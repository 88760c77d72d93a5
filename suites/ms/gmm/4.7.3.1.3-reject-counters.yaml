# ATTACH ACCEPT resets the counters that an MS may keep of unprotected rejects (4.1.1.6A).
version: 1
role: ms
clause: 4.7.3.1.3
import: [../mm/4.1.1.6A-counters.yaml, ../mm/4.1.1.6A-iu-mode.yaml]
applies: [gprs, version >= 13.5.0, not t3245]

cases:
  - id: resets-sim-counter
    purpose: After an accept, an MS whose counter was about to bar the SIM comes back from one more cause 7
    covers: 4.7.3.1.3/resets-reject-counters
    applies: [a-gb, reject-counters]
    preamble:
      - use: attach-requested
      - use: back-below-limit
        with: [&by-cause-7 { request: ATTACH REQUEST, by: attach-rejected, cause: 7 }, { limit: $pixit.reject-counter-limit }]
      - { use: rejected-and-back, with: *by-cause-7, if: reject-spares-sim }
    steps:
      - &accepted-and-asks-again
        setup:
          - { use: accept-attach, with: { ptmsi: c0000001 } }
          - use: settle
          - use: next-attach
      - { use: rejected-and-back, with: *by-cause-7 }

  - id: resets-sim-counter-in-iu
    purpose: In Iu mode too, an MS whose counter was about to bar the SIM comes back from one more cause 7 after an accept
    covers: 4.7.3.1.3/resets-reject-counters
    applies: [iu, reject-counters]
    preamble:
      - cell: { mode: iu }
      - use: attach-requested
      - use: back-below-limit
        with: [&in-iu { request: ATTACH REQUEST, by: unprotected-attach-reject, cause: 7 }, { limit: $pixit.reject-counter-limit }]
      - { use: rejected-and-back, with: *in-iu, if: reject-spares-sim }
    steps:
      - *accepted-and-asks-again
      - { use: rejected-and-back, with: *in-iu }

  - id: resets-plmn-counter
    purpose: After an accept, an MS whose counter was about to forbid the PLMN for good comes back from one more cause $cause
    covers: 4.7.3.1.3/resets-reject-counters
    applies: plmn-counters
    table:
      - { id: cause-11, cause: 11, iu: false, by: attach-rejected, applies: a-gb }
      - { id: cause-14, cause: 14, iu: false, by: attach-rejected, applies: a-gb }
      - { id: in-iu-cause-11, cause: 11, iu: true, by: unprotected-attach-reject, applies: iu }
      - { id: in-iu-cause-14, cause: 14, iu: true, by: unprotected-attach-reject, applies: iu }
    preamble:
      - { cell: { mode: iu }, if: $iu }
      - use: visitor-attached
      # An accepted location update would reset a counter too.
      - { do: disable-cs, if: mode-ab }
      - use: settle
      - use: next-attach
      - use: back-below-limit
        with: [&by-cause { request: ATTACH REQUEST, by: $by, cause: $cause }, { limit: $pixit.plmn-counter-limit }]
    steps:
      - *accepted-and-asks-again
      - { use: rejected-and-back, with: *by-cause }
