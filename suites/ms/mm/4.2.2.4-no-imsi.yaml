version: 1
role: ms
clause: 4.2.2.4
applies: cs
without-handlers: location-update

# Each step takes an updated MS into NO IMSI (4.2.3).
reusable:
  no-imsi-by-reject:
    about: The network has rejected a location update with cause 3.
    steps:
      - { use: move-for-location-update, with: { to: $pixit.next-la } }
      - { use: location-update-rejected, with: { cause: 3 } }
      - use: settle
  no-imsi-by-authentication-reject:
    about: The network has rejected the authentication in a location update.
    steps:
      - { use: move-for-location-update, with: { to: $pixit.next-la } }
      - use: authenticate-for-cs
      - send: AUTHENTICATION REJECT
      - use: release-cs
      - use: settle
  no-imsi-by-service-reject:
    about: The network has refused a call with cause 6.
    steps:
      - use: call-requested
      - { send: CM SERVICE REJECT, with: { cause: 6 } }
      - use: call-is-over
  no-imsi-by-abort:
    about: The network has aborted a call with cause 6.
    steps:
      - use: in-call
      - { send: ABORT, with: { cause: 6 } }
      - use: call-is-over
  no-imsi-by-sim-removal:
    about: The user has taken the SIM out.
    steps:
      - do: remove-sim
      - silence: $pixit.registration-time
  still-starts-with-sim:
    about: Shows that the MS was silent by choice, for with its SIM it updates after a power cycle.
    steps:
      - setup:
          - use: switch-off
      - use: starts-with-sim
  starts-with-sim:
    about: The same for an MS that is off already.
    steps:
      - setup:
          - { do: insert-sim, optional: true }
          - cell: { rai: $pixit.fourth-la }
          - use: location-update-after-power-on

table:
  - { id: cause-3, when: After a location update is rejected with cause 3, enter: no-imsi-by-reject }
  - { id: authentication-reject, when: After AUTHENTICATION REJECT, enter: no-imsi-by-authentication-reject }
  - { id: service-reject, when: After CM SERVICE REJECT with cause 6, enter: no-imsi-by-service-reject }
  - { id: abort, when: After ABORT with cause 6, enter: no-imsi-by-abort }
  - { id: no-sim, when: With the SIM out, enter: no-imsi-by-sim-removal }

# An MS that counts unprotected rejects (4.1.1.6A) may go to LIMITED SERVICE instead, so the cases for what
# differs between the two states judge it only with the SIM out.
cases:
  - id: no-normal-update
    purpose: $when the MS makes no update in another location area or PLMN
    covers: 4.2.2.4/no-update
    applies: no-reject-counters or $enter = no-imsi-by-sim-removal
    preamble:
      - use: cs-updated
      - use: $enter
    steps:
      - cell: { rai: $pixit.third-la }
      - { silence: $pixit.registration-time, of: LOCATION UPDATING REQUEST }
      - cell: { rai: $pixit.plmn-b }
      - { silence: $pixit.registration-time, of: LOCATION UPDATING REQUEST }
      - use: still-starts-with-sim

  - id: no-periodic-update
    purpose: $when the MS makes no periodic update
    covers: 4.2.2.4/no-update
    preamble:
      - use: periodic-update-seen
      - use: $enter
    steps:
      - { silence: 2 * $pixit.t3212, of: LOCATION UPDATING REQUEST }
      - use: still-starts-with-sim

  - id: no-imsi-detach
    purpose: $when the MS goes off without an IMSI detach
    covers: 4.2.2.4/no-imsi-detach
    preamble:
      - use: imsi-detach-seen
      - use: $enter
    steps:
      - do: power-off
      - { silence: $pixit.registration-time, of: IMSI DETACH INDICATION }
      - use: starts-with-sim

  - id: no-call
    purpose: $when the MS refuses an ordinary call
    covers: 4.2.2.4/emergency-calls-only
    preamble:
      - use: cs-updated
      - { use: dials-as, with: { number: $pixit.ordinary-number, service: call } }
      - use: $enter
    steps:
      - use: refuses-ordinary-call
      - use: still-starts-with-sim

  - id: emergency-call
    purpose: $when the MS still makes an emergency call
    covers: 4.2.2.4/emergency-calls-only
    preamble:
      - use: cs-updated
      - use: $enter
    steps:
      - { do: dial, with: { number: 112 } }
      - { expect: CM SERVICE REQUEST, with: { service-type: emergency-call } }

  - id: no-paging
    purpose: $when the MS answers paging for neither its IMSI nor its last TMSI
    covers: 4.2.2.4/no-paging
    applies: no-reject-counters or $enter = no-imsi-by-sim-removal
    preamble:
      - use: cs-updated
      - { use: answers-paging, with: { by: { imsi: $pixit.imsi } } }
      - use: $enter
    steps:
      - { use: ignores-paging, with: { by: { imsi: $pixit.imsi } } }
      - { use: ignores-paging, with: { by: { tmsi: 0a000001 } } }
      - use: still-starts-with-sim
