version: 1
role: ms

requirements:
  8.1/cc-precedence:
    strength: shall
    sources: [19.5.0 8.1 4]
    text: Of several errors in one CC message, the one that clause 8 names first decides the answer.
  8.3.1/ms-extension-bit:
    strength: shall
    sources: [19.5.0 8.3.1 1]
    text: A CC message whose TI extension octet has bit 8 clear is ignored.
  8.3.1/ms-extended-setup:
    strength: shall
    origin: Part of paragraph 2 of 8.3.1 in TS 24.008 V19.5.0
    text: A SETUP with an extended TI is refused with cause 81, under that same TI.
  8.3.1/ms-extended-other:
    strength: shall
    sources: [19.5.0 8.3.1 3]
    text: Any other CC message with an extended TI is ignored.
  8.3.1/ms-unknown-transaction:
    strength: shall
    sources: [19.5.0 8.3.1 5-6]
    text: A message for a call that the MS does not have is answered with RELEASE COMPLETE and cause 81, under its TI.
  8.3.1/ms-stray-release-complete:
    strength: shall
    sources: [19.5.0 8.3.1 9, 19.5.0 8.3.1 6, 19.5.0 5.4.2 9]
    text: A RELEASE COMPLETE for such a call gets no answer, and releases the MM connection that it came on.
  8.3.1/ms-setup-with-flag:
    strength: shall
    origin: Part of paragraphs 4 and 11 of 8.3.1 in TS 24.008 V19.5.0
    text: A SETUP whose TI flag is set is ignored.
  8.3.1/ms-setup-in-use:
    strength: shall
    sources: [19.5.0 8.3.1 14]
    text: A SETUP with the TI of a call that the MS has is ignored.
  8.4/cc-unknown-type:
    strength: shall
    sources: [19.5.0 8.4 2]
    text: A CC message of an unknown type, or of the other direction, gets STATUS with cause 97.
  8.4/cc-wrong-state:
    strength: shall
    sources: [19.5.0 8.4 6]
    text: A CC message that does not fit the state gets STATUS with cause 98, and has no effect.
  8.5/cc-mandatory-element:
    strength: shall
    sources: [19.5.0 8.5 1-9]
    text: A CC message that lacks a mandatory element, has a malformed one, or has one that has to be understood and is unknown or out of sequence, gets STATUS with cause 96 and has no effect.
  8.5.3/ms-setup:
    strength: shall
    sources: [19.5.0 8.5.3 1]
    text: A SETUP with such an error gets RELEASE COMPLETE with cause 96.
  8.5.3/ms-disconnect:
    strength: shall
    sources: [19.5.0 8.5.3 2]
    text: A DISCONNECT with such an error gets RELEASE with cause 96, and clearing goes on.
  8.5.3/ms-release:
    strength: shall
    sources: [19.5.0 8.5.3 3]
    text: A RELEASE with such an error gets RELEASE COMPLETE with cause 96.
  8.5.3/ms-release-complete:
    strength: shall
    sources: [19.5.0 8.5.3 4]
    text: A RELEASE COMPLETE with such an error ends the call all the same.
  8.5.3/ms-hold-reject:
    strength: shall
    applies: call-hold
    sources: [19.5.0 8.5.3 5]
    text: A HOLD REJECT or a RETRIEVE REJECT with such an error counts as a sound one.
  8.6.1/cc-unknown-element:
    strength: shall
    sources: [19.5.0 8.6.1 1]
    text: An unknown element of a CC message that need not be understood is stepped over.
  8.7.2/cc-conditional-element:
    strength: shall
    sources: [19.5.0 8.7.2 1]
    text: A CC message that lacks a conditional element, or has one that is malformed or not due, gets STATUS with cause 100 and has no effect.
  8.2/cc-too-short:
    strength: shall
    sources: [19.5.0 8.2 1]
    text: A CC message with no message type is ignored.
  8.6.2/cc-out-of-sequence:
    strength: shall
    sources: [19.5.0 8.6.2 1]
    text: An optional element of a CC message that is out of sequence is ignored.
  8.6.3/cc-repeated-element:
    strength: shall
    sources: [19.5.0 8.6.3 1]
    text: Of an element that a CC message has more often than it may, only the first ones count.
  8.7.1/cc-incorrect-option:
    strength: shall
    sources: [19.5.0 8.7.1 1]
    text: An optional element of a CC message that is malformed counts as absent.
