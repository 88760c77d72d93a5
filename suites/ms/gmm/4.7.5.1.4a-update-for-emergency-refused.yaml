# An update, made for an emergency bearer, that does not succeed.
version: 1
role: ms
clause: 4.7.5.1.4a
applies: [gprs, iu, emergency-attach, version >= 13.2.0]

cases:
  - id: rejected
    purpose: After cause $cause the MS tells the upper layers or attaches for emergency, and has no normal service in that area
    covers: 4.7.5.1.4a/rejected
    table:
      - { cause: 12 }
      - { id: cause-7, cause: 7 }
      - { id: cause-13, cause: 13 }
      - { id: cause-15, cause: 15 }
    preamble: &requested
      - use: update-fails-in-iu-mode
      - use: update-for-emergency
    steps:
      - { use: protected-update-reject, with: { cause: $cause } }
      - use: reports-failure-or-attaches-for-emergency
      - use: stays-off-gprs

  - id: barred
    purpose: In a new area with every access class barred the MS tells the upper layers, and updates when the barring ends
    covers: 4.7.5.1.4a/barred
    applies: access-classes
    preamble:
      - cell: { mode: iu }
      - use: attached
      - cell: { rai: $pixit.next-ra, class-barred: true, emergency-barred: true }
      - silence: $pixit.registration-time
    steps:
      - do: request-emergency-bearer
      - expect: IMS FAILURE
      - silence: $pixit.quiet-time
      - cell: { class-barred: absent, emergency-barred: absent }
      - use: expect-update

  - id: failed
    purpose: After $how the MS tells the upper layers, or attaches for emergency
    covers: 4.7.5.1.4a/failed
    table:
      - { id: connection-lost, how: a failure of the lower layers, failure: connection-fails }
      - { id: unanswered, how: five unanswered requests, failure: request-goes-unanswered }
      - { id: cause-17, how: cause 17, failure: request-gets-cause-17 }
    preamble: *requested
    steps:
      - use: $failure
        with: { request: ROUTING AREA UPDATE REQUEST, reject: ROUTING AREA UPDATE REJECT, timer: $pixit.t3330 }
      - use: reports-failure-or-attaches-for-emergency

  - id: fifth-expiry-releases
    purpose: At the fifth expiry of T3330 the MS releases the PS signalling connection, as in any other update
    covers: 4.7.5.1.4a/failed
    # An emergency attach may follow.
    handlers: [unanswered-attach]
    preamble: *requested
    steps:
      - { use: sent-four-more-times, with: { request: ROUTING AREA UPDATE REQUEST, timer: $pixit.t3330 } }
      - { expect: PS ABORT, after: $pixit.t3330 }

  - id: failure-does-not-count
    purpose: After four failed combined updates, one more for an emergency bearer does not cost the MS its status U1
    covers: 4.7.5.1.4a/failed
    applies: mode-ab
    handlers: [unanswered-location-update]
    preamble:
      - cell: { mode: iu }
      - use: combined-update-requested-with-tmsi
      - repeat: 3
        steps:
          - { use: refuse, with: { request: ROUTING AREA UPDATE REQUEST, reject: ROUTING AREA UPDATE REJECT } }
      - &fails { use: update-rejected, with: { cause: network-failure } }
      - use: update-for-emergency
      - get: { update-status: U1 }
    steps:
      - *fails
      - use: reports-failure-or-attaches-for-emergency
      - get: { update-status: U1 }
