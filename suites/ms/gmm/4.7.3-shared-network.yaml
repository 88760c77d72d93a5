# The attach in a cell that the second PLMN shares with the third, which the user has chosen.
version: 1
role: ms
clause: 4.7.3
applies: gprs
import: 4.7.5-shared-network.yaml
table:
  - { mode: a-gb, combined: false, applies: [a-gb, geran-sharing] }
  - { id: combined, mode: a-gb, combined: true, applies: [a-gb, geran-sharing, mode-ab] }
  - { id: in-iu-mode, mode: iu, combined: false, applies: [iu, utran-sharing] }

cases:
  - id: constructed-area
    purpose: In a shared cell the MS attaches, and takes the area of its chosen PLMN for the one that it is in
    covers: 4.7.3/constructed-area
    preamble:
      - { use: attached-where-chosen, with: { mode: $mode, combined: $combined } }
      - use: detach-by-user
    steps:
      - &shared { cell: { rai: $pixit.plmn-b, additional-plmn: $pixit.plmn-c.plmn } }
      - handlers: [location-update-in-shared-cell]
        steps:
          - { do: attach, overlap: true }
          - { use: expect-attach, with: { combined: $combined } }
          - { use: accept-attach, with: { combined: $combined, ptmsi: c0000002, fields: { rai: $pixit.shared-ra } } }
          - silence: $pixit.registration-time
          - use: still-alive

  - id: chosen-plmn-forbidden
    purpose: Cause $cause in a shared cell forbids $what of the chosen PLMN, and not of the common one
    covers: 4.7.3/chosen-plmn-forbidden
    table:
      - { id: cause-11, cause: 11, what: the whole, area: $pixit.plmn-c }
      - { id: cause-12, cause: 12, what: the location area, area: $pixit.shared-ra }
      - { id: cause-13, cause: 13, what: the location area, area: $pixit.shared-ra }
      - { id: cause-15, cause: 15, what: the location area, area: $pixit.shared-ra }
    preamble:
      - { use: attached-where-chosen, with: { mode: $mode, combined: $combined } }
      - use: detach-by-user
      - *shared
      - handlers: [location-update-in-shared-cell]
        steps:
          - { do: attach, overlap: true }
          - { use: expect-attach, with: { combined: $combined } }
          - use: settle
    steps:
      - { use: attach-rejected, with: { cause: $cause } }
      - cell: { rai: $area, additional-plmn: absent }
      - do: select-automatically
      - { use: keeps-off-area, with: { area: $area } }
      - { use: registers-for-gprs, with: { area: $pixit.plmn-b, combined: $combined } }
