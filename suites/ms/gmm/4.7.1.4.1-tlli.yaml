# The TLLI with which the MS sends. Just after an accept it may still use the old one, so the cases let it settle.
version: 1
role: ms
clause: 4.7.1.4.1
applies: [gprs, a-gb]

reusable:
  answers-with-tlli:
    about: Checks the TLLI of an identity response.
    params: { tlli: required }
    steps:
      - { send: GMM IDENTITY REQUEST, with: { identity-type: imsi } }
      - { expect: GMM IDENTITY RESPONSE, via: { tlli: $tlli } }

  keeps-tlli-in-procedure:
    about: Checks for TLLI 92345678 on the repeat of a request, and on the answer to a challenge.
    params: { request: required, timer: required }
    steps:
      - { expect: $request, via: &foreign { tlli: 92345678 }, within: $timer + $pixit.response-time }
      - { use: challenge-for-gprs, with: { rand: 00112233445566778899aabbccddeeff, sqn: $pixit.sqn } }
      - alt:
          - { expect: AUTHENTICATION AND CIPHERING RESPONSE, via: *foreign }
          - { expect: AUTHENTICATION AND CIPHERING FAILURE, via: *foreign, then: [{ inconc: the USIM refuses a GSM challenge }] }

cases:
  - id: attach
    purpose: An attach with a P-TMSI runs on its foreign TLLI, and after an accept that keeps it the MS uses the local one
    covers: [4.7.1.4.1/foreign-in-attach, 4.7.1.4.1/local-after-accept]
    table: &kinds
      - { id: normal, combined: false }
      - { id: combined, combined: true, applies: mode-ab }
    preamble:
      - { use: about-to-attach, with: { combined: $combined, ptmsi: d2345678 } }
    steps:
      - handlers: [any-location-update]
        steps:
          - alt:
              - expect: ATTACH REQUEST
                with: { identity: { imsi: any } }
                then: [{ inconc: "the MS attaches by IMSI, so it has no P-TMSI to derive a TLLI from" }]
              - { expect: ATTACH REQUEST, via: { tlli: 92345678 } }
            within: $pixit.registration-time
            checks: foreign-in-attach
      - { use: answers-with-tlli, with: { tlli: 92345678 }, checks: foreign-in-attach }
      - { use: accept-attach, with: { combined: $combined } }
      - use: settle
      - { use: answers-with-tlli, with: { tlli: d2345678 }, checks: local-after-accept }

  - id: update
    purpose: An update in a new routing area runs on the foreign TLLI, and after the accept the MS uses the local one
    covers: [4.7.1.4.1/foreign-in-update, 4.7.1.4.1/local-after-accept]
    table: *kinds
    preamble:
      - { use: attached, with: { combined: $combined, ptmsi: d2345678 } }
    steps:
      - cell: { rai: $pixit.next-ra }
      - { expect: ROUTING AREA UPDATE REQUEST, via: { tlli: 92345678 }, within: $pixit.registration-time, checks: foreign-in-update }
      - { use: answers-with-tlli, with: { tlli: 92345678 }, checks: foreign-in-update }
      - { use: accept-update, with: { combined: $combined } }
      - use: settle
      - { use: answers-with-tlli, with: { tlli: d2345678 }, checks: local-after-accept }

  - id: update-when-not-updated
    purpose: After five failed updates the next one runs on the foreign TLLI, though the routing area is the same
    covers: 4.7.1.4.1/foreign-in-update
    # The choice between the local and the foreign TLLI was settled in 3.4.0.
    applies: version >= 3.4.0
    preamble:
      - { use: periodic-update-requested, with: { ptmsi: d2345678 } }
      - { use: five-updates-fail, with: { last: { t3302: $pixit.t3302 } } }
    steps:
      - { expect: ROUTING AREA UPDATE REQUEST, via: { tlli: 92345678 }, within: 2 * $pixit.default-t3302 }

  - id: random
    purpose: With no P-TMSI an attach keeps one random TLLI, in a new cell too, until the accept brings a P-TMSI
    covers: [4.7.1.4.1/random, 4.7.1.4.1/local-after-accept]
    table: *kinds
    handlers: [any-location-update]
    preamble:
      - { use: about-to-attach, with: { combined: $combined } }
    steps:
      - expect: ATTACH REQUEST
        via: { tlli: { range: [78000000, 7fffffff] } }
        capture: { first-tlli: via.tlli }
        within: $pixit.registration-time
        checks: random
      - &again { expect: ATTACH REQUEST, via: { tlli: $first-tlli }, within: $pixit.t3310 + $pixit.response-time, checks: random }
      - handlers:
          - expect: LLC CELL UPDATE
            with: { tlli: { not: $first-tlli } }
            then: [{ fail: the cell update has another TLLI than the request }]
        steps:
          - { cell: { id: $pixit.next-cell-id }, if: can cell }
          - *again
        checks: random
      - { use: accept-attach, with: { combined: $combined, ptmsi: d2345678 } }
      - use: settle
      - { use: answers-with-tlli, with: { tlli: d2345678 }, checks: local-after-accept }

  - id: random-again
    purpose: An MS that has lost its P-TMSI attaches on a random TLLI again, and not on that of its first attach
    covers: 4.7.1.4.1/random
    handlers: [any-location-update]
    preamble:
      - use: about-to-attach
      - { expect: ATTACH REQUEST, capture: { first-tlli: via.tlli }, within: $pixit.registration-time }
      - { use: accept-attach, with: { ptmsi: d2345678 } }
      - use: settle
      - { use: move, with: { to: $pixit.next-ra } }
      - { use: update-rejected, with: { cause: 9 } }
      - use: ask-for-attach
    steps:
      - alt:
          - expect: ATTACH REQUEST
            with: { identity: { ptmsi: any } }
            then: [{ inconc: the MS has kept its P-TMSI }]
          # Two fair draws are the same once in 2^27 runs.
          - { expect: ATTACH REQUEST, via: { tlli: $first-tlli }, then: [{ fail: the TLLI is that of the first attach }] }
          - { expect: ATTACH REQUEST, via: { tlli: { range: [78000000, 7fffffff] } } }
        within: $pixit.registration-time

  - id: with-s1-mode
    purpose: An MS with S1 mode and $stored attaches on a $kind TLLI
    covers: 4.7.1.4.1/by-tin
    applies: s1
    table:
      - { id: tin-ptmsi, stored: the TIN "P-TMSI", tin: p-tmsi, ptmsi: d2345678, kind: foreign, tlli: 92345678 }
      - { id: tin-rat-related, stored: the TIN "RAT-related TMSI", tin: rat-related-tmsi, ptmsi: d2345678, kind: foreign, tlli: 92345678 }
      - { id: no-tin, stored: a P-TMSI but no TIN, tin: absent, ptmsi: d2345678, kind: foreign, tlli: 92345678 }
      - { id: nothing, stored: no identity, tin: absent, ptmsi: absent, kind: random, tlli: { range: [78000000, 7fffffff] } }
    preamble:
      - preset: { tin: $tin }
      - { use: about-to-attach, with: { ptmsi: $ptmsi } }
    steps:
      - { expect: ATTACH REQUEST, via: { tlli: $tlli }, capture: { first-tlli: via.tlli }, within: $pixit.registration-time }
      - { use: answers-with-tlli, with: { tlli: $first-tlli } }
      - { use: accept-attach, with: { ptmsi: e7654321 } }
      - use: settle
      - { use: answers-with-tlli, with: { tlli: e7654321 } }

  - id: update-with-new-ptmsi
    purpose: A repeated request and the answer to a challenge keep the foreign TLLI, and the P-TMSI of the accept gives the local one
    covers: [4.7.1.4.1/foreign-in-update, 4.7.1.4.1/local-after-accept]
    preamble:
      - { use: attached, with: { ptmsi: d2345678 } }
      - { use: move, with: { to: $pixit.next-ra } }
    steps:
      - { use: keeps-tlli-in-procedure, with: { request: ROUTING AREA UPDATE REQUEST, timer: $pixit.t3330 }, checks: foreign-in-update }
      - { use: accept-update, with: { ptmsi: e7654321 } }
      - use: settle
      - { use: answers-with-tlli, with: { tlli: e7654321 }, checks: local-after-accept }

  - id: attach-repeated
    purpose: In an attach too, a repeated request and the answer to a challenge keep the foreign TLLI
    covers: 4.7.1.4.1/foreign-in-attach
    preamble:
      - { use: attach-requested, with: { ptmsi: d2345678, shows: { identity: { ptmsi: d2345678 } } } }
    steps:
      - { use: keeps-tlli-in-procedure, with: { request: ATTACH REQUEST, timer: $pixit.t3310 } }
