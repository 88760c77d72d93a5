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

  - id: other-connection-free-secondary
    purpose: A back-off for secondary contexts of one APN does not hold back a secondary context of another
    covers: 6.1.3.13/back-off-by-apn
    applies: [several-pdp, asks-secondary-pdp]
    preamble:
      - use: with-context
      - &other { use: other-context-active, with: { apn: $pixit.other-apn, type: ipv4, address: 192.0.2.2 } }
      - { do: define-secondary-pdp, with: { cid: 3, primary-cid: 2 } }
      - { do: define-packet-filter, with: { cid: 3, precedence: 21, remote-port: 5021 } }
      - { do: activate-context, with: { cid: 3 } }
      - { expect: ACTIVATE SECONDARY PDP CONTEXT REQUEST, with: { linked-ti: { ti: $other-ti } }, capture: { secondary-ti: ti } }
    steps:
      - { use: reject-request, with: { message: ACTIVATE SECONDARY PDP CONTEXT REJECT, ti: $secondary-ti, cause: 30, timer: 10min } }
      - { do: activate-context, with: { cid: 3 } }
      - { silence: $pixit.quiet-time, of: ACTIVATE SECONDARY PDP CONTEXT REQUEST }
      - { use: secondary-asked, with: { fields: { linked-ti: { ti: $ti } } } }

  - id: other-connection-free-modification
    purpose: A back-off for modifications of one APN does not hold back a modification of another
    covers: 6.1.3.13/back-off-by-apn
    applies: [several-pdp, pdp-modification]
    preamble:
      - use: with-context
      - *other
      - { use: modification-rejected, with: { cause: 30, timer: 10min } }
    steps:
      - use: modification-held
      - { do: define-qos, with: { cid: 2, max-kbps: 32 }, if: not s1 }
      - { do: define-packet-filter, with: { cid: 2, precedence: 22, remote-port: 5022 }, if: s1 }
      - { do: modify-context, with: { cid: 2 } }
      - { expect: MODIFY PDP CONTEXT REQUEST, with: { ti: $other-ti, ti-flag: false } }
