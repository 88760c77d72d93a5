# The first expiry of T3321 alone, which is quick on a real clock.
version: 1
role: ms
clause: 4.7.4.1.4
import: 4.7.4.1.4-detach-abnormal.yaml
applies: gprs

cases:
  - id: first-repeat
    purpose: An unanswered request comes again at T3321
    covers: 4.7.4.1.4/five-transmissions
    preamble:
      - use: detach-requested
    steps:
      - { expect: DETACH REQUEST, after: $pixit.t3321 }
