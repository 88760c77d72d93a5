# What each cause in the reject of a location update does to the MS.
version: 1
role: ms
clause: 4.4.4.7
applies: cs
without-handlers: location-update

reusable:
  visitor-asks-with-identities:
    about: As visitor-asks-for-location-update, with a request that shows TMSI 00000001 and a key. It takes no power cycle.
    steps:
      - { use: cs-updated, with: { at: $pixit.plmn-b-next-la, tmsi: 00000001, key: true } }
      - { use: move-for-location-update, with: { to: $pixit.plmn-b, fields: { identity: { tmsi: 00000001 }, cksn: 1 } } }

  sim-is-barred-from-cs:
    about: Checks that the MS updates neither here nor at home, even if its user selects that PLMN.
    steps:
      - { use: keeps-mm-off, with: { area: $pixit.plmn-b } }
      - { cell: { rai: $pixit.rai }, overlap: true }
      - { do: select-plmn, with: { plmn: $pixit.rai.plmn }, optional: true, overlap: true }
      - use: stays-away
      - use: makes-no-ordinary-call
      - { do: select-automatically, optional: true, overlap: true }

  tries-next-area-or-nowhere:
    about: Checks for one of the two things that 4.1.1.6A allows. The MS either updates in the next location area, or nowhere.
    steps:
      - cell: { rai: $pixit.plmn-b-next-la }
      - alt:
          - expect: LOCATION UPDATING REQUEST
          - timeout: $pixit.registration-time
            then: [{ use: keeps-mm-off, with: { area: $pixit.rai } }]

  visitor-uses-equivalents-and-asks:
    about: An MS in manual mode shows that it takes the third PLMN for an equivalent of the second, and sends a request in the second.
    steps:
      - use: location-update-accepted-in
        with: { area: $pixit.plmn-c, fields: &equivalents { equivalent-plmns: [$pixit.plmn-b.plmn, $pixit.plmn-c.plmn] } }
      - { use: location-update-accepted-in, with: { area: $pixit.plmn-b-next-la, fields: *equivalents } }
      - { use: move-for-location-update, with: { to: $pixit.plmn-b } }

  visitor-has-equivalents:
    about: The MS has shown that it keeps to the second PLMN in manual mode, and was then given the third as an equivalent.
    steps:
      - { use: cs-updated-by-hand, with: { at: $pixit.plmn-b } }
      - { use: location-update-accepted-in, with: { area: $pixit.plmn-b-next-la, fields: *equivalents } }

  visitor-with-equivalents-asks:
    about: The two in a row, with a power cycle between them which shows that the list and the manual mode outlast it.
    steps:
      - use: visitor-has-equivalents
      - use: switch-off
      - cell: { rai: $pixit.rai }
      - use: wakes-for-cs
      - use: stays-away
      - use: visitor-uses-equivalents-and-asks

  wakes-for-cs:
    about: Switches on an MS that may find no network to register with, and tells it to want CS service alone.
    steps:
      - do: power-on
      - { do: detach, overlap: true, if: gprs and mode-ab }
      - { do: enable-cs, overlap: true, if: gprs and mode-c }

  third-plmn-gets-no-update:
    about: Checks that the MS keeps out of the third PLMN, before and after a power cycle, until its user chooses it.
    steps:
      - cell: { rai: $pixit.plmn-c }
      - use: stays-away
      - use: switch-off
      - use: wakes-for-cs
      - use: stays-away
      - setup:
          - { do: select-plmn, with: { plmn: $pixit.plmn-c.plmn } }
          - { expect: LOCATION UPDATING REQUEST, within: $pixit.registration-time }

