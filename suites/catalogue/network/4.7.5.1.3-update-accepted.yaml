# A normal or periodic routing area update that the SGSN accepts.
# The wording is the project's own, and model-labelled.
version: 1
role: network

requirements:
  4.7.5.1.3/accept-sent:
    strength: shall
    sources: [19.5.0 4.7.5.1.3 1]
    text: An accepted normal or periodic update is answered with ROUTING AREA UPDATE ACCEPT.
  4.7.5.1.3/identities-with-rai:
    strength: shall
    sources: [19.5.0 4.7.5.1.3 1]
    text: A new P-TMSI or signature is in the accept together with the RAI.
  4.7.5.1.3/drx-stored:
    strength: shall
    origin: Part of paragraph 10 of 4.7.5.1.3 in TS 24.008 V19.5.0
    text: A new DRX parameter in the request is stored and used for the downlink.
  4.7.5.1.3/cell-notification-sent:
    strength: shall
    applies: a-gb
    sources: [19.5.0 4.7.5.1.3 15, 19.5.0 9.4.15.8 1]
    text: The accept carries the Cell Notification element.
  4.7.5.1.3/t3350-started:
    strength: shall
    sources: [19.5.0 4.7.5.1.3 16]
    text: The allocation of a P-TMSI is supervised by T3350.
  4.7.5.1.3/complete-ends:
    strength: shall
    sources: [19.5.0 4.7.5.1.3 50]
    text: ROUTING AREA UPDATE COMPLETE stops T3350 and leaves the MS attached under the new P-TMSI.
  4.7.5.1.3/sms-indicated:
    strength: shall
    applies: sms-over-gprs, from Release 12 and late versions of Release 11
    sources: [19.5.0 4.7.5.1.3 35]
    text: A network that carries SMS over GPRS says so in the Additional network feature support element.
  4.7.5.1.3/power-saving-on-request:
    strength: shall
    applies: from Release 12
    sources: [19.5.0 4.7.5.1.3 11, 19.5.0 4.7.5.1.3 40]
    text: The accept has T3324 or extended DRX parameters only if the request had them.
  4.7.5.1.3/connection-prolonged:
    strength: should
    applies: iu
    sources: [19.5.0 4.7.5.1.3 18]
    text: The PS signalling connection is held after a follow-on request.
  4.7.5.1.3/follow-on-bit-set:
    strength: shall
    applies: iu follow-on-bit
    sources: [19.5.0 4.7.5.1.3 77]
    text: The accept says "follow-on proceed" if the network holds the connection and, from 6.7.0, the opposite if it does not.
  4.7.5.1.3/network-pdp-status:
    strength: shall
    sources: [19.5.0 4.7.5.1.3 19, 3.20.0 4.7.5.1.3 7]
    text: Just those contexts that the MS reports inactive end in the network, with no SM signalling. R99 only recommends ending them.
  4.7.5/old-connection-released:
    strength: shall
    applies: iu
    formerly: 4.7.5.2.1/old-connection-released
    sources: [19.5.0 4.7.5 43]
    text: An update request on a second PS signalling connection is served, and the first connection is released once it is accepted.
  10.5.5.17/result-values:
    strength: shall
    sources: [19.5.0 10.5.5.17 13-17]
    text: The update result is 0 (RA updated), 1 (combined), or 4 and 5 for the same with ISR; the rest is reserved.
