version: 1
role: ms
clause: 4.3.5.2
import: [4.5.1.1-answers-to-a-request.yaml, 8-error-handling.yaml]
applies: cs
without-handlers: location-update

cases:
  - id: illegal-me
    purpose: ABORT with cause 6 erases the TMSI, the LAI and the key
    covers: 4.3.5.2/cause-6-erases
    preamble:
      - use: identities-seen-after-power-cycle
      - use: in-call
    steps:
      - { send: ABORT, with: { cause: 6 } }
      - use: call-is-over
      - use: updates-location-with-nothing

  - id: other-cause
    purpose: ABORT with cause 17 leaves the MS updated, with its TMSI, LAI and key
    covers: 4.3.5.2/other-causes-keep
    preamble:
      - use: identities-seen
      - use: in-call
    steps:
      # The only cause beside 6 that 4.3.5.1 gives this message.
      - { send: ABORT, with: { cause: 17 } }
      - use: keeps-registration-after-call

  - id: in-update
    purpose: ABORT with cause 6 during a location update neither ends it nor puts the SIM out of use
    covers: 4.3.5/only-with-connection
    handlers: [{ expect: MM STATUS }]
    preamble:
      - use: first-location-update
    steps:
      - { send: ABORT, with: { cause: 6 } }
      - use: location-update-carries-on
      - use: release-cs
      - use: settle
      - { use: move-for-location-update, with: { to: $pixit.next-la } }

  - id: after-update
    purpose: ABORT with cause 6 while the MS waits for the release neither erases its TMSI nor puts its SIM out of use
    covers: 4.3.5/only-with-connection
    handlers: [stray-tmsi-complete, { expect: MM STATUS }]
    preamble:
      - { use: location-update-requested, with: { tmsi: 0a000001, shows: { identity: { tmsi: 0a000001 } } } }
      - send: LOCATION UPDATING ACCEPT
    steps:
      - { send: ABORT, with: { cause: 6 } }
      - { use: updates-with-tmsi, with: { tmsi: 0a000001 } }

  - id: call-is-released
    purpose: After ABORT the MS no longer has the call
    covers: 4.3.5.2/other-causes-keep
    preamble:
      - use: cs-updated
      - use: in-active-call
    steps:
      - { send: ABORT, with: { cause: 17 } }
      - use: call-was-dropped

  - id: illegal-me-in
    purpose: ABORT with cause 6 during $what erases the TMSI, the LAI and the key
    covers: 4.3.5.2/cause-6-erases
    table:
      - { id: request, what: a request for a connection, opens: call-requested }
      - { id: re-establishment, what: a re-establishment, opens: re-establishment-requested }
    preamble:
      - use: identities-seen-after-power-cycle
      - use: $opens
    steps:
      - { send: ABORT, with: { cause: 6 } }
      - use: call-is-over
      - use: updates-location-with-nothing

  - id: held-call-is-released
    purpose: ABORT during a second request ends the held call too
    covers: 4.3.5.2/other-causes-keep
    applies: call-hold
    preamble:
      - use: cs-updated
      - use: in-active-call
      - use: holds-call
      - use: call-requested
    steps:
      - { send: ABORT, with: { cause: 17 } }
      - use: call-was-dropped
