# The TI flag of a request with which the MS opens a transaction.
# The wording is the project's own, and model-labelled.
version: 1
role: ms

requirements:
  10.3.2/ms-own-context-flag:
    strength: shall
    # 10.3.2 leaves the use of the TI to TS 24.007. That the flag is 0 follows from 8.3.2 d, which binds the network.
    basis: inferred
    sources: [19.5.0 10.3.2 1]
    text: An MS that asks for a context under a TI of its own sets the TI flag to 0.
