version: 1
role: ms

requirements:
  4.7.13.4/csg-left:
    strength: shall
    applies: iu csg
    sources: [19.5.0 4.7.13.4 79]
    text: After cause 25 in a CSG cell the MS is still attached, and looks for another cell.
  4.7.13.4/csg-removed:
    strength: shall
    applies: iu csg
    sources: [19.5.0 4.7.13.4 80]
    text: It takes the group off its Allowed CSG list.
  4.7.13.4/csg-status:
    strength: shall
    applies: iu csg
    sources: [19.5.0 4.7.13.4 79]
    text: It sets the GPRS update status to GU3.
  4.7.13.4/csg-cs-status:
    strength: shall
    applies: iu csg mode-ab
    sources: [19.5.0 4.7.13.4 83]
    text: From Release 13, if it is IMSI attached, it sets the update status to U3.
  4.7.13.4/csg-t3340:
    strength: shall
    applies: iu csg
    sources: [19.5.0 4.7.13.4 82, 19.5.0 4.7.1.9 2]
    text: It starts T3340.
  4.7.13.4/unprotected-25-discarded:
    strength: shall
    applies: iu
    sources: [19.5.0 4.7.13.4 5, 19.5.0 4.1.1.1.1 4]
    text: From Release 8, a SERVICE REJECT with cause 25 and no integrity protection has no effect.
