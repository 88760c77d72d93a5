# Either side asks for the state of a call, or reports one.
# The wording is the project's own, and model-labelled.
version: 1
role: network

requirements:
  5.5.3.1/msc-enquiry-answered:
    strength: shall
    sources: [19.5.0 5.5.3.1 4, 19.5.0 10.5.4.6 19, 19.5.0 5.2.1.2 14, 19.5.0 5.2.1.5 1, 19.5.0 5.2.1.6 1, 19.5.0 5.2.1.6 13, 19.5.0 5.2.2.1 2, 19.5.0 5.2.2.3.2 1, 19.5.0 5.2.2.3.2 10, 19.5.0 5.2.2.6 1, 19.5.0 5.4.4 1]
    text: STATUS ENQUIRY gets STATUS with cause 30 and the state of the call in the GSM coding.
  5.5.3.1/msc-enquiry-changes-nothing:
    strength: shall
    sources: [19.5.0 5.5.3.1 4]
    text: STATUS ENQUIRY leaves the call as it is.
  5.5.3.1/msc-t322-expiry:
    strength: shall
    sources: [19.5.0 11.3 33-35]
    text: The network's own enquiry is repeated at most once, at T322. If it stays unanswered, the call is cleared with cause 41.
  5.5.3.1/msc-t322-stopped:
    strength: shall
    origin: Part of paragraph 5 of 5.5.3.1 in TS 24.008 V19.5.0
    text: STATUS with cause 30 stops T322.
  5.5.3.2.1/msc-incompatible-state:
    strength: shall
    origin: Part of paragraph 1 of 5.5.3.2.1 in TS 24.008 V19.5.0
    text: A network that ends a call over the state in a STATUS does so with RELEASE COMPLETE and cause 101.
