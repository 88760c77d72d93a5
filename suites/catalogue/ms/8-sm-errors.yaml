# SM messages that an MS cannot use, and elements that it has to step over.
# The wording is the project's own, and model-labelled.
version: 1
role: ms

requirements:
  8.4/ms-unknown-sm-type:
    strength: shall
    sources: [19.5.0 8.4 3]
    text: An SM message of a type that the network does not send gets SM STATUS with cause 97.
  8.4/ms-wrong-sm-state:
    strength: shall
    sources: [19.5.0 8.4 6]
    text: An SM message that does not fit the state of its context is ignored, and gets SM STATUS with cause 98.
  8.5/ms-faulty-sm-message:
    strength: shall
    sources: [19.5.0 8.5 3, 19.5.0 8.5 5-6, 19.5.0 8.5 8-9]
    text: An SM message with a faulty mandatory part is ignored, and gets SM STATUS with cause 96.
  8.5.5/ms-faulty-deactivation:
    strength: shall
    sources: [19.5.0 8.5.5 1]
    text: A deactivation with a faulty mandatory part is accepted, and ends the context.
  8.5.5/ms-faulty-offer:
    strength: shall
    sources: [19.5.0 8.5.5 2]
    text: An offer of a context with a faulty mandatory part is rejected with cause 96.
  8.5.5/ms-faulty-secondary-offer:
    strength: shall
    applies: from 7.15.0
    sources: [19.5.0 8.5.5 8]
    text: An offer of a secondary context with a faulty mandatory part is rejected with cause 96.
  8.6.1/ms-unknown-sm-element:
    strength: shall
    sources: [19.5.0 8.6.1 1]
    text: An unknown element of an SM message is stepped over, unless it has to be understood.
  8.7.1/ms-faulty-sm-option:
    strength: shall
    sources: [19.5.0 8.7.1 1]
    text: An optional element of an SM message that is malformed counts as absent.
  8.1/ms-sm-precedence:
    strength: shall
    sources: [19.5.0 8.1 4]
    text: Of several errors in one SM message, the one that clause 8 names first decides the answer.
  8.2/ms-sm-too-short:
    strength: shall
    sources: [19.5.0 8.2 1]
    text: An SM message with no message type is ignored.
  8.6.2/ms-sm-out-of-sequence:
    strength: shall
    sources: [19.5.0 8.6.2 1]
    text: An optional element of an SM message that is out of sequence is ignored.
  8.6.3/ms-repeated-sm-element:
    strength: shall
    sources: [19.5.0 8.6.3 1]
    text: Of an element that an SM message repeats, only the first counts.
