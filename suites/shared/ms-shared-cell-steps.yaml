# Steps for an MS in automatic mode that a cause drives from the second PLMN to the third, within one shared cell.
version: 1
role: ms

reusable:
  visitor-attached-with-equivalent:
    about: The MS is attached in the second PLMN, and has been told that the third is equivalent to it.
    steps:
      - cell: { rai: $pixit.plmn-b }
      - handlers: [location-update-with-equivalents]
        steps:
          - { use: attached, with: { fields: { equivalent-plmns: [$pixit.plmn-c.plmn] } } }

  cell-becomes-shared:
    about: The third PLMN joins the cell, and the MS shows that this alone does not make it register.
    steps:
      - cell: { additional-plmn: $pixit.plmn-c.plmn }
      - use: stays-away

  registers-in-shared-cell:
    about: Checks that an MS which a cause has just shut out of its area starts to register, with no change of cell. End the case after it.
    steps:
      - { do: attach, optional: true, overlap: true }
      - use: registers
      - handlers: [unanswered-attach, unanswered-update, unanswered-location-update]
        steps:
          - silence: $pixit.own-start-time
