version: 1
role: ms
clause: 5.1.1
applies: cs and speech
without-handlers: call-control

cases:
  - id: second-own-call
    purpose: With a call on hold, the MS asks for another MM connection and sends SETUP under a new identifier
    covers: 5.1.1/own-transaction
    applies: call-hold
    preamble:
      - use: in-u10
      - use: holds-call
    steps:
      - { do: dial, with: { number: $pixit.ordinary-number } }
      - expect: CM SERVICE REQUEST
      - send: CM SERVICE ACCEPT
      - { expect: SETUP, with: { ti-flag: false, ti: { not: $tested-call } } }
      - { use: call-is-in, with: { state: call-initiated } }
      - { use: call-is-in, with: { state: active, of: { ti: $tested-call, ti-flag: true } } }

  - id: same-value
    purpose: A second call with the TI value of the MS's own call is refused or cleared, and the own call stays active
    covers: 5.1.1/independent
    preamble:
      - use: in-u10
    steps:
      - { send: ringing-call, with: &theirs { ti: $tested-call, ti-flag: false } }
      - alt:
          - expect: CALL CONFIRMED
            with: { ti: $tested-call, ti-flag: true }
            then:
              - { expect: ALERTING, optional: true }
              - { send: RELEASE COMPLETE, with: [*theirs, { cause: 16 }] }
          # An MS that lets no call wait has to keep the two apart as well.
          - expect: RELEASE COMPLETE
            with: { ti: $tested-call, ti-flag: true }
      - { use: call-is-gone, with: { of: *theirs } }
      - { use: call-is-in, with: { state: active, of: { ti: $tested-call, ti-flag: true } } }
