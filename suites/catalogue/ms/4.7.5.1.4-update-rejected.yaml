# What each cause in the reject of a normal or periodic routing area update does to the MS.
# The wording is the project's own, and model-labelled.
version: 1
role: ms

requirements:
  4.7.5.1.4/erases-ps:
    strength: shall
    sources: [19.5.0 4.7.5.1.4 7, 19.5.0 4.7.5.1.4 12, 19.5.0 4.7.5.1.4 18, 19.5.0 4.7.5.1.4 41, 19.5.0 4.7.5.1.4 50, 19.5.0 4.7.5.1.4 68, 19.5.0 4.7.5.1.4 4, 19.5.0 4.1.1.6A 72, 19.5.0 4.1.1.6A 87, 19.5.0 4.1.1.6A 88, 19.5.0 4.1.1.6A 96, 19.5.0 4.1.1.6A 98, 19.5.0 4.1.1.6A 59, 19.5.0 4.1.1.6A 75]
    text: Causes 3, 6, 7, 8, 11, 12 and 14 erase the P-TMSI and the RAI. Cause 8 has a meaning here from 11.5.0.
  4.7.5.1.4/erases-key:
    strength: shall
    formerly: 4.7.5.1.4/erases-ps
    sources: [19.5.0 4.7.5.1.4 7, 19.5.0 4.7.5.1.4 12, 19.5.0 4.7.5.1.4 18, 19.5.0 4.7.5.1.4 41, 19.5.0 4.7.5.1.4 50, 19.5.0 4.7.5.1.4 68, 19.5.0 4.1.1.6A 59, 19.5.0 4.1.1.6A 75, 19.5.0 4.1.1.6A 72, 19.5.0 4.1.1.6A 87, 19.5.0 4.1.1.6A 88, 19.5.0 4.1.1.6A 96, 19.5.0 4.1.1.6A 98, 19.5.0 4.7.5.1.4 4]
    text: The same causes erase the GPRS key and the P-TMSI signature.
  4.7.5.1.4/erases-cs:
    strength: shall
    applies: mode-ab
    sources: [19.5.0 4.7.5.1.4 8, 19.5.0 4.7.5.1.4 19, 19.5.0 4.7.5.1.4 44-45, 19.5.0 4.7.5.1.4 53-54, 19.5.0 4.1.1.6A 72, 19.5.0 4.1.1.6A 88, 19.5.0 4.1.1.6A 96, 19.5.0 4.7.5.1.4 4]
    text: Causes 3, 6, 8, 11 and 12 erase the TMSI, the LAI and the CS key of an MS that is IMSI attached. From 13.5.0 an MS that answers an unprotected cause 3, 6 or 8 by attaching elsewhere may keep them.
  4.7.5.1.4/update-status:
    strength: shall
    sources: [19.5.0 4.7.5.1.4 7, 19.5.0 4.7.5.1.4 12, 19.5.0 4.7.5.1.4 18, 19.5.0 4.7.5.1.4 41, 19.5.0 4.7.5.1.4 50, 19.5.0 4.7.5.1.4 68, 19.5.0 4.7.5.1.4 59, 19.5.0 4.7.5.1.4 81, 19.5.0 4.7.5.1.4 23, 19.5.0 4.1.1.6A 72, 19.5.0 4.1.1.6A 87, 19.5.0 4.1.1.6A 88, 19.5.0 4.1.1.6A 96, 19.5.0 4.1.1.6A 98, 19.5.0 4.1.1.6A 59, 19.5.0 4.1.1.6A 75, 19.5.0 4.7.5.1.4 4]
    text: Each cause that bans the SIM, a PLMN or an area sets the GPRS update status to GU3, and cause 9 sets it to GU2.
  4.7.5.1.4/bars-sim:
    strength: shall
    sources: [19.5.0 4.7.5.1.4 7-8, 19.5.0 4.7.5.1.4 19, 19.5.0 4.1.1.6A 65-67, 19.5.0 4.7.5.1.4 4, 19.5.0 4.1.1.6A 72, 19.5.0 4.7.5.1.4 18]
    text: Causes 3, 6 and 8 put the SIM out of GPRS until power-off or its removal, and out of the CS domain too if the MS is IMSI attached. From 13.5.0 the MS may answer an unprotected reject by keeping off the location area alone.
  4.7.5.1.4/bars-gprs:
    strength: shall
    sources: [19.5.0 4.7.5.1.4 12, 19.5.0 4.1.1.6A 87, 19.5.0 4.7.5.1.4 4]
    text: Cause 7 puts the SIM out of GPRS until power-off or its removal. From 13.5.0 the MS may answer an unprotected reject by a new attach with its IMSI.
  4.7.5.1.4/no-retry-at-home:
    strength: shall
    basis: inferred
    sources: [19.5.0 4.7.5.1.4 41, 19.5.0 4.7.5.1.4 68, 19.5.0 4.7.5.1.4 4]
    text: After cause 11 or 14 in the home PLMN the MS is silent or attaches by IMSI, and does not go on with its old identities.
  4.7.5.1.4/cs-goes-on:
    strength: shall
    applies: mode-ab
    sources: [19.5.0 4.7.5.1.4 13-14, 19.5.0 4.7.5.1.4 70-71, 19.5.0 4.1.1.6A 87, 19.5.0 4.1.1.6A 98, 19.5.0 4.7.5.1.4 4]
    text: Causes 7 and 14 leave the CS identities as they are, and MM keeps that domain updated.
  4.7.5.1.4/forbids-plmn:
    strength: shall
    sources: [19.5.0 4.7.5.1.4 42, 19.5.0 4.1.1.6A 96, 19.5.0 4.7.5.1.4 4, 19.5.0 4.7.5 40]
    text: Cause 11 forbids the PLMN, and no other. The ban outlasts power-off, though from 13.5.0 that of an unprotected reject need not.
  4.7.5.1.4/forbids-plmn-for-gprs:
    strength: shall
    sources: [19.5.0 4.7.1.8 1, 19.5.0 4.1.1.6A 98, 19.5.0 4.7.5.1.4 4]
    text: Cause 14, which came with 3.7.0 and 4.2.0, forbids GPRS in the PLMN and in no other.
  4.7.5.1.4/forbids-area:
    strength: shall
    sources: [19.5.0 4.7.5.1.4 51, 19.5.0 4.7.5.1.4 60, 19.5.0 4.7.5.1.4 82, 19.5.0 4.7.5.1.4 4, 19.5.0 4.7.5 35, 19.5.0 4.7.5.1.4 50, 19.5.0 4.7.5.1.4 59, 19.5.0 4.7.5.1.4 81, 19.5.0 4.1.1.6A 88, 19.5.0 4.7.5 40]
    text: Causes 12, 13 and 15 forbid the location area, and no other. Cause 15 came with 3.8.0 and 4.3.0.
  4.7.5.1.4/keeps-registration:
    strength: shall
    sources: [19.5.0 4.7.5.1.4 59, 19.5.0 4.7.5.1.4 81, 19.5.0 4.1.1.6A 88, 19.5.0 4.7.5.1.4 4]
    text: Causes 13 and 15 leave the GMM context and the stored identities, for an update in the next location area.
  4.7.5.1.4/cs-not-updated:
    strength: shall
    applies: mode-ab
    sources: [19.5.0 4.7.5.1.4 63, 19.5.0 4.7.5.1.4 85, 19.5.0 4.7.5.1.4 62, 19.5.0 4.7.5.1.4 84, 19.5.0 4.1.1.6A 88, 19.5.0 4.7.5.1.4 4]
    text: Causes 13 and 15 take the updated status from the CS domain, and leave its identities.
  4.7.5.1.4/identity-unknown:
    strength: shall
    sources: [19.5.0 4.7.5.1.4 23, 19.5.0 4.7.5.1.4 4]
    text: Cause 9 ends the GMM context and erases the P-TMSI, its signature, the RAI and the GPRS key.
  4.7.5.1.4/implicitly-detached:
    strength: shall
    sources: [19.5.0 4.7.5.1.4 34, 19.5.0 4.7.5.1.4 36, 19.5.0 4.7.5.1.4 4]
    text: Cause 10 brings a new attach with the stored P-TMSI.
  4.7.5.1.4/attaches-after-cause-9:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.5.1.4 22, 19.5.0 4.7.5.1.4 25, 19.5.0 4.7.5.1.4 26-27, 19.5.0 4.7.5.1.4 4]
    text: Since the end of Release 13, an MS in network operation mode I has to attach again after cause 9.
  4.7.5.1.4/equivalent-plmns:
    strength: shall
    sources: [19.5.0 4.7.5.1.4 7, 19.5.0 4.7.5.1.4 18, 19.5.0 4.7.5.1.4 41, 19.5.0 4.7.5.1.4 59, 15.9.0 4.7.5.1.4 12, 11.17.1 4.7.5.1.4 1, 19.5.0 4.1.1.6A 72, 19.5.0 4.1.1.6A 88, 19.5.0 4.1.1.6A 96, 19.5.0 4.7.5.1.4 4]
    text: Causes 3, 6, 8, 11 and 13 erase the list of equivalent PLMNs, and so does cause 7 before 16.2.0. Before 12.4.0 every cause but 12, 14, 15, 22 and 25 does.
  4.7.5.1.4/aborts-call:
    strength: shall
    applies: mode-a
    sources: [19.5.0 4.7.5.1.4 8, 19.5.0 4.7.5.1.4 19, 19.5.0 4.7.5.1.4 4]
    text: Since the end of Release 5, an MS in mode A gives up its RR connection at a cause that bars the SIM from the CS domain, unless it is in an emergency call.
  4.7.5.1.4/resets-counter:
    strength: shall
    sources: [19.5.0 4.7.5.1.4 59, 19.5.0 4.7.5.1.4 81, 19.5.0 4.7.5.1.4 91, 19.5.0 4.7.5 24, 19.5.0 4.7.5.1.4 41, 19.5.0 4.7.5.1.4 50, 19.5.0 4.7.5.1.4 68, 19.5.0 4.1.1.6A 88, 19.5.0 4.1.1.6A 96, 19.5.0 4.7.5.1.4 4]
    text: Causes 13 and 15, and a back-off reset the attempt counter of the update.
  4.7.5.1.4/congestion:
    strength: shall
    sources: [19.5.0 4.7.5.1.4 90-91, 19.5.0 4.7.5.1.4 94-95, 19.5.0 4.7.5.1.4 4, 19.5.0 4.7.5.1.5 42-43, 19.5.0 4.7.5.1.5 53, 19.5.0 4.7.5.1.5 62]
    text: From Release 10, cause 22 with a T3346 value holds the update back, and leaves the identities. The wait is as given if the reject was protected, and otherwise 15 to 30 minutes.
  4.7.5.1.4/discards-cause-25:
    strength: shall
    sources: [19.5.0 4.7.5.1.4 2, 19.5.0 4.1.1.1.1 4]
    text: From 12.2.0 an unprotected reject with cause 25 is discarded.
  4.7.5.1.4/other-causes:
    strength: shall
    sources: [19.5.0 4.7.5.1.4 90, 19.5.0 4.7.5.1.4 100, 19.5.0 4.7.5.1.4 109, 10.16.0 4.7.5.1.4 89, 19.5.0 4.7.5.1.5 25, 19.5.0 4.7.5.1.4 4]
    text: A cause that the clause does not list in the version of the MS, cause 22 with no running time, and cause 25 outside a CSG cell bring a new attempt.
