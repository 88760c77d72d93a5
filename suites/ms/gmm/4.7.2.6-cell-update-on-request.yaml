# A cell update that the lower layers ask for.
version: 1
role: ms
clause: 4.7.2.6
applies: [gprs, a-gb, version >= 6.9.0]

cases:
  - id: in-standby
    purpose: After the READY timer has expired, a request of the lower layers brings $frame
    covers: 4.7.2.6/made-in-standby
    table: &frames
      - { id: plain, notification: absent, frame: LLC CELL UPDATE }
      - { id: notification, notification: true, frame: LLC NULL, applies: cell-notification }
    preamble:
      - { use: attached, with: { fields: { ready-timer: 2s, cell-notification: $notification } } }
      - silence: $pixit.quiet-time
    steps:
      - send: LLC CELL UPDATE REQUEST
      - expect: $frame

  - id: while-ready
    purpose: While the READY timer runs, a request of the lower layers brings $frame too
    covers: 4.7.2.6/made-in-standby
    table: *frames
    preamble:
      - { use: attached, with: { fields: { ready-timer: 3min, cell-notification: $notification } } }
    steps:
      - send: LLC CELL UPDATE REQUEST
      - expect: $frame
