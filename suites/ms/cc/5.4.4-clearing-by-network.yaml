# 5.4.4.1 and 5.4.4.2 ask the same of an MS unless CCBS is on offer, so most cases hold for both kinds of MS.
version: 1
role: ms
clause: 5.4.4
import: 5.3.4-in-call-modification.yaml
applies: cs and speech
without-handlers: call-control

templates:
  disconnect-with-ccbs: { message: DISCONNECT, with: { cause: user-busy, ccbs-possible: true } }

reusable:
  releases-under-t308:
    about: Checks that the MS sends RELEASE, is in state U19, and sends nothing else until it repeats that at T308.
    steps:
      - expect: RELEASE
      - start: t308
      - { use: call-is-in, with: { state: release-request } }
      - { expect: RELEASE, after: $pixit.ms-t308, since: t308 }

  timer-nearly-due:
    about: Waits for most of a timer that has just started, so that it would expire while the MS still has its RR connection.
    params: { time: required }
    steps:
      - silence: 0.75 * $time

  in-u0.5:
    about: "The MS has confirmed a setup container, and waits for RECALL: CC-establishment confirmed."
    steps:
      - use: in-u0.3
      - send: speech-recall
      - expect: CC-ESTABLISHMENT CONFIRMED

  waiting-in-u0.6:
    about: The MS recalls its user, who has not answered.
    steps:
      - use: in-u0.6
      - use: waits-for-user

  in-u0:
    about: A call of the MS has just ended.
    steps:
      - use: in-u1
      - { send: RELEASE COMPLETE, with: { cause: 16 } }

