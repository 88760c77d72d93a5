version: 1
role: ms

requirements:
  4.2.2.4/no-update:
    strength: shall
    applies: cs
    sources: [19.5.0 4.2.2.4 2-3, 19.5.0 4.2.3 5, 19.5.0 4.2.2.4 1, 19.5.0 4.3.5.2 1, 19.5.0 4.5.1.1 59, 19.5.0 4.3.2.5.0 14, 19.5.0 4.4.2 3]
    text: With no SIM, or one that it holds invalid, the MS makes no location update of any kind.
  4.2.2.4/no-imsi-detach:
    strength: shall
    applies: cs
    sources: [19.5.0 4.2.2.4 4, 19.5.0 4.2.2.4 1]
    text: In NO IMSI the MS goes off without an IMSI detach.
  4.2.2.4/emergency-calls-only:
    strength: shall
    applies: cs
    sources: [19.5.0 4.2.2.4 5, 19.5.0 4.2.2.4 1, 19.5.0 4.3.2.5.0 14, 19.5.0 4.5.1.1 59, 19.5.0 4.3.5.2 1]
    text: In NO IMSI the MS makes emergency calls and no others.
  4.2.2.4/no-paging:
    strength: shall
    applies: cs
    sources: [19.5.0 4.2.2.4 6, 19.5.0 4.2.2.4 1, 19.5.0 4.3.5.2 1]
    text: In NO IMSI the MS answers no paging.
