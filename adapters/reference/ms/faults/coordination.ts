import { Handle, patch, SeededFault } from '../../seeded-fault';
import { Mobile } from '../mobile';
import { MsTimer } from '../profile';
import { UpdateTrigger, UpdateType } from '../routing-area-update';
import {
  ATTACH,
  beforeRequest,
  COMBINED_ATTACH,
  COMBINED_UPDATE,
  drops,
  fault,
  later,
  misreads,
  onReceive,
  onRequest,
  onSend,
  restoring,
  Seed,
  UPDATE,
  When,
} from './toolkit';

const separateDomains =
  (when: When): Seed =>
  (ms) =>
    patch(ms.coordinator, 'combinesDomains', (combines) => combines() && !when(ms));
const combinesAnyway =
  (when: When): Seed =>
  (ms) =>
    patch(ms.coordinator, 'mayCombineNow', (may) => may() || when(ms));
const mmActsToo =
  (when: When): Seed =>
  (ms) =>
    patch(ms.coordinator, 'isMmInCharge', (is) => is() || when(ms));
const detachesApart =
  (when: When): Seed =>
  (ms) =>
    patch(ms.coordinator, 'detachesCsThroughGmm', (does) => does() && !when(ms));
const ignoresTrigger =
  (ignored: UpdateTrigger): Seed =>
  (ms) =>
    patch(ms.update, 'trigger', (trigger, reason) => void (reason !== ignored && trigger(reason)));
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
const skipsUpdate =
  (when: (type: UpdateType, ms: Mobile) => boolean): Seed =>
  (ms) =>
    patch(ms.update, 'dueType', (dueType, isCombined) => {
      const type = dueType(isCombined);
      return type && when(type, ms) ? undefined : type;
    });
const skipsImsiAttach = (when: When): Seed =>
  skipsUpdate((type, ms) => type === 'combined-with-imsi-attach' && when(ms));
const plainCombined = onRequest(COMBINED_UPDATE, () => ({ 'update-type': 'combined' }));
const ignoresBarring =
  (ignored: 'ps' | 'cs'): Seed =>
  (ms) =>
    patch(ms.coordinator, 'isBarred', (isBarred, domain) => domain !== ignored && isBarred(domain));
const onBarring =
  (act: (ms: Mobile) => void): Seed =>
  (ms) =>
    patch(ms.coordinator, 'cellChanged', (changed, old) => {
      changed(old);
      if (ms.cell.psBarred > old.psBarred || ms.cell.csBarred > old.csBarred) act(ms);
    });
const afterAuthReject = (handle: Handle<Mobile>): Seed => onReceive('AUTHENTICATION REJECT', handle);
const silentAt =
  (event: 'powerOff' | 'removeSim'): Seed =>
  (ms) =>
    patch(ms, event, (proceed) => {
      ms.gmm.release();
      proceed();
    });

const isAttaching: When = (ms) => ms.gmm.state === 'deregistered';
const isAttached: When = (ms) => ms.gmm.state !== 'deregistered';
const isEcallOnly: When = (ms) => ms.profile.draftEcallOnly;
const isInCall: When = (ms) => ms.calls.isInTransaction;
const hasLeftLa: When = (ms) => ms.sim.lai !== undefined && !ms.locationUpdate.isAreaUpdated();
const isBarred: When = ({ cell }) => cell.psBarred || cell.csBarred;

