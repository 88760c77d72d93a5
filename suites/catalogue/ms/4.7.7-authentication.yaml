version: 1
role: ms

requirements:
  4.7.7/gsm-challenge:
    strength: shall
    sources: [19.5.0 4.7.7.2 1, 19.5.0 4.7.7.2 4, 19.5.0 9.4.10.1 1, 19.5.0 9.4.10.3 1, 19.5.0 4.7.7b 13]
    applies: a-gb or gsm-sim
    text: A GSM challenge is answered with the SRES and the reference number of the request, whenever it comes.
  4.7.7/cksn-stored:
    strength: shall
    sources: [19.5.0 4.7.7.2 4-5, 19.5.0 4.7.7.4 8, 19.5.0 4.7.7b 15]
    text: The key sequence number of a challenge goes onto the SIM, and is given in the next attach or update.
  4.7.7/sim-ignores-autn:
    strength: shall
    sources: [19.5.0 4.7.7.2 3, 19.5.0 9.4.9.3 2, 19.5.0 9.4.10.3 2]
    applies: gsm-sim
    text: An MS with a SIM takes a challenge with an AUTN for a GSM one.
  4.7.7/autn-gets-answer:
    strength: shall
    sources: [19.5.0 4.7.7.2 1]
    applies: a-gb
    text: Whatever its card, an MS answers a challenge with a forged AUTN, by an SRES or by a MAC failure.
  4.7.7/umts-challenge:
    strength: shall
    sources: [19.5.0 4.7.7.2 5, 19.5.0 9.4.10.3 1, 19.5.0 4.7.7a 10]
    applies: usim
    text: A genuine UMTS challenge is answered with the whole RES.
  4.7.7/repeated-challenge:
    strength: shall
    sources: [19.5.0 4.7.7.2 16-17]
    applies: usim
    text: A repeat of the last UMTS challenge gets the stored answer, in A/Gb and in Iu mode.
  4.7.7/stored-answer-deleted:
    strength: shall
    sources: [19.5.0 4.7.7.2 16-26]
    applies: usim
    text: The stored answer is forgotten when T3316 expires, at security mode control, at an authentication reject and at a detach. From Release 5 it is forgotten too when an update is accepted or a service request is answered, and from Release 11 in PMM-IDLE mode.
  4.7.7/no-challenge:
    strength: shall
    sources: [19.5.0 4.7.7.2 11, 19.5.0 9.4.10.1 1]
    applies: a-gb
    text: A request with no RAND is answered with no SRES, and leaves the key.
  4.7.7/imeisv:
    strength: shall
    sources: [19.5.0 9.4.10.2 1]
    text: The response has the IMEISV if the request asks for it.
  4.7.7/imeisv-not-requested:
    strength: shall
    basis: inferred
    sources: [19.5.0 9.4.10.2 1, 19.5.0 10.5.5.10 14-16]
    text: The response has no IMEISV unless the request asks for it, which an unassigned value does not.
  4.7.7/no-key:
    strength: shall
    sources: [19.5.0 4.7.7.4 8, 19.5.0 10.5.1.2 20]
    text: An MS with no GPRS key says so in the key sequence number of an attach or an update.
