# The wording is the project's own, and model-labelled.
version: 1
role: ms

requirements:
  4.7.3.1.5/acdc-overrides-class:
    strength: shall
    applies: acdc
    sources: [19.5.0 4.7.3.1.5 4, 19.5.0 4.1.1.5 12-13]
    text: A request that ACDC allows starts the attach although the access class is barred.
  4.7.3.1.5/acdc-higher-category:
    strength: shall
    applies: acdc
    sources: [19.5.0 4.7.3.1.5 5, 19.5.0 4.1.1.5 12]
    text: With one ACDC category barred, a request of a higher one starts the attach.
  4.7.3.1.5/acdc-after-uncategorized:
    strength: shall
    applies: acdc
    sources: [19.5.0 4.7.3.1.5 6]
    text: With applications that have no category barred, a request with one starts the attach.
  4.7.3.1.5/restart-after-release:
    strength: shall
    applies: restarts-registration
    sources: [19.5.0 4.7.3.1.5 10-13]
    text: An MS with this option starts the attach again if the old connection that carried its request is released unanswered.
  4.7.3.1.5/extended-wait:
    strength: shall
    applies: low-priority
    sources: [19.5.0 4.7.3.1.5 34, 19.5.0 4.7.3.1.5 36, 19.5.0 4.7.3.1.5 40-41]
    text: An extended wait time ends a low priority attach and starts T3346. From 13.2.0 it resets the attempt counter.
  4.7.3.1.5/extended-wait-ignored:
    strength: shall
    applies: iu
    sources: [19.5.0 4.7.3.1.5 35-36, 19.5.0 4.7.3.1.5 40-42]
    text: Since the end of Release 13, any other attach ends too, but as a failed attempt, and the time is ignored.
  4.7.3.1.5/cell-update:
    strength: shall
    applies: a-gb
    sources: [19.5.0 4.7.3.1.5 26]
    text: In A/Gb mode a new cell of the same routing area brings a cell update before the attach is complete.
  4.7.3.1.5/fifth-expiry-releases:
    strength: shall
    applies: iu
    sources: [19.5.0 4.7.3.1.5 21]
    text: Since the end of Release 6, the fifth expiry of T3310 also ends the PS signalling connection.
  4.7.3.1.5/gprs-update-status:
    strength: shall
    sources: [19.5.0 4.7.3.1.5 47, 19.5.0 4.7.3.1.5 24, 19.5.0 4.7.3.1.5 40]
    text: The fifth failed attempt sets the GPRS update status to GU2.
  4.7.3.1.5/emergency-passes-back-off:
    strength: shall
    basis: inferred
    applies: emergency-attach
    sources: [19.5.0 4.7.3.1.5 38]
    text: An MS that is asked for an emergency bearer attaches although T3346 runs.
