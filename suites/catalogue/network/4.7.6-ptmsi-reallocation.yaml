# The P-TMSI reallocation procedure, which the operator starts.
# The wording is the project's own, and model-labelled.
version: 1
role: network

requirements:
  4.7.6.1/command-contents:
    strength: shall
    sources: [19.5.0 4.7.6.1 1-2]
    text: P-TMSI REALLOCATION COMMAND has a new pair of P-TMSI and RAI.
  4.7.6.3/complete-ends:
    strength: shall
    origin: Part of paragraph 1 of 4.7.6.3 in TS 24.008 V19.5.0
    text: P-TMSI REALLOCATION COMPLETE stops T3350, and the new P-TMSI is valid.
  4.7.6.4/lower-layer-failure:
    strength: shall
    applies: iu
    sources: [19.5.0 4.7.6.4 7]
    text: If the connection fails before the COMPLETE, the new P-TMSI is valid once the MS uses it.
  4.7.6.4/t3350-repeats:
    strength: shall
    sources: [19.5.0 4.7.6.4 7, 19.5.0 4.7.6.1 1]
    text: An unanswered command is sent five times in all, T3350 apart. The new P-TMSI is valid even then, if the MS uses it.
  4.7.6.4/attach-collision:
    strength: shall
    origin: Part of paragraph 12 of 4.7.6.4 in TS 24.008 V19.5.0
    text: An attach request ends the reallocation, and is served.
  4.7.6.4/detach-collision:
    strength: shall
    sources: [19.5.0 4.7.6.4 14]
    text: A detach request ends the reallocation, and is served.
  4.7.6.4/service-collision:
    strength: shall
    applies: iu
    sources: [19.5.0 4.7.6.4 18]
    text: A service request and the reallocation both go on.
  4.7.6.4/update-collision:
    strength: shall
    sources: [19.5.0 4.7.6.4 16]
    text: An update request ends the reallocation, and is served.
