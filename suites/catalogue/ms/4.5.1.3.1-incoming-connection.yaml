version: 1
role: ms

requirements:
  4.5.1.3.1/opened-by-cm-message:
    strength: shall
    applies: cs
    sources: [19.5.0 4.5.1.3.1 1, 19.5.0 4.5.1.3.1 5-6]
    text: The first CM message on an RR connection with no MM procedure under way opens an MM connection.
  4.5.1.3.1/response-layout:
    strength: shall
    origin: TS 44.018, 9.1.25
    applies: cs
    text: PAGING RESPONSE has a key sequence number, a classmark 2 and an identity, each well formed.
  4.5.1.3.1/stops-t3246:
    strength: shall
    applies: release >= 13
    sources: [19.5.0 4.5.1.3.1 1, 19.5.0 4.5.1.2 26]
    text: An MS that answers paging stops T3246.
