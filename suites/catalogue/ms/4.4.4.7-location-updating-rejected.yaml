# What each cause in the reject of a location update does to the MS.
# The wording is the project's own, and model-labelled.
version: 1
role: ms

requirements:
  4.4.4.7/erases-cs:
    strength: shall
    applies: cs
    sources: [19.5.0 4.4.4.7 8, 19.5.0 4.4.4.7 10, 19.5.0 4.4.4.7 14, 19.5.0 4.4.4.7 4, 19.5.0 4.1.1.6A 12, 19.5.0 4.1.1.6A 22, 19.5.0 4.1.1.6A 24, 19.5.0 4.1.1.6A 36, 19.5.0 4.1.1.6A 37, 19.5.0 4.1.2.2 10]
    text: Causes 2, 3, 6, 11 and 12 erase the TMSI, the LAI and the key.
  4.4.4.7/update-status:
    strength: shall
    applies: cs
    sources: [19.5.0 4.4.4.7 8, 19.5.0 4.4.4.7 10, 19.5.0 4.4.4.7 14, 19.5.0 4.4.4.7 19, 19.5.0 4.4.4.7 24, 19.5.0 4.4.4.7 30, 19.5.0 4.1.1.6A 12, 19.5.0 4.1.1.6A 22, 19.5.0 4.1.1.6A 24, 19.5.0 4.1.1.6A 36, 19.5.0 4.1.1.6A 37, 19.5.0 4.1.2.2 10, 19.5.0 4.4.4.7 4]
    text: Each cause that bans the SIM, a PLMN or an area sets the update status to U3, and a back-off sets it to U2.
  4.4.4.7/bars-sim:
    strength: shall
    applies: cs
    sources: [19.5.0 4.4.4.7 8, 19.5.0 4.1.1.6A 17-19, 19.5.0 4.4.4.7 4]
    text: Causes 2, 3 and 6 put the SIM out of the CS domain until power-off or its removal. From 13.5.0 the MS may answer an unprotected reject by trying another cell.
  4.4.4.7/gprs-goes-on:
    strength: shall
    applies: mode-ab
    basis: inferred
    sources: [19.5.0 4.4.4.7 8]
    text: The ban of cause 2 does not reach GPRS.
  4.4.4.7/forbids-plmn:
    strength: shall
    applies: cs
    sources: [19.5.0 4.4.4.7 10, 19.5.0 4.4.4.7 4, 19.5.0 4.4.1 27]
    text: Cause 11 forbids the PLMN, and no other. The ban outlasts power-off, though from 13.5.0 that of an unprotected reject need not.
  4.4.4.7/forbids-area:
    strength: shall
    applies: cs
    sources: [19.5.0 4.4.4.7 15, 19.5.0 4.4.4.7 20, 19.5.0 4.4.4.7 25, 19.5.0 4.4.4.7 4, 19.5.0 4.1.1.6A 37, 19.5.0 4.4.1 22, 19.5.0 4.4.1 27]
    text: Causes 12, 13 and 15 forbid the location area, and no other. Cause 15 came with 3.8.0 and 4.3.0.
  4.4.4.7/keeps-registration:
    strength: shall
    applies: cs
    sources: [19.5.0 4.4.4.7 19, 19.5.0 4.4.4.7 24, 19.5.0 4.1.1.6A 37, 19.5.0 4.4.4.7 4]
    text: Causes 13 and 15 take the updated status, and leave the stored identities for the next update.
  4.4.4.7/equivalent-plmns:
    strength: shall
    applies: cs
    sources: [19.5.0 4.4.4.7 1, 19.5.0 4.2.2.2 1, 19.5.0 4.1.1.6A 12, 19.5.0 4.1.1.6A 22, 19.5.0 4.1.1.6A 24, 19.5.0 4.1.1.6A 36, 19.5.0 4.1.1.6A 37]
    text: Every cause but 12, 15, 22 and 25 erases the list of equivalent PLMNs.
  4.4.4.7/resets-counter:
    strength: shall
    applies: cs
    sources: [19.5.0 4.4.4.7 10, 19.5.0 4.4.4.7 14, 19.5.0 4.4.4.7 19, 19.5.0 4.4.4.7 24, 19.5.0 4.4.4.7 30, 19.5.0 4.4.4.5 3, 19.5.0 4.1.1.6A 37, 19.5.0 4.4.4.7 4]
    text: Causes 11, 12, 13 and 15, and a back-off, reset the attempt counter.
  4.4.4.7/congestion:
    strength: shall
    applies: cs
    sources: [19.5.0 4.4.4.7 29-30, 19.5.0 4.4.4.7 33-34, 19.5.0 4.4.4.9 33-34, 19.5.0 4.2.2.2 1, 19.5.0 4.4.4.7 4]
    text: From Release 10, cause 22 with a T3246 value holds location updating back, and leaves the identities. The wait is as given if the reject was protected, and otherwise 15 to 30 minutes.
  4.4.4.7/discards-cause-25:
    strength: shall
    applies: cs
    sources: [19.5.0 4.4.4.7 1-2, 19.5.0 4.1.1.1.1 4]
    text: From 12.2.0 an unprotected reject with cause 25 is discarded.
  4.4.4.7/other-causes:
    strength: shall
    applies: cs
    sources: [19.5.0 4.4.4.7 29, 19.5.0 4.4.4.7 36, 19.5.0 4.4.4.7 41, 19.5.0 4.4.4.7 4, 19.5.0 4.4.4.9 24]
    text: A cause that the clause does not list in the version of the MS, cause 22 with no running time, and cause 25 outside a CSG cell bring a new attempt.
  4.4.4.7/protected-t3246:
    strength: shall
    applies: cs iu
    sources: [19.5.0 4.4.4.7 32, 19.5.0 4.4.4.7 4, 19.5.0 4.4.4.7 29]
    text: A reject with cause 22 and integrity protection starts T3246 with the value that it gives.
  4.4.4.7/fills-counter:
    strength: shall
    applies: reject-counters
    sources: [19.5.0 4.4.4.7 8, 19.5.0 4.4.4.7 4]
    text: A protected cause 2, 3 or 6 sets the counter of events that made the SIM invalid for non-GPRS services to its maximum.
  4.4.4.7/fills-plmn-counter:
    strength: shall
    applies: plmn-counters
    sources: [19.5.0 4.4.4.7 10, 19.5.0 4.4.4.7 4]
    text: A protected cause 11 sets the attempt counter of the PLMN to its maximum.
  4.4.4.7/waits-for-release:
    strength: shall
    applies: cs
    sources: [19.5.0 4.4.4.7 1, 19.5.0 4.4.4.7 4]
    text: The MS acts on the cause only once its RR connection has ended.
  4.4.4.7/protected-ban:
    strength: shall
    applies: cs iu
    sources: [19.5.0 4.4.4.7 4, 19.5.0 4.4.4.7 8]
    text: From 13.5.0 too, a protected cause 2, 3 or 6 puts the SIM out of the CS domain everywhere, and no T3247 ends that.
