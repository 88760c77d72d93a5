version: 1
role: ms

requirements:
  11.2.1/after-service-abort:
    strength: shall
    applies: cs
    sources: [19.5.0 11.2.1 4, 19.5.0 4.5.1.7 1, 19.5.0 4.5.1.7 4, 3.20.0 4.5.1.7 4]
    text: A call that is cancelled before its first message brings CM SERVICE ABORT, which starts T3240.
  11.2.1/after-service-reject:
    strength: shall
    applies: cs
    sources: [19.5.0 11.2.1 5, 19.5.0 4.5.1.1 58-59, 19.5.0 4.5.1.2 11-12]
    text: CM SERVICE REJECT with cause 4, cause 6 or a protocol error starts T3240.
  11.2.1/after-t3230:
    strength: shall
    applies: cs
    sources: [19.5.0 4.5.1.2 9-10, 19.5.0 4.5.1.1 8]
    text: An unanswered CM SERVICE REQUEST is given up at T3230, which starts T3240.
  11.2.1/after-authentication-reject:
    strength: shall
    applies: cs
    sources: [19.5.0 11.2.1 5, 19.5.0 4.3.2.5.0 14, 19.5.0 4.3.2.6 29]
    text: AUTHENTICATION REJECT stops T3210 and T3230, and starts T3240.
  11.2.1/after-abort:
    strength: shall
    applies: cs
    sources: [19.5.0 11.2.1 5, 19.5.0 4.3.5.2 2, 19.5.0 4.3.5.2 1, 19.5.0 4.3.5 1]
    text: ABORT starts T3240.
  11.2.1/after-last-connection:
    strength: shall
    applies: cs
    sources: [19.5.0 11.2.1 5, 19.5.0 4.5.3.1 1, 19.5.0 4.5.3.1 7]
    text: The end of the last MM connection starts T3240.
  11.2.1/after-paging:
    strength: shall
    applies: release >= 12
    sources: [19.5.0 11.2.1 6, 19.5.0 4.5.1.3.1 1, 19.5.0 4.5.1.3.2 1]
    text: A paging response starts T3240.
  11.2.1/restarted:
    strength: shall
    applies: cs
    sources: [19.5.0 11.2.1 7]
    text: An MM message starts a running T3240 afresh.
  11.2.1/stopped-by-cm-message:
    strength: shall
    applies: cs
    sources: [19.5.0 11.2.1 8, 19.5.0 4.5.1.3.1 6]
    text: A SETUP stops T3240, which does not run while there is an MM connection.
