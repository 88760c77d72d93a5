# A location update for which the lower layers get no connection.
version: 1
role: ms
clause: 4.4.4.9
import: 4.2.2.2-failed-access.yaml
applies: cs
without-handlers: location-update

cases:
  - id: four-attempts-by-failed-access
    purpose: In Iu mode a connection that does not come about counts as the fourth failure
    covers: 4.4.4.9/four-attempts
    applies: [iu, release >= 6]
    preamble:
      - { use: fourth-attempt-under-way, with: { mode: iu } }
    steps:
      - send: RR ACCESS FAILURE
      - { silence: $pixit.t3211 + $pixit.response-time, of: LOCATION UPDATING REQUEST }
      - use: still-updates
