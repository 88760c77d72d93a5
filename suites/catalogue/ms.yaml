# What TS 24.008 asks of the MS, and what the attach function of TS 23.060 (6.5) adds.
# The wording is the project's own, and model-labelled. `applies` is a note for readers; a case states its own conditions.
# `basis` is `text` unless given: `inferred` goes a step beyond the words, and `unchecked` was not read in them.
version: 1
role: ms

requirements:
  4.1.1.2.1/combined-attach:
    strength: shall
    applies: mode-ab nmo-1
    text: Registers for both domains with one combined attach, not with an MM IMSI attach.
  4.1.1.2.1/combined-rau:
    strength: shall
    applies: mode-ab nmo-1
    text: A new location area brings a combined RAU, not a normal location update.
  4.1.1.2.1/periodic-rau-only:
    strength: shall
    applies: mode-ab nmo-1
    text: Periodic RAU takes the place of periodic location updating.
  4.1.1.2.1/att-flag-attach:
    strength: shall
    applies: mode-ab nmo-1
    text: Combined attach and combined RAU happen whichever value the ATT flag has.
  4.1.1.2.1/combined-detach:
    strength: shall
    applies: mode-ab nmo-1
    text: IMSI detach goes through the combined GPRS detach.
  4.1.1.2.1/att-flag-detach:
    strength: shall
    applies: mode-ab nmo-1
    text: Combined detach happens whichever value the ATT flag has.
  4.1.1.2.1/no-mm-triggers:
    strength: shall
    applies: mode-ab nmo-1
    text: The triggers of 4.3 and 4.4 start no MM specific procedure.
  4.1.1.2.1/no-mm-timers:
    strength: should
    applies: mode-ab nmo-1
    text: T3210 to T3213 are not used, and one already running has no effect when it expires.
  4.1.1.2.1/lu-pending:
    strength: shall
    basis: inferred
    applies: mode-ab nmo-1
    text: MM stays in LOCATION UPDATING PENDING while a combined procedure runs.
  4.1.1.2.1/auth-reject-deletes:
    strength: shall
    applies: mode-ab nmo-1
    text: An MM AUTHENTICATION REJECT sets GU3 and erases P-TMSI, signature, RAI and GPRS CKSN.
  4.1.1.2.1/auth-reject-sim-invalid:
    strength: shall
    applies: mode-ab nmo-1
    text: After that reject the SIM serves neither domain until power-off or removal.
  4.1.1.2.1/auth-reject-aborts:
    strength: shall
    applies: mode-ab nmo-1
    text: That reject ends any GMM procedure and leaves the MS in GMM-DEREGISTERED.
  4.1.1.2.1/auth-reject-emm:
    strength: shall
    applies: mode-ab nmo-1 s1
    text: That reject treats EPS update status, GUTI, last TAI, TAI list and KSI as a failed EPS authentication does.
  4.1.1.2.1/barred-acts-as-nmo-2:
    strength: shall
    applies: mode-ab nmo-1 dsac
    text: With one domain barred the MS behaves as in network operation mode II or III.
  4.1.1.2.1/barred-no-access:
    strength: shall
    applies: mode-ab nmo-1 dsac
    text: Nothing is sent to a barred domain.
  4.1.1.2.1/barring-triggers-nothing:
    strength: shall
    applies: mode-ab nmo-1 dsac
    text: A domain becoming barred starts no MM or GMM procedure by itself.
  4.1.1.2.1/ps-barred-lu-t3312:
    strength: shall
    applies: mode-ab nmo-1 dsac
    text: "PS barred, CS open, last LA registration combined: T3312 expiry brings a normal location update."
  4.1.1.2.1/ps-barred-lu-t3311:
    strength: shall
    applies: mode-ab nmo-1 dsac
    text: The same at T3311 expiry.
  4.1.1.2.1/ps-barred-lu-t3302:
    strength: shall
    applies: mode-ab nmo-1 dsac
    text: The same at T3302 expiry.
  4.1.1.2.1/ps-barred-lu-t3330:
    strength: shall
    applies: mode-ab nmo-1 dsac
    text: The same at T3330 expiry.
  4.1.1.2.1/t3312-ps-unbarred:
    strength: shall
    applies: mode-ab nmo-1 dsac
    text: A T3312 expiry under PS barring is acted on when PS opens, like an expiry out of coverage.
  4.1.1.2.1/t3312-both-barred:
    strength: shall
    applies: mode-ab nmo-1 dsac
    text: A T3312 expiry with both domains barred is acted on when either opens.
  4.1.1.2.1/t3312-cs-connection:
    strength: shall
    applies: mode-ab nmo-1 dsac
    text: A T3312 expiry under PS barring during a CS connection is acted on at MM IDLE.
  4.1.1.2.1/unbarred-after-mm:
    strength: shall
    applies: mode-ab nmo-1 dsac
    text: "Both domains open again after an MM registration: combined RAU with IMSI attach."
  4.1.1.2.1/unbarred-after-normal-rau:
    strength: shall
    applies: mode-ab nmo-1 dsac
    text: "Both domains open again after a normal RAU: combined RAU with IMSI attach."
  4.1.1.2.1/ecall-combined:
    strength: shall
    applies: mode-ab nmo-1 draft-ecall-only
    text: An eCall-only MS also uses combined attach and combined or periodic RAU.
  4.1.1.2.1/ecall-detach:
    strength: shall
    applies: mode-ab nmo-1 draft-ecall-only
    text: An eCall-only MS also does its IMSI detach by combined detach.

  4.4.4.6/lai-stored:
    strength: shall
    text: The received LAI goes onto the SIM.
  4.4.4.6/access-technology:
    strength: shall
    applies: draft-access-technology
    text: The selected access technology goes onto the SIM.
  4.4.4.6/t3210-stopped:
    strength: shall
    text: T3210 stops.
  4.4.4.6/counter-reset:
    strength: shall
    text: The attempt counter returns to zero.
  4.4.4.6/status-updated:
    strength: shall
    text: The update status becomes UPDATED.
  4.4.4.6/imsi-deletes-tmsi:
    strength: shall
    text: An IMSI in the accept erases the TMSI.
  4.4.4.6/tmsi-stored:
    strength: shall
    text: A TMSI in the accept goes onto the SIM.
  4.4.4.6/realloc-complete:
    strength: shall
    basis: inferred
    text: TMSI REALLOCATION COMPLETE answers an accept with a TMSI, and not one with no identity.
  4.4.4.6/tmsi-kept:
    strength: shall
    text: With no identity in the accept the old TMSI stays.
  4.4.4.6/forbidden-cleared:
    strength: shall
    text: The accepted LAI and PLMN leave every forbidden list.
  4.4.4.6/eplmn-stored:
    strength: shall
    applies: eplmn
    text: The equivalent PLMN list is stored and its members count as one network for selection.
  4.4.4.6/eplmn-minus-forbidden:
    strength: shall
    applies: eplmn
    text: Forbidden PLMNs are left out of the stored list.
  4.4.4.6/eplmn-plus-sender:
    strength: shall
    applies: eplmn
    text: The sending PLMN is added to the stored list.
  4.4.4.6/eplmn-replaced:
    strength: shall
    applies: eplmn
    text: Each new list replaces the last.
  4.4.4.6/eplmn-deleted:
    strength: shall
    applies: eplmn
    text: An accept with no list erases the stored one.
  4.4.4.6/eplmn-survives-off:
    strength: shall
    applies: eplmn
    text: The list outlasts power-off.
  4.4.4.6/follow-on-service:
    strength: shall
    text: Follow-on proceed plus a waiting CM request brings CM SERVICE REQUEST on the same connection.
  4.4.4.6/t3240:
    strength: shall
    text: Otherwise T3240 starts and the MS waits for a network command.
  4.4.4.6/cts-stored:
    strength: should
    applies: cts
    text: A CTS permission is kept in non-volatile memory.
  4.4.4.6/cts-deleted:
    strength: shall
    applies: cts
    text: An accept without CTS permission erases a kept one.

  4.7.3.1.1/request-sent:
    strength: shall
    text: From GMM-DEREGISTERED the attach starts with ATTACH REQUEST and GMM-REGISTERED-INITIATED.
  4.7.3.1.1/t3310-started:
    strength: shall
    text: T3310 supervises the request.
  4.7.3.1.1/ptmsi-used:
    strength: shall
    text: A valid P-TMSI is sent together with its signature and its RAI.
  4.7.3.1.1/imsi-used:
    strength: shall
    text: With no valid P-TMSI the IMSI is sent, and no signature.
  4.7.3.1.1/split-pg-cycle:
    strength: shall
    text: The DRX parameter states truly whether split paging cycle on CCCH is supported.
  4.7.3.1.1/follow-on-request:
    strength: may
    applies: iu
    text: The follow-on request bit can be set when a CM request waits.
  4.7.3.1.1/cm-request-held:
    strength: shall
    applies: iu
    text: A CM request that comes during the attach is delayed or refused, never sent before the attach ends.
  4.7.3.1.1/follow-on-kept:
    strength: shall
    applies: iu
    text: A CM request for which follow-on was asked is kept until the procedure ends, not refused.

  4.7.3.1.3/rai-stored:
    strength: shall
    text: The received RAI is stored.
  4.7.3.1.3/access-technology:
    strength: shall
    applies: draft-access-technology
    text: The selected access technology goes onto the SIM.
  4.7.3.1.3/t3310-stopped:
    strength: shall
    text: T3310 stops.
  4.7.3.1.3/attach-counter-reset:
    strength: shall
    text: The attach attempt counter returns to zero.
  4.7.3.1.3/rau-counter-reset:
    strength: shall
    text: The RAU attempt counter returns to zero.
  4.7.3.1.3/registered-gu1:
    strength: shall
    text: The MS is in GMM-REGISTERED with GU1 UPDATED.
  4.7.3.1.3/ptmsi-stored:
    strength: shall
    text: A P-TMSI in the accept replaces the old one.
  4.7.3.1.3/complete-sent:
    strength: shall
    basis: inferred
    text: ATTACH COMPLETE answers an accept with a P-TMSI, and not one that allocates nothing.
  4.7.3.1.3/ptmsi-kept:
    strength: shall
    text: With no P-TMSI in the accept the old one stays.
  4.7.3.1.3/signature-stored:
    strength: shall
    text: A signature in the accept replaces the old one.
  4.7.3.1.3/signature-deleted:
    strength: shall
    text: With no signature in the accept the old one is erased.
  4.7.3.1.3/forbidden-cleared:
    strength: shall
    text: The accepted LAI and PLMN leave every forbidden list.
  4.7.3.1.3/eplmn-stored:
    strength: shall
    applies: eplmn
    text: The equivalent PLMN list is stored and its members count as one network for selection.
  4.7.3.1.3/eplmn-minus-forbidden:
    strength: shall
    applies: eplmn
    text: Forbidden PLMNs are left out of the stored list.
  4.7.3.1.3/eplmn-plus-sender:
    strength: shall
    applies: eplmn
    text: The sending PLMN is added to the stored list.
  4.7.3.1.3/eplmn-replaced:
    strength: shall
    applies: eplmn
    text: Each new list replaces the last.
  4.7.3.1.3/eplmn-deleted:
    strength: shall
    applies: eplmn
    text: An accept with no list erases the stored one.
  4.7.3.1.3/eplmn-survives-off:
    strength: shall
    applies: eplmn
    text: The list outlasts power-off.
  4.7.3.1.3/follow-on-obeyed:
    strength: shall
    basis: inferred
    applies: iu follow-on-bit
    text: A waiting CM request goes out on the same connection if, and only if, the Attach result says proceed.
  4.7.3.1.3/follow-on-implicit:
    strength: shall
    applies: iu no-follow-on-bit
    text: An MS that asked for follow-on sends its waiting CM request after the accept.
  4.7.3.1.3/llc-null-frame:
    strength: shall
    applies: a-gb
    text: After Cell Notification, cell updates use the LLC NULL frame.
  4.7.3.1.3/emergency-stored:
    strength: shall
    applies: emergency-list
    text: Received local emergency numbers are stored and recognised when dialled, beside the SIM's and the ME's own.
  4.7.3.1.3/emergency-minus-sim:
    strength: shall
    applies: emergency-list
    text: Numbers already on the SIM are left out of the stored list.
  4.7.3.1.3/emergency-minus-me:
    strength: shall
    applies: emergency-list
    text: With none on the SIM, the ME's built-in numbers are left out.
  4.7.3.1.3/emergency-replaced:
    strength: shall
    applies: emergency-list
    text: Each new list replaces the last.
  4.7.3.1.3/emergency-same-mcc:
    strength: shall
    applies: emergency-list
    text: The numbers hold only under the MCC of the cell that sent them.
  4.7.3.1.3/emergency-kept:
    strength: shall
    applies: emergency-list
    text: An accept with no list keeps the stored one, unless the MCC of the registered PLMN changed.
  4.7.3.1.3/emergency-erased:
    strength: shall
    applies: emergency-list
    text: Power-off and SIM removal each erase the list.
  4.7.3.1.3/emergency-ten:
    strength: shall
    applies: emergency-list
    text: Ten numbers fit.

  4.7.3.2/combined-used:
    strength: shall
    applies: mode-ab nmo-1
    text: Attach for both domains is combined, with attach type "combined GPRS/IMSI attach".
  4.7.3.2/already-imsi-attached:
    strength: shall
    applies: mode-ab nmo-1
    text: An MS attached through MM that now wants GPRS also uses the combined attach.
  4.7.3.2/during-cs:
    strength: shall
    applies: mode-a nmo-1
    text: During a CS transaction the attach is a normal one.
  4.7.3.2/ecall:
    strength: shall
    applies: mode-ab nmo-1 draft-ecall-only
    text: Both uses of the combined attach hold for an eCall-only MS.

  4.7.3.2.1/request-sent:
    strength: shall
    applies: mode-ab nmo-1
    text: "From GMM-DEREGISTERED and MM IDLE: ATTACH REQUEST, T3310, GMM-REGISTERED-INITIATED and MM LOCATION UPDATING PENDING."
  4.7.3.2.1/ptmsi-used:
    strength: shall
    applies: mode-ab nmo-1
    text: A valid P-TMSI is sent together with its signature and its RAI.
  4.7.3.2.1/imsi-used:
    strength: shall
    applies: mode-ab nmo-1
    text: With no valid P-TMSI the IMSI is sent, and no signature.
  4.7.3.2.1/tmsi-status:
    strength: shall
    applies: mode-ab nmo-1
    text: With no valid TMSI the TMSI status IE is included.
  4.7.3.2.1/follow-on-request:
    strength: may
    applies: mode-ab nmo-1 iu
    text: The follow-on request bit can be set when a CM request waits.
  4.7.3.2.1/cm-request-held:
    strength: shall
    applies: mode-ab nmo-1 iu
    text: A CM request that comes during the attach is delayed or refused.
  4.7.3.2.1/follow-on-kept:
    strength: shall
    applies: mode-ab nmo-1 iu
    text: A CM request for which follow-on was asked is kept until the procedure ends, not refused.

  4.7.3.2.2/identification:
    strength: shall
    basis: inferred
    applies: mode-ab nmo-1
    text: An identification in the middle of a combined attach is answered and the attach goes on.
  4.7.3.2.2/authentication:
    strength: shall
    basis: inferred
    applies: mode-ab nmo-1
    text: The same for authentication and ciphering.

  4.7.3.2.3/both-attached:
    strength: shall
    applies: mode-ab nmo-1
    text: Result "combined" means both domains are attached.
  4.7.3.2.3/gprs-only:
    strength: shall
    applies: mode-ab nmo-1
    text: Result "GPRS only" means the CS domain is not attached.
  4.7.3.2.3/follow-on-obeyed:
    strength: shall
    basis: inferred
    applies: mode-ab nmo-1 iu follow-on-bit
    text: A waiting CM request follows the follow-on bit of the Attach result.

  4.7.3.2.3.1/gprs-part:
    strength: shall
    applies: mode-ab nmo-1
    text: Everything in 4.7.3.1.3 holds for the combined attach too.
  4.7.3.2.3.1/lai-stored:
    strength: shall
    applies: mode-ab nmo-1
    text: The received LAI goes onto the SIM.
  4.7.3.2.3.1/access-technology:
    strength: shall
    applies: mode-ab nmo-1 draft-access-technology
    text: The selected access technology goes onto the SIM.
  4.7.3.2.3.1/t3310-stopped:
    strength: shall
    applies: mode-ab nmo-1
    text: T3310 stops.
  4.7.3.2.3.1/counter-reset:
    strength: shall
    applies: mode-ab nmo-1
    text: The location update attempt counter returns to zero.
  4.7.3.2.3.1/states:
    strength: shall
    applies: mode-ab nmo-1
    text: The MS ends in MM IDLE and GMM-REGISTERED with U1 UPDATED.
  4.7.3.2.3.1/imsi-deletes-tmsi:
    strength: shall
    applies: mode-ab nmo-1
    text: An IMSI in the accept erases the TMSI.
  4.7.3.2.3.1/tmsi-stored:
    strength: shall
    applies: mode-ab nmo-1
    text: A TMSI in the accept replaces the old one.
  4.7.3.2.3.1/complete-sent:
    strength: shall
    applies: mode-ab nmo-1
    text: A TMSI alone is enough to bring ATTACH COMPLETE.
  4.7.3.2.3.1/tmsi-kept:
    strength: shall
    applies: mode-ab nmo-1
    text: With neither identity in the accept the old TMSI stays.
  4.7.3.2.3.1/lu-timers-stopped:
    strength: shall
    applies: mode-ab nmo-1
    text: Running timers that trigger location updating, such as T3211 and T3212, stop.

  4.7.4/gprs-only:
    strength: shall
    text: Detach for GPRS alone works in every network operation mode.
  4.7.4/combined:
    strength: shall
    applies: mode-ab nmo-1
    text: With no CS transaction, a combined detach covers both domains.
  4.7.4/not-combined-in-call:
    strength: shall
    basis: inferred
    applies: mode-a nmo-1
    text: During a CS transaction the detach is not a combined one.
  4.7.4/imsi-only:
    strength: shall
    applies: mode-ab nmo-1
    text: With no CS transaction, a combined detach can cover the CS domain alone.
  4.7.4/ecall:
    strength: shall
    applies: mode-ab nmo-1 draft-ecall-only
    text: An eCall-only MS uses both combined forms too.
  4.7.4/re-attach:
    strength: shall
    text: A network detach that demands it brings a new attach.
  4.7.4/contexts-again:
    strength: should
    basis: inferred
    text: Earlier PDP contexts are activated again after that attach.
  4.7.4/multicast-again:
    strength: may
    applies: mbms
    text: Earlier multicast services can be activated again after that attach.
    untestable: Both choices are legal, so no device can fail it, and the codec has no MBMS messages to set a service up with.
  4.7.4/switch-off:
    strength: shall
    text: Power-off brings a detach.
  4.7.4/sim-removed:
    strength: shall
    text: SIM removal brings a detach.
  4.7.4/capability-disabled:
    strength: shall
    text: Disabling the GPRS or the non-GPRS capability brings a detach.
  4.7.4/contexts-local:
    strength: shall
    text: PDP contexts end with no SM signalling, in A/Gb and in Iu mode.
  4.7.4/mbms-contexts-local:
    strength: shall
    applies: mbms
    text: MBMS contexts end in the same way.
    untestable: The codec has no MBMS messages to set a context up with.
  4.7.4/context-released:
    strength: shall
    text: The GMM context is gone after a GPRS detach or a detach of both domains.
  4.7.4/tin-stored:
    strength: shall
    applies: s1
    text: The TIN is kept in non-volatile memory for the next attach.

  4.7.5.1.1/request-sent:
    strength: shall
    text: A normal RAU starts with ROUTING AREA UPDATE REQUEST and GMM-ROUTING-AREA-UPDATING-INITIATED.
  4.7.5.1.1/t3330-started:
    strength: shall
    text: T3330 supervises the request.
  4.7.5.1.1/signature-sent:
    strength: shall
    text: The request carries the signature of the last attach or RAU accept.
  4.7.5.1.1/follow-on-request:
    strength: may
    applies: iu
    text: The follow-on request bit can be set when a CM request waits.
  4.7.5.1.1/cm-request-held:
    strength: shall
    applies: iu
    text: A CM request that comes during the RAU is delayed or refused.
  4.7.5.1.1/follow-on-kept:
    strength: shall
    applies: iu
    text: A CM request for which follow-on was asked is kept until the procedure ends, not refused.

  4.7.5.1.3/rai-stored:
    strength: shall
    text: The received RAI is stored.
  4.7.5.1.3/access-technology:
    strength: shall
    applies: draft-access-technology
    text: The selected access technology goes onto the SIM.
  4.7.5.1.3/t3330-stopped:
    strength: shall
    text: T3330 stops.
  4.7.5.1.3/counter-reset:
    strength: shall
    text: The RAU attempt counter returns to zero.
  4.7.5.1.3/gu1:
    strength: shall
    text: The GPRS update status becomes GU1 UPDATED.
  4.7.5.1.3/ptmsi-stored:
    strength: shall
    text: A P-TMSI in the accept replaces the old one.
  4.7.5.1.3/ptmsi-kept:
    strength: shall
    text: With no P-TMSI in the accept the old one stays.
  4.7.5.1.3/signature-stored:
    strength: shall
    text: A signature in the accept is stored.
  4.7.5.1.3/signature-deleted:
    strength: shall
    text: With no signature in the accept the old one is erased.
  4.7.5.1.3/forbidden-cleared:
    strength: shall
    text: The accepted LAI and PLMN leave every forbidden list.
  4.7.5.1.3/drx-used:
    strength: shall
    basis: inferred
    text: A new DRX parameter takes effect at the accept, not before.
  4.7.5.1.3/pdp-status:
    strength: shall
    text: Contexts that the network reports inactive end in the MS, with no SM signalling.
  4.7.5.1.3/llc-null-frame:
    strength: shall
    applies: a-gb
    text: After Cell Notification, cell updates use the LLC NULL frame.
  4.7.5.1.3/eplmn-stored:
    strength: shall
    applies: eplmn
    text: The equivalent PLMN list is stored and its members count as one network for selection.
  4.7.5.1.3/eplmn-minus-forbidden:
    strength: shall
    applies: eplmn
    text: Forbidden PLMNs are left out of the stored list.
  4.7.5.1.3/eplmn-plus-sender:
    strength: shall
    applies: eplmn
    text: The sending PLMN is added to the stored list.
  4.7.5.1.3/eplmn-replaced:
    strength: shall
    applies: eplmn
    text: Each new list replaces the last.
  4.7.5.1.3/eplmn-deleted:
    strength: shall
    applies: eplmn
    text: An accept with no list erases the stored one.
  4.7.5.1.3/eplmn-survives-off:
    strength: shall
    applies: eplmn
    text: The list outlasts power-off.
  4.7.5.1.3/complete-sent:
    strength: shall
    basis: inferred
    text: RAU COMPLETE answers an accept with a P-TMSI, and not one with neither P-TMSI nor N-PDU numbers.
  4.7.5.1.3/npdu-numbers:
    strength: shall
    text: Receive N-PDU Numbers in the accept bring a RAU COMPLETE with the MS's own numbers.
  4.7.5.1.3/service-request:
    strength: may
    applies: iu
    text: After the RAU the MS can ask for resources by Service Request, or send on the standing connection.
  4.7.5.1.3/follow-on-obeyed:
    strength: shall
    basis: inferred
    applies: iu follow-on-bit
    text: A waiting CM request goes out on the same connection if, and only if, the Update result says proceed.
  4.7.5.1.3/follow-on-implicit:
    strength: shall
    applies: iu no-follow-on-bit
    text: An MS that asked for follow-on sends its waiting CM request after the accept.
  4.7.5.1.3/emergency-stored:
    strength: shall
    applies: emergency-list
    text: Received local emergency numbers are stored and recognised when dialled, beside the SIM's and the ME's own.
  4.7.5.1.3/emergency-minus-sim:
    strength: shall
    applies: emergency-list
    text: Numbers already on the SIM are left out of the stored list.
  4.7.5.1.3/emergency-minus-me:
    strength: shall
    applies: emergency-list
    text: With none on the SIM, the ME's built-in numbers are left out.
  4.7.5.1.3/emergency-replaced:
    strength: shall
    applies: emergency-list
    text: Each new list replaces the last.
  4.7.5.1.3/emergency-same-mcc:
    strength: shall
    applies: emergency-list
    text: The numbers hold only under the MCC of the cell that sent them.
  4.7.5.1.3/emergency-kept:
    strength: shall
    applies: emergency-list
    text: An accept with no list keeps the stored one, unless the MCC of the registered PLMN changed.
  4.7.5.1.3/emergency-erased:
    strength: shall
    applies: emergency-list
    text: Power-off and SIM removal each erase the list.
  4.7.5.1.3/emergency-ten:
    strength: shall
    applies: emergency-list
    text: Ten numbers fit.

  4.7.5.2.1/only-when-allowed:
    strength: shall
    text: A combined RAU starts only in mode A or B, GMM-REGISTERED, MM IDLE and network operation mode I.
  4.7.5.2.1/ra-change:
    strength: shall
    applies: mode-ab nmo-1
    text: "Trigger: the routing area changes while attached for both domains."
  4.7.5.2.1/wants-imsi-attach:
    strength: shall
    applies: mode-ab nmo-1
    text: "Trigger: a GPRS-attached MS wants the CS domain too."
  4.7.5.2.1/ecall-imsi-attach:
    strength: shall
    applies: mode-ab nmo-1 draft-ecall-only
    text: "Trigger: the same for an eCall-only MS."
  4.7.5.2.1/ra-changed-during-cs:
    strength: shall
    applies: mode-ab nmo-1
    text: "Trigger: a CS transaction ends, and the routing area changed during it."
  4.7.5.2.1/no-resume:
    strength: shall
    applies: mode-b nmo-1
    text: "Trigger: a CS transaction that suspended GPRS ends with no resume."
  4.7.5.2.1/attach-during-cs:
    strength: shall
    applies: mode-a nmo-1
    text: "Trigger: a CS transaction ends in which a normal attach was done; type \"with IMSI attach\"."
  4.7.5.2.1/rau-during-cs:
    strength: shall
    applies: mode-a nmo-1
    text: "Trigger: a CS transaction ends in which a normal RAU was done; type \"with IMSI attach\"."
  4.7.5.2.1/cm-reject-4:
    strength: shall
    applies: mode-ab nmo-1
    text: "Trigger: CM SERVICE REJECT cause 4; type \"with IMSI attach\"."
  4.7.5.2.1/new-capability:
    strength: shall
    applies: mode-ab nmo-1
    text: "Trigger: the radio access capability changes."
  4.7.5.2.1/new-drx:
    strength: shall
    applies: mode-ab nmo-1
    text: "Trigger: the DRX parameter changes."
  4.7.5.2.1/directed-reestablishment:
    strength: shall
    applies: mode-ab nmo-1 iu
    text: "Trigger: RRC release with cause \"Directed signalling connection re-establishment\"."
  4.7.5.2.1/from-s1:
    strength: shall
    applies: mode-ab nmo-1 s1
    text: "Trigger: change from S1 mode after an RRC connection failure there."
  4.7.5.2.1/aborts-others:
    strength: shall
    applies: mode-ab nmo-1
    text: A combined RAU ends any GMM procedure under way.
  4.7.5.2.1/repeats-aborted:
    strength: shall
    applies: mode-ab nmo-1 a-gb
    text: The aborted procedure is done again afterwards (optional in Iu mode).
  4.7.5.2.1/first-message:
    strength: shall
    applies: mode-ab nmo-1
    text: The request is the first message (in Iu mode the first GMM message) in the new routing area.
  4.7.5.2.1/request-sent:
    strength: shall
    applies: mode-ab nmo-1
    text: The request starts T3330, with MM in LOCATION UPDATING PENDING.
  4.7.5.2.1/type-combined:
    strength: shall
    applies: mode-ab nmo-1
    text: The update type is "combined RA/LA updating" unless a rule says otherwise.
  4.7.5.2.1/type-after-mm:
    strength: shall
    applies: mode-ab nmo-1
    text: After an MM registration the type is "combined RA/LA updating with IMSI attach".
  4.7.5.2.1/tmsi-status:
    strength: shall
    applies: mode-ab nmo-1
    text: With no valid TMSI the TMSI status IE is included.
  4.7.5.2.1/normal-during-cs:
    strength: shall
    applies: mode-a nmo-1
    text: During a CS transaction the RAU is a normal one.
  4.7.5.2.1/follow-on-request:
    strength: may
    applies: mode-ab nmo-1 iu
    text: The follow-on request bit can be set when a CM request waits.
  4.7.5.2.1/cm-request-held:
    strength: shall
    applies: mode-ab nmo-1 iu
    text: A CM request that comes during the RAU is delayed or refused.
  4.7.5.2.1/follow-on-kept:
    strength: shall
    applies: mode-ab nmo-1 iu
    text: A CM request for which follow-on was asked is kept until the procedure ends, not refused.

  4.7.5.2.2/common-procedure:
    strength: shall
    basis: inferred
    applies: mode-ab nmo-1
    text: Authentication in the middle of a combined RAU is answered and the RAU goes on.

  4.7.5.2.3/both-updated:
    strength: shall
    applies: mode-ab nmo-1
    text: Result "combined RA/LA" means both areas are updated.
  4.7.5.2.3/ra-only:
    strength: shall
    applies: mode-ab nmo-1
    text: Result "RA only" means the location area is not updated.
  4.7.5.2.3/complete-sent:
    strength: shall
    basis: inferred
    applies: mode-ab nmo-1
    text: RAU COMPLETE answers a P-TMSI, a TMSI or both, and not an accept with neither an identity nor N-PDU numbers.
  4.7.5.2.3/npdu-numbers:
    strength: shall
    applies: mode-ab nmo-1
    text: Receive N-PDU Numbers in the accept bring a RAU COMPLETE with the MS's own numbers.
  4.7.5.2.3/follow-on-obeyed:
    strength: shall
    basis: inferred
    applies: mode-ab nmo-1 iu follow-on-bit
    text: A waiting CM request follows the follow-on bit of the Update result.

  4.7.5.2.3.1/gprs-part:
    strength: shall
    applies: mode-ab nmo-1
    text: Everything in 4.7.5.1.3 holds for the combined RAU too.
  4.7.5.2.3.1/lai-stored:
    strength: shall
    applies: mode-ab nmo-1
    text: The received LAI goes onto the SIM.
  4.7.5.2.3.1/access-technology:
    strength: shall
    applies: mode-ab nmo-1 draft-access-technology
    text: The selected access technology goes onto the SIM.
  4.7.5.2.3.1/t3330-stopped:
    strength: shall
    applies: mode-ab nmo-1
    text: T3330 stops.
  4.7.5.2.3.1/counter-reset:
    strength: shall
    applies: mode-ab nmo-1
    text: The location update attempt counter returns to zero.
  4.7.5.2.3.1/states:
    strength: shall
    applies: mode-ab nmo-1
    text: The MS ends in MM IDLE with U1 UPDATED.
  4.7.5.2.3.1/imsi-deletes-tmsi:
    strength: shall
    applies: mode-ab nmo-1
    text: An IMSI in the accept erases the TMSI.
  4.7.5.2.3.1/tmsi-stored:
    strength: shall
    applies: mode-ab nmo-1
    text: A TMSI in the accept replaces the old one.
  4.7.5.2.3.1/complete-sent:
    strength: shall
    applies: mode-ab nmo-1
    text: A TMSI alone is enough to bring RAU COMPLETE.
  4.7.5.2.3.1/tmsi-kept:
    strength: shall
    applies: mode-ab nmo-1
    text: With neither identity in the accept the old TMSI stays.
  4.7.5.2.3.1/lu-timers-stopped:
    strength: shall
    applies: mode-ab nmo-1
    text: Running timers that trigger location updating, such as T3211 and T3212, stop.

  9.2.15/layout:
    strength: shall
    basis: unchecked
    text: LOCATION UPDATING REQUEST is encoded as its message table and the clauses of its elements say.

  9.4.1/layout:
    strength: shall
    basis: unchecked
    text: ATTACH REQUEST is encoded as its message table and the clauses of its elements say.

  9.4.5.2/layout:
    strength: shall
    basis: unchecked
    text: DETACH REQUEST is encoded as its message table and the clauses of its elements say.

  9.4.14/layout:
    strength: shall
    basis: unchecked
    text: ROUTING AREA UPDATE REQUEST is encoded as its message table and the clauses of its elements say.

  9.4.15/layout-understood:
    strength: shall
    text: An accept carrying every listed optional IE is taken.

  10.5.5.1/follow-on-coding:
    strength: shall
    applies: iu follow-on-bit
    text: Bit 4 is 0 for proceed and 1 for no proceed.
  10.5.5.1/follow-on-iu-only:
    strength: shall
    applies: a-gb
    text: Bit 4 has no effect in A/Gb mode.

  10.5.5.17/follow-on-coding:
    strength: shall
    applies: iu follow-on-bit
    text: Bit 4 is 0 for proceed and 1 for no proceed.
  10.5.5.17/follow-on-iu-only:
    strength: shall
    applies: a-gb
    text: Bit 4 has no effect in A/Gb mode.

  10.5.7.2/levels:
    strength: shall
    text: Values 1 to 4 are the priority levels used for MO SMS, 1 the highest.
  10.5.7.2/pdp-context:
    strength: shall
    text: The data of a PDP context is sent with the radio priority given for it.
    untestable: User data never reaches an L3 tester.
  10.5.7.2/others-lowest:
    strength: shall
    text: Any unassigned value counts as level 4.
  10.5.7.2/not-supported:
    strength: shall
    applies: draft-sms-not-supported
    text: Value 7 means that the network has no SMS over GPRS.

  23.060-6.5/imsi-attach-via-sgsn:
    strength: shall
    applies: mode-ab nmo-1
    text: A GPRS-attached MS does its IMSI attach, and then its updates, by combined RA/LA update.
  23.060-6.5/imsi-attach-via-mm:
    strength: shall
    applies: mode-ab nmo-2-3
    text: In modes II and III, or when not GPRS-attached, IMSI attach goes through MM.
  23.060-6.5/class-a-in-call:
    strength: shall
    applies: mode-a
    text: An IMSI-attached MS in a CS connection does a non-combined GPRS attach.
  23.060-6.5/request-content:
    strength: shall
    text: The request gives P-TMSI with old RAI and any signature, or else IMSI, with capabilities, attach type and DRX.
  23.060-6.5/tlli-random:
    strength: shall
    applies: a-gb
    text: With no valid P-TMSI the attach uses a random TLLI until a P-TMSI is given.
  23.060-6.5/tlli-foreign:
    strength: shall
    applies: a-gb
    text: With a valid P-TMSI the attach uses a foreign TLLI until a new P-TMSI is given.
  23.060-6.5/tlli-attached:
    strength: shall
    applies: a-gb mode-ab
    text: An IMSI attach while GPRS-attached uses a local or foreign TLLI.
  23.060-6.5/ready:
    strength: shall
    applies: a-gb
    text: After the attach the MS is READY and can activate PDP contexts.
  23.060-6.5/class-c-imsi-detach:
    strength: shall
    applies: mode-c
    text: An IMSI-attached class-C MS does an IMSI detach before a GPRS attach.
  23.060-6.5/class-c-gprs-detach:
    strength: shall
    applies: mode-c
    text: A GPRS-attached class-C MS does a GPRS detach before an IMSI attach.
  23.060-6.5/plain-rau:
    strength: shall
    applies: mode-ab nmo-2-3
    text: In modes II and III the RAU is not combined.
  23.060-6.5/cs-beside-gprs:
    strength: shall
    applies: mode-ab nmo-2-3
    text: In modes II and III an MS that wants CS service keeps its location area up to date through MM.
  23.060-6.5/cs-not-wanted:
    strength: shall
    applies: mode-ab nmo-2-3
    text: An MS that gives up CS either stays silent there or detaches explicitly, as system information says.
  23.060-6.5/identity-response:
    strength: shall
    text: "Step 3: asked for its IMSI during the attach, the MS gives it."
