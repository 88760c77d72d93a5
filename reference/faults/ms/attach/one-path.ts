// Devices that follow a rule of 4.7.3 for one radio access, identity or cause, and not for another.
import { laiOf, plmnOf } from '../../../support/l3';
import { patch, SeededFault } from '../../seeding/seeded-fault';
import {
  afterAccept,
  ATTACH,
  COMBINED_ATTACH,
  COMBINED_UPDATE,
  fault,
  later,
  onRequest,
  overlooks,
  reads,
  Seed,
  When,
} from '../toolkit';
import { callsWithInvalidSim, staysInModeTwo } from '../toolkit/stuck';

const overlooksSharingInIu: Seed = (ms) =>
  patch(ms.mm.sharing, 'review', (review) => void (ms.cell.mode === 'iu' || review()));

const overlooksEquivalents: Seed = (ms) =>
  patch(ms.subscription, 'needsImsiHere', () => plmnOf(ms.cell.rai) !== plmnOf(ms.sim.rai ?? ms.cell.rai));

const servesNobody =
  (when: When): Seed =>
  (ms) =>
    patch(ms.coordinator, 'mayServePsUsers', (mayServe) => !when(ms) && mayServe());

const hasNoCsStatus: When = ({ sim }) => sim.updateStatus === 'U3';
const waitsForT3302: When = ({ timers }) => timers.isRunning('T3302');

const staysPending = afterAccept(COMBINED_ATTACH, ({ mm }, { cause }) => {
  if (cause) mm.state = 'location-updating-pending';
});

const staysInModeTwoInLocationArea: Seed = (ms) =>
  patch(ms.coordinator, 'routingAreaChanged', (changed, old) => {
    if (!ms.mm.isReactivated || laiOf(old.rai) !== laiOf(ms.cell.rai)) changed(old);
  });

const doesNotCountCause17 = afterAccept(COMBINED_ATTACH, ({ update }, { cause }) => {
  if (cause === 17) update.attempts = 0;
});

const keepsT3212AfterSuccess = afterAccept(COMBINED_UPDATE, (ms, { cause }) => {
  if (!cause) later(ms, 300_000, () => ms.locationUpdate.start('periodic'));
});

export const ONE_PATH_FAULTS: readonly SeededFault[] = [
  fault('4.7.3/constructed-area', 'sees only the common PLMN in Iu mode', overlooksSharingInIu, 'mm-options'),
  fault(
    '4.7.3.1.1/ptmsi-used',
    'leaves out the signature in Iu mode',
    onRequest(ATTACH, (_, { cell }) => (cell.mode === 'iu' ? { 'old-ptmsi-signature': undefined } : {})),
  ),
  fault('4.7.3.1.1/imsi-used', 'falls back on its P-TMSI', ({ s1 }) => patch(s1, 'lacksItsGuti', () => false)),
  fault('4.7.3.1.1/attach-with-imsi', 'gives its IMSI in an equivalent PLMN', overlooksEquivalents, 'mtc'),
  fault(
    '4.7.3.1.3/t3312-source',
    'overlooks the extended value in Iu mode',
    reads(ATTACH, (_, { cell }) => (cell.mode === 'iu' ? { 't3312-extended': undefined } : {})),
    'variant',
  ),
  fault(
    '4.7.3.1.3/t3312-source',
    'overlooks the extended value of a combined attach',
    overlooks(COMBINED_ATTACH, 't3312-extended'),
    'variant',
  ),
  fault(
    '4.7.2.8/value-of-attach',
    'keeps to ten minutes of its own',
    reads(ATTACH, () => ({ t3324: '10min' })),
    'mtc',
  ),

  fault('4.7.3.2.3.2/imsi-unknown', 'gives no GPRS service', servesNobody(hasNoCsStatus)),
  fault('4.7.3.2.3.2/imsi-unknown', 'makes an ordinary call', callsWithInvalidSim),
  fault('4.7.3.2.3.2/sms-via-gprs', 'gives no GPRS service', servesNobody(hasNoCsStatus), 'sms-only'),
  fault('4.7.3.2.3.2/sms-via-gprs', 'leaves MM pending', staysPending, 'sms-only'),
  fault('4.7.3.2.3.2/congestion', 'gives no service during T3302', servesNobody(waitsForT3302), 'r13'),
  fault('4.7.3.2.3.2/congestion', 'leaves MM pending', staysPending),
  fault('4.7.3.2.3.2/five-attempts', 'gives no service during T3302', servesNobody(waitsForT3302)),
  fault('4.7.3.2.3.2/five-attempts', 'does not count cause 17', doesNotCountCause17),
  fault('4.7.3.2.3.2/mm-takes-over', 'stays with MM in a new area', staysInModeTwo),
  fault('4.7.3.2.3.2/mm-takes-over', 'stays with MM until a new location area', staysInModeTwoInLocationArea),
  fault('4.7.3.2.3.2/mm-takes-over', 'goes on updating its location after a success', keepsT3212AfterSuccess),
];
