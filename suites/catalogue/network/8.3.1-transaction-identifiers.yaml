# Call control messages whose transaction identifier is unknown, extended or wrongly flagged.
# The wording is the project's own, and model-labelled.
version: 1
role: network

requirements:
  8.3.1/msc-unknown-transaction:
    strength: shall
    sources: [19.5.0 8.3.1 6, 19.5.0 8.3.1 8]
    text: A message for no call gets RELEASE COMPLETE with cause 81 under its own identifier, and leaves other calls alone.
  8.3.1/msc-stray-release-complete:
    strength: shall
    sources: [19.5.0 8.3.1 6, 19.5.0 8.3.1 9, 19.5.0 5.4.2 9]
    text: RELEASE COMPLETE for no call gets no answer, and leaves other calls alone.
  8.3.1/msc-flagged-setup:
    strength: shall
    origin: Part of paragraph 11 of 8.3.1 in TS 24.008 V19.5.0
    text: A SETUP for a new call that has the flag set is ignored.
  8.3.1/msc-extended-setup:
    strength: shall
    sources: [19.5.0 10.3.2 3]
    text: A SETUP with an extended identifier gets RELEASE COMPLETE with cause 81 under that whole identifier.
  8.3.1/msc-extended-ignored:
    strength: shall
    sources: [19.5.0 8.3.1 1, 19.5.0 8.3.1 3]
    text: Any other message with an extended identifier is ignored, and so is any whose extension bit is 0.
