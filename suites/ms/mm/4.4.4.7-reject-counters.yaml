# A reject with integrity protection is believed at once, so it fills the counters of 4.1.1.6A.
version: 1
role: ms
clause: 4.4.4.7
applies: [cs, iu, not t3245]
without-handlers: location-update

reusable:
  visitor-starts-t3247:
    about: An unprotected cause in Iu mode has started T3247 in the second PLMN.
    params: { cause: required }
    steps:
      - cell: { mode: iu }
      - use: visitor-asks-for-location-update
      - send: RR UNPROTECTED
      - { use: location-update-gets-cause, with: { cause: $cause } }
      - use: no-registration-or-retry

  protected-location-update:
    about: The MS has asked for an update in the next location area, over a protected connection.
    steps:
      - { use: move-for-location-update, with: { to: $pixit.next-la } }
      - send: RR SECURITY MODE

  protected-challenge:
    about: The same, and it has answered a challenge.
    steps:
      - use: protected-location-update
      - use: authenticate-for-cs

cases:
  - id: fills-counter
    purpose: After a protected $message the SIM stays barred when the T3247 of an earlier reject ends
    applies: [reject-counters, release >= 14]
    table:
      - { id: cause-2, opens: protected-location-update, message: LOCATION UPDATING REJECT, fields: { cause: 2 }, covers: 4.4.4.7/fills-counter }
      - { id: cause-3, opens: protected-location-update, message: LOCATION UPDATING REJECT, fields: { cause: 3 }, covers: 4.4.4.7/fills-counter }
      - { id: cause-6, opens: protected-location-update, message: LOCATION UPDATING REJECT, fields: { cause: 6 }, covers: 4.4.4.7/fills-counter }
    preamble:
      - { use: visitor-starts-t3247, with: { cause: 12 } }
      - { use: move-for-location-update, with: { to: $pixit.rai } }
      - send: RR SECURITY MODE
      - use: accept-location-update
      - use: back-in-idle
      - use: $opens
    steps:
      - { send: $message, with: $fields }
      - use: call-is-over
      - { do: attach, optional: true, if: $opens = protected-challenge and gprs and mode-ab }
      - { silence: $pixit.longest-t3247, of: [LOCATION UPDATING REQUEST, ATTACH REQUEST] }
      - use: still-starts

  - id: fills-plmn-counter
    purpose: After a protected cause 11 the PLMN stays forbidden when the T3247 of an unprotected one ends
    covers: 4.4.4.7/fills-plmn-counter
    applies: [plmn-counters, version >= 14.9.0]
    preamble:
      - { use: visitor-starts-t3247, with: { cause: 11 } }
      - cell: { rai: $pixit.plmn-b-next-la }
      - { do: select-plmn, with: { plmn: $pixit.plmn-b.plmn } }
      - use: expect-location-update
      - send: RR SECURITY MODE
    steps:
      - { use: location-update-gets-cause, with: { cause: 11 } }
      - { do: select-automatically, overlap: true }
      - { silence: $pixit.longest-t3247, of: LOCATION UPDATING REQUEST }
      - use: still-updates
