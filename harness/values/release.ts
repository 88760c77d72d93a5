import { Memo } from '../base/memo';
import { word } from './types';
import { Value, ValueType } from './value';

/** In the order of publication, so that `release >= 5` is false for R99. */
const RELEASES = ['97', '98', '99', ...Array.from({ length: 17 }, (_, index) => String(index + 4))];
const VERSION = /^v?([3-9]|1\d|20)\.(\d{1,3})(?:\.(\d{1,3}))?$/i;
const PER_PART = 1000;

/** The versions from `first` to `last`, as ordinals. */
export interface VersionSpan {
  readonly first: number;
  readonly last: number;
}

/** A run compares the same few versions over and over. */
const ordinals = new Memo<number>(1024);

function ordinalOf(version: string): number {
  return ordinals.get(version, () => version.split('.').reduce((sum, part) => sum * PER_PART + Number(part), 0));
}

export const releaseType: ValueType = word(RELEASES);

export const versionType = {
  family: 'version',
  expected: 'a version of TS 24.008, such as 11.4.0 (those of R99 start with 3)',
  parse: (typed: string): string | undefined =>
    VERSION.exec(typed)
      ?.slice(1)
      .map((part = '0') => Number(part))
      .join('.'),
  ordinal: (version: Value): number => ordinalOf(version as string),
} satisfies ValueType;

export const releaseOfVersion = (version: string): string => RELEASES[parseInt(version) - 1];

export function spanOfVersion(version: string): VersionSpan {
  return { first: versionType.ordinal(version), last: versionType.ordinal(version) };
}

export function spanOfRelease(release: string): VersionSpan {
  const first = (RELEASES.indexOf(release) + 1) * PER_PART ** 2;
  return { first, last: first + PER_PART ** 2 - 1 };
}

/** Every release of TS 24.008. */
export const ANY_RELEASE: VersionSpan = { first: spanOfRelease('99').first, last: spanOfRelease('19').last };
