version: 1
role: ms

requirements:
  4.3.2/rejected:
    strength: shall
    sources: [19.5.0 4.3.2.5.0 8, 19.5.0 4.3.2.5.0 11, 3.20.0 4.3.2.5 7, 19.5.0 4.3.2.5.0 9, 19.5.0 4.3.2.6 29, 19.5.0 4.3.2.5.0 10]
    applies: cs
    text: An authentication reject erases the TMSI, the LAI and the key.
  4.3.2/reject-bars-sim:
    strength: shall
    sources: [19.5.0 4.3.2.5.0 8, 19.5.0 4.3.2.5.0 14, 3.20.0 4.3.2.5 7, 19.5.0 4.3.2.5.0 9, 19.5.0 4.3.2.6 29, 19.5.0 4.4.2 3]
    applies: cs
    formerly: 4.3.2/rejected
    text: It ends the procedure under way, and bars the SIM until power-off or, in later releases, T3247.
  4.3.2/reject-starts-t3247:
    strength: shall
    sources: [19.5.0 4.3.2.5.0 9, 19.5.0 4.3.2.5.0 12, 19.5.0 4.3.2.5.0 10-11, 19.5.0 4.3.2.6 29]
    applies: cs
    text: From 13.6.0, a reject with no integrity protection holds for 30 to 60 minutes, and is counted by an MS that counts rejects.
  4.3.2.5/reject-during-detach:
    strength: shall
    sources: [19.5.0 4.3.2.5.0 13]
    text: An authentication reject during an IMSI detach leaves T3220 to end the connection.
  4.3.2/reject-fills-counters:
    strength: shall
    applies: reject-counters
    sources: [19.5.0 4.3.2.5.0 8]
    text: A protected authentication reject sets both counters of events that made the SIM invalid to their maximum.
  4.3.2/reject-status:
    strength: shall
    applies: cs
    sources: [19.5.0 4.3.2.5.0 8, 19.5.0 4.3.2.5.0 9, 19.5.0 4.3.2.6 29, 19.5.0 4.3.2.5.0 10]
    text: An authentication reject sets the update status to U3.
