version: 1
role: ms

requirements:
  4.4.4.6/csg-added:
    strength: shall
    applies: csg
    sources: [19.5.0 4.4.4.6 8]
    text: An accept in a CSG cell that the user chose by hand puts the group on the Allowed CSG list.
  4.4.4.7/csg-refused:
    strength: shall
    applies: csg
    sources: [19.5.0 4.4.4.7 37-38, 19.5.0 4.4.4.5 3, 19.5.0 4.4.4.7 4]
    text: A protected cause 25 in a CSG cell resets the attempt counter, takes the updated status, and removes the group from the list. The MS updates in the next suitable cell.
  4.5.1.1/csg-refused:
    strength: shall
    applies: csg
    sources: [19.5.0 4.5.1.1 62, 19.5.0 4.1.1.1.1 4]
    text: In a CSG cell CM SERVICE REJECT with cause 25 is discarded if it has no protection. Otherwise it ends the request and removes the group from the list.
  4.5.1.6/csg-refused:
    strength: shall
    applies: csg
    sources: [19.5.0 4.5.1.6.1 34]
    text: The same holds for the reject of a re-establishment.
