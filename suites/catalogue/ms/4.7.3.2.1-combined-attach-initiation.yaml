version: 1
role: ms

requirements:
  4.7.3.2.1/request-sent:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.3.2.1 1]
    text: "From GMM-DEREGISTERED and MM IDLE: ATTACH REQUEST, T3310, GMM-REGISTERED-INITIATED and MM LOCATION UPDATING PENDING."
  4.7.3.2.1/ptmsi-used:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.3.2.1 2, 3.20.0 4.7.3.2.1 2, 19.5.0 4.7.1.3 1]
    text: A valid P-TMSI is sent together with its signature and its RAI.
  4.7.3.2.1/imsi-used:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.3.2.1 2, 3.20.0 4.7.3.2.1 2, 19.5.0 4.7.1.3 1, 19.5.0 4.7.3.1.1 2]
    text: With no valid P-TMSI the IMSI is sent, and no signature.
  4.7.3.2.1/ptmsi-type:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 9.4.1.13 1, 19.5.0 4.7.3.2.1 2]
    text: From 10.2.0 a P-TMSI that an SGSN allocated is marked as native.
  4.7.3.2.1/tmsi-status:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.3.2.1 2]
    text: With no valid TMSI the TMSI status IE is included.
  4.7.3.2.1/nri-container:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.3.2.1 5, 19.5.0 10.5.5.31 12-13]
    text: From 11.5.0 the request has the part of a valid TMSI that names its MSC.
