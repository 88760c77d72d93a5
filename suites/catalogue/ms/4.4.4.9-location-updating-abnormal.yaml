version: 1
role: ms

requirements:
  4.4.4.9/t3210-aborts:
    strength: shall
    applies: cs
    sources: [19.5.0 4.4.4.9 13-14, 19.5.0 4.4.4.1 3]
    text: T3210 runs from the request to its answer, and at its expiry the MS gives the connection up.
  4.4.4.9/retry-at-t3211:
    strength: shall
    applies: cs
    sources: [19.5.0 4.4.4.9 11-16, 19.5.0 4.4.4.9 22, 19.5.0 4.4.4.9 37, 19.5.0 4.4.4.9 39, 19.5.0 4.2.2.2 2, 19.5.0 4.2.2.1 3, 3.20.0 4.4.4.9 17-18, 19.5.0 4.4.4.9 24, 19.5.0 4.2.2.1 1, 19.5.0 4.2.2.2 1]
    text: T3210, a failure of the connection, an early release or a cause with no handling of its own brings a new attempt, T3211 after the connection has ended.
  4.4.4.9/protocol-error-is-last:
    strength: should
    applies: release >= 7
    sources: [19.5.0 4.4.4.9 23]
    text: A cause for a protocol error, and later congestion with no timer, uses up the attempts.
  4.4.4.9/failure-erases:
    strength: shall
    applies: cs
    sources: [19.5.0 4.4.4.9 38-39, 19.5.0 4.4.4.9 24]
    text: A failed attempt in a new location area or without the updated status, and the fourth anywhere, erases the TMSI, the LAI and the key.
  4.4.4.9/failure-keeps:
    strength: shall
    applies: cs
    sources: [19.5.0 4.4.4.9 36-37, 19.5.0 4.2.3 7, 19.5.0 4.4.4.9 24, 19.5.0 4.2.2.1 1]
    text: Until its fourth failure, an MS that is updated in its location area stays in normal service, and keeps its identities, its key and the updating type.
  4.4.4.9/four-attempts:
    strength: shall
    applies: cs
    sources: [19.5.0 4.4.4.9 35, 19.5.0 4.4.4.9 39, 19.5.0 4.4.4.5 2, 19.5.0 4.4.4.5 22, 19.5.0 4.4.4.9 24]
    text: Each failure counts, and after the fourth the MS waits for T3212 instead of T3211.
  4.4.4.9/erases-equivalent-plmns:
    strength: shall
    applies: eplmn
    sources: [19.5.0 4.4.4.9 39, 3.20.0 4.4.4.9 26]
    text: A failure that erases the LAI erases the equivalent PLMNs too. From Release 12 that holds only for an MS without GPRS.
  4.4.4.9/extended-wait-heeded:
    strength: shall
    applies: low-priority iu
    sources: [19.5.0 4.4.4.9 28-30, 19.5.0 4.4.4.9 32, 19.5.0 4.4.4.5 3]
    text: An extended wait time ends an update of low priority and T3210, resets the attempt counter, and takes the updated status. The update comes again after that time.
  4.4.4.9/extended-wait-ignored:
    strength: shall
    applies: cs iu
    sources: [19.5.0 4.4.4.9 29, 19.5.0 4.4.4.9 31, 19.5.0 4.4.4.9 32]
    text: It ends any other update as a failed attempt and takes the updated status, and its value is ignored.
  4.4.4.9/restarted-after-release:
    strength: shall
    applies: restarts-mm-requests
    sources: [19.5.0 4.4.4.9 17-20]
    text: With the option f.1, an update on an existing RRC connection starts again at a release, unless the network has said something since the request.
  4.4.4.9/waits-for-t3246:
    strength: shall
    applies: release >= 12 or low-priority
    sources: [19.5.0 4.4.4.9 33-34, 19.5.0 4.4.4.9 32, 19.5.0 4.4.4.9 37]
    text: An update that is due waits while T3246 runs, and starts with the type that it had once the timer expires or is stopped.
