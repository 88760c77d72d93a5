version: 1
role: ms

requirements:
  4.5.1.6/requested:
    strength: shall
    applies: cs
    sources: [19.5.0 4.5.2.3 5, 19.5.0 4.5.1.6.1 2-7, 19.5.0 9.2.4.1 1]
    text: MM tells call control of a lost link, and asks to re-establish an active call, with its TMSI, LAI and key sequence number.
  4.5.1.6/completed:
    strength: shall
    applies: cs
    sources: [19.5.0 4.5.1.6.1 15-17, 19.5.0 4.5.1.6 1]
    text: CM SERVICE ACCEPT, or the end of the security procedure, stops T3230 and restores the call.
  4.5.1.6/rejected:
    strength: shall
    applies: cs
    sources: [19.5.0 4.5.1.6.1 29]
    text: A reject with any cause stops T3230, ends the call and starts T3240.
  4.5.1.6/protocol-error:
    strength: shall
    applies: cs
    sources: [19.5.0 4.5.1.6.2 10-11, 19.5.0 4.5.1.6.1 29]
    text: A reject for a protocol error does what the expiry of T3230 does.
  4.5.1.6/cause-4:
    strength: shall
    applies: cs
    sources: [19.5.0 4.5.1.6.1 30, 19.5.0 4.5.1.6.1 29]
    text: Cause 4 erases the TMSI, the LAI and the key. A normal update follows, and no second attempt at re-establishment.
  4.5.1.6/cause-6:
    strength: shall
    applies: cs
    sources: [19.5.0 4.5.1.6.1 31, 19.5.0 4.5.1.6.1 29]
    text: Cause 6 erases the TMSI, the LAI and the key, and puts the SIM out of the CS domain.
  4.5.1.6/congestion:
    strength: shall
    applies: release >= 13
    sources: [19.5.0 4.5.1.6.1 32, 19.5.0 4.5.1.6.1 29]
    text: Cause 22 with a T3246 value ends the call and starts that timer, as given if the reject was protected, and otherwise for 15 to 30 minutes.
  4.5.1.6/congestion-without-time:
    strength: shall
    applies: cs
    sources: [19.5.0 4.5.1.6.1 33, 19.5.0 4.5.1.6.1 29]
    text: Cause 22 with no running T3246 value ends the call, and starts no back-off.
  4.5.1.6/cause-25-discarded:
    strength: shall
    applies: release >= 9
    sources: [19.5.0 4.5.1.6.1 35]
    text: Outside a CSG cell a reject with cause 25 is discarded.
  4.5.1.6/chosen-plmn-named:
    strength: shall
    applies: geran-sharing
    sources: [19.5.0 4.5.1.6.1 9]
    text: In a shared GERAN the skip indicator of CM RE-ESTABLISHMENT REQUEST names the chosen PLMN.
  4.5.1.6/all-transactions:
    strength: shall
    applies: call-hold
    sources: [19.5.0 4.5.1.6.1 2, 19.5.0 4.5.1.6 1, 19.5.0 4.5.1.6.1 17, 19.5.0 4.5.2.3 5]
    text: One request re-establishes all the calls that the MS has.
  4.5.1.6/status-and-ban:
    strength: shall
    applies: cs
    sources: [19.5.0 4.5.1.6.1 30-31]
    text: Cause 4 sets U2. Cause 6 sets U3, and its ban ends when the SIM is taken out.
