// Devices that follow a rule of 4.7.5 for one kind of update, result or radio access, and not for another.
import { ValueRecord } from '../../../../harness/values/value';
import { NO_KEY } from '../../../ms/station/sim';
import { plmnOf } from '../../../support/l3';
import { patch, SeededFault } from '../../seeding/seeded-fault';
import {
  afterAccept,
  COMBINED_UPDATE,
  fault,
  later,
  onReceive,
  onRequest,
  onSend,
  reads,
  Seed,
  UPDATE,
  When,
} from '../toolkit';
import { callsWithInvalidSim, staysInModeTwo } from '../toolkit/stuck';

const isPeriodic: When = ({ update }) => update.type === 'periodic';
const isCombined: When = ({ gmm }) => gmm.isCombining;

const updatesThoughEcallOnly =
  (when: When): Seed =>
  (ms) =>
    patch(ms.selection, 'allowsGprs', (allows) => when(ms) || allows());

const attachesInNewPlmn: Seed = (ms) =>
  patch(ms.subscription, 'needsImsiHere', () => ms.cell.nmo === 1 && plmnOf(ms.cell.rai) !== plmnOf(ms.sim.rai ?? ''));

const sendsDuringUpdate =
  (when: When): Seed =>
  (ms) =>
    patch(ms.userData, 'maySend', (may) => (ms.gmm.isRegistering && when(ms)) || may());

const sendsWaitingDataFirst: Seed = (ms) =>
  patch(ms.update, 'start', (start, type) => {
    if (type.startsWith('combined')) for (const nsapi of ms.userData.waiting) ms.air.signal('ps', 'data', { nsapi });
    start(type);
  });

const overlooksSharingInIu: Seed = (ms) =>
  patch(ms.mm.sharing, 'review', (review) => void (ms.cell.mode === 'iu' || review()));

const forbidsCommonPlmnInIu: Seed = (ms) =>
  patch(ms.selection, 'forbid', (forbid, what) => {
    const { cell } = ms;
    if (cell.mode === 'iu' && cell.commonPlmn)
      ms.cell = { ...cell, rai: cell.rai.replace(plmnOf(cell.rai), cell.commonPlmn) };
    forbid(what);
    ms.cell = cell;
  });

const keepsCountAtT3302: Seed = (ms) =>
  patch(ms.gmm, 'waitToRetry', (wait, attempts, afterT3302) => wait(attempts, isCombined(ms) ? () => {} : afterT3302));

const keepsCount = (when: When): Seed =>
  onReceive(
    UPDATE.accept,
    ({ update }, _, proceed) => {
      const { attempts } = update;
      proceed();
      update.attempts = attempts;
    },
    when,
  );

const keepsCountAtPeriodicReject: Seed = onReceive(
  'ROUTING AREA UPDATE REJECT',
  ({ update }, _, proceed) => {
    const { attempts } = update;
    proceed();
    update.attempts = Math.max(update.attempts, attempts);
  },
  isPeriodic,
);

const keepsExtendedT3312: Seed = (ms) => {
  let kept: ValueRecord[string];
  reads(UPDATE, (fields) => ({ 't3312-extended': (kept = fields['t3312-extended'] ?? kept) }))(ms);
};

const omitsInPeriodic = (field: string): Seed =>
  onRequest(UPDATE, (_, ms) => (isPeriodic(ms) ? { [field]: undefined } : {}));

const readsWithIsr = (identity: ValueRecord | undefined): Seed =>
  reads(UPDATE, ({ result }) => (result === 'combined-isr' ? { 'ms-identity': identity } : {}));

const overlooksForGprsAlone = (field: string): Seed =>
  reads(COMBINED_UPDATE, ({ result }) => (result === 'ra-only' ? { [field]: undefined } : {}));

const forgetsFailedLocationUpdate = onSend(UPDATE.request, (_, { locationUpdate, gmm }) =>
  gmm.isCombining && locationUpdate.attempts > 0 ? { 'update-type': 'combined' } : {},
);

const servesNobody =
  (when: When): Seed =>
  (ms) =>
    patch(ms.coordinator, 'mayServePsUsers', (mayServe) => !when(ms) && mayServe());

const staysPending = afterAccept(COMBINED_UPDATE, ({ mm }, { cause }) => {
  if (cause) mm.state = 'location-updating-pending';
});

const keepsT3212AfterSuccess: Seed = (ms) =>
  afterAccept(COMBINED_UPDATE, (_, { cause }) => {
    if (!cause) later(ms, 300_000, () => ms.locationUpdate.start('periodic'));
  })(ms);

const keepsSecondaryContext: Seed = ({ sessions }) =>
  patch(sessions, 'keepOnly', (_, listed) =>
    sessions.drop(...sessions.contexts.filter(({ nsapi }) => !listed.includes(nsapi))),
  );

const staysNormallyAttached: Seed = ({ emergency }) => patch(emergency, 'contextsSynchronised', () => {});

const hasNoCsStatus: When = ({ sim }) => sim.updateStatus === 'U3';

