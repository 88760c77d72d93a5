# A detach that something gets in the way of, in the least real time that shows it.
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

  - id: interruptions-in-a-row
    purpose: During its detach the MS identifies itself, updates in a new routing area first, and answers a network detach
    covers: [4.7.4.1.4/identification-answered, 4.7.4.1.4/new-area, 4.7.4.1.4/detach-collision]
    preamble:
      - use: attached
      - do: detach
      - expect: DETACH REQUEST
    steps:
      - { use: still-alive, checks: identification-answered }
      # Until the MS has found the new cell, T3321 runs on.
      - handlers: [{ expect: DETACH REQUEST }]
        steps:
          - { use: move, with: { to: $pixit.next-ra }, checks: new-area }
      - { use: accept-update, with: { ptmsi: c0000002, release: false } }
      - { expect: DETACH REQUEST, with: { detach-type: gprs, power-off: false }, checks: new-area }
      - { send: DETACH REQUEST, with: { detach-type: no-re-attach } }
      - { expect: DETACH ACCEPT, checks: detach-collision }
