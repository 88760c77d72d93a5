# The service request for user data, and what its accept does.
version: 1
role: ms
clause: 4.7.13.3
applies: [gprs, iu]

reusable:
  data-service-accepted:
    about: The MS has asked for a bearer, and the network has accepted and not set one up. The mark is `accepted`.
    steps:
      - use: data-service-requested
      - send: SERVICE ACCEPT
      - start: accepted

  asks-for-data-again-after:
    about: Checks that the next service request for data comes only this long after the mark `accepted`, of a minute at most.
    params: { time: required }
    steps:
      # An MS that asks again at once must not get its answer from a handler.
      - { silence: $pixit.own-start-time, since: accepted, of: data-service-request }
      - &packet { do: send-data, with: { nsapi: $nsapi } }
      - { silence: $time - 12s, since: accepted, of: data-service-request }
      - *packet
      - { silence: $time - 7s, since: accepted, of: data-service-request }
      - alt:
          - expect: data-service-request
          # The MS need not have kept the packets.
          - timeout: 14s
            then: [*packet, { expect: data-service-request, within: $pixit.quiet-time }]

cases:
  - id: for-data
    clause: 4.7.13
    purpose: In $state mode a packet whose context has no bearer brings a service request for data, and goes out with the bearer
    covers: 4.7.13/for-data
    table:
      - { id: idle, state: PMM-IDLE, idle: true }
      - { id: connected, state: PMM-CONNECTED, idle: false }
    preamble:
      - use: attached-and-idle-in-iu
      - use: context-active
      - { use: goes-idle, if: $idle }
    steps:
      - handlers: [no-user-data]
        steps:
          - use: data-service-requested
          - send: SERVICE ACCEPT
      - { send: PS BEARER SETUP, with: { nsapi: $nsapi } }
      - expect: PS DATA

  - id: t3319
    purpose: After an accepted service request for data the MS makes no other until T3319 has ended
    covers: 4.7.13.3/t3319
    applies: version >= 6.20.0
    preamble:
      - use: attached-and-idle-in-iu
      - use: context-active
      - use: data-service-accepted
    steps:
      - { use: asks-for-data-again-after, with: { time: $pixit.default-t3319 } }

  - id: t3319-ends-when-idle
    purpose: T3319 stops when the connection is released
    covers: 4.7.13.3/t3319
    applies: version >= 6.20.0
    preamble: &running
      - use: attached-and-idle-in-iu
      - use: context-active
      - use: data-service-accepted
      - { do: send-data, with: { nsapi: $nsapi } }
      - { silence: $pixit.quiet-time, of: data-service-request }
    steps:
      - use: goes-idle
      - &asks-at-once { do: send-data, with: { nsapi: $nsapi }, overlap: true }
      - expect: data-service-request

  - id: t3319-ends-with-bearer
    purpose: T3319 stops when a bearer is released
    covers: 4.7.13.3/t3319
    applies: version >= 6.20.0
    preamble: *running
    steps:
      - { send: PS BEARER SETUP, with: { nsapi: $nsapi } }
      - use: settle
      - { send: PS BEARER RELEASE, with: { nsapi: $nsapi } }
      - *asks-at-once
      - expect: data-service-request

  - id: t3319-from-attach
    purpose: The T3319 of ATTACH ACCEPT takes the place of the default
    covers: 4.7.13.3/t3319-value
    applies: version >= 7.15.0
    preamble:
      - { use: attached-and-idle-in-iu, with: { fields: { t3319: 1min } } }
      - use: context-active
      - use: data-service-accepted
    steps:
      - { use: asks-for-data-again-after, with: { time: 1min } }

  - id: t3319-from-update
    purpose: After an update whose T3319 is $given, the MS uses $used and not the value of the attach
    covers: 4.7.13.3/t3319-value
    applies: version >= 7.15.0
    table:
      - { id: value, given: 1min, used: that, time: 1min }
      - { id: absent, given: absent, used: the default, time: $pixit.default-t3319 }
      - { id: zero, given: 0s, used: the default, time: $pixit.default-t3319 }
      - { id: deactivated, given: deactivated, used: the default, time: $pixit.default-t3319 }
    preamble:
      - { use: attached-and-idle-in-iu, with: { fields: { t3319: 3min } } }
      - { use: move, with: { to: $pixit.next-ra } }
      - { use: accept-update, with: { ptmsi: c0000002, fields: { t3319: $given } } }
      - use: context-active
      - use: data-service-accepted
    steps:
      - { use: asks-for-data-again-after, with: { time: $time } }

  - id: context-status
    purpose: A context that SERVICE ACCEPT lists stays, and one that it does not list ends without signalling
    covers: 4.7.13.3/context-status
    applies: version >= 4.17.0
    preamble:
      - use: attached-and-idle-in-iu
      - use: context-active
      - use: data-service-requested
    steps:
      - { send: SERVICE ACCEPT, with: { pdp-context-status: [$nsapi] } }
      - use: context-is-there
      - use: goes-idle
      - { do: send-data, with: { nsapi: $nsapi }, overlap: true }
      - setup: [{ expect: data-service-request }]
      - { send: SERVICE ACCEPT, with: { pdp-context-status: [] } }
      - use: context-is-gone

  - id: completed-by-security-mode
    purpose: Security mode control completes a service request from PMM-IDLE mode, and the waiting SM message goes out
    covers: 4.7.13.3/completed-by-security-mode
    preamble:
      - use: attached-and-idle-in-iu
      - use: next-service-request
    steps:
      - send: RRC SECURITY MODE
      - handlers: [no-service-request]
        steps:
          - { expect: ACTIVATE PDP CONTEXT REQUEST, capture: { ti: ti } }
          - { send: ACTIVATE PDP CONTEXT ACCEPT, with: { ti: $ti } }
      # A T3317 that still ran would end the connection.
      - { silence: { past: $pixit.t3317 }, of: PS ABORT }
      - use: still-alive

  - id: context-status-without-default
    purpose: An MS with S1 mode drops a secondary context that SERVICE ACCEPT lists, if it does not list the default one
    covers: 4.7.13.3/default-context-status
    applies: [s1, version >= 13.13.0]
    preamble:
      - cell: { mode: iu }
      - use: with-context
      - use: secondary-defined
      - { do: activate-context, with: { cid: 3 } }
      - { expect: ACTIVATE SECONDARY PDP CONTEXT REQUEST, capture: { ti: ti, secondary-nsapi: nsapi, sapi: llc-sapi } }
      - { use: grant-context, with: { ti: $ti, message: ACTIVATE SECONDARY PDP CONTEXT ACCEPT } }
      - use: context-is-there
      - use: data-service-requested
    steps:
      - { send: SERVICE ACCEPT, with: { pdp-context-status: [$secondary-nsapi] } }
      - use: context-is-gone
