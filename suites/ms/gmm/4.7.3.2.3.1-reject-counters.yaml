# The accept of a combined attach resets the counter that an MS may keep for the CS domain (4.1.1.6A).
version: 1
role: ms
clause: 4.7.3.2.3.1
import: [../mm/4.1.1.6A-counters.yaml, ../mm/4.1.1.6A-iu-mode.yaml]
applies: [gprs, mode-ab, version >= 13.5.0, not t3245]

cases:
  - id: resets-cs-counter
    purpose: After the accept, an MS whose counter was about to bar the SIM comes back from one more cause 2
    covers: 4.7.3.2.3.1/resets-cs-counter
    applies: [a-gb, reject-counters]
    handlers: [any-update]
    preamble:
      - { use: attach-under-way, with: { combined: true } }
      # Cause 3 counts for both domains.
      - use: back-below-limit
        with: [&by-cause-3 { request: ATTACH REQUEST, by: attach-rejected, cause: 3 }, { limit: $pixit.reject-counter-limit }]
      - { use: rejected-and-back, with: *by-cause-3, if: reject-spares-sim }
    steps:
      - &accepted-and-moved
        setup:
          - { use: accept-attach, with: { combined: true, ptmsi: c0000002 } }
          - cell: { rai: $pixit.third-la, nmo: 2 }
          - use: expect-location-update
      - { use: rejected-and-back, with: { request: LOCATION UPDATING REQUEST, by: location-update-gets-cause, cause: 2 } }

  - id: resets-cs-counter-in-iu
    purpose: In Iu mode too, an MS whose counter was about to bar the SIM comes back from one more cause 2 after the accept
    covers: 4.7.3.2.3.1/resets-cs-counter
    applies: [iu, reject-counters]
    handlers: [any-update]
    preamble:
      - cell: { mode: iu }
      - { use: attach-under-way, with: { combined: true } }
      - use: back-below-limit
        with: [&in-iu { request: ATTACH REQUEST, by: unprotected-attach-reject, cause: 3 }, { limit: $pixit.reject-counter-limit }]
      - { use: rejected-and-back, with: *in-iu, if: reject-spares-sim }
    steps:
      - *accepted-and-moved
      - { use: rejected-and-back, with: { request: LOCATION UPDATING REQUEST, by: unprotected-location-reject, cause: 2 } }
