# Steps for a service request that user data brings, and for an MS with two PDP contexts.
version: 1
role: ms

reusable:
  idle-with-context-in-iu:
    about: The MS is attached in Iu mode, has a PDP context with NSAPI $nsapi, and has no PS signalling connection.
    steps:
      - use: attached-and-idle-in-iu
      - use: context-active
      - use: goes-idle

  connected-with-two-contexts:
    about: The MS is in Iu mode with a connection and no bearer. Its contexts have $ti and $nsapi, and $other-ti and $other-nsapi. It needs several-pdp.
    steps:
      - cell: { mode: iu }
      - use: with-context
      - { do: define-pdp, with: { cid: 2, pdp-type: ipv4, apn: $pixit.other-apn } }
      - { do: activate-context, with: { cid: 2 } }
      - { expect: ACTIVATE PDP CONTEXT REQUEST, capture: { other-ti: ti, other-nsapi: nsapi, sapi: llc-sapi } }
      - { use: grant-context, with: { ti: $other-ti } }

  packet-stays-back:
    about: Checks that a packet for the context with NSAPI $nsapi brings no service request.
    steps:
      - { do: send-data, with: { nsapi: $nsapi } }
      - { silence: $pixit.quiet-time, of: SERVICE REQUEST }
