# CC messages that an MS cannot use. The calls come from the network with TI 0, so the first octet is 03.
version: 1
role: ms
clause: 8
applies: cs and speech
without-handlers: call-control

reusable:
  in-taken-call:
    about: A speech call from the network is active.
    steps:
      - use: in-u8
      - send: CONNECT ACKNOWLEDGE

  asked-to-hold:
    about: In that call the MS has sent HOLD.
    steps:
      - use: in-taken-call
      - do: hold
      - expect: HOLD

  asked-to-retrieve:
    about: That call is held, and the MS has sent RETRIEVE.
    steps:
      - use: in-taken-call
      - use: holds-call
      - do: retrieve
      - expect: RETRIEVE

cases:
  - id: ignored-cc
    purpose: During a call, $flaw is ignored
    covers: $requirement
    table:
      - { id: too-short, flaw: a message with no message type, octets: 03, requirement: 8.2/cc-too-short }
      - { id: length-before-transaction, flaw: a message with no message type for another call, octets: 53, requirement: 8.1/cc-precedence }
      - { id: extension-bit, flaw: a SETUP whose TI extension has bit 8 clear, octets: 7308050401a0, requirement: 8.3.1/ms-extension-bit, applies: release >= 99 }
      - { id: extended-ti, flaw: a STATUS ENQUIRY with an extended TI, octets: 738834, requirement: 8.3.1/ms-extended-other }
      - { id: setup-with-flag, flaw: a SETUP with the TI flag set, octets: d3050401a0, requirement: 8.3.1/ms-setup-with-flag }
      - { id: setup-in-use, flaw: a SETUP with the TI of that call, octets: 03050401a0, requirement: 8.3.1/ms-setup-in-use }
      - { id: release-complete, flaw: a RELEASE COMPLETE for another call, octets: 532a, requirement: 8.3.1/ms-stray-release-complete }
    preamble: &active
      - use: in-taken-call
    steps:
      - send-raw: $octets
      - silence: $pixit.quiet-time
      - &still-active { use: call-is-in, with: { state: active, of: { ti: 0, ti-flag: false } } }

  - id: setup-in-progress
    purpose: While the MS alerts its user, a SETUP with the TI of that call is ignored
    covers: 8.3.1/ms-setup-in-use
    preamble:
      - use: in-u7
    steps:
      - { send: ringing-call, with: { ti: $tested-call, ti-flag: false } }
      - silence: $pixit.quiet-time
      - { use: call-is-in, with: { state: call-received } }

  - id: cc-transaction
    purpose: During a call, $flaw is answered with RELEASE COMPLETE and cause 81
    covers: $requirement
    table:
      - { id: extended-setup, flaw: a SETUP with an extended TI, octets: 7388050401a0, ti: 8, flag: true, requirement: 8.3.1/ms-extended-setup, applies: release >= 99 }
      - &unknown { id: other-value, flaw: a DISCONNECT with another TI value, octets: 532502e090, ti: 5, flag: true, requirement: 8.3.1/ms-unknown-transaction }
      - { <<: *unknown, id: enquiry, flaw: a STATUS ENQUIRY with another TI value, octets: 5334 }
      - { <<: *unknown, id: other-flag, flaw: a RELEASE with the other TI flag, octets: 832d, ti: 0, flag: false }
      - { <<: *unknown, id: before-type, flaw: a message of an unknown type for another call, octets: 5320, requirement: 8.1/cc-precedence }
      - { <<: *unknown, id: before-element, flaw: a DISCONNECT with no cause for another call, octets: 5325, requirement: 8.1/cc-precedence }
    preamble: *active
    steps:
      # The second answer shows that the first message has begun no call.
      - repeat: 2
        steps:
          - send-raw: $octets
          - { expect: RELEASE COMPLETE, with: { ti: $ti, ti-flag: $flag, cause: 81 } }
      - *still-active

  - id: cc-transaction-no-call
    purpose: With no call at all, a DISCONNECT is answered with RELEASE COMPLETE and cause 81
    covers: 8.3.1/ms-unknown-transaction
    preamble:
      - use: paged-for-call
    steps:
      - send-raw: 232502e090
      - { expect: RELEASE COMPLETE, with: { ti: 2, ti-flag: true, cause: 81 } }

  - id: stray-release-complete
    purpose: A RELEASE COMPLETE as the first CC message after paging leaves the MS with no MM connection
    covers: 8.3.1/ms-stray-release-complete
    preamble:
      - use: paged-for-call
    steps:
      - send-raw: 032a
      - use: mm-connection-is-released

  - id: status-cc
    purpose: In an active call, $flaw is answered with STATUS and cause $cause
    covers: $requirement
    table:
      - { id: unknown-type, flaw: a message of an unknown type, octets: 0320, cause: 97, requirement: 8.4/cc-unknown-type }
      - { id: uplink-type, flaw: "CALL CONFIRMED, which only an MS sends,", octets: 0308, cause: 97, requirement: 8.4/cc-unknown-type }
      - { id: wrong-state, flaw: CALL PROCEEDING, octets: 0302, cause: 98, requirement: 8.4/cc-wrong-state }
      - { id: missing-element, flaw: a STATUS with no cause and no state, octets: 033d, cause: 96, requirement: 8.5/cc-mandatory-element }
      - { id: incorrect-element, flaw: a STATUS whose cause has one octet, octets: 033d01e0ca, cause: 96, requirement: 8.5/cc-mandatory-element }
      - { id: state-before-element, flaw: an ALERTING with an unknown element that has to be understood, octets: 03010f01aa, cause: 98, requirement: 8.1/cc-precedence }
    preamble: *active
    steps:
      - send-raw: $octets
      - { expect: STATUS, with: { cause: $cause } }
      - *still-active

  - id: status-cc-calling
    purpose: In state U1, $flaw is answered with STATUS and cause $cause
    covers: $requirement
    table:
      - { id: comprehension-required, flaw: a CONNECT with an unknown element that has to be understood, message: CONNECT, octets: 0f01aa, cause: 96, requirement: 8.5/cc-mandatory-element }
      - { id: out-of-sequence, flaw: a CALL PROCEEDING whose bearer follows its progress indicator, message: CALL PROCEEDING, octets: 1e02e2a00401a0, cause: 96, requirement: 8.5/cc-mandatory-element }
      - &conditional { id: no-repeat, flaw: a CALL PROCEEDING with two bearers and no repeat indicator, message: CALL PROCEEDING, octets: 0401a00407a3b88120156380, cause: 100, requirement: 8.7.2/cc-conditional-element }
      - { <<: *conditional, id: stray-repeat, flaw: a CALL PROCEEDING with a repeat indicator and one bearer, octets: d10401a0 }
      - { <<: *conditional, id: reserved-repeat, flaw: a CALL PROCEEDING whose repeat indicator has a reserved value, octets: df0401a00407a3b88120156380 }
      - { <<: *conditional, id: mandatory-before-conditional, flaw: a CALL PROCEEDING with both kinds of error, octets: d10401a00f01aa, cause: 96, requirement: 8.1/cc-precedence }
    preamble: &calling
      - use: in-u1
    steps:
      - { send: $message, append: $octets }
      - { expect: STATUS, with: { cause: $cause } }
      - { use: call-is-in, with: { state: call-initiated } }

  - id: invalid-setup
    purpose: A SETUP with an unknown element that has to be understood is refused with cause 96
    covers: 8.5.3/ms-setup
    preamble:
      - use: paged-for-call
    steps:
      - { send: ringing-call, append: 0f01aa }
      - { expect: RELEASE COMPLETE, with: { cause: 96 } }

  - id: invalid-disconnect
    purpose: A DISCONNECT with $flaw is answered with RELEASE and cause 96
    covers: 8.5.3/ms-disconnect
    table:
      - { flaw: no cause, octets: 0325 }
      - { id: short-cause, flaw: a cause of one octet, octets: 032501e0 }
      - { id: comprehension-required, flaw: an unknown element that has to be understood, octets: 032502e0900f01aa }
    preamble: *active
    steps:
      - send-raw: $octets
      - { expect: RELEASE, with: { cause: 96 } }
      - { use: call-is-in, with: { state: release-request } }

  - id: invalid-disconnect-t308
    purpose: The RELEASE for a DISCONNECT with no cause is repeated at T308
    covers: 8.5.3/ms-disconnect
    preamble:
      - use: in-taken-call
      - send-raw: 0325
      - expect: RELEASE
    steps:
      - { expect: RELEASE, after: $pixit.ms-t308 }

  - id: invalid-release
    purpose: A RELEASE with an unknown element that has to be understood is completed with cause 96
    covers: 8.5.3/ms-release
    preamble: *active
    steps:
      - { send: RELEASE, with: { cause: 16 }, append: 0f01aa }
      - { expect: RELEASE COMPLETE, with: { cause: 96 } }
      - use: call-is-gone

  - id: invalid-release-complete
    purpose: A RELEASE COMPLETE with an unknown element that has to be understood ends the call
    covers: 8.5.3/ms-release-complete
    preamble: *active
    steps:
      - { send: RELEASE COMPLETE, with: { cause: 16 }, append: 0f01aa }
      - silence: $pixit.own-start-time
      - use: call-is-gone

  - id: invalid-reject
    purpose: A $message with no cause gets no STATUS, and leaves the call $outcome
    covers: 8.5.3/ms-hold-reject
    applies: call-hold
    table:
      - { id: hold, message: HOLD REJECT, reach: asked-to-hold, octets: 031a, outcome: not held, states: absent }
      - { id: retrieve, message: RETRIEVE REJECT, reach: asked-to-retrieve, octets: 031e, outcome: held, states: { hold: held } }
    preamble:
      - use: $reach
    steps:
      - send-raw: $octets
      - silence: $pixit.own-start-time
      - send: STATUS ENQUIRY
      - { expect: STATUS, with: { call-state: active, auxiliary-states: $states } }

  - id: cc-element
    purpose: A CONNECT with two unknown elements is acknowledged
    covers: 8.6.1/cc-unknown-element
    preamble: *calling
    steps:
      - { send: CONNECT, append: f14f02aabb }
      - expect: CONNECT ACKNOWLEDGE

  - id: cc-element-unused
    purpose: A DISCONNECT whose progress indicator for tones $flaw is answered with RELEASE, as one without tones
    covers: $requirement
    table:
      - { id: repeated, flaw: follows another, octets: 1e02e2a01e02e288, requirement: 8.6.3/cc-repeated-element }
      - { id: out-of-sequence, flaw: comes after the user-user element, octets: 7e0204411e02e288, requirement: 8.6.2/cc-out-of-sequence }
      - { id: incorrect, flaw: has one octet, octets: 1e0188, requirement: 8.7.1/cc-incorrect-option }
    preamble:
      - use: in-u10-with-channel
    steps:
      - { send: DISCONNECT, with: { cause: 16 }, append: $octets }
      - { expect: RELEASE, with: { cause: { optional: { not: { one-of: [96, 100] } } } } }

  - id: cc-element-over-limit
    purpose: A SETUP for speech and fax is confirmed, although the MS lacks a third bearer that follows
    covers: 8.6.3/cc-repeated-element
    applies: speech-fax and $pixit.unsupported-bearer = a1b88920124380
    handlers: [call-rings, call-picked-up]
    preamble:
      - use: paged-for-call
    steps:
      - send-raw: 0305d10401a00407a3b881201563800407a1b88920124380
      - expect: CALL CONFIRMED
