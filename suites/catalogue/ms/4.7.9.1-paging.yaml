version: 1
role: ms

requirements:
  4.7.9.1.1/answered:
    strength: shall
    sources: [19.5.0 4.7.9.1.1 10, 19.5.0 4.7.9.1.1 17, 19.5.0 4.7.13 16, 19.5.0 4.2.5.1.1 6, 19.5.0 4.7.13.1 1, 19.5.0 4.7.9.1.1 9]
    text: Paging for the P-TMSI is answered, with an LLC frame in A/Gb mode and with a service request for a paging response in Iu mode.
  4.7.9.1/ignored-when-detached:
    strength: shall
    sources: [19.5.0 4.7.9.1 1-2]
    text: An MS that is not attached for GPRS takes no notice of paging for it.
  4.7.9.1.1/ends-back-off:
    strength: shall
    applies: iu
    sources: [19.5.0 4.7.9.1.1 9, 19.5.0 4.7.13.5 48]
    text: From Release 10, paging for the P-TMSI stops T3346 and is answered.
  4.7.9.1.1/procedure-goes-on:
    strength: shall
    applies: iu
    origin: Part of paragraph 12 of 4.7.9.1.1 in TS 24.008 V19.5.0
    text: Paging for the P-TMSI does not disturb an update.
  4.7.9.1.2/attaches-afresh:
    strength: shall
    sources: [19.5.0 4.7.9.1.2 5, 19.5.0 4.7.9.1.2 8]
    text: Paging for the IMSI erases the P-TMSI, its signature, the RAI and the GPRS key, and brings a normal or combined attach.
  4.7.9.1.2/contexts-end:
    strength: shall
    sources: [19.5.0 4.7.9.1.2 5]
    text: It ends every PDP context without signalling.
  4.7.9.1.2/ends-back-off:
    strength: shall
    sources: [19.5.0 4.7.9.1.2 5]
    text: From Release 10 it stops T3346.
  4.7.9.1.2/procedure-aborted:
    strength: shall
    applies: iu
    sources: [19.5.0 4.7.9.1.2 7]
    text: In Iu mode it also ends a procedure that the MS has under way.
  4.7.9.1.2/ends-t3396:
    strength: shall
    sources: [19.5.0 4.7.9.1.2 5]
    text: From Release 10, paging for the IMSI stops T3396.
  4.7.9.1.2/update-status:
    strength: shall
    sources: [19.5.0 4.7.9.1.2 5]
    text: Paging for the IMSI sets the GPRS update status to GU2.
  4.7.9.1/ignored-when-detached-in-mode-b:
    strength: shall
    applies: a-gb mode-b
    sources: [19.5.0 4.7.9.1 1]
    text: An MS in mode B, which is free not to answer paging when it is attached, has to ignore it when it is not.
