version: 1
role: ms

requirements:
  8.2/too-short:
    strength: shall
    sources: [19.5.0 8.2 1]
    text: A message with no message type is ignored.
  8.4/unknown-type:
    strength: shall
    sources: [19.5.0 8.4 2-3]
    text: A message type that is unknown, or belongs to the other direction, gets a status with cause 97.
  8.4/wrong-state:
    strength: shall
    sources: [19.5.0 8.4 6]
    text: A message that does not fit the state gets a status with cause 98, and has no effect.
  8.5/missing-element:
    strength: shall
    sources: [19.5.0 8.5 1-3, 19.5.0 8.5 8-9]
    text: A message without a whole mandatory element gets a status with cause 96, and has no effect.
  8.5/incorrect-element:
    strength: shall
    sources: [19.5.0 8.5 5, 19.5.0 8.5 9, 19.5.0 10.5.3.4 17]
    applies: cs
    text: So does a message with a reserved value in a mandatory element.
  8.5/comprehension-required:
    strength: shall
    sources: [19.5.0 8.5 6, 19.5.0 8.5 9]
    text: So does a message with an unknown element that has to be understood.
  8.6.1/unknown-element:
    strength: shall
    sources: [19.5.0 8.6.1 1]
    text: Any other unknown element is stepped over.
  8.6.2/out-of-sequence:
    strength: shall
    sources: [19.5.0 8.6.2 1]
    text: An optional element that is out of sequence is ignored.
  8.6.3/repeated-element:
    strength: shall
    sources: [19.5.0 8.6.3 1]
    text: Of a repeated element only the first counts.
  8.7.1/incorrect-optional-element:
    strength: shall
    sources: [19.5.0 8.7.1 1]
    text: A malformed optional element counts as not there.
  8.7.2/conditional-element:
    strength: shall
    sources: [19.5.0 8.7.2 2, 19.5.0 9.4.9.2 1]
    text: A GMM message that lacks a conditional element, or has one that is malformed or not due, gets a status with cause 100.
  10.3.1/skip-indicator:
    strength: shall
    sources: [19.5.0 10.3.1 6]
    text: A message whose skip indicator is not zero is ignored.
  8.1/precedence:
    strength: shall
    sources: [19.5.0 8.1 4]
    text: An MM or GMM message that does not fit the state gets cause 98, even if its elements are faulty too.
