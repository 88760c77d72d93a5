version: 1
role: ms
clause: 5.5.3
import: 5.4.4-clearing-by-network.yaml
applies: cs and speech
without-handlers: call-control

cases:
  - id: enquiry
    clause: 5.5.3.1
    purpose: In state $name two status enquiries get the same answer, with cause 30
    covers: 5.5.3.1/enquiry-answered
    table:
      - { id: u1, name: U1, reach: in-u1, state: call-initiated }
      - { id: u3, name: U3, reach: in-u3, state: mo-call-proceeding }
      - { id: u4, name: U4, reach: in-u4, state: call-delivered }
      - { id: u7, name: U7, reach: in-u7, state: call-received }
      - { id: u8, name: U8, reach: in-u8, state: connect-request }
      - { id: u9, name: U9, reach: in-u9, state: mt-call-confirmed }
      - { id: u10, name: U10, reach: in-u10, state: active }
      - { id: u11, name: U11, reach: in-u11, state: disconnect-request }
      - { id: u12, name: U12, reach: in-u12, state: disconnect-indication, applies: plays-tones }
      - { id: u19, name: U19, reach: in-u19, state: release-request }
      - { id: u26, name: U26, reach: in-u26, state: mo-modify, applies: speech-fax }
      - { id: u27, name: U27, reach: asked-for-multimedia, state: mt-modify, applies: service-change }
      - { id: u0.3, name: U0.3, reach: in-u0.3, state: wait-for-network-information, applies: network-initiated-call }
      - { id: u0.5, name: U0.5, reach: in-u0.5, state: cc-establishment-confirmed, applies: network-initiated-call }
      - { id: u0.6, name: U0.6, reach: waiting-in-u0.6, state: recall-present, applies: network-initiated-call }
    preamble:
      - use: $reach
    steps:
      - repeat: 2
        steps:
          - send: STATUS ENQUIRY
          - { expect: STATUS, with: { cause: 30, call-state: $state }, encoding: strict }

  - id: incompatible-state
    clause: 5.5.3.2.1
    purpose: During an active call, a STATUS that reports the null state is answered with RELEASE COMPLETE and cause 101
    covers: 5.5.3.2.1/incompatible-state
    preamble:
      - use: in-u10
    steps:
      - { send: STATUS, with: { cause: 30, call-state: "null" } }
      - alt:
          - { expect: RELEASE COMPLETE, with: { cause: 101 } }
          - timeout: $pixit.response-time
            then:
              - inconc: the MS does not take the two states for incompatible, which is for it to define
      - silence: $pixit.own-start-time
      - use: call-is-gone
