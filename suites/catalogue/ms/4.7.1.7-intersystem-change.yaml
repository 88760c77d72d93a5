version: 1
role: ms

requirements:
  4.7.1.7/active-updates:
    strength: shall
    applies: a-gb iu
    sources: [19.5.0 4.7.1.7 5]
    text: An MS that is READY or PMM-CONNECTED updates as soon as it changes system. From Release 12, so does one that is READY only after the change.
  4.7.1.7/idle-waits:
    strength: shall
    applies: a-gb iu
    sources: [19.5.0 4.7.1.7 6]
    text: An idle MS makes no update for the change alone.
  4.7.1.7/update-goes-first:
    strength: shall
    applies: a-gb iu
    sources: [19.5.0 4.7.1.7 8, 19.5.0 4.7.1.7 6]
    text: In another system than the one that it last used, it updates before it sends user data or signalling.
  4.7.1.7/same-access:
    strength: shall
    applies: a-gb iu
    sources: [19.5.0 4.7.1.7 7, 19.5.0 4.7.1.7 12]
    text: In the system that it last used, it sends and answers paging in the usual way.
  4.7.1.7/periodic:
    strength: shall
    applies: a-gb iu
    sources: [19.5.0 4.7.1.7 9]
    text: T3312 brings a periodic update in either system.
  4.7.1.7/paged:
    strength: shall
    applies: a-gb iu
    sources: [19.5.0 4.7.1.7 13, 19.5.0 4.7.9.1.1 18]
    text: In another system than the one that it last used, it answers paging with an update.
  4.7.13/data-follows-on:
    strength: shall
    applies: iu follow-on-bit
    sources: [19.5.0 4.7.13 25, 19.5.0 4.7.13 23]
    text: After follow-on proceed, a waiting service request for data goes out at once.
  4.7.13/paging-is-settled:
    strength: shall
    applies: iu follow-on-bit
    sources: [19.5.0 4.7.13 26, 19.5.0 4.7.13 23]
    text: After follow-on proceed, a waiting service request for a paging response is dropped.
