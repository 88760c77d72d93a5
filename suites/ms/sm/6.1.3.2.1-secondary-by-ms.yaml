# A secondary PDP context that the MS asks for.
version: 1
role: ms
clause: 6.1.3.2.1
applies: [gprs, asks-secondary-pdp]

cases:
  - id: ms-request
    purpose: The request is well formed, is linked to the active context, and has an NSAPI of its own
    covers: 6.1.3.2.1/ms-request-contents
    preamble:
      - use: with-context
      - use: secondary-defined
    steps:
      - { do: activate-context, with: { cid: 3 } }
      - expect: ACTIVATE SECONDARY PDP CONTEXT REQUEST
        encoding: strict
        with:
          ti: { not: $ti }
          nsapi: { not: $nsapi }
          llc-sapi: any
          qos: any
          linked-ti: { ti: $ti }
          tft: { operation: create, filters: { superset: [{ id: any, precedence: 21 }] } }

  - id: ms-request-for-later-context
    purpose: A request for the later of two connections is linked to that one, and has the NSAPI of neither
    covers: 6.1.3.2.1/ms-request-contents
    applies: several-pdp
    preamble:
      - use: with-context
      - { do: define-pdp, with: { cid: 2, pdp-type: ipv4, apn: $pixit.other-apn } }
      - { do: activate-context, with: { cid: 2 } }
      - { expect: ACTIVATE PDP CONTEXT REQUEST, with: { apn: $pixit.other-apn }, capture: { other-ti: ti, other-nsapi: nsapi, sapi: llc-sapi } }
      - { use: grant-context, with: { ti: $other-ti, fields: { pdp-address: 192.0.2.2 } } }
      - { do: define-secondary-pdp, with: { cid: 3, primary-cid: 2 } }
      - { do: define-packet-filter, with: { cid: 3, precedence: 21, remote-port: 5021 } }
    steps:
      - { do: activate-context, with: { cid: 3 } }
      - expect: ACTIVATE SECONDARY PDP CONTEXT REQUEST
        with: { nsapi: { not: { one-of: [$nsapi, $other-nsapi] } }, linked-ti: { ti: $other-ti } }

  - id: ms-llc-sapi
    purpose: A request for a secondary context has $what
    covers: 6.1.3.1.1/ms-llc-sapi
    table:
      - &valid { id: valid, what: a valid LLC SAPI, sapi-due: { one-of: [3, 5, 9, 11] }, applies: a-gb }
      - { <<: *valid, id: valid-in-iu, what: a valid LLC SAPI in Iu mode if the MS has both modes, applies: a-gb and iu }
      - { id: not-assigned, what: no LLC SAPI if the MS lacks A/Gb mode, sapi-due: 0, applies: not a-gb }
    preamble:
      - { cell: { mode: iu }, if: $id = valid-in-iu }
      - use: with-context
    steps:
      - { use: secondary-asked, with: { fields: { llc-sapi: $sapi-due } } }

  - id: ms-filter-direction
    purpose: Under shared bearer control a packet filter has a direction
    covers: 6.1.3.2.1/ms-filters-have-direction
    applies: [bearer-control, version >= 11.17.1]
    preamble:
      - use: with-shared-control
    steps:
      - { use: secondary-asked, with: { fields: { tft: { filters: { subset: [{ direction: { not: pre-release-7 } }] } } } } }

  - id: ms-accepted
    purpose: After an accept the request is not repeated, and the context is active unless the MS deactivates it
    covers: 6.1.3.2.1/ms-accept-activates
    preamble:
      - use: with-context
      - use: secondary-asked
      - start: asked
    steps:
      - { use: grant-context, with: { ti: $secondary-ti, message: ACTIVATE SECONDARY PDP CONTEXT ACCEPT } }
      # The text gives an MS that refuses the QoS no time limit for the deactivation.
      - alt:
          - { expect: DEACTIVATE PDP CONTEXT REQUEST, with: { ti: $secondary-ti } }
          - timeout: $pixit.t3380 + $pixit.response-time
            then:
              - { silence: { past: $pixit.t3380 }, since: asked }
              - { use: has-context, with: { ti: $secondary-ti } }
