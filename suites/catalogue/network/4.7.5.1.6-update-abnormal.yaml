# What the SGSN does when an update goes wrong, or meets another procedure.
# The wording is the project's own, and model-labelled.
version: 1
role: network

requirements:
  4.7.5.1.6/lower-layer-failure:
    strength: shall
    applies: iu
    origin: Part of paragraph 2 of 4.7.5.1.6 in TS 24.008 V19.5.0
    text: If the connection fails before the COMPLETE, both the old and the new P-TMSI count as valid.
  4.7.5.1.6/protocol-error:
    strength: shall
    sources: [19.5.0 4.7.5.1.6 6-9, 19.5.0 8.5 12-13]
    text: A reject of a faulty update request has cause 96, 99, 100 or 111. By clause 8 the network can instead ignore the request, or make the best of it.
  4.7.5.1.6/t3350-repeats:
    strength: shall
    sources: [19.5.0 4.7.5.1.6 11]
    text: With no COMPLETE the accept is sent five times in all, T3350 apart.
  4.7.5.1.6/context-kept:
    strength: shall
    sources: [19.5.0 4.7.5.1.6 11]
    text: After the fifth expiry of T3350 the MS stays attached, and both the old and the new P-TMSI are valid.
  4.7.5.1.6/changed-request-wins:
    strength: shall
    applies: from 6.9.0
    sources: [19.5.0 4.7.5.1.6 14]
    text: A request that differs from the one that awaits its COMPLETE takes its place.
  4.7.5.1.6/accept-resent:
    strength: shall
    applies: from 6.9.0
    sources: [19.5.0 4.7.5.1.6 15]
    text: The same request again gets the same accept again, which restarts T3350 and does not count as a repeat.
  4.7.5.1.6/power-off-before-complete:
    strength: shall
    applies: from 12.4.0
    origin: Part of paragraph 21 of 4.7.5.1.6 in TS 24.008 V19.5.0
    text: A detach at switch-off ends an update that awaits its COMPLETE.
  4.7.5.1.6/detach-after-update:
    strength: shall
    applies: from 12.4.0
    origin: Part of paragraph 24 of 4.7.5.1.6 in TS 24.008 V19.5.0
    text: Any other detach is served once the update is complete.
