version: 1
role: ms

requirements:
  4.2.5.1.4/new-area-ends-wait:
    strength: shall
    formerly: [4.7.5.1.5/new-area-ends-wait, 4.7.5.2.5/new-area-ends-wait]
    sources: [19.5.0 4.2.5.1.4 5, 19.5.0 4.7.5 31, 19.5.0 4.7.5 24]
    text: A new routing area ends the wait for the next update, and resets the attempt counter.
  4.2.5.1.4/new-cell:
    strength: shall
    sources: [19.5.0 4.2.5.1.4 6-7]
    text: After a reject, a new cell of the same area brings an update if, and only if, the cause was one of 48 to 63.
  4.2.5.1.4/wait-goes-on:
    strength: shall
    basis: inferred
    sources: [19.5.0 4.2.5.1.4 4-5]
    text: A forbidden area or PLMN brings no update. During T3346, neither does an area of the same PLMN or of an equivalent one.
