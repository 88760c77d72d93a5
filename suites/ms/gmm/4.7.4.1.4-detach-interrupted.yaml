# A detach that meets a release or a change of cell, and messages that cross a detach at power-off.
version: 1
role: ms
clause: 4.7.4.1.4
applies: gprs

reusable:
  switched-off-with-detach:
    about: An attached MS has shown that its P-TMSI outlasts power-off, has passed the step `shows`, and has just sent DETACH REQUEST for power-off.
    params: { shows: required }
    steps:
      - use: attach-requested-after-power-cycle
      - { use: accept-attach, with: { ptmsi: c0000002 } }
      - use: settle
      - use: $shows
      - do: power-off
      - { expect: DETACH REQUEST, with: { power-off: true } }

  takes-detach:
    about: Shows that the MS acts on a detach by the network. It is attached again afterwards.
    steps:
      - use: ask-for-new-attach
      - use: expect-attach
      - { use: accept-attach, with: { ptmsi: c0000002 } }
      - use: settle

  takes-reallocation:
    about: Shows that the MS acts on a P-TMSI reallocation.
    steps:
      - { send: P-TMSI REALLOCATION COMMAND, with: { allocated-ptmsi: c0000002 } }
      - expect: P-TMSI REALLOCATION COMPLETE

cases:
  - id: cell-update
    purpose: A new cell of the same routing area brings a cell update while the detach is under way
    covers: 4.7.4.1.4/cell-update
    # The rule came with 3.1.0.
    applies: [a-gb, version >= 3.1.0]
    preamble:
      - { use: attached, with: { fields: { ready-timer: $pixit.t3314 } } }
      # Only an MS that is quick to change cell can show that it does not wait for T3321.
      - cell: { id: $pixit.next-cell-id }
      - alt: [{ expect: LLC CELL UPDATE }, { expect: LLC NULL }]
        within: $pixit.t3321 - $pixit.quiet-time
      - do: detach
      - expect: DETACH REQUEST
    steps:
      - cell: { id: $pixit.cell-id }
      - alt: [{ expect: LLC CELL UPDATE }, { expect: LLC NULL }, { expect: DETACH REQUEST }]
        within: $pixit.t3321 - 2s

  - id: rerun-after-release
    purpose: A detach on an existing connection is made again when the network releases that in silence
    covers: 4.7.4.1.4/rerun-after-release
    applies: [iu, reruns-after-release]
    preamble:
      - use: attached-and-idle-in-iu
      - use: asks-for-service-when-paged
      - send: SERVICE ACCEPT
      - use: settle
      - &detaching { do: detach }
      - expect: DETACH REQUEST
    steps:
      - { send: RRC RELEASE, with: { cause: normal } }
      - { expect: DETACH REQUEST, with: { power-off: false } }

  - id: rerun-after-release-of-call
    purpose: A detach on the RRC connection of a call is made again when the network releases that in silence
    covers: 4.7.4.1.4/rerun-after-release
    applies: [iu, reruns-after-release, mode-a]
    preamble:
      - use: attached-and-idle-in-iu
      - use: in-call
      - *detaching
      - expect: DETACH REQUEST
    steps:
      # The end of the RRC connection reaches both domains.
      - send: RR RELEASE
      - { send: RRC RELEASE, with: { cause: normal }, overlap: true }
      - { expect: DETACH REQUEST, with: { power-off: false } }

  - id: rerun-after-re-establishment
    purpose: A release for a directed re-establishment brings an update, and then the detach again
    covers: 4.7.4.1.4/rerun-after-re-establishment
    applies: [iu, reruns-after-release]
    preamble:
      - use: attached-and-idle-in-iu
      - *detaching
      - expect: DETACH REQUEST
    steps:
      - { send: RRC RELEASE, with: { cause: directed-re-establishment } }
      - use: expect-update
      - send: ROUTING AREA UPDATE ACCEPT
      - { expect: DETACH REQUEST, with: { power-off: false }, within: $pixit.t3340 + $pixit.response-time }

  - id: crossed-at-power-off
    purpose: After the detach at power-off, $message gets no answer and leaves the SIM as it is
    applies: version >= 11.17.1
    table:
      - id: detach
        message: DETACH REQUEST
        fields: { detach-type: no-re-attach, cause: 7 }
        shows: takes-detach
        covers: 4.7.4.1.4/detach-ignored-at-power-off
      - id: re-attach
        message: DETACH REQUEST
        fields: { detach-type: re-attach }
        shows: takes-detach
        covers: 4.7.4.1.4/detach-ignored-at-power-off
      - id: reallocation
        message: P-TMSI REALLOCATION COMMAND
        fields: { allocated-ptmsi: c0000009 }
        shows: takes-reallocation
        covers: 4.7.4.1.4/common-ignored-at-power-off
      - id: identification
        message: GMM IDENTITY REQUEST
        fields: { identity-type: imsi }
        shows: still-alive
        covers: 4.7.4.1.4/common-ignored-at-power-off
      - id: authentication
        message: AUTHENTICATION AND CIPHERING REQUEST
        fields: { ac-reference: 3 }
        shows: authenticate-for-gprs
        covers: 4.7.4.1.4/common-ignored-at-power-off
    preamble:
      - { use: switched-off-with-detach, with: { shows: $shows } }
    steps:
      - { send: $message, with: $fields }
      - silence: $pixit.quiet-time
      - { use: attaches-after-power-on, with: { fields: { identity: { ptmsi: c0000002 } } } }

  - id: ended-in-iu
    purpose: In Iu mode $what ends a detach that opened the connection, and the MS is detached
    covers: 4.7.4.1.4/ended-in-iu
    applies: iu
    table:
      - { id: by-failure, what: a lower layer failure, event: RRC FAILURE, fields: {} }
      # Only the releases that have the options say that a release counts as a failure.
      - { id: by-release, what: a release, event: RRC RELEASE, fields: { cause: normal }, applies: reruns-after-release }
    preamble:
      - use: attached-and-idle-in-iu
      - *detaching
      - expect: DETACH REQUEST
      - { expect: DETACH REQUEST, within: $pixit.t3321 + $pixit.response-time }
    steps:
      - { send: $event, with: $fields }
      - silence: { past: $pixit.t3321 }
      - use: is-detached

  - id: ended-in-iu-after-answer
    purpose: A release ends a detach on an existing connection once the network has shown that it has the request
    covers: 4.7.4.1.4/ended-in-iu
    applies: [iu, reruns-after-release]
    preamble:
      - use: attached-and-idle-in-iu
      - use: asks-for-service-when-paged
      - send: SERVICE ACCEPT
      - use: settle
      - *detaching
      - expect: DETACH REQUEST
      - use: still-alive
    steps:
      - { send: RRC RELEASE, with: { cause: normal } }
      - silence: { past: $pixit.t3321 }
      - use: is-detached
