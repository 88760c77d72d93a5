# The wording is the project's own, and model-labelled.
version: 1
role: ms

requirements:
  4.7.2.5/at-once:
    strength: shall
    applies: iu
    sources: [19.5.0 4.7.2.5 1]
    text: The update that a directed re-establishment calls for starts with no pause.
  4.7.2.5/made-in-a-gb-mode:
    strength: shall
    applies: a-gb iu dsac
    sources: [19.5.0 4.7.2.5 1]
    text: An MS that comes to A/Gb mode before it could start that update makes it there, even if it is idle.
