version: 1
left-out:
  - kind: not-written
    reason: The cases show that the MS registers in the next cell that it is given, but any MS looks for one when its only cell goes. None shows that cause 25 starts the search.
    sources: [19.5.0 4.7.13.4 84]
  - kind: not-written
    reason: It only introduces the rules for each cause. Most of those have cases, but the search after cause 25 has none.
    sources: [19.5.0 4.7.13.4 6]
