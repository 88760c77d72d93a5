// Cause 22, and the back-off timers.
import { BACK_OFF_TIMERS, BackOffTimer } from '../../../ms/registration/back-off';
import { plmnOf } from '../../../support/l3';
import { patch, SeededFault } from '../../seeding/seeded-fault';
import { takesForUnprotected } from '../common/toolkit';
import { atPowerOff, fault, hollow, Seed, variant, withoutTimer, withTimerAt } from '../toolkit';
import { LOCATION, REGISTRATIONS, SERVICE, slips, together } from '../toolkit/slips';

const ALL_BUT_DETACH = [...REGISTRATIONS, SERVICE];

const backsOffFor = (minutes: number): Seed =>
  together(...BACK_OFF_TIMERS.map((timer) => withTimerAt(timer, minutes * 60_000)));
const neverBacksOff: Seed = together(...BACK_OFF_TIMERS.map((timer) => withoutTimer(timer, () => true)));

const trustsGivenTime: Seed = (ms) =>
  patch(ms, 'receive', (receive, message) => {
    const given = message.fields.t3246 ?? message.fields.t3346;
    if (given === '2min') backsOffFor(2)(ms);
    receive(message);
  });

const stopsInNewArea: Seed = (ms) =>
  patch(ms, 'moveTo', (moveTo, cell) => {
    if (cell.rai !== ms.cell.rai) ms.timers.stop(...BACK_OFF_TIMERS);
    moveTo(cell);
  });

/** Its back-offs last for these times, one after the other. */
const drawsInTurn =
  (...minutes: number[]): Seed =>
  (ms) => {
    let draws = 0;
    patch(ms, 'startTimer', (start, name, expire, value) =>
      start(name, expire, name === 'T3246' || name === 'T3346' ? minutes[draws++ % minutes.length] * 60_000 : value),
    );
  };

/** Back in the PLMN of the back-off it waits again, unless the other PLMN has accepted it. */
const stopsOnlyAtAccept =
  (timer: BackOffTimer): Seed =>
  (ms) =>
    patch(ms, 'moveTo', (moveTo, cell) => {
      const isUpdated = timer === 'T3246' ? ms.sim.updateStatus === 'U1' : ms.sim.gprsUpdateStatus === 'GU1';
      if (!isUpdated && ms.selection.congestedPlmns[timer] === plmnOf(cell.rai))
        ms.startTimer(timer, () => {}, 15 * 60_000);
      moveTo(cell);
    });

export const CONGESTION_FAULTS: readonly SeededFault[] = [
  ...slips(ALL_BUT_DETACH, 'congestion', 22, 'ignores the timer', { t3246: undefined, t3346: undefined }),
  ...slips(ALL_BUT_DETACH, 'congestion', 22, 'waits for 10 minutes', backsOffFor(10)),
  ...slips(ALL_BUT_DETACH, 'congestion', 22, 'waits for 40 minutes', backsOffFor(40)),
  ...slips(REGISTRATIONS, 'congestion', 22, 'ends the wait in a new area', stopsInNewArea),
  ...slips(REGISTRATIONS, 'congestion', 22, 'erases its identities', ({ sim }) => {
    sim.eraseCs('U2');
    sim.erasePs('GU2');
  }),
  ...REGISTRATIONS.flatMap(({ clause }) => [
    fault(`${clause}/congestion`, 'takes the time of an unprotected reject', trustsGivenTime),
    variant(`${clause}/congestion`, 'draws 15 minutes first, in Iu mode too', drawsInTurn(15, 30)),
    variant(`${clause}/congestion`, 'draws 30 minutes first, in Iu mode too', drawsInTurn(30, 15)),
  ]),
  ...REGISTRATIONS.flatMap((reject) =>
    slips([reject], 'congestion', 22, 'trusts any reject in Iu mode', takesForUnprotected(reject.message, false)),
  ),
  variant(`${SERVICE.clause}/congestion`, 'takes the reject for unprotected, and draws 30 minutes', backsOffFor(30)),
  ...slips(ALL_BUT_DETACH, 'other-causes', 22, 'backs off with no time given', { t3246: '20min', t3346: '20min' }),
  variant(`${LOCATION.clause}/other-causes`, 'is built to 10.2.0, which has no T3246', () => {}, { version: '10.2.0' }),

  fault(
    '4.1.1.7/outlasts-power-off',
    'forgets T3246',
    atPowerOff(({ timers }) => timers.stop('T3246')),
  ),
  fault(
    '4.1.1.7/outlasts-power-off',
    'forgets T3346',
    atPowerOff(({ timers }) => timers.stop('T3346')),
  ),
  fault('4.1.1.7/ends-in-another-plmn', 'waits in every PLMN', ({ selection }) =>
    patch(selection, 'areEquivalent', () => true),
  ),
  ...BACK_OFF_TIMERS.map((timer) =>
    fault('4.1.1.7/ends-in-another-plmn', `stops ${timer} only at an accept`, stopsOnlyAtAccept(timer)),
  ),
  hollow('4.1.1.7/ends-in-another-plmn', 'never backs off', neverBacksOff),
];
