# An activation that is rejected with cause 26 and T3396.
version: 1
role: ms
clause: 6.1.3.1.3.2
applies: [gprs]

cases:
  - id: only-context-held
    purpose: With a T3396 of one minute, an activation for $what is held back that long and no longer
    covers: 6.1.3.1.3.2/t3396-holds
    applies: version >= 10.16.0
    table: &plain
      - { id: apn, what: the APN, apn: $pixit.apn }
      - { id: no-apn, what: a connection with no APN, apn: absent }
    preamble:
      - { use: ready-for-context, with: { apn: $apn } }
      - { use: activation-rejected, with: { apn: $apn, timer: 1min } }
    steps:
      - { use: activation-held, with: { apn: $apn } }
      - { use: no-activation, with: { apn: $apn, time: 35s } }
      - { use: activation-held, with: { apn: $apn } }
      - { use: activation-goes, with: { apn: $apn, after: 15s + $pixit.response-time } }

  - id: only-context-barred
    purpose: With T3396 deactivated, an activation for $what is held back until a restart
    covers: 6.1.3.1.3.2/t3396-deactivated
    applies: version >= 10.16.0
    table: *plain
    preamble:
      - { use: ready-for-context, with: { apn: $apn } }
      - { use: activation-rejected, with: { apn: $apn, timer: deactivated } }
    steps:
      - { use: activation-held, with: { apn: $apn } }
      - use: asks-for-other-apn
      - { use: restarted, with: { apn: $apn } }
      - { use: activation-goes, with: { apn: $apn } }

  - id: all-held
    purpose: With a T3396 of one minute, each kind of request for $what is held back that long and no longer
    covers: 6.1.3.1.3.2/t3396-holds
    applies: &all-requests [pdp-both-types, version >= 13.13.0]
    table: &connections
      - { id: apn, what: the APN, apn: $pixit.apn }
      - { id: no-apn, what: a connection with no APN, apn: absent }
    handlers: [kept-secondary, kept-modification]
    preamble:
      - { use: with-context, with: { apn: $apn } }
      - { do: define-pdp, with: { cid: 2, pdp-type: ipv6, apn: $apn } }
      - { use: activation-rejected, with: { cid: 2, apn: $apn, timer: 1min } }
    steps:
      - { use: all-held, with: { apn: $apn } }
      - { silence: 30s, since: refused, of: [ACTIVATE SECONDARY PDP CONTEXT REQUEST, MODIFY PDP CONTEXT REQUEST] }
      - { use: all-held, with: { apn: $apn } }
      - { use: activation-goes, with: { cid: 2, apn: $apn, after: 20s + $pixit.response-time } }

  - id: all-barred
    purpose: With T3396 deactivated, each kind of request for $what is held back until a restart
    covers: 6.1.3.1.3.2/t3396-deactivated
    applies: *all-requests
    table: *connections
    preamble:
      - { use: with-context, with: { apn: $apn } }
      - { do: define-pdp, with: { cid: 2, pdp-type: ipv6, apn: $apn } }
      - { use: activation-rejected, with: { cid: 2, apn: $apn, timer: deactivated } }
    steps:
      - { use: all-held, with: { apn: $apn } }
      - { use: restarted, with: { apn: $apn } }
      - { use: activation-goes, with: { apn: $apn } }

  - id: barred-until-sim-removed
    purpose: A deactivated T3396 does not outlast the removal of the SIM
    covers: 6.1.3.1.3.2/t3396-deactivated
    applies: version >= 10.16.0
    preamble:
      - use: ready-for-context
      - { use: activation-rejected, with: { timer: deactivated } }
      - use: activation-held
      - use: asks-for-other-apn
    steps:
      - { use: restarted, with: { by: sim-cycle } }
      - use: activation-goes

  - id: barred-for-long
    purpose: With T3396 deactivated, each kind of request for $what is still held back after 40 minutes
    covers: 6.1.3.1.3.2/t3396-deactivated
    applies: *all-requests
    needs: advance
    table: *connections
    preamble:
      - { use: with-context, with: { apn: $apn } }
      - { do: define-pdp, with: { cid: 2, pdp-type: ipv6, apn: $apn } }
      - { use: activation-rejected, with: { cid: 2, apn: $apn, timer: deactivated } }
    steps:
      - { use: no-activation, with: { apn: $apn, time: 40min } }
      - { use: all-held, with: { apn: $apn } }

  - id: held-elsewhere
    purpose: A T3396 that is $id holds in an equivalent PLMN, and then in any other and in the other mode
    covers: 6.1.3.1.3.2/t3396-goes-along
    applies: *all-requests
    table:
      - { id: running, timer: 10min }
      - { id: deactivated, timer: deactivated }
    handlers: [kept-secondary, kept-modification]
    preamble:
      - { use: with-context, with: { fields: { equivalent-plmns: [$pixit.plmn-b.plmn] } } }
      - { do: define-pdp, with: { cid: 2, pdp-type: ipv6, apn: $pixit.apn } }
      - { use: activation-rejected, with: { cid: 2, timer: $timer, indicator: { not-in-equivalent-plmn: false } } }
      - use: all-held
    steps:
      - { use: updated-in, with: { area: $pixit.plmn-b } }
      - use: all-held
      - { use: updated-in, with: { area: $pixit.plmn-c, other-system: true } }
      - use: all-held
      # It was not for lack of a context that the MS asked for nothing.
      - setup: [{ use: has-context, with: { ti: $ti } }]

  - id: only-context-held-elsewhere
    purpose: A T3396 that is $id holds the only context back in an equivalent PLMN, and then in any other and in the other mode
    covers: 6.1.3.1.3.2/t3396-goes-along
    applies: version >= 13.13.0
    table:
      - { id: running, timer: 10min }
      - { id: deactivated, timer: deactivated }
    preamble:
      - { use: ready-for-context, with: { fields: { equivalent-plmns: [$pixit.plmn-b.plmn] } } }
      - { use: activation-rejected, with: { timer: $timer, indicator: { not-in-equivalent-plmn: false } } }
      - use: activation-held
    steps:
      - { use: updated-in, with: { area: $pixit.plmn-b } }
      - use: activation-held
      - { use: updated-in, with: { area: $pixit.plmn-c, other-system: true } }
      - use: activation-held
      - use: asks-for-other-apn

  - id: only-context-zero
    purpose: After a T3396 of zero, an activation for $what goes out again
    covers: 6.1.3.1.3.2/t3396-replaced
    applies: version >= 13.13.0
    table: *plain
    preamble:
      - { use: ready-for-context, with: { apn: $apn } }
      - { use: activation-asked, with: { apn: $apn } }
    steps:
      - { use: reject-request, with: { message: ACTIVATE PDP CONTEXT REJECT, ti: $asked-ti, timer: 0s } }
      - { use: activation-goes, with: { apn: $apn } }

  - id: new-value
    purpose: A T3396 of $timer takes the place of one of ten minutes for $what
    covers: 6.1.3.1.3.2/t3396-replaced
    applies: [pdp-both-types, version >= 13.13.0]
    table:
      - { id: zero, what: the APN, apn: $pixit.apn, timer: 0s }
      - { id: zero-no-apn, what: a connection with no APN, apn: absent, timer: 0s }
      - { id: shorter, what: the APN, apn: $pixit.apn, timer: 10s }
      - { id: shorter-no-apn, what: a connection with no APN, apn: absent, timer: 10s }
    handlers: [kept-secondary, kept-modification]
    preamble:
      - { use: with-context, with: { apn: $apn } }
      - { do: define-pdp, with: { cid: 2, pdp-type: ipv6, apn: $apn } }
      - { use: activation-asked, with: { cid: 2, apn: $apn } }
      # The deactivation of another context starts T3396 while the request is under way.
      - { use: ended-for-congestion, with: { ti: $ti, timer: 10min } }
      - { use: activation-held, with: { cid: 1, apn: $apn, time: $pixit.own-start-time } }
    steps:
      - { use: reject-request, with: { message: ACTIVATE PDP CONTEXT REJECT, ti: $asked-ti, timer: $timer } }
      - { use: activation-held, with: { cid: 1, apn: $apn }, if: $timer != 0s }
      - { use: activation-goes, with: { cid: 1, apn: $apn, after: $timer + $pixit.quiet-time } }

  - id: restart
    purpose: The T3396 for $what goes on after a restart, with the time that was left
    covers: 6.1.3.1.3.2/t3396-outlasts-power-off
    applies: version >= 13.13.0
    table:
      - { what: the APN, apn: $pixit.apn }
      - { id: no-apn, what: a connection with no APN, apn: absent }
    preamble:
      - { use: ready-for-context, with: { apn: $apn } }
      - { use: activation-rejected, with: { apn: $apn, timer: 3min } }
    steps:
      - { use: t3396-outlasts-restart, with: { apn: $apn } }
