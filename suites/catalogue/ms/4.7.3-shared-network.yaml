# The wording is the project's own, and model-labelled.
version: 1
role: ms

requirements:
  4.7.3/constructed-area:
    strength: shall
    applies: geran-sharing or utran-sharing
    sources: [19.5.0 4.7.3 36]
    text: In a shared cell the routing area is made of the chosen PLMN and the broadcast LAC and RAC.
  4.7.3/chosen-plmn-forbidden:
    strength: shall
    applies: geran-sharing or utran-sharing
    sources: [19.5.0 4.7.3 40]
    text: In a shared cell, causes 11, 12, 13 and 15 to the attach forbid the chosen PLMN or its location area.
