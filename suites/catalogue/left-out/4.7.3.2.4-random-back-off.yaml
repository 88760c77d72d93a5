version: 1
left-out:
  - kind: not-written
    reason: The cases see that T3346 runs for 15 to 30 minutes after an unprotected reject of a combined attach, but not that the time is random.
    sources: [19.5.0 4.7.3.2.4 71]
