# Which requests a T3396 is for.
# The wording is the project's own, and model-labelled.
version: 1
role: ms

requirements:
  6.1.3.11/t3396-by-apn:
    strength: shall
    applies: from 13.13.0
    sources: [19.5.0 6.1.3.11 2, 19.5.0 6.1.3.1.3.2 11-12, 19.5.0 6.1.3.4.2 20]
    text: Each APN has a T3396 of its own, and so has the lack of one. That of a context goes by the APN that the MS sent for it.
  6.1.3.11/t3396-stopped-by-apn:
    strength: shall
    applies: from 13.13.0
    sources: [19.5.0 6.1.3.11 2, 19.5.0 6.1.3.1.3.2 3, 19.5.0 6.1.3.1.3.2 7-8, 19.5.0 6.1.3.2.2.2 3, 19.5.0 6.1.3.3.3.2 3, 19.5.0 6.1.3.4.2 21]
    text: What the network asks for one APN stops the T3396 of no other, and a regular deactivation stops none.
