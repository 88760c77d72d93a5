# The wording is the project's own, and model-labelled.
version: 1
role: ms

requirements:
  4.7.5.2.4/csg-status:
    strength: shall
    applies: csg
    sources: [19.5.0 4.7.5.2.4 86, 19.5.0 4.7.5 24, 19.5.0 4.7.5.2.4 4]
    text: Cause 25 in a CSG cell sets GU3, resets the attempt counter, and leaves the MS attached.
  4.7.5.2.4/csg-left:
    strength: shall
    applies: csg
    sources: [19.5.0 4.7.5.2.4 86, 19.5.0 4.7.5.2.4 4]
    text: After cause 25 the MS has limited service in that cell, and registers in a suitable one, even of the same area.
  4.7.5.2.4/csg-removed:
    strength: shall
    applies: csg
    sources: [19.5.0 4.7.5.2.4 87, 19.5.0 4.7.5.2.4 4]
    text: Cause 25 takes the group off the Allowed CSG list.
  4.7.5.2.4/csg-t3340:
    strength: shall
    applies: csg
    sources: [19.5.0 4.7.5.2.4 89, 19.5.0 4.7.5.2.4 4, 19.5.0 4.7.1.9 2]
    text: Cause 25 in a CSG cell starts T3340.
  4.7.5.2.4/csg-cs-status:
    strength: shall
    applies: csg mode-ab
    sources: [19.5.0 4.7.5.2.4 90, 19.5.0 4.7.5.2.4 4]
    text: Cause 25 in a CSG cell sets the update status of an MS that is IMSI attached to U3.
  4.7.5.2.4/protected-back-off:
    strength: shall
    applies: iu
    sources: [19.5.0 4.7.5.2.4 80, 19.5.0 4.7.5.2.4 77, 19.5.0 4.7.5.2.4 4]
    text: A protected cause 22 starts T3346 with the given value.
  4.7.5.2.4/back-off-replaced:
    strength: shall
    applies: iu
    sources: [19.5.0 4.7.5.2.4 79, 19.5.0 4.7.5.2.4 4]
    text: Cause 22 with a value stops a T3346 that is running.
