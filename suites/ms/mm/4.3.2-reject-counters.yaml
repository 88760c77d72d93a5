version: 1
role: ms
clause: 4.3.2
import: 4.4.4.7-reject-counters.yaml
applies: [cs, iu, not t3245]
without-handlers: location-update

cases:
  - id: fills-counter
    purpose: After a protected $message the SIM stays barred when the T3247 of an earlier reject ends
    applies: [reject-counters, release >= 14]
    table:
      - { id: of-both-domains, clause: 4.3.2, opens: protected-challenge, message: AUTHENTICATION REJECT, fields: {}, covers: 4.3.2/reject-fills-counters }
    preamble:
      - { use: visitor-starts-t3247, with: { cause: 12 } }
      - { use: move-for-location-update, with: { to: $pixit.rai } }
      - send: RR SECURITY MODE
      - use: accept-location-update
      - use: back-in-idle
      - use: $opens
    steps:
      - { send: $message, with: $fields }
      - use: call-is-over
      - { do: attach, optional: true, if: $opens = protected-challenge and gprs and mode-ab }
      - { silence: $pixit.longest-t3247, of: [LOCATION UPDATING REQUEST, ATTACH REQUEST] }
      # The MS may have dropped the request that it had to refuse.
      - if: gprs and mode-ab
        then:
          - { do: attach, optional: true }
          - { silence: $pixit.registration-time, of: ATTACH REQUEST }
      - use: still-starts
