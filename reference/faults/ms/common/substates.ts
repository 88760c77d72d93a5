import { MsTimer } from '../../../ms/station/profile';
import { patch, SeededFault } from '../../seeding/seeded-fault';
import { atPowerOff, drops, fault, onReceive, onSend, Seed, When, withTimerAt } from '../toolkit';
import { withChange } from './toolkit';

const DAY_MS = 86_400_000;

const takesAnyCellForGprs: Seed = (ms) => patch(ms, 'moveTo', (moveTo, cell) => moveTo({ ...cell, noGprs: false }));
const isNeverSuspended: Seed = (ms) => patch(ms.coordinator, 'isGprsSuspended', () => false);
const takesAnyCell: Seed = (ms) => patch(ms.selection, 'allowsCell', () => true);
const sendsDataAnyway: Seed = (ms) => patch(ms.userData, 'maySend', () => true);

/** The MS does not notice a new cell while `when` holds. */
const overlooksCell =
  (when: When): Seed =>
  (ms) =>
    patch(ms, 'moveTo', (moveTo, cell) => void (when(ms) || moveTo(cell)));

const isSuspendedByOwnCallsOnly: Seed = (ms) => {
  let wasPaged = false;
  patch(ms.mm, 'isPagedAs', (isPagedAs, identity) => (wasPaged = isPagedAs(identity)));
  patch(ms.coordinator, 'isGprsSuspended', (is) => !wasPaged && is());
};

const waitsForUserAfterLimitedService: Seed = (ms) =>
  patch(ms, 'moveTo', (moveTo, cell) => {
    if (ms.isOn && !ms.selection.allowsCell()) ms.wishes.ps = false;
    moveTo(cell);
  });

const keepsCountInNewArea =
  (procedure: 'attach' | 'update'): Seed =>
  (ms) =>
    patch(ms.coordinator, 'routingAreaChanged', (changed, old) => {
      const { attempts } = ms[procedure];
      changed(old);
      ms[procedure].attempts = attempts;
    });

const neverEnding = (requirement: string, timers: MsTimer[]): SeededFault[] =>
  timers.map((timer) => fault(requirement, `makes no attempt at ${timer}`, withTimerAt(timer, DAY_MS)));

/** Whether a new cell ends the wait after an attempt that no reject has ended. */
const withoutRejectRetries =
  (retries: boolean): Seed =>
  (ms) => {
    let wasRejected = false;
    patch(ms.gmm, 'begin', (begin, ...procedure) => {
      wasRejected = false;
      begin(...procedure);
    });
    patch(ms.gmm, 'takeReject', (take, reject) => {
      wasRejected = true;
      take(reject);
    });
    patch(ms.gmm, 'cellChangedWhileWaiting', (changed) => {
      if (!wasRejected) ms.gmm.retriesInNewCell = retries;
      changed();
    });
  };

const isBackingOff: When = ({ timers }) => timers.isRunning('T3346');
const isWaitingToRetry: When = ({ gmm }) => gmm.isWaitingToRetry;

