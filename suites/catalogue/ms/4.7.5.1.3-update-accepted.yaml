version: 1
role: ms

requirements:
  4.7.5.1.3/rai-stored:
    strength: shall
    sources: [19.5.0 4.7.5.1.3 45]
    text: The received RAI is stored.
  4.7.5.1.3/t3330-stopped:
    strength: shall
    sources: [19.5.0 4.7.5.1.3 45]
    text: T3330 stops.
  4.7.5.1.3/counter-reset:
    strength: shall
    sources: [19.5.0 4.7.5.1.3 45, 19.5.0 4.7.5 26, 19.5.0 4.7.5 24]
    text: The RAU attempt counter returns to zero.
  4.7.5.1.3/gu1:
    strength: shall
    sources: [19.5.0 4.7.5.1.3 45]
    text: The GPRS update status becomes GU1 UPDATED.
  4.7.5.1.3/ptmsi-stored:
    strength: shall
    sources: [19.5.0 4.7.5.1.3 45]
    text: A P-TMSI in the accept replaces the old one.
  4.7.5.1.3/ptmsi-kept:
    strength: shall
    sources: [19.5.0 4.7.5.1.3 45]
    text: With no P-TMSI in the accept the old one stays.
  4.7.5.1.3/signature-stored:
    strength: shall
    sources: [19.5.0 4.7.5.1.3 45, 19.5.0 4.7.5.1.1 7]
    text: A signature in the accept is stored.
  4.7.5.1.3/signature-deleted:
    strength: shall
    sources: [19.5.0 4.7.5.1.3 45, 19.5.0 4.7.1.3 1]
    text: With no signature in the accept the old one is erased.
  4.7.5.1.3/drx-used:
    strength: shall
    basis: inferred
    sources: [3.20.0 4.7.5.1.3 9, 11.17.1 4.7.5.1.3 26]
    text: Before 12.7.0, a new DRX parameter takes effect at the accept, not before.
  4.7.5.1.3/pdp-status:
    strength: shall
    sources: [19.5.0 4.7.5.1.3 52]
    text: From 4.2.0, contexts that the network reports inactive end in the MS, with no SM signalling.
  4.7.5.1.3/complete-sent:
    strength: shall
    basis: inferred
    sources: [19.5.0 4.7.5.1.3 69-70]
    text: RAU COMPLETE answers an accept with a P-TMSI, and not one with neither P-TMSI nor N-PDU numbers.
  4.7.5.1.3/npdu-numbers:
    strength: shall
    sources: [19.5.0 4.7.5.1.3 72, 19.5.0 4.7.5.1.3 74, 19.5.0 4.7.5.1.3 69]
    text: Receive N-PDU Numbers in the accept bring a RAU COMPLETE with the MS's own numbers.
  4.7.5.1.3/llc-null-frame:
    strength: shall
    applies: a-gb
    sources: [19.5.0 4.7.5.1.3 59]
    text: After Cell Notification, cell updates use the LLC NULL frame.
  4.7.5.1.3/service-request:
    strength: may
    applies: iu
    sources: [19.5.0 4.7.5.1.3 76]
    text: After the RAU the MS can ask for resources by Service Request, or send on the standing connection.
  4.7.5.1.3/t3312-source:
    strength: shall
    sources: [19.5.0 4.7.5.1.3 54]
    text: From Release 10, T3312 is the extended value where the accept has one, and otherwise the plain one.
