# An attach for emergency bearer services that does not succeed.
version: 1
role: ms
clause: 4.7.3.1.4a
applies: [gprs, iu, emergency-attach, version >= 13.2.0]

cases:
  - id: imei-not-accepted
    purpose: After cause 5 the MS does not attach in an allowed area until it has been switched off
    covers: 4.7.3.1.4a/imei-not-accepted
    handlers: [any-location-update]
    preamble: &requested
      - use: in-limited-service
      - use: asks-for-emergency-attach
    steps:
      - { use: protected-attach-reject, with: { cause: 5 } }
      - { use: keeps-gprs-off, with: { area: $pixit.next-la } }
      - setup:
          - use: switched-off-after-reject
          - use: attaches-after-power-on

  - id: rejected
    purpose: After cause 7 the MS tells the upper layers, and has no GPRS service in an allowed area
    covers: 4.7.3.1.4a/rejected
    handlers: [any-location-update]
    preamble: *requested
    steps:
      - { use: protected-attach-reject, with: { cause: 7 } }
      - expect: IMS FAILURE
      - { use: keeps-gprs-off, with: { area: $pixit.next-la } }

  - id: barred
    purpose: With access class 10 barred the MS tells the upper layers, and sends nothing
    covers: 4.7.3.1.4a/barred
    preamble:
      - use: in-limited-service
      - cell: { emergency-barred: true }
      - use: settle
    steps:
      - do: request-emergency-bearer
      - expect: IMS FAILURE
      - silence: $pixit.quiet-time

  - id: failed
    purpose: After $how the MS tells the upper layers, and gives the attach up
    covers: 4.7.3.1.4a/failed
    table:
      - { id: connection-lost, how: a failure of the lower layers, failure: connection-fails }
      - { id: unanswered, how: five unanswered requests, failure: request-goes-unanswered }
      - { id: cause-17, how: cause 17, failure: request-gets-cause-17 }
    preamble: *requested
    steps:
      - { use: $failure, with: { request: ATTACH REQUEST, reject: ATTACH REJECT, timer: $pixit.t3310 } }
      - expect: IMS FAILURE
      # The attach has ended, and T3311 is not started for an emergency.
      - silence: { past: $pixit.t3310 + $pixit.t3311 }

  - id: area-closed-by
    purpose: After cause $cause the MS tells the upper layers, and makes no normal attach in that location area
    covers: 4.7.3.1.4a/rejected
    handlers: [any-location-update]
    table:
      - { id: cause-12, cause: 12 }
      - { id: cause-13, cause: 13 }
      - { id: cause-15, cause: 15 }
    # Manual mode gives the MS limited service in an area that is on no list yet.
    preamble:
      - cell: { mode: iu }
      - use: attached
      - { do: select-plmn, with: { plmn: $pixit.rai.plmn } }
      - use: settle
      - cell: { rai: $pixit.plmn-b }
      - use: stays-away
      - use: asks-for-emergency-attach
    steps:
      - { use: protected-attach-reject, with: { cause: $cause } }
      - expect: IMS FAILURE
      - do: select-automatically
      - use: stays-off-gprs
      - setup:
          - cell: { rai: $pixit.plmn-b-next-la }
          - use: attaches-here

  - id: plmn-closed-by
    purpose: After cause $cause the MS tells the upper layers, and makes no normal attach in another area of that PLMN
    covers: 4.7.3.1.4a/rejected
    handlers: [any-location-update]
    table:
      - { id: cause-3, cause: 3, t3346: absent }
      - { id: cause-6, cause: 6, t3346: absent }
      - { id: cause-11, cause: 11, t3346: absent }
      - { id: cause-14, cause: 14, t3346: absent }
      - { id: cause-22, cause: 22, t3346: 20min }
    preamble:
      - cell: { rai: $pixit.plmn-b }
      - use: in-limited-service
      - use: asks-for-emergency-attach
    steps:
      - { use: protected-attach-reject, with: { cause: $cause, t3346: $t3346 } }
      - expect: IMS FAILURE
      - { use: keeps-gprs-off, with: { area: $pixit.plmn-b-next-la } }

  - id: fifth-expiry-releases
    purpose: At the fifth expiry of T3310 the MS releases the PS signalling connection, as in any other attach
    covers: 4.7.3.1.4a/failed
    preamble: *requested
    steps:
      - { use: sent-four-more-times, with: { request: ATTACH REQUEST, timer: $pixit.t3310 } }
      - { expect: PS ABORT, after: $pixit.t3310 }

  - id: failures-do-not-count
    purpose: Five failed emergency attaches do not cost the MS its P-TMSI
    covers: 4.7.3.1.4a/failed
    handlers: [any-location-update]
    # Manual mode gives the MS limited service, and leaves it its P-TMSI.
    preamble:
      - cell: { mode: iu }
      - use: attached
      - { do: select-plmn, with: { plmn: $pixit.rai.plmn } }
      - use: settle
      - cell: { rai: $pixit.plmn-b }
      - use: stays-away
    steps:
      - repeat: 5
        steps:
          - setup: [{ use: asks-for-emergency-attach }]
          - { use: attach-rejected, with: { cause: network-failure } }
          - expect: IMS FAILURE
      - use: switched-off-after-reject
      - cell: { rai: $pixit.rai }
      - { use: attaches-after-power-on, with: { fields: { identity: { ptmsi: c0000001 } } } }
