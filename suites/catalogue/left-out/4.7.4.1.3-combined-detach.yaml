version: 1
left-out:
  - kind: network
    reason: It binds the network, and only part of it is checked. The answer is, but of the effects that it introduces, no case shows that a combined detach ends the PDP contexts.
    sources: [19.5.0 4.7.4.1.3 1]
