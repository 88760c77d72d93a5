# What each cause in the reject of a combined attach does to the MS.
# The wording is the project's own, and model-labelled.
version: 1
role: ms

requirements:
  4.7.3.2.4/erases-ps:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.3.2.4 8, 19.5.0 4.7.3.2.4 14, 19.5.0 4.7.3.2.4 21, 19.5.0 4.7.3.2.4 29, 19.5.0 4.7.3.2.4 37, 19.5.0 4.7.3.2.4 45, 19.5.0 4.7.3.2.4 59, 19.5.0 4.7.3.2.4 4, 19.5.0 4.1.1.6A 72, 19.5.0 4.1.1.6A 87, 19.5.0 4.1.1.6A 88, 19.5.0 4.1.1.6A 96, 19.5.0 4.1.1.6A 98]
    text: Causes 3, 6, 7, 8, 11, 12, 13, 14 and 15 erase the P-TMSI and the RAI.
  4.7.3.2.4/erases-key:
    strength: shall
    applies: mode-ab nmo-1
    formerly: 4.7.3.2.4/erases-ps
    sources: [19.5.0 4.7.3.2.4 8, 19.5.0 4.7.3.2.4 14, 19.5.0 4.7.3.2.4 21, 19.5.0 4.7.3.2.4 29, 19.5.0 4.7.3.2.4 37, 19.5.0 4.7.3.2.4 45, 19.5.0 4.7.3.2.4 59, 19.5.0 4.1.1.6A 72, 19.5.0 4.1.1.6A 87, 19.5.0 4.1.1.6A 88, 19.5.0 4.1.1.6A 96, 19.5.0 4.1.1.6A 98, 19.5.0 4.7.3.2.4 4]
    text: The same causes erase the GPRS key and the P-TMSI signature.
  4.7.3.2.4/erases-cs:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.3.2.4 9, 19.5.0 4.7.3.2.4 22, 19.5.0 4.7.3.2.4 30, 19.5.0 4.7.3.2.4 38, 19.5.0 4.7.3.2.4 60, 19.5.0 4.7.3.2.4 4, 19.5.0 4.1.1.6A 72, 19.5.0 4.1.1.6A 88, 19.5.0 4.1.1.6A 96]
    text: Causes 3, 6, 8, 11, 12, 13 and 15 erase the TMSI, the LAI and the CS key. From 13.5.0 an MS that answers an unprotected cause 3, 6 or 8 by attaching elsewhere may keep them.
  4.7.3.2.4/update-status:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.3.2.4 8, 19.5.0 4.7.3.2.4 14, 19.5.0 4.7.3.2.4 21, 19.5.0 4.7.3.2.4 29, 19.5.0 4.7.3.2.4 37, 19.5.0 4.7.3.2.4 45, 19.5.0 4.7.3.2.4 59, 19.5.0 4.1.1.6A 72, 19.5.0 4.1.1.6A 87, 19.5.0 4.1.1.6A 88, 19.5.0 4.1.1.6A 96, 19.5.0 4.1.1.6A 98, 19.5.0 4.7.3.2.4 4]
    text: Each cause that bans the SIM, a PLMN or an area sets the GPRS update status to GU3.
  4.7.3.2.4/bars-sim:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.3.2.4 9, 19.5.0 4.1.1.6A 65-67, 19.5.0 4.7.3.2.4 4, 19.5.0 4.7.3.2.4 1, 19.5.0 4.1.1.6A 72, 19.5.0 4.7.3.2.4 8]
    text: Causes 3, 6 and 8 put the SIM out of GPRS until power-off or its removal, and out of the CS domain too. From 13.5.0 the MS may answer an unprotected reject by keeping off the location area alone.
  4.7.3.2.4/bars-gprs:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.3.2.4 14, 19.5.0 4.7.3.2.4 4, 19.5.0 4.1.1.6A 87, 19.5.0 4.7.3.2.4 1]
    text: Cause 7 puts the SIM out of GPRS until power-off or its removal. From 13.5.0 the MS may answer an unprotected reject by a new attach with its IMSI.
  4.7.3.2.4/cs-goes-on:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.3.2.4 17-18, 19.5.0 4.7.3.2.4 54-56, 19.5.0 4.1.1.6A 87, 19.5.0 4.1.1.6A 98, 19.5.0 4.7.3.2.4 4, 19.5.0 4.7.3.2.4 14]
    text: Causes 7 and 14 leave the CS identities as they are, and MM keeps that domain updated.
  4.7.3.2.4/forbids-plmn:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.3.2.4 23, 19.5.0 4.7.3.2.4 4, 19.5.0 4.1.1.6A 96, 19.5.0 4.7.3.2.4 1, 19.5.0 4.7.3 40]
    text: Cause 11 forbids the PLMN, and no other. The ban outlasts power-off, though from 13.5.0 that of an unprotected reject need not.
  4.7.3.2.4/forbids-plmn-for-gprs:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.3.2.4 46, 19.5.0 4.7.3.2.4 4, 19.5.0 4.1.1.6A 98, 19.5.0 4.7.3.2.4 1, 19.5.0 4.7.1.8 1]
    text: Cause 14, which came with 3.7.0 and 4.2.0, forbids GPRS in the PLMN and in no other.
  4.7.3.2.4/forbids-area:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.3.2.4 31, 19.5.0 4.7.3.2.4 39, 19.5.0 4.7.3.2.4 61, 19.5.0 4.7.3.2.4 4, 19.5.0 4.7.3 35, 19.5.0 4.1.1.6A 88, 19.5.0 4.7.3.2.4 1, 19.5.0 4.7.3.2.4 29, 19.5.0 4.7.3.2.4 37, 19.5.0 4.7.3.2.4 59, 19.5.0 4.7.3 40]
    text: Causes 12, 13 and 15 forbid the location area, and no other. Cause 15 came with 3.8.0 and 4.3.0.
  4.7.3.2.4/equivalent-plmns:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.3.2.4 1, 15.9.0 4.7.3.2.4 1, 19.5.0 4.1.1.6A 72, 19.5.0 4.1.1.6A 88, 19.5.0 4.1.1.6A 96]
    text: Every cause but 12, 14, 15, 22 and 25 erases the list of equivalent PLMNs. From 16.2.0 cause 7 need not.
  4.7.3.2.4/resets-counter:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.3.2.4 21, 19.5.0 4.7.3.2.4 29, 19.5.0 4.7.3.2.4 37, 19.5.0 4.7.3.2.4 45, 19.5.0 4.7.3.2.4 59, 19.5.0 4.7.3.2.4 68, 19.5.0 4.1.1.6A 88, 19.5.0 4.1.1.6A 96, 19.5.0 4.1.1.6A 98, 19.5.0 4.7.3.2.4 4]
    text: Causes 11, 12, 13 and 15, from Release 9 cause 14, and a back-off reset the attempt counter of the attach.
  4.7.3.2.4/congestion:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.3.1.5 38, 19.5.0 4.7.3.2.5 1, 19.5.0 4.7.3.2.4 67-68, 19.5.0 4.7.3.2.4 72, 19.5.0 4.7.3.2.4 4, 19.5.0 4.7.3.2.4 1]
    text: From Release 10, cause 22 with a T3346 value holds the attach back, and leaves the identities. The wait is as given if the reject was protected, and otherwise 15 to 30 minutes.
  4.7.3.2.4/discards-cause-25:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.3.2.4 1-2]
    text: From 12.2.0 an unprotected reject with cause 25 is discarded.
  4.7.3.2.4/other-causes:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.3.2.4 67, 19.5.0 4.7.3.2.4 76, 19.5.0 4.7.3.2.4 84, 19.5.0 4.7.3.2.4 4]
    text: A cause that the clause does not list in the version of the MS, cause 22 with no running time, and cause 25 outside a CSG cell bring a new attempt.
