# The three types of a detach by the network. The causes that the third can have are in a file of their own.
version: 1
role: ms
clause: 4.7.4.2.2
applies: gprs

handlers:
  detach-accepted: { expect: DETACH ACCEPT, about: Takes the answer where it is optional or not under test. }

cases:
  - id: re-attach
    formerly: 4.7.4/re-attach
    purpose: A detach that demands a new attach is accepted, and the MS attaches
    covers: 4.7.4/re-attach
    preamble:
      - use: attached
    steps:
      - { send: DETACH REQUEST, with: { detach-type: re-attach } }
      - expect: DETACH ACCEPT
      - use: expect-attach

  - id: re-attach-restores-context
    formerly: 4.7.4/re-attach
    purpose: After that attach the PDP context is activated again
    covers: [4.7.4/re-attach, 4.7.4/contexts-again]
    preamble:
      - use: attached
      - use: context-active
    steps:
      - { send: DETACH REQUEST, with: { detach-type: re-attach } }
      - { expect: DETACH ACCEPT, checks: re-attach }
      - { use: expect-attach, checks: re-attach }
      - { use: accept-attach, with: { ptmsi: c0000002, release: false } }
      - should:
          - { expect: ACTIVATE PDP CONTEXT REQUEST, within: $pixit.registration-time }
        checks: contexts-again

  - id: re-attach-ignores
    purpose: Cause $cause does not keep the MS from the new attach, or cost it its P-TMSI
    covers: 4.7.4.2.2/cause-ignored
    applies: release >= 99
    table:
      - { id: cause-3, cause: 3 }
      - { id: cause-7, cause: 7 }
      - { id: cause-11, cause: 11 }
    handlers: [detach-accepted]
    preamble:
      - use: attached
      - { send: DETACH REQUEST, with: { detach-type: re-attach } }
      - &attaches-with-ptmsi { use: expect-attach, with: { fields: { identity: { ptmsi: c0000001 } } } }
      - { use: accept-attach, with: { ptmsi: c0000001 } }
      - use: settle
    steps:
      - { send: DETACH REQUEST, with: { detach-type: re-attach, cause: $cause } }
      - *attaches-with-ptmsi

  - id: imsi-detach
    purpose: In network operation mode I a detach for the CS domain brings a combined update with IMSI attach
    covers: 4.7.4.2.2/imsi-detach
    applies: mode-ab
    handlers: [detach-accepted]
    preamble:
      - { use: attached, with: { combined: true } }
    steps:
      - { send: DETACH REQUEST, with: { detach-type: imsi } }
      - if: release >= 99
        then:
          - expect: ROUTING AREA UPDATE REQUEST
            with: &with-imsi-attach { update-type: combined-with-imsi-attach }
            within: $pixit.registration-time
        else:
          # GSM 04.08 is not at hand, so an older MS only has to stay attached for GPRS.
          - alt:
              - { expect: ROUTING AREA UPDATE REQUEST, with: *with-imsi-attach }
              - timeout: $pixit.registration-time
                then:
                  - cell: { rai: $pixit.next-ra }
                  - expect: ROUTING AREA UPDATE REQUEST
                    with: { update-type: { one-of: [normal, combined-with-imsi-attach] } }
                    within: $pixit.registration-time

  - id: imsi-detach-in-call
    purpose: During a call that update waits for the release
    covers: 4.7.4.2.2/imsi-detach-in-call
    applies: [mode-a, version >= 6.4.0]
    handlers: [detach-accepted]
    preamble:
      - use: attached-in-mode-a
      - use: in-call
    steps:
      - { send: DETACH REQUEST, with: { detach-type: imsi } }
      - silence: $pixit.quiet-time
      - send: RR RELEASE
      - { expect: ROUTING AREA UPDATE REQUEST, with: *with-imsi-attach, within: $pixit.registration-time }

  - id: imsi-detach-outside-mode-1
    purpose: Outside network operation mode I a detach for the CS domain is accepted, and the MS stays attached for GPRS
    covers: 4.7.4.2.2/imsi-detach-answered
    applies: release >= 99
    preamble:
      - use: attached
    steps:
      - { send: DETACH REQUEST, with: { detach-type: imsi } }
      - expect: DETACH ACCEPT
      - use: release-ps
      - use: settle
      - use: gmm-carries-on

  - id: imsi-detach-ignores-cause
    purpose: A cause in a detach for the CS domain does not end GPRS service
    covers: 4.7.4.2.2/cause-ignored
    applies: release >= 99
    preamble:
      - use: attached
    steps:
      - { send: DETACH REQUEST, with: { detach-type: imsi, cause: gprs-not-allowed } }
      - setup: [{ expect: DETACH ACCEPT }]
      - use: release-ps
      - use: settle
      - use: gmm-carries-on

  - id: imsi-detach-keeps-context
    purpose: A detach for the CS domain leaves the PDP context
    covers: 4.7.4.2.2/imsi-detach-keeps-contexts
    applies: release >= 99
    preamble:
      - use: attached
      - use: context-active
      - &modify { send: MODIFY PDP CONTEXT REQUEST, with: { ti: $ti } }
      - expect: MODIFY PDP CONTEXT ACCEPT
    steps:
      - { send: DETACH REQUEST, with: { detach-type: imsi } }
      - setup: [{ expect: DETACH ACCEPT }]
      - silence: $pixit.own-start-time
      - use: cs-connection-ends
      - *modify
      - expect: MODIFY PDP CONTEXT ACCEPT

  - id: imsi-detach-ends-updated
    purpose: After a detach for the CS domain the MS is not updated, so it updates its location at the latest at power-on
    covers: 4.7.4.2.2/imsi-detach-not-updated
    applies: [mode-ab, release >= 99]
    handlers: [detach-accepted]
    preamble:
      - use: attached
    steps:
      - { send: DETACH REQUEST, with: { detach-type: imsi } }
      - alt:
          - expect: LOCATION UPDATING REQUEST
          - timeout: $pixit.registration-time
            then:
              - { use: location-update-after-power-cycle, with: { at: $pixit.rai } }

  - id: no-re-attach
    purpose: A detach that asks for no new attach is accepted, and the GMM context is gone
    covers: 4.7.4.2.2/accepted
    preamble:
      - { use: attached, with: { fields: { t3302: $pixit.t3302 } } }
    steps:
      - { send: DETACH REQUEST, with: { detach-type: no-re-attach } }
      - expect: DETACH ACCEPT
      - use: release-ps
      - use: attaches-by-t3302

  - id: answered
    purpose: That detach is accepted when it has cause $cause too
    covers: 4.7.4.2.2/accepted
    table:
      - { id: cause-3, cause: 3 }
      - { id: cause-6, cause: 6 }
      - { id: cause-7, cause: 7 }
      - { id: cause-8, cause: 8 }
      - { id: cause-11, cause: 11 }
      - { id: cause-12, cause: 12 }
      - { id: cause-13, cause: 13 }
      - { id: cause-14, cause: 14 }
      - { id: cause-15, cause: 15 }
      - { id: cause-17, cause: 17 }
    # What follows the answer is in the cases on the causes.
    handlers: [unanswered-attach]
    preamble:
      - use: attached
    steps:
      - { send: DETACH REQUEST, with: { detach-type: no-re-attach, cause: $cause } }
      - expect: DETACH ACCEPT

  - id: no-cause-erases
    purpose: With no cause, that detach erases the P-TMSI, its signature, the RAI and the key
    covers: 4.7.4.2.2/no-cause-erases
    applies: version >= 15.1.0
    preamble:
      - { use: update-requested, with: { signature: 1a2b3c, key: true, shows: { old-ptmsi-signature: any, cksn: { not: no-key } } } }
      - { use: accept-update, with: { ptmsi: c0000002, signature: 4d5e6f } }
      - use: ask-for-new-attach
      - { use: expect-attach, with: { fields: { identity: { ptmsi: c0000002 }, old-rai: $cell.rai, cksn: { not: no-key } } } }
      - { use: accept-attach, with: { ptmsi: c0000003, signature: 7a8b9c, fields: { t3302: $pixit.t3302 } } }
      - use: settle
    steps:
      - { send: DETACH REQUEST, with: { detach-type: no-re-attach } }
      - setup: [{ expect: DETACH ACCEPT }]
      - use: release-ps
      - use: attaches-by-t3302
        with:
          fields: { identity: { imsi: $pixit.imsi }, old-ptmsi-signature: absent, old-rai: { lac: fffe }, cksn: no-key }

  - id: no-cause-starts-t3302
    purpose: With no cause, that detach starts T3302, whose expiry brings an attach
    covers: 4.7.4.2.2/no-cause-starts-t3302
    applies: version >= 15.1.0
    table:
      - { iu: false, applies: a-gb }
      - { id: iu, iu: true, applies: iu }
    preamble:
      - { cell: { mode: iu }, if: $iu }
      - use: attach-requested
      # In Iu mode only a protected message can give T3302 a value.
      - { send: RRC SECURITY MODE, if: $iu }
      - { use: accept-attach, with: { ptmsi: c0000001, fields: { t3302: $pixit.t3302 } } }
      - use: settle
    steps:
      - { send: DETACH REQUEST, with: { detach-type: no-re-attach } }
      - setup: [{ expect: DETACH ACCEPT }]
      - use: release-ps
      - if: mode-ab
        then:
          - { expect: ATTACH REQUEST, after: $pixit.t3302 }
        else:
          # A mode C MS may select a PLMN instead of waiting.
          - { expect: ATTACH REQUEST, within: $pixit.t3302 + $pixit.registration-time }

  - id: t3212-starts
    purpose: In network operation mode I, that detach starts T3212 from its full value
    covers: 4.7.4.2.2/t3212-started
    applies: [mode-ab, release >= 99]
    handlers:
      - expect: ATTACH REQUEST
        then:
          - inconc: the MS attaches again by itself, which stops T3212
    preamble:
      - use: attached-to-both-for-a-while
    steps:
      - { send: DETACH REQUEST, with: { detach-type: no-re-attach } }
      - setup: [{ expect: DETACH ACCEPT }]
      - start: detach
      - use: release-ps
      - use: periodic-location-update-follows-detach
