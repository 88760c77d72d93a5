# What no case checks of the GMM substates, the general rules of GMM, detach, the common procedures, paging and the service request.
version: 1

left-out:
  - kind: network
    reason: It says how the network treats TLLIs, P-TMSIs and its own LLC layer.
    sources: [19.5.0 4.1.3.3.2.2 1, 19.5.0 4.7.1.5.1 5-6, 19.5.0 4.7.1.5.2 3, 19.5.0 4.7.6.3 2, 19.5.0 4.7.6.4 5]
  - kind: network
    reason: It says what the network does about a detach.
    sources: [19.5.0 4.7.4.0 10, 19.5.0 4.7.4.1.5 3-5, 19.5.0 4.7.4.2.4 20]
  - kind: network
    reason: It says when the network authenticates, what it puts into the request, or what it does with the answer and the keys.
    sources: [19.5.0 4.7.7a 8, 19.5.0 4.7.7b 9-10, 19.5.0 4.7.7c 2, 19.5.0 4.7.7.1 5-6, 19.5.0 4.7.7.1 9-12, 19.5.0 4.7.7.3 2-3, 19.5.0 4.7.7.3 5, 19.5.0 4.7.7.3a 3, 19.5.0 4.7.7.3b 3, 19.5.0 4.7.7.4 6-7, 19.5.0 4.7.7.4 11, 19.5.0 4.7.7.4 14, 19.5.0 4.7.7.5 12, 19.5.0 4.7.7.6 3, 19.5.0 4.7.7.6 7, 19.5.0 4.7.7.6 18, 19.5.0 4.7.7.6 51, 19.5.0 4.7.7.7 7, 19.5.0 4.7.7.10 32]
  - kind: network
    reason: It says what the network does when an identification fails or meets another procedure.
    sources: [19.5.0 4.7.8.4 3, 19.5.0 4.7.8.4 7, 19.5.0 4.7.8.4 18, 19.5.0 4.7.8.4 20]
  - kind: network
    reason: It says how the network pages, and what it does with the response.
    sources: [19.5.0 4.7.1.7 11, 19.5.0 4.7.1.7a 11, 19.5.0 4.7.9.1.1 7-8, 19.5.0 4.7.9.1.1 16, 19.5.0 4.7.9.1.1 21-23, 19.5.0 4.7.9.2 4]
  - kind: network
    reason: It says what the network does with a service request.
    sources: [19.5.0 4.7.13 30, 19.5.0 4.7.13.1 3, 19.5.0 4.7.13.3 3-4, 19.5.0 4.7.13.4 3, 19.5.0 4.7.13.6 12]
  - kind: network
    reason: It says which messages the network takes without integrity protection in A/Gb mode.
    sources: [19.5.0 4.7.1.2a.3 1, 19.5.0 4.7.1.2a.3 9, 19.5.0 4.7.1.2a.3 17-19]
  - kind: not-visible
    reason: It is about cell and PLMN selection, which the lower layers make. l3check offers one cell at a time.
    sources: [19.5.0 4.2.4.1.1 1, 19.5.0 4.2.4.1.2 1, 19.5.0 4.2.4.2.4 2, 19.5.0 4.2.4.3 1, 19.5.0 4.2.4.3 7, 19.5.0 4.2.5.1.5 1, 19.5.0 4.2.5.1.6 2]
  - kind: not-visible
    reason: It is about what GMM and the layers below it tell each other.
    sources: [19.5.0 4.7.1.1 1, 19.5.0 4.7.1.8a 2, 19.5.0 4.7.1.8a 4]
  - kind: not-visible
    reason: It is about ciphering and its keys. The layers below cipher, and no L3 message shows a key.
    sources: [19.5.0 4.7.1.2 1, 19.5.0 4.7.7a 17, 19.5.0 4.7.7c 1, 19.5.0 4.7.7.2 10, 19.5.0 4.7.7.2 14, 19.5.0 4.7.7.3 4, 19.5.0 4.7.7.3a 2, 19.5.0 4.7.7.4 3, 19.5.0 4.7.7.4 9, 19.5.0 4.7.7.4 18, 19.5.0 4.7.7.7 1-4, 19.5.0 4.7.7.7 6, 19.5.0 4.7.7.7 10-13, 19.5.0 4.7.7.8 2-4, 19.5.0 4.7.7.8 9, 19.5.0 4.7.7.8 11-12, 19.5.0 4.7.7.9 2, 19.5.0 4.7.7.9 7, 19.5.0 4.7.7.9 9]
  - kind: needs-feature
    reason: It needs integrity protection in A/Gb mode, whose algorithms and LLC frames l3check does not model.
    sources: [19.5.0 4.7.1.2a.1 3, 19.5.0 4.7.1.2a.2 1, 19.5.0 4.7.1.2a.2 9-10, 19.5.0 4.7.1.2a.4 1-3, 19.5.0 4.7.1.2a.5 1, 19.5.0 4.7.1.2a.6 1-2, 19.5.0 4.7.7.1 8, 19.5.0 4.7.7.2 6-7, 19.5.0 4.7.7.2 9, 19.5.0 4.7.7.2 12-13, 19.5.0 4.7.7.2 15, 19.5.0 4.7.7.3a 4, 19.5.0 4.7.7.3b 2, 19.5.0 4.7.7.3b 4, 19.5.0 4.7.7.4 13, 19.5.0 4.7.7.7 8-9]
  - kind: needs-feature
    reason: It needs S1 mode, with its EMM parameters or a change of system from it.
    sources: [19.5.0 4.7.1.4.1 28, 19.5.0 4.7.1.4.1 31, 19.5.0 4.7.1.7a 6-10, 19.5.0 4.7.1.7a 12-13, 19.5.0 4.7.1.8a 3, 19.5.0 4.7.1.8a 5, 19.5.0 4.7.4.1.2 5, 19.5.0 4.7.4.2.2 12, 19.5.0 4.7.4.2.2 21, 19.5.0 4.7.4.2.2 28, 19.5.0 4.7.4.2.2 33, 19.5.0 4.7.4.2.2 42, 19.5.0 4.7.4.2.2 51, 19.5.0 4.7.4.2.2 60, 19.5.0 4.7.4.2.2 67, 19.5.0 4.7.4.2.2 76, 19.5.0 4.7.4.2.2 84, 19.5.0 4.7.7.5 6, 19.5.0 4.7.7.10 2, 19.5.0 4.7.7.10 7-12, 19.5.0 4.7.7.10 18-23, 19.5.0 4.7.7.10 29-31, 19.5.0 4.7.7.10 33, 19.5.0 4.7.9.1.2 6, 19.5.0 4.7.13.4 11, 19.5.0 4.7.13.4 17, 19.5.0 4.7.13.4 22, 19.5.0 4.7.13.4 25, 19.5.0 4.7.13.4 30, 19.5.0 4.7.13.4 40, 19.5.0 4.7.13.4 49, 19.5.0 4.7.13.4 58, 19.5.0 4.7.13.4 67, 19.5.0 4.7.13.4 76, 19.5.0 4.7.13.4 85]
  - kind: needs-feature
    reason: It needs an eCall only MS with eCall over IMS, which l3check does not model.
    sources: [19.5.0 4.7.1.7b 1, 19.5.0 4.7.1.7c 1, 19.5.0 4.7.1.9 7, 19.5.0 4.7.15 1, 19.5.0 4.7.15 9, 19.5.0 4.7.15 13-14]
  - kind: needs-feature
    reason: It needs the update for IMS voice termination, which l3check does not model.
    sources: [19.5.0 4.7.1.7 10]
  - kind: not-visible
    reason: It is about the DCN-ID of a dedicated core network, which the MS gives to its lower layers alone.
    sources: [19.5.0 4.7.1.4.1 34-35, 19.5.0 4.7.1.8a 7-8]
  - kind: not-written
    reason: No case sends an MS with integrity protection in A/Gb mode a challenge that it has to ignore.
    sources: [19.5.0 4.7.7.1 7, 19.5.0 4.7.7.2 8]
  - kind: needs-feature
    reason: It needs GAN mode, which l3check does not model.
    sources: [19.5.0 4.7.4.2.2 41, 19.5.0 4.7.4.2.2 59, 19.5.0 4.7.13.4 39, 19.5.0 4.7.13.4 57]
  - kind: needs-feature
    reason: It needs MBMS, which l3check does not model.
    sources: [19.5.0 4.7.13 12, 19.5.0 4.7.13 17-18, 19.5.0 4.7.13.3 8]
  - kind: needs-feature
    reason: It needs PS handover, which l3check does not model.
    sources: [19.5.0 4.7.7c 3]
  - kind: needs-feature
    reason: It needs the lists of services that are exempt from 3GPP PS data off, which l3check does not model.
    sources: [19.5.0 4.7.1.10 4]
  - kind: needs-feature
    reason: It needs the Operator CSG list, which l3check does not model.
    sources: [19.5.0 4.7.4.2.2 80, 19.5.0 4.7.13.4 81]
  - kind: not-written
    reason: It needs an MS with 3GPP PS data off.
    sources: [19.5.0 4.7.1.10 5-6]
  - kind: not-written
    reason: It needs an MS that can override its low priority.
    sources: [19.5.0 4.2.5.1.4 11]
  - kind: not-written
    reason: It needs a PIXIT item for the size of the list, and more PLMNs than that.
    sources: [19.5.0 4.7.1.8 3]
  - kind: not-written
    reason: It needs an MS that is in mode B in A/Gb mode and in mode A in Iu mode, and a handover of its call.
    sources: [19.5.0 4.7.1.7 15]
  - kind: not-written
    reason: Status GU2 with a P-TMSI still stored has no case, because 4.7.3.1.1 has the MS use that P-TMSI and this paragraph the IMSI.
    sources: [19.5.0 4.1.3.1.2.1 1]
  - kind: not-visible
    reason: No L3 message tells this substate from NORMAL-SERVICE, in which the MS attaches too.
    sources: [19.5.0 4.2.4.3 6]
  - kind: not-visible
    reason: An MS that is not attached has no PDP context, and so no user data to hold back.
    sources: [19.5.0 4.2.4.2.8 2]
  - kind: not-written
    reason: It binds both sides. Cases check what the MS does, and none checks the TLLIs and P-TMSIs that the network goes on to accept.
    sources: [19.5.0 4.7.1.4.1 20, 19.5.0 4.7.1.5.1 1, 19.5.0 4.7.1.5.2 1]
  - kind: not-written
    reason: It needs an MS that is attached for emergency bearer services alone, and a look at what it keeps and refuses afterwards.
    sources: [19.5.0 4.1.3.2 11]
  - kind: not-written
    reason: It only introduces the rules that follow it. Many of those have cases, and no one case stands for them all.
    sources: [19.5.0 4.2.4.2 1, 19.5.0 4.2.5.1 1, 19.5.0 4.7.1.4.1 3, 19.5.0 4.7.4.2.2 13]
  - kind: not-written
    reason: Only part of it is checked. No case shows that the 128-bit keys go with the RAI.
    sources: [19.5.0 4.1.3.2 7, 19.5.0 4.1.3.2 10]
  - kind: not-written
    reason: Only part of it is checked. A call ends the wait for T3311, and no case makes one while T3302 runs.
    sources: [19.5.0 4.2.4.2.2 8, 19.5.0 4.2.5.1.4 8]
  - kind: not-written
    reason: Only part of it is checked. The new attach is, and an MS that does not activate its contexts again gets only a warning.
    sources: [19.5.0 4.7.4.0 4]
  - kind: not-written
    reason: Only part of it is checked. T3321 is, and the five seconds of trying at power-off are not.
    sources: [19.5.0 4.7.4.1.1 3]
  - kind: not-written
    reason: Only part of it is checked. No case has a PDP context when both domains are detached at once.
    sources: [19.5.0 4.7.4.1.3 3]
  - kind: not-written
    reason: Only part of it is checked. No case looks at T3212 after a detach that calls for a new attach.
    sources: [19.5.0 4.7.4.2.2 6]
  - kind: not-written
    reason: Only part of it is checked. A release and a lower layer failure are, and a GPRS suspension and a change to S1 mode are not.
    sources: [19.5.0 4.7.7.6 32, 19.5.0 4.7.7.6 46]
  - kind: not-written
    reason: Only part of it is checked. No case has a GMM or SM procedure under way when the timer ends.
    sources: [19.5.0 4.7.7.6 52]
  - kind: not-visible
    reason: It says which kind of selection the lower layers make. Cases show that the MS registers in the next cell that they offer, which either kind brings.
    sources: [19.5.0 4.2.4.2.5 1, 19.5.0 4.2.4.2.5 2, 19.5.0 4.7.4.2.2 49, 19.5.0 4.7.13.4 47]
  - kind: network
    reason: It binds the network, and only part of it is checked. No case loses the connection in an IMSI detach.
    sources: [19.5.0 4.7.4.2.4 5]
  - kind: network
    reason: It binds the network, and only part of it is checked. The new P-TMSI is tried, and the old one is not.
    sources: [19.5.0 4.7.6.3 1, 19.5.0 4.7.6.4 3]
  - kind: network
    reason: It binds the network, and only part of it is checked. The detach has to be answered, and the other procedure need not be completed.
    sources: [19.5.0 4.7.7.6 16, 19.5.0 4.7.8.4 16]
  - kind: network
    reason: It is about the paging timers of the network, which show only if it chooses to page again.
    sources: [19.5.0 4.7.9.1.1 4, 19.5.0 4.7.9.1.1 13, 19.5.0 4.7.9.1.1 19]
  - kind: network
    reason: It binds the network, and only part of it is checked. A network that sends no reject passes too, as clause 8 allows.
    sources: [19.5.0 4.7.13.6 5]
  - kind: network
    reason: It binds the network, and only part of it is checked. No case has the network detach with cause 2, which leaves the MS attached for GPRS.
    sources: [19.5.0 4.7.4.2.3 1, 19.5.0 4.7.4.2.4 3, 19.5.0 4.7.4.2.4 13, 19.5.0 4.7.4.2.4 18]
  - kind: network
    reason: It binds the network, and only part of it is checked. The attach has to be served, and no case looks for the old PDP contexts afterwards.
    sources: [19.5.0 4.7.4.2.4 10]
  - kind: network
    reason: It binds the network, and only part of it is checked. The repeats are, and the old P-TMSI is not tried after them.
    sources: [19.5.0 4.7.6.4 10]
  - kind: network
    reason: It binds the network, and only part of it is checked. Cases bring the paging by user data, and none by signalling.
    sources: [19.5.0 4.7.9.1.1 1]
  - kind: not-written
    reason: It binds both sides. Cases check that the MS goes on with its procedure, and none that the network does.
    sources: [19.5.0 4.7.9.1.1 12, 19.5.0 4.7.13.5 41]
