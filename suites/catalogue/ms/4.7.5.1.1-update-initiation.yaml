version: 1
role: ms

requirements:
  4.7.5.1.1/request-sent:
    strength: shall
    sources: [19.5.0 4.7.5.1.1 1, 19.5.0 4.7.5.1 2-3, 19.5.0 4.7.5.1 29, 19.5.0 4.7.5.1.1 4]
    text: A new routing area brings ROUTING AREA UPDATE REQUEST of the normal type, and GMM-ROUTING-AREA-UPDATING-INITIATED.
  4.7.5.1.1/t3330-started:
    strength: shall
    sources: [19.5.0 4.7.5.1.1 1]
    text: T3330 supervises the request.
  4.7.5.1.1/t3311-stopped:
    strength: shall
    sources: [19.5.0 4.7.5.1.1 1]
    text: From Release 11 the request stops a running T3311.
  4.7.5.1.1/signature-sent:
    strength: shall
    sources: [19.5.0 4.7.5.1.1 7, 3.20.0 4.7.5.1.1 1, 19.5.0 4.7.1.3 1]
    text: The request carries the signature of the last attach or RAU accept.
  4.7.5.1.1/ptmsi-type:
    strength: shall
    sources: [19.5.0 4.7.5.1.1 4-5]
    text: From 10.2.0 the request marks a P-TMSI that an SGSN gave as native.
