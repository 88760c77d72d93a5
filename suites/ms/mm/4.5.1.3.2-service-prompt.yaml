# CM SERVICE PROMPT as far as MM answers it. The cases of 5.2.3 have the recall itself.
version: 1
role: ms
clause: 4.5.1.3.2
import: 4.5.1.1-answers-to-a-request.yaml
applies: cs
without-handlers: location-update

cases:
  - id: awaits-network-command
    purpose: After a paging response the MS waits for the network, so a call that is dialled then does not go out
    covers: 4.5.1.3.2/awaits-network-command
    preamble:
      - use: cs-updated
      - { use: dials-as, with: { number: $pixit.ordinary-number, service: call } }
      - &paged { use: page, with: { by: { tmsi: 0a000001 } } }
    steps:
      - { do: dial, with: { number: $pixit.ordinary-number } }
      - { silence: $pixit.quiet-time, of: CM SERVICE REQUEST }
      - use: still-connected

  - id: not-supported
    purpose: An MS that does not support the prompt answers it with cause 97
    covers: 4.5.1.3.2/not-supported
    applies: not network-initiated-call
    preamble:
      - use: cs-updated
      - { send: RR PAGING, with: { tmsi: 0a000001 } }
      - { expect: RR PAGING RESPONSE, capture: { takes-prompts: classmark-2.cm-service-prompt } }
    steps:
      - &prompt { send: CM SERVICE PROMPT, with: { cm-protocol: 3 } }
      - alt:
          - { expect: MM STATUS, with: { cause: 97 } }
          - expect: START CC
            then: &undeclared
              - { inconc: "the classmark says that the MS supports the prompt; declare network-initiated-call", if: $takes-prompts }
              - fail: the classmark says that the MS does not support the prompt, so cause 97 is due
          - { expect: MM STATUS, then: *undeclared }

  - id: during-request
    purpose: A prompt that meets a request of the MS gets a status that it does not fit the state
    covers: 4.5.1.3.2/not-during-request
    applies: network-initiated-call
    preamble:
      - use: cs-updated
      - use: call-requested
    steps:
      - *prompt
      # The text names cause 101, and 8.4 gives cause 98 for the same thing.
      - { expect: MM STATUS, with: { cause: { one-of: [98, 101] } } }

  - id: other-protocol
    purpose: A prompt for SMS, which knows no recall, gets cause 32, and the MS then waits for the release for T3240
    covers: [4.5.1.3.2/entity-refuses, 4.5.1.3.2/release-awaited]
    applies: network-initiated-call
    preamble:
      - use: cs-updated
      - *paged
      # This keeps a T3240 that the paging response started from passing for a new one.
      - { silence: $pixit.quiet-time, of: RR ABORT }
    steps:
      - { send: CM SERVICE PROMPT, with: { cm-protocol: 9 } }
      - { expect: MM STATUS, with: { cause: service-option-not-supported }, checks: entity-refuses }
      - { expect: RR ABORT, after: $pixit.t3240, checks: release-awaited }

  - id: no-transaction-left
    purpose: At the latest the eighth prompt in a row finds no free transaction, and gets cause 34
    covers: 4.5.1.3.2/entity-refuses
    applies: network-initiated-call
    preamble:
      - use: cs-updated
      - *paged
    steps:
      - repeat: 7
        steps:
          - *prompt
          - alt:
              - expect: START CC
              - &out-of-order { expect: MM STATUS, with: { cause: 34 } }
      - *prompt
      - *out-of-order

  - id: during-second-request
    purpose: A prompt that meets the request for an additional connection gets that status too
    covers: 4.5.1.3.2/not-during-request
    applies: [network-initiated-call, call-hold]
    preamble:
      - use: cs-updated
      - use: second-call-requested
    steps:
      - *prompt
      - { expect: MM STATUS, with: { cause: { one-of: [98, 101] } } }
