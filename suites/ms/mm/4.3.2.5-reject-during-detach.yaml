version: 1
role: ms
clause: 4.3.2.5
applies: cs
without-handlers: imsi-detach

cases:
  - id: during-imsi-detach
    purpose: An authentication reject during an IMSI detach leaves T3220 to end the connection
    covers: 4.3.2.5/reject-during-detach
    applies: [gprs, mode-ab]
    preamble:
      - cell: { att: true }
      - use: cs-updated
      - do: disable-cs
      - expect: IMSI DETACH INDICATION
      # An MS that has left the connection at once cannot hear the reject.
      - { silence: 1s, of: RR ABORT }
    steps: &leaves-by-t3220
      - send: AUTHENTICATION REJECT
      - { expect: RR ABORT, within: $pixit.t3220 + $pixit.own-start-time }

  - id: during-detach-at-sim-removal
    purpose: An authentication reject during the IMSI detach at SIM removal leaves T3220 to end the connection
    covers: 4.3.2.5/reject-during-detach
    applies: not (gprs and mode-ab)
    preamble:
      - cell: { att: true }
      - use: cs-updated
      - do: remove-sim
      - { expect: IMSI DETACH INDICATION, within: $pixit.registration-time }
      - { silence: 1s, of: RR ABORT }
    steps: *leaves-by-t3220
