# T3340: an MS that has no more use for its PS signalling connection gives the network time to release it.
version: 1
role: ms
clause: 4.7.1.9
applies: [gprs, iu, version >= 7.15.0]

reusable:
  releases-after-cause:
    about: Checks that the MS releases the connection by the end of T3340, and no sooner if `stays` is set.
    params: { stays: required }
    steps:
      - start: cause
      - { silence: $pixit.t3340 - 2s, of: PS ABORT, if: $stays }
      - { expect: PS ABORT, within: $pixit.t3340 + 2s, since: cause }

  update-accepted-without-follow-on:
    about: The MS updates in this area, and is told that it may not go on using the connection.
    params: { to: required }
    steps:
      - { use: move, with: { to: $to } }
      - { send: ROUTING AREA UPDATE ACCEPT, with: { follow-on-proceed: false } }

  t3340-seen-and-running:
    about: An MS with a PDP context has shown that it has T3340, which has just started again.
    steps:
      - use: attached-and-idle-in-iu
      - use: context-active
      - use: goes-idle
      - { use: update-accepted-without-follow-on, with: { to: $pixit.next-ra } }
      - use: releases-at-t3340
      - { use: update-accepted-without-follow-on, with: { to: $pixit.third-ra } }

  t3340-running-after-imsi-detach:
    about: The same, where T3340 has just been started by the accept of a detach of the CS domain alone.
    steps:
      - cell: { mode: iu }
      - { use: attached, with: { combined: true } }
      - use: goes-idle
      - use: context-active
      - use: goes-idle
      - { use: move, with: { to: $pixit.next-ra, combined: true } }
      - { send: ROUTING AREA UPDATE ACCEPT, with: { result: combined, follow-on-proceed: false } }
      - use: releases-at-t3340
      - do: disable-cs
      - { expect: DETACH REQUEST, with: { detach-type: imsi } }
      - send: DETACH ACCEPT

  keeps-connection:
    about: Checks that the MS still has its connection when T3340 would have ended.
    steps:
      - { silence: { past: $pixit.t3340 }, of: PS ABORT }
      - use: still-alive

