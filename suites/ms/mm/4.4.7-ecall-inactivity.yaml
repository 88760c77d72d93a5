# An eCall-only MS is registered only for 12 hours after a call.
version: 1
role: ms
clause: 4.4.7
applies: [cs, ecall, release >= 9]
without-handlers: [location-update, imsi-detach]

handlers:
  location-update-with-tmsi:
    about: Accepts a location update with TMSI 0a000001.
    expect: LOCATION UPDATING REQUEST
    then:
      - { use: accept-location-update, with: { tmsi: 0a000001 } }

reusable:
  ecall-only-ms-on:
    about: An MS with a USIM for eCall only has been switched on in a cell with the ATT flag.
    steps:
      - cell: { att: true }
      - preset: { imsi: $pixit.imsi, ecall-only: true, ecall-test-number: $pixit.ecall-test-number }
      - use: switch-on

  ecall-made:
    about: The MS calls this number and registers, before the call or after it. `ended` marks the end of the call.
    params: { number: required }
    steps:
      - handlers: [location-update-with-tmsi]
        steps:
          - { do: dial, with: { number: $number } }
          - { expect: CM SERVICE REQUEST, within: $pixit.registration-time }
          - use: authenticate-for-cs
          - send: CM SERVICE ACCEPT
          - expect: CC MESSAGE
          - use: clear-call
          - send: RR RELEASE
          - start: ended
          - silence: $pixit.registration-time

  ecall-only-ms-wakes:
    about: Shows that the MS was silent by choice, for an emergency number brings an update or a call.
    steps:
      - { do: dial, with: { number: 112 } }
      - alt:
          - expect: LOCATION UPDATING REQUEST
          - { expect: CM SERVICE REQUEST, with: { service-type: emergency-call } }
        within: $pixit.registration-time

