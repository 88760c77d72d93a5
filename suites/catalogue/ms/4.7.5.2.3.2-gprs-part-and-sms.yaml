# The wording is the project's own, and model-labelled.
version: 1
role: ms

requirements:
  4.7.5.2.3.2/gprs-part:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.5.1.3 45, 19.5.0 4.7.5.2.3 4]
    text: A combined update that is accepted for GPRS alone is acknowledged, and its P-TMSI, signature and RAI are stored.
  4.7.5.2.3.2/sms-via-gprs:
    strength: shall
    applies: sms-only
    sources: [19.5.0 4.7.5.2.3.2 17-18, 19.5.0 4.7.5 24]
    text: Cause 28 in the accept erases the TMSI, the LAI and the CS key. The MS stays attached, and does not ask for the CS domain again.
  4.7.5.2.3.2/acts-as-in-mode-two:
    strength: shall
    applies: mode-ab nmo-1
    sources: [19.5.0 4.7.5.2.3.2 14]
    text: After the fifth accept with cause 16 or 17, MM works as in network operation mode II.
