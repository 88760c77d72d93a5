version: 1
role: ms

requirements:
  4.1.1.6A/cs-counter:
    strength: shall
    applies: reject-counters
    sources: [19.5.0 4.1.1.6A 12, 19.5.0 4.1.1.6A 22, 19.5.0 4.1.1.6A 24, 19.5.0 4.1.1.6A 36, 19.5.0 4.1.1.6A 107, 19.5.0 4.1.1.6A 103, 19.5.0 4.1.1.6A 10]
    text: An unprotected cause 2, 3 or 6 to a location update is counted. The MS comes back while the counter is below its maximum, and after that its SIM stays invalid.
  4.1.1.6A/call-counted:
    strength: shall
    applies: reject-counters
    sources: [19.5.0 4.1.1.6A 44, 19.5.0 4.1.1.6A 48, 19.5.0 4.1.1.6A 54, 19.5.0 4.1.1.6A 43]
    text: An unprotected cause 6 in CM SERVICE REJECT or ABORT goes into the same counter.
  4.1.1.6A/ps-counter:
    strength: shall
    applies: reject-counters
    sources: [19.5.0 4.1.1.6A 58, 19.5.0 4.1.1.6A 72, 19.5.0 4.1.1.6A 74, 19.5.0 4.1.1.6A 87, 19.5.0 4.1.1.6A 110, 19.5.0 4.1.1.6A 103, 19.5.0 4.1.1.6A 56]
    text: An unprotected cause 3, 6, 7 or 8 from GMM is counted. The MS comes back while the counter is below its maximum, and after that its SIM stays invalid for GPRS.
  4.1.1.6A/no-counter:
    strength: shall
    applies: no-reject-counters
    sources: [19.5.0 4.1.1.6A 22, 19.5.0 4.1.1.6A 36, 19.5.0 4.1.1.6A 55, 19.5.0 4.1.1.6A 72, 19.5.0 4.1.1.6A 87, 19.5.0 4.1.1.6A 106, 19.5.0 4.1.1.6A 109, 19.5.0 4.1.1.6A 10, 19.5.0 4.1.1.6A 56, 19.5.0 4.1.1.6A 103, 19.5.0 4.1.1.6A 43, 19.5.0 4.1.1.1.1 4]
    text: An MS that keeps no counters takes its SIM for invalid after such a cause, until T3247 ends.
  4.1.1.6A/t3247-after-call:
    strength: shall
    sources: [19.5.0 4.1.1.6A 43]
    text: An unprotected cause 6 in CM SERVICE REJECT or ABORT starts T3247, of 30 to 60 minutes.
  4.1.1.6A/sim-spared-after-call:
    strength: shall
    applies: reject-spares-sim
    sources: [19.5.0 4.1.1.6A 44-45, 19.5.0 4.1.1.6A 50-51, 19.5.0 4.1.1.6A 43]
    text: With the choice i, that cause erases the identities and forbids the location area, and the SIM stays valid.
  4.1.1.6A/sim-spared-after-attach:
    strength: shall
    applies: reject-spares-sim
    sources: [19.5.0 4.1.1.6A 59, 19.5.0 4.1.1.6A 75, 19.5.0 4.1.1.6A 58, 19.5.0 4.1.1.6A 74, 19.5.0 4.1.1.6A 56]
    text: With the choice i, an unprotected cause 3, 6, 7 or 8 from GMM erases the P-TMSI, its signature, the RAI and the key, and the MS attaches in another location area.
  4.1.1.6A/cs-side-of-gmm-reject:
    strength: shall
    applies: mode-ab reject-counters
    sources: [19.5.0 4.1.1.6A 62, 19.5.0 4.1.1.6A 56, 19.5.0 4.1.1.6A 58]
    text: Cause 3, 6 or 8 from GMM also erases the TMSI, the LAI and the key, and is counted for the CS domain. With the choice i it ends the RR connection.
  4.1.1.6A/lists-by-domain:
    strength: shall
    applies: domain-area-lists
    sources: [19.5.0 4.1.1.6A 9, 19.5.0 4.1.1.6A 30, 19.5.0 4.1.1.6A 82, 19.5.0 4.1.1.6A 10, 19.5.0 4.1.1.6A 24, 19.5.0 4.1.1.6A 74]
    text: In a location area that is forbidden for one domain, the MS starts no procedure of that domain, and goes on in the other.
  4.1.1.6A/cause-14-at-home:
    strength: shall
    applies: domain-area-lists
    sources: [19.5.0 4.1.1.6A 92-93, 19.5.0 4.1.1.6A 56]
    text: An unprotected cause 14 in the home PLMN leaves GMM in limited service, and forbids the location area for GPRS alone.
  4.1.1.6A/home-plmn-erases:
    strength: shall
    sources: [19.5.0 4.1.1.6A 90-92, 19.5.0 4.1.1.6A 95, 19.5.0 4.1.1.6A 56]
    text: An unprotected cause 11 or 14 in the home PLMN erases the P-TMSI, its signature, the RAI, the key and the equivalent PLMNs.
  4.1.1.6A/visited-plmn-forbidden:
    strength: shall
    sources: [19.5.0 4.1.1.6A 96, 19.5.0 4.1.1.6A 98, 19.5.0 4.1.1.6A 56]
    text: In a visited PLMN those two causes do what they do with protection, and so forbid the whole PLMN.
  4.1.1.6A/plmn-counters:
    strength: shall
    applies: plmn-counters
    sources: [19.5.0 4.1.1.6A 42, 19.5.0 4.1.1.6A 102, 19.5.0 4.1.1.6A 97, 19.5.0 4.1.1.6A 99, 19.5.0 4.1.1.6A 112-113, 19.5.0 4.1.1.6A 103, 19.5.0 4.1.1.6A 10, 19.5.0 4.1.1.6A 56]
    text: They are counted for that PLMN, which is allowed again at the end of T3247 only while its counter is below the maximum.
  4.1.1.6A/power-off-allows-plmn:
    strength: shall
    applies: plmn-counters
    sources: [19.5.0 4.1.1.6A 117]
    text: Power-off takes a PLMN off the forbidden list if its counter is below the maximum, and only then.
  4.1.1.6A/t3247-after-service-reject:
    strength: shall
    applies: gprs iu
    sources: [19.5.0 4.1.1.6A 102, 19.5.0 4.1.1.6A 58-59, 19.5.0 4.1.1.6A 72, 19.5.0 4.1.1.6A 74-75, 19.5.0 4.1.1.6A 87-88, 19.5.0 4.1.1.6A 90-91, 19.5.0 4.1.1.6A 95-96, 19.5.0 4.1.1.1.1 4]
    text: An unprotected SERVICE REJECT with a cause that bans something starts T3247, and is handled as the reject of an attach is.
  4.1.1.6A/counted-once:
    strength: shall
    applies: iu mode-a reject-counters
    sources: [19.5.0 4.1.1.6A 12, 19.5.0 4.1.1.6A 58, 19.5.0 4.1.1.6A 62]
    text: In Iu mode the rejects on one RRC connection raise the counter of the CS domain only once.