cases:
  - id: erases-cs
    purpose: After cause $cause the SIM has no TMSI, LAI or key
    covers: 4.4.4.7/erases-cs
    table:
      - { id: cause-2, cause: 2 }
      - { id: cause-3, cause: 3 }
      - { id: cause-6, cause: 6 }
      - { id: cause-11, cause: 11 }
      - { id: cause-12, cause: 12 }
    preamble:
      - use: cs-identities-seen
      - { use: visitor-asks-for-location-update, with: { fields: { identity: { tmsi: 00000001 }, cksn: 1 } } }
    steps:
      - { use: location-update-gets-cause, with: { cause: $cause } }
      - use: switched-off-after-ban
      - use: switched-on-with-no-cs-identities

  - id: erases-cs-at-once
    purpose: After cause $cause the MS updates elsewhere by IMSI, with no power cycle between
    covers: 4.4.4.7/erases-cs
    table:
      - { id: cause-11, cause: 11 }
      - { id: cause-12, cause: 12 }
    preamble:
      - use: visitor-asks-with-identities
    steps:
      - { use: location-update-gets-cause, with: { cause: $cause } }
      - cell: { rai: $pixit.rai }
      - { expect: request-with-nothing, within: $pixit.registration-time }

  # Nothing that the MS sends tells U3 from U2.
  - id: update-status
    purpose: After cause $cause the update status is $status
    covers: 4.4.4.7/update-status
    handlers: [unanswered-location-update]
    table:
      - { id: cause-2, cause: 2, t3246: absent, status: U3 }
      - { id: cause-3, cause: 3, t3246: absent, status: U3 }
      - { id: cause-6, cause: 6, t3246: absent, status: U3 }
      - { id: cause-11, cause: 11, t3246: absent, status: U3 }
      - { id: cause-12, cause: 12, t3246: absent, status: U3 }
      - { id: cause-13, cause: 13, t3246: absent, status: U3 }
      - { id: cause-15, cause: 15, t3246: absent, status: U3, applies: cause-15 }
      - { id: cause-22, cause: 22, t3246: 20min, status: U2, applies: back-off }
    preamble:
      - { use: cs-updated, with: { at: $pixit.plmn-b-next-la } }
      - get: { update-status: U1 }
      - { use: move-for-location-update, with: { to: $pixit.plmn-b } }
    steps:
      - { use: location-update-gets-cause, with: { cause: $cause, t3246: $t3246 } }
      - { get: { update-status: $status }, within: $pixit.response-time }

  - id: bars-sim
    purpose: After cause $cause the MS updates nowhere until it has been switched off
    covers: 4.4.4.7/bars-sim
    table:
      - { id: cause-3, cause: 3 }
      - { id: cause-6, cause: 6 }
    preamble:
      - use: visitor-asks-for-location-update
    steps:
      - { use: location-update-gets-cause, with: { cause: $cause } }
      - if: version < 13.5.0
        then:
          - use: sim-is-barred-from-cs
        else:
          - { use: keeps-mm-off, with: { area: $pixit.plmn-b } }
          - use: tries-next-area-or-nowhere
      - use: switched-off-after-ban
      - use: location-update-after-power-on

  # After this cause 4.1.1.6A lets the MS select the same cell again.
  - id: bars-sim-cause-2
    purpose: After cause 2 the MS updates nowhere until it has been switched off
    covers: 4.4.4.7/bars-sim
    preamble:
      - use: visitor-asks-for-location-update
    steps:
      - { use: location-update-gets-cause, with: { cause: 2 } }
      - if: version < 13.5.0
        then:
          - use: sim-is-barred-from-cs
        else:
          - alt:
              - { expect: LOCATION UPDATING REQUEST, with: { identity: { imsi: $pixit.imsi } } }
              - timeout: $pixit.registration-time + $pixit.t3211
                then: [{ use: tries-next-area-or-nowhere }]
      - use: switched-off-after-ban
      - use: location-update-after-power-on

  - id: stays-barred-for-an-hour
    purpose: Before 13.5.0 there is no T3247, so the ban of cause 3 lasts beyond it, and beyond T3212
    covers: 4.4.4.7/bars-sim
    applies: version < 13.5.0
    preamble:
      - cell: { t3212: $pixit.t3212 }
      - use: visitor-asks-for-location-update
    steps:
      - { use: location-update-gets-cause, with: { cause: 3 } }
      - silence: $pixit.longest-t3247
      - use: switched-off-after-reject
      - use: location-update-after-power-on

  - id: barred-until-sim-removal
    purpose: The ban of cause 6 ends when the SIM is taken out
    covers: 4.4.4.7/bars-sim
    handlers: [side-attach, side-complete]
    preamble:
      - use: visitor-asks-for-location-update
      - { use: location-update-gets-cause, with: { cause: 6 } }
      - { use: keeps-mm-off, with: { area: $pixit.plmn-b } }
    steps:
      - use: sim-out-and-in
      - use: expect-location-update

  - id: gprs-goes-on
    purpose: After cause 2 the MS still updates its routing area
    covers: 4.4.4.7/gprs-goes-on
    applies: [gprs, mode-ab]
    handlers: [unanswered-location-update]
    preamble:
      - handlers: [location-update]
        steps:
          - use: attached
      - handlers: [any-update]
        steps:
          - { use: move-for-location-update, with: { to: $pixit.next-la } }
    steps:
      - handlers: [any-update]
        steps:
          - { use: location-update-gets-cause, with: { cause: 2 } }
          - use: settle
      - { use: move, with: { to: $pixit.third-la } }

  - id: forbids-plmn
    purpose: After cause $cause the MS keeps off the whole PLMN, and updates in another
    covers: 4.4.4.7/forbids-plmn
    table:
      - { id: cause-11, cause: 11 }
    preamble:
      - use: visitor-asks-for-location-update
    steps:
      - { use: location-update-gets-cause, with: { cause: $cause } }
      - { use: keeps-mm-off, with: { area: $pixit.plmn-b } }
      - { use: keeps-mm-off, with: { area: $pixit.plmn-b-next-la } }
      # From 13.5.0 a PLMN that an unprotected reject forbade may be allowed again at power-off (4.1.1.6A).
      - if: version < 13.5.0
        then:
          - use: switch-off-detached
          - use: wakes-for-cs
          - { use: keeps-mm-off, with: { area: $pixit.plmn-b } }
      - { use: registers-through-mm, with: { area: $pixit.rai } }
      - { use: keeps-mm-off, with: { area: $pixit.plmn-b } }

  - id: plmn-stays-forbidden
    purpose: Before 13.5.0 the ban of cause 11 outlasts T3212, and the daily emptying of the forbidden location areas
    covers: 4.4.4.7/forbids-plmn
    applies: version < 13.5.0 and not t3245
    needs: advance
    preamble:
      - cell: { t3212: $pixit.t3212 }
      - use: visitor-asks-for-location-update
    steps:
      - { use: location-update-gets-cause, with: { cause: 11 } }
      - { silence: 26h, of: LOCATION UPDATING REQUEST }
      - use: still-updates

  - id: forbids-area
    purpose: After cause $cause the MS updates in another location area of the PLMN, and keeps off the first
    covers: 4.4.4.7/forbids-area
    table:
      - { id: cause-12, cause: 12 }
      - { id: cause-13, cause: 13 }
      - { id: cause-15, cause: 15, applies: cause-15 }
    preamble:
      - use: visitor-asks-for-location-update
    steps:
      - { use: location-update-gets-cause, with: { cause: $cause } }
      - { use: keeps-mm-off, with: { area: $pixit.plmn-b } }
      - cell: { id: $pixit.next-cell-id }
      - { use: keeps-mm-off, with: { area: $pixit.plmn-b-next-ra } }
      - { use: registers-through-mm, with: { area: $pixit.plmn-b-next-la } }
      - { use: keeps-mm-off, with: { area: $pixit.plmn-b } }
      - { use: registers-through-mm, with: { area: $pixit.rai } }

  - id: keeps-registration
    purpose: After cause $cause the MS updates in the next location area, with what it had stored
    covers: 4.4.4.7/keeps-registration
    applies: regional-roaming
    table:
      - { id: cause-13, cause: 13 }
      - { id: cause-15, cause: 15 }
    preamble:
      - use: visitor-asks-with-identities
    steps:
      - { use: location-update-gets-cause, with: { cause: $cause } }
      - use: move-for-location-update
        with: { to: $pixit.third-la, fields: { identity: { tmsi: 00000001 }, old-lai: $pixit.plmn-b-next-la.lai, cksn: 1 } }

  - id: not-updated
    purpose: After cause $cause the MS updates even in the location area that it has stored
    covers: 4.4.4.7/keeps-registration
    applies: regional-roaming
    table:
      - { id: cause-13, cause: 13 }
      - { id: cause-15, cause: 15 }
    preamble:
      - use: visitor-asks-for-location-update
    steps:
      - { use: location-update-gets-cause, with: { cause: $cause } }
      - { use: move-for-location-update, with: { to: $pixit.plmn-b-next-la, fields: { updating-type: normal } } }

  - id: erases-equivalents
    purpose: After cause $cause the MS has no list of equivalent PLMNs
    covers: 4.4.4.7/equivalent-plmns
    applies: [eplmn, regional-roaming]
    table:
      - { id: cause-2, cause: 2 }
      - { id: cause-3, cause: 3 }
      - { id: cause-6, cause: 6 }
      - { id: cause-11, cause: 11 }
      - { id: cause-13, cause: 13 }
      - { id: cause-17, cause: 17 }
    preamble:
      - use: visitor-with-equivalents-asks
    steps:
      - { use: location-update-gets-cause, with: { cause: $cause } }
      - use: third-plmn-gets-no-update

  - id: erases-equivalents-at-once
    purpose: After cause $cause the MS no longer moves to an equivalent PLMN, with no power cycle between
    covers: 4.4.4.7/equivalent-plmns
    applies: [eplmn, regional-roaming]
    table:
      - { id: cause-11, cause: 11 }
      - { id: cause-13, cause: 13 }
    preamble:
      - use: visitor-has-equivalents
      - use: visitor-uses-equivalents-and-asks
    steps:
      - { use: location-update-gets-cause, with: { cause: $cause } }
      - { use: is-not-equivalent, with: { area: $pixit.plmn-c } }
      - { use: registers-when-chosen, with: { area: $pixit.plmn-c } }

  - id: keeps-equivalents
    purpose: After cause $cause the MS still moves to an equivalent PLMN
    covers: 4.4.4.7/equivalent-plmns
    applies: [eplmn, regional-roaming]
    table:
      - { id: cause-12, cause: 12 }
      - { id: cause-15, cause: 15 }
    preamble:
      - use: visitor-has-equivalents
      - use: visitor-uses-equivalents-and-asks
    steps:
      - { use: location-update-gets-cause, with: { cause: $cause } }
      - { use: move-for-location-update, with: { to: $pixit.plmn-c } }

  - id: resets-counter
    purpose: After three failures and cause $cause the MS has four attempts again
    covers: 4.4.4.7/resets-counter
    table:
      - { id: cause-11, cause: 11, area: $pixit.rai }
      - { id: cause-12, cause: 12, area: $pixit.plmn-b-next-la }
      - { id: cause-13, cause: 13, area: $pixit.plmn-b-next-la }
      - { id: cause-15, cause: 15, area: $pixit.plmn-b-next-la, applies: cause-15 }
    preamble:
      - use: visitor-asks-for-location-update
      - use: refuse-location-update
    steps:
      - { use: location-update-gets-cause, with: { cause: $cause } }
      - setup:
          - { use: move-for-location-update, with: { to: $area } }
      - use: refuse-location-update
      - use: fourth-failure-ends-the-attempts

  # A new PLMN resets the counter by itself, so here the MS stays where it is until the ban ends.
  - id: resets-counter-in-same-plmn
    purpose: After three failures, cause 11 and T3245, the MS has four attempts again in the same PLMN
    covers: 4.4.4.7/resets-counter
    applies: t3245
    needs: advance
    preamble:
      - use: visitor-asks-for-location-update
      - use: refuse-location-update
    steps:
      - { use: location-update-gets-cause, with: { cause: 11 } }
      - setup: [{ expect: LOCATION UPDATING REQUEST, within: 53h }]
      - use: refuse-location-update
      - use: fourth-failure-ends-the-attempts

  - id: resets-counter-cause-22
    purpose: After three failures and a back-off the MS has four attempts again
    covers: 4.4.4.7/resets-counter
    applies: back-off
    preamble:
      - use: visitor-asks-for-location-update
      - use: refuse-location-update
    steps:
      - { use: location-update-gets-cause, with: { cause: 22, t3246: 20min } }
      - setup:
          - { expect: LOCATION UPDATING REQUEST, within: $pixit.longest-back-off }
      - use: refuse-location-update
      - use: fourth-failure-ends-the-attempts

  # 20 minutes lies within the range of a random back-off, so this case holds whether the reject counts as protected
  # or not.
  - id: congestion
    purpose: After cause 22 with T3246 the MS waits, whatever a call or a new area says, and tries again with its TMSI
    covers: 4.4.4.7/congestion
    applies: back-off
    preamble:
      - { use: location-update-requested, with: { tmsi: 0a000001 } }
    steps:
      - { use: location-update-gets-cause, with: { cause: 22, t3246: 20min } }
      - { use: keeps-mm-off, with: { area: $pixit.next-la } }
      - { use: keeps-mm-off, with: { area: $pixit.rai } }
      - use: back-off-ends-with
        with: { request: LOCATION UPDATING REQUEST, fields: { identity: { tmsi: 0a000001 } } }

  - id: congestion-unprotected
    purpose: In $mode mode a T3246 of $t3246 has no protection, so the MS waits for 15 to 30 minutes
    covers: 4.4.4.7/congestion
    applies: back-off
    table:
      - { id: short, mode: A/Gb, iu: false, t3246: 2min, applies: a-gb }
      - { id: long, mode: A/Gb, iu: false, t3246: 1h, applies: a-gb }
      - { id: iu-short, mode: Iu, iu: true, t3246: 2min, applies: iu }
      - { id: iu-long, mode: Iu, iu: true, t3246: 1h, applies: iu }
    preamble:
      - { cell: { mode: iu }, if: $iu }
      - use: location-update-requested
      - { send: RR UNPROTECTED, if: $iu }
    steps:
      - { use: location-update-gets-cause, with: { cause: 22, t3246: $t3246 } }
      - { use: back-off-ends-with, with: { request: LOCATION UPDATING REQUEST } }

  # The harness cannot tell whether the lower layers of the device report the reject as protected.
  - id: congestion-iu
    purpose: In Iu mode the MS waits for the T3246 that it was given, or for a random one
    covers: 4.4.4.7/congestion
    applies: [back-off, iu]
    preamble:
      - cell: { mode: iu }
      - use: location-update-requested
    steps:
      - { use: location-update-gets-cause, with: { cause: 22, t3246: 2min } }
      - { use: back-off-of-two-minutes-or-at-random, with: { request: LOCATION UPDATING REQUEST } }

  - id: unprotected-cause-25
    purpose: In A/Gb mode the MS discards a reject with cause 25, and takes the accept that follows
    covers: 4.4.4.7/discards-cause-25
    applies: [a-gb, version >= 12.2.0]
    preamble:
      - use: location-update-requested
    steps:
      - { send: LOCATION UPDATING REJECT, with: { cause: 25 } }
      - { send: LOCATION UPDATING ACCEPT, with: { identity: { tmsi: 0a000002 } } }
      - expect: TMSI REALLOCATION COMPLETE

  - id: no-ban
    purpose: Cause $cause bans nothing here, so the MS tries again at T3211
    covers: 4.4.4.7/other-causes
    table:
      - { id: cause-7, cause: 7 }
      - { id: cause-8, cause: 8 }
      - { id: cause-14, cause: 14 }
      - { id: cause-15, cause: 15, applies: not cause-15 }
      - { id: cause-25, cause: 25 }
    preamble:
      - use: location-update-requested
    steps:
      - { use: location-update-gets-cause, with: { cause: $cause } }
      - { expect: LOCATION UPDATING REQUEST, within: $pixit.t3210 + $pixit.t3211 + $pixit.response-time }

  # Later releases advise the MS to count this cause as its last attempt (4.4.4.9).
  - id: no-back-off
    purpose: Cause 22 with no running time starts no back-off, so the MS tries again at the latest at T3212
    covers: 4.4.4.7/other-causes
    table:
      - { id: without-timer, t3246: absent }
      - { id: with-zero, t3246: 0s }
      - { id: deactivated, t3246: deactivated }
      - { id: before-release-10, t3246: 20min, applies: release < 10 }
    preamble:
      - cell: { t3212: 6min }
      - use: location-update-requested
    steps:
      - { use: location-update-gets-cause, with: { cause: 22, t3246: $t3246 } }
      - { expect: LOCATION UPDATING REQUEST, within: 7min }

  - id: keeps-equivalents-in-back-off
    purpose: After cause 22 the MS still moves to an equivalent PLMN, and updates there when T3246 ends
    covers: 4.4.4.7/equivalent-plmns
    applies: [eplmn, release >= 11]
    preamble:
      - use: visitor-has-equivalents
      - use: visitor-uses-equivalents-and-asks
    steps:
      - { use: location-update-gets-cause, with: { cause: 22, t3246: 20min } }
      - cell: { rai: $pixit.plmn-c }
      - { use: back-off-ends-with, with: { request: LOCATION UPDATING REQUEST } }
