version: 1
role: ms
clause: 4.3.4
applies: cs
without-handlers: location-update

cases:
  - id: power-off
    purpose: With the ATT flag set, an updated MS detaches at power-off
    covers: 4.3.4/when-required
    preamble:
      - cell: { att: true }
      - use: cs-updated
    steps:
      - use: imsi-detach-at-power-off

  - id: flag-set-later
    purpose: The MS detaches if the ATT flag was set only after it had registered, $how
    covers: 4.3.4/when-required
    table: &flag-changes
      - { id: same-cell, how: in the same cell, cell-id: $pixit.cell-id }
      - { id: next-cell, how: in another cell of the area, cell-id: $pixit.next-cell-id }
    preamble:
      - use: cs-updated
      - handlers: [any-location-update]
        steps:
          - cell: { id: $cell-id, att: true }
          - silence: 2 * $pixit.registration-time
    steps:
      - use: imsi-detach-at-power-off

  - id: after-imsi-attach
    purpose: An MS that has made an IMSI attach detaches at the next power-off
    covers: 4.3.4/when-required
    handlers: [side-attach, side-complete, any-detach]
    preamble:
      - cell: { att: true }
      - use: cs-updated
      - { use: location-update-after-power-cycle, with: { at: $pixit.rai, att: true } }
      - use: accept-location-update
      - use: settle
    steps:
      - use: imsi-detach-at-power-off

  - id: in-call
    purpose: An MS that is switched off during a call detaches
    covers: 4.3.4/when-required
    preamble:
      - cell: { att: true }
      - use: cs-updated
      - use: in-call
      - use: settle-in-call
    steps:
      - use: imsi-detach-at-power-off

  - id: sim-removed
    purpose: With the ATT flag set, an updated MS detaches when its SIM is taken out
    covers: 4.3.4/when-required
    preamble:
      - cell: { att: true }
      - use: cs-updated
    steps:
      - do: remove-sim
      - { expect: IMSI DETACH INDICATION, within: $pixit.registration-time }

  - id: flag-clear
    purpose: With the ATT flag clear, the MS goes off without a detach
    covers: 4.3.4/not-when-not-required
    preamble:
      - use: imsi-detach-seen
      - cell: { rai: $pixit.next-la, att: false }
      - use: expect-location-update
      - use: accept-location-update
      - use: settle
    steps:
      - use: no-imsi-detach-at-power-off

  - id: flag-cleared-later
    purpose: The MS does not detach if the ATT flag was cleared after it had registered, $how
    covers: 4.3.4/not-when-not-required
    table: *flag-changes
    preamble:
      - use: imsi-detach-seen
      - cell: { id: $cell-id, att: false }
      - silence: 2 * $pixit.registration-time
    steps:
      - use: no-imsi-detach-at-power-off

  - id: flag-cleared-in-call
    purpose: An MS that is switched off during a call goes by the ATT flag that was set when it was last idle
    covers: 4.3.4/flag-as-when-idle
    applies: a-gb
    preamble:
      - use: imsi-detach-seen
      - use: in-call
      - cell: { att: false }
      - silence: $pixit.quiet-time
      - use: still-connected
    steps:
      - use: imsi-detach-at-power-off

  - id: t3220-at-power-off
    purpose: With no release after its detach at power-off, the MS has left the connection when T3220 is over
    covers: 4.3.4/t3220
    handlers: [side-power-off]
    without-handlers: imsi-detach
    preamble:
      - cell: { att: true }
      - handlers: [imsi-detach]
        steps:
          - use: cs-updated
      - use: call-requested
      - use: still-connected
      - { send: CM SERVICE REJECT, with: { cause: service-option-not-supported } }
      - use: call-is-over
      - do: power-off
      - { expect: IMSI DETACH INDICATION, within: $pixit.registration-time }
    steps:
      - alt:
          - expect: RR ABORT
          # An MS that is going off may have left at once, without saying so.
          - timeout: $pixit.t3220 + $pixit.own-start-time
            then:
              - { send: MM IDENTITY REQUEST, with: { identity-type: imsi } }
              - silence: $pixit.quiet-time
      - setup:
          - cell: { rai: $pixit.fourth-la }
          - use: location-update-after-power-on

  - id: during-update
    purpose: An MS that is switched off during $what does not detach while that is unanswered
    covers: 4.3.4/not-during-update
    table:
      - { id: normal, what: a normal update, area: $pixit.next-la }
      - { id: periodic, what: a periodic update, area: $pixit.rai }
    preamble:
      - cell: { t3212: $pixit.t3212 }
      - use: imsi-detach-seen
      - cell: { rai: $area }
      - { expect: LOCATION UPDATING REQUEST, within: 2 * $pixit.t3212 }
    steps:
      - do: power-off
      - { silence: $pixit.quiet-time, of: IMSI DETACH INDICATION }
      # The MS may have waited for the update to end, and may then detach.
      - setup:
          - use: release-cs
          - silence: $pixit.t3210 + $pixit.response-time
          - cell: { rai: $pixit.fourth-la }
          - use: location-update-after-power-on

  - id: off-afterwards
    purpose: After its IMSI detach the MS answers no paging
    covers: 4.3.4/inactive-afterwards
    preamble:
      - cell: { att: true }
      - use: cs-updated
      - { use: answers-paging, with: { by: { tmsi: 0a000001 } } }
      - use: imsi-detach-at-power-off
    steps:
      - { use: ignores-paging, with: { by: { tmsi: 0a000001 } } }
      - { use: ignores-paging, with: { by: { imsi: $pixit.imsi } } }
      - setup:
          - cell: { rai: $pixit.fourth-la }
          - use: location-update-after-power-on

  - id: flag-set-in-call
    purpose: An MS that is switched off during a call goes by the ATT flag that was clear when it was last idle
    covers: 4.3.4/flag-as-when-idle
    applies: a-gb
    preamble:
      - use: cs-updated
      - use: in-call
      - cell: { att: true }
      - silence: $pixit.quiet-time
      - use: still-connected
    steps:
      - use: no-imsi-detach-at-power-off

  - id: common-plmn-named
    purpose: In a shared cell IMSI DETACH INDICATION names the common PLMN if the MS has chosen that
    covers: 4.3.4/chosen-plmn-named
    applies: [a-gb, geran-sharing]
    preamble:
      - cell: { att: true, additional-plmn: $pixit.plmn-b.plmn }
      - use: cs-updated
    steps:
      - { use: imsi-detach-at-power-off, with: { fields: { skip-indicator: 1 } } }

  - id: flag-clear-at-sim-removal
    purpose: With the ATT flag clear, the MS does not detach when its SIM is taken out
    covers: 4.3.4/not-when-not-required
    handlers: [side-attach, side-complete]
    preamble:
      - use: imsi-detach-seen
      - cell: { rai: $pixit.next-la, att: false }
      - use: expect-location-update
      - use: accept-location-update
      - use: settle
    steps:
      - do: remove-sim
      - { silence: $pixit.registration-time, of: IMSI DETACH INDICATION }
      - setup:
          - cell: { rai: $pixit.fourth-la }
          - do: insert-sim
          - { do: enable-cs, unless: LOCATION UPDATING REQUEST, if: gprs and mode-c }
          - use: expect-location-update
