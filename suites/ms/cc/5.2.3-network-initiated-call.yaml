# Each setup container has a bearer (04) and the called number 1234 (5e 03 812143).
version: 1
role: ms
clause: 5.2.3
applies: cs and speech and network-initiated-call
without-handlers: call-control

cases:
  - id: start-cc
    clause: 5.2.3.1
    purpose: CM SERVICE PROMPT is answered with START CC, and the MS waits for the network
    covers: 5.2.3.1/start-cc
    preamble:
      - use: paged-for-call
    steps:
      - use: prompted-for-call
      - { use: call-is-in, with: { state: wait-for-network-information } }

  - id: t332
    clause: 5.2.3.2
    purpose: A START CC with no answer is followed by RELEASE COMPLETE with cause 102 after T332
    covers: 5.2.3.2/t332
    preamble: &started
      - use: in-u0.3
    steps:
      - { expect: RELEASE COMPLETE, with: { cause: 102 }, after: $pixit.t332 }
      - use: call-is-gone

  - id: t332-connection
    clause: 5.2.3.2
    purpose: After the RELEASE COMPLETE at T332 the MM connection is released
    covers: 5.2.3.2/t332
    preamble:
      - use: in-u0.3
      - { expect: RELEASE COMPLETE, after: $pixit.t332 }
    steps:
      - use: mm-connection-is-released

  - id: confirmed
    clause: 5.2.3.2
    purpose: A CC-ESTABLISHMENT for speech is confirmed, and the call is in state U0.5 past T332
    covers: 5.2.3.2/confirmed
    preamble:
      - use: in-u0.3
      - start: t332
      - use: time-passes
    steps:
      - send: speech-recall
      - { expect: CC-ESTABLISHMENT CONFIRMED, with: { bearer-capability: { transfer-capability: speech } }, encoding: strict }
      - { silence: { past: $pixit.t332 }, since: t332 }
      - { use: call-is-in, with: { state: cc-establishment-confirmed } }

  - id: t335
    clause: 5.2.3.2
    purpose: With no RECALL the MS clears the call after T335
    covers: 5.2.3.2/t335
    preamble:
      - use: in-u0.3
      - send: speech-recall
      - expect: CC-ESTABLISHMENT CONFIRMED
    steps:
      # The text does not say by which message.
      - &clears-at-t335 { alt: [expect: DISCONNECT, expect: RELEASE, expect: RELEASE COMPLETE], after: $pixit.t335 }

  - id: busy
    clause: 5.2.3.2
    purpose: During a speech call, CC-ESTABLISHMENT is confirmed with cause 17
    covers: 5.2.3.2/busy
    preamble:
      - use: in-u10
      - use: prompted-for-call
    steps:
      - send: speech-recall
      - { expect: CC-ESTABLISHMENT CONFIRMED, with: { cause: user-busy } }
      - { use: call-is-in, with: { state: cc-establishment-confirmed } }

  - id: busy-t335
    clause: 5.2.3.2
    purpose: With no RECALL a busy MS too clears the new call after T335
    covers: 5.2.3.2/busy
    preamble:
      - use: in-u10-with-channel
      - use: prompted-for-call
      - send: speech-recall
      - expect: CC-ESTABLISHMENT CONFIRMED
    steps:
      - *clears-at-t335

  - id: busy-setup-kept
    clause: 5.2.3.2
    purpose: An MS that confirmed while it was busy sends the SETUP of the container when it is free and recalled
    covers: 5.2.3.2/busy
    preamble:
      - use: cs-only
      - { do: dial, with: { number: $pixit.ordinary-number } }
      - expect: CM SERVICE REQUEST
      - send: CM SERVICE ACCEPT
      - { expect: SETUP, capture: { earlier-call: ti } }
      - use: connects-call
      - use: prompted-for-call
      - send: speech-recall
      - expect: CC-ESTABLISHMENT CONFIRMED
      - { send: RELEASE, with: { ti: $earlier-call, ti-flag: true, cause: 16 } }
      - expect: RELEASE COMPLETE
    steps:
      - { send: ccbs-recall, with: { ti: $tested-call, ti-flag: true } }
      - { do: answer, unless: SETUP }
      - { expect: SETUP, with: { ti: $tested-call, called-number: { digits: 1234 } } }

  - id: setup
    purpose: The SETUP of a recall $outcome
    covers: $requirement
    table:
      - id: copied
        clause: 5.2.3.2
        outcome: has the number, the subaddress and the CLIR suppression of the container, and no more
        requirement: 5.2.3.2/container-copied
        container: 0401a05e038121436d03805031a1
        fields:
          bearer-capability: { transfer-capability: speech }
          called-number: { digits: 1234, type: unknown, plan: isdn }
          called-subaddress: 805031
          clir-suppression: true
          clir-invocation: absent
          calling-subaddress: absent
          facility: absent
          user-user: absent
          ss-version: absent
          redial: absent
          low-layer: absent
          high-layer: absent
      - id: copied-other-elements
        clause: 5.2.3.2
        outcome: has the calling subaddress, the user-user element and the CLIR invocation of the container, and no more
        requirement: 5.2.3.2/container-copied
        container: 0401a05d038050325e038121437e020441a2
        fields: { calling-subaddress: 805032, user-user: 0441, clir-invocation: true, clir-suppression: absent, called-subaddress: absent }
      - id: copied-data
        clause: 5.2.3.2
        outcome: is for asynchronous data, like its container
        requirement: 5.2.3.2/container-copied
        container: 0407a18889211563a05e03812143
        fields: { bearer-capability: { transfer-capability: { not: speech }, asynchronous: true }, called-number: { digits: 1234 } }
        applies: asynchronous-data
      - id: capabilities
        clause: 5.2.3.2
        outcome: does not repeat CC capabilities that deny DTMF and claim 15 bearers
        requirement: 5.2.3.2/own-capabilities
        container: 0401a05e038121431502f00f
        fields: { cc-capabilities: { dtmf: true, max-bearers: { not: 15 } } }
      - id: more-capabilities
        clause: 5.2.3.2
        outcome: announces the prolonged clearing that the container denies
        requirement: 5.2.3.2/own-capabilities
        container: 0401a05e0381214315020100
        fields: { cc-capabilities: { prolonged-clearing: true } }
        applies: prolonged-clearing
      - id: simple-facility
        clause: 5.2.3.2.1
        outcome: has the facility for simple alignment, and its SS version
        requirement: 5.2.3.2.1/simple-facility
        container: 0401a01c0aa10802010102017830005e038121437f0100
        fields: { facility: a1080201010201783000, ss-version: 00 }
      # TS 24.080 has no operation 127.
      - id: inessential-facility
        clause: 5.2.3.2.1
        outcome: lacks an unknown facility that is not essential
        requirement: 5.2.3.2.1/inessential-facility
        container: 0401a05e038121437f01001b08a10602010102017f
        fields: { facility: absent, non-essential-recall-facility: absent, ss-version: absent }
      - id: stream
        clause: 5.2.3.2.1
        outcome: names stream 1 or none, where the container had stream 9
        requirement: 5.2.3.2.1/stream-aligned
        container: 0401a05e038121432d0109
        fields: { stream-id: { optional: 1 } }
        applies: release >= 4
    preamble:
      - { use: in-u0.6, with: { container: $container } }
    steps:
      - { do: answer, unless: SETUP }
      - { expect: SETUP, with: [{ ti: $tested-call, ti-flag: false }, $fields] }

  - id: unsupported-service
    clause: 5.2.3.2.1
    purpose: A container with a service that the MS lacks as its $which bearer is refused with cause 88
    covers: 5.2.3.2.1/unsupported-service
    # The container is one string of octets, so it cannot take another bearer from the PIXIT.
    applies: $pixit.unsupported-bearer = a1b88920124380 or ($which = only and $pixit.unsupported-container != 0407a1b889201243805e03812143)
    table:
      - { which: only, aligned: { bearer-capability: &other-rate { asynchronous: false, user-rate: { not: 2 } } }, container: $pixit.unsupported-container }
      - { id: second, which: second, aligned: { second-bearer-capability: *other-rate }, container: d10401a00407a1b889201243805e03812143 }
    preamble: *started
    steps:
      - { send: CC-ESTABLISHMENT, with: { setup-container: $container } }
      - alt:
          - { expect: RELEASE COMPLETE, with: { cause: incompatible-destination } }
          # User rate 2 is 1.2 kbit/s.
          - expect: CC-ESTABLISHMENT CONFIRMED
            with: $aligned
            then:
              - if: $which = only and $pixit.unsupported-container != 0407a1b889201243805e03812143
                then:
                  - fail: the MS confirmed a service that it lacks
              - inconc: the MS has synchronous data at another rate, to which it may align the bearer
      - use: call-is-gone

  - id: advanced-facility
    clause: 5.2.3.2.1
    purpose: A container with an unknown operation for advanced alignment is refused with cause 29
    covers: 5.2.3.2.1/advanced-facility
    preamble: *started
    steps:
      - { send: CC-ESTABLISHMENT, with: { setup-container: 0401a05e038121437f01001d08a10602010102017f } }
      - { expect: RELEASE COMPLETE, with: { cause: facility-rejected } }
      - use: call-is-gone

  - id: alignment-failed
    clause: 5.2.3.2
    purpose: After the MS has refused a container with $flaw, the MM connection is released
    covers: $requirement
    table:
      - id: service
        flaw: a service that it lacks
        container: 0407a1b889201243805e03812143
        requirement: 5.2.3.2.1/unsupported-service
        applies: $pixit.unsupported-bearer = a1b88920124380
      - { id: facility, flaw: an unknown operation, container: 0401a05e038121437f01001d08a10602010102017f, requirement: 5.2.3.2.1/advanced-facility }
    preamble:
      - use: in-u0.3
      - { send: CC-ESTABLISHMENT, with: { setup-container: $container } }
      - expect: RELEASE COMPLETE
    steps:
      - use: mm-connection-is-released

  - id: same-bearer
    clause: 5.2.3.4
    purpose: The SETUP of a recall repeats the bearer and the codecs of CC-ESTABLISHMENT CONFIRMED
    covers: 5.2.3.4/same-bearer
    preamble:
      - use: in-u0.6
    steps:
      - { do: answer, unless: SETUP }
      - { expect: SETUP, with: { bearer-capability: $confirmed-bearer, supported-codecs: $confirmed-codecs } }
      - { use: call-is-in, with: { state: call-initiated } }

  - id: same-bearers
    clause: 5.2.3.4
    purpose: The SETUP of a recall for speech and fax repeats both bearers of CC-ESTABLISHMENT CONFIRMED
    covers: 5.2.3.4/same-bearer
    applies: speech-fax
    preamble:
      - use: in-u0.3
      - { send: CC-ESTABLISHMENT, with: { setup-container: d10401a00407a3b881201563805e03812143 } }
      - { expect: CC-ESTABLISHMENT CONFIRMED, capture: { first-mode: bearer-capability, second-mode: second-bearer-capability } }
      - send: ccbs-recall
    steps:
      - { do: answer, unless: SETUP }
      - { expect: SETUP, with: { bearer-capability: $first-mode, second-bearer-capability: $second-mode } }

  - id: turned-down
    clause: 5.2.3.4
    purpose: The user's $action ends a recall with cause $cause, and $outcome
    covers: 5.2.3.4/turned-down
    table:
      - { id: busy, action: reject-as-busy, cause: 17, outcome: the call is gone, check: call-is-gone }
      - { id: rejected, action: reject-call, cause: 21, outcome: the MM connection is released, check: mm-connection-is-released }
      - { id: busy-connection, action: reject-as-busy, cause: 17, outcome: the MM connection is released, check: mm-connection-is-released }
    preamble:
      - use: in-u0.6
      - use: waits-for-user
    steps:
      - do: $action
      - { expect: RELEASE COMPLETE, with: { cause: $cause } }
      - use: $check
