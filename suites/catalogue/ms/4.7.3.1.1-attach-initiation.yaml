version: 1
role: ms

requirements:
  4.7.3.1.1/request-sent:
    strength: shall
    sources: [19.5.0 4.7.3.1.1 1]
    text: From GMM-DEREGISTERED the attach starts with ATTACH REQUEST and GMM-REGISTERED-INITIATED.
  4.7.3.1.1/t3310-started:
    strength: shall
    sources: [19.5.0 4.7.3.1.1 1]
    text: T3310 supervises the request.
  4.7.3.1.1/ptmsi-used:
    strength: shall
    sources: [19.5.0 4.7.3.1.1 5, 19.5.0 4.7.3.1.1 9, 19.5.0 4.7.3.1.1 11, 19.5.0 9.4.1.1 1, 19.5.0 4.7.1.3 1]
    text: A valid P-TMSI is sent together with its RAI, and with its signature if it has one.
  4.7.3.1.1/imsi-used:
    strength: shall
    sources: [19.5.0 4.7.3.1.1 5, 19.5.0 4.7.3.1.1 13-14, 19.5.0 4.7.1.3 1]
    text: With no valid P-TMSI the IMSI is sent, and no signature.
  4.7.3.1.1/ptmsi-type:
    strength: shall
    sources: [19.5.0 4.7.3.1.1 5, 19.5.0 4.7.3.1.1 9, 19.5.0 4.7.3.1.1 11, 19.5.0 9.4.1.13 1]
    text: From 10.2.0 a P-TMSI that an SGSN allocated is marked as native.
  4.7.3.1.1/split-pg-cycle:
    strength: shall
    sources: [19.5.0 4.7.3.1.1 19]
    text: The DRX parameter states truly whether split paging cycle on CCCH is supported.
