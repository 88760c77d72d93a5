# A normal attach, made for an emergency bearer, that does not succeed.
version: 1
role: ms
clause: 4.7.3.1.4b
applies: [gprs, iu, emergency-attach, version >= 13.2.0]

cases:
  - id: rejected
    purpose: After cause $cause the MS tells the upper layers or attaches for emergency, and makes no normal attach in that area
    covers: 4.7.3.1.4b/rejected
    table:
      - { cause: 12 }
      - { id: cause-7, cause: 7 }
      - { id: cause-15, cause: 15 }
    preamble:
      - use: normal-attach-for-emergency
    steps:
      - { use: protected-attach-reject, with: { cause: $cause } }
      - use: reports-failure-or-attaches-for-emergency
      - use: stays-off-gprs

  - id: barred
    purpose: With every access class barred the MS tells the upper layers, and sends nothing
    covers: 4.7.3.1.4b/barred
    applies: access-classes
    preamble:
      - cell: { mode: iu }
      - use: attached
      - use: detach-by-user
      - cell: { class-barred: true, emergency-barred: true }
      - use: settle
    steps:
      - do: request-emergency-bearer
      - expect: IMS FAILURE
      - silence: $pixit.quiet-time

  - id: failed
    purpose: After $how the MS tells the upper layers, or attaches for emergency
    covers: 4.7.3.1.4b/failed
    table:
      - { id: connection-lost, how: a failure of the lower layers, failure: connection-fails }
      - { id: unanswered, how: five unanswered requests, failure: request-goes-unanswered }
      - { id: cause-17, how: cause 17, failure: request-gets-cause-17 }
    preamble:
      - use: normal-attach-for-emergency
    steps:
      - { use: $failure, with: { request: ATTACH REQUEST, reject: ATTACH REJECT, timer: $pixit.t3310 } }
      - use: reports-failure-or-attaches-for-emergency

  - id: fifth-expiry-releases
    purpose: At the fifth expiry of T3310 the MS releases the PS signalling connection, as in any other attach
    covers: 4.7.3.1.4b/failed
    # An emergency attach may follow.
    handlers: [unanswered-attach]
    preamble:
      - use: normal-attach-for-emergency
    steps:
      - { use: sent-four-more-times, with: { request: ATTACH REQUEST, timer: $pixit.t3310 } }
      - { expect: PS ABORT, after: $pixit.t3310 }

  - id: failure-does-not-count
    purpose: After four failed attempts, one more for an emergency bearer does not cost the MS its P-TMSI
    covers: 4.7.3.1.4b/failed
    preamble:
      - cell: { mode: iu }
      - use: attached
      - use: next-attach
      - repeat: 3
        steps:
          - { use: refuse, with: { request: ATTACH REQUEST, reject: ATTACH REJECT } }
      - &fails { use: attach-rejected, with: { cause: network-failure } }
      - do: request-emergency-bearer
      - { expect: ATTACH REQUEST, with: { attach-type: { not: emergency }, identity: { ptmsi: c0000001 } }, within: $pixit.quiet-time }
    steps:
      - *fails
      - use: reports-failure-or-attaches-for-emergency
      - use: switched-off-after-reject
      - { use: attaches-after-power-on, with: { fields: { identity: { ptmsi: c0000001 } } } }
