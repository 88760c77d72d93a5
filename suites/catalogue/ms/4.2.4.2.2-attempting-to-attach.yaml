version: 1
role: ms

requirements:
  4.2.4.2.2/new-area-ends-wait:
    strength: shall
    formerly: [4.7.3.1.5/new-area-ends-wait, 4.7.3.2.5/new-area-ends-wait]
    sources: [19.5.0 4.2.4.2.2 5, 19.5.0 4.7.3 32]
    text: A new routing area ends the wait for the next attach, and resets the attempt counter.
  4.2.4.2.2/new-cell:
    strength: shall
    sources: [19.5.0 4.2.4.2.2 6-7]
    text: After a reject, a new cell of the same area brings an attach if, and only if, the cause was one of 48 to 63.
  4.2.4.2.2/wait-goes-on:
    strength: shall
    basis: inferred
    sources: [19.5.0 4.2.4.2.2 3, 19.5.0 4.2.4.2.2 5]
    text: A forbidden area or PLMN brings no attach. During T3346, neither does an area of the same PLMN or of an equivalent one.
