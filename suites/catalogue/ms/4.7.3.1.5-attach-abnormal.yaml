version: 1
role: ms

requirements:
  4.7.3.1.5/waits-while-barred:
    strength: shall
    applies: dsac
    sources: [19.5.0 4.7.3.1.5 2-3]
    text: The attach waits while access is barred, and starts once it is granted.
  4.7.3.1.5/five-transmissions:
    strength: shall
    sources: [19.5.0 4.7.3.1.5 20-21]
    text: An unanswered request is sent five times, T3310 apart, and the fifth expiry fails the attempt.
  4.7.3.1.5/retry-at-t3311:
    strength: shall
    sources: [19.5.0 4.7.3.1.5 7-8, 19.5.0 4.7.3.1.5 22, 19.5.0 4.7.3.1.5 24, 19.5.0 4.7.3.1.5 40-43, 19.5.0 4.7.3.1.5 45, 19.5.0 4.7.3.1.5 21]
    text: A lower layer failure, the last expiry of T3310 or a cause with no handling of its own brings a new attempt at T3311.
  4.7.3.1.5/protocol-error:
    strength: should
    sources: [19.5.0 4.7.3.1.5 23-24]
    text: Causes 95, 96, 97, 99 and 111 count as the fifth failure. A new attempt follows in any event.
  4.7.3.1.5/new-area-restarts:
    strength: shall
    sources: [19.5.0 4.7.3.1.5 27]
    text: A new routing area before the answer starts the attach again from the beginning.
  4.7.3.1.5/power-off-detaches:
    strength: shall
    sources: [19.5.0 4.7.3.1.5 29-30]
    text: Power-off before the answer brings a detach.
  4.7.3.1.5/user-detaches:
    strength: shall
    sources: [19.5.0 4.7.3.1.5 29-30]
    text: A detach by the user before the answer ends the attach, and is signalled.
  4.7.3.1.5/detach-wins:
    strength: shall
    sources: [19.5.0 4.7.3.1.5 31-32, 3.20.0 4.7.3.1.5 17]
    text: A network detach that asks for no new attach ends the attach. From 11.5.0, one with cause 2 does not.
  4.7.3.1.5/detach-ignored:
    strength: shall
    sources: [19.5.0 4.7.3.1.5 31-32, 3.20.0 4.7.3.1.5 17]
    text: A network detach for the CS domain is ignored, as is one that asks for a new attach, and from 11.5.0 one with cause 2.
  4.7.3.1.5/five-attempts:
    strength: shall
    sources: [19.5.0 4.7.3.1.5 42, 19.5.0 4.7.3.1.5 46-47, 19.5.0 4.7.2.7 1, 19.5.0 4.7.2.7 7, 19.5.0 4.7.3.1.5 24, 19.5.0 4.7.3.1.5 40, 19.5.0 4.7.3.1.5 8, 19.5.0 4.7.3.1.5 21]
    text: The fifth failed attempt is followed by T3302, as the network gave it or by default.
  4.7.3.1.5/identities-kept:
    strength: shall
    basis: inferred
    sources: [19.5.0 4.7.3.1.5 43, 19.5.0 4.7.3.1.5 45]
    text: The first four failed attempts leave the P-TMSI and the RAI in place.
  4.7.3.1.5/fifth-failure-erases:
    strength: shall
    sources: [19.5.0 4.7.3.1.5 46-47, 19.5.0 4.7.3.1.5 8, 19.5.0 4.7.3.1.5 21, 19.5.0 4.7.3.1.5 24, 19.5.0 4.7.3.1.5 40]
    text: The fifth failed attempt erases the P-TMSI, its signature, the RAI and the key.
  4.7.3.1.5/equivalents-erased:
    strength: shall
    applies: eplmn
    sources: [19.5.0 4.7.3.1.5 46-47, 19.5.0 4.7.3.1.5 21, 19.5.0 4.7.3.1.5 40]
    text: The fifth failed attempt erases the list of equivalent PLMNs. This is checked from 4.3.0.
