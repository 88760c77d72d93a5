# What an MS does from 13.5.0 about a reject that has no integrity protection, as none has in A/Gb mode.
# The wording is the project's own, and model-labelled.
version: 1
role: ms

requirements:
  4.1.1.6A/area-ban-ends:
    strength: shall
    sources: [19.5.0 4.1.1.6A 10, 19.5.0 4.1.1.6A 37, 19.5.0 4.1.1.6A 56, 19.5.0 4.1.1.6A 88, 19.5.0 4.1.1.6A 103-104, 19.5.0 4.1.1.6A 116]
    text: From 13.5.0 an unprotected cause 12, 13 or 15 starts T3247, of 30 to 60 minutes, and at its end the MS tries the area again.
  4.1.1.6A/ban-lasts-until-t3247:
    strength: shall
    applies: a-gb
    sources: [19.5.0 4.1.1.6A 10, 19.5.0 4.1.1.6A 17, 19.5.0 4.1.1.6A 19, 19.5.0 4.1.1.6A 56, 19.5.0 4.1.1.6A 65, 19.5.0 4.1.1.6A 67, 19.5.0 4.1.1.6A 12, 19.5.0 4.1.1.6A 58]
    text: From 13.5.0 the ban that an unprotected cause 3, 6 or 8 puts on the SIM or on the area lasts at least as long as T3247.
  4.1.1.6A/home-plmn-spared:
    strength: shall
    sources: [19.5.0 4.1.1.6A 38-40, 19.5.0 4.1.1.6A 89, 19.5.0 4.1.1.6A 91, 19.5.0 4.1.1.6A 95, 19.5.0 4.1.1.6A 10, 19.5.0 4.1.1.6A 56, 19.5.0 4.1.1.6A 92]
    text: From 13.5.0 an unprotected cause 11 or 14 does not forbid the home PLMN, and the MS registers in its next location area.
