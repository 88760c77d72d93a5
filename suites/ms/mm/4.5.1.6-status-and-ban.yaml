version: 1
role: ms
clause: 4.5.1.6
import: 4.5.1.1-answers-to-a-request.yaml
applies: cs
without-handlers: location-update

cases:
  - id: update-status
    purpose: After $message with cause $cause to $what, the update status is $status
    handlers: [unanswered-location-update]
    table:
      - { id: cause-4, clause: 4.5.1.6, what: a re-establishment, opens: re-establishment-requested, message: CM SERVICE REJECT, cause: 4, status: U2, covers: 4.5.1.6/status-and-ban }
      - &re-establishment { id: cause-6, clause: 4.5.1.6, what: a re-establishment, opens: re-establishment-requested, message: CM SERVICE REJECT, cause: 6, status: U3, covers: 4.5.1.6/status-and-ban }
    preamble:
      - use: cs-updated
      - get: { update-status: U1 }
      - use: $opens
    steps:
      - { send: $message, with: { cause: $cause } }
      - use: release-cs
      # Short, for an update that fails would set U2 as well.
      - { get: { update-status: $status }, within: $pixit.quiet-time }

  - id: barred-until-sim-removal
    purpose: The ban of $message with cause 6 to $what ends when the SIM is taken out
    handlers: [side-attach, side-complete]
    table: [*re-establishment]
    preamble:
      - use: cs-updated
      - use: $opens
      - { send: $message, with: { cause: $cause } }
      - use: call-is-over
      - use: no-registration-or-retry
    steps:
      - use: sim-out-and-in
      - use: expect-location-update
