version: 1
role: ms

requirements:
  4.3.2/mac-failure:
    strength: shall
    sources: [19.5.0 4.3.2.5.1 4, 19.5.0 4.3.2.6 6]
    applies: cs usim
    text: A challenge with a wrong MAC is refused with cause 20.
  4.3.2/synch-failure:
    strength: shall
    sources: [19.5.0 4.3.2.5.1 6, 19.5.0 4.3.2.6 19, 19.5.0 4.3.2.6 21]
    applies: cs usim
    text: A challenge with a stale sequence number is refused with cause 21 and an AUTS.
  4.3.2/gsm-challenge-refused:
    strength: shall
    sources: [19.5.0 4.3.2.5.1 7, 19.5.0 4.3.2b 6, 19.5.0 4.3.2.6 6]
    applies: cs usim iu
    text: In Iu mode a USIM refuses a GSM challenge with cause 23.
  4.3.2.6/genuine-challenge-follows:
    strength: shall
    sources: [19.5.0 4.3.2.6 6, 19.5.0 4.3.2.6 8-9, 19.5.0 4.3.2.5.1 4, 19.5.0 4.3.2.5.1 7]
    applies: cs usim
    text: After a refusal with cause 20 or 23 the MS still identifies itself. It answers a genuine challenge, and starts the timer of its procedure again.
  4.3.2.6/retransmission-paused:
    strength: shall
    sources: [19.5.0 4.3.2.6 19, 19.5.0 4.3.2.6 21, 19.5.0 4.3.2.5.1 6]
    applies: cs usim
    text: A refused challenge stops the timer of the procedure under way, and a genuine one starts it again.
  4.3.2.6/false-network:
    strength: shall
    sources: [19.5.0 4.3.2.6 11-13, 19.5.0 4.3.2.6 24, 19.5.0 4.3.2.6 6, 19.5.0 4.3.2.5.1 4, 19.5.0 4.3.2.5.1 6, 19.5.0 4.3.2.6 19, 19.5.0 4.3.2.6 25]
    applies: cs usim
    text: The MS gives the connection up when T3214 or T3216 expires, or at the third false challenge in a row.
