version: 1
role: ms
clause: 4.2.2.2
applies: cs
without-handlers: location-update

reusable:
  reject-until-new-cell:
    about: Rejects a location update with the first of the causes that ask for a retry in a new cell.
    steps:
      - { use: location-update-rejected, with: { cause: 48 } }
  reject-until-new-cell-63:
    about: Rejects a location update with the last of those causes.
    steps:
      - { use: location-update-rejected, with: { cause: 63 } }
  location-update-told-to-wait:
    about: The lower layers end the connection of a location update with an extended wait time.
    steps:
      - { send: RR EXTENDED WAIT, with: { time: 10min } }
      - use: back-on-cell
  location-update-released-abnormally:
    about: Releases the connection of a location update with the cause "abnormal release, unspecified".
    steps:
      - send: RR ABNORMAL RELEASE
      - use: back-on-cell

  first-attempt-failed:
    about: An updated MS moves to the next location area, where its first attempt fails. T3211 runs.
    steps:
      - { use: move-for-location-update, with: { to: $pixit.next-la } }
      - { use: location-update-rejected, with: { cause: network-failure } }

cases:
  - id: new-area
    purpose: With no attempts left, the MS makes a normal update in $where
    covers: 4.2.2.2/new-area
    table:
      - { id: third, where: a third location area, area: $pixit.third-la }
      - { id: former, where: the location area where it was last updated, area: $pixit.rai }
    preamble:
      - use: cs-updated
      - use: attempting-to-update
    steps:
      - { use: move-for-location-update, with: { to: $area, fields: { updating-type: normal } } }

  - id: new-cell
    purpose: After $event, a new cell of the same location area brings another attempt
    covers: 4.2.2.2/new-cell
    table:
      - { id: after-release, event: normal releases before any answer, failure: location-update-released }
      - { id: after-failure, event: failures of the connection, failure: location-update-cut-off }
      - { id: after-cause-48, event: rejects with cause 48, failure: reject-until-new-cell }
      - { id: after-cause-63, event: rejects with cause 63, failure: reject-until-new-cell-63 }
    preamble:
      - use: cs-updated
      # With no attempts left T3211 does not run, so only the new cell can bring the request.
      - { use: attempting-to-update, with: { by: $failure } }
    steps:
      - cell: { id: $pixit.next-cell-id }
      - use: expect-location-update

  - id: new-cell-ignored
    purpose: After $event, a new cell of the same location area brings no attempt
    covers: 4.2.2.2/new-cell-ignored
    table:
      - { id: after-t3210, event: four expiries of T3210, failure: location-update-unanswered }
      - { id: after-cause-17, event: four rejects with cause 17, failure: reject-location-update }
      - { id: after-abnormal-release, event: four abnormal releases, failure: location-update-released-abnormally }
    preamble:
      - use: cs-updated
      - { use: attempting-to-update, with: { by: $failure } }
    steps:
      - cell: { id: $pixit.next-cell-id }
      - { silence: $pixit.registration-time, of: LOCATION UPDATING REQUEST }
      - use: still-updates

  - id: new-cell-before-t3211
    purpose: After one reject with cause 17, a new cell of the same location area does not bring the next attempt forward
    covers: 4.2.2.2/new-cell-ignored
    preamble:
      - use: cs-updated
      - use: first-attempt-failed
    steps:
      - cell: { id: $pixit.next-cell-id }
      - { silence: $pixit.quiet-time, of: LOCATION UPDATING REQUEST }
      - use: still-updates

  - id: t3212
    purpose: With no attempts left, the update at the expiry of T3212 is a normal one
    covers: 4.2.2.2/normal-at-t3212
    preamble:
      - use: t3212-started
      - use: attempting-to-update
    steps:
      - { expect: LOCATION UPDATING REQUEST, with: { updating-type: normal }, within: 2 * $pixit.t3212 }

  - id: no-imsi-detach
    purpose: After $event the MS goes off without an IMSI detach
    covers: 4.2.2.2/no-imsi-detach
    table: &both-waits
      - { id: t3211-running, event: one failed attempt in a new area, enter: first-attempt-failed }
      - { id: no-attempts-left, event: four failed attempts, enter: attempting-to-update }
    preamble:
      - use: imsi-detach-seen
      - use: $enter
    steps:
      - use: no-imsi-detach-at-power-off

  - id: emergency-call
    purpose: After $event an emergency call goes out with no location update before it
    covers: 4.2.2.2/emergency-call
    table: *both-waits
    preamble:
      - use: cs-updated
      - use: $enter
    steps:
      - { do: dial, with: { number: 112 } }
      - { expect: CM SERVICE REQUEST, with: { service-type: emergency-call } }

  - id: call-starts-update
    purpose: After $event an ordinary call starts a normal update at once
    covers: 4.2.2.2/call-starts-update
    table: *both-waits
    preamble:
      - use: cs-updated
      - use: $enter
    steps:
      - { do: dial, with: { number: $pixit.ordinary-number } }
      - { expect: LOCATION UPDATING REQUEST, with: { updating-type: normal } }

  - id: call-follows-update
    purpose: The call that started the update goes out once the update has succeeded
    covers: 4.2.2.2/call-starts-update
    preamble:
      - use: cs-updated
      - use: attempting-to-update
      - { do: dial, with: { number: $pixit.ordinary-number } }
      - expect: LOCATION UPDATING REQUEST
    steps:
      - use: accept-location-update
      - { expect: CM SERVICE REQUEST, with: { service-type: call }, within: $pixit.t3240 + $pixit.response-time }

  - id: paging-by-imsi
    purpose: After $event the MS answers paging for its IMSI
    covers: 4.2.2.2/paging-by-imsi
    table: *both-waits
    preamble:
      - use: cs-updated
      - use: $enter
    steps:
      - { use: page, with: { by: { imsi: $pixit.imsi } } }

  - id: new-cell-after-extended-wait
    purpose: After four attempts that met an extended wait time, a new cell of the same location area brings no attempt
    covers: 4.2.2.2/new-cell-ignored
    applies: [iu, release >= 11, not low-priority]
    preamble:
      - cell: { mode: iu }
      - use: cs-updated
      - { use: attempting-to-update, with: { by: location-update-told-to-wait } }
    steps:
      - cell: { id: $pixit.next-cell-id }
      - { silence: $pixit.registration-time, of: LOCATION UPDATING REQUEST }
      - use: still-updates

  - id: new-cell-in-back-off
    purpose: While T3246 runs, a new cell of the same location area brings no attempt
    covers: 4.2.2.2/new-cell-ignored
    applies: back-off
    preamble:
      - use: first-location-update
      - { use: location-update-gets-cause, with: { cause: 22, t3246: 20min } }
    steps:
      - cell: { id: $pixit.next-cell-id }
      - { silence: $pixit.registration-time, of: LOCATION UPDATING REQUEST }
      - setup: [{ use: move-for-location-update, with: { to: $pixit.plmn-b } }]

  - id: emergency-call-in-back-off
    purpose: While T3246 holds its update back, the MS still makes an emergency call
    covers: 4.2.2.2/emergency-call
    applies: [back-off, release >= 11]
    preamble:
      - use: first-location-update
      - { use: location-update-gets-cause, with: { cause: 22, t3246: 20min } }
      - { silence: $pixit.registration-time, of: LOCATION UPDATING REQUEST }
    steps:
      - { do: dial, with: { number: 112 } }
      - { expect: CM SERVICE REQUEST, with: { service-type: emergency-call } }