export const ONE_KIND_FAULTS: readonly SeededFault[] = [
  fault(
    '4.7.5/none-when-ecall-only',
    'makes a normal update',
    updatesThoughEcallOnly(({ cell }) => cell.nmo !== 1),
    'mm-options',
  ),
  fault(
    '4.7.5/none-when-ecall-only',
    'makes a combined update',
    updatesThoughEcallOnly(({ cell }) => cell.nmo === 1),
    'mm-options',
  ),
  fault('4.7.5/new-plmn', 'attaches there in network operation mode I', attachesInNewPlmn),
  fault('4.7.5/data-suspended', 'sends during a periodic update', sendsDuringUpdate(isPeriodic)),
  fault('4.7.5/data-suspended', 'sends during a combined update', sendsDuringUpdate(isCombined)),
  fault('4.7.5/constructed-area', 'sees only the common PLMN in Iu mode', overlooksSharingInIu, 'mm-options'),
  fault('4.7.5/chosen-plmn-forbidden', 'forbids the common PLMN in Iu mode', forbidsCommonPlmnInIu, 'mm-options'),
  fault('4.7.5/t3302-resets-counter', 'keeps the count of combined updates', keepsCountAtT3302),

  fault('4.7.5.1.1/power-saving', 'leaves it out of a periodic request', omitsInPeriodic('t3324'), 'mtc'),
  fault('4.7.5.1.1/extended-drx', 'leaves it out of a periodic request', omitsInPeriodic('extended-drx'), 'mtc'),
  fault(
    '4.7.5.1.1/coverage-restriction',
    'leaves it out of a periodic request',
    omitsInPeriodic('network-capability'),
    'ec-gsm',
  ),
  fault(
    '4.7.5.1.1/dual-connectivity',
    'leaves it out of a periodic request',
    omitsInPeriodic('network-capability'),
    'femto',
  ),
  fault('4.7.5.1.1/ptmsi-type', 'leaves it out of a periodic request', omitsInPeriodic('ptmsi-type')),
  fault(
    '4.7.5.1.1/ptmsi-type',
    'calls the P-TMSI mapped if the TIN is RAT-related TMSI',
    onRequest(UPDATE, (_, { s1 }) => (s1.tin === 'rat-related-tmsi' ? { 'ptmsi-type': 'mapped' } : {})),
    'r13',
  ),
  fault('4.7.5.1.4/resets-counter', 'keeps the count if the update was periodic', keepsCountAtPeriodicReject),
  fault(
    '4.7.5.1.1/key-named',
    'names no key in A/Gb mode',
    onRequest(UPDATE, (_, { cell }) => (cell.mode === 'a-gb' ? { cksn: NO_KEY } : {})),
  ),

  fault('4.7.5.1.3/default-context-status', 'keeps the secondary context', keepsSecondaryContext, 'r19'),
  fault('4.7.5.1.3/emergency-context-left', 'stays attached for normal service', staysNormallyAttached, 'mtc'),
  fault('4.7.5.1.3/counter-reset', 'keeps the count after a periodic update', keepsCount(isPeriodic)),
  fault('4.7.5.1.3/t3312-source', 'keeps an extended value for good', keepsExtendedT3312, 'variant'),
  fault('4.7.5.1.3/periodic-tmsi-stored', 'overlooks the TMSI when ISR is activated', readsWithIsr(undefined), 'r13'),
  fault(
    '4.7.5.1.3/periodic-imsi-deletes-tmsi',
    'overlooks the IMSI when ISR is activated',
    readsWithIsr(undefined),
    'r13',
  ),
  fault('4.7.5.1.3/periodic-tmsi-kept', 'erases the TMSI when ISR is activated', readsWithIsr({ none: true }), 'r13'),

  fault('4.7.5.2.1/type-after-mm', 'forgets a location update that failed', forgetsFailedLocationUpdate),
  fault('4.7.5.2.1/first-message', 'sends waiting packets first', sendsWaitingDataFirst),
  fault('4.7.5.2.3/npdu-numbers', 'overlooks them in an accept for GPRS alone', overlooksForGprsAlone('npdu-numbers')),
  fault(
    '4.7.5.2.3/inter-rat-information',
    'overlooks the request in an accept for GPRS alone',
    overlooksForGprsAlone('requested-ms-information'),
    'femto',
  ),

  fault('4.7.5.2.3.2/imsi-unknown', 'gives no GPRS service', servesNobody(hasNoCsStatus)),
  fault('4.7.5.2.3.2/imsi-unknown', 'makes an ordinary call', callsWithInvalidSim),
  fault('4.7.5.2.3.2/sms-via-gprs', 'gives no GPRS service', servesNobody(hasNoCsStatus), 'sms-only'),
  fault('4.7.5.2.3.2/sms-via-gprs', 'leaves MM pending', staysPending, 'sms-only'),
  fault(
    '4.7.5.2.3.2/five-attempts',
    'gives no service during T3302',
    servesNobody(({ timers }) => timers.isRunning('T3302')),
  ),
  fault('4.7.5.2.3.2/acts-as-in-mode-two', 'stays with MM in a new area', staysInModeTwo),
  fault('4.7.5.2.3.2/acts-as-in-mode-two', 'stays with MM in a new area in mode B', staysInModeTwo, 'mode-b'),
  fault('4.7.5.2.3.2/acts-as-in-mode-two', 'goes on updating its location after a success', keepsT3212AfterSuccess),
];
