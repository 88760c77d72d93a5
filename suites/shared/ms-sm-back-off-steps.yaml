# Steps for an MS whose SM requests the network holds back. The contexts are those of ms-sm-steps.yaml.
# An MS may keep a request that it cannot send, and send it by itself once it can.
# The SIM must have none of the access classes 11 to 15, which are exempt from every back-off.
version: 1
role: ms

handlers:
  kept-secondary:
    about: Refuses a secondary context that the MS has had to wait with, in a way that starts no back-off.
    expect: ACTIVATE SECONDARY PDP CONTEXT REQUEST
    capture: { kept-ti: ti }
    then:
      - { send: ACTIVATE SECONDARY PDP CONTEXT REJECT, with: { ti: $kept-ti, ti-flag: true, cause: insufficient-resources } }
  kept-modification:
    about: The same for a modification.
    expect: MODIFY PDP CONTEXT REQUEST
    capture: { kept-ti: ti }
    then:
      - { send: MODIFY PDP CONTEXT REJECT, with: { ti: $kept-ti, ti-flag: true, cause: insufficient-resources } }

reusable:
  reject-request:
    about: Rejects a request of the MS, and marks the time as `refused`.
    params: { message: required, ti: required, cause: insufficient-resources, timer: absent, indicator: absent }
    steps:
      - send: $message
        with: { ti: $ti, ti-flag: true, cause: $cause, back-off-timer: $timer, reattempt-indicator: $indicator }
      - start: refused

  activation-rejected:
    about: The user asks for a default context, and the network rejects it.
    params: { cid: 1, apn: $pixit.apn, cause: insufficient-resources, timer: absent, indicator: absent }
    steps:
      - { use: activation-asked, with: { cid: $cid, apn: $apn } }
      - use: reject-request
        with: { message: ACTIVATE PDP CONTEXT REJECT, ti: $asked-ti, cause: $cause, timer: $timer, indicator: $indicator }

  secondary-rejected:
    about: The same for context 3.
    params: &refusal { cause: insufficient-resources, timer: absent, indicator: absent }
    steps:
      - use: secondary-asked
      - use: reject-request
        with: { message: ACTIVATE SECONDARY PDP CONTEXT REJECT, ti: $secondary-ti, cause: $cause, timer: $timer, indicator: $indicator }

  modification-rejected:
    about: The same for a modification of context 1.
    params: *refusal
    steps:
      - use: modification-asked
      - use: reject-request
        with: { message: MODIFY PDP CONTEXT REJECT, ti: $ti, cause: $cause, timer: $timer, indicator: $indicator }

  ended-for-congestion:
    about: The network deactivates a context with cause 26 and this T3396, and marks the time as `refused`.
    params: { ti: required, timer: required }
    steps:
      - { use: network-ends-context, with: { ti: $ti, fields: { cause: insufficient-resources, t3396: $timer } } }
      - start: refused

  no-activation:
    about: Checks that no activation for this APN comes for a time. One for another APN is refused as ever.
    params: { apn: $pixit.apn, time: required }
    steps:
      - handlers:
          - expect: ACTIVATE PDP CONTEXT REQUEST
            with: { apn: $apn }
            then: [{ fail: the MS asks for a context that it has to hold back }]
        steps:
          - silence: $time
            of: [ACTIVATE SECONDARY PDP CONTEXT REQUEST, MODIFY PDP CONTEXT REQUEST]

  activation-held:
    about: Checks that the MS does not pass on the user's request for a default context.
    params: { cid: 1, apn: $pixit.apn, time: $pixit.quiet-time }
    steps:
      - { do: activate-context, with: { cid: $cid }, overlap: true }
      - { use: no-activation, with: { apn: $apn, time: $time } }

  asks-for-other-apn:
    about: Shows that an MS with no context has held a request back by choice, for it still asks for another APN. That is refused with no back-off.
    steps:
      - if: several-pdp
        then:
          - { do: define-pdp, with: { cid: 3, pdp-type: ipv4, apn: $pixit.other-apn } }
          - { do: activate-context, with: { cid: 3 } }
          - alt:
              - expect: ACTIVATE PDP CONTEXT REQUEST
                with: { apn: $pixit.other-apn }
                capture: { asked-ti: ti }
                then: [{ send: ACTIVATE PDP CONTEXT REJECT, with: { ti: $asked-ti, ti-flag: true, cause: insufficient-resources } }]
              - timeout: $pixit.response-time
                then: [{ inconc: "the MS asks for no other APN either, so its silence shows no back-off" }]
        else:
          - use: still-alive

  secondary-held:
    about: The same for context 3.
    steps:
      - use: secondary-defined
      - { do: activate-context, with: { cid: 3 } }
      - { silence: $pixit.quiet-time, of: ACTIVATE SECONDARY PDP CONTEXT REQUEST }

  modification-held:
    about: The same for a modification of context 1.
    steps:
      - use: modification-defined
      - { do: modify-context, with: { cid: 1 } }
      - { silence: $pixit.quiet-time, of: MODIFY PDP CONTEXT REQUEST }

  all-held:
    about: With context 1 active, checks each kind of request that the MS can make for its APN. Context 2 is for IPv6.
    params: { apn: $pixit.apn }
    steps:
      - { do: define-pdp, with: { cid: 2, pdp-type: ipv6, apn: $apn }, if: pdp-both-types }
      - { use: activation-held, with: { cid: 2, apn: $apn }, if: pdp-both-types }
      - { use: secondary-held, if: asks-secondary-pdp }
      - { use: modification-held, if: pdp-modification }
      - use: still-alive

  free-request-withheld:
    about: Gives the verdict on an MS that does not send a request which no back-off forbids any more.
    steps:
      # The text only permits the request. Its absence shows a timer only in an MS that has no other reason to wait.
      - { fail: the MS holds back a request that nothing forbids any more, if: asks-when-free }
      - inconc: the MS does not use its leave to ask; if it always does, set asks-when-free in the PICS

  request-goes:
    about: Checks that a request goes out, by itself within `after` or else when the user then asks. Its TI is $asked-ti.
    params: { request: required, action: required, cid: required, after: required, fields: {} }
    steps:
      - alt:
          - &request { expect: $request, with: $fields, capture: { asked-ti: ti } }
          - timeout: $after
            then:
              - { do: $action, with: { cid: $cid }, overlap: true }
              - alt:
                  - *request
                  - timeout: $pixit.response-time
                    then: [{ use: free-request-withheld }]

  activation-goes:
    about: The same for a default context.
    params: { cid: 1, apn: $pixit.apn, after: $pixit.own-start-time, fields: {} }
    steps:
      - use: request-goes
        with: { request: ACTIVATE PDP CONTEXT REQUEST, action: activate-context, cid: $cid, after: $after, fields: [{ apn: $apn }, $fields] }

  secondary-goes:
    about: The same for context 3.
    params: { after: $pixit.own-start-time }
    steps:
      - { use: request-goes, with: { request: ACTIVATE SECONDARY PDP CONTEXT REQUEST, action: activate-context, cid: 3, after: $after } }

  modification-goes:
    about: The same for a modification of context 1.
    params: { after: $pixit.own-start-time }
    steps:
      - { use: request-goes, with: { request: MODIFY PDP CONTEXT REQUEST, action: modify-context, cid: 1, after: $after } }

  updated-in:
    about: The MS moves to a routing area and is updated there. With `other-system`, an MS that has both modes changes to Iu mode.
    params: { area: required, other-system: false }
    steps:
      - setup:
          - if: $other-system and a-gb and iu
            then: [{ cell: { rai: $area, mode: iu } }]
            else: [{ cell: { rai: $area } }]
          - use: expect-update
          - use: accept-update
          - use: settle

  sim-cycle:
    about: Takes the SIM out and puts it back. The ATTACH REQUEST is left for the next step.
    steps:
      - handlers: [{ expect: DETACH REQUEST }]
        steps:
          - do: remove-sim
          - silence: $pixit.quiet-time
      - do: insert-sim
      - use: ask-for-attach

  restarted:
    about: The MS is switched off and on, which is marked as `switched-on`. It is attached again, and context 1 is defined.
    params: { apn: $pixit.apn, by: power-cycle }
    steps:
      - setup:
          - handlers: [{ expect: DEACTIVATE PDP CONTEXT REQUEST }]
            steps:
              - use: $by
          - start: switched-on
          - use: expect-attach
          - { use: accept-attach, with: { ptmsi: c0000002 } }
          - use: settle
          - { do: define-pdp, with: { cid: 1, pdp-type: ipv4, apn: $apn } }

  t3396-outlasts-restart:
    about: 45s into a T3396 of three minutes the MS is restarted. It holds back for the rest of that time, and no longer than the 135s that were left.
    params: { apn: $pixit.apn }
    steps:
      - handlers:
          - expect: ACTIVATE PDP CONTEXT REQUEST
            with: { apn: $apn }
            then: [{ fail: the MS asks for a context that it has to hold back }]
        steps:
          - { silence: 45s, since: refused }
          - { use: restarted, with: { apn: $apn } }
          - { use: activation-held, with: { apn: $apn } }
          - { silence: 150s, since: refused }
          - { use: activation-held, with: { apn: $apn } }
      - alt:
          - { expect: ACTIVATE PDP CONTEXT REQUEST, with: { apn: $apn } }
          - timeout: 155s
            then: [{ use: activation-goes, with: { apn: $apn } }]
        since: switched-on
