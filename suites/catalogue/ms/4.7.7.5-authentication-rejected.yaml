version: 1
role: ms

requirements:
  4.7.7/rejected:
    strength: shall
    sources: [19.5.0 4.7.7.5 5, 19.5.0 4.7.7.5 8-9, 3.20.0 4.7.7.5 4, 19.5.0 4.7.7.5 7, 19.5.0 4.7.7.6 49]
    text: An authentication reject erases the P-TMSI, its signature, the RAI and the GPRS key.
  4.7.7/reject-erases-cs:
    strength: shall
    sources: [19.5.0 4.7.7.5 5, 3.20.0 4.7.7.5 4, 19.5.0 4.7.7.5 7, 19.5.0 4.7.7.6 49]
    applies: mode-ab
    text: It erases the TMSI, the LAI and the CS key too.
  4.7.7/reject-bars-sim:
    strength: shall
    sources: [19.5.0 4.7.7.5 5, 19.5.0 4.7.7.5 11, 3.20.0 4.7.7.5 4-5, 19.5.0 4.7.7.5 7, 19.5.0 4.7.7.6 49]
    formerly: 4.7.7/rejected
    text: It ends the procedure under way, and bars the SIM from both domains until power-off or, in later releases, T3247.
  4.7.7/reject-starts-t3247:
    strength: shall
    sources: [19.5.0 4.7.7.5 7, 19.5.0 4.7.7.5 10, 19.5.0 4.7.7.6 49]
    text: From 13.6.0, a reject in A/Gb mode or without protection holds for 30 to 60 minutes.
  4.7.7/reject-update-status:
    strength: shall
    sources: [19.5.0 4.7.7.5 5, 19.5.0 4.7.7.5 7, 19.5.0 4.7.7.6 49]
    text: It sets the update statuses to GU3 and U3.
  4.7.7/reject-fills-counters:
    strength: shall
    applies: iu reject-counters
    sources: [19.5.0 4.7.7.5 5]
    text: A protected reject sets the counters of events that made the SIM invalid to their maximum.
  4.7.7.5/reject-counted:
    strength: shall
    applies: reject-counters
    sources: [19.5.0 4.7.7.5 7-9]
    text: An MS that counts unprotected rejects treats this one like cause 3 to an attach.
