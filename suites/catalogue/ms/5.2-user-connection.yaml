version: 1
role: ms

requirements:
  5.2/user-connection-follows-channel:
    strength: shall
    sources: [19.5.0 5.2 4]
    text: The codec or the interworking function works from when a fitting channel is there, stops when that is gone, and starts again when it is back.
  5.2/bearer-released:
    strength: shall
    applies: iu
    sources: [19.5.0 5.2 10]
    text: In Iu mode the release of its radio access bearer does not end an active call.
  5.2.1.6/user-connection:
    strength: shall
    sources: [19.5.0 5.2.1.6 3-4, 19.5.0 5.2.1.1 5, 19.5.0 5.5.1 5]
    text: The calling MS attaches the user connection at CONNECT.
  5.2.2.9/user-connection-speech:
    strength: shall
    sources: [19.5.0 5.2.2.9 1-2]
    text: The called MS has attached the user connection for speech once it sends CONNECT.
  5.2.2.9/user-connection-data:
    strength: shall
    applies: asynchronous-data
    sources: [19.5.0 5.2.2.9 3-4]
    text: The called MS attaches the user connection for data at CONNECT ACKNOWLEDGE.
  5.5.1/user-connection:
    strength: shall
    sources: [19.5.0 5.5.1 4-5, 19.5.0 5.2 4]
    text: A progress indicator of 1 to 3 or of 6 to 20 makes the MS attach the user connection for speech as soon as it has the channel, unless a later order replaces that one.
  5.4.4/user-connection-for-tones:
    strength: shall
    sources: [19.5.0 5.4.4.1.1.1 1, 19.5.0 5.4.4.1.1.1 3, 19.5.0 5.4.4.2.1.1 1, 19.5.0 5.4.4.2.1.1 8]
    text: A DISCONNECT with tones makes an MS that has a speech channel attach the user connection.
  5.4.4.2.2.1/user-connection:
    strength: shall
    applies: prolonged-clearing
    sources: [19.5.0 5.4.4.2.2.1 9]
    text: While CCBS is on offer, the user is connected to the speech channel if the DISCONNECT announced tones, and otherwise not.
