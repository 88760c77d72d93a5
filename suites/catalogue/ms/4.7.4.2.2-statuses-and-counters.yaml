# The wording is the project's own, and model-labelled.
version: 1
role: ms

requirements:
  4.7.4.2.2/cs-update-status:
    strength: shall
    applies: mode-ab
    sources: [19.5.0 4.7.4.2.2 15, 19.5.0 4.7.4.2.2 20, 19.5.0 4.7.4.2.2 31, 19.5.0 4.7.4.2.2 39, 19.5.0 4.7.4.2.2 48, 19.5.0 4.7.4.2.2 57, 19.5.0 4.7.4.2.2 73, 19.5.0 4.7.4.2.2 38, 19.5.0 4.7.4.2.2 47, 19.5.0 4.7.4.2.2 56, 19.5.0 4.7.4.2.2 72]
    text: Each cause that erases the CS identities sets the update status to U3.
  4.7.4.2.2/no-cause-update-status:
    strength: shall
    sources: [19.5.0 4.7.4.2.2 11]
    text: From 15.1.0, a detach with no cause and no call for a new attach sets the GPRS update status to GU2.
  4.7.4.2.2/fills-counters:
    strength: shall
    applies: iu reject-counters
    sources: [19.5.0 4.7.4.2.2 15, 19.5.0 4.7.4.2.2 19-20, 19.5.0 4.7.4.2.2 24, 19.5.0 4.7.4.2.2 31]
    text: A protected cause 2, 3, 6, 7 or 8 sets the counter of each domain that it bars the SIM from to its maximum.
  4.7.4.2.2/fills-plmn-counter:
    strength: shall
    applies: iu plmn-counters
    sources: [19.5.0 4.7.4.2.2 36, 19.5.0 4.7.4.2.2 63]
    text: From the end of Release 14, a protected cause 11 or 14 sets the attempt counter of the PLMN to its maximum.
  4.7.4.2.2/starts-t3245:
    strength: shall
    applies: t3245
    sources: [19.5.0 4.7.4.2.2 36, 19.5.0 4.7.4.2.2 63]
    text: An MS that is configured for T3245 starts it at causes 11 and 14, and their bans end with it.
  4.7.4.2.2/resets-attach-counter:
    strength: shall
    sources: [19.5.0 4.7.4.2.2 35, 19.5.0 4.7.4.2.2 44, 19.5.0 4.7.4.2.2 53, 19.5.0 4.7.4.2.2 62, 19.5.0 4.7.4.2.2 69, 19.5.0 4.7.4.2.2 78]
    text: From Release 8, causes 11 to 15 and 25 reset the GPRS attach attempt counter.
  4.7.4.2.2/resets-location-counter:
    strength: shall
    applies: mode-ab
    sources: [19.5.0 4.7.4.2.2 48, 19.5.0 4.7.4.2.2 57, 19.5.0 4.7.4.2.2 73, 19.5.0 4.7.4.2.2 82, 19.5.0 4.4.4.5 3, 19.5.0 4.7.4.2.2 47, 19.5.0 4.7.4.2.2 56, 19.5.0 4.7.4.2.2 72]
    text: Causes 12, 13, 15 and 25 reset the location update attempt counter.
