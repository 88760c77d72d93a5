# The lists of forbidden location areas are emptied at power-off and when the SIM is taken out.
version: 1
role: ms
clause: 4.4.1
applies: cs
without-handlers: location-update

cases:
  - id: power-off-after-location-update
    formerly: 4.4.4.7/ban-ends-at-power-off-cause-$cause
    purpose: An area that cause $cause in the reject of a location update forbade is allowed after a power cycle
    covers: 4.4.1/ban-ends-at-power-off
    table:
      - { id: cause-12, cause: 12 }
      - { id: cause-13, cause: 13 }
      - { id: cause-15, cause: 15, applies: cause-15 }
    preamble:
      - use: visitor-asks-for-location-update
      - { use: location-update-gets-cause, with: { cause: $cause } }
      - { use: keeps-mm-off, with: { area: $pixit.plmn-b } }
    steps:
      - use: switch-off-detached
      - use: location-update-after-power-on

  - id: sim-removal-after-location-update
    purpose: An area that cause $cause in the reject of a location update forbade is allowed once the SIM has been out
    covers: 4.4.1/ban-ends-at-sim-removal
    handlers: [side-attach, side-complete]
    table:
      - { id: cause-12, cause: 12 }
      - { id: cause-13, cause: 13 }
      - { id: cause-15, cause: 15, applies: cause-15 }
    preamble:
      - use: visitor-asks-for-location-update
      - { use: location-update-gets-cause, with: { cause: $cause } }
      - { use: keeps-mm-off, with: { area: $pixit.plmn-b } }
    steps:
      - use: sim-out-and-in
      - { expect: LOCATION UPDATING REQUEST, within: $pixit.registration-time }
