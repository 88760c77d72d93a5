# The identification procedure, which an attach with an unknown P-TMSI brings about.
# The wording is the project's own, and model-labelled.
version: 1
role: network

requirements:
  4.7.8.3/response-stops-t3370:
    strength: shall
    sources: [19.5.0 4.7.8.3 1]
    text: The response stops T3370.
  4.7.8.4/t3370-repeats:
    strength: shall
    sources: [19.5.0 4.7.8.4 5, 19.5.0 4.7.8.1 1]
    text: An unanswered identity request is sent five times in all, T3370 apart, and the attach is then given up.
  4.7.8.4/changed-attach-wins:
    strength: shall
    sources: [19.5.0 4.7.8.4 10]
    text: A different attach request takes the place of the one that caused the identification.
  4.7.8.4/same-attach-ignored:
    strength: shall
    sources: [19.5.0 4.7.8.4 11]
    text: The same attach request again leaves the identification as it is.
  4.7.8.4/power-off-aborts:
    strength: shall
    origin: Part of paragraph 14 of 4.7.8.4 in TS 24.008 V19.5.0
    text: A detach at switch-off ends the identification.
  4.7.8.4/detach-answered:
    strength: shall
    origin: Part of paragraph 16 of 4.7.8.4 in TS 24.008 V19.5.0
    text: Any other detach is answered, at the latest when the identification is complete.
