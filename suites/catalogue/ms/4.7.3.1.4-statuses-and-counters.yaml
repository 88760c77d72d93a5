# The wording is the project's own, and model-labelled.
version: 1
role: ms

requirements:
  4.7.3.1.4/fills-plmn-counter:
    strength: shall
    applies: plmn-counters
    sources: [19.5.0 4.7.3.1.4 21, 19.5.0 4.7.3.1.4 4]
    text: From the end of Release 14, a protected cause 11 or 14 sets the attempt counter of the PLMN to its maximum.
  4.7.3.1.4/starts-t3245:
    strength: shall
    applies: t3245
    sources: [19.5.0 4.7.3.1.4 7, 19.5.0 4.7.3.1.4 21, 19.5.0 4.7.3 40, 19.5.0 4.1.1.6 2, 19.5.0 4.1.1.6 3, 19.5.0 4.7.3.1.4 4]
    text: An MS that is configured for T3245 starts it at causes 3, 6, 11 and 14, and their bans end with it.
  4.7.3.1.4/resets-location-counter:
    strength: shall
    applies: mode-ab
    sources: [19.5.0 4.7.3.1.4 33, 19.5.0 4.7.3.1.4 42, 19.5.0 4.7.3.1.4 64, 19.5.0 4.7.3.1.4 24, 19.5.0 4.4.4.5 3, 19.5.0 4.7.3.1.4 4, 19.5.0 4.7.3.1.4 23, 19.5.0 4.7.3.1.4 32, 19.5.0 4.7.3.1.4 41, 19.5.0 4.7.3.1.4 63]
    text: Causes 11, 12, 13 and 15 reset the location update attempt counter.
  4.7.3.1.4/fills-counters:
    strength: shall
    applies: reject-counters
    sources: [19.5.0 4.7.3.1.4 7, 19.5.0 4.7.3.1.4 8, 19.5.0 4.7.3.1.4 11, 19.5.0 4.7.3.1.4 17, 19.5.0 4.7.3.1.4 4]
    text: A protected cause 3, 6 or 8 sets both counters of events that made the SIM invalid to their maximum, and cause 7 the one for GPRS.
  4.7.3.1.4/cs-update-status:
    strength: shall
    applies: mode-ab
    sources: [19.5.0 4.7.3.1.4 8, 19.5.0 4.7.3.1.4 17, 19.5.0 4.7.3.1.4 24, 19.5.0 4.7.3.1.4 33, 19.5.0 4.7.3.1.4 42, 19.5.0 4.7.3.1.4 64, 19.5.0 4.7.3.1.4 4, 19.5.0 4.7.3.1.4 23, 19.5.0 4.7.3.1.4 32, 19.5.0 4.7.3.1.4 41, 19.5.0 4.7.3.1.4 63]
    text: Each cause that erases the CS identities sets the update status to U3.
  4.7.3.1.4/congestion-update-status:
    strength: shall
    applies: back-off
    sources: [19.5.0 4.7.3.1.4 70, 19.5.0 4.7.3.1.4 4]
    text: Cause 22 with a T3346 value sets the GPRS update status to GU2.
  4.7.3.1.4/protected-ban:
    strength: shall
    applies: iu
    sources: [19.5.0 4.7.3.1.4 7, 19.5.0 4.7.3.1.4 8, 19.5.0 4.7.3.1.4 11, 19.5.0 4.7.3.1.4 17, 19.5.0 4.7.3.1.4 4, 19.5.0 4.7.3.1.4 15]
    text: From 13.5.0 too, a protected cause 7 puts the SIM out of GPRS. A protected cause 3, 6 or 8 puts it out of both domains, and erases the CS identities.
