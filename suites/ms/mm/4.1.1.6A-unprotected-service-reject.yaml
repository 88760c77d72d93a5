version: 1
role: ms
clause: 4.1.1.6A
import: 4.1.1.6A-counters.yaml
applies: [gprs, iu, release >= 14, not t3245]

cases:
  - id: service-reject
    purpose: An unprotected SERVICE REJECT with cause $cause starts T3247, and the MS keeps off the cell until that ends
    covers: 4.1.1.6A/t3247-after-service-reject
    table:
      - { id: cause-3, cause: 3 }
      - { id: cause-11, cause: 11 }
      - { id: cause-12, cause: 12 }
      - { id: cause-6, cause: 6 }
      - { id: cause-7, cause: 7, applies: no-reject-counters }
      - { id: cause-8, cause: 8 }
    preamble: &unprotected-request
      - cell: { mode: iu }
      - use: attached
      - use: next-service-request
      - send: RRC UNPROTECTED
    steps:
      - { use: service-rejected, with: { cause: $cause } }
      - { do: attach, optional: true, overlap: true }
      - use: attach-at-t3247

  - id: service-reject-of-area
    purpose: An area that an unprotected SERVICE REJECT with cause $cause forbade gets an update when T3247 ends
    covers: 4.1.1.6A/t3247-after-service-reject
    table:
      - { id: cause-13, cause: 13 }
      - { id: cause-15, cause: 15 }
    preamble: *unprotected-request
    steps:
      - { use: service-rejected, with: { cause: $cause } }
      - { silence: $pixit.shortest-t3247, since: rejected }
      - alt:
          - expect: ROUTING AREA UPDATE REQUEST
          - expect: ATTACH REQUEST
        within: $pixit.longest-t3247
        since: rejected
