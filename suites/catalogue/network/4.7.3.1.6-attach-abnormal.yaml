# What the SGSN does when an attach goes wrong, or meets another procedure.
# The wording is the project's own, and model-labelled.
version: 1
role: network

requirements:
  4.7.3.1.6/lower-layer-failure:
    strength: shall
    applies: iu
    sources: [19.5.0 4.7.3.1.6 2]
    text: If the connection fails before ATTACH COMPLETE, the accept is not sent again, and the new P-TMSI counts as valid.
  4.7.3.1.6/protocol-error:
    strength: shall
    sources: [19.5.0 4.7.3.1.6 7-10, 19.5.0 8.5 12-13]
    text: A reject of a faulty ATTACH REQUEST has cause 96, 99, 100 or 111. By clause 8 the network can instead ignore the request, or make the best of it.
  4.7.3.1.6/t3350-repeats:
    strength: shall
    sources: [19.5.0 4.7.3.1.6 12]
    text: With no ATTACH COMPLETE the accept is sent five times in all, T3350 apart.
  4.7.3.1.6/context-kept:
    strength: shall
    origin: Part of paragraph 13 of 4.7.3.1.6 in TS 24.008 V19.5.0
    text: After the fifth expiry of T3350 both the old and the new P-TMSI count as valid.
  4.7.3.1.6/accept-resent:
    strength: shall
    sources: [19.5.0 4.7.3.1.6 16, 3.20.0 4.7.3.1.6 16]
    text: The same request again, after the accept, gets the same accept again. From Release 6 that restarts T3350 and does not count as a repeat.
  4.7.3.1.6/changed-request-wins:
    strength: shall
    sources: [19.5.0 4.7.3.1.6 18]
    text: A request that differs from the one under way takes its place.
  4.7.3.1.6/same-request-ignored:
    strength: shall
    sources: [19.5.0 4.7.3.1.6 19]
    text: The same request again, before any accept, changes nothing.
  4.7.3.1.6/old-contexts-deleted:
    strength: shall
    sources: [19.5.0 4.7.3.1.6 21]
    text: The attach of an MS that is attached already ends its PDP contexts, and goes ahead.
  4.7.3.1.6/update-before-complete:
    strength: shall
    sources: [19.5.0 4.7.3.1.6 23]
    text: An update request in place of ATTACH COMPLETE stops T3350, and is served under the new P-TMSI.
  4.7.3.1.6/detach-before-complete:
    strength: shall
    applies: from 12.4.0
    sources: [19.5.0 4.7.3.1.6 25]
    text: A detach request in place of ATTACH COMPLETE ends the attach, and is served.
