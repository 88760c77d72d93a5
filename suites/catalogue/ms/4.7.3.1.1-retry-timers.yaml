# The wording is the project's own, and model-labelled.
version: 1
role: ms

requirements:
  4.7.3.1.1/retry-timers-stopped:
    strength: shall
    sources: [19.5.0 4.7.3.1.1 1, 19.5.0 4.2.4.2.2 5]
    text: Since the end of Release 11, the request stops a T3311 or a T3302 that is running.
