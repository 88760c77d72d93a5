# What an MS does from 13.5.0 about a reject that has no integrity protection, as none has in A/Gb mode.
# The cases of each reject clause accept the choices that this clause gives.
version: 1
role: ms
clause: 4.1.1.6A
applies: [gprs, a-gb]

reusable:
  back-after-t3247-or-power-cycle:
    about: Shows that the MS was silent by choice. One whose counter of such rejects stops at 1 needs a power cycle.
    steps:
      - setup:
          - alt:
              - expect: ATTACH REQUEST
              - timeout: $pixit.longest-t3247 - $pixit.shortest-t3247
                then:
                  - use: switch-off
                  - use: attaches-after-power-on

  attaches-here-after-cause:
    about: Checks that the MS attaches here, and has shown by the loss of its P-TMSI that it acted on the cause.
    steps:
      - handlers:
          - expect: ATTACH REQUEST
            with: { identity: { ptmsi: any } }
            then: [{ inconc: "the MS still has its P-TMSI, so it may not have acted on the cause at all" }]
        steps:
          - { use: attaches-here, with: { fields: { identity: { imsi: $pixit.imsi } } } }

cases:
  - id: area-ban-ends-after-attach
    purpose: An area that cause $cause to an attach forbade is tried again when T3247 ends
    covers: 4.1.1.6A/area-ban-ends
    applies: [version >= 13.5.0, not t3245]
    table:
      - { id: cause-12, cause: 12 }
      - { id: cause-13, cause: 13 }
      - { id: cause-15, cause: 15 }
      - { id: cause-11, cause: 11 }
    preamble:
      - use: attach-under-way
    steps:
      - { use: attach-rejected, with: { cause: $cause } }
      - { do: attach, optional: true, overlap: true }
      - { silence: $pixit.shortest-t3247, since: rejected }
      - use: back-for-gprs-by-t3247

  - id: sim-ban-lasts-after-attach
    purpose: After cause $cause to an attach the MS keeps off the cell until T3247 ends
    covers: 4.1.1.6A/ban-lasts-until-t3247
    applies: [version >= 13.5.0, not t3245]
    table:
      - { id: cause-3, cause: 3 }
      - { id: cause-6, cause: 6 }
      - { id: cause-8, cause: 8 }
    preamble:
      - use: attach-under-way
    steps:
      - { use: attach-rejected, with: { cause: $cause } }
      - { do: attach, optional: true, overlap: true }
      - { silence: $pixit.shortest-t3247, since: rejected }
      - use: back-after-t3247-or-power-cycle

  # After cause 14 later versions let the MS try the same area again.
  - id: home-plmn-after-attach
    purpose: Cause $cause to an attach in the home PLMN forbids only the location area
    covers: 4.1.1.6A/home-plmn-spared
    applies: [version >= 13.5.0, not t3245]
    table:
      - { id: cause-11, cause: 11 }
      - { id: cause-14, cause: 14 }
    preamble:
      - { use: attach-requested, with: { ptmsi: c0000001, shows: { identity: { ptmsi: c0000001 } } } }
    steps:
      - { use: attach-rejected, with: { cause: $cause } }
      - { use: stays-off-gprs, if: $cause = 11 }
      - handlers: [unanswered-attach]
        steps:
          - use: settle
      - cell: { rai: $pixit.next-la }
      - use: attaches-here-after-cause

  - id: area-ban-ends-after-update
    purpose: An area that cause $cause to an update forbade is tried again when T3247 ends
    covers: 4.1.1.6A/area-ban-ends
    applies: [version >= 13.5.0, not t3245]
    table:
      - { id: cause-12, cause: 12 }
      - { id: cause-13, cause: 13 }
      - { id: cause-15, cause: 15 }
      - { id: cause-11, cause: 11 }
    preamble:
      # With a long T3312, its expiry could pass for that of T3247.
      - use: periodic-update-requested
    steps:
      - { use: update-rejected, with: { cause: $cause } }
      - { do: attach, optional: true, overlap: true }
      - { silence: $pixit.shortest-t3247, since: rejected }
      - use: back-for-gprs-by-t3247

  - id: sim-ban-lasts-after-update
    purpose: After cause $cause to an update the MS keeps off the cell until T3247 ends
    covers: 4.1.1.6A/ban-lasts-until-t3247
    applies: [version >= 13.5.0, not t3245]
    table:
      - { id: cause-3, cause: 3 }
      - { id: cause-6, cause: 6 }
      - { id: cause-8, cause: 8 }
    preamble:
      - use: periodic-update-requested
    steps:
      - { use: update-rejected, with: { cause: $cause } }
      - { do: attach, optional: true, overlap: true }
      - { silence: $pixit.shortest-t3247, since: rejected }
      - use: back-after-t3247-or-power-cycle

  - id: home-plmn-after-update
    purpose: Cause $cause to an update in the home PLMN forbids only the location area
    covers: 4.1.1.6A/home-plmn-spared
    applies: [version >= 13.5.0, not t3245]
    table:
      - { id: cause-11, cause: 11 }
      - { id: cause-14, cause: 14 }
    preamble:
      - use: update-requested
    steps:
      - { use: update-rejected, with: { cause: $cause } }
      - { use: stays-off-gprs, if: $cause = 11 }
      - handlers: [unanswered-attach]
        steps:
          - use: settle
      - cell: { rai: $pixit.next-la }
      - use: attaches-here-after-cause
