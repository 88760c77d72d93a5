# GMM messages that an MS cannot use, and elements that it has to step over.
version: 1
role: ms
clause: 8
applies: gprs

cases:
  - id: ignored-gmm-too-short
    purpose: A message with no message type is ignored
    covers: 8.2/too-short
    preamble: &attached
      - use: attached
    steps:
      - send-raw: 08
      - silence: $pixit.quiet-time
      - use: gmm-carries-on

  - id: ignored-gmm
    purpose: An identity request with skip indicator $indicator is ignored
    covers: 10.3.1/skip-indicator
    table:
      - { id: skipped, indicator: 1, octets: 181501 }
      - { id: skipped-8, indicator: 8, octets: 881501 }
    preamble:
      - use: attached
      - use: still-alive
    steps:
      - send-raw: $octets
      - silence: $pixit.quiet-time
      - use: gmm-carries-on

  - id: status-gmm
    purpose: $flaw is answered with cause $cause, and has no other effect
    covers: $requirement
    table:
      - &unknown { id: unknown-type, octets: 087f, flaw: A message of an unknown type, cause: 97, requirement: 8.4/unknown-type }
      - { <<: *unknown, id: uplink-type, octets: 0803, flaw: "ATTACH COMPLETE, which only an MS sends," }
      - &state { id: wrong-state, octets: 080b0300, flaw: An update reject that was not asked for, cause: 98, requirement: 8.4/wrong-state }
      - { <<: *state, id: stray-detach-accept, octets: 080600, flaw: A detach accept that was not asked for }
      - { <<: *state, id: state-before-element, octets: 080b, flaw: A stray update reject with no cause, requirement: 8.1/precedence }
      - &missing { id: missing-element, octets: 0815, flaw: An identity request with no identity type, cause: 96, requirement: 8.5/missing-element }
      - { <<: *missing, id: empty-detach-request, octets: 0805, flaw: A detach request with no detach type }
      - { <<: *missing, id: short-challenge, octets: 081200, flaw: A challenge with no reference number }
      - { <<: *missing, id: cut-short, octets: 081005f4c000000200f1, flaw: A P-TMSI reallocation that ends within its RAI }
      - id: comprehension-required
        octets: 0815010f01aa
        flaw: An identity request with an unknown element that has to be understood
        cause: 96
        requirement: 8.5/comprehension-required
      - &conditional
        id: missing-conditional-element
        octets: 08120050210f1e2d3c4b5a69788796a5b4c3d2e1f0
        flaw: A challenge with a RAND but no key sequence number
        cause: 100
        requirement: 8.7.2/conditional-element
        applies: [a-gb, release >= 99]
      - { <<: *conditional, id: unexpected-conditional-element, octets: 0812005081, flaw: A challenge with a key sequence number but no RAND, applies: release >= 99 }
      - <<: *conditional
        id: incorrect-conditional-element
        octets: 08120050210f1e2d3c4b5a69788796a5b4c3d2e1f087
        flaw: A challenge whose key sequence number has the reserved value
      # With an AUTN the challenge suits Iu mode too. The MS ignores the message, so it never verifies the AUTN.
      - <<: *conditional
        id: missing-conditional-element-umts
        octets: 08120050210f1e2d3c4b5a69788796a5b4c3d2e1f0281000112233445580000011223344556677
        flaw: A challenge with a RAND and an AUTN but no key sequence number
        applies: release >= 99
    preamble: *attached
    steps:
      - send-raw: $octets
      - { expect: GMM STATUS, with: { cause: $cause } }
      - use: gmm-carries-on

  - id: update-accept-during-attach
    purpose: An update accept during an attach is answered with cause 98, and the attach goes on
    covers: 8.4/wrong-state
    preamble:
      - use: attach-requested
    steps:
      - { send: ROUTING AREA UPDATE ACCEPT, with: { allocated-ptmsi: c0000003 } }
      - { expect: GMM STATUS, with: { cause: 98 } }
      - { send: ATTACH ACCEPT, with: { allocated-ptmsi: c0000002 } }
      - expect: ATTACH COMPLETE

  - id: element
    purpose: An accept with $flaw is used without it
    covers: $requirement
    # 1805f4c0000002 allocates the P-TMSI that counts.
    table:
      # The value of the unknown element looks like another P-TMSI.
      - { id: unknown, flaw: an unknown element, octets: 4f071805f4c00000031805f4c0000002, requirement: 8.6.1/unknown-element }
      - { id: unknown-one-octet, flaw: an unknown element of one octet, octets: f11805f4c0000002, requirement: 8.6.1/unknown-element }
      - { id: unknown-last, flaw: an unknown element at its end, octets: 1805f4c00000024f02aabb, requirement: 8.6.1/unknown-element }
      - { id: repeated, flaw: a second P-TMSI, octets: 1805f4c00000021805f4c0000003, requirement: 8.6.3/repeated-element }
    preamble:
      - use: attach-requested
    steps:
      - { send: ATTACH ACCEPT, append: $octets }
      - expect: ATTACH COMPLETE
      - use: release-ps
      - use: settle
      - use: attach-again
      - { use: expect-attach, with: { fields: { identity: { ptmsi: c0000002 } } } }

  - id: element-out-of-sequence
    purpose: A signature that comes after the P-TMSI instead of before it is not stored
    covers: 8.6.2/out-of-sequence
    preamble:
      - { use: update-shows-signature, with: { signature: 4d5e6f } }
    steps:
      - send: ROUTING AREA UPDATE ACCEPT
        with: { allocated-ptmsi: c0000002, t3312: $pixit.t3312, ready-timer: 2s }
        append: 191a2b3c
      - expect: ROUTING AREA UPDATE COMPLETE
      - use: release-ps
      # An MS that wrongly keeps the signature of the attach fails the cases on the accept, and not this one.
      - use: next-update
        with: { to: $pixit.third-ra, fields: { old-ptmsi-signature: { optional: $shown-signature } } }

  - id: element-repeated-signature
    purpose: Of two signatures in an accept, which have no length octet, the first is stored
    covers: 8.6.3/repeated-element
    preamble:
      - { use: update-shows-signature, with: { signature: 4d5e6f } }
      - { inconc: "the MS does not give back even a single signature as it came", if: $shown-signature != 4d5e6f }
    steps:
      # Two signatures, a P-TMSI, and a READY timer of 2 seconds.
      - { send: ROUTING AREA UPDATE ACCEPT, with: { t3312: $pixit.t3312 }, append: 191a2b3c195a5b5c1805f4c00000021701 }
      - expect: ROUTING AREA UPDATE COMPLETE
      - use: release-ps
      - { use: next-update, with: { to: $pixit.third-ra, fields: { old-ptmsi-signature: 1a2b3c } } }

  - id: element-incorrect
    purpose: A P-TMSI of two octets in an accept counts as not there, so the attach ends and the old one stays
    covers: 8.7.1/incorrect-optional-element
    preamble:
      - { use: attach-requested, with: { ptmsi: c0000001, shows: { identity: { ptmsi: c0000001 } } } }
    steps:
      - { send: ATTACH ACCEPT, append: 1803f4c0ff }
      - { expect: ATTACH COMPLETE, optional: true }
      - use: release-ps
      # An MS that had dropped the accept would repeat its request.
      - silence: { past: $pixit.t3310 }
      - do: detach
      - expect: DETACH REQUEST
      - send: DETACH ACCEPT
      - use: release-ps
      - use: ask-for-attach
      - { use: expect-attach, with: { fields: { identity: { ptmsi: c0000001 } } } }
