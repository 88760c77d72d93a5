// Closed subscriber groups, and the other rejects that need integrity protection or meet a call.
import { patch, SeededFault } from '../../seeding/seeded-fault';
import { ATTACH, ATTACH_BOTH, ATTACHES, guarding, slips, UPDATE, UPDATE_BOTH, UPDATES } from '../toolkit/slips';
import { fault, Seed, withoutTimer, withTimerAt } from '../toolkit';

const REJECTS = [...ATTACHES, ...UPDATES];

const keepsGroup: Seed = (ms) => {
  const { id } = ms.cell;
  patch(ms.csg, 'allowsCell', () => ms.cell.id !== id);
};

const keepsCounters: Seed = (ms) => {
  guarding('attach', 'attempts', (value) => value > 0)(ms);
  guarding('update', 'attempts', (value) => value > 0)(ms);
};

const keepsRunningTimer: Seed = (ms) =>
  patch(
    ms,
    'startTimer',
    (start, name, ...rest) => void ((name === 'T3346' && ms.timers.isRunning(name)) || start(name, ...rest)),
  );

const neverExtendsBackOff: Seed = (ms) => {
  let runningMs = 0;
  patch(ms, 'startTimer', (start, name, onExpiry, timeMs) => {
    if (name === 'T3346') {
      if (ms.timers.isRunning(name) && (timeMs ?? 0) > runningMs) return;
      runningMs = timeMs ?? 0;
    }
    start(name, onExpiry, timeMs);
  });
};

const dropsEveryGroup: Seed = ({ csg }) =>
  patch(csg, 'rejected', (rejected) => {
    rejected();
    csg.allowed = [];
  });

const actsAtOnce: Seed = ({ coordinator }) => patch(coordinator, 'postpone', (_, act) => act());
const neverActs: Seed = ({ coordinator }) => patch(coordinator, 'postpone', () => {});

/** The user's choice holds until automatic selection, but never reaches the list. */
const forgetsChoice: Seed = (ms) =>
  patch(ms.selection, 'select', (select, plmn) => {
    ms.csg.allowed = [];
    select(plmn);
  });

export const CSG_FAULTS: readonly SeededFault[] = [
  fault('4.7.3.1.3/csg-allowed', 'does not list the group', forgetsChoice, 'femto'),
  fault('4.7.5.1.3/csg-allowed', 'does not list the group', forgetsChoice, 'femto'),
  ...slips(REJECTS, 'csg-left', 25, 'tries again in the cell', 17, 'femto'),
  ...slips(REJECTS, 'csg-left', 25, 'forbids the location area', 15, 'femto'),
  ...slips(REJECTS, 'csg-removed', 25, 'shuns that cell alone', keepsGroup, 'femto'),
  ...slips(REJECTS, 'csg-status', 25, 'keeps its status', guarding('sim', 'gprsUpdateStatus'), 'femto'),
  ...slips(REJECTS, 'csg-status', 25, 'keeps its attempt counter', keepsCounters, 'femto'),
  ...slips(
    REJECTS,
    'csg-t3340',
    25,
    'starts no T3340',
    withoutTimer('T3340', () => true),
    'femto',
  ),
  ...slips([ATTACH_BOTH, ...UPDATES], 'csg-cs-status', 25, 'stays updated', guarding('sim', 'updateStatus'), 'femto'),

  fault('4.7.5.1.4/protected-back-off', 'always waits for a minute', withTimerAt('T3346', 60_000), 'r19'),
  fault('4.7.5.1.4/congestion', 'always waits for 20 minutes', withTimerAt('T3346', 20 * 60_000), 'r19'),
  ...slips(REJECTS, 'protected-back-off', 22, 'draws a time at random', withTimerAt('T3346', 20 * 60_000)),
  fault('4.7.5.2.4/protected-back-off', 'always waits for a minute', withTimerAt('T3346', 60_000), 'r19'),
  fault('4.7.5.2.4/back-off-replaced', 'takes only a shorter T3346', neverExtendsBackOff, 'mtc'),
  fault('4.7.5.2.4/csg-removed', 'empties the whole list', dropsEveryGroup, 'femto'),
  fault('4.7.3.2.4/protected-back-off', 'always waits for a minute', withTimerAt('T3346', 60_000), 'r19'),
  ...slips(
    [ATTACH, UPDATE, UPDATE_BOTH],
    'back-off-replaced',
    22,
    'lets the first T3346 run',
    keepsRunningTimer,
    'mtc',
  ),
  ...[13, 15].flatMap((cause) => [
    ...slips([ATTACH, UPDATE], 'cs-waits-for-call', cause, 'does not wait for the release', actsAtOnce),
    ...slips([ATTACH, UPDATE], 'cs-waits-for-call', cause, 'forgets to act at the release', neverActs),
  ]),
  ...slips([UPDATE], 'cs-waits-for-call', 25, 'does not wait for the release', actsAtOnce, 'femto'),
];
