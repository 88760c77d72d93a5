version: 1
role: ms

requirements:
  4.7.2.1/negotiated-value:
    strength: shall
    applies: a-gb
    sources: [19.5.0 4.7.2.1.1 15, 19.5.0 4.7.2.1.1 18, 19.5.0 4.7.2.2 4]
    text: The READY timer runs with the value of the accept, and zero stops it at once.
  4.7.2.1/value-not-given:
    strength: shall
    applies: a-gb
    sources: [19.5.0 4.7.2.1.1 16-17]
    text: With no READY timer in the accept, the value of the request holds, or else the default.
  4.7.2.1/force-to-standby:
    strength: shall
    applies: a-gb
    sources: [19.5.0 4.7.2.1.1 11, 19.5.0 4.7.2.2 4]
    text: Force to standby stops the READY timer. In one procedure, the last such element counts.
  4.7.2.1/deactivated:
    strength: shall
    applies: a-gb
    sources: [19.5.0 4.7.2.1.1 11, 19.5.0 4.7.2.1.1 18, 19.5.0 4.7.2.2 4]
    text: With the READY timer deactivated the MS never goes to STANDBY, not even when forced.
  4.7.2.1/started-by-frame:
    strength: shall
    basis: inferred
    applies: a-gb
    sources: [19.5.0 4.7.2.1.1 8-9, 19.5.0 4.7.2.2 4]
    text: Every uplink frame but the LLC NULL frame starts the READY timer.
  4.7.2.1/initial-cell-update:
    strength: shall
    applies: a-gb
    sources: [19.5.0 4.7.2.1.1 20]
    text: A new READY timer value is followed by an uplink frame other than the LLC NULL frame.
  4.7.2.1/cell-update:
    strength: shall
    applies: a-gb
    sources: [19.5.0 4.7.2.1.1 2, 19.5.0 4.7.2.1.1 18]
    text: While the READY timer runs or is deactivated, each new cell of the routing area brings a cell update.
  4.7.2.1/no-cell-update-in-standby:
    strength: shall
    formerly: 4.7.2.1/cell-update
    applies: a-gb
    sources: [19.5.0 4.7.2.1.1 3-5]
    text: In STANDBY a new cell brings no cell update, and a new routing area still brings an update.
