# From 13.5.0 an MS may distrust a reject that has no integrity protection (4.1.1.6A). These have it, and so leave no choice.
version: 1
role: ms
clause: 4.7.13.4
applies: [gprs, iu, version >= 13.5.0]

reusable:
  protected-service-request:
    about: An attached MS has asked for a bearer on a connection with integrity protection.
    steps:
      - use: context-active
      - send: RRC SECURITY MODE
      - use: data-service-requested

cases:
  - id: protected-bars-sim
    purpose: After a protected cause $cause, neither another area nor the time of T3247 ends the ban
    needs: advance
    handlers: [any-location-update]
    table:
      - { id: cause-3, cause: 3, ban: sim-is-barred, covers: 4.7.13.4/bars-sim }
      - { id: cause-6, cause: 6, ban: sim-is-barred, covers: 4.7.13.4/bars-sim }
      - { id: cause-7, cause: 7, ban: sim-is-barred-from-gprs, covers: 4.7.13.4/bars-gprs }
      - { id: cause-8, cause: 8, ban: sim-is-barred, covers: 4.7.13.4/bars-sim }
    preamble:
      - cell: { mode: iu }
      - use: visitor-attached
      - use: protected-service-request
    steps:
      - { use: service-rejected, with: { cause: $cause } }
      - use: $ban
      - { silence: { past: $pixit.longest-t3247 }, since: rejected }
      - use: stays-off-gprs
      - use: switched-off-after-reject
      - use: attaches-after-power-on

  - id: protected-erases-cs
    purpose: After a protected cause $cause the SIM has no TMSI, LAI or CS key
    covers: 4.7.13.4/erases-cs
    applies: mode-ab
    table:
      - { id: cause-3, cause: 3 }
      - { id: cause-6, cause: 6 }
      - { id: cause-8, cause: 8 }
    preamble:
      - use: cs-identities-seen
      - cell: { mode: iu }
      - use: visitor-attached
      - use: protected-service-request
    steps:
      - { use: service-rejected, with: { cause: $cause } }
      - use: switched-off-after-reject
      - use: switched-on-with-no-cs-identities
