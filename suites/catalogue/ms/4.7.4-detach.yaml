version: 1
role: ms

requirements:
  4.7.4/gprs-only:
    strength: shall
    sources: [19.5.0 4.7.4.0 2, 19.5.0 4.7.4.1.1 1]
    text: Detach for GPRS alone works in every network operation mode.
  4.7.4/combined:
    strength: shall
    sources: [19.5.0 4.7.4.0 3]
    applies: mode-ab nmo-1
    text: With no CS transaction, a combined detach covers both domains.
  4.7.4/not-combined-in-call:
    strength: shall
    sources: [19.5.0 4.7.4.0 3]
    applies: mode-a nmo-1
    basis: inferred
    text: From 6.8.0, the detach during a CS transaction is not a combined one.
  4.7.4/imsi-only:
    strength: shall
    sources: [19.5.0 4.7.4.0 3, 19.5.0 4.7.4.1.3 6, 19.5.0 4.1.1.2.1 3, 19.5.0 4.1.1.2.1 4]
    applies: mode-ab nmo-1
    text: With no CS transaction, a combined detach can cover the CS domain alone.
  4.7.4/ecall:
    strength: shall
    applies: mode-ab nmo-1 draft-ecall-only
    origin: An unpublished proposal for about Release 8. The published clause lets such an MS make no GPRS detach.
    text: An eCall-only MS uses both combined forms too.
  4.7.4/switch-off:
    strength: shall
    sources: [19.5.0 4.7.4.0 8, 19.5.0 4.7.4.1.1 1]
    text: Power-off brings a detach.
  4.7.4/sim-removed:
    strength: shall
    sources: [19.5.0 4.7.4.0 8]
    text: SIM removal brings a detach.
  4.7.4/sim-removal-is-switch-off:
    strength: shall
    sources: [19.5.0 4.7.4.0 9]
    text: From 14.2.0, the detach at SIM removal has the power-off bit set.
  4.7.4/capability-disabled:
    strength: shall
    sources: [19.5.0 4.7.4.0 8]
    text: Disabling the GPRS or the non-GPRS capability brings a detach.
  4.7.4/contexts-local:
    strength: shall
    sources: [19.5.0 4.7.4.0 12-13, 19.5.0 4.7.4.1.2 1, 19.5.0 4.7.4.2.2 1, 19.5.0 4.7.4.2.2 9]
    text: PDP contexts end with no SM signalling, in A/Gb and in Iu mode.
  4.7.4/mbms-contexts-local:
    strength: shall
    sources: [19.5.0 4.7.4.0 12-13]
    applies: mbms
    untestable: Neither the upper tester nor the reference MS can join a multicast service, so no case sets such a context up.
    text: MBMS contexts end in the same way.
  4.7.4/context-released:
    strength: shall
    sources: [19.5.0 4.7.4.0 6, 19.5.0 4.7.4.1.2 2]
    text: The GMM context is gone after a GPRS detach or a detach of both domains.
  4.7.4/tin-stored:
    strength: shall
    sources: [19.5.0 4.7.4.0 14]
    applies: s1
    text: The TIN is kept in non-volatile memory for the next attach.
