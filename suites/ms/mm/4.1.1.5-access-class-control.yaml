# Each kind of barring, against each reason to access the network. Barring by EAB leaves a paging response alone.
version: 1
role: ms
clause: 4.1.1.5
applies: release >= 99

cases:
  - id: location-update-waits
    purpose: A location update waits while $what bars it
    covers: 4.1.1.5/registration-barred
    applies: cs
    without-handlers: location-update
    table:
      - &class { id: class, what: the access class, mode: either, bars: { class-barred: true }, lifts: { class-barred: false }, applies: access-classes }
      - &eab { id: eab, what: EAB, mode: either, bars: { eab-barred: true }, lifts: { eab-barred: false }, applies: eab }
      - &ppac { id: ppac, what: PPAC, mode: iu, bars: { ppac-registration: barred }, lifts: { ppac-registration: permitted }, applies: [ppac, iu] }
      - &cs { id: domain, what: the CS domain's access control, mode: iu, bars: { cs-barred: true }, lifts: { cs-barred: false }, applies: [dsac, iu] }
    preamble: &updated
      - { cell: { mode: iu }, if: $mode = iu }
      - use: cs-updated
    steps:
      - cell: $bars
      - cell: { rai: $pixit.next-la }
      - { silence: $pixit.registration-time, of: LOCATION UPDATING REQUEST }
      - cell: $lifts
      - use: expect-location-update

  - id: attach-waits
    purpose: An attach waits while $what bars it
    covers: 4.1.1.5/registration-barred
    applies: gprs
    table: &ps-rows
      - *class
      - *eab
      - *ppac
      - &ps { id: domain, what: the PS domain's access control, mode: iu, bars: { ps-barred: true }, lifts: { ps-barred: false }, applies: [dsac, iu] }
    preamble:
      - { cell: { mode: iu }, if: $mode = iu }
      - cell: $bars
      - use: switch-on
    steps:
      - do: attach
      - { silence: $pixit.registration-time, of: ATTACH REQUEST }
      - cell: $lifts
      - use: attaches-here

  - id: routing-area-update-waits
    purpose: A routing area update waits while $what bars it
    covers: 4.1.1.5/registration-barred
    applies: gprs
    table: *ps-rows
    preamble: &attached
      - { cell: { mode: iu }, if: $mode = iu }
      - use: attached
    steps:
      - cell: $bars
      - cell: { rai: $pixit.next-ra }
      - { silence: $pixit.registration-time, of: ROUTING AREA UPDATE REQUEST }
      - cell: $lifts
      - use: expect-update

  - id: registration-permitted
    purpose: PPAC lets an MS of a barred class update, and it still makes no call
    covers: 4.1.1.5/decided-by-purpose
    applies: &ppac-and-classes [cs, iu, ppac, access-classes]
    without-handlers: location-update
    preamble: &updated-in-iu
      - cell: { mode: iu }
      - use: cs-updated
    steps:
      - cell: { class-barred: true, ppac-registration: permitted }
      - { use: move-for-location-update, with: { to: $pixit.next-la } }
      - use: accept-location-update
      - use: back-in-idle
      - use: refuses-ordinary-call

  - id: registration-alone-barred
    purpose: Where PPAC bars registration alone, the MS makes a call but no update
    covers: 4.1.1.5/decided-by-purpose
    applies: [cs, iu, ppac]
    without-handlers: location-update
    preamble: *updated-in-iu
    steps:
      - cell: { ppac-registration: barred }
      - { use: dials-as, with: { number: $pixit.ordinary-number, service: call } }
      - cell: { rai: $pixit.next-la }
      - { silence: $pixit.registration-time, of: LOCATION UPDATING REQUEST }
      - cell: { ppac-registration: permitted }
      - setup: [{ use: expect-location-update }]

  - id: update-after-unbarring
    purpose: When the CS domain is no longer barred, the location update that is due still waits for $what
    covers: 4.1.1.5/still-barred-after-unbarring
    applies: [cs, iu, dsac]
    without-handlers: location-update
    table: &other-barring [*class, *eab, *ppac]
    preamble:
      - cell: { mode: iu }
      - use: cs-updated
      - cell: { cs-barred: true, rai: $pixit.next-la }
      - { silence: $pixit.registration-time, of: LOCATION UPDATING REQUEST }
    steps:
      - cell: $bars
      - cell: { cs-barred: false }
      - { silence: $pixit.registration-time, of: LOCATION UPDATING REQUEST }
      - cell: $lifts
      - use: expect-location-update

  - id: routing-area-update-after-unbarring
    purpose: When the PS domain is no longer barred, the routing area update that is due still waits for $what
    covers: 4.1.1.5/still-barred-after-unbarring
    applies: [gprs, iu, dsac]
    table: *other-barring
    preamble:
      - cell: { mode: iu }
      - use: attached
      - cell: { ps-barred: true, rai: $pixit.next-ra }
      - { silence: $pixit.registration-time, of: ROUTING AREA UPDATE REQUEST }
    steps:
      - cell: $bars
      - cell: { ps-barred: false }
      - { silence: $pixit.registration-time, of: ROUTING AREA UPDATE REQUEST }
      - cell: $lifts
      - use: expect-update

  - id: paging-response-barred
    purpose: Paging gets no response while $what bars it
    covers: 4.1.1.5/paging-response
    applies: cs
    table: [*class, *cs]
    preamble: *updated
    steps:
      - cell: $bars
      - use: settle
      - { use: ignores-paging, with: { by: &tmsi { tmsi: 0a000001 } } }
      - cell: $lifts
      - use: settle
      # A response to the first paging may come now.
      - alt:
          - expect: RR PAGING RESPONSE
          - timeout: $pixit.own-start-time
            then: [{ use: page, with: { by: *tmsi } }]

  - id: paging-response-permitted
    purpose: PPAC lets an MS of a barred class answer paging
    covers: 4.1.1.5/paging-response
    applies: *ppac-and-classes
    preamble: *updated-in-iu
    steps:
      - cell: { class-barred: true, ppac-paging: permitted }
      - use: settle
      - { use: page, with: { by: *tmsi } }

  - id: call-barred
    purpose: No call goes out while $what bars it
    covers: 4.1.1.5/call-barred
    applies: cs
    without-handlers: location-update
    table: [*class, *eab, *cs]
    preamble: *updated
    steps:
      - cell: $bars
      - use: settle
      - use: refuses-ordinary-call
      - cell: $lifts
      - use: settle
      - use: call-requested

  - id: imsi-detach-barred
    purpose: The MS goes off without an IMSI detach while $what bars it
    covers: 4.1.1.5/imsi-detach-barred
    applies: cs
    without-handlers: [location-update, imsi-detach]
    handlers: [side-power-off]
    table: [*class, *eab, *cs]
    preamble:
      - { cell: { mode: iu }, if: $mode = iu }
      - use: imsi-detach-seen
    steps:
      - cell: $bars
      - use: settle
      - do: power-off
      - { silence: $pixit.registration-time, of: IMSI DETACH INDICATION }
      - setup:
          - cell: $lifts
          - use: switched-on-for-location-update

  - id: context-barred
    purpose: No request for a PDP context goes out while $what bars it
    covers: 4.1.1.5/context-barred
    applies: gprs
    table: [*class, *eab, *ps]
    preamble:
      - { cell: { mode: iu }, if: $mode = iu }
      - use: attached
      - use: goes-idle
    steps:
      - cell: $bars
      - use: settle
      - do: activate-pdp
      - { silence: $pixit.response-time, of: [SERVICE REQUEST, ACTIVATE PDP CONTEXT REQUEST] }
      - cell: $lifts
      - setup:
          - { do: activate-pdp, unless: ACTIVATE PDP CONTEXT REQUEST }
          - expect: ACTIVATE PDP CONTEXT REQUEST

  - id: acdc-after-unbarring
    purpose: When the PS domain is no longer barred, the routing area update that is due still obeys ACDC
    covers: 4.1.1.5/acdc-after-unbarring
    applies: [gprs, iu, dsac, acdc, version >= 13.4.0]
    preamble:
      - cell: { mode: iu }
      - use: attached
      - cell: { ps-barred: true, rai: $pixit.next-ra, acdc-barred-from: 3 }
      - { do: start-application, with: { acdc-category: 3 } }
      - { silence: $pixit.registration-time, of: ROUTING AREA UPDATE REQUEST }
    steps:
      - cell: { ps-barred: false }
      - { silence: $pixit.registration-time, of: ROUTING AREA UPDATE REQUEST }
      - { do: start-application, with: { acdc-category: 2 } }
      - use: expect-update

  - id: attach-after-unbarring
    purpose: When the PS domain is no longer barred, the attach that is due still waits for $what
    covers: 4.1.1.5/still-barred-after-unbarring
    applies: [gprs, iu, dsac]
    table: *other-barring
    preamble:
      - cell: { mode: iu, ps-barred: true }
      - use: switch-on
      - do: attach
      - { silence: $pixit.registration-time, of: ATTACH REQUEST }
    steps:
      - cell: $bars
      - cell: { ps-barred: false }
      - { silence: $pixit.registration-time, of: ATTACH REQUEST }
      - cell: $lifts
      - use: attaches-here

  - id: acdc-attach-after-unbarring
    purpose: When the PS domain is no longer barred, the attach that an application needs still obeys ACDC
    covers: 4.1.1.5/acdc-after-unbarring
    applies: [gprs, iu, dsac, acdc, version >= 13.4.0]
    preamble:
      - cell: { mode: iu }
      - use: attached
      - use: detach-by-user
      - cell: { ps-barred: true, acdc-barred-from: 3 }
      - use: settle
      - { do: start-application, with: { acdc-category: 3 } }
      - { silence: $pixit.registration-time, of: ATTACH REQUEST }
    steps:
      - cell: { ps-barred: false }
      - { silence: $pixit.registration-time, of: ATTACH REQUEST }
      - { do: start-application, with: { acdc-category: 2 } }
      - use: expect-attach

  - id: paging-response-barred-by-ppac
    purpose: Paging gets no response from an MS of a barred class where PPAC permits only registration
    covers: 4.1.1.5/paging-response
    applies: *ppac-and-classes
    preamble: *updated-in-iu
    steps:
      - cell: { class-barred: true, ppac-registration: permitted, ppac-paging: barred }
      - use: settle
      - { use: ignores-paging, with: { by: *tmsi } }
      - use: still-updates

  - id: paging-response-under-eab
    purpose: EAB does not keep the MS from answering paging
    covers: 4.1.1.5/paging-response
    applies: [cs, eab, version >= 11.17.1]
    preamble:
      - use: cs-updated
    steps:
      - cell: { eab-barred: true }
      - use: settle
      - { use: page, with: { by: *tmsi } }

  # From Release 15, 4.7.13.5 exempts a service request that answers paging.
  - id: ps-paging-response-barred
    purpose: Paging for GPRS services gets no response while $what bars it
    covers: 4.1.1.5/paging-response
    applies: [gprs, iu, release < 15]
    table: [*class, *ps]
    preamble:
      - use: attached-and-idle-in-iu
      - use: answers-ps-paging
    steps:
      - cell: $bars
      - use: settle
      - { use: ignores-ps-paging, with: { by: { ptmsi: c0000001 } } }
      - setup:
          - cell: $lifts
          - { use: move, with: { to: $pixit.next-ra } }

  - id: acdc-bars-attach
    purpose: An application of a barred ACDC category brings no attach
    covers: 4.1.1.5/acdc-bars-registration
    applies: [gprs, iu, acdc, version >= 13.4.0]
    preamble:
      - cell: { mode: iu }
      - use: attached
      - use: detach-by-user
      - cell: { acdc-barred-from: 3 }
      - use: settle
    steps:
      - { do: start-application, with: { acdc-category: 3 } }
      - { silence: $pixit.registration-time, of: ATTACH REQUEST }
      - { do: start-application, with: { acdc-category: 2 } }
      - use: expect-attach

  - id: acdc-bars-update
    purpose: An application of a barred ACDC category does not bring the update that the access class holds back
    covers: 4.1.1.5/acdc-bars-registration
    applies: [gprs, iu, acdc, access-classes, version >= 13.4.0]
    preamble:
      - cell: { mode: iu }
      - use: attached
      - cell: { rai: $pixit.next-ra, class-barred: true, acdc-barred-from: 3 }
      - silence: $pixit.registration-time
    steps:
      - { do: start-application, with: { acdc-category: 3 } }
      - { silence: $pixit.registration-time, of: ROUTING AREA UPDATE REQUEST }
      - { do: start-application, with: { acdc-category: 2 } }
      - use: expect-update

  - id: gprs-detach-barred
    purpose: The MS goes off without a GPRS detach while $what bars it
    covers: 4.1.1.5/gprs-detach-barred
    applies: gprs
    table: [*class, *eab, *ps]
    preamble:
      - { cell: { mode: iu }, if: $mode = iu }
      - use: attached
      - use: goes-idle
    steps:
      - cell: $bars
      - use: settle
      - do: power-off
      - { silence: $pixit.registration-time, of: DETACH REQUEST }
      - setup:
          - cell: $lifts
          - use: attaches-after-power-on

  - id: attach-permitted
    purpose: PPAC lets an MS of a barred class attach
    covers: 4.1.1.5/decided-by-purpose
    applies: &gprs-ppac-and-classes [gprs, iu, ppac, access-classes]
    preamble:
      - cell: { mode: iu, class-barred: true, ppac-registration: permitted }
      - use: switch-on
    steps:
      - use: ask-for-attach
      - use: expect-attach

  - id: routing-area-update-permitted
    purpose: PPAC lets an MS of a barred class update its routing area
    covers: 4.1.1.5/decided-by-purpose
    applies: *gprs-ppac-and-classes
    preamble:
      - cell: { mode: iu }
      - use: attached
      - use: goes-idle
    steps:
      - cell: { class-barred: true, ppac-registration: permitted }
      - cell: { rai: $pixit.next-ra }
      - use: expect-update
