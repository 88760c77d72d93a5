# Steps that bring an MS without GPRS into the idle states of 4.2.2, and that watch what it does there.
version: 1
role: ms

reusable:
  location-update-rejected:
    about: Rejects the location update with this cause, and releases the connection.
    params: { cause: required }
    steps:
      - { send: LOCATION UPDATING REJECT, with: { cause: $cause } }
      - use: release-cs
      - use: back-in-idle

  location-update-released:
    about: Releases the connection without answering the location update.
    steps:
      - send: RR RELEASE
      - use: back-on-cell

  location-update-cut-off:
    about: The connection fails before the location update is answered.
    steps:
      - send: RR FAILURE
      - use: back-on-cell

  location-update-unanswered:
    about: Leaves the location update unanswered until the MS gives the connection up.
    steps:
      - { expect: RR ABORT, within: 2 * $pixit.t3210 }

  becomes-idle:
    about: "`back-in-idle`, where `idle` marks the end of the connection."
    steps:
      - use: cs-connection-ends
      - start: idle
      - { use: back-on-cell, if: can rr }

  next-attempt:
    about: Waits for the next attempt at location updating, with these fields.
    params: { fields: {} }
    steps:
      - expect: LOCATION UPDATING REQUEST
        with: $fields
        within: $pixit.t3240 + $pixit.t3211 + $pixit.response-time

  fail-four-attempts:
    about: Fails the location update under way and the three attempts that follow, each with the step `by`.
    params: { by: reject-location-update }
    steps:
      - repeat: 3
        steps:
          - use: $by
          - use: next-attempt
      - use: $by
      - use: becomes-idle

  attempting-to-update:
    about: An updated MS moves to the next location area and uses up its four attempts there.
    params: { by: reject-location-update }
    steps:
      - { use: move-for-location-update, with: { to: $pixit.next-la } }
      - { use: fail-four-attempts, with: { by: $by } }
      # The MS may now search for another PLMN, and is deaf to paging and calls meanwhile (4.2.1.2, 4.2.2.6).
      - { silence: $pixit.t3211 + $pixit.registration-time, of: LOCATION UPDATING REQUEST }

  fourth-failure-ends-the-attempts:
    about: Shows that the MS has an attempt counter at all. Use it after three failures.
    steps:
      - setup:
          - use: reject-location-update
          - { silence: $pixit.t3240 + $pixit.t3211 + $pixit.response-time, of: LOCATION UPDATING REQUEST }

  t3212-started:
    about: An MS with no GPRS and TMSI 0a000001 has just become idle in a cell with this T3212. `idle` marks the time.
    params: { t3212: $pixit.t3212, key: false }
    steps:
      # The first run of T3212 after power-on may be short, so it takes a second update.
      - cell: { t3212: $t3212 }
      - { use: cs-updated, with: { at: $pixit.third-la, key: $key } }
      - { use: move-for-location-update, with: { to: $pixit.rai } }
      - { use: accept-location-update, with: { tmsi: 0a000001 } }
      - use: becomes-idle

  periodic-update-due-soon:
    about: The same where T3212 is only the way to a periodic update, whose request is left for the next step.
    steps:
      - cell: { t3212: $pixit.t3212 }
      - { use: cs-updated, with: { at: $pixit.third-la } }
      - { use: move-for-location-update, with: { to: $pixit.rai } }
      # With less, the next expiry could pass for an attempt at T3211.
      - { use: accept-with-early-t3212, with: { tmsi: 0a000001, t3212: 2min } }

  accept-with-early-t3212:
    about: Accepts a location update where T3212 is only the way to a periodic one. An MS that takes a value of its own gets a short one.
    params: { tmsi: absent, t3212: 30s }
    steps:
      - { use: accept-location-update, with: { tmsi: $tmsi, fields: { per-ms-t3212: $t3212 } }, if: per-ms-t3212 }
      - { use: accept-location-update, with: { tmsi: $tmsi }, if: not per-ms-t3212 }

  attached-after-periodic-location-update:
    about: An MS outside mode I is attached, and has shown that it has a T3212. The timer has just started again, with the broadcast value.
    steps:
      - cell: { rai: $pixit.next-la, t3212: $pixit.t3212 }
      - use: attached
      - handlers: [any-update]
        steps:
          - { use: move-for-location-update, with: { to: $pixit.rai } }
          - use: accept-with-early-t3212
          - { expect: LOCATION UPDATING REQUEST, with: { updating-type: periodic }, within: 2 * $pixit.t3212 + 30s }
      - use: accept-location-update
      - use: settle

  periodic-update-seen:
    about: The same, and the MS has made one periodic update.
    steps:
      - use: t3212-started
      - { expect: LOCATION UPDATING REQUEST, within: 2 * $pixit.t3212 }
      - use: accept-location-update
      - use: becomes-idle

  imsi-detach-at-power-off:
    about: Switches the MS off, and waits for an IMSI DETACH INDICATION with these fields.
    params: { fields: {} }
    steps:
      - handlers: [side-power-off]
        steps:
          - do: power-off
          - { expect: IMSI DETACH INDICATION, with: $fields, within: $pixit.registration-time }
          - use: release-cs
          - setup:
              - silence: $pixit.quiet-time

  imsi-detach-seen:
    about: An MS with no GPRS has made an IMSI detach once, and is updated again with TMSI 0a000001. The ATT flag is set.
    steps:
      - cell: { att: true }
      - { use: cs-updated, with: { at: $pixit.third-la } }
      - use: imsi-detach-at-power-off
      - use: updated-again-after-power-on

  updated-again-after-power-on:
    about: Switches the MS on in the first location area, where its request has these fields. It ends as `cs-updated` does.
    params: { shows: {} }
    steps:
      - cell: { rai: $pixit.rai }
      - handlers: [side-attach, side-complete, any-detach]
        steps:
          - { use: location-update-after-power-on, with: { fields: $shows } }
          - { use: accept-location-update, with: { tmsi: 0a000001 } }
          - use: settle
          - if: gprs
            then:
              - do: detach
              - use: settle

  no-imsi-detach-at-power-off:
    about: Checks that the MS goes off without an IMSI detach, and then that it still works.
    steps:
      - do: power-off
      - { silence: $pixit.registration-time, of: IMSI DETACH INDICATION }
      - setup:
          - cell: { rai: $pixit.fourth-la }
          - use: location-update-after-power-on

  still-updates:
    about: Shows that an idle MS was silent by choice, for it updates in another location area.
    steps:
      - setup:
          - { use: move-for-location-update, with: { to: $pixit.fourth-la } }

  still-starts:
    about: Shows that an MS whose SIM is out of use was silent by choice, for it updates after a power cycle.
    steps:
      - setup:
          - { use: location-update-after-power-cycle, with: { at: $pixit.fourth-la } }

  still-connected:
    about: Shows that an MS with an RR connection was silent by choice, for it identifies itself.
    steps:
      - setup:
          - { send: MM IDENTITY REQUEST, with: { identity-type: imsi } }
          - expect: MM IDENTITY RESPONSE

  identities-seen:
    about: An MS with no GPRS is updated in the first location area, and has shown TMSI 0a000001 and key number 1.
    steps:
      - { use: cs-updated, with: { at: $pixit.third-la, key: true } }
      - use: move-for-location-update
        with: { to: $pixit.rai, fields: { identity: { tmsi: 0a000001 }, old-lai: $pixit.third-la.lai, cksn: 1 } }
      - { use: accept-location-update, with: { tmsi: 0a000001 } }
      - use: settle

  identities-seen-after-power-cycle:
    about: The same, where it has shown them after a power cycle. Use it where an erasure can be read only after one.
    steps:
      - { use: cs-updated, with: { at: $pixit.third-la, key: true } }
      - use: switch-off
      - use: updated-again-after-power-on
        with: { shows: { identity: { tmsi: 0a000001 }, old-lai: $pixit.third-la.lai, cksn: 1 } }

  sim-out-and-in:
    about: The user takes the SIM out, and puts it back once the MS has had time to notice.
    steps:
      - do: remove-sim
      - setup:
          - silence: $pixit.quiet-time
      - do: insert-sim
      - { do: enable-cs, unless: LOCATION UPDATING REQUEST, if: gprs and mode-c }

  settle-in-call:
    about: Lets call control finish what it is saying.
    steps:
      - silence: $pixit.own-start-time

  clear-call:
    about: Ends the call with RELEASE, and takes RELEASE COMPLETE if it comes. The RR connection stays.
    steps:
      - { send: RELEASE, with: { cause: 16 } }
      - { expect: RELEASE COMPLETE, optional: true }

  call-is-over:
    about: After the network has refused or aborted a call, the connection is released and the user gives up.
    steps:
      - use: release-cs
      - { do: hang-up, optional: true, overlap: true }
      - use: settle

  keeps-registration-after-call:
    about: Checks that the MS of `identities-seen` makes no update when its call is over, and has all that it had.
    steps:
      - use: release-cs
      - { do: hang-up, optional: true, overlap: true }
      - { silence: $pixit.t3240 + $pixit.registration-time, of: LOCATION UPDATING REQUEST }
      - use: move-for-location-update
        with: { to: $pixit.next-la, fields: { identity: { tmsi: 0a000001 }, old-lai: $pixit.rai.lai, cksn: 1 } }

  home-plmn-chosen:
    about: The user of an idle MS chooses by hand the PLMN that it is in. The MS may update for that.
    steps:
      - handlers: [any-location-update]
        steps:
          - { do: select-plmn, with: { plmn: $pixit.rai.plmn } }
          - silence: $pixit.registration-time
