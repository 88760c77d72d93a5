# The PDP context status in the accept, for an MS that has several contexts.
version: 1
role: ms
clause: 4.7.5.1.3
applies: gprs

cases:
  - id: status-of-two-contexts
    purpose: Of two contexts, just those end that the accept does not list, which is $which
    covers: 4.7.5.1.3/pdp-status
    applies: [several-pdp, version >= 4.2.0]
    table:
      - { id: first-ends, which: the first, listed: [$other-nsapi], first: lacks-context, second: has-context }
      - { id: second-ends, which: the second, listed: [$nsapi], first: has-context, second: lacks-context }
      - { id: both-end, which: both, listed: [], first: lacks-context, second: lacks-context }
    preamble:
      - use: with-context
      - { do: define-pdp, with: { cid: 2, pdp-type: ipv4, apn: $pixit.other-apn } }
      - { do: activate-context, with: { cid: 2 } }
      - { expect: ACTIVATE PDP CONTEXT REQUEST, capture: { other-ti: ti, other-nsapi: nsapi, sapi: llc-sapi } }
      - { use: grant-context, with: { ti: $other-ti } }
      - { use: has-context, with: { ti: $other-ti } }
      - { use: move, with: { to: $pixit.next-ra } }
    steps:
      - { use: accept-update, with: { release: false, fields: { pdp-context-status: $listed } } }
      - { use: $first, with: { ti: $ti } }
      - { use: $second, with: { ti: $other-ti } }

  - id: default-context-takes-secondary
    purpose: An MS with S1 mode drops a secondary context that the accept lists, if it does not list the default one
    covers: 4.7.5.1.3/default-context-status
    applies: [s1, asks-secondary-pdp, version >= 13.13.0]
    preamble:
      - use: with-context
      - use: secondary-defined
      - { do: activate-context, with: { cid: 3 } }
      - { expect: ACTIVATE SECONDARY PDP CONTEXT REQUEST, capture: { ti: ti, secondary-nsapi: nsapi, sapi: llc-sapi } }
      - { use: grant-context, with: { ti: $ti, message: ACTIVATE SECONDARY PDP CONTEXT ACCEPT } }
      - { use: has-context, with: { ti: $ti } }
      - { use: move, with: { to: $pixit.next-ra } }
    steps:
      - { use: accept-update, with: { release: false, fields: { pdp-context-status: [$secondary-nsapi] } } }
      - use: context-is-gone

  - id: only-emergency-context-left
    purpose: When the accept lists the emergency context alone, T3312 brings no update
    covers: 4.7.5.1.3/emergency-context-left
    applies: [emergency-attach, iu, version >= 9.13.0]
    # At T3312 the MS detaches by itself, and may then attach for normal service (4.7.2.2).
    handlers: [any-location-update, unanswered-attach]
    preamble:
      - cell: { mode: iu }
      - use: attached
      - use: context-active
      - use: has-emergency-context
      - { use: move, with: { to: $pixit.next-ra } }
    steps:
      - use: accept-update
        with: { ptmsi: c0000002, release: false, fields: { pdp-context-status: [$nsapi], t3312: $pixit.t3312 } }
      - setup: [{ use: context-is-there }]
      - use: goes-idle
      - { silence: { past: $pixit.t3312 }, of: ROUTING AREA UPDATE REQUEST }
      - setup:
          - cell: { rai: $pixit.next-la }
          - use: attaches-here
