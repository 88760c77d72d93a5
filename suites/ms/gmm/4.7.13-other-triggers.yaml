# User data and paging as the reasons for a service request, where other procedures stand in its way.
version: 1
role: ms
clause: 4.7.13
import: [4.7.13.5-service-abnormal.yaml]
applies: [gprs, iu]

cases:
  - id: type-and-ptmsi
    purpose: Each request has the service type of its reason, and the P-TMSI that the MS was given last
    covers: 4.7.13/service-type
    preamble:
      - use: attached-and-idle-in-iu
      - { use: move, with: { to: $pixit.next-ra } }
      - { use: accept-update, with: { ptmsi: c0000002 } }
      - use: goes-idle
    steps:
      - do: activate-pdp
      - handlers: [no-service-request]
        steps:
          - { expect: signalling-service-request, with: { ptmsi: c0000002 } }
      - setup:
          - { send: SERVICE ACCEPT, overlap: true }
          - { expect: ACTIVATE PDP CONTEXT REQUEST, capture: { ti: ti, nsapi: nsapi } }
          - { send: ACTIVATE PDP CONTEXT ACCEPT, with: { ti: $ti } }
          - use: goes-idle
      - { send: PS PAGING, with: { ptmsi: c0000002 } }
      - handlers: [no-service-request]
        steps:
          - { expect: paging-service-request, with: { ptmsi: c0000002 } }
      - send: SERVICE ACCEPT
      - use: goes-idle
      - { do: send-data, with: { nsapi: $nsapi } }
      - handlers: [no-service-request]
        steps:
          - { expect: data-service-request, with: { ptmsi: c0000002 } }

  - id: data-during-update
    purpose: A packet that comes during an update brings no service request before its end
    covers: 4.7.13/cm-request-held
    # Up to Release 5 an update holds back session management (6.1.1), but not a request for a bearer.
    applies: version >= 6.20.0
    preamble:
      - use: idle-with-context-in-iu
      - { use: move, with: { to: $pixit.next-ra } }
    steps:
      - use: packet-stays-back
      - setup: [{ use: still-alive }]

  - id: paged-during-update
    purpose: Paging that comes during an update brings no service request before its end
    covers: 4.7.13/cm-request-held
    preamble:
      - use: attached-and-idle-in-iu
      - use: answers-ps-paging
      - { use: move, with: { to: $pixit.next-ra } }
    steps:
      - { use: ignores-ps-paging, with: { by: { ptmsi: c0000001 } } }
      - setup: [{ use: still-alive }]

  - id: data-without-follow-on
    purpose: After an update with no follow-on proceed, a packet brings no service request until the release
    covers: 4.7.13/data-awaits-release
    applies: [follow-on-bit, version >= 6.20.0]
    preamble:
      - use: idle-with-context-in-iu
      - { use: move, with: { to: $pixit.next-ra } }
      - use: packet-stays-back
    steps:
      - { send: ROUTING AREA UPDATE ACCEPT, with: { follow-on-proceed: false } }
      - { silence: $pixit.quiet-time, of: SERVICE REQUEST }
      - use: goes-idle
      - alt:
          - expect: data-service-request
          - timeout: $pixit.response-time
            then: [{ inconc: "the MS did not keep the packet, as it may, so no request was waiting" }]

  - id: held-data-follows-on
    purpose: After an update with follow-on proceed, a request for data that was held back goes out on the same connection
    covers: 4.7.13/data-follows-on
    applies: [follow-on-bit, holds-cm-requests, version >= 6.20.0]
    preamble:
      - use: idle-with-context-in-iu
      - { use: move, with: { to: $pixit.next-ra } }
      - use: packet-stays-back
    steps:
      - { send: ROUTING AREA UPDATE ACCEPT, with: { follow-on-proceed: true } }
      - alt:
          - expect: data-service-request
          - expect: PS ABORT
            then:
              - &asks-late
                alt:
                  - expect: data-service-request
                    then: [{ fail: "the request was waiting, but went out only after the connection had ended" }]
                  - timeout: $pixit.quiet-time
                    then: [{ inconc: "the MS did not keep the packet, as it may, so no request was waiting" }]
          - timeout: $pixit.response-time
            then:
              - use: goes-idle
              - *asks-late

  - id: held-paging-is-settled
    purpose: After an update with follow-on proceed, paging that came during it gets no service request
    covers: 4.7.13/paging-is-settled
    applies: [follow-on-bit, version >= 6.20.0]
    preamble:
      - use: attached-and-idle-in-iu
      - use: answers-ps-paging
      - { use: move, with: { to: $pixit.next-ra } }
      - { use: ignores-ps-paging, with: { by: { ptmsi: c0000001 } } }
    steps:
      - { send: ROUTING AREA UPDATE ACCEPT, with: { follow-on-proceed: true } }
      - &none { silence: $pixit.quiet-time, of: paging-service-request }
      - use: goes-idle
      - *none
      - use: answers-ps-paging

  - id: paged-while-asking
    purpose: While a service request waits for its answer, paging brings no second one
    covers: 4.7.13.1/one-at-a-time
    applies: version >= 7.15.0
    preamble:
      - use: attached-and-idle-in-iu
      - use: answers-ps-paging
      - use: next-service-request
    steps:
      - { send: PS PAGING, with: { ptmsi: c0000001 } }
      - { silence: $pixit.quiet-time, of: SERVICE REQUEST }
      - use: still-alive

  - id: counter-reset-by-combined-attach
    purpose: After a detach and a combined attach the count of unanswered service requests starts again
    covers: 4.7.13/counter-reset
    applies: [mode-ab, version >= 13.13.0]
    preamble:
      - cell: { mode: iu }
      - { use: attached-and-idle, with: { combined: true } }
      - { use: service-requests-go-unanswered, with: { times: 4 } }
      - { use: next-attach, with: { combined: true } }
      - { use: accept-attach, with: { combined: true, ptmsi: c0000001 } }
    steps:
      - use: counts-from-zero
