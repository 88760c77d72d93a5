import { plmnOf } from '../../support/l3';
import { Reject } from '../station/fields';
import { Mobile } from '../station/mobile';
import { MOST_ATTEMPTS } from './attempts';
import { startBackOff } from './back-off';
import {
  Consequences,
  consequencesOf,
  Effect,
  erasesEquivalentPlmns,
  NOT_AUTHORIZED_FOR_CSG,
  Procedure,
} from './cause-tables';
import { discardsReject, distrustsRejects, startT3247 } from './unprotected-rejects';

const IMEI_NOT_ACCEPTED = 5;
const IDENTITY_CANNOT_BE_DERIVED = 9;
const IMPLICITLY_DETACHED = 10;
const CONGESTION = 22;
const NO_PDP_CONTEXT_ACTIVATED = 40;
const PROTOCOL_ERRORS = [95, 96, 97, 99, 111];

/** After a protocol error a retry would fail the same way, so the attempt counts as the last. */
export function attemptsAfterCause(cause: number, attempts: number, most: number): number {
  return PROTOCOL_ERRORS.includes(cause) ? most : attempts;
}

/** 4.7.3.1.4, 4.7.3.2.4, 4.7.5.1.4, 4.7.5.2.4 */
export function registrationRejected(ms: Mobile, procedure: 'attach' | 'update', reject: Reject): void {
  const { cause, t3346 } = reject;
  if (discardsReject(ms, cause)) return;
  ms.gmm.takeReject(reject);
  const registration = ms[procedure];
  if (cause === CONGESTION && startBackOff(ms, 'T3346', t3346)) {
    ms.gmm.end(procedure === 'attach' ? 'deregistered' : 'registered');
    ms.sim.gprsUpdateStatus = 'GU2';
    registration.attempts = 0;
  } else if (cause === IMEI_NOT_ACCEPTED && procedure === 'attach' && ms.emergency.isAttached) {
    // 4.7.3.1.4a
    ms.gmm.release();
    ms.gmm.isSimValid = false;
  } else if (!applyGprsReject(ms, cause, procedure)) {
    if (!ms.emergency.isWanted) registration.attempts = attemptsAfterCause(cause, registration.attempts, MOST_ATTEMPTS);
    registration.failed();
  }
}

/** 4.7.13.4 */
export function serviceRejected(ms: Mobile, { cause, t3346 }: Reject): void {
  ms.service.refused();
  ms.mm.sharing.causeReceived(cause);
  if (cause === CONGESTION) startBackOff(ms, 'T3346', t3346);
  else if (cause === NO_PDP_CONTEXT_ACTIVATED) {
    // 4.7.2.10
    if (ms.emergency.hasContext) ms.powerSaving.hasExtendedDrx = false;
    ms.sessions.dropAll();
  } else applyGprsReject(ms, cause, 'service');
}

/** Gives false for a cause that has no handling of its own, and so is an abnormal case. */
export function applyGprsReject(ms: Mobile, cause: number, procedure: Exclude<Procedure, 'location-update'>): boolean {
  const isHandled = applyCause(ms, procedure, cause);
  const hasContext = procedure === 'update' || procedure === 'service';
  if (!hasContext || (cause !== IDENTITY_CANNOT_BE_DERIVED && cause !== IMPLICITLY_DETACHED)) return isHandled;
  if (cause === IDENTITY_CANNOT_BE_DERIVED) ms.sim.erasePs('GU2');
  ms.gmm.release();
  // 4.7.5.1.4, 4.7.5.2.4: MM acts as in mode II until a combined procedure succeeds.
  if (cause === IDENTITY_CANNOT_BE_DERIVED && procedure === 'update' && ms.since('13.13.0'))
    ms.mm.isReactivated = ms.coordinator.isInModeOne();
  return true;
}

/** The same for 4.4.4.7. */
export function applyLocationReject(ms: Mobile, cause: number, t3246?: string): boolean {
  if (cause !== CONGESTION || !startBackOff(ms, 'T3246', t3246)) return applyCause(ms, 'location-update', cause);
  ms.sim.updateStatus = 'U2';
  ms.mm.isAttached = false;
  ms.locationUpdate.attempts = 0;
  return true;
}

function applyCause(ms: Mobile, procedure: Procedure, cause: number): boolean {
  const { selection } = ms;
  if (erasesEquivalentPlmns(ms, procedure, cause)) selection.equivalentPlmns = [];
  const consequences = consequencesOf(ms, procedure, cause);
  if (!consequences) return false;
  const isDistrusted = procedure !== 'detach' && distrustsRejects(ms);
  if (isDistrusted) startT3247(ms);
  const fitting = isDistrusted ? sparingHomePlmn(ms, consequences) : consequences;
  const { ps, cs, forbids } = ms.mm.rejectCounters.count(cause, fitting, isDistrusted);
  if (ps) applyToPs(ms, ps, procedure === 'attach' || procedure === 'detach');
  const waitsForRelease = cs !== 'invalid' && procedure !== 'location-update' && ms.calls.isInTransaction;
  if (cs && waitsForRelease) ms.coordinator.postpone(() => applyToCs(ms, cs));
  else if (cs) applyToCs(ms, cs);
  if (cause === NOT_AUTHORIZED_FOR_CSG) ms.csg.rejected();
  selection.rejected();
  if (forbids) selection.forbid(forbids);
  return true;
}

/** 4.1.1.6A, items 4 and 9: at home, an unprotected cause 11 or 14 forbids the location area alone. */
function sparingHomePlmn(ms: Mobile, consequences: Consequences): Consequences {
  const { ps, cs, forbids } = consequences;
  if (!forbids?.startsWith('plmn') || !ms.sim.isHome(plmnOf(ms.cell.rai))) return consequences;
  if (!ps) return { cs, forbids: 'la' };
  ms.selection.equivalentPlmns = [];
  const sparesCs = forbids === 'plmn-for-gprs' && ms.since('15.1.0') && ms.profile.msMode !== 'c';
  return { ps, forbids: sparesCs ? 'la-for-gprs' : 'la' };
}

function applyToPs(ms: Mobile, effect: Effect, endsDetached: boolean): void {
  const { sim, gmm } = ms;
  if (effect === 'kept') {
    sim.gprsUpdateStatus = 'GU3';
    if (endsDetached) gmm.release();
    else gmm.end('registered');
  } else {
    sim.erasePs('GU3');
    gmm.release();
  }
  ms.attach.attempts = ms.update.attempts = 0;
  if (effect === 'invalid') gmm.isSimValid = false;
}

function applyToCs(ms: Mobile, effect: Effect): void {
  const { sim, mm } = ms;
  if (effect === 'invalid' && mm.hasConnection && ms.since('5.0.0') && !ms.calls.isInEmergencyCall)
    mm.abortConnection();
  if (effect === 'kept') sim.updateStatus = 'U3';
  else sim.eraseCs('U3');
  mm.isAttached = false;
  ms.locationUpdate.attempts = 0;
  if (effect === 'invalid') mm.isSimValid = false;
}
