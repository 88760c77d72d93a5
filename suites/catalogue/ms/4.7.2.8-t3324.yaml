# The wording is the project's own, and model-labelled.
version: 1
role: ms

requirements:
  4.7.2.8/value-of-attach:
    strength: shall
    applies: psm
    sources: [19.5.0 4.7.2.8 8, 19.5.0 4.7.3.1.3 36]
    text: The MS stays reachable for the T3324 of the ATTACH ACCEPT.
  4.7.2.8/value-of-update:
    strength: shall
    applies: psm
    sources: [19.5.0 4.7.2.8 8, 19.5.0 4.7.2.8 10-11, 19.5.0 4.7.5.1.3 56]
    text: The accept of an update replaces T3324. With none, or a deactivated one, the MS stays reachable.
  4.7.2.8/waits-for-call:
    strength: shall
    applies: psm mode-ab
    sources: [19.5.0 4.7.2.9 11]
    text: An MS whose T3324 expires during a CS connection stays awake for that connection.
  4.7.2.8/deactivated-by-failure:
    strength: shall
    applies: psm
    sources: [19.5.0 4.7.2.8 8-9]
    text: An update that fails deactivates T3324, so the MS stays reachable.
