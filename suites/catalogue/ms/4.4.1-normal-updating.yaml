version: 1
role: ms

requirements:
  4.4.1/normal-update:
    strength: shall
    applies: cs
    sources: [19.5.0 4.4.1 5, 19.5.0 4.2.2.1 2, 19.5.0 4.2.1.1 10, 19.5.0 4.2.2.1 1, 19.5.0 4.4.4.1 3]
    text: In a location area where it is not registered, the MS asks for an update of the normal type.
  4.4.1/only-when-due:
    strength: shall
    basis: inferred
    applies: cs
    sources: [19.5.0 4.2.2.1 2]
    text: A change within the location area starts no update.
  4.4.1/ten-forbidden-areas:
    strength: shall
    applies: cs
    sources: [19.5.0 4.4.1 22, 19.5.0 4.7.5 35, 19.5.0 4.7.3 35]
    text: Each list of forbidden location areas has room for ten, and makes room for a new one by dropping its oldest.
  4.4.1/forbidden-areas-expire:
    strength: shall
    applies: cs
    sources: [19.5.0 4.4.1 22, 19.5.0 4.7.5 35, 19.5.0 4.7.3 35]
    text: The lists of forbidden location areas are emptied every 12 to 24 hours.
