version: 1
role: ms

requirements:
  4.7.3.2.3.2/imsi-unknown:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.3.2.3.2 4-5, 19.5.0 4.7.5 24]
    text: Cause 2 in the accept erases the TMSI, the LAI and the CS key, and the MS goes on with GPRS alone until power-off.
  4.7.3.2.3.2/retry-at-t3311:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.3.2.3.2 6-10, 10.16.0 4.7.3.2.3.2 7-10]
    text: Causes 16 and 17 in the accept, and cause 22 before 11.4.0, bring a combined update with IMSI attach at T3311.
  4.7.3.2.3.2/congestion:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.3.2.3.2 14-15, 10.16.0 4.7.3.2.3.2 7-10]
    text: After cause 22 in the accept the MS asks for the CS domain again, from 11.4.0 at T3302 and before that at T3311.
  4.7.3.2.3.2/five-attempts:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.3.2.3.2 8, 19.5.0 4.7.3.2.3.2 11-12]
    text: The fifth accept in a row with cause 16 or 17 is followed by T3302.
  4.7.3.2.3.2/mm-takes-over:
    strength: shall
    applies: mode-a nmo-1
    sources: [19.5.0 4.7.3.2.3.2 11, 19.5.0 4.7.3.2.3.2 13]
    text: After the fifth such accept a mode A MS turns to MM.
