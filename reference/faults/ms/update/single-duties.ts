// Devices that do most of what a paragraph of 4.7.5 asks, and miss one duty or one alternative.
import { patch, SeededFault } from '../../seeding/seeded-fault';
import { atCause, guarding, slips, UPDATE as REJECT, UPDATES } from '../toolkit/slips';
import {
  afterAccept,
  COMBINED_UPDATE,
  drops,
  fault,
  misreads,
  overlooks,
  Seed,
  withoutTimer,
  withTimerAt,
} from '../toolkit';

const staysUpdated = guarding('sim', 'updateStatus', (status) => status === 'U1');
const keepsAttempts = (part: 'update' | 'locationUpdate'): Seed => guarding(part, 'attempts', (count) => count > 0);
const staysRegistered = guarding('gmm', 'state', (state) => state !== 'deregistered');
const startsNoT3245 = withoutTimer('T3245', () => true);
const keepsSimBarred = guarding('gmm', 'isSimValid', (isValid) => !isValid);

const overlooksBarring =
  (kind: 'classBarred' | 'eabBarred'): Seed =>
  (ms) =>
    patch(ms.coordinator, 'isBarred', (isBarred, domain) => !ms.cell[kind] && isBarred(domain));

const afterFailure =
  (act: Seed): Seed =>
  (ms) =>
    patch(ms.update, 'failed', (failed) => {
      failed();
      act(ms);
    });

const countsNoLostConnection: Seed = (ms) =>
  patch(ms.gmm, 'connectionLost', (lost, ...rest) => {
    ms.update.attempts = 0;
    lost(...rest);
  });

const servesNobodyWhileWaiting: Seed = (ms) =>
  patch(ms.coordinator, 'mayServePsUsers', (mayServe) => !ms.gmm.isWaitingToRetry && mayServe());

const sendsNoDetachWithoutSim: Seed = (ms) => {
  let isRemoving = false;
  drops('DETACH REQUEST', () => isRemoving)(ms);
  patch(ms, 'removeSim', (remove) => {
    isRemoving = true;
    remove();
    isRemoving = false;
  });
};

const waitsForT3317: Seed = (ms) => {
  patch(ms.timers, 'stop', (stop, ...names) => stop(...names.filter((name) => name !== 'T3317')));
  patch(ms.coordinator, 'reviewPs', (review) => void (ms.timers.isRunning('T3317') || review()));
};

const losesStatus = afterAccept(COMBINED_UPDATE, (ms, { cause }) => void (cause && (ms.sim.gprsUpdateStatus = 'GU2')));

export const SINGLE_DUTY_FAULTS: readonly SeededFault[] = [
  ...[13, 15].flatMap((cause) => slips(UPDATES, 'cs-update-status', cause, 'keeps U1', staysUpdated)),
  ...[11, 12, 14].flatMap((cause) =>
    slips(UPDATES, 'resets-counter', cause, 'never resets the counter again', keepsAttempts('update')),
  ),
  ...slips(UPDATES, 'resets-location-counter', 11, 'never resets the counter again', keepsAttempts('locationUpdate')),
  ...slips(UPDATES, 'deregistered', 7, 'keeps its GMM context', staysRegistered),
  ...slips(UPDATES, 'starts-t3245', 6, 'starts no T3245', startsNoT3245, 'mtc'),
  ...UPDATES.map((reject) =>
    fault(
      `${reject.clause}/protected-ban`,
      'never lifts the ban of cause 7',
      atCause(reject, 7, keepsSimBarred),
      'r19',
    ),
  ),
  ...UPDATES.map(({ clause, message }) =>
    fault(
      `${clause}/discards-cause-25`,
      'acts on it in a CSG cell',
      misreads(message, { cause: 15 }, ({ csg }) => csg.isCsgCell),
      'femto',
    ),
  ),
  ...slips([REJECT], 'aborts-call', 6, 'ends an emergency call too', ({ mm }) => mm.abortConnection()),

  fault('4.7.5.1.5/waits-while-barred', 'overlooks its access class', overlooksBarring('classBarred'), 'femto'),
  fault('4.7.5.2.5/waits-while-barred', 'overlooks its access class', overlooksBarring('classBarred'), 'femto'),
  fault('4.7.5.1.5/waits-while-barred', 'overlooks EAB', overlooksBarring('eabBarred'), 'mtc'),
  fault('4.7.5.2.5/extended-wait', 'waits for 15 seconds', withTimerAt('T3346', 15_000), 'mtc'),
  fault('4.7.5.1.5/five-attempts', 'starts to count anew at a lost connection', countsNoLostConnection),
  fault('4.7.5.1.5/stays-updated', 'gives no service until the next attempt', servesNobodyWhileWaiting),
  fault('4.7.5.1.5/power-off-detaches', 'sends no detach when the SIM is taken out', sendsNoDetachWithoutSim, 'r19'),
  fault('4.7.5.2.5/power-off-detaches', 'sends no detach when the SIM is taken out', sendsNoDetachWithoutSim, 'r19'),

  fault(
    '4.7.5.1.3/eplmn-in-emergency',
    'keeps the list',
    guarding('selection', 'equivalentPlmns', (plmns) => plmns.length > 0),
    'mtc',
  ),
  fault('4.7.5.2.1/first-in-iu-mode', 'waits for the end of a service request', waitsForT3317),
  fault('4.7.5.2.3.1/gprs-part', 'overlooks the DCN-ID', overlooks(COMBINED_UPDATE, 'dcn-id'), 'femto'),
  fault('4.7.5.2.3.2/retry-at-t3311', 'sets GU2', losesStatus),
  fault('4.7.5.2.3.2/congestion', 'gives no service until the next attempt', servesNobodyWhileWaiting),
  fault(
    '4.7.5.2.5/cs-update-status',
    'keeps its equivalent PLMNs',
    guarding('selection', 'equivalentPlmns', (plmns) => plmns.length > 0),
  ),
  fault(
    '4.7.5.2.5/other-cause-in-accept',
    'leaves MM in LOCATION UPDATING PENDING when there is no cause',
    afterAccept(COMBINED_UPDATE, ({ mm }, { cause }) => void (cause ?? (mm.state = 'location-updating-pending'))),
    'r13',
  ),
  fault('4.7.5.2.5/other-cause-in-accept', 'sets GU2', losesStatus, 'r13'),
  fault(
    '4.7.5.2.5/cs-kept',
    'leaves MM in LOCATION UPDATING PENDING',
    afterFailure(({ mm }) => void (mm.state = 'location-updating-pending')),
  ),
  fault(
    '4.7.5.2.5/mm-stays-back',
    'turns to MM after the first failure',
    afterFailure(({ mm }) => void (mm.isReactivated = true)),
  ),
];
