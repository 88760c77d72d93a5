# Rejects that rule out a PDP type, an APN in this PLMN, or any further context.
version: 1
role: ms
clause: 6.1.3.1.3.3
applies: [gprs]

cases:
  - id: wrong-type
    purpose: After cause $cause the MS does not ask for $refused again, and asks for $allowed in spite of a back-off timer
    covers: 6.1.3.1.3.3/wrong-type-not-repeated
    table: &wrong-types
      - { id: ipv4-only, cause: 50, refused: ipv6, allowed: ipv4, applies: [pdp-ipv6, version >= 12.15.0] }
      - { id: ipv6-only, cause: 51, refused: ipv4, allowed: ipv6, applies: [pdp-ipv6, version >= 12.15.0] }
      - { id: ipv4v6-only, cause: 57, refused: ipv4, allowed: ipv4v6, applies: [pdp-ipv4v6, version >= 14.9.0] }
      # The ban is on the type that was refused, so the user may try any other.
      - { id: non-ip-only, cause: 58, refused: ipv4, allowed: ipv6, applies: [pdp-ipv6, version >= 14.9.0] }
    handlers: &not-that-type
      - expect: ACTIVATE PDP CONTEXT REQUEST
        with: { apn: $pixit.apn, pdp-address: { type: $refused } }
        then: [{ fail: the MS asks for a PDP type that has been refused }]
    preamble:
      - { use: ready-for-context, with: { type: $refused } }
      - { use: activation-rejected, with: { cause: $cause, timer: 10min } }
    steps:
      - alt:
          - &other-type { expect: ACTIVATE PDP CONTEXT REQUEST, with: { apn: $pixit.apn, pdp-address: { type: { not: $refused } } } }
          - timeout: $pixit.t3380 + $pixit.response-time
            then:
              - { do: define-pdp, with: { cid: 1, pdp-type: $allowed, apn: $pixit.apn } }
              - { use: activation-goes, with: { fields: { pdp-address: { type: $allowed } } } }

  - id: wrong-type-timer-ignored
    purpose: An MS that asks for another PDP type after cause $cause with no back-off timer also does so with one
    covers: 6.1.3.1.3.3/wrong-type-not-repeated
    table: *wrong-types
    preamble:
      - { use: ready-for-context, with: { type: $refused } }
      - { use: activation-rejected, with: { cause: $cause } }
      - alt:
          - *other-type
          - timeout: $pixit.quiet-time
            then:
              - &define-allowed { do: define-pdp, with: { cid: 1, pdp-type: $allowed, apn: $pixit.apn } }
              - { use: activation-goes, with: { fields: { pdp-address: { type: $allowed } } } }
      # The restart ends the ban, so that the timer is all that differs the second time.
      - use: restarted
      - { do: define-pdp, with: { cid: 1, pdp-type: $refused, apn: $pixit.apn } }
      - { use: activation-rejected, with: { cause: $cause, timer: 10min } }
    steps:
      - alt:
          - *other-type
          - timeout: $pixit.quiet-time + $pixit.own-start-time
            then:
              - *define-allowed
              - { do: activate-context, with: { cid: 1 }, unless: ACTIVATE PDP CONTEXT REQUEST }
              - *other-type

  - id: wrong-type-for-long
    purpose: After cause $cause the MS does not ask for $refused again in 40 minutes, nor in an equivalent PLMN that the indicator rules out
    covers: 6.1.3.1.3.3/wrong-type-not-repeated
    needs: advance
    table: *wrong-types
    handlers: *not-that-type
    preamble:
      - { use: ready-for-context, with: { type: $refused, fields: { equivalent-plmns: [$pixit.plmn-b.plmn] } } }
      - { use: activation-rejected, with: { cause: $cause, timer: 1min, indicator: { not-in-equivalent-plmn: true } } }
    steps:
      # A change of type ends the ban.
      - alt:
          - *other-type
          - timeout: 40min
            then:
              # Up to Release 12, any new PLMN ends the ban.
              - { setup: [{ cell: { rai: $pixit.plmn-b } }, { use: expect-update }, { use: accept-update }], if: version >= 13.13.0 }
              - alt:
                  - *other-type
                  - { timeout: 1min, then: [{ use: still-alive }] }

  - id: apn-not-here
    purpose: After cause 66 with $what, the activation is held back until a restart
    covers: 6.1.3.1.3.3/apn-not-here
    table:
      - { id: plain, what: no other element, indicator: absent, applies: version >= 11.17.1 }
      - { id: indicator, what: an indicator that allows equivalent PLMNs, indicator: { not-in-equivalent-plmn: false }, applies: version >= 12.15.0 }
    preamble:
      - use: ready-for-context
      - { use: activation-rejected, with: { cause: 66, indicator: $indicator } }
    steps:
      - use: activation-held
      - use: asks-for-other-apn
      - use: restarted
      - use: activation-goes

  - id: apn-not-here-for-long
    purpose: After cause 66 with no timer, the activation is still held back after 40 minutes
    covers: 6.1.3.1.3.3/apn-not-here
    applies: version >= 11.17.1
    needs: advance
    preamble:
      - use: ready-for-context
      - { use: activation-rejected, with: { cause: 66 } }
    steps:
      - { use: no-activation, with: { time: 40min } }
      - use: activation-held
      - use: asks-for-other-apn

  - id: context-limit
    purpose: After cause 65 the MS asks for no further context until one has ended, and then does in spite of a back-off timer
    covers: 6.1.3.1.3.3/context-limit
    applies: [several-pdp, version >= 12.15.0]
    preamble:
      - use: with-context
      - { do: define-pdp, with: { cid: 2, pdp-type: ipv4, apn: $pixit.other-apn } }
      - { use: activation-rejected, with: { cid: 2, apn: $pixit.other-apn, cause: 65, timer: 10min } }
    steps:
      - { use: activation-held, with: { cid: 2, apn: $pixit.other-apn } }
      - { use: secondary-held, if: asks-secondary-pdp }
      - { use: network-ends-context, with: { ti: $ti } }
      - { use: activation-goes, with: { cid: 2, apn: $pixit.other-apn } }

  - id: limit-without-timer
    purpose: After cause 65 with no back-off timer, the MS asks for no further context of either kind
    covers: 6.1.3.1.3.3/context-limit
    applies: [several-pdp, version >= 11.17.1]
    preamble:
      - use: with-context
      - { do: define-pdp, with: { cid: 2, pdp-type: ipv4, apn: $pixit.other-apn } }
      - { use: activation-rejected, with: { cid: 2, apn: $pixit.other-apn, cause: 65 } }
    steps:
      - { use: activation-held, with: { cid: 2, apn: $pixit.other-apn } }
      - { use: secondary-held, if: asks-secondary-pdp }
      - use: still-alive

  - id: limit-of-two
    purpose: After cause 65 with two active contexts, the MS asks for a second one but not for a third
    covers: 6.1.3.1.3.3/context-limit
    applies: [several-pdp, asks-secondary-pdp, version >= 12.15.0]
    preamble:
      - use: with-context
      - use: secondary-active
      - { do: define-pdp, with: { cid: 2, pdp-type: ipv4, apn: $pixit.other-apn } }
      - { use: activation-rejected, with: { cid: 2, apn: $pixit.other-apn, cause: 65 } }
    steps:
      - { use: activation-held, with: { cid: 2, apn: $pixit.other-apn } }
      - { use: network-ends-context, with: { ti: $secondary-ti } }
      - { use: activation-goes, with: { cid: 2, apn: $pixit.other-apn } }
      - { use: grant-context, with: { ti: $asked-ti, fields: { pdp-address: 192.0.2.2 } } }
      # The limit outlasts the end of a context.
      - use: secondary-held
      - use: still-alive

  - id: limit-ignores-indicator
    purpose: After cause 65 with a timer and an indicator that forbids it, the request goes out in an equivalent PLMN
    covers: 6.1.3.1.3.3/context-limit
    applies: [several-pdp, retries-in-equivalent-plmn, version >= 13.13.0]
    preamble:
      - { use: with-context, with: { fields: { equivalent-plmns: [$pixit.plmn-b.plmn] } } }
      - { do: define-pdp, with: { cid: 2, pdp-type: ipv4, apn: $pixit.other-apn } }
      - use: activation-rejected
        with: { cid: 2, apn: $pixit.other-apn, cause: 65, timer: 10min, indicator: { not-in-equivalent-plmn: true } }
    steps:
      - { use: updated-in, with: { area: $pixit.plmn-b } }
      - { use: activation-goes, with: { cid: 2, apn: $pixit.other-apn } }

  - id: limit-in-one-plmn
    purpose: The limit holds in another area and mode of the PLMN, and not in another PLMN
    covers: 6.1.3.1.3.3/context-limit-ends
    applies: &limited [several-pdp, version >= 11.17.1]
    preamble: &at-limit
      - use: with-context
      - { do: define-pdp, with: { cid: 2, pdp-type: ipv4, apn: $pixit.other-apn } }
      - { use: activation-rejected, with: { cid: 2, apn: $pixit.other-apn, cause: 65 } }
      - &held { use: activation-held, with: { cid: 2, apn: $pixit.other-apn } }
    steps:
      - { use: updated-in, with: { area: $pixit.next-la, other-system: true } }
      - *held
      - { use: updated-in, with: { area: $pixit.plmn-b } }
      - { use: activation-goes, with: { cid: 2, apn: $pixit.other-apn } }

  - id: limit-ends-at-restart
    purpose: The limit does not outlast $what
    table:
      - { what: a restart, by: power-cycle }
      - { id: sim, what: the removal of the SIM, by: sim-cycle }
    covers: 6.1.3.1.3.3/context-limit-ends
    applies: *limited
    preamble: *at-limit
    steps:
      - { use: restarted, with: { by: $by } }
      - setup: [{ use: first-context-active }]
      - { do: define-pdp, with: { cid: 2, pdp-type: ipv4, apn: $pixit.other-apn } }
      - { use: activation-goes, with: { cid: 2, apn: $pixit.other-apn } }
