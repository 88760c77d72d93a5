# A combined routing area update that the SGSN accepts, for both domains or for GPRS alone.
# The wording is the project's own, and model-labelled.
version: 1
role: network

requirements:
  4.7.5.2.1/old-connection-released:
    strength: shall
    applies: iu gs
    sources: [19.5.0 4.7.5.2.1 41]
    text: A combined update request on a second PS signalling connection is served, and the first connection is released once it is accepted.
  4.7.5.2.3/connection-prolonged:
    strength: should
    applies: iu gs
    sources: [19.5.0 4.7.5.1.3 18, 5.16.0 4.7.5.2.3 8]
    text: The PS signalling connection is held after a follow-on request.
  4.7.5.2.3/follow-on-bit-set:
    strength: shall
    applies: iu gs follow-on-bit
    sources: [19.5.0 4.7.5.2.3 10]
    text: The accept says "follow-on proceed" if the network holds the connection and, from 6.7.0, the opposite if it does not.
  4.7.5.2.3.1/t3350-started:
    strength: shall
    applies: gs
    sources: [19.5.0 4.7.5.2.3.1 3]
    text: An allocated TMSI comes with the LAI and is supervised by T3350.
  4.7.5.2.3.1/complete-ends:
    strength: shall
    applies: gs
    sources: [19.5.0 4.7.5.2.3.1 12-13, 10.16.0 4.7.5.2.3.1 6]
    text: The COMPLETE stops T3350, and the VLR learns that the TMSI is valid.
  4.7.5.2.3.2/sms-cause-on-request:
    strength: shall
    applies: gs, from 11.3.0
    origin: Part of paragraph 2 of 4.7.5.2.3.2 in TS 24.008 V19.5.0
    text: Cause 28 in the accept is only for an MS that asked for SMS alone.
  9.4.15/gmm-cause:
    strength: shall
    sources: [19.5.0 9.4.15.6 1]
    text: A combined update that fails for the CS domain alone carries a GMM cause.
