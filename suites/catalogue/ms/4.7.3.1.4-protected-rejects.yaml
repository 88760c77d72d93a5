# The wording is the project's own, and model-labelled.
version: 1
role: ms

requirements:
  4.7.3.1.4/csg-status:
    strength: shall
    applies: csg
    sources: [19.5.0 4.7.3.1.4 78, 19.5.0 4.7.3.1.4 4]
    text: Cause 25 in a CSG cell sets GU3, resets the attempt counter, and leaves the MS detached.
  4.7.3.1.4/csg-left:
    strength: shall
    applies: csg
    sources: [19.5.0 4.7.3.1.4 78, 19.5.0 4.7.3.1.4 4, 19.5.0 4.7.3.1.4 1]
    text: After cause 25 the MS has limited service in that cell, and registers in a suitable one, even of the same area.
  4.7.3.1.4/csg-removed:
    strength: shall
    applies: csg
    sources: [19.5.0 4.7.3.1.4 79, 19.5.0 4.7.3.1.4 4]
    text: Cause 25 takes the group off the Allowed CSG list.
  4.7.3.1.4/csg-t3340:
    strength: shall
    applies: csg
    sources: [19.5.0 4.7.3.1.4 81, 19.5.0 4.7.3.1.4 4, 19.5.0 4.7.1.9 2]
    text: Cause 25 in a CSG cell starts T3340.
  4.7.3.1.4/protected-back-off:
    strength: shall
    applies: iu
    sources: [19.5.0 4.7.3.1.4 72, 19.5.0 4.7.3.1.4 4, 19.5.0 4.7.3.1.4 69]
    text: A protected cause 22 starts T3346 with the given value.
  4.7.3.1.4/back-off-replaced:
    strength: shall
    applies: emergency-attach
    sources: [19.5.0 4.7.3.1.4 71, 19.5.0 4.7.3.1.4 4]
    text: Cause 22 with a value stops a T3346 that is running.
  4.7.3.1.4/cs-waits-for-call:
    strength: shall
    applies: mode-a
    sources: [19.5.0 4.7.3.1.4 41-42, 19.5.0 4.7.3.1.4 63-64, 19.5.0 4.7.3.1.4 23, 19.5.0 4.7.3.1.4 32, 19.5.0 4.7.3.1.4 4]
    text: In mode A, causes 11, 12, 13 and 15 change the CS registration only once the RR connection has been released.
