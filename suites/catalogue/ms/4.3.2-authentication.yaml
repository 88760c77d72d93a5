version: 1
role: ms

requirements:
  4.3.2/gsm-challenge:
    strength: shall
    sources: [19.5.0 4.3.2.2 1, 19.5.0 4.3.2.2 5, 19.5.0 9.2.3.2 1, 19.5.0 4.3.2b 5, 19.5.0 4.3.2b 6]
    applies: cs, with a-gb or gsm-sim
    text: A GSM challenge is answered with the SRES, on any RR connection.
  4.3.2/cksn-stored:
    strength: shall
    sources: [19.5.0 4.3.2.4 6, 19.5.0 4.3.2b 6]
    applies: cs
    text: The key sequence number of a challenge goes onto the SIM, and is given in the first message of the next connection.
  4.3.2/sim-ignores-autn:
    strength: shall
    sources: [19.5.0 4.3.2.2 2, 19.5.0 9.2.3.2 2]
    applies: cs gsm-sim
    text: An MS with a SIM takes a challenge with an AUTN for a GSM one.
  4.3.2/autn-gets-answer:
    strength: shall
    sources: [19.5.0 4.3.2.2 1]
    applies: cs a-gb
    text: Whatever its card, an MS answers a challenge with a forged AUTN, by an SRES or by a MAC failure.
  4.3.2/umts-challenge:
    strength: shall
    sources: [19.5.0 4.3.2.2 1, 19.5.0 4.3.2.2 5, 19.5.0 9.2.3.2 1, 19.5.0 4.3.2a 8]
    applies: cs usim
    text: A genuine UMTS challenge is answered with the whole RES.
  4.3.2/repeated-challenge:
    strength: may
    sources: [19.5.0 4.3.2.2 6]
    applies: cs usim
    text: An MS can answer a repeat of the last UMTS challenge from memory, instead of asking the USIM.
  4.3.2.2/answer-stored:
    strength: shall
    applies: stores-last-res
    sources: [19.5.0 4.3.2.2 7]
    text: An MS that keeps the last RAND and RES answers a repeat with that RES, and takes another RAND to the USIM.
  4.3.2.2/stored-answer-deleted:
    strength: shall
    applies: stores-last-res
    sources: [19.5.0 4.3.2.2 8-13, 19.5.0 4.3.2.2 15-16, 19.5.0 4.3.2.2 7, 19.5.0 4.3.2.2 14]
    text: The stored RAND and RES are deleted by the security procedure, an answer to a request, an authentication reject, the end of T3218 and the return to MM IDLE.
  4.3.2.5.1/failure-deletes-stored-answer:
    strength: shall
    applies: stores-last-res
    sources: [19.5.0 4.3.2.5.1 8]
    text: A challenge that the MS refuses deletes them too.
