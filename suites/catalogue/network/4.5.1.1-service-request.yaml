# An MS asks the MSC for an MM connection, or takes that back.
# The wording is the project's own, and model-labelled.
version: 1
role: network

requirements:
  4.5.1.1/msc-request-answered:
    strength: shall
    sources: [19.5.0 4.5.1.1 28, 19.5.0 4.5.1.1 35-40, 19.5.0 4.5.1.1 44]
    text: A CM SERVICE REQUEST is granted, by an accept or the security mode procedure, or else gets CM SERVICE REJECT.
  4.5.1.1/msc-reject-causes:
    strength: should
    basis: inferred
    sources: [19.5.0 4.5.1.1 45-53]
    text: A well-formed request is rejected with cause 4, 6, 17, 22, 25, 32, 33 or 34.
  4.5.1.2/msc-invalid-request:
    strength: shall
    sources: [19.5.0 4.5.1.2 32-37, 19.5.0 8.1 7-8]
    text: An invalid request is not granted, and a reject of it names a protocol error. As the first message it may just get a release.
  4.5.1.5/msc-emergency-answered:
    strength: shall
    sources: [19.5.0 4.5.1.5 2-12]
    text: A request for an emergency call under an IMEI is granted, or rejected with one of the causes listed for it.
  4.5.1.7/msc-service-abort:
    strength: shall
    origin: Part of paragraph 5 of 4.5.1.7 in TS 24.008 V19.5.0
    text: CM SERVICE ABORT ends what the request had started, and the network releases the connection.
