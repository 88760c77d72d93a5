# ATTACH ACCEPT. What the MS has stored shows in its next request.
# A signature is read from the next update, never from the next attach: the MS's own detach uses it up (4.7.1.3).
version: 1
role: ms
clause: 4.7.3.1.3
applies: gprs

cases:
  - id: new-ptmsi
    purpose: A P-TMSI in the accept is confirmed, and replaces the old one
    covers: [4.7.3.1.3/ptmsi-stored, 4.7.3.1.3/complete-sent]
    preamble:
      - &with-ptmsi { use: attach-requested, with: { ptmsi: c0000001, shows: { identity: { ptmsi: c0000001 } } } }
    steps:
      - { send: ATTACH ACCEPT, with: { allocated-ptmsi: c0000002 } }
      - { expect: ATTACH COMPLETE, checks: complete-sent }
      - use: release-ps
      - { use: attach-again, with: { or-power-cycle: true } }
      - { use: expect-attach, with: { fields: { identity: { ptmsi: c0000002 } } }, checks: ptmsi-stored }

  - id: first-ptmsi
    purpose: An MS that attached by IMSI uses the allocated P-TMSI from then on
    covers: 4.7.3.1.3/ptmsi-stored
    preamble:
      - use: attach-requested
    steps:
      - { use: accept-attach, with: { ptmsi: e1a2b3c4 } }
      - { use: attach-again, with: { or-power-cycle: true } }
      - { use: expect-attach, with: { fields: { identity: { ptmsi: e1a2b3c4 } } } }

  - id: ptmsi-outlasts-power-off
    formerly: [4.7.3.1.3/new-ptmsi, 4.7.3.1.3/first-ptmsi]
    purpose: The P-TMSI of the accept is still there after power-off
    covers: 4.7.3.1.3/ptmsi-stored
    preamble:
      - use: attach-requested
    steps:
      - { use: accept-attach, with: { ptmsi: d2345678 } }
      - use: power-cycle
      - { use: expect-attach, with: { fields: { identity: { ptmsi: d2345678 } } } }

  - id: ptmsi-kept
    purpose: With no P-TMSI in the accept the old one stays
    covers: 4.7.3.1.3/ptmsi-kept
    preamble:
      - *with-ptmsi
    steps:
      - use: accept-attach
      - { use: attach-again, with: { or-power-cycle: true } }
      - { use: expect-attach, with: { fields: { identity: { ptmsi: c0000001 } } } }

  - id: no-complete
    purpose: An accept that allocates no identity gets no ATTACH COMPLETE
    covers: 4.7.3.1.3/complete-sent
    table:
      - { id: bare, signature: absent }
      - { id: with-signature, signature: 4d5e6f }
    preamble:
      - { use: attach-requested, with: { ptmsi: c0000001 } }
    steps:
      - { send: ATTACH ACCEPT, with: { ptmsi-signature: $signature } }
      - silence: $pixit.quiet-time
      - use: still-alive

  - id: new-signature
    purpose: A signature in the accept replaces the old one
    covers: 4.7.3.1.3/signature-stored
    preamble:
      - &with-signature { use: attach-requested, with: { ptmsi: c0000001, signature: 1a2b3c, shows: { old-ptmsi-signature: any } } }
    steps:
      - { use: accept-attach, with: { signature: 4d5e6f, update-follows: true } }
      - { use: next-update, with: { fields: { old-ptmsi-signature: 4d5e6f } } }

  - id: first-signature
    purpose: An MS with no signature stores that of the accept
    covers: 4.7.3.1.3/signature-stored
    preamble:
      - use: attach-requested
    steps:
      - { use: accept-attach, with: { ptmsi: c0000002, signature: f0e1d2, update-follows: true } }
      - { use: next-update, with: { fields: { old-ptmsi-signature: f0e1d2 } } }

  - id: signature-deleted
    purpose: With no signature in the accept the old one is erased
    covers: 4.7.3.1.3/signature-deleted
    preamble:
      - *with-signature
    steps:
      - { use: accept-attach, with: { update-follows: true } }
      - { use: next-update, with: { fields: { old-ptmsi-signature: absent } } }

  - id: signature-deleted-by-bare-accept
    purpose: The old signature is erased too by an accept that has no optional element at all
    covers: 4.7.3.1.3/signature-deleted
    applies: release >= 99
    preamble:
      - *with-signature
    steps:
      - { use: accept-attach, with: { fields: { t3312: $pixit.t3312 } } }
      - { use: next-update, with: { fields: { old-ptmsi-signature: absent } } }

  - id: rai-stored
    purpose: The RAI of the accept is stored, and outlasts power-off
    covers: 4.7.3.1.3/rai-stored
    table:
      - { id: home, area: $pixit.rai }
      - { id: three-digit-mnc, area: 003-123-0001-01, applies: release >= 98 }
    preamble:
      - { cell: { rai: $area }, if: $id != home }
      - { use: attach-requested, with: { shows: { old-rai: { not: $area } } } }
    steps:
      - { use: accept-attach, with: { ptmsi: c0000001 } }
      - use: switch-off
      - { cell: { rai: $pixit.next-ra }, if: can cell }
      - use: switch-on
      - use: ask-for-attach
      - { use: expect-attach, with: { fields: { old-rai: $area } } }

  - id: rai-as-received
    purpose: The stored RAI is that of the accept, even where the cell broadcasts another
    covers: 4.7.3.1.3/rai-stored
    preamble:
      - use: attach-requested
    steps:
      - { use: accept-attach, with: { ptmsi: c0000002, fields: { rai: $pixit.third-ra }, update-follows: true } }
      - { use: updates-from, with: { area: $pixit.third-ra } }

  - id: t3310-stopped
    purpose: After the accept the request is no longer repeated
    covers: 4.7.3.1.3/t3310-stopped
    preamble:
      - use: attach-requested
      - { expect: ATTACH REQUEST, within: $pixit.t3310 + $pixit.response-time }
    steps:
      - { use: accept-attach, with: { ptmsi: c0000001 } }
      - silence: { past: $pixit.t3310 + $pixit.t3311 }
      - use: still-alive

  - id: attach-counter-reset
    purpose: The accept gives back all five attach attempts
    covers: 4.7.3.1.3/attach-counter-reset
    preamble:
      - use: attach-requested
      - use: refuse-attach-four-times
    steps:
      - { use: accept-attach, with: { ptmsi: c0000001 } }
      - setup:
          - use: attach-again
          - use: expect-attach
      - use: refuse-attach-four-times
      - { use: counts-attempts, with: { reject: ATTACH REJECT } }

  - id: update-counter-reset
    purpose: The accept gives back all five attempts at routing area updating
    covers: 4.7.3.1.3/rau-counter-reset
    preamble:
      - use: update-requested
      - use: refuse-update-four-times
      # This cause leads to a new attach with no power cycle, which would reset the counter too.
      - { send: ROUTING AREA UPDATE REJECT, with: { cause: implicitly-detached } }
      - { do: attach, unless: ATTACH REQUEST }
      - use: expect-attach
    steps:
      - { use: accept-attach, with: { ptmsi: c0000002, update-follows: true } }
      - setup:
          - { use: next-update, with: { to: $pixit.third-ra } }
      - use: refuse-update-four-times
      - { use: counts-attempts, with: { reject: ROUTING AREA UPDATE REJECT } }

  - id: updated
    purpose: After the accept the MS is registered and updated, so its next update is the periodic one
    covers: 4.7.3.1.3/registered-gu1
    preamble:
      - { preset: { ptmsi: c0000001, rai: $pixit.rai, gprs-update-status: GU2 }, optional: true }
      - use: attach-requested
    steps:
      - { use: accept-attach, with: { ptmsi: c0000002, fields: { t3312: $pixit.t3312, ready-timer: 2s } } }
      - { use: expect-periodic-update, with: { fields: { update-type: periodic } } }

  - id: gprs-state
    purpose: After the accept the state is GMM-REGISTERED with GU1
    covers: 4.7.3.1.3/registered-gu1
    preamble:
      - use: attach-requested
    steps:
      - { use: accept-attach, with: { ptmsi: c0000001 } }
      - get: { gmm-state: registered, gprs-update-status: GU1 }

  - id: t3312-source
    purpose: An MS that offers extended periodic timers obeys the extended T3312, and any other the plain one
    covers: 4.7.3.1.3/t3312-source
    applies: [a-gb, release >= 10]
    preamble:
      - use: about-to-attach
      - expect: ATTACH REQUEST
        capture: { offers-extended: extended-periodic-timers }
        within: $pixit.registration-time
    steps:
      # A network may send the element only to an MS that has offered it (4.7.2.2).
      - if: $offers-extended
        then:
          - { use: accept-attach, with: { ptmsi: c0000001, fields: { t3312: 2min, t3312-extended: 330s, ready-timer: 2s } } }
          - { expect: ROUTING AREA UPDATE REQUEST, after: 2s + 330s }
        else:
          - { use: accept-attach, with: { ptmsi: c0000001, fields: { t3312: 2min, ready-timer: 2s } } }
          - { expect: ROUTING AREA UPDATE REQUEST, after: 2s + 2min }

  - id: t3312-source-elsewhere
    purpose: The extended T3312 outranks the plain one $where too
    covers: 4.7.3.1.3/t3312-source
    applies: release >= 10
    table:
      - { id: iu, where: in Iu mode, mode: iu, combined: false, ready: 0s, applies: iu }
      - { id: combined, where: after a combined attach, mode: a-gb, combined: true, ready: 2s, applies: [a-gb, mode-ab] }
    preamble:
      - cell: { mode: $mode }
      - { use: about-to-attach, with: { combined: $combined } }
      - handlers: [any-location-update]
        steps:
          - expect: ATTACH REQUEST
            capture: { offers-extended: extended-periodic-timers }
            within: $pixit.registration-time
    steps:
      - if: $offers-extended
        then:
          - { use: accept-attach, with: { combined: $combined, ptmsi: c0000001, fields: { t3312: 2min, t3312-extended: 1min, ready-timer: 2s }, release: false } }
        else:
          - { use: accept-attach, with: { combined: $combined, ptmsi: c0000001, fields: { t3312: 1min, ready-timer: 2s }, release: false } }
      - use: goes-idle
      - { expect: ROUTING AREA UPDATE REQUEST, after: $ready + 1min }
