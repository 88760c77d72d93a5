// What a cause erases, and what it leaves.
import { Sim } from '../../../ms/station/sim';
import { patch, SeededFault } from '../../seeding/seeded-fault';
import { atPowerOff, hollow, neverErases, onSend, Seed, variant } from '../toolkit';
import {
  ALL,
  ATTACH,
  ATTACH_BOTH,
  ATTACHES,
  DETACH,
  guarding,
  LOCATION,
  OF_GMM,
  Reject,
  REGISTRATIONS,
  SERVICE,
  slips,
  UPDATE,
  UPDATE_BOTH,
  UPDATES,
} from '../toolkit/slips';

const WITH_CONTEXT = [...UPDATES, SERVICE];

const neverChanges = (key: keyof Sim): Seed => guarding('sim', key);
const erasesCs: Seed = ({ sim }) => sim.eraseCs('U3');
const keepsEquivalents = guarding('selection', 'equivalentPlmns');
const erasesEquivalents: Seed = ({ selection }) => void (selection.equivalentPlmns = []);

const sendsOldSignature: Seed = (ms) => {
  const signature = ms.sim.ptmsiSignature;
  onSend('ATTACH REQUEST', () => ({ 'old-ptmsi-signature': signature }))(ms);
};

const erasesInRamOnly: Seed = (ms) => {
  const { ptmsi } = ms.sim;
  atPowerOff(({ sim }) => (sim.ptmsi = ptmsi))(ms);
};

const erasesOnSimOnly: Seed = (ms) => {
  neverErases('ptmsi')(ms);
  atPowerOff(({ sim }) => (sim.ptmsi = undefined))(ms);
};

function counterOf(reject: Reject): 'locationUpdate' | 'attach' | 'update' {
  return reject === LOCATION ? 'locationUpdate' : ATTACHES.includes(reject) ? 'attach' : 'update';
}

const keepsCount = (reject: Reject): Seed => guarding(counterOf(reject), 'attempts', (count) => count > 0);

const hollows = (rejects: readonly Reject[], name: string, does: string, seed: Seed): SeededFault[] =>
  rejects.map(({ clause }) => hollow(`${clause}/${name}`, does, seed));

const refusesPowerOffWhenOff: Seed = (ms) =>
  patch(ms, 'powerOff', (powerOff) => {
    if (!ms.isOn) throw new Error('the MS is off already');
    powerOff();
  });

