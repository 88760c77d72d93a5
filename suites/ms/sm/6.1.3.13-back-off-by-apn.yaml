# Which requests a back-off timer is for.
version: 1
role: ms
clause: 6.1.3.13
applies: [gprs, version >= 13.13.0]

cases:
  - id: other-apn-free
    purpose: A back-off for $what does not hold back an activation for $free
    covers: 6.1.3.13/back-off-by-apn
    table:
      - { id: two-apns, what: one APN, free: another, apn: $pixit.apn, other: $pixit.other-apn }
      - { id: apn-held, what: an APN, free: none, apn: $pixit.apn, other: absent }
      - { id: no-apn-held, what: no APN, free: an APN, apn: absent, other: $pixit.apn }
    preamble:
      - { use: ready-for-context, with: { apn: $apn } }
      - { use: activation-rejected, with: { apn: $apn, cause: 30, timer: 10min } }
    steps:
      - { use: activation-held, with: { apn: $apn } }
      - { do: define-pdp, with: { cid: 2, pdp-type: ipv4, apn: $other } }
      - { use: activation-goes, with: { cid: 2, apn: $other } }
