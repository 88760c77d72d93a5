import { laiOf } from '../../../support/l3';
import { Mobile } from '../../../ms/station/mobile';
import { patch, SeededFault } from '../../seeding/seeded-fault';
import {
  fault,
  hollow,
  later,
  neverErases,
  onReceive,
  onSend,
  Seed,
  variant,
  When,
  withoutTimer,
  withTimerAt,
} from '../toolkit';
import {
  ACCEPT,
  afterFailure,
  afterMove,
  afterReceiving,
  always,
  leavesRunning,
  neverStores,
  REJECT,
  REQUEST,
} from './toolkit';

/** After the event the MS makes one attempt, but its counter is as it was. */
const keepsCount =
  (when: When): Seed =>
  (ms) => {
    let kept = 0;
    patch(ms.locationUpdate, 'tryAfresh', (tryAfresh) => {
      if (when(ms)) kept = ms.locationUpdate.attempts;
      tryAfresh();
    });
    patch(ms.locationUpdate, 'start', (start, type) => {
      start(type);
      ms.locationUpdate.attempts ||= kept;
      kept = 0;
    });
  };

const keepsCountWhenOff: Seed = (ms) =>
  patch(ms.locationUpdate, 'clear', (clear) => {
    const { attempts } = ms.locationUpdate;
    clear();
    ms.locationUpdate.attempts = Math.min(attempts, 3);
  });

const keepsThroughFailure =
  (restore: (ms: Mobile) => () => void): Seed =>
  (ms) =>
    patch(ms.locationUpdate, 'giveUpRegistration', (giveUp) => {
      const putBack = restore(ms);
      giveUp();
      putBack();
    });

const sendsDeletedLaiAs = (change: (lai: string, ms: Mobile) => string): Seed =>
  onSend(REQUEST, (fields, ms) => (ms.sim.lai ? {} : { 'old-lai': change(fields['old-lai'] as string, ms) }));

