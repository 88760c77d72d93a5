version: 1
role: ms
clause: 4.5.1
import: [4.4.4.7-closed-subscriber-groups.yaml, 4.5.1.1-answers-to-a-request.yaml]
applies: [cs, iu, csg, release >= 10]
without-handlers: location-update

cases:
  - id: protected-cause-25
    purpose: A protected cause 25 to $what starts T3240, and takes the group off the list
    table: &requests
      - { id: service, clause: 4.5.1.1, what: a request for a connection, opens: call-requested, covers: 4.5.1.1/csg-refused }
      - { id: re-establishment, clause: 4.5.1.6, what: a re-establishment, opens: call-in-csg-cell-interrupted, covers: 4.5.1.6/csg-refused }
    preamble: &requested
      - use: cs-updated-in-csg-cell
      - use: $opens
    steps:
      - { send: CM SERVICE REJECT, with: { cause: 25 } }
      - { expect: RR ABORT, after: $pixit.t3240 }
      - use: idle-after-abort
      - use: refuses-ordinary-call
      - cell: { id: $pixit.next-cell-id, csg-id: absent }
      - setup: [{ silence: $pixit.registration-time }, { use: call-requested }]

  - id: unprotected-cause-25
    purpose: An unprotected cause 25 to $what is discarded in a CSG cell too, so that the connection comes about
    table: *requests
    preamble: *requested
    steps:
      - send: RR UNPROTECTED
      - { send: CM SERVICE REJECT, with: { cause: 25 } }
      - send: RR SECURITY MODE
      - { expect: SETUP, if: $opens = call-requested }
      - { send: STATUS ENQUIRY }
      - expect: STATUS

  - id: cause-25-aborts-held-call
    clause: 4.5.1.1
    purpose: A protected cause 25 to a second request ends the held call too
    covers: 4.5.1.1/csg-refused
    applies: call-hold
    preamble:
      - use: cs-updated-in-csg-cell
      - use: second-call-requested
    steps:
      - { send: CM SERVICE REJECT, with: { cause: 25 } }
      - use: call-was-dropped
