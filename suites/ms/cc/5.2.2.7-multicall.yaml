# Stream identifiers. Bearer a18889211563a0 is asynchronous data, which cannot share a channel with speech.
version: 1
role: ms
clause: 5.2.2.7
applies: cs and speech and multicall and iu
without-handlers: call-control

reusable:
  first-stream-in-use:
    about: In Iu mode the MS has an active speech call on stream 1, and knows whether the network supports multicall.
    params: { multicall: required }
    steps:
      - cell: { mode: iu }
      - use: cs-only
      - { use: places-call, with: { fields: { stream-id: 1 } } }
      - { use: connects-call, with: { proceeding: { network-multicall: $multicall } } }

handlers:
  emergency-request:
    about: Grants the MM connection for an emergency call.
    expect: CM SERVICE REQUEST
    then:
      - send: CM SERVICE ACCEPT
  emergency-setup: { expect: EMERGENCY SETUP, about: The emergency call goes ahead. }

cases:
  - id: new-stream
    purpose: A data call beside a speech call gets an unused stream, in CALL CONFIRMED or else in CONNECT
    covers: 5.2.2.7/new-stream
    applies: asynchronous-data
    handlers: [call-rings]
    preamble: &multicall-network
      - { use: first-stream-in-use, with: { multicall: true } }
    steps:
      - { send: second-call, with: { bearer-capability: a18889211563a0 } }
      - alt:
          - expect: CALL CONFIRMED
            with: { stream-id: &unused { range: [2, 255] } }
            then:
              - &answer { do: answer, unless: CONNECT }
              - { expect: CONNECT, with: { stream-id: absent } }
          - expect: CALL CONFIRMED
            with: { stream-id: 0 }
            then:
              - *answer
              - alt:
                  - { expect: CONNECT, with: { stream-id: *unused } }
                  - { expect: HOLD, then: &shares [{ inconc: the user makes room on the first stream }] }
                  - { expect: DISCONNECT, then: *shares }
          - &refused { expect: RELEASE COMPLETE, with: { cause: user-busy }, then: [{ inconc: the MS takes no second call }] }

  - id: new-stream-beside-taken-call
    purpose: Where the first SETUP announced multicall, a data call beside it is not confirmed with the stream in use
    covers: 5.2.2.7/new-stream
    applies: asynchronous-data
    handlers: [call-rings]
    preamble:
      - cell: { mode: iu }
      - use: paged-for-call
      - { send: ringing-call, with: { network-multicall: true } }
      - { expect: CALL CONFIRMED, with: { stream-id: 1 }, capture: { tested-call: ti } }
      - use: answers-call
    steps:
      - { send: second-call, with: { bearer-capability: a18889211563a0 } }
      - alt:
          - { expect: CALL CONFIRMED, with: { stream-id: { not: 1 } } }
          - *refused

  - id: shared-stream
    purpose: A speech call that is answered while another is held takes over its stream
    covers: 5.2.2.7/shared-stream
    applies: call-hold
    handlers: [call-rings]
    preamble: *multicall-network
    steps:
      - send: second-call
      - alt:
          - { expect: CALL CONFIRMED, with: { stream-id: 0 } }
          - { expect: CALL CONFIRMED, with: { stream-id: *unused }, then: [{ inconc: the MS asks for a second speech bearer }] }
          - *refused
      - setup:
          - silence: $pixit.own-start-time
          - use: holds-call
      - *answer
      - { expect: CONNECT, with: { ti: 5, ti-flag: true, stream-id: 1 } }

  - id: stream-in-use-avoided
    purpose: Whatever else the MS supports, a second speech call is not confirmed with the stream in use
    covers: 5.2.2.7/new-stream
    handlers: [call-rings]
    preamble: *multicall-network
    steps:
      - send: second-call
      - alt:
          - { expect: CALL CONFIRMED, with: { stream-id: { not: 1 } } }
          - *refused

  - id: stream-left-in-use-avoided
    purpose: Once the call on stream 1 has ended, a new one is not confirmed with the stream of the data call that is left
    covers: 5.2.2.7/new-stream
    applies: asynchronous-data
    handlers: [call-rings]
    preamble:
      - { use: first-stream-in-use, with: { multicall: true } }
      - { send: second-call, with: { bearer-capability: a18889211563a0, network-multicall: true } }
      - alt:
          - expect: CALL CONFIRMED
            with: { stream-id: *unused }
            capture: { data-stream: stream-id }
            then:
              - *answer
              - expect: CONNECT
          - expect: CALL CONFIRMED
            with: { stream-id: 0 }
            then:
              - *answer
              - { expect: CONNECT, with: { stream-id: *unused }, capture: { data-stream: stream-id } }
      - { send: CONNECT ACKNOWLEDGE, with: { ti: 5, ti-flag: false } }
      - { send: RELEASE, with: { ti: $tested-call, ti-flag: true, cause: 16 } }
      - expect: RELEASE COMPLETE
    steps:
      - { send: second-call, with: { ti: 4, network-multicall: true } }
      - alt:
          - { expect: CALL CONFIRMED, with: { stream-id: { not: $data-stream } } }
          - *refused
