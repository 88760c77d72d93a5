version: 1
role: ms

requirements:
  4.7.13/for-data:
    strength: shall
    applies: iu
    sources: [19.5.0 4.7.13 15, 19.5.0 4.7.13.1 1]
    text: User data for a context with no bearer brings a service request for data, with or without a connection.
  4.7.13.3/t3319:
    strength: shall
    applies: iu
    sources: [19.5.0 4.7.13.3 5, 19.5.0 4.7.13 15, 19.5.0 4.7.13.3 2]
    text: From Release 6, its accept starts T3319, which holds the next one back until it ends, the MS goes idle or a bearer is released.
  4.7.13.3/t3319-value:
    strength: shall
    applies: iu
    sources: [19.5.0 4.7.13.3 6]
    text: From Release 7, the last attach or update sets T3319. No value, zero and "deactivated" mean the default.
  4.7.13.3/context-status:
    strength: shall
    applies: iu
    sources: [19.5.0 4.7.13.3 7]
    text: From Release 4, the MS drops each PDP context that the status in SERVICE ACCEPT has as inactive.
  4.7.13.3/completed-by-security-mode:
    strength: shall
    applies: iu
    sources: [19.5.0 4.7.13.3 1, 19.5.0 4.7.13 33]
    text: From PMM-IDLE mode, the end of security mode control is the success of the procedure.
  4.7.13.3/completed-by-accept:
    strength: shall
    applies: iu
    sources: [19.5.0 4.7.13.3 2]
    text: In PMM-CONNECTED mode, SERVICE ACCEPT is the success of the procedure, and the MS stays connected.
  4.7.13.3/default-context-status:
    strength: shall
    applies: iu s1
    sources: [19.5.0 4.7.13.3 7]
    text: From Release 13, an MS with S1 mode drops the whole PDN connection with its default context.
