version: 1
role: ms
clause: 4.4.4.9
applies: cs
without-handlers: location-update

reusable:
  periodic-update-requested-by-mm:
    about: An updated MS has asked for a periodic update, and shown TMSI 0a000001, its LAI and key number 1.
    steps:
      - { use: t3212-started, with: { key: true } }
      - expect: LOCATION UPDATING REQUEST
        with: { updating-type: periodic, identity: { tmsi: 0a000001 }, old-lai: $pixit.rai.lai, cksn: 1 }
        within: 2 * $pixit.t3212
  imsi-attach-requested:
    about: An updated MS has asked for an IMSI attach, and shown TMSI 0a000001, its LAI and key number 1.
    steps:
      - { use: cs-updated, with: { key: true } }
      - use: location-update-after-power-cycle
        with:
          at: $pixit.rai
          att: true
          fields: { updating-type: imsi-attach, identity: { tmsi: 0a000001 }, old-lai: $pixit.rai.lai, cksn: 1 }

cases:
  - id: t3210
    purpose: With no answer the MS gives the connection up when T3210 expires
    covers: 4.4.4.9/t3210-aborts
    preamble:
      - use: first-location-update
    steps:
      - { expect: RR ABORT, after: $pixit.t3210 }

  - id: t3210-through-identification
    purpose: An identification does not stop or restart T3210
    covers: 4.4.4.9/t3210-aborts
    preamble:
      - use: first-location-update
      - start: sent
      - silence: $pixit.quiet-time
      - use: still-connected
    steps:
      - { expect: RR ABORT, after: $pixit.t3210, since: sent }

  - id: no-answer
    purpose: With no answer the MS gives up at T3210, and tries again T3211 later
    covers: 4.4.4.9/retry-at-t3211
    preamble:
      - use: location-update-requested
    steps:
      - start: sent
      - { expect: LOCATION UPDATING REQUEST, after: $pixit.t3210 + $pixit.t3211, since: sent }

  - id: retry-after-release
    purpose: After a release of the connection before any answer the MS tries again at T3211
    covers: 4.4.4.9/retry-at-t3211
    preamble:
      - use: location-update-requested
    steps:
      - send: RR RELEASE
      - { expect: LOCATION UPDATING REQUEST, after: $pixit.t3211 }

  - id: retry-after-failure
    purpose: After a failure of the connection before any answer the MS tries again at T3211
    covers: 4.4.4.9/retry-at-t3211
    preamble:
      - use: location-update-requested
    steps:
      - send: RR FAILURE
      - { expect: LOCATION UPDATING REQUEST, after: $pixit.t3211 }

  - id: retry-after-cause
    purpose: After a reject with cause $cause, which has no handling of its own, the MS tries again at T3211
    covers: 4.4.4.9/retry-at-t3211
    table:
      - { id: 17, cause: 17 }
      # These mean something to CM SERVICE REJECT or to GMM, but not here.
      - { id: 4, cause: 4 }
      - { id: 7, cause: 7 }
      - { id: 14, cause: 14 }
      - { id: 32, cause: 32 }
      - { id: 48, cause: 48 }
      - { id: 100, cause: 100 }
      - { id: 200, cause: 200 }
      # Later releases advise the MS to count these as its last attempt.
      - { id: 22, cause: 22, applies: release < 10 }
      - { id: 96, cause: 96, applies: release < 6 }
    preamble:
      - use: location-update-requested
    steps:
      - { send: LOCATION UPDATING REJECT, with: { cause: $cause } }
      - send: RR RELEASE
      - { expect: LOCATION UPDATING REQUEST, after: $pixit.t3211 }

  - id: t3211-from-release
    purpose: T3211 starts at the release of the connection, not at the reject
    covers: 4.4.4.9/retry-at-t3211
    preamble:
      - use: location-update-requested
      - { send: LOCATION UPDATING REJECT, with: { cause: network-failure } }
      - { silence: $pixit.quiet-time, of: RR ABORT }
    steps:
      - send: RR RELEASE
      - { expect: LOCATION UPDATING REQUEST, after: $pixit.t3211 }

  - id: t3211-from-abort
    purpose: If no release follows the reject, T3211 starts when T3240 expires
    covers: 4.4.4.9/retry-at-t3211
    preamble:
      - use: location-update-requested
    steps:
      - { send: LOCATION UPDATING REJECT, with: { cause: network-failure } }
      - { expect: LOCATION UPDATING REQUEST, after: $pixit.t3240 + $pixit.t3211 }

  - id: t3211-when-updated
    purpose: After a failed periodic update too, the MS tries again at T3211
    covers: 4.4.4.9/retry-at-t3211
    preamble:
      - use: t3212-started
      - { expect: LOCATION UPDATING REQUEST, within: 2 * $pixit.t3212 }
    steps:
      - send: RR RELEASE
      - { expect: LOCATION UPDATING REQUEST, after: $pixit.t3211 }

  - id: protocol-error
    purpose: After a reject with cause $cause the MS should make no more attempts
    covers: 4.4.4.9/protocol-error-is-last
    table:
      - { id: cause-95, cause: 95, applies: release >= 7 }
      - { id: cause-96, cause: 96, applies: release >= 7 }
      - { id: cause-97, cause: 97, applies: release >= 7 }
      - { id: cause-99, cause: 99, applies: release >= 7 }
      - { id: cause-111, cause: 111, applies: release >= 7 }
      - { id: cause-22, cause: 22, applies: release >= 11 }
    preamble:
      - use: first-location-update
      - { use: refuse-location-update, with: { times: 1 } }
    steps:
      - { use: location-update-rejected, with: { cause: $cause } }
      - should:
          - { silence: 2 * $pixit.t3211, of: LOCATION UPDATING REQUEST }
          - { use: move-for-location-update, with: { to: $pixit.next-la } }

  - id: failure-erases
    purpose: After a failed attempt in a new location area, the next one is by IMSI
    covers: 4.4.4.9/failure-erases
    preamble:
      - use: location-update-requested
        with: { tmsi: 0a000001, shows: { identity: { tmsi: 0a000001 }, old-lai: $pixit.third-la.lai } }
    steps:
      - use: reject-location-update
      - use: next-attempt
        with: { fields: { updating-type: normal, identity: { imsi: $pixit.imsi }, old-lai: { lac: { one-of: [fffe, 0000] } } } }

  - id: all-erased
    purpose: In a new location area, $event erases the TMSI, the LAI and the key
    covers: 4.4.4.9/failure-erases
    table: &failures
      - { id: by-reject, event: a reject with cause 17, failure: reject-location-update }
      - { id: by-release, event: a release before any answer, failure: location-update-released }
      - { id: by-failure, event: a failure of the connection, failure: location-update-cut-off }
      - { id: by-t3210, event: the expiry of T3210, failure: location-update-unanswered }
    preamble:
      - use: identities-seen
      - { use: move-for-location-update, with: { to: $pixit.next-la } }
    steps:
      - use: $failure
      - use: next-attempt
        with: { fields: &nothing { updating-type: normal, identity: { imsi: $pixit.imsi }, old-lai: { lac: { one-of: [fffe, 0000] } }, cksn: no-key } }

  - id: erased-tmsi-paged
    purpose: After a failed attempt in a new location area the MS no longer answers paging for its TMSI
    covers: 4.4.4.9/failure-erases
    preamble:
      - use: cs-updated
      - { use: answers-paging, with: { by: { tmsi: 0a000001 } } }
    steps:
      - setup:
          - use: attempting-to-update
      - { use: ignores-paging, with: { by: { tmsi: 0a000001 } } }
      - use: still-updates

  - id: erased-on-sim
    purpose: What a failed attempt erases is gone from the SIM too
    covers: 4.4.4.9/failure-erases
    preamble:
      - { use: cs-updated, with: { key: true } }
      - use: location-update-after-power-cycle
        with: { at: $pixit.next-la, fields: { identity: { tmsi: 0a000001 }, old-lai: $pixit.rai.lai, cksn: 1 } }
    handlers: [side-attach, side-complete, any-detach]
    steps:
      - { use: location-update-rejected, with: { cause: network-failure } }
      - use: updates-location-with-nothing

  - id: erased-when-not-updated
    purpose: An MS that is not updated erases the TMSI, the LAI and the key at its first failure, even in the area of that LAI
    covers: 4.4.4.9/failure-erases
    applies: regional-roaming
    preamble:
      - { use: cs-updated, with: { key: true } }
      - { use: move-for-location-update, with: { to: $pixit.plmn-b } }
      # Cause 13 takes the updated status, and leaves the identities.
      - { use: location-update-rejected, with: { cause: 13 } }
      - use: move-for-location-update
        with: { to: $pixit.rai, fields: { identity: { tmsi: 0a000001 }, old-lai: $pixit.rai.lai, cksn: 1 } }
    steps:
      - use: reject-location-update
      - { use: next-attempt, with: { fields: *nothing } }

  - id: fourth-failure-erases
    purpose: The fourth failed attempt at $what erases the TMSI, the LAI and the key
    covers: 4.4.4.9/failure-erases
    table:
      - { id: periodic, what: a periodic update, begin: periodic-update-requested-by-mm }
      - { id: imsi-attach, what: an IMSI attach, begin: imsi-attach-requested }
    handlers: &gmm-goes-on [side-attach, side-complete, any-update, any-detach]
    preamble:
      - use: $begin
      - use: refuse-location-update
    steps:
      - { use: location-update-rejected, with: { cause: network-failure } }
      - { use: move-for-location-update, with: { to: $pixit.next-la, fields: *nothing } }

  - id: failure-keeps
    purpose: After a failed periodic update, the next attempt is periodic too and has the TMSI
    covers: 4.4.4.9/failure-keeps
    preamble:
      - use: periodic-update-due-soon
      - { expect: LOCATION UPDATING REQUEST, with: { updating-type: periodic }, within: 2 * $pixit.t3212 + 2min }
    steps:
      - use: reject-location-update
      - { use: next-attempt, with: { fields: { updating-type: periodic, identity: { tmsi: 0a000001 } } } }

  - id: periodic-kept
    purpose: Three periodic attempts that fail by $event leave the type, the TMSI, the LAI and the key as they were
    covers: 4.4.4.9/failure-keeps
    table: *failures
    preamble:
      - use: periodic-update-requested-by-mm
    steps:
      - repeat: 3
        steps:
          - use: $failure
          - use: next-attempt
            with: { fields: { updating-type: periodic, identity: { tmsi: 0a000001 }, old-lai: $pixit.rai.lai, cksn: 1 } }

  - id: imsi-attach-kept
    purpose: Three attempts at IMSI attach that fail by $event leave the type, the TMSI, the LAI and the key as they were
    covers: 4.4.4.9/failure-keeps
    table: *failures
    handlers: *gmm-goes-on
    preamble:
      - use: imsi-attach-requested
    steps:
      - repeat: 3
        steps:
          - use: $failure
          - use: next-attempt
            with: { fields: { updating-type: imsi-attach, identity: { tmsi: 0a000001 }, old-lai: $pixit.rai.lai, cksn: 1 } }

  - id: paged-between-attempts
    purpose: After a failed periodic update the MS is in normal service, and answers paging for its TMSI
    covers: 4.4.4.9/failure-keeps
    preamble: &periodic-failed
      - cell: { att: true }
      - use: t3212-started
      - { expect: LOCATION UPDATING REQUEST, within: 2 * $pixit.t3212 }
      - { use: location-update-rejected, with: { cause: network-failure } }
    steps:
      - { use: page, with: { by: { tmsi: 0a000001 } } }

  - id: calls-between-attempts
    purpose: After a failed periodic update the MS is in normal service, and a call needs no update first
    covers: 4.4.4.9/failure-keeps
    preamble: *periodic-failed
    steps:
      - use: call-requested

  - id: detaches-between-attempts
    purpose: After a failed periodic update the MS is in normal service, and detaches at power-off
    covers: 4.4.4.9/failure-keeps
    preamble: *periodic-failed
    steps:
      - use: imsi-detach-at-power-off

  - id: four-attempts
    purpose: The MS makes four attempts that fail by $event, and no fifth
    covers: 4.4.4.9/four-attempts
    table: *failures
    preamble:
      - use: first-location-update
    steps:
      - { use: fail-four-attempts, with: { by: $failure } }
      - { silence: 4 * $pixit.t3211, of: LOCATION UPDATING REQUEST }
      - use: still-updates

  - id: four-periodic-attempts
    purpose: The MS makes four attempts at a periodic update, and the next comes T3212 later
    covers: 4.4.4.9/four-attempts
    preamble:
      - use: t3212-started
      - { expect: LOCATION UPDATING REQUEST, within: 2 * $pixit.t3212 }
    steps:
      - use: fail-four-attempts
      - { expect: LOCATION UPDATING REQUEST, after: $pixit.t3212, since: idle }

  - id: attempt-counter-until-t3212
    purpose: After four failed attempts the MS waits for T3212
    covers: 4.4.4.9/four-attempts
    preamble:
      - cell: { t3212: $pixit.t3212 }
      - use: location-update-requested
    steps:
      - use: fail-four-attempts
      - { expect: LOCATION UPDATING REQUEST, after: $pixit.t3212, since: idle }

  - id: attempt-counter-until-new-area
    purpose: After four failed attempts the MS waits for a new location area
    covers: 4.4.4.9/four-attempts
    preamble:
      - cell: { t3212: $pixit.t3212 }
      - use: location-update-requested
    steps:
      - use: fail-four-attempts
      - { silence: 2 * $pixit.t3211, of: LOCATION UPDATING REQUEST }
      - { use: move-for-location-update, with: { to: $pixit.third-la } }

  - id: equivalent-plmns-erased
    purpose: A failed attempt in a new location area erases the equivalent PLMNs
    covers: 4.4.4.9/erases-equivalent-plmns
    # The abnormal cases have touched the list since 3.8.0 and 4.3.0.
    applies: [eplmn, release < 12 or not gprs, version >= 3.8.0, release != 4 or version >= 4.3.0]
    preamble:
      # In manual mode the MS goes to another PLMN by itself only if that is an equivalent one.
      - use: cs-updated
      - use: home-plmn-chosen
      - { use: move-for-location-update, with: { to: $pixit.next-la } }
      - { use: accept-location-update, with: &equivalents { fields: { equivalent-plmns: [$pixit.rai.plmn, $pixit.plmn-b.plmn] } } }
      - use: settle
      - { use: move-for-location-update, with: { to: $pixit.plmn-b } }
      - { use: accept-location-update, with: *equivalents }
      - use: settle
      - { use: move-for-location-update, with: { to: $pixit.rai } }
      - { use: accept-location-update, with: *equivalents }
      - use: settle
      - { use: move-for-location-update, with: { to: $pixit.next-la } }
    steps:
      # A reject would erase the list by a rule of its own (4.4.4.7).
      - use: location-update-released
      - cell: { rai: $pixit.plmn-b }
      - { silence: $pixit.registration-time, of: LOCATION UPDATING REQUEST }
      - use: still-updates
