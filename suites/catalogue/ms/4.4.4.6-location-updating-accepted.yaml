version: 1
role: ms

requirements:
  4.4.4.6/lai-stored:
    strength: shall
    applies: cs
    sources: [19.5.0 4.4.4.6 7]
    text: The received LAI goes onto the SIM.
  4.4.4.6/t3210-stopped:
    strength: shall
    applies: cs
    sources: [19.5.0 4.4.4.6 7]
    text: T3210 stops.
  4.4.4.6/counter-reset:
    strength: shall
    applies: cs
    sources: [19.5.0 4.4.4.6 7, 19.5.0 4.4.4.5 6, 19.5.0 4.4.4.5 3]
    text: The attempt counter returns to zero.
  4.4.4.6/status-updated:
    strength: shall
    applies: cs
    sources: [19.5.0 4.4.4.6 7]
    text: The update status becomes UPDATED.
  4.4.4.6/imsi-deletes-tmsi:
    strength: shall
    applies: cs
    sources: [19.5.0 4.4.4.6 7]
    text: An IMSI in the accept erases the TMSI.
  4.4.4.6/tmsi-stored:
    strength: shall
    applies: cs
    sources: [19.5.0 4.4.4.6 7]
    text: A TMSI in the accept goes onto the SIM.
  4.4.4.6/realloc-complete:
    strength: shall
    basis: inferred
    applies: cs
    sources: [19.5.0 4.4.4.6 7]
    text: TMSI REALLOCATION COMPLETE answers an accept with a TMSI, and not one with no identity.
  4.4.4.6/tmsi-kept:
    strength: shall
    applies: cs
    sources: [19.5.0 4.4.4.6 7]
    text: With no identity in the accept the old TMSI stays.
  4.4.4.6/t3240:
    strength: shall
    applies: cs
    sources: [19.5.0 4.4.4.6 15, 19.5.0 4.4.4.8 1-2, 19.5.0 11.2.1 2, 19.5.0 4.5.1.1 6]
    text: Unless a call follows on, T3240 starts and the MS waits for a network command.
  4.4.4.6/cts-stored:
    strength: should
    applies: cts
    sources: [19.5.0 4.4.4.6 16]
    text: A CTS permission is kept in non-volatile memory.
  4.4.4.6/cts-deleted:
    strength: shall
    applies: cts
    sources: [19.5.0 4.4.4.6 16]
    text: An accept without CTS permission erases a kept one.
