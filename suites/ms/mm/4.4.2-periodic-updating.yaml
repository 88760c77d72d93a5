version: 1
role: ms
clause: 4.4.2
import: 4.2.2.3-limited-service.yaml
applies: cs
without-handlers: location-update

reusable:
  t3212-partly-run:
    about: T3212 has run for two minutes, so that a restart and a run to the end are far apart.
    steps:
      - use: t3212-started
      - { silence: 2min, of: LOCATION UPDATING REQUEST }
  update-t3212-after-release:
    about: Releases the connection, and checks that the next update comes a whole T3212 later.
    steps:
      - send: RR RELEASE
      - { expect: LOCATION UPDATING REQUEST, after: $pixit.t3212 }

cases:
  - id: expiry
    purpose: With T3212 broadcast as $t3212, the MS updates that long after it became idle
    covers: 4.4.2/at-t3212
    table:
      - { id: 6min, t3212: 6min }
      - { id: 30min, t3212: 30min }
    preamble:
      - { use: t3212-started, with: { t3212: $t3212 } }
    steps:
      - { expect: LOCATION UPDATING REQUEST, after: $t3212, since: idle }

  - id: longest
    purpose: The MS keeps the longest T3212 that a cell can broadcast, 25.5 hours
    covers: 4.4.2/at-t3212
    needs: advance
    preamble:
      - { use: t3212-started, with: { t3212: 1530min } }
    steps:
      - { expect: LOCATION UPDATING REQUEST, after: 1530min, since: idle }

  - id: again
    purpose: One periodic update is followed by another, T3212 later
    covers: 4.4.2/at-t3212
    preamble:
      - use: periodic-update-seen
    steps:
      - { expect: LOCATION UPDATING REQUEST, after: $pixit.t3212, since: idle }

  - id: after-abort
    purpose: T3212 starts too when the MS becomes idle by giving the connection up
    covers: 4.4.2/at-t3212
    handlers: [stray-tmsi-complete]
    preamble:
      - use: t3212-started
      - { use: move-for-location-update, with: { to: $pixit.next-la } }
      - send: LOCATION UPDATING ACCEPT
      - { expect: RR ABORT, within: 2 * $pixit.t3240 }
    steps:
      - { expect: LOCATION UPDATING REQUEST, after: $pixit.t3212 }

  - id: after-imsi-attach
    purpose: After an IMSI attach the MS updates a whole T3212 later
    covers: 4.4.2/at-t3212
    handlers: [stray-tmsi-complete, side-attach, side-complete, any-detach]
    preamble:
      - use: t3212-started
      - { use: location-update-after-power-cycle, with: { at: $pixit.rai, att: true } }
    steps:
      - send: LOCATION UPDATING ACCEPT
      - use: update-t3212-after-release

  - id: type
    purpose: The update at the expiry of T3212 says that it is periodic, with the ATT flag $flag
    covers: 4.4.2/periodic-type
    table:
      - { id: att-clear, flag: clear, att: false }
      - { id: att-set, flag: set, att: true }
    preamble:
      - cell: { att: $att }
      - use: t3212-started
    steps:
      - { expect: LOCATION UPDATING REQUEST, with: { updating-type: periodic }, within: 2 * $pixit.t3212 }

  - id: restarted-by-update
    purpose: An update in a new location area starts T3212 afresh
    covers: 4.4.2/restarted
    handlers: [stray-tmsi-complete]
    preamble:
      - use: t3212-partly-run
      - { use: move-for-location-update, with: { to: $pixit.next-la } }
    steps:
      - send: LOCATION UPDATING ACCEPT
      - use: update-t3212-after-release

  - id: restarted-by-reject
    purpose: A reject stops T3212, which runs whole after the last attempt
    covers: 4.4.2/restarted
    preamble:
      - use: t3212-partly-run
      - { use: move-for-location-update, with: { to: $pixit.next-la } }
      - use: refuse-location-update
    steps:
      - { send: LOCATION UPDATING REJECT, with: { cause: network-failure } }
      - use: update-t3212-after-release

  - id: restarted-by-call
    purpose: A call starts T3212 afresh
    covers: 4.4.2/restarted
    preamble:
      - use: t3212-partly-run
      - use: in-call
      - use: clear-call
    steps:
      - use: update-t3212-after-release

  - id: restarted-by-refused-call
    purpose: CM SERVICE REJECT, as the first MM message of a connection, starts T3212 afresh
    covers: 4.4.2/restarted
    preamble:
      - use: t3212-partly-run
      - use: call-requested
    steps:
      - { send: CM SERVICE REJECT, with: { cause: service-option-not-supported } }
      - { do: hang-up, optional: true }
      - use: update-t3212-after-release

  - id: restarted-after-paging
    purpose: An MM message after a paging response starts T3212 afresh
    covers: 4.4.2/restarted
    preamble:
      - use: t3212-partly-run
      - { use: page, with: { by: { tmsi: 0a000001 } } }
      - { send: MM IDENTITY REQUEST, with: { identity-type: imsi } }
      - expect: MM IDENTITY RESPONSE
    steps:
      - use: update-t3212-after-release

  - id: restarted-by-incoming-call
    purpose: An incoming call, with no MM message in it, starts T3212 afresh
    covers: 4.4.2/restarted
    preamble:
      - use: t3212-partly-run
      - { use: page, with: { by: { tmsi: 0a000001 } } }
      - use: take-call
      - use: clear-call
    steps:
      - use: update-t3212-after-release

  - id: stopped-in-call
    purpose: A call that outlasts T3212 brings no update, either during it or at its end
    covers: 4.4.2/restarted
    preamble:
      - use: periodic-update-seen
      - use: in-call
    steps:
      - { silence: { past: $pixit.t3212 }, of: LOCATION UPDATING REQUEST }
      - setup:
          - use: clear-call
      - use: update-t3212-after-release

  - id: runs-through-paging
    purpose: A paging response that the network answers only with a release leaves T3212 running
    covers: 4.4.2/keeps-running
    preamble:
      - use: t3212-partly-run
      - { use: answers-paging, with: { by: { tmsi: 0a000001 } } }
    steps:
      - { expect: LOCATION UPDATING REQUEST, after: $pixit.t3212, since: idle }

  - id: runs-through-cell-change
    purpose: A new cell of the same location area, with the same T3212, leaves the timer running
    covers: 4.4.2/keeps-running
    preamble:
      - use: t3212-partly-run
    steps:
      - cell: { id: $pixit.next-cell-id }
      - { expect: LOCATION UPDATING REQUEST, after: $pixit.t3212, since: idle }

  - id: stopped-at-power-off
    purpose: An MS that is switched off makes no periodic update
    covers: 4.4.2/stopped-when-off
    preamble:
      - use: periodic-update-seen
      - use: switch-off
    steps:
      - { silence: { past: $pixit.t3212 }, of: LOCATION UPDATING REQUEST }
      - setup:
          - cell: { rai: $pixit.next-la }
          - use: location-update-after-power-on

  - id: delayed-by-connection
    purpose: If T3212 expires during a connection in which the network says nothing, the MS updates right after the release
    covers: 4.4.2/delayed-by-connection
    # Later, T3240 ends such a connection after a few seconds.
    applies: $pics.release = absent or release <= 10
    preamble:
      - use: periodic-update-seen
      - { silence: $pixit.t3212 - 1min, since: idle, of: LOCATION UPDATING REQUEST }
      - { use: page, with: { by: { tmsi: 0a000001 } } }
    steps:
      - alt:
          - expect: RR ABORT
            then:
              - inconc: the MS gave the connection up before T3212 could expire; if it is of Release 11 or later, declare that
          - expect: LOCATION UPDATING REQUEST
            then:
              - fail: the MS began a periodic update before it was idle
          - timeout: 2min
      - send: RR RELEASE
      - { use: expect-location-update, with: { fields: { updating-type: periodic } } }

  - id: delayed-in-limited-service
    purpose: If T3212 expires in a forbidden location area, the MS updates as soon as it is back in its own
    covers: 4.4.2/delayed
    preamble:
      - use: t3212-started
      - use: limited-in-forbidden-area
      - { silence: { past: $pixit.t3212 }, of: LOCATION UPDATING REQUEST }
    steps:
      - { use: move-for-location-update, with: { to: $pixit.rai } }

  - id: not-broadcast
    purpose: In a location area that broadcasts no T3212 the MS makes no periodic update
    covers: 4.4.2/not-when-not-used
    preamble:
      - use: periodic-update-seen
      - cell: { rai: $pixit.next-la, t3212: absent }
      - use: expect-location-update
      - use: accept-location-update
    steps:
      - { silence: 6 * $pixit.t3212, of: LOCATION UPDATING REQUEST }
      - use: still-updates

  - id: withdrawn
    purpose: If the cell stops broadcasting T3212 while the timer runs, no periodic update comes
    covers: 4.4.2/not-when-not-used
    preamble:
      - use: periodic-update-seen
    steps:
      - cell: { t3212: absent }
      - { silence: { past: $pixit.t3212 }, of: LOCATION UPDATING REQUEST }
      - use: still-updates

  - id: new-value-in-new-area
    purpose: After an update in a location area with a longer T3212, the MS uses that value
    covers: 4.4.2/at-t3212
    preamble:
      - { use: t3212-started, with: { t3212: 6min } }
      - cell: { rai: $pixit.next-la, t3212: 12min }
      - use: expect-location-update
      - use: accept-location-update
      - use: becomes-idle
    steps:
      - { expect: LOCATION UPDATING REQUEST, after: 12min, since: idle }

  - id: shortened
    purpose: If T3212 drops from 30 to 6 minutes after 9, $how, the update comes at minute 12
    covers: 4.4.2/value-changed
    table:
      - { id: same-cell, how: in the same cell, cell-id: $pixit.cell-id }
      - { id: next-cell, how: by a change of cell, cell-id: $pixit.next-cell-id }
    preamble:
      - { use: t3212-started, with: { t3212: 30min } }
      - { silence: 9min, of: LOCATION UPDATING REQUEST }
    steps:
      # Whether the timer counts up or down, its value modulo 6 minutes leaves 3 to run.
      - cell: { id: $cell-id, t3212: 6min }
      - { expect: LOCATION UPDATING REQUEST, after: 12min, since: idle }

  - id: lengthened
    purpose: If T3212 rises from 6 to 12 minutes after 4, the timer goes on from its value and does not start afresh
    covers: 4.4.2/value-changed
    preamble:
      - { use: t3212-started, with: { t3212: 6min } }
      - { silence: 4min, of: LOCATION UPDATING REQUEST }
    steps:
      - cell: { t3212: 12min }
      - { silence: 1min, of: LOCATION UPDATING REQUEST }
      # The text does not say which way the timer counts. Down, it ends at minute 6; up, at minute 12.
      - alt:
          - expect: LOCATION UPDATING REQUEST
          - timeout: 2min
            then:
              - { expect: LOCATION UPDATING REQUEST, after: 12min, since: idle }

  - id: introduced
    purpose: If the cell begins to broadcast T3212, a periodic update comes within that time
    covers: 4.4.2/first-run
    preamble:
      - use: cs-updated
    steps:
      - cell: { t3212: $pixit.t3212 }
      - expect: LOCATION UPDATING REQUEST
        with: { updating-type: periodic }
        within: $pixit.t3212 + 2 * $pixit.registration-time

  - id: after-power-on
    purpose: An MS that is switched on where it is updated, with no IMSI attach to make, updates within T3212
    covers: 4.4.2/first-run
    handlers: [side-attach, side-complete, any-detach]
    preamble:
      - use: t3212-started
      - use: switch-off
    steps:
      - use: switch-on-for-cs
      - expect: LOCATION UPDATING REQUEST
        with: { updating-type: periodic }
        within: $pixit.t3212 + 2 * $pixit.registration-time

  - id: per-ms
    purpose: A Per MS T3212 of $value in the accept replaces the broadcast value of 12 minutes
    covers: 4.4.2/per-ms-value
    applies: per-ms-t3212
    table:
      - { id: shorter, value: 4min }
      - { id: longer, value: 20min }
    handlers: [stray-tmsi-complete]
    preamble:
      - { use: t3212-started, with: { t3212: 12min } }
      - { use: move-for-location-update, with: { to: $pixit.next-la } }
    steps:
      - { send: LOCATION UPDATING ACCEPT, with: { per-ms-t3212: $value } }
      - send: RR RELEASE
      - { expect: LOCATION UPDATING REQUEST, after: $value }

  - id: per-ms-ended
    purpose: After an accept with no Per MS T3212 the MS is back to the broadcast value
    covers: 4.4.2/per-ms-value
    applies: per-ms-t3212
    handlers: [stray-tmsi-complete]
    preamble:
      - { use: t3212-started, with: { t3212: 12min } }
      - { use: move-for-location-update, with: { to: $pixit.next-la } }
      - { use: accept-location-update, with: { fields: { per-ms-t3212: 4min } } }
      - { expect: LOCATION UPDATING REQUEST, within: 6min }
    steps:
      - send: LOCATION UPDATING ACCEPT
      - send: RR RELEASE
      - { expect: LOCATION UPDATING REQUEST, after: 12min }

  - id: restarted-by-security-mode
    purpose: The security mode procedure for an MM connection, with no message beside it, starts T3212 afresh
    covers: 4.4.2/restarted
    preamble:
      - use: t3212-partly-run
      - use: call-requested
    steps:
      - send: RR SECURITY MODE
      - setup: [{ expect: SETUP }]
      - use: update-t3212-after-release

  - id: runs-through-limited-service
    purpose: The answer to an emergency call in limited service leaves T3212 running
    covers: 4.4.2/restarted
    preamble:
      - cell: { t3212: 18min }
      - { use: cs-updated, with: { at: $pixit.third-la } }
      - use: home-plmn-chosen
      - { use: move-for-location-update, with: { to: $pixit.rai } }
      - use: accept-location-update
      - use: becomes-idle
      - cell: { rai: $pixit.plmn-b }
      - { silence: 6min, of: LOCATION UPDATING REQUEST }
    steps:
      - setup: [{ use: dials-as, with: { number: 112, service: emergency-call } }]
      - cell: { rai: $pixit.rai }
      - { expect: LOCATION UPDATING REQUEST, after: 18min, since: idle }

  - id: delayed-by-positioning
    purpose: If T3212 expires while a positioning procedure holds a connection, the MS updates right after the release
    covers: 4.4.2/delayed-by-connection
    applies: release >= 11
    preamble:
      - use: t3212-started
      - { silence: $pixit.t3212 - 1min, since: idle, of: LOCATION UPDATING REQUEST }
      - { use: page, with: { by: { tmsi: 0a000001 } } }
      - send: RR POSITIONING START
    steps:
      - alt:
          - expect: RR ABORT
            then: [{ inconc: the MS gave the connection up before T3212 could expire }]
          - expect: LOCATION UPDATING REQUEST
            then: [{ fail: the MS began a periodic update before it was idle }]
          - timeout: 2min
      - send: RR RELEASE
      - { use: expect-location-update, with: { fields: { updating-type: periodic } } }

  - id: support-indicated
    purpose: An MS that supports the extended T3212 says so in LOCATION UPDATING REQUEST
    covers: 4.4.2/support-indicated
    applies: per-ms-t3212
    preamble:
      - use: cs-updated
    steps:
      - { use: move-for-location-update, with: { to: $pixit.next-la, fields: { extended-periodic-timers: true } } }
