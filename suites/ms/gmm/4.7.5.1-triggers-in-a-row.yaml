# Two triggers of an update in one case that is quick on a real clock.
version: 1
role: ms
clause: 4.7.5.1
applies: [gprs, a-gb, version >= 5.4.0]

cases:
  - id: triggers-in-a-row
    purpose: A new DRX parameter and a new radio access capability each bring a normal update that has it
    covers: [4.7.5.1/new-drx, 4.7.5.1/new-capability]
    preamble:
      - use: about-to-attach
      - expect: ATTACH REQUEST
        capture: { old-capability: radio-access-capability }
        within: $pixit.registration-time
      - { use: accept-attach, with: { ptmsi: c0000001 } }
      - use: settle
    steps:
      - { do: change-drx, with: { split-pg-cycle-code: $pixit.new-split-pg-cycle-code } }
      - expect: ROUTING AREA UPDATE REQUEST
        with: { update-type: normal, drx: { split-pg-cycle-code: $pixit.new-split-pg-cycle-code } }
        within: $pixit.registration-time
        checks: new-drx
      - { use: accept-update, with: { ptmsi: c0000002 } }
      - do: change-capability
      - use: expect-update-of-type
        with: { type: normal, fields: { radio-access-capability: { not: $old-capability } } }
        checks: new-capability
