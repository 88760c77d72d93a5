version: 1
role: ms

requirements:
  4.7.3.2.5/five-transmissions:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.3.2.5 9, 19.5.0 4.7.3.1.5 20-21, 19.5.0 4.7.3.2.5 1]
    text: An unanswered request is sent five times, T3310 apart, and the fifth expiry fails the attempt.
  4.7.3.2.5/retry-at-t3311:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.3.2.5 9, 19.5.0 4.7.3.1.5 7-8, 19.5.0 4.7.3.1.5 22, 19.5.0 4.7.3.1.5 24, 19.5.0 4.7.3.1.5 40-43, 19.5.0 4.7.3.1.5 45, 19.5.0 4.7.3.2.5 1]
    text: A lower layer failure, the last expiry of T3310 or a cause with no handling of its own brings a new attempt at T3311.
  4.7.3.2.5/protocol-error:
    strength: should
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.3.2.5 9, 19.5.0 4.7.3.1.5 23]
    text: Causes 95, 96, 97, 99 and 111 count as the fifth failure.
  4.7.3.2.5/new-area-restarts:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.3.2.5 9, 19.5.0 4.7.3.1.5 27, 19.5.0 4.7.3.2.5 1]
    text: A new routing area before the answer starts the attach again from the beginning.
  4.7.3.2.5/power-off-detaches:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.3.2.5 9, 19.5.0 4.7.3.1.5 29-30, 19.5.0 4.7.3.2.5 1]
    text: Power-off before the answer brings a detach.
  4.7.3.2.5/user-detaches:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.3.2.5 9, 19.5.0 4.7.3.1.5 29-30, 19.5.0 4.7.3.2.5 1]
    text: A detach by the user before the answer ends the attach, and is signalled.
  4.7.3.2.5/detach-wins:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.3.2.5 9, 19.5.0 4.7.3.1.5 31-32, 3.20.0 4.7.3.1.5 17, 19.5.0 4.7.3.2.5 1]
    text: A network detach that asks for no new attach ends the attach. From 11.5.0, one with cause 2 does not.
  4.7.3.2.5/detach-ignored:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.3.2.5 9, 19.5.0 4.7.3.1.5 31-32, 3.20.0 4.7.3.1.5 17, 19.5.0 4.7.3.2.5 1]
    text: A network detach for the CS domain is ignored, as is one that asks for a new attach, and from 11.5.0 one with cause 2.
  4.7.3.2.5/five-attempts:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.3.2.5 9, 19.5.0 4.7.3.1.5 42, 19.5.0 4.7.3.1.5 46-47, 19.5.0 4.7.2.7 1, 19.5.0 4.7.2.7 7, 19.5.0 4.7.3.2.5 1]
    text: The fifth failed attempt is followed by T3302, as the network gave it or by default.
  4.7.3.2.5/identities-kept:
    strength: shall
    applies: mode-ab nmo-1
    basis: inferred
    sources: [19.5.0 4.7.3.2.5 9, 19.5.0 4.7.3.1.5 43, 19.5.0 4.7.3.1.5 45]
    text: The first four failed attempts leave the P-TMSI and the RAI in place.
  4.7.3.2.5/fifth-failure-erases:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.3.2.5 9, 19.5.0 4.7.3.1.5 46-47, 19.5.0 4.7.3.2.5 1]
    text: The fifth failed attempt erases the P-TMSI, its signature, the RAI and the key.
  4.7.3.2.5/equivalents-erased:
    strength: shall
    applies: eplmn
    sources: [19.5.0 4.7.3.2.5 9, 19.5.0 4.7.3.1.5 46-47, 19.5.0 4.7.3.2.5 13, 19.5.0 4.7.3.2.5 1]
    text: The fifth failed attempt erases the list of equivalent PLMNs. This is checked from 4.3.0.
  4.7.3.2.5/cs-kept:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.3.2.5 11, 19.5.0 4.7.3.2.5 1]
    text: Before the fifth failure, an MS that is updated in its location area keeps its TMSI, LAI and CS key.
  4.7.3.2.5/cs-erased:
    strength: shall
    applies: mode-ab nmo-1
    formerly: 4.7.3.2.5/mm-takes-over
    sources: [19.5.0 4.7.3.2.5 12-13, 19.5.0 4.7.3.2.5 1]
    text: The fifth failure erases the TMSI, the LAI and the CS key, and so does any failure in another location area.
  4.7.3.2.5/mm-takes-over:
    strength: shall
    applies: mode-a nmo-1
    sources: [19.5.0 4.7.3.2.5 14-15, 19.5.0 4.7.3.2.5 1]
    text: From 5.5.0, after the fifth failed attempt a mode A MS turns to MM.
  4.7.3.2.5/other-cause-in-accept:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.3.2.5 2-5, 10.16.0 4.7.3.2.5 2, 10.16.0 4.7.3.2.3.2 14, 19.5.0 4.7.3.2.5 1, 19.5.0 4.7.3.2.3.2 19]
    text: An accept for GPRS alone with no cause, or an untreated one, is a failed attempt up to Release 10. From 11.5.0 only the CS domain is tried again.
  4.7.3.2.5/waits-while-barred:
    strength: shall
    applies: access-classes
    sources: [19.5.0 4.7.3.2.5 1, 19.5.0 4.7.3.2.5 9, 19.5.0 4.7.3.1.5 3]
    text: A combined attach waits while access is barred, and starts when it is granted.
  4.7.3.2.5/extended-wait:
    strength: shall
    applies: iu
    sources: [19.5.0 4.7.3.2.5 1, 19.5.0 4.7.3.2.5 9, 19.5.0 4.7.3.1.5 34-35]
    text: An extended wait time ends a combined attach. An MS of low priority waits for that time, and any other for T3311.
