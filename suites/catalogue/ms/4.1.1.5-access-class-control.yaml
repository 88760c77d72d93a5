version: 1
role: ms

requirements:
  4.1.1.5/registration-barred:
    strength: shall
    applies: access-classes, eab, ppac or dsac
    sources: [19.5.0 4.1.1.5 6-10, 19.5.0 4.4.4.9 2-3, 19.5.0 4.1.1.2.2 3, 19.5.0 4.1.1.5 4]
    text: A location update, an attach and a routing area update wait while the access class, EAB, PPAC or the domain's access control bars them.
  4.1.1.5/decided-by-purpose:
    strength: shall
    applies: ppac
    sources: [19.5.0 4.1.1.5 3-4, 19.5.0 4.1.1.5 6, 19.5.0 4.1.1.5 9]
    text: The MS decides for each access whether it is allowed, so registration can be barred where calls are not, and the other way round.
  4.1.1.5/still-barred-after-unbarring:
    strength: shall
    applies: dsac
    sources: [19.5.0 4.1.1.5 11]
    text: A registration that the end of a domain's barring calls for still obeys the other kinds of barring.
  4.1.1.5/paging-response:
    strength: shall
    applies: access-classes, ppac or dsac
    sources: [19.5.0 4.1.1.5 5, 19.5.0 4.1.1.2.1 9, 19.5.0 4.1.1.5 4]
    text: An MS whose class or domain is barred answers no paging, unless PPAC permits it.
  4.1.1.5/call-barred:
    strength: shall
    applies: access-classes, eab or dsac
    sources: [19.5.0 4.1.1.5 15, 19.5.0 4.5.1.2 16-17, 19.5.0 4.1.1.2.2 3, 19.5.0 4.1.1.5 4]
    text: A barred MS asks for no MM connection.
  4.1.1.5/imsi-detach-barred:
    strength: shall
    applies: access-classes, eab or dsac
    sources: [19.5.0 4.1.1.5 15, 19.5.0 4.3.4.4 4-5, 19.5.0 4.1.1.2.2 3, 19.5.0 4.1.1.5 4]
    text: A barred MS sends no IMSI detach.
  4.1.1.5/context-barred:
    strength: shall
    applies: access-classes, eab or dsac
    sources: [19.5.0 4.1.1.5 15, 19.5.0 4.1.1.2.2 3, 19.5.0 4.1.1.5 4]
    text: A barred MS does not access the network for a PDP context.
  4.1.1.5/acdc-after-unbarring:
    strength: shall
    applies: acdc dsac
    sources: [19.5.0 4.1.1.5 14, 19.5.0 4.1.1.5 4, 19.5.0 4.1.1.5 12]
    text: A registration that the end of the PS domain's barring calls for still obeys ACDC.
  4.1.1.5/acdc-bars-registration:
    strength: shall
    applies: acdc
    sources: [19.5.0 4.1.1.5 4, 19.5.0 4.1.1.5 12-13]
    text: An application whose ACDC category is barred starts no attach and no routing area update.
  4.1.1.5/gprs-detach-barred:
    strength: shall
    applies: access-classes, eab or dsac
    sources: [19.5.0 4.1.1.5 4, 19.5.0 4.1.1.5 15]
    text: A barred MS sends no GPRS detach.
