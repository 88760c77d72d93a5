# Every timer and count of a failing update in one case, which on a real clock takes less time than a case for each.
version: 1
role: ms
clause: 4.4.4.9
applies: cs
without-handlers: location-update

cases:
  - id: failures-in-a-row
    purpose: After a failure and an accept, four failures of four kinds in a new area end the attempts
    covers:
      - 4.4.4.6/counter-reset
      - 4.4.4.8/t3240-after-reject
      - 4.4.4.9/t3210-aborts
      - 4.4.4.9/retry-at-t3211
      - 4.4.4.9/failure-erases
      - 4.4.4.9/four-attempts
    preamble:
      - { use: cs-updated, with: { at: $pixit.third-la } }
      - { use: move-for-location-update, with: { to: $pixit.rai } }
    steps:
      # After a lost connection and after cause 48, another cell of the area spares T3211 (4.2.2.2).
      - send: RR FAILURE
      - { cell: { id: $pixit.next-cell-id }, overlap: true }
      - &again { expect: LOCATION UPDATING REQUEST, within: $pixit.t3211 + $pixit.registration-time, checks: retry-at-t3211 }
      - { use: updates-location-with-identities, with: { to: $pixit.next-la } }

      - send: RR FAILURE
      - { cell: { id: $pixit.cell-id }, overlap: true }
      - expect: request-with-nothing
        with: { updating-type: normal }
        within: $pixit.t3211 + $pixit.registration-time
        checks: [retry-at-t3211, failure-erases]
      - { send: LOCATION UPDATING REJECT, with: { cause: 48 } }
      - { expect: RR ABORT, after: $pixit.t3240, checks: t3240-after-reject }
      - { cell: { id: $pixit.next-cell-id }, overlap: true }
      - *again
      - { expect: RR ABORT, after: $pixit.t3210, checks: t3210-aborts }
      - { expect: LOCATION UPDATING REQUEST, after: $pixit.t3211, checks: [retry-at-t3211, four-attempts, counter-reset] }
      - send: RR RELEASE
      - { silence: { past: $pixit.t3211 }, checks: four-attempts }
      - use: still-updates
