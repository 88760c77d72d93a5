version: 1
role: ms

requirements:
  4.2.2.2/new-area:
    strength: shall
    applies: cs
    sources: [19.5.0 4.2.2.2 4, 19.5.0 4.2.2.2 1]
    text: In ATTEMPTING TO UPDATE another location area brings a normal update.
  4.2.2.2/new-cell:
    strength: shall
    applies: cs
    sources: [19.5.0 4.2.2.2 5, 19.5.0 4.2.2.2 1]
    text: If the attempts failed by random access, a lost connection, a normal release or one of the causes 48 to 63, any new cell brings another.
  4.2.2.2/new-cell-ignored:
    strength: shall
    applies: cs
    sources: [19.5.0 4.2.2.2 6, 19.5.0 4.2.2.2 1, 19.5.0 4.4.4.9 34]
    text: If the attempts failed by T3210, by an abnormal release or by any other cause, a new cell of the same area brings none.
  4.2.2.2/normal-at-t3212:
    strength: shall
    applies: cs
    sources: [19.5.0 4.2.2.2 7, 19.5.0 4.2.2.2 1, 19.5.0 4.4.2 2]
    text: In ATTEMPTING TO UPDATE, T3212 brings a normal update and not a periodic one.
  4.2.2.2/no-imsi-detach:
    strength: shall
    applies: cs
    sources: [19.5.0 4.2.2.2 8, 3.20.0 4.2.2.2 7, 19.5.0 4.2.2.2 1]
    text: In ATTEMPTING TO UPDATE the MS goes off without an IMSI detach.
  4.2.2.2/emergency-call:
    strength: shall
    applies: cs
    sources: [19.5.0 4.2.2.2 9, 19.5.0 4.2.2.2 1]
    text: In ATTEMPTING TO UPDATE an emergency call needs no update.
  4.2.2.2/call-starts-update:
    strength: shall
    applies: cs
    sources: [19.5.0 4.2.2.2 10, 19.5.0 4.2.2.2 1, 19.5.0 4.5.1.1 6, 19.5.0 4.4.4.9 39]
    text: In ATTEMPTING TO UPDATE any other call starts a normal update, and goes out if that succeeds.
  4.2.2.2/paging-by-imsi:
    strength: shall
    applies: cs
    sources: [19.5.0 4.2.2.2 12, 19.5.0 4.2.2.2 1]
    text: In ATTEMPTING TO UPDATE the MS answers paging for its IMSI.
  4.2.2.2/stored-area-in-back-off:
    strength: shall
    applies: release >= 14
    sources: [19.5.0 4.2.2.2 1, 19.5.0 4.2.2.2 8, 19.5.0 4.2.2.2 11]
    text: In ATTEMPTING TO UPDATE during T3246, an MS in its stored location area answers paging and makes an IMSI detach.
  4.2.2.2/retry-at-t3213:
    strength: shall
    applies: cs a-gb
    sources: [19.5.0 4.2.2.1 1, 19.5.0 4.2.2.1 3, 19.5.0 4.2.2.2 1-2, 19.5.0 4.4.4.9 7]
    text: In NORMAL SERVICE and in ATTEMPTING TO UPDATE, an update whose random access has failed is made again when T3213 ends.
