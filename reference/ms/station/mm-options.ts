/** The optional features of MM, and the choices that an MS has about rejects without integrity protection. */
export interface MmOptions {
  /** Obeys the common access class control of a cell (4.1.1.5). */
  accessClasses: boolean;
  /** Paging Permission with Access Control. */
  ppac: boolean;
  geranSharing: boolean;
  utranSharing: boolean;
  ecall: boolean;
  /** Answers a repeat of the last challenge from memory (4.3.2.2). */
  storesLastRes: boolean;
  mmInformation: boolean;
  /** Takes the options f.1 of 4.4.4.9 and a.1 of 4.5.1.2. */
  restartsMmRequests: boolean;
  /** The counters of events that made the SIM invalid (4.1.1.6A). */
  rejectCounters: boolean;
  plmnCounters: boolean;
  /** Takes the choices i of 4.1.1.6A: a counted reject forbids the location area, and leaves the SIM valid. */
  rejectSparesSim: boolean;
  /** Keeps lists of location areas that are forbidden for one domain. */
  domainAreaLists: boolean;
}

/** The timers of MM that have no value in the profile. */
export type MmTimer = 'T3212' | 'T3242' | 'T3243' | 'T3245' | 'T3246' | 'T3247';

export const MM_OPTIONS: MmOptions = {
  accessClasses: true,
  ppac: false,
  geranSharing: false,
  utranSharing: false,
  ecall: false,
  storesLastRes: true,
  mmInformation: true,
  restartsMmRequests: false,
  rejectCounters: false,
  plmnCounters: false,
  rejectSparesSim: false,
  domainAreaLists: false,
};

/** How the profile `mm-options` differs from the default one, beside its release. */
export const OTHER_MM_OPTIONS: MmOptions = {
  accessClasses: true,
  ppac: true,
  geranSharing: true,
  utranSharing: true,
  ecall: true,
  storesLastRes: false,
  mmInformation: false,
  restartsMmRequests: true,
  rejectCounters: true,
  plmnCounters: true,
  rejectSparesSim: true,
  domainAreaLists: true,
};
