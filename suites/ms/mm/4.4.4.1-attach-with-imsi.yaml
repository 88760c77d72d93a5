version: 1
role: ms
clause: 4.4.4.1
applies: [cs, attach-with-imsi]
without-handlers: location-update

cases:
  - id: imsi-in-new-plmn
    purpose: An MS that is configured for AttachWithIMSI gives its TMSI at home and in an equivalent PLMN, and its IMSI in another
    covers: 4.4.4.1/attach-with-imsi
    preamble:
      - preset: { attach-with-imsi: true }
      - use: cs-updated
    steps:
      - { use: move-for-location-update, with: { to: $pixit.next-la, fields: &by-tmsi { identity: { tmsi: 0a000001 } } } }
      - { use: accept-location-update, with: { fields: { equivalent-plmns: [$pixit.plmn-b.plmn] } } }
      - use: back-in-idle
      - { use: move-for-location-update, with: { to: $pixit.plmn-b, fields: *by-tmsi } }
      - use: accept-location-update
      - use: back-in-idle
      - { use: move-for-location-update, with: { to: $pixit.plmn-c, fields: { identity: { imsi: $pixit.imsi } } } }

  - id: imsi-at-power-on
    purpose: Such an MS gives its IMSI when it is switched on at home, having last registered in another PLMN
    covers: 4.4.4.1/attach-with-imsi
    preamble:
      - preset: { attach-with-imsi: true }
      - { use: cs-updated, with: { at: $pixit.plmn-b } }
      - { use: move-for-location-update, with: { to: $pixit.plmn-b-next-la, fields: *by-tmsi } }
      - use: accept-location-update
    steps:
      - { use: location-update-after-power-cycle, with: { fields: { identity: { imsi: $pixit.imsi } } } }
