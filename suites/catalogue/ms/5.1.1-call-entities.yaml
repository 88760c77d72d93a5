version: 1
role: ms

requirements:
  5.1.1/own-transaction:
    strength: shall
    applies: call-hold
    sources: [19.5.0 5.1.1 4]
    text: A second call of the MS gets an MM connection and a transaction identifier of its own.
  5.1.1/independent:
    strength: shall
    sources: [19.5.0 5.1.1 4]
    text: What happens to one call leaves another as it is, even one whose identifier differs in the flag alone.
