version: 1
left-out:
  - kind: not-written
    reason: The cases show that the MS registers in the next cell that it is given, but any MS looks for one when its only cell goes. None shows that the reject starts the search.
    sources: [19.5.0 4.7.13.4 38, 19.5.0 4.7.13.4 65, 19.5.0 4.7.13.4 84]
