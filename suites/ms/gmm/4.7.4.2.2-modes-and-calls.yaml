# A detach by the network in the other operation modes, during a call, and in a shared cell.
version: 1
role: ms
clause: 4.7.4.2.2
applies: gprs

cases:
  - id: re-attach-in-mode-one
    purpose: In network operation mode I a call for a new attach with $what is accepted, and the MS attaches for both domains
    applies: mode-ab
    table:
      - { id: no-cause, what: no cause, cause: absent, covers: 4.7.4/re-attach }
      - { id: cause-2, what: cause 2, cause: 2, covers: 4.7.4.2.2/cause-ignored, applies: release >= 99 }
    preamble: &attached-to-both
      - { use: attached, with: { combined: true } }
    steps:
      - { send: DETACH REQUEST, with: { detach-type: re-attach, cause: $cause } }
      - expect: DETACH ACCEPT
      - { use: expect-attach, with: { combined: true } }

  - id: imsi-detach-ignores-cause-2
    purpose: Cause 2 in a detach for the CS domain does not keep the MS from coming back to that domain
    covers: 4.7.4.2.2/cause-ignored
    applies: [mode-ab, release >= 99]
    handlers: &may-answer [{ expect: DETACH ACCEPT }]
    preamble: *attached-to-both
    steps:
      - { send: DETACH REQUEST, with: { detach-type: imsi, cause: 2 } }
      - { use: expect-update, with: { combined: true } }

  - id: imsi-detach-in-mode-c
    purpose: An MS in mode C accepts a detach for the CS domain in network operation mode I too
    covers: 4.7.4.2.2/imsi-detach-answered
    applies: [mode-c, release >= 99]
    preamble:
      - cell: { nmo: 1 }
      - use: attached
    steps:
      - { send: DETACH REQUEST, with: { detach-type: imsi } }
      - expect: DETACH ACCEPT
      - use: gmm-carries-on

  - id: imsi-detach-keeps-context-in-mode-one
    purpose: In network operation mode I too, a detach for the CS domain leaves the PDP context
    covers: 4.7.4.2.2/imsi-detach-keeps-contexts
    applies: [mode-ab, release >= 99]
    handlers: *may-answer
    preamble:
      - { use: attached, with: { combined: true } }
      - use: context-active
      - use: context-is-there
    steps:
      - { send: DETACH REQUEST, with: { detach-type: imsi } }
      - setup: [{ use: expect-update, with: { combined: true } }]
      - { use: accept-update, with: { combined: true, release: false } }
      - use: context-is-there

  - id: other-cause-detaches
    purpose: After a cause that the clause does not list the MS is detached, and so makes no update in a new area
    covers: 4.7.4.2.2/accepted
    handlers: [unanswered-attach]
    preamble:
      - use: attached
    steps:
      - { use: accepts-detach-with-cause, with: { cause: 17 } }
      - cell: { rai: $pixit.next-ra }
      - { silence: $pixit.registration-time, of: ROUTING AREA UPDATE REQUEST }
      - setup: [{ use: switched-off-after-reject }, { use: attaches-after-power-on }]

  - id: contexts-end
    purpose: A detach with cause $cause ends the PDP contexts too
    covers: 4.7.4/contexts-local
    handlers: [any-location-update]
    table:
      - { id: cause-11, cause: 11 }
      - { id: cause-13, cause: 13 }
      - { id: cause-14, cause: 14, applies: cause-14 }
      - { id: cause-15, cause: 15, applies: cause-15 }
    preamble:
      - use: visitor-attached
      - use: context-active
      - use: context-is-there
    steps:
      - { use: accepts-detach-with-cause, with: { cause: $cause } }
      - use: settle
      - setup: [{ cell: { rai: $pixit.rai } }, { use: attaches-here }]
      - { use: accept-attach, with: { ptmsi: c0000002, release: false } }
      - use: settle
      - use: context-is-gone

  - id: cs-barred-until-sim-removal
    purpose: The ban of cause $cause on the CS domain ends when the SIM is taken out
    covers: 4.7.4.2.2/bars-sim
    applies: [mode-ab, release >= 99]
    table:
      - { id: cause-3, cause: 3 }
      - { id: cause-6, cause: 6 }
      - { id: cause-8, cause: 8 }
    preamble:
      - use: attached
      - { use: accepts-detach-with-cause, with: { cause: $cause } }
      - use: makes-no-ordinary-call
    steps:
      - use: sim-taken-out-and-put-back
      - handlers: [side-attach, side-complete]
        steps:
          - use: expect-location-update

  - id: spares-emergency-call
    purpose: At cause $cause too the MS keeps the RR connection of an emergency call
    covers: 4.7.4.2.2/aborts-call
    applies: [mode-a, version >= 5.16.0]
    table:
      - { id: cause-6, cause: 6 }
      - { id: cause-8, cause: 8 }
    preamble:
      - { cell: { mode: iu }, if: iu }
      - use: visitor-attached
      - use: emergency-call-up
    steps:
      - { use: accepts-detach-with-cause, with: { cause: $cause } }
      - use: rr-connection-stays

  - id: tmsi-lasts-with-call
    purpose: After cause $cause the MS has its TMSI until its call ends, and then registers elsewhere without it
    covers: 4.7.4.2.2/cs-kept-in-call
    applies: [mode-a, regional-roaming]
    needs: rr
    table:
      - { id: cause-11, cause: 11 }
      - { id: cause-12, cause: 12 }
      - { id: cause-13, cause: 13 }
      - { id: cause-15, cause: 15, applies: cause-15 }
    preamble:
      - { cell: { mode: iu }, if: iu }
      - use: visitor-attached
      - use: in-call
      - { send: TMSI REALLOCATION COMMAND, with: { identity: { tmsi: 0a000002 } } }
      - expect: TMSI REALLOCATION COMPLETE
      - &ask { send: MM IDENTITY REQUEST, with: { identity-type: tmsi } }
      - &gives-tmsi { expect: MM IDENTITY RESPONSE, with: { identity: { tmsi: 0a000002 } } }
    steps:
      - { use: accepts-detach-with-cause, with: { cause: $cause } }
      - silence: $pixit.own-start-time
      - *ask
      - *gives-tmsi
      - use: release-cs
      - use: settle
      - handlers: [side-attach, side-complete]
        steps:
          - cell: { rai: $pixit.rai }
          - { expect: request-with-nothing, within: $pixit.registration-time }

  # Any MS looks for a PLMN when it loses its cell. Only a shared cell shows that the cause makes it do so.
  - id: selects-plmn
    purpose: After cause $cause in a shared cell the MS registers in the other PLMN of that cell
    covers: 4.7.4.2.2/selects-plmn
    table:
      - { id: cause-11, cause: 11, mode: a-gb, applies: [a-gb, geran-sharing] }
      - { id: cause-13, cause: 13, mode: a-gb, applies: [a-gb, geran-sharing] }
      - { id: cause-14, cause: 14, mode: a-gb, applies: [a-gb, geran-sharing, mode-c, version >= 15.9.0] }
      - { id: in-iu-mode-cause-11, cause: 11, mode: iu, applies: [iu, utran-sharing] }
      - { id: in-iu-mode-cause-13, cause: 13, mode: iu, applies: [iu, utran-sharing] }
    preamble:
      - cell: { rai: $pixit.plmn-b, mode: $mode }
      - use: attached
      - use: cell-becomes-shared
    steps:
      - { use: accepts-detach-with-cause, with: { cause: $cause } }
      - use: registers-in-shared-cell

  # Earlier releases confine the search to the same PLMN.
  - id: searches-other-area
    purpose: After cause 15 in a shared cell the MS registers in the location area that an equivalent PLMN has there
    covers: 4.7.4.2.2/searches-other-area
    applies: version >= 13.13.0
    table:
      - { mode: a-gb, applies: [a-gb, geran-sharing] }
      - { id: in-iu-mode, mode: iu, applies: [iu, utran-sharing] }
    preamble:
      - cell: { mode: $mode }
      - use: visitor-attached-with-equivalent
      - use: cell-becomes-shared
    steps:
      - { use: accepts-detach-with-cause, with: { cause: 15 } }
      - use: registers-in-shared-cell

  - id: cs-status-stays
    purpose: After a cause that the clause does not list the update status is still U1
    covers: 4.7.4.2.2/status-stays
    applies: mode-ab
    handlers: [unanswered-attach]
    # An update that was accepted would hide a change.
    without-handlers: location-update
    preamble:
      - handlers: [location-update]
        steps:
          - use: attached
      - get: &updated { update-status: U1 }
    steps:
      - handlers: [unanswered-location-update]
        steps:
          - { use: accepts-detach-with-cause, with: { cause: 17 } }
          - silence: $pixit.own-start-time
          - get: *updated
