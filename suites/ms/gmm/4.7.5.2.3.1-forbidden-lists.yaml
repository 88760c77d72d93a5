# The accept of a combined update takes its PLMN and its location area off the forbidden lists. The user's
# choice of a PLMN is what lets the MS try a forbidden one (TS 23.122, 4.4.3.1.2). Only automatic mode then shows
# that the entry is gone.
version: 1
role: ms
clause: 4.7.5.2.3.1
applies: [gprs, mode-ab]

cases:
  - id: forbidden-plmn-cleared
    purpose: The PLMN of the accept leaves the list of forbidden PLMNs
    covers: 4.7.5.2.3.1/gprs-part
    preamble:
      - { use: ban-seen-on-return, with: { combined: true, cause: 11, from: $pixit.rai } }
    steps:
      - setup:
          - { do: select-plmn, with: { plmn: $pixit.plmn-b.plmn } }
          - { use: expect-update, with: { combined: true } }
      - { use: update-accept-taken, with: { combined: true } }
      - do: select-automatically
      - { use: update-accepted-in, with: { combined: true, area: $pixit.rai } }
      - cell: { rai: $pixit.plmn-b }
      - use: registers

  - id: forbidden-plmn-cleared-on-sim
    purpose: The PLMN of the accept is still allowed after a power cycle
    covers: 4.7.5.2.3.1/gprs-part
    preamble:
      - { use: ban-seen-on-return, with: { combined: true, cause: 11, from: $pixit.rai } }
    steps:
      - setup:
          - { do: select-plmn, with: { plmn: $pixit.plmn-b.plmn } }
          - { use: expect-update, with: { combined: true } }
      - { use: update-accept-taken, with: { combined: true } }
      - do: select-automatically
      - setup:
          - use: switch-off
          - cell: { rai: $pixit.plmn-b-next-la }
          - use: woken-for-gprs
      - use: registers

  - id: forbidden-area-cleared
    purpose: The location area of the accept leaves the list that cause $cause put it on
    covers: 4.7.5.2.3.1/gprs-part
    applies: release >= 99
    table:
      - { id: for-roaming, cause: 13 }
      - { id: for-regional-service, cause: 12 }
      - { id: with-no-suitable-cells, cause: 15, applies: cause-15 }
    preamble:
      - { use: ban-seen-on-return, with: { combined: true, cause: $cause, from: $pixit.plmn-b-next-la } }
    steps:
      - setup:
          - { do: select-plmn, with: { plmn: $pixit.plmn-b.plmn } }
          - { use: expect-update, with: { combined: true } }
      - { use: update-accept-taken, with: { combined: true } }
      - do: select-automatically
      - { use: update-accepted-in, with: { combined: true, area: $pixit.plmn-b-next-la } }
      - cell: { rai: $pixit.plmn-b }
      - use: registers
