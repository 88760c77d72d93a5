version: 1
role: ms

requirements:
  4.7.1.5.1/both-valid:
    strength: shall
    applies: a-gb
    sources: [19.5.0 4.7.1.5.1 2]
    text: With a new P-TMSI the MS sends by that one, and is reached by either.
  4.7.1.5.1/old-one-ends:
    strength: shall
    applies: a-gb
    sources: [19.5.0 4.7.1.5.1 4]
    text: The old P-TMSI is valid until a frame comes with the local TLLI of the new one.
  4.7.6.3A/two-commands:
    strength: shall
    applies: a-gb
    sources: [19.5.0 4.7.6.3A 2]
    text: From Release 12, each of several commands in a row is stored and confirmed, and the old P-TMSI is the one from before them all.
  4.7.1.5.2/new-one-alone:
    strength: shall
    applies: iu
    sources: [19.5.0 4.7.1.5.2 2, 19.5.0 4.7.6.2 1, 19.5.0 4.7.3.1.3 21]
    text: In Iu mode a new P-TMSI replaces the old one at once.
