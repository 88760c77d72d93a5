version: 1
role: ms

requirements:
  4.7.3.1.1/follow-on-request:
    strength: may
    applies: iu
    sources: [19.5.0 4.7.3.1.1 21]
    text: The follow-on request bit can be set when a CM request waits.
  4.7.3.1.3/follow-on-obeyed:
    strength: shall
    applies: iu follow-on-bit
    sources: [19.5.0 4.7.3.1.3 33, 19.5.0 4.7.13 24, 19.5.0 4.7.13 28, 19.5.0 4.7.13 23]
    text: After "follow-on proceed" waiting signalling goes out at once, with no service request. After the opposite it waits for the release.
  4.7.3.1.3/follow-on-implicit:
    strength: shall
    applies: iu no-follow-on-bit
    sources: [5.16.0 4.7.3.1.3 9]
    text: Before 6.6.0, an MS that asked for follow-on sends its waiting CM request after the accept.
  10.5.5.1/follow-on-coding:
    strength: shall
    applies: iu follow-on-bit
    sources: [19.5.0 10.5.5.1 19-20]
    text: Bit 4 is 0 for proceed and 1 for no proceed.
  10.5.5.1/follow-on-iu-only:
    strength: shall
    applies: a-gb
    sources: [19.5.0 10.5.5.1 21]
    text: Bit 4 has no effect in A/Gb mode.
