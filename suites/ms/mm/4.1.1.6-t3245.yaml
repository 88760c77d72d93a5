# T3245 ran for 24 to 48 hours until part way through Release 13, and has run for 12 to 24 since.
version: 1
role: ms
clause: 4.1.1.6
applies: t3245
needs: advance

reusable:
  ban-ends-at-t3245:
    about: Checks that this request comes neither before nor after the range of T3245, counted from `rejected`.
    params: { request: required }
    steps:
      # An MS that declares no release takes each `else`, and so gets the widest range.
      - if: release < 13
        then: [{ silence: 21h, since: rejected, of: $request }]
        else: [{ silence: 630min, since: rejected, of: $request }]
      - if: release >= 14
        then: [{ expect: $request, within: 27h, since: rejected }]
        else: [{ expect: $request, within: 53h, since: rejected }]

  attach-ban-ends-at-t3245:
    about: The same for an attach. The MS need not keep a request that it had to refuse, so its user asks again at both ends of the range.
    params: { shortest: required, longest: required }
    steps:
      - &ask { do: attach, optional: true, overlap: true }
      - { silence: $shortest - 1min, since: rejected, of: ATTACH REQUEST }
      - *ask
      - { silence: $shortest, since: rejected, of: ATTACH REQUEST }
      - { use: attaches-by, with: { time: $longest } }

  attach-waits-for-t3245:
    about: The same, with the range of T3245 in the release of the MS.
    steps:
      - if: release < 13
        then: [{ use: attach-ban-ends-at-t3245, with: { shortest: 21h, longest: 53h } }]
        else:
          - if: release >= 14
            then: [{ use: attach-ban-ends-at-t3245, with: { shortest: 630min, longest: 27h } }]
            else: [{ use: attach-ban-ends-at-t3245, with: { shortest: 630min, longest: 53h } }]

cases:
  - id: after-location-update
    purpose: The ban that cause $cause to a location update puts on $what lasts until T3245 ends
    covers: 4.1.1.6/ban-ends
    applies: cs
    without-handlers: location-update
    table:
      - { id: plmn, cause: 11, what: the PLMN }
      - { id: sim, cause: 3, what: the SIM }
    preamble:
      - use: visitor-asks-for-location-update
    steps:
      - { use: location-update-gets-cause, with: { cause: $cause } }
      - &location-update-at-t3245 { use: ban-ends-at-t3245, with: { request: LOCATION UPDATING REQUEST } }

  - id: after-attach
    purpose: The ban that cause $cause to an attach puts on $what lasts until T3245 ends
    covers: 4.1.1.6/ban-ends
    applies: gprs
    table:
      - { id: plmn, cause: 14, what: GPRS in the PLMN }
      - { id: sim, cause: 7, what: the SIM for GPRS }
    preamble:
      - cell: { rai: $pixit.plmn-b }
      - use: attach-requested
    steps:
      - { use: attach-rejected, with: { cause: $cause } }
      - use: attach-waits-for-t3245

  - id: second-ban
    purpose: A second ban does not start T3245 again, and ends with the first
    covers: 4.1.1.6/ban-ends
    applies: cs
    without-handlers: location-update
    preamble: &ten-hours-banned
      - use: visitor-asks-for-location-update
      - { use: location-update-gets-cause, with: { cause: 11 } }
      - { silence: 10h, of: LOCATION UPDATING REQUEST }
    steps:
      - setup:
          - { use: move-for-location-update, with: { to: $pixit.plmn-c } }
      - { send: LOCATION UPDATING REJECT, with: { cause: 11 } }
      - use: release-cs
      - *location-update-at-t3245

  - id: power-cycle
    purpose: After a power cycle T3245 runs for the time that it had left
    covers: 4.1.1.6/outlasts-power-off
    applies: cs
    without-handlers: location-update
    handlers: [unanswered-attach]
    preamble: *ten-hours-banned
    steps:
      - use: switch-off
      - use: woken-for-cs
      - if: release >= 14
        then:
          - { silence: 630min, since: rejected, of: LOCATION UPDATING REQUEST }
          - alt:
              - expect: LOCATION UPDATING REQUEST
              # A fresh timer could still end within the range. After a second power cycle none can.
              - timeout: 20h
                then:
                  - use: switch-off
                  - use: woken-for-cs
                  - { expect: LOCATION UPDATING REQUEST, within: 27h, since: rejected }
            since: rejected
        else: [*location-update-at-t3245]

  - id: off-past-expiry
    purpose: After a time off in which T3245 has ended, the ban ends at once, or at the latest after the time that it had left
    covers: 4.1.1.6/outlasts-power-off
    applies: [cs, release >= 14]
    without-handlers: location-update
    handlers: [unanswered-attach]
    preamble: *ten-hours-banned
    steps:
      - use: switch-off
      - silence: 17h
      - use: woken-for-cs
      - { expect: LOCATION UPDATING REQUEST, within: 17h }

  - id: after-authentication-reject
    purpose: The ban that an authentication reject puts on the SIM lasts until T3245 ends
    covers: 4.1.1.6/ban-ends
    applies: cs
    without-handlers: location-update
    handlers: [unanswered-attach]
    preamble:
      - use: first-location-update
      - use: authenticate-for-cs
    steps:
      - send: AUTHENTICATION REJECT
      - start: rejected
      - use: release-cs
      - *location-update-at-t3245

  - id: gprs-ban-after-power-cycle
    purpose: After a power cycle, the ban that an attach put on a PLMN lasts for the time that T3245 had left
    covers: 4.1.1.6/outlasts-power-off
    applies: gprs
    preamble:
      - cell: { rai: $pixit.plmn-b }
      - use: attach-requested
      - { use: attach-rejected, with: { cause: 11 } }
      - { silence: 10h, of: ATTACH REQUEST }
    steps:
      - use: switch-off
      - do: power-on
      - if: release >= 14
        then:
          - { do: attach, optional: true, overlap: true }
          - { silence: 630min, since: rejected, of: ATTACH REQUEST }
          - alt:
              - expect: ATTACH REQUEST
              # As in `power-cycle`, no timer that starts afresh now can end within the range.
              - timeout: 20h
                then:
                  - use: switch-off
                  - do: power-on
                  - { use: attaches-by, with: { time: 27h } }
            since: rejected
        else: [{ use: attach-waits-for-t3245 }]
