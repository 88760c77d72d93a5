# Steps for paging, user data and the service request.
version: 1
role: ms

templates:
  paging-service-request: { message: SERVICE REQUEST, with: { service-type: paging-response } }
  data-service-request: { message: SERVICE REQUEST, with: { service-type: data } }
  signalling-service-request: { message: SERVICE REQUEST, with: { service-type: signalling } }

handlers:
  no-service-request: { expect: SERVICE REQUEST, about: Fails an MS that asks for service., then: [{ fail: a service request came first }] }
  no-context-request: { expect: ACTIVATE PDP CONTEXT REQUEST, about: Fails an MS that asks for a context., then: [{ fail: an SM message came first }] }
  no-user-data: { expect: PS DATA, about: Fails an MS that sends user data., then: [{ fail: user data came first }] }

reusable:
  falls-idle:
    about: Takes an MS to PMM-IDLE mode or, if its READY timer is that of `attached-and-idle`, to STANDBY.
    steps:
      - use: goes-idle
      - { setup: [{ silence: 4s }], if: $cell.mode = a-gb }

  attached-and-idle:
    about: The MS is attached with P-TMSI c0000001 and a READY timer of two seconds, and can be paged.
    params: { combined: false, key: false, signature: absent, fields: {} }
    steps:
      - { use: attached, with: { combined: $combined, key: $key, signature: $signature, fields: [{ ready-timer: 2s }, $fields] } }
      - use: falls-idle

  attached-and-idle-in-iu:
    about: The MS is attached in Iu mode with P-TMSI c0000001, and has no PS signalling connection.
    params: { fields: {} }
    steps:
      - cell: { mode: iu }
      - { use: attached, with: { fields: $fields } }
      - use: goes-idle

  asks-for-service-when-paged:
    about: Pages an idle MS in Iu mode, and takes its service request.
    params: { ptmsi: c0000001 }
    steps:
      - { send: PS PAGING, with: { ptmsi: $ptmsi } }
      - expect: paging-service-request

  answers-ps-paging:
    about: Checks that an idle MS answers paging for this P-TMSI as its access demands. It is idle again afterwards.
    params: { ptmsi: c0000001 }
    steps:
      - if: $cell.mode = iu
        then:
          - { use: asks-for-service-when-paged, with: { ptmsi: $ptmsi } }
          - send: SERVICE ACCEPT
        else:
          - { send: PS PAGING, with: { ptmsi: $ptmsi } }
          - alt: [{ expect: LLC CELL UPDATE }, { expect: LLC NULL }, { expect: PS DATA }]
      - use: falls-idle

  ignores-ps-paging:
    about: "Checks that paging gets no response. `by` is `{ ptmsi: … }` or `{ imsi: … }`."
    params: { by: required }
    steps:
      - { send: PS PAGING, with: $by }
      - if: $cell.mode = iu
        then: [{ silence: $pixit.quiet-time, of: paging-service-request }]
        else: [{ silence: $pixit.quiet-time, of: [paging-service-request, LLC CELL UPDATE, LLC NULL] }]

  user-data-goes-out:
    about: Checks that a packet for the context with NSAPI $nsapi is sent. In Iu mode it gets the bearer that it asks for.
    steps:
      - { do: send-data, with: { nsapi: $nsapi } }
      - if: $cell.mode = iu
        then:
          - expect: data-service-request
          - send: SERVICE ACCEPT
          - { send: PS BEARER SETUP, with: { nsapi: $nsapi } }
      - { expect: PS DATA, with: { nsapi: $nsapi } }

  data-service-requested:
    about: The MS has asked for a bearer for the context with NSAPI $nsapi.
    steps:
      - { do: send-data, with: { nsapi: $nsapi } }
      - expect: data-service-request

  updates-before-all-else:
    about: Waits for a ROUTING AREA UPDATE REQUEST, before which no service request, SM message or user data may come.
    params: { combined: false }
    steps:
      - handlers: [no-service-request, no-context-request, no-user-data]
        steps:
          - { use: expect-update, with: { combined: $combined } }

  keeps-ps-traffic-back:
    about: Checks that neither a packet for the context with NSAPI $nsapi nor the wish for another context puts anything on the air.
    steps:
      - { do: send-data, with: { nsapi: $nsapi } }
      - { do: activate-pdp, overlap: true }
      - { silence: $pixit.quiet-time, of: [PS DATA, SERVICE REQUEST, ACTIVATE PDP CONTEXT REQUEST] }

  service-requested-for-emergency:
    about: An idle MS with normal service in Iu mode has answered a request for an emergency bearer with a service request.
    steps:
      - do: request-emergency-bearer
      - expect: signalling-service-request

  t3396-holds-context-back:
    about: A context has been refused with an hour of T3396, and the MS has shown that it keeps to that.
    steps:
      - do: activate-pdp
      - { expect: ACTIVATE PDP CONTEXT REQUEST, capture: { ti: ti } }
      - { send: ACTIVATE PDP CONTEXT REJECT, with: { ti: $ti, cause: 26, back-off-timer: 1h } }
      - do: activate-pdp
      - { silence: $pixit.quiet-time, of: ACTIVATE PDP CONTEXT REQUEST }

  asks-for-context-after-attach:
    about: Accepts an attach, and checks that the MS then asks for a context when its user wants one.
    steps:
      - { use: accept-attach, with: { ptmsi: c0000002 } }
      - use: settle
      - do: activate-pdp
      - alt:
          - expect: ACTIVATE PDP CONTEXT REQUEST
          - timeout: $pixit.response-time
            then: [{ use: free-request-withheld }]

  service-requests-go-unanswered:
    about: Pages the MS so many times, and each time lets T3317 end.
    params: { times: required }
    steps:
      - repeat: $times
        steps:
          - use: asks-for-service-when-paged
          - { silence: { past: $pixit.t3317 }, of: SERVICE REQUEST }
          - use: goes-idle

  releases-at-t3340:
    about: Checks that the MS releases the connection T3340 after the last message.
    steps:
      - { expect: PS ABORT, after: $pixit.t3340 }

  challenge-with-wrong-mac-refused:
    about: Checks that a forged challenge gets cause 20.
    steps:
      - { use: forged-challenge, with: { request: gprs-challenge } }
      - { expect: AUTHENTICATION AND CIPHERING FAILURE, with: { cause: mac-failure } }

  challenge-with-old-sqn-refused:
    about: Checks that a stale challenge gets cause 21.
    steps:
      - { use: stale-challenge, with: { request: gprs-challenge } }
      - { expect: AUTHENTICATION AND CIPHERING FAILURE, with: { cause: synch-failure } }

  tries-again-at-either-t3302:
    about: Checks that this request comes by the T3302 of the PIXIT, counted from the mark `t3302`, or else just at the default one.
    params: { request: required }
    steps:
      - alt:
          - expect: $request
          - timeout: $pixit.t3302 + $pixit.registration-time
            then: [{ expect: $request, after: $pixit.default-t3302, since: t3302 }]

  idle-in-other-access:
    about: Moves an idle MS to a cell with this access in the same routing area, where it stays quiet.
    params: { to: required }
    steps:
      - cell: { mode: $to, id: $pixit.next-cell-id }
      - silence: $pixit.registration-time

  asks-for-service-after:
    about: Checks that a request of the user brings no service request until this long after the mark `held`, and one then.
    params: { time: required }
    steps:
      - do: activate-pdp
      - { silence: 0.75 * $time, since: held, of: SERVICE REQUEST }
      - do: activate-pdp
      - { silence: 0.85 * $time, since: held, of: SERVICE REQUEST }
      - alt:
          - expect: SERVICE REQUEST
          # The MS need not have kept the request.
          - timeout: 0.3 * $time
            then: [{ do: activate-pdp }, { expect: SERVICE REQUEST }]

  paged-and-secured:
    about: An attached MS in Iu mode has answered paging, and has a connection with integrity protection.
    params: { ptmsi: c0000001 }
    steps:
      - use: goes-idle
      - { use: asks-for-service-when-paged, with: { ptmsi: $ptmsi } }
      - send: RRC SECURITY MODE

  stays-barred-past-t3247:
    about: Checks that the end of T3247 brings no attach, and no location update unless `cs-allowed`.
    params: { cs-allowed: false }
    steps:
      - handlers: [{ expect: LOCATION UPDATING REQUEST, if: not $cs-allowed, then: [{ fail: the MS takes its SIM for valid in the CS domain }] }]
        steps:
          - silence: $pixit.longest-t3247
          - use: stays-off-gprs
      - setup:
          - use: switch-off
          - use: attaches-after-power-on