const MODE_ONE: readonly SeededFault[] = [
  fault('4.1.1.2.1/combined-attach', 'attaches to each domain apart', separateDomains(isAttaching)),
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

  ...(['ptmsi', 'rai', 'gprsCksn'] as const).map((key) =>
    fault('4.1.1.2.1/auth-reject-deletes', `keeps its ${key}`, afterAuthReject(restoring('sim', key))),
  ),
  fault(
    '4.1.1.2.1/auth-reject-sim-invalid',
    'goes on using the SIM for GPRS',
    afterAuthReject(restoring('gmm', 'isSimValid')),
  ),
  fault(
    '4.1.1.2.1/auth-reject-sim-invalid',
    'goes on using the SIM for CS',
    afterAuthReject(restoring('mm', 'isSimValid')),
  ),
  fault(
    '4.1.1.2.1/auth-reject-aborts',
    'goes on with its update',
    afterAuthReject((ms, _, proceed) => {
      const request = ms.gmm.isBusy && {
        'update-type': 'normal',
        cksn: 'no-key',
        'old-rai': ms.sim.rai,
        'radio-access-capability': ms.equipment.radioAccessCapability,
      };
      proceed();
      if (request) later(ms, 15_000, () => ms.send(UPDATE.request, request));
    }),
  ),
  fault('4.1.1.2.1/auth-reject-aborts', 'detaches at power-off all the same', (ms) =>
    patch(ms.detach, 'leave', (leave) =>
      ms.gmm.isSimValid ? leave() : ms.send('DETACH REQUEST', { 'detach-type': 'gprs', 'power-off': true }),
    ),
  ),
  fault('4.1.1.2.1/auth-reject-emm', 'keeps its EPS parameters', afterAuthReject(restoring('s1', 'parameters'))),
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

const COMBINED_TRIGGERS: readonly SeededFault[] = [
  fault(
    '4.7.3.2/combined-used',
    'gives the type "GPRS attach"',
    onRequest(COMBINED_ATTACH, () => ({ 'attach-type': 'gprs' })),
  ),
  fault(
    '4.7.3.2/already-imsi-attached',
    'makes a normal attach',
    separateDomains((ms) => isAttaching(ms) && ms.mm.isAttached),
  ),
  fault(
    '4.7.3.2/during-cs',
    'makes a combined attach',
    onRequest(ATTACH, (_, ms) => (isInCall(ms) ? { 'attach-type': 'combined' } : {})),
  ),
  fault(
    '4.7.3.2/ecall',
    'keeps the domains apart',
    onRequest(COMBINED_ATTACH, (_, ms) => (isEcallOnly(ms) ? { 'attach-type': 'gprs' } : {})),
    'drafts',
  ),
  fault('23.060-6.5/class-a-in-call', 'waits for the call to end', (ms) =>
    patch(ms.coordinator, 'isGprsSuspended', () => isInCall(ms)),
  ),

  fault(
    '4.7.5.2.1/only-when-allowed',
    'combines in mode II',
    combinesAnyway((ms) => isAttached(ms) && ms.cell.nmo !== 1 && hasLeftLa(ms)),
    'variant',
  ),
  fault('4.7.5.2.1/only-when-allowed', 'combines as a mode C MS', combinesAnyway(isAttached), 'mode-c'),
  fault(
    '4.7.5.2.1/only-when-allowed',
    'updates during a call in mode B',
    (ms) => patch(ms.coordinator, 'isGprsSuspended', () => false),
    'mode-b',
  ),
  fault(
    '4.7.5.2.1/ra-change',
    'updates only for a new location area',
    skipsUpdate((type, ms) => type === 'combined' && !hasLeftLa(ms)),
  ),
  fault(
    '4.7.5.2.1/wants-imsi-attach',
    'makes no update',
    skipsImsiAttach((ms) => !ms.mm.isAttached),
  ),
  fault('4.7.5.2.1/ecall-imsi-attach', 'makes no update', skipsImsiAttach(isEcallOnly), 'drafts'),
  fault(
    '4.7.5.2.1/ra-changed-during-cs',
    'makes no update in mode B',
    skipsUpdate(() => true),
    'mode-b',
  ),
  fault(
    '4.7.5.2.1/ra-changed-during-cs',
    'makes no update in mode A',
    skipsImsiAttach(() => true),
  ),
  fault('4.7.5.2.1/no-resume', 'makes no update', ignoresTrigger('no-resume'), 'mode-b'),
  fault(
    '4.7.5.2.1/attach-during-cs',
    'makes no update',
    skipsImsiAttach(() => true),
  ),
  fault('4.7.5.2.1/attach-during-cs', 'leaves the IMSI attach out', plainCombined),
  fault('4.7.5.2.1/rau-during-cs', 'leaves the IMSI attach out', plainCombined),
  fault('4.7.5.2.1/cm-reject-4', 'overlooks the cause', misreads('CM SERVICE REJECT', { cause: 17 })),
  fault('4.7.5.2.1/cm-reject-4', 'leaves the IMSI attach out', plainCombined),
  fault('4.7.5.2.1/new-capability', 'makes no update', ignoresTrigger('capability')),
  fault('4.7.5.2.1/new-capability', 'reports the old capability', (ms) =>
    patch(ms.equipment, 'changeRadioAccessCapability', () => {}),
  ),
  fault('4.7.5.2.1/new-drx', 'makes no update', ignoresTrigger('drx')),
  fault(
    '4.7.5.2.1/new-drx',
    'leaves the element out',
    onRequest(COMBINED_UPDATE, () => ({ drx: undefined })),
  ),
  fault('4.7.5.2.1/directed-reestablishment', 'makes no update', ignoresTrigger('re-establishment')),
  fault('4.7.5.2.1/from-s1', 'makes no update', ignoresTrigger('from-s1')),
  fault('4.7.5.2.1/aborts-others', 'lets the detach run on', (ms) =>
    patch(ms.timers, 'stop', (stop, ...names) => stop(...names.filter((name) => name !== 'T3321'))),
  ),
  fault(
    '4.7.5.2.1/repeats-aborted',
    'forgets the detach',
    beforeRequest(COMBINED_UPDATE, (ms) => (ms.wishes.ps = true)),
  ),
  fault(
    '4.7.5.2.1/first-message',
    'makes a cell update first',
    beforeRequest(COMBINED_UPDATE, (ms) => ms.signal('llc', 'cell-update')),
  ),
  fault(
    '4.7.5.2.1/type-combined',
    'always asks for an IMSI attach',
    onRequest(COMBINED_UPDATE, () => ({ 'update-type': 'combined-with-imsi-attach' })),
  ),
  fault('4.7.5.2.1/type-after-mm', 'leaves the IMSI attach out', plainCombined),
  fault(
    '4.7.5.2.1/normal-during-cs',
    'makes a combined update',
    onRequest(UPDATE, (_, ms) => (isInCall(ms) ? { 'update-type': 'combined' } : {})),
  ),

  fault(
    '23.060-6.5/imsi-attach-via-sgsn',
    'makes its IMSI attach through MM',
    separateDomains((ms) => isAttached(ms) && !ms.mm.isAttached),
  ),
  fault('23.060-6.5/imsi-attach-via-mm', 'makes no IMSI attach', (ms) =>
    patch(ms.locationUpdate, 'dueType', (dueType) => (dueType() === 'imsi-attach' ? undefined : dueType())),
  ),
  fault(
    '23.060-6.5/plain-rau',
    'makes a combined update',
    onRequest(UPDATE, () => ({ 'update-type': 'combined' })),
  ),
  fault('23.060-6.5/cs-beside-gprs', 'makes no location update', (ms) =>
    patch(ms.coordinator, 'isMmInCharge', (is) => is() && !hasLeftLa(ms)),
  ),
  fault('23.060-6.5/cs-not-wanted', 'never detaches', drops('IMSI DETACH INDICATION')),
  fault('23.060-6.5/cs-not-wanted', 'goes on updating', (ms) =>
    patch(ms.coordinator, 'cellChanged', (changed, old) => {
      ms.wishes.cs = true;
      changed(old);
    }),
  ),
  fault(
    '23.060-6.5/class-c-imsi-detach',
    'skips the IMSI detach',
    (ms) => patch(ms.mm, 'detachImsi', () => void (ms.mm.isAttached = false)),
    'mode-c',
  ),
  fault(
    '23.060-6.5/class-c-gprs-detach',
    'skips the GPRS detach',
    (ms) => patch(ms.detach, 'start', () => ms.gmm.release()),
    'mode-c',
  ),
];

const detachesSilently =
  (when: When): Seed =>
  (ms) =>
    patch(ms.detach, 'start', (start, type) => (when(ms) ? ms.gmm.release() : start(type)));
const asDetachType = (from: string, to: string, when: When = () => true): Seed =>
  onSend('DETACH REQUEST', (fields, ms) => (fields['detach-type'] === from && when(ms) ? { 'detach-type': to } : {}));

const DETACH: readonly SeededFault[] = [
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
  fault(
    '4.7.4/combined',
    'detaches from each domain apart',
    detachesApart(() => true),
  ),
  fault(
    '4.7.4/imsi-only',
    'detaches through MM',
    detachesApart(() => true),
  ),
  fault('4.7.4/imsi-only', 'drops GPRS too', (ms) =>
    patch(ms.detach, 'completed', () => {
      ms.wishes.ps = ms.mm.isAttached = false;
      ms.gmm.release();
    }),
  ),
  fault('4.7.4/ecall', 'detaches from each domain apart', detachesApart(isEcallOnly), 'drafts'),
  fault('4.7.4/re-attach', 'stays detached', misreads('DETACH REQUEST', { 'detach-type': 'no-re-attach' })),
  fault('4.7.4/switch-off', 'sends no detach', silentAt('powerOff')),
  fault(
    '4.7.4/switch-off',
    'does not say that it is off',
    onSend('DETACH REQUEST', () => ({ 'power-off': false })),
  ),
  fault('4.7.4/sim-removed', 'sends no detach', silentAt('removeSim')),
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
  fault('4.7.4/tin-stored', 'does not store the TIN', (ms) => patch(ms.s1, 'storeTin', () => {})),
];

export const COORDINATION_FAULTS: readonly SeededFault[] = [...MODE_ONE, ...BARRING, ...COMBINED_TRIGGERS, ...DETACH];
