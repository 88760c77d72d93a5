import { isSince, Vintage } from '../../support/versions';
import { ALL_CC_OPTIONS, CcOptions, CcTimer, SPEECH_ONLY } from './cc-options';
import { FEATURE_PROFILES, Features, featuresTooNewFor, NO_FEATURES } from './features';
import { MM_OPTIONS, MmOptions, MmTimer, OTHER_MM_OPTIONS } from './mm-options';
import { ALL_SM_OPTIONS, SmOptions, smOptionsTooNewFor, SmTimer } from './sm-options';

/** What a reference MS implements, and which way it goes where the specification leaves a choice. */
export interface MsProfile extends Vintage, Features, CcOptions, MmOptions, SmOptions {
  announcesVersion: boolean;
  gprs: boolean;
  msMode: 'a' | 'b' | 'c';
  aGb: boolean;
  iu: boolean;
  s1: boolean;
  dsac: boolean;
  cts: boolean;
  eplmn: boolean;
  emergencyList: boolean;
  followOnBit: boolean;
  splitOnCcch: boolean;
  gbIntegrity: boolean;
  gsmSim: boolean;
  draftSmsNotSupported: boolean;
  draftAccessTechnology: boolean;
  draftEcallOnly: boolean;
  autoAttach: boolean;
  requestsFollowOn: boolean;
  holdsCmRequests: boolean;
  gmmInformation: boolean;
  rerunsAfterRelease: boolean;
  /** The rest is not announced as PICS: no case may depend on it. */
  mmFirst: boolean;
  extraIes: boolean;
  /** Timers run this share of their nominal value. */
  timerPercent: number;
}

export const UNANNOUNCED: readonly (keyof MsProfile)[] = ['mmFirst', 'extraIes', 'timerPercent'];

const LATE_RELEASE: MsProfile = {
  ...NO_FEATURES,
  ...SPEECH_ONLY,
  ...ALL_SM_OPTIONS,
  release: '10',
  announcesVersion: true,
  gprs: true,
  msMode: 'a',
  aGb: true,
  iu: true,
  s1: true,
  dsac: true,
  cts: true,
  eplmn: true,
  emergencyList: true,
  followOnBit: true,
  splitOnCcch: true,
  gbIntegrity: false,
  gsmSim: false,
  ...MM_OPTIONS,
  draftSmsNotSupported: false,
  draftAccessTechnology: false,
  draftEcallOnly: false,
  autoAttach: true,
  requestsFollowOn: true,
  holdsCmRequests: true,
  gmmInformation: true,
  rerunsAfterRelease: false,
  mmFirst: true,
  extraIes: false,
  timerPercent: 100,
};

const GSM_ONLY = { iu: false, s1: false };
const FEW_FEATURES = { ...GSM_ONLY, dsac: false, cts: false, announcesVersion: false };

const OTHER_CHOICES: MsProfile = {
  ...LATE_RELEASE,
  announcesVersion: false,
  splitOnCcch: false,
  autoAttach: false,
  requestsFollowOn: false,
  holdsCmRequests: false,
  gmmInformation: false,
  rerunsAfterRelease: true,
  mmFirst: false,
  extraIes: true,
  timerPercent: 110,
};

export const MS_PROFILES: Readonly<Record<string, MsProfile>> = {
  default: LATE_RELEASE,
  'mode-b': { ...LATE_RELEASE, ...GSM_ONLY, msMode: 'b' },
  'mode-c': { ...LATE_RELEASE, ...GSM_ONLY, msMode: 'c' },
  'iu-only': { ...LATE_RELEASE, aGb: false, cts: false },
  'gsm-sim': { ...LATE_RELEASE, gsmSim: true },
  r99: { ...LATE_RELEASE, release: '99' },
  r97: { ...LATE_RELEASE, release: '97' },
  r13: { ...LATE_RELEASE, release: '13', gbIntegrity: true },
  r19: { ...LATE_RELEASE, release: '19' },
  'gmm-library': { ...LATE_RELEASE, ...FEW_FEATURES, msMode: 'c', autoAttach: false },
  'data-module': { ...LATE_RELEASE, ...FEW_FEATURES, release: '14', msMode: 'c', autoAttach: false },
  phone: { ...LATE_RELEASE, ...FEW_FEATURES, gprs: false },
  'mm-options': { ...LATE_RELEASE, ...OTHER_MM_OPTIONS, release: '19' },
  'cc-options': { ...LATE_RELEASE, ...ALL_CC_OPTIONS },
  drafts: { ...LATE_RELEASE, draftSmsNotSupported: true, draftAccessTechnology: true, draftEcallOnly: true },
  variant: OTHER_CHOICES,
  'variant-b': {
    ...OTHER_CHOICES,
    ...GSM_ONLY,
    msMode: 'b',
    autoAttach: true,
    holdsCmRequests: true,
    timerPercent: 90,
  },
  ...Object.fromEntries(Object.entries(FEATURE_PROFILES).map(([name, own]) => [name, { ...LATE_RELEASE, ...own }])),
};

/** Turns off what the release does not have yet. */
export function fitToRelease(profile: MsProfile): MsProfile {
  const before = (version: string, lacks: Partial<MsProfile>): Partial<MsProfile> =>
    isSince(profile, version) ? {} : lacks;
  return {
    ...profile,
    ...featuresTooNewFor(profile),
    ...smOptionsTooNewFor(profile),
    ...before('8.0.0', { s1: false }),
    ...before('6.0.0', { dsac: false }),
    ...before('6.6.0', { followOnBit: false }),
    ...before('5.6.0', { emergencyList: false }),
    ...before(profile.release === '4' ? '4.2.0' : '3.7.0', { eplmn: false }),
    ...before('3.0.0', { ...GSM_ONLY, cts: false, gsmSim: true, msMode: profile.msMode === 'c' ? 'c' : 'b' }),
  };
}

/** Tables 11.1, 11.2c and 11.3 of TS 24.008, in milliseconds. */
export const MS_TIMERS = {
  T3210: 20_000,
  T3211: 15_000,
  T3213: 4000,
  T3214: 20_000,
  T3216: 15_000,
  T3218: 20_000,
  T3220: 5000,
  T3230: 15_000,
  T3240: 10_000,
  T3241: 300_000,
  T3302: 720_000,
  T3310: 15_000,
  T3311: 15_000,
  T3314: 44_000,
  T3316: 30_000,
  T3317: 15_000,
  T3318: 20_000,
  T3319: 30_000,
  T3320: 15_000,
  T3321: 15_000,
  T3325: 60_000,
  T3330: 15_000,
  T3340: 10_000,
  T3380: 30_000,
  T3381: 8000,
  T3390: 8000,
};

/** The rest get their values from the network, or at random. */
export type MsTimer =
  keyof typeof MS_TIMERS | CcTimer | MmTimer | SmTimer | 'T3312' | 'T3324' | 'T3346' | 'forbidden-areas';
