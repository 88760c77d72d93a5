# Every timer and count of a failing update in one case, which on a real clock takes less time than a case for each.
version: 1
role: ms
clause: 4.4.4.9
applies: cs
without-handlers: location-update

cases:
  - id: failures-in-a-row
    purpose: A failed IMSI attach keeps the identities, and after its accept four failures of four kinds in a new area end the attempts
    covers:
      - 4.4.4.6/counter-reset
      - 4.4.4.8/t3240-after-reject
      - 4.4.4.9/t3210-aborts
      - 4.4.4.9/retry-at-t3211
      - 4.4.4.9/failure-keeps
      - 4.4.4.9/failure-erases
      - 4.4.4.9/four-attempts
    preamble:
      - { use: cs-updated, with: { key: true } }
      - do: power-off
      - use: settle
      - cell: { att: true }
      - use: location-update-after-power-on
        with: { fields: &kept { updating-type: imsi-attach, identity: { tmsi: 0a000001 }, old-lai: $pixit.rai.lai, cksn: 1 } }
    steps:
      - handlers: [side-attach, side-complete]
        steps:
          - &reject { send: LOCATION UPDATING REJECT, with: { cause: network-failure }, overlap: true }
          - { send: RR RELEASE, overlap: true }
          - { expect: LOCATION UPDATING REQUEST, with: *kept, after: $pixit.t3211, checks: [retry-at-t3211, failure-keeps] }
      - setup:
          - { use: accept-location-update, with: { tmsi: 0a000001 } }
          - use: back-in-idle
          # From here on GPRS would come between the attempts.
          - handlers: [any-detach]
            steps: [{ do: detach }, { use: settle }]
            if: gprs and not mode-c
          - { use: move-for-location-update, with: { to: $pixit.next-la } }

      - { expect: RR ABORT, after: $pixit.t3210, checks: t3210-aborts }
      - { expect: request-with-nothing, with: { updating-type: normal }, after: $pixit.t3211, checks: [retry-at-t3211, failure-erases] }
      - *reject
      - { expect: RR ABORT, after: $pixit.t3240, checks: t3240-after-reject }
      - { expect: LOCATION UPDATING REQUEST, after: $pixit.t3211, checks: retry-at-t3211 }
      - send: RR FAILURE
      - { expect: LOCATION UPDATING REQUEST, after: $pixit.t3211, checks: [retry-at-t3211, four-attempts, counter-reset] }
      - send: RR RELEASE
      - { silence: { past: $pixit.t3211 }, checks: four-attempts }
      - use: still-updates
