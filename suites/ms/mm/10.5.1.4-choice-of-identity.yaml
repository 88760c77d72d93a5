version: 1
role: ms
clause: 10.5.1.4
import: [4.2.2.3-limited-service.yaml, 4.2.2.4-no-imsi.yaml]
applies: cs
without-handlers: location-update

cases:
  - id: location-update
    purpose: In a normal update the MS gives $which
    covers: 10.5.1.4/tmsi-before-imsi
    table: &identities
      - { id: tmsi, which: the TMSI that it has, tmsi: 5a6b7c8d, identity: { tmsi: 5a6b7c8d } }
      - { id: imsi, which: its IMSI if it has no TMSI, tmsi: absent, identity: { imsi: $pixit.imsi } }
    preamble:
      - { use: cs-updated, with: { tmsi: $tmsi } }
    steps:
      - { use: move-for-location-update, with: { to: $pixit.next-la, fields: { identity: $identity } } }

  - id: other-plmn
    purpose: In an update in another PLMN the MS gives $which
    covers: 10.5.1.4/tmsi-before-imsi
    table: *identities
    preamble:
      - { use: cs-updated, with: { tmsi: $tmsi } }
    steps:
      - { use: move-for-location-update, with: { to: $pixit.plmn-b, fields: { identity: $identity } } }

  - id: periodic-update
    purpose: In a periodic update the MS gives $which
    covers: 10.5.1.4/tmsi-before-imsi
    table: *identities
    preamble:
      - cell: { t3212: $pixit.t3212 }
      - { use: cs-updated, with: { tmsi: $tmsi } }
    steps:
      - { expect: LOCATION UPDATING REQUEST, with: { identity: $identity }, within: 2 * $pixit.t3212 }

  - id: imsi-attach
    purpose: In an IMSI attach the MS gives $which
    covers: 10.5.1.4/tmsi-before-imsi
    table: *identities
    preamble:
      - cell: { att: true }
      - { use: cs-updated, with: { tmsi: $tmsi } }
    steps:
      - { use: location-update-after-power-cycle, with: { at: $pixit.rai, att: true, fields: { identity: $identity } } }

  - id: imsi-detach
    purpose: In an IMSI detach the MS gives $which
    covers: 10.5.1.4/tmsi-before-imsi
    table: *identities
    without-handlers: imsi-detach
    preamble:
      - cell: { att: true }
      - handlers: [imsi-detach]
        steps:
          - { use: cs-updated, with: { tmsi: $tmsi } }
    steps:
      - { use: imsi-detach-at-power-off, with: { fields: { identity: $identity } } }

  - id: call
    purpose: For a call the MS gives $which
    covers: 10.5.1.4/tmsi-before-imsi
    table: *identities
    preamble:
      - { use: cs-updated, with: { tmsi: $tmsi } }
    steps:
      - { do: dial, with: { number: $pixit.ordinary-number } }
      - { expect: CM SERVICE REQUEST, with: { identity: $identity } }

  - id: emergency-call
    purpose: For an emergency call in normal service the MS gives $which
    covers: 10.5.1.4/emergency-identity
    table: *identities
    preamble:
      - { use: cs-updated, with: { tmsi: $tmsi } }
    steps:
      - { do: dial, with: { number: 112 } }
      - { expect: CM SERVICE REQUEST, with: { identity: $identity } }

  - id: emergency-call-elsewhere
    purpose: For an emergency call outside the area where it is updated, the MS gives $which
    covers: 10.5.1.4/emergency-identity
    table:
      - { id: before-6.4.0, which: its TMSI, identity: { tmsi: 0a000001 }, applies: version < 6.4.0 }
      - { id: from-6.4.0, which: its IMSI, identity: { imsi: $pixit.imsi }, applies: version >= 6.4.0 }
    preamble:
      - use: cs-updated
      - use: limited-in-forbidden-area
    steps:
      - { do: dial, with: { number: 112 } }
      - { expect: CM SERVICE REQUEST, with: { identity: $identity } }

  - id: emergency-call-tmsi-deleted
    purpose: For an emergency call after $event the MS gives its IMSI
    covers: 10.5.1.4/emergency-identity
    table:
      - { id: not-updated, event: four failed attempts, enter: attempting-to-update }
      - { id: limited-service, event: cause 12, enter: limited-by-cause-12 }
    preamble:
      - use: cs-updated
      - use: $enter
    steps:
      - { do: dial, with: { number: 112 } }
      - alt:
          - { expect: CM SERVICE REQUEST, with: { identity: { imsi: $pixit.imsi } } }
          - expect: LOCATION UPDATING REQUEST
            then: [{ inconc: "the MS updates before the emergency call, which the cases of 4.2.2 judge" }]

  - id: emergency-call-by-imei
    purpose: For an emergency call with $what the MS gives its IMEI
    covers: 10.5.1.4/emergency-identity
    table:
      - { id: invalid-sim, what: a SIM that cause 3 has put out of use, enter: no-imsi-by-reject, applies: no-reject-counters }
      - { id: no-sim, what: no SIM, enter: no-imsi-by-sim-removal }
    preamble:
      - use: cs-updated
      - use: $enter
    steps:
      - { do: dial, with: { number: 112 } }
      - { expect: CM SERVICE REQUEST, with: { identity: { imei: any } } }

  - id: paging-response
    purpose: An MS that has a TMSI answers paging for its $which with that identity
    covers: 10.5.1.4/as-paged
    table:
      - { id: tmsi, which: TMSI, identity: { tmsi: 5a6b7c8d } }
      - { id: imsi, which: IMSI, identity: { imsi: $pixit.imsi } }
    preamble:
      - { use: cs-updated, with: { tmsi: 5a6b7c8d } }
    steps:
      - { use: page, with: { by: $identity, fields: { identity: $identity } } }
