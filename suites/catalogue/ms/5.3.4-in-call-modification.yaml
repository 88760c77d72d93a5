version: 1
role: ms

requirements:
  5.3.4/modify-unknown:
    strength: shall
    applies: not network-modify
    sources: [19.5.0 5.3.4 1]
    text: An MS that takes no in-call modification from the network answers MODIFY with STATUS and cause 97.
  5.3.4.2.1/both-modes:
    strength: shall
    applies: speech-fax
    sources: [19.5.0 5.3.4.2.1 1]
    text: The SETUP of a call with two modes has both bearers, the starting one first, and a repeat indicator.
  5.3.4.2.1/low-layer-pair:
    strength: shall
    applies: speech-fax
    sources: [19.5.0 5.3.4.2.1 2]
    text: Low layer compatibility is given for both modes or for neither, with the repeat indication of the bearers.
  5.3.4.2.1/high-layer-pair:
    strength: shall
    applies: speech-fax
    sources: [19.5.0 5.3.4.2.1 6]
    text: High layer compatibility is given for both modes or for neither, with the repeat indication of the bearers.
  5.3.4.2.2/both-checked:
    strength: shall
    sources: [19.5.0 5.3.4.2.2 2-6, 19.5.0 5.2.2.1 4]
    text: The called MS checks both modes. It never confirms one that it lacks, and refuses the call with cause 57, 58, 65 or 88 or takes the other mode alone.
  5.3.4.3.1/requested:
    strength: shall
    applies: speech-fax
    origin: Part of paragraph 1 of 5.3.4.3.1 in TS 24.008 V19.5.0
    text: The MS asks for the other agreed mode by MODIFY and enters state U26. It marks a data direction that is against that of the call, and no other.
  5.3.4.3.1/user-asked:
    strength: shall
    applies: service-change
    origin: Part of paragraph 4 of 5.3.4.3.1 in TS 24.008 V19.5.0
    text: While its user decides on a change to multimedia, the MS is in state U27.
  5.3.4.3.2/same-mode:
    strength: shall
    applies: network-modify
    origin: Part of paragraph 1 of 5.3.4.3.2 in TS 24.008 V19.5.0
    text: A MODIFY for the mode that the call has is completed with that mode, and changes nothing.
  5.3.4.3.2/completed:
    strength: shall
    applies: speech-fax or service-change
    sources: [19.5.0 5.3.4.3.2 7]
    text: MODIFY COMPLETE stops T323, and the call is active in its new mode.
  5.3.4.3.2/network-request:
    strength: shall
    applies: network-modify
    sources: [19.5.0 5.3.4.3.2 11, 19.5.0 5.3.4 1]
    text: The MS completes a change that it supports, with the new mode and any reverse direction that the MODIFY had. T324 is then stopped, the call is active, and from Release 6 speech goes on until the channel changes.
  5.3.4.3.4.1/rejected:
    strength: shall
    applies: speech-fax or service-change
    sources: [19.5.0 5.3.4.3.4.1 2]
    text: MODIFY REJECT stops T323, and the call is active in its old mode.
  5.3.4.3.4.2/refused:
    strength: shall
    applies: service-change
    sources: [19.5.0 5.3.4.3.4.2 1, 19.5.0 5.3.4 1]
    text: A change that the MS does not make gets MODIFY REJECT with the old bearer and cause 58. T324 is then stopped and the call is active.
  5.3.4.3.4.3/t323:
    strength: shall
    applies: speech-fax
    origin: Part of paragraph 1 of 5.3.4.3.4.3 in TS 24.008 V19.5.0
    text: A MODIFY with no answer within T323 makes the MS clear the call with cause 102.
  5.3.4.3.4.3/t324:
    strength: shall
    applies: service-change and version >= 6.20.0
    sources: [19.5.0 5.3.4.3.4.3 2, 19.5.0 5.3.4 1]
    text: A change to multimedia that the user leaves open for T324 is rejected with the old bearer and cause 58.
  5.3.4.4/while-clearing:
    strength: shall
    applies: network-modify
    origin: Part of paragraph 1 of 5.3.4.4 in TS 24.008 V19.5.0
    text: While a call is being cleared, the messages of in-call modification get no answer.
  5.3.4.4/wrong-mode:
    strength: shall
    applies: speech-fax
    origin: Part of paragraph 2 of 5.3.4.4 in TS 24.008 V19.5.0
    text: An answer to MODIFY that names the wrong mode is discarded.
  5.3.4.4/not-agreed:
    strength: shall
    applies: network-modify and speech-fax
    origin: Part of paragraph 3 of 5.3.4.4 in TS 24.008 V19.5.0
    text: A MODIFY for a mode that was not agreed is rejected with the present bearer and cause 57.
