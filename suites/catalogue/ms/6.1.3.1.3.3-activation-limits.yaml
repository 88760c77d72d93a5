# Rejects that rule out a PDP type, an APN in this PLMN, or any further context.
# The wording is the project's own, and model-labelled.
version: 1
role: ms

requirements:
  6.1.3.1.3.3/wrong-type-not-repeated:
    strength: shall
    applies: from 12.15.0
    sources: [19.5.0 6.1.3.1.3.3 31, 19.5.0 6.1.3.1.3.3 34]
    text: After cause 50, 51, 57 or 58 the MS does not by itself ask for that PDP type again, and ignores a back-off timer.
  6.1.3.1.3.3/apn-not-here:
    strength: shall
    applies: from 11.17.1
    sources: [19.5.0 6.1.3.1.3.3 45-46]
    text: After cause 66 with no timer, the MS does not ask for the APN in this PLMN until it is switched off or its SIM is taken out.
  6.1.3.1.3.3/context-limit:
    strength: shall
    applies: from 11.17.1, and from 12.15.0 for the back-off timer
    sources: [19.5.0 6.1.3.1.3.3 41, 19.5.0 6.1.3.1 3]
    text: After cause 65 the MS has no more contexts at once than it had then, and ignores a back-off timer and a re-attempt indicator.
  6.1.3.1.3.3/context-limit-ends:
    strength: shall
    applies: from 11.17.1
    sources: [19.5.0 6.1.3.1.3.3 44]
    text: That limit holds in one PLMN, and until the MS is switched off or its SIM is taken out.
