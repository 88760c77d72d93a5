# The MSC learns that the MS has refused its challenge.
version: 1
role: network
clause: 4.3.2.3
import: 4.3.2.6-authentication-abnormal.yaml
applies: [mm, mm-authenticates]

cases:
  - id: msc-failure-stops-t3260
    purpose: After a late synch failure, the connection outlasts the first T3260 while the HLR is slow
    covers: 4.3.2.3/msc-failure-stops-t3260
    applies: release >= 99
    preamble:
      - { use: update-challenged, with: { fields: { autn: any } } }
      - { silence: 0.6 * $pixit.t3260, of: RR RELEASE }
      - send: synch-failure
      - expect: HLR SEND AUTH INFO
    steps:
      - { silence: 0.6 * $pixit.t3260, of: RR RELEASE }
      - { use: give-vector, with: { rand: ffeeddccbbaa99887766554433221100, sqn: 000000100000 } }
      - expect: AUTHENTICATION REQUEST
