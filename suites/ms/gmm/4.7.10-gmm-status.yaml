version: 1
role: ms
clause: 4.7.10
applies: gprs

cases:
  - id: changes-nothing
    purpose: A status with cause $cause gets no answer, and ends neither an attach nor the GMM context
    covers: 4.7.10/changes-nothing
    table:
      - { id: cause-96, cause: 96 }
      - { id: cause-7, cause: 7 }
    preamble:
      - use: attach-under-way
    steps:
      - &status { send: GMM STATUS, with: { cause: $cause } }
      - silence: $pixit.own-start-time
      - { send: ATTACH ACCEPT, with: { allocated-ptmsi: c0000002, t3312: $pixit.t3312, ready-timer: 2s } }
      - expect: ATTACH COMPLETE
      - *status
      - silence: $pixit.quiet-time
      - use: gmm-carries-on

  - id: procedure-goes-on
    purpose: A status does not end $procedure, whose request is sent again at its usual time
    covers: 4.7.10/changes-nothing
    table:
      - { id: update, procedure: an update, reached-by: update-requested, request: ROUTING AREA UPDATE REQUEST, time: $pixit.t3330 }
      - { id: detach, procedure: a detach, reached-by: detach-under-way, request: DETACH REQUEST, time: $pixit.t3321 }
    preamble:
      - use: $reached-by
      - start: sent
      - silence: $pixit.quiet-time
    steps:
      - { send: GMM STATUS, with: { cause: 96 } }
      - { expect: $request, after: $time, since: sent }
