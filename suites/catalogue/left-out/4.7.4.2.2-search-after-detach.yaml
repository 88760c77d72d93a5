version: 1
left-out:
  - kind: not-written
    reason: Only part of it is checked. The MS attaches in the next cell that it is given, but no case shows that cause 25 starts the search for one.
    sources: [19.5.0 4.7.4.2.2 83]
