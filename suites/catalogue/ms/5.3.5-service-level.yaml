version: 1
role: ms

requirements:
  5.3.5.1/requested:
    strength: shall
    applies: multislot-data
    sources: [19.5.0 5.3.5.1 1-3, 19.5.0 5.3.5.1 5]
    text: For another number of channels or another rate the MS sends MODIFY with that value and the rest of the bearer unchanged, and enters state U26.
  5.3.5.2/completed:
    strength: shall
    applies: multislot-data
    sources: [19.5.0 5.3.5.2 3]
    text: MODIFY COMPLETE stops T323, and the call is active.
  5.3.5.3/rejected:
    strength: shall
    applies: multislot-data
    sources: [19.5.0 5.3.5.3 4]
    text: MODIFY REJECT stops T323, and the call is active.
  5.3.5.4/t323:
    strength: shall
    applies: multislot-data
    sources: [19.5.0 5.3.5.1 1, 19.5.0 5.3.5.1 4, 19.5.0 5.3.5.4 1]
    text: With no answer within T323, the MS clears the call with cause 102.
