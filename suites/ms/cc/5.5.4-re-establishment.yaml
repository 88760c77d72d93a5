version: 1
role: ms
clause: 5.5.4
import: 5.3.4-in-call-modification.yaml
applies: cs and speech
without-handlers: call-control

reusable:
  in-u10-as-called-party:
    about: A speech call that the MS has answered is active.
    steps:
      - use: in-u8
      - send: CONNECT ACKNOWLEDGE

  link-interrupted:
    about: The link of a call is lost, and the MS asks for re-establishment.
    steps:
      - send: RR INTERRUPTION
      - { expect: CM RE-ESTABLISHMENT REQUEST, within: $pixit.registration-time }

cases:
  - id: not-required
    clause: 5.5.4.2
    purpose: A call that loses its link in $name is not re-established, and the MS is idle
    covers: 5.5.4.2/not-required
    table:
      - { id: u1, name: state U1, reach: in-u1, loss: RR INTERRUPTION }
      - { id: u3, name: state U3, reach: in-u3, loss: RR INTERRUPTION }
      - { id: u4, name: state U4, reach: in-u4, loss: RR INTERRUPTION }
      - { id: u7, name: state U7, reach: in-u7, loss: RR INTERRUPTION }
      - { id: u8, name: state U8, reach: in-u8, loss: RR INTERRUPTION }
      - { id: u9, name: state U9, reach: in-u9, loss: RR INTERRUPTION }
      - { id: u11, name: state U11, reach: in-u11, loss: RR INTERRUPTION }
      - { id: u12, name: state U12, reach: in-u12, loss: RR INTERRUPTION, applies: plays-tones }
      - { id: u19, name: state U19, reach: in-u19, loss: RR INTERRUPTION }
      - { id: u27, name: state U27, reach: asked-for-multimedia, loss: RR INTERRUPTION, applies: service-change }
      - { id: u0.3, name: state U0.3, reach: in-u0.3, loss: RR INTERRUPTION, applies: network-initiated-call }
      - { id: not-allowed, name: a cell that allows no re-establishment, reach: in-u10, loss: RR FAILURE }
    preamble:
      - use: $reach
    steps:
      - send: $loss
      - { silence: $pixit.response-time, of: CM RE-ESTABLISHMENT REQUEST }
      - { use: page, with: { by: { imsi: $pixit.imsi } } }
      - use: call-is-gone

  - id: required
    clause: 5.5.4.2
    purpose: A call that loses its link in state $name is re-established in that state
    covers: 5.5.4.2/required
    table:
      - { id: u10, name: U10, reach: in-u10, state: active }
      - { id: incoming, name: U10 at the called MS, reach: in-u10-as-called-party, state: active }
      - { id: u26, name: U26, reach: in-u26, state: mo-modify, applies: speech-fax }
    preamble:
      - use: $reach
    steps:
      - use: link-interrupted
      - send: CM SERVICE ACCEPT
      - { use: call-is-in, with: { state: $state } }

  - id: held-back
    clause: 5.5.4.3
    purpose: The DISCONNECT for a user who hangs up during re-establishment goes out when that is done
    covers: [5.5.4.2/required, 5.5.4.3/resumed]
    preamble: &interrupted
      - use: in-u10
      - use: link-interrupted
    steps:
      - do: hang-up
      - { silence: $pixit.quiet-time, checks: required }
      - send: CM SERVICE ACCEPT
      - { expect: DISCONNECT, checks: resumed }

  - id: user-connection
    clause: 5.5.4.3
    purpose: After re-establishment the user is connected to the new speech channel
    covers: 5.5.4.3/user-connection
    preamble: *interrupted
    steps:
      - send: CM SERVICE ACCEPT
      - { send: RR ASSIGNMENT, with: { mode: speech } }
      - { get: { user-connection: speech }, within: $pixit.response-time }
