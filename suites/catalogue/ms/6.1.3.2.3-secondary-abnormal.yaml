# A secondary activation that goes unanswered, and offers that the MS cannot take as they are.
# The wording is the project's own, and model-labelled.
version: 1
role: ms

requirements:
  6.1.3.2.3/ms-t3380-repeats:
    strength: shall
    sources: [19.5.0 6.1.3.2.3 4, 19.5.0 6.1.3.2.1 1]
    text: An unanswered request is sent five times in all, T3380 apart. The MS then gives it up, and does not try again by itself.
  6.1.3.2.3/ms-unknown-linked-ti:
    strength: shall
    applies: from 7.15.0
    sources: [19.5.0 6.1.3.2.3 12]
    text: An offer that is linked to no active context is rejected with cause 43.
  6.1.3.2.3/ms-no-tft:
    strength: shall
    applies: from 11.17.1
    sources: [19.5.0 6.1.3.2.3 16-18]
    text: An offer with no TFT is rejected with cause 41. Or the MS takes it up, and deactivates the older context that has none.
  6.1.3.2.3/ms-tft-semantics:
    strength: shall
    applies: from 7.15.0
    sources: [19.5.0 6.1.3.2.3 23, 19.5.0 6.1.3.2.3 25]
    text: An offer whose TFT operation is not to create one is rejected with cause 41.
  6.1.3.2.3/ms-tft-syntax:
    strength: shall
    applies: from 7.15.0
    sources: [19.5.0 6.1.3.2.3 27, 19.5.0 6.1.3.2.3 29, 19.5.0 6.1.3.2.3 31]
    text: An offer whose TFT has no packet filter, or not as many as it says, is rejected with cause 42.
  6.1.3.2.3/ms-filter-semantics:
    strength: shall
    applies: from 11.17.1
    sources: [19.5.0 6.1.3.2.3 34]
    text: An offer with no packet filter for the uplink is rejected with cause 44.
  6.1.3.2.3/ms-filter-syntax:
    strength: shall
    applies: from 7.15.0
    sources: [19.5.0 6.1.3.2.3 39, 19.5.0 6.1.3.2.3 41, 19.5.0 6.1.3.2.3 45]
    text: An offer with a packet filter identifier twice, or with a reserved component, is rejected with cause 45.
  6.1.3.2.3/ms-same-precedence:
    strength: shall
    applies: from 7.15.0
    sources: [19.5.0 6.1.3.2.3 40, 19.5.0 6.1.3.2.3 44]
    text: An offer with the precedence of an older packet filter is taken up, and the MS deactivates the context that had it.
