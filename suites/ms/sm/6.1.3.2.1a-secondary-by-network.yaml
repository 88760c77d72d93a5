# A secondary PDP context that the network asks for.
version: 1
role: ms
clause: 6.1.3.2.1a
applies: [gprs, bearer-control, version >= 7.15.0]

cases:
  - id: ms-offer-taken
    purpose: The MS asks for the QoS and the packet filters that were offered, and the accept makes the context active
    covers: 6.1.3.2.1a/ms-request-as-offered
    preamble: &shared
      - use: with-shared-control
    steps:
      - use: offer-secondary
        with:
          # Not the QoS of the linked context.
          fields: { qos: 23421f73962020744bffff }
          tft:
            operation: create
            filters: &filters
              - { id: 1, direction: both, precedence: 10, protocol: 17, remote-port: 5001 }
              - { id: 2, direction: downlink, precedence: 11, protocol: 6, remote-port: 5002 }
      - expect: ACTIVATE SECONDARY PDP CONTEXT REQUEST
        with:
          ti: 3
          ti-flag: true
          linked-ti: { ti: $ti }
          qos: { traffic-class: interactive, max-sdu-size: 1500, max-uplink-kbps: 32, max-downlink-kbps: 32 }
          # Both are for the downlink, which is all that the MS has to give back up to Release 10.
          tft: { operation: create, filters: { superset: [{ precedence: 10, protocol: 17, remote-port: 5001 }, { precedence: 11, protocol: 6, remote-port: 5002 }] } }
      - use: grant-offered-secondary
      - { use: has-context, with: { ti: 3, flag: false } }

  - id: ms-uplink-filter
    purpose: The request also has an offered packet filter that is for the uplink alone
    covers: 6.1.3.2.1a/ms-request-as-offered
    applies: version >= 11.17.1
    preamble: *shared
    steps:
      - { use: offer-secondary, with: { tft: { operation: create, filters: [{ id: 1, direction: uplink, precedence: 10, remote-port: 5001 }] } } }
      - expect: ACTIVATE SECONDARY PDP CONTEXT REQUEST
        with: { ti: 3, ti-flag: true, tft: { filters: { superset: [{ direction: uplink, precedence: 10, remote-port: 5001 }] } } }

  - id: ms-offer-for-later-context
    purpose: An offer for the later of two connections is taken up with the TI of that one
    covers: 6.1.3.2.1a/ms-request-as-offered
    applies: several-pdp
    preamble:
      - use: with-shared-control
      - { do: define-pdp, with: { cid: 2, pdp-type: ipv4, apn: $pixit.other-apn } }
      - { do: activate-context, with: { cid: 2 } }
      - expect: ACTIVATE PDP CONTEXT REQUEST
        with: { apn: $pixit.other-apn, protocol-options: { options: { superset: [{ id: bearer-control }] } } }
        capture: { other-ti: ti, sapi: llc-sapi }
      - use: grant-context
        with: { ti: $other-ti, fields: { pdp-address: 192.0.2.2, protocol-options: { options: [{ id: bearer-control, contents: 02 }] } } }
    steps:
      - { use: offer-secondary, with: { tft: { operation: create, filters: *filters }, fields: { linked-ti: { ti: $other-ti, ti-flag: true } } } }
      - { expect: ACTIVATE SECONDARY PDP CONTEXT REQUEST, with: { ti: 3, ti-flag: true, linked-ti: { ti: $other-ti } } }

  - id: ms-control-mode-kept
    purpose: An offer that names the mode "MS only" is taken up, and so is the next one
    covers: 6.1.3.2.1a/ms-control-mode-kept
    applies: [several-pdp, version >= 12.15.0]
    preamble: *shared
    steps:
      - { use: network-secondary-active, with: { fields: { protocol-options: { options: [{ id: bearer-control, contents: 01 }] } } } }
      - { use: network-secondary-active, with: { own-ti: 4, filter: { id: 2, precedence: 11, remote-port: 5002 } } }

  - id: ms-offer-stops-t3396
    purpose: An offer ends the T3396 of a connection $what
    covers: 6.1.3.2.1a/ms-offer-stops-t3396
    applies: asks-secondary-pdp
    table:
      - { id: running, what: with an APN, apn: $pixit.apn, timer: 10min, applies: version >= 10.16.0 }
      - { id: deactivated, what: for which it is deactivated, apn: $pixit.apn, timer: deactivated, applies: version >= 10.16.0 }
      - { id: no-apn, what: with no APN, apn: absent, timer: 10min, applies: version >= 13.13.0 }
      - { id: deactivated-no-apn, what: with no APN for which it is deactivated, apn: absent, timer: deactivated, applies: version >= 13.13.0 }
    handlers: [kept-secondary]
    preamble:
      - { use: with-shared-control, with: { apn: $apn } }
      - { use: secondary-rejected, with: { timer: $timer } }
      - use: secondary-held
    steps:
      - { use: offer-secondary, with: { tft: { operation: create, filters: *filters } } }
      - alt:
          - { expect: REQUEST SECONDARY PDP CONTEXT ACTIVATION REJECT, with: { ti: 3, ti-flag: true, cause: any } }
          - expect: ACTIVATE SECONDARY PDP CONTEXT REQUEST
            with: { ti: 3, ti-flag: true }
            then: [{ send: ACTIVATE SECONDARY PDP CONTEXT REJECT, with: { ti: 3, ti-flag: false, cause: insufficient-resources } }]
      - use: secondary-goes

  - id: ms-offer-frees-modification
    purpose: An offer ends the T3396 that holds back a modification
    covers: 6.1.3.2.1a/ms-offer-stops-t3396
    applies: [pdp-modification, version >= 13.13.0]
    preamble:
      - use: with-shared-control
      - { use: modification-rejected, with: { timer: 10min } }
      - use: modification-held
    steps:
      - handlers: [kept-modification]
        steps:
          - { use: offer-secondary, with: { tft: { operation: create, filters: *filters } } }
          - alt:
              - { expect: REQUEST SECONDARY PDP CONTEXT ACTIVATION REJECT, with: { ti: 3, ti-flag: true, cause: any } }
              - expect: ACTIVATE SECONDARY PDP CONTEXT REQUEST
                with: { ti: 3, ti-flag: true }
                then: [{ send: ACTIVATE SECONDARY PDP CONTEXT REJECT, with: { ti: 3, ti-flag: false, cause: insufficient-resources } }]
          - use: modification-goes
