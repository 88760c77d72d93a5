# What each cause in the reject of a combined routing area update does to the MS.
# The wording is the project's own, and model-labelled.
version: 1
role: ms

requirements:
  4.7.5.2.4/erases-ps:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.5.2.4 8, 19.5.0 4.7.5.2.4 13, 19.5.0 4.7.5.2.4 32, 19.5.0 4.7.5.2.4 39, 19.5.0 4.7.5.2.4 56, 19.5.0 4.7.5.2.4 4, 19.5.0 4.1.1.6A 72, 19.5.0 4.1.1.6A 87, 19.5.0 4.1.1.6A 88, 19.5.0 4.1.1.6A 96, 19.5.0 4.1.1.6A 98]
    text: Causes 3, 6, 7, 8, 11, 12 and 14 erase the P-TMSI and the RAI.
  4.7.5.2.4/erases-key:
    strength: shall
    applies: mode-ab nmo-1
    formerly: 4.7.5.2.4/erases-ps
    sources: [19.5.0 4.7.5.2.4 8, 19.5.0 4.7.5.2.4 13, 19.5.0 4.7.5.2.4 32, 19.5.0 4.7.5.2.4 39, 19.5.0 4.7.5.2.4 56, 19.5.0 4.1.1.6A 72, 19.5.0 4.1.1.6A 87, 19.5.0 4.1.1.6A 88, 19.5.0 4.1.1.6A 96, 19.5.0 4.1.1.6A 98, 19.5.0 4.7.5.2.4 4]
    text: The same causes erase the GPRS key and the P-TMSI signature.
  4.7.5.2.4/erases-cs:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.5.2.4 8, 19.5.0 4.7.5.2.4 32, 19.5.0 4.7.5.2.4 40, 19.5.0 4.1.1.6A 72, 19.5.0 4.1.1.6A 88, 19.5.0 4.1.1.6A 96, 19.5.0 4.7.5.2.4 4]
    text: Causes 3, 6, 8, 11 and 12 erase the TMSI, the LAI and the CS key. From 13.5.0 an MS that answers an unprotected cause 3, 6 or 8 by attaching elsewhere may keep them.
  4.7.5.2.4/update-status:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.5.2.4 8, 19.5.0 4.7.5.2.4 13, 19.5.0 4.7.5.2.4 32, 19.5.0 4.7.5.2.4 39, 19.5.0 4.7.5.2.4 56, 19.5.0 4.7.5.2.4 47, 19.5.0 4.7.5.2.4 68, 19.5.0 4.7.5.2.4 20, 19.5.0 4.1.1.6A 72, 19.5.0 4.1.1.6A 87, 19.5.0 4.1.1.6A 88, 19.5.0 4.1.1.6A 96, 19.5.0 4.1.1.6A 98, 19.5.0 4.7.5.2.4 4]
    text: Each cause that bans the SIM, a PLMN or an area sets the GPRS update status to GU3, and cause 9 sets it to GU2.
  4.7.5.2.4/bars-sim:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.5.2.4 8, 19.5.0 4.1.1.6A 65-67, 19.5.0 4.7.5.2.4 4, 19.5.0 4.1.1.6A 72]
    text: Causes 3, 6 and 8 put the SIM out of GPRS until power-off or its removal, and out of the CS domain too. From 13.5.0 the MS may answer an unprotected reject by keeping off the location area alone.
  4.7.5.2.4/bars-gprs:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.5.2.4 13, 19.5.0 4.1.1.6A 87, 19.5.0 4.7.5.2.4 4]
    text: Cause 7 puts the SIM out of GPRS until power-off or its removal. From 13.5.0 the MS may answer an unprotected reject by a new attach with its IMSI.
  4.7.5.2.4/cs-goes-on:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.5.2.4 15-16, 19.5.0 4.7.5.2.4 58-59, 19.5.0 4.1.1.6A 87, 19.5.0 4.1.1.6A 98, 19.5.0 4.7.5.2.4 4]
    text: Causes 7 and 14 leave the CS identities as they are, and MM keeps that domain updated.
  4.7.5.2.4/forbids-plmn:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.5.2.4 33, 19.5.0 4.1.1.6A 96, 19.5.0 4.7.5.2.4 4, 19.5.0 4.7.5 40]
    text: Cause 11 forbids the PLMN, and no other. The ban outlasts power-off, though from 13.5.0 that of an unprotected reject need not.
  4.7.5.2.4/forbids-plmn-for-gprs:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.5.2.4 57, 19.5.0 4.1.1.6A 98, 19.5.0 4.7.5.2.4 4, 19.5.0 4.7.1.8 1]
    text: Cause 14, which came with 3.7.0 and 4.2.0, forbids GPRS in the PLMN and in no other.
  4.7.5.2.4/forbids-area:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.5.2.4 41, 19.5.0 4.7.5.2.4 49, 19.5.0 4.7.5.2.4 70, 19.5.0 4.7.5.2.4 4, 19.5.0 4.7.5.2.4 39, 19.5.0 4.7.5.2.4 47, 19.5.0 4.7.5.2.4 68, 19.5.0 4.1.1.6A 88, 19.5.0 4.7.5 35, 19.5.0 4.7.5 40]
    text: Causes 12, 13 and 15 forbid the location area, and no other. Cause 15 came with 3.8.0 and 4.3.0.
  4.7.5.2.4/keeps-registration:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.5.2.4 47, 19.5.0 4.7.5.2.4 68, 19.5.0 4.1.1.6A 88, 19.5.0 4.7.5.2.4 4]
    text: Causes 13 and 15 leave the GMM context and the stored identities, for an update in the next location area.
  4.7.5.2.4/cs-not-updated:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.5.2.4 48, 19.5.0 4.7.5.2.4 69, 19.5.0 4.1.1.6A 88, 19.5.0 4.7.5.2.4 4]
    text: Causes 13 and 15 take the updated status from the CS domain, and leave its identities.
  4.7.5.2.4/imsi-attach-next:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.5.2.4 52, 19.5.0 4.7.5.2.4 74, 19.5.0 4.7.5.2.4 4]
    text: Since the end of Release 6, the update that follows cause 13 or 15 asks for IMSI attach.
  4.7.5.2.4/identity-unknown:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.5.2.4 20, 19.5.0 4.7.5.2.4 4]
    text: Cause 9 ends the GMM context and erases the P-TMSI, its signature, the RAI and the GPRS key.
  4.7.5.2.4/implicitly-detached:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.5.2.4 28, 19.5.0 4.7.5.2.4 4]
    text: Cause 10 brings a new attach with the stored P-TMSI.
  4.7.5.2.4/equivalent-plmns:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.5.2.4 8, 19.5.0 4.7.5.2.4 32, 19.5.0 4.7.5.2.4 47, 15.9.0 4.7.5.2.4 13, 11.17.1 4.7.5.2.4 1, 19.5.0 4.1.1.6A 72, 19.5.0 4.1.1.6A 88, 19.5.0 4.1.1.6A 96, 19.5.0 4.7.5.2.4 4]
    text: Causes 3, 6, 8, 11 and 13 erase the list of equivalent PLMNs, and so does cause 7 before 16.2.0. Before 12.4.0 every cause but 12, 14, 15, 22 and 25 does.
  4.7.5.2.4/resets-counter:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.5.2.4 47, 19.5.0 4.7.5.2.4 68, 19.5.0 4.7.5.2.4 78, 19.5.0 4.7.5.2.4 32, 19.5.0 4.7.5.2.4 39, 19.5.0 4.7.5.2.4 56, 19.5.0 4.7.5 24, 19.5.0 4.1.1.6A 88, 19.5.0 4.1.1.6A 96, 19.5.0 4.7.5.2.4 4]
    text: Causes 13 and 15, and a back-off reset the attempt counter of the update.
  4.7.5.2.4/congestion:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.5.2.4 77-78, 19.5.0 4.7.5.2.4 81-82, 19.5.0 4.7.5.2.4 4, 19.5.0 4.7.5.1.5 43, 19.5.0 4.7.5.2.5 1, 19.5.0 4.7.5.2.5 11]
    text: From Release 10, cause 22 with a T3346 value holds the update back, and leaves the identities. The wait is as given if the reject was protected, and otherwise 15 to 30 minutes.
  4.7.5.2.4/discards-cause-25:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.5.2.4 2]
    text: From 12.2.0 an unprotected reject with cause 25 is discarded.
  4.7.5.2.4/other-causes:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.5.2.4 77, 19.5.0 4.7.5.2.4 85, 19.5.0 4.7.5.2.4 93, 19.5.0 4.7.5.2.4 4]
    text: A cause that the clause does not list in the version of the MS, cause 22 with no running time, and cause 25 outside a CSG cell bring a new attempt.
