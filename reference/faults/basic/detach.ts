import { ValueRecord } from '../../../harness/values/value';
import { drops, ignores, misreads, onReceive, onSend, Seed, When } from '../ms/toolkit';
import { patch } from '../seeding/seeded-fault';
import {
  after,
  BasicFault,
  breaking,
  byImsi,
  keeping,
  omits,
  overlooksNewArea,
  repeatFaults,
  sends,
  swaps,
  WEIGHT_OF_TIMING,
} from './toolkit';

const REQUEST = 'DETACH REQUEST';
const ACCEPT = 'DETACH ACCEPT';
const INDICATION = 'IMSI DETACH INDICATION';

const silentAtSimRemoval =
  (message: string): Seed =>
  (ms) => {
    let isRemoving = false;
    drops(message, () => isRemoving)(ms);
    patch(ms, 'removeSim', (removeSim) => {
      isRemoving = true;
      removeSim();
      isRemoving = false;
    });
  };

const keepsContexts =
  (when: When): Seed =>
  (ms) =>
    patch(ms.gmm, 'release', (release) => {
      const { sessions } = ms;
      if (!when(ms)) return release();
      const dropAll = sessions.dropAll.bind(sessions);
      sessions.dropAll = () => {};
      release();
      sessions.dropAll = dropAll;
    });

const leavesUnanswered =
  (type: string): Seed =>
  (ms) => {
    let given: unknown;
    drops(ACCEPT, () => given === type)(ms);
    onReceive(REQUEST, (_, fields, proceed) => {
      given = fields['detach-type'];
      proceed();
    })(ms);
  };

const takesForFinal = (when: (fields: ValueRecord) => unknown): Seed =>
  onReceive(REQUEST, (_, fields, proceed) =>
    proceed(when(fields) ? { ...fields, 'detach-type': 'no-re-attach' } : fields),
  );

export const DETACH_FAULTS: readonly BasicFault[] = [
  ...breaking('4.7.4', [
    ['never sends a request', drops(REQUEST)],
    ['does not detach when told to', omits(REQUEST, 'power-off', false)],
    ['does not detach at power-off', omits(REQUEST, 'power-off', true)],
    ['does not say that it is switching off', swaps(REQUEST, 'power-off', true, false)],
    ['always says that it is switching off', swaps(REQUEST, 'power-off', false, true)],
    ['calls a GPRS detach an IMSI detach', swaps(REQUEST, 'detach-type', 'gprs', 'imsi')],
    ['always makes a combined detach', sends(REQUEST, { 'detach-type': 'combined' })],
    ['calls a combined detach a GPRS detach', swaps(REQUEST, 'detach-type', 'combined', 'gprs')],
    ['calls an IMSI detach a combined one', swaps(REQUEST, 'detach-type', 'imsi', 'combined')],
    [
      'leaves GPRS alone at power-off in mode I',
      onSend(REQUEST, (fields) => (fields['power-off'] ? { 'detach-type': 'gprs' } : {})),
    ],
    ['gives a wrong P-TMSI', sends(REQUEST, { ptmsi: 'c0ffee00' })],
    ['leaves the P-TMSI out', sends(REQUEST, { ptmsi: undefined })],
    ['leaves the signature out', sends(REQUEST, { 'ptmsi-signature': undefined })],
    ['does not detach when the SIM is removed', silentAtSimRemoval(REQUEST)],
    ['ignores the accept', ignores(ACCEPT)],
    ['loses its P-TMSI', after(ACCEPT, ({ sim }) => (sim.ptmsi = undefined))],
    ['attaches again after its own detach', after(ACCEPT, ({ wishes }) => (wishes.ps = true))],
    [
      'uses the signature again afterwards',
      (ms) => patch(ms.detach, 'completed', (completed) => keeping(ms, ['ptmsiSignature'], completed)),
    ],
  ]),
  ...breaking('4.7.4/contexts-local', [
    ['keeps its PDP contexts after its own detach', keepsContexts(({ gmm }) => gmm.state === 'deregistered-initiated')],
    ['keeps its PDP contexts when the network detaches it', keepsContexts(({ gmm }) => gmm.state === 'registered')],
  ]),
  ...breaking('4.7.4.1.4/five-transmissions', repeatFaults('T3321'), WEIGHT_OF_TIMING),
  ...breaking('4.7.4.1.4', [
    ['goes on with the detach in a new routing area', overlooksNewArea('deregistered-initiated')],
    [
      'does not answer a detach that crosses its own',
      ignores(REQUEST, ({ gmm }) => gmm.state === 'deregistered-initiated'),
    ],
  ]),
  ...breaking('4.7.4.2.2', [
    ['ignores a detach by the network', ignores(REQUEST)],
    ['attaches again without answering the network', leavesUnanswered('re-attach')],
    ['leaves without answering the network', leavesUnanswered('no-re-attach')],
    ['answers the network, and stays attached', onReceive(REQUEST, (ms) => ms.send(ACCEPT))],
    ['does not attach again when told to', takesForFinal(() => true)],
    ['attaches again after any detach', misreads(REQUEST, { 'detach-type': 're-attach' })],
    ['leaves GPRS at an IMSI detach by the network', takesForFinal((fields) => fields['detach-type'] === 'imsi')],
    ['acts on a cause when it is told to attach again', takesForFinal((fields) => fields.cause)],
    ['overlooks the cause of a detach by the network', misreads(REQUEST, { cause: undefined })],
    [
      'does not register for the CS domain again after an IMSI detach by the network',
      (ms) => patch(ms.detach, 'detachedFromCs', () => {}),
    ],
  ]),
  ...breaking('4.3.4', [
    ['makes no IMSI detach', drops(INDICATION)],
    ['gives its IMSI in an IMSI detach though it has a TMSI', onSend(INDICATION, byImsi)],
    ['makes an IMSI detach although the cell asks for none', (ms) => patch(ms.mm, 'isImsiDetachDue', () => true)],
    ['makes no IMSI detach when the SIM is removed', silentAtSimRemoval(INDICATION)],
  ]),
];
