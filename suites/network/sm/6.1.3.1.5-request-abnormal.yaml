# The abnormal cases of an activation that the network has asked for.
version: 1
role: network
clause: 6.1.3.1.5
import: 6.1.3.1.2-activation-by-network.yaml
applies: [gmm, pdp]
postamble:
  - use: switch-off

cases:
  - id: t3385-count
    purpose: An unanswered request is repeated four times and no more
    covers: 6.1.3.1.5/t3385-repeats
    handlers: [paging-answered]
    preamble:
      - use: activation-requested
    steps:
      - repeat: 4
        steps:
          - { expect: REQUEST PDP CONTEXT ACTIVATION, with: { ti: $offered-ti }, after: $pixit.t3385 }
      - silence: { past: 2 * $pixit.t3385 }
      - use: is-attached
