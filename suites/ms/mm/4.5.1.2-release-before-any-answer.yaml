version: 1
role: ms
clause: 4.5.1.2
import: 4.4.4.9-release-before-any-answer.yaml
applies: [gprs, mode-a, iu, restarts-mm-requests]
without-handlers: location-update

cases:
  - id: restarted-after-release
    purpose: A request for a connection on an existing RRC connection that is released before any answer is sent again
    covers: 4.5.1.2/restarted-after-release
    preamble:
      - use: has-rrc-connection
      - use: call-requested
    steps:
      - send: RR RELEASE
      - expect: CM SERVICE REQUEST
      - send: CM SERVICE ACCEPT
      - expect: SETUP

  - id: not-restarted-after-answer
    purpose: Once the network has said something, such a release ends the request
    covers: 4.5.1.2/restarted-after-release
    preamble:
      - use: has-rrc-connection
      - use: call-requested
      - use: still-connected
    steps:
      - send: RR RELEASE
      # Short, for an MS may have a feature that dials again by itself.
      - { silence: 4s, of: CM SERVICE REQUEST }
      - setup: [{ do: hang-up, optional: true }, { use: call-requested }]
