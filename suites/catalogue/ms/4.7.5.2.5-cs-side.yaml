# The wording is the project's own, and model-labelled.
version: 1
role: ms

requirements:
  4.7.5.2.5/cs-update-status:
    strength: shall
    applies: mode-ab
    sources: [19.5.0 4.7.5.2.5 13-15, 19.5.0 4.7.5.2.5 1]
    text: The update status stays U1 until the fifth failure, which makes it U2. Any failure in another location area does so too, and erases the equivalent PLMNs.
  4.7.5.2.5/mm-stays-back:
    strength: shall
    applies: mode-ab
    sources: [19.5.0 4.7.5.2.5 14, 19.5.0 4.7.5.2.5 1]
    text: While attempts are left, a combined update that fails in another location area brings no location update through MM.
