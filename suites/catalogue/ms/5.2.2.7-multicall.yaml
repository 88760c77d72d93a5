version: 1
role: ms

requirements:
  5.2.1/first-stream:
    strength: shall
    applies: multicall
    sources: [19.5.0 5.2.1 13]
    text: Each SETUP has a stream identifier, which is 1 for a first call.
  5.2.1/emergency-makes-room:
    strength: shall
    applies: multicall
    sources: [19.5.0 5.2.1 4]
    text: Where the network has no multicall, the MS clears a call to make an emergency call.
  5.2.1.9/no-second-stream:
    strength: shall
    applies: multicall
    sources: [19.5.0 5.2.1.9 4, 19.5.0 5.2.1 13]
    text: The MS asks a network without multicall for no second traffic channel.
  5.2.2.3.1/stream-1:
    strength: shall
    applies: multicall
    sources: [19.5.0 5.2.2.3.1 2, 19.5.0 5.2.2.3.1 6]
    text: In a network without multicall, each CALL CONFIRMED has stream identifier 1.
  5.2.2.7/new-stream:
    strength: shall
    applies: multicall
    sources: [19.5.0 5.2.2.3.1 2-5, 19.5.0 5.2.2.5 5]
    text: For a call that needs a channel of its own, the MS names an unused stream, either in CALL CONFIRMED or, after "no bearer" there, in CONNECT.
  5.2.2.7/shared-stream:
    strength: shall
    applies: multicall
    sources: [19.5.0 5.2.2.3.1 2-5, 19.5.0 5.2.2.5 5]
    text: For a call that takes over the channel of a held one, the MS says "no bearer" in CALL CONFIRMED and names that stream in CONNECT.
