# What a combined update that is accepted for GPRS alone stores, and cause 28.
version: 1
role: ms
clause: 4.7.5.2.3.2
applies: [gprs, mode-ab]

cases:
  - id: gprs-part
    purpose: After an accept with cause 17 the MS sends its COMPLETE, and later uses the new identities
    covers: 4.7.5.2.3.2/gprs-part
    applies: release >= 99
    handlers: [any-location-update]
    preamble:
      - { use: combined-update-requested-with-tmsi, with: { to: $pixit.next-la } }
    steps:
      - { send: ROUTING AREA UPDATE ACCEPT, with: { cause: network-failure, allocated-ptmsi: c0000002, ptmsi-signature: 1a2b3c } }
      - expect: ROUTING AREA UPDATE COMPLETE
      - { send: GMM IDENTITY REQUEST, with: { identity-type: tmsi } }
      - { expect: GMM IDENTITY RESPONSE, with: { identity: { ptmsi: c0000002 } } }
      - use: release-ps
      - expect: ROUTING AREA UPDATE REQUEST
        with: { old-rai: $pixit.next-la, old-ptmsi-signature: 1a2b3c }
        within: $pixit.t3311 + $pixit.response-time

  - id: sms-via-gprs
    purpose: After cause 28 the MS stays attached and makes no new attempt, and has no TMSI, LAI or CS key
    covers: 4.7.5.2.3.2/sms-via-gprs
    applies: [sms-only, version >= 11.3.0]
    preamble:
      - use: combined-update-requested-with-cs-identities
    steps:
      - { use: accept-update, with: { ptmsi: c0000002, fields: { cause: 28 } } }
      - silence: { past: $pixit.t3311 }
      - use: still-alive
      - use: updates-location-with-nothing

  - id: acts-as-in-mode-two
    purpose: After five accepts with cause 17 a mode A MS registers through MM, and goes on doing so at T3212
    covers: 4.7.5.2.3.2/acts-as-in-mode-two
    applies: [mode-a, version >= 8.5.0]
    preamble:
      - cell: { t3212: $pixit.t3212 }
      - { cell: { mode: iu }, if: iu }
      # In a new location area MM has an update to make.
      - { use: combined-update-requested-with-tmsi, with: { to: $pixit.next-la } }
      - { use: accept-update, with: { ptmsi: c0000002, fields: { cause: 17 } } }
      - { use: cs-refused-four-more-times, with: { cause: 17 } }
    steps:
      - use: mm-works-as-in-mode-two

  - id: mode-two-in-mode-b
    purpose: A mode B MS that turns to MM after the fifth accept updates again at T3212, and any mode B MS combines again in a new area
    covers: 4.7.5.2.3.2/acts-as-in-mode-two
    applies: [mode-b, version >= 8.5.0]
    preamble:
      - cell: { t3212: $pixit.t3212 }
      - { use: combined-update-requested-with-tmsi, with: { to: $pixit.next-la } }
      - { use: accept-update, with: { ptmsi: c0000002, fields: { cause: 17 } } }
      - { use: cs-refused-four-more-times, with: { cause: 17 } }
    steps:
      - alt:
          - expect: LOCATION UPDATING REQUEST
            then:
              - use: accept-location-update
              - { expect: LOCATION UPDATING REQUEST, within: 1.2 * $pixit.t3212 }
              - use: accept-location-update
              - use: cs-connection-ends
          # In mode B the MS need not turn to MM.
          - timeout: $pixit.registration-time
      - cell: { rai: $pixit.third-la }
      - { use: combined-request-comes-first, with: { request: any-combined-update } }

  - id: new-area-ends-mode-two
    purpose: When MM has taken over after five accepts with cause 17, a new location area brings the combined update again
    covers: 4.7.5.2.3.2/acts-as-in-mode-two
    applies: [mode-a, version >= 8.5.0]
    preamble:
      - use: mm-in-charge-after-five-accepts
    steps:
      - cell: { rai: $pixit.third-la }
      - { use: combined-request-comes-first, with: { request: any-combined-update } }

  - id: success-ends-mode-two
    purpose: When the combined update at T3302 succeeds, MM makes no more updates at T3212
    covers: 4.7.5.2.3.2/acts-as-in-mode-two
    applies: [mode-a, version >= 8.5.0]
    preamble:
      - cell: { t3212: $pixit.t3212 }
      - { use: mm-in-charge-after-five-accepts, with: { last: { t3302: $pixit.t3302 } } }
      - handlers: [any-location-update]
        steps:
          - { expect: any-combined-update, within: 2 * $pixit.default-t3302 }
    steps:
      - { use: accept-update, with: { combined: true, ptmsi: c0000002, fields: { t3312: deactivated } } }
      - { silence: { past: $pixit.t3212 }, of: LOCATION UPDATING REQUEST }
      - use: still-alive

reusable:
  mm-in-charge-after-five-accepts:
    about: A mode A MS has got cause 17 in five accepts, the last with these fields, and has then registered through MM.
    params: { last: {} }
    steps:
      - { cell: { mode: iu }, if: iu }
      - { use: combined-update-requested-with-tmsi, with: { to: $pixit.next-la } }
      - { use: accept-update, with: { ptmsi: c0000002, fields: { cause: 17 } } }
      - { use: cs-refused-four-more-times, with: { cause: 17, last: $last } }
      - use: mm-has-taken-over
