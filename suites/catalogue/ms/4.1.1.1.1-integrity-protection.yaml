version: 1
role: ms

requirements:
  4.1.1.1.1/unprotected-discarded:
    strength: shall
    applies: iu
    sources: [19.5.0 4.1.1.1.1 2, 19.5.0 4.1.1.1.1 4, 19.5.0 4.5.1.1 41]
    text: In Iu mode MM and GMM neither act on a message nor pass it on until the lower layers report integrity protection for their domain.
  4.1.1.1.1/service-accept-discarded:
    strength: shall
    applies: cs iu
    sources: [19.5.0 4.5.1.1 41, 19.5.0 4.1.1.1.1 11-13, 19.5.0 4.1.1.1.1 4]
    text: That goes before the rules for MM connections, so an unprotected CM SERVICE ACCEPT does not establish an ordinary call.
  4.1.1.1.1/exceptions:
    strength: shall
    applies: iu
    sources: [19.5.0 4.1.1.1.1 6, 19.5.0 4.1.1.1.1 8, 19.5.0 4.1.1.1.1 11-13, 19.5.0 4.1.1.1.1 17, 19.5.0 4.1.1.1.1 19, 19.5.0 4.1.1.1.1 37-39, 19.5.0 4.1.1.1.1 4, 19.5.0 4.5.1.1 41]
    text: Identity requests, challenges and the messages of an emergency call are taken with no protection.
