version: 1
role: ms

requirements:
  4.7.1.6/in-a-gb:
    strength: shall
    applies: a-gb mode-ab
    sources: [19.5.0 4.7.1.6.1 2]
    text: In A/Gb mode, leaving network operation mode I brings a location update and then a routing area update, which in mode A may run side by side. Entering it brings a combined update with IMSI attach.
  4.7.1.6/in-iu:
    strength: shall
    applies: iu mode-ab
    sources: [19.5.0 4.7.1.6.2 2]
    text: The same holds in Iu mode.
  4.7.1.6/iu-to-a-gb:
    strength: shall
    applies: a-gb iu mode-ab
    sources: [19.5.0 4.7.1.6.3 3, 19.5.0 4.7.1.7 3]
    text: The same holds from Iu mode to a new routing area in A/Gb mode, where an unchanged operation mode brings the usual update.
  4.7.1.6/a-gb-to-iu:
    strength: shall
    applies: a-gb iu mode-ab
    sources: [19.5.0 4.7.1.6.4 3, 19.5.0 4.7.1.7 3]
    text: The same holds from A/Gb mode to a new routing area in Iu mode.
  4.7.1.6/gprs-alone:
    strength: shall
    applies: a-gb iu
    sources: [19.5.0 4.7.1.6.3 11, 19.5.0 4.7.1.6.4 14, 19.5.0 4.7.1.7 3]
    text: An MS in mode C makes a normal routing area update in the other system.
  4.7.1.6/cs-alone:
    strength: shall
    applies: a-gb iu cs
    sources: [19.5.0 4.7.1.6.3 12]
    text: An MS that uses the CS domain alone makes a normal location update in a new location area of A/Gb mode.
