# The equivalent PLMNs in the accept of an attach. The MS is in manual selection mode, so it
# registers in another PLMN by itself only if that is an equivalent one.
version: 1
role: ms
clause: 4.7.3.1.3
applies: gprs

cases:
  # An MS that does not know the element has to skip it (8.6.1), so this holds for every MS.
  - id: eplmn-acknowledged
    purpose: An accept with a list of $size ends the attach, and its P-TMSI is acknowledged
    covers: 4.7.3.1.3/eplmn-accept-taken
    table:
      - { id: one, size: one equivalent PLMN, list: [$pixit.plmn-b.plmn] }
      - { id: five, size: five equivalent PLMNs, list: [004-01, 004-02, 004-03, 004-04, 003-012] }
    preamble:
      - use: attach-requested
    steps:
      - send: ATTACH ACCEPT
        with: { allocated-ptmsi: c0000002, equivalent-plmns: $list }
      - expect: ATTACH COMPLETE
      - use: release-ps
      - silence: { past: $pixit.t3310 }

  - id: eplmn-stored
    purpose: The MS moves by itself to a PLMN of the list, and to no other
    covers: 4.7.3.1.3/eplmn-stored
    applies: eplmn
    table:
      - { id: short-list, list: [$pixit.rai.plmn, $pixit.plmn-b.plmn], other: $pixit.plmn-c, member: $pixit.plmn-b }
      - id: three-digit-mnc
        list: [$pixit.rai.plmn, 004-01, 004-02, 004-03, 003-012]
        other: 003-013-0011-01
        member: 003-012-0011-01
      - id: first-of-five
        list: [003-01, 004-01, 004-02, 004-03, 004-04]
        other: 003-001-0011-01
        member: 003-01-0011-01
      - id: last-of-fifteen
        applies: version >= 6.3.0
        list: [004-01, 004-02, 004-03, 004-04, 004-05, 004-06, 004-07, 004-08, 004-09, 004-10,
          004-11, 004-12, 004-13, 004-14, 003-01]
        other: 003-02-0011-01
        member: 003-01-0011-01
    preamble:
      - use: attached
      - use: manual-mode-chosen
    steps:
      - { use: new-attach-accepted, with: { fields: { equivalent-plmns: $list } } }
      - { use: is-left-out, with: { area: $other } }
      - { use: is-equivalent, with: { area: $member } }

  - id: eplmn-plus-sender
    purpose: A list that leaves out the PLMN that sent it still makes its members equivalent to that one
    covers: 4.7.3.1.3/eplmn-plus-sender
    applies: eplmn
    preamble:
      - use: attached-by-hand
    steps:
      - { use: new-attach-accepted, with: { fields: { equivalent-plmns: [$pixit.plmn-b.plmn] } } }
      - { use: is-equivalent, with: { area: $pixit.plmn-b } }

  - id: eplmn-plus-visited-sender
    purpose: The PLMN that is added to the list is the visited one that sent it
    covers: 4.7.3.1.3/eplmn-plus-sender
    applies: eplmn
    preamble:
      - { use: attached-by-hand, with: { at: $pixit.plmn-b } }
    steps:
      - { use: new-attach-accepted, with: { fields: { equivalent-plmns: [$pixit.plmn-c.plmn] } } }
      - { use: is-equivalent, with: { area: $pixit.plmn-c } }

  - id: eplmn-minus-forbidden
    purpose: A forbidden PLMN of the list is not stored, and so is no equivalent once it is allowed again
    covers: 4.7.3.1.3/eplmn-minus-forbidden
    applies: eplmn
    preamble:
      - preset: { forbidden-plmns: [$pixit.plmn-b.plmn] }
      - use: attached
      - use: manual-mode-chosen
    steps:
      - use: new-attach-accepted
        with: { fields: { equivalent-plmns: [$pixit.rai.plmn, $pixit.plmn-b.plmn, $pixit.plmn-c.plmn] } }
      - setup:
          - use: switch-off
          - preset: { forbidden-plmns: [] }
          - cell: { rai: $pixit.abroad }
          - use: woken-for-gprs
          - use: stays-away
      - { use: is-not-equivalent, with: { area: $pixit.plmn-b } }
      - setup:
          - { use: is-equivalent, with: { area: $pixit.plmn-c } }

  - id: eplmn-forbidden-stays-out
    purpose: A PLMN that cause 11 has forbidden does not become usable by being in the list
    covers: 4.7.3.1.3/eplmn-minus-forbidden
    applies: eplmn
    preamble:
      - { use: banned-by-attach-reject, with: { cause: 11 } }
      - { use: attached-in, with: { area: $pixit.rai } }
      - use: plmn-chosen-by-hand
    steps:
      - { use: new-attach-accepted, with: { fields: { equivalent-plmns: [$pixit.plmn-b.plmn, $pixit.plmn-c.plmn] } } }
      - { use: is-not-equivalent, with: { area: $pixit.plmn-b } }
      - setup:
          - { use: is-equivalent, with: { area: $pixit.plmn-c } }

  # The change history leaves open whether the rule on S1 mode came with 13.3.0 or 13.4.0.
  - id: eplmn-minus-forbidden-for-gprs
    purpose: A PLMN of the list that is forbidden for GPRS is not stored
    covers: 4.7.3.1.3/eplmn-minus-forbidden-for-gprs
    applies: [eplmn, version >= 11.1.0, mode-c or s1 or version < 13.3.0]
    preamble:
      - use: second-plmn-forbidden-for-gprs
    steps:
      - { use: new-attach-accepted, with: { fields: { equivalent-plmns: [$pixit.plmn-b.plmn, $pixit.plmn-c.plmn] } } }
      # Power-off ends the ban, and keeps the equivalent PLMNs.
      - setup:
          - use: switch-off
          - cell: { rai: $pixit.abroad }
          - use: woken-for-gprs
          - use: stays-away
      - { use: is-not-equivalent, with: { area: $pixit.plmn-b } }
      - setup:
          - { use: is-equivalent, with: { area: $pixit.plmn-c } }

  - id: eplmn-with-forbidden-for-gprs
    purpose: A PLMN of the list that is forbidden for GPRS alone is stored
    covers: 4.7.3.1.3/eplmn-stored
    applies: [eplmn, cause-14, version < 11.1.0 or (version >= 13.4.0 and mode-ab and not s1)]
    preamble:
      - use: second-plmn-forbidden-for-gprs
    steps:
      - { use: new-attach-accepted, with: { fields: { equivalent-plmns: [$pixit.plmn-b.plmn, $pixit.plmn-c.plmn] } } }
      # Power-off ends the ban, and keeps the equivalent PLMNs.
      - setup:
          - use: switch-off
          - cell: { rai: $pixit.abroad }
          - use: woken-for-gprs
          - use: stays-away
      - { use: is-equivalent, with: { area: $pixit.plmn-b } }

  - id: eplmn-replaced
    purpose: A new list replaces the last
    covers: 4.7.3.1.3/eplmn-replaced
    applies: eplmn
    preamble:
      - use: attached-after-using-equivalents
    steps:
      - { use: new-attach-accepted, with: { fields: { equivalent-plmns: [$pixit.abroad.plmn] } } }
      - { use: is-left-out, with: { area: $pixit.plmn-c } }
      - { use: is-equivalent, with: { area: $pixit.abroad } }

  - id: eplmn-deleted
    purpose: An accept with no list erases the stored one
    covers: 4.7.3.1.3/eplmn-deleted
    applies: eplmn
    preamble:
      - use: attached-after-using-equivalents
    steps:
      - use: new-attach-accepted
      - { use: is-left-out, with: { area: $pixit.plmn-c } }
      - { use: registers-when-chosen, with: { area: $pixit.plmn-c } }

  - id: eplmn-survives-power-off
    purpose: The list outlasts power-off
    covers: 4.7.3.1.3/eplmn-survives-off
    applies: eplmn
    preamble:
      - use: attached
      - use: manual-mode-chosen
      - { use: new-attach-accepted, with: { fields: { equivalent-plmns: [$pixit.rai.plmn, $pixit.plmn-b.plmn] } } }
      - use: switch-off
      # An MS that woke up in automatic mode would register anywhere, and prove nothing.
      - cell: { rai: $pixit.plmn-c }
      - use: woken-for-gprs
      - use: stays-away
    steps:
      - { use: is-equivalent, with: { area: $pixit.plmn-b } }

  - id: eplmn-list
    purpose: The stored list is the received one, less the forbidden PLMNs, plus the sender
    covers: [4.7.3.1.3/eplmn-stored, 4.7.3.1.3/eplmn-minus-forbidden, 4.7.3.1.3/eplmn-plus-sender]
    applies: eplmn
    preamble:
      - preset: { forbidden-plmns: [$pixit.plmn-b.plmn] }
      - use: attached
    steps:
      - { use: new-attach-accepted, with: { fields: { equivalent-plmns: [$pixit.plmn-b.plmn, $pixit.plmn-c.plmn] } } }
      - { get: { equivalent-plmns: { superset: [$pixit.plmn-c.plmn] } }, checks: eplmn-stored }
      - { get: { equivalent-plmns: { superset: [$pixit.rai.plmn] } }, checks: eplmn-plus-sender }
      - { get: { equivalent-plmns: { subset: [$pixit.rai.plmn, $pixit.plmn-c.plmn] } }, checks: eplmn-minus-forbidden }

  - id: eplmn-in-emergency
    purpose: After an emergency attach the list keeps a forbidden PLMN, and is erased when the MS is detached
    covers: 4.7.3.1.3/eplmn-in-emergency
    applies: [eplmn, emergency-attach, iu, version >= 9.13.0]
    handlers: [any-location-update, unanswered-attach]
    preamble:
      - preset: { forbidden-plmns: [$pixit.plmn-b.plmn] }
      - use: in-limited-service
      - use: asks-for-emergency-attach
    steps:
      - use: emergency-attach-accepted
        with: { fields: { t3312: $pixit.t3312, equivalent-plmns: [$pixit.plmn-b.plmn, $pixit.plmn-c.plmn] } }
      - get: { equivalent-plmns: { superset: [$pixit.plmn-b.plmn] } }
      # At T3312 the MS detaches by itself (4.7.2.2).
      - use: goes-idle
      - silence: { past: $pixit.t3312 }
      - get: { equivalent-plmns: { optional: { subset: [$pixit.rai.plmn] } } }
