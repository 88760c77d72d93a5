# An activation that is rejected with a cause other than 26, and the back-off that follows.
# The wording is the project's own, and model-labelled.
version: 1
role: ms

requirements:
  6.1.3.1.3.3/back-off-holds:
    strength: shall
    sources: [19.5.0 6.1.3.1.3.3 1-4, 19.5.0 6.1.3.1.3.3 45, 19.5.0 6.1.3.1.3.3 48-49, 19.5.0 6.1.3.13 5]
    text: After a reject with a time, the MS does not repeat an activation for that APN, or for none, until the time is up, it is switched off or its SIM is taken out.
  6.1.3.1.3.3/back-off-deactivated:
    strength: shall
    sources: [19.5.0 6.1.3.1.3.3 1, 19.5.0 6.1.3.1.3.3 5-7, 19.5.0 6.1.3.1.3.3 45, 19.5.0 6.1.3.1.3.3 48, 19.5.0 6.1.3.1.3.3 50]
    text: A deactivated back-off timer holds the request back until the MS is switched off or its SIM is taken out.
  6.1.3.1.3.3/back-off-by-default:
    strength: shall
    origin: Part of paragraph 14 of 6.1.3.1.3.3 in TS 24.008 V19.5.0
    text: With no timer, causes 8, 27, 32 and 33 hold the request back for 12 minutes in a visited PLMN.
  6.1.3.1.3.3/back-off-outlasts-move:
    strength: shall
    sources: [19.5.0 6.1.3.1.3.3 16]
    text: A back-off still holds when the MS comes back from another PLMN, or changes mode.
  6.1.3.1.3.3/back-off-in-equivalent-plmn:
    strength: shall
    applies: from 13.13.0
    sources: [19.5.0 6.1.3.1.3.3 24, 19.5.0 6.1.3.1.3.3 45, 19.5.0 6.1.3.1.3.3 47, 19.5.0 6.1.3.1.3.3 53-54]
    text: Where the re-attempt indicator says so, a back-off holds in the equivalent PLMNs too.
  6.1.3.1.3.3/indicator-needs-timer:
    strength: shall
    applies: from 13.13.0
    sources: [19.5.0 6.1.3.1.3.3 11]
    text: The re-attempt indicator of a reject with no timer is ignored.
  6.1.3.1.3.3/zero-holds-nothing:
    strength: shall
    basis: inferred
    applies: from 12.15.0
    sources: [19.5.0 6.1.3.1.3.3 1, 19.5.0 6.1.3.1.3.3 8-9, 19.5.0 6.1.3.1.3.3 45, 19.5.0 6.1.3.1.3.3 48, 19.5.0 6.1.3.1.3.3 51]
    text: A back-off timer of zero holds nothing back, even with a cause that would do so without a timer.
