# The abnormal cases of a service request, where it is for user data or an emergency bearer, or a release cuts it short.
version: 1
role: ms
clause: 4.7.13.5
import: [4.7.13.4-protected-rejects.yaml]
applies: [gprs, iu]

cases:
  - id: data-while-barred
    purpose: While its access class is barred, a packet brings no service request
    covers: 4.7.13.5/barred
    applies: access-classes
    preamble:
      - use: idle-with-context-in-iu
    steps:
      - cell: { class-barred: true }
      - use: settle
      - use: packet-stays-back
      - setup:
          - cell: { class-barred: absent }
          - { do: send-data, with: { nsapi: $nsapi }, unless: SERVICE REQUEST }
          - expect: data-service-request

  - id: released
    purpose: The release of a connection that was set up for the service request ends the procedure at once
    covers: 4.7.13.5/lower-layer-failure
    applies: version >= 7.15.0
    preamble:
      - use: attached-and-idle-in-iu
      - use: asks-for-service-when-paged
    steps:
      - { send: RRC RELEASE, with: { cause: normal } }
      - { silence: $pixit.own-start-time, of: SERVICE REQUEST }
      - use: asks-for-service-when-paged

  - id: rerun-after-release-of-call
    purpose: A service request on the RRC connection of a call is made again when the network releases that in silence
    covers: 4.7.13.5/rerun-after-release
    applies: [reruns-after-release, mode-a]
    preamble:
      - use: attached-and-idle-in-iu
      - use: in-call
      - use: next-service-request
    steps:
      # The end of the RRC connection reaches both domains.
      - send: RR RELEASE
      - { send: RRC RELEASE, with: { cause: normal }, overlap: true }
      - expect: signalling-service-request

  - id: data-during-t3325
    purpose: T3325 holds back a service request for data too
    covers: 4.7.13.5/t3325
    applies: version >= 13.13.0
    preamble:
      - use: idle-with-context-in-iu
      - { use: service-requests-go-unanswered, with: { times: 5 } }
    steps:
      - use: packet-stays-back
      - setup:
          - { send: PS PAGING, with: { ptmsi: c0000001 } }
          - expect: SERVICE REQUEST

  - id: data-request-counted
    purpose: An unanswered service request for data counts as the fifth, and starts T3325
    covers: 4.7.13.5/t3325
    applies: version >= 13.13.0
    preamble:
      - use: idle-with-context-in-iu
      - { use: service-requests-go-unanswered, with: { times: 4 } }
      - use: data-service-requested
    steps:
      - { silence: { past: $pixit.t3317 }, of: SERVICE REQUEST }
      - use: goes-idle
      - use: packet-stays-back
      - setup: [{ use: asks-for-service-when-paged }]

  - id: emergency-context-not-held-back
    purpose: With a context for emergency bearer services, five unanswered service requests hold no other back
    covers: 4.7.13.5/t3325
    applies: [emergency-attach, version >= 13.13.0]
    preamble:
      - use: attached-and-idle-in-iu
      - use: has-emergency-context
      - use: goes-idle
      - { use: service-requests-go-unanswered, with: { times: 5 } }
    steps:
      - use: data-service-requested

  - id: data-during-t3346
    purpose: While T3346 runs, a packet brings no service request
    covers: 4.7.13.5/back-off
    applies: version >= 10.16.0
    preamble: &backing-off
      - use: attached-and-idle-in-iu
      - use: protected-service-request
    steps:
      - &congestion { use: service-rejected, with: { cause: 22, t3346: 20min } }
      - use: packet-stays-back
      - { send: PS PAGING, with: { ptmsi: c0000001 } }
      - expect: SERVICE REQUEST

  - id: emergency-during-t3346
    purpose: T3346 does not hold back a service request for an emergency bearer
    covers: 4.7.13.5/back-off
    applies: &emergency [emergency-attach, version >= 10.16.0]
    preamble: *backing-off
    steps:
      - setup: [*congestion, { use: packet-stays-back }]
      - do: request-emergency-bearer
      - expect: SERVICE REQUEST

  - id: emergency-context-during-t3346
    purpose: T3346 does not hold back an MS that has a context for emergency bearer services
    covers: 4.7.13.5/back-off
    applies: *emergency
    preamble:
      - use: attached-and-idle-in-iu
      - use: has-emergency-context
      - send: RRC SECURITY MODE
      - use: data-service-requested
    steps:
      - *congestion
      - { do: send-data, with: { nsapi: $nsapi }, overlap: true }
      - expect: data-service-request

  - id: new-area-when-connected
    purpose: A new routing area also ends a request for data in PMM-CONNECTED mode, and brings an update at once
    covers: 4.7.13.5/new-area
    applies: version >= 7.15.0
    preamble:
      - use: attached-and-idle-in-iu
      # Only an MS that is quick to change cell can show that it does not wait for T3317.
      - cell: { rai: $pixit.next-ra }
      - { expect: ROUTING AREA UPDATE REQUEST, within: $pixit.t3317 - $pixit.quiet-time }
      - { use: accept-update, with: { ptmsi: c0000001 } }
      - use: context-active
      - use: data-service-requested
    steps:
      - cell: { rai: $pixit.third-ra }
      - handlers: [no-service-request]
        steps:
          - { expect: ROUTING AREA UPDATE REQUEST, within: $pixit.t3317 - 2s }

  - id: detached-with-no-cause
    purpose: A detach with no cause and no call for a new attach is answered during a service request, which ends
    covers: 4.7.13.5/detach-wins
    # What the MS may do next, such as a new attach, is a matter of 4.7.4.2.2.
    handlers: [wrong-state-status, unanswered-attach]
    preamble:
      - use: attached-and-idle-in-iu
      - use: next-service-request
    steps:
      - { send: DETACH REQUEST, with: { detach-type: no-re-attach } }
      - { expect: DETACH ACCEPT, within: $pixit.quiet-time }
      - { send: SERVICE ACCEPT, overlap: true }
      - use: context-request-stays-back
