version: 1
role: ms
clause: 4.1.1.2.2
applies: [gprs, mode-ab, dsac, iu]
without-handlers: location-update

cases:
  - id: ps-barred
    purpose: In mode II, with the PS domain barred, MM updates alone, and GMM follows when the barring ends
    covers: 4.1.1.2.2/unbarred-domain-goes-on
    preamble: &attached
      - cell: { mode: iu }
      - handlers: [location-update]
        steps:
          - use: attached
    steps:
      - cell: { ps-barred: true, rai: $pixit.next-la }
      - use: expect-location-update
      - use: accept-location-update
      - { silence: $pixit.registration-time, of: ROUTING AREA UPDATE REQUEST }
      - cell: { ps-barred: false }
      - use: expect-update

  - id: cs-barred
    purpose: In mode II, with the CS domain barred, GMM updates alone, and MM follows when the barring ends
    covers: 4.1.1.2.2/unbarred-domain-goes-on
    preamble: *attached
    steps:
      - cell: { cs-barred: true, rai: $pixit.next-la }
      - use: expect-update
      - use: accept-update
      - { silence: $pixit.registration-time, of: LOCATION UPDATING REQUEST }
      - cell: { cs-barred: false }
      - use: expect-location-update

  - id: cs-barred-from-the-start
    purpose: In mode II, switched on where the CS domain is barred, the MS attaches, and MM follows when the barring ends
    covers: 4.1.1.2.2/unbarred-domain-goes-on
    preamble:
      - cell: { mode: iu, cs-barred: true }
    steps:
      - use: attached
      - cell: { cs-barred: false }
      - use: expect-location-update
