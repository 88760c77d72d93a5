# What the user of an MS can do with calls, beside dial, answer and hang-up.
version: 1
role: ms

actions:
  dial-data: { fields: &number { number: dialled-number }, about: "Make an asynchronous non-transparent UDI call at 9.6 kbit/s." }
  dial-multislot-data: { fields: *number, about: Make a non-transparent data call that asks for more than one channel. }
  dial-speech-fax: { fields: *number, about: "Make a call that alternates between speech and transparent fax, with speech first." }
  dial-fax-speech: { fields: *number, about: "Make a call that alternates between speech and transparent fax, with fax first." }
  dial-multimedia: { fields: *number, about: "Make a UDI multimedia call, with no fallback." }
  dial-analogue-multimedia: { fields: *number, about: Make an analogue multimedia call with fallback to speech. }
  dial-multimedia-speech: { fields: *number, about: "Make a UDI multimedia call with service change and fallback, and multimedia preferred." }
  dial-speech-multimedia: { fields: *number, about: "Make a UDI multimedia call with service change and fallback, and speech preferred." }
  reject-call: { about: Turn down the call or the recall that is offered. }
  reject-as-busy: { about: "Turn it down as user determined user busy (AT+CHLD=0)." }
  refuse-calls: { about: "From now on refuse each call at once, before it is confirmed." }
  hold: { about: "Put the active call on hold (AT+CHLD=2)." }
  retrieve: { about: "Take the held call back (AT+CHLD=2)." }
  send-dtmf: { fields: { key: text }, about: "Press a key during a call, and let it go (AT+VTS)." }
  change-mode: { about: "Change the call to its other mode. If that is fax, the user is the one who calls with it." }
  accept-mode: { about: Agree to the change of mode that the network has asked for. }
  refuse-mode: { about: Turn that change down. }
  use-one-channel: { about: "Lower the most channels of a multislot call to one." }
  lower-data-rate: { about: "Lower the wanted air interface user rate of a multislot call to 9.6 kbit/s." }

state:
  user-connection: { type: [detached, speech, data], about: "Whether the speech codec, or the interworking function of a data call, is at work." }
