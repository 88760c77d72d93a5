# Requests for an MM connection that the MSC cannot take.
version: 1
role: network
clause: 4.5.1.2
import: 4.5.1.1-service-request.yaml
applies: mm

cases:
  - id: msc-request-cut-short
    purpose: A request $flaw is rejected as a protocol error, or just released
    covers: 4.5.1.2/msc-invalid-request
    table:
      - { id: no-identity, flaw: that ends before the identity, octets: 052471035758a6 }
      - { id: empty-identity, flaw: with an identity of no octets, octets: 052471035758a600 }
    handlers: [mm-status]
    preamble:
      - use: registered
    steps:
      - send-raw: $octets
      - alt:
          - expect: protocol-reject
          - expect: RR RELEASE
          - { expect: MM IDENTITY REQUEST, then: &own-way [{ inconc: "the network goes its own way, as 8.1 allows for a first message" }] }
          - { timeout: $pixit.response-time, then: *own-way }
      - use: can-register

  - id: msc-ordinary-call-by-imei
    purpose: A request for an ordinary call under an IMEI is rejected
    covers: 4.5.1.2/msc-invalid-request
    steps:
      - { use: request-service, with: { fields: { identity: { imei: $pixit.imei } } } }
      - alt:
          - expect: protocol-reject
          # The network may also take it for a valid request of someone whom it does not serve.
          - { expect: CM SERVICE REJECT, with: { cause: { one-of: [4, 5, 6, 32, 33] } } }
          - { expect: MM IDENTITY REQUEST, then: [{ inconc: "the network asks who the MS is, which it may do" }] }
