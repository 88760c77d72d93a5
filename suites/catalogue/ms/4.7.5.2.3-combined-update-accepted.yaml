version: 1
role: ms

requirements:
  4.7.5.2.3/both-updated:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.5.2.3 2]
    text: Result "combined RA/LA" means both areas are updated.
  4.7.5.2.3/ra-only:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.5.2.3 3]
    text: Result "RA only" means the location area is not updated.
  4.7.5.2.3/complete-sent:
    strength: shall
    basis: inferred
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.5.2.3 4-5]
    text: RAU COMPLETE answers a P-TMSI, a TMSI or both, and not an accept with neither an identity nor N-PDU numbers.
  4.7.5.2.3/npdu-numbers:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.5.2.3 6, 19.5.0 4.7.5.2.3 8, 19.5.0 4.7.5.2.3 4]
    text: Receive N-PDU Numbers in the accept bring a RAU COMPLETE with the MS's own numbers.
