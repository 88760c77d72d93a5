// What each cause does, with one table for each clause. A cause that is in no table is an abnormal case.
import { Mobile } from '../station/mobile';

/** What a cause does to one domain: its identities are erased or kept, and `invalid` also bars the SIM from it. */
export type Effect = 'invalid' | 'erased' | 'kept';

export interface Consequences {
  ps?: Effect;
  cs?: Effect;
  forbids?: 'plmn' | 'la' | 'plmn-for-gprs' | 'la-for-gprs';
}

export type Procedure = 'location-update' | 'attach' | 'update' | 'detach' | 'service';

export const NOT_AUTHORIZED_FOR_CSG = 25;

type Table = Readonly<Record<number, Consequences | undefined>>;

/** For a change that went into several releases at once, with the first version of each that has it. */
function sinceMirrored(ms: Mobile, ...versions: string[]): boolean {
  const nextRelease = (version: string): string => `${parseInt(version) + 1}.0.0`;
  return ms.since(versions.find((version) => !ms.since(nextRelease(version))) ?? versions[0]);
}

const hasCause14 = (ms: Mobile): boolean => sinceMirrored(ms, '3.7.0', '4.2.0');
const hasCause15 = (ms: Mobile): boolean => sinceMirrored(ms, '3.8.0', '4.3.0');
const only = <T>(holds: boolean, value: T): T | undefined => (holds ? value : undefined);

/** 4.4.4.7 */
function locationUpdate(ms: Mobile): Table {
  const roaming = sinceMirrored(ms, '3.12.0', '4.7.0', '5.4.0') ? 'kept' : 'erased';
  return {
    2: { cs: 'invalid' },
    3: { cs: 'invalid' },
    6: { cs: 'invalid' },
    11: { cs: 'erased', forbids: 'plmn' },
    12: { cs: 'erased', forbids: 'la' },
    13: { cs: roaming, forbids: 'la' },
    15: only(hasCause15(ms), { cs: roaming, forbids: 'la' }),
  };
}

/** 4.7.3.1.4, 4.7.3.2.4 */
function attach(ms: Mobile): Table {
  const reachesCs = ms.gmm.isCombining || ms.mm.isAttached;
  return {
    3: { ps: 'invalid', cs: only(reachesCs, 'invalid') },
    6: { ps: 'invalid', cs: only(reachesCs, 'invalid') },
    7: { ps: 'invalid' },
    8: { ps: 'invalid', cs: 'invalid' },
    11: { ps: 'erased', cs: only(reachesCs, 'erased'), forbids: 'plmn' },
    12: { ps: 'erased', cs: only(reachesCs, 'erased'), forbids: 'la' },
    13: { ps: 'erased', cs: only(reachesCs, 'erased'), forbids: 'la' },
    14: only(hasCause14(ms), { ps: 'erased', forbids: 'plmn-for-gprs' }),
    15: only(hasCause15(ms), { ps: 'erased', cs: only(reachesCs, 'erased'), forbids: 'la' }),
  };
}

/** 4.7.4.2.2 */
function detach(ms: Mobile): Table {
  const [isModeAOrB, isImsiAttached] = [ms.profile.msMode !== 'c', ms.mm.isAttached];
  return {
    3: { ps: 'invalid', cs: only(isModeAOrB, 'invalid') },
    6: { ps: 'invalid', cs: only(isModeAOrB, 'invalid') },
    7: { ps: 'invalid' },
    8: { ps: 'invalid', cs: 'invalid' },
    11: { ps: 'erased', cs: only(isModeAOrB, 'erased'), forbids: 'plmn' },
    12: { ps: 'erased', cs: only(isImsiAttached, 'erased'), forbids: 'la' },
    13: { ps: 'erased', cs: only(isImsiAttached, 'erased'), forbids: 'la' },
    14: only(hasCause14(ms), { ps: 'erased', forbids: 'plmn-for-gprs' }),
    15: only(hasCause15(ms), { ps: 'erased', cs: only(isImsiAttached, 'erased'), forbids: 'la' }),
  };
}

