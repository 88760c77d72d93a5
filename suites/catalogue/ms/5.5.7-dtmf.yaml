version: 1
role: ms

requirements:
  5.5.7/when-connected:
    strength: shall
    sources: [19.5.0 5.5.7 2, 19.5.0 5.5.7.1 1-2]
    text: A key is sent as START DTMF when the user is connected to a speech channel, and not when there is none.
  5.5.7/transaction:
    strength: shall
    sources: [19.5.0 5.5.7 3]
    text: DTMF goes on the transaction of the call that the user is connected to.
  5.5.7.1/one-at-a-time:
    strength: shall
    sources: [19.5.0 5.5.7.1 4, 19.5.0 5.5.7.2 5]
    text: A further START DTMF waits until the last tone is stopped or rejected.
  5.5.7.1/t336:
    strength: shall
    sources: [19.5.0 5.5.7.1 3-5, 19.5.0 5.5.7.3 3]
    text: A START DTMF with no answer is not repeated. It holds up the next key for T336, and no longer.
  5.5.7.2/t336-stopped:
    strength: shall
    sources: [19.5.0 5.5.7.2 5]
    text: Either answer to START DTMF stops T336.
  5.5.7.4/t337-stopped:
    strength: shall
    sources: [19.5.0 5.5.7.4 4]
    text: STOP DTMF ACKNOWLEDGE stops T337.
  5.5.7.3/stop-after-acknowledgement:
    strength: shall
    sources: [19.5.0 5.5.7.3 1, 19.5.0 5.5.7.3 3]
    text: STOP DTMF follows START DTMF ACKNOWLEDGE, and is not sent without one.
  5.5.7.3/t337:
    strength: shall
    sources: [19.5.0 5.5.7.1 4, 19.5.0 5.5.7.3 2, 19.5.0 5.5.7.3 4]
    text: A STOP DTMF with no answer is not repeated. It holds up the next key for T337, and no longer.
