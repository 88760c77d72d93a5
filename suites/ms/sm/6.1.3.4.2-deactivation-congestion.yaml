# A deactivation by the network with cause 26 and T3396.
version: 1
role: ms
clause: 6.1.3.4.2
applies: [gprs]

cases:
  - id: only-context-held
    purpose: With a T3396 of one minute, an activation for $what is held back that long and no longer
    covers: 6.1.3.4.2/t3396-holds
    applies: version >= 11.17.1
    table: &plain
      - { id: apn, what: the APN, apn: $pixit.apn }
      - { id: no-apn, what: a connection with no APN, apn: absent, applies: version >= 13.13.0 }
    preamble:
      - { use: with-context, with: { apn: $apn } }
      - { use: ended-for-congestion, with: { ti: $ti, timer: 1min } }
    steps:
      - { use: activation-held, with: { apn: $apn } }
      - { use: no-activation, with: { apn: $apn, time: 35s } }
      - { use: activation-held, with: { apn: $apn } }
      - { use: activation-goes, with: { apn: $apn, after: 15s + $pixit.response-time } }

  - id: only-context-barred
    purpose: With T3396 deactivated, an activation for $what is held back until a restart
    covers: 6.1.3.4.2/t3396-deactivated
    applies: version >= 11.17.1
    table: *plain
    preamble:
      - { use: with-context, with: { apn: $apn } }
      - { use: ended-for-congestion, with: { ti: $ti, timer: deactivated } }
    steps:
      - { use: activation-held, with: { apn: $apn } }
      - use: asks-for-other-apn
      - { use: restarted, with: { apn: $apn } }
      - { use: activation-goes, with: { apn: $apn } }

  - id: only-context-barred-for-long
    purpose: With T3396 deactivated, an activation for $what is still held back after 40 minutes
    covers: 6.1.3.4.2/t3396-deactivated
    applies: version >= 11.17.1
    needs: advance
    table: *plain
    preamble:
      - { use: with-context, with: { apn: $apn } }
      - { use: ended-for-congestion, with: { ti: $ti, timer: deactivated } }
    steps:
      - { use: no-activation, with: { apn: $apn, time: 40min } }
      - { use: activation-held, with: { apn: $apn } }
      - use: asks-for-other-apn

  - id: only-context-held-elsewhere
    purpose: A T3396 that is $id holds an activation back in another PLMN, and then in the other mode
    covers: 6.1.3.4.2/t3396-goes-along
    applies: version >= 13.13.0
    table:
      - { id: running, timer: 10min }
      - { id: deactivated, timer: deactivated }
    preamble:
      - use: with-context
      - { use: ended-for-congestion, with: { ti: $ti, timer: $timer } }
      - use: activation-held
    steps:
      - { use: updated-in, with: { area: $pixit.plmn-b } }
      - use: activation-held
      - { use: updated-in, with: { area: $pixit.plmn-c, other-system: true } }
      - use: activation-held
      - use: asks-for-other-apn

  - id: secondary-ended
    purpose: After the end of a secondary context with a T3396 that is $id, each kind of request for the APN is held back
    covers: 6.1.3.4.2/$rule
    applies: [asks-secondary-pdp, version >= 13.13.0]
    table:
      - { id: running, rule: t3396-holds, timer: 10min }
      - { id: deactivated, rule: t3396-deactivated, timer: deactivated }
    preamble:
      - use: with-context
      - use: secondary-active
      - { use: ended-for-congestion, with: { ti: $secondary-ti, timer: $timer } }
    steps:
      - use: all-held
      # The MS still has its context, and is able to ask once a modification has stopped T3396.
      - handlers: [kept-secondary, kept-modification]
        steps:
          - setup:
              - { use: has-context, with: { ti: $ti } }
              - { use: activation-goes, with: { cid: 2 }, if: pdp-both-types }

  - id: all-held
    purpose: With a T3396 of one minute, each kind of request for $what is held back that long and no longer
    covers: 6.1.3.4.2/t3396-holds
    applies: &all-requests [pdp-both-types, version >= 13.13.0]
    table: &connections
      - { id: apn, what: the APN, apn: $pixit.apn }
      - { id: no-apn, what: a connection with no APN, apn: absent }
    handlers: [kept-secondary, kept-modification]
    preamble:
      - { use: with-context, with: { apn: $apn } }
      - { use: other-context-active, with: { apn: $apn } }
      - { use: ended-for-congestion, with: { ti: $other-ti, timer: 1min } }
    steps:
      - { use: all-held, with: { apn: $apn } }
      - { silence: 30s, since: refused, of: [ACTIVATE SECONDARY PDP CONTEXT REQUEST, MODIFY PDP CONTEXT REQUEST] }
      - { use: all-held, with: { apn: $apn } }
      - { use: activation-goes, with: { cid: 2, apn: $apn, after: 20s + $pixit.response-time } }

  - id: all-barred
    purpose: With T3396 deactivated, each kind of request for $what is held back until a restart
    covers: 6.1.3.4.2/t3396-deactivated
    applies: *all-requests
    table: *connections
    preamble:
      - { use: with-context, with: { apn: $apn } }
      - { use: other-context-active, with: { apn: $apn } }
      - { use: ended-for-congestion, with: { ti: $other-ti, timer: deactivated } }
    steps:
      - { use: all-held, with: { apn: $apn } }
      - { use: restarted, with: { apn: $apn } }
      - { use: activation-goes, with: { apn: $apn } }

  - id: barred-until-sim-removed
    purpose: A deactivated T3396 does not outlast the removal of the SIM
    covers: 6.1.3.4.2/t3396-deactivated
    applies: version >= 11.17.1
    preamble:
      - use: with-context
      - { use: ended-for-congestion, with: { ti: $ti, timer: deactivated } }
      - use: activation-held
      - use: asks-for-other-apn
    steps:
      - { use: restarted, with: { by: sim-cycle } }
      - use: activation-goes

  - id: barred-for-long
    purpose: With T3396 deactivated, each kind of request for $what is still held back after 40 minutes
    covers: 6.1.3.4.2/t3396-deactivated
    applies: *all-requests
    needs: advance
    table: *connections
    preamble:
      - { use: with-context, with: { apn: $apn } }
      - { use: other-context-active, with: { apn: $apn } }
      - { use: ended-for-congestion, with: { ti: $other-ti, timer: deactivated } }
    steps:
      - { use: no-activation, with: { apn: $apn, time: 40min } }
      - { use: all-held, with: { apn: $apn } }

  - id: held-elsewhere
    purpose: A T3396 that is $id holds in an equivalent PLMN, and then in any other and in the other mode
    covers: 6.1.3.4.2/t3396-goes-along
    applies: *all-requests
    table:
      - { id: running, timer: 10min }
      - { id: deactivated, timer: deactivated }
    handlers: [kept-secondary, kept-modification]
    preamble:
      - { use: with-context, with: { fields: { equivalent-plmns: [$pixit.plmn-b.plmn] } } }
      - use: other-context-active
      - { use: ended-for-congestion, with: { ti: $other-ti, timer: $timer } }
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
    covers: 6.1.3.4.2/t3396-replaced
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
      - { use: ended-for-congestion, with: { ti: $other-ti, timer: 10min } }
      - { use: activation-held, with: { cid: 2, apn: $apn, time: $pixit.own-start-time } }
    steps:
      - { use: ended-for-congestion, with: { ti: $ti, timer: $timer } }
      - { use: activation-held, with: { cid: 2, apn: $apn }, if: $timer != 0s }
      - { use: activation-goes, with: { cid: 2, apn: $apn, after: $timer + $pixit.quiet-time } }

  # For this an MS needs no second default context.
  - id: new-value-after-reject
    purpose: A T3396 of $timer takes the place of the ten minutes that a rejected $request has started for $what
    covers: 6.1.3.4.2/t3396-replaced
    applies: version >= 13.13.0
    table:
      - &modification { id: zero, request: modification, rejected: modification-rejected, what: the APN, apn: $pixit.apn, timer: 0s, applies: pdp-modification }
      - { <<: *modification, id: zero-no-apn, what: a connection with no APN, apn: absent }
      - { <<: *modification, id: shorter, timer: 10s }
      - &secondary { <<: *modification, id: secondary, request: secondary activation, rejected: secondary-rejected, applies: asks-secondary-pdp }
      - { <<: *secondary, id: secondary-no-apn, what: a connection with no APN, apn: absent }
    preamble:
      - { use: with-context, with: { apn: $apn } }
      - { use: $rejected, with: { timer: 10min } }
    steps:
      - { use: ended-for-congestion, with: { ti: $ti, timer: $timer } }
      - { use: activation-held, with: { apn: $apn }, if: $timer != 0s }
      - { use: activation-goes, with: { apn: $apn, after: $timer + $pixit.quiet-time } }

  - id: restart
    purpose: The T3396 for $what goes on after a restart, with the time that was left
    covers: 6.1.3.4.2/t3396-outlasts-power-off
    applies: version >= 13.13.0
    table:
      - { what: the APN, apn: $pixit.apn }
      - { id: no-apn, what: a connection with no APN, apn: absent }
    preamble:
      - { use: with-context, with: { apn: $apn } }
      - { use: ended-for-congestion, with: { ti: $ti, timer: 3min } }
    steps:
      - { use: t3396-outlasts-restart, with: { apn: $apn } }
