# Steps for the counters and the retry timers that a GMM procedure changes on its way.
version: 1
role: ms

pics:
  searches-after-failures:
    default: false
    about: Takes the option of 4.7.5.1.5 to search for a PLMN after the fifth failed update.

handlers:
  location-update-too-soon:
    about: Ends a case that needs MM to be still waiting for T3211.
    expect: LOCATION UPDATING REQUEST
    then: [{ inconc: "T3211 ended before GMM began its procedure" }]

reusable:
  attached-while-t3247-runs:
    about: An unprotected reject in Iu mode has started T3247, and the MS has since attached in the first area.
    params: { combined: false }
    steps:
      - cell: { mode: iu, rai: $pixit.next-la }
      - { use: attach-under-way, with: { combined: $combined } }
      - send: RRC UNPROTECTED
      - { use: attach-rejected, with: { cause: 12 } }
      - { use: attached-in, with: { area: $pixit.rai, combined: $combined } }

  plmn-counted-once:
    about: In Iu mode an attach in the second PLMN has got this cause without protection. T3247 is running.
    params: { cause: required, combined: false }
    steps:
      - cell: { mode: iu }
      - { use: visitor-attached, with: { combined: $combined } }
      - { use: next-attach, with: { combined: $combined } }
      - send: RRC UNPROTECTED
      - { use: attach-rejected, with: { cause: $cause } }
      - use: stays-off-gprs

  periodic-location-update-fails:
    about: The location update at T3212 has failed once, which leaves the MS IMSI attached. T3211 is running.
    steps:
      - { expect: LOCATION UPDATING REQUEST, within: 1.2 * $pixit.t3212 }
      - use: reject-location-update
      # The attempt counts as failed only once the connection has ended.
      - use: cs-connection-ends
      - { silence: $pixit.own-start-time, of: LOCATION UPDATING REQUEST }

  has-four-location-attempts:
    about: Checks that the MS makes four attempts at location updating in a new location area, in network operation mode II.
    steps:
      - handlers: [side-attach, side-complete, any-update]
        steps:
          - setup:
              - { silence: $pixit.own-start-time, of: LOCATION UPDATING REQUEST }
              - cell: { rai: $pixit.next-la, nmo: 2, csg-id: absent }
              - use: expect-location-update
          - use: refuse-location-update
          - setup: [{ use: fourth-location-failure-ends-retries }]

  has-four-location-attempts-after-t3245:
    about: Checks that the MS makes four attempts at location updating when T3245 has ended the ban on the PLMN that it is in.
    steps:
      - handlers: [side-attach, side-complete, any-update]
        steps:
          - setup:
              - { silence: $pixit.own-start-time, of: LOCATION UPDATING REQUEST }
              - { cell: { nmo: 2 }, if: $cell.nmo = 1 }
              - { expect: LOCATION UPDATING REQUEST, within: 53h }
          - use: refuse-location-update
          - setup: [{ use: fourth-location-failure-ends-retries }]

  starts-early-in-new-area:
    about: An MS that is waiting to retry has been moved to the third routing area, and has sent its request there.
    params: { request: required }
    steps:
      - silence: $pixit.quiet-time
      - cell: { rai: $pixit.third-ra }
      - { expect: $request, within: $pixit.quiet-time }

  repeats-undisturbed:
    about: Checks that a request which has just come is sent again at the next two expiries of its timer, and at no other time.
    params: { request: required, timer: required }
    steps:
      - repeat: 2
        steps:
          - start: sent
          - { expect: $request, after: $timer, since: sent }
