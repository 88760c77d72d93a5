# When the cause in the reject of a location update takes effect, and how long that lasts.
version: 1
role: ms
clause: 4.4.4.7
import: [4.4.4.7-location-updating-rejected.yaml, 4.1.1.6-t3245.yaml]
applies: cs
without-handlers: location-update

reusable:
  visitor-asks-with-protection:
    about: As visitor-asks-for-location-update, over a protected connection in Iu mode.
    steps:
      - cell: { mode: iu }
      - use: visitor-asks-for-location-update
      - send: RR SECURITY MODE

  asks-in-csg-cell:
    about: An MS that is updated in the first location area has sent its request in the next, in a cell of an allowed group.
    steps:
      - preset: { allowed-csgs: [7] }
      - cell: { mode: iu }
      - use: cs-updated
      - cell: { rai: $pixit.next-la, csg-id: 7 }
      - use: expect-location-update

cases:
  - id: waits-for-release
    purpose: After cause $cause the MS still has its TMSI until the connection is released
    covers: 4.4.4.7/waits-for-release
    table:
      # Later, 4.1.1.6A gives an unprotected cause 3 actions of its own, and does not say when they are due.
      - { id: cause-3, cause: 3, applies: version < 13.5.0 }
      - { id: cause-12, cause: 12 }
    preamble:
      - use: visitor-asks-with-identities
    steps:
      - { send: LOCATION UPDATING REJECT, with: { cause: $cause } }
      - { send: MM IDENTITY REQUEST, with: { identity-type: tmsi } }
      - { expect: MM IDENTITY RESPONSE, with: { identity: { tmsi: 00000001 } } }

  - id: t3240
    purpose: After cause $cause and no release, the MS gives the connection up when T3240 expires
    covers: 4.4.4.8/t3240-after-reject
    table:
      - { id: cause-6, cause: 6, t3246: absent }
      - { id: cause-15, cause: 15, t3246: absent }
      - { id: cause-22, cause: 22, t3246: 20min, applies: back-off }
    preamble:
      - use: first-location-update
    steps:
      - { send: LOCATION UPDATING REJECT, with: { cause: $cause, t3246: $t3246 } }
      - { expect: RR ABORT, after: $pixit.t3240 }

  - id: t3240-cause-25
    purpose: After a protected cause 25 and no release, the MS gives the connection up when T3240 expires
    covers: 4.4.4.8/t3240-after-reject
    applies: &csg [csg, iu, release >= 10]
    preamble: &protected-in-csg-cell
      - use: asks-in-csg-cell
      - send: RR SECURITY MODE
    steps:
      - { send: LOCATION UPDATING REJECT, with: { cause: 25 } }
      - { expect: RR ABORT, after: $pixit.t3240 }

  - id: unprotected-cause-25-in-csg-cell
    purpose: In a CSG cell too the MS discards an unprotected cause 25, and takes the accept that follows
    covers: 4.4.4.7/discards-cause-25
    applies: [csg, iu, version >= 12.2.0]
    preamble:
      - use: asks-in-csg-cell
    steps:
      - send: RR UNPROTECTED
      - { send: LOCATION UPDATING REJECT, with: { cause: 25 } }
      - send: RR SECURITY MODE
      - { send: LOCATION UPDATING ACCEPT, with: { identity: { tmsi: 0a000002 } } }
      - expect: TMSI REALLOCATION COMPLETE

  - id: unprotected-cause-25-in-iu
    purpose: In an ordinary cell in Iu mode the MS discards an unprotected cause 25, and takes the accept that follows
    covers: 4.4.4.7/discards-cause-25
    applies: [iu, version >= 12.2.0]
    preamble:
      - cell: { mode: iu }
      - use: first-location-update
    steps:
      - send: RR UNPROTECTED
      - { send: LOCATION UPDATING REJECT, with: { cause: 25 } }
      - send: RR SECURITY MODE
      - { send: LOCATION UPDATING ACCEPT, with: { identity: { tmsi: 0a000002 } } }
      - expect: TMSI REALLOCATION COMPLETE

  - id: unprotected-cause-25-leaves-t3210
    purpose: A discarded cause 25 neither stops T3210 nor starts T3240
    covers: 4.4.4.7/discards-cause-25
    applies: [a-gb, version >= 12.2.0]
    preamble:
      - use: first-location-update
      - start: requested
    steps:
      - { send: LOCATION UPDATING REJECT, with: { cause: 25 } }
      - { expect: RR ABORT, after: $pixit.t3210, since: requested }

  # The cases for every version have to allow the milder choices of 4.1.1.6A, which a protected reject does not leave.
  - id: protected-bars-sim
    purpose: After a protected cause $cause the MS updates nowhere until it has been switched off
    covers: 4.4.4.7/protected-ban
    applies: &protected [iu, version >= 13.5.0]
    table:
      - { id: cause-2, cause: 2 }
      - { id: cause-3, cause: 3 }
      - { id: cause-6, cause: 6 }
    preamble: &asks
      - use: visitor-asks-with-protection
    steps:
      - &gets-cause { use: location-update-gets-cause, with: { cause: $cause } }
      - use: sim-is-barred-from-cs
      - use: switched-off-after-reject
      - use: location-update-after-power-on

  - id: protected-ban-lasts
    purpose: A protected cause 3 starts no T3247, so its ban lasts for more than an hour
    covers: 4.4.4.7/protected-ban
    applies: *protected
    preamble: *asks
    steps:
      - { use: location-update-gets-cause, with: { cause: 3 } }
      - silence: $pixit.longest-t3247
      - use: still-starts

  - id: protected-forbids-plmn
    purpose: The ban of a protected cause 11 outlasts power-off
    covers: 4.4.4.7/forbids-plmn
    applies: *protected
    preamble: *asks
    steps:
      - { use: location-update-gets-cause, with: { cause: 11 } }
      - use: switched-off-after-reject
      - use: wakes-for-cs
      - use: stays-away
      - use: still-updates

  - id: barred-until-sim-removal
    purpose: The ban of cause $cause ends when the SIM is taken out
    covers: 4.4.4.7/bars-sim
    applies: iu
    handlers: [side-attach, side-complete]
    table:
      - { id: cause-2, cause: 2 }
      - { id: cause-3, cause: 3 }
    preamble:
      - use: visitor-asks-with-protection
      - *gets-cause
      - use: no-registration-or-retry
    steps:
      - use: sim-out-and-in
      - use: expect-location-update

  - id: t3245
    purpose: The ban of cause $cause lasts until T3245 ends
    covers: 4.1.1.6/ban-ends
    applies: t3245
    needs: advance
    table:
      - { id: cause-2, cause: 2 }
      - { id: cause-6, cause: 6 }
    preamble:
      - use: visitor-asks-for-location-update
    steps:
      - *gets-cause
      - { use: ban-ends-at-t3245, with: { request: LOCATION UPDATING REQUEST } }

  # With U1 still on the SIM, the MS would have no reason to update where it is switched on.
  - id: status-stored
    purpose: After cause $cause and a power cycle, the MS updates even in the location area that it has stored
    covers: 4.4.4.7/keeps-registration
    applies: regional-roaming
    table:
      - { id: cause-13, cause: 13 }
      - { id: cause-15, cause: 15 }
    preamble:
      - use: visitor-asks-for-location-update
    steps:
      - *gets-cause
      - use: switched-off-after-reject
      - { use: switched-on-for-location-update, with: { at: $pixit.plmn-b-next-la, fields: { updating-type: normal } } }

  - id: status-stored-cause-25
    purpose: After a protected cause 25 and a power cycle, the MS updates even in the location area that it has stored
    covers: 4.4.4.7/csg-refused
    applies: *csg
    preamble: *protected-in-csg-cell
    steps:
      - { use: location-update-gets-cause, with: { cause: 25 } }
      - use: switched-off-after-reject
      - cell: { csg-id: absent }
      - { use: switched-on-for-location-update, with: { at: $pixit.rai, fields: { updating-type: normal } } }

  - id: not-updated-cause-22
    purpose: After a back-off the MS updates even in the location area that it has stored
    covers: 4.4.4.7/congestion
    applies: back-off
    preamble:
      - use: visitor-asks-for-location-update
    steps:
      - { use: location-update-gets-cause, with: { cause: 22, t3246: 20min } }
      - cell: { rai: $pixit.plmn-b-next-la }
      - { use: back-off-ends-with, with: { request: LOCATION UPDATING REQUEST, fields: { updating-type: normal } } }

  - id: protected-no-back-off
    purpose: A protected cause 22 with a T3246 of $t3246 is a failed attempt, which costs the MS its identities
    covers: 4.4.4.7/other-causes
    applies: [back-off, iu]
    table:
      - { id: with-zero, t3246: 0s }
      - { id: deactivated, t3246: deactivated }
    preamble:
      - cell: { mode: iu, t3212: 6min }
      - use: visitor-asks-with-identities
      - send: RR SECURITY MODE
    steps:
      - { use: location-update-gets-cause, with: { cause: 22, t3246: $t3246 } }
      - { expect: request-with-nothing, within: 7min }