cases:
  - id: disconnect
    purpose: A DISCONNECT in state $name is answered with RELEASE
    covers: 5.4.4/disconnect-released
    table:
      - &u1 { id: u1, name: U1, reach: in-u1 }
      - &u3 { id: u3, name: U3, reach: in-u3 }
      - &u4 { id: u4, name: U4, reach: in-u4 }
      - &u7 { id: u7, name: U7, reach: in-u7 }
      - &u8 { id: u8, name: U8, reach: in-u8 }
      - &u9 { id: u9, name: U9, reach: in-u9 }
      - &u10 { id: u10, name: U10, reach: in-u10 }
      - &u11 { id: u11, name: U11, reach: in-u11 }
      - &u26 { id: u26, name: U26, reach: in-u26, applies: speech-fax }
      - &u27 { id: u27, name: U27, reach: asked-for-multimedia, applies: service-change }
      - &prompted { id: u0.3, name: U0.3, reach: in-u0.3, applies: network-initiated-call }
      - &confirmed { id: u0.5, name: U0.5, reach: in-u0.5, applies: network-initiated-call }
      - &recalled { id: u0.6, name: U0.6, reach: waiting-in-u0.6, applies: network-initiated-call }
    preamble:
      - use: $reach
    steps:
      - { send: DISCONNECT, with: { cause: 16 } }
      - { expect: RELEASE, encoding: strict }
      - &releasing { use: call-is-in, with: { state: release-request } }

  - id: nothing-offered
    purpose: In an active call, a DISCONNECT with progress description 1 and no CCBS is answered with RELEASE
    covers: 5.4.4/disconnect-released
    preamble:
      - use: in-u10
    steps:
      - { send: DISCONNECT, with: { cause: 16, progress: 1, ccbs-possible: false } }
      - expect: RELEASE
      - *releasing

  - id: timers
    purpose: After a DISCONNECT in state $name, the next message after the RELEASE is its repeat at T308
    covers: 5.4.4/timers
    table: [*u1, *u3, *u8, *u11, *u26, *u27, *prompted, *confirmed]
    preamble:
      - use: $reach
      - use: time-passes
      - { send: DISCONNECT, with: { cause: 16 } }
      - expect: RELEASE
    steps:
      - { expect: RELEASE, after: $pixit.ms-t308 }

  - id: tones-without-channel
    purpose: In state $name with no speech channel, a DISCONNECT with tones is answered with RELEASE
    covers: 5.4.4/tones-without-channel
    table: [*u1, *u3, *u4, *u7, *u8, *u9, *u10, *u11, *u26, *u27]
    preamble:
      - use: $reach
      - { send: RR ASSIGNMENT, with: { mode: signalling } }
      - silence: $pixit.quiet-time
    steps:
      - send: disconnect-with-tones
      - use: releases-under-t308

  - id: tones-on-data-channel
    purpose: With a traffic channel that is not for speech, a DISCONNECT with tones is answered with RELEASE
    covers: 5.4.4/tones-without-channel
    preamble:
      - use: in-u3
      - { send: RR ASSIGNMENT, with: { mode: data } }
    steps:
      - send: disconnect-with-tones
      - expect: RELEASE
      - *releasing

  - id: tones-no-ccbs-without-channel
    purpose: With no speech channel, a DISCONNECT with tones that rules CCBS out is answered with RELEASE
    covers: 5.4.4/tones-without-channel
    preamble:
      - use: in-u3
      - { send: RR ASSIGNMENT, with: { mode: signalling } }
    steps:
      - &no-ccbs { send: disconnect-with-tones, with: { ccbs-possible: false } }
      - expect: RELEASE
      - *releasing

  - id: tones-no-ccbs-with-channel
    purpose: With a speech channel, a DISCONNECT with tones that rules CCBS out leads to U12
    covers: 5.4.4/tones-with-channel
    applies: plays-tones
    preamble:
      - use: in-u3
      - { send: RR ASSIGNMENT, with: { mode: speech } }
    steps:
      - *no-ccbs
      - { use: call-is-in, with: { state: disconnect-indication } }

  - id: tones-with-channel
    purpose: In state $name with a speech channel, a DISCONNECT with tones leads to U12 until the user ends the call
    covers: 5.4.4/tones-with-channel
    applies: plays-tones
    table: [*u1, *u3, *u4, *u7, *u8, *u10, *u26, *u27]
    preamble:
      - use: $reach
      - { send: RR ASSIGNMENT, with: { mode: speech } }
    steps:
      - send: disconnect-with-tones
      - { use: call-is-in, with: { state: disconnect-indication } }
      - do: hang-up
      - use: releases-under-t308

  - id: ccbs-overlooked
    purpose: An MS without prolonged clearing answers a DISCONNECT that offers CCBS with RELEASE
    covers: 5.4.4/ccbs-overlooked
    applies: not prolonged-clearing
    preamble:
      - use: in-u3
    steps:
      - send: disconnect-with-ccbs
      - expect: RELEASE

  - id: release-complete
    purpose: RELEASE COMPLETE with no cause in state $name ends the call
    covers: 5.4.4/release-complete
    table:
      - *u1
      - *u3
      - *u4
      - *u7
      - *u8
      - *u9
      - *u10
      - *u11
      - &u12 { id: u12, name: U12, reach: in-u12, applies: plays-tones }
      - &u19 { id: u19, name: U19, reach: in-u19 }
      - *u26
      - *u27
      - *prompted
      - *confirmed
      - *recalled
    preamble:
      - use: $reach
    steps:
      - send: RELEASE COMPLETE
      - silence: $pixit.own-start-time
      - use: call-is-gone

  - id: connection-released
    purpose: After a $message shortly before T308, that timer does not expire and the MM connection is released
    covers: $requirement
    table:
      - { id: release-complete, message: RELEASE COMPLETE, requirement: 5.4.4/connection-released }
      - { id: release, message: RELEASE, requirement: 5.4.4/releases-cross }
    preamble:
      - use: in-u19
      # T308 is then due while the MS still has its RR connection.
      - { silence: 0.8 * $pixit.ms-t308, since: t308 }
    steps:
      - { send: $message, with: { cause: 16 } }
      - use: mm-connection-is-released
      - use: call-is-gone

  - id: call-in-u6
    purpose: After a $message that crosses the answer to a SETUP, the call is gone
    covers: $requirement
    table:
      - { id: release-complete, message: RELEASE COMPLETE, requirement: 5.4.4/release-complete }
      - { id: release, message: RELEASE, requirement: 5.4.3.3/release-completed }
    handlers: [{ expect: CALL CONFIRMED }, call-rings, call-picked-up]
    preamble:
      - use: paged-for-call
    steps:
      # The state U6 lasts no time, so this is the nearest that a network can come to it.
      - send: ringing-call
      - { send: $message, with: { cause: 16 }, overlap: true }
      - { expect: RELEASE COMPLETE, if: $message = RELEASE }
      - silence: $pixit.own-start-time
      - use: call-is-gone

  - id: disconnect-in-u6
    purpose: A DISCONNECT that crosses the answer to a SETUP is answered with RELEASE
    covers: 5.4.4/disconnect-released
    handlers: [{ expect: CALL CONFIRMED }, call-rings, call-picked-up]
    preamble:
      - use: paged-for-call
    steps:
      - send: ringing-call
      - { send: DISCONNECT, with: { cause: 16 }, overlap: true }
      - expect: RELEASE

  - id: timer-ends
    purpose: After a RELEASE COMPLETE shortly before $timer, that timer does not expire and the MM connection is released
    covers: 5.4.4/connection-released
    table:
      - { <<: *u1, timer: T303, time: $pixit.ms-t303 }
      - { <<: *u3, timer: T310, time: $pixit.ms-t310 }
      - { <<: *u8, timer: T313, time: $pixit.ms-t313 }
      - { <<: *u11, timer: T305, time: $pixit.ms-t305 }
      - { <<: *u26, timer: T323, time: $pixit.ms-t323 }
      - { <<: *prompted, timer: T332, time: $pixit.t332 }
    preamble:
      - use: $reach
      - { use: timer-nearly-due, with: { time: $time } }
    steps:
      - { send: RELEASE COMPLETE, with: { cause: 16 } }
      - use: mm-connection-is-released

  - id: t308
    purpose: A RELEASE with no answer is repeated once, and after a second T308 the MM connection is released
    covers: 5.4.4/t308
    preamble:
      - use: in-u19
    steps:
      - { expect: RELEASE, after: $pixit.ms-t308, since: t308 }
      - start: again
      - { silence: 0.8 * $pixit.ms-t308, since: again }
      - *releasing
      - { silence: { past: $pixit.ms-t308 }, since: again }
      - use: mm-connection-is-released
      - use: call-is-gone

  - id: ccbs-waits
    clause: 5.4.4.2.2.1
    purpose: In state $name, a DISCONNECT that offers CCBS leads to U12, which outlasts $timer
    covers: 5.4.4.2.2.1/ccbs-waits
    applies: prolonged-clearing
    table:
      - { <<: *u1, timer: T303, time: $pixit.ms-t303 }
      - { <<: *u3, timer: T310, time: $pixit.ms-t310 }
      - { <<: *u8, timer: T313, time: $pixit.ms-t313 }
      - { <<: *u26, timer: T323, time: $pixit.ms-t323 }
    preamble:
      - use: $reach
      - start: supervised
      # The wait in U12 is kept short, since the upper layers may give up on their user.
      - silence: 0.8 * $time
    steps:
      - send: disconnect-with-ccbs
      - { silence: { past: $time }, since: supervised }
      - { use: call-is-in, with: { state: disconnect-indication } }

  - id: ccbs-waits-later
    clause: 5.4.4.2.2.1
    purpose: In state $name, a DISCONNECT that offers CCBS leads to U12
    covers: 5.4.4.2.2.1/ccbs-waits
    applies: prolonged-clearing
    table: [*u4, *u7, *u9, *u10]
    preamble:
      - use: $reach
    steps:
      - send: disconnect-with-ccbs
      - silence: $pixit.own-start-time
      - { use: call-is-in, with: { state: disconnect-indication } }

  - id: user-declines
    clause: 5.4.4.2.2.1
    purpose: The user ends a call for which CCBS is on offer, and the MS sends RELEASE under T308
    covers: 5.4.4.2.2.1/user-declines
    applies: prolonged-clearing
    preamble:
      - use: in-u3
      - send: disconnect-with-ccbs
      - { use: call-is-in, with: { state: disconnect-indication } }
    steps:
      - do: hang-up
      - use: releases-under-t308

  - id: already-disconnecting
    clause: 5.4.4.2.2.1
    purpose: In state U11, a DISCONNECT that offers CCBS is answered with RELEASE under T308
    covers: 5.4.4.2.2.1/already-disconnecting
    applies: prolonged-clearing
    preamble:
      - use: in-u11
      - use: time-passes
    steps:
      - send: disconnect-with-ccbs
      - use: releases-under-t308

  - id: out-of-place
    clause: 5.4.4.2.2.1
    purpose: In state $name, a DISCONNECT that offers CCBS is answered with $answer and cause $cause
    covers: 5.4.4.2.2.1/out-of-place
    applies: prolonged-clearing
    table:
      - { id: u0, name: U0, reach: in-u0, answer: RELEASE COMPLETE, cause: 81, stays: false }
      - { <<: *u12, answer: STATUS, cause: 98, stays: disconnect-indication }
      - { <<: *u19, answer: STATUS, cause: 98, stays: release-request }
    preamble:
      - use: $reach
    steps:
      - send: disconnect-with-ccbs
      - { expect: $answer, with: { cause: $cause } }
      - { use: call-is-in, with: { state: $stays }, if: $stays }
