// Congestion control (4.1.1.7): T3246 holds MM back, and T3346 GMM.
import { parseDuration } from '../../../harness/values/duration';
import { plmnOf } from '../../support/l3';
import { Mobile } from '../station/mobile';
import { isProtected } from './unprotected-rejects';

/** They run on while the MS is switched off. */
export const BACK_OFF_TIMERS = ['T3246', 'T3346'] as const;
export type BackOffTimer = (typeof BACK_OFF_TIMERS)[number];

/** Values of the range 15 to 30 minutes. Each MS takes them in this order, so that runs can be compared. */
const RANDOM_BACK_OFF_MINUTES = [22, 26, 17, 29, 19, 24];
const drawsMade = new WeakMap<Mobile, number>();

function drawBackOffMs(ms: Mobile): number {
  const draws = drawsMade.get(ms) ?? 0;
  drawsMade.set(ms, draws + 1);
  return RANDOM_BACK_OFF_MINUTES[draws % RANDOM_BACK_OFF_MINUTES.length] * 60_000;
}

/** Acts on the timer element beside cause 22. Gives false if there is none to act on, which is an abnormal case. */
export function startBackOff(ms: Mobile, timer: BackOffTimer, value: string | undefined): boolean {
  const givenMs = parseDuration(value ?? '');
  if (!givenMs || !ms.since('10.3.0')) return false;
  ms.selection.congestedPlmns[timer] = plmnOf(ms.cell.rai);
  ms.startTimer(timer, () => {}, isProtected(ms) ? givenMs : drawBackOffMs(ms));
  return true;
}

/** To be asked just before a procedure starts, because starting one in another PLMN ends the back-off. */
export function getsPastBackOff(ms: Mobile, timer: BackOffTimer): boolean {
  const { selection, timers, cell } = ms;
  const congested = selection.congestedPlmns[timer];
  if (congested && !selection.areEquivalent(congested, plmnOf(cell.rai))) timers.stop(timer);
  return !timers.isRunning(timer) || (timer === 'T3346' && ms.emergency.isInUse);
}
