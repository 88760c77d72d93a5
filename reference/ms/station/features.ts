import { isSince, Vintage } from '../../support/versions';

/** The optional features and configurations of later releases, each with the first version of TS 24.008 taken to have it. */
const FIRST_VERSIONS = {
  restartsRegistration: '6.0.0',
  interRatInformation: '6.0.0',
  csg: '8.0.0',
  emergencyAttach: '9.0.0',
  emmCombined: '10.0.0',
  lowPriority: '10.0.0',
  eab: '10.0.0',
  t3245: '10.0.0',
  attachWithImsi: '10.0.0',
  smsOnly: '11.0.0',
  psm: '12.0.0',
  edrx: '13.0.0',
  acdc: '13.0.0',
  ecGsm: '13.0.0',
  coverageRestriction: '14.0.0',
  dcn: '14.0.0',
  dualConnectivity: '15.0.0',
};

export type Features = Record<keyof typeof FIRST_VERSIONS, boolean>;

const featuresWhere = (holds: (version: string) => boolean): Partial<Features> =>
  Object.fromEntries(
    Object.entries(FIRST_VERSIONS).flatMap(([name, version]) => (holds(version) ? [[name, false]] : [])),
  );

export const NO_FEATURES = featuresWhere(() => true) as Features;

/** Turns off the features that the release does not have yet. */
export const featuresTooNewFor = (vintage: Vintage): Partial<Features> =>
  featuresWhere((version) => !isSince(vintage, version));

type Differences = Partial<Features & Vintage & { msMode: 'b' | 'c'; iu: false; s1: false; geranSharing: true }>;

/** The profiles that have these features, by how they differ from the default one. */
export const FEATURE_PROFILES: Readonly<Record<string, Differences>> = {
  mtc: {
    release: '19',
    lowPriority: true,
    eab: true,
    t3245: true,
    psm: true,
    edrx: true,
    emergencyAttach: true,
    attachWithImsi: true,
  },
  femto: {
    release: '19',
    csg: true,
    acdc: true,
    dcn: true,
    interRatInformation: true,
    emmCombined: true,
    dualConnectivity: true,
    restartsRegistration: true,
  },
  'sms-only': { release: '19', msMode: 'b', iu: false, s1: false, smsOnly: true },
  'ec-gsm': {
    release: '19',
    msMode: 'c',
    iu: false,
    s1: false,
    ecGsm: true,
    coverageRestriction: true,
    geranSharing: true,
  },
};
