import { laiType, plmnType, raiType } from '../codec/elements/areas';
import { bearerCapability } from '../codec/elements/bearer-capability';
import { gmmCause } from '../codec/elements/causes';
import { imeisvType, imeiType, imsiType } from '../codec/elements/identities';
import { dialledNumberType } from '../codec/elements/lists';
import { cksn } from '../codec/elements/small-fields';
import { gprsTimer } from '../codec/elements/timers';
import { duration, tolerance } from '../values/duration';
import { releaseType, versionType } from '../values/release';
import { boolean, hex, integer, list, text, word } from '../values/types';
import { own, ValueType } from '../values/value';
import { Term } from './term';

export const NAMED_TYPES: Readonly<Record<string, ValueType>> = {
  boolean,
  text,
  number: integer(0, 2 ** 32 - 1),
  hex: hex(0, 255),
  duration,
  tolerance,
  release: releaseType,
  version: versionType,
  imsi: imsiType,
  imei: imeiType,
  imeisv: imeisvType,
  tmsi: hex(4),
  signature: hex(3),
  key: hex(16),
  sqn: hex(6),
  cksn: cksn.type,
  'cell-id': integer(0, 65535),
  'gprs-timer': gprsTimer.type,
  plmn: plmnType,
  lai: laiType,
  rai: raiType,
  cause: gmmCause.type,
  rand: hex(16),
  autn: hex(16),
  drx: hex(2),
  lac: hex(2),
  rac: hex(1),
  'bearer-capability': bearerCapability.type,
  'dialled-number': dialledNumberType,
};

/** Reads the `type` of a declaration: a name, "list of" a name, or a list of the allowed words. */
export function declaredType(term: Term | undefined): ValueType {
  if (!term) return boolean;
  if (term.isList) return word(term.items().map((item) => item.text() ?? ''));
  const spelled = term.text() ?? 'text';
  const name = spelled.replace(/^list of /, '');
  const type = own(NAMED_TYPES, name) ?? term.unknown('type', Object.keys(NAMED_TYPES), name) ?? text;
  return name === spelled ? type : list(type, { unordered: true });
}

export function declaredFields(term: Term | undefined): Record<string, ValueType> {
  return Object.fromEntries((term?.entries() ?? []).map(({ name, value }) => [name, declaredType(value)]));
}