export const SUBSTATE_FAULTS: readonly SeededFault[] = [
  fault('4.2.4/no-cell', 'attaches there', takesAnyCellForGprs),
  fault(
    '4.2.4/no-cell',
    'looks for no other cell',
    overlooksCell(({ cell }) => cell.noGprs === true),
  ),
  fault('4.2.4/no-imsi', 'attaches all the same', (ms) => patch(ms, 'removeSim', () => {})),
  fault('4.2.4/limited-service', 'attaches there', takesAnyCell),
  fault('4.2.4/limited-service', 'attaches in the next cell only when told to', waitsForUserAfterLimitedService),
  ...['4.2.4.2.8/suspended', '4.2.5.1.2/no-traffic'].map((requirement) =>
    fault(requirement, 'goes on in a call that it has answered', isSuspendedByOwnCallsOnly, 'mode-b'),
  ),
  fault(
    '4.2.4/limited-service',
    'stays in limited service',
    overlooksCell(({ isOn }) => isOn),
  ),
  fault(
    '4.2.4/chosen-plmn-missing',
    'forgets the choice at power-off',
    atPowerOff(({ selection }) => selection.select(undefined)),
  ),
  fault(
    '4.2.4/normal-service',
    'does not wait for T3346',
    atPowerOff(({ timers }) => timers.stop('T3346')),
  ),
  ...neverEnding('4.2.4/normal-service', ['T3346']),
  fault(
    '4.2.4.2.7/attach-needed',
    'misses the end of the barring',
    overlooksCell(({ cell }) => cell.psBarred),
  ),
  ...neverEnding('4.2.4.2.2/attempts-at-each-timer', ['T3311', 'T3302', 'T3346']),
  ...['4.2.4.2.2', '4.2.5.1.4'].flatMap((clause) => [
    fault(`${clause}/new-cell`, 'goes on waiting after a lost connection', withoutRejectRetries(false)),
    fault(`${clause}/new-cell`, 'tries again after a time-out', withoutRejectRetries(true)),
    fault(`${clause}/attempts-at-each-timer`, 'runs T3302 for 20 minutes', withTimerAt('T3302', 1_200_000)),
  ]),
  fault('4.2.4.2.2/new-plmn', 'goes on waiting', overlooksCell(isBackingOff)),
  fault('4.2.4.2.2/nothing-but-attach', 'asks for service', (ms) =>
    patch(ms.coordinator, 'mayServePsUsers', (may) => isWaitingToRetry(ms) || may()),
  ),
  fault('4.2.4.2.6/new-plmn', 'keeps its count', keepsCountInNewArea('attach')),
  fault('4.2.4.2.8/suspended', 'attaches during the call', isNeverSuspended, 'mode-b'),
  fault(
    '4.1.3.1.1.1/gprs-disabled',
    'still identifies itself',
    onReceive('GMM IDENTITY REQUEST', (ms) => ms.gmmCommon.identify({ 'identity-type': 'imsi' })),
  ),
  fault(
    '4.1.3.2/leftovers-tolerated',
    'takes the SIM for faulty',
    drops('ATTACH REQUEST', ({ sim }) => sim.ptmsi !== undefined && !sim.rai),
  ),

  fault('4.2.5.1.1/normal-service', 'sends no user data', (ms) => patch(ms.userData, 'maySend', () => false)),
  fault('4.2.5.1.1/normal-service', 'makes no periodic update', withTimerAt('T3312', DAY_MS)),
  fault('4.2.5.1.2/no-traffic', 'sends user data', sendsDataAnyway, 'mode-b'),
  fault('4.2.5.1.2/no-traffic', 'sends everything', isNeverSuspended, 'mode-b'),
  fault(
    '4.2.5.1.2/no-updates',
    'makes a cell update',
    (ms) => patch(ms.packetLink, 'cellChanged', () => ms.packetLink.sendCellUpdate()),
    'mode-b',
  ),
  fault(
    '4.2.5.1.2/no-updates',
    'makes a routing area update',
    (ms) => patch(ms.coordinator, 'isGprsSuspended', (is) => ms.update.isAreaUpdated() && is()),
    'mode-b',
  ),
  fault('4.2.5.1.3/update-needed', 'asks for a bearer', sendsDataAnyway),
  fault(
    '4.2.5.1.3/update-needed',
    'misses the end of the barring',
    overlooksCell(({ cell }) => cell.psBarred),
  ),
  fault('4.2.5.1.5/no-cell', 'updates there', takesAnyCellForGprs),
  fault('4.2.5.1.4/no-traffic', 'asks for a bearer', sendsDataAnyway),
  fault(
    '4.2.5.1.4/no-traffic',
    'sends user data in A/Gb mode',
    (ms) => patch(ms.userData, 'maySend', (may) => ms.cell.mode === 'a-gb' || may()),
    'r19',
  ),
  ...neverEnding('4.2.5.1.4/attempts-at-each-timer', ['T3311', 'T3302', 'T3346']),
  fault('4.2.5.1.4/new-plmn', 'goes on waiting', overlooksCell(isBackingOff)),
  fault('4.2.5.1.4/paged', 'goes on waiting', (ms) => patch(ms.paging, 'isListening', () => ms.update.isAreaUpdated())),
  fault('4.2.5.1.4/no-detach', 'sends the request', withChange('16.7.0', false), 'r19'),
  fault('4.2.5.1.7/gprs-works', 'holds user data back', (ms) =>
    patch(ms.userData, 'maySend', (may) => !isWaitingToRetry(ms) && may()),
  ),
  fault('4.2.5.1.7/paged', 'makes no response', (ms) => patch(ms.paging, 'isListening', () => !isWaitingToRetry(ms))),
  fault(
    '4.2.5.1.7/cs-tried-again',
    'asks for no IMSI attach',
    onSend('ROUTING AREA UPDATE REQUEST', () => ({ 'update-type': 'combined' })),
  ),
  ...neverEnding('4.2.5.1.7/cs-tried-again', ['T3302']),
  fault('4.2.5.1.7/cs-tried-again', 'runs T3311 for 40 s', withTimerAt('T3311', 40_000)),
  fault('4.2.5.1.7/cs-tried-again', 'goes on waiting in a new area', (ms) =>
    patch(ms.coordinator, 'routingAreaChanged', (changed, old) => void (isWaitingToRetry(ms) || changed(old))),
  ),
  fault('4.2.5.1.8/new-plmn', 'keeps its count', keepsCountInNewArea('update')),
];
