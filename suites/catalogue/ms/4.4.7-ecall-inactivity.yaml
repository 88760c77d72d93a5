version: 1
role: ms

requirements:
  4.4.7/inactive:
    strength: shall
    applies: ecall
    sources: [19.5.0 4.2.2.9 1-6, 19.5.0 4.2.1.1 5, 19.5.0 4.4.7 9-10, 19.5.0 4.4.7 14, 19.5.0 4.4.7 17, 19.5.0 4.2.1.1 1]
    text: An eCall-only MS starts in eCALL INACTIVE, where it sends nothing and ignores paging until an emergency call or a test call is dialled.
  4.4.7/timer-after-call:
    strength: shall
    applies: ecall
    sources: [19.5.0 4.2.3 2]
    text: The end of an emergency call starts T3242, and that of a test call T3243. Each runs for 12 hours.
  4.4.7/becomes-inactive:
    strength: shall
    applies: ecall
    sources: [19.5.0 4.4.7 1, 19.5.0 4.4.7 5-8, 19.5.0 4.1.2.2 13, 19.5.0 4.2.2.1 1, 19.5.0 4.2.2.2 1, 19.5.0 4.2.2.3 1]
    text: When T3242 or T3243 ends, an eCall-only MS stops its other timers, makes an IMSI detach, and erases its TMSI, LAI and key. From Release 14 it waits for both.
  4.4.7/update-status:
    strength: shall
    applies: ecall
    sources: [19.5.0 4.1.2.2 13, 19.5.0 4.4.7 8]
    text: In eCALL INACTIVE the SIM holds the status "not updated", and no TMSI or LAI.
