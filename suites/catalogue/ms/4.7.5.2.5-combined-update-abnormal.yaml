version: 1
role: ms

requirements:
  4.7.5.2.5/five-transmissions:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.5.2.5 11, 19.5.0 4.7.5.1.5 21-22, 19.5.0 4.7.5.2.5 1]
    text: An unanswered request is sent five times, T3330 apart, and the fifth expiry fails the attempt.
  4.7.5.2.5/retry-at-t3311:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.5.2.5 11, 19.5.0 4.7.5.1.5 8-9, 19.5.0 4.7.5.1.5 23, 19.5.0 4.7.5.1.5 25, 19.5.0 4.7.5.1.5 62-64, 19.5.0 4.7.5.1.5 71, 19.5.0 4.7.5.1.5 73, 19.5.0 4.7.5.2.5 1]
    text: A lower layer failure, the last expiry of T3330 or a cause with no handling of its own brings a new attempt at T3311.
  4.7.5.2.5/protocol-error:
    strength: should
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.5.2.5 11, 19.5.0 4.7.5.1.5 24]
    text: Causes 95, 96, 97, 99 and 111 count as the fifth failure.
  4.7.5.2.5/new-area-restarts:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.5.2.5 11, 19.5.0 4.7.5.1.5 26, 19.5.0 4.7.5.2.1 32, 19.5.0 4.7.5.2.5 1]
    text: A new routing area before the answer, even the one that the MS came from, starts the update again from the beginning.
  4.7.5.2.5/detach-wins:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.5.2.5 11, 19.5.0 4.7.5.1.5 29-30, 3.20.0 4.7.5.1.5 13-14, 19.5.0 4.7.5.2.5 1]
    text: A network detach from GPRS ends the update, whether or not it asks for a new attach. From 9.4.0, one with cause 2 does not.
  4.7.5.2.5/detach-ignored:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.5.2.5 11, 19.5.0 4.7.5.1.5 30-32, 19.5.0 4.7.5.2.5 1]
    text: A network detach for the CS domain is ignored, and from 9.4.0 so is one with cause 2.
  4.7.5.2.5/reallocation-ignored:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.5.2.5 11, 19.5.0 4.7.5.1.5 34-35, 19.5.0 4.7.5.2.5 1]
    text: A P-TMSI reallocation before the answer has no effect, and the update goes on.
  4.7.5.2.5/power-off-detaches:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.5.2.5 11, 19.5.0 4.7.5.1.5 55-56, 19.5.0 4.7.5.2.5 1]
    text: From Release 12, power-off before the answer brings a detach.
  4.7.5.2.5/user-detach-waits:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.5.2.5 11, 19.5.0 4.7.5.1.5 57-58, 19.5.0 4.7.5.2.5 1]
    text: From Release 12, a detach by the user comes after the update has been accepted.
  4.7.5.2.5/five-attempts:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.5.2.5 11, 19.5.0 4.7.5.1.5 64, 19.5.0 4.7.5.1.5 75-76, 19.5.0 4.7.2.7 1, 19.5.0 4.7.2.7 7, 19.5.0 4.7.5.2.5 1, 19.5.0 4.7.5 24]
    text: The fifth failed attempt is followed by T3302, as the network gave it or by default.
  4.7.5.2.5/identities-kept:
    strength: shall
    applies: mode-ab nmo-1
    basis: inferred
    sources: [19.5.0 4.7.5.2.5 11, 19.5.0 4.7.5.1.5 75-76]
    text: The fifth failed attempt leaves the RAI and the P-TMSI signature in place.
  4.7.5.2.5/equivalents-erased:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.5.2.5 15, 19.5.0 4.7.5.2.5 1]
    text: The fifth failed attempt erases the list of equivalent PLMNs. This is checked from 4.3.0.
  4.7.5.2.5/cs-kept:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.5.2.5 13, 19.5.0 4.7.5.2.5 1]
    text: Before the fifth failure, an MS that is updated in its location area keeps its TMSI, LAI and CS key.
  4.7.5.2.5/cs-erased:
    strength: shall
    applies: mode-ab nmo-1
    formerly: 4.7.5.2.5/mm-takes-over
    sources: [19.5.0 4.7.5.2.5 14-15, 19.5.0 4.7.5.2.5 1]
    text: The fifth failure erases the TMSI, the LAI and the CS key, and so does any failure in another location area.
  4.7.5.2.5/mm-takes-over:
    strength: shall
    applies: mode-a nmo-1
    sources: [19.5.0 4.7.5.2.5 16-17, 19.5.0 4.7.5.2.5 1, 19.5.0 4.7.5.1.5 79]
    text: From 5.5.0, after the fifth failed attempt a mode A MS turns to MM.
  4.7.5.2.5/other-cause-in-accept:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.5.2.5 2-5, 10.16.0 4.7.5.2.5 2, 10.16.0 4.7.5.2.3.2 14, 19.5.0 4.7.5.2.5 1, 19.5.0 4.7.5.2.3.2 20]
    text: An accept for GPRS alone with no cause, or an untreated one, is a failed attempt up to Release 10. From 11.5.0 only the CS domain is tried again.
  4.7.5.2.5/waits-while-barred:
    strength: shall
    applies: access-classes
    sources: [19.5.0 4.7.5.2.5 11, 19.5.0 4.7.5.1.5 4, 19.5.0 4.7.5.2.5 1]
    text: A combined update waits while access is barred, and starts when it is granted.
  4.7.5.2.5/extended-wait:
    strength: shall
    applies: iu
    sources: [19.5.0 4.7.5.2.5 11, 19.5.0 4.7.5.1.5 37-38, 19.5.0 4.7.5.2.5 1]
    text: An extended wait time ends a combined update. An MS of low priority waits for that time, and any other for T3311.
