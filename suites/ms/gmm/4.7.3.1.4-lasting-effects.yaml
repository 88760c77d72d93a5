# When the cause in the reject of a normal attach takes effect, and how long that lasts.
version: 1
role: ms
clause: 4.7.3.1.4
applies: gprs

cases:
  - id: erases-cs-at-once
    purpose: After cause $cause the MS updates its location elsewhere by IMSI, with no power cycle between
    covers: 4.7.3.1.4/erases-cs
    applies: [mode-ab, regional-roaming]
    table:
      - { id: cause-11, cause: 11 }
      - { id: cause-12, cause: 12 }
      - { id: cause-13, cause: 13 }
      - { id: cause-15, cause: 15 }
    preamble:
      - use: cs-identities-seen
      - use: visitor-attached
      - use: next-attach
    steps:
      - { use: attach-rejected, with: { cause: $cause } }
      - { silence: $pixit.own-start-time, of: LOCATION UPDATING REQUEST }
      - handlers: [side-attach, side-complete]
        steps:
          - cell: { rai: $pixit.third-la }
          - { expect: request-with-nothing, within: $pixit.registration-time }

  - id: protected-forbids-plmn
    purpose: The ban of a protected cause 11 outlasts power-off
    covers: 4.7.3.1.4/forbids-plmn
    applies: &protected [iu, version >= 13.5.0]
    preamble: &requested
      - cell: { mode: iu }
      - use: visitor-attached
      - use: next-attach
    steps:
      - { use: protected-attach-reject, with: { cause: 11 } }
      - use: switched-off-after-reject
      - use: woken-for-gprs
      - use: stays-away
      - setup: [{ use: registers-for-gprs, with: { area: $pixit.rai } }]

  - id: protected-ban-lasts
    purpose: A protected cause $cause starts no T3247, so its ban lasts for more than an hour
    covers: 4.7.3.1.4/protected-ban
    applies: *protected
    table:
      - { id: cause-3, cause: 3, cs-allowed: false }
      - { id: cause-7, cause: 7, cs-allowed: true }
      - { id: cause-8, cause: 8, cs-allowed: false }
    preamble: *requested
    steps:
      - { use: protected-attach-reject, with: { cause: $cause } }
      - { silence: $pixit.longest-t3247, of: LOCATION UPDATING REQUEST, if: not $cs-allowed }
      - handlers: [any-location-update]
        steps:
          - { silence: $pixit.longest-t3247, if: $cs-allowed }
          - use: stays-off-gprs
          - setup:
              - use: switch-off
              - use: attaches-after-power-on

  - id: protected-until-sim-removal
    purpose: The ban of a protected cause 7 ends when the SIM is taken out
    covers: 4.7.3.1.4/protected-ban
    applies: *protected
    handlers: [any-location-update]
    preamble: *requested
    steps:
      - setup:
          - { use: protected-attach-reject, with: { cause: 7 } }
          - use: stays-off-gprs
      - use: sim-taken-out-and-put-back
      - use: ask-for-attach
      - use: expect-attach

  - id: protected-no-back-off
    purpose: A protected cause 22 with a T3346 of $t3346 is a failed attempt, so the next comes at T3311
    covers: 4.7.3.1.4/other-causes
    applies: [back-off, iu]
    handlers: [any-location-update]
    table:
      - { id: with-zero, t3346: 0s }
      - { id: deactivated, t3346: deactivated }
    preamble:
      - cell: { mode: iu }
      - use: attach-under-way
    steps:
      - { use: protected-attach-reject, with: { cause: 22, t3346: $t3346 } }
      - { expect: ATTACH REQUEST, after: $pixit.t3311, since: rejected }

  - id: cs-barred-until-sim-removal
    purpose: The ban that cause $cause puts on the CS domain ends when the SIM is taken out
    covers: 4.7.3.1.4/bars-sim
    applies: [mode-ab, iu]
    table:
      - { id: cause-3, cause: 3 }
      - { id: cause-8, cause: 8 }
    preamble: *requested
    steps:
      - setup:
          - { use: protected-attach-reject, with: { cause: $cause } }
          - use: stays-away
      - handlers: [side-attach, side-complete, any-detach]
        steps:
          - use: sim-out-and-in
          - use: expect-location-update

  - id: bars-cs-while-imsi-detached
    purpose: Cause 8 bars the SIM from the CS domain even if the MS is not IMSI attached
    covers: 4.7.3.1.4/bars-sim
    applies: [mode-ab, iu]
    preamble:
      - cell: { mode: iu }
      - use: attached
      - do: disable-cs
      - use: settle
      - use: next-attach
    steps:
      - { use: protected-attach-reject, with: { cause: 8 } }
      - { do: enable-cs, overlap: true }
      - { use: keeps-off-area, with: { area: $pixit.next-la } }
      - setup:
          - use: switch-off
          - use: switched-on-for-location-update
