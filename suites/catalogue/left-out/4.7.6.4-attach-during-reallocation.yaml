# The reason is model-labelled.
version: 1

left-out:
  - kind: not-written
    reason: Only part of it is checked. The network has to serve the attach, and no case shows that the old GMM context is gone.
    sources: [19.5.0 4.7.6.4 12]
