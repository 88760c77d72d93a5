version: 1
role: ms
clause: 4.3.6.2
import: 8-error-handling.yaml
applies: cs
without-handlers: location-update

cases:
  - id: in-update
    purpose: MM INFORMATION with $what is taken, or refused with cause 97, and the location update goes on
    covers: 4.3.6.2/taken-or-refused
    table: &contents
      - { id: empty, what: no element, octets: "0532" }
      # The full name "Test", and noon on 1 February 2020 in the time zone of UTC.
      - { id: name-and-time, what: a name and the time, octets: 0532430584d4f29c0e4702201021000000 }
    preamble:
      - use: first-location-update
    steps:
      - send-raw: $octets
      - { expect: MM STATUS, with: { cause: 97 }, optional: true }
      - use: location-update-carries-on

  - id: taken
    purpose: An MS that supports MM INFORMATION takes one with $what in silence
    covers: 4.3.6.2/taken
    applies: mm-information
    table: *contents
    preamble:
      - use: first-location-update
    steps:
      - send-raw: $octets
      - { silence: $pixit.quiet-time, of: MM STATUS }
      - use: location-update-carries-on

  - id: refused
    purpose: An MS that does not support MM INFORMATION answers one with $what with cause 97
    covers: 4.3.6.2/refused
    applies: [$pics.mm-information != absent, not mm-information]
    table: *contents
    preamble:
      - use: first-location-update
    steps:
      - send-raw: $octets
      - { expect: MM STATUS, with: { cause: 97 } }
      - use: location-update-carries-on
