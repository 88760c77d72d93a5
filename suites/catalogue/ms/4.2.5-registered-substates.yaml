version: 1
role: ms

requirements:
  4.2.5.1.1/normal-service:
    strength: shall
    sources: [19.5.0 4.2.5.1.1 1]
    text: An updated MS carries signalling and user data, and makes normal and periodic updates.
  4.2.5.1.2/no-traffic:
    strength: shall
    applies: a-gb mode-b
    sources: [19.5.0 4.1.3.1.3.2 1, 19.5.0 4.2.5.1.2 2-3]
    text: An attached MS that cannot use GPRS in dedicated mode sends no user data and no signalling until it has left that.
  4.2.5.1.2/no-updates:
    strength: shall
    applies: a-gb mode-b
    sources: [19.5.0 4.1.3.1.3.2 1, 19.5.0 4.2.5.1.2 3-4]
    text: Nor does it make a cell update or a routing area update.
  4.2.5.1.3/update-needed:
    strength: shall
    sources: [19.5.0 4.1.3.1.3.3 1, 19.5.0 4.2.5.1.3 1, 19.5.0 4.7.5.1 28]
    text: While barring holds an update back, the MS sends no user data and no signalling. It updates when access is granted.
  4.2.5.1.5/no-cell:
    strength: shall
    applies: heeds-no-gprs
    sources: [19.5.0 4.1.3.1.3.5 1]
    text: Out of GPRS coverage the MS starts no GMM procedure.
  4.2.5.1.4/no-traffic:
    strength: shall
    sources: [19.5.0 4.1.3.1.3.4 1, 19.5.0 4.2.5.1.4 2, 19.5.0 4.7.5.1.5 73, 19.5.0 4.7.5.1.5 76]
    text: Between attempts to update, the MS sends no user data and no service request.
  4.2.5.1.4/attempts-at-each-timer:
    strength: shall
    sources: [19.5.0 4.2.5.1.4 3, 19.5.0 4.1.3.1.3.4 1]
    text: After a failed update, the end of T3311, T3302 or T3346 brings the next.
  4.2.5.1.4/new-plmn:
    strength: shall
    sources: [19.5.0 4.2.5.1.4 4, 19.5.0 4.1.1.7 14]
    text: From Release 10, a PLMN that is no equivalent brings an update while T3346 runs.
  4.2.5.1.4/paged:
    strength: shall
    applies: iu
    sources: [19.5.0 4.2.5.1.4 13, 19.5.0 4.7.9.1.1 9]
    text: From Release 10, paging brings the next attempt at once.
  4.2.5.1.4/no-detach:
    strength: shall
    sources: [19.5.0 4.2.5.1.4 14, 19.5.0 4.1.3.1.3.4 1]
    text: From Release 16, no detach is signalled outside the stored routing area.
  4.2.5.1.7/gprs-works:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.2.5.1.7 1, 19.5.0 4.7.5.2.3.2 10, 19.5.0 4.7.3.2.3.2 10]
    text: An MS that was accepted for GPRS alone carries signalling and user data while it waits to try the CS domain again.
  4.2.5.1.7/paged:
    strength: shall
    applies: mode-a nmo-1
    sources: [19.5.0 4.2.5.1.7 6]
    text: In mode A it answers paging meanwhile.
  4.2.5.1.7/cs-tried-again:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.2.5.1.7 1, 19.5.0 4.7.5.2.3.2 10, 19.5.0 4.7.3.2.3.2 10]
    text: T3311, T3302 and a new routing area that is not forbidden each bring a combined update with IMSI attach.
  4.2.5.1.8/new-plmn:
    strength: shall
    sources: [19.5.0 4.2.5.1.8 1, 19.5.0 4.7.5 24]
    text: From Release 8, an MS that selects a new PLMN after five failed updates updates there with its attempt counter at zero.
  4.2.5.1.4/call-brings-update:
    strength: shall
    applies: mode-ab nmo-1
    origin: Part of paragraph 8 of 4.2.5.1.4 in TS 24.008 V19.5.0
    text: Between attempts in network operation mode I, a CM request of the CS domain brings the next combined update at once.
