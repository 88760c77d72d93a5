# A service request, made for an emergency bearer, that does not succeed.
version: 1
role: ms
clause: 4.7.13.4a
applies: [gprs, iu, emergency-attach, version >= 13.13.0]

reusable:
  gives-up-emergency-service-request:
    about: Checks that the MS attaches for emergency, or else tells the upper layers and is free for another service request.
    steps:
      - alt:
          - &emergency-attach
            expect: ATTACH REQUEST
            with: { attach-type: emergency }
            then: [{ use: attach-rejected, with: { cause: network-failure } }]
          - expect: IMS FAILURE
            then:
              - handlers: [any-update]
                steps:
                  - alt:
                      - *emergency-attach
                      - timeout: $pixit.own-start-time
                        then: [{ use: asks-for-service-when-paged }]

cases:
  - id: rejected
    purpose: After cause 12 the MS tells the upper layers or attaches for emergency, and has no normal service in that area
    covers: 4.7.13.4a/rejected
    preamble: &requested
      - use: attached-and-idle-in-iu
      - use: service-requested-for-emergency
    steps:
      - { use: service-rejected, with: { cause: 12 } }
      - use: reports-failure-or-attaches-for-emergency
      # An emergency attach that has failed may be tried again.
      - handlers: [{ expect: ATTACH REQUEST, with: { attach-type: emergency } }]
        steps:
          - use: has-lost-service-in-area

  - id: barred
    purpose: With every access class barred the MS sends no service request, and tells the upper layers
    covers: 4.7.13.4a/barred
    applies: access-classes
    preamble:
      - use: attached-and-idle-in-iu
      - cell: { class-barred: true, emergency-barred: true }
      - use: settle
    steps:
      - do: request-emergency-bearer
      - handlers: [no-service-request]
        steps:
          - expect: IMS FAILURE
      - use: context-request-stays-back
      - setup:
          - cell: { class-barred: absent, emergency-barred: absent }
          - use: service-requested-for-emergency

  - id: connection-lost
    purpose: After a failure of the lower layers the MS tells the upper layers, or attaches for emergency
    covers: 4.7.13.4a/failed
    preamble: *requested
    steps:
      - send: RRC FAILURE
      - use: gives-up-emergency-service-request

  - id: unanswered
    purpose: When T3317 ends the MS tells the upper layers, or attaches for emergency
    covers: 4.7.13.4a/failed
    preamble: *requested
    steps:
      - { silence: $pixit.t3317 - 2s, of: IMS FAILURE }
      - use: gives-up-emergency-service-request

  - id: other-cause
    purpose: After cause 17 the MS tells the upper layers, or attaches for emergency
    covers: 4.7.13.4a/failed
    preamble: *requested
    steps:
      - { use: service-rejected, with: { cause: 17 } }
      - use: gives-up-emergency-service-request

  - id: reported
    purpose: After cause $cause too the MS tells the upper layers, or attaches for emergency
    covers: 4.7.13.4a/rejected
    # The cause may bring a normal attach as well.
    handlers: [unanswered-attach]
    table:
      - { id: cause-10, cause: 10, t3346: absent }
      - { id: cause-15, cause: 15, t3346: absent }
      - { id: cause-22, cause: 22, t3346: 20min }
    preamble: *requested
    steps:
      - { use: service-rejected, with: { cause: $cause, t3346: $t3346 } }
      - use: reports-failure-or-attaches-for-emergency
