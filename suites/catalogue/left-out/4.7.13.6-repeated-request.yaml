version: 1
left-out:
  - kind: network
    reason: It binds the network, and only part of it is checked. The second request has to start nothing, and no case shows that the first procedure goes on.
    sources: [19.5.0 4.7.13.6 13]