cases:
  - id: inactive
    purpose: In eCALL INACTIVE no new area, period, paging or ordinary number brings a message, but an emergency number does
    covers: 4.4.7/inactive
    preamble:
      - cell: { t3212: $pixit.t3212 }
      - use: ecall-only-ms-on
    steps:
      - { silence: { past: $pixit.t3212 }, of: LOCATION UPDATING REQUEST }
      - { use: keeps-mm-off, with: { area: $pixit.next-la } }
      - { use: ignores-paging, with: { by: { imsi: $pixit.imsi } } }
      - use: ecall-only-ms-wakes

  - id: no-imsi-detach
    purpose: In eCALL INACTIVE the MS goes off without an IMSI detach
    covers: 4.4.7/inactive
    preamble:
      - use: ecall-only-ms-on
      - silence: $pixit.registration-time
    steps:
      - do: power-off
      - { silence: $pixit.registration-time, of: IMSI DETACH INDICATION }
      - setup: [{ do: power-on }, { silence: $pixit.registration-time }, { use: ecall-only-ms-wakes }]

  - id: test-call
    purpose: The test number ends eCALL INACTIVE with a normal update, and the call follows
    covers: 4.4.7/inactive
    preamble:
      - use: ecall-only-ms-on
      - silence: $pixit.registration-time
    steps:
      - { do: dial, with: { number: $pixit.ecall-test-number } }
      - { use: expect-location-update, with: { fields: { updating-type: normal } } }
      - use: accept-location-update
      - { expect: CM SERVICE REQUEST, with: { service-type: call }, within: $pixit.registration-time }

  - id: detaches-after-call
    purpose: Twelve hours after $what the MS detaches, stops T3212, and erases its TMSI, LAI and key
    covers: [4.4.7/timer-after-call, 4.4.7/becomes-inactive]
    needs: advance
    table:
      - { id: t3242, what: an emergency call, number: 112 }
      - { id: t3243, what: a test call, number: $pixit.ecall-test-number }
    preamble:
      - cell: { t3212: 5h }
      - use: ecall-only-ms-on
      - { use: ecall-made, with: { number: $number } }
    steps:
      - handlers: [location-update-with-tmsi]
        steps:
          - { expect: IMSI DETACH INDICATION, after: 12h, since: ended, checks: [timer-after-call, becomes-inactive] }
      - use: release-cs
      - { silence: 6h, of: LOCATION UPDATING REQUEST, checks: becomes-inactive }
      - { do: dial, with: { number: $pixit.ecall-test-number } }
      - { expect: request-with-nothing, within: $pixit.registration-time, checks: becomes-inactive }

  - id: waits-for-both-timers
    purpose: After an emergency call and a later test call, the MS stays registered until the second timer ends too
    covers: 4.4.7/becomes-inactive
    # Up to Release 13 the first timer to expire starts the procedure.
    applies: &waits-for-both version >= 14.9.0
    needs: advance
    preamble:
      - use: ecall-only-ms-on
      - { use: ecall-made, with: { number: 112 } }
      - silence: 6h
      - { use: ecall-made, with: { number: $pixit.ecall-test-number } }
    steps:
      - { expect: IMSI DETACH INDICATION, after: 12h, since: ended }

  - id: status-on-sim
    purpose: In eCALL INACTIVE the SIM shows "not updated", with no TMSI or LAI
    covers: 4.4.7/update-status
    needs: advance
    preamble:
      - use: ecall-only-ms-on
      - { use: ecall-made, with: { number: $pixit.ecall-test-number } }
      - get: { update-status: U1, tmsi: 0a000001 }
      - { expect: IMSI DETACH INDICATION, within: 14h }
      - use: release-cs
    steps:
      - { get: { update-status: U2, tmsi: absent, lai: absent }, within: $pixit.response-time }

  - id: inactive-without-detach
    purpose: Twelve hours after a call, an MS $where becomes inactive with no IMSI detach
    covers: 4.4.7/becomes-inactive
    needs: advance
    table:
      - { id: att-clear, where: in a cell without the ATT flag, change: { att: false }, cause: 17 }
      - { id: attempting, where: that is attempting to update, change: { rai: $pixit.next-la }, cause: 17 }
      - { id: limited, where: with limited service, change: { rai: $pixit.plmn-b }, cause: 13 }
    preamble:
      - use: ecall-only-ms-on
      - { use: ecall-made, with: { number: $pixit.ecall-test-number } }
    steps:
      - handlers: [{ expect: LOCATION UPDATING REQUEST, then: [{ send: LOCATION UPDATING REJECT, with: { cause: $cause } }, { use: release-cs }] }]
        steps:
          - cell: $change
          - { silence: 14h, of: IMSI DETACH INDICATION }
      - { use: keeps-mm-off, with: { area: $pixit.third-la } }
      - { do: dial, with: { number: $pixit.ecall-test-number } }
      - { expect: request-with-nothing, within: $pixit.registration-time }

  - id: expired-in-call
    purpose: If T3242 ends during an incoming call, the MS keeps the call, and detaches once it is idle
    covers: 4.4.7/becomes-inactive
    needs: advance
    preamble:
      - use: ecall-only-ms-on
      - { use: ecall-made, with: { number: 112 } }
      - silence: 10h
      - { use: page, with: { by: { imsi: $pixit.imsi } } }
      - use: take-call
    steps:
      - { silence: 4h, of: IMSI DETACH INDICATION }
      - setup: [{ use: clear-call }]
      - send: RR RELEASE
      - { expect: IMSI DETACH INDICATION, within: $pixit.registration-time }

  - id: waits-for-t3242
    purpose: After a test call and a later emergency call, the MS stays registered until T3242 ends too
    covers: 4.4.7/becomes-inactive
    applies: *waits-for-both
    needs: advance
    preamble:
      - use: ecall-only-ms-on
      - { use: ecall-made, with: { number: $pixit.ecall-test-number } }
      - silence: 6h
      - { use: ecall-made, with: { number: 112 } }
    steps:
      - { expect: IMSI DETACH INDICATION, after: 12h, since: ended }

  - id: ordinary-usim
    purpose: With a USIM that is not for eCall only, the MS is still registered twelve hours after an emergency call
    covers: 4.4.7/becomes-inactive
    needs: advance
    preamble:
      - cell: { att: true }
      - use: cs-updated
      - { use: ecall-made, with: { number: 112 } }
    steps:
      - { silence: 14h, of: IMSI DETACH INDICATION }
      - { use: move-for-location-update, with: { to: $pixit.next-la, fields: { identity: { tmsi: 0a000001 } } } }

  - id: sim-removed
    purpose: With its USIM taken out the MS is in NO IMSI, where an emergency call goes out at once with the IMEI
    covers: 4.4.7/inactive
    preamble:
      - use: ecall-only-ms-on
      - silence: $pixit.registration-time
    steps:
      - do: remove-sim
      - silence: $pixit.registration-time
      - { do: dial, with: { number: 112 } }
      - { expect: CM SERVICE REQUEST, with: { service-type: emergency-call, identity: { imei: any } } }

  - id: inactive-after-power-cycle
    purpose: Power-on counts as the end of the timer that $what started, so that a new area brings no update
    covers: 4.4.7/inactive
    table:
      - { id: t3242, what: an emergency call, number: 112 }
      - { id: t3243, what: a test call, number: $pixit.ecall-test-number }
    handlers: [imsi-detach]
    preamble:
      - use: ecall-only-ms-on
      - { use: ecall-made, with: { number: $number } }
      - do: power-off
      - silence: $pixit.response-time
    steps:
      - do: power-on
      - { silence: $pixit.registration-time, of: LOCATION UPDATING REQUEST }
      - { use: keeps-mm-off, with: { area: $pixit.next-la } }
      - use: ecall-only-ms-wakes

  - id: inactive-after-timer
    purpose: Back in eCALL INACTIVE after a registration, the MS ignores paging, a new area and an ordinary number, and goes off in silence
    covers: 4.4.7/inactive
    needs: advance
    preamble:
      - use: ecall-only-ms-on
      - { use: ecall-made, with: { number: 112 } }
      - { use: answers-paging, with: { by: { tmsi: 0a000001 } } }
      - { expect: IMSI DETACH INDICATION, within: 14h }
      - use: release-cs
      - silence: $pixit.registration-time
    steps:
      - { use: ignores-paging, with: { by: { imsi: $pixit.imsi } } }
      - { use: ignores-paging, with: { by: { tmsi: 0a000001 } } }
      - { use: keeps-mm-off, with: { area: $pixit.next-la } }
      - do: power-off
      - { silence: $pixit.registration-time, of: IMSI DETACH INDICATION }
      - setup: [{ do: power-on }, { silence: $pixit.registration-time }, { use: ecall-only-ms-wakes }]
