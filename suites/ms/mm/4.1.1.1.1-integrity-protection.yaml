# What an MS does with messages that come before integrity protection is on, in Iu mode.
version: 1
role: ms
clause: 4.1.1.1.1
applies: iu

reusable:
  unprotected-call-request:
    about: An updated MS has asked for a connection for this number, which has no integrity protection yet.
    params: { number: required }
    steps:
      - cell: { mode: iu }
      - use: cs-updated
      - { do: dial, with: { number: $number } }
      - expect: CM SERVICE REQUEST
      - send: RR UNPROTECTED

cases:
  - id: mm-waits-for-protection
    purpose: MM takes $message with a new TMSI only once the CS domain is protected
    covers: 4.1.1.1.1/unprotected-discarded
    applies: cs
    without-handlers: location-update
    table:
      - { id: accept, message: LOCATION UPDATING ACCEPT }
      - { id: reallocation, message: TMSI REALLOCATION COMMAND }
    preamble: &update-unprotected
      - cell: { mode: iu }
      - use: first-location-update
      - send: RR UNPROTECTED
    steps:
      - &new-tmsi { send: $message, with: { identity: { tmsi: 0a000002 } } }
      - { silence: $pixit.quiet-time, of: TMSI REALLOCATION COMPLETE }
      - send: RR SECURITY MODE
      - *new-tmsi
      - expect: TMSI REALLOCATION COMPLETE

  - id: gmm-waits-for-protection
    purpose: GMM takes ATTACH ACCEPT only once the PS domain is protected
    covers: 4.1.1.1.1/unprotected-discarded
    applies: gprs
    preamble: &attach-unprotected
      - cell: { mode: iu }
      - use: attach-requested
      - send: RRC UNPROTECTED
    steps:
      - &new-ptmsi { send: ATTACH ACCEPT, with: { allocated-ptmsi: c0000001 } }
      - { silence: $pixit.quiet-time, of: ATTACH COMPLETE }
      - send: RRC SECURITY MODE
      - *new-ptmsi
      - expect: ATTACH COMPLETE

  - id: setup-waits-for-protection
    purpose: MM passes a SETUP on only once the CS domain is protected
    covers: 4.1.1.1.1/unprotected-discarded
    applies: cs
    preamble:
      - cell: { mode: iu }
      - use: cs-updated
      - { use: page, with: { by: { tmsi: 0a000001 } } }
      - send: RR UNPROTECTED
    steps:
      - &setup { send: SETUP, with: { ti-flag: false, ti: 0, bearer-capability: a0, signal: 1 } }
      - { silence: $pixit.quiet-time, of: [CALL CONFIRMED, RELEASE COMPLETE] }
      - send: RR SECURITY MODE
      - *setup
      - expect: CALL CONFIRMED

  - id: service-accept-waits-for-protection
    purpose: An unprotected CM SERVICE ACCEPT does not establish the connection of an ordinary call
    covers: 4.1.1.1.1/service-accept-discarded
    applies: cs
    preamble:
      - { use: unprotected-call-request, with: { number: $pixit.ordinary-number } }
    steps:
      - send: CM SERVICE ACCEPT
      - { silence: $pixit.quiet-time, of: SETUP }
      - send: RR SECURITY MODE
      - expect: SETUP

  - id: emergency-call
    purpose: An emergency call is set up with no protection
    covers: 4.1.1.1.1/exceptions
    applies: cs
    preamble:
      - { use: unprotected-call-request, with: { number: 112 } }
    steps:
      - send: CM SERVICE ACCEPT
      - expect: EMERGENCY SETUP
      - send: CONNECT
      - expect: CONNECT ACKNOWLEDGE

  - id: mm-common-procedures
    purpose: MM answers an identity request and a challenge that have no protection
    covers: 4.1.1.1.1/exceptions
    applies: [cs, usim]
    without-handlers: location-update
    preamble: *update-unprotected
    steps:
      - { send: MM IDENTITY REQUEST, with: { identity-type: imsi } }
      - expect: MM IDENTITY RESPONSE
      - use: cs-umts-challenge-answered

  - id: gmm-common-procedures
    purpose: GMM answers an identity request and a challenge that have no protection
    covers: 4.1.1.1.1/exceptions
    applies: [gprs, usim]
    preamble: *attach-unprotected
    steps:
      - { send: GMM IDENTITY REQUEST, with: { identity-type: imsi } }
      - expect: GMM IDENTITY RESPONSE
      - use: gprs-umts-challenge-answered

  - id: ps-protection-is-not-for-mm
    purpose: Protection of the PS domain does not make MM take a message
    covers: 4.1.1.1.1/unprotected-discarded
    applies: [gprs, mode-a]
    preamble: &both-unprotected
      - cell: { mode: iu }
      - use: attached
      - use: context-active
      - use: call-requested
      - send: RR UNPROTECTED
      - send: RRC UNPROTECTED
    steps:
      - send: RRC SECURITY MODE
      - &reallocation { send: TMSI REALLOCATION COMMAND, with: { identity: { tmsi: 0a000002 } } }
      - { silence: $pixit.quiet-time, of: [TMSI REALLOCATION COMPLETE, SETUP] }
      - send: RR SECURITY MODE
      - expect: SETUP
      - *reallocation
      - expect: TMSI REALLOCATION COMPLETE

  - id: cs-protection-is-not-for-gmm
    purpose: Protection of the CS domain does not make GMM take a message
    covers: 4.1.1.1.1/unprotected-discarded
    applies: [gprs, mode-a]
    preamble: *both-unprotected
    steps:
      - send: RR SECURITY MODE
      - setup: [{ expect: SETUP }]
      - &ps-reallocation { send: P-TMSI REALLOCATION COMMAND, with: { allocated-ptmsi: c0000002 } }
      - { silence: $pixit.quiet-time, of: P-TMSI REALLOCATION COMPLETE }
      - send: RRC SECURITY MODE
      - *ps-reallocation
      - expect: P-TMSI REALLOCATION COMPLETE

  - id: sm-waits-for-protection
    purpose: GMM passes an SM message on only once the PS domain is protected
    covers: 4.1.1.1.1/unprotected-discarded
    applies: gprs
    preamble:
      - cell: { mode: iu }
      - use: attached
      - use: context-active
      - send: RRC UNPROTECTED
    steps:
      - &deactivation { send: DEACTIVATE PDP CONTEXT REQUEST, with: { ti: $ti, ti-flag: true, cause: regular-deactivation } }
      - { silence: $pixit.quiet-time, of: [DEACTIVATE PDP CONTEXT ACCEPT, SM STATUS] }
      - send: RRC SECURITY MODE
      - *deactivation
      - expect: DEACTIVATE PDP CONTEXT ACCEPT
      # An MS may detach once its last context is gone.
      - { expect: DETACH REQUEST, optional: true, within: $pixit.own-start-time }

  - id: update-accept-waits-for-protection
    purpose: GMM takes the accept of $what with a new P-TMSI only once the PS domain is protected
    covers: 4.1.1.1.1/unprotected-discarded
    applies: gprs
    table:
      - { id: normal, what: a normal update, opens: update-requested }
      - { id: periodic, what: a periodic update, opens: periodic-update-requested }
    preamble:
      - cell: { mode: iu }
      - use: $opens
      - send: RRC UNPROTECTED
    steps:
      - &update-accept { send: ROUTING AREA UPDATE ACCEPT, with: { allocated-ptmsi: c0000002 } }
      - { silence: $pixit.quiet-time, of: ROUTING AREA UPDATE COMPLETE }
      - send: RRC SECURITY MODE
      - *update-accept
      - expect: ROUTING AREA UPDATE COMPLETE

  - id: periodic-accept-waits-for-protection
    purpose: MM takes the accept of a periodic update with a new TMSI only once the CS domain is protected
    covers: 4.1.1.1.1/unprotected-discarded
    applies: cs
    without-handlers: location-update
    preamble:
      - cell: { mode: iu }
      - use: t3212-started
      - { expect: LOCATION UPDATING REQUEST, within: 2 * $pixit.t3212 }
      - send: RR UNPROTECTED
    steps:
      - &periodic-accept { send: LOCATION UPDATING ACCEPT, with: { identity: { tmsi: 0a000002 } } }
      - { silence: $pixit.quiet-time, of: TMSI REALLOCATION COMPLETE }
      - send: RR SECURITY MODE
      - *periodic-accept
      - expect: TMSI REALLOCATION COMPLETE

  - id: detach-waits-for-protection
    purpose: GMM takes DETACH REQUEST only once the PS domain is protected
    covers: 4.1.1.1.1/unprotected-discarded
    applies: gprs
    preamble:
      - cell: { mode: iu }
      - use: attached
      - use: context-active
      - send: RRC UNPROTECTED
    steps:
      - &detach { send: DETACH REQUEST, with: { detach-type: no-re-attach, cause: 7 } }
      - { silence: $pixit.quiet-time, of: DETACH ACCEPT }
      - send: RRC SECURITY MODE
      - *detach
      - expect: DETACH ACCEPT

  - id: gmm-service-accept-waits-for-protection
    purpose: An unprotected SERVICE ACCEPT does not complete an ordinary service request
    covers: 4.1.1.1.1/unprotected-discarded
    applies: gprs
    preamble:
      - use: attached-and-idle-in-iu
      - use: next-service-request
      - send: RRC UNPROTECTED
    steps:
      - send: SERVICE ACCEPT
      - use: context-request-stays-back
      - send: RRC SECURITY MODE
      - expect: ACTIVATE PDP CONTEXT REQUEST
