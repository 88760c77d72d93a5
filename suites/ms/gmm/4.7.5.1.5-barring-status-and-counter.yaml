# Each kind of barring, and what each way to fail does to the GPRS update status and the attempt counter.
version: 1
role: ms
clause: 4.7.5.1.5
applies: gprs

cases:
  - id: barred-by
    purpose: The update waits while $what bars it, and starts $when
    covers: 4.7.5.1.5/waits-while-barred
    applies: release >= 99
    table:
      - { id: class, what: the access class, when: when that ends, class: true, eab: absent, next: $cell.id, applies: access-classes }
      - { id: class-until-new-cell, what: the access class, when: in a new cell, class: true, eab: absent, next: $pixit.next-cell-id, applies: access-classes }
      - { id: eab, what: EAB, when: when that ends, class: absent, eab: true, next: $cell.id, applies: eab }
    preamble:
      - use: attached
    steps:
      - cell: { rai: $pixit.next-ra, class-barred: $class, eab-barred: $eab }
      - silence: $pixit.registration-time
      - cell: { id: $next, class-barred: absent, eab-barred: absent }
      - use: expect-update

  - id: periodic-update-barred
    purpose: A periodic update also waits while the access class is barred, and starts when that ends
    covers: 4.7.5.1.5/waits-while-barred
    applies: [access-classes, release >= 99]
    preamble:
      - { use: attached, with: { fields: { t3312: $pixit.t3312, ready-timer: 2s } } }
      - use: goes-idle
    steps:
      - cell: { class-barred: true }
      # 44s is the default of the READY timer, for an MS that overlooks the value it was given.
      - { silence: 44s + 1.2 * $pixit.t3312, of: ROUTING AREA UPDATE REQUEST }
      - cell: { class-barred: absent }
      - { expect: ROUTING AREA UPDATE REQUEST, within: $pixit.registration-time }

  - id: barred-by-acdc
    purpose: An application of a barred ACDC category brings no update, which starts when the barring ends
    covers: 4.7.5.1.5/waits-while-barred
    applies: [acdc, access-classes, iu, version >= 13.4.0]
    preamble:
      - use: update-due-under-acdc
    steps:
      - { do: start-application, with: { acdc-category: 3 } }
      - silence: $pixit.quiet-time
      - cell: { class-barred: absent, acdc-barred-from: absent }
      - use: expect-update

  - id: new-area-status
    purpose: A change of routing area during the update sets the GPRS update status to GU2
    covers: 4.7.5.1.5/new-area-restarts
    applies: release >= 99
    handlers: [unanswered-update]
    preamble:
      - use: update-requested
      - get: { gprs-update-status: GU1 }
    steps:
      - cell: { rai: $pixit.third-ra }
      - { get: { gprs-update-status: GU2 }, within: $pixit.registration-time }

  - id: lost-connection-status
    purpose: A failure of the lower layers in a new routing area leaves the GPRS update status at GU2
    covers: 4.7.5.1.5/gprs-update-status
    applies: iu
    preamble:
      - cell: { mode: iu }
      - use: update-requested
      # An MS that has heard nothing on the connection may start again at once.
      - use: still-alive
    steps:
      - send: RRC FAILURE
      - { get: { gprs-update-status: GU2 }, within: $pixit.quiet-time }

  - id: no-answer-status
    purpose: An unanswered attempt in a new routing area leaves the GPRS update status at GU2
    covers: 4.7.5.1.5/gprs-update-status
    preamble:
      - use: attached
      - { use: move, with: { to: $pixit.next-ra } }
      - { use: sent-four-more-times, with: { request: ROUTING AREA UPDATE REQUEST, timer: $pixit.t3330 } }
    steps:
      - silence: { past: $pixit.t3330 }
      - get: { gprs-update-status: GU2 }

  - id: periodic-failure-status
    purpose: A periodic update that fails leaves the GPRS update status at GU1
    covers: 4.7.5.1.5/stays-updated
    preamble:
      - use: periodic-update-requested
    steps:
      - &fails { use: update-rejected, with: { cause: network-failure } }
      - silence: $pixit.quiet-time
      - get: { gprs-update-status: GU1 }

  - id: periodic-failure-keeps-service
    purpose: After a periodic update has failed the MS asks for a PDP context, and does not wait for the next attempt
    covers: 4.7.5.1.5/stays-updated
    preamble:
      - use: periodic-update-requested
    steps:
      - *fails
      - do: activate-pdp
      - expect: ACTIVATE PDP CONTEXT REQUEST

  - id: counts
    purpose: An attempt that ends with $how counts towards the five, as a rejected one does
    covers: 4.7.5.1.5/five-attempts
    applies: iu
    table:
      - { id: lost-connection, how: a failure of the lower layers, signal: RRC FAILURE, fields: {} }
      - id: ignored-wait
        how: an extended wait time that the MS ignores
        signal: RRC EXTENDED WAIT
        fields: { time: 1min }
        applies: [not low-priority, version >= 13.13.0]
    preamble:
      - cell: { mode: iu }
      - use: update-requested
      - use: refuse-update-four-times
      - use: still-alive
    steps:
      - { send: $signal, with: $fields }
      - { expect: ROUTING AREA UPDATE REQUEST, after: $pixit.default-t3302 }
