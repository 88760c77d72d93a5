# Which requests a T3396 is for.
version: 1
role: ms
clause: 6.1.3.11
applies: [gprs]

cases:
  - id: other-apn-free
    purpose: A T3396 for $what does not hold back an activation for $free
    covers: 6.1.3.11/t3396-by-apn
    applies: version >= 13.13.0
    table:
      - { id: two-apns, what: one APN, free: another, apn: $pixit.apn, other: $pixit.other-apn }
      - { id: apn-held, what: an APN, free: none, apn: $pixit.apn, other: absent }
      - { id: no-apn-held, what: no APN, free: an APN, apn: absent, other: $pixit.apn }
    preamble:
      - { use: with-context, with: { apn: $apn } }
      - { use: ended-for-congestion, with: { ti: $ti, timer: 10min } }
    steps:
      - { use: activation-held, with: { apn: $apn } }
      - { do: define-pdp, with: { cid: 2, pdp-type: ipv4, apn: $other } }
      - { use: activation-goes, with: { cid: 2, apn: $other } }
      # A zero for the other APN does not stop the first timer.
      - { use: reject-request, with: { message: ACTIVATE PDP CONTEXT REJECT, ti: $asked-ti, timer: 0s } }
      - { use: activation-held, with: { apn: $apn } }
      - use: still-alive

  - id: outlasts-other-messages
    purpose: A T3396 that is $state outlasts the network's requests for another APN, and a deactivation with cause 36
    covers: 6.1.3.11/t3396-stopped-by-apn
    applies: [several-pdp, pdp-both-types, version >= 13.13.0]
    table:
      - { id: running, state: running, apn: $pixit.apn, timer: 10min }
      - { id: deactivated, state: deactivated, apn: $pixit.apn, timer: deactivated }
      - { id: no-apn, state: deactivated for no APN, apn: absent, timer: deactivated }
    preamble:
      - { use: with-context, with: { apn: $apn } }
      - { use: other-context-active, with: { apn: $pixit.other-apn, type: ipv4, address: 192.0.2.2 } }
      - { do: define-pdp, with: { cid: 3, pdp-type: ipv6, apn: $apn } }
      - { use: activation-rejected, with: { cid: 3, apn: $apn, timer: $timer } }
    steps:
      - handlers:
          # How the MS answers is not under test.
          - expect: MODIFY PDP CONTEXT ACCEPT
          - expect: REQUEST PDP CONTEXT ACTIVATION REJECT
          - expect: REQUEST SECONDARY PDP CONTEXT ACTIVATION REJECT
          - { expect: SM STATUS, with: { cause: 97 } }
          - expect: ACTIVATE SECONDARY PDP CONTEXT REQUEST
            with: { ti: 3, ti-flag: true }
            then: [{ send: ACTIVATE SECONDARY PDP CONTEXT REJECT, with: { ti: 3, ti-flag: false, cause: insufficient-resources } }]
          - expect: ACTIVATE PDP CONTEXT REQUEST
            with: { ti: 2, ti-flag: true }
            then: [{ send: ACTIVATE PDP CONTEXT REJECT, with: { ti: 2, ti-flag: false, cause: insufficient-resources } }]
          - { expect: ACTIVATE PDP CONTEXT REQUEST, with: { apn: $apn }, then: [{ fail: the MS asks for a context that it has to hold back }] }
        steps:
          - { use: network-ends-context, with: { ti: $ti } }
          - { use: send-modification, with: { ti: $other-ti } }
          - use: offer-secondary
            with:
              tft: { operation: create, filters: [{ id: 1, precedence: 10, remote-port: 5001 }] }
              fields: { linked-ti: { ti: $other-ti, ti-flag: true } }
            if: bearer-control
          - { use: offer-context, with: { apn: $pixit.other-apn } }
          - silence: $pixit.own-start-time
          - { use: network-ends-context, with: { ti: $other-ti, fields: { cause: reactivation-requested } } }
          - { use: activation-held, with: { cid: 3, apn: $apn } }
          - use: still-alive
