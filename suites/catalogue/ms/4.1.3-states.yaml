version: 1
role: ms

requirements:
  4.1.3.1.2.4/no-detach:
    strength: shall
    sources: [19.5.0 4.1.3.1.2.4 1]
    text: Between attempts to attach, the MS signals no detach.
  4.1.3.1.3.2/no-detach:
    strength: shall
    applies: mode-b
    sources: [19.5.0 4.1.3.1.3.2 1]
    text: An attached MS that cannot use GPRS in dedicated mode signals no GPRS detach there.
  4.1.3.1.3.3/no-detach:
    strength: shall
    applies: access-classes
    sources: [19.5.0 4.1.3.1.3.3 1]
    text: While barring holds an update back, the MS signals no detach.
  4.1.3.1.3.5/no-update-or-detach:
    strength: shall
    sources: [19.5.0 4.1.3.1.3.5 1]
    text: Out of GPRS coverage, neither T3312 nor power-off starts a GMM procedure.
