# Steps for the cases that make many checks in little real time, so that a run on a budget can afford them.
# Their silences last for own-start-time. They fail an MS that breaks a ban at once, and leave a slow one to the long cases.
version: 1
role: ms

variables:
  shown-tmsi: { type: tmsi, about: The TMSI in the last request that noted-location-update took. }
  shown-lac: { type: lac, about: The LAC of the old LAI in that request. }

handlers:
  noted-location-update:
    about: Accepts a location update with TMSI 0a000001, and notes what it showed. Use it with noted-tmsi-complete.
    expect: LOCATION UPDATING REQUEST
    capture: { shown-tmsi: identity.tmsi, shown-lac: old-lai.lac }
    then:
      - { send: LOCATION UPDATING ACCEPT, with: { identity: { tmsi: 0a000001 } } }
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
    about: Gives an attaching MS a key, P-TMSI c0000001, signature 1a2b3c and, in a combined attach, TMSI 0a000001.
    params: { combined: false, fields: {} }
    steps:
      - setup:
          - use: authenticate-for-gprs
          - { use: accept-attach, with: { ptmsi: c0000001, signature: 1a2b3c, fields: $fields }, if: not $combined }
          - use: accept-attach
            with: { combined: true, ptmsi: c0000001, signature: 1a2b3c, fields: [{ ms-identity: { tmsi: 0a000001 } }, $fields] }
            if: $combined
          - { use: lets-mm-finish, with: { combined: $combined } }

  accept-attach-before-update:
    about: The same before `next-update`. An MS that cannot be moved gets a T3312 of ten seconds.
    params: { combined: false }
    steps:
      - { use: accept-attach-in-full, with: { combined: $combined }, if: can cell }
      - { use: accept-attach-in-full, with: { combined: $combined, fields: { t3312: 10s, ready-timer: 2s } }, if: not can cell }

  attaches-again-with-identities:
    about: After accept-attach-in-full, the MS has sent another ATTACH REQUEST, which shows its P-TMSI, its RAI and its key.
    params: { combined: false }
    steps:
      - setup:
          - use: ask-for-new-attach
          - use: expect-attach
            with: { combined: $combined, fields: { identity: { ptmsi: c0000001 }, old-rai: $cell.rai, cksn: { not: no-key } } }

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
          - { use: next-update, with: { to: $to, combined: $combined, fields: { old-ptmsi-signature: any, cksn: { not: no-key } } } }

  no-attach-at-once:
    about: Checks that the MS does not register for GPRS at once, even if told to.
    steps:
      - { do: attach, optional: true, overlap: true }
      - silence: $pixit.own-start-time

  no-registration-at-once:
    about: The same, and an MS in mode A or B makes no location update either.
    steps:
      - { do: attach, optional: true, overlap: true }
      - { silence: $pixit.own-start-time, of: LOCATION UPDATING REQUEST, if: mode-ab }
      - { silence: $pixit.own-start-time, if: not mode-ab }

  no-registration-here-or-there:
    about: The same where the MS is, and then in a cell that differs as `there` says.
    params: { there: required }
    steps:
      - use: no-registration-at-once
      - { cell: $there, overlap: true }
      - use: no-registration-at-once

  sim-is-unused-at-once:
    about: Checks that the MS registers neither where it is nor in another PLMN, which from 13.5.0 it may try (4.1.1.6A).
    steps:
      - use: no-registration-at-once
      - if: can cell and version < 13.5.0
        then:
          - { cell: { rai: $pixit.plmn-b }, overlap: true }
          - use: no-registration-at-once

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

  moves-and-attaches:
    about: Moves a detached MS to this area, and checks that it attaches there with no P-TMSI, signature, RAI or key.
    params: { to: required, combined: false, fields: {} }
    steps:
      - cell: { rai: $to }
      - { do: attach, overlap: true }
      - use: expect-attach
        with:
          combined: $combined
          fields: [&no-identities { identity: { imsi: $pixit.imsi }, old-ptmsi-signature: absent, old-rai: { lac: fffe }, cksn: no-key }, $fields]

  attaches-with-no-identity-at-all:
    about: Checks that the next combined attach shows no P-TMSI, signature, RAI, key or TMSI.
    steps:
      - { use: expect-attach, with: { combined: true, fields: [*no-identities, { tmsi-status: no-valid-tmsi }] } }

  showed-no-cs-identities:
    about: Fails an MS whose last location update had a TMSI or a LAI. It proves no erasure, as none may have come yet.
    steps:
      - { fail: the MS still gives its TMSI in a location update, if: $shown-tmsi }
      - { fail: the MS still gives its LAI in a location update, if: $shown-lac and $shown-lac != fffe and $shown-lac != 0000 }

  no-location-update-at-once:
    about: Checks that an MS whose connection has just been released does not update its location at once.
    steps:
      - { silence: $pixit.own-start-time, of: LOCATION UPDATING REQUEST }

  no-location-update-here-or-there:
    about: The same where the MS is, and then in a cell that differs as `there` says.
    params: { there: required }
    steps:
      - use: no-location-update-at-once
      - { cell: $there, overlap: true }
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
