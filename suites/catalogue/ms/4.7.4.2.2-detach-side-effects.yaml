version: 1
role: ms

requirements:
  4.7.4.2.2/waits-for-call:
    strength: shall
    applies: mode-a
    sources: [19.5.0 4.7.4.2.2 56, 19.5.0 4.7.4.2.2 73, 19.5.0 4.7.4.2.2 72]
    text: Causes 13 and 15 leave a call alone, and reach the CS domain when its connection is released.
  4.7.4.2.2/status-stays:
    strength: shall
    sources: [19.5.0 4.7.4.2.2 86]
    text: A cause that the clause does not list leaves the update status as it is.
  4.7.4.2.2/mode-c-leaves-plmn:
    strength: shall
    applies: mode-c
    sources: [19.5.0 4.7.4.2.2 64]
    text: From Release 15, cause 14 makes an MS in mode C erase its equivalent PLMNs and select another PLMN.
  4.7.4.2.2/ends-t3396:
    strength: shall
    sources: [19.5.0 4.7.4.2.2 1]
    text: From Release 10, a call for a new attach stops T3396.
  4.7.4.2.2/searches-other-area:
    strength: shall
    applies: geran-sharing or utran-sharing
    sources: [19.5.0 4.7.4.2.2 72, 19.5.0 4.7.4.2.2 74]
    text: Cause 15 makes the MS look for another location area, though it has not lost its cell.
