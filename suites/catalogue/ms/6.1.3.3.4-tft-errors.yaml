# TFT operations of the network that are faulty, or that do not fit what the MS has.
# The wording is the project's own, and model-labelled.
version: 1
role: ms

requirements:
  6.1.3.3.4/ms-create-replaces:
    strength: shall
    applies: from 11.17.1
    sources: [19.5.0 6.1.3.3.4 17, 19.5.0 6.1.3.3.4 40-41]
    text: A new TFT for a context that has one is accepted, and the old one is deleted.
  6.1.3.3.4/ms-no-tft-to-change:
    strength: shall
    applies: from 11.17.1
    sources: [19.5.0 6.1.3.3.4 18, 19.5.0 6.1.3.3.4 40, 19.5.0 6.1.3.3.4 42-44]
    text: On a context with no TFT, a deletion counts as done, and added or replaced packet filters make a new TFT.
  6.1.3.3.4/ms-own-filters-protected:
    strength: shall
    applies: from 11.17.1
    sources: [19.5.0 6.1.3.3.4 19, 19.5.0 6.1.3.3.4 22, 19.5.0 6.1.3.3.4 40, 19.5.0 6.1.3.3.4 45, 19.5.0 6.1.3.3.4 56, 19.5.0 6.1.3.3.3a 10]
    text: An operation that would delete or replace a packet filter of the MS is rejected with cause 41.
  6.1.3.3.4/ms-second-without-tft:
    strength: shall
    applies: from 11.17.1
    sources: [19.5.0 6.1.3.3.4 20, 19.5.0 6.1.3.3.4 40, 19.5.0 6.1.3.3.4 46-48]
    text: Deleting a TFT beside a context that has none is rejected with cause 41. Or the MS accepts, and deactivates that older context.
  6.1.3.3.4/ms-secondary-without-tft:
    strength: shall
    applies: from 11.17.1
    sources: [19.5.0 6.1.3.3.4 21, 19.5.0 6.1.3.3.4 40, 19.5.0 6.1.3.3.4 51-53]
    text: Deleting the TFT of a secondary context is accepted, or rejected with cause 41.
  6.1.3.3.4/ms-default-emptied:
    strength: shall
    applies: from 11.17.1
    sources: [19.5.0 6.1.3.3.4 23, 19.5.0 6.1.3.3.4 40, 19.5.0 6.1.3.3.4 57-58]
    text: Deleting the last packet filter of a default context deletes its TFT, and the MS deactivates any other context that has none.
  6.1.3.3.4/ms-secondary-emptied:
    strength: shall
    applies: from 11.17.1
    sources: [19.5.0 6.1.3.3.4 23, 19.5.0 6.1.3.3.4 40, 19.5.0 6.1.3.3.4 57, 19.5.0 6.1.3.3.4 59-61]
    text: Deleting the last packet filter of a secondary context is rejected with cause 41, or makes the MS deactivate it.
  6.1.3.3.4/ms-replace-missing:
    strength: shall
    applies: from 11.17.1
    sources: [19.5.0 6.1.3.3.4 65, 19.5.0 6.1.3.3.4 73]
    text: A replacement for a packet filter that does not exist is added.
  6.1.3.3.4/ms-delete-missing:
    strength: shall
    applies: from 11.17.1
    sources: [19.5.0 6.1.3.3.4 66, 19.5.0 6.1.3.3.4 74]
    text: The deletion of a packet filter that does not exist is accepted.
  6.1.3.3.4/ms-tft-syntax:
    strength: shall
    applies: from 11.17.1
    sources: [19.5.0 6.1.3.3.4 63, 19.5.0 6.1.3.3.4 68-69, 19.5.0 6.1.3.3.4 75, 19.5.0 6.1.3.3.3a 2]
    text: A TFT that lacks the list which its operation needs, or miscounts it, is rejected with cause 42.
  6.1.3.3.4/ms-filter-semantics:
    strength: shall
    applies: from 11.17.1
    sources: [19.5.0 6.1.3.3.4 79]
    text: An operation that leaves a secondary context no packet filter for the uplink is rejected with cause 44.
  6.1.3.3.4/ms-filter-syntax:
    strength: shall
    applies: from 11.17.1
    sources: [19.5.0 6.1.3.3.4 84, 19.5.0 6.1.3.3.4 86, 19.5.0 6.1.3.3.4 90, 19.5.0 6.1.3.3.4 92]
    text: A request with a packet filter identifier twice, or with a reserved component, is rejected with cause 45.
  6.1.3.3.4/ms-same-identifier-replaces:
    strength: shall
    applies: from 11.17.1
    sources: [19.5.0 6.1.3.3.4 84, 19.5.0 6.1.3.3.4 90]
    text: An added packet filter takes the place of an old one with its identifier.
  6.1.3.3.4/ms-same-precedence:
    strength: shall
    applies: from 11.17.1
    sources: [19.5.0 6.1.3.3.4 85, 19.5.0 6.1.3.3.4 91]
    text: A packet filter with the precedence of an older one is accepted, and the MS deactivates the context that had it.
