# "Force to standby" means nothing in Iu mode.
version: 1
role: ms
clause: 4.7.2.4
applies: [gprs, iu]

cases:
  - id: ignored
    purpose: A connected MS that is forced to standby does not start T3312
    covers: 4.7.2.4/ignored
    preamble:
      - cell: { mode: iu }
      - { use: attached, with: { fields: { t3312: 30s } } }
      - use: goes-idle
      - use: context-active
    steps:
      - { send: GMM IDENTITY REQUEST, with: { identity-type: imsi, force-to-standby: true } }
      - expect: GMM IDENTITY RESPONSE
      - { silence: { past: 30s }, of: PS ABORT }
      - send: RRC RELEASE
      - { expect: ROUTING AREA UPDATE REQUEST, after: 30s }

  - id: ignored-in-accept
    purpose: After an accept that forces to standby, T3312 still runs from the release
    covers: 4.7.2.4/ignored
    preamble:
      - cell: { mode: iu }
      - use: update-requested
    steps:
      - use: accept-update
        with: { ptmsi: c0000002, fields: { t3312: 40s, follow-on-proceed: true, force-to-standby: true }, release: false }
      - silence: 8s
      - send: RRC RELEASE
      - { expect: ROUTING AREA UPDATE REQUEST, after: 40s }

  - id: ignored-in-attach-accept
    purpose: The same holds after an ATTACH ACCEPT that forces to standby
    covers: 4.7.2.4/ignored
    preamble:
      - cell: { mode: iu }
      - use: attach-under-way
    steps:
      - use: accept-attach
        with: { ptmsi: c0000002, fields: { t3312: 40s, follow-on-proceed: true, force-to-standby: true }, release: false }
      - silence: 8s
      - send: RRC RELEASE
      - { expect: ROUTING AREA UPDATE REQUEST, after: 40s }
