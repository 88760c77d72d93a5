# What each cause in the reject of a service request does to the MS.
# The wording is the project's own, and model-labelled.
version: 1
role: ms

requirements:
  4.7.13.4/erases-ps:
    strength: shall
    applies: iu
    sources: [19.5.0 4.7.13.4 9, 19.5.0 4.7.13.4 13, 19.5.0 4.7.13.4 19, 19.5.0 4.7.13.4 33, 19.5.0 4.7.13.4 42, 8.20.0 4.1.3.2 10, 19.5.0 4.1.1.6A 72, 19.5.0 4.1.1.6A 87, 19.5.0 4.1.1.6A 88, 19.5.0 4.1.1.6A 96]
    text: Causes 3, 6, 7, 8, 11 and 12 erase the P-TMSI and the RAI. Cause 8 has a meaning here from 11.5.0.
  4.7.13.4/erases-key:
    strength: shall
    applies: iu
    formerly: 4.7.13.4/erases-ps
    sources: [19.5.0 4.7.13.4 9, 19.5.0 4.7.13.4 13, 19.5.0 4.7.13.4 19, 19.5.0 4.7.13.4 33, 19.5.0 4.7.13.4 42, 8.20.0 4.1.3.2 10]
    text: The same causes erase the GPRS key and the P-TMSI signature.
  4.7.13.4/erases-cs:
    strength: shall
    applies: iu mode-ab
    sources: [19.5.0 4.7.13.4 10, 19.5.0 4.7.13.4 20, 19.5.0 4.7.13.4 36-37, 19.5.0 4.7.13.4 45-46]
    text: Causes 3, 6, 8, 11 and 12 erase the TMSI, the LAI and the CS key of an MS that is IMSI attached. From 13.5.0 an MS that answers an unprotected cause 3, 6 or 8 by attaching elsewhere may keep them.
  4.7.13.4/update-status:
    strength: shall
    applies: iu
    sources: [19.5.0 4.7.13.4 9, 19.5.0 4.7.13.4 13, 19.5.0 4.7.13.4 19, 19.5.0 4.7.13.4 33, 19.5.0 4.7.13.4 42, 19.5.0 4.7.13.4 51, 19.5.0 4.7.13.4 60, 19.5.0 4.7.13.4 24, 19.5.0 4.1.1.6A 72, 19.5.0 4.1.1.6A 87, 19.5.0 4.1.1.6A 88, 19.5.0 4.1.1.6A 96]
    text: Each cause that bans the SIM, a PLMN or an area sets the GPRS update status to GU3, and cause 9 sets it to GU2.
  4.7.13.4/bars-sim:
    strength: shall
    applies: iu
    sources: [19.5.0 4.7.13.4 9-10, 19.5.0 4.7.13.4 20, 19.5.0 4.1.1.6A 65-67, 19.5.0 4.7.13.4 19]
    text: Causes 3, 6 and 8 put the SIM out of GPRS until power-off or its removal, and out of the CS domain too in modes A and B. From 13.5.0 the MS may answer an unprotected reject by keeping off the location area alone.
  4.7.13.4/bars-gprs:
    strength: shall
    applies: iu
    sources: [19.5.0 4.7.13.4 13]
    text: Cause 7 puts the SIM out of GPRS until power-off or its removal. From 13.5.0 the MS may answer an unprotected reject by a new attach with its IMSI.
  4.7.13.4/cs-goes-on:
    strength: shall
    applies: iu mode-ab
    sources: [19.5.0 4.7.13.4 14]
    text: Cause 7 leaves the CS identities as they are, and MM keeps that domain updated.
  4.7.13.4/forbids-plmn:
    strength: shall
    applies: iu
    sources: [19.5.0 4.7.13.4 34, 19.5.0 4.7.13.4 38, 19.5.0 4.1.1.6A 96]
    text: Cause 11 forbids the PLMN, and no other. The ban outlasts power-off, though from 13.5.0 that of an unprotected reject need not.
  4.7.13.4/forbids-area:
    strength: shall
    applies: iu
    sources: [19.5.0 4.7.13.4 43, 19.5.0 4.7.13.4 52, 19.5.0 4.7.13.4 56, 19.5.0 4.7.13.4 61, 19.5.0 4.7.13.4 65, 19.5.0 4.1.1.6A 88, 19.5.0 4.7.13.4 42, 19.5.0 4.7.13.4 51, 19.5.0 4.7.13.4 60]
    text: Causes 12, 13 and 15 forbid the location area, and no other. Cause 15 came with 3.8.0 and 4.3.0.
  4.7.13.4/keeps-registration:
    strength: shall
    applies: iu
    sources: [19.5.0 4.7.13.4 51, 19.5.0 4.7.13.4 60]
    text: Causes 13 and 15 leave the GMM context and the stored identities, for an update in the next location area.
  4.7.13.4/limited-service:
    strength: shall
    applies: iu
    sources: [19.5.0 4.7.13.4 42, 19.5.0 4.7.13.4 51, 19.5.0 4.7.13.4 60, 19.5.0 4.7.13.4 79]
    text: Causes 12, 13, 15 and 25 leave the MS with limited service, in which it makes no service request for its user.
  4.7.13.4/cs-not-updated:
    strength: shall
    applies: iu mode-ab
    sources: [19.5.0 4.7.13.4 54, 19.5.0 4.7.13.4 63, 19.5.0 4.7.13.4 55, 19.5.0 4.7.13.4 64]
    text: Causes 13 and 15 take the updated status from the CS domain, and leave its identities.
  4.7.13.4/identity-unknown:
    strength: shall
    applies: iu
    sources: [19.5.0 4.7.13.4 24, 8.20.0 4.1.3.2 7]
    text: Cause 9 ends the GMM context and erases the P-TMSI, its signature, the RAI and the GPRS key.
  4.7.13.4/implicitly-detached:
    strength: shall
    applies: iu
    sources: [19.5.0 4.7.13.4 29, 19.5.0 4.2.4.3 5]
    text: Cause 10 brings a new attach with the stored P-TMSI.
  4.7.13.4/no-pdp-context:
    strength: shall
    applies: iu
    sources: [19.5.0 4.7.13.4 87]
    text: Cause 40 ends every PDP context without signalling, and leaves the GMM context.
  4.7.13.4/equivalent-plmns:
    strength: shall
    applies: iu
    sources: [19.5.0 4.7.13.4 9, 19.5.0 4.7.13.4 20, 19.5.0 4.7.13.4 33]
    text: From 16.1.0 causes 3, 6, 8 and 11 erase the list of equivalent PLMNs. Causes 12 and 15 leave it.
  4.7.13.4/aborts-call:
    strength: shall
    applies: mode-a
    sources: [19.5.0 4.7.13.4 10, 19.5.0 4.7.13.4 20]
    text: Since the end of Release 5, an MS in mode A gives up its RR connection at a cause that bars the SIM from the CS domain, unless it is in an emergency call.
  4.7.13.4/congestion:
    strength: shall
    applies: iu
    sources: [19.5.0 4.7.13.4 69-70, 19.5.0 4.7.13.4 73-74, 19.5.0 4.7.13.5 48]
    text: From Release 10, cause 22 with a T3346 value holds service requests back, and leaves the GMM context.
  4.7.13.4/other-causes:
    strength: shall
    applies: iu
    sources: [19.5.0 4.7.13.4 69, 19.5.0 4.7.13.4 78, 19.5.0 4.7.13.4 89, 19.5.0 4.7.13.4 4, 19.5.0 4.7.13.5 32]
    text: A cause that the clause does not list in the version of the MS, cause 22 with no running time, and cause 25 outside a CSG cell leave the MS attached and free to ask again.
