version: 1
role: ms

requirements:
  4.4.4.8/t3240-after-reject:
    strength: shall
    applies: cs
    sources: [19.5.0 4.4.4.8 1-2, 19.5.0 4.4.4.7 1, 19.5.0 11.2.1 3]
    text: A reject stops T3210 and starts T3240, at whose expiry the MS gives the connection up.
  4.4.4.8/idle-afterwards:
    strength: shall
    applies: cs
    sources: [19.5.0 4.4.4.8 2, 19.5.0 11.2.1 9]
    text: The MS is idle in the same way whether the network releases the connection or it gives it up itself.
  4.4.4.8/extended-wait-ignored:
    strength: shall
    applies: cs iu
    sources: [19.5.0 4.4.4.8 4, 19.5.0 4.5.3.1 5]
    text: An extended wait time that comes after the update is ignored.
