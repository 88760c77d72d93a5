# The combined update in Iu mode, during a back-off, and for SMS alone.
version: 1
role: ms
clause: 4.7.5.2.1
applies: [gprs, mode-ab]

cases:
  - id: paged-during-back-off
    purpose: The update with which the MS answers paging during T3346 has the follow-on request
    covers: 4.7.5.2.1/follow-on-when-paged
    applies: [iu, version >= 10.16.0]
    handlers: [any-location-update]
    preamble:
      - cell: { mode: iu }
      - { use: periodic-update-requested, with: { combined: true } }
      - { use: update-rejected, with: { cause: 22, t3346: 20min } }
      - silence: $pixit.quiet-time
    steps:
      - { send: PS PAGING, with: { ptmsi: c0000001 } }
      - { expect: ROUTING AREA UPDATE REQUEST, with: { follow-on-request: true } }

  - id: sms-only
    purpose: The additional update type has its lowest bit set, which means "SMS only"
    covers: 4.7.5.2.1/sms-only
    applies: [sms-only, version >= 11.3.0]
    preamble:
      - { use: attached, with: { combined: true } }
    steps:
      - { use: move, with: { to: $pixit.next-ra, combined: true, fields: { additional-update-type: { one-of: [1, 3, 5, 7, 9, 11, 13, 15] } } } }

  - id: sms-only-with-imsi-attach
    purpose: A combined update with IMSI attach says "SMS only" too
    covers: 4.7.5.2.1/sms-only
    applies: [sms-only, version >= 11.3.0]
    preamble:
      - { use: update-requested, with: { combined: true } }
      - { use: accept-update, with: { ptmsi: c0000002, fields: { cause: 17 } } }
    steps:
      - expect: ROUTING AREA UPDATE REQUEST
        with: { additional-update-type: { one-of: [1, 3, 5, 7, 9, 11, 13, 15] } }
        within: $pixit.t3311 + $pixit.response-time

  - id: ends-detach-in-iu-mode
    purpose: In a new area an MS that is detaching from GPRS sends its update first, and no repeat of the detach during it
    covers: 4.7.5.2.1/first-in-iu-mode
    applies: iu
    preamble:
      - cell: { mode: iu }
      - { use: attached, with: { combined: true } }
      # An MS that gives up the CS domain would make a normal update.
      - do: detach
      - expect: DETACH REQUEST
    steps:
      - cell: { rai: $pixit.next-ra }
      - alt:
          - expect: ROUTING AREA UPDATE REQUEST
          - timeout: $pixit.t3321 - 2s
            then:
              # Until the MS has found the new cell, T3321 runs on.
              - handlers: [{ expect: DETACH REQUEST }]
                steps:
                  - { expect: ROUTING AREA UPDATE REQUEST, within: $pixit.registration-time }
      - handlers: [unanswered-update]
        steps:
          - silence: { past: $pixit.t3321 }

  - id: old-lai
    purpose: A combined update in a new location area names the one that the MS was updated in
    covers: 4.7.5.2.1/old-lai
    applies: [emm-combined, version >= 11.1.0]
    preamble:
      - { use: attached, with: { combined: true } }
    steps:
      - { use: move, with: { to: $pixit.next-la, combined: true, fields: { old-lai: $pixit.rai.lai } } }

  - id: ends-service-request
    purpose: In a new area the update goes out at once, though a service request has had no answer
    covers: 4.7.5.2.1/first-in-iu-mode
    applies: [iu, version >= 7.15.0]
    preamble:
      - cell: { mode: iu }
      - { use: attached, with: { combined: true } }
      # Only an MS that is quick to change cell can show that it does not wait for T3317.
      - cell: { rai: $pixit.next-ra }
      - { expect: ROUTING AREA UPDATE REQUEST, within: $pixit.t3317 - $pixit.quiet-time }
      - { use: accept-update, with: { combined: true, ptmsi: c0000001 } }
      - use: next-service-request
    steps:
      - cell: { rai: $pixit.third-ra }
      - handlers: [{ expect: SERVICE REQUEST, then: [{ fail: a service request came before the update }] }]
        steps:
          - { expect: ROUTING AREA UPDATE REQUEST, within: $pixit.t3317 - 2s }
