version: 1
role: ms

requirements:
  4.7.13.5/acdc-overrides-class:
    strength: shall
    applies: iu acdc
    sources: [19.5.0 4.7.13.5 5]
    text: A request that ACDC allows starts the procedure though the access class is barred.
  4.7.13.5/acdc-higher-category:
    strength: shall
    applies: iu acdc
    sources: [19.5.0 4.7.13.5 6, 19.5.0 4.1.1.5 15]
    text: So does one of a higher ACDC category than that which was barred.
  4.7.13.5/acdc-after-uncategorized:
    strength: shall
    applies: iu acdc
    sources: [19.5.0 4.7.13.5 7]
    text: So does one with an ACDC category, after one with none was barred.
  4.7.13.5/extended-wait:
    strength: shall
    applies: iu low-priority
    sources: [19.5.0 4.7.13.5 44, 19.5.0 4.7.13.5 43]
    text: An extended wait time for a request of low priority starts T3346 with that time.
  4.7.13.5/extended-wait-ignored:
    strength: shall
    applies: iu
    sources: [19.5.0 4.7.13.5 43, 19.5.0 4.7.13.5 45]
    text: For any other request it ends the procedure, and starts no back-off.
  4.7.1.9/extended-wait-ignored:
    strength: shall
    applies: iu
    sources: [19.5.0 4.7.1.9 16]
    text: An extended wait time outside an attach, an update and a service request has no effect.
  4.7.13.4/protected-back-off:
    strength: shall
    applies: iu
    sources: [19.5.0 4.7.13.4 72, 19.5.0 4.7.13.4 69-70, 19.5.0 4.7.13.5 48]
    text: From Release 10, a protected cause 22 starts T3346 with the value that it gives.
  4.7.13.4/back-off-replaced:
    strength: shall
    applies: iu emergency-attach
    sources: [19.5.0 4.7.13.4 71]
    text: Cause 22 stops a T3346 that is already running.
