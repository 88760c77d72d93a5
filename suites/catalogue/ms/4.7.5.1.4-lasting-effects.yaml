# The wording is the project's own, and model-labelled.
version: 1
role: ms

requirements:
  4.7.5.1.4/mm-acts-after-cause-9:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.5.1.4 26-27, 19.5.0 4.7.5.1.4 4]
    text: Since the end of Release 13, cause 9 in network operation mode I has MM update the location by itself until a combined procedure succeeds.
