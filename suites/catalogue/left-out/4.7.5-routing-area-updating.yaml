# The paragraphs of 4.7.5 with a "shall" that no case checks. The reasons are model-labelled.
version: 1

left-out:
  - kind: network
    reason: It says how the SGSN reads a request, what it stores of it, and what it puts into the accept.
    sources: [19.5.0 4.7.5.1.2 1, 19.5.0 4.7.5.1.3 2-3, 19.5.0 4.7.5.1.3 20, 19.5.0 4.7.5.1.3 34, 19.5.0 4.7.5.1.3 36-37, 19.5.0 4.7.5.1.3 41, 19.5.0 4.7.5.1.3 43-44, 19.5.0 4.7.5.1.3 61, 19.5.0 4.7.5.1.3 85-86, 19.5.0 4.7.5.2.3 12]
  - kind: network
    reason: It says how the SGSN starts or resumes integrity protection in A/Gb mode.
    sources: [19.5.0 4.7.5.1.3 4, 19.5.0 4.7.5.1.3 6-8]
  - kind: network
    reason: It says which cause and timer a congested SGSN sends.
    sources: [19.5.0 4.7.5.1.4 3, 19.5.0 4.7.5.2.4 3]
  - kind: network
    reason: It says what the SGSN does with a second request during an update.
    sources: [19.5.0 4.7.5.1.6 17-18]
  - kind: needs-feature
    reason: It needs S1 mode. What becomes of the EMM state, counters and identities is laid down in TS 24.301, and l3check has no EMM.
    sources: [19.5.0 4.7.5.1.4 9, 19.5.0 4.7.5.1.4 16, 19.5.0 4.7.5.1.4 21, 19.5.0 4.7.5.1.4 30, 19.5.0 4.7.5.1.4 38, 19.5.0 4.7.5.1.4 48, 19.5.0 4.7.5.1.4 57, 19.5.0 4.7.5.1.4 66, 19.5.0 4.7.5.1.4 79, 19.5.0 4.7.5.1.4 88, 19.5.0 4.7.5.1.4 97, 19.5.0 4.7.5.1.4 108, 19.5.0 4.7.5.1.5 74, 19.5.0 4.7.5.1.5 77, 19.5.0 4.7.5.2.4 11, 19.5.0 4.7.5.2.4 18, 19.5.0 4.7.5.2.4 25, 19.5.0 4.7.5.2.4 29, 19.5.0 4.7.5.2.4 37, 19.5.0 4.7.5.2.4 45, 19.5.0 4.7.5.2.4 54, 19.5.0 4.7.5.2.4 66, 19.5.0 4.7.5.2.4 75, 19.5.0 4.7.5.2.4 83, 19.5.0 4.7.5.2.4 92]
  - kind: needs-feature
    reason: It needs ISR or timer T3412, and so a registration in S1 mode.
    sources: [19.5.0 4.7.5.1 18, 19.5.0 4.7.5.1.3 88, 19.5.0 4.7.5.1.3 90-93, 19.5.0 4.7.5.2.1 23]
  - kind: needs-feature
    reason: The part that binds the MS concerns its TIN after a change of its capabilities for S1 mode, which needs ISR to be seen. The rest binds the SGSN.
    sources: [19.5.0 4.7.5.1.3 13]
  - kind: needs-feature
    reason: It needs an EPS security context from S1 mode.
    sources: [19.5.0 4.7.5.1.1 8, 19.5.0 4.7.5.1.1 10]
  - kind: needs-feature
    reason: It needs an MS that uses CS fallback or SMS over SGs, and comes from S1 mode.
    sources: [19.5.0 4.7.5.1.4 28, 19.5.0 4.7.5.1.4 35, 19.5.0 4.7.5.1.4 37, 19.5.0 4.7.5.1.4 98, 19.5.0 4.7.5.1.5 81]
  - kind: needs-feature
    reason: It needs GAN mode, which l3check does not model.
    sources: [19.5.0 4.7.5.1.4 47, 19.5.0 4.7.5.1.4 65, 19.5.0 4.7.5.1.4 74, 19.5.0 4.7.5.2.4 36, 19.5.0 4.7.5.2.4 53, 19.5.0 4.7.5.2.4 61]
  - kind: needs-feature
    reason: It needs the PLMN selector lists of the SIM and several cells to choose from. l3check gives an MS one cell at a time.
    sources: [19.5.0 4.7.5.1.4 75, 19.5.0 4.7.5.2.4 62]
  - kind: needs-feature
    reason: It needs the Operator CSG list, whose handling is laid down in TS 23.122. l3check models the Allowed CSG list alone.
    sources: [19.5.0 4.7.5.1.4 103, 19.5.0 4.7.5.2.4 88]
  - kind: needs-feature
    reason: It needs location services, MBMS or IMS voice, which l3check does not model.
    sources: [19.5.0 4.7.5 45, 19.5.0 4.7.5.1.3 53]
  - kind: not-visible
    reason: The chosen PLMN travels in a message of RRC.
    sources: [19.5.0 4.7.5 38]
  - kind: not-visible
    reason: The keys and the integrity protection that it asks for lie in the LLC layer.
    sources: [19.5.0 4.7.5.1.3 9]
  - kind: needs-feature
    reason: It needs integrity protection in the LLC layer, which l3check does not model. Only the key sequence number would show at layer 3.
    sources: [19.5.0 4.7.5.1.1 16]
  - kind: needs-feature
    reason: It is an option that turns on the release causes of an RRC connection, which l3check does not tell from the PS signalling connection.
    sources: [19.5.0 4.7.5.1.5 16]
  - kind: needs-feature
    reason: It needs a GUTI from S1 mode, and its mapping to a P-TMSI, which is laid down in TS 23.003.
    sources: [19.5.0 4.7.5.1.1 2-3]
  - kind: needs-feature
    reason: It needs a security context with integrity protection in A/Gb mode, which l3check cannot set up.
    sources: [19.5.0 4.7.5.1.3 94]
  - kind: needs-feature
    reason: It needs a transfer of user data that is under way. l3check hands an MS single packets.
    sources: [19.5.0 4.7.5.1.5 33, 19.5.0 4.7.5.1.5 61]
  - kind: not-written
    reason: Only part of it is checked. Most rules of the normal accept have a case for the combined one, but not those on a CSG, on the counters of a PLMN or on emergency bearer services, and few of those that bind the SGSN.
    sources: [19.5.0 4.7.5.2.3.1 1]
  - kind: not-written
    reason: No case has been written for it yet.
    sources: [19.5.0 4.7.5 19]
  - kind: needs-feature
    reason: It needs several cells to choose from. The cases show that the MS registers in the next cell that it is given, but any MS looks for one when its only cell goes.
    sources: [19.5.0 4.7.5.1.4 46, 19.5.0 4.7.5.1.4 55, 19.5.0 4.7.5.1.4 64, 19.5.0 4.7.5.1.4 86, 19.5.0 4.7.5.1.4 107, 19.5.0 4.7.5.2.4 35, 19.5.0 4.7.5.2.4 43, 19.5.0 4.7.5.2.4 51, 19.5.0 4.7.5.2.4 72, 19.5.0 4.7.5.2.4 91]
  - kind: not-written
    reason: Only part of it is checked. No case sends user data to an MS in Iu mode during an update.
    sources: [19.5.0 4.7.5 42]
  - kind: needs-feature
    reason: The update is checked, but not the change of the TIN before it, which needs ISR.
    sources: [19.5.0 4.7.5.1 9, 19.5.0 4.7.5.2.1 12]
  - kind: needs-feature
    reason: The update with the new DRX parameter is checked. The exception needs a parameter that was given in S1 mode.
    sources: [19.5.0 4.7.5.1.1 12]
  - kind: needs-feature
    reason: The end of T3330 is checked. The rest needs a transfer of user data that is under way, and l3check hands an MS single packets.
    sources: [19.5.0 4.7.5.1.4 1, 19.5.0 4.7.5.2.4 1]
  - kind: not-written
    reason: Only part of it is checked. The cases look at the identities and the COMPLETE, and not at the lists and timers of such an accept.
    sources: [19.5.0 4.7.5.2.3.2 1]
  - kind: network
    reason: A case checks the cause of a reject, but also passes a network that answers a short request in another way that chapter 8 allows.
    sources: [19.5.0 4.7.5.1.6 5]
  - kind: not-written
    reason: Only part of it is checked. The one case has the VLR fail, and does not bring about the conditions in which an SGSN delivers SMS itself.
    sources: [19.5.0 4.7.5.2.3.2 2]
  - kind: not-written
    reason: Only part of it is checked. The case sees the new DRX parameter used for signalling, and sends no user data.
    sources: [19.5.0 4.7.5.1.3 10]
