# The PDP type that an MS asks for.
version: 1
role: ms
clause: 6.1.3.1
applies: [gprs]

cases:
  - id: type
    purpose: An MS that is set up for $type asks for that PDP type
    covers: 6.1.3.1/type-as-configured
    table:
      - { id: ipv4, type: ipv4 }
      - { id: ipv6, type: ipv6, applies: pdp-ipv6 }
      - { id: ipv4v6, type: ipv4v6, applies: pdp-ipv4v6 }
    preamble:
      - { use: ready-for-context, with: { type: $type } }
    steps:
      - { do: activate-context, with: { cid: 1 } }
      - { expect: ACTIVATE PDP CONTEXT REQUEST, with: { apn: $pixit.apn }, capture: { asked-type: pdp-address.type } }
      - { fail: the request has another PDP type, if: $asked-type != $type }

  - id: second-address
    purpose: An MS that got one address with cause 52 asks for the other with the type $lacking
    covers: 6.1.3.1/other-type-after-cause-52
    applies: [pdp-ipv4v6, pdp-both-types]
    table:
      - { id: ipv6, given: 192.0.2.1, lacking: ipv6 }
      - { id: ipv4, given: "2001:db8::1", lacking: ipv4 }
    preamble:
      - { use: ready-for-context, with: { type: ipv4v6 } }
      - { do: define-pdp, with: { cid: 2, pdp-type: $lacking, apn: $pixit.apn } }
      - use: first-context-active
        with: { shows: { pdp-address: { type: ipv4v6 } }, fields: { pdp-address: $given, cause: single-address-bearers-only } }
    steps:
      - { do: activate-context, with: { cid: 2 }, unless: ACTIVATE PDP CONTEXT REQUEST }
      - alt:
          - expect: ACTIVATE PDP CONTEXT REQUEST
            with: { apn: $pixit.apn }
            capture: { asked-type: pdp-address.type }
            then: [{ fail: the request has another PDP type, if: $asked-type != $lacking }]
          - { timeout: $pixit.response-time, then: [{ inconc: "the MS does not ask for the second address, so it shows no type for it" }] }
