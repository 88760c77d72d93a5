version: 1
role: ms

requirements:
  4.7.1.8/chosen-plmn-forbidden:
    strength: shall
    applies: geran-sharing or utran-sharing
    sources: [19.5.0 4.7.1.8 2]
    text: In a shared network, cause 14 forbids GPRS in the PLMN that the MS had chosen.
