# The MS refuses a context that the network has asked for.
version: 1
role: network
clause: 6.1.3.1.4
import: 6.1.3.1.2-activation-by-network.yaml
applies: [gmm, pdp]
postamble:
  - use: switch-off

cases:
  - id: turned-down
    purpose: A request that the MS has rejected is not repeated
    covers: 6.1.3.1.4/reject-stops-t3385
    preamble: [{ use: activation-requested }, { expect: REQUEST PDP CONTEXT ACTIVATION, within: 2 * $pixit.t3385 }]
    steps:
      - { send: REQUEST PDP CONTEXT ACTIVATION REJECT, with: { ti: $offered-ti, ti-flag: true, cause: insufficient-resources } }
      - silence: { past: $pixit.t3385 }
      - use: is-attached
