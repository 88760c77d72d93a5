# The abnormal cases of an SGSN's attach and update that are checked in part only. The reasons are model-labelled.
version: 1

left-out:
  - kind: network
    reason: Only part of it is checked. No case tries the old signature, and a network that answers both P-TMSIs with cause 10 is not failed.
    sources: [19.5.0 4.7.3.1.6 13]
  - kind: network
    reason: Only part of it is checked. The changed request also comes from another area, so a network that never compares the elements passes.
    sources: [19.5.0 4.7.3.1.6 15]
  - kind: network
    reason: Only part of it is checked. The cases try both P-TMSIs, and none waits to see that the accept is not repeated.
    sources: [19.5.0 4.7.5.1.6 2]
  - kind: network
    reason: Only part of it is checked. The cases detach between the accept and the COMPLETE, and none before the accept.
    sources: [19.5.0 4.7.5.1.6 21, 19.5.0 4.7.5.1.6 24]
