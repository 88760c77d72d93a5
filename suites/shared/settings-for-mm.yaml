# What the cases on MM in the MS need to know, beside pics.yaml and pixit.yaml.
version: 1

pics:
  no-reject-counters:
    default-if: version < 13.5.0
    about: Keeps none of the counters for unprotected rejects that 4.1.1.6A allows, so one reject puts its SIM out of use.
  per-ms-t3212: { default: false, about: "Supports the extended T3212, which an accept can give to one MS." }
  reject-counters: { default: false, about: "Keeps both counters of events that made the SIM invalid (4.1.1.6A), up to reject-counter-limit." }
  plmn-counters: { default: false, about: "Keeps both lists of attempt counters for each PLMN (4.1.1.6A), up to plmn-counter-limit." }
  reject-spares-sim: { default: false, about: "Takes the choices i of 4.1.1.6A, so that a reject which it counts leaves the SIM valid." }
  domain-area-lists: { default: false, about: "Keeps the lists of location areas forbidden for GPRS and for non-GPRS services (4.1.1.6A)." }
  access-classes: { default: false, about: "Has only an ordinary access class, and obeys the cell parameter class-barred." }
  ppac: { default: false, about: "Obeys Paging Permission with Access Control, as the cell parameters ppac-registration and ppac-paging give it." }
  utran-sharing: { default: false, about: "Supports UTRAN network sharing, and reads the cell parameter additional-plmn in Iu mode." }
  geran-sharing: { default: false, about: "Supports GERAN network sharing, and reads the cell parameter additional-plmn." }
  stores-last-res: { default: false, about: "Keeps the last RAND and RES of MM, to answer a repeated challenge without the USIM (4.3.2.2)." }
  mm-information: { about: "Supports MM INFORMATION. Until it is given, the cases that depend on it are skipped." }
  restarts-mm-requests: { default: false, about: "Takes the options f.1 of 4.4.4.9 and a.1 of 4.5.1.2 for a normal release, and so repeats a request that the release has crossed." }
  ecall: { default: false, about: "Works as an eCall-only MS when `preset` makes its USIM one for eCall only." }

cell-parameters:
  class-barred: { type: boolean, about: Common access class control bars the classes 0 to 9; left out when it does not. }
  eab-barred: { type: boolean, about: Extended access barring holds for every category and class; left out when it does not. }
  ppac-registration: { type: [permitted, barred], about: "Whether the MS may register, whatever else is barred; left out when the cell does not say." }
  ppac-paging: { type: [permitted, barred], about: The same for a paging response. }
  additional-plmn: { type: plmn, about: "The cell is shared: `rai` has its common PLMN, and this is the first additional one." }

state:
  ecall-only: { type: boolean, about: Whether the USIM is for eCall only. }
  ecall-test-number: { type: dialled-number, about: The number on the USIM for test and reconfiguration calls. }

pixit:
  reject-counter-limit: { type: number, default: 3, about: "The maximum of the counters of reject-counters, from 2 to 10." }
  plmn-counter-limit: { type: number, default: 3, about: "The maximum of the counters of plmn-counters, from 2 to 10." }
  ecall-test-number: { type: dialled-number, default: 7788, about: The number for test calls that cases put on an eCall-only USIM. }
  t3213: { type: duration, default: 4s, about: Between two random accesses for a location update. }
  t3218: { type: duration, default: 20s, about: MM keeps the last RAND and RES this long. }
  t3241: { type: duration, default: 300s, about: The MS keeps an RR connection this long for a positioning procedure. }
  fourth-la: { type: rai, default: 001-01-0004-01, about: A routing area in a fourth location area. }
  stranger-imsi: { type: imsi, default: 001010123456780, about: Another subscriber. It should differ from imsi in the last digit alone. }
  t3220: { type: duration, default: 5s, about: The MS waits this long for the release after an IMSI detach. }
  t3230: { type: duration, default: 15s, about: Supervises CM SERVICE REQUEST. }
