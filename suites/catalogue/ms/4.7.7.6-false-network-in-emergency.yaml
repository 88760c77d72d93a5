version: 1
role: ms

requirements:
  4.7.7.6/emergency-bearer-stays:
    strength: shall
    applies: usim iu emergency-attach
    origin: Part of paragraph 52 of 4.7.7.6 in TS 24.008 V19.5.0
    text: With an emergency bearer, the end of T3318 or T3320 only makes the MS deactivate its other PDP contexts.
  4.7.7.6/attached-for-emergency-alone:
    strength: shall
    applies: usim iu emergency-attach
    sources: [19.5.0 4.7.7.6 55]
    text: From then on the MS behaves as one that has attached for emergency bearer services.
