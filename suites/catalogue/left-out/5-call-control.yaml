version: 1
left-out:
  - kind: network
    reason: It says what the network does with a setup message, or what it sends while a call from the MS proceeds.
    sources: [19.5.0 5.2.1.2 1, 19.5.0 5.2.1.2 18, 19.5.0 5.2.1.4.1 4, 19.5.0 5.2.1.4.2 4, 19.5.0 5.2.1.10 1]
  - kind: network
    reason: It says how the network offers a call, and what it does when that is refused or not answered.
    sources: [19.5.0 5.2.2.1 1, 19.5.0 5.2.2.1 6, 19.5.0 5.2.2.3.1 14]
  - kind: network
    reason: It says how the network turns a stream identifier into a traffic channel.
    sources: [19.5.0 5.2.1.2 2, 19.5.0 5.2.1.9 1-3, 19.5.0 5.2.2.3.2 2]
  - kind: network
    reason: It says how the network selects a speech codec or text telephony, and how it tells the radio network.
    sources: [19.5.0 5.2.1.2 23-25, 19.5.0 5.2.1.11 2-6, 19.5.0 5.2.1.11 8-10, 19.5.0 5.2.1.12 2, 19.5.0 5.2.2.3.2 3-5, 19.5.0 5.2.3.3 2-4, 19.5.0 5.3.3 1, 19.5.0 5.3.4.3.2 2-4]
  - kind: network
    reason: It is the part of the network in a network initiated MO call.
    sources: [19.5.0 5.2.3.1 1-2, 19.5.0 5.2.3.1 5-6, 19.5.0 5.2.3.2 3, 19.5.0 5.2.3.2 21, 19.5.0 5.2.3.3 1, 19.5.0 5.2.3.3 5, 19.5.0 5.2.3.4 8-9]
  - kind: network
    reason: It is the part of the network in a call with two modes, or in a change of mode or of service level.
    sources: [19.5.0 5.3.4.2.1 11, 19.5.0 5.3.4.3.1 3, 19.5.0 5.3.4.3.2 6, 19.5.0 5.3.4.3.2 12, 19.5.0 5.3.4.3.3 1, 19.5.0 5.3.4.3.4.2 2, 19.5.0 5.3.5.1 7, 19.5.0 5.3.5.3 1]
  - kind: network
    reason: It is the part of the network in a multimedia call.
    sources: [19.5.0 5.3.6.2.1 4, 19.5.0 5.3.6.2.1 7-12, 19.5.0 5.3.6.2.1 14, 19.5.0 5.3.6.2.2 2-4, 19.5.0 5.3.6.2.2 14, 19.5.0 5.3.6.3 3-4, 19.5.0 5.3.6.4 2, 19.5.0 5.3.6.4 11, 19.5.0 5.5.3.2.2 10]
  - kind: network
    reason: It is the part of the network in clearing towards an MS with the prolonged clearing procedure.
    sources: [19.5.0 5.4.4.2.1.2 1, 19.5.0 5.4.4.2.2 1, 19.5.0 5.4.4.2.2.2 1, 19.5.0 5.4.4.2.3 1, 19.5.0 5.4.4.2.3.2 1, 19.5.0 5.4.4.2.4.1 2, 19.5.0 5.4.4.2.4.1 4, 19.5.0 5.4.4.2.4.2 2, 19.5.0 5.4.4.2.4.2 4]
  - kind: network
    reason: The network has to report a rearrangement by the remote user.
    sources: [19.5.0 5.3.2 1]
  - kind: network
    reason: The network has to keep to the least length of a DTMF tone, and of the gap between two.
    sources: [19.5.0 5.5.7.5 1]
  - kind: network
    reason: It says what the network does with a DTMF digit towards the other party. Cases check only its answer to the MS.
    sources: [19.5.0 5.5.7.2 1, 19.5.0 5.5.7.4 1]
  - kind: network
    reason: It says how the network rejects a change to an agreed mode, or starts clearing without tones. Cases check only a part of that.
    sources: [19.5.0 5.3.4.3.4.1 1, 19.5.0 5.4.4.1.2 1]
  - kind: not-visible
    reason: The lower layers protect the integrity of CC messages.
    sources: [19.5.0 5.1.1 3]
  - kind: not-visible
    reason: It is about the tone that the calling user hears.
    sources: [19.5.0 5.2.1.5 3]
  - kind: not-visible
    reason: It is about which speech codec runs in UTRAN, which RRC signals.
    sources: [19.5.0 5.2.1.11 11, 19.5.0 5.2.1.11 18-20]
  - kind: not-visible
    reason: It is about the resources inside the MS, or the user data on the traffic channel, during a change of mode.
    sources: [19.5.0 5.3.4.3.1 2, 19.5.0 5.3.4.3.2 9, 19.5.0 5.3.4.3.2 13]
  - kind: not-visible
    reason: The user decides whether a multimedia call is digital or analogue.
    sources: [19.5.0 5.3.6.2.1 15]
  - kind: not-visible
    reason: The MS sends nothing at layer 3 that shows whether it has dropped the traffic channel after asking for CCBS.
    sources: [19.5.0 5.4.4.2.2.1 22]
  - kind: needs-feature
    reason: It needs the handover of a call between the PS and the CS domain (SRVCC), which l3check does not model.
    sources: [19.5.0 5.2.4.1 2-3, 19.5.0 5.2.4.2 5, 19.5.0 5.2.4.2 9-11, 19.5.0 5.2.4.2 13-14, 19.5.0 5.2.4.2 16-17, 19.5.0 5.2.4.2 20-22, 19.5.0 5.2.4.2a 1, 19.5.0 5.2.4.2a 3-5, 19.5.0 5.2.4.2a 7-8, 19.5.0 5.2.4.2a 10-11, 19.5.0 5.2.4.2a 13, 19.5.0 5.2.4.3 2, 19.5.0 5.2.4.3 7, 19.5.0 5.3.6.6 1]
  - kind: needs-feature
    reason: It needs the H.324 call that carries multimedia alerting tones, which l3check does not model.
    sources: [19.5.0 5.3.6.4 3, 19.5.0 5.3.6.4 7-8, 19.5.0 5.3.6.4 12]
  - kind: not-written
    reason: No case gives a call a priority (eMLPP), for the MS either to keep or to ignore.
    sources: [19.5.0 5.2.1.2 19]
  - kind: not-written
    reason: No case is written for an MS that supports no bearer at all.
    sources: [19.5.0 5.1.1 2]
  - kind: not-written
    reason: No case gives the MS a channel of the rate that it does not prefer.
    sources: [19.5.0 5.2 5]
  - kind: not-written
    reason: No case gives the MS an emergency number with a category and then dials it.
    sources: [19.5.0 5.2.1 12]
  - kind: not-written
    reason: No case has the user dial again to switch between speech and multimedia.
    sources: [19.5.0 5.2.1 15]
  - kind: not-written
    reason: No case keeps the MM connection pending until T303 expires. T3230 is shorter, and normally ends the request first.
    sources: [19.5.0 5.2.1 18]
  - kind: not-written
    reason: The multicall cases rest on what the MS has stored from a CALL PROCEEDING. None checks when it forgets that, what it takes from a SETUP, or the part of the network.
    sources: [19.5.0 5.2.1.2 21, 19.5.0 5.2.2.1 3]
  - kind: not-written
    reason: Cases check some of the rules on when CALL CONFIRMED has a bearer capability, but not all of them.
    sources: [19.5.0 5.2.2.3.1 7]
  - kind: not-written
    reason: No case checks that the MS could use the compatibility elements that it derives from a setup container.
    sources: [19.5.0 5.2.3.2.1 8]
  - kind: not-written
    reason: No case knows which mode of the MS has no compatibility specification, and none offers a call with such elements.
    sources: [19.5.0 5.3.4.2.1 4, 19.5.0 5.3.4.2.1 8, 19.5.0 5.3.4.2.1 10]
  - kind: not-written
    reason: It only introduces the procedure that follows, for both sides. Cases check parts of that, and none the whole.
    sources: [19.5.0 5.3.4.3 1, 19.5.0 5.3.4.3.2 5, 19.5.0 5.3.4.3.2 8, 19.5.0 5.3.6.3 1]
  - kind: not-written
    reason: No case asks for another service level during the speech phase of a call with two modes.
    sources: [19.5.0 5.3.5.1 6]
  - kind: not-written
    reason: No case is written for an MS that takes multimedia calls but has neither fallback nor service change.
    sources: [19.5.0 5.3.6.2.2 10]
  - kind: not-written
    reason: No case has the user ask for CCBS, since the codec does not read the operation in a Facility element.
    sources: [19.5.0 5.4.4.2.2.1 16]
  - kind: not-written
    reason: No case makes either side clear a call while the status enquiry of the other is running.
    sources: [19.5.0 5.5.3.1 6]
  - kind: not-written
    reason: No action has the upper layers release a call locally.
    sources: [19.5.0 5.4.5 1]
  - kind: not-written
    reason: No action lets the user choose between a new channel and one in use, so the cases accept either choice.
    sources: [19.5.0 5.2.2.7 2, 19.5.0 5.2.2.7 4, 19.5.0 5.2.2.7 7, 19.5.0 5.2.2.7 9]
  - kind: not-written
    reason: No action makes the MS give a compatibility specification, so the cases also pass a SETUP that has none.
    sources: [19.5.0 5.3.4.2.1 3, 19.5.0 5.3.4.2.1 5, 19.5.0 5.3.4.2.1 7, 19.5.0 5.3.4.2.1 9]
  - kind: not-written
    reason: Only a part of it is checked. No setup container of a case has compatibility elements, two bearers or several facilities.
    sources: [19.5.0 5.2.3.2.1 6, 19.5.0 5.2.3.2.1 10]
  - kind: not-visible
    reason: The MS looks for a stream identifier in the container. Only what it does with one shows, and a case checks that.
    sources: [19.5.0 5.2.3.2.1 18]
  - kind: not-written
    reason: No action says that the user wants both bearers, so a confirmation for speech alone is only inconclusive.
    sources: [19.5.0 5.3.6.2.2 12]
  - kind: not-written
    reason: Only a part of it is checked. No case looks at the category in an EMERGENCY SETUP.
    sources: [19.5.0 5.2.1 10]
  - kind: not-written
    reason: Only a part of it is checked. No case has a network refuse a service that the subscriber may not use.
    sources: [19.5.0 5.2.1.2 8]
  - kind: not-written
    reason: Only a part of it is checked. No case offers a call with a low or a high layer compatibility that the MS lacks.
    sources: [19.5.0 5.2.2.2 1]
  - kind: not-written
    reason: Only a part of it is checked. It binds both sides, and no case has a network start or complete a change of mode.
    sources: [19.5.0 5.3.4.3.1 1, 19.5.0 5.3.4.3.1 4, 19.5.0 5.3.4.3.2 1, 19.5.0 5.3.4.3.4.3 1, 19.5.0 5.3.4.4 2]
  - kind: not-written
    reason: Only a part of it is checked. While it clears, a network gets only a MODIFY in the state N19. The cases also let it reject a mode that was not agreed with cause 58 too.
    sources: [19.5.0 5.3.4.4 1, 19.5.0 5.3.4.4 3]
  - kind: not-written
    reason: Only a part of it is checked. No case waits to see that a DISCONNECT has stopped the timers of the network.
    sources: [19.5.0 5.4.3.2 1]
  - kind: not-written
    reason: Only a part of it is checked. It binds both sides, and no action makes an MS start a status enquiry.
    sources: [19.5.0 5.5.3.1 3, 19.5.0 5.5.3.1 5, 19.5.0 5.5.3.1 7]
  - kind: not-written
    reason: Only a part of it is checked. Each device defines which states are incompatible and no setting declares that, so one that keeps the call is only inconclusive.
    sources: [19.5.0 5.5.3.2.1 1]
