# Paging for GPRS services. An MS in mode B is free not to answer in A/Gb mode (4.2.5.1.1).
version: 1
role: ms
clause: 4.7.9.1
applies: gprs

cases:
  - id: answered
    purpose: In $mode mode the MS answers paging for its P-TMSI, and not for another
    covers: 4.7.9.1.1/answered
    table: &modes
      - { id: a-gb, mode: a-gb, applies: a-gb and not mode-b }
      - { id: iu, mode: iu, applies: iu }
    preamble:
      - cell: { mode: $mode }
      - use: attached-and-idle
    steps:
      - { use: ignores-ps-paging, with: { by: { ptmsi: c0000009 } } }
      - use: answers-ps-paging

  - id: ignored-when-detached
    purpose: In $mode mode a detached MS ignores paging for its P-TMSI and for its IMSI
    covers: 4.7.9.1/ignored-when-detached
    table: *modes
    preamble:
      - cell: { mode: $mode }
      - use: attached-and-idle
      - use: answers-ps-paging
      - use: detach-by-user
    steps:
      - { use: ignores-ps-paging, with: { by: { ptmsi: c0000001 } } }
      - { use: ignores-ps-paging, with: { by: { imsi: $pixit.imsi } } }
      - do: attach
      - { use: expect-attach, with: { fields: { identity: { ptmsi: c0000001 } } } }

  - id: ends-back-off
    purpose: Paging is answered while T3346 runs, and the MS is then free to ask for service
    covers: 4.7.9.1.1/ends-back-off
    applies: [iu, version >= 10.16.0]
    preamble: &backing-off
      - use: attached-and-idle-in-iu
      - use: next-service-request
      - { use: service-rejected, with: { cause: 22, t3346: 20min } }
      - do: activate-pdp
      - { silence: $pixit.quiet-time, of: SERVICE REQUEST }
    steps:
      - { send: PS PAGING, with: { ptmsi: c0000001 } }
      - expect: SERVICE REQUEST
      - send: SERVICE ACCEPT
      - use: settle
      - use: next-service-request

  - id: during-update
    purpose: Paging for the P-TMSI brings no service request during an update, which goes on
    covers: 4.7.9.1.1/procedure-goes-on
    applies: iu
    preamble: &updating
      - use: attached-and-idle-in-iu
      - use: answers-ps-paging
      - { use: move, with: { to: $pixit.next-ra } }
    steps:
      - { use: ignores-ps-paging, with: { by: { ptmsi: c0000001 } } }
      - { send: ROUTING AREA UPDATE ACCEPT, with: { allocated-ptmsi: c0000002 } }
      - expect: ROUTING AREA UPDATE COMPLETE

  - id: by-imsi
    purpose: Paging for the IMSI brings a new attach with no P-TMSI, signature, RAI or key
    covers: 4.7.9.1.2/attaches-afresh
    table:
      - { id: a-gb, mode: a-gb, combined: false, applies: a-gb and not mode-b }
      - { id: iu, mode: iu, combined: false, applies: iu }
      - { id: combined, mode: iu, combined: true, applies: iu and mode-ab }
      - { id: combined-a-gb, mode: a-gb, combined: true, applies: a-gb and mode-a }
    preamble: &identities-seen
      - cell: { mode: $mode }
      - { use: attached-and-idle, with: { combined: $combined, key: true, signature: 1a2b3c } }
      - use: move
        with: { to: $pixit.next-ra, combined: $combined, fields: { old-ptmsi-signature: any, cksn: { not: no-key } } }
      - { use: accept-update, with: { combined: $combined, signature: 4d5e6f, fields: { ready-timer: 2s } } }
      - use: falls-idle
    steps:
      - { use: ignores-ps-paging, with: { by: { imsi: $pixit.stranger-imsi } } }
      - { send: PS PAGING, with: { imsi: $pixit.imsi } }
      - { use: attaches-with-nothing, with: { combined: $combined } }

  - id: by-imsi-in-mode-b
    purpose: An MS in mode B that answers paging for its IMSI does so by an attach with no P-TMSI, signature, RAI or key
    covers: 4.7.9.1.2/attaches-afresh
    applies: [a-gb, mode-b]
    table:
      - { id: normal, mode: a-gb, combined: false, type: gprs }
      - { id: combined, mode: a-gb, combined: true, type: combined }
    preamble: *identities-seen
    steps:
      - { send: PS PAGING, with: { imsi: $pixit.imsi } }
      - alt:
          - expect: ATTACH REQUEST
            with:
              attach-type: { one-of: [$type, gprs-while-imsi-attached] }
              identity: { imsi: $pixit.imsi }
              old-ptmsi-signature: absent
              old-rai: { lac: fffe }
              cksn: no-key
          - { expect: LLC CELL UPDATE, then: &no-attach [{ fail: the MS answers with no attach }] }
          - { expect: LLC NULL, then: *no-attach }
          - timeout: $pixit.registration-time
            then: [{ inconc: "the MS does not answer, as it may in mode B" }]

  - id: by-imsi-ends-both-contexts
    purpose: Paging for the IMSI ends each of two PDP contexts
    covers: 4.7.9.1.2/contexts-end
    applies: [iu, several-pdp]
    preamble:
      - use: connected-with-two-contexts
      - use: context-is-there
      - { send: MODIFY PDP CONTEXT REQUEST, with: { ti: $other-ti } }
      - expect: MODIFY PDP CONTEXT ACCEPT
      - use: goes-idle
    steps:
      - { send: PS PAGING, with: { imsi: $pixit.imsi } }
      - use: expect-attach
      # The MS may ask for its contexts again, and is refused.
      - { use: accept-attach, with: { ptmsi: c0000002 } }
      - use: settle
      - { use: move, with: { to: $pixit.next-ra } }
      - { use: accept-update, with: { release: false } }
      - use: context-is-gone
      - { send: MODIFY PDP CONTEXT REQUEST, with: { ti: $other-ti } }
      - alt:
          - { expect: SM STATUS, with: { cause: invalid-transaction-identifier } }
          - { expect: MODIFY PDP CONTEXT ACCEPT, then: [{ fail: the MS still has its second PDP context }] }
          - { expect: SM STATUS, then: &unclear [{ inconc: the MS does not show whether it has its second context }] }
          - { timeout: $pixit.response-time, then: *unclear }

  - id: by-imsi-ends-contexts
    purpose: Paging for the IMSI ends the PDP contexts without signalling
    covers: 4.7.9.1.2/contexts-end
    applies: iu or not mode-b
    preamble:
      - { cell: { mode: iu }, if: iu }
      - use: attached-and-idle
      - use: context-active
      - use: context-is-there
      - use: falls-idle
    steps:
      - { send: PS PAGING, with: { imsi: $pixit.imsi } }
      - use: expect-attach
      # The MS may ask for its context again, and is refused.
      - { use: accept-attach, with: { ptmsi: c0000002 } }
      - use: settle
      - { use: move, with: { to: $pixit.next-ra } }
      - { use: accept-update, with: { release: false } }
      - use: context-is-gone

  - id: by-imsi-ends-back-off
    purpose: Paging for the IMSI brings the attach while T3346 would still run
    covers: 4.7.9.1.2/ends-back-off
    applies: [iu, version >= 10.16.0]
    preamble: *backing-off
    steps:
      - { send: PS PAGING, with: { imsi: $pixit.imsi } }
      - use: expect-attach

  - id: by-imsi-during-update
    purpose: In Iu mode, paging for the IMSI ends an update and brings an attach by IMSI
    covers: 4.7.9.1.2/procedure-aborted
    applies: iu
    preamble: *updating
    steps:
      - { send: PS PAGING, with: { imsi: $pixit.imsi } }
      - { use: expect-attach, with: { fields: { identity: { imsi: $pixit.imsi } } } }
      - { use: accept-attach, with: { ptmsi: c0000002 } }
      - silence: { past: $pixit.t3330 }
      - { use: answers-ps-paging, with: { ptmsi: c0000002 } }

  - id: by-imsi-ends-t3396
    purpose: After paging for the IMSI, the MS asks for a context while T3396 would still run
    covers: 4.7.9.1.2/ends-t3396
    applies: [iu, version >= 10.16.0]
    preamble:
      - use: attached-and-idle-in-iu
      - use: t3396-holds-context-back
      - use: goes-idle
    steps:
      - { send: PS PAGING, with: { imsi: $pixit.imsi } }
      - use: expect-attach
      - use: asks-for-context-after-attach

  # It need not have answered paging before, so only a breach can show that it listens.
  - id: ignored-when-detached-in-mode-b
    purpose: A detached MS in mode B ignores paging for its P-TMSI and for its IMSI
    covers: 4.7.9.1/ignored-when-detached-in-mode-b
    applies: [a-gb, mode-b]
    preamble:
      - use: attached-and-idle
      - use: detach-by-user
    steps:
      - { use: ignores-ps-paging, with: { by: { ptmsi: c0000001 } } }
      - { use: ignores-ps-paging, with: { by: { imsi: $pixit.imsi } } }
      - do: attach
      - { use: expect-attach, with: { fields: { identity: { ptmsi: c0000001 } } } }

  - id: by-imsi-status
    purpose: After paging for the IMSI the GPRS update status is GU2
    covers: 4.7.9.1.2/update-status
    applies: iu or not mode-b
    preamble:
      - { cell: { mode: iu }, if: iu }
      - use: attached-and-idle
      - get: { gprs-update-status: GU1 }
    steps:
      - { send: PS PAGING, with: { imsi: $pixit.imsi } }
      - setup: [{ use: expect-attach }]
      - get: { gprs-update-status: GU2 }

  - id: by-imsi-during-detach
    purpose: In Iu mode, paging for the IMSI ends a detach and erases the P-TMSI
    covers: 4.7.9.1.2/procedure-aborted
    applies: iu
    preamble:
      - cell: { mode: iu }
      - use: detach-under-way
    steps:
      - { send: PS PAGING, with: { imsi: $pixit.imsi } }
      # The user has given up GPRS, so the MS may wait to be told.
      - { do: attach, unless: ATTACH REQUEST }
      - { use: expect-attach, with: { fields: { identity: { imsi: $pixit.imsi } } } }

  - id: by-imsi-ends-t3396-in-a-gb-mode
    purpose: In A/Gb mode too, paging for the IMSI stops T3396
    covers: 4.7.9.1.2/ends-t3396
    applies: [a-gb, not mode-b, version >= 10.16.0]
    preamble:
      - use: attached-and-idle
      - use: t3396-holds-context-back
    steps:
      - { send: PS PAGING, with: { imsi: $pixit.imsi } }
      - use: expect-attach
      - use: asks-for-context-after-attach

  - id: by-imsi-ends-back-off-in-a-gb-mode
    purpose: In A/Gb mode too, paging for the IMSI stops T3346
    covers: 4.7.9.1.2/ends-back-off
    applies: [a-gb, not mode-b, version >= 10.16.0]
    preamble:
      - use: early-periodic-update-requested
      - { use: update-rejected, with: { cause: 22, t3346: 20min } }
      - silence: { past: $pixit.t3311 }
    steps:
      - { send: PS PAGING, with: { imsi: $pixit.imsi } }
      - use: expect-attach

  - id: by-imsi-ends-every-t3396
    purpose: Paging for the IMSI stops the T3396 of each of two APNs
    covers: 4.7.9.1.2/ends-t3396
    applies: [iu or not mode-b, several-pdp, version >= 10.16.0]
    preamble:
      - { cell: { mode: iu }, if: iu }
      - { use: ready-for-context, with: { fields: { ready-timer: 2s } } }
      - { do: define-pdp, with: { cid: 2, pdp-type: ipv4, apn: $pixit.other-apn } }
      - { use: activation-rejected, with: { timer: 1h } }
      - { use: activation-rejected, with: { cid: 2, apn: $pixit.other-apn, timer: 1h } }
      - { use: activation-held, with: { cid: 2, apn: $pixit.other-apn } }
      - use: falls-idle
    steps:
      - { send: PS PAGING, with: { imsi: $pixit.imsi } }
      - use: expect-attach
      - { use: accept-attach, with: { ptmsi: c0000002 } }
      - use: settle
      - use: activation-goes
      # Neither this cause nor the missing timer holds a later request back.
      - { use: reject-request, with: { message: ACTIVATE PDP CONTEXT REJECT, ti: $asked-ti, cause: activation-rejected } }
      - { use: activation-goes, with: { cid: 2, apn: $pixit.other-apn } }
