version: 1
role: ms

requirements:
  4.3.2.6/second-in-t3214:
    strength: shall
    applies: cs usim
    sources: [19.5.0 4.3.2.6 10, 19.5.0 4.3.2.5.1 4, 19.5.0 4.3.2.5.1 7]
    text: A second false challenge during T3214 is refused for its own reason, and starts its own timer afresh.
  4.3.2.6/second-in-t3216:
    strength: shall
    applies: cs usim
    sources: [19.5.0 4.3.2.6 22, 19.5.0 4.3.2.5.1 7, 19.5.0 4.3.2.6 6, 19.5.0 4.3.2.5.1 6]
    text: The same holds for a second false challenge during T3216.
  4.3.2.6/three-in-a-row:
    strength: shall
    applies: cs usim
    sources: [19.5.0 4.3.2.6 25, 19.5.0 4.3.2.6 13, 19.5.0 4.3.2.5.1 4, 19.5.0 4.3.2.5.1 6, 19.5.0 4.3.2.5.1 7]
    text: Three refusals of any kind make the network a false one, but only if each came while the timer of the one before ran.
  4.3.2.6/t3214-stopped:
    strength: shall
    applies: release >= 14
    sources: [19.5.0 4.3.2.6 14, 19.5.0 4.3.2.5.1 4]
    text: The release or the failure of the RR connection stops T3214.
  4.3.2.6/t3216-stopped:
    strength: shall
    applies: release >= 14
    sources: [19.5.0 4.3.2.6 26, 19.5.0 4.3.2.5.1 6]
    text: The release or the failure of the RR connection stops T3216.
  4.3.2.6/emergency-call-goes-on:
    strength: shall
    applies: release >= 13
    sources: [19.5.0 4.3.2.6 29]
    text: The end of T3214 or T3216 does not make the network a false one while the MS has an emergency call, or asks for one.
