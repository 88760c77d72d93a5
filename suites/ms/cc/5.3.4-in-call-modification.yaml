version: 1
role: ms
clause: 5.3.4
import: 5.2-user-connection.yaml
applies: cs and speech
without-handlers: call-control

reusable:
  asked-for-multimedia:
    about: The network has asked to change a call from speech to multimedia, and the MS waits for its user. `t324` marks the start of that timer.
    steps:
      - { use: taken-dual-call, with: { offer: speech-or-multimedia-call } }
      - { send: RR ASSIGNMENT, with: { mode: speech } }
      - { send: MODIFY, with: { bearer-capability: a1b819882015630088 } }
      - start: t324
      - silence: $pixit.own-start-time

  asking-for-multimedia:
    about: The MS has asked to change a call from speech to the bearer $wanted. `t323` marks the start of that timer.
    steps:
      - { use: taken-dual-call, with: { offer: speech-or-multimedia-call } }
      - do: change-mode
      - { expect: MODIFY, with: { bearer-capability: { other-rate-adaption: 1 } }, capture: { wanted: bearer-capability } }
      - start: t323

  speech-fax-dialled:
    about: The MS has been granted the MM connection for a call with speech and fax.
    steps:
      - use: cs-only
      - { do: dial-speech-fax, with: { number: $pixit.ordinary-number } }
      - expect: CM SERVICE REQUEST
      - send: CM SERVICE ACCEPT

  changed-to-fax:
    about: The network asks for the fax bearer $fax, and the MS completes the change.
    steps:
      - { send: MODIFY, with: { bearer-capability: $fax } }
      - { do: accept-mode, unless: MODIFY COMPLETE, optional: true }
      - expect: MODIFY COMPLETE

  taken-speech-fax-call:
    about: The MS has taken a call for speech and fax, which is active in speech.
    steps:
      - { use: taken-dual-call, with: { offer: speech-or-fax-call } }