export const STORED_VALUE_FAULTS: readonly SeededFault[] = [
  ...slips(OF_GMM, 'erases-ps', 3, 'keeps the P-TMSI', neverErases('ptmsi')),
  ...slips(OF_GMM, 'erases-ps', 7, 'keeps the RAI', neverErases('rai')),
  ...slips(OF_GMM, 'erases-ps', 11, 'leaves the P-TMSI on the SIM', erasesInRamOnly),
  ...slips(OF_GMM, 'erases-ps', 12, 'uses the P-TMSI until power-off', erasesOnSimOnly),
  ...slips([UPDATE, SERVICE], 'erases-ps', 8, 'acts as it would before 11.5.0', 17, { release: '11' }),
  ...slips(OF_GMM, 'erases-key', 12, 'keeps the key', neverErases('gprsCksn')),
  ...slips(OF_GMM, 'erases-key', 6, 'goes on sending the signature', sendsOldSignature),
  ...hollows(OF_GMM, 'erases-ps', 'never stores the RAI', neverChanges('rai')),
  ...hollows(OF_GMM, 'erases-ps', 'never stores the P-TMSI', neverChanges('ptmsi')),
  ...hollows(WITH_CONTEXT, 'identity-unknown', 'never stores the P-TMSI', neverChanges('ptmsi')),
  ...hollows(OF_GMM, 'erases-key', 'never stores a key', neverChanges('gprsCksn')),
  ...hollows([ATTACH, DETACH, UPDATE], 'erases-key', 'never stores a signature', neverChanges('ptmsiSignature')),
  ...hollows(
    [ATTACH],
    'erases-key',
    'forgets all at power-off',
    atPowerOff(({ sim }) => sim.erasePs('GU2')),
  ),

  ...slips(ALL, 'erases-cs', 6, 'keeps the TMSI', neverErases('tmsi')),
  ...slips(OF_GMM, 'erases-cs', 8, 'bars the SIM and keeps the TMSI', neverErases('tmsi'), 'r19'),
  ...slips(ALL, 'erases-cs', 11, 'keeps the LAI', neverErases('lai')),
  ...slips(ALL, 'erases-cs', 12, 'keeps the key', neverErases('cksn')),
  ...slips([...ATTACHES, DETACH], 'erases-cs', 15, 'keeps the TMSI', neverErases('tmsi')),
  ...slips([DETACH], 'erases-cs', 2, 'keeps the TMSI', neverErases('tmsi')),
  ...slips(
    [ATTACH, DETACH, UPDATE, SERVICE],
    'erases-cs',
    12,
    'ends a call',
    ({ mm }) => mm.hasConnection && mm.abortConnection(),
  ),
  ...hollows(ALL, 'erases-cs', 'never stores a TMSI', neverChanges('tmsi')),
  ...hollows([LOCATION, ATTACH_BOTH], 'erases-cs', 'never stores a key', neverChanges('cksn')),
  ...slips(OF_GMM, 'update-status', 12, 'sets GU2', ({ sim }) => patch(sim, 'erasePs', (erase) => erase('GU2'))),
  ...slips([LOCATION], 'update-status', 12, 'sets U2', ({ sim }) => patch(sim, 'eraseCs', (erase) => erase('U2'))),
  ...slips(OF_GMM, 'cs-goes-on', 7, 'erases the CS identities', erasesCs),

  ...slips([LOCATION, ...WITH_CONTEXT], 'keeps-registration', 15, 'erases its identities', 12),
  ...slips([LOCATION], 'keeps-registration', 13, 'stays updated', neverChanges('updateStatus')),
  ...slips(WITH_CONTEXT, 'cs-not-updated', 13, 'stays updated for CS', neverChanges('updateStatus')),
  ...slips(WITH_CONTEXT, 'cs-not-updated', 15, 'erases the CS identities', erasesCs),
  ...slips(
    [UPDATE_BOTH],
    'imsi-attach-next',
    15,
    'asks for no IMSI attach',
    onSend('ROUTING AREA UPDATE REQUEST', () => ({ 'update-type': 'combined' })),
  ),

  ...slips(WITH_CONTEXT, 'identity-unknown', 9, 'keeps the P-TMSI', 10),
  ...slips(WITH_CONTEXT, 'identity-unknown', 9, 'keeps the key', neverErases('gprsCksn')),
  ...slips(
    [UPDATE],
    'attaches-after-cause-9',
    9,
    'waits for its user',
    ({ wishes }) => void (wishes.ps = false),
    'r13',
  ),
  ...slips(WITH_CONTEXT, 'implicitly-detached', 10, 'erases the P-TMSI', 9),
  ...slips(WITH_CONTEXT, 'implicitly-detached', 10, 'does not attach', 17),
  ...slips([SERVICE], 'no-pdp-context', 40, 'keeps the context', 17),
  ...slips([SERVICE], 'no-pdp-context', 40, 'attaches anew', 10),
  hollow(
    '4.7.13.4/no-pdp-context',
    'never reports a context',
    onSend('ROUTING AREA UPDATE REQUEST', () => ({ 'pdp-context-status': [] })),
  ),

  ...slips(REGISTRATIONS, 'equivalent-plmns', 13, 'keeps the list', keepsEquivalents),
  ...slips(REGISTRATIONS, 'equivalent-plmns', 17, 'keeps the list', keepsEquivalents),
  ...slips([...ATTACHES, ...UPDATES], 'equivalent-plmns', 7, 'keeps the list before 16.2.0', keepsEquivalents),
  ...slips([LOCATION], 'equivalent-plmns', 2, 'keeps the list', keepsEquivalents),
  ...slips([DETACH, SERVICE], 'equivalent-plmns', 3, 'keeps the list', keepsEquivalents, 'r19'),
  ...slips(ALL, 'equivalent-plmns', 15, 'erases the list', erasesEquivalents),
  ...slips(UPDATES, 'equivalent-plmns', 10, 'erases the list after 12.4.0', erasesEquivalents, 'r13'),
  ...slips(ATTACHES.slice(0, 1), 'equivalent-plmns', 22, 'erases the list', erasesEquivalents, 'r19'),
  ...hollows(REGISTRATIONS, 'equivalent-plmns', 'never stores a list', ({ selection }) =>
    patch(selection, 'storeEquivalentPlmns', () => {}),
  ),

  ...[LOCATION, ...ATTACHES].flatMap((reject) =>
    slips([reject], 'resets-counter', 11, 'keeps the count through T3245', keepsCount(reject), 'mtc'),
  ),
  ...REGISTRATIONS.flatMap((reject) => [
    ...slips([reject], 'resets-counter', 13, 'keeps the count', keepsCount(reject)),
    ...slips([reject], 'resets-counter', 22, 'keeps the count', keepsCount(reject)),
    ...hollows([reject], 'resets-counter', 'never counts', guarding(counterOf(reject), 'attempts')),
  ]),

  ...['4.7.3.1.4', '4.7.3.2.4', '4.7.4.2.2', '4.7.5.1.4', '4.7.5.2.4', '4.7.13.4'].map((clause) =>
    variant(`${clause}/erases-cs`, 'refuses a power-off when it is off', refusesPowerOffWhenOff),
  ),
];
