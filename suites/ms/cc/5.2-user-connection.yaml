# No message shows whether the user is connected, so most of these cases read it.
version: 1
role: ms
clause: 5.2
applies: cs and speech
without-handlers: call-control

reusable:
  user-connection-is:
    about: Waits for the user connection to be in this state.
    params: { state: required }
    steps:
      - { get: { user-connection: $state }, within: $pixit.response-time }

  data-call-placed:
    about: The MS has sent SETUP for a data call.
    steps:
      - use: cs-only
      - { use: places-call, with: { action: dial-data } }

cases:
  - id: follows-channel
    purpose: In an active call the codec runs just while the MS has a speech channel
    covers: 5.2/user-connection-follows-channel
    preamble:
      - use: in-u3
      - &no-channel { send: RR ASSIGNMENT, with: { mode: signalling } }
      - send: CONNECT
      - expect: CONNECT ACKNOWLEDGE
    steps:
      - &channel { send: RR ASSIGNMENT, with: { mode: speech } }
      - &attached { use: user-connection-is, with: { state: speech } }
      - *no-channel
      - { use: user-connection-is, with: { state: detached } }
      - *channel
      - *attached

  - id: data-follows-channel
    purpose: In an active data call the interworking function runs just while the MS has a data channel
    covers: 5.2/user-connection-follows-channel
    applies: asynchronous-data
    preamble:
      - use: data-call-placed
      - *no-channel
      - send: CONNECT
      - expect: CONNECT ACKNOWLEDGE
    steps:
      - &data-channel { send: RR ASSIGNMENT, with: { mode: data } }
      - &data-attached { use: user-connection-is, with: { state: data } }
      - *channel
      - { use: user-connection-is, with: { state: detached } }
      - *data-channel
      - *data-attached

  - id: bearer-released
    purpose: A call stays active when its radio access bearer is released
    covers: 5.2/bearer-released
    applies: iu
    preamble:
      - cell: { mode: iu }
      - use: in-u10
      - *channel
    steps:
      - *no-channel
      # After 30 seconds without a channel the MS may clear the call.
      - silence: 10s
      - { use: call-is-in, with: { state: active } }

  - id: user-connection
    clause: 5.2.1.6
    purpose: CONNECT in state $name connects the user of a $mode call
    covers: 5.2.1.6/user-connection
    table:
      - { name: U4, reach: in-u4, mode: speech }
      - { id: u1, name: U1, reach: in-u1, mode: speech }
      - { id: u3, name: U3, reach: in-u3, mode: speech }
      - { id: data, name: U1, reach: data-call-placed, mode: data, applies: asynchronous-data }
    preamble:
      - use: $reach
      - { send: RR ASSIGNMENT, with: { mode: $mode } }
    steps:
      - send: CONNECT
      - setup: [{ expect: CONNECT ACKNOWLEDGE }]
      - { use: user-connection-is, with: { state: $mode } }

  - id: speech
    clause: 5.2.2.9
    purpose: The called user of a speech call is connected before CONNECT ACKNOWLEDGE
    covers: 5.2.2.9/user-connection-speech
    preamble:
      - use: in-u8
      - *channel
    steps:
      - *attached

  - id: data
    clause: 5.2.2.9
    purpose: The called user of a data call is connected at CONNECT ACKNOWLEDGE, and no sooner
    covers: 5.2.2.9/user-connection-data
    applies: asynchronous-data
    preamble:
      - use: paged-for-call
      - { send: ringing-call, with: { bearer-capability: a18889211563a0 } }
      - expect: CALL CONFIRMED
      - { send: RR ASSIGNMENT, with: { mode: data }, overlap: true }
      - { expect: ALERTING, optional: true }
      - { do: answer, unless: CONNECT }
      - expect: CONNECT
    steps:
      - { get: { user-connection: detached } }
      - send: CONNECT ACKNOWLEDGE
      - { use: user-connection-is, with: { state: data } }
