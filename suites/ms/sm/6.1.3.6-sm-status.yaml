# What the MS does with SM STATUS.
version: 1
role: ms
clause: 6.1.3.6
applies: [gprs, version >= 5.4.0]

handlers:
  detach-after-status:
    about: An MS may detach once a status has cost it its last context.
    expect: DETACH REQUEST
    with: { power-off: false }
    then:
      - inconc: the MS detaches after the end of its context, as it may

cases:
  - id: ms-context-ends
    purpose: A status with cause 81 ends an active context with no SM signalling
    covers: 6.1.3.6/ms-invalid-ti-ends-context
    handlers: [detach-after-status]
    preamble:
      - use: with-context
      - { use: has-context, with: { ti: $ti } }
    steps:
      - { send: SM STATUS, with: { ti: $ti, cause: 81 } }
      - silence: $pixit.own-start-time
      - { use: lacks-context, with: { ti: $ti } }

  - id: ms-procedure-ends
    purpose: A status with cause $cause stops the repeats of $procedure
    covers: 6.1.3.6/$rule
    table:
      - &deactivation
        id: deactivation-81
        rule: ms-invalid-ti-ends-context
        cause: 81
        procedure: a deactivation
        asked: deactivation-asked
        request: DEACTIVATE PDP CONTEXT REQUEST
        timer: $pixit.t3390
      - { <<: *deactivation, id: deactivation-97, rule: ms-unknown-type-aborts, cause: 97 }
      - &modification
        id: modification-97
        rule: ms-unknown-type-aborts
        cause: 97
        procedure: a modification
        asked: modification-asked
        request: MODIFY PDP CONTEXT REQUEST
        timer: $pixit.t3381
        applies: pdp-modification
      - { <<: *modification, id: modification-81, rule: ms-invalid-ti-ends-context, cause: 81 }
    handlers: [detach-after-status]
    preamble:
      - use: with-context
      - use: $asked
      - start: asked
    steps:
      - { send: SM STATUS, with: { ti: $ti, cause: $cause } }
      - { use: not-repeated, with: { request: $request, ti: $ti, timer: $timer } }
      - { use: lacks-context, with: { ti: $ti }, if: $cause = 81 }
      - use: still-alive

  - id: ms-activation-ends
    purpose: A status with cause $id ends an activation and its repeats
    covers: 6.1.3.6/$rule
    table: &causes
      - { id: 81, rule: ms-invalid-ti-ends-context }
      - { id: 97, rule: ms-unknown-type-aborts }
    preamble:
      - use: ready-for-context
      - use: activation-asked
      - start: asked
      # A new attempt, a round 30s after the status, is then not taken for a repeat.
      - silence: 7s
    steps:
      - { send: SM STATUS, with: { ti: $asked-ti, cause: $id } }
      - { use: not-repeated, with: { request: ACTIVATE PDP CONTEXT REQUEST, ti: $asked-ti, timer: $pixit.t3380, margin: 6s } }
      - { use: lacks-context, with: { ti: $asked-ti } }
      - use: still-alive

  - id: ms-secondary-ends
    purpose: A status with cause $id ends a secondary activation and its repeats, and leaves the first context
    covers: 6.1.3.6/$rule
    applies: asks-secondary-pdp
    table: *causes
    handlers: [kept-secondary]
    preamble:
      - use: with-context
      - use: secondary-asked
      - start: asked
      - silence: 7s
    steps:
      - { send: SM STATUS, with: { ti: $secondary-ti, cause: $id } }
      - { use: not-repeated, with: { request: ACTIVATE SECONDARY PDP CONTEXT REQUEST, ti: $secondary-ti, timer: $pixit.t3380, margin: 6s } }
      - { use: lacks-context, with: { ti: $secondary-ti } }
      - { use: has-context, with: { ti: $ti } }

  - id: ms-other-cause
    purpose: A status with cause $cause leaves a context active, and a deactivation going
    covers: 6.1.3.6/ms-other-causes-ignored
    table:
      - { id: wrong-state, cause: 98 }
      - { id: unspecified, cause: 111 }
    preamble:
      - use: with-context
      - { use: has-context, with: { ti: $ti } }
    steps:
      - &status { send: SM STATUS, with: { ti: $ti, cause: $cause } }
      - { use: has-context, with: { ti: $ti } }
      - setup: [{ use: deactivation-asked }]
      - *status
      - { expect: DEACTIVATE PDP CONTEXT REQUEST, with: { ti: $ti }, within: 2 * $pixit.t3390 }

  - id: ms-other-cause-in-activation
    purpose: A status with cause 96 leaves an activation going, so that the accept makes the context active
    covers: 6.1.3.6/ms-other-causes-ignored
    preamble:
      - use: ready-for-context
      - use: activation-asked
    steps:
      - { send: SM STATUS, with: { ti: $asked-ti, cause: 96 } }
      - silence: $pixit.quiet-time
      - { use: grant-context, with: { ti: $asked-ti } }
      - { use: has-context, with: { ti: $asked-ti } }
