// T3246, and the extended wait time of the lower layers.
import { BACK_OFF_TIMERS, BackOffTimer } from '../../../ms/registration/back-off';
import { patch, SeededFault } from '../../seeding/seeded-fault';
import { atPowerOff, fault, Seed, withoutTimer, withTimerAt } from '../toolkit';
import { always, detachesImsi, neverStops, whenIdle } from './toolkit';

const RANDOM_BACK_OFF_MS = 22 * 60_000;

const heedsEveryWait: Seed = (ms) =>
  patch(ms.mm, 'toldToWait', (told, waitMs) => {
    told(waitMs);
    ms.startTimer('T3246', () => {}, waitMs);
  });

/** Acts on the wait only when its own timers have ended the connection. */
const staysInProcedure: Seed = ({ mm }) => patch(mm, 'toldToWait', () => {});

const keepsAfterWait =
  (what: 'status' | 'attempts'): Seed =>
  ({ locationUpdate, sim }) =>
    patch(locationUpdate, 'toldToWait', (told, waitMs) => {
      const [{ updateStatus }, { attempts }] = [sim, locationUpdate];
      told(waitMs);
      if (what === 'status') sim.updateStatus = updateStatus;
      else locationUpdate.attempts = attempts;
    });

const staysUpdatedInBackOff: Seed = ({ mm, sim }) =>
  patch(mm, 'review', (review) => {
    const { updateStatus, gprsUpdateStatus } = sim;
    review();
    Object.assign(sim, { updateStatus, gprsUpdateStatus });
  });

const staysUpdatedInNewRoutingArea: Seed = ({ coordinator, sim }) =>
  patch(coordinator, 'routingAreaChanged', (changed, old) => {
    const { gprsUpdateStatus } = sim;
    changed(old);
    sim.gprsUpdateStatus = gprsUpdateStatus;
  });

const forgetsTmsiInBackOff = whenIdle(({ sim, timers }) => {
  if (timers.isRunning('T3246') && sim.updateStatus === 'U2') sim.tmsi = undefined;
});

/** At power-off the timer goes back to the value that it began with. */
const startsAfresh =
  (timer: BackOffTimer): Seed =>
  (ms) => {
    let fullMs: number | undefined;
    patch(ms, 'startTimer', (start, name, expire, valueMs) => {
      if (name === timer) fullMs = valueMs;
      start(name, expire, valueMs);
    });
    atPowerOff(() => void (ms.timers.isRunning(timer) && ms.startTimer(timer, () => {}, fullMs)))(ms);
  };

export const CONGESTION_FAULTS: readonly SeededFault[] = [
  fault('4.4.4.7/protected-t3246', 'draws a value', withTimerAt('T3246', RANDOM_BACK_OFF_MS), 'r13'),
  fault('4.4.4.8/extended-wait-ignored', 'starts T3246', heedsEveryWait, 'mtc'),
  fault('4.5.3.1/extended-wait-ignored', 'starts T3246', heedsEveryWait, 'mtc'),
  ...['4.4.4.9', '4.5.1.2'].flatMap((clause) => [
    fault(`${clause}/extended-wait-heeded`, 'does not start T3246', withoutTimer('T3246', always), 'mtc'),
    fault(`${clause}/extended-wait-heeded`, 'draws a value', withTimerAt('T3246', RANDOM_BACK_OFF_MS), 'mtc'),
    fault(`${clause}/extended-wait-heeded`, 'goes on waiting for an answer', staysInProcedure, 'mtc'),
    fault(`${clause}/extended-wait-ignored`, 'starts T3246', heedsEveryWait, 'r13'),
    fault(`${clause}/extended-wait-ignored`, 'goes on waiting for an answer', staysInProcedure, 'r13'),
  ]),
  fault('4.4.4.9/extended-wait-heeded', 'stays updated', keepsAfterWait('status'), 'mtc'),
  fault('4.4.4.9/extended-wait-heeded', 'keeps its count of attempts', keepsAfterWait('attempts'), 'mtc'),
  fault('4.1.1.7/status-lost-in-t3246', 'stays updated', staysUpdatedInBackOff, 'r19'),
  fault('4.1.1.7/update-status-at-system-change', 'stays updated', staysUpdatedInBackOff, 'r19'),
  fault('4.1.1.7/status-lost-in-t3346', 'stays updated', staysUpdatedInNewRoutingArea, 'r19'),
  fault('4.2.2.2/stored-area-in-back-off', 'does not know its TMSI', forgetsTmsiInBackOff, 'r19'),
  fault(
    '4.2.2.2/stored-area-in-back-off',
    'makes no IMSI detach',
    ({ mm, sim }) => patch(mm, 'isImsiDetachDue', (isDue) => isDue() && sim.updateStatus === 'U1'),
    'r19',
  ),
  fault(
    '4.2.2.2/no-imsi-detach',
    'detaches in any area during T3246',
    detachesImsi(({ timers }) => timers.isRunning('T3246')),
    'r19',
  ),
  fault('4.5.1.1/congestion', 'always takes the given value', withTimerAt('T3246', 120_000), 'r13'),
  fault('4.5.1.1/congestion', 'always draws a value', withTimerAt('T3246', RANDOM_BACK_OFF_MS), 'r13'),
  ...BACK_OFF_TIMERS.map((timer) =>
    fault('4.1.1.7/outlasts-power-off', `starts ${timer} afresh`, startsAfresh(timer), 'r13'),
  ),
  fault('4.5.1.3.1/stops-t3246', 'lets it run on', neverStops('T3246'), 'r13'),
  fault('4.5.1.3.3/answered', 'lets T3246 run on', neverStops('T3246'), 'r13'),
];
