version: 1
left-out:
  - kind: not-written
    reason: The cases show that the MS updates in the next cell that it is given, but any MS looks for one when its only cell goes. None shows that the reject starts the search.
    sources: [19.5.0 4.4.4.7 11, 19.5.0 4.4.4.7 26, 19.5.0 4.4.4.7 40]