/** The attempt counter (4.4.4.5), the abnormal cases (4.4.4.9), and the LAI that they delete (10.5.1.3). */
export const FAILED_UPDATE_FAULTS: readonly SeededFault[] = [
  fault(
    '4.4.4.1/triggers-stopped',
    'lets T3211 start another update',
    afterMove((ms) => {
      const isWaiting = ms.sim.updateStatus === 'U2' && ms.locationUpdate.due !== undefined;
      if (isWaiting) later(ms, 15_000, () => (ms.locationUpdate.due = 'normal'));
    }),
  ),
  hollow('4.4.4.1/triggers-stopped', 'never tries again', withTimerAt('T3211', 3_600_000)),

  fault('4.4.4.5/reset-at-power-on', 'keeps the count', keepsCountWhenOff),
  fault('4.4.4.5/reset-in-new-area', 'keeps the count', keepsCount(always)),
  fault(
    '4.4.4.5/reset-at-t3212',
    'keeps the count',
    keepsCount(({ timers }) => !timers.isRunning('T3212')),
  ),
  fault(
    '4.4.4.5/reset-by-call',
    'keeps the count',
    keepsCount(({ calls }) => calls.isWaiting),
  ),
  fault(
    '4.4.4.5/reset-after-call',
    'keeps the count',
    keepsCount(({ calls }) => calls.isInTransaction),
    'r19',
  ),

  fault('4.4.4.6/t3210-stopped', 'lets T3210 end the connection', leavesRunning('T3210', ACCEPT)),
  hollow('4.4.4.6/t3210-stopped', 'never starts T3210', withoutTimer('T3210', always)),
  hollow('4.4.4.6/imsi-deletes-tmsi', 'never stores a TMSI', neverStores('tmsi')),
  hollow(
    '4.4.4.6/cts-deleted',
    'never stores the permission',
    afterReceiving(ACCEPT, (ms) => (ms.locationUpdate.hasCtsPermission = false)),
  ),
  fault(
    '4.4.4.6/tmsi-stored',
    'takes a TMSI only from a normal update',
    onReceive(ACCEPT, (ms, _, proceed) => {
      const [{ tmsi }, { due }] = [ms.sim, ms.locationUpdate];
      proceed();
      if (due !== 'normal') ms.sim.tmsi = tmsi;
    }),
  ),

  fault('4.4.4.9/t3210-aborts', 'runs T3210 a quarter too short', withTimerAt('T3210', 15_000)),
  fault(
    '4.4.4.9/t3210-aborts',
    'stops T3210 at an identification',
    afterReceiving('MM IDENTITY REQUEST', ({ timers }) => timers.stop('T3210')),
  ),
  fault('4.4.4.9/retry-at-t3211', 'starts T3211 at the reject', (ms) => {
    afterReceiving(REJECT, () => ms.startTimer('T3211', () => {}))(ms);
    withoutTimer('T3211', ({ timers }) => timers.isRunning('T3211'))(ms);
  }),
  fault('4.4.4.9/retry-at-t3211', 'gives up after cause 7, as GMM would', (ms) =>
    patch(ms.locationUpdate, 'isLastAttempt', (isLast, cause) => cause === 7 || isLast(cause)),
  ),
  variant('4.4.4.9/retry-at-t3211', 'tries again after a protocol error', (ms) =>
    patch(ms.locationUpdate, 'isLastAttempt', () => false),
  ),
  fault('4.4.4.9/failure-erases', 'keeps the key', neverErases('cksn')),
  fault('4.4.4.9/failure-erases', 'keeps the LAI', neverErases('lai')),
  fault('4.4.4.9/failure-erases', 'erases nothing where it is updated', (ms) =>
    patch(ms.locationUpdate, 'giveUpRegistration', (giveUp) => void (ms.locationUpdate.isAreaUpdated() || giveUp())),
  ),
  fault('4.4.4.9/failure-erases', 'looks at the LAI and not at the update status', (ms) =>
    patch(ms.locationUpdate, 'giveUpRegistration', (giveUp) => {
      const isSpared = ms.sim.updateStatus !== 'U1' && ms.sim.lai === laiOf(ms.cell.rai);
      if (!isSpared) giveUp();
    }),
  ),
  hollow('4.4.4.9/failure-erases', 'never stores a TMSI', neverStores('tmsi')),
  fault(
    '4.4.4.9/failure-keeps',
    'erases the key',
    afterFailure(({ sim }) => (sim.cksn = 'no-key')),
  ),
  fault(
    '4.4.4.9/failure-keeps',
    'repeats an IMSI attach as a normal update',
    afterFailure(({ locationUpdate }) => locationUpdate.due === 'imsi-attach' && (locationUpdate.due = 'normal')),
  ),
  fault(
    '4.4.4.9/four-attempts',
    'does not count an expiry of T3210',
    afterFailure(({ locationUpdate }, by) => by === 'abort' && (locationUpdate.attempts = 0)),
  ),
  fault(
    '4.4.4.9/erases-equivalent-plmns',
    'keeps them',
    keepsThroughFailure(({ selection }) => {
      const { equivalentPlmns } = selection;
      return () => (selection.equivalentPlmns = equivalentPlmns);
    }),
  ),
  hollow(
    '4.4.4.9/erases-equivalent-plmns',
    'never stores them',
    afterReceiving(ACCEPT, ({ selection }) => (selection.equivalentPlmns = [])),
  ),

  fault(
    '10.5.1.3/deleted-lac',
    'sends 0000',
    sendsDeletedLaiAs((lai) => lai.replace(/fffe$/, '0000')),
  ),
  fault(
    '10.5.1.3/deleted-lac',
    'sends ffff',
    sendsDeletedLaiAs((lai) => lai.replace(/fffe$/, 'ffff')),
  ),
  hollow(
    '10.5.1.3/deleted-lac',
    'always sends fffe',
    onSend(REQUEST, (_, { sim }) => ({ 'old-lai': sim.deletedLai })),
  ),
  fault(
    '10.5.1.3/deleted-keeps-plmn',
    'sends its home PLMN',
    sendsDeletedLaiAs((_, { sim }) => `${sim.imsi.slice(0, 3)}-${sim.imsi.slice(3, 5)}-fffe`),
  ),
];
