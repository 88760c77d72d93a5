# The wording is the project's own, and model-labelled.
version: 1
role: ms

requirements:
  4.7.5.1.3/inter-rat-information:
    strength: shall
    applies: inter-rat-information
    sources: [19.5.0 4.7.5.1.3 75, 19.5.0 4.7.5.1.3 69]
    text: From 6.8.0 an MS that is asked for inter-RAT handover information sends it in ROUTING AREA UPDATE COMPLETE.
  4.7.5.1.3/dcn-id:
    strength: shall
    applies: dcn
    sources: [19.5.0 4.7.5.1.3 57]
    text: The DCN-ID of an accept is kept with the registered PLMN in non-volatile memory.
  4.7.5.1.3/dcn-id-of-operator:
    strength: shall
    applies: dcn
    sources: [19.5.0 4.7.5.1.3 58]
    text: Where the accept also names a CN operator, the DCN-ID is kept with both PLMNs.
  4.7.5.1.3/csg-allowed:
    strength: shall
    applies: csg
    sources: [19.5.0 4.7.5.1.3 60]
    text: An accepted update after a manual CSG selection puts the group on the Allowed CSG list.
  4.7.5.1.3/forbidden-equivalents-after-emergency:
    strength: shall
    applies: emergency-attach
    sources: [19.5.0 4.7.5.1.3 66, 19.5.0 4.7.5.1.3 64, 19.5.0 4.7.5.1.3 67]
    text: Forbidden PLMNs stay among the equivalent ones during an emergency PDN connection, and leave the list when it is released.
