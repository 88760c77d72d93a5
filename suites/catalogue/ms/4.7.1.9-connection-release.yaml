version: 1
role: ms

requirements:
  4.7.1.9/after-attach-reject:
    strength: shall
    applies: iu
    sources: [19.5.0 4.7.1.9 2, 19.5.0 4.7.1.9 6, 19.5.0 4.7.3.1.4 22, 19.5.0 4.7.3.1.4 31, 19.5.0 4.7.3.1.4 40, 19.5.0 4.7.3.1.4 62, 19.5.0 4.7.3.2.4 24, 19.5.0 4.7.3.2.4 32, 19.5.0 4.7.3.2.4 40, 19.5.0 4.7.3.2.4 62, 19.5.0 4.7.3.1.4 4, 19.5.0 4.7.3.2.4 4]
    text: From Release 7, causes 11, 12, 13 and 15 to an attach start T3340, at whose end the MS releases the PS signalling connection.
  4.7.1.9/after-update-reject:
    strength: shall
    applies: iu
    sources: [19.5.0 4.7.1.9 2, 19.5.0 4.7.5.1.4 43, 19.5.0 4.7.5.1.4 52, 19.5.0 4.7.5.1.4 61, 19.5.0 4.7.5.1.4 83, 19.5.0 4.7.5.2.4 34, 19.5.0 4.7.5.2.4 42, 19.5.0 4.7.5.2.4 50, 19.5.0 4.7.5.2.4 71, 19.5.0 4.7.5.1.4 4, 19.5.0 4.7.5.2.4 4, 19.5.0 4.7.1.9 6]
    text: So do these causes to an update.
  4.7.1.9/after-service-reject:
    strength: shall
    applies: iu
    sources: [19.5.0 4.7.1.9 2, 19.5.0 4.7.13.4 35, 19.5.0 4.7.13.4 44, 19.5.0 4.7.13.4 53, 19.5.0 4.7.13.4 62, 19.5.0 4.7.1.9 6]
    text: So do these causes to a service request.
  4.7.1.9/after-network-detach:
    strength: shall
    applies: iu
    sources: [19.5.0 4.7.4.2.2 37, 19.5.0 4.7.4.2.2 46, 19.5.0 4.7.4.2.2 55, 19.5.0 4.7.4.2.2 71, 19.5.0 4.7.1.9 2, 19.5.0 4.7.1.9 6]
    text: So do these causes in a detach by the network.
  4.7.1.9/no-follow-on:
    strength: shall
    applies: iu
    sources: [19.5.0 4.7.1.9 3, 19.5.0 4.7.1.9 6]
    text: So does an accept with no follow-on proceed.
  4.7.1.9/new-connection:
    strength: shall
    applies: iu
    sources: [19.5.0 4.7.1.9 11]
    text: Signalling that waits after such an accept gets a new connection.
  4.7.1.9/after-imsi-detach:
    strength: shall
    applies: iu mode-ab
    sources: [19.5.0 4.7.1.9 4, 19.5.0 4.7.1.9 6]
    text: From Release 11, the accept of a detach of the CS domain alone starts T3340 too.
  4.7.1.9/stopped-by-bearer:
    strength: shall
    applies: iu
    sources: [19.5.0 4.7.1.9 13]
    text: From Release 12, a radio access bearer stops the T3340 that an accept has started.
  4.7.1.9/stopped-by-sm:
    strength: shall
    applies: iu
    sources: [19.5.0 4.7.1.9 14]
    text: From Release 13, so does an SM request of the network.
  4.7.1.9/stopped-by-detach:
    strength: shall
    applies: iu
    sources: [19.5.0 4.7.1.9 15]
    text: From Release 12, so does a DETACH REQUEST, which is answered.
