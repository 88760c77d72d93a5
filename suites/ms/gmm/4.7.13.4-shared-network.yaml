# Any MS looks for service when it loses its cell. Only a shared cell shows that the reject makes it do so.
version: 1
role: ms
clause: 4.7.13.4
import: [4.7.13.4-protected-rejects.yaml]
applies: [gprs, iu, utran-sharing]

cases:
  - id: selects-plmn
    purpose: After cause $cause in a shared cell the MS registers in the other PLMN of that cell
    covers: 4.7.13.4/selects-plmn
    table:
      - { id: cause-11, cause: 11 }
      - { id: cause-13, cause: 13 }
    preamble:
      - cell: { mode: iu, rai: $pixit.plmn-b }
      - use: attached
      - use: cell-becomes-shared
      - use: protected-service-request
    steps:
      - { use: service-rejected, with: { cause: $cause } }
      - use: registers-in-shared-cell

  # Earlier releases confine the search to the same PLMN.
  - id: searches-other-area
    purpose: After cause 15 in a shared cell the MS registers in the location area that an equivalent PLMN has there
    covers: 4.7.13.4/searches-other-area
    applies: version >= 13.13.0
    preamble:
      - cell: { mode: iu }
      - use: visitor-attached-with-equivalent
      - use: cell-becomes-shared
      - use: protected-service-request
    steps:
      - { use: service-rejected, with: { cause: 15 } }
      - use: registers-in-shared-cell
