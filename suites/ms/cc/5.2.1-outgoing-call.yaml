version: 1
role: ms
clause: 5.2.1
applies: cs and speech
without-handlers: call-control

cases:
  - id: kind-of-call
    purpose: For $which the MS asks for the service $service and sends $message
    covers: 5.2.1/kind-of-call
    table:
      - { id: basic, which: an ordinary number, number: $pixit.ordinary-number, service: call, message: SETUP }
      - { id: emergency, which: "112", number: 112, service: emergency-call, message: EMERGENCY SETUP }
    preamble:
      - use: cs-only
    steps:
      - { do: dial, with: { number: $number } }
      - { expect: CM SERVICE REQUEST, with: { service-type: $service } }
      - send: CM SERVICE ACCEPT
      - { expect: $message, with: { ti-flag: false }, capture: { tested-call: ti } }
      - { use: call-is-in, with: { state: call-initiated } }
      - { send: RELEASE COMPLETE, with: { cause: 16 } }

  - id: t303
    purpose: An unanswered $message is followed by DISCONNECT, T303 after the CM SERVICE REQUEST
    covers: 5.2.1/t303-from-request
    table:
      - { number: $pixit.ordinary-number, message: SETUP }
      - { id: emergency, number: 112, message: EMERGENCY SETUP }
    preamble:
      - use: cs-only
      - { do: dial, with: { number: $number } }
      - expect: CM SERVICE REQUEST
      - start: t303
      # The delay tells a timer that runs from the request from one that runs from the SETUP.
      - silence: $pixit.quiet-time
      - send: CM SERVICE ACCEPT
      - expect: $message
    steps:
      - { use: ends-call-on-time, with: { time: $pixit.ms-t303, since: t303 } }

  - id: setup
    purpose: The SETUP of a speech call is well formed, and has the dialled digits
    covers: 5.2.1/setup-contents
    preamble:
      - use: cs-only
      - use: call-requested
    steps:
      - send: CM SERVICE ACCEPT
      - expect: SETUP
        encoding: strict
        with: { bearer-capability: { transfer-capability: speech }, called-number: { digits: $pixit.ordinary-number } }

  - id: enicm
    purpose: The SETUP of $which announces the enhanced in-call modification
    covers: 5.2.1/enicm
    applies: enicm
    table:
      - { which: a call with service change, action: dial-multimedia-speech, applies: service-change }
      - { id: speech, which: a speech call, action: dial }
    preamble:
      - use: cs-only
    steps:
      - { use: places-call, with: { action: $action, fields: { cc-capabilities: { enicm: true } } } }

  - id: refused
    clause: 5.2.1.1
    purpose: After RELEASE COMPLETE in state U1 the call is gone
    covers: 5.2.1.1/refused
    preamble:
      - use: in-u1
    steps:
      - { send: RELEASE COMPLETE, with: { cause: unassigned-number } }
      - silence: $pixit.own-start-time
      - use: call-is-gone

  - id: proceeding
    clause: 5.2.1.3
    purpose: After CALL PROCEEDING the call is in state U3, also when T303 would have expired
    covers: 5.2.1.3/proceeding
    preamble:
      - use: in-u1
      - use: time-passes
    steps:
      - send: CALL PROCEEDING
      - { use: call-outlasts, with: { time: $pixit.ms-t303, since: t303 } }
      - { use: call-is-in, with: { state: mo-call-proceeding } }

  - id: t310
    clause: 5.2.1.3
    purpose: The MS clears the call T310 after a CALL PROCEEDING with $which
    covers: 5.2.1.3/t310
    table:
      - { id: plain, which: no progress indicator, progress: absent }
      - { id: end-to-end, which: progress description 32, progress: 32 }
    preamble:
      - use: in-u1
      - use: time-passes
    steps:
      - { send: CALL PROCEEDING, with: { progress: $progress } }
      - start: t310
      - { use: ends-call-on-time, with: { time: $pixit.ms-t310, since: t310 } }

  - id: no-t310
    clause: 5.2.1.3
    purpose: With progress description $which the call stays in state U3 past T310
    covers: 5.2.1.3/no-t310
    table:
      - { id: 1, which: 1 in CALL PROCEEDING, earlier: absent, progress: 1 }
      - { id: 2, which: 2 in CALL PROCEEDING, earlier: absent, progress: 2 }
      - { id: 64, which: 64 in CALL PROCEEDING, earlier: absent, progress: 64 }
      - { id: earlier, which: 64 in an earlier PROGRESS, earlier: 64, progress: absent }
      - { id: earlier-1, which: 1 in an earlier PROGRESS, earlier: 1, progress: absent }
      - { id: earlier-2, which: 2 in an earlier PROGRESS, earlier: 2, progress: absent }
    preamble:
      - use: in-u1
      # Descriptions 1 and 2 attach the user, and an MS may clear a call that then has no channel (5.2).
      - { send: RR ASSIGNMENT, with: { mode: speech }, if: $progress != 64 and $earlier != 64 }
    steps:
      - { send: PROGRESS, with: { progress: $earlier }, if: $earlier }
      - { send: CALL PROCEEDING, with: { progress: $progress } }
      - start: t310
      - { use: call-outlasts, with: { time: $pixit.ms-t310, since: t310 } }
      - { use: call-is-in, with: { state: mo-call-proceeding } }

  - id: alerting
    clause: 5.2.1.5
    purpose: ALERTING in state $name leads to U4, which outlasts $timer
    covers: 5.2.1.5/alerting
    table:
      - &u1 { id: u1, name: U1, reach: in-u1, timer: T303, time: $pixit.ms-t303 }
      - &u3 { id: u3, name: U3, reach: in-u3, timer: T310, time: $pixit.ms-t310 }
    preamble:
      - use: $reach
    steps:
      - start: supervised
      - send: ALERTING
      - { use: call-outlasts, with: { time: $time, since: supervised } }
      - { use: call-is-in, with: { state: call-delivered } }

  - id: connect
    clause: 5.2.1.6
    purpose: CONNECT in state $name is acknowledged, and the active call outlasts $timer
    covers: 5.2.1.6/connect
    table: [*u1, *u3, { <<: *u3, id: u4, name: U4, reach: in-u4 }]
    preamble:
      - use: $reach
      - start: supervised
      # An MS that has no channel may clear the call 30 seconds after CONNECT, so the timer has to be due before that.
      - use: time-passes
      - use: assign-channel
    steps:
      - send: CONNECT
      - expect: CONNECT ACKNOWLEDGE
      - { silence: { past: $time }, since: supervised }
      - { use: call-is-in, with: { state: active } }
