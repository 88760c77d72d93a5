# A secondary activation that is rejected because the MS has too many contexts.
version: 1
role: ms
clause: 6.1.3.2.2.3
applies: [gprs]

cases:
  - id: context-limit
    purpose: After cause 65 the MS asks for no further context until one has ended, and then does in spite of a back-off timer
    covers: 6.1.3.2.2.3/context-limit
    applies: [several-pdp, asks-secondary-pdp, version >= 12.15.0]
    preamble:
      - use: with-context
      - { use: other-context-active, with: { apn: $pixit.other-apn, type: ipv4, address: 192.0.2.2 } }
      - { use: secondary-rejected, with: { cause: 65, timer: 10min } }
    steps:
      - use: secondary-held
      - { use: network-ends-context, with: { ti: $other-ti } }
      - use: secondary-goes

  - id: limit-holds-default-context
    purpose: After cause 65 for a secondary context the MS asks for no default one either
    covers: 6.1.3.2.2.3/context-limit
    applies: [several-pdp, asks-secondary-pdp, version >= 11.17.1]
    preamble:
      - use: with-context
      - { use: secondary-rejected, with: { cause: 65 } }
      - { do: define-pdp, with: { cid: 2, pdp-type: ipv4, apn: $pixit.other-apn } }
    steps:
      - { use: activation-held, with: { cid: 2, apn: $pixit.other-apn } }
      - use: still-alive

  - id: limit-ignores-indicator
    purpose: After cause 65 with a timer and an indicator that forbids it, the request goes out in an equivalent PLMN
    covers: 6.1.3.2.2.3/context-limit
    applies: [asks-secondary-pdp, retries-in-equivalent-plmn, version >= 13.13.0]
    preamble:
      - { use: with-context, with: { fields: { equivalent-plmns: [$pixit.plmn-b.plmn] } } }
      - { use: secondary-rejected, with: { cause: 65, timer: 10min, indicator: { not-in-equivalent-plmn: true } } }
    steps:
      - { handlers: [kept-secondary], steps: [{ use: updated-in, with: { area: $pixit.plmn-b } }] }
      - use: secondary-goes

  - id: limit-in-one-plmn
    purpose: The limit holds in another area and mode of the PLMN, and not in another PLMN
    covers: 6.1.3.2.2.3/context-limit-ends
    applies: &limited [asks-secondary-pdp, version >= 11.17.1]
    preamble: &at-limit
      - use: with-context
      - { use: secondary-rejected, with: { cause: 65 } }
      - use: secondary-held
    steps:
      - { use: updated-in, with: { area: $pixit.next-la, other-system: true } }
      - use: secondary-held
      - { handlers: [kept-secondary], steps: [{ use: updated-in, with: { area: $pixit.plmn-b } }] }
      - use: secondary-goes

  - id: limit-ends-at-restart
    purpose: The limit does not outlast $what
    table:
      - { what: a restart, by: power-cycle }
      - { id: sim, what: the removal of the SIM, by: sim-cycle }
    covers: 6.1.3.2.2.3/context-limit-ends
    applies: *limited
    preamble: *at-limit
    steps:
      - { use: restarted, with: { by: $by } }
      - setup: [{ use: first-context-active }]
      - use: secondary-defined
      - use: secondary-goes
