# Steps for an MS in network operation mode I whose MM has taken over from GMM.
version: 1
role: ms

reusable:
  mm-has-taken-over:
    about: After the fifth failure of GMM, the MS has made a location update within this time, and that has been accepted.
    params: { within: $pixit.registration-time }
    steps:
      - { expect: LOCATION UPDATING REQUEST, within: $within }
      - use: accept-location-update
      - use: cs-connection-ends

  combined-request-comes-first:
    about: Checks that an MS which has just entered a new location area sends this request, and no location update before it.
    params: { request: required }
    steps:
      - handlers: [{ expect: LOCATION UPDATING REQUEST, then: [{ fail: MM still acts as in network operation mode II }] }]
        steps:
          - { expect: $request, within: $pixit.registration-time }

templates:
  any-combined-attach: { message: ATTACH REQUEST, with: { attach-type: { one-of: [combined, gprs-while-imsi-attached] } } }
  any-combined-update:
    message: ROUTING AREA UPDATE REQUEST
    with: { update-type: { one-of: [combined, combined-with-imsi-attach] } }
