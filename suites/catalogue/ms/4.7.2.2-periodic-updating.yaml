version: 1
role: ms

requirements:
  4.7.2.2/t3312:
    strength: shall
    sources: [19.5.0 4.7.2.2 4-5, 19.5.0 4.7.2.2 7, 19.5.0 10.5.7.3 18, 19.5.0 4.7.3.1.3 35, 19.5.0 4.7.5.1.3 54, 19.5.0 4.7.5.1 1, 19.5.0 4.7.2.3 1]
    text: T3312 starts in STANDBY or PMM-IDLE with the value of the last accept, and its expiry brings an update.
  4.7.2.2/t3312-reset:
    strength: shall
    sources: [19.5.0 4.7.2.2 4-5, 19.5.0 4.7.2.3 1]
    text: READY or PMM-CONNECTED stops T3312, which later runs its whole time again.
  4.7.2.2/deactivated:
    strength: shall
    sources: [19.5.0 4.7.2.2 2, 3.20.0 10.5.7.3 17]
    text: With T3312 deactivated there is no periodic update.
  4.7.2.2/zero:
    strength: shall
    sources: [19.5.0 4.7.2.2 2]
    text: From 6.7.0 a T3312 of zero counts as deactivated.
  4.7.2.2/delayed-by-call:
    strength: shall
    applies: mode-b
    sources: [19.5.0 4.7.2.2 9, 19.5.0 4.7.2.2 44-45, 3.20.0 4.7.2.2 6, 19.5.0 4.2.5.1.2 3]
    text: T3312 runs on during a call, and its update waits for the end of the call. From 5.5.0, in mode I that update asks for an IMSI attach.
