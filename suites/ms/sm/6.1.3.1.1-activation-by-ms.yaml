# A PDP context that the MS asks for, and that the network accepts.
version: 1
role: ms
clause: 6.1.3.1.1
applies: [gprs]

cases:
  - id: ms-nsapi-free
    purpose: A second context has an NSAPI of its own
    covers: 6.1.3.1.1/ms-nsapi-free
    applies: several-pdp
    preamble:
      - use: with-context
      - { do: define-pdp, with: { cid: 2, pdp-type: ipv4, apn: $pixit.other-apn } }
    steps:
      - { do: activate-context, with: { cid: 2 } }
      - alt:
          - expect: ACTIVATE PDP CONTEXT REQUEST
            with: { apn: $pixit.other-apn }
            capture: { second-nsapi: nsapi }
            then: [{ fail: the request has the NSAPI of the active context, if: $second-nsapi = $nsapi }]
          - { timeout: $pixit.response-time, then: [{ inconc: "the MS asks for no second context, so it shows no NSAPI for one" }] }

  - id: ms-nsapi-after-deactivation
    purpose: When the older of two contexts has ended, a new one does not take the NSAPI of the other
    covers: 6.1.3.1.1/ms-nsapi-free
    applies: [several-pdp, not own-pdp-context]
    preamble:
      - use: with-context
      - { do: define-pdp, with: { cid: 2, pdp-type: ipv4, apn: $pixit.other-apn } }
      - { do: activate-context, with: { cid: 2 } }
      - { expect: ACTIVATE PDP CONTEXT REQUEST, with: { apn: $pixit.other-apn }, capture: { other-ti: ti, sapi: llc-sapi, kept-nsapi: nsapi } }
      - { use: grant-context, with: { ti: $other-ti, fields: { pdp-address: 192.0.2.2 } } }
      - { use: network-ends-context, with: { ti: $ti } }
    steps:
      - { do: activate-context, with: { cid: 1 }, unless: ACTIVATE PDP CONTEXT REQUEST }
      - alt:
          - expect: ACTIVATE PDP CONTEXT REQUEST
            with: { apn: $pixit.apn }
            capture: { new-nsapi: nsapi }
            then: [{ fail: the request has the NSAPI of the active context, if: $new-nsapi = $kept-nsapi }]
          - { timeout: $pixit.response-time, then: [{ inconc: "the MS asks for no new context, so it shows no NSAPI for one" }] }

  - id: ms-nsapi-pending
    purpose: A request does not take the NSAPI of one that is still unanswered
    covers: 6.1.3.1.1/ms-nsapi-free
    applies: [several-pdp, not own-pdp-context]
    preamble:
      - use: ready-for-context
      - { do: define-pdp, with: { cid: 2, pdp-type: ipv4, apn: $pixit.other-apn } }
      - { do: activate-context, with: { cid: 1 } }
      - { expect: ACTIVATE PDP CONTEXT REQUEST, with: { apn: $pixit.apn }, capture: { nsapi: nsapi } }
    steps:
      - { do: activate-context, with: { cid: 2 } }
      - alt:
          - { expect: ACTIVATE PDP CONTEXT REQUEST, with: { apn: $pixit.other-apn, nsapi: { not: $nsapi } } }
          - { expect: ACTIVATE PDP CONTEXT REQUEST, with: { apn: $pixit.other-apn }, then: [{ fail: the request has the NSAPI of the first one }] }
          - { timeout: $pixit.response-time, then: [{ inconc: "the MS runs one activation at a time, as it may" }] }

  - id: ms-traffic-class
    purpose: An MS with S1 mode asks for no real-time class on a default context
    covers: 6.1.3.1.1/ms-traffic-class
    applies: [s1, version >= 11.17.1]
    preamble:
      - use: ready-for-context
    steps:
      - { do: activate-context, with: { cid: 1 } }
      - { expect: ACTIVATE PDP CONTEXT REQUEST, with: { apn: $pixit.apn }, capture: { class: qos.traffic-class } }
      - { fail: the request has a real-time traffic class, if: $class = conversational or $class = streaming }

  - id: ms-llc-sapi
    purpose: A request has $what
    covers: 6.1.3.1.1/ms-llc-sapi
    applies: release >= 99
    table:
      - &valid { id: valid, what: a valid LLC SAPI, sapi-due: { one-of: [3, 5, 9, 11] }, applies: a-gb }
      - { <<: *valid, id: valid-in-iu, what: a valid LLC SAPI in Iu mode if the MS has both modes, applies: a-gb and iu }
      - { id: not-assigned, what: no LLC SAPI if the MS lacks A/Gb mode, sapi-due: 0, applies: not a-gb }
    preamble:
      - { cell: { mode: iu }, if: $id = valid-in-iu }
      - use: ready-for-context
    steps:
      - { do: activate-context, with: { cid: 1 }, if: not own-pdp-context }
      - { do: activate-pdp, if: own-pdp-context }
      - alt:
          - { expect: ACTIVATE PDP CONTEXT REQUEST, with: { llc-sapi: $sapi-due } }
          - { expect: ACTIVATE PDP CONTEXT REQUEST, then: [{ fail: the request has another LLC SAPI }] }

  - id: ms-accepted
    purpose: After an accept the request is not repeated, and the context is active unless the MS deactivates it
    covers: 6.1.3.1.1/ms-accept-activates
    preamble:
      - use: ready-for-context
      - use: activation-asked
      - start: asked
    steps:
      - { use: grant-context, with: { ti: $asked-ti } }
      - handlers:
          - expect: ACTIVATE PDP CONTEXT REQUEST
            with: { ti: $asked-ti }
            then: [{ fail: the MS repeats a request that has been accepted }]
        steps:
          # The text gives an MS that refuses the QoS no time limit for the deactivation.
          - alt:
              - { expect: DEACTIVATE PDP CONTEXT REQUEST, with: { ti: $asked-ti } }
              - timeout: $pixit.t3380 + $pixit.response-time
                then:
                  - { silence: { past: $pixit.t3380 }, since: asked }
                  - { use: has-context, with: { ti: $asked-ti } }

  - id: ms-only-by-default
    purpose: After an accept with no bearer control mode, the MS should turn down a secondary context of the network
    covers: 6.1.3.1.1/ms-only-by-default
    applies: [bearer-control, version >= 7.15.0]
    handlers: [{ expect: ACTIVATE SECONDARY PDP CONTEXT REQUEST }, { expect: REQUEST SECONDARY PDP CONTEXT ACTIVATION REJECT }]
    preamble:
      - use: with-context
    steps:
      - { use: offer-secondary, with: { tft: { operation: create, filters: [{ id: 1, precedence: 10, remote-port: 5001 }] } } }
      - should:
          - { expect: REQUEST SECONDARY PDP CONTEXT ACTIVATION REJECT, with: { ti: 3, cause: bcm-violation } }

  - id: ms-no-other-type
    purpose: After an accept with cause $cause the MS asks for no other PDP type on the APN, by itself or for a user who still wants both
    covers: 6.1.3.1.1/ms-no-other-type
    applies: pdp-ipv4v6
    table:
      - { id: ipv4-only, cause: 50, given: 192.0.2.1, allowed: ipv4 }
      - { id: ipv6-only, cause: 51, given: "2001:db8::1", allowed: ipv6 }
    preamble:
      - { use: ready-for-context, with: { type: ipv4v6 } }
      # A user who names another type than before lifts the ban, so context 2 has the same.
      - { do: define-pdp, with: { cid: 2, pdp-type: ipv4v6, apn: $pixit.apn }, if: several-pdp }
      - { use: activation-asked, with: { fields: { pdp-address: { type: ipv4v6 } } } }
    steps:
      - { use: grant-context, with: { ti: $asked-ti, fields: { pdp-address: $given, cause: $cause } } }
      - handlers:
          - expect: ACTIVATE PDP CONTEXT REQUEST
            with: { apn: $pixit.apn, pdp-address: { type: { not: $allowed } } }
            then: [{ fail: the MS asks for a PDP type that the network does not allow }]
        steps:
          - silence: $pixit.t3380
          - { do: activate-context, with: { cid: 2 }, if: several-pdp }
          - { silence: $pixit.quiet-time, if: several-pdp }
      - { use: has-context, with: { ti: $asked-ti } }
