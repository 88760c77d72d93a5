// Faults in just one of the messages, modes or causes that a paragraph of 4.7.2 or 4.7.3 names.
import { patch, SeededFault } from '../../seeding/seeded-fault';
import { ATTACH as NORMAL_REJECT, ATTACH_BOTH, ATTACHES, guarding, slips } from '../toolkit/slips';
import {
  afterAccept,
  ATTACH,
  COMBINED_ATTACH,
  COMBINED_UPDATE,
  fault,
  onRequest,
  overlooks,
  reads,
  Seed,
  UPDATE,
  whileAccepting,
  withoutTimer,
} from '../toolkit';

const readsInIuMode = (given: string): Seed =>
  reads(ATTACH, ({ t3312 }, ms) => (t3312 === given && ms.cell.mode === 'iu' ? { t3312: '1min' } : {}));

const TIMERS: readonly SeededFault[] = [
  fault(
    '4.7.2.1/value-not-given',
    'runs 10 seconds after an attach',
    reads(ATTACH, (fields) => ({ 'ready-timer': fields['ready-timer'] ?? '10s' })),
  ),
  fault('4.7.2.1/force-to-standby', 'overlooks it in the accept of an attach', (ms) =>
    patch(ms, 'receive', (receive, message) =>
      receive(
        ms.gmm.state === 'registered-initiated'
          ? { ...message, fields: { ...message.fields, 'force-to-standby': false } }
          : message,
      ),
    ),
  ),
  fault(
    '4.7.2.1/initial-cell-update',
    'makes none after an attach',
    whileAccepting(ATTACH, (ms, isActive) =>
      patch(ms.packetLink, 'applyReadyTimer', (apply, accept) => void (isActive() || apply(accept))),
    ),
  ),
  fault(
    '4.7.2.1.2/stopped',
    'is still READY after an attach in Iu mode',
    afterAccept(
      ATTACH,
      (ms) => ms.cell.mode === 'iu' && patch(ms.intersystem, 'cellChanged', () => ms.update.trigger('intersystem')),
    ),
    'r19',
  ),
  fault('4.7.2.1.2/value-stored', 'overlooks the value of an update', overlooks(UPDATE, 'ready-timer'), 'r19'),
  fault('4.7.2.2/deactivated', 'takes it for no value in Iu mode', readsInIuMode('deactivated')),
  fault('4.7.2.2/zero', 'takes zero for no value in Iu mode', readsInIuMode('0s')),
  fault(
    '4.7.2.4/ignored',
    'obeys it in an accept',
    afterAccept(UPDATE, (ms, fields) => fields['force-to-standby'] && ms.packetLink.released()),
  ),
  fault(
    '4.7.2.2/normal-goes-first',
    'makes the periodic update in mode I',
    onRequest(COMBINED_UPDATE, () => ({ 'update-type': 'periodic' })),
  ),
  fault('4.7.2.7/value-of-accept', 'overlooks the value of an update', overlooks(UPDATE, 't3302')),
  fault(
    '4.7.2.9/stays-awake',
    'goes to sleep after an emergency attach',
    (ms) => patch(ms.powerSaving, 'isAsleep', () => ms.emergency.isAttached && !ms.timers.isRunning('T3324')),
    'mtc',
  ),
  fault(
    '4.7.2.10/only-if-granted',
    'uses the cycle after any attach',
    reads(ATTACH, () => ({ 'extended-drx': '22' })),
    'mtc',
  ),
  fault(
    '4.7.2.12/restriction',
    'overlooks the restriction of an attach',
    overlooks(ATTACH, 'additional-network-feature-support'),
    'ec-gsm',
  ),
];

const erasesEquivalents: Seed = ({ selection }) => void (selection.equivalentPlmns = []);
const keepsLocationAttempts = guarding('locationUpdate', 'attempts', (attempts) => attempts > 0);
const startsNoT3245 = withoutTimer('T3245', () => true);
const staysBarred = guarding('gmm', 'isSimValid', (isValid) => !isValid);
const countsOnce: Seed = ({ mm }) => patch(mm.rejectCounters, 'countEvent', (count, domain) => count(domain, true));

