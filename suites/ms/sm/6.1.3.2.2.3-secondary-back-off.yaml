# A secondary activation that is rejected with a cause other than 26, and the back-off that follows.
version: 1
role: ms
clause: 6.1.3.2.2.3
applies: [gprs, asks-secondary-pdp, version >= 12.15.0]

cases:
  - id: held
    purpose: After cause $cause with one minute, the request for $what is held back that long and no longer
    covers: 6.1.3.2.2.3/back-off-holds
    table: &refusals
      - { id: apn, what: the APN, apn: $pixit.apn, cause: 30 }
      - { id: no-apn, what: a connection with no APN, apn: absent, cause: 30, applies: version >= 13.13.0 }
      # The value of the network takes the place of the default that this cause has.
      - { id: not-subscribed, what: the APN, apn: $pixit.apn, cause: 33 }
    preamble:
      - { use: with-context, with: { apn: $apn } }
      - { use: secondary-rejected, with: { cause: $cause, timer: 1min } }
    steps:
      - use: secondary-held
      - silence: 35s
      - use: secondary-held
      - { use: secondary-goes, with: { after: 15s + $pixit.response-time } }

  - id: barred
    purpose: After cause $cause with a deactivated timer, the request for $what is held back until a restart
    covers: 6.1.3.2.2.3/back-off-deactivated
    table: *refusals
    preamble:
      - { use: with-context, with: { apn: $apn } }
      - { use: secondary-rejected, with: { cause: $cause, timer: deactivated } }
    steps:
      - use: secondary-held
      - { use: restarted, with: { apn: $apn } }
      - setup: [{ use: first-context-active, with: { apn: $apn } }, { use: secondary-defined }]
      - use: secondary-goes

  - id: barred-for-long
    purpose: After cause $cause with a deactivated timer, the request for $what is still held back after 40 minutes
    covers: 6.1.3.2.2.3/back-off-deactivated
    needs: advance
    table: *refusals
    preamble:
      - { use: with-context, with: { apn: $apn } }
      - { use: secondary-rejected, with: { cause: $cause, timer: deactivated } }
    steps:
      - silence: 40min
      - use: secondary-held
      - use: still-alive

  - id: held-for-other-context
    purpose: A back-off that is $id holds back another secondary context for the APN too
    covers: 6.1.3.2.2.3/$rule
    applies: several-pdp
    table:
      - { id: running, rule: back-off-holds, timer: 10min }
      - { id: deactivated, rule: back-off-deactivated, timer: deactivated }
    preamble:
      - use: with-context
      - { use: secondary-rejected, with: { cause: 30, timer: $timer } }
      - { do: define-secondary-pdp, with: { cid: 2, primary-cid: 1 } }
      - { do: define-packet-filter, with: { cid: 2, precedence: 22, remote-port: 5022 } }
    steps:
      - { do: activate-context, with: { cid: 2 } }
      - { silence: $pixit.quiet-time, of: ACTIVATE SECONDARY PDP CONTEXT REQUEST }
      - use: still-alive

  - id: hold-ends
    purpose: The hold after cause 30 with $which does not outlast $what
    covers: 6.1.3.2.2.3/$rule
    table:
      - &restart { id: running, rule: back-off-holds, which: ten minutes, timer: 10min, what: a restart, by: power-cycle }
      - &sim { <<: *restart, id: running-sim, what: the removal of the SIM, by: sim-cycle }
      - { <<: *sim, id: deactivated-sim, rule: back-off-deactivated, which: a deactivated timer, timer: deactivated }
    preamble:
      - use: with-context
      - { use: secondary-rejected, with: { cause: 30, timer: $timer } }
      - use: secondary-held
    steps:
      - { use: restarted, with: { by: $by } }
      - setup: [{ use: first-context-active }, { use: secondary-defined }]
      - use: secondary-goes

  - id: held-by-default
    purpose: After cause $cause with no timer, the request is held back
    covers: 6.1.3.2.2.3/back-off-by-default
    table:
      - { id: not-supported, cause: 32 }
      - { id: not-subscribed, cause: 33 }
    preamble:
      - use: with-context
      # At home, the MS may have been configured with another time.
      - { use: updated-in, with: { area: $pixit.plmn-b } }
      - { use: secondary-rejected, with: { cause: $cause } }
    steps:
      - use: secondary-held
      - use: still-alive

  - id: twelve-minutes
    purpose: After cause 33 with no timer, the request is held back for 12 minutes and no longer
    covers: 6.1.3.2.2.3/back-off-by-default
    needs: advance
    preamble:
      - use: with-context
      - { use: updated-in, with: { area: $pixit.plmn-b } }
      - { use: secondary-rejected, with: { cause: 33 } }
    steps:
      - silence: 10min
      - use: secondary-held
      - { use: secondary-goes, with: { after: 4min } }

  - id: held-on-return
    purpose: A back-off that is $id holds when the MS comes back from another PLMN, in the other mode if it has two
    covers: 6.1.3.2.2.3/back-off-outlasts-move
    table:
      - { id: running, timer: 10min }
      - { id: deactivated, timer: deactivated }
    preamble:
      - use: with-context
      - { use: secondary-rejected, with: { cause: 30, timer: $timer } }
      - { use: updated-in, with: { area: $pixit.plmn-b } }
      # The MS is able to ask, where nothing holds it back.
      - use: secondary-goes
      - { use: reject-request, with: { message: ACTIVATE SECONDARY PDP CONTEXT REJECT, ti: $asked-ti } }
    steps:
      - { use: updated-in, with: { area: $pixit.next-la, other-system: true } }
      - use: secondary-held
      - setup: [{ use: has-context, with: { ti: $ti } }]

  - id: equivalent-plmn
    purpose: After cause 30 with a deactivated timer and an indicator that forbids it, the request is held back in an equivalent PLMN
    covers: 6.1.3.2.2.3/back-off-in-equivalent-plmn
    applies: version >= 13.13.0
    preamble:
      - { use: with-context, with: { fields: &equivalents { equivalent-plmns: [$pixit.abroad.plmn, $pixit.plmn-b.plmn] } } }
      - { use: secondary-rejected, with: { cause: 30, timer: deactivated, indicator: &forbids { not-in-equivalent-plmn: true } } }
    steps:
      - { use: updated-in, with: { area: $pixit.plmn-b } }
      - use: secondary-held
      # In a PLMN that was no equivalent, the MS is able to ask.
      - { handlers: [kept-secondary], steps: [{ use: updated-in, with: { area: $pixit.plmn-c } }] }
      - setup:
          - use: secondary-goes

  - id: equivalent-plmn-for-long
    purpose: After cause 30 with a deactivated timer and an indicator that forbids it, the request is still held back in an equivalent PLMN after 40 minutes
    covers: 6.1.3.2.2.3/back-off-in-equivalent-plmn
    applies: version >= 13.13.0
    needs: advance
    preamble:
      - { use: with-context, with: { fields: *equivalents } }
      - { use: secondary-rejected, with: { cause: 30, timer: deactivated, indicator: *forbids } }
    steps:
      - { use: updated-in, with: { area: $pixit.plmn-b, other-system: true } }
      - silence: 40min
      - use: secondary-held
      - use: still-alive

  - id: equivalent-plmn-for-a-time
    purpose: After cause 30 with 90s and an indicator that forbids it, the request is held back that long in an equivalent PLMN
    covers: 6.1.3.2.2.3/back-off-in-equivalent-plmn
    applies: version >= 13.13.0
    preamble:
      - { use: with-context, with: { fields: *equivalents } }
      - { use: secondary-rejected, with: { cause: 30, timer: 90s, indicator: *forbids } }
    steps:
      - { use: updated-in, with: { area: $pixit.plmn-b } }
      - { silence: 70s, since: refused }
      - use: secondary-held
      - { use: secondary-goes, with: { after: 20s + $pixit.response-time } }

  - id: indicator-without-timer
    purpose: After cause 33 with an indicator and no timer, the request goes out in an equivalent PLMN
    covers: 6.1.3.2.2.3/indicator-needs-timer
    applies: [retries-in-equivalent-plmn, version >= 13.13.0]
    preamble:
      - { use: with-context, with: { fields: *equivalents } }
      - { use: secondary-rejected, with: { cause: 33, indicator: *forbids } }
    steps:
      - { use: updated-in, with: { area: $pixit.plmn-b } }
      - use: secondary-goes
