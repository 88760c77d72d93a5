version: 1
role: ms

requirements:
  4.7.1.4.1/foreign-in-attach:
    strength: shall
    applies: a-gb
    sources: [19.5.0 4.7.1.4.1 8-9, 19.5.0 4.7.1.4.1 27]
    text: With a P-TMSI, every message of an attach goes with its foreign TLLI.
  4.7.1.4.1/foreign-in-update:
    strength: shall
    applies: a-gb
    sources: [19.5.0 4.7.1.4.1 8, 19.5.0 4.7.1.4.1 10, 19.5.0 4.7.1.4.1 27]
    text: So does every message of an update in a new routing area, or by an MS that is not updated.
  4.7.1.4.1/local-after-accept:
    strength: shall
    applies: a-gb
    sources: [19.5.0 4.7.1.4.1 11, 19.5.0 4.7.1.4.1 18, 19.5.0 4.7.1.5.1 2, 19.5.0 4.7.1.4.1 27]
    text: After an accept the MS uses the local TLLI of its P-TMSI, whether that is new or not.
  4.7.1.4.1/random:
    strength: shall
    applies: a-gb
    sources: [19.5.0 4.7.1.4.1 14, 19.5.0 4.7.1.4.1 16, 19.5.0 4.7.1.4.1 32]
    text: With no P-TMSI, one attempt to attach keeps one random TLLI.
  4.7.1.4.1/by-tin:
    strength: shall
    applies: a-gb s1
    sources: [19.5.0 4.7.1.4.1 27, 19.5.0 4.7.1.4.1 30, 19.5.0 4.7.1.4.1 32]
    text: An MS with S1 mode chooses in the same way, unless its TIN points to a GUTI or it has a GUTI alone.
