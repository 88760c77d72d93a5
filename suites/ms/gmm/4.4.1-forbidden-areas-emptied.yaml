# The lists of forbidden location areas are emptied at power-off and when the SIM is taken out.
# Here a GMM message has filled them.
version: 1
role: ms
clause: 4.4.1
applies: gprs

cases:
  - id: power-off-after-attach
    formerly: 4.7.3.1.4/ban-ends-at-power-off-cause-$cause
    purpose: An area that cause $cause in the reject of an attach forbade is allowed after a power cycle
    covers: 4.4.1/ban-ends-at-power-off
    table:
      - { id: cause-12, cause: 12 }
      - { id: cause-13, cause: 13 }
      - { id: cause-15, cause: 15, applies: cause-15 }
    preamble:
      - use: attach-under-way
      - { use: attach-rejected, with: { cause: $cause } }
      - use: stays-off-gprs
    steps:
      - use: switch-off-detached
      - use: attaches-after-power-on

  - id: power-off-after-combined-attach
    formerly: 4.7.3.2.4/ban-ends-at-power-off-cause-$cause
    purpose: An area that cause $cause in the reject of an attach in network operation mode I forbade is allowed after a power cycle
    covers: 4.4.1/ban-ends-at-power-off
    applies: mode-ab
    handlers: [any-location-update]
    table:
      - { id: cause-12, cause: 12 }
      - { id: cause-13, cause: 13 }
      - { id: cause-15, cause: 15, applies: cause-15 }
    preamble:
      - { use: attach-under-way, with: { combined: true } }
      - { use: attach-rejected, with: { cause: $cause } }
      - use: stays-off-gprs
    steps:
      - use: switch-off-detached
      - { use: attaches-after-power-on, with: { combined: true } }

  - id: power-off-after-detach
    formerly: 4.7.4.2.2/ban-ends-at-power-off-cause-$cause
    purpose: An area that cause $cause in a detach forbade is allowed after a power cycle
    covers: 4.4.1/ban-ends-at-power-off
    table:
      - { id: cause-12, cause: 12 }
      - { id: cause-13, cause: 13 }
      - { id: cause-15, cause: 15, applies: cause-15 }
    preamble:
      - { use: attached, with: { update-follows: true } }
      - { use: accepts-detach-with-cause, with: { cause: $cause } }
      - use: has-lost-service-in-area
    steps:
      - use: switch-off-detached
      - use: attaches-after-power-on

  - id: power-off-after-combined-detach
    formerly: 4.7.4.2.2/ban-ends-at-power-off-combined-cause-$cause
    purpose: An area that cause $cause in a detach in network operation mode I forbade is allowed after a power cycle
    covers: 4.4.1/ban-ends-at-power-off
    applies: mode-ab
    handlers: [any-location-update]
    table:
      - { id: cause-12, cause: 12 }
      - { id: cause-13, cause: 13 }
      - { id: cause-15, cause: 15, applies: cause-15 }
    preamble:
      - { use: attached, with: { combined: true } }
      - { use: accepts-detach-with-cause, with: { cause: $cause } }
      - use: stays-off-gprs
    steps:
      - use: switch-off-detached
      - { use: attaches-after-power-on, with: { combined: true } }

  - id: power-off-after-update
    formerly: 4.7.5.1.4/ban-ends-at-power-off-cause-$cause
    purpose: An area that cause $cause in the reject of an update forbade is allowed after a power cycle
    covers: 4.4.1/ban-ends-at-power-off
    table:
      - { id: cause-12, cause: 12 }
      - { id: cause-13, cause: 13 }
      - { id: cause-15, cause: 15, applies: cause-15 }
    preamble:
      - use: update-requested
      - { use: update-rejected, with: { cause: $cause } }
      - use: has-lost-service-in-area
    steps:
      - use: switch-off
      - use: attaches-after-power-on

  - id: power-off-after-combined-update
    formerly: 4.7.5.2.4/ban-ends-at-power-off-cause-$cause
    purpose: An area that cause $cause in the reject of an update in network operation mode I forbade is allowed after a power cycle
    covers: 4.4.1/ban-ends-at-power-off
    applies: mode-ab
    handlers: [any-location-update]
    table:
      - { id: cause-12, cause: 12 }
      - { id: cause-13, cause: 13 }
      - { id: cause-15, cause: 15, applies: cause-15 }
    preamble:
      - { use: update-requested, with: { combined: true } }
      - { use: update-rejected, with: { cause: $cause } }
      - use: stays-off-gprs
    steps:
      - use: switch-off
      - { use: attaches-after-power-on, with: { combined: true } }

  - id: power-off-after-service
    formerly: 4.7.13.4/ban-ends-at-power-off-cause-$cause
    purpose: An area that cause $cause in the reject of a service request forbade is allowed after a power cycle
    covers: 4.4.1/ban-ends-at-power-off
    applies: iu
    table:
      - { id: cause-12, cause: 12 }
      - { id: cause-13, cause: 13 }
      - { id: cause-15, cause: 15, applies: cause-15 }
    preamble:
      - cell: { mode: iu }
      - use: attached
      - use: next-service-request
      - { use: service-rejected, with: { cause: $cause } }
      - use: stays-off-gprs
    steps:
      - use: switch-off
      - use: attaches-after-power-on

  - id: sim-removal-after-attach
    purpose: An area that cause $cause in the reject of an attach forbade is allowed once the SIM has been out
    covers: 4.4.1/ban-ends-at-sim-removal
    table:
      - { id: cause-12, cause: 12 }
      - { id: cause-13, cause: 13 }
      - { id: cause-15, cause: 15, applies: cause-15 }
    preamble:
      - use: attach-under-way
      - { use: attach-rejected, with: { cause: $cause } }
      - use: stays-off-gprs
    steps:
      - use: sim-taken-out-and-put-back
      - use: ask-for-attach
      - use: expect-attach
