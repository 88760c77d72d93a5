# What an unprotected reject from GMM does in Iu mode beside its ban, so that an MS with no A/Gb mode is judged on it too.
version: 1
role: ms
clause: 4.1.1.6A
import: [4.1.1.6A-counters.yaml, 4.1.1.6A-iu-mode.yaml]
applies: [gprs, iu, release >= 14, not t3245]

cases:
  - id: iu-gmm-reject-ends-call
    purpose: With the choice i, an unprotected cause 3 from GMM in Iu mode ends the connection of a call
    covers: 4.1.1.6A/cs-side-of-gmm-reject
    applies: &in-mode-a [mode-a, reject-counters, reject-spares-sim, release >= 15]
    preamble:
      - &iu { cell: { mode: iu } }
      - use: attached
      - use: in-active-call
      - &to-next-ra { use: move, with: { to: $pixit.next-ra } }
    steps:
      - send: RRC UNPROTECTED
      - { send: ROUTING AREA UPDATE REJECT, with: { cause: 3 } }
      - expect: RR ABORT

  - id: iu-gmm-reject-spares-emergency-call
    purpose: With the choice i, an unprotected cause 3 from GMM in Iu mode leaves an emergency call alone
    covers: 4.1.1.6A/cs-side-of-gmm-reject
    applies: *in-mode-a
    preamble:
      - *iu
      - use: attached
      - use: emergency-call-up
      - *to-next-ra
    steps:
      - send: RRC UNPROTECTED
      - { send: ROUTING AREA UPDATE REJECT, with: { cause: 3 } }
      - use: rr-connection-stays

  - id: iu-status
    purpose: After an unprotected cause $cause to an update at home in Iu mode, $what
    handlers: [unanswered-attach]
    table:
      - { id: cause-11, cause: 11, covers: 4.1.1.6A/home-plmn-erases, what: the GPRS update status is GU3 }
      - { id: cause-14, cause: 14, covers: 4.1.1.6A/home-plmn-erases, what: the GPRS update status is GU3 }
      - id: cause-3
        cause: 3
        covers: 4.1.1.6A/cs-side-of-gmm-reject
        applies: [mode-ab, reject-counters, reject-spares-sim, release >= 15]
        what: the update status of MM is U3
    preamble:
      - *iu
      - use: attached
      - get: { gprs-update-status: GU1 }
      - { get: { update-status: U1 }, if: $cause = 3 }
      - *to-next-ra
    steps:
      - &update-reject { use: unprotected-update-reject, with: { cause: $cause } }
      - { get: { gprs-update-status: GU3 }, within: $pixit.response-time, if: $cause != 3 }
      - { get: { update-status: U3 }, within: $pixit.response-time, if: $cause = 3 }

  - id: iu-home-plmn-erases-equivalents
    purpose: An unprotected cause $cause at home in Iu mode erases the equivalent PLMNs
    covers: 4.1.1.6A/home-plmn-erases
    table: &plmn-causes
      - { id: cause-11, cause: 11 }
      - { id: cause-14, cause: 14 }
    without-handlers: location-update
    preamble:
      - *iu
      - handlers:
          - expect: LOCATION UPDATING REQUEST
            then: [{ use: accept-location-update, with: { fields: &both { equivalent-plmns: [$pixit.rai.plmn, $pixit.plmn-b.plmn] } } }]
        steps:
          - { use: attached-by-hand, with: { at: $pixit.plmn-b } }
          - { use: new-attach-accepted, with: { fields: *both } }
          - { use: update-accepted-in, with: { area: $pixit.rai, fields: *both } }
          - { do: select-plmn, with: { plmn: $pixit.rai.plmn } }
          - use: settle
          - *to-next-ra
    steps:
      - *update-reject
      - { use: is-not-equivalent, with: { area: $pixit.plmn-b } }
      - { use: registers-when-chosen, with: { area: $pixit.plmn-b } }

  - id: iu-resets-attach-counter
    purpose: After four failures and an unprotected cause 11 at home in Iu mode, the MS has five attempts at an attach again
    covers: 4.1.1.6A/home-plmn-erases
    handlers: [any-location-update]
    preamble:
      - *iu
      - use: attach-under-way
      - use: refuse-attach-four-times
    steps:
      - { use: unprotected-attach-reject, with: { cause: 11 } }
      - setup:
          - use: settle
          - cell: { rai: $pixit.next-la }
          - use: attaches-here
      - use: refuse-attach-four-times

  - id: iu-area-forbidden-after-attach
    purpose: An area that an unprotected cause 14 at home in Iu mode forbade for GPRS gets no attach
    covers: 4.1.1.6A/cause-14-at-home
    applies: [domain-area-lists, release >= 16]
    preamble:
      - *iu
      - use: attach-under-way
    steps:
      - { use: unprotected-attach-reject, with: { cause: 14 } }
      - { use: keeps-gprs-off, with: { area: $pixit.next-ra } }
      - cell: { rai: $pixit.next-la }
      - use: attaches-here

  - id: iu-visited-plmn
    purpose: An unprotected cause $cause abroad in Iu mode erases the P-TMSI and keeps GPRS off the whole PLMN
    covers: 4.1.1.6A/visited-plmn-forbidden
    table: *plmn-causes
    preamble:
      - cell: { mode: iu, rai: $pixit.plmn-b }
      - use: attach-with-identities
    steps:
      - { use: unprotected-attach-reject, with: { cause: $cause } }
      - handlers: [unanswered-location-update]
        steps:
          - { use: keeps-gprs-off, with: { area: $pixit.plmn-b-next-la } }
      - use: attaches-in-next-area-with-nothing

  - id: iu-plmn-allowed-at-power-off-after-attach
    purpose: Power-off takes a PLMN that one unprotected reject of an attach in Iu mode forbade off the forbidden list
    covers: 4.1.1.6A/power-off-allows-plmn
    applies: plmn-counters
    preamble:
      - *iu
      - use: visitor-attached
      - use: next-attach
      - { use: unprotected-attach-reject, with: { cause: 11 } }
      - use: stays-off-gprs
    steps:
      - use: power-cycle
      - use: expect-attach
