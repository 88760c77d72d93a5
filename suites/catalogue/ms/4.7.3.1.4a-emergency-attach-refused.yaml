# The wording is the project's own, and model-labelled.
version: 1
role: ms

requirements:
  4.7.3.1.4a/imei-not-accepted:
    strength: shall
    applies: emergency-attach
    sources: [19.5.0 4.7.3.1.4a 3]
    text: After cause 5 the MS behaves as one with no IMSI.
  4.7.3.1.4a/rejected:
    strength: shall
    applies: emergency-attach
    sources: [19.5.0 4.7.3.1.4a 4]
    text: Any other cause does what it does to a normal attach, and the upper layers are told.
  4.7.3.1.4a/barred:
    strength: shall
    applies: emergency-attach
    sources: [19.5.0 4.7.3.1.4a 6]
    text: Where access is barred the MS sends no emergency attach, and the upper layers are told.
  4.7.3.1.4a/failed:
    strength: shall
    applies: emergency-attach
    sources: [19.5.0 4.7.3.1.4a 8, 19.5.0 4.7.3.1.5 42]
    text: When the connection fails, the request goes unanswered or the cause is an untreated one, the upper layers are told. The attempt is not counted.
