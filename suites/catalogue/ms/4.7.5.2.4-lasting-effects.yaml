# The wording is the project's own, and model-labelled.
version: 1
role: ms

requirements:
  4.7.5.2.4/mm-acts-after-cause-9:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.5.2.4 23, 19.5.0 4.7.5.2.4 4]
    text: Since the end of Release 13, cause 9 in network operation mode I has MM update the location by itself until a combined procedure succeeds or the routing area changes.
