# A service request that cannot start, or gets no answer. Most cases bring it by paging, because SM and the user's
# data may ask again whenever they like. An MS that answers paging has no other request under way (4.7.13.1).
version: 1
role: ms
clause: 4.7.13.5
applies: [gprs, iu]

reusable:
  paging-response-rejected:
    about: Pages the MS, and rejects its service request with a cause that has no meaning of its own.
    steps:
      - use: asks-for-service-when-paged
      - { use: service-rejected, with: { cause: 111 } }

  paging-response-secured:
    about: Pages the MS, and completes its service request by security mode control.
    steps:
      - use: asks-for-service-when-paged
      - send: RRC SECURITY MODE
      - use: goes-idle

  updated-in-next-area:
    about: The MS moves, and updates with success.
    steps:
      - { use: move, with: { to: $pixit.next-ra } }
      - { use: accept-update, with: { ptmsi: c0000001 } }

  attached-anew:
    about: The MS detaches, and attaches with success.
    steps:
      - use: next-attach
      - { use: accept-attach, with: { ptmsi: c0000001 } }

  counts-from-zero:
    about: Checks that four more unanswered service requests do not start T3325, and shows that the fifth does.
    steps:
      - { use: service-requests-go-unanswered, with: { times: 4 } }
      - do: activate-pdp
      - expect: SERVICE REQUEST
      - setup:
          - { silence: { past: $pixit.t3317 }, of: SERVICE REQUEST }
          - use: goes-idle
          - do: activate-pdp
          - { silence: $pixit.quiet-time, of: SERVICE REQUEST }

