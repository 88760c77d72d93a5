import { patch, SeededFault } from '../../seeding/seeded-fault';
import {
  fault,
  hollow,
  onReceive,
  onSend,
  restoring,
  Seed,
  variant,
  When,
  withoutTimer,
  withTimerAt,
} from '../toolkit';
import { after, answersPagingWithoutCs, sends } from './toolkit';

const silentAt =
  (event: 'powerOff' | 'removeSim'): Seed =>
  (ms) =>
    patch(ms, event, (proceed) => {
      ms.gmm.release();
      proceed();
    });
const detachesSilently =
  (when: When): Seed =>
  (ms) =>
    patch(ms.detach, 'start', (start, type) => (when(ms) ? ms.gmm.release() : start(type)));
const isInCall: When = ({ calls }) => calls.isInTransaction;
const detachesApart: Seed = (ms) => patch(ms.coordinator, 'detachesCsThroughGmm', () => false);
const asDetachType = (from: string, to: string, when: When = () => true): Seed =>
  onSend('DETACH REQUEST', (fields, ms) => (fields['detach-type'] === from && when(ms) ? { 'detach-type': to } : {}));

export const DETACH_FAULTS: readonly SeededFault[] = [
  fault(
    '4.7.4/gprs-only',
    'detaches from both domains in mode I',
    asDetachType('gprs', 'combined', (ms) => ms.cell.nmo === 1),
  ),
  fault(
    '4.7.4/gprs-only',
    'does not detach in mode III',
    detachesSilently((ms) => ms.cell.nmo === 3),
  ),
  fault('4.7.4/not-combined-in-call', 'makes a combined detach', asDetachType('gprs', 'combined', isInCall)),
  fault('4.7.4/combined', 'detaches from each domain apart', detachesApart),
  fault('4.7.4/imsi-only', 'detaches through MM', detachesApart),
  fault('4.7.4/imsi-only', 'drops GPRS too', (ms) =>
    patch(ms.detach, 'completed', () => {
      ms.wishes.ps = ms.mm.isAttached = false;
      ms.gmm.release();
    }),
  ),
  fault(
    '4.7.4/imsi-only',
    'updates both domains afterwards',
    after('DETACH ACCEPT', (ms) =>
      patch(ms.update, 'dueType', (dueType, isCombined) => dueType(isCombined) && 'combined'),
    ),
  ),
  fault('4.7.4/ecall', 'detaches from each domain apart', detachesApart, 'drafts'),
  fault('4.7.4/switch-off', 'sends no detach', silentAt('powerOff')),
  fault(
    '4.7.4/switch-off',
    'does not say that it is off',
    onSend('DETACH REQUEST', () => ({ 'power-off': false })),
  ),
  fault('4.7.4/sim-removed', 'sends no detach', silentAt('removeSim')),
  variant('4.7.4/sim-removed', 'does not call it a power-off', sends('DETACH REQUEST', { 'power-off': false })),
  fault('4.7.4/sim-removal-is-switch-off', 'does not say so', sends('DETACH REQUEST', { 'power-off': false }), 'r19'),
  fault(
    '4.7.4/capability-disabled',
    'sends no detach for GPRS',
    detachesSilently(() => true),
  ),
  fault(
    '4.7.4/capability-disabled',
    'sends no detach for CS',
    onSend('DETACH REQUEST', (fields) => (fields['detach-type'] === 'imsi' ? undefined : {})),
  ),
  fault('4.7.4/capability-disabled', 'detaches for GPRS when CS is disabled', asDetachType('imsi', 'gprs')),
  fault(
    '4.7.4/capability-disabled',
    'detaches for CS when GPRS is disabled in mode I',
    asDetachType('gprs', 'imsi', (ms) => ms.cell.nmo === 1),
  ),
  fault('4.7.4/contexts-local', 'keeps its contexts', (ms) => patch(ms.sessions, 'dropAll', () => {})),
  fault(
    '4.7.4/contexts-local',
    'signals the deactivation',
    onReceive('DETACH REQUEST', (ms, _, proceed) => {
      for (const { ti } of ms.sessions.contexts) ms.send('DEACTIVATE PDP CONTEXT REQUEST', { ti, cause: 36 });
      proceed();
    }),
  ),
  fault('4.7.4/context-released', 'updates its old context later', (ms) =>
    patch(ms.coordinator, 'routingAreaChanged', (changed, old) => {
      if (ms.sim.ptmsi) ms.gmm.state = 'registered';
      changed(old);
    }),
  ),
  fault(
    '4.7.4/context-released',
    'takes no further attach',
    after('DETACH ACCEPT', (ms) => patch(ms.coordinator, 'wish', () => {})),
  ),
  fault('4.7.4.1.1/ptmsi-included', 'leaves it out', sends('DETACH REQUEST', { ptmsi: undefined })),
  fault('4.7.4.1.1/signature-included', 'leaves it out', sends('DETACH REQUEST', { 'ptmsi-signature': undefined })),
  fault(
    '4.7.4.1.1/t3212-started',
    'does not start it',
    withoutTimer('T3212', ({ cell }) => cell.nmo === 1),
  ),
  fault('4.7.4.1.1/t3212-started', 'counts from the attach', withTimerAt('T3212', 300_000)),
  fault(
    '4.7.1.3/deleted-at-own-detach',
    'uses it again',
    onReceive('DETACH ACCEPT', restoring('sim', 'ptmsiSignature')),
  ),
  hollow(
    '4.7.1.3/deleted-at-own-detach',
    'never stores one',
    onReceive('ATTACH ACCEPT', restoring('sim', 'ptmsiSignature')),
  ),
  fault('4.7.4/tin-stored', 'does not store the TIN', (ms) => patch(ms.s1, 'storeTin', () => {})),
  fault(
    '4.7.4/gprs-only',
    'gives up CS service too',
    after(
      'DETACH ACCEPT',
      ({ wishes }) => (wishes.cs = false),
      ({ cell }) => cell.nmo === 1,
    ),
  ),
  fault('4.7.4/imsi-only', 'still answers paging', answersPagingWithoutCs),
];
