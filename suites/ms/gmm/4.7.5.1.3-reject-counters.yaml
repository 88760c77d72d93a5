# The accept of an update resets the counters that an MS may keep of unprotected rejects (4.1.1.6A).
version: 1
role: ms
clause: 4.7.5.1.3
import: [../mm/4.1.1.6A-counters.yaml, ../mm/4.1.1.6A-iu-mode.yaml]
applies: [gprs, version >= 13.5.0, not t3245]

cases:
  - id: resets-plmn-counter
    purpose: After an update in a PLMN whose counter was about to forbid it for good, the MS comes back from one more cause $cause
    covers: 4.7.5.1.3/resets-reject-counters
    applies: plmn-counters
    table:
      - { id: cause-11, cause: 11, applies: a-gb, mode: a-gb, attach-reject: attach-rejected }
      - { id: cause-14, cause: 14, applies: a-gb, mode: a-gb, attach-reject: attach-rejected }
      - { id: iu-cause-11, cause: 11, applies: [iu, release >= 14], mode: iu, attach-reject: unprotected-attach-reject }
      - { id: iu-cause-14, cause: 14, applies: [iu, release >= 14], mode: iu, attach-reject: unprotected-attach-reject }
    preamble:
      - { cell: { mode: iu }, if: $mode = iu }
      - use: visitor-attached
      # An accepted location update would reset a counter too.
      - { do: disable-cs, if: mode-ab }
      - use: settle
      - use: next-attach
      - use: back-below-limit
        with: [&by-cause { request: ATTACH REQUEST, by: $attach-reject, cause: $cause }, { limit: $pixit.plmn-counter-limit }]
      # The MS attaches at home, so that only the update can reset the counters of the second PLMN.
      - use: settle
      - { use: registers-for-gprs, with: { area: $pixit.rai } }
      - { use: move, with: { to: $pixit.plmn-b } }
    steps:
      - setup:
          - { use: accept-update, with: { ptmsi: c0000003 } }
          - use: settle
          - { use: move, with: { to: $pixit.plmn-b-next-ra } }
      - { send: RRC UNPROTECTED, if: $mode = iu }
      - { use: update-rejected, with: { cause: $cause } }
      - { do: attach, optional: true, overlap: true }
      - { use: attaches-by, with: { time: $pixit.longest-t3247 } }
