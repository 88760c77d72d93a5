version: 1
role: ms

requirements:
  4.7.5.2.1/follow-on-request:
    strength: may
    applies: mode-ab nmo-1 iu
    sources: [19.5.0 4.7.5.2.1 40]
    text: The follow-on request bit can be set when a CM request waits.
  4.7.5.2.3/follow-on-obeyed:
    strength: shall
    applies: mode-ab nmo-1 iu follow-on-bit
    sources: [19.5.0 4.7.5.2.3 11, 19.5.0 4.7.13 24, 19.5.0 4.7.13 28, 19.5.0 4.7.13 23]
    text: After "follow-on proceed" waiting signalling goes out at once, with no service request. After the opposite it waits for the release.
