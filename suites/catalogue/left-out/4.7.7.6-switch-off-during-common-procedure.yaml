# The reason is model-labelled.
version: 1

left-out:
  - kind: not-written
    reason: Only part of it is checked. The network has to give up its request during an attach, and no case shows that it detaches an MS that was attached.
    sources: [19.5.0 4.7.7.6 14, 19.5.0 4.7.8.4 14]
