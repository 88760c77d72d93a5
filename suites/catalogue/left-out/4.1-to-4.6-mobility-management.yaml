# The paragraphs with a "shall" in 4.1.1, 4.1.2, 4.2.1 to 4.2.3 and 4.3 to 4.6 that no case checks.
version: 1
left-out:
  - kind: network
    reason: The network decides whether an emergency call or attach gets its security procedures.
    sources: [19.5.0 4.1.1.1.1a 2-4]
  - kind: network
    reason: It says how a network with dedicated cores turns an MS away.
    sources: [19.5.0 4.1.1.10 1]
  - kind: network
    reason: A network whose radio nodes reach several core nodes has to give every MS a TMSI.
    sources: [19.5.0 4.3.1.0 3]
  - kind: network
    reason: The network computes or replaces keys of its own.
    sources: [19.5.0 4.3.2.3a 3, 19.5.0 4.3.2.10.1 4, 19.5.0 4.3.2.11.1 11, 19.5.0 4.3.2.12.1 13, 19.5.0 4.3.2.13 11, 19.5.0 4.3.2.14.1 3]
  - kind: network
    reason: It is what a network with voice group calls does for the talker.
    sources: [19.5.0 4.3.4.2 2, 19.5.0 4.5.1.1 17, 19.5.0 4.5.1.3.1 12-13]
  - kind: network
    reason: It lets the network send any number of MM INFORMATION messages.
    sources: [19.5.0 4.3.6.1 1]
  - kind: network
    reason: It says which PLMNs a shared network, or one that serves a CS fallback, puts into its accept, and how long it then keeps the connection.
    sources: [19.5.0 4.4.4.6 3-4, 19.5.0 4.4.4.6 6, 19.5.0 4.4.4.6 11]
  - kind: network
    reason: A congested network has to reject with cause 22 and a T3246 value.
    sources: [19.5.0 4.4.4.7 3, 19.5.0 4.5.1.1 54, 19.5.0 4.5.1.6.1 28]
  - kind: network
    reason: The network decides whether to start ciphering or security mode control.
    sources: [19.5.0 4.5.1.1 32-33, 19.5.0 4.5.1.6.1 14]
  - kind: network
    reason: It says how the network asks for a recall.
    sources: [19.5.0 4.5.1.3.2 8]
  - kind: network
    reason: It says what the network does with a request for re-establishment, or when the link fails after one.
    sources: [19.5.0 4.5.1.6.1 10, 19.5.0 4.5.1.6.2 14]
  - kind: not-visible
    reason: The lower layers discard a message that fails the integrity check, so it never reaches layer 3.
    sources: [19.5.0 4.1.1.1.1 46]
  - kind: not-visible
    reason: The START values are kept by the ME and the USIM, and only RRC sends them.
    sources: [19.5.0 4.1.1.8 1-3, 19.5.0 4.1.1.8 5-7]
  - kind: not-visible
    reason: Which ciphering and integrity keys the MS derives, stores and applies shows only below layer 3.
    sources: [19.5.0 4.3.2.3a 2, 19.5.0 4.3.2.4 3, 19.5.0 4.3.2.4 7, 19.5.0 4.3.2.7 2, 19.5.0 4.3.2.7 7, 19.5.0 4.3.2.7 9-10, 19.5.0 4.3.2.7a 1-6, 19.5.0 4.3.2.8 2, 19.5.0 4.3.2.8 7, 19.5.0 4.3.2.8 9]
  - kind: not-visible
    reason: In a shared UTRAN the chosen PLMN travels in an RRC message.
    sources: [19.5.0 4.3.4.1 4, 19.5.0 4.4.1 25]
  - kind: not-visible
    reason: Nothing at layer 3 shows when a search for a PLMN begins and ends, so no case can hold the MS in that state.
    sources: [19.5.0 4.2.2.5 1, 19.5.0 4.2.2.6 1]
  - kind: needs-feature
    reason: It needs key derivation at an SRVCC handover, which l3check does not model.
    sources: [19.5.0 4.3.2.10.1 1-2, 19.5.0 4.3.2.10.1 5, 19.5.0 4.3.2.10.2 1, 19.5.0 4.3.2.11.1 2, 19.5.0 4.3.2.11.1 7, 19.5.0 4.3.2.11.1 9, 19.5.0 4.3.2.11.1 12, 19.5.0 4.3.2.11.2 1, 19.5.0 4.3.2.12.1 2, 19.5.0 4.3.2.12.1 7, 19.5.0 4.3.2.12.1 9-12, 19.5.0 4.3.2.12.1 14, 19.5.0 4.3.2.12.2 1, 19.5.0 4.3.2.13 1-3, 19.5.0 4.3.2.13 8, 19.5.0 4.3.2.13 10, 19.5.0 4.3.2.13 12, 19.5.0 4.3.2.14.1 1-2, 19.5.0 4.3.2.14.1 4, 19.5.0 4.3.2.14.2 1]
  - kind: needs-feature
    reason: It needs an SRVCC handover of an IMS call, which l3check does not model.
    sources: [19.5.0 4.5.1.8 6-7]
  - kind: needs-feature
    reason: It needs the transfer of an IMS call by DRVCC, which l3check does not model.
    sources: [19.5.0 4.5.1.9 2]
  - kind: needs-feature
    reason: It needs voice group or broadcast calls, which l3check does not model.
    sources: [19.5.0 4.2.2.1 10, 19.5.0 4.2.2.2 14, 19.5.0 4.2.2.3 9, 19.5.0 4.2.2.4 8, 19.5.0 4.2.2.5 8, 19.5.0 4.2.2.7 2, 19.5.0 4.2.2.8 2, 19.5.0 4.4.1 6, 19.5.0 4.5.1.3.1 11, 19.5.0 4.5.1.6 4]
  - kind: needs-feature
    reason: It needs S1 mode, for CS fallback or for what EMM holds.
    sources: [19.5.0 4.1.1.6A 94, 19.5.0 4.3.3.2 3-4, 19.5.0 4.4.2 15, 19.5.0 4.4.4.1 5, 19.5.0 4.5.1.1 19, 19.5.0 4.5.1.2 19, 19.5.0 4.5.1.3.4 2-3, 19.5.0 4.5.1.3.4 5-7, 19.5.0 4.5.1.4 4, 19.5.0 4.5.1.5a 2]
  - kind: not-written
    reason: No case yet takes the USIM out to see the counters reset. Its other rules need N1 mode or power saving mode.
    sources: [19.5.0 4.1.1.6A 8]
  - kind: needs-feature
    reason: It needs GAN mode, which l3check does not model.
    sources: [19.5.0 4.4.4.7 12, 19.5.0 4.4.4.7 22]
  - kind: needs-feature
    reason: It needs an Operator CSG list, whose use TS 23.122 describes and l3check does not model.
    sources: [19.5.0 4.4.4.7 39]
  - kind: not-written
    reason: No case yet takes the cell away for some seconds at an IMSI detach.
    sources: [19.5.0 4.3.4.1 2]
  - kind: not-written
    reason: No case yet brings a second reject with cause 22 to a location update while T3246 runs.
    sources: [19.5.0 4.4.4.7 31]
  - kind: not-written
    reason: No case yet looks at the area lists after cause 14 abroad, where the ban on the whole PLMN hides them.
    sources: [19.5.0 4.1.1.6A 101]
  - kind: not-written
    reason: No case yet follows a back-off of GMM that a request of low priority started through a power cycle.
    sources: [19.5.0 4.1.1.7 12]
  - kind: not-written
    reason: No case yet has an MS that wants the CS domain for SMS alone in network operation mode II.
    sources: [19.5.0 4.1.1.2.2 1]
  - kind: not-visible
    reason: The MS is in PROCESS CM SERVICE PROMPT only until its call control answers, so no case can make a request meet that state.
    sources: [19.5.0 4.5.1.3.2 9]
  - kind: not-visible
    reason: The lower layers apply integrity protection once it is on, and layer 3 shows only that the network turns it on.
    sources: [19.5.0 4.1.1.1.1 1]
  - kind: not-visible
    reason: Only the key sequence number of a new key shows at layer 3, and not the keys that it replaces.
    sources: [19.5.0 4.3.2.2 3, 19.5.0 4.3.2.2 4]
  - kind: network
    reason: It binds the network to delete a TMSI by a command with the IMSI, and the cases see only a command with a new TMSI.
    sources: [19.5.0 4.3.1.1 2]
  - kind: network
    reason: It binds the network after a lost link. The cases see that the MS can register again, but not what the network released or started again.
    sources: [19.5.0 4.3.1.5 3, 19.5.0 4.3.1.5 5, 19.5.0 4.3.2.6 2, 19.5.0 4.3.3.4 3]
  - kind: network
    reason: It binds a network that chooses to act when its timer ends. The cases see only that it does not act early, and grants nothing.
    sources: [19.5.0 4.3.1.5 10, 19.5.0 4.3.2.6 4, 19.5.0 4.3.3.4 5, 19.5.0 4.4.4.6 2]
  - kind: network
    reason: It binds the network to reject an invalid request. The cases also accept a bare release, which 8.1 allows for a first message.
    sources: [19.5.0 4.5.1.2 31, 19.5.0 4.5.1.6.2 16]
  - kind: network
    reason: It binds the network to start integrity protection for every service but an emergency call. The case tries only an ordinary call.
    sources: [19.5.0 4.5.1.1 42]
  - kind: network
    reason: It says what the network does at CM SERVICE ABORT. The cases see the release, but try no abort beside another request or a positioning procedure.
    sources: [19.5.0 4.5.1.7 5]
  - kind: not-written
    reason: It only introduces the service states, whose rules are cited one by one.
    sources: [19.5.0 4.2.2 1]
  - kind: not-written
    reason: The cases see the MS leave the RR connection of a false network, but not that it bars the cell and starts its timers again.
    sources: [19.5.0 4.3.2.6 15, 19.5.0 4.3.2.6 23, 19.5.0 4.3.2.6 27, 19.5.0 4.3.2.6.1 1]
  - kind: not-written
    reason: Of the events that it lists, the cases check only the first, a CM SERVICE REJECT with cause 4.
    sources: [19.5.0 4.4.1 7]
  - kind: not-written
    reason: The cases see that the first run of T3212 is no longer than the broadcast value, but not that it is random.
    sources: [19.5.0 4.4.2 18]
  - kind: not-written
    reason: With one cell on offer at a time, the cases do not tell a cell selection from a PLMN selection.
    sources: [19.5.0 4.4.4.7 16, 19.5.0 4.4.4.7 21]
