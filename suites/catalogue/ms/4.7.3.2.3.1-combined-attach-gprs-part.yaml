version: 1
role: ms

requirements:
  4.7.3.2.3.1/gprs-part:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.3.1.3 9, 19.5.0 4.7.3.1.3 20-22, 19.5.0 4.7.3.1.3 27, 19.5.0 4.7.3.1.3 34, 19.5.0 4.7.3.1.3 40-42, 19.5.0 4.7.3.1.3 45, 19.5.0 4.7.5 24, 19.5.0 4.7.1.3 1]
    text: Everything in 4.7.3.1.3 holds for the combined attach too.
  4.7.3.2.3.1/t3310-stopped:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.3.2.3.1 3]
    text: T3310 stops.
