# The accept of a periodic update. In network operation mode I it can also give or withdraw a TMSI.
version: 1
role: ms
clause: 4.7.5.1.3
applies: gprs

cases:
  - id: identities-at-periodic-update
    purpose: The accept of a periodic update gives a P-TMSI and a signature as any other does
    covers: [4.7.5.1.3/ptmsi-stored, 4.7.5.1.3/signature-stored]
    preamble:
      - use: early-periodic-update-requested
    steps:
      - { use: update-accepted-with-timers, with: { ready: 2s, fields: { ptmsi-signature: 4d5e6f } } }
      - { use: expect-periodic-update, with: { fields: { old-ptmsi-signature: 4d5e6f } }, checks: signature-stored }
      - setup: [{ use: accept-update }, { use: attach-again }]
      - { use: expect-attach, with: { fields: { identity: { ptmsi: c0000002 } } }, checks: ptmsi-stored }

  - id: complete-at-periodic-update
    formerly: 4.7.5.1.3/identities-at-periodic-update
    purpose: A P-TMSI in the accept of a periodic update brings a COMPLETE
    covers: 4.7.5.1.3/complete-sent
    preamble:
      - use: early-periodic-update-requested
    steps:
      - { send: ROUTING AREA UPDATE ACCEPT, with: { allocated-ptmsi: c0000002 } }
      - expect: ROUTING AREA UPDATE COMPLETE

  - id: rai-at-periodic-update
    purpose: The RAI in the accept of a periodic update is stored, and the next request names it
    covers: 4.7.5.1.3/rai-stored
    preamble:
      - use: early-periodic-update-requested
    steps:
      - { use: update-accepted-with-timers, with: { ready: 2s, fields: { rai: $pixit.third-la } } }
      - expect: ROUTING AREA UPDATE REQUEST
        with: { old-rai: $pixit.third-la }
        within: 2 * $pixit.t3312 + $pixit.response-time

  - id: updated-after-t3302
    purpose: After five failed periodic updates and an accepted one, the MS is updated and T3312 runs again
    covers: 4.7.5.1.3/gu1
    preamble:
      - use: periodic-update-requested
      - use: refuse-update-four-times
      - use: fifth-update-failure-ends-retries
      - { expect: ROUTING AREA UPDATE REQUEST, within: 2 * $pixit.default-t3302 }
    steps:
      - { use: accept-update, with: { fields: { t3312: $pixit.t3312, ready-timer: 2s } } }
      - silence: 0.5 * $pixit.t3312
      - use: expect-periodic-update

  - id: tmsi-at-periodic-update
    purpose: A TMSI in the combined accept of a periodic update is confirmed, and replaces the old one
    covers: 4.7.5.1.3/periodic-tmsi-stored
    applies: &combined-result [mode-ab, version >= 11.5.0]
    table: &results
      - { result: combined }
      - { id: with-isr, result: combined-isr, applies: s1 }
    preamble:
      - &with-tmsi
        use: attached
        with: { combined: true, fields: { ms-identity: { tmsi: 00000001 }, t3312: $pixit.t3312, ready-timer: 2s } }
      - &periodic { use: expect-periodic-update, with: { fields: { update-type: periodic } } }
    steps:
      - { send: ROUTING AREA UPDATE ACCEPT, with: { result: $result, ms-identity: { tmsi: 2a3b4c5d } } }
      - expect: ROUTING AREA UPDATE COMPLETE
      - use: release-ps
      - { use: location-update-after-power-cycle, with: { fields: { identity: { tmsi: 2a3b4c5d } } } }

  - id: imsi-at-periodic-update
    purpose: An IMSI in the combined accept of a periodic update erases the TMSI
    covers: 4.7.5.1.3/periodic-imsi-deletes-tmsi
    applies: *combined-result
    table: *results
    preamble:
      - use: combined-update-after-showing-tmsi
      - { use: accept-update, with: { combined: true, fields: { t3312: $pixit.t3312, ready-timer: 2s } } }
      - { use: expect-periodic-update, with: { fields: { update-type: periodic } } }
    steps:
      - { use: accept-update, with: { fields: { result: $result, ms-identity: { imsi: $pixit.imsi } } } }
      - { use: location-update-after-power-cycle, with: { fields: { identity: { imsi: $pixit.imsi } } } }

  - id: tmsi-kept-at-periodic-update
    purpose: With neither TMSI nor IMSI in the combined accept of a periodic update, the old TMSI stays
    covers: 4.7.5.1.3/periodic-tmsi-kept
    applies: *combined-result
    table: *results
    preamble:
      - *with-tmsi
      - *periodic
    steps:
      - { use: accept-update, with: { fields: { result: $result } } }
      - { use: location-update-after-power-cycle, with: { fields: { identity: { tmsi: 00000001 } } } }

  # A new routing area may reset the counter by itself, so this case stays in one.
  - id: counter-reset-in-same-area
    purpose: After four failures, the accept of a $kind update gives the next periodic one all five attempts
    table:
      - { id: periodic, kind: periodic, start: periodic-update-requested, combined: false, covers: 4.7.5.1.3/counter-reset }
      - { id: normal, kind: normal, start: update-requested, combined: false, covers: 4.7.5.1.3/counter-reset }
      - { id: combined, kind: combined, start: update-requested, combined: true, covers: 4.7.5.2.3.1/gprs-part, applies: mode-ab }
    preamble:
      - { use: $start, with: { combined: $combined } }
      - use: refuse-update-four-times
    steps:
      - { use: accept-update, with: { combined: $combined, ptmsi: c0000002, fields: { t3312: $pixit.t3312, ready-timer: 2s } } }
      - setup: [{ use: expect-periodic-update }]
      - use: refuse-update-four-times
      - setup: [{ use: fifth-update-failure-ends-retries }]

  - id: t3312-plain-after-extended
    purpose: In $mode mode an extended T3312 holds until an accept has none, which brings the plain one back
    covers: 4.7.5.1.3/t3312-source
    applies: release >= 10
    table:
      - { id: a-gb, mode: a-gb, applies: a-gb, ready: 2s, wait: 2s }
      - { id: iu, mode: iu, applies: iu, ready: absent, wait: 0s }
    preamble:
      - cell: { mode: $mode }
      - { use: attached, with: { fields: { t3312: $pixit.t3312, ready-timer: 2s } } }
      - use: goes-idle
      - expect: ROUTING AREA UPDATE REQUEST
        capture: { offers-extended: extended-periodic-timers }
        within: $pixit.default-t3314 + 2 * $pixit.t3312
    steps:
      # A network may send the element only to an MS that has offered it (4.7.2.2).
      - if: $offers-extended
        then:
          - { use: update-accepted-with-timers, with: { t3312: 2min, ready: $ready, fields: { t3312-extended: 30s } } }
          - { expect: ROUTING AREA UPDATE REQUEST, after: $wait + 30s, since: idle }
      - { use: update-accepted-with-timers, with: { t3312: 1min, ready: $ready } }
      - { expect: ROUTING AREA UPDATE REQUEST, after: $wait + 1min, since: idle }
