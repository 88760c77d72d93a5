# The wording is the project's own, and model-labelled.
version: 1
role: ms

requirements:
  4.7.13.4/cs-update-status:
    strength: shall
    applies: iu mode-a
    sources: [19.5.0 4.7.13.4 10, 19.5.0 4.7.13.4 20, 19.5.0 4.7.13.4 37, 19.5.0 4.7.13.4 46, 19.5.0 4.7.13.4 55, 19.5.0 4.7.13.4 64, 19.5.0 4.7.13.4 36, 19.5.0 4.7.13.4 45, 19.5.0 4.7.13.4 54, 19.5.0 4.7.13.4 63]
    text: Causes 3, 6, 8, 11, 12, 13 and 15 set the update status to U3.
  4.7.13.4/fills-counters:
    strength: shall
    applies: iu reject-counters
    sources: [19.5.0 4.7.13.4 9-10, 19.5.0 4.7.13.4 13, 19.5.0 4.7.13.4 20]
    text: A protected cause 3, 6, 7 or 8 sets the counter of each domain that it bars the SIM from to its maximum.
  4.7.13.4/fills-plmn-counter:
    strength: shall
    applies: iu plmn-counters
    sources: [19.5.0 4.7.13.4 34]
    text: From the end of Release 14, a protected cause 11 sets the attempt counter of the PLMN to its maximum.
  4.7.13.4/starts-t3245:
    strength: shall
    applies: iu t3245
    sources: [19.5.0 4.7.13.4 10, 19.5.0 4.7.13.4 34]
    text: An MS that is configured for T3245 starts it at causes 3, 6 and 11, and their bans end with it.
  4.7.13.4/resets-location-counter:
    strength: shall
    applies: iu mode-ab
    sources: [19.5.0 4.7.13.4 46, 19.5.0 4.7.13.4 55, 19.5.0 4.7.13.4 64, 19.5.0 4.7.13.4 83, 19.5.0 4.4.4.5 3, 19.5.0 4.7.13.4 45, 19.5.0 4.7.13.4 54, 19.5.0 4.7.13.4 63]
    text: Causes 12, 13, 15 and 25 reset the location update attempt counter.
