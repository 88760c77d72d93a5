# In Iu mode an MS discards most messages until the MSC has started integrity protection.
# The wording is the project's own, and model-labelled.
version: 1
role: network

requirements:
  4.1.1.1.1/msc-protects-first:
    strength: shall
    sources: [19.5.0 4.1.1.1.1 3-9]
    text: In Iu mode the security mode procedure comes before the accept of a normal location update, and before a SETUP.
  4.5.1.1/msc-protects-service:
    strength: shall
    origin: Part of paragraph 42 of 4.5.1.1 in TS 24.008 V19.5.0
    text: In Iu mode a request for any service but an emergency call is not granted without the security mode procedure.
