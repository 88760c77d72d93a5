version: 1
role: ms
clause: 4.1.1.9
applies: [gprs, eplmn]

cases:
  - id: erased-at-sim-removal-in-gmm
    purpose: Removing the SIM erases the equivalent PLMNs that GMM was given
    covers: 4.1.1.9/erased-at-sim-removal
    without-handlers: location-update
    preamble:
      - handlers: [location-update]
        steps:
          - use: attached-after-using-equivalents
    steps:
      - setup:
          - do: remove-sim
          # The MS may be slow to miss its SIM, and a detach as for power-off gets no answer.
          - alt:
              - { expect: DETACH REQUEST, with: { power-off: true } }
              - { expect: DETACH REQUEST, then: [{ send: DETACH ACCEPT }] }
              - timeout: $pixit.registration-time
          - use: release-ps
          - cell: { rai: $pixit.abroad }
          - do: insert-sim
          # An MS that went back to automatic mode would register anywhere.
          - use: stays-off-gprs
      - { use: keeps-gprs-off, with: { area: $pixit.plmn-c } }
      - { use: registers-when-chosen, with: { area: $pixit.plmn-c } }