const REJECTS: readonly SeededFault[] = [
  ...[7, 22, 25].flatMap((cause) =>
    slips(ATTACHES, 'equivalent-plmns', cause, 'erases the list in Release 19', erasesEquivalents, 'femto'),
  ),
  ...slips(
    ATTACHES,
    'discards-cause-25',
    25,
    'trusts any reject in Iu mode',
    ({ mm }) => void (mm.integrity.isOff.ps = false),
    'femto',
  ),
  ...slips(ATTACHES, 'resets-location-counter', 11, 'keeps the counter', keepsLocationAttempts),
  ...slips(ATTACHES, 'starts-t3245', 6, 'starts no T3245', startsNoT3245, 'mtc'),
  ...slips([ATTACH_BOTH], 'starts-t3245', 8, 'starts no T3245', startsNoT3245, 'mtc'),
  ...slips(ATTACHES, 'fills-counters', 6, 'adds one to the counters', countsOnce, 'mm-options'),
  ...slips([ATTACH_BOTH], 'fills-counters', 8, 'adds one to the counters', countsOnce, 'mm-options'),
  ...slips(ATTACHES, 'bars-sim', 8, 'never takes the SIM for valid again', staysBarred),
  ...slips(
    [NORMAL_REJECT],
    'aborts-call',
    8,
    'ends an emergency call too',
    ({ mm }) => void (mm.hasConnection && mm.abortConnection()),
  ),
];

const ignoresBarring =
  (check: 'isBarredByEab' | 'isClassBarred'): Seed =>
  ({ mm }) =>
    patch(mm.access, check, () => false);

const losesGu1 = (cause: number): Seed =>
  afterAccept(COMBINED_ATTACH, ({ sim }, fields) => fields.cause === cause && (sim.gprsUpdateStatus = 'GU2'));

const ATTEMPTS: readonly SeededFault[] = [
  fault(
    '4.7.3/ecall-only',
    'attaches in mode I',
    (ms) => patch(ms.selection, 'allowsGprs', (allows) => ms.cell.nmo === 1 || allows()),
    'mm-options',
  ),
  fault(
    '4.7.3.1.3/eplmn-in-emergency',
    'leaves the forbidden PLMN out',
    afterAccept(ATTACH, ({ selection, cell }) => selection.storeEquivalentPlmns(cell.rai, selection.equivalentPlmns)),
    'mtc',
  ),
  fault(
    '4.7.3.1.3/eplmn-in-emergency',
    'keeps the list',
    guarding('selection', 'equivalentPlmns', (list) => list.length > 0),
    'mtc',
  ),
  fault(
    '4.7.3.1.3/forbidden-kept-in-emergency',
    'allows the PLMN again',
    afterAccept(ATTACH, ({ sim }) => (sim.forbiddenPlmns = [])),
    'mtc',
  ),
  fault('4.7.3.1.5/waits-while-barred', 'overlooks its access class', ignoresBarring('isClassBarred'), 'mtc'),
  fault('4.7.3.1.5/waits-while-barred', 'overlooks EAB', ignoresBarring('isBarredByEab'), 'mtc'),
  fault('4.7.3.1.5/waits-while-barred', 'overlooks ACDC', ({ acdc }) => patch(acdc, 'bars', () => undefined), 'femto'),
  ...['five-attempts', 'extended-wait-ignored'].map((name) =>
    fault(
      `4.7.3.1.5/${name}`,
      'does not count a lost connection',
      (ms) =>
        patch(ms.gmm, 'connectionLost', (lost, procedure, cause) => {
          ms.attach.attempts--;
          lost(procedure, cause);
        }),
      'r19',
    ),
  ),
  fault(
    '4.7.3.2.1/imsi-used',
    'overlooks AttachWithIMSI',
    onRequest(COMBINED_ATTACH, (_, { sim }) => (sim.ptmsi ? { identity: { ptmsi: sim.ptmsi } } : {})),
    'mtc',
  ),
  fault('4.7.3.2.3.2/retry-at-t3311', 'sets GU2', losesGu1(17)),
  fault('4.7.3.2.5/other-cause-in-accept', 'sets GU2', losesGu1(98), 'r19'),
  fault('4.7.3.2.3.2/imsi-unknown', 'stays barred when the SIM is put back', (ms) =>
    patch(ms, 'removeSim', (remove) => {
      guarding('mm', 'isSimValid', (isValid) => !isValid)(ms);
      remove();
    }),
  ),
  fault('4.7.3.2.5/cs-update-status', 'looks at the location area alone', (ms) =>
    patch(
      ms.gmm,
      'combinedAttemptFailed',
      (failed, attempts) => void (ms.sim.updateStatus !== 'U3' && failed(attempts)),
    ),
  ),
  fault('4.7.3.2.5/mm-keeps-waiting', 'hands over to MM at the first failure', (ms) =>
    patch(ms.gmm, 'combinedAttemptFailed', (failed, attempts) => {
      failed(attempts);
      ms.mm.isReactivated = true;
    }),
  ),
];

export const ALTERNATIVE_FAULTS: readonly SeededFault[] = [...TIMERS, ...REJECTS, ...ATTEMPTS];
