version: 1
role: ms

requirements:
  4.7.6/complete-sent:
    strength: shall
    sources: [19.5.0 4.7.6.2 1]
    text: P-TMSI REALLOCATION COMMAND is confirmed.
  4.7.6/stored:
    strength: shall
    sources: [19.5.0 4.7.6.2 1-2, 19.5.0 4.7.1.3 1]
    text: The P-TMSI, the RAI and the signature of the command replace the old ones.
  4.7.6/signature-kept:
    strength: shall
    sources: [19.5.0 4.7.6.2 2]
    text: A command with no signature leaves the old one.
