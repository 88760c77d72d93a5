# The wording is the project's own, and model-labelled.
version: 1
role: ms

requirements:
  4.7.5/ecall-only:
    strength: shall
    applies: ecall
    sources: [19.5.0 4.7.5 21]
    text: An eCall-only MS without eCall over IMS makes neither a normal nor a combined update.
