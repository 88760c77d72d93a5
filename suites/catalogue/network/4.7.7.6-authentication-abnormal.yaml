# What the SGSN does when an authentication goes wrong, or meets another procedure.
# The wording is the project's own, and model-labelled.
version: 1
role: network

requirements:
  4.7.7.6/t3360-repeats:
    strength: shall
    sources: [19.5.0 4.7.7.6 5, 19.5.0 4.7.7.1 1]
    text: An unanswered challenge is sent five times in all, T3360 apart, and the authentication is then given up.
  4.7.7.6/changed-attach-wins:
    strength: shall
    sources: [19.5.0 4.7.7.6 10]
    text: A different attach request ends the authentication for the first, and is served.
  4.7.7.6/same-attach-ignored:
    strength: shall
    sources: [19.5.0 4.7.7.6 11]
    text: The same attach request again leaves the authentication as it is.
  4.7.7.6/power-off-aborts:
    strength: shall
    origin: Part of paragraph 14 of 4.7.7.6 in TS 24.008 V19.5.0
    text: A detach at switch-off ends the authentication.
  4.7.7.6/detach-answered:
    strength: shall
    origin: Part of paragraph 16 of 4.7.7.6 in TS 24.008 V19.5.0
    text: Any other detach is answered, at the latest when the authentication is complete.
  4.7.7.6/resynchronisation:
    strength: shall
    sources: [19.5.0 4.7.7.6 36]
    text: After a synch failure the HLR is given the RAND and the AUTS, and its new vector is used.
