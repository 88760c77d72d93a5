# The wording is the project's own, and model-labelled.
version: 1
role: ms

requirements:
  4.7.3.1.4b/rejected:
    strength: shall
    applies: emergency-attach
    sources: [19.5.0 4.7.3.1.4b 1-2, 19.5.0 4.7.3.1.4b 4]
    text: A reject does what it does to any attach. The MS then tells the upper layers, or tries an emergency attach.
  4.7.3.1.4b/barred:
    strength: shall
    applies: emergency-attach
    sources: [19.5.0 4.7.3.1.4b 5]
    text: Where access is barred the MS sends no attach, and the upper layers are told.
  4.7.3.1.4b/failed:
    strength: shall
    applies: emergency-attach
    sources: [19.5.0 4.7.3.1.4b 7-8, 19.5.0 4.7.3.1.4b 10, 19.5.0 4.7.3.1.5 42]
    text: When the connection fails, the request goes unanswered or the cause is an untreated one, the MS tells the upper layers or tries an emergency attach. The attempt is not counted.
