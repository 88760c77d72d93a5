version: 1
role: ms

requirements:
  4.7.7/mac-failure:
    strength: shall
    sources: [19.5.0 4.7.7.5.1 4, 19.5.0 9.4.10a.1 1, 19.5.0 4.7.7.6 21, 19.5.0 4.7.7.2 5]
    applies: usim
    text: A challenge with a wrong MAC is refused with cause 20.
  4.7.7/synch-failure:
    strength: shall
    sources: [19.5.0 4.7.7.5.1 6, 19.5.0 4.7.7.6 36, 19.5.0 4.7.7.6 38, 19.5.0 9.4.10a.1 1]
    applies: usim
    text: A challenge with a stale sequence number is refused with cause 21 and an AUTS.
  4.7.7/gsm-challenge-refused:
    strength: shall
    sources: [19.5.0 4.7.7.5.1 7, 19.5.0 9.4.9.3 3, 19.5.0 4.7.7b 15, 19.5.0 4.7.7.6 21]
    applies: usim iu
    text: In Iu mode a USIM refuses a GSM challenge with cause 23.
  4.7.7.6/genuine-challenge-follows:
    strength: shall
    sources: [19.5.0 4.7.7.6 21, 19.5.0 4.7.7.6 23-24, 19.5.0 4.7.7.5.1 4, 19.5.0 4.7.7.5.1 7]
    applies: usim
    text: After a MAC failure the MS still identifies itself, and answers a genuine challenge.
  4.7.7.6/retransmission-paused:
    strength: shall
    sources: [19.5.0 4.7.7.6 21, 19.5.0 4.7.7.6 36, 19.5.0 4.7.7.6 38, 19.5.0 4.7.7.6 24, 19.5.0 4.7.7.5.1 4, 19.5.0 4.7.7.5.1 6-7]
    applies: usim
    text: A refused challenge stops the timer of the procedure under way, and a genuine one starts it again.
