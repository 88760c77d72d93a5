# Other rate adaption 1 is "H.223 and H.245", which marks a bearer as multimedia.
version: 1
role: ms
clause: 5.3.6
applies: cs and speech
without-handlers: call-control

reusable:
  ready-for-multimedia:
    about: The MS is registered through MM, in Iu mode if it has that.
    steps:
      - { cell: { mode: iu }, if: iu }
      - use: cs-only

  paged-for-multimedia:
    about: That MS has answered paging.
    steps:
      - use: ready-for-multimedia
      - { use: page, with: { by: { imsi: $pixit.imsi } } }

cases:
  - id: setup
    purpose: The SETUP of $which
    covers: $requirement
    table:
      - id: analogue-fallback
        clause: 5.3.6.2.1
        which: an analogue multimedia call with fallback has multimedia, then speech
        requirement: 5.3.6.2.1/analogue-fallback
        applies: analogue-multimedia
        action: dial-analogue-multimedia
        fields: &fallback
          bearer-repeat: fallback
          bearer-capability: { transfer-capability: audio, other-rate-adaption: 1 }
          second-bearer-capability: &speech { transfer-capability: speech }
      - id: service-change
        clause: 5.3.6.2.1
        which: a call with service change has the preferred multimedia, then speech
        requirement: 5.3.6.2.1/service-change
        applies: service-change
        action: dial-multimedia-speech
        fields: &multimedia-first
          bearer-repeat: change-and-fallback
          bearer-capability: &multimedia { transfer-capability: udi, other-rate-adaption: 1 }
          second-bearer-capability: *speech
      - id: service-change-speech
        clause: 5.3.6.2.1
        which: a call with service change has the preferred speech, then multimedia
        requirement: 5.3.6.2.1/service-change
        applies: service-change
        action: dial-speech-multimedia
        fields: { bearer-repeat: change-and-fallback, bearer-capability: *speech, second-bearer-capability: *multimedia }
      - id: cat
        clause: 5.3.6.4
        which: a multimedia call announces multimedia alerting tones
        requirement: 5.3.6.4/cat-announced
        applies: multimedia and multimedia-cat
        action: dial-multimedia
        fields: { cc-capabilities: { multimedia-cat: true } }
      - id: cat-service-change
        clause: 5.3.6.4
        which: a multimedia call with service change announces multimedia alerting tones
        requirement: 5.3.6.4/cat-announced
        applies: service-change and multimedia-cat
        action: dial-multimedia-speech
        fields: { cc-capabilities: { multimedia-cat: true } }
    preamble:
      - use: ready-for-multimedia
    steps:
      - { use: places-call, with: { action: $action, fields: $fields } }

  - id: analogue-fallback
    clause: 5.3.6.2.2
    purpose: An analogue multimedia call with fallback is confirmed with both bearers
    covers: 5.3.6.2.2/analogue-fallback
    applies: analogue-multimedia
    handlers: [call-rings, call-picked-up]
    preamble: &paged
      - use: paged-for-multimedia
    steps:
      - { send: SETUP, with: { bearer-repeat: fallback, bearer-capability: a2b8198820156300c4, second-bearer-capability: a0 } }
      - alt:
          - { expect: CALL CONFIRMED, with: *fallback }
          - &speech-alone
            expect: CALL CONFIRMED
            with: { bearer-capability: *speech, second-bearer-capability: absent }
            then:
              - inconc: the user wants speech alone

  - id: service-change
    clause: 5.3.6.2.2
    purpose: A call with service change that prefers $preferred is confirmed with both bearers
    covers: 5.3.6.2.2/service-change
    applies: service-change
    table:
      - { id: multimedia, preferred: multimedia, first: a1b819882015630088, second: a0 }
      - { id: speech, preferred: speech, first: a0, second: a1b819882015630088 }
    handlers: [call-rings, call-picked-up]
    preamble: *paged
    steps:
      - { send: SETUP, with: { bearer-repeat: change-and-fallback, bearer-capability: $first, second-bearer-capability: $second } }
      - alt:
          - { expect: CALL CONFIRMED, with: *multimedia-first }
          - expect: CALL CONFIRMED
            with: { bearer-repeat: change-and-fallback, bearer-capability: *speech, second-bearer-capability: *multimedia }
          - *speech-alone

  - id: multimedia-alone
    clause: 5.3.6.2.2
    purpose: A call for $kind multimedia alone is confirmed with that one bearer
    covers: 5.3.6.2.2/multimedia-alone
    table:
      - { kind: UDI, offered: a1b819882015630088, confirmed: *multimedia, applies: multimedia }
      - { id: analogue, kind: analogue, offered: a2b8198820156300c4, confirmed: { other-rate-adaption: 1 }, applies: analogue-multimedia }
    handlers: [call-rings, call-picked-up]
    preamble: *paged
    steps:
      - { send: SETUP, with: { bearer-capability: $offered } }
      - { expect: CALL CONFIRMED, with: { bearer-capability: $confirmed, second-bearer-capability: absent } }
