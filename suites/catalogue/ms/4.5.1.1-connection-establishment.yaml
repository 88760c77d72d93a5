version: 1
role: ms

requirements:
  4.5.1.1/cause-4-updates:
    strength: shall
    applies: cs
    sources: [19.5.0 4.5.1.1 58, 19.5.0 4.4.1 8]
    text: CM SERVICE REJECT with cause 4 erases the TMSI, the LAI and the key, and a normal update follows the end of the connection.
  4.5.1.1/cause-6-erases:
    strength: shall
    applies: cs
    sources: [19.5.0 4.5.1.1 59, 19.5.0 4.1.1.6A 44, 19.5.0 4.1.1.6A 45, 19.5.0 4.1.1.6A 55]
    text: CM SERVICE REJECT with cause 6 erases the TMSI, the LAI and the key.
  4.5.1.1/other-causes-keep:
    strength: shall
    applies: cs
    sources: [19.5.0 4.5.1.1 57]
    text: CM SERVICE REJECT with another cause leaves the registration and other MM connections alone.
  4.5.1.1/waits-for-idle:
    strength: shall
    applies: cs
    sources: [19.5.0 4.5.1.1 6, 19.5.0 4.5.1.1 12]
    text: A call that meets a location update, or the wait for a release, is refused or delayed.
  4.5.1.1/established:
    strength: shall
    applies: cs
    sources: [19.5.0 4.5.1.1 37, 19.5.0 4.5.1.1 43, 19.5.0 4.5.1.1 35, 19.5.0 4.5.1.1 38]
    text: CM SERVICE ACCEPT stops T3230 and lets call control begin.
  4.5.1.1/congestion:
    strength: shall
    applies: release >= 11
    sources: [19.5.0 4.5.1.1 60, 19.5.0 4.5.1.2 25-26, 19.5.0 4.2.2.1 6-7, 19.5.0 4.2.2.1 1, 19.5.0 4.5.1.5 13]
    text: CM SERVICE REJECT with cause 22 and a T3246 value holds back every call but an emergency call while that timer runs, as given if the reject was protected, and otherwise for 15 to 30 minutes.
  4.5.1.2/connection-fails:
    strength: shall
    applies: cs
    sources: [19.5.0 4.5.1.2 2-3]
    text: A failure of the RR connection ends a request for an MM connection, and all other MM connections. The MS can then make another.
  4.5.1.1/security-mode-accepts:
    strength: shall
    applies: cs
    sources: [19.5.0 4.5.1.1 35-36, 19.5.0 4.5.1.1 38-40]
    text: The end of ciphering mode setting, or of security mode control, establishes the connection as CM SERVICE ACCEPT does.
  4.5.1.1/collision:
    strength: shall
    applies: cs
    sources: [19.5.0 4.5.1.1 27]
    text: A CM message that crosses the request of the MS gets an MM connection of its own.
  4.5.1.1/reject-ends-request:
    strength: shall
    applies: cs
    sources: [19.5.0 4.5.1.1 56, 19.5.0 4.5.1.2 12]
    text: CM SERVICE REJECT stops T3230, and call control learns of it.
  4.5.1.1/congestion-without-time:
    strength: shall
    applies: release >= 11
    sources: [19.5.0 4.5.1.1 61]
    text: Cause 22 with no running T3246 value does what the expiry of T3230 does.
  4.5.1.1/cause-25-discarded:
    strength: shall
    applies: release >= 9
    sources: [19.5.0 4.5.1.1 63]
    text: Outside a CSG cell CM SERVICE REJECT with cause 25 is discarded.
  4.5.1.1/chosen-plmn-named:
    strength: shall
    applies: geran-sharing
    sources: [19.5.0 4.5.1.1 26]
    text: In a shared GERAN the skip indicator of CM SERVICE REQUEST names the chosen PLMN.
  4.5.1.2/extended-wait-heeded:
    strength: shall
    applies: low-priority iu
    sources: [19.5.0 4.5.1.2 20-22]
    text: An extended wait time ends a request of low priority and T3230, and starts T3246 with its value.
  4.5.1.2/extended-wait-ignored:
    strength: shall
    applies: cs iu
    sources: [19.5.0 4.5.1.2 21, 19.5.0 4.5.1.2 23]
    text: It ends any other request too, and its value is ignored.
  4.5.1.5/as-any-other:
    strength: shall
    applies: cs
    sources: [19.5.0 4.5.1.5 13]
    text: The request for an emergency call is accepted, rejected and supervised as any other is.
  4.5.1.7/not-after-first-message:
    strength: shall
    applies: cs
    sources: [19.5.0 4.5.1.7 2, 19.5.0 4.5.1.7 1]
    text: After its first message a call is cleared by call control, and never by CM SERVICE ABORT.
  4.5.1.5/imei-without-sim:
    strength: shall
    applies: cs
    sources: [19.5.0 4.5.1.5 14]
    text: An MS that has neither IMSI nor TMSI asks for an emergency call with its IMEI.
  4.5.1.2/restarted-after-release:
    strength: shall
    applies: restarts-mm-requests
    sources: [19.5.0 4.5.1.2 4-6, 19.5.0 4.5.1.2 7]
    text: With the option a.1, a request on an existing RRC connection is sent again at a release that comes before any answer.
  4.5.1.2/other-connections-kept:
    strength: shall
    applies: call-hold
    sources: [19.5.0 4.5.1.2 9-10, 19.5.0 4.5.1.2 12, 19.5.0 4.5.1.1 61]
    text: The expiry of T3230, and a reject that counts as one, leaves other MM connections alone.
  4.5.1.1/fills-counter:
    strength: shall
    applies: reject-counters
    sources: [19.5.0 4.5.1.1 59]
    text: A protected CM SERVICE REJECT with cause 6 sets the counter of events that made the SIM invalid for non-GPRS services to its maximum.
  4.5.1.1/status-and-ban:
    strength: shall
    applies: cs
    sources: [19.5.0 4.5.1.1 58-59, 19.5.0 4.1.1.6A 45, 19.5.0 4.1.1.6A 55]
    text: CM SERVICE REJECT sets U2 with cause 4. With cause 6 it sets U3, and its ban ends when the SIM is taken out.
  4.5.1.1/aborts-connections:
    strength: shall
    applies: cs
    sources: [19.5.0 4.5.1.1 58-59]
    text: Causes 4 and 6 end the other MM connections too.
  4.5.1.2/request-given-up:
    strength: shall
    applies: cs
    sources: [19.5.0 4.5.1.2 10, 19.5.0 4.5.1.2 12, 19.5.0 4.5.1.1 61]
    text: The expiry of T3230, and a reject that counts as one, ends the request for call control too.
