// Rejects without integrity protection (4.1.1.6A), and the choices that an MS has about them.
import { distrustsRejects } from '../../../ms/registration/unprotected-rejects';
import { patch, SeededFault } from '../../seeding/seeded-fault';
import { watchSecurityMode } from '../common/toolkit';
import { atPowerOff, hollow, Seed, variant, withoutTimer, withTimerAt } from '../toolkit';
import { ALL, ATTACH, DETACH, LOCATION, OF_GMM, Reject, REGISTRATIONS, slips, UPDATE } from '../toolkit/slips';

const WITH_T3247 = [LOCATION, ATTACH, UPDATE];
const butDetach = (rejects: readonly Reject[]): Reject[] => rejects.filter((reject) => reject !== DETACH);

/** An MS with the optional counters keeps its SIM valid, and leaves the cell. With `forbidsArea` false it comes back. */
const triesElsewhere =
  (forbidsArea: () => boolean): Seed =>
  (ms) => {
    const wasSecured = watchSecurityMode(ms);
    patch(ms.selection, 'rejected', (rejected) => {
      const { gmm, mm, selection } = ms;
      rejected();
      if (wasSecured() || (gmm.isSimValid && mm.isSimValid)) return;
      if (forbidsArea()) selection.forbid('la');
      gmm.isSimValid = mm.isSimValid = true;
    });
  };

const hasCounters = triesElsewhere(() => true);

/** After cause 2 or 7 an MS without the lists for single domains may find the same cell again. */
const returnsAfter =
  (cause: number): Seed =>
  (ms) => {
    let last: unknown;
    patch(ms, 'receive', (receive, message) => {
      last = message.fields.cause ?? last;
      receive(message);
    });
    triesElsewhere(() => last !== cause)(ms);
  };

const countsUpToOne: Seed = (ms) =>
  patch(ms, 'startTimer', (start, name, expire, value) =>
    start(name, name === 'T3247' ? () => ms.selection.allowAllAreas() : expire, value),
  );

const dropsDistrustedBans: Seed = (ms) =>
  patch(ms.selection, 'forbid', (forbid, what) => {
    if (distrustsRejects(ms)) atPowerOff(({ sim }) => (sim.forbiddenPlmns = []))(ms);
    forbid(what);
  });

const forbidsHomePlmn: Seed = ({ sim }) => patch(sim, 'isHome', () => false);

export const UNPROTECTED_REJECT_FAULTS: readonly SeededFault[] = [
  ...slips(REGISTRATIONS, 'discards-cause-25', 25, 'takes it for an abnormal case', 17, 'r13'),

  ...slips(
    WITH_T3247,
    '4.1.1.6A/area-ban-ends',
    12,
    'starts no T3247',
    withoutTimer('T3247', () => true),
    'r13',
  ),
  ...slips(
    WITH_T3247,
    '4.1.1.6A/area-ban-ends',
    15,
    'runs T3247 for 20 minutes',
    withTimerAt('T3247', 1_200_000),
    'r13',
  ),
  variant('4.1.1.6A/area-ban-ends', 'draws 30 minutes', withTimerAt('T3247', 1_800_000), 'r19'),
  variant('4.1.1.6A/area-ban-ends', 'draws an hour', withTimerAt('T3247', 3_600_000), 'r19'),
  hollow(
    '4.1.1.6A/area-ban-ends',
    'never forbids an area',
    ({ selection }) => patch(selection, 'forbid', () => {}),
    'r19',
  ),
  ...slips(
    WITH_T3247,
    '4.1.1.6A/ban-lasts-until-t3247',
    6,
    'runs T3247 for 20 minutes',
    withTimerAt('T3247', 1_200_000),
    'r13',
  ),
  variant('4.1.1.6A/ban-lasts-until-t3247', 'has counters that stop at 1', countsUpToOne, 'r19'),
  variant('4.1.1.6A/ban-lasts-until-t3247', 'forbids the location area alone', hasCounters, 'r19'),
  ...slips(WITH_T3247, '4.1.1.6A/home-plmn-spared', 11, 'forbids the home PLMN', forbidsHomePlmn, 'r13'),
  ...slips([ATTACH, UPDATE], '4.1.1.6A/home-plmn-spared', 14, 'forbids the home PLMN', forbidsHomePlmn, 'r19'),

  ...butDetach(ALL).flatMap(({ clause }) => [
    variant(`${clause}/bars-sim`, 'forbids the location area alone', hasCounters, 'r19'),
    variant(`${clause}/forbids-plmn`, 'allows the PLMN again at power-off', dropsDistrustedBans, 'r19'),
  ]),
  variant('4.4.4.7/bars-sim', 'selects the same cell again after cause 2', returnsAfter(2), 'r19'),
  ...butDetach(OF_GMM).flatMap(({ clause }) => [
    variant(`${clause}/bars-gprs`, 'forbids the location area alone', hasCounters, 'r19'),
    variant(`${clause}/bars-gprs`, 'selects the same cell again', returnsAfter(7), 'r19'),
    variant(`${clause}/erases-cs`, 'forbids the location area alone', hasCounters, 'r19'),
    variant(`${clause}/cs-goes-on`, 'tries GPRS in the next location area', hasCounters, 'mm-options'),
    variant(`${clause}/erases-ps`, 'selects the same cell again', returnsAfter(7), 'r19'),
  ]),
];
