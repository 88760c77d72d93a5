version: 1
role: ms

requirements:
  4.4.2/at-t3212:
    strength: shall
    applies: cs
    sources: [19.5.0 4.4.2 2, 19.5.0 4.4.2 9, 19.5.0 4.2.2.1 4, 19.5.0 4.2.2.1 1]
    text: T3212 starts with the broadcast value when the MS becomes idle, and its expiry brings an update.
  4.4.2/not-early:
    strength: shall
    applies: cs
    sources: [19.5.0 4.4.2 2]
    text: A broadcast T3212 of six minutes brings no periodic update in its first 75 seconds.
  4.4.2/periodic-type:
    strength: shall
    applies: cs
    sources: [19.5.0 4.4.2 1, 19.5.0 4.4.4.1 3]
    text: That update has the periodic type.
  4.4.2/restarted:
    strength: shall
    applies: cs
    sources: [19.5.0 4.4.2 3-4, 19.5.0 4.4.2 6-7]
    text: An answer to an update, the first MM message of a call, and the first message after a paging response each stop T3212, which then runs whole again.
  4.4.2/keeps-running:
    strength: shall
    applies: cs
    sources: [19.5.0 4.4.2 2]
    text: "Nothing else stops T3212: neither a new cell nor a connection in which the network says nothing."
  4.4.2/stopped-when-off:
    strength: shall
    applies: cs
    sources: [19.5.0 4.4.2 8, 19.5.0 4.4.2 3]
    text: Power-off stops T3212.
  4.4.2/delayed:
    strength: shall
    applies: cs
    sources: [19.5.0 4.4.2 11]
    text: An update that falls due in LIMITED SERVICE is made when that state ends.
  4.4.2/not-when-not-used:
    strength: shall
    applies: cs
    sources: [19.5.0 4.4.2 12]
    text: There is no periodic update in a cell that broadcasts no T3212.
  4.4.2/value-changed:
    strength: shall
    applies: cs
    sources: [19.5.0 4.4.2 17, 3.20.0 4.4.2 15-16]
    text: When the broadcast value changes, a running T3212 goes on from its value modulo the new one.
  4.4.2/first-run:
    strength: shall
    applies: cs
    sources: [3.20.0 4.4.2 17-18]
    text: After power-on, or when the cell begins to broadcast a value, T3212 runs for that value at most.
  4.4.2/per-ms-value:
    strength: shall
    applies: per-ms-t3212
    sources: [19.5.0 4.4.2 2]
    text: A Per MS T3212 in the accept replaces the broadcast value until an accept comes without one.
  4.4.2/delayed-by-connection:
    strength: shall
    applies: cs
    sources: [19.5.0 4.4.2 9]
    text: An update that falls due during a connection is made when the MS is idle again.
  4.4.2/not-when-not-used-in-iu:
    strength: shall
    applies: cs iu
    sources: [19.5.0 4.4.2 13]
    text: In Iu mode too there is no periodic update where the system information has no T3212.
  4.4.2/value-kept-in-limited-service:
    strength: shall
    applies: cs
    sources: [19.5.0 4.4.2 14]
    text: In LIMITED SERVICE the MS does not take over the T3212 of the cell.
  4.4.2/support-indicated:
    strength: shall
    applies: per-ms-t3212
    sources: [19.5.0 4.4.2 2]
    text: An MS that supports the extended T3212 says so in its request.
