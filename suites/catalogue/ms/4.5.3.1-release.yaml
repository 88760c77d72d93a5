version: 1
role: ms

requirements:
  4.5.3.1/t3241-at-end-of-call:
    strength: shall
    applies: cs
    sources: [19.5.0 4.5.3.1 2, 19.5.0 11.2.1 10, 19.5.0 11.2.1 12, 19.5.0 4.5.3.1 7]
    text: If the last MM connection ends during a positioning procedure, T3241 supervises the release in place of T3240.
  4.5.3.1/t3241-replaces-t3240:
    strength: shall
    applies: cs
    sources: [19.5.0 4.5.3.1 3]
    text: A positioning procedure that begins while the MS awaits the release stops T3240 and starts T3241.
  4.5.3.1/t3240-after-positioning:
    strength: shall
    applies: cs
    sources: [19.5.0 4.5.3.1 4]
    text: Its end stops T3241 and starts T3240 afresh.
  4.5.3.1/extended-wait-ignored:
    strength: shall
    applies: cs iu
    sources: [19.5.0 4.5.3.1 5, 19.5.0 4.4.4.8 4]
    text: An extended wait time that comes after the last MM connection is ignored.
  4.5.3.1/awaits-release:
    strength: shall
    applies: cs
    sources: [19.5.0 4.5.3.1 1]
    text: Only the end of its last MM connection makes the MS wait for the release, and it then starts no other on that RR connection.
  4.5.3.1/idle-after-abort:
    strength: shall
    applies: cs
    sources: [19.5.0 4.5.3.1 7]
    text: An MS that has given the connection up at T3240 or T3241 is idle.
