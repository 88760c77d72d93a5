# The wording is the project's own, and model-labelled.
version: 1
role: ms

requirements:
  4.7.2.2/unprotected-value:
    strength: shall
    applies: iu
    sources: [19.5.0 4.7.2.2 3]
    text: From 7.5.0, in Iu mode an accept without integrity protection can neither lengthen T3312 nor turn it off. From Release 11, an MS with no earlier value runs the default.
  4.7.2.2/emergency-detaches:
    strength: shall
    applies: emergency-attach
    sources: [19.5.0 4.7.2.2 6, 19.5.0 4.2.5.1.1 1]
    text: At T3312 an MS that is attached for emergency bearer services makes no update, and detaches without signalling.
  4.7.2.2/back-in-mode-one:
    strength: shall
    applies: mode-ab
    sources: [19.5.0 4.7.2.2 37-38]
    text: If T3312 expired out of coverage, a mode I cell brings a combined update with IMSI attach.
  4.7.2.2/back-in-mode-two:
    strength: shall
    applies: mode-ab
    sources: [19.5.0 4.7.2.2 37, 19.5.0 4.7.2.2 39]
    text: If T3312 expired out of coverage, a mode II cell of the same routing area brings a periodic update.
  4.7.2.2/back-without-gprs:
    strength: shall
    applies: mode-ab
    sources: [19.5.0 4.7.2.2 37, 19.5.0 4.7.2.2 40]
    text: If T3312 expired out of coverage after a combined attach, a cell without GPRS brings a periodic location update, and the next mode I cell a combined update with IMSI attach.
  4.7.2.2/normal-goes-first:
    strength: shall
    sources: [19.5.0 4.7.2.2 42]
    text: From 10.4.0, where a periodic and a normal update are both due, the MS makes the normal one.
  4.7.2.2/expiry-without-gprs:
    strength: shall
    applies: mode-ab
    sources: [19.5.0 4.7.2.2 43]
    text: After a combined attach, T3312 in a cell without GPRS brings a location update, and the next mode I cell a combined update with IMSI attach.
