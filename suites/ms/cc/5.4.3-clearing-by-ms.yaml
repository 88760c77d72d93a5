version: 1
role: ms
clause: 5.4.3
import: 5.4.4-clearing-by-network.yaml
applies: cs and speech
without-handlers: call-control

cases:
  - id: hang-up
    clause: 5.4.3.1
    purpose: The user ends a call in state $name, and the MS sends DISCONNECT and is in U11
    covers: 5.4.3.1/disconnect
    table:
      - &u1 { id: u1, name: U1, reach: in-u1 }
      - &u3 { id: u3, name: U3, reach: in-u3 }
      - &u4 { id: u4, name: U4, reach: in-u4 }
      - &u7 { id: u7, name: U7, reach: in-u7 }
      - &u8 { id: u8, name: U8, reach: in-u8 }
      - { id: u9, name: U9, reach: in-u9 }
      - &u10 { id: u10, name: U10, reach: in-u10 }
      - &u26 { id: u26, name: U26, reach: in-u26, applies: speech-fax }
      - &u27 { id: u27, name: U27, reach: asked-for-multimedia, applies: service-change }
    preamble:
      - use: $reach
    steps:
      - do: hang-up
      - { expect: DISCONNECT, encoding: strict }
      - { use: call-is-in, with: { state: disconnect-request } }

  - id: timers
    clause: 5.4.3.1
    purpose: After a DISCONNECT in state $name, the next message is the RELEASE at T305
    covers: 5.4.3.1/timers
    table: [*u1, *u3, *u8, *u26, *u27]
    preamble:
      - use: $reach
      - use: time-passes
      - do: hang-up
      - expect: DISCONNECT
    steps:
      - { expect: RELEASE, after: $pixit.ms-t305 }

  - id: release
    clause: 5.4.3.3
    purpose: RELEASE in state $name is completed, and the call is gone
    covers: 5.4.3.3/release-completed
    table:
      - { <<: *u1, cause: 16 }
      - { <<: *u3, cause: 16 }
      - { <<: *u4, cause: 16 }
      - { <<: *u7, cause: 16 }
      - { <<: *u8, cause: 16 }
      - { id: u9, name: U9, reach: in-u9, cause: 16 }
      - { <<: *u10, cause: absent }
      - { id: u11, name: U11, reach: in-u11, cause: absent }
      - { id: u12, name: U12, reach: in-u12, applies: plays-tones, cause: 16 }
      - { <<: *u26, cause: 16 }
      - { <<: *u27, cause: 16 }
      - { id: u0.3, name: U0.3, reach: in-u0.3, applies: network-initiated-call, cause: 16 }
      - { id: u0.5, name: U0.5, reach: in-u0.5, applies: network-initiated-call, cause: 16 }
      - { id: u0.6, name: U0.6, reach: waiting-in-u0.6, applies: network-initiated-call, cause: 16 }
    preamble:
      - use: $reach
    steps:
      - { send: RELEASE, with: { cause: $cause } }
      - { expect: RELEASE COMPLETE, with: { cause: { optional: { not: 96 } } }, encoding: strict }
      - use: call-is-gone

  - id: connection-released
    clause: 5.4.3.3
    purpose: After a RELEASE shortly before T305, that timer does not expire and the MM connection is released
    covers: 5.4.3.3/connection-released
    preamble:
      - use: in-u11
      # T305 is then due while the MS still has its RR connection.
      - { silence: 0.8 * $pixit.ms-t305, since: t305 }
      - send: RELEASE
      - expect: RELEASE COMPLETE
    steps:
      - use: mm-connection-is-released

  - id: set-up-released
    clause: 5.4.3.3
    purpose: After a RELEASE shortly before $timer, that timer does not expire and the MM connection is released
    covers: 5.4.3.3/connection-released
    table:
      - { <<: *u1, timer: T303, time: $pixit.ms-t303 }
      - { <<: *u3, timer: T310, time: $pixit.ms-t310 }
      - { <<: *u8, timer: T313, time: $pixit.ms-t313 }
      - { <<: *u26, timer: T323, time: $pixit.ms-t323 }
      - { id: u0.3, reach: in-u0.3, applies: network-initiated-call, timer: T332, time: $pixit.t332 }
    preamble:
      - use: $reach
      - { use: timer-nearly-due, with: { time: $time } }
      - { send: RELEASE, with: { cause: 16 } }
      - expect: RELEASE COMPLETE
    steps:
      - use: mm-connection-is-released

  - id: t305
    clause: 5.4.3.5
    purpose: A DISCONNECT with no answer is followed by RELEASE with its cause after T305, and by another after T308
    covers: [5.4.3.5/t305, 5.4.3.5/second-cause]
    preamble:
      - use: in-u10
      - do: hang-up
      - { expect: DISCONNECT, capture: { first-cause: cause.value } }
    steps:
      - expect: RELEASE
        with: { cause: { value: $first-cause }, second-cause: { optional: 102 } }
        after: $pixit.ms-t305
        checks: [t305, second-cause]
      - start: t308
      - { use: call-is-in, with: { state: release-request }, checks: t305 }
      - { expect: RELEASE, after: $pixit.ms-t308, since: t308, checks: t305 }

  - id: t305-other-cause
    clause: 5.4.3.5
    purpose: For a call that the user has turned down as busy, the RELEASE at T305 has the cause of that DISCONNECT
    covers: 5.4.3.5/t305
    preamble:
      - use: in-u7
      - do: reject-as-busy
      - { expect: DISCONNECT, capture: { first-cause: cause.value } }
    steps:
      - { expect: RELEASE, with: { cause: { value: $first-cause } }, after: $pixit.ms-t305 }
