version: 1
role: ms

requirements:
  4.7.13/request-sent:
    strength: shall
    sources: [19.5.0 4.7.13 14, 19.5.0 4.7.13.1 1, 19.5.0 4.7.7.4 8]
    applies: iu
    text: In PMM-IDLE an SM message waits for a service request for signalling, which has the P-TMSI and the key sequence number.
  4.7.13/service-type:
    strength: shall
    applies: iu
    sources: [19.5.0 4.7.13 11, 19.5.0 4.7.13 14-16, 19.5.0 4.7.13.1 1]
    text: A request for signalling, for data or in answer to paging has that service type, and the current P-TMSI.
  4.7.13.1/one-at-a-time:
    strength: shall
    sources: [19.5.0 4.7.13.1 1]
    applies: iu
    text: From Release 7, no second service request goes out while the first is unanswered.
