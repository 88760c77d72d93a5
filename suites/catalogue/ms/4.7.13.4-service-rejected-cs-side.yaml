version: 1
role: ms

requirements:
  4.7.13.4/waits-for-call:
    strength: shall
    applies: iu mode-a
    sources: [19.5.0 4.7.13.4 54, 19.5.0 4.7.13.4 63]
    text: Causes 13 and 15 leave a call alone, and reach the CS domain when its connection is released.
  4.7.13.4/mm-takes-over:
    strength: shall
    applies: iu mode-ab nmo-1
    sources: [19.5.0 4.7.13.4 15]
    text: From Release 8, after cause 7 in network operation mode I the MS goes on with the procedures of MM.