cases:
  - id: attach-rejected
    purpose: After cause $cause to an attach the MS releases the connection when T3340 ends
    covers: 4.7.1.9/after-attach-reject
    table: &causes
      # Causes 11 and 13 call for a PLMN selection, for which the MS may release the connection sooner.
      # Cause 15 leads to one where the PLMN has no other suitable cell.
      - { id: cause-11, cause: 11, stays: false }
      - { id: cause-12, cause: 12, stays: true }
      - { id: cause-13, cause: 13, stays: false }
      - { id: cause-15, cause: 15, stays: false }
    preamble:
      - cell: { mode: iu, rai: $pixit.plmn-b-next-ra }
      - use: attach-requested
    steps:
      - { send: ATTACH REJECT, with: { cause: $cause } }
      - { use: releases-after-cause, with: { stays: $stays } }

  - id: combined-attach-rejected
    purpose: After cause $cause to a combined attach the MS releases the connection when T3340 ends
    covers: 4.7.1.9/after-attach-reject
    applies: mode-ab
    table: *causes
    preamble:
      - cell: { mode: iu, rai: $pixit.plmn-b-next-ra }
      - { use: attach-requested, with: { combined: true } }
    steps:
      - { send: ATTACH REJECT, with: { cause: $cause } }
      - { use: releases-after-cause, with: { stays: $stays } }

  - id: update-rejected
    purpose: After cause $cause to an update the MS releases the connection when T3340 ends
    covers: 4.7.1.9/after-update-reject
    table: *causes
    preamble:
      - cell: { mode: iu, rai: $pixit.plmn-b-next-ra }
      - use: attached
      - { use: move, with: { to: $pixit.plmn-b } }
    steps:
      - { send: ROUTING AREA UPDATE REJECT, with: { cause: $cause } }
      - { use: releases-after-cause, with: { stays: $stays } }

  - id: combined-update-rejected
    purpose: After cause $cause to a combined update the MS releases the connection when T3340 ends
    covers: 4.7.1.9/after-update-reject
    applies: mode-ab
    table: *causes
    preamble:
      - cell: { mode: iu, rai: $pixit.plmn-b-next-ra }
      - { use: attached, with: { combined: true } }
      - { use: move, with: { to: $pixit.plmn-b, combined: true } }
    steps:
      - { send: ROUTING AREA UPDATE REJECT, with: { cause: $cause } }
      - { use: releases-after-cause, with: { stays: $stays } }

  - id: service-rejected
    purpose: After cause $cause to a service request the MS releases the connection when T3340 ends
    covers: 4.7.1.9/after-service-reject
    table: *causes
    preamble:
      - cell: { mode: iu, rai: $pixit.plmn-b-next-ra }
      - use: attached
      - use: next-service-request
    steps:
      - { send: SERVICE REJECT, with: { cause: $cause } }
      - { use: releases-after-cause, with: { stays: $stays } }

  - id: detached
    purpose: After cause $cause in a detach by the network the MS releases the connection when T3340 ends
    covers: 4.7.1.9/after-network-detach
    table: *causes
    preamble:
      - cell: { mode: iu, rai: $pixit.plmn-b-next-ra }
      - use: attached
      # The accept of an update could start T3340 itself, and that of a service request cannot.
      - use: goes-idle
      - use: asks-for-service-when-paged
      - send: SERVICE ACCEPT
    steps:
      - { send: DETACH REQUEST, with: { detach-type: no-re-attach, cause: $cause } }
      - expect: DETACH ACCEPT
      - { use: releases-after-cause, with: { stays: $stays } }

  - id: attach-without-follow-on
    purpose: After an attach with no follow-on proceed the MS releases the connection when T3340 ends
    covers: 4.7.1.9/no-follow-on
    preamble:
      - cell: { mode: iu }
      - use: attach-requested
    steps:
      - { send: ATTACH ACCEPT, with: { allocated-ptmsi: c0000001, follow-on-proceed: false } }
      - expect: ATTACH COMPLETE
      - use: releases-at-t3340

  - id: update-without-follow-on
    purpose: After an update with no follow-on proceed the MS releases the connection when T3340 ends
    covers: 4.7.1.9/no-follow-on
    preamble:
      - use: attached-and-idle-in-iu
    steps:
      - { use: update-accepted-without-follow-on, with: { to: $pixit.next-ra } }
      - use: releases-at-t3340

  - id: new-connection
    purpose: Signalling that is waiting then gets a new connection
    covers: 4.7.1.9/new-connection
    applies: queues-pdp-requests
    preamble:
      - use: attach-requested-with-context-waiting
    steps:
      - { send: ATTACH ACCEPT, with: { allocated-ptmsi: c0000002, follow-on-proceed: false } }
      - expect: ATTACH COMPLETE
      - { silence: $pixit.t3340 - 2s, of: [SERVICE REQUEST, ACTIVATE PDP CONTEXT REQUEST] }
      - expect: PS ABORT
      - expect: signalling-service-request

  - id: after-imsi-detach
    purpose: After a detach of the CS domain alone the MS releases the connection when T3340 ends
    covers: 4.7.1.9/after-imsi-detach
    applies: [mode-ab, version >= 11.17.1]
    preamble:
      - cell: { mode: iu }
      - { use: attached, with: { combined: true } }
      - use: goes-idle
      - do: disable-cs
      - { expect: DETACH REQUEST, with: { detach-type: imsi } }
    steps:
      - send: DETACH ACCEPT
      - use: releases-at-t3340

  - id: stopped-by-bearer
    purpose: A radio access bearer stops T3340
    covers: 4.7.1.9/stopped-by-bearer
    applies: version >= 12.15.0
    preamble: &running
      - use: t3340-seen-and-running
    steps:
      - { send: PS BEARER SETUP, with: { nsapi: $nsapi } }
      - use: keeps-connection

  - id: stopped-by-sm
    purpose: A request to $what the context stops T3340
    covers: 4.7.1.9/stopped-by-sm
    applies: version >= 13.13.0
    table:
      - { id: modification, what: modify, request: MODIFY PDP CONTEXT REQUEST, answer: MODIFY PDP CONTEXT ACCEPT, fields: {} }
      - id: deactivation
        what: deactivate
        request: DEACTIVATE PDP CONTEXT REQUEST
        answer: DEACTIVATE PDP CONTEXT ACCEPT
        fields: { ti-flag: true, cause: 36 }
    preamble: *running
    steps:
      - { send: $request, with: [{ ti: $ti }, $fields] }
      - handlers:
          - expect: $answer
          - expect: DETACH REQUEST
            if: $what = deactivate
            then: [{ inconc: "the MS detaches once its last context is gone, as it may" }]
        steps:
          - use: keeps-connection

  - id: stopped-by-offer
    purpose: A request to activate a $id context stops T3340
    covers: 4.7.1.9/stopped-by-sm
    applies: version >= 13.13.0
    table:
      - { id: default, message: REQUEST PDP CONTEXT ACTIVATION, fields: { pdp-address: 192.0.2.9, apn: $pixit.other-apn } }
      - id: secondary
        message: REQUEST SECONDARY PDP CONTEXT ACTIVATION
        fields: { qos: 23621f73964040744bffff, linked-ti: { ti: $ti, ti-flag: true }, tft: { filters: [{ id: 1, precedence: 10, remote-port: 5001 }] } }
        applies: bearer-control
    handlers:
      - expect: REQUEST PDP CONTEXT ACTIVATION REJECT
      - expect: REQUEST SECONDARY PDP CONTEXT ACTIVATION REJECT
      - expect: ACTIVATE PDP CONTEXT REQUEST
      - expect: ACTIVATE SECONDARY PDP CONTEXT REQUEST
      - expect: SM STATUS
        then: [{ inconc: the MS does not know the request }]
    preamble: *running
    steps:
      - { send: $message, with: [{ ti: 3, ti-flag: false }, $fields] }
      - use: keeps-connection

  - id: emergency-after-stop
    purpose: Once $what has stopped T3340, a request for an emergency bearer goes over the same connection
    applies: [emergency-attach, version >= 13.13.0]
    table:
      - { id: bearer, what: a bearer, message: PS BEARER SETUP, fields: { nsapi: $nsapi }, covers: 4.7.1.9/stopped-by-bearer }
      - { id: modification, what: an SM request, message: MODIFY PDP CONTEXT REQUEST, fields: { ti: $ti }, covers: 4.7.1.9/stopped-by-sm }
    handlers: [{ expect: MODIFY PDP CONTEXT ACCEPT }]
    preamble: *running
    steps:
      - { send: $message, with: $fields }
      - use: settle
      - do: request-emergency-bearer
      - handlers: [no-service-request]
        steps:
          - expect: ACTIVATE PDP CONTEXT REQUEST

  - id: emergency-before-stop
    purpose: A request for an emergency bearer that is waiting when $what stops T3340 goes over the same connection
    applies: [emergency-attach, version >= 13.13.0]
    table:
      - { id: bearer, what: a bearer, message: PS BEARER SETUP, fields: { nsapi: $nsapi }, covers: 4.7.1.9/stopped-by-bearer }
      - { id: modification, what: an SM request, message: MODIFY PDP CONTEXT REQUEST, fields: { ti: $ti }, covers: 4.7.1.9/stopped-by-sm }
    handlers: [{ expect: MODIFY PDP CONTEXT ACCEPT }]
    preamble:
      - use: t3340-seen-and-running
      - do: request-emergency-bearer
      - { silence: $pixit.own-start-time, of: [ACTIVATE PDP CONTEXT REQUEST, SERVICE REQUEST, PS ABORT] }
    steps:
      - { send: $message, with: $fields }
      - handlers: [no-service-request]
        steps:
          - expect: ACTIVATE PDP CONTEXT REQUEST

  - id: stopped-by-detach
    purpose: A detach by the network stops T3340, and is answered
    covers: 4.7.1.9/stopped-by-detach
    applies: version >= 12.15.0
    preamble: *running
    steps:
      - { send: DETACH REQUEST, with: { detach-type: imsi } }
      - expect: DETACH ACCEPT
      - use: keeps-connection

  - id: extended-wait-with-no-procedure
    purpose: With no procedure under way, an extended wait time holds no service request back
    covers: 4.7.1.9/extended-wait-ignored
    applies: extended-wait
    preamble:
      - use: attached-and-idle-in-iu
      - use: context-active
      - use: settle
    steps:
      - { send: RRC EXTENDED WAIT, with: { time: 1min } }
      - use: data-service-requested

  - id: combined-attach-without-follow-on
    purpose: After a combined attach with no follow-on proceed the MS releases the connection when T3340 ends
    covers: 4.7.1.9/no-follow-on
    applies: mode-ab
    preamble:
      - cell: { mode: iu }
      - { use: attach-requested, with: { combined: true } }
    steps:
      - { send: ATTACH ACCEPT, with: { result: combined, allocated-ptmsi: c0000001, follow-on-proceed: false } }
      - expect: ATTACH COMPLETE
      - use: releases-at-t3340

  - id: combined-update-without-follow-on
    purpose: After a combined update with no follow-on proceed the MS releases the connection when T3340 ends
    covers: 4.7.1.9/no-follow-on
    applies: mode-ab
    preamble:
      - cell: { mode: iu }
      - { use: update-requested, with: { combined: true } }
    steps:
      - { send: ROUTING AREA UPDATE ACCEPT, with: { result: combined, follow-on-proceed: false } }
      - use: releases-at-t3340

  - id: new-connection-after-update
    purpose: Signalling that is waiting gets a new connection after an update too
    covers: 4.7.1.9/new-connection
    applies: queues-pdp-requests
    preamble:
      - use: update-requested-with-context-waiting
    steps:
      - { send: ROUTING AREA UPDATE ACCEPT, with: { follow-on-proceed: false } }
      - { silence: $pixit.t3340 - 2s, of: [SERVICE REQUEST, ACTIVATE PDP CONTEXT REQUEST] }
      - expect: PS ABORT
      - expect: signalling-service-request

  - id: stopped-after-imsi-detach
    purpose: The T3340 of a detach of the CS domain alone is stopped by $what
    applies: mode-ab
    table:
      - id: bearer
        what: a radio access bearer
        message: PS BEARER SETUP
        fields: { nsapi: $nsapi }
        covers: 4.7.1.9/stopped-by-bearer
        applies: version >= 12.15.0
      - id: modification
        what: an SM request
        message: MODIFY PDP CONTEXT REQUEST
        fields: { ti: $ti }
        covers: 4.7.1.9/stopped-by-sm
        applies: version >= 13.13.0
    handlers: [{ expect: MODIFY PDP CONTEXT ACCEPT }]
    preamble:
      - use: t3340-running-after-imsi-detach
    steps:
      - { send: $message, with: $fields }
      - use: keeps-connection

  - id: stopped-by-re-attach
    purpose: A detach that calls for a new attach stops the T3340 of $what, and is answered
    covers: 4.7.1.9/stopped-by-detach
    applies: version >= 12.15.0
    table:
      - { id: after-update, what: an update, running: t3340-seen-and-running }
      - { id: after-imsi-detach, what: a detach of the CS domain alone, running: t3340-running-after-imsi-detach, applies: mode-ab }
    handlers: [{ expect: ATTACH REQUEST }]
    preamble:
      - use: $running
    steps:
      - { send: DETACH REQUEST, with: { detach-type: re-attach } }
      - expect: DETACH ACCEPT
      - { silence: { past: $pixit.t3340 }, of: PS ABORT }

  - id: emergency-data-after-stop
    purpose: Once $what has stopped T3340, a service request for emergency data goes over the same connection
    applies: [emergency-attach, version >= 13.13.0]
    table:
      - { id: bearer, what: a bearer, message: PS BEARER SETUP, fields: { nsapi: $other-nsapi }, covers: 4.7.1.9/stopped-by-bearer }
      - { id: modification, what: an SM request, message: MODIFY PDP CONTEXT REQUEST, fields: { ti: $ti }, covers: 4.7.1.9/stopped-by-sm }
    handlers: [{ expect: MODIFY PDP CONTEXT ACCEPT }]
    preamble:
      - use: attached-and-idle-in-iu
      - do: activate-pdp
      - { expect: ACTIVATE PDP CONTEXT REQUEST, capture: { other-ti: ti, other-nsapi: nsapi } }
      - { send: ACTIVATE PDP CONTEXT ACCEPT, with: { ti: $other-ti } }
      - use: has-emergency-context
      - use: goes-idle
      - { use: update-accepted-without-follow-on, with: { to: $pixit.next-ra } }
    steps:
      - { send: $message, with: $fields }
      - handlers: [{ expect: PS ABORT, then: [{ fail: the MS has given the connection up }] }]
        steps:
          - silence: $pixit.own-start-time
          - { do: send-data, with: { nsapi: $nsapi } }
          - { expect: data-service-request, within: $pixit.quiet-time }
