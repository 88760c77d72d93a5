version: 1
role: ms

requirements:
  4.4.3/when-required:
    strength: shall
    applies: cs
    sources: [19.5.0 4.4.3 4, 19.5.0 4.4.3 6, 19.5.0 4.4.3 5, 19.5.0 4.4.4.1 3, 19.5.0 4.3.4.0 2]
    text: Where the ATT flag is set, an MS that starts up updated in its stored location area asks for an update of the type IMSI attach.
  4.4.3/not-when-not-required:
    strength: shall
    applies: cs
    sources: [19.5.0 4.4.3 4, 19.5.0 4.2.1.1 7, 19.5.0 4.3.4.0 2]
    text: Where the flag is clear, such an MS is in normal service with no update.
  4.4.3/otherwise-normal:
    strength: shall
    applies: cs
    sources: [19.5.0 4.4.3 4-5, 3.20.0 4.4.3 4]
    text: An MS that starts up elsewhere, or not updated, makes a normal update whatever the flag says.
