version: 1
role: ms

requirements:
  4.2.4/no-cell:
    strength: shall
    applies: heeds-no-gprs
    sources: [19.5.0 4.2.4.1.1 4, 19.5.0 4.2.4.1.1 6]
    text: In a cell with no GPRS the MS does not attach, and it does when a cell with GPRS appears.
  4.2.4/no-imsi:
    strength: shall
    sources: [19.5.0 4.2.4.1.1 5, 19.5.0 4.2.4.3 4]
    text: With no SIM the MS does not attach.
  4.2.4/limited-service:
    strength: shall
    sources: [19.5.0 4.2.4.1.1 7, 19.5.0 4.2.4.2.3 2, 19.5.0 4.2.4.1.1 6]
    text: In a forbidden PLMN, or a CSG cell that it may not use, the MS does not attach, and it does on entering a cell that may serve it.
  4.2.4/chosen-plmn-missing:
    strength: shall
    sources: [19.5.0 4.2.4.1.1 8]
    text: In manual mode the MS does not attach outside the chosen PLMN.
  4.2.4/normal-service:
    strength: shall
    applies: back-off
    sources: [19.5.0 4.2.4.1.1 6, 19.5.0 4.2.4.2.1 2]
    text: In a suitable cell the MS attaches, at once or when T3346 ends.
  4.2.4.2.7/attach-needed:
    strength: shall
    sources: [19.5.0 4.2.4.2.7 1]
    text: An attach that is due starts when access is no longer barred.
  4.2.4.2.2/attempts-at-each-timer:
    strength: shall
    sources: [19.5.0 4.2.4.2.2 2, 19.5.0 4.1.3.1.2.4 1]
    text: After a failed attach, the end of T3311, T3302 or T3346 brings the next.
  4.2.4.2.2/new-plmn:
    strength: shall
    sources: [19.5.0 4.2.4.2.2 3]
    text: From Release 10, a PLMN that is no equivalent brings an attach while T3346 runs.
  4.2.4.2.2/nothing-but-attach:
    strength: shall
    sources: [19.5.0 4.1.3.1.2.4 1]
    text: Between attempts to attach, the MS starts no other GMM procedure.
  4.2.4.2.6/new-plmn:
    strength: shall
    sources: [19.5.0 4.2.4.2.6 1]
    text: From Release 9, an MS that selects a new PLMN attaches there with its attempt counter at zero.
  4.2.4.2.8/suspended:
    strength: shall
    applies: a-gb mode-b
    sources: [19.5.0 4.1.3.1.2.8 1, 19.5.0 4.2.4.2.8 3]
    text: A detached MS that cannot use GPRS in dedicated mode sends no GMM message until it has left that.
  4.1.3.1.1.1/gprs-disabled:
    strength: shall
    applies: mode-ab
    sources: [19.5.0 4.1.3.1.1.1 1]
    text: With its GPRS capability off, the MS runs no GMM procedure.
  4.1.3.2/leftovers-tolerated:
    strength: shall
    sources: [8.20.0 4.1.3.2 7, 8.20.0 4.1.3.2 10]
    text: Values that a SIM holds beside a deleted RAI are no error.
  4.2.4.2.2/call-brings-attach:
    strength: shall
    applies: mode-ab nmo-1
    origin: Part of paragraph 8 of 4.2.4.2.2 in TS 24.008 V19.5.0
    text: Between attempts in network operation mode I, a CM request of the CS domain brings the next combined attach at once.
