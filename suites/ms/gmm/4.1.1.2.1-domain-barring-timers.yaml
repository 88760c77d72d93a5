# What GMM timers do while a domain is barred, and what follows when it opens. These rules came after barring itself,
# in several changes, of which the last made 6.15.0 and 7.6.0.
version: 1
role: ms
clause: 4.1.1.2.1
applies: [gprs, mode-ab, iu, dsac, version >= 7.6.0 or (release = 6 and version >= 6.15.0)]

reusable:
  t3312-started:
    about: The MS is attached in Iu mode, with or without the CS domain, and T3312 has run since the mark `t3312`.
    params: { cs: true, t3312: $pixit.t3312, t3302: absent }
    steps:
      - cell: { mode: iu }
      - { use: attached, with: { combined: true }, if: $cs }
      - { use: attached-for-gprs-alone, if: not $cs }
      - { use: move, with: { to: $pixit.next-ra, combined: $cs } }
      - { use: accept-update, with: { combined: $cs, ptmsi: c0000002, fields: { t3312: $t3312, t3302: $t3302 }, release: false } }
      - send: RRC RELEASE
      - start: t3312

  t3302-started:
    about: Five attempts at a periodic update have failed, and T3302 has run since the mark `t3302`. T3312 has to outlast it.
    params: { t3312: required, t3302: absent }
    steps:
      # An MS in Iu mode need not trust the T3302 of a reject, so the accept gives it and the lower layers fail the attempts.
      - { use: t3312-started, with: { t3312: $t3312, t3302: $t3302 } }
      - { expect: ROUTING AREA UPDATE REQUEST, with: { update-type: periodic }, after: $t3312, since: t3312 }
      - repeat: 4
        steps:
          # An MS that has heard nothing on the connection may start again without counting the attempt.
          - use: still-alive
          - send: RRC FAILURE
          - { expect: ROUTING AREA UPDATE REQUEST, after: $pixit.t3311 }
      - use: still-alive
      - send: RRC FAILURE
      - start: t3302

