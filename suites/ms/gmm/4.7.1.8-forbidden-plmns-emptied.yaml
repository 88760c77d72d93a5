# The list of PLMNs that are forbidden for GPRS is emptied at power-off and when the SIM is taken out.
version: 1
role: ms
clause: 4.7.1.8
applies: [gprs, cause-14]

reusable:
  gprs-ban-seen:
    about: The MS keeps off GPRS here. A location update gets no answer, for in early releases its accept empties the list.
    steps:
      - handlers: [unanswered-location-update]
        steps:
          - use: stays-off-gprs

cases:
  - id: power-off-after-attach
    formerly: 4.7.3.1.4/ban-ends-at-power-off-cause-14
    purpose: A PLMN that cause 14 in the reject of an attach forbade for GPRS is allowed after a power cycle
    covers: 4.7.1.8/ban-ends-at-power-off
    preamble:
      - use: visitor-attached
      - use: next-attach
      - { use: attach-rejected, with: { cause: 14 } }
      - use: gprs-ban-seen
    steps:
      - use: switched-off-after-ban
      - use: attaches-after-power-on

  - id: power-off-after-combined-attach
    formerly: 4.7.3.2.4/ban-ends-at-power-off-cause-14
    purpose: A PLMN that cause 14 in the reject of an attach in network operation mode I forbade for GPRS is allowed after a power cycle
    covers: 4.7.1.8/ban-ends-at-power-off
    applies: mode-ab
    handlers: [any-location-update]
    preamble:
      - { use: visitor-attached, with: { combined: true } }
      - { use: next-attach, with: { combined: true } }
      - { use: attach-rejected, with: { cause: 14 } }
      - use: gprs-ban-seen
    steps:
      - use: switched-off-after-ban
      - { use: attaches-after-power-on, with: { combined: true } }

  - id: power-off-after-detach
    formerly: 4.7.4.2.2/ban-ends-at-power-off-cause-14
    purpose: A PLMN that cause 14 in a detach forbade for GPRS is allowed after a power cycle
    covers: 4.7.1.8/ban-ends-at-power-off
    preamble:
      - use: visitor-attached
      - { use: accepts-detach-with-cause, with: { cause: 14 } }
      - use: gprs-ban-seen
    steps:
      - use: switched-off-after-ban
      - use: attaches-after-power-on

  - id: power-off-after-combined-detach
    formerly: 4.7.4.2.2/ban-ends-at-power-off-combined-cause-14
    purpose: A PLMN that cause 14 in a detach in network operation mode I forbade for GPRS is allowed after a power cycle
    covers: 4.7.1.8/ban-ends-at-power-off
    applies: mode-ab
    handlers: [any-location-update]
    preamble:
      - { use: visitor-attached, with: { combined: true } }
      - { use: accepts-detach-with-cause, with: { cause: 14 } }
      - use: gprs-ban-seen
    steps:
      - use: switched-off-after-ban
      - { use: attaches-after-power-on, with: { combined: true } }

  - id: power-off-after-update
    formerly: 4.7.5.1.4/ban-ends-at-power-off-cause-14
    purpose: A PLMN that cause 14 in the reject of an update forbade for GPRS is allowed after a power cycle
    covers: 4.7.1.8/ban-ends-at-power-off
    preamble:
      - use: visitor-attached
      - { use: move, with: { to: $pixit.plmn-b } }
      - { use: update-rejected, with: { cause: 14 } }
      - use: gprs-ban-seen
    steps:
      - use: switched-off-after-ban
      - use: attaches-after-power-on

  - id: power-off-after-combined-update
    formerly: 4.7.5.2.4/ban-ends-at-power-off-cause-14
    purpose: A PLMN that cause 14 in the reject of an update in network operation mode I forbade for GPRS is allowed after a power cycle
    covers: 4.7.1.8/ban-ends-at-power-off
    applies: mode-ab
    handlers: [any-location-update]
    preamble:
      - { use: visitor-attached, with: { combined: true } }
      - { use: move, with: { to: $pixit.plmn-b, combined: true } }
      - { use: update-rejected, with: { cause: 14 } }
      - use: gprs-ban-seen
    steps:
      - use: switched-off-after-ban
      - { use: attaches-after-power-on, with: { combined: true } }

  - id: sim-removal
    purpose: A PLMN that cause 14 forbade for GPRS is allowed once the SIM has been out
    covers: 4.7.1.8/ban-ends-at-sim-removal
    handlers: [unanswered-location-update]
    preamble:
      - use: visitor-attached
      - use: next-attach
      - { use: attach-rejected, with: { cause: 14 } }
      - use: gprs-ban-seen
    steps:
      - use: sim-taken-out-and-put-back
      - use: ask-for-attach
      - use: expect-attach
