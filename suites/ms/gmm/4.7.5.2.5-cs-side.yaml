# What a combined update that fails does to the update status and the equivalent PLMNs, and how MM goes on.
version: 1
role: ms
clause: 4.7.5.2.5
applies: [gprs, mode-ab]

cases:
  - id: other-area-status
    purpose: An unanswered attempt in another location area leaves the MS with U2 and no equivalent PLMNs
    covers: 4.7.5.2.5/cs-update-status
    applies: [eplmn, version >= 5.16.0]
    preamble:
      - { use: attached, with: { combined: true, fields: { equivalent-plmns: [$pixit.plmn-b.plmn] } } }
      - get: { update-status: U1, equivalent-plmns: { superset: [$pixit.plmn-b.plmn] } }
      - { use: move, with: { combined: true, to: $pixit.next-la } }
      # No reject is sent, since that can itself erase the list.
      - { use: sent-four-more-times, with: { request: ROUTING AREA UPDATE REQUEST, timer: $pixit.t3330 } }
    steps:
      - silence: { past: $pixit.t3330 }
      - get: { update-status: U2, equivalent-plmns: { optional: { subset: [$pixit.rai.plmn] } } }

  - id: other-area-erases-equivalents
    purpose: After one unanswered attempt in another location area the MS keeps out of a PLMN that was equivalent
    covers: 4.7.5.2.5/cs-update-status
    applies: [eplmn, version >= 5.16.0]
    preamble:
      - { use: attached-in-equivalent-plmn, with: { combined: true } }
      - { use: move, with: { combined: true, to: $pixit.plmn-b-next-la } }
      - { use: sent-four-more-times, with: { request: ROUTING AREA UPDATE REQUEST, timer: $pixit.t3330 } }
      - silence: { past: $pixit.t3330 }
    steps:
      - use: third-plmn-is-no-longer-equivalent

  - id: fifth-failure-status
    purpose: The update status stays U1 for four failed attempts in its location area, and is U2 after the fifth
    covers: 4.7.5.2.5/cs-update-status
    handlers: [unanswered-location-update]
    preamble:
      - { use: attached, with: { combined: true } }
      - { use: move, with: { combined: true, to: $pixit.next-ra } }
      - get: { update-status: U1 }
      - use: refuse-update-four-times
    steps:
      - get: { update-status: U1 }
      - { use: update-rejected, with: { cause: network-failure } }
      - { get: { update-status: U2 }, within: $pixit.quiet-time }

  - id: acts-as-in-mode-two
    purpose: After five failed attempts a mode A MS registers through MM, and goes on doing so at T3212
    covers: 4.7.5.2.5/mm-takes-over
    applies: [mode-a, version >= 5.16.0]
    preamble:
      - cell: { t3212: $pixit.t3212 }
      - { cell: { mode: iu }, if: iu }
      - use: combined-update-requested-with-tmsi
      - use: five-updates-fail
    steps:
      - use: mm-works-as-in-mode-two

  - id: same-area-state
    purpose: A failed attempt in the location area where the MS is updated leaves MM idle
    covers: 4.7.5.2.5/cs-kept
    applies: release >= 99
    preamble:
      - use: combined-update-requested-with-tmsi
    steps:
      - &fails { use: update-rejected, with: { cause: network-failure } }
      - { get: { mm-state: idle }, within: $pixit.quiet-time }

  - id: other-area-keeps-mm-back
    purpose: After a failed attempt in another location area MM makes no update of its own
    covers: 4.7.5.2.5/mm-stays-back
    applies: version >= 5.16.0
    preamble:
      - { use: combined-update-requested-with-tmsi, with: { to: $pixit.next-la } }
    steps:
      - *fails
      - { expect: ROUTING AREA UPDATE REQUEST, within: $pixit.t3311 + $pixit.response-time }

  - id: not-updated-erases-cs
    purpose: A failed attempt in the stored location area erases the TMSI, the LAI and the CS key if the status is not U1
    covers: 4.7.5.2.5/cs-erased
    applies: [regional-roaming, cause-15]
    preamble:
      - { use: combined-update-requested-with-cs-identities, with: { at: $pixit.next-la } }
      # This cause sets U3, and leaves the MS its identities.
      - { use: update-rejected, with: { cause: 15 } }
      - { use: move, with: { combined: true, to: $pixit.rai, fields: { tmsi-status: { optional: valid-tmsi } } } }
    steps:
      - *fails
      - use: cs-identities-are-gone
