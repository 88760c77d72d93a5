# A modification that the network starts.
version: 1
role: ms
clause: 6.1.3.3.1
applies: [gprs]

cases:
  - id: ms-accepts
    purpose: A modification to a lower QoS is accepted, or ends in a deactivation with cause 37
    covers: 6.1.3.3.1/ms-modification-accepted
    preamble:
      - use: with-context
    steps:
      - { use: send-modification, with: { ti: $ti, fields: { qos: 23421f73962020744bffff } } }
      - alt:
          - { expect: MODIFY PDP CONTEXT ACCEPT, with: { ti: $ti, ti-flag: false }, encoding: strict }
          - { expect: DEACTIVATE PDP CONTEXT REQUEST, with: { ti: $ti, ti-flag: false, cause: qos-not-accepted } }

  - id: ms-stops-t3396
    purpose: A modification ends the T3396 of a connection $what
    covers: 6.1.3.3.1/ms-modification-stops-t3396
    applies: pdp-modification
    table:
      - { id: running, what: with an APN, apn: $pixit.apn, timer: 10min, applies: version >= 10.16.0 }
      - { id: deactivated, what: for which it is deactivated, apn: $pixit.apn, timer: deactivated, applies: version >= 10.16.0 }
      - { id: no-apn, what: with no APN, apn: absent, timer: 10min, applies: version >= 13.13.0 }
      - { id: deactivated-no-apn, what: with no APN for which it is deactivated, apn: absent, timer: deactivated, applies: version >= 13.13.0 }
    handlers: [kept-modification]
    preamble:
      - { use: with-context, with: { apn: $apn } }
      - { use: modification-rejected, with: { timer: $timer } }
      - use: modification-held
    steps:
      - { use: has-context, with: { ti: $ti } }
      - use: modification-goes

  - id: ms-control-mode
    purpose: After a modification $what, the network cannot change the TFT of another context of the connection until it shares control again
    covers: 6.1.3.3.1/ms-control-mode-follows
    applies: [bearer-control, version >= 7.15.0]
    table:
      - id: no-options
        what: with no protocol configuration options
        options: absent
        change: &replace { operation: replace-filters, filters: [{ id: 2, precedence: 11, remote-port: 5003 }] }
      - { id: no-mode, what: whose options name no mode, options: { options: [{ id: dns-ipv4, address: 192.0.2.53 }] }, change: *replace }
      - { id: ms-only, what: with the mode "MS only", options: &ms-only { options: [{ id: bearer-control, contents: 01 }] }, change: *replace }
      - { id: ms-only-delete, what: with the mode "MS only", options: *ms-only, change: { operation: delete } }
      - { id: ms-only-delete-filter, what: with the mode "MS only", options: *ms-only, change: { operation: delete-filters, filters: [{ id: 2 }] } }
    preamble:
      - use: with-shared-control
      - use: network-secondary-active
      - { use: tft-changed, with: { ti: $ti, flag: true, tft: { operation: create, filters: [{ id: 2, precedence: 11, remote-port: 5002 }] } } }
    steps:
      - { use: send-modification, with: { ti: 3, flag: false, fields: { protocol-options: $options } } }
      - expect: MODIFY PDP CONTEXT ACCEPT
      - { use: send-modification, with: { ti: $ti, fields: { protocol-options: $options, tft: $change } } }
      - { expect: MODIFY PDP CONTEXT REJECT, with: { ti: $ti, cause: bcm-violation } }
      - use: send-modification
        with: { ti: 3, flag: false, fields: { protocol-options: { options: [{ id: bearer-control, contents: 02 }] } } }
      - expect: MODIFY PDP CONTEXT ACCEPT
      # An offer names no mode, so it shows that the new one holds for the first context too.
      - { use: network-secondary-active, with: { own-ti: 4, filter: { id: 3, precedence: 12, remote-port: 5004 } }, if: several-pdp }
      - { use: tft-changed, with: { ti: $ti, flag: true, tft: $change } }

  - id: ms-control-never-shared
    purpose: On a connection that has always had the mode "MS only", the network cannot add a packet filter to a TFT
    covers: 6.1.3.3.1/ms-control-mode-follows
    applies: [bearer-control, asks-secondary-pdp, version >= 7.15.0]
    preamble:
      - use: with-context
      - use: secondary-active
    steps:
      - use: send-modification
        with: { ti: $secondary-ti, fields: { tft: { operation: add-filters, filters: [{ id: 9, precedence: 19, remote-port: 5009 }] } } }
      - { expect: MODIFY PDP CONTEXT REJECT, with: { ti: $secondary-ti, cause: bcm-violation } }

  - id: ms-control-shared-later
    purpose: A connection that began with the mode "MS only" keeps the mode "MS/NW" of a modification, so an offer is taken up
    covers: 6.1.3.3.1/ms-control-mode-follows
    applies: [bearer-control, version >= 7.15.0]
    preamble:
      - use: ready-for-context
      - { do: accept-pdp-requests, optional: true }
      - &not-shared
        use: first-context-active
        with:
          shows: { protocol-options: { options: { superset: [{ id: bearer-control }] } } }
          fields: { protocol-options: *ms-only }
    steps:
      - &shares
        use: send-modification
        with: { ti: $ti, fields: { protocol-options: { options: [{ id: bearer-control, contents: 02 }] } } }
      - expect: MODIFY PDP CONTEXT ACCEPT
      - use: network-secondary-active

  # An MS may take up an offer in either mode. Its own request shows the mode all the same (6.1.3.3.2).
  - id: ms-control-shared-for-other-context
    purpose: After a modification of the first context to the mode "MS/NW", a request for a new QoS on the second has a TFT
    covers: 6.1.3.3.1/ms-control-mode-follows
    applies: [bearer-control, asks-secondary-pdp, pdp-modification, version >= 7.15.0]
    preamble:
      - use: ready-for-context
      - *not-shared
      - use: secondary-active
    steps:
      - *shares
      - expect: MODIFY PDP CONTEXT ACCEPT
      - { do: define-qos, with: { cid: 3, max-kbps: 32 } }
      - { do: modify-context, with: { cid: 3 } }
      - alt:
          - { expect: MODIFY PDP CONTEXT REQUEST, with: { ti: $secondary-ti, tft: any } }
          - expect: MODIFY PDP CONTEXT REQUEST
            with: { ti: $secondary-ti, qos: any }
            then: [{ fail: 'the MS asks for a new QoS with no TFT, as it may only in the mode "MS only"' }]
          - timeout: $pixit.response-time
            then: [{ inconc: "the MS asks for no new QoS, so it does not show its mode" }]
