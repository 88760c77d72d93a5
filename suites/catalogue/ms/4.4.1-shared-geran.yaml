version: 1
role: ms

requirements:
  4.4.1/shared-area:
    strength: shall
    applies: geran-sharing or utran-sharing
    sources: [19.5.0 4.4.1 23]
    text: In a shared cell the MS makes the LAI from its chosen PLMN and the broadcast LAC, and updates if that is not the stored one.
  4.4.1/chosen-plmn-named:
    strength: shall
    applies: geran-sharing
    sources: [19.5.0 4.4.1 24, 19.5.0 4.4.1 23]
    text: In a shared GERAN the skip indicator of LOCATION UPDATING REQUEST names the chosen PLMN.
  4.4.1/ban-on-what-was-chosen:
    strength: shall
    applies: geran-sharing
    sources: [19.5.0 4.4.1 27, 19.5.0 4.4.1 22]
    text: A reject in a shared cell forbids the PLMN that the MS chose, or the LAI that it made from that.
