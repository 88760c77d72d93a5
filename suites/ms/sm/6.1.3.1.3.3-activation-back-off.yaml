# An activation that is rejected with a cause other than 26, and the back-off that follows.
version: 1
role: ms
clause: 6.1.3.1.3.3
applies: [gprs, version >= 12.15.0]

cases:
  - id: held
    purpose: After cause $cause with one minute, the request for $what is held back that long and no longer
    covers: 6.1.3.1.3.3/back-off-holds
    table: &refusals
      - { id: apn, what: the APN, apn: $pixit.apn, cause: 30 }
      - { id: no-apn, what: a connection with no APN, apn: absent, cause: 30 }
      - { id: not-here, what: the APN, apn: $pixit.apn, cause: 66 }
      # The value of the network takes the place of the default that this cause has.
      - { id: not-subscribed, what: the APN, apn: $pixit.apn, cause: 33 }
    preamble:
      - { use: ready-for-context, with: { apn: $apn } }
      - { use: activation-rejected, with: { apn: $apn, cause: $cause, timer: 1min } }
    steps:
      - { use: activation-held, with: { apn: $apn } }
      - { use: no-activation, with: { apn: $apn, time: 35s } }
      - { use: activation-held, with: { apn: $apn } }
      - { use: activation-goes, with: { apn: $apn, after: 15s + $pixit.response-time } }

  - id: barred
    purpose: After cause $cause with a deactivated timer, the request for $what is held back until a restart
    covers: 6.1.3.1.3.3/back-off-deactivated
    table: *refusals
    preamble:
      - { use: ready-for-context, with: { apn: $apn } }
      - { use: activation-rejected, with: { apn: $apn, cause: $cause, timer: deactivated } }
    steps:
      - { use: activation-held, with: { apn: $apn } }
      - use: asks-for-other-apn
      - { use: restarted, with: { apn: $apn } }
      - { use: activation-goes, with: { apn: $apn } }

  - id: barred-for-long
    purpose: After cause $cause with a deactivated timer, the request for $what is still held back after 40 minutes
    covers: 6.1.3.1.3.3/back-off-deactivated
    needs: advance
    table: *refusals
    preamble:
      - { use: ready-for-context, with: { apn: $apn } }
      - { use: activation-rejected, with: { apn: $apn, cause: $cause, timer: deactivated } }
    steps:
      - { use: no-activation, with: { apn: $apn, time: 40min } }
      - { use: activation-held, with: { apn: $apn } }
      - use: asks-for-other-apn

  - id: held-for-other-context
    purpose: After cause $cause with $which, a request for $what is held back under another context identifier too
    covers: 6.1.3.1.3.3/$rule
    table:
      - &running { id: running, rule: back-off-holds, which: ten minutes, timer: 10min, what: the APN, apn: $pixit.apn, cause: 30 }
      - { <<: *running, id: no-apn, rule: back-off-deactivated, which: a deactivated timer, timer: deactivated, what: no APN, apn: absent }
      - { <<: *running, id: not-here, rule: apn-not-here, cause: 66, which: no timer, timer: absent }
    preamble:
      - { use: ready-for-context, with: { apn: $apn } }
      - { use: activation-rejected, with: { apn: $apn, cause: $cause, timer: $timer } }
      - { do: define-pdp, with: { cid: 2, pdp-type: ipv4, apn: $apn } }
    steps:
      - { use: activation-held, with: { cid: 2, apn: $apn } }
      - use: asks-for-other-apn

  - id: not-here-in-other-mode
    purpose: After cause 66 with $which in A/Gb mode, the request is held back in Iu mode too
    covers: 6.1.3.1.3.3/$rule
    applies: a-gb and iu
    table:
      - { id: running, rule: back-off-holds, which: ten minutes, timer: 10min }
      - { id: deactivated, rule: back-off-deactivated, which: a deactivated timer, timer: deactivated }
      - { id: no-timer, rule: apn-not-here, which: no timer, timer: absent }
    preamble:
      - use: ready-for-context
      - { use: activation-rejected, with: { cause: 66, timer: $timer } }
    steps:
      - { use: updated-in, with: { area: $pixit.next-ra, other-system: true } }
      - use: activation-held
      - use: asks-for-other-apn

  - id: zero
    purpose: After cause $cause with a timer of zero, the request goes out again
    covers: 6.1.3.1.3.3/zero-holds-nothing
    table:
      - { id: not-subscribed, cause: 33 }
      - { id: not-here, cause: 66 }
    preamble:
      - use: ready-for-context
      - use: activation-asked
    steps:
      - { use: reject-request, with: { message: ACTIVATE PDP CONTEXT REJECT, ti: $asked-ti, cause: $cause, timer: 0s } }
      - use: activation-goes

  - id: hold-ends
    purpose: The hold after cause $cause with $which does not outlast $what
    covers: 6.1.3.1.3.3/$rule
    table:
      - &restart { id: running, rule: back-off-holds, which: ten minutes, timer: 10min, what: a restart, by: power-cycle, cause: 30 }
      - &sim { <<: *restart, id: running-sim, what: the removal of the SIM, by: sim-cycle }
      - &barred { <<: *sim, id: deactivated-sim, rule: back-off-deactivated, which: a deactivated timer, timer: deactivated }
      - { <<: *restart, id: not-here, cause: 66 }
      - { <<: *sim, id: not-here-sim, cause: 66 }
      - { <<: *barred, id: not-here-deactivated-sim, cause: 66 }
      - { <<: *sim, id: not-here-no-timer-sim, rule: apn-not-here, cause: 66, which: no timer, timer: absent }
    preamble:
      - use: ready-for-context
      - { use: activation-rejected, with: { cause: $cause, timer: $timer } }
      - use: activation-held
      - use: asks-for-other-apn
    steps:
      - { use: restarted, with: { by: $by } }
      - use: activation-goes

  - id: held-by-default
    purpose: After cause $cause with no timer, the request is held back
    covers: 6.1.3.1.3.3/back-off-by-default
    table:
      - { id: barred, cause: 8 }
      - { id: unknown-apn, cause: 27 }
      - { id: not-supported, cause: 32 }
      - { id: not-subscribed, cause: 33 }
    preamble:
      - use: ready-for-context
      # At home, the MS may have been configured with another time.
      - { use: updated-in, with: { area: $pixit.plmn-b } }
      - { use: activation-rejected, with: { cause: $cause } }
    steps:
      - use: activation-held
      - use: asks-for-other-apn

  - id: twelve-minutes
    purpose: After cause 33 with no timer, the request is held back for 12 minutes and no longer
    covers: 6.1.3.1.3.3/back-off-by-default
    needs: advance
    preamble:
      - use: ready-for-context
      - { use: updated-in, with: { area: $pixit.plmn-b } }
      - { use: activation-rejected, with: { cause: 33 } }
    steps:
      - { use: no-activation, with: { time: 10min } }
      - use: activation-held
      - { use: activation-goes, with: { after: 4min } }

  - id: held-on-return
    purpose: A back-off that is $id holds when the MS comes back from another PLMN, in the other mode if it has two
    covers: 6.1.3.1.3.3/back-off-outlasts-move
    table:
      - { id: running, timer: 10min }
      - { id: deactivated, timer: deactivated }
    preamble:
      - use: ready-for-context
      - { use: activation-rejected, with: { cause: 30, timer: $timer } }
      - { use: updated-in, with: { area: $pixit.plmn-b } }
      # The MS is able to ask, where nothing holds it back.
      - use: activation-goes
      - { use: reject-request, with: { message: ACTIVATE PDP CONTEXT REJECT, ti: $asked-ti } }
    steps:
      - { use: updated-in, with: { area: $pixit.next-la, other-system: true } }
      - use: activation-held
      - use: still-alive

  - id: equivalent-plmn
    purpose: After cause $cause with $what and an indicator that forbids it, the request is held back in an equivalent PLMN
    covers: 6.1.3.1.3.3/back-off-in-equivalent-plmn
    applies: version >= 13.13.0
    table: &lasting
      - { id: deactivated, what: a deactivated timer, cause: 30, timer: deactivated }
      - { id: not-here-deactivated, what: a deactivated timer, cause: 66, timer: deactivated }
      - { id: not-here-no-timer, what: no timer, cause: 66, timer: absent }
    preamble:
      - { use: ready-for-context, with: { fields: &equivalents { equivalent-plmns: [$pixit.abroad.plmn, $pixit.plmn-b.plmn] } } }
      - { use: activation-rejected, with: { cause: $cause, timer: $timer, indicator: &forbids { not-in-equivalent-plmn: true } } }
    steps:
      - use: activation-held
      - { use: updated-in, with: { area: $pixit.plmn-b } }
      - use: activation-held
      # In a PLMN that was no equivalent, the MS is able to ask.
      - { use: updated-in, with: { area: $pixit.plmn-c } }
      - setup:
          - use: activation-goes

  - id: equivalent-plmn-for-long
    purpose: After cause $cause with $what and an indicator that forbids it, the hold in an equivalent PLMN and the other mode ends only with a restart
    covers: 6.1.3.1.3.3/back-off-in-equivalent-plmn
    applies: version >= 13.13.0
    needs: advance
    table: *lasting
    preamble:
      - { use: ready-for-context, with: { fields: *equivalents } }
      - { use: activation-rejected, with: { cause: $cause, timer: $timer, indicator: *forbids } }
    steps:
      - { use: updated-in, with: { area: $pixit.plmn-b, other-system: true } }
      - { use: no-activation, with: { time: 40min } }
      - use: activation-held
      - use: restarted
      - use: activation-goes

  - id: equivalent-plmn-for-a-time
    purpose: After cause $cause with 90s and an indicator that forbids it, the request is held back that long in an equivalent PLMN
    covers: 6.1.3.1.3.3/back-off-in-equivalent-plmn
    applies: version >= 13.13.0
    table:
      - { id: by-ggsn, cause: 30 }
      - { id: not-here, cause: 66 }
    preamble:
      - { use: ready-for-context, with: { fields: *equivalents } }
      - { use: activation-rejected, with: { cause: $cause, timer: 90s, indicator: *forbids } }
    steps:
      - { use: updated-in, with: { area: $pixit.plmn-b } }
      - { silence: 70s, since: refused }
      - use: activation-held
      - { use: activation-goes, with: { after: 20s + $pixit.response-time } }

  - id: indicator-without-timer
    purpose: After cause 33 with an indicator and no timer, the request goes out in an equivalent PLMN
    covers: 6.1.3.1.3.3/indicator-needs-timer
    applies: [retries-in-equivalent-plmn, version >= 13.13.0]
    preamble:
      - { use: ready-for-context, with: { fields: *equivalents } }
      - { use: activation-rejected, with: { cause: 33, indicator: *forbids } }
    steps:
      - { use: updated-in, with: { area: $pixit.plmn-b } }
      - use: activation-goes
