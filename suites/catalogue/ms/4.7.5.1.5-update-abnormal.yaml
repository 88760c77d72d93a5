version: 1
role: ms

requirements:
  4.7.5.1.5/waits-while-barred:
    strength: shall
    applies: dsac
    sources: [19.5.0 4.7.5.1.5 2, 19.5.0 4.7.5.1.5 4]
    text: The update waits while access is barred, and starts once it is granted.
  4.7.5.1.5/five-transmissions:
    strength: shall
    sources: [19.5.0 4.7.5.1.5 21-22]
    text: An unanswered request is sent five times, T3330 apart, and the fifth expiry fails the attempt.
  4.7.5.1.5/retry-at-t3311:
    strength: shall
    sources: [19.5.0 4.7.5.1.5 8-9, 19.5.0 4.7.5.1.5 23, 19.5.0 4.7.5.1.5 25, 19.5.0 4.7.5.1.5 62-64, 19.5.0 4.7.5.1.5 71, 19.5.0 4.7.5.1.5 73, 19.5.0 4.7.5.1.5 22]
    text: A lower layer failure, the last expiry of T3330 or a cause with no handling of its own brings a new attempt at T3311.
  4.7.5.1.5/protocol-error:
    strength: should
    sources: [19.5.0 4.7.5.1.5 24]
    text: Causes 95, 96, 97, 99 and 111 count as the fifth failure.
  4.7.5.1.5/new-area-restarts:
    strength: shall
    sources: [19.5.0 4.7.5.1.5 26, 19.5.0 4.7.5.1 29]
    text: A new routing area before the answer, even the one that the MS came from, starts the update again from the beginning.
  4.7.5.1.5/detach-wins:
    strength: shall
    sources: [19.5.0 4.7.5.1.5 29-30, 3.20.0 4.7.5.1.5 13-14]
    text: A network detach from GPRS ends the update, whether or not it asks for a new attach. From 9.4.0, one with cause 2 does not.
  4.7.5.1.5/detach-ignored:
    strength: shall
    sources: [19.5.0 4.7.5.1.5 30-32]
    text: A network detach for the CS domain is ignored, and from 9.4.0 so is one with cause 2.
  4.7.5.1.5/reallocation-ignored:
    strength: shall
    sources: [19.5.0 4.7.5.1.5 34-35]
    text: A P-TMSI reallocation before the answer has no effect, and the update goes on.
  4.7.5.1.5/power-off-detaches:
    strength: shall
    sources: [19.5.0 4.7.5.1.5 55-56]
    text: From Release 12, power-off before the answer brings a detach.
  4.7.5.1.5/user-detach-waits:
    strength: shall
    sources: [19.5.0 4.7.5.1.5 57-58]
    text: From Release 12, a detach by the user comes after the update has been accepted.
  4.7.5.1.5/five-attempts:
    strength: shall
    sources: [19.5.0 4.7.5.1.5 64, 19.5.0 4.7.5.1.5 75-76, 19.5.0 4.7.2.7 1, 19.5.0 4.7.2.7 7, 19.5.0 4.7.5 24, 19.5.0 4.7.5.1.5 25, 19.5.0 4.7.5.1.5 62, 19.5.0 4.7.5.1.5 9, 19.5.0 4.7.5.1.5 22, 19.5.0 4.7.5.1.5 41]
    text: The fifth failed attempt is followed by T3302, as the network gave it or by default.
  4.7.5.1.5/identities-kept:
    strength: shall
    basis: inferred
    sources: [19.5.0 4.7.5.1.5 75-76]
    text: The fifth failed attempt leaves the RAI and the P-TMSI signature in place.
  4.7.5.1.5/stays-updated:
    strength: shall
    sources: [19.5.0 4.7.5.1.5 65-66, 19.5.0 4.7.5.1.5 70, 19.5.0 4.7.5.1.5 9, 19.5.0 4.7.5.1.5 25, 19.5.0 4.7.5.1.5 62, 19.5.0 4.7.5.1.5 22]
    text: A failed update in the stored routing area leaves the MS updated, and is tried again at T3311.
  4.7.5.1.5/equivalents-erased:
    strength: shall
    applies: eplmn
    sources: [19.5.0 4.7.5.1.5 75-76, 11.17.1 4.7.5.1.5 62, 19.5.0 4.7.5.1.5 22, 19.5.0 4.7.5.1.5 62]
    text: From 5.2.0 the fifth failed attempt erases the list of equivalent PLMNs, but from Release 12 only in mode C.
  4.7.5.1.5/equivalents-kept:
    strength: shall
    applies: eplmn mode-ab
    basis: inferred
    sources: [19.5.0 4.7.5.1.5 75-76]
    text: From Release 12 the fifth failed attempt leaves a mode A or B MS its list of equivalent PLMNs.
