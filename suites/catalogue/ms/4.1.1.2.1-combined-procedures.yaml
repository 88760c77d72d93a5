version: 1
role: ms

requirements:
  4.1.1.2.1/combined-attach:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.1.1.2.1 1, 19.5.0 4.1.1.2.1 5]
    text: Registers for both domains with one combined attach, not with an MM IMSI attach.
  4.1.1.2.1/combined-rau:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.1.1.2.1 1]
    text: A new location area brings a combined RAU, not a normal location update.
  4.1.1.2.1/periodic-rau-only:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.1.1.2.1 1, 19.5.0 4.1.1.2.1 5, 19.5.0 4.7.5.1 1]
    text: Periodic RAU takes the place of periodic location updating.
  4.1.1.2.1/att-flag-attach:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.1.1.2.1 2, 19.5.0 4.1.1.2.1 5]
    text: Combined attach and combined RAU happen whichever value the ATT flag has.
  4.1.1.2.1/combined-detach:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.1.1.2.1 3]
    text: IMSI detach goes through the combined GPRS detach.
  4.1.1.2.1/att-flag-detach:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.1.1.2.1 4]
    text: Combined detach happens whichever value the ATT flag has.
  4.1.1.2.1/no-mm-triggers:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.1.1.2.1 5]
    text: The triggers of 4.3 and 4.4 start no MM specific procedure.
  4.1.1.2.1/no-mm-timers:
    strength: should
    applies: mode-ab nmo-1
    sources: [19.5.0 4.1.1.2.1 6]
    text: T3210 to T3213 are not used, and one already running has no effect when it expires.
  4.1.1.2.1/lu-pending:
    strength: shall
    basis: inferred
    applies: mode-ab nmo-1
    sources: [19.5.0 4.1.1.2.1 7]
    text: MM stays in LOCATION UPDATING PENDING while a combined procedure runs.
  4.1.1.2.1/gprs-forbidden-acts-as-nmo-2:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.1.1.2.1 21]
    text: From 13.4.0, in a PLMN that is forbidden for GPRS the MS registers through MM, as in mode II.
  4.1.1.2.1/ecall-combined:
    strength: shall
    applies: mode-ab nmo-1 draft-ecall-only
    origin: An unpublished change request on eCall-only mobile stations
    text: An eCall-only MS also uses combined attach and combined or periodic RAU.
  4.1.1.2.1/ecall-detach:
    strength: shall
    applies: mode-ab nmo-1 draft-ecall-only
    origin: An unpublished change request on eCall-only mobile stations
    text: An eCall-only MS also does its IMSI detach by combined detach.
  23.060-6.5/imsi-attach-via-sgsn:
    strength: shall
    applies: mode-ab nmo-1
    origin: TS 23.060, 6.5
    text: A GPRS-attached MS does its IMSI attach, and then its updates, by combined RA/LA update.
