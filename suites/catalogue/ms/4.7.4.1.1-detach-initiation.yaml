version: 1
role: ms

requirements:
  4.7.4.1.1/ptmsi-included:
    strength: shall
    sources: [19.5.0 4.7.4.1.1 2, 19.5.0 9.4.5.2.1 1]
    text: The DETACH REQUEST of an MS has its P-TMSI.
  4.7.4.1.1/signature-included:
    strength: shall
    sources: [19.5.0 4.7.4.1.1 2, 19.5.0 9.4.5.2.2 1, 19.5.0 4.7.1.3 1]
    text: The DETACH REQUEST of an MS has its P-TMSI signature.
  4.7.4.1.1/t3212-started:
    strength: shall
    sources: [19.5.0 4.7.4.1.1 4]
    applies: mode-ab nmo-1
    text: An MS that gives up GPRS and stays IMSI attached starts T3212 afresh.
