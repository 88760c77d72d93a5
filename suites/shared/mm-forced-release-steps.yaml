# Giving up a request for an MM connection (4.5.1.7).
version: 1
role: ms

reusable:
  takes-request-back:
    about: Hangs up while a request is unanswered, and checks for CM SERVICE ABORT, which may come until the SETUP is due.
    steps:
      - do: hang-up
      - alt:
          - expect: CM SERVICE ABORT
          - timeout: $pixit.quiet-time
            then:
              - send: CM SERVICE ACCEPT
              - alt:
                  - expect: CM SERVICE ABORT
                    # The accept may have crossed it.
                    then: [{ expect: MM STATUS, optional: true, within: 500ms }]
                  - expect: SETUP
                    then: [{ inconc: "the MS does not cancel a call whose connection is pending, which 5.2.1 leaves to it" }]
