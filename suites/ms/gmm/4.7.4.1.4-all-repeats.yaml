# The repeats of a detach in the least time that shows their number.
version: 1
role: ms
clause: 4.7.4.1.4
applies: gprs

cases:
  - id: all-repeats
    purpose: An unanswered request is sent five times and no more, after which the MS attaches when told to
    covers: 4.7.4.1.4/five-transmissions
    preamble:
      - use: attach-requested
      - { use: accept-attach, with: { ptmsi: c0000001 } }
      - use: lets-mm-finish
      - do: detach
      - expect: DETACH REQUEST
    steps:
      - repeat: 4
        steps:
          - { expect: DETACH REQUEST, with: { detach-type: gprs, power-off: false }, after: $pixit.t3321 }
      - silence: { past: $pixit.t3321 }
      - do: attach
      - use: expect-attach
