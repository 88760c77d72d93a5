# The wording is the project's own, and model-labelled.
version: 1
role: ms

requirements:
  4.7.3.2.5/cs-update-status:
    strength: shall
    applies: mode-ab
    sources: [19.5.0 4.7.3.2.5 11-13, 19.5.0 4.7.3.2.5 1]
    text: The update status stays U1 until the fifth failure, which makes it U2. Any failure in another location area does so too, and erases the equivalent PLMNs.
  4.7.3.2.5/mm-keeps-waiting:
    strength: shall
    applies: mode-ab
    sources: [19.5.0 4.7.3.2.5 12, 19.5.0 4.7.3.2.5 1]
    text: Before the fifth failure MM leaves the registration to GMM, even where it is not updated.
