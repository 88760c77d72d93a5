version: 1
role: ms

requirements:
  4.7.7.6/false-network:
    strength: shall
    applies: usim
    sources: [19.5.0 4.7.7.6 33, 19.5.0 4.7.7.6 43, 19.5.0 4.7.7.6 47, 19.5.0 4.7.7.6.1 1, 19.5.0 4.7.7.6 21, 19.5.0 4.7.7.6 36, 19.5.0 4.7.7.5.1 4, 19.5.0 4.7.7.5.1 6-7]
    text: When T3318 or T3320 ends, the MS has the connection released and the cell barred, and takes up the procedure that was under way.
  4.7.7.6/second-failure:
    strength: shall
    applies: usim
    sources: [19.5.0 4.7.7.6 28, 19.5.0 4.7.7.6 42, 19.5.0 4.7.7.5.1 4, 19.5.0 4.7.7.5.1 6-7]
    text: From Release 5, a second refused challenge is handled like a first one of its kind.
  4.7.7.6/three-failures:
    strength: shall
    applies: usim
    sources: [19.5.0 4.7.7.6 31, 19.5.0 4.7.7.6 43, 19.5.0 4.7.7.6 45, 19.5.0 4.7.7.5.1 4, 19.5.0 4.7.7.5.1 6-7, 19.5.0 4.7.7.6 33, 19.5.0 4.7.7.6 47, 19.5.0 4.7.7.6.1 1]
    text: Three refused challenges in a row, of any kinds, mark the network as false.
  4.7.7.6/ends-with-connection:
    strength: shall
    applies: usim iu
    origin: Part of paragraphs 32 and 46 of 4.7.7.6 in TS 24.008 V19.5.0
    text: From Release 13, T3318 and T3320 stop when the connection is released or fails.
  4.7.7.6/rejected-after-failure:
    strength: shall
    applies: usim
    sources: [19.5.0 4.7.7.6 49, 19.5.0 4.7.7.5 11]
    text: An authentication reject has its usual effect while one of these timers runs.
  4.7.7.5.1/stored-answer-deleted:
    strength: shall
    applies: usim
    sources: [19.5.0 4.7.7.5.1 8]
    text: From Release 5, an MS that refuses a challenge forgets its answer to the one before.
  4.7.7.2/on-any-connection:
    strength: shall
    applies: usim iu
    sources: [19.5.0 4.7.7.2 2, 19.5.0 4.7.7a 10, 19.5.0 4.7.7.2 5]
    text: In Iu mode the MS answers a challenge whenever it has a PS signalling connection.
