# What a case can ask of an MS beside L3 messages. Every item is optional for a device.
version: 1
role: ms

actions:
  power-on: { about: "Switch on. A mode A or B device then wants CS service, and the user's earlier wishes are forgotten." }
  power-off: { about: "Switch off in order, with a detach where one is due." }
  radio-off: { about: "Stay off the air, with the SIM readable (AT+CFUN=4)." }
  attach: { about: "Want GPRS service (AT+CGATT=1). No effect when attached or attaching." }
  detach: { about: "Give up GPRS service (AT+CGATT=0) and keep CS service." }
  disable-gprs: { about: "Turn the GPRS capability off (AT+CGCLASS=CC)." }
  enable-gprs: { about: Turn the GPRS capability on again. }
  enable-cs: { about: Want CS service. A mode C device gives up GPRS for it. }
  disable-cs: { about: "Give up CS service and keep GPRS (AT+CGCLASS=CG)." }
  detach-all: { about: "Give up both services and stay on (AT+COPS=2)." }
  remove-sim: { about: Take the SIM out. }
  insert-sim: { about: Put the SIM back. }
  select-plmn: { fields: { plmn: plmn }, about: Choose a PLMN by hand. Manual mode outlasts power-off. }
  select-automatically: { about: Go back to automatic network selection. }
  activate-pdp: { about: Ask for a PDP context. }
  activate-acknowledged-pdp: { about: Ask for a PDP context in acknowledged LLC mode. }
  send-sms: { about: "Send a short message, over GPRS if possible." }
  dial: { fields: { number: dialled-number }, about: Make a speech call. }
  answer: { about: Take the call that is ringing. }
  hang-up: { about: "End the call, or stop trying to make one." }
  change-drx: { fields: { split-pg-cycle-code: number }, about: Change the DRX parameter. }
  change-capability: { about: "Change the radio access capability, in any way." }

state:
  imsi: { type: imsi, about: The IMSI on the SIM. }
  tmsi: { type: tmsi, about: The stored TMSI. }
  lai: { type: lai, about: The stored LAI. }
  update-status: { type: [U1, U2, U3], about: The location update status. }
  ptmsi: { type: tmsi, about: The stored P-TMSI. }
  ptmsi-signature: { type: signature, about: The stored P-TMSI signature. }
  rai: { type: rai, about: The stored RAI. }
  gprs-update-status: { type: [GU1, GU2, GU3], about: The GPRS update status. }
  forbidden-plmns: { type: list of plmn, about: The forbidden PLMNs on the SIM. }
  sim-emergency-numbers: { type: list of dialled-number, about: The emergency numbers on the SIM. }
  access-technology: { type: [gsm, utran], about: The access technology on the SIM. }
  equivalent-plmns: { type: list of plmn, about: The stored equivalent PLMNs. }
  emergency-numbers: { type: list of dialled-number, about: The stored local emergency numbers. }
  cts-permission: { type: boolean, about: Whether a CTS permission is stored. }
  split-pg-cycle-code: { type: number, about: The split paging cycle code that the radio works with. }
  eps-update-status: { type: [EU1, EU2, EU3], about: The EPS update status. }
  eps-parameters: { type: list of text, about: "Which of guti, last-tai, tai-list and ksi are stored." }
  tin: { type: [p-tmsi, guti, rat-related-tmsi], about: The temporary identity to use in the next update. }
  cs-registration: { type: &registration [not-registered, home, searching, denied, unknown, roaming], about: As +CREG reports it. }
  ps-registration: { type: *registration, about: As +CGREG reports it. }
  registered-plmn: { type: plmn, about: The PLMN that the MS is registered in. }
  cs-lac: { type: lac, about: The LAC that +CREG reports. }
  ps-lac: { type: lac, about: The LAC that +CGREG reports. }
  ps-rac: { type: rac, about: The RAC that +CGREG reports. }
  has-pdp-context: { type: boolean, about: Whether a PDP context is active. }
  gmm-state: { type: text, about: "The GMM main state in lower case, such as registered-initiated." }
  mm-state: { type: text, about: "The MM state in lower case, such as idle or location-updating-pending." }

ports:
  rr:
    release:
      from: harness
      fields: { gprs-resumed: boolean }
      about: The network releases the RR connection, or the CS signalling connection in Iu mode, with a normal cause.
    failure: { from: harness, about: "The RR connection is lost, as by a radio link failure. The cell is still there." }
    paging:
      from: harness
      fields: { tmsi: tmsi, imsi: imsi }
      about: The cell pages one of these identities for the CS domain. An MS that is meant sends PAGING RESPONSE.
    abnormal-release: { from: harness, about: "The network releases the RR connection with the cause \"abnormal release, unspecified\"." }
    access-failure: { from: harness, about: "The lower layers get no connection for the message that the MS has just handed them. In A/Gb mode its random access has failed." }
    interruption: { from: harness, about: "The same as `failure`, in a cell that allows call re-establishment." }
    extended-wait: { from: harness, fields: { time: duration }, about: "The lower layers end the connection, and give this extended wait time for the CS domain." }
    unprotected: { from: harness, about: In Iu mode this connection has no integrity protection until `security-mode`. }
    security-mode: { from: harness, about: "Ciphering mode setting, or security mode control in Iu mode, is complete for the CS domain." }
    positioning-start: { from: harness, about: "An RRLP procedure, or an LCS procedure over RRC, begins." }
    positioning-end: { from: harness, about: That procedure ends. }
    assignment:
      from: harness
      fields: { mode: [signalling, speech, data] }
      about: The channel of the RR connection, or the radio access bearer in Iu mode, now carries this.
    abort: { from: device, about: The MS gives that connection up by itself. }
  rrc:
    release:
      from: harness
      fields: { cause: [normal, directed-re-establishment] }
      about: The network releases the PS signalling connection in Iu mode.
    unprotected: { from: harness, about: The PS signalling connection has no integrity protection until `security-mode`. }
    security-mode: { from: harness, about: Security mode control is complete for the PS domain. }
    failure: { from: harness, about: The lower layers of the PS domain fail. }
    extended-wait: { from: harness, fields: { time: duration }, about: "The lower layers end the connection, and give this extended wait time for the PS domain." }
  llc:
    "null": { from: device, about: A cell update with the LLC NULL frame. }
    cell-update: { from: device, fields: { tlli: tmsi }, about: A cell update with any other frame that holds no L3 message. The device may give its TLLI. }
    cell-update-request: { from: harness, about: The lower layers ask for a cell update. }
  sndcp:
    deliver:
      from: harness
      fields: { nsapi: number, count: number }
      about: So many N-PDUs reach the MS in acknowledged mode.
