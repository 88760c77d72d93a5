version: 1
role: ms
clause: 4.1.1.9
applies: [cs, eplmn]
without-handlers: location-update

cases:
  - id: from-mm
    purpose: The PLMNs that MM was given count as equivalent, so that an MS in manual mode goes to one by itself
    covers: 4.1.1.9/one-list
    preamble: &given-to-mm
      - use: cs-updated-by-hand
      - { use: location-update-accepted-in, with: { area: $pixit.next-la, fields: &equivalents { equivalent-plmns: [$pixit.plmn-b.plmn] } } }
    steps:
      - { use: is-equivalent, with: { area: $pixit.plmn-b } }

  - id: from-mm-to-gmm
    purpose: GMM attaches in a PLMN that MM was given as an equivalent
    covers: 4.1.1.9/one-list
    applies: [gprs, mode-a]
    handlers: [unanswered-location-update]
    preamble: *given-to-mm
    steps:
      - cell: { rai: $pixit.plmn-b }
      - { do: attach, overlap: true }
      - use: expect-attach

  - id: from-gmm-to-mm
    purpose: MM updates in a PLMN that GMM was given as an equivalent
    covers: 4.1.1.9/one-list
    applies: [gprs, mode-a]
    handlers: [unanswered-update]
    preamble:
      - handlers: [location-update]
        steps:
          - use: attached-by-hand
          - { use: new-attach-accepted, with: { fields: *equivalents } }
    steps:
      - { use: move-for-location-update, with: { to: $pixit.plmn-b } }

  # In mode B one procedure waits for the other, so an update of GMM is accepted, with the same list.
  - id: from-gmm-to-mm-in-mode-b
    purpose: In mode B too, MM updates in a PLMN that GMM was given as an equivalent
    covers: 4.1.1.9/one-list
    applies: [gprs, mode-b]
    preamble:
      - handlers: [location-update]
        steps:
          - use: attached-by-hand
          - { use: new-attach-accepted, with: { fields: *equivalents } }
    steps:
      - handlers: [{ expect: ROUTING AREA UPDATE REQUEST, then: [{ use: accept-update, with: { fields: *equivalents } }] }]
        steps:
          - { use: move-for-location-update, with: { to: $pixit.plmn-b } }
