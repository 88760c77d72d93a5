version: 1
role: ms

requirements:
  4.7.5.2.3.1/gprs-part:
    strength: shall
    applies: mode-ab nmo-1
    origin: Part of paragraph 1 of 4.7.5.2.3.1 in TS 24.008 V19.5.0
    sources: [19.5.0 4.7.5 24, 19.5.0 4.7.1.3 1]
    text: Everything in 4.7.5.1.3 holds for the combined RAU too.
  4.7.5.2.3.1/t3330-stopped:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.5.2.3.1 4]
    text: T3330 stops.
