version: 1
role: ms

requirements:
  5.5.3.1/enquiry-answered:
    strength: shall
    sources: [19.5.0 5.5.3.1 4]
    text: STATUS ENQUIRY is answered with the state of the call and cause 30, and changes nothing.
  5.5.3.2.1/incompatible-state:
    strength: shall
    origin: Part of paragraph 1 of 5.5.3.2.1 in TS 24.008 V19.5.0
    text: A STATUS with a state that cannot be aligned makes the MS end the call with RELEASE COMPLETE and cause 101.
  5.3.1/notified:
    strength: shall
    basis: inferred
    sources: [19.5.0 5.3.1 1]
    text: A NOTIFY leaves an active call as it is.
