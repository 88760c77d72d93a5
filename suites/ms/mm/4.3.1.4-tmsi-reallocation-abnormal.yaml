# A new TMSI and LAI hold from the moment that they arrive, whatever becomes of the connection.
version: 1
role: ms
clause: 4.3.1.4
import: 4.3.1-tmsi-reallocation.yaml
applies: cs
without-handlers: location-update

cases:
  - id: after-accept
    purpose: The TMSI and the LAI of an accept hold although the connection $ends right after it
    covers: 4.3.1.4/valid-at-once
    handlers: [stray-tmsi-complete]
    table:
      - { id: fails, ends: fails, end: RR FAILURE }
      - { id: released, ends: is released, end: RR RELEASE }
    preamble:
      - { use: location-update-requested, with: { tmsi: 0a000001, shows: { identity: { tmsi: 0a000001 } } } }
    steps:
      - { send: LOCATION UPDATING ACCEPT, with: { identity: { tmsi: 3c4d5e6f } } }
      - send: $end
      - { silence: $pixit.t3211 + $pixit.response-time, of: LOCATION UPDATING REQUEST }
      - use: move-for-location-update
        with: { to: $pixit.rai, fields: { identity: { tmsi: 3c4d5e6f }, old-lai: $pixit.next-la.lai } }

  - id: after-command
    purpose: The TMSI of a command holds although the connection fails right after it
    covers: 4.3.1.4/valid-at-once
    handlers: [stray-tmsi-complete]
    preamble:
      - use: paged-by-tmsi
    steps:
      - { send: TMSI REALLOCATION COMMAND, with: { identity: { tmsi: 3c4d5e6f } } }
      - send: RR FAILURE
      - { silence: $pixit.registration-time, of: LOCATION UPDATING REQUEST }
      - { use: ignores-paging, with: { by: { tmsi: 0a000001 } } }
      - { use: page, with: { by: { tmsi: 3c4d5e6f } } }

  - id: lai-after-command
    purpose: The LAI of a command holds although the connection fails right after it
    covers: 4.3.1.4/valid-at-once
    handlers: [stray-tmsi-complete]
    preamble:
      - use: paged-by-tmsi
    steps:
      - { send: TMSI REALLOCATION COMMAND, with: { identity: { tmsi: 3c4d5e6f }, lai: $pixit.third-la.lai } }
      - send: RR FAILURE
      - alt:
          - &from-that-lai { expect: LOCATION UPDATING REQUEST, with: { old-lai: $pixit.third-la.lai } }
          - timeout: $pixit.registration-time
            then:
              - cell: { rai: $pixit.next-la }
              - { <<: *from-that-lai, within: $pixit.registration-time }
