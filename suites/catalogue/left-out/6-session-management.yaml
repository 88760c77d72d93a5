# The paragraphs of chapter 6 that no case checks, and why. The reasons are model-labelled.
version: 1

left-out:
  - kind: not-visible
    reason: It only says how to read a figure, and binds nobody.
    sources: [19.5.0 6.1.2.1.7 3, 19.5.0 6.1.2.2.8 3]
  - kind: not-visible
    reason: Integrity protection is the work of the layers under SM.
    sources: [19.5.0 6.1.1 7]
  - kind: not-visible
    reason: It is about IP addresses inside the MS, which no layer 3 message shows.
    sources: [19.5.0 6.1.2A.1.1 6]
  - kind: not-visible
    reason: It is about the LLC link and the values kept for it, which lie under layer 3.
    sources: [19.5.0 6.1.3.1.1 28, 19.5.0 6.1.3.2.1 6, 19.5.0 6.1.3.4.1 7, 19.5.0 6.1.3.4.2 15]
  - kind: not-visible
    reason: Its main part sets up the LLC link, under layer 3. The rest needs a SAPI that the MS cannot support, and none is known to be one.
    sources: [19.5.0 6.1.3.1.1 27, 19.5.0 6.1.3.2.1 5]
  - kind: not-visible
    reason: The MS only passes an indication to its upper layers.
    sources: [19.5.0 6.1.3.5a.3 1]
  - kind: not-visible
    reason: The MSISDN is only shown to the user, and how the MS asks for it is left to the implementation.
    sources: [19.5.0 6.4 1, 19.5.0 6.4 3]
  - kind: not-visible
    reason: An MS with no bearer control behaves alike in either mode, as far as the text binds it, so the mode that it has taken does not show.
    sources: [19.5.0 6.1.3.1.5 22]
  - kind: network
    reason: It says how the network chooses an address or a PDP type.
    sources: [19.5.0 6.1.2A.2 3, 19.5.0 6.1.3.1 14-16, 19.5.0 6.1.3.1.1 4]
  - kind: network
    reason: It says what the network stores or answers for emergency, low priority, LIPA or SIPTO connections.
    sources: [19.5.0 6.1.3.1.1 3, 19.5.0 6.1.3.1.1 19, 19.5.0 6.1.3.1.1 23-25, 19.5.0 6.1.3.1.3.1 23, 19.5.0 6.1.3.1.5 16, 19.5.0 6.1.3.1.5 20, 19.5.0 6.1.3.2.2.1 21, 19.5.0 6.1.3.2.3 14, 19.5.0 6.1.3.3.3.1 22, 19.5.0 6.1.3.3.4 14, 19.5.0 6.1.3.4.2 13-14]
  - kind: network
    reason: It binds the network when it asks for a secondary context, or refuses one.
    sources: [19.5.0 6.1.3.2.1a 1, 19.5.0 6.1.3.2.1a 6, 19.5.0 6.1.3.2.2.1 1, 19.5.0 6.1.3.2.2a 15, 19.5.0 6.1.3.2.3 6]
  - kind: network
    reason: It binds the network. Its cases check a part, but not the choice of the GGSN or, from Release 11, the end of a duplicate context.
    sources: [19.5.0 6.1.3.1.5 12, 19.5.0 6.1.3.2.1 2]
  - kind: network
    reason: It says how the network checks a TFT from the MS.
    sources: [19.5.0 6.1.3.2.3 24, 19.5.0 6.1.3.2.3 30, 19.5.0 6.1.3.2.3 36, 19.5.0 6.1.3.2.3 42-43, 19.5.0 6.1.3.3.4 24-26, 19.5.0 6.1.3.3.4 29-30, 19.5.0 6.1.3.3.4 33, 19.5.0 6.1.3.3.4 36-39, 19.5.0 6.1.3.3.4 70-72, 19.5.0 6.1.3.3.4 81, 19.5.0 6.1.3.3.4 87-89]
  - kind: network
    reason: It binds the network when it modifies a context, or answers a modification.
    sources: [19.5.0 6.1.3.3.1 1, 19.5.0 6.1.3.3.1 8-10, 19.5.0 6.1.3.3.2 2, 19.5.0 6.1.3.3.3.1 1, 19.5.0 6.1.3.3.3.1 13-15, 19.5.0 6.1.3.3.3.1 20-21, 19.5.0 6.1.3.3.3.1 25, 19.5.0 6.1.3.3.3a 12, 19.5.0 6.1.3.3.4 3]
  - kind: network
    reason: The network releases the radio access bearer.
    sources: [19.5.0 6.1.3.4.1 8, 19.5.0 6.1.3.4.2 16]
  - kind: network
    reason: It introduces what the network does with SM STATUS, or with congestion in a group of subscribers.
    sources: [19.5.0 6.1.3.6 8, 19.5.0 6.1.3.11A 1]
  - kind: needs-feature
    reason: It needs MBMS contexts, which l3check does not model.
    sources: [19.5.0 6.1.3.4 5, 19.5.0 6.1.3.6 4, 19.5.0 6.1.3.6 11, 19.5.0 6.1.3.8 1, 19.5.0 6.1.3.8.1 1-4, 19.5.0 6.1.3.8.2.1 1, 19.5.0 6.1.3.8.2.1 15, 19.5.0 6.1.3.8.2.2 1-3, 19.5.0 6.1.3.8.2.2 6-8, 19.5.0 6.1.3.8.2.3 1-3, 19.5.0 6.1.3.8.2.3 5-8, 19.5.0 6.1.3.8.2.3 10, 19.5.0 6.1.3.8.2.3 15, 19.5.0 6.1.3.8.3 1, 19.5.0 6.1.3.8.3 6, 19.5.0 6.1.3.8.4 2-5, 19.5.0 6.1.3.9 1-2, 19.5.0 6.1.3.9.1 5, 19.5.0 6.1.3.9.2 3]
  - kind: needs-feature
    reason: It needs session management in S1 mode, or a context that was mapped from there.
    sources: [19.5.0 6.1.3.1.1 32, 19.5.0 6.1.3.1.3.3 22, 19.5.0 6.1.3.1.3.3 25-27, 19.5.0 6.1.3.1.3.3 37, 19.5.0 6.1.3.1.3.3 55, 19.5.0 6.1.3.2.1 9, 19.5.0 6.1.3.2.2.3 16, 19.5.0 6.1.3.2.2.3 19-21, 19.5.0 6.1.3.2.3 19, 19.5.0 6.1.3.3.3.3 16, 19.5.0 6.1.3.3.3.3 19-21, 19.5.0 6.1.3.3.4 50, 19.5.0 6.1.3.3.4 55, 19.5.0 6.1.3.13 4, 19.5.0 6.3 1]
  - kind: needs-feature
    reason: It needs an MS that is configured for dual priority, which l3check does not model.
    sources: [19.5.0 6.1.3.1.3.2 18, 19.5.0 6.1.3.1.6 1, 19.5.0 6.1.3.2.2.2 11, 19.5.0 6.1.3.3.3.2 11, 19.5.0 6.1.3.4.2 28, 19.5.0 6.1.3.12 14]
  - kind: needs-feature
    reason: It, or the first of its two branches, needs an SM_RetryWaitTime in the NAS configuration of the MS or its USIM, which l3check does not model.
    sources: [19.5.0 6.1.3.1.3.3 12-13, 19.5.0 6.1.3.2.2.3 6-7, 19.5.0 6.1.3.3.3.3 6-7]
  - kind: needs-feature
    reason: It needs WLAN offload or NBIFOM, which l3check does not model.
    sources: [19.5.0 6.1.3.1.1 31, 19.5.0 6.1.3.3.1 6, 19.5.0 6.1.3.4 3]
  - kind: needs-feature
    reason: It needs 3GPP PS data off, which l3check does not model.
    sources: [19.5.0 6.1.3.3 7-8]
  - kind: needs-feature
    reason: It needs non-IP connections or the extended protocol configuration options, which l3check does not model.
    sources: [19.5.0 6.1.3.1 5, 19.5.0 6.1.3.7 4]
  - kind: not-written
    reason: A case sees that the accept ends the activation, but the bearer control mode that it sets by default gets only a warning.
    sources: [19.5.0 6.1.3.1.1 21]
  - kind: not-written
    reason: No action asks the MS to take its address by DHCPv4.
    sources: [19.5.0 6.1.2A.2 2]
  - kind: not-written
    reason: No action asks for a secondary context or a modification on a connection for emergency bearer services.
    sources: [19.5.0 6.1.3.2 3, 19.5.0 6.1.3.3 15]
  - kind: not-written
    reason: A case sees the request type for an emergency, but none those for a first request and for a handover.
    sources: [19.5.0 6.1.3.1.1 2]
  - kind: not-written
    reason: No case has a TE whose IP versions the MS does not know.
    sources: [19.5.0 6.1.3.1 13]
  - kind: not-written
    reason: No case has the MS manage several packet filters of its own, or change the QoS under shared bearer control.
    sources: [19.5.0 6.1.3.1 4, 19.5.0 6.1.3.2 2, 19.5.0 6.1.3.3 6, 19.5.0 6.1.3.3.2 1]
  - kind: not-written
    reason: A case sees the uplink packet filter, but none sees that a non-IP connection gets no secondary context.
    sources: [19.5.0 6.1.3.2 1]
  - kind: not-written
    reason: No case offers a QoS or an LLC SAPI that the MS is known to refuse.
    sources: [19.5.0 6.1.3.3.3a 1]
  - kind: not-written
    reason: No case checks in Iu mode that the messages of both sides carry the LLC SAPI and the radio priority.
    sources: [19.5.0 6.1.3.1.1 30, 19.5.0 6.1.3.2.1 8]
  - kind: not-written
    reason: Only a part of it is checked. It introduces a list, and no case has a TE whose IP versions the MS does not know.
    sources: [19.5.0 6.1.3.1 6]
  - kind: not-written
    reason: Only a part of it is checked. The cases use a visited PLMN, and none a home PLMN with no SM_RetryWaitTime configured.
    sources: [19.5.0 6.1.3.1.3.3 14, 19.5.0 6.1.3.2.2.3 8, 19.5.0 6.1.3.3.3.3 8]
  - kind: not-written
    reason: Only a part of it is checked. A case sees that the network stops T3385, but not that it has no context left.
    sources: [19.5.0 6.1.3.1.4 6]
  - kind: not-written
    reason: Only a part of it is checked. No case has the modification of an MS cross that of a network under test.
    sources: [19.5.0 6.1.3.3.4 9]
  - kind: not-written
    reason: Only a part of it is checked. The only procedure of a network that the cases end by SM STATUS is the deactivation.
    sources: [19.5.0 6.1.3.6 10, 19.5.0 6.1.3.6 13]
  - kind: not-written
    reason: Only a part of it is checked. The cases see that the network ends the context with that NSAPI, but not that it keeps the others.
    sources: [19.5.0 6.1.3.1.5 13]
  - kind: not-written
    reason: Only a part of it is checked. The cases send a TFT with no packet filter for the uplink, but no packet filter whose components conflict.
    sources: [19.5.0 6.1.3.2.3 37, 19.5.0 6.1.3.3.4 82]
