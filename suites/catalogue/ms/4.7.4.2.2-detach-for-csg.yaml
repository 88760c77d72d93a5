version: 1
role: ms

requirements:
  4.7.4.2.2/csg-left:
    strength: shall
    applies: iu csg
    sources: [19.5.0 4.7.4.2.2 78]
    text: After cause 25 in a CSG cell the MS is detached, and looks for another cell.
  4.7.4.2.2/csg-removed:
    strength: shall
    applies: iu csg
    sources: [19.5.0 4.7.4.2.2 79]
    text: It takes the group off its Allowed CSG list.
  4.7.4.2.2/csg-status:
    strength: shall
    applies: iu csg
    sources: [19.5.0 4.7.4.2.2 78]
    text: It sets the GPRS update status to GU3.
  4.7.4.2.2/csg-cs-status:
    strength: shall
    applies: iu csg mode-ab
    sources: [19.5.0 4.7.4.2.2 82]
    text: From Release 13, if it is IMSI attached, it sets the update status to U3.
  4.7.4.2.2/csg-t3340:
    strength: shall
    applies: iu csg
    sources: [19.5.0 4.7.4.2.2 81, 19.5.0 4.7.1.9 2]
    text: It starts T3340.
