version: 1
role: ms

requirements:
  4.7.4.1.4/five-transmissions:
    strength: shall
    sources: [19.5.0 4.7.4.1.4 3-6]
    text: An unanswered DETACH REQUEST is sent five times, T3321 apart, and the MS then counts as detached from what it asked for.
  4.7.4.1.4/lower-layer-failure:
    strength: shall
    sources: [19.5.0 4.7.4.1.4 9, 19.5.0 4.7.4.1.4 12, 19.5.0 4.7.4.1.4 52-53]
    applies: a-gb
    text: A lower layer failure ends the detach, and the MS counts as detached.
  4.7.4.1.4/detach-collision:
    strength: shall
    sources: [19.5.0 4.7.4.1.4 31, 3.20.0 4.7.4.1.4 15]
    text: A network detach that crosses the MS's own is answered.
  4.7.4.1.4/collision-cause-obeyed:
    strength: shall
    sources: [19.5.0 4.7.4.1.4 31]
    text: From Release 8, the cause of a network detach that crosses the MS's own has its usual effect.
  4.7.4.1.4/both-go-on:
    strength: shall
    sources: [19.5.0 4.7.4.1.4 34]
    text: From 11.3.0, a network detach for the CS domain does not end the MS's own GPRS detach.
  4.7.4.1.4/common-procedure-ignored:
    strength: shall
    sources: [19.5.0 4.7.4.1.4 41, 3.20.0 4.7.4.1.4 20]
    text: A P-TMSI reallocation, GMM INFORMATION or a status during the detach is ignored. From 11.1.0 a detach for the CS domain alone is exempt.
  4.7.4.1.4/common-procedure-during-imsi-detach:
    strength: shall
    sources: [19.5.0 4.7.4.1.4 39]
    applies: mode-ab nmo-1
    text: From 11.1.0, a common procedure and a detach for the CS domain alone run side by side.
  4.7.4.1.4/identification-answered:
    strength: shall
    sources: [19.5.0 4.7.4.1.4 42, 19.5.0 4.7.8.2 1]
    text: An identity request during a detach without power-off is answered.
  4.7.4.1.4/authentication-answered:
    strength: shall
    sources: [19.5.0 4.7.4.1.4 42, 19.5.0 4.7.7.2 1]
    text: A challenge during a detach without power-off is answered.
  4.7.4.1.4/new-area:
    strength: shall
    sources: [19.5.0 4.7.4.1.4 46, 19.5.0 4.7.4.1.4 53]
    text: A new routing area puts the detach off until after an update.
  4.7.4.1.4/waits-while-barred:
    strength: shall
    sources: [19.5.0 4.7.4.1.4 48, 19.5.0 4.1.1.2.2 3, 19.5.0 4.1.1.5 15]
    text: No detach is signalled while access is barred. The MS makes it later, or detaches locally.
  4.7.4.1.4/paging-ignored:
    strength: shall
    sources: [19.5.0 4.7.4.1.4 50]
    applies: mode-ab nmo-1
    text: From 15.6.0, paging for the CS domain gets no response while the MS detaches from that domain.
