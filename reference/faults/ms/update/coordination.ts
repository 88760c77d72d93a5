import { patch, SeededFault } from '../../seeding/seeded-fault';
import { Mobile } from '../../../ms/station/mobile';
import { MsTimer } from '../../../ms/station/profile';
import {
  combinesAnyway,
  detachesApart,
  hasLeftLa,
  ignoresTrigger,
  isAttached,
  isDetached,
  isEcallOnly,
  isInCall,
  separateDomains,
  skipsImsiAttach,
} from './coordination-toolkit';
import { fault, Seed, variant, When } from '../toolkit';

const isBarred: When = ({ cell }) => cell.psBarred || cell.csBarred;

const mmActsToo =
  (when: When): Seed =>
  (ms) =>
    patch(ms.coordinator, 'isMmInCharge', (is) => is() || when(ms));
const ignoresExpiry =
  (ignored: MsTimer, when: When = () => true): Seed =>
  (ms) =>
    patch(
      ms.coordinator,
      'timerExpiredInGmm',
      (expired, timer) => void ((timer !== ignored || !when(ms)) && expired(timer)),
    );
const forgetsPeriod =
  (when: When): Seed =>
  (ms) =>
    patch(
      ms.update,
      'trigger',
      (trigger, reason) => void ((!reason.includes('period') || !when(ms)) && trigger(reason)),
    );
const ignoresBarring =
  (ignored: 'ps' | 'cs'): Seed =>
  (ms) =>
    patch(ms.mm.access, 'isClassBarred', (isBarred, domain) => domain !== ignored && isBarred(domain));
const onBarring =
  (act: (ms: Mobile) => void): Seed =>
  (ms) =>
    patch(ms.coordinator, 'cellChanged', (changed, old) => {
      changed(old);
      if (ms.cell.psBarred > old.psBarred || ms.cell.csBarred > old.csBarred) act(ms);
    });

const MODE_ONE: readonly SeededFault[] = [
  fault('4.1.1.2.1/combined-attach', 'attaches to each domain apart', separateDomains(isDetached)),
  fault('4.1.1.2.1/combined-rau', 'updates each domain apart', separateDomains(hasLeftLa)),
  fault(
    '4.1.1.2.1/periodic-rau-only',
    'runs T3212 as well',
    mmActsToo((ms) => ms.mm.isAttached && ms.locationUpdate.isAreaUpdated()),
  ),
  fault('4.1.1.2.1/periodic-rau-only', 'makes no periodic update', ignoresTrigger('periodic')),
  fault(
    '4.1.1.2.1/att-flag-attach',
    'combines only with the ATT flag',
    separateDomains((ms) => !ms.cell.att),
  ),
  fault(
    '4.1.1.2.1/combined-detach',
    'detaches from each domain apart',
    detachesApart(() => true),
  ),
  fault(
    '4.1.1.2.1/att-flag-detach',
    'combines only with the ATT flag',
    detachesApart((ms) => !ms.cell.att),
  ),
  fault('4.1.1.2.1/no-mm-triggers', 'makes a location update as well', mmActsToo(hasLeftLa)),
  fault('4.1.1.2.1/lu-pending', 'lets a call start a location update', (ms) =>
    patch(ms.calls, 'dial', (dial, number) => (ms.gmm.isBusy ? ms.locationUpdate.start('normal') : dial(number))),
  ),
  fault('4.1.1.2.1/ecall-combined', 'keeps the domains apart', separateDomains(isEcallOnly), 'drafts'),
  fault('4.1.1.2.1/ecall-detach', 'detaches from each domain apart', detachesApart(isEcallOnly), 'drafts'),
  fault(
    '4.1.1.2.1/att-flag-attach',
    'without the ATT flag, attaches for GPRS alone where its SIM is updated',
    separateDomains((ms) => !ms.cell.att && !ms.mm.isAttached && ms.locationUpdate.isAreaUpdated()),
  ),
  fault(
    '4.1.1.2.1/gprs-forbidden-acts-as-nmo-2',
    'leaves MM idle in a new location area',
    (ms) => patch(ms.coordinator, 'isMmInCharge', (is) => is() && !hasLeftLa(ms)),
    'r13',
  ),
];

const BARRING: readonly SeededFault[] = [
  fault('4.1.1.2.1/barred-acts-as-nmo-2', 'goes on combining', combinesAnyway(isBarred)),
  fault('4.1.1.2.1/barred-acts-as-nmo-2', 'leaves MM idle', (ms) =>
    patch(ms.coordinator, 'isMmInCharge', (is) => is() && !isBarred(ms)),
  ),
  fault('4.1.1.2.1/barred-no-access', 'ignores barring until attached', (ms) =>
    patch(ms.coordinator, 'isBarred', (is, domain) => isAttached(ms) && is(domain)),
  ),
  fault('4.1.1.2.1/barred-no-access', 'ignores PS barring', ignoresBarring('ps')),
  fault('4.1.1.2.1/barred-no-access', 'ignores CS barring', ignoresBarring('cs')),
  fault(
    '4.1.1.2.1/barring-triggers-nothing',
    'makes a location update',
    onBarring((ms) => (ms.locationUpdate.due = 'normal')),
  ),
  fault(
    '4.1.1.2.1/barring-triggers-nothing',
    'makes a routing area update',
    onBarring((ms) => ms.update.trigger('no-resume')),
  ),
  ...(['T3312', 'T3311', 'T3302', 'T3330'] as const).map((timer) =>
    fault(`4.1.1.2.1/ps-barred-lu-${timer.toLowerCase()}`, `does nothing at ${timer}`, ignoresExpiry(timer)),
  ),
  fault('4.1.1.2.1/ps-barred-lu-t3302', 'does nothing at T3302 in Release 19', ignoresExpiry('T3302'), 'r19'),
  variant('4.1.1.2.1/ps-barred-lu-t3302', 'takes no T3302 from the network in Iu mode', (ms) =>
    patch(ms, 'startTimer', (start, name, expire, value) => start(name, expire, name === 'T3302' ? undefined : value)),
  ),
  fault(
    '4.1.1.2.1/t3312-ps-unbarred',
    'forgets the expiry',
    forgetsPeriod((ms) => ms.cell.psBarred && !ms.cell.csBarred),
  ),
  fault(
    '4.1.1.2.1/t3312-both-barred',
    'forgets the expiry for PS',
    forgetsPeriod((ms) => ms.cell.csBarred),
  ),
  fault(
    '4.1.1.2.1/t3312-both-barred',
    'forgets the expiry for CS',
    ignoresExpiry('T3312', (ms) => ms.cell.csBarred),
  ),
  fault('4.1.1.2.1/t3312-cs-connection', 'forgets the expiry', ignoresExpiry('T3312', isInCall)),
  fault(
    '4.1.1.2.1/unbarred-after-mm',
    'makes no update',
    skipsImsiAttach((ms) => ms.mm.lastAttemptBy === 'mm'),
  ),
  fault(
    '4.1.1.2.1/unbarred-after-normal-rau',
    'makes no update',
    skipsImsiAttach((ms) => ms.update.lastWasNormal),
  ),
];

export const COORDINATION_FAULTS: readonly SeededFault[] = [...MODE_ONE, ...BARRING];
