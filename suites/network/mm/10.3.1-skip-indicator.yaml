# The skip indicator of MM messages, in both directions.
version: 1
role: network
clause: 10.3.1
import: 8-mm-errors.yaml
applies: mm

cases:
  - id: msc-ignores-response
    purpose: An IDENTITY RESPONSE with the skip indicator $indicator is ignored
    covers: 10.3.1/msc-skip-indicator
    table:
      - { id: lowest-bit, indicator: 1 }
      - { id: highest-bit, indicator: 8 }
    preamble:
      - use: asked-for-imsi
    steps:
      - { send: MM IDENTITY RESPONSE, with: { identity: { imsi: $pixit.imsi }, skip-indicator: $indicator } }
      - { silence: 0.3 * $pixit.t3270, of: [RR RELEASE, AUTHENTICATION REQUEST, RR SECURITY MODE] }
      - use: realign-sequence
      - use: update-goes-on

  - id: msc-ignores-update
    purpose: Outside a shared GERAN, an update request with the skip indicator 1 is ignored
    covers: 10.3.1/msc-skip-indicator
    applies: not shared-geran
    steps:
      - { send: LOCATION UPDATING REQUEST, with: { skip-indicator: 1 } }
      - { silence: $pixit.response-time, of: [AUTHENTICATION REQUEST, MM IDENTITY REQUEST, RR SECURITY MODE] }
      - use: can-register

  - id: msc-sends-zero
    purpose: An identity request and an accept have the skip indicator 0
    covers: 10.3.1/msc-sends-zero
    steps:
      - send: update-by-unknown-tmsi
      - setup: [{ expect: MM IDENTITY REQUEST, with: { identity-type: imsi }, capture: { indicator: skip-indicator } }]
      - { fail: the skip indicator of IDENTITY REQUEST is not 0, if: $indicator != 0 }
      - { send: MM IDENTITY RESPONSE, with: { identity: { imsi: $pixit.imsi } } }
      - { use: complete-location-update, with: { fields: { skip-indicator: 0 } } }
