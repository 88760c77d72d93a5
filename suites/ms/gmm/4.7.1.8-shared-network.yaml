# Cause 14 in a cell that the second PLMN shares with the third, which the user has chosen.
version: 1
role: ms
clause: 4.7.1.8
applies: gprs

table:
  - { mode: a-gb, applies: [a-gb, geran-sharing] }
  - { id: in-iu-mode, mode: iu, applies: [iu, utran-sharing] }

reusable:
  chosen-plmn-alone-is-forbidden-for-gprs:
    about: Checks that the MS, free to choose, keeps GPRS off in the third PLMN and attaches in the second.
    steps:
      - use: settle
      - cell: { rai: $pixit.plmn-c, additional-plmn: absent }
      - do: select-automatically
      - use: stays-off-gprs
      - { use: registers-for-gprs, with: { area: $pixit.plmn-b } }

cases:
  - id: shared-cell-attach
    purpose: Cause 14 to an attach in a shared cell forbids GPRS in the chosen PLMN, and not in the common one
    covers: 4.7.1.8/chosen-plmn-forbidden
    preamble:
      - cell: { mode: $mode }
      - use: attached-in-chosen-plmn
      - use: detach-by-user
      - &shared { cell: { rai: $pixit.plmn-b, additional-plmn: $pixit.plmn-c.plmn } }
      - handlers: [location-update-in-shared-cell]
        steps:
          - { do: attach, overlap: true }
          - use: expect-attach
          - use: settle
    steps:
      - { use: attach-rejected, with: { cause: 14 } }
      - use: chosen-plmn-alone-is-forbidden-for-gprs

  - id: shared-cell-update
    purpose: Cause 14 to an update in a shared cell forbids GPRS in the chosen PLMN, and not in the common one
    covers: 4.7.1.8/chosen-plmn-forbidden
    preamble:
      - cell: { mode: $mode }
      - use: attached-in-chosen-plmn
      - *shared
      - &updating
        handlers: [location-update-in-shared-cell]
        steps:
          - use: expect-update
          - use: settle
    steps:
      - { use: update-rejected, with: { cause: 14 } }
      - use: chosen-plmn-alone-is-forbidden-for-gprs

  - id: shared-cell-detach
    purpose: Cause 14 in a detach in a shared cell forbids GPRS in the chosen PLMN, and not in the common one
    covers: 4.7.1.8/chosen-plmn-forbidden
    preamble:
      - cell: { mode: $mode }
      - use: attached-in-chosen-plmn
      - *shared
      - *updating
      - { use: accept-update, with: { ptmsi: c0000002, fields: { rai: $pixit.shared-ra } } }
    steps:
      - { use: accepts-detach-with-cause, with: { cause: 14 } }
      - use: chosen-plmn-alone-is-forbidden-for-gprs
