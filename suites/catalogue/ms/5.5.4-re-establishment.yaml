version: 1
role: ms

requirements:
  5.5.4.2/not-required:
    strength: shall
    sources: [19.5.0 5.5.4.2 1-3, 19.5.0 4.5.2.3 5]
    text: A call that loses its link while it is being set up or cleared, or in a cell that allows no re-establishment, is given up with its MM connection.
  5.5.4.2/required:
    strength: shall
    sources: [19.5.0 5.5.4.2 1, 19.5.0 5.5.4.2 4-5]
    text: For a call in state U10 or U26 the MS asks for re-establishment, and sends no CC message until that is done.
  5.5.4.3/resumed:
    strength: shall
    sources: [19.5.0 5.5.4.3 1]
    text: Once the connection is back, the MS sends what it had held back.
  5.5.4.3/user-connection:
    strength: shall
    sources: [19.5.0 5.5.4.3 1]
    text: Once the connection and a channel are back, the user is connected again.
