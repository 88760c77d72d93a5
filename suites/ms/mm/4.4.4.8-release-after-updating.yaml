version: 1
role: ms
clause: 4.4.4.8
applies: cs
without-handlers: location-update

cases:
  - id: after-reject
    purpose: After a reject with cause $cause and no release, the MS gives the connection up when T3240 expires
    covers: 4.4.4.8/t3240-after-reject
    table:
      - { id: cause-2, cause: 2 }
      - { id: cause-3, cause: 3 }
      - { id: cause-11, cause: 11 }
      - { id: cause-12, cause: 12 }
      - { id: cause-13, cause: 13 }
      - { id: cause-17, cause: 17 }
    preamble:
      - { use: first-location-update, with: { at: $pixit.plmn-b } }
    steps:
      - { send: LOCATION UPDATING REJECT, with: { cause: $cause } }
      - { expect: RR ABORT, after: $pixit.t3240 }

  - id: late-reject
    purpose: A reject shortly before the expiry of T3210 still leaves the network a whole T3240
    covers: 4.4.4.8/t3240-after-reject
    preamble:
      - use: first-location-update
      - { silence: $pixit.t3210 - 5s, of: RR ABORT }
    steps:
      - { send: LOCATION UPDATING REJECT, with: { cause: network-failure } }
      - { expect: RR ABORT, after: $pixit.t3240 }

  # The other cases run in A/Gb mode if the MS has both.
  - id: t3240-in-iu
    purpose: In Iu mode too, the MS gives the connection up at T3240 after $what
    applies: [a-gb, iu]
    table:
      - { id: accept, what: an accept, answer: LOCATION UPDATING ACCEPT, fields: {}, covers: 4.4.4.6/t3240 }
      - { id: reject, what: a reject, answer: LOCATION UPDATING REJECT, fields: { cause: 17 }, covers: 4.4.4.8/t3240-after-reject }
    handlers: [stray-tmsi-complete]
    preamble:
      - cell: { mode: iu }
      - use: first-location-update
      - use: authenticate-for-cs
      - send: RR SECURITY MODE
    steps:
      - { send: $answer, with: $fields }
      - { expect: RR ABORT, after: $pixit.t3240 }

  - id: idle-after-abort
    purpose: Having given the connection up after an accept, the MS is idle and updated, and can call
    covers: 4.4.4.8/idle-afterwards
    handlers: [stray-tmsi-complete]
    preamble:
      - use: first-location-update
      - send: LOCATION UPDATING ACCEPT
      - { expect: RR ABORT, within: 2 * $pixit.t3240 }
    steps:
      - { silence: $pixit.t3211 + $pixit.response-time, of: LOCATION UPDATING REQUEST }
      - use: call-requested

  - id: cause-acted-on-after-abort
    purpose: Having given the connection up after cause 12, the MS keeps out of that location area as after a release
    covers: 4.4.4.8/idle-afterwards
    preamble:
      - use: first-location-update
      - { send: LOCATION UPDATING REJECT, with: { cause: 12 } }
      - { expect: RR ABORT, within: 2 * $pixit.t3240 }
    steps:
      - { silence: $pixit.t3211 + $pixit.response-time, of: LOCATION UPDATING REQUEST }
      - { use: move-for-location-update, with: { to: $pixit.next-la } }

  - id: idle-after-release
    purpose: After the release the MS is idle, and T3240 does not cut its next connection short
    covers: 4.4.4.8/idle-afterwards
    handlers: [stray-tmsi-complete]
    preamble:
      - use: first-location-update
      - send: LOCATION UPDATING ACCEPT
    steps:
      - send: RR RELEASE
      - { silence: $pixit.own-start-time, of: RR ABORT }
      - use: call-requested
      - { silence: $pixit.t3240, of: RR ABORT }
      - send: CM SERVICE ACCEPT
      - expect: CC MESSAGE
