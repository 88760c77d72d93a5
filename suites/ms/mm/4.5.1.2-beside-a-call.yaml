version: 1
role: ms
clause: 4.5.1.2
applies: cs
without-handlers: location-update

cases:
  - id: t3230-beside-a-call
    purpose: A second request that T3230 ends leaves the held call and its connection alone
    covers: 4.5.1.2/other-connections-kept
    applies: call-hold
    preamble: &second-request
      - use: cs-updated
      - use: in-active-call
      - use: holds-call
      - use: call-requested
    steps:
      - { silence: { past: $pixit.t3230 + $pixit.t3240 }, of: RR ABORT }
      - use: call-is-there

  - id: failure-beside-a-call
    purpose: A link that fails during a second request ends the held call too, although the cell allows re-establishment
    covers: 4.5.1.2/connection-fails
    applies: call-hold
    preamble: *second-request
    steps:
      - send: RR INTERRUPTION
      - { silence: 4s, of: CM RE-ESTABLISHMENT REQUEST }
      - { do: hang-up, optional: true }
      - { silence: $pixit.registration-time, of: CM RE-ESTABLISHMENT REQUEST }
      - setup: [{ use: call-requested }]

  - id: sim-removed-in-request
    purpose: If the SIM is taken out before the network has answered, an accept brings no SETUP
    covers: 4.5.1.2/connection-fails
    handlers: [side-attach, side-complete, { expect: CM SERVICE ABORT }, { expect: MM STATUS }]
    preamble:
      - use: cs-updated
      - use: call-requested
    steps:
      - do: remove-sim
      - silence: $pixit.quiet-time
      - send: CM SERVICE ACCEPT
      - { silence: $pixit.quiet-time, of: SETUP }
      - setup:
          - use: release-cs
          - cell: { rai: $pixit.next-la }
          - do: insert-sim
          - { do: enable-cs, unless: LOCATION UPDATING REQUEST, if: gprs and mode-c }
          - use: expect-location-update

  - id: reject-beside-a-call
    purpose: Cause $cause to a second request leaves the held call and its connection alone
    covers: 4.5.1.2/other-connections-kept
    applies: call-hold
    table:
      - { id: cause-96, cause: 96 }
      - { id: cause-22, cause: 22 }
    preamble: *second-request
    steps:
      - { send: CM SERVICE REJECT, with: { cause: $cause } }
      - { silence: { past: $pixit.t3240 }, of: RR ABORT }
      - use: call-is-there
