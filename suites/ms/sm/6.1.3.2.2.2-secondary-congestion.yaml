# A secondary activation that is rejected with cause 26 and T3396.
version: 1
role: ms
clause: 6.1.3.2.2.2
applies: [gprs, asks-secondary-pdp]

cases:
  - id: all-held
    purpose: With a T3396 of one minute, each kind of request for $what is held back that long and no longer
    covers: 6.1.3.2.2.2/t3396-holds
    applies: &all-requests [version >= 10.16.0]
    table: &connections
      - { id: apn, what: the APN, apn: $pixit.apn }
      - { id: no-apn, what: a connection with no APN, apn: absent, applies: version >= 13.13.0 }
    handlers: [kept-secondary, kept-modification]
    preamble:
      - { use: with-context, with: { apn: $apn } }
      - { use: secondary-rejected, with: { timer: 1min } }
    steps:
      - { use: all-held, with: { apn: $apn } }
      - { silence: 30s, since: refused, of: [ACTIVATE SECONDARY PDP CONTEXT REQUEST, MODIFY PDP CONTEXT REQUEST] }
      - { use: all-held, with: { apn: $apn } }
      - { use: secondary-goes, with: { after: 20s + $pixit.response-time } }

  - id: all-barred
    purpose: With T3396 deactivated, each kind of request for $what is held back until a restart
    covers: 6.1.3.2.2.2/t3396-deactivated
    applies: *all-requests
    table: *connections
    preamble:
      - { use: with-context, with: { apn: $apn } }
      - { use: secondary-rejected, with: { timer: deactivated } }
    steps:
      - { use: all-held, with: { apn: $apn } }
      - { use: restarted, with: { apn: $apn } }
      - { use: activation-goes, with: { apn: $apn } }

  - id: barred-until-sim-removed
    purpose: A deactivated T3396 does not outlast the removal of the SIM
    covers: 6.1.3.2.2.2/t3396-deactivated
    applies: *all-requests
    preamble:
      - use: with-context
      - { use: secondary-rejected, with: { timer: deactivated } }
      - use: secondary-held
    steps:
      - { use: restarted, with: { by: sim-cycle } }
      - use: activation-goes

  - id: barred-for-long
    purpose: With T3396 deactivated, each kind of request for $what is still held back after 40 minutes
    covers: 6.1.3.2.2.2/t3396-deactivated
    applies: *all-requests
    needs: advance
    table: *connections
    preamble:
      - { use: with-context, with: { apn: $apn } }
      - { use: secondary-rejected, with: { timer: deactivated } }
    steps:
      - { use: no-activation, with: { apn: $apn, time: 40min } }
      - { use: all-held, with: { apn: $apn } }

  - id: held-elsewhere
    purpose: A T3396 that is $id holds in an equivalent PLMN, and then in any other and in the other mode
    covers: 6.1.3.2.2.2/t3396-goes-along
    applies: version >= 12.15.0
    table:
      - { id: running, timer: 10min }
      - { id: deactivated, timer: deactivated }
    handlers: [kept-secondary, kept-modification]
    preamble:
      - { use: with-context, with: { fields: { equivalent-plmns: [$pixit.plmn-b.plmn] } } }
      - { use: secondary-rejected, with: { timer: $timer, indicator: { not-in-equivalent-plmn: false } } }
      - use: all-held
    steps:
      - { use: updated-in, with: { area: $pixit.plmn-b } }
      - use: all-held
      - { use: updated-in, with: { area: $pixit.plmn-c, other-system: true } }
      - use: all-held
      # It was not for lack of a context that the MS asked for nothing.
      - setup: [{ use: has-context, with: { ti: $ti } }]

  - id: new-value
    purpose: A T3396 of $timer takes the place of one of ten minutes for $what
    covers: 6.1.3.2.2.2/t3396-replaced
    applies: [pdp-both-types, version >= 13.13.0]
    table:
      - { id: zero, what: the APN, apn: $pixit.apn, timer: 0s }
      - { id: zero-no-apn, what: a connection with no APN, apn: absent, timer: 0s }
      - { id: shorter, what: the APN, apn: $pixit.apn, timer: 10s }
      - { id: shorter-no-apn, what: a connection with no APN, apn: absent, timer: 10s }
    handlers: [kept-secondary, kept-modification]
    preamble:
      - { use: with-context, with: { apn: $apn } }
      - { use: other-context-active, with: { apn: $apn } }
      - use: secondary-asked
      # The deactivation of another context starts T3396 while the request is under way.
      - { use: ended-for-congestion, with: { ti: $other-ti, timer: 10min } }
      - { use: activation-held, with: { cid: 2, apn: $apn, time: $pixit.own-start-time } }
    steps:
      - { use: reject-request, with: { message: ACTIVATE SECONDARY PDP CONTEXT REJECT, ti: $secondary-ti, timer: $timer } }
      - { use: activation-held, with: { cid: 2, apn: $apn }, if: $timer != 0s }
      - { use: activation-goes, with: { cid: 2, apn: $apn, after: $timer + $pixit.quiet-time } }

  - id: restart
    purpose: T3396 goes on after a restart, with the time that was left
    covers: 6.1.3.2.2.2/t3396-outlasts-power-off
    applies: version >= 12.15.0
    preamble:
      - use: with-context
      - { use: secondary-rejected, with: { timer: 3min } }
    steps:
      - use: t3396-outlasts-restart
