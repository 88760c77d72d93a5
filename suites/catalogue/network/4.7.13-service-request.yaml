# The service request procedure of Iu mode.
# The wording is the project's own, and model-labelled.
version: 1
role: network

requirements:
  4.7.13.1/network-pdp-status:
    strength: shall
    applies: iu, from Release 6
    sources: [19.5.0 4.7.13.1 2]
    text: Just those contexts that the request shows as inactive end in the network, with no SM signalling.
  4.7.13.3/granted-by-security-mode:
    strength: shall
    applies: iu
    basis: inferred
    sources: [19.5.0 4.7.13.3 1]
    text: The request of an idle MS is granted by the security mode procedure.
  4.7.13.3/granted-by-accept:
    strength: shall
    applies: iu
    basis: inferred
    sources: [19.5.0 4.7.13.3 2]
    text: The request of a connected MS is granted by SERVICE ACCEPT.
  4.7.13/bearer-restored:
    strength: shall
    applies: iu
    basis: inferred
    sources: [19.5.0 4.7.13 1]
    text: A granted request for data gets the active context its radio access bearer.
  9.4.21/pdp-context-status:
    strength: shall
    applies: iu, from Release 4
    sources: [19.5.0 9.4.21.1 1]
    text: SERVICE ACCEPT shows which PDP contexts the network has.
  4.7.13.4/detached-ms-rejected:
    strength: shall
    applies: iu
    basis: inferred
    sources: [19.5.0 4.7.13.4 1]
    text: The service request of an MS that is not attached is rejected.
  4.7.13.6/lower-layer-failure:
    strength: shall
    applies: iu
    sources: [19.5.0 4.7.13.6 3]
    text: If the connection fails before the request is granted, the MS stays attached and idle.
  4.7.13.6/protocol-error:
    strength: shall
    applies: iu
    sources: [19.5.0 4.7.13.6 6-10, 19.5.0 8.5 12-13]
    text: A reject of a faulty SERVICE REQUEST has cause 96, 99, 100 or 111, and leaves the MS attached. By clause 8 the network can instead ignore the request.
  4.7.13.6/same-request-ignored:
    strength: shall
    applies: iu
    origin: Part of paragraph 13 of 4.7.13.6 in TS 24.008 V19.5.0
    text: The same request again, before the first is granted, changes nothing.
