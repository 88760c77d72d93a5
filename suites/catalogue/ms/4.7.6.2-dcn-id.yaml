version: 1
role: ms

requirements:
  4.7.6.2/dcn-id-stored:
    strength: shall
    applies: dcn
    sources: [19.5.0 4.7.6.2 3]
    text: A DCN-ID in a P-TMSI reallocation is kept for the registered PLMN, and outlasts power-off.
