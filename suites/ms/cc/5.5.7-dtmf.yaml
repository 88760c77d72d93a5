# A key that is pressed while the last tone is not over may be kept for later or dropped.
version: 1
role: ms
clause: 5.5.7
applies: cs and speech
without-handlers: call-control

reusable:
  tone-starting:
    about: In an active call the MS has sent START DTMF for key 1.
    steps:
      - use: in-u10-with-channel
      - { do: send-dtmf, with: { key: 1 } }
      - expect: START DTMF

  tone-stopping:
    about: It has sent STOP DTMF for that key.
    steps:
      - use: tone-starting
      - { send: START DTMF ACKNOWLEDGE, with: { keypad: 1 } }
      - expect: STOP DTMF

  sends-key-2:
    about: Checks that the MS sends key 2, which it has either kept or now gets again.
    steps:
      - { do: send-dtmf, with: { key: 2 }, unless: START DTMF }
      - { expect: START DTMF, with: { keypad: 2 } }

cases:
  - id: active
    purpose: In an active call, key $key is sent as START DTMF
    covers: 5.5.7/when-connected
    table:
      - { id: digit, key: 5 }
      - { id: hash, key: "#" }
    preamble:
      - use: in-u10-with-channel
    steps:
      - { do: send-dtmf, with: { key: $key } }
      - { expect: START DTMF, with: { keypad: $key }, encoding: strict }

  - id: before-connect
    purpose: A key is sent before CONNECT, once a progress indicator has connected the user
    covers: 5.5.7/when-connected
    preamble:
      - use: in-u3
      - { send: RR ASSIGNMENT, with: { mode: speech } }
      - { send: ALERTING, with: { progress: 8 } }
      - silence: $pixit.own-start-time
    steps:
      - use: sends-key-2

  - id: no-channel
    purpose: In an active call no key is sent until there is a speech channel
    covers: 5.5.7/when-connected
    preamble:
      - use: in-u3
      - { send: RR ASSIGNMENT, with: { mode: signalling } }
      - send: CONNECT
      - expect: CONNECT ACKNOWLEDGE
    steps:
      - { do: send-dtmf, with: { key: 2 } }
      - silence: $pixit.quiet-time
      - { send: RR ASSIGNMENT, with: { mode: speech } }
      - use: sends-key-2

  - id: not-connected
    purpose: No key is sent over a speech channel to which the user is not connected yet
    covers: 5.5.7/when-connected
    preamble:
      - use: in-u3
      - { send: RR ASSIGNMENT, with: { mode: speech } }
      - silence: $pixit.own-start-time
      - get: { user-connection: detached }
    steps:
      - { do: send-dtmf, with: { key: 2 } }
      - silence: $pixit.quiet-time
      - { use: call-is-in, with: { state: mo-call-proceeding } }

  - id: data-call
    purpose: No key is sent in an active data call
    covers: 5.5.7/when-connected
    applies: asynchronous-data
    preamble:
      - use: cs-only
      - { use: places-call, with: { action: dial-data } }
      - { use: connects-call, with: { mode: data } }
    steps:
      - { do: send-dtmf, with: { key: 2 } }
      - silence: $pixit.quiet-time
      - { use: call-is-in, with: { state: active } }

  - id: transaction
    purpose: With one call held and a second active, both DTMF messages go on the second
    covers: 5.5.7/transaction
    applies: call-hold
    preamble:
      - use: in-u10-with-channel
      - use: holds-call
      - use: places-call
      - use: connects-call
    steps:
      - { do: send-dtmf, with: { key: 1 } }
      - { expect: START DTMF, with: &second { ti: $tested-call, ti-flag: false } }
      - { send: START DTMF ACKNOWLEDGE, with: { keypad: 1 } }
      - { expect: STOP DTMF, with: *second }

  - id: transaction-of-incoming-call
    purpose: In a call that the MS has answered, both DTMF messages have the TI that the network chose
    covers: 5.5.7/transaction
    preamble:
      - use: paged-for-call
      - { send: ringing-call, with: { ti: 3, ti-flag: false } }
      - { expect: CALL CONFIRMED, capture: { tested-call: ti } }
      - use: answers-call
      - { send: RR ASSIGNMENT, with: { mode: speech } }
    steps:
      - { do: send-dtmf, with: { key: 1 } }
      - { expect: START DTMF, with: &incoming { ti: 3, ti-flag: true } }
      - { send: START DTMF ACKNOWLEDGE, with: { keypad: 1 } }
      - { expect: STOP DTMF, with: *incoming }

  - id: transaction-beside-waiting-call
    purpose: While a second call waits, both DTMF messages go on the first
    covers: 5.5.7/transaction
    applies: call-hold
    handlers: [call-rings]
    preamble:
      - use: in-u10-with-channel
      - send: second-call
      - expect: CALL CONFIRMED
      - use: waits-for-user
    steps:
      - { do: send-dtmf, with: { key: 1 } }
      - { expect: START DTMF, with: &first { ti: $tested-call, ti-flag: false } }
      - { send: START DTMF ACKNOWLEDGE, with: { ti: $tested-call, ti-flag: true, keypad: 1 } }
      - { expect: STOP DTMF, with: *first }

  - id: one-at-a-time
    clause: 5.5.7.1
    purpose: A second key is not sent before $message for the first
    covers: 5.5.7.1/one-at-a-time
    table:
      - { id: stopped, reach: tone-stopping, message: STOP DTMF ACKNOWLEDGE, fields: {} }
      - { id: rejected, reach: tone-starting, message: START DTMF REJECT, fields: { cause: service-not-available } }
    preamble:
      - use: $reach
    steps:
      - { do: send-dtmf, with: { key: 2 } }
      - silence: $pixit.own-start-time
      - { send: $message, with: $fields }
      - use: sends-key-2

  - id: supervised
    purpose: With no answer to $message, nothing is repeated, and the next key goes out after $timer and no sooner
    covers: $requirement
    table:
      - { id: t336, clause: 5.5.7.1, reach: tone-starting, message: START DTMF, timer: T336, time: $pixit.t336, requirement: 5.5.7.1/t336 }
      - { id: t337, clause: 5.5.7.3, reach: tone-stopping, message: STOP DTMF, timer: T337, time: $pixit.t337, requirement: 5.5.7.3/t337 }
    preamble:
      - use: $reach
      - start: supervised
    steps:
      - { do: send-dtmf, with: { key: 2 } }
      - { silence: 0.8 * $time, since: supervised }
      - alt:
          - { expect: START DTMF, with: { keypad: 2 } }
          - timeout: $time + $pixit.own-start-time
            then:
              - { do: send-dtmf, with: { key: 2 } }
              - { expect: START DTMF, with: { keypad: 2 }, within: $pixit.own-start-time }
        since: supervised

  - id: t336-stopped
    clause: 5.5.7.2
    purpose: After a late START DTMF ACKNOWLEDGE, the next key does not go out when T336 would have expired
    covers: 5.5.7.2/t336-stopped
    preamble: &acknowledged-late
      - use: tone-starting
      - silence: 0.5 * $pixit.t336
      - { send: START DTMF ACKNOWLEDGE, with: { keypad: 1 } }
      - expect: STOP DTMF
      - start: stopping
    steps: &busy-for-t337
      - { do: send-dtmf, with: { key: 2 } }
      - { silence: 0.65 * $pixit.t337, since: stopping }
      # An MS that drops keys while it is busy shows only at a new key that it has become free.
      - { do: send-dtmf, with: { key: 2 } }
      - { silence: 0.8 * $pixit.t337, since: stopping }
      - send: STOP DTMF ACKNOWLEDGE
      - use: sends-key-2

  - id: t337-from-stop
    clause: 5.5.7.3
    purpose: After a late START DTMF ACKNOWLEDGE, the wait for the next key counts from STOP DTMF
    covers: 5.5.7.3/t337
    preamble: *acknowledged-late
    steps: *busy-for-t337

  - id: t336-stopped-by-reject
    clause: 5.5.7.2
    purpose: After START DTMF REJECT the next key goes out at once, and is not given up when the first T336 would have expired
    covers: 5.5.7.2/t336-stopped
    preamble:
      - use: tone-starting
      - silence: 0.5 * $pixit.t336
    steps:
      - { send: START DTMF REJECT, with: { cause: service-not-available } }
      - { do: send-dtmf, with: { key: 2 } }
      - { expect: START DTMF, with: { keypad: 2 }, within: $pixit.own-start-time }
      - { do: send-dtmf, with: { key: 3 } }
      - silence: 0.8 * $pixit.t336
      - { send: START DTMF ACKNOWLEDGE, with: { keypad: 2 } }
      - expect: STOP DTMF

  - id: t337-stopped
    clause: 5.5.7.4
    purpose: After a late STOP DTMF ACKNOWLEDGE, the next tone is not given up when T337 would have expired
    covers: 5.5.7.4/t337-stopped
    preamble:
      - use: tone-stopping
      - silence: 0.5 * $pixit.t337
    steps:
      - send: STOP DTMF ACKNOWLEDGE
      - { do: send-dtmf, with: { key: 2 } }
      - { expect: START DTMF, with: { keypad: 2 }, within: $pixit.own-start-time }
      - { do: send-dtmf, with: { key: 3 } }
      - silence: 0.8 * $pixit.t336
      - { send: START DTMF ACKNOWLEDGE, with: { keypad: 2 } }
      - expect: STOP DTMF

  - id: stop-after-acknowledgement
    clause: 5.5.7.3
    purpose: STOP DTMF comes only once the START DTMF is acknowledged
    covers: 5.5.7.3/stop-after-acknowledgement
    preamble: &starting
      - use: tone-starting
    steps:
      - silence: $pixit.quiet-time
      - { send: START DTMF ACKNOWLEDGE, with: { keypad: 1 } }
      - { expect: STOP DTMF, encoding: strict }

  - id: no-stop-after-reject
    clause: 5.5.7.3
    purpose: No STOP DTMF follows START DTMF REJECT
    covers: 5.5.7.3/stop-after-acknowledgement
    preamble: *starting
    steps:
      - { send: START DTMF REJECT, with: { cause: service-not-available } }
      - silence: $pixit.quiet-time
      - { use: call-is-in, with: { state: active } }
