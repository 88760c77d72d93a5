// Power saving mode and the extended DRX cycle.
import { patch, SeededFault } from '../../seeding/seeded-fault';
import { guarding } from '../toolkit/slips';
import { ATTACH, fault, hollow, onSend, reads, Seed, UPDATE, variant } from '../toolkit';

const asksInEmergency = (message: string, element: string, value: string): Seed =>
  onSend(message, (_, ms) => (ms.emergency.isInUse ? { [element]: value } : {}));

const neverSleeps: Seed = ({ powerSaving }) => patch(powerSaving, 'isAsleep', () => false);
const neverUsesExtendedDrx: Seed = ({ powerSaving }) => patch(powerSaving, 'usesExtendedDrx', () => false);

const sleepsInCall: Seed = (ms) =>
  patch(ms, 'startTimer', (start, name, expire, value) =>
    start(name, name === 'T3324' ? () => void (ms.mm.hasConnection && ms.mm.abortConnection()) : expire, value),
  );

const sleepsInEmergency: Seed = (ms) =>
  patch(ms.powerSaving, 'isAsleep', () => ms.packetLink.connection === 'none' && !ms.timers.isRunning('T3324'));

export const POWER_SAVING_FAULTS: readonly SeededFault[] = [
  fault(
    '4.7.2.8/value-of-attach',
    'runs the T3324 that it asked for',
    reads(ATTACH, () => ({ t3324: '30s' })),
    'mtc',
  ),
  variant('4.7.2.8/value-of-attach', 'never goes to sleep', neverSleeps, 'mtc'),
  fault(
    '4.7.2.8/value-of-update',
    'keeps the old T3324',
    reads(UPDATE, () => ({ t3324: '40s' })),
    'mtc',
  ),
  fault(
    '4.7.2.8/value-of-update',
    'keeps it if none is given',
    reads(UPDATE, ({ t3324 = '40s' }) => ({ t3324 })),
    'mtc',
  ),
  fault('4.7.2.8/waits-for-call', 'goes to sleep in a call', sleepsInCall, 'mtc'),

  fault('4.7.2.9/not-asked-for', 'asks in an attach', asksInEmergency(ATTACH.request, 't3324', '30s'), 'mtc'),
  fault('4.7.2.9/not-asked-for', 'asks in an update', asksInEmergency(UPDATE.request, 't3324', '30s'), 'mtc'),
  fault('4.7.2.9/stays-awake', 'goes to sleep', sleepsInEmergency, 'mtc'),

  fault('4.7.2.10/not-asked-for', 'asks in an attach', asksInEmergency(ATTACH.request, 'extended-drx', '22'), 'mtc'),
  fault('4.7.2.10/not-asked-for', 'asks in an update', asksInEmergency(UPDATE.request, 'extended-drx', '22'), 'mtc'),
  fault(
    '4.7.2.10/only-if-granted',
    'keeps the cycle',
    reads(UPDATE, () => ({ 'extended-drx': '22' })),
    'mtc',
  ),
  hollow('4.7.2.10/only-if-granted', 'never uses the cycle', neverUsesExtendedDrx, 'mtc'),
  fault(
    '4.7.2.10/not-in-emergency',
    'keeps the cycle',
    ({ powerSaving }) => patch(powerSaving, 'usesExtendedDrx', () => powerSaving.hasExtendedDrx),
    'mtc',
  ),
  fault(
    '4.7.2.10/resumed',
    'does not resume',
    (ms) => patch(ms.emergency, 'contextEnded', () => void (ms.powerSaving.hasExtendedDrx = false)),
    'mtc',
  ),
  fault('4.7.2.10/not-after-local-end', 'resumes at once', guarding('powerSaving', 'hasExtendedDrx', Boolean), 'mtc'),
  fault(
    '4.7.5.1.5/extended-wait-keeps-edrx',
    'drops the cycle',
    (ms) =>
      patch(ms, 'psConnectionEnded', (ended, cause) => {
        if (cause === 'failure') ms.powerSaving.hasExtendedDrx = false;
        ended(cause);
      }),
    'mtc',
  ),
];
