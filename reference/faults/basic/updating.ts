import { UpdateTrigger } from '../../ms/gmm/routing-area-update';
import { laiOf } from '../../support/l3';
import {
  ATTACH,
  COMBINED_UPDATE,
  drops,
  ignores,
  misreads,
  onReceive,
  onRequest,
  onSend,
  overlooks,
  restoring,
  Seed,
  UPDATE,
  withTimerAt,
} from '../ms/toolkit';
import { patch } from '../seeding/seeded-fault';
import { gprsAcceptFaults, normalAcceptFaults, partialAcceptFaults, tmsiFaults } from './accepts';
import {
  after,
  BasicFault,
  breaking,
  counting,
  givesUpAtFourthFailure,
  makesOnePeriodicUpdate,
  omits,
  overlooksNewArea,
  repeatFaults,
  sends,
  swaps,
  timerFaults,
  WEIGHT_OF_TIMING,
} from './toolkit';

const REQUEST = UPDATE.request;
const REJECT = 'ROUTING AREA UPDATE REJECT';

/** The MS takes the cell to be in its stored routing area if this part of the two is the same. */
const comparesOnly =
  (part: (rai: string) => string): Seed =>
  (ms) =>
    patch(ms.update, 'isAreaUpdated', () => {
      const { sim, cell } = ms;
      return sim.gprsUpdateStatus === 'GU1' && sim.rai !== undefined && part(sim.rai) === part(cell.rai);
    });

const overlooksTrigger =
  (overlooked: UpdateTrigger): Seed =>
  (ms) =>
    patch(ms.update, 'trigger', (trigger, reason) => void (reason === overlooked || trigger(reason)));

export const UPDATING_FAULTS: readonly BasicFault[] = [
  ...breaking('4.7.5.1', [
    ['makes no update of any kind', drops(REQUEST)],
    ['makes no update in a new area', omits(REQUEST, 'update-type', 'normal')],
    ['makes no update when only the routing area code changes', comparesOnly(laiOf)],
    ['makes no update when only the location area changes', comparesOnly((rai) => rai.slice(-2))],
    ['makes no update when only the PLMN changes', comparesOnly((rai) => rai.slice(-7))],
    ['calls a normal update periodic', swaps(REQUEST, 'update-type', 'normal', 'periodic')],
    ['always makes a combined update', swaps(REQUEST, 'update-type', 'normal', 'combined')],
    ['gives the new RAI for the old', onSend(REQUEST, (_, { cell }) => ({ 'old-rai': cell.rai }))],
    ['gives a deleted old RAI', sends(REQUEST, { 'old-rai': '001-01-fffe-ff' })],
    ['leaves the signature out', sends(REQUEST, { 'old-ptmsi-signature': undefined })],
    [
      'gives a wrong signature',
      onSend(REQUEST, (_, { sim }) => (sim.ptmsiSignature ? { 'old-ptmsi-signature': '000000' } : {})),
    ],
    ['does not name its key', sends(REQUEST, { cksn: 'no-key' })],
  ]),
  ...breaking('4.7.5.1.1', [['leaves the P-TMSI out in Iu mode', sends(REQUEST, { ptmsi: undefined })]]),
  ...breaking('4.7.5.1/new-drx', [['makes no update for a new DRX parameter', overlooksTrigger('drx')]]),
  ...breaking('4.7.5.1/new-capability', [['makes no update for a new capability', overlooksTrigger('capability')]]),
  ...breaking('4.7.5.1.3/npdu-numbers', [['overlooks the N-PDU numbers', overlooks(UPDATE, 'npdu-numbers')]]),
  ...breaking('9.4.14', [
    ['leaves the network capability out', sends(REQUEST, { 'network-capability': undefined })],
    ['leaves the PDP context status out', sends(REQUEST, { 'pdp-context-status': undefined })],
  ]),
  ...breaking('4.7.5.1.3', normalAcceptFaults(UPDATE)),
  ...breaking('4.7.5.1.3/pdp-status', [
    ['keeps the contexts that the network has lost', misreads(UPDATE.accept, { 'pdp-context-status': undefined })],
  ]),
  ...breaking('4.7.5.2', [
    ['makes no combined update', omits(REQUEST, 'update-type', 'combined')],
    ['makes a normal update in mode I', swaps(REQUEST, 'update-type', 'combined', 'normal')],
    ['always asks for an IMSI attach', swaps(REQUEST, 'update-type', 'combined', 'combined-with-imsi-attach')],
    ['never asks for an IMSI attach', swaps(REQUEST, 'update-type', 'combined-with-imsi-attach', 'combined')],
    ['does not say that it has no TMSI', onRequest(COMBINED_UPDATE, () => ({ 'tmsi-status': undefined }))],
    ...gprsAcceptFaults(COMBINED_UPDATE),
    ...tmsiFaults(COMBINED_UPDATE, 'ms-identity'),
  ]),
  ...breaking('4.7.5.2.3.2', partialAcceptFaults(COMBINED_UPDATE)),
  ...breaking(
    '4.7.2.2',
    [
      ...timerFaults('T3312'),
      ['runs T3312 at 54 minutes, whatever it is given', withTimerAt('T3312', 54 * 60_000)],
      ['runs T3312 at 20 s, whatever it is given', withTimerAt('T3312', 20_000)],
      ['overlooks the T3312 of the attach', misreads(ATTACH.accept, { t3312: '54min' })],
      ['keeps the T3312 of the attach', onReceive(UPDATE.accept, restoring('gmm', 't3312Ms'))],
      ['calls a periodic update normal', swaps(REQUEST, 'update-type', 'periodic', 'normal')],
      ['makes only the first periodic update', makesOnePeriodicUpdate('T3312', REQUEST, 'update-type')],
    ],
    WEIGHT_OF_TIMING,
  ),
  ...breaking('4.7.5.1.4', [
    ['ignores the reject', ignores(REJECT)],
    ['tries again after any reject', misreads(REJECT, { cause: 17 })],
  ]),
  ...breaking(
    '4.7.5.1.5',
    [
      ...repeatFaults('T3330'),
      ['attaches anew after any reject', misreads(REJECT, { cause: 10 })],
      ['overlooks the T3302 of the reject', misreads(REJECT, { t3302: undefined })],
      ['does not count its attempts', counting(REJECT, 'update', () => 0)],
      ['makes one attempt too few', givesUpAtFourthFailure('update')],
      ['does not reset its counter at the accept', counting(UPDATE.accept, 'update', (before) => before)],
      [
        'is no longer updated after a periodic update has failed',
        after(REJECT, ({ sim }) => (sim.gprsUpdateStatus = 'GU2')),
      ],
      ['erases its RAI at a failure', after(REJECT, ({ sim }) => sim.erasePs('GU2'))],
    ],
    WEIGHT_OF_TIMING,
  ),
  ...breaking('4.7.5.1.5', [
    ['does not start again in a new routing area', overlooksNewArea('routing-area-updating-initiated')],
    [
      'goes on with the update when the network detaches it',
      ignores('DETACH REQUEST', ({ gmm }) => gmm.state === 'routing-area-updating-initiated'),
    ],
  ]),
];
