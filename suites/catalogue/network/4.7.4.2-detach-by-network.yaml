# A detach that the SGSN starts, and what can get in its way.
# The wording is the project's own, and model-labelled.
version: 1
role: network

requirements:
  4.7.4/network-initiated:
    strength: may
    sources: [19.5.0 4.7.4.0 8]
    text: The network can start a GPRS detach.
  23.060-6.6/subscription-withdrawn:
    strength: shall
    applies: hlr
    basis: inferred
    origin: TS 23.060, the detach that the HLR initiates
    text: An MS whose subscription the HLR has withdrawn is no longer served.
  4.7.4.2.1/contexts-deactivated:
    strength: shall
    sources: [19.5.0 4.7.4.2.1 1]
    text: A detach that ends GPRS service ends the PDP contexts too.
  4.7.4.2.3/accept-ends:
    strength: shall
    formerly: 4.7.4.2.1/detach-type
    sources: [9.13.0 4.7.4.2.3 1]
    text: DETACH ACCEPT stops T3322 and leaves the MS detached. Since Release 10 a detach for the CS domain alone leaves it attached for GPRS.
  4.7.4.2.4/t3322-repeats:
    strength: shall
    sources: [19.5.0 4.7.4.2.1 1]
    text: An unanswered DETACH REQUEST is sent five times in all, T3322 apart. If it was to end GPRS service, the MS then counts as detached.
  4.7.4.2.4/lower-layer-failure:
    strength: shall
    applies: iu
    origin: Part of paragraph 5 of 4.7.4.2.4 in TS 24.008 V19.5.0
    text: If the connection fails during a detach that ends GPRS service, the detach is over and the MS counts as detached.
  4.7.4.2.4/detach-collision:
    strength: shall
    sources: [19.5.0 4.7.4.2.4 7-8]
    text: If the MS asks to detach meanwhile, it gets DETACH ACCEPT; if it is switching off, both detaches are over.
  4.7.4.2.4/attach-collision:
    strength: shall
    origin: Part of paragraph 10 of 4.7.4.2.4 in TS 24.008 V19.5.0
    text: An attach request is ignored during a detach that rules out a new attach. It ends any other detach, and is served.
  4.7.4.2.4/update-collision:
    strength: shall
    sources: [19.5.0 4.7.4.2.4 15, 19.5.0 4.7.4.2.1 1]
    text: An update request is ignored during a detach that ends GPRS service. It ends an IMSI detach, and is served.
  4.7.4.2.4/service-collision:
    strength: shall
    applies: iu
    sources: [8.20.0 4.7.4.2.4 17]
    text: A service request does not stop a detach that ends GPRS service.
