# The wording is the project's own, and model-labelled.
version: 1
role: ms

requirements:
  4.7.3.2.5/other-cause-five-times:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.3.2.5 6-7, 19.5.0 4.7.3.2.5 1-3, 19.5.0 4.7.3.2.3.2 19]
    text: From 11.5.0 the fifth accept in a row for GPRS alone, with no cause or an untreated one, is followed by T3302.
  4.7.3.2.5/other-cause-mm-takes-over:
    strength: shall
    applies: mode-a nmo-1
    sources: [19.5.0 4.7.3.2.5 6, 19.5.0 4.7.3.2.5 8, 19.5.0 4.7.3.2.5 1-2, 19.5.0 4.7.3.2.3.2 19]
    text: A mode A MS then turns to MM, which works as in network operation mode II.
