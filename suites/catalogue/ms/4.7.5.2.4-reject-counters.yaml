# The wording is the project's own, and model-labelled.
version: 1
role: ms

requirements:
  4.7.5.2.4/fills-counters:
    strength: shall
    applies: reject-counters
    sources: [19.5.0 4.7.5.2.4 9, 19.5.0 4.7.5.2.4 14, 19.5.0 4.7.5.2.4 4]
    text: A protected cause 3, 6 or 8 sets both counters of events that made the SIM invalid to their maximum, and cause 7 the one for GPRS.
