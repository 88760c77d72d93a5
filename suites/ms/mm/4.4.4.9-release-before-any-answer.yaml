# The options f.1 of 4.4.4.9 and a.1 of 4.5.1.2: a release that crosses a request on an existing RRC connection.
version: 1
role: ms
clause: 4.4.4.9
applies: [gprs, mode-a, iu, restarts-mm-requests]
without-handlers: location-update

reusable:
  has-rrc-connection:
    about: The MS is registered in both domains in Iu mode, and has an RRC connection for a PDP context.
    steps:
      - cell: { mode: iu }
      - handlers: [location-update]
        steps:
          - use: attached
      - use: context-active

cases:
  - id: restarted-after-release
    purpose: An update on an existing RRC connection that is released before any answer starts again, ahead of T3211
    covers: 4.4.4.9/restarted-after-release
    preamble: &periodic-update
      - use: has-rrc-connection
      - cell: { t3212: $pixit.t3212 }
      - { expect: LOCATION UPDATING REQUEST, within: 2 * $pixit.t3212 }
    steps:
      - send: RR RELEASE
      - { expect: LOCATION UPDATING REQUEST, within: $pixit.t3211 - $pixit.quiet-time }

  - id: not-restarted-after-answer
    purpose: Once the network has said something, such a release is a failed attempt
    covers: 4.4.4.9/restarted-after-release
    preamble: *periodic-update
    steps:
      - use: still-connected
      - send: RR RELEASE
      - { expect: LOCATION UPDATING REQUEST, after: $pixit.t3211 }

  - id: not-restarted-after-security-mode
    purpose: After the security mode procedure too, such a release is a failed attempt
    covers: 4.4.4.9/restarted-after-release
    preamble: *periodic-update
    steps:
      - send: RR SECURITY MODE
      - send: RR RELEASE
      - { expect: LOCATION UPDATING REQUEST, after: $pixit.t3211 }
