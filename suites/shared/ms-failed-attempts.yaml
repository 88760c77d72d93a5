# Steps for an attach or an update that fails, and for what the MS keeps or erases then.
version: 1
role: ms

pics:
  gb-integrity: { default: false, about: "Supports integrity protection in A/Gb mode, which came with Release 13." }

reusable:
  attach-under-way:
    about: The MS has just sent ATTACH REQUEST, and MM has nothing left to do that could hold GMM up.
    params: { combined: false }
    steps:
      - if: mode-c
        then:
          - use: attach-requested
        else:
          - { use: attached, with: { combined: $combined } }
          - use: attach-again
          - { use: expect-attach, with: { combined: $combined } }

  sent-four-more-times:
    about: Checks that a request which has just come is repeated at each of the next four expiries of its timer.
    params: { request: required, timer: required }
    steps:
      - repeat: 4
        steps:
          - start: sent
          - { expect: $request, after: $timer, since: sent }

  five-attempts-fail:
    about: Rejects five attempts in a row with these fields, and marks the last reject as `t3302`. That one also has `last`.
    params: { request: required, reject: required, fields: {}, last: {} }
    steps:
      - repeat: 4
        steps:
          - { send: $reject, with: [{ cause: network-failure }, $fields] }
          - use: release-ps
          - { expect: $request, within: $pixit.t3311 + $pixit.response-time }
      - { send: $reject, with: [{ cause: network-failure }, $fields, $last] }
      - start: t3302
      - use: release-ps

  five-attaches-fail:
    about: five-attempts-fail, for an attach that is under way.
    params: { fields: {}, last: {} }
    steps:
      - { use: five-attempts-fail, with: { request: ATTACH REQUEST, reject: ATTACH REJECT, fields: $fields, last: $last } }

  five-updates-fail:
    about: five-attempts-fail, for an update that is under way.
    params: { fields: {}, last: {} }
    steps:
      - use: five-attempts-fail
        with: { request: ROUTING AREA UPDATE REQUEST, reject: ROUTING AREA UPDATE REJECT, fields: $fields, last: $last }

  five-attempts-go-unanswered:
    about: Takes the 24 transmissions that follow a first request, and answers none. The timer of the last is still running.
    params: { request: required, timer: required }
    steps:
      - repeat: 24
        steps:
          - { expect: $request, within: $timer + $pixit.t3311 + $pixit.response-time }

  tries-again-at-given-t3302:
    about: Checks the attempt after a fifth reject that gave the T3302 of the PIXIT, and had no integrity protection (4.7.2.7).
    params: { request: required }
    steps:
      - if: version < 13.7.0 or not ($offers-gia4 or $offers-gia5)
        then:
          - { expect: $request, after: $pixit.t3302, since: t3302 }
        else:
          - { expect: $request, after: $pixit.default-t3302, since: t3302 }

  offers-no-gb-integrity:
    about: Ends the case if the last ATTACH REQUEST offered integrity protection in A/Gb mode.
    steps:
      - if: $offers-gia4 or $offers-gia5
        inconc: the MS offers integrity protection in A/Gb mode, so declare gb-integrity in its PICS

  counts-attempts:
    about: Shows that the MS has an attempt counter at all, for the fifth reject ends its attempts. Use it after four.
    params: { reject: required }
    steps:
      - setup:
          - { send: $reject, with: { cause: network-failure } }
          - use: release-ps
          - handlers: [any-location-update]
            steps:
              - silence: { past: $pixit.t3311 }

  starts-anew:
    about: Checks that a request which was sent once before a change of cell starts from the beginning in the new cell.
    params: { request: required, timer: required }
    steps:
      - alt:
          # Too early for a repeat of the old request.
          - expect: $request
          - timeout: $timer - $pixit.quiet-time
            then:
              # The change of cell may take this long. The old procedure has only four transmissions left.
              - { expect: $request, within: $pixit.registration-time }
              - repeat: 4
                steps:
                  - { expect: $request, within: $timer + $pixit.quiet-time }
              - warn: the procedure started again late, which is right only if the change of cell took that long

  cs-identities-seen:
    about: The MS has shown that TMSI 00000001, the LAI of the first area and a CS key outlast power-off. It is off again.
    steps:
      - use: location-update-requested
      - use: authenticate-for-cs
      - { use: accept-location-update, with: { tmsi: 00000001 } }
      - use: cs-connection-ends
      - handlers: [any-attach, side-complete]
        steps:
          - use: switch-off-detached
          - use: switched-on-for-location-update
            with: { at: $pixit.rai, fields: { identity: { tmsi: 00000001 }, old-lai: $pixit.next-la.lai, cksn: 1 } }
          - use: accept-location-update
          - use: settle
      - use: switch-off

  combined-attach-requested-with-cs-identities:
    about: After cs-identities-seen, the MS has asked for a combined attach in the first area, or else in this one.
    params: { at: absent }
    steps:
      - use: cs-identities-seen
      - { use: attach-requested, with: { combined: true, shows: &has-tmsi { tmsi-status: { optional: valid-tmsi } } } }
      # Switched on there, an MS that does not attach by itself would update its location first.
      - if: $at
        then:
          - cell: { rai: $at }
          - { use: expect-attach, with: { combined: true, fields: *has-tmsi } }

  combined-update-requested-with-cs-identities:
    about: After cs-identities-seen and a combined attach, the MS has asked for a combined update in this area.
    params: { at: $pixit.next-ra }
    steps:
      - use: cs-identities-seen
      - { use: attached, with: { combined: true } }
      - { use: move, with: { to: $at, combined: true, fields: *has-tmsi } }

  cs-identities-are-gone:
    about: Checks that the next location update has no TMSI, LAI or key. It comes at once if MM takes over, or else after a power cycle.
    steps:
      - alt:
          - expect: LOCATION UPDATING REQUEST
            with: { identity: { imsi: $pixit.imsi }, old-lai: { lac: fffe }, cksn: no-key }
          - timeout: $pixit.quiet-time
            then:
              - use: updates-location-with-nothing

  attached-in-equivalent-plmn:
    about: An MS in manual mode has shown that it has a list of equivalent PLMNs, by updating in the second PLMN. The third is listed too.
    params: { combined: false }
    steps:
      - handlers: [location-update-keeps-list]
        steps:
          - use: attached
            with: { combined: $combined, fields: &list { equivalent-plmns: [$pixit.rai.plmn, $pixit.plmn-b.plmn, $pixit.plmn-c.plmn] } }
          - { do: select-plmn, with: { plmn: $pixit.rai.plmn } }
          - use: settle
          - { use: move, with: { to: $pixit.plmn-b, combined: $combined } }
          - { use: accept-update, with: { combined: $combined, fields: *list } }
          - use: settle

  third-plmn-is-no-longer-equivalent:
    about: Checks that an MS in manual mode keeps out of the third PLMN, until it is free to choose.
    steps:
      - cell: { rai: $pixit.plmn-c }
      - use: stays-away
      - do: select-automatically
      - use: registers

handlers:
  location-update-keeps-list:
    about: Accepts a location update with the list of attached-in-equivalent-plmn, which a plain accept would erase.
    expect: LOCATION UPDATING REQUEST
    then:
      - { use: accept-location-update, with: { fields: *list } }
