version: 1
role: ms
clause: 5.5.1
import: [5.2-user-connection.yaml, 5.3.6-multimedia-calls.yaml]
applies: cs and speech
without-handlers: call-control

cases:
  - id: calling
    purpose: $message with progress description $description connects the user once the channel comes
    covers: 5.5.1/user-connection
    table:
      - { id: proceeding, message: CALL PROCEEDING, description: 1 }
      - { id: alerting, message: ALERTING, description: 8 }
      - { id: progress, message: PROGRESS, description: 20 }
    preamble:
      - use: in-u1
      - &no-channel { send: RR ASSIGNMENT, with: { mode: signalling } }
    steps:
      - { send: $message, with: { progress: $description } }
      - &channel { send: RR ASSIGNMENT, with: { mode: speech } }
      - &attached { use: user-connection-is, with: { state: speech } }

  - id: channel-first
    purpose: ALERTING with progress description $description connects a user who has the channel already
    covers: 5.5.1/user-connection
    table:
      - { id: 2, description: 2 }
      - { id: 6, description: 6 }
    preamble:
      - use: in-u3
      - *channel
    steps:
      - { send: ALERTING, with: { progress: $description } }
      - *attached

  - id: called
    purpose: A SETUP with progress description 3 connects the user once the channel comes
    covers: 5.5.1/user-connection
    preamble:
      - use: paged-for-call
      - *no-channel
      - { send: ringing-call, with: { progress: 3 } }
      - expect: CALL CONFIRMED
      - expect: ALERTING
    steps:
      - *channel
      - *attached

  - id: superseded
    purpose: An order to connect for speech that still waits for its channel gives way to the CONNECT of a multimedia call
    covers: 5.5.1/user-connection
    applies: service-change
    preamble:
      - use: ready-for-multimedia
      - { do: dial-speech-multimedia, with: { number: $pixit.ordinary-number } }
      - expect: CM SERVICE REQUEST
      - send: CM SERVICE ACCEPT
      - { expect: SETUP, with: { second-bearer-capability: { other-rate-adaption: 1 } }, capture: { multimedia: second-bearer-capability } }
      - *no-channel
      - { send: PROGRESS, with: { progress: 8 } }
      - { send: CALL PROCEEDING, with: { bearer-capability: $multimedia } }
      - send: CONNECT
      - expect: CONNECT ACKNOWLEDGE
    steps:
      - { send: RR ASSIGNMENT, with: { mode: data } }
      - { use: user-connection-is, with: { state: data } }
