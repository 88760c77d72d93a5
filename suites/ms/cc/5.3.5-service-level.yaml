version: 1
role: ms
clause: 5.3.5
applies: cs and speech and multislot-data and a-gb
without-handlers: call-control

reusable:
  in-multislot-call:
    about: The MS has an active data call on several channels. $agreed is its bearer.
    steps:
      - use: cs-only
      - { do: dial-multislot-data, with: { number: $pixit.ordinary-number } }
      - expect: CM SERVICE REQUEST
      - send: CM SERVICE ACCEPT
      - expect: SETUP
        with: { bearer-capability: { connection-element: non-transparent, max-traffic-channels: { not: 0 } } }
        capture: { tested-call: ti, agreed: bearer-capability }
      - { use: connects-call, with: { mode: data, proceeding: { bearer-capability: $agreed } } }

  asked-for-one-channel:
    about: In that call the MS has sent MODIFY. `t323` marks the start of that timer.
    steps:
      - use: in-multislot-call
      - do: use-one-channel
      - expect: MODIFY
      - start: t323

cases:
  - id: requested
    clause: 5.3.5.1
    purpose: The user wants $wish, and the MODIFY says so and keeps the other parameters
    covers: 5.3.5.1/requested
    table:
      # The element counts channels from 0, and its rate 1 is 9.6 kbit/s.
      - { wish: one channel, action: use-one-channel, channels: 0, rate: optional }
      - { id: rate, wish: 9.6 kbit/s, action: lower-data-rate, channels: any, rate: 1 }
    preamble:
      - use: in-multislot-call
      - { inconc: the call has that rate already, if: $rate = 1 and $agreed.air-interface-user-rate = 1 }
    steps:
      - do: $action
      - expect: MODIFY
        with:
          bearer-capability:
            max-traffic-channels: $channels
            air-interface-user-rate: $rate
            transfer-capability: $agreed.transfer-capability
            compression: $agreed.compression
            structure: $agreed.structure
            rate-adaption: $agreed.rate-adaption
            asynchronous: $agreed.asynchronous
            eight-data-bits: $agreed.eight-data-bits
            two-stop-bits: $agreed.two-stop-bits
            parity: $agreed.parity
            user-rate: $agreed.user-rate
            connection-element: $agreed.connection-element
            modem-type: $agreed.modem-type
            fixed-network-user-rate: $agreed.fixed-network-user-rate
            channel-codings: $agreed.channel-codings
            full-duplex: $agreed.full-duplex
            configuration: $agreed.configuration
            nirr: $agreed.nirr
            signalling-protocol: $agreed.signalling-protocol
            negotiation: $agreed.negotiation
            intermediate-rate: $agreed.intermediate-rate
            other-modem-type: $agreed.other-modem-type
            uimi: $agreed.uimi
      - { use: call-is-in, with: { state: mo-modify } }

  - id: answered
    purpose: After $message the call is active past T323
    covers: $requirement
    table:
      - { id: completed, clause: 5.3.5.2, message: MODIFY COMPLETE, fields: {}, requirement: 5.3.5.2/completed }
      - { id: rejected, clause: 5.3.5.3, message: MODIFY REJECT, fields: { cause: 58 }, requirement: 5.3.5.3/rejected }
    preamble:
      - use: asked-for-one-channel
      - { send: RR ASSIGNMENT, with: { mode: data } }
    steps:
      - { send: $message, with: [{ bearer-capability: $agreed }, $fields] }
      - { silence: { past: $pixit.ms-t323 }, since: t323 }
      - { use: call-is-in, with: { state: active } }

  - id: t323
    clause: 5.3.5.4
    purpose: A MODIFY with no answer is followed by DISCONNECT with cause 102 after T323
    covers: 5.3.5.4/t323
    preamble:
      - use: asked-for-one-channel
    steps:
      - { expect: DISCONNECT, with: { cause: 102 }, after: $pixit.ms-t323, since: t323 }
