# Steps for the cases that make many checks in little real time, so that a run on a budget can afford them.
# Their silences last for own-start-time. They fail an MS that breaks a ban at once, and leave a slow one to the long cases.
version: 1
role: ms

variables:
  shown-tmsi: { type: tmsi, about: The TMSI in the last request that noted-location-update took. }
  shown-lac: { type: lac, about: The LAC of the old LAI in that request. }
  shown-cksn: { type: cksn, about: The key sequence number in that request. }

handlers:
  noted-location-update:
    about: Notes what a location update shows, and gives the MS TMSI 0a000001 and in A/Gb mode a key. Use it with the next two.
    expect: LOCATION UPDATING REQUEST
    capture: { shown-tmsi: identity.tmsi, shown-lac: old-lai.lac, shown-cksn: cksn }
    then:
      - if: $cell.mode = iu
        then: &accept [{ send: LOCATION UPDATING ACCEPT, with: { identity: { tmsi: 0a000001 } } }]
        else: [{ send: AUTHENTICATION REQUEST, with: { cksn: 1, rand: 00112233445566778899aabbccddeeff } }]
  noted-authentication: { about: Goes on with that update., expect: AUTHENTICATION RESPONSE, then: *accept }
  noted-tmsi-complete:
    about: Takes the end of that update.
    expect: TMSI REALLOCATION COMPLETE
    then:
      - use: release-cs

