# An emergency connection has no APN, but nothing to do with the back-off for connections without one.
# The wording is the project's own, and model-labelled.
version: 1
role: ms

requirements:
  6.1.3.11/emergency-not-held:
    strength: shall
    applies: from 13.13.0
    sources: [19.5.0 6.1.3.11 2, 19.5.0 6.1.3.13 5, 19.5.0 6.1.3.1.3.2 4]
    text: Neither T3396 nor a back-off for connections with no APN holds an emergency request back.
  6.1.3.11/emergency-starts-nothing:
    strength: shall
    applies: from 13.13.0
    sources: [19.5.0 6.1.3.11 2, 19.5.0 6.1.3.13 5, 19.5.0 6.1.3.1.3.2 2, 19.5.0 6.1.3.2.2.2 2, 19.5.0 6.1.3.4.2 20]
    text: The refusal or the end of an emergency connection holds no other request back.
  6.1.3.11/emergency-stops-nothing:
    strength: shall
    applies: from 13.13.0
    sources: [19.5.0 6.1.3.2.1a 3, 19.5.0 6.1.3.3.1 7, 19.5.0 6.1.3.4.2 11]
    text: What the network asks on an emergency connection leaves the T3396 for connections with no APN running.
