version: 1
role: ms
clause: 5.2.2
applies: cs and speech
without-handlers: call-control

templates:
  unsupported-call: { message: SETUP, with: { bearer-capability: $pixit.unsupported-bearer, signal: 1 } }

cases:
  - id: incompatible
    clause: 5.2.2.2
    purpose: A call with a bearer that the MS lacks is refused with cause 88
    covers: 5.2.2.2/incompatible
    preamble: &paged
      - use: paged-for-call
    steps:
      - send: unsupported-call
      - { expect: RELEASE COMPLETE, with: { cause: incompatible-destination } }

  - id: incompatible-while-busy
    clause: 5.2.2.2
    purpose: During a speech call too, a call with a bearer that the MS lacks is refused with cause 88
    covers: 5.2.2.2/incompatible
    preamble:
      - use: in-u10
    steps:
      - { send: unsupported-call, with: { ti: 5, ti-flag: false } }
      - { expect: RELEASE COMPLETE, with: { ti: 5, ti-flag: true, cause: incompatible-destination } }

  - id: backup-bearer
    clause: 5.2.2.2
    purpose: An MS that confirms a call with no bearer also confirms one with a backup bearer that it lacks
    covers: 5.2.2.2/backup-not-checked
    handlers: &goes-on [call-rings, call-picked-up]
    preamble:
      - use: paged-for-call
      - send: SETUP
      - expect: CALL CONFIRMED
      - { send: RELEASE, with: { cause: 16 } }
      - expect: RELEASE COMPLETE
      - use: call-is-over
      - { use: page, with: { by: { imsi: $pixit.imsi } } }
    steps:
      - { send: SETUP, with: { backup-bearer-capability: $pixit.unsupported-bearer } }
      - expect: CALL CONFIRMED

  - id: confirmed
    clause: 5.2.2.3.1
    purpose: A speech call is confirmed, and is in state U9 until the MS alerts or connects
    covers: 5.2.2.3.1/confirmed
    preamble:
      - use: paged-for-call
      - { use: assign-channel, with: { mode: signalling } }
    steps:
      - { send: SETUP, with: { bearer-capability: a0, ti: 3 } }
      - { expect: CALL CONFIRMED, with: { ti: 3, ti-flag: true }, encoding: strict }
      - alt:
          - expect: ALERTING
            then:
              - { expect: CONNECT, optional: true }
          - expect: CONNECT
          - timeout: $pixit.own-start-time
            then:
              - { use: call-is-in, with: { state: mt-call-confirmed } }

  - id: no-bearer
    clause: 5.2.2.3.1
    purpose: The CALL CONFIRMED for a SETUP with no bearer capability has one
    covers: 5.2.2.3.1/bearer-supplied
    handlers: *goes-on
    preamble: *paged
    steps:
      - send: SETUP
      - alt:
          - { expect: CALL CONFIRMED, with: { bearer-capability: any } }
          - expect: RELEASE COMPLETE
            then:
              - inconc: the MS takes no call whose bearer is not named

  - id: enicm
    clause: 5.2.2.3.1
    purpose: The CALL CONFIRMED for $which announces the enhanced in-call modification
    covers: 5.2.2.3.1/enicm
    applies: enicm
    table:
      - { which: a call with service change, offer: speech-or-multimedia-call, applies: service-change }
      - { id: speech, which: a speech call, offer: ringing-call }
    handlers: *goes-on
    preamble: *paged
    steps:
      - send: $offer
      - { expect: CALL CONFIRMED, with: { cc-capabilities: { enicm: true } } }

  - id: busy
    clause: 5.2.2.3.1
    purpose: During a speech call, a second one is confirmed or refused with cause 17, and is gone if refused
    covers: [5.2.2.3.1/busy, 5.2.2.3.1/null-after-refusal]
    handlers: [call-rings]
    preamble:
      - use: in-u10
    steps:
      - send: second-call
      - alt:
          - { expect: CALL CONFIRMED, with: &busy { ti: 5, ti-flag: true, cause: user-busy } }
          - expect: RELEASE COMPLETE
            with: *busy
            then:
              - { silence: $pixit.own-start-time, checks: null-after-refusal }
              - { use: call-is-gone, with: { of: { ti: 5, ti-flag: false } }, checks: null-after-refusal }
        checks: busy

  - id: refused
    clause: 5.2.2.3.1
    purpose: An MS whose user refuses calls answers SETUP with cause 21
    covers: 5.2.2.3.1/refused
    preamble:
      - use: cs-only
      - do: refuse-calls
      - { use: page, with: { by: { imsi: $pixit.imsi } } }
    steps:
      - send: ringing-call
      - { expect: RELEASE COMPLETE, with: { cause: call-rejected } }

  - id: after-refusal
    clause: 5.2.2.3.1
    purpose: After a refused SETUP $outcome
    covers: 5.2.2.3.1/null-after-refusal
    table: &outcomes
      - { id: call, outcome: the call is gone, check: call-is-gone }
      - { id: connection, outcome: the MM connection is released, check: mm-connection-is-released }
    preamble:
      - use: paged-for-call
      - send: unsupported-call
      - expect: RELEASE COMPLETE
    steps:
      - silence: $pixit.own-start-time
      - use: $check

  - id: after-refusal-by-user
    clause: 5.2.2.3.1
    purpose: After a SETUP that the user refuses $outcome
    covers: 5.2.2.3.1/null-after-refusal
    table: *outcomes
    preamble:
      - use: cs-only
      - do: refuse-calls
      - { use: page, with: { by: { imsi: $pixit.imsi } } }
      - send: ringing-call
      - expect: RELEASE COMPLETE
    steps:
      - silence: $pixit.own-start-time
      - use: $check

  - id: alerts-on-signal
    clause: 5.2.2.3.2
    purpose: After a SETUP with a signal the MS alerts with no traffic channel, and is in state U7
    covers: 5.2.2.3.2/alerts
    preamble:
      - use: paged-for-call
      - send: ringing-call
      - { expect: CALL CONFIRMED, capture: { tested-call: ti } }
    steps:
      - alt:
          - expect: ALERTING
          - expect: CONNECT
            then: &by-itself
              - inconc: the MS answers by itself
      - { send: STATUS ENQUIRY, overlap: true }
      - alt:
          - { expect: STATUS, with: { call-state: call-received } }
          - { expect: CONNECT, then: *by-itself }

  - id: alerts-on-channel
    clause: 5.2.2.3.2
    purpose: After a SETUP with no signal the MS alerts when it gets a speech channel, and no sooner
    covers: 5.2.2.3.2/alerts
    preamble:
      - use: paged-for-call
      - { send: RR ASSIGNMENT, with: { mode: signalling } }
      - { send: SETUP, with: { bearer-capability: a0 } }
      - expect: CALL CONFIRMED
    steps:
      - { expect: CONNECT, optional: true, then: *by-itself }
      - { send: RR ASSIGNMENT, with: { mode: speech } }
      - alt:
          - expect: ALERTING
          - { expect: CONNECT, then: *by-itself }
      - { expect: CONNECT, optional: true, within: $pixit.own-start-time, then: *by-itself }

  - id: turned-down
    clause: 5.2.2.3.2
    purpose: In state $name the user's $action leads to DISCONNECT with cause $cause
    covers: 5.2.2.3.2/turned-down
    table:
      - { id: busy-u9, name: U9, reach: in-u9, action: reject-as-busy, cause: 17 }
      - { id: busy-u7, name: U7, reach: in-u7, action: reject-as-busy, cause: 17 }
      - { id: rejected-u9, name: U9, reach: in-u9, action: reject-call, cause: 21 }
    preamble:
      - use: $reach
    steps:
      - do: $action
      - { expect: DISCONNECT, with: { cause: $cause } }

  - id: accepted
    clause: 5.2.2.5
    purpose: The user answers a first call, and the MS sends CONNECT with no stream identifier and is in state U8
    covers: 5.2.2.5/accepted
    preamble:
      - use: paged-for-call
      - send: ringing-call
      - { expect: CALL CONFIRMED, with: { stream-id: { optional: { not: 0 } } }, capture: { tested-call: ti } }
      - { expect: ALERTING, optional: true }
      - { send: RR ASSIGNMENT, with: { mode: speech }, optional: true, overlap: true }
    steps:
      - { do: answer, unless: CONNECT }
      - { expect: CONNECT, with: { stream-id: absent }, encoding: strict }
      - { use: call-is-in, with: { state: connect-request } }

  - id: awarded
    clause: 5.2.2.6
    purpose: After CONNECT ACKNOWLEDGE the call is active
    covers: 5.2.2.6/awarded
    preamble:
      - use: in-u8
    steps:
      - send: CONNECT ACKNOWLEDGE
      - { use: call-is-in, with: { state: active } }

  - id: t313-stopped
    clause: 5.2.2.6
    purpose: After CONNECT ACKNOWLEDGE a call that has its channel outlasts T313
    covers: 5.2.2.6/awarded
    preamble:
      - use: in-u8
      - { send: RR ASSIGNMENT, with: { mode: speech } }
    steps:
      - send: CONNECT ACKNOWLEDGE
      - { silence: { past: $pixit.ms-t313 }, since: t313 }
      - { use: call-is-in, with: { state: active } }

  - id: t313
    clause: 5.2.2.6
    purpose: A CONNECT with no answer is followed by DISCONNECT after T313
    covers: 5.2.2.6/t313
    preamble:
      - use: in-u8
    steps:
      - { expect: DISCONNECT, after: $pixit.ms-t313, since: t313 }
      - { use: call-is-in, with: { state: disconnect-request } }
