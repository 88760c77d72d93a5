version: 1
role: ms

requirements:
  5.4.4/disconnect-released:
    strength: shall
    sources: [19.5.0 5.4.2 9, 19.5.0 5.4.4 3, 19.5.0 5.4.4.1.2.1 1, 19.5.0 5.4.4.1.2.1 3, 19.5.0 5.4.4.1.2.1 5, 19.5.0 5.4.4.2.3.1 1, 19.5.0 5.4.4.2.3.1 3, 19.5.0 5.4.4.2.3.1 5]
    text: In any state but U0, U12 and U19, a DISCONNECT with neither tones nor CCBS is answered with RELEASE, and the call is in U19.
  5.4.4/timers:
    strength: shall
    sources: [19.5.0 5.4.4.1.2.1 1-2, 19.5.0 5.4.4.1.2.1 4, 19.5.0 5.4.4.2.3.1 1-2, 19.5.0 5.4.4.2.3.1 4]
    text: With that RELEASE, T308 takes the place of any running timer.
  5.4.4/tones-without-channel:
    strength: shall
    sources: [19.5.0 5.4.4 3, 19.5.0 5.4.4.1.1.1 1-2, 19.5.0 5.4.4.2.1.1 1-6]
    text: With no speech channel, a DISCONNECT with tones is answered with RELEASE like any other.
  5.4.4/tones-with-channel:
    strength: shall
    sources: [19.5.0 5.4.4 3, 19.5.0 5.4.4.1.1.1 1, 19.5.0 5.4.4.1.1.1 3, 19.5.0 5.4.4.2.1.1 1, 19.5.0 5.4.4.2.1.1 8-12]
    text: With a speech channel, a DISCONNECT with tones leads to state U12. When the user then ends the call, the MS sends RELEASE under T308.
  5.4.4/ccbs-overlooked:
    strength: shall
    applies: not prolonged-clearing
    sources: [19.5.0 5.4.4 3]
    text: An MS without the prolonged clearing procedure answers a DISCONNECT with RELEASE even if CCBS is on offer.
  5.4.4/release-complete:
    strength: shall
    sources: [19.5.0 5.4.2 7, 19.5.0 5.4.2 9, 19.5.0 5.4.4.1.3 1, 19.5.0 5.4.4.2.5 1]
    text: In any state RELEASE COMPLETE ends the call with no answer. It needs no cause.
  5.4.4/connection-released:
    strength: shall
    sources: [19.5.0 5.4.4.1.3 1, 19.5.0 5.4.4.2.5 1, 19.5.0 5.2.1.1 6]
    text: RELEASE COMPLETE stops the timers of the call, and the MM connection is released.
  5.4.4/t308:
    strength: shall
    sources: [19.5.0 5.4.4 3, 19.5.0 5.4.4.1.3.1 1, 19.5.0 5.4.4.2.5.1 1]
    text: At the first expiry of T308 the MS repeats its RELEASE. At the second it drops the call and its MM connection.
  5.4.4/releases-cross:
    strength: shall
    sources: [19.5.0 5.4.4.2.5.1 5, 19.5.0 5.4.2 9]
    text: A RELEASE that crosses that of the MS ends the call with no answer.
  5.4.4.2.2.1/ccbs-waits:
    strength: shall
    applies: prolonged-clearing
    sources: [19.5.0 5.4.4 3, 19.5.0 5.4.4.2.2.1 8]
    text: A DISCONNECT that offers CCBS stops the timers of the call, which waits in state U12 for the user.
  5.4.4.2.2.1/user-declines:
    strength: shall
    applies: prolonged-clearing
    sources: [19.5.0 5.4.4.2.2.1 11-15]
    text: When the user then ends the call, the MS sends RELEASE, enters state U19 and starts T308.
  5.4.4.2.2.1/already-disconnecting:
    strength: shall
    applies: prolonged-clearing
    sources: [19.5.0 5.4.4.2.2.1 3-7]
    text: In state U11 even a DISCONNECT that offers CCBS is answered with RELEASE, and T308 takes the place of T305.
  5.4.4.2.2.1/out-of-place:
    strength: shall
    applies: prolonged-clearing
    sources: [19.5.0 5.4.4.2.2.1 2]
    text: In the states U0, U12 and U19 such a DISCONNECT is an error under clause 8.
