version: 1
role: ms

reusable:
  attach-may-be-repeated:
    about: Takes a second ATTACH REQUEST in Iu mode, which an MS may send if the release after a reject crossed the first (4.7.3.1.5).
    steps:
      - { expect: ATTACH REQUEST, optional: true, if: $cell.mode = iu }
