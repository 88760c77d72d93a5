version: 1
role: ms
clause: 4.3.3
import: [11.2.1-t3240.yaml, 4.3.2-authentication.yaml, 4.5.1.1-answers-to-a-request.yaml, 4.5.1.5-emergency-connection.yaml]
applies: cs
without-handlers: location-update

cases:
  - id: identity
    purpose: During a location update the MS gives the identity that is asked for, $type
    covers: 4.3.3/identity-given
    table:
      - &imsi { id: imsi, type: imsi, identity: { imsi: $pixit.imsi } }
      - &imei { id: imei, type: imei, identity: { imei: any } }
      - &imeisv { id: imeisv, type: imeisv, identity: { imeisv: any } }
      - &tmsi { id: tmsi, type: tmsi, identity: { tmsi: 0a000001 } }
    preamble:
      - { use: location-update-requested, with: { tmsi: 0a000001 } }
    steps: &identifies
      - { send: MM IDENTITY REQUEST, with: { identity-type: $type } }
      - { expect: MM IDENTITY RESPONSE, with: { identity: $identity } }

  - id: after-paging
    purpose: After a paging response the MS gives its $type
    covers: 4.3.3/identity-given
    table: [*imsi, *tmsi]
    preamble:
      - use: cs-updated
      - { use: page, with: { by: { tmsi: 0a000001 } } }
    steps: *identifies

  - id: in-call-request
    purpose: While it waits for an MM connection the MS gives its $type
    covers: 4.3.3/identity-given
    table: [*imei]
    preamble:
      - use: cs-updated
      - use: call-requested
    steps: *identifies

  - id: in-call
    purpose: During a call the MS gives its $type
    covers: 4.3.3/identity-given
    table: [*imeisv]
    preamble:
      - use: cs-updated
      - use: in-call
    steps: *identifies

  - id: no-tmsi
    purpose: An MS that has no TMSI answers the request for it with no identity
    covers: 4.3.3.3/no-identity
    applies: version >= 6.9.0
    preamble:
      - { use: location-update-requested, with: { shows: { identity: { imsi: any } } } }
    steps:
      - { send: MM IDENTITY REQUEST, with: { identity-type: tmsi } }
      - { expect: MM IDENTITY RESPONSE, with: { identity: { none: true } } }

  - id: ps-identities
    purpose: Asked through MM, the MS gives its P-TMSI, RAI and signature
    covers: 4.3.3/ps-identities-given
    applies: [gprs, mode-ab, version >= 11.3.0]
    preamble:
      - handlers: [location-update]
        steps:
          - { use: attached, with: { signature: 1a2b3c } }
      - use: call-requested
    steps:
      - { send: MM IDENTITY REQUEST, with: { identity-type: 5 } }
      - expect: MM IDENTITY RESPONSE
        with: { identity: { tmsi: c0000001 }, ptmsi-type: native, rai: $cell.rai, ptmsi-signature: 1a2b3c }

  - id: no-sim
    purpose: In an emergency call with no SIM, the MS answers the request for its IMSI with no identity
    covers: 4.3.3.3/no-identity
    applies: version >= 6.9.0
    preamble:
      - use: cs-updated
      - do: remove-sim
      - silence: $pixit.registration-time
      - use: emergency-connection-requested
    steps:
      - { send: MM IDENTITY REQUEST, with: { identity-type: imsi } }
      - { expect: MM IDENTITY RESPONSE, with: { identity: { none: true } } }

  - id: while
    purpose: In $mode mode the MS gives its $type while it waits for $what
    covers: 4.3.3/identity-given
    handlers: [stray-tmsi-complete]
    table:
      - { <<: *imei, id: awaiting-release, mode: a-gb, what: the release, opens: awaiting-release, applies: a-gb }
      - { <<: *imsi, id: re-establishing, mode: a-gb, what: the re-establishment of a call, opens: re-establishment-requested, applies: a-gb }
      - { <<: *imsi, id: updating-in-iu, mode: iu, what: the answer to a location update, opens: update-in-next-area, applies: iu }
    preamble:
      - cell: { mode: $mode }
      - use: cs-updated
      - use: $opens
    steps: *identifies

  - id: ps-identities-without-signature
    purpose: An MS that holds no signature gives its P-TMSI and RAI without one
    covers: 4.3.3/ps-identities-given
    applies: [gprs, mode-ab, version >= 11.3.0]
    handlers: [any-location-update]
    preamble:
      - use: attached
      - use: call-requested
    steps:
      - &ask-for-ps { send: MM IDENTITY REQUEST, with: { identity-type: 5 } }
      - expect: MM IDENTITY RESPONSE
        with: { identity: { tmsi: c0000001 }, ptmsi-type: native, rai: $cell.rai, ptmsi-signature: absent }

  - id: ps-identities-with-isr
    purpose: With the TIN "RAT-related TMSI" the MS gives its own P-TMSI, RAI and signature, and no mapped ones
    covers: 4.3.3/ps-identities-given
    applies: [gprs, mode-ab, s1, version >= 11.3.0]
    handlers: [any-location-update]
    preamble:
      - { use: attached, with: { signature: 1a2b3c } }
      - preset: { tin: rat-related-tmsi }
      - use: call-requested
    steps:
      - *ask-for-ps
      - expect: MM IDENTITY RESPONSE
        with: { identity: { tmsi: c0000001 }, ptmsi-type: native, rai: $cell.rai, ptmsi-signature: 1a2b3c }

  - id: no-ptmsi
    purpose: In an emergency call with no SIM, the MS answers the request for its P-TMSI with no identity
    covers: 4.3.3.3/no-identity
    applies: [gprs, mode-ab, version >= 11.3.0]
    preamble:
      - use: cs-updated
      - do: remove-sim
      - silence: $pixit.registration-time
      - use: emergency-connection-requested
    steps:
      - *ask-for-ps
      - { expect: MM IDENTITY RESPONSE, with: { identity: { none: true } } }
