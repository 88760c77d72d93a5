# The wording is the project's own, and model-labelled.
version: 1
role: ms

requirements:
  4.7.5.1.4a/rejected:
    strength: shall
    applies: emergency-attach
    sources: [19.5.0 4.7.5.1.4a 1-2, 19.5.0 4.7.5.1.4a 4]
    text: A reject does what it does to any update. The MS then tells the upper layers, or tries an emergency attach.
  4.7.5.1.4a/barred:
    strength: shall
    applies: emergency-attach
    sources: [19.5.0 4.7.5.1.4a 5]
    text: Where access is barred the MS holds its update back, and the upper layers are told.
  4.7.5.1.4a/failed:
    strength: shall
    applies: emergency-attach
    sources: [19.5.0 4.7.5.1.4a 7-8, 19.5.0 4.7.5.1.4a 10, 19.5.0 4.7.5.1.5 64]
    text: When the connection fails, the request goes unanswered or the cause is an untreated one, the MS tells the upper layers or tries an emergency attach. The attempt is not counted.
