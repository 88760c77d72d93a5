import { patch, SeededFault } from '../../seeding/seeded-fault';
import {
  combinesAnyway,
  hasLeftLa,
  ignoresTrigger,
  isAttached,
  isDetached,
  isEcallOnly,
  isInCall,
  separateDomains,
  skipsImsiAttach,
  skipsUpdate,
} from './coordination-toolkit';
import {
  ATTACH,
  beforeRequest,
  COMBINED_ATTACH,
  COMBINED_UPDATE,
  drops,
  fault,
  misreads,
  onRequest,
  UPDATE,
} from '../toolkit';

const plainCombined = onRequest(COMBINED_UPDATE, () => ({ 'update-type': 'combined' }));

/** When the MS picks a combined procedure, and when a normal one. */
export const COMBINED_TRIGGER_FAULTS: readonly SeededFault[] = [
  fault(
    '4.7.3.2/combined-used',
    'gives the type "GPRS attach"',
    onRequest(COMBINED_ATTACH, () => ({ 'attach-type': 'gprs' })),
  ),
  fault(
    '4.7.3.2/already-imsi-attached',
    'makes a normal attach',
    separateDomains((ms) => isDetached(ms) && ms.mm.isAttached),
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
    '4.7.5.2.1/normal-during-cs',
    'makes a combined update in a new location area',
    onRequest(UPDATE, (_, ms) => (isInCall(ms) && hasLeftLa(ms) ? { 'update-type': 'combined' } : {})),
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
