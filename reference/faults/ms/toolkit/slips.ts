// How a fault is tied to one cause in one clause, so that the case of another cannot catch it.
import { ValueRecord } from '../../../../harness/values/value';
import { Mobile } from '../../../ms/station/mobile';
import { SeededFault } from '../../seeding/seeded-fault';
import { fault, onReceive, Seed } from '.';

/** A message that carries a cause, in one clause. */
export interface Reject {
  readonly clause: string;
  readonly message: string;
  readonly isCombined?: boolean;
}

export const LOCATION: Reject = { clause: '4.4.4.7', message: 'LOCATION UPDATING REJECT' };
export const ATTACH: Reject = { clause: '4.7.3.1.4', message: 'ATTACH REJECT', isCombined: false };
export const ATTACH_BOTH: Reject = { ...ATTACH, clause: '4.7.3.2.4', isCombined: true };
export const DETACH: Reject = { clause: '4.7.4.2.2', message: 'DETACH REQUEST' };
export const UPDATE: Reject = { clause: '4.7.5.1.4', message: 'ROUTING AREA UPDATE REJECT', isCombined: false };
export const UPDATE_BOTH: Reject = { ...UPDATE, clause: '4.7.5.2.4', isCombined: true };
export const SERVICE: Reject = { clause: '4.7.13.4', message: 'SERVICE REJECT' };

export const ATTACHES = [ATTACH, ATTACH_BOTH];
export const UPDATES = [UPDATE, UPDATE_BOTH];
export const REGISTRATIONS = [LOCATION, ...ATTACHES, ...UPDATES];
export const WITH_CAUSE_14 = [...ATTACHES, DETACH, ...UPDATES];
export const OF_GMM = [...WITH_CAUSE_14, SERVICE];
export const ALL = [LOCATION, ...OF_GMM];

/** What goes wrong at one cause: the MS takes it for another, reads other fields, or a defect sets in. */
type Slip = number | ValueRecord | Seed;

export const atCause = ({ message, isCombined }: Reject, cause: number, slip: Slip): Seed =>
  onReceive(
    message,
    (ms, fields, proceed) => {
      if (fields.cause !== cause) return proceed();
      if (typeof slip === 'number') return proceed({ ...fields, cause: slip });
      if (typeof slip === 'object') return proceed({ ...fields, ...slip });
      slip(ms);
      proceed();
    },
    (ms) => isCombined === undefined || ms.gmm.isCombining === isCombined,
  );

/** One fault for each clause. `name` is that of the requirement within the clause, or a whole id. */
export function slips(
  rejects: readonly Reject[],
  name: string,
  cause: number,
  does: string,
  slip: Slip,
  base?: string | ValueRecord,
): SeededFault[] {
  return rejects.map((reject) =>
    name.includes('/')
      ? fault(name, `at cause ${cause} of ${reject.clause}, ${does}`, atCause(reject, cause, slip), base)
      : fault(`${reject.clause}/${name}`, `at cause ${cause}, ${does}`, atCause(reject, cause, slip), base),
  );
}

/** From now on this piece of state takes only the values that `allows` lets through. */
export function guarding<Name extends keyof Mobile, Key extends keyof Mobile[Name]>(
  part: Name,
  key: Key,
  allows: (value: Mobile[Name][Key]) => boolean = () => false,
): Seed {
  return (ms) => {
    let held = ms[part][key];
    const set = (value: Mobile[Name][Key]): void => void (allows(value) && (held = value));
    Object.defineProperty(ms[part], key, { get: () => held, set, configurable: true });
  };
}

export const together =
  (...seeds: Seed[]): Seed =>
  (ms) =>
    seeds.forEach((seed) => seed(ms));
