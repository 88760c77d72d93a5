# The three types of a detach by the network, in one case that is quick on a real clock.
version: 1
role: ms
clause: 4.7.4.2.2
applies: [gprs, release >= 99]

cases:
  - id: types-in-a-row
    purpose: The MS answers each type, attaches again after the first whatever its cause, and stays attached after the second
    covers: [4.7.4/re-attach, 4.7.4.2.2/cause-ignored, 4.7.4.2.2/imsi-detach-answered, 4.7.4.2.2/accepted]
    preamble:
      - use: attach-requested
      - use: accept-attach-in-full
    steps:
      - { send: DETACH REQUEST, with: { detach-type: re-attach } }
      - { expect: DETACH ACCEPT, checks: re-attach }
      - { use: expect-attach, with: &with-ptmsi { fields: { identity: { ptmsi: c0000001 } } }, checks: re-attach }
      - { use: accept-attach, with: { ptmsi: c0000001 } }

      - { send: DETACH REQUEST, with: { detach-type: re-attach, cause: gprs-not-allowed } }
      - { expect: DETACH ACCEPT, checks: cause-ignored }
      - { use: expect-attach, with: *with-ptmsi, checks: cause-ignored }
      - { use: accept-attach, with: { ptmsi: c0000001 } }

      - { send: DETACH REQUEST, with: { detach-type: imsi } }
      - { expect: DETACH ACCEPT, checks: imsi-detach-answered }
      - use: release-ps
      - use: settle
      - if: can cell
        then:
          - { use: move, with: { to: $pixit.next-ra } }
          - { use: accept-update, with: { ptmsi: c0000002 } }
        checks: imsi-detach-answered

      - { send: DETACH REQUEST, with: { detach-type: no-re-attach } }
      - { expect: DETACH ACCEPT, checks: accepted }
      - use: release-ps
      # When the MS attaches again is its own affair, but it has no context left to update.
      - if: can cell
        then:
          - handlers: [unanswered-attach]
            steps:
              - cell: { rai: $pixit.third-ra }
              - silence: $pixit.own-start-time
        checks: accepted
