version: 1
role: ms

requirements:
  4.7.13.4/selects-plmn:
    strength: shall
    applies: iu utran-sharing
    sources: [19.5.0 4.7.13.4 36, 19.5.0 4.7.13.4 38, 19.5.0 4.7.13.4 54, 19.5.0 4.7.13.4 56]
    text: Causes 11 and 13 make the MS select a PLMN, though it has not lost its cell.
  4.7.13.4/searches-other-area:
    strength: shall
    applies: iu utran-sharing
    sources: [19.5.0 4.7.13.4 63, 19.5.0 4.7.13.4 65]
    text: Cause 15 makes the MS look for another location area, though it has not lost its cell.