/** After causes 13 and 15 to an update or a service request the MS stays attached, and updates from the next area. */
function roamsOn(ms: Mobile, reachesCs: boolean): Consequences {
  const effect = sinceMirrored(ms, '3.10.0', '4.5.0', '5.2.0') ? 'kept' : 'erased';
  return { ps: effect, cs: only(reachesCs, effect), forbids: 'la' };
}

/** 4.7.5.1.4, 4.7.5.2.4 */
function update(ms: Mobile): Table {
  const { isCombining } = ms.gmm;
  const reachesCs = isCombining || ms.mm.isAttached;
  return {
    3: { ps: 'invalid', cs: only(reachesCs, 'invalid') },
    6: { ps: 'invalid', cs: only(reachesCs, 'invalid') },
    7: { ps: 'invalid' },
    8: only(isCombining || ms.since('11.5.0'), { ps: 'invalid', cs: 'invalid' }),
    11: { ps: 'erased', cs: only(reachesCs, 'erased'), forbids: 'plmn' },
    12: { ps: 'erased', cs: only(reachesCs, 'erased'), forbids: 'la' },
    13: roamsOn(ms, reachesCs),
    14: only(hasCause14(ms), { ps: 'erased', forbids: 'plmn-for-gprs' }),
    15: only(hasCause15(ms), roamsOn(ms, reachesCs)),
  };
}

/** 4.7.13.4 */
function service(ms: Mobile): Table {
  const [{ msMode }, isImsiAttached] = [ms.profile, ms.mm.isAttached];
  return {
    3: { ps: 'invalid', cs: only(msMode !== 'c', 'invalid') },
    6: { ps: 'invalid', cs: only(msMode !== 'c', 'invalid') },
    7: { ps: 'invalid' },
    8: only(ms.since('11.5.0'), { ps: 'invalid', cs: 'invalid' }),
    11: { ps: 'erased', cs: only(msMode === 'a', 'erased'), forbids: 'plmn' },
    12: { ps: 'erased', cs: only(isImsiAttached, 'erased'), forbids: 'la' },
    13: roamsOn(ms, isImsiAttached),
    15: only(hasCause15(ms), roamsOn(ms, isImsiAttached)),
  };
}

/** Cause 25 counts only in a CSG cell. Up to Release 12, GMM lets it reach the CS domain only at an update. */
function notAuthorized(ms: Mobile, procedure: Procedure): Consequences {
  if (procedure === 'location-update') return { cs: 'kept' };
  const reachesCs = ms.mm.isAttached && (procedure === 'update' || ms.since('13.13.0'));
  return { ps: 'kept', cs: only(reachesCs, 'kept') };
}

const TABLES: Readonly<Record<Procedure, (ms: Mobile) => Table>> = {
  'location-update': locationUpdate,
  attach,
  update,
  detach,
  service,
};

export function consequencesOf(ms: Mobile, procedure: Procedure, cause: number): Consequences | undefined {
  if (cause === NOT_AUTHORIZED_FOR_CSG) return only(ms.csg.isCsgCell, notAuthorized(ms, procedure));
  return TABLES[procedure](ms)[cause];
}

/** Whether the cause also erases the list of equivalent PLMNs. */
export function erasesEquivalentPlmns(ms: Mobile, procedure: Procedure, cause: number): boolean {
  const isOneOf = (...causes: number[]): boolean => causes.includes(cause);
  const isCause7Early = cause === 7 && !ms.since('16.2.0');
  const isSparedByAll = isOneOf(12, 15) || (cause === 22 && ms.since('10.3.0')) || (cause === 25 && ms.since('8.0.0'));
  const isSparedByGmm = isSparedByAll || cause === 14 || (cause === 7 && !isCause7Early);
  switch (procedure) {
    case 'location-update':
      return !isSparedByAll && !(cause === 14 && !ms.since('8.0.0'));
    case 'attach':
      return !isSparedByGmm;
    case 'update':
      return ms.since('12.4.0') ? isOneOf(3, 6, 8, 11, 13) || isCause7Early : !isSparedByGmm;
    case 'detach': {
      const isInModeC = ms.profile.msMode === 'c' && (cause === 14 || isCause7Early);
      return ms.since('15.3.0') && (isOneOf(3, 6, 8, 11, 13) || isInModeC);
    }
    case 'service':
      return ms.since('16.1.0') && isOneOf(3, 6, 8, 11);
  }
}
