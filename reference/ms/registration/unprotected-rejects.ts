// What later releases do about a reject that anyone could have sent (4.1.1.6A). An MS that keeps none of the
// optional counters obeys such a reject until T3247 ends.
import { Mobile } from '../station/mobile';

const ILLEGAL_ME = 6;
const NOT_AUTHORIZED_FOR_CSG = 25;

/** Values of the range 30 to 60 minutes. Their order is fixed, so that runs can be compared. */
const RANDOM_T3247_MINUTES = [45, 46, 44, 52, 38];
const drawsMade = new WeakMap<Mobile, number>();

function drawT3247Ms(ms: Mobile): number {
  const draws = drawsMade.get(ms) ?? 0;
  drawsMade.set(ms, draws + 1);
  return RANDOM_T3247_MINUTES[draws % RANDOM_T3247_MINUTES.length] * 60_000;
}

/** Whether the last message was. The lower layers of Iu mode check each, unless they have said otherwise. */
export function isProtected(ms: Mobile): boolean {
  return ms.cell.mode === 'iu' && !ms.mm.integrity.cameUnprotected;
}

export function distrustsRejects(ms: Mobile): boolean {
  return ms.since('13.5.0') && !ms.profile.t3245 && !isProtected(ms);
}

/** 4.4.4.7, 4.7.3.1.4 and their siblings. Before 12.2.0 this cause is an abnormal case outside a CSG cell. */
export function discardsReject(ms: Mobile, cause: number): boolean {
  return cause === NOT_AUTHORIZED_FOR_CSG && ms.since('12.2.0') && !isProtected(ms);
}

/** Cause 6 in CM SERVICE REJECT or ABORT. */
export function applyIllegalMe(ms: Mobile): void {
  const isDistrusted = distrustsRejects(ms);
  if (isDistrusted) startT3247(ms);
  const { cs, forbids } = ms.mm.rejectCounters.count(ILLEGAL_ME, { cs: 'invalid' }, isDistrusted);
  if (cs === 'invalid') ms.mm.isSimValid = false;
  if (!forbids) return;
  ms.selection.forbid(forbids);
  ms.locationUpdate.attempts = 0;
}

export function startT3247(ms: Mobile): void {
  if (ms.timers.isRunning('T3247')) return;
  const expired = (): void => {
    ms.selection.allowAllAreas();
    ms.mm.rejectCounters.t3247Expired();
  };
  ms.startTimer('T3247', expired, drawT3247Ms(ms));
}
