# The wording is the project's own, and model-labelled.
version: 1
role: ms

requirements:
  4.7.5.1.5/acdc-overrides-class:
    strength: shall
    applies: acdc
    sources: [19.5.0 4.7.5.1.5 5, 19.5.0 4.1.1.5 12-13]
    text: A request that ACDC allows starts the update although the access class is barred.
  4.7.5.1.5/acdc-higher-category:
    strength: shall
    applies: acdc
    sources: [19.5.0 4.7.5.1.5 6, 19.5.0 4.1.1.5 12]
    text: With one ACDC category barred, a request of a higher one starts the update.
  4.7.5.1.5/acdc-after-uncategorized:
    strength: shall
    applies: acdc
    sources: [19.5.0 4.7.5.1.5 7]
    text: With applications that have no category barred, a request with one starts the update.
  4.7.5.1.5/restart-after-release:
    strength: shall
    applies: restarts-registration
    sources: [19.5.0 4.7.5.1.5 11-14]
    text: An MS with this option starts the update again if the old connection that carried its request is released unanswered.
  4.7.5.1.5/extended-wait:
    strength: shall
    applies: low-priority
    sources: [19.5.0 4.7.5.1.5 37, 19.5.0 4.7.5.1.5 39, 19.5.0 4.7.5.1.5 41, 19.5.0 4.7.5 24, 19.5.0 4.7.5.1.5 62-63]
    text: An extended wait time ends a low priority update and starts T3346. From 13.2.0 it resets the attempt counter.
  4.7.5.1.5/extended-wait-ignored:
    strength: shall
    applies: iu
    sources: [19.5.0 4.7.5.1.5 38-39, 19.5.0 4.7.5.1.5 41, 19.5.0 4.7.5.1.5 62-63, 19.5.0 4.7.5.1.5 73]
    text: Since the end of Release 13, any other update ends too, but as a failed attempt, and the time is ignored.
  4.7.5.1.5/extended-wait-not-updated:
    strength: shall
    applies: iu
    sources: [19.5.0 4.7.5.1.5 39, 19.5.0 4.7.5.1.5 73, 19.5.0 4.7.5.1.5 41, 19.5.0 4.7.5.1.5 62]
    text: After an extended wait time the MS is not updated, even in its own routing area.
  4.7.5.1.5/extended-wait-keeps-edrx:
    strength: shall
    applies: edrx
    sources: [19.5.0 4.7.5.1.5 40]
    text: From 13.5.0 an extended wait time leaves the extended DRX cycle in use.
  4.7.5.1.5/new-area-in-back-off:
    strength: shall
    applies: iu
    sources: [19.5.0 4.7.5.1.5 52-53, 19.5.0 4.7.5.1.5 43, 19.5.0 4.7.5.1.5 62]
    text: An MS that enters another routing area during T3346 is no longer updated, and updates when the timer ends. With the TIN "GUTI", any update that is held back has that effect.
  4.7.5.1.5/paging-waits:
    strength: shall
    applies: mode-b
    sources: [19.5.0 4.7.5.1.5 60]
    text: From 15.6.0 a mode B MS answers CS paging that comes during a normal or periodic update when that has ended.
  4.7.5.1.5/mm-takes-over:
    strength: shall
    applies: mode-ab
    sources: [19.5.0 4.7.5.1.5 78, 19.5.0 4.7.5.1.5 80, 19.5.0 4.7.5.1.5 25, 19.5.0 4.7.5.1.5 62, 19.5.0 4.7.5.1.5 79]
    text: From 13.2.0, after five failed periodic updates in network operation mode I, MM keeps the location updated until a new routing area is entered. A mode A MS in a call turns to MM when the call has ended.
  4.7.5.1.5/fifth-expiry-releases:
    strength: shall
    applies: iu
    sources: [19.5.0 4.7.5.1.5 22]
    text: Since the end of Release 6, the fifth expiry of T3330 also ends the PS signalling connection.
  4.7.5.1.5/gprs-update-status:
    strength: shall
    sources: [19.5.0 4.7.5.1.5 73, 19.5.0 4.7.5.1.5 76, 19.5.0 4.7.5.1.5 9, 19.5.0 4.7.5.1.5 22, 19.5.0 4.7.5.1.5 25, 19.5.0 4.7.5.1.5 62]
    text: The fifth failed attempt sets the GPRS update status to GU2, and so does any failure in a new routing area.
  4.7.5.1.5/emergency-passes-back-off:
    strength: shall
    applies: emergency-attach
    sources: [19.5.0 4.7.5.1.5 43, 19.5.0 4.7.5.1.5 47]
    text: An MS with a PDN connection for emergency bearer services updates in a new routing area although T3346 is running.
  4.7.5.1.5/connection-passes-back-off:
    strength: shall
    applies: iu
    sources: [19.5.0 4.7.5.1.5 43, 19.5.0 4.7.5.1.5 45]
    text: An MS in PMM-CONNECTED mode makes an update that becomes due although T3346 is running.
