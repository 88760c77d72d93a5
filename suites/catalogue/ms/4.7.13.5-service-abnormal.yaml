version: 1
role: ms

requirements:
  4.7.13.5/barred:
    strength: shall
    applies: iu
    sources: [19.5.0 4.7.13.5 4, 19.5.0 4.1.1.2.2 3, 19.5.0 4.1.1.5 15]
    text: No service request starts while access is barred.
  4.7.13.5/lower-layer-failure:
    strength: shall
    applies: iu
    sources: [19.5.0 4.7.13.5 9]
    text: A lower layer failure ends the procedure.
  4.7.13.5/rerun-after-release:
    strength: shall
    applies: iu reruns-after-release
    sources: [19.5.0 4.7.13.5 11, 19.5.0 4.7.13.5 15]
    text: With option b.1 or b.2, a request on an existing connection is made again if a release is all that answers it.
  4.7.13.5/rerun-after-re-establishment:
    strength: shall
    applies: iu reruns-after-release
    sources: [19.5.0 4.7.13.5 20]
    text: With option b.3, a release for a directed re-establishment brings an update and then the request again.
  4.7.13.5/t3317:
    strength: shall
    applies: iu
    sources: [19.5.0 4.7.13.5 23-24, 19.5.0 4.7.13.1 1]
    text: When T3317 ends, the MS gives the procedure up and is still attached.
  4.7.13.5/t3317-when-connected:
    strength: shall
    applies: iu
    sources: [19.5.0 4.7.13.5 23, 19.5.0 4.7.13.5 30, 19.5.0 4.7.13.1 1]
    text: The same holds in PMM-CONNECTED mode.
  4.7.13.5/t3325:
    strength: shall
    applies: iu
    sources: [19.5.0 4.7.13.5 24, 19.5.0 4.7.13 32, 19.5.0 4.7.13.4a 7]
    text: From Release 13, the fifth unanswered request from PMM-IDLE mode starts T3325, which holds back all but a paging response.
  4.7.13.5/back-off:
    strength: shall
    applies: iu
    sources: [19.5.0 4.7.13.5 48, 19.5.0 4.7.13.4 70]
    text: From Release 10, T3346 holds back a service request for data, but none for paging or for emergency bearer services.
  4.7.13/counter-reset:
    strength: shall
    applies: iu
    sources: [19.5.0 4.7.13 33, 19.5.0 4.7.5.1.3 45, 19.5.0 4.7.13 32, 19.5.0 4.7.13.5 24]
    text: An accepted attach, update or service request resets the count of unanswered requests.
  4.7.13.4/counter-reset:
    strength: shall
    applies: iu
    sources: [19.5.0 4.7.13.4 4]
    text: So does SERVICE REJECT.
  4.7.13.5/other-cause:
    strength: shall
    applies: iu
    sources: [19.5.0 4.7.13.5 32, 19.5.0 4.7.13.4 4]
    text: A reject whose cause has no handling of its own stops T3317 and ends the procedure.
  4.7.13.5/new-area:
    strength: shall
    applies: iu
    sources: [19.5.0 4.7.13.5 34, 19.5.0 4.7.5.1 28-29]
    text: A new routing area ends the procedure, and the update starts at once.
  4.7.13.5/power-off:
    strength: shall
    applies: iu
    sources: [19.5.0 4.7.13.5 36]
    text: Power-off during the procedure brings a detach.
  4.7.13.5/detach-wins:
    strength: shall
    applies: iu
    sources: [19.5.0 4.7.13.5 39]
    text: A GPRS detach by the network is carried out, and ends the procedure.
  4.7.13.5/both-go-on:
    strength: shall
    applies: iu
    sources: [19.5.0 4.7.13.5 39]
    text: From Release 10, a detach of the CS domain alone and the procedure both go on.