reusable:
  starts-attach:
    about: Switches the MS on and tells it to attach. A location update is left to the handlers of the case, and the request to the next step.
    steps:
      - use: switch-on
      - { do: attach, unless: ATTACH REQUEST }

  lets-mm-finish:
    about: "`settle`, for an MS that may make a location update beside what GMM does."
    params: { combined: false }
    steps:
      - { use: settle, if: not mode-c and not $combined }

  accept-attach-in-full:
    about: Gives an attaching MS a key, P-TMSI c0000001, signature 1a2b3c and, in a combined attach, TMSI 0a000001. `settles` is for a new location area.
    params: { combined: false, fields: {}, settles: true }
    steps:
      - setup:
          - use: authenticate-for-gprs
          - { use: accept-attach, with: { ptmsi: c0000001, signature: 1a2b3c, fields: $fields }, if: not $combined }
          - use: accept-attach
            with: { combined: true, ptmsi: c0000001, signature: 1a2b3c, fields: [{ ms-identity: { tmsi: 0a000001 } }, $fields] }
            if: $combined
          - { use: lets-mm-finish, with: { combined: $combined }, if: $settles }

  accept-attach-before-update:
    about: The same before `next-update`. An MS that cannot be moved gets a T3312 of ten seconds.
    params: { combined: false, settles: true }
    steps:
      - { use: accept-attach-in-full, with: { combined: $combined, settles: $settles }, if: can cell }
      - { use: accept-attach-in-full, with: { combined: $combined, settles: $settles, fields: { t3312: 10s, ready-timer: 2s } }, if: not can cell }

  attaches-again-with-identities:
    about: After accept-attach-in-full, the MS has sent another ATTACH REQUEST, which shows what it was given, and the fields of `shows`.
    params: { combined: false, shows: {} }
    steps:
      - setup:
          - use: ask-for-new-attach
          # Before 6.4.0 that detach may cost the MS its signature (4.7.1.3).
          - if: version >= 6.4.0
            then:
              - use: expect-attach
                with:
                  combined: $combined
                  fields: [&stored { identity: { ptmsi: c0000001 }, old-rai: $cell.rai, cksn: { not: no-key } }, { old-ptmsi-signature: any }, $shows]
            else:
              - { use: expect-attach, with: { combined: $combined, fields: [*stored, $shows] } }

  keeps-identities-past-power-off:
    about: After accept-attach-in-full, the MS has been switched off and on, and its ATTACH REQUEST has shown its P-TMSI, RAI and key.
    params: { combined: false }
    steps:
      - setup:
          - use: switch-off
          - use: starts-attach
          - { use: expect-attach, with: { combined: $combined, fields: *stored } }

  attached-after-showing-identities:
    about: The same, and that request is accepted.
    steps:
      - use: attaches-again-with-identities
      - setup:
          - { use: accept-attach, with: { ptmsi: c0000001, signature: 1a2b3c } }

  updates-with-identities:
    about: After accept-attach-before-update, the MS has sent a request in this area which shows its signature and its key.
    params: { to: $pixit.next-ra, combined: false }
    steps:
      - setup:
          - { use: next-update, with: { to: $to, fields: &shown { old-ptmsi-signature: any, cksn: { not: no-key } } }, if: not $combined }
          - use: next-update
            with: { to: $to, combined: true, fields: [*shown, { tmsi-status: { optional: valid-tmsi } }] }
            if: $combined

  refused-until-new-cell:
    about: Fails an attempt in a way that lets the MS try again in another cell of the area, and so spares T3311 (4.2.4.2.2, 4.2.5.1.4).
    params: { reject: required, request: required, id: required, fields: {} }
    steps:
      - { send: $reject, with: { cause: 48, t3302: 6s } }
      - { cell: { id: $id }, if: can cell, overlap: true }
      - { expect: $request, with: $fields, within: $pixit.t3311 + $pixit.registration-time }

  cut-off-until-new-cell:
    about: The same by a failure of the lower layers, where the device has a port for that.
    params: { reject: required, request: required, id: required, fields: {} }
    steps:
      - if: can rrc
        then:
          - send: RRC FAILURE
          - { cell: { id: $id }, if: can cell, overlap: true }
          - { expect: $request, with: $fields, within: $pixit.t3311 + $pixit.registration-time }
        else:
          - { use: refused-until-new-cell, with: { reject: $reject, request: $request, id: $id, fields: $fields } }

  has-attempts-left:
    about: Checks that a reject is not followed by T3302, which it makes much shorter than T3311.
    params: { reject: required }
    steps:
      - { send: $reject, with: { cause: network-failure, t3302: 2s } }
      - silence: 0.25 * $pixit.t3311

  no-attach-at-once:
    about: Checks that the MS does not register for GPRS at once, even if told to.
    steps:
      - { do: attach, optional: true, overlap: true }
      - silence: $pixit.own-start-time

  leaves-gprs-alone:
    about: The same, where an MS that has a TMSI must not give its IMSI in a location update meanwhile.
    steps:
      - handlers:
          - expect: LOCATION UPDATING REQUEST
            with: { identity: { imsi: any } }
            if: mode-ab
            then: [{ fail: the MS has lost its TMSI }]
        steps:
          - use: no-attach-at-once

  no-registration-at-once:
    about: As no-attach-at-once, and an MS in mode A or B makes no location update either.
    steps:
      - { do: attach, optional: true, overlap: true }
      - { silence: $pixit.own-start-time, of: LOCATION UPDATING REQUEST, if: mode-ab }
      - { silence: $pixit.own-start-time, if: not mode-ab }

  no-registration-in:
    about: The same in this area.
    params: { area: required }
    steps:
      - { cell: { rai: $area }, overlap: true }
      - use: no-registration-at-once

  sim-is-unused-at-once:
    about: Checks that the MS registers neither where it is nor in another PLMN, which from 13.5.0 it may try (4.1.1.6A).
    steps:
      - use: no-registration-at-once
      - if: can cell and version < 13.5.0
        then:
          - { use: no-registration-in, with: { area: $pixit.plmn-b } }

  moves-with-cs-service:
    about: Moves the MS to this location area. One in mode A or B has to update there with TMSI 0a000001.
    params: { to: required }
    steps:
      - { cell: { rai: $to }, overlap: true }
      - if: mode-ab
        then:
          - { use: expect-location-update, with: { fields: { identity: { tmsi: 0a000001 } } } }
          - use: accept-location-update
          - use: cs-connection-ends

  restarts:
    about: Switches an MS that is not attached off, and on again in this area. Its ATTACH REQUEST is left for the next step.
    params: { at: $pixit.rai }
    steps:
      - handlers: [side-power-off]
        steps:
          - do: power-off
          - { cell: { rai: $at }, if: can cell }
          - use: starts-attach

  moves-and-is-told-to-attach:
    about: Moves a detached MS to this area. Its ATTACH REQUEST is left for the next step.
    params: { to: required }
    steps:
      - cell: { rai: $to }
      - { do: attach, overlap: true }

  attaches-by-imsi:
    about: Checks that the next ATTACH REQUEST shows no P-TMSI or RAI, and notes the rest for the next two steps.
    steps:
      - expect: ATTACH REQUEST
        with: { identity: { imsi: $pixit.imsi }, old-rai: { lac: fffe } }
        capture: { shown-signature: old-ptmsi-signature, shown-gprs-cksn: cksn, shown-tmsi-status: tmsi-status }
        within: $pixit.registration-time

  showed-no-key:
    about: Fails an MS that had a signature or a key in that request. A pass leaves the requirement unjudged.
    steps:
      - { fail: the MS still sends its P-TMSI signature, if: $shown-signature }
      - { fail: the MS still names its GPRS key, if: $shown-gprs-cksn != no-key }

  showed-no-tmsi:
    about: Fails an MS that did not deny having a TMSI in that request, which was a combined one. It proves nothing about the LAI and the CS key.
    steps:
      - { fail: the MS does not say that it has no TMSI, if: not $shown-tmsi-status or $shown-tmsi-status != no-valid-tmsi }

  showed-no-cs-identities:
    about: Fails an MS whose last location update had a TMSI, a LAI or a key. It proves no erasure, as none may have come yet.
    steps:
      - { fail: the MS still gives its TMSI in a location update, if: $shown-tmsi }
      - { fail: the MS still gives its LAI in a location update, if: $shown-lac and $shown-lac != fffe and $shown-lac != 0000 }
      - { fail: the MS still names its CS key in a location update, if: $shown-cksn and $shown-cksn != no-key }

  no-location-update-at-once:
    about: Checks that an MS whose connection has just been released does not update its location at once.
    steps:
      - { silence: $pixit.own-start-time, of: LOCATION UPDATING REQUEST }

  no-location-update-in:
    about: The same in this area.
    params: { area: required }
    steps:
      - { cell: { rai: $area }, overlap: true }
      - use: no-location-update-at-once

  updates-location-with-identities:
    about: Accepts a location update with a key and TMSI 0a000001, and moves the MS to this area, where its request shows them.
    params: { to: required }
    steps:
      - setup:
          - use: authenticate-for-cs
          - { use: accept-location-update, with: { tmsi: 0a000001 } }
          - use: back-in-idle
          - { use: move-for-location-update, with: { to: $to, fields: { identity: { tmsi: 0a000001 }, cksn: 1 } } }
