version: 1
role: ms
clause: 5.2.1
import: 5.2.2.7-multicall.yaml
applies: cs and speech and multicall and iu
without-handlers: call-control

reusable:
  own-call-without-multicall:
    about: The MS has made a call, and the CALL PROCEEDING said nothing of multicall.
    steps:
      - { use: first-stream-in-use, with: { multicall: absent } }

  taken-call-without-multicall:
    about: In Iu mode the MS has taken a call, and the SETUP said nothing of multicall.
    steps:
      - cell: { mode: iu }
      - use: in-u8
      - send: CONNECT ACKNOWLEDGE

handlers:
  hold-granted:
    about: An MS may hold its first call by itself, to make room for another.
    expect: HOLD
    then:
      - send: HOLD ACKNOWLEDGE
  first-call-ended:
    about: It may also end that call, after which no second channel is at stake.
    expect: DISCONNECT
    then:
      - inconc: the MS ends its first call to make room

cases:
  - id: first-stream
    purpose: The first SETUP names stream 1
    covers: 5.2.1/first-stream
    preamble:
      - cell: { mode: iu }
      - use: cs-only
    steps:
      - { use: places-call, with: { fields: { stream-id: 1 } } }

  - id: first-stream-emergency
    purpose: A first EMERGENCY SETUP names stream 1
    covers: 5.2.1/first-stream
    preamble:
      - cell: { mode: iu }
      - use: cs-only
      - { do: dial, with: { number: 112 } }
      - expect: CM SERVICE REQUEST
    steps:
      - send: CM SERVICE ACCEPT
      - { expect: EMERGENCY SETUP, with: { stream-id: 1 } }

  - id: further-stream
    purpose: In a network with multicall, the SETUP of a second call names a stream too
    covers: 5.2.1/first-stream
    applies: call-hold
    preamble:
      - { use: first-stream-in-use, with: { multicall: true } }
      - use: holds-call
      - { do: dial, with: { number: $pixit.ordinary-number } }
      - expect: CM SERVICE REQUEST
    steps:
      - send: CM SERVICE ACCEPT
      - { expect: SETUP, with: { stream-id: any } }

  - id: emergency-makes-room
    purpose: In a network without multicall, dialling 112 clears an active call that $who made
    covers: 5.2.1/emergency-makes-room
    table:
      - { who: the MS, reach: own-call-without-multicall, flag: false }
      - { id: taken-call, who: the network, reach: taken-call-without-multicall, flag: true }
    handlers: [emergency-request, emergency-setup]
    preamble:
      - use: $reach
    steps:
      - { do: dial, with: { number: 112 } }
      - { expect: DISCONNECT, with: { ti: $tested-call, ti-flag: $flag } }

  - id: no-second-stream
    clause: 5.2.1.9
    purpose: In a network without multicall, a $which call beside a held one names stream 1, if it is made at all
    covers: 5.2.1.9/no-second-stream
    applies: call-hold
    table:
      - { id: speech, which: speech, action: dial, reach: own-call-without-multicall }
      - { id: data, which: data, action: dial-data, reach: own-call-without-multicall, applies: asynchronous-data }
      - { id: after-taken-call, which: data, action: dial-data, reach: taken-call-without-multicall, applies: asynchronous-data }
    preamble:
      - use: $reach
      - use: holds-call
    steps:
      - { do: $action, with: { number: $pixit.ordinary-number } }
      - alt:
          - expect: CM SERVICE REQUEST
            then:
              - send: CM SERVICE ACCEPT
              - { expect: SETUP, with: { stream-id: 1 } }
          - timeout: $pixit.response-time
            then:
              - { use: call-is-in, with: { state: active } }

  - id: no-second-stream-beside-active-call
    clause: 5.2.1.9
    purpose: In a network without multicall, a $which call beside an active one names stream 1, if it is made at all
    covers: 5.2.1.9/no-second-stream
    table:
      - { id: speech, which: speech, action: dial }
      - { id: data, which: data, action: dial-data, applies: asynchronous-data }
    handlers: [hold-granted, first-call-ended]
    preamble:
      - use: own-call-without-multicall
    steps:
      - { do: $action, with: { number: $pixit.ordinary-number } }
      - alt:
          - expect: CM SERVICE REQUEST
            then:
              - { send: CM SERVICE ACCEPT, overlap: true }
              - { expect: SETUP, with: { stream-id: 1 } }
          - timeout: $pixit.response-time
            then:
              - { use: call-is-in, with: { state: active } }
