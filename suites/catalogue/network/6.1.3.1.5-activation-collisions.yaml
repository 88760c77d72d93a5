# An activation that meets a context which is active already.
# The wording is the project's own, and model-labelled.
version: 1
role: network

requirements:
  6.1.3.1.5/same-address-replaces:
    strength: shall
    sources: [3.20.0 6.1.3.1.5 18, 19.5.0 6.1.3.1.1 20]
    text: A request for the APN, type and address of an active context ends that one silently, and goes ahead. Since Release 11 the network may keep both.
  6.1.3.1.5/same-nsapi-replaces:
    strength: shall
    sources: [19.5.0 6.1.3.1.3.1 12]
    origin: Part of paragraph 13 of 6.1.3.1.5 in TS 24.008 V19.5.0
    text: A request with the NSAPI of an active context ends that one silently, and goes ahead.