cases:
  - id: barred
    purpose: While $what is barred the MS asks for no service
    covers: 4.7.13.5/barred
    table:
      - { id: domain, what: the PS domain, domain: true, class: absent, eab: absent, applies: dsac }
      - { id: class, what: its access class, domain: false, class: true, eab: absent, applies: access-classes }
      - { id: eab, what: every EAB category, domain: false, class: absent, eab: true, applies: eab }
    preamble:
      - use: attached-and-idle-in-iu
    steps:
      - cell: { ps-barred: $domain, class-barred: $class, eab-barred: $eab }
      - use: settle
      - do: activate-pdp
      - use: context-request-stays-back
      - setup:
          - cell: { ps-barred: false, class-barred: absent, eab-barred: absent }
          - { do: activate-pdp, unless: SERVICE REQUEST }
          - expect: SERVICE REQUEST

  - id: lower-layer-failure
    purpose: A lower layer failure ends a service request at once
    covers: 4.7.13.5/lower-layer-failure
    applies: version >= 7.15.0
    handlers: [any-update]
    preamble: &paged
      - use: attached-and-idle-in-iu
      - use: asks-for-service-when-paged
    steps:
      - send: RRC FAILURE
      - { silence: $pixit.own-start-time, of: SERVICE REQUEST }
      - use: asks-for-service-when-paged

  - id: rerun-after-release
    purpose: A service request on an existing connection is made again when the network releases that in silence
    covers: 4.7.13.5/rerun-after-release
    applies: reruns-after-release
    preamble:
      - use: attached-and-idle-in-iu
      - use: context-active
      - use: data-service-requested
    steps:
      - { send: RRC RELEASE, with: { cause: normal } }
      - expect: data-service-request

  - id: rerun-after-re-establishment
    purpose: A release for a directed re-establishment brings an update, and then the service request again
    covers: 4.7.13.5/rerun-after-re-establishment
    applies: reruns-after-release
    preamble:
      - use: attached-and-idle-in-iu
      - use: context-active
      - use: goes-idle
      - use: data-service-requested
    steps:
      - { send: RRC RELEASE, with: { cause: directed-re-establishment } }
      - use: updates-before-all-else
      - send: ROUTING AREA UPDATE ACCEPT
      - { expect: data-service-request, within: $pixit.t3340 + $pixit.response-time }

  - id: t3317-when-idle
    purpose: An unanswered service request from PMM-IDLE mode ends with T3317, and leaves the MS attached
    covers: 4.7.13.5/t3317
    applies: version >= 7.15.0
    preamble: *paged
    steps:
      - { silence: { past: $pixit.t3317 }, of: SERVICE REQUEST }
      - use: asks-for-service-when-paged

  - id: t3317-when-connected
    purpose: An unanswered service request in PMM-CONNECTED mode ends with T3317, and not before
    covers: 4.7.13.5/t3317-when-connected
    applies: version >= 7.15.0
    preamble:
      - use: attached-and-idle-in-iu
      - use: context-active
      - use: data-service-requested
    steps:
      - &packet { do: send-data, with: { nsapi: $nsapi } }
      - { silence: $pixit.t3317 - 4s, of: SERVICE REQUEST }
      - *packet
      - { silence: 2s, of: SERVICE REQUEST }
      - alt:
          - expect: data-service-request
          - timeout: 4s
            then: [*packet, { expect: data-service-request }]

  - id: t3325
    purpose: After five unanswered service requests the MS makes none for its user until T3325 has ended
    covers: 4.7.13.5/t3325
    applies: &counts version >= 13.13.0
    preamble: &five-unanswered
      - use: attached-and-idle-in-iu
      - { use: service-requests-go-unanswered, with: { times: 5 } }
    steps:
      - do: activate-pdp
      - { silence: $pixit.t3325 - 20s, of: SERVICE REQUEST }
      - do: activate-pdp
      - { silence: 10s, of: SERVICE REQUEST }
      - alt:
          - expect: SERVICE REQUEST
          - timeout: 20s
            then: [{ do: activate-pdp }, { expect: SERVICE REQUEST }]

  - id: signalling-request-counted
    purpose: An unanswered service request for signalling counts as the fifth, and starts T3325
    covers: 4.7.13.5/t3325
    applies: *counts
    preamble:
      - use: attached-and-idle-in-iu
      - { use: service-requests-go-unanswered, with: { times: 4 } }
      - use: next-service-request
    steps:
      - { silence: { past: $pixit.t3317 }, of: SERVICE REQUEST }
      - use: goes-idle
      - do: activate-pdp
      - use: context-request-stays-back
      - setup: [{ use: asks-for-service-when-paged }]

  - id: paged-during-t3325
    purpose: T3325 does not keep the MS from answering paging
    covers: 4.7.13.5/t3325
    applies: *counts
    preamble: *five-unanswered
    steps:
      - setup:
          - do: activate-pdp
          - { silence: $pixit.quiet-time, of: SERVICE REQUEST }
      - { send: PS PAGING, with: { ptmsi: c0000001 } }
      - expect: SERVICE REQUEST

  - id: counter-reset
    clause: 4.7.13
    purpose: After $event the count of unanswered service requests starts again
    applies: *counts
    table:
      - { id: service-accept, event: an accepted service request, by: answers-ps-paging, covers: 4.7.13/counter-reset }
      - { id: security-mode, event: security mode control, by: paging-response-secured, covers: 4.7.13.3/completed-by-security-mode }
      - { id: update, event: an update, by: updated-in-next-area, covers: 4.7.13/counter-reset }
      - { id: attach, event: a detach and an attach, by: attached-anew, covers: 4.7.13/counter-reset }
      - { id: service-reject, event: a SERVICE REJECT, by: paging-response-rejected, covers: 4.7.13.4/counter-reset }
    preamble:
      - use: attached-and-idle-in-iu
      - { use: service-requests-go-unanswered, with: { times: 4 } }
      - use: $by
    steps:
      - use: counts-from-zero

  - id: counter-reset-by-periodic-update
    clause: 4.7.13
    purpose: After a periodic update the count of unanswered service requests starts again
    covers: 4.7.13/counter-reset
    applies: *counts
    preamble:
      - { use: attached-and-idle-in-iu, with: { fields: { t3312: 3min } } }
      - { use: service-requests-go-unanswered, with: { times: 4 } }
      - { expect: ROUTING AREA UPDATE REQUEST, within: 4min }
      - { use: accept-update, with: { ptmsi: c0000001 } }
    steps:
      - use: counts-from-zero

  - id: counter-reset-by-combined-update
    clause: 4.7.13
    purpose: After a combined update the count of unanswered service requests starts again
    covers: 4.7.13/counter-reset
    applies: [mode-ab, version >= 13.13.0]
    preamble:
      - cell: { mode: iu }
      - { use: attached-and-idle, with: { combined: true } }
      - { use: service-requests-go-unanswered, with: { times: 4 } }
      - { use: move, with: { to: $pixit.next-ra, combined: true } }
      - { use: accept-update, with: { combined: true, ptmsi: c0000001 } }
    steps:
      - use: counts-from-zero

  - id: emergency-not-counted
    purpose: An unanswered service request for an emergency bearer does not count as the fifth
    covers: 4.7.13.5/t3325
    applies: [emergency-attach, version >= 13.13.0]
    handlers: [{ expect: ATTACH REQUEST, then: [{ inconc: "the MS attaches for emergency bearer services, as 4.7.13.4a allows" }] }]
    preamble:
      - use: attached-and-idle-in-iu
      - { use: service-requests-go-unanswered, with: { times: 4 } }
      - use: service-requested-for-emergency
      - { silence: { past: $pixit.t3317 }, of: SERVICE REQUEST }
    steps:
      - use: next-service-request

  - id: other-cause
    purpose: A reject with cause $cause, which has no handling of its own, ends the procedure at once and leaves the MS attached
    covers: 4.7.13.5/other-cause
    applies: version >= 7.15.0
    table:
      - { id: cause-17, cause: 17 }
      - { id: cause-22, cause: 22 }
    preamble:
      - use: attached-and-idle-in-iu
      - use: context-active
      - use: data-service-requested
    steps:
      # The connection stays, so nothing but the reject can have ended the procedure.
      - { send: SERVICE REJECT, with: { cause: $cause } }
      - { do: send-data, with: { nsapi: $nsapi }, overlap: true }
      - { expect: data-service-request, within: $pixit.t3317 - 2s }

  - id: new-area
    purpose: A new routing area ends a service request, and brings an update at once
    covers: 4.7.13.5/new-area
    applies: version >= 7.15.0
    preamble:
      - use: attached-and-idle-in-iu
      # Only an MS that is quick to change cell can show that it does not wait for T3317.
      - cell: { rai: $pixit.next-ra }
      - { expect: ROUTING AREA UPDATE REQUEST, within: $pixit.t3317 - $pixit.quiet-time }
      - { use: accept-update, with: { ptmsi: c0000001 } }
      - use: next-service-request
    steps:
      - cell: { rai: $pixit.third-ra }
      - handlers: [no-service-request]
        steps:
          - { expect: ROUTING AREA UPDATE REQUEST, within: $pixit.t3317 - 2s }

  - id: power-off
    purpose: An MS that is switched off during a service request detaches
    covers: 4.7.13.5/power-off
    preamble: &asking
      - use: attached-and-idle-in-iu
      - use: next-service-request
    steps:
      - do: power-off
      - { expect: DETACH REQUEST, with: { power-off: true } }

  - id: detached-for-new-attach
    purpose: A detach with a call for a new attach is answered during a service request, and the attach follows
    covers: 4.7.13.5/detach-wins
    preamble: *asking
    steps:
      - { send: DETACH REQUEST, with: { detach-type: re-attach } }
      - { expect: DETACH ACCEPT, within: $pixit.quiet-time }
      - use: expect-attach

  - id: detached-for-good
    purpose: A detach with no call for a new attach is answered during a service request, which ends
    covers: 4.7.13.5/detach-wins
    handlers: [wrong-state-status]
    preamble: *asking
    steps:
      - { send: DETACH REQUEST, with: { detach-type: no-re-attach, cause: 7 } }
      - { expect: DETACH ACCEPT, within: $pixit.quiet-time }
      - send: SERVICE ACCEPT
      - use: context-request-stays-back

  - id: detached-from-cs
    purpose: A detach of the CS domain alone, $how, is answered during a service request, which goes on
    covers: 4.7.13.5/both-go-on
    applies: version >= 10.16.0
    table:
      - { id: by-type, how: by its type, fields: { detach-type: imsi } }
      - { id: by-cause, how: by cause 2, fields: { detach-type: no-re-attach, cause: 2 } }
    preamble: *asking
    steps:
      - { send: DETACH REQUEST, with: $fields }
      - expect: DETACH ACCEPT
      - handlers: [no-service-request]
        steps:
          - send: SERVICE ACCEPT
          - expect: ACTIVATE PDP CONTEXT REQUEST

  - id: during-t3325
    purpose: T3325 does not hold back a service request for an emergency bearer
    covers: 4.7.13.5/t3325
    applies: [emergency-attach, version >= 13.13.0]
    preamble:
      - use: attached-and-idle-in-iu
      - { use: service-requests-go-unanswered, with: { times: 5 } }
      - do: activate-pdp
      - { silence: $pixit.quiet-time, of: SERVICE REQUEST }
    steps:
      - use: service-requested-for-emergency

  - id: new-plmn-during-t3325
    purpose: T3325 holds no service request back once the MS is registered in a new PLMN
    covers: 4.7.13.5/t3325
    applies: *counts
    preamble: *five-unanswered
    steps:
      - setup:
          - do: activate-pdp
          - { silence: $pixit.quiet-time, of: SERVICE REQUEST }
          - { use: registers-for-gprs, with: { area: $pixit.plmn-b } }
      - use: next-service-request
