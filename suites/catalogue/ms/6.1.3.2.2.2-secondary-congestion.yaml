# A secondary activation that is rejected with cause 26 and T3396.
# The wording is the project's own, and model-labelled.
version: 1
role: ms

requirements:
  6.1.3.2.2.2/t3396-holds:
    strength: shall
    applies: from 10.16.0, and with no APN from 13.13.0
    sources: [19.5.0 6.1.3.2.2.2 1-2]
    text: After a reject with cause 26 and a time, the MS asks for no context and no modification on that APN, or on a connection with none, until T3396 expires.
  6.1.3.2.2.2/t3396-deactivated:
    strength: shall
    applies: from 10.16.0, and with no APN from 13.13.0
    sources: [19.5.0 6.1.3.2.2.2 1, 19.5.0 6.1.3.2.2.2 3]
    text: A deactivated T3396 holds those requests back until the MS is switched off or its SIM is taken out.
  6.1.3.2.2.2/t3396-goes-along:
    strength: shall
    applies: from 12.15.0
    sources: [19.5.0 6.1.3.2.2.2 1-3]
    text: T3396 holds in another PLMN and in the other mode too, whatever a re-attempt indicator says.
  6.1.3.2.2.2/t3396-replaced:
    strength: shall
    applies: from 13.13.0
    sources: [19.5.0 6.1.3.2.2.2 1-2, 19.5.0 6.1.3.2.2.2 4-6]
    text: A new value takes the place of a T3396 that runs, and zero stops it.
  6.1.3.2.2.2/t3396-outlasts-power-off:
    strength: shall
    applies: from 12.15.0
    sources: [19.5.0 6.1.3.2.2.2 9-10]
    text: After a restart T3396 goes on, for no longer than the time that was left.
