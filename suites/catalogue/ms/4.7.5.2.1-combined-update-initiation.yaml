version: 1
role: ms

requirements:
  4.7.5.2.1/only-when-allowed:
    strength: shall
    sources: [19.5.0 4.7.5.2.1 1]
    text: A combined RAU starts only in mode A or B, GMM-REGISTERED, MM IDLE and network operation mode I.
  4.7.5.2.1/ra-change:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.5.2.1 2]
    text: "Trigger: the routing area changes while attached for both domains."
  4.7.5.2.1/wants-imsi-attach:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.5.2.1 3, 19.5.0 4.7.3 20]
    text: "Trigger: a GPRS-attached MS wants the CS domain too."
  4.7.5.2.1/ecall-imsi-attach:
    strength: shall
    applies: mode-ab nmo-1 draft-ecall-only
    origin: An unpublished change request on eCall-only mobile stations
    text: "Trigger: a GPRS-attached eCall-only MS wants the CS domain too."
  4.7.5.2.1/ra-changed-during-cs:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.5.2.1 4, 19.5.0 4.7.5.2.1 36, 3.20.0 4.7.5.2.1 13]
    text: "Trigger: a CS transaction ends, and the routing area changed during it."
  4.7.5.2.1/no-resume:
    strength: shall
    applies: mode-b nmo-1
    sources: [19.5.0 4.7.5.2.1 5]
    text: "Trigger: a CS transaction that suspended GPRS ends with no resume."
  4.7.5.2.1/attach-during-cs:
    strength: shall
    applies: mode-a nmo-1
    sources: [19.5.0 4.7.5.2.1 6, 19.5.0 4.7.5.2.1 37, 3.20.0 4.7.5.2.1 14]
    text: "Trigger: a CS transaction ends in which a normal attach was done; type \"with IMSI attach\"."
  4.7.5.2.1/rau-during-cs:
    strength: shall
    applies: mode-a nmo-1
    sources: [19.5.0 4.7.5.2.1 6, 19.5.0 4.7.5.2.1 37]
    text: "Trigger, from 6.8.0: a CS transaction ends in which a normal RAU was done; type \"with IMSI attach\"."
  4.7.5.2.1/cm-reject-4:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.5.2.1 7]
    text: "Trigger: CM SERVICE REJECT cause 4; type \"with IMSI attach\"."
  4.7.5.2.1/new-capability:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.5.2.1 8]
    text: "Trigger: the radio access capability changes."
  4.7.5.2.1/new-drx:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.5.2.1 9]
    text: "Trigger: the DRX parameter changes (from 3.16.0, 4.11.0 and 5.4.0)."
  4.7.5.2.1/directed-reestablishment:
    strength: shall
    applies: mode-ab nmo-1 iu
    sources: [19.5.0 4.7.5.2.1 10, 19.5.0 4.7.2.5 1]
    text: "Trigger: an RRC release directs the MS to set its signalling connection up again."
  4.7.5.2.1/from-s1:
    strength: shall
    applies: mode-ab nmo-1 s1
    sources: [19.5.0 4.7.5 13]
    text: "Trigger: change from S1 mode after an RRC connection failure there."
  4.7.5.2.1/aborts-others:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.5.2.1 32]
    text: A combined RAU ends any GMM procedure under way.
  4.7.5.2.1/repeats-aborted:
    strength: shall
    applies: mode-ab nmo-1 a-gb
    sources: [19.5.0 4.7.5.2.1 32]
    text: The aborted procedure is done again afterwards (optional in Iu mode).
  4.7.5.2.1/first-message:
    strength: shall
    applies: mode-ab nmo-1 a-gb
    sources: [19.5.0 4.7.5.2.1 32, 19.5.0 4.7.2.1.1 2]
    text: In A/Gb mode the MS sends nothing before the request in a new routing area.
  4.7.5.2.1/request-sent:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.5.2.1 34]
    text: The request starts T3330, with MM in LOCATION UPDATING PENDING.
  4.7.5.2.1/type-combined:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.5.2.1 34]
    text: The update type is "combined RA/LA updating" unless a rule says otherwise.
  4.7.5.2.1/type-after-mm:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.5.2.1 34]
    text: After an MM registration the type is "combined RA/LA updating with IMSI attach".
  4.7.5.2.1/tmsi-status:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.5.2.1 34]
    text: With no valid TMSI the TMSI status IE is included.
  4.7.5.2.1/nri-container:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.5.2.1 35]
    text: From 11.5.0 the request has the NRI container of a valid TMSI.
  4.7.5.2.1/normal-during-cs:
    strength: shall
    applies: mode-a nmo-1
    sources: [19.5.0 4.7.5.2.1 38]
    text: During a CS transaction the RAU is a normal one.
