import { fromHex, toHex } from '../values/hex';
import { boolean, hex, record } from '../values/types';
import { ValueRecord, ValueType } from '../values/value';
import { Milenage, SubscriberKeys, xor } from './milenage';

/** What a `milenage` step leaves in `$aka`. */
export const AKA_TYPE: ValueType = record('authentication result', {
  res: hex(4),
  'res-extension': hex(4),
  sres: hex(4),
  autn: hex(16),
  'mac-valid': boolean,
  'next-sqn': hex(6),
});

const AMF = Buffer.alloc(2);

/** One step of SEQ, above the five bits of IND (TS 33.102, annex C). */
const SQN_STEP = 32;

const sqnAfter = (sqn: Buffer): string => ((sqn.readUIntBE(0, 6) + SQN_STEP) % 2 ** 48).toString(16).padStart(12, '0');

export type AkaInputs = { rand: string; autn?: string; sqn?: string; auts?: string };

/**
 * With `autn` it plays the USIM, with `sqn` or `auts` the authentication centre, and with none of them it is a GSM
 * challenge.
 */
export function runAka(keys: SubscriberKeys, { rand, autn, sqn, auts }: AkaInputs): ValueRecord {
  const milenage = new Milenage(keys, fromHex(rand));
  if (auts) {
    const highest = xor(fromHex(auts).subarray(0, 6), milenage.resynchronisationAk());
    return { 'mac-valid': toHex(milenage.auts(highest)) === auts, 'next-sqn': sqnAfter(highest) };
  }
  const sres = toHex(milenage.sres());
  const challenge = autn ?? (sqn && toHex(milenage.autn(fromHex(sqn), AMF)));
  if (!challenge) return { res: sres, sres, 'mac-valid': true };
  const res = milenage.res();
  const macValid = milenage.verifiedSqn(fromHex(challenge)) !== undefined;
  const answer = {
    res: toHex(res, 0, 4),
    'res-extension': toHex(res, 4),
    sres,
    autn: challenge,
    'mac-valid': macValid,
  };
  return sqn ? { ...answer, 'next-sqn': sqnAfter(fromHex(sqn)) } : answer;
}
