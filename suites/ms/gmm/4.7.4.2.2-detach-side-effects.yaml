# What the cause of a detach by the network means for a call, and what one that the clause does not list leaves alone.
version: 1
role: ms
clause: 4.7.4.2.2
applies: gprs

cases:
  - id: roaming-ban-after-call
    purpose: After cause $cause a call goes on, and the CS identities are erased when it ends
    covers: 4.7.4.2.2/waits-for-call
    applies: [mode-a, regional-roaming]
    table:
      - { id: cause-13, cause: 13 }
      - { id: cause-15, cause: 15 }
    preamble:
      - use: cs-identities-seen
      - { cell: { mode: iu }, if: iu }
      - use: visitor-attached
      - use: in-call
    steps:
      - { use: accepts-detach-with-cause, with: { cause: $cause } }
      - use: rr-connection-stays
      - use: release-cs
      - use: switched-off-after-reject
      - use: switched-on-with-no-cs-identities

  # What the MS does next is its own affair, so only the stored status can show this.
  - id: status-stays
    purpose: After cause $cause the GPRS update status is still GU1
    covers: 4.7.4.2.2/status-stays
    handlers: [unanswered-attach]
    table:
      - { id: cause-17, cause: 17 }
      - { id: cause-111, cause: 111 }
    preamble:
      - use: attached
      - get: &updated { gprs-update-status: GU1 }
    steps:
      - { use: accepts-detach-with-cause, with: { cause: $cause } }
      - use: settle
      - get: *updated

  - id: mode-c-leaves-plmn
    purpose: After cause 14 an MS in mode C has no list of equivalent PLMNs
    covers: 4.7.4.2.2/mode-c-leaves-plmn
    applies: [mode-c, version >= 15.9.0]
    preamble:
      - use: visitor-attached-with-equivalents
    steps:
      - { use: detached-with-cause, with: { cause: 14 } }
      - use: third-plmn-is-shunned

  - id: mode-c-selects-plmn
    purpose: After cause 14 an MS in mode C attaches in another PLMN
    covers: 4.7.4.2.2/mode-c-leaves-plmn
    applies: [mode-c, version >= 15.9.0]
    preamble:
      - use: visitor-attached
    steps:
      - { use: accepts-detach-with-cause, with: { cause: 14 } }
      - use: settle
      - cell: { rai: $pixit.plmn-c }
      - use: attaches-here

  - id: re-attach-ends-t3396
    purpose: After a detach with a call for a new attach, the MS asks for a context while T3396 would still run
    covers: 4.7.4.2.2/ends-t3396
    applies: version >= 10.16.0
    preamble:
      - use: attached
      - use: t3396-holds-context-back
    steps:
      - use: ask-for-new-attach
      - use: expect-attach
      - use: asks-for-context-after-attach

  - id: re-attach-ends-back-off
    purpose: After a detach with a call for a new attach, the MS attaches while T3346 would still run
    covers: 4.7.4/re-attach
    applies: version >= 10.16.0
    preamble:
      - use: update-requested
      - { send: ROUTING AREA UPDATE REJECT, with: { cause: 22, t3346: 20min } }
      # In Iu mode the detach comes on the same connection, for the paging that opens a new one would stop T3346 itself.
      - { silence: { past: $pixit.t3311 }, if: $cell.mode != iu }
    steps:
      - { send: DETACH REQUEST, with: { detach-type: re-attach } }
      - expect: DETACH ACCEPT
      - use: expect-attach