cases:
  - id: modify-unknown
    purpose: An MS without the procedure answers MODIFY with cause 97, and the call stays active
    covers: 5.3.4/modify-unknown
    applies: not network-modify
    preamble:
      - use: in-u10
    steps:
      - { send: MODIFY, with: { bearer-capability: a0 } }
      - { expect: STATUS, with: { cause: 97, call-state: active } }

  - id: both-modes
    clause: 5.3.4.2.1
    purpose: A call for speech and fax is set up with both bearers, speech first
    covers: 5.3.4.2.1/both-modes
    applies: speech-fax
    preamble: &dialled
      - use: speech-fax-dialled
    steps:
      - expect: SETUP
        encoding: strict
        with:
          bearer-repeat: alternate
          bearer-capability: &speech { transfer-capability: speech }
          second-bearer-capability: &fax { transfer-capability: fax }

  - id: both-modes-fax-first
    clause: 5.3.4.2.1
    purpose: A call that is to start with fax has that bearer first
    covers: 5.3.4.2.1/both-modes
    applies: speech-fax
    preamble:
      - use: cs-only
    steps:
      - use: places-call
        with: { action: dial-fax-speech, fields: { bearer-repeat: alternate, bearer-capability: *fax, second-bearer-capability: *speech } }

  - id: low-layer
    clause: 5.3.4.2.1
    purpose: That SETUP has two low layer compatibilities that alternate, or none
    covers: 5.3.4.2.1/low-layer-pair
    applies: speech-fax
    preamble: *dialled
    steps:
      - alt:
          - { expect: SETUP, with: { low-layer-repeat: alternate, low-layer: any, second-low-layer: any } }
          - { expect: SETUP, with: { low-layer: absent, second-low-layer: absent } }

  - id: high-layer
    clause: 5.3.4.2.1
    purpose: That SETUP has two high layer compatibilities that alternate, or none
    covers: 5.3.4.2.1/high-layer-pair
    applies: speech-fax
    preamble: *dialled
    steps:
      - alt:
          - { expect: SETUP, with: { high-layer-repeat: alternate, high-layer: any, second-high-layer: any } }
          - { expect: SETUP, with: { high-layer: absent, second-high-layer: absent } }

  - id: both-checked
    clause: 5.3.4.2.2
    purpose: A call whose $which mode the MS lacks is refused with a cause for that, or taken for speech alone
    covers: 5.3.4.2.2/both-checked
    table:
      - { id: first, which: first, first: $pixit.unsupported-bearer, second: a0 }
      - { id: second, which: second, first: a0, second: $pixit.unsupported-bearer }
    preamble:
      - use: paged-for-call
    steps:
      - { send: SETUP, with: { bearer-repeat: alternate, bearer-capability: $first, second-bearer-capability: $second } }
      - alt:
          - { expect: RELEASE COMPLETE, with: &incompatible { cause: { one-of: [57, 58, 65, 88] } } }
          - { expect: DISCONNECT, with: *incompatible }
          - expect: CALL CONFIRMED
            with: { bearer-capability: *speech, second-bearer-capability: absent }
            then:
              - { expect: ALERTING, optional: true }

  - id: requested
    clause: 5.3.4.3.1
    purpose: In a call that $who made, the user asks for fax, and the MODIFY has $marking
    covers: 5.3.4.3.1/requested
    applies: speech-fax
    table:
      - { id: own-call, who: the MS, reach: own-speech-fax-call, marking: no reverse direction, reverse: absent }
      - { id: taken-call, who: the network, reach: taken-speech-fax-call, marking: the reverse direction, reverse: true }
    preamble:
      - use: $reach
    steps:
      - do: change-mode
      - { expect: MODIFY, with: { bearer-capability: *fax, reverse-call-setup-direction: $reverse }, encoding: strict }
      - { use: call-is-in, with: { state: mo-modify } }

  - id: user-asked
    clause: 5.3.4.3.1
    purpose: A change to multimedia that the user has not answered leaves the call in state U27
    covers: 5.3.4.3.1/user-asked
    applies: service-change
    preamble: &asked
      - use: asked-for-multimedia
    steps:
      - { use: call-is-in, with: { state: mt-modify } }

  - id: same-mode
    clause: 5.3.4.3.2
    purpose: A MODIFY for speech in a speech call is completed, and nothing else happens
    covers: 5.3.4.3.2/same-mode
    applies: &both-ways network-modify and speech-fax
    preamble: &speech-phase
      - use: own-speech-fax-call
    steps:
      - { send: MODIFY, with: { bearer-capability: a0 } }
      - { expect: MODIFY COMPLETE, with: { bearer-capability: *speech } }
      - silence: $pixit.quiet-time
      - &active { use: call-is-in, with: { state: active } }

  - id: completed
    clause: 5.3.4.3.2
    purpose: After MODIFY COMPLETE the call is active past T323
    covers: 5.3.4.3.2/completed
    applies: speech-fax
    preamble: &late-answer
      - use: in-u26
      # An MS may clear a call that has been without its channel for 30 seconds (5.2).
      - { send: RR ASSIGNMENT, with: { mode: speech } }
      - use: time-passes
    steps:
      - { use: assign-channel, with: { mode: data } }
      - { send: MODIFY COMPLETE, with: { bearer-capability: $fax } }
      - *active
      - { silence: { past: $pixit.ms-t323 }, since: t323 }
      - *active

  - id: completed-user-connection
    clause: 5.3.4.3.2
    purpose: After MODIFY COMPLETE for fax the user is connected to the data channel
    covers: 5.3.4.3.2/completed
    applies: speech-fax
    preamble:
      - use: in-u26
      - &data-channel { send: RR ASSIGNMENT, with: { mode: data } }
    steps:
      - { send: MODIFY COMPLETE, with: { bearer-capability: $fax } }
      - { use: user-connection-is, with: { state: data } }

  - id: completed-multimedia
    clause: 5.3.4.3.2
    purpose: After MODIFY COMPLETE for multimedia the call is active past T323, and its next change is to speech
    covers: 5.3.4.3.2/completed
    applies: service-change
    preamble:
      - use: asking-for-multimedia
      - { use: assign-channel, with: { mode: data } }
    steps:
      - { send: MODIFY COMPLETE, with: { bearer-capability: $wanted } }
      - { silence: { past: $pixit.ms-t323 }, since: t323 }
      - *active
      - do: change-mode
      - { expect: MODIFY, with: { bearer-capability: *speech } }

  - id: speech-goes-on
    clause: 5.3.4.3.2
    purpose: An MS that has completed a change to fax stays connected for speech while it has the speech channel
    covers: 5.3.4.3.2/network-request
    # Up to Release 5 the MS steps on to the resources of the new mode at once.
    applies: [*both-ways, version >= 6.20.0]
    preamble:
      - use: own-speech-fax-call
      - &speech-channel { send: RR ASSIGNMENT, with: { mode: speech } }
      - use: changed-to-fax
    steps:
      - silence: $pixit.own-start-time
      - get: { user-connection: speech }

  - id: speech-goes-on-multimedia
    clause: 5.3.4.3.2
    purpose: An MS that has completed a change to multimedia stays connected for speech while it has the speech channel
    covers: 5.3.4.3.2/network-request
    applies: service-change and version >= 6.20.0
    preamble:
      - use: asked-for-multimedia
      - do: accept-mode
      - expect: MODIFY COMPLETE
    steps:
      - silence: $pixit.own-start-time
      - get: { user-connection: speech }

  - id: back-to-speech
    clause: 5.3.4.3.2
    purpose: In the fax phase, a MODIFY for speech is completed with speech
    covers: 5.3.4.3.2/network-request
    applies: *both-ways
    preamble:
      - use: own-speech-fax-call
      - use: changed-to-fax
      - { use: assign-channel, with: { mode: data } }
    steps:
      - { send: MODIFY, with: { bearer-capability: a0 } }
      - { do: accept-mode, unless: MODIFY COMPLETE, optional: true }
      - { expect: MODIFY COMPLETE, with: { bearer-capability: *speech } }
      - *active

  - id: network-request
    clause: 5.3.4.3.2
    purpose: A MODIFY for fax with $marking is completed with the same
    covers: 5.3.4.3.2/network-request
    applies: *both-ways
    table:
      - { id: same-direction, marking: no reverse direction, reverse: absent }
      - { id: reverse, marking: the reverse direction, reverse: true }
    preamble: *speech-phase
    steps:
      - { send: MODIFY, with: { bearer-capability: $fax, reverse-call-setup-direction: $reverse } }
      - { do: accept-mode, unless: MODIFY COMPLETE, optional: true }
      - { expect: MODIFY COMPLETE, with: { bearer-capability: *fax, reverse-call-setup-direction: $reverse } }
      - *active

  - id: user-agrees
    clause: 5.3.4.3.2
    purpose: The user agrees to multimedia, the MS completes the change, and the call is active past T324
    covers: 5.3.4.3.2/network-request
    applies: service-change
    preamble: *asked
    steps:
      - do: accept-mode
      - { expect: MODIFY COMPLETE, with: { bearer-capability: { other-rate-adaption: 1 } } }
      - { use: assign-channel, with: { mode: data } }
      - &past-t324 { silence: { past: $pixit.t324 }, since: t324 }
      - *active

  - id: rejected
    clause: 5.3.4.3.4.1
    purpose: After MODIFY REJECT the call is active past T323, and still in speech
    covers: 5.3.4.3.4.1/rejected
    applies: speech-fax
    preamble: *late-answer
    steps:
      - { send: MODIFY REJECT, with: { bearer-capability: a0, cause: 58 } }
      - { silence: { past: $pixit.ms-t323 }, since: t323 }
      - *active
      - do: change-mode
      - { expect: MODIFY, with: { bearer-capability: *fax } }

  - id: rejected-multimedia
    clause: 5.3.4.3.4.1
    purpose: After MODIFY REJECT for a change to multimedia the call is active past T323, and still in speech
    covers: 5.3.4.3.4.1/rejected
    applies: service-change
    preamble:
      - use: asking-for-multimedia
    steps:
      - { send: MODIFY REJECT, with: { bearer-capability: a0, cause: 58 } }
      - { silence: { past: $pixit.ms-t323 }, since: t323 }
      - *active
      - do: change-mode
      - { expect: MODIFY, with: { bearer-capability: { other-rate-adaption: 1 } } }

  - id: rejected-user-connection
    clause: 5.3.4.3.4.1
    purpose: After MODIFY REJECT the user is connected for speech
    covers: 5.3.4.3.4.1/rejected
    applies: speech-fax
    preamble:
      - use: in-u26
      - *speech-channel
    steps:
      - { send: MODIFY REJECT, with: { bearer-capability: a0, cause: 58 } }
      - { use: user-connection-is, with: { state: speech } }

  - id: refused
    clause: 5.3.4.3.4.2
    purpose: The user refuses multimedia, the MS rejects the change with cause 58, and the call is active past T324
    covers: 5.3.4.3.4.2/refused
    applies: service-change
    preamble: *asked
    steps:
      - do: refuse-mode
      - { expect: MODIFY REJECT, with: &unavailable { bearer-capability: *speech, cause: 58 } }
      - *past-t324
      - *active

  - id: t323
    clause: 5.3.4.3.4.3
    purpose: A MODIFY with no answer is followed by DISCONNECT with cause 102 after T323
    covers: 5.3.4.3.4.3/t323
    applies: speech-fax
    preamble: &modifying
      - use: in-u26
    steps:
      - { expect: DISCONNECT, with: { cause: 102 }, after: $pixit.ms-t323, since: t323 }

  - id: t324
    clause: 5.3.4.3.4.3
    purpose: With no word from the user, a change to multimedia is rejected after T324
    covers: 5.3.4.3.4.3/t324
    applies: service-change and version >= 6.20.0
    preamble: *asked
    steps:
      - { expect: MODIFY REJECT, with: *unavailable, after: $pixit.t324, since: t324 }
      - *active

  - id: while-clearing
    clause: 5.3.4.4
    purpose: In state $name, MODIFY and its two answers are discarded
    covers: 5.3.4.4/while-clearing
    applies: network-modify
    table:
      - { id: u11, name: U11, reach: in-u11, state: disconnect-request }
      - { id: u12, name: U12, reach: in-u12, applies: plays-tones, state: disconnect-indication }
      - { id: u19, name: U19, reach: in-u19, state: release-request }
    preamble:
      - use: $reach
    steps:
      - { send: MODIFY, with: { bearer-capability: a0 } }
      - { send: MODIFY COMPLETE, with: { bearer-capability: a0 } }
      - { send: MODIFY REJECT, with: { bearer-capability: a0, cause: 58 } }
      - silence: $pixit.quiet-time
      - { use: call-is-in, with: { state: $state } }

  - id: wrong-mode
    clause: 5.3.4.4
    purpose: While the MS asks for fax, a MODIFY COMPLETE for speech and a MODIFY REJECT with fax are discarded
    covers: 5.3.4.4/wrong-mode
    applies: speech-fax
    preamble: *modifying
    steps:
      - { send: MODIFY COMPLETE, with: { bearer-capability: a0 } }
      - { send: MODIFY REJECT, with: { bearer-capability: $fax, cause: 58 } }
      - silence: $pixit.quiet-time
      - { use: call-is-in, with: { state: mo-modify } }

  - id: not-agreed
    clause: 5.3.4.4
    purpose: In a plain speech call, a MODIFY for fax is rejected with cause 57
    covers: 5.3.4.4/not-agreed
    applies: *both-ways
    preamble:
      - use: in-u10
    steps:
      - { send: MODIFY, with: { bearer-capability: a3b88120156380 } }
      - { expect: MODIFY REJECT, with: { bearer-capability: *speech, cause: 57 } }
