# What each cause in a detach by the network, with no call for a new attach, does to the MS.
# The wording is the project's own, and model-labelled.
version: 1
role: ms

requirements:
  4.7.4.2.2/erases-ps:
    strength: shall
    sources: [19.5.0 4.7.4.2.2 19, 19.5.0 4.7.4.2.2 24, 19.5.0 4.7.4.2.2 30, 19.5.0 4.7.4.2.2 35, 19.5.0 4.7.4.2.2 44, 19.5.0 4.7.4.2.2 53, 19.5.0 4.7.4.2.2 62, 19.5.0 4.7.4.2.2 69]
    text: Causes 3, 6, 7, 8, 11, 12, 13, 14 and 15 erase the P-TMSI and the RAI.
  4.7.4.2.2/erases-key:
    strength: shall
    formerly: 4.7.4.2.2/erases-ps
    sources: [19.5.0 4.7.4.2.2 19, 19.5.0 4.7.4.2.2 24, 19.5.0 4.7.4.2.2 30, 19.5.0 4.7.4.2.2 35, 19.5.0 4.7.4.2.2 44, 19.5.0 4.7.4.2.2 53, 19.5.0 4.7.4.2.2 62, 19.5.0 4.7.4.2.2 69, 19.5.0 4.7.1.3 1]
    text: The same causes erase the GPRS key and the P-TMSI signature.
  4.7.4.2.2/erases-cs:
    strength: shall
    applies: mode-ab
    sources: [19.5.0 4.7.4.2.2 15, 19.5.0 4.7.4.2.2 20, 19.5.0 4.7.4.2.2 31, 19.5.0 4.7.4.2.2 38-39, 19.5.0 4.7.4.2.2 47-48, 19.5.0 4.7.4.2.2 57, 19.5.0 4.7.4.2.2 73, 19.5.0 4.7.4.2.2 56, 19.5.0 4.7.4.2.2 35, 19.5.0 4.7.4.2.2 72]
    text: Causes 2, 3, 6, 8, 11, 12, 13 and 15 erase the TMSI, the LAI and the CS key of an MS that is IMSI attached.
  4.7.4.2.2/update-status:
    strength: shall
    sources: [19.5.0 4.7.4.2.2 19, 19.5.0 4.7.4.2.2 24, 19.5.0 4.7.4.2.2 30, 19.5.0 4.7.4.2.2 35, 19.5.0 4.7.4.2.2 44, 19.5.0 4.7.4.2.2 53, 19.5.0 4.7.4.2.2 62, 19.5.0 4.7.4.2.2 69]
    text: Each cause that bans the SIM, a PLMN or an area sets the GPRS update status to GU3.
  4.7.4.2.2/bars-sim:
    strength: shall
    sources: [19.5.0 4.7.4.2.2 19-20, 19.5.0 4.7.4.2.2 31, 19.5.0 4.2.4.3 4, 19.5.0 4.7.4.2.2 30]
    text: Causes 3, 6 and 8 put the SIM out of GPRS until power-off or its removal, and out of the CS domain too in modes A and B.
  4.7.4.2.2/bars-gprs:
    strength: shall
    sources: [19.5.0 4.7.4.2.2 24, 19.5.0 4.2.4.3 4]
    text: Cause 7 puts the SIM out of GPRS until power-off or its removal.
  4.7.4.2.2/no-retry-at-home:
    strength: shall
    basis: inferred
    sources: [19.5.0 4.7.4.2.2 35, 19.5.0 4.7.4.2.2 62]
    text: After cause 11 or 14 in the home PLMN the MS is silent or attaches by IMSI, and does not go on with its old identities.
  4.7.4.2.2/cs-goes-on:
    strength: shall
    applies: mode-ab
    sources: [19.5.0 4.7.4.2.2 25-26, 19.5.0 4.7.4.2.2 65-66]
    text: Causes 7 and 14 leave the CS identities as they are, and MM keeps that domain updated.
  4.7.4.2.2/bars-cs:
    strength: shall
    applies: mode-ab
    sources: [19.5.0 4.7.4.2.2 9, 19.5.0 4.7.4.2.2 15-16]
    text: Cause 2 puts the SIM out of the CS domain until power-off, and leaves the GMM context.
  4.7.4.2.2/forbids-plmn:
    strength: shall
    sources: [19.5.0 4.7.4.2.2 36, 19.5.0 4.7.4.2.2 40, 19.5.0 4.7.4.2.2 38, 19.5.0 4.2.4.3 8, 19.5.0 4.2.4.2.3 2]
    text: Cause 11 forbids the PLMN, and no other. The ban outlasts power-off.
  4.7.4.2.2/forbids-plmn-for-gprs:
    strength: shall
    sources: [19.5.0 4.7.4.2.2 63, 19.5.0 4.7.1.8 1, 19.5.0 4.7.4.2.2 62, 19.5.0 4.7.4.2.2 64, 19.5.0 4.2.4.3 8, 19.5.0 4.2.4.2.3 2]
    text: Cause 14, which came with 3.7.0 and 4.2.0, forbids GPRS in the PLMN and in no other.
  4.7.4.2.2/forbids-area:
    strength: shall
    sources: [19.5.0 4.7.4.2.2 45, 19.5.0 4.7.4.2.2 54, 19.5.0 4.7.4.2.2 70, 19.5.0 4.2.4.3 8, 19.5.0 4.2.4.2.3 2, 19.5.0 4.7.4.2.2 44, 19.5.0 4.7.4.2.2 47, 19.5.0 4.7.4.2.2 53, 19.5.0 4.7.4.2.2 69, 19.5.0 4.7.4.2.2 56, 19.5.0 4.7.4.2.2 58, 19.5.0 4.2.4.3 5, 19.5.0 4.7.4.2.2 74]
    text: Causes 12, 13 and 15 forbid the location area, and no other. Cause 15 came with 3.8.0 and 4.3.0.
  4.7.4.2.2/equivalent-plmns:
    strength: shall
    sources: [19.5.0 4.7.4.2.2 19, 19.5.0 4.7.4.2.2 30, 19.5.0 4.7.4.2.2 35, 19.5.0 4.7.4.2.2 53]
    text: From 15.3.0 causes 3, 6, 8, 11 and 13 erase the list of equivalent PLMNs. Causes 12 and 15 leave it.
  4.7.4.2.2/aborts-call:
    strength: shall
    applies: mode-a
    sources: [19.5.0 4.7.4.2.2 20, 19.5.0 4.7.4.2.2 31]
    text: Since the end of Release 5, an MS in mode A gives up its RR connection at a cause that bars the SIM from the CS domain, unless it is in an emergency call.
