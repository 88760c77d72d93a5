version: 1
role: ms

requirements:
  4.7.3.1.3/eplmn-accept-taken:
    strength: shall
    basis: inferred
    sources: [19.5.0 4.7.3.1.3 21]
    text: An accept that carries equivalent PLMNs is acted on and acknowledged like any other.
  4.7.3.1.3/eplmn-stored:
    strength: shall
    applies: eplmn
    sources: [19.5.0 4.7.3.1.3 27, 10.16.0 4.7.3.1.3 17, 19.5.0 4.1.1.9 1-2]
    text: The equivalent PLMNs are stored, five of them or from 6.3.0 fifteen, and count as one network for selection.
  4.7.3.1.3/eplmn-minus-forbidden:
    strength: shall
    applies: eplmn
    sources: [19.5.0 4.7.3.1.3 27]
    text: Forbidden PLMNs are left out of the stored list.
  4.7.3.1.3/eplmn-minus-forbidden-for-gprs:
    strength: shall
    applies: eplmn
    sources: [19.5.0 4.7.3.1.3 27, 12.15.0 4.7.3.1.3 17]
    text: From 11.1.0 the PLMNs that are forbidden for GPRS are left out too. Release 13 narrows that to an MS in mode C or with S1 mode.
  4.7.3.1.3/eplmn-plus-sender:
    strength: shall
    applies: eplmn
    sources: [19.5.0 4.7.3.1.3 27, 19.5.0 4.1.1.9 2]
    text: The sending PLMN is added to the stored list.
  4.7.3.1.3/eplmn-replaced:
    strength: shall
    applies: eplmn
    sources: [19.5.0 4.7.3.1.3 27, 19.5.0 4.1.1.9 2]
    text: Each new list replaces the last.
  4.7.3.1.3/eplmn-deleted:
    strength: shall
    applies: eplmn
    sources: [19.5.0 4.7.3.1.3 27, 19.5.0 4.1.1.9 2]
    text: An accept with no list erases the stored one.
  4.7.3.1.3/eplmn-survives-off:
    strength: shall
    applies: eplmn
    sources: [19.5.0 4.7.3.1.3 27, 19.5.0 4.1.1.9 2]
    text: The list outlasts power-off.
  4.7.3.1.3/eplmn-in-emergency:
    strength: shall
    applies: emergency-attach
    sources: [19.5.0 4.7.3.1.3 27]
    text: After an emergency attach the list keeps its forbidden PLMNs, and is erased when the MS becomes deregistered.
