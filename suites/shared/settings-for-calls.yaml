# The options and the timers of an MS's call control.
version: 1
role: ms

pics:
  speech: { default-if: cs and not gprs, about: "Has call control, and makes and takes speech calls. A device with GPRS has to say so, or all cases on call control are skipped." }
  enhanced-full-rate: { default: false, about: Supports GSM full rate speech version 2. }
  full-rate-amr: { default: false, about: Supports GSM full rate speech version 3. }
  half-rate: { default: false, about: Supports GSM half rate speech version 1. }
  half-rate-amr: { default: false, about: Supports GSM half rate speech version 3. }
  gsm-codecs: { type: hex, about: "The bitmap of its GERAN codecs (TS 26.103), as a Supported Codec List carries it. Until it is given, its cases are skipped." }
  umts-codecs: { type: hex, about: The same for its UTRAN codecs. }
  call-hold: { default: false, about: "Holds and retrieves a call, and lets a second call wait (TS 24.083)." }
  plays-tones: { default: true, about: Lets its user hear the tones that a DISCONNECT announces. Turn it off if its upper layers end such a call at once. }
  prolonged-clearing: { about: "Supports the prolonged clearing procedure, and waits for its user when CCBS is on offer. Until it is given, the cases that tell the two kinds of MS apart are skipped." }
  network-initiated-call: { default: false, about: "Supports the network initiated MO call, which CCBS uses." }
  multicall: { default: false, about: Supports several bearers at a time in Iu mode. }
  network-modify: { about: "Supports in-call modification by the network. Until it is given, its cases are skipped." }
  speech-fax: { default: false, about: "Supports alternate speech and fax, transparent at 9.6 kbit/s." }
  asynchronous-data: { default: false, about: "Makes and takes asynchronous non-transparent UDI calls at 9.6 kbit/s." }
  multislot-data: { default: false, about: "Makes non-transparent data calls on several channels in A/Gb mode, and lets its user change their number." }
  multimedia: { default: false, about: Makes and takes UDI multimedia calls at 64 kbit/s. }
  analogue-multimedia: { default: false, about: "Makes and takes analogue multimedia calls at 28.8 kbit/s, with fallback to speech." }
  service-change: { default: false, about: Supports service change and fallback between UDI multimedia and speech. }
  enicm: { default: false, about: Supports the enhanced network-initiated in-call modification. }
  multimedia-cat: { default: false, about: Supports multimedia customized alerting tones. }

pixit:
  unsupported-bearer: { type: bearer-capability, default: a1b88920124380, about: "A bearer capability that the MS does not support. The default is synchronous data at 1.2 kbit/s." }
  unsupported-container: { type: hex, default: 0407a1b889201243805e03812143, about: "A setup container for a basic service group that the MS lacks. Set it if you have changed `unsupported-bearer`." }
  ms-t303: { type: duration, default: 30s, about: Supervises the start of a call from the MS. }
  ms-t305: { type: duration, default: 30s, about: Supervises the DISCONNECT of an MS. }
  ms-t308: { type: duration, default: 30s, about: Supervises the RELEASE of an MS. }
  ms-t310: { type: duration, default: 30s, about: How long an MS waits after CALL PROCEEDING. }
  ms-t313: { type: duration, default: 30s, about: Supervises the CONNECT of an MS. }
  ms-t323: { type: duration, default: 30s, about: Supervises the MODIFY of an MS. }
  t324: { type: duration, default: 15s, about: How long the user has to agree to a change from speech to multimedia. }
  t332: { type: duration, default: 30s, about: Supervises START CC. }
  t335: { type: duration, default: 30s, about: How long an MS waits for RECALL. }
  t336: { type: duration, default: 10s, about: Supervises START DTMF. }
  t337: { type: duration, default: 10s, about: Supervises STOP DTMF. }
