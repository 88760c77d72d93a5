# How long a back-off holds: through a power cycle, but not in another PLMN.
# The wording is the project's own, and model-labelled.
version: 1
role: ms

requirements:
  4.1.1.7/outlasts-power-off:
    strength: shall
    sources: [19.5.0 4.1.1.7 10-11]
    text: T3246 and T3346 go on after a power cycle with the same SIM.
  4.1.1.7/ends-in-another-plmn:
    strength: shall
    sources: [19.5.0 4.1.1.7 13-14, 19.5.0 4.2.2.2 3, 19.5.0 4.2.2.2 1, 19.5.0 4.4.4.9 34]
    text: T3246 and T3346 do not hold the MS back in a PLMN that is not equivalent to the one where they started.
  4.1.1.7/status-lost-in-t3246:
    strength: shall
    applies: release >= 14
    sources: [19.5.0 4.1.1.7 17, 19.5.0 4.2.2.2 2, 19.5.0 4.2.2.1 1, 19.5.0 4.4.4.9 34]
    text: A change of location area during T3246 takes the updated status, so that a normal update follows the timer.
  4.1.1.7/status-lost-in-t3346:
    strength: shall
    applies: release >= 14
    sources: [19.5.0 4.1.1.7 16]
    text: A change of routing area during T3346 takes the updated status of GPRS, so that an update follows the timer.
  4.1.1.7/update-status-at-system-change:
    strength: shall
    applies: s1 iu a-gb
    sources: [19.5.0 4.1.1.7 15]
    text: With the TIN "RAT-related TMSI", a change from Iu to A/Gb mode during T3346 sets the GPRS update status to GU2.
