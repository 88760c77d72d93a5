# The update in a cell that the second PLMN shares with the third, which the user has chosen.
version: 1
role: ms
clause: 4.7.5
applies: gprs
table:
  - { mode: a-gb, combined: false, applies: [a-gb, geran-sharing] }
  - { id: combined, mode: a-gb, combined: true, applies: [a-gb, geran-sharing, mode-ab] }
  - { id: in-iu-mode, mode: iu, combined: false, applies: [iu, utran-sharing] }

reusable:
  attached-where-chosen:
    about: The MS is attached in the third PLMN, which its user has chosen by hand, in a cell of this radio access.
    params: { mode: required, combined: required }
    steps:
      - cell: { rai: $pixit.plmn-c, mode: $mode }
      - { use: attached, with: { combined: $combined } }
      - { use: manual-mode-chosen, with: { at: $pixit.plmn-c } }

cases:
  - id: constructed-area
    purpose: In a shared cell the MS updates, and takes the area of its chosen PLMN for the one that it is in
    covers: 4.7.5/constructed-area
    preamble:
      - { use: attached-where-chosen, with: { mode: $mode, combined: $combined } }
    steps:
      - &shared { cell: { rai: $pixit.plmn-b, additional-plmn: $pixit.plmn-c.plmn } }
      - handlers: [location-update-in-shared-cell]
        steps:
          - { use: expect-update, with: { combined: $combined } }
          - { use: accept-update, with: { combined: $combined, ptmsi: c0000002, fields: { rai: $pixit.shared-ra } } }
          - silence: $pixit.registration-time
          - use: still-alive

  - id: chosen-plmn-forbidden
    purpose: Cause $cause in a shared cell forbids $what of the chosen PLMN, and not of the common one
    covers: 4.7.5/chosen-plmn-forbidden
    table:
      - { id: cause-11, cause: 11, what: the whole, area: $pixit.plmn-c }
      - { id: cause-12, cause: 12, what: the location area, area: $pixit.shared-ra }
      - { id: cause-13, cause: 13, what: the location area, area: $pixit.shared-ra }
      - { id: cause-15, cause: 15, what: the location area, area: $pixit.shared-ra }
    preamble:
      - { use: attached-where-chosen, with: { mode: $mode, combined: $combined } }
      - *shared
      - handlers: [location-update-in-shared-cell]
        steps:
          - { use: expect-update, with: { combined: $combined } }
          - use: settle
    steps:
      - { use: update-rejected, with: { cause: $cause } }
      - cell: { rai: $area, additional-plmn: absent }
      - do: select-automatically
      - { use: keeps-off-area, with: { area: $area } }
      - { use: registers-for-gprs, with: { area: $pixit.plmn-b, combined: $combined } }