cases:
  - id: ps-barred-at-t3312
    purpose: With PS barred, the expiry of T3312 brings a normal location update
    covers: 4.1.1.2.1/ps-barred-lu-t3312
    preamble:
      - use: t3312-started
    steps:
      - cell: { ps-barred: true }
      - expect: LOCATION UPDATING REQUEST
        with: { updating-type: normal }
        after: $pixit.t3312
        since: t3312

  - id: ps-barred-at-t3311
    purpose: With PS barred, the expiry of T3311 brings a normal location update
    covers: 4.1.1.2.1/ps-barred-lu-t3311
    preamble:
      - cell: { mode: iu }
      - { use: attached, with: { combined: true } }
      - { use: move, with: { to: $pixit.next-ra, combined: true } }
      - { send: ROUTING AREA UPDATE REJECT, with: { cause: network-failure } }
      - use: release-ps
      - start: t3311
    steps:
      - cell: { ps-barred: true }
      - expect: LOCATION UPDATING REQUEST
        with: { updating-type: normal }
        after: $pixit.t3311
        since: t3311

  - id: ps-barred-at-t3302
    purpose: With PS barred, the expiry of T3302 brings a normal location update
    covers: 4.1.1.2.1/ps-barred-lu-t3302
    # T3302 has to start with no location update. Five failed combined updates bring one, and from 13.1.0 five periodic ones too.
    applies: version < 13.1.0
    preamble:
      - { use: t3302-started, with: { t3312: $pixit.t3312, t3302: $pixit.t3302 } }
    steps:
      - cell: { ps-barred: true }
      - { silence: $pixit.t3302 - $pixit.quiet-time, since: t3302, of: LOCATION UPDATING REQUEST }
      - alt:
          - &normal-update { expect: LOCATION UPDATING REQUEST, with: { updating-type: normal } }
          # An MS that takes no T3302 from the network in Iu mode starts over, with a T3312 that outlasts the default.
          - timeout: $pixit.t3302 + $pixit.quiet-time
            then:
              - setup:
                  - handlers: [{ expect: IMSI DETACH INDICATION, then: [{ use: release-cs }] }]
                    steps:
                      - use: switch-off
                  - cell: { ps-barred: false, rai: $pixit.rai }
                  - { use: t3302-started, with: { t3312: 18min } }
              - cell: { ps-barred: true }
              - { <<: *normal-update, after: $pixit.default-t3302, since: t3302 }
        since: t3302

  - id: ps-barred-at-t3302-after-congestion
    purpose: With PS barred, the expiry of the T3302 that an accept with cause 22 started brings a normal location update
    covers: 4.1.1.2.1/ps-barred-lu-t3302
    applies: version >= 11.4.0
    preamble:
      - cell: { mode: iu }
      - { use: attached, with: { combined: true } }
      - { use: move, with: { to: $pixit.next-ra, combined: true } }
      - start: t3302
      - { use: accept-update, with: { fields: { cause: congestion, t3312: 186min } } }
      # An MS that turns to MM at once has nothing left to do at T3302.
      - { silence: $pixit.registration-time, of: LOCATION UPDATING REQUEST }
    steps:
      - cell: { ps-barred: true }
      - { <<: *normal-update, after: $pixit.default-t3302, since: t3302 }

  - id: ps-barred-at-t3330
    purpose: With PS barred, the expiry of T3330 brings a normal location update
    covers: 4.1.1.2.1/ps-barred-lu-t3330
    preamble:
      - cell: { mode: iu }
      - { use: attached, with: { combined: true } }
      - { use: move, with: { to: $pixit.next-ra, combined: true } }
      - start: t3330
    steps:
      - cell: { ps-barred: true }
      - expect: LOCATION UPDATING REQUEST
        with: { updating-type: normal }
        after: $pixit.t3330
        since: t3330

  - id: t3312-expired-under-ps-barring
    purpose: A T3312 that expired while PS was barred brings an update as soon as PS opens
    covers: 4.1.1.2.1/t3312-ps-unbarred
    table:
      - { id: both-domains, cs: true, type: combined-with-imsi-attach }
      - { id: gprs-only, cs: false, type: periodic }
    preamble:
      - { use: t3312-started, with: { cs: $cs } }
      - cell: { ps-barred: true }
      - handlers: [any-location-update]
        steps:
          - { silence: { past: $pixit.t3312 }, since: t3312 }
          - use: settle
    steps:
      - cell: { ps-barred: false }
      - expect: ROUTING AREA UPDATE REQUEST
        with: { update-type: $type }
        within: $pixit.registration-time

  - id: t3312-expired-under-full-barring
    purpose: A T3312 that expired while both domains were barred brings an update as soon as one opens
    covers: 4.1.1.2.1/t3312-both-barred
    table:
      - { id: both-open, ps: false, cs: false, request: ROUTING AREA UPDATE REQUEST, fields: { update-type: combined-with-imsi-attach } }
      - { id: ps-opens, ps: false, cs: true, request: ROUTING AREA UPDATE REQUEST, fields: { update-type: { one-of: [periodic, normal] } } }
      - { id: cs-opens, ps: true, cs: false, request: LOCATION UPDATING REQUEST, fields: { updating-type: { one-of: [periodic, normal] } } }
    preamble:
      - use: t3312-started
      - cell: { ps-barred: true, cs-barred: true }
      - { silence: { past: $pixit.t3312 }, since: t3312 }
    steps:
      - cell: { ps-barred: $ps, cs-barred: $cs }
      - expect: $request
        with: $fields
        within: $pixit.registration-time

  - id: t3312-expired-in-call
    purpose: A T3312 that expired during a call with PS barred brings a location update when the call ends
    covers: 4.1.1.2.1/t3312-cs-connection
    preamble:
      - use: t3312-started
      - cell: { ps-barred: true }
      - use: in-call
    steps:
      - { silence: { past: $pixit.t3312 }, since: t3312 }
      - send: RR RELEASE
      - { use: expect-location-update, with: { fields: { updating-type: { one-of: [periodic, normal] } } } }

  - id: unbarred-after-location-update
    purpose: When PS opens after a location update, a combined update with IMSI attach follows
    covers: 4.1.1.2.1/unbarred-after-mm
    preamble:
      - cell: { mode: iu }
      - { use: attached, with: { combined: true } }
      - cell: { ps-barred: true }
      # There and back, so that the routing area gives no reason of its own for an update.
      - { use: move-for-location-update, with: { to: $pixit.next-la } }
      - use: accept-location-update
      - { use: move-for-location-update, with: { to: $pixit.rai } }
      - use: accept-location-update
      - use: settle
    steps:
      - cell: { ps-barred: false }
      - { use: expect-update-of-type, with: { type: combined-with-imsi-attach } }

  - id: unbarred-after-normal-update
    purpose: When CS opens after a normal routing area update, a combined update with IMSI attach follows
    covers: 4.1.1.2.1/unbarred-after-normal-rau
    preamble:
      - cell: { mode: iu }
      - { use: attached, with: { combined: true } }
      - cell: { cs-barred: true }
      - { use: move, with: { to: $pixit.next-ra } }
      - use: accept-update
    steps:
      - cell: { cs-barred: false }
      - { use: expect-update-of-type, with: { type: combined-with-imsi-attach } }

  - id: both-unbarred-after-location-update
    purpose: After a location update, the combined update with IMSI attach waits until both domains are open
    covers: 4.1.1.2.1/unbarred-after-mm
    preamble:
      - cell: { mode: iu }
      - { use: attached, with: { combined: true } }
      - cell: { ps-barred: true }
      - { use: move-for-location-update, with: { to: $pixit.next-la } }
      - use: accept-location-update
      - { use: move-for-location-update, with: { to: $pixit.rai } }
      - use: accept-location-update
      - use: settle
      - cell: { cs-barred: true }
    steps:
      - cell: { ps-barred: false }
      - handlers: [{ expect: ROUTING AREA UPDATE REQUEST, with: { update-type: normal }, then: [{ use: accept-update }] }]
        steps:
          - silence: $pixit.registration-time
      - cell: { cs-barred: false }
      - { use: expect-update-of-type, with: { type: combined-with-imsi-attach } }

  - id: both-unbarred-at-once
    purpose: When both domains open at once after a normal routing area update, a combined update with IMSI attach follows
    covers: 4.1.1.2.1/unbarred-after-normal-rau
    preamble:
      - cell: { mode: iu }
      - { use: attached, with: { combined: true } }
      - cell: { cs-barred: true }
      - { use: move, with: { to: $pixit.next-ra } }
      - use: accept-update
      - cell: { ps-barred: true }
      - use: settle
    steps:
      - cell: { ps-barred: false, cs-barred: false }
      - { use: expect-update-of-type, with: { type: combined-with-imsi-attach } }
