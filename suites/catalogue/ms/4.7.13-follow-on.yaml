version: 1
role: ms

requirements:
  4.7.13/cm-request-held:
    strength: shall
    applies: iu
    formerly: [4.7.3.1.1/cm-request-held, 4.7.3.2.1/cm-request-held, 4.7.5.1.1/cm-request-held, 4.7.5.2.1/cm-request-held]
    sources: [19.5.0 4.7.13 21-22, 3.20.0 6.1.1 1]
    text: A CM request, a packet or paging that comes during an attach or an update is delayed or refused, and never sent before that ends.
  4.7.13/follow-on-kept:
    strength: shall
    applies: iu follow-on-bit
    formerly: [4.7.3.1.1/follow-on-kept, 4.7.3.2.1/follow-on-kept, 4.7.5.1.1/follow-on-kept, 4.7.5.2.1/follow-on-kept]
    sources: [19.5.0 4.7.13 22]
    text: A CM request for which follow-on was asked is kept until the procedure ends, not refused.
  4.7.13/data-awaits-release:
    strength: shall
    applies: iu follow-on-bit
    sources: [19.5.0 4.7.13 28]
    text: After "no follow-on proceed", a waiting service request for data is not made before the release.
