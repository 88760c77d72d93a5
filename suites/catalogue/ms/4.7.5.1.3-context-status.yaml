# The wording is the project's own, and model-labelled.
version: 1
role: ms

requirements:
  4.7.5.1.3/default-context-status:
    strength: shall
    applies: s1, from Release 13
    sources: [19.5.0 4.7.5.1.3 52]
    text: Where the accept shows a default context as inactive, an MS with S1 mode also drops its secondary contexts.
  4.7.5.1.3/emergency-context-left:
    strength: shall
    applies: emergency-attach
    sources: [19.5.0 4.7.5.1.3 52]
    text: An MS that the accept leaves with its emergency context alone counts as attached just for emergency bearer services.
