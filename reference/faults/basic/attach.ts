import { ValueRecord } from '../../../harness/values/value';
import {
  atPowerOff,
  ATTACH,
  COMBINED_ATTACH,
  drops,
  ignores,
  misreads,
  onRequest,
  onSend,
  Seed,
  withTimerAt,
} from '../ms/toolkit';
import { patch } from '../seeding/seeded-fault';
import { gprsAcceptFaults, normalAcceptFaults, partialAcceptFaults, tmsiFaults } from './accepts';
import {
  after,
  BasicFault,
  breaking,
  byImsi,
  counting,
  givesUpAtFourthFailure,
  keeping,
  overlooksNewArea,
  repeatFaults,
  sends,
  swaps,
  timerFaults,
  WEIGHT_OF_TIMING,
  WRONG_RAI,
} from './toolkit';

const REQUEST = ATTACH.request;
const REJECT = 'ATTACH REJECT';

const withPtmsi = (fields: ValueRecord): Seed => onSend(REQUEST, (_, { sim }) => (sim.ptmsi ? fields : {}));

export const ATTACH_FAULTS: readonly BasicFault[] = [
  ...breaking('4.7.3.1', [
    ['sends no request', drops(REQUEST)],
    ['asks for a combined attach outside mode I', swaps(REQUEST, 'attach-type', 'gprs', 'combined')],
    [
      'gives a wrong IMSI',
      onSend(REQUEST, (_, { sim }) => (sim.ptmsi ? {} : { identity: { imsi: '001010000000009' } })),
    ],
    ['gives its IMEI for an identity', sends(REQUEST, { identity: { imei: '001010000000040' } })],
    ['gives its IMSI though it has a P-TMSI', onSend(REQUEST, byImsi)],
    ['gives a wrong P-TMSI', withPtmsi({ identity: { ptmsi: 'c0ffee00' } })],
    ['gives a wrong old RAI', sends(REQUEST, { 'old-rai': WRONG_RAI })],
    [
      'gives the RAI of the cell with its P-TMSI',
      onSend(REQUEST, (_, { sim, cell }) => (sim.ptmsi ? { 'old-rai': cell.rai } : {})),
    ],
    ['leaves the signature out', sends(REQUEST, { 'old-ptmsi-signature': undefined })],
    ['gives a wrong signature', withPtmsi({ 'old-ptmsi-signature': '000000' })],
    ['claims a key that it does not have', sends(REQUEST, { cksn: 0 })],
    ['does not name its key', sends(REQUEST, { cksn: 'no-key' })],
    ['does not mark its P-TMSI as native', sends(REQUEST, { 'ptmsi-type': undefined })],
    ['loses its P-TMSI at power-off', atPowerOff(({ sim }) => (sim.ptmsi = undefined))],
    ['loses its RAI at power-off', atPowerOff(({ sim }) => (sim.rai = undefined))],
    ['loses its key at power-off', atPowerOff(({ sim }) => (sim.gprsCksn = 'no-key'))],
  ]),
  ...breaking('4.7.3.1.3', normalAcceptFaults(ATTACH)),
  ...breaking('4.7.3.2', [
    ['asks for GPRS alone in mode I', swaps(REQUEST, 'attach-type', 'combined', 'gprs')],
    ['does not say that it has no TMSI', onRequest(COMBINED_ATTACH, () => ({ 'tmsi-status': undefined }))],
    ['always says that it has no TMSI', onRequest(COMBINED_ATTACH, () => ({ 'tmsi-status': 'no-valid-tmsi' }))],
    ...gprsAcceptFaults(COMBINED_ATTACH),
    ...tmsiFaults(COMBINED_ATTACH, 'ms-identity'),
  ]),
  ...breaking('4.7.3.2.3.2', partialAcceptFaults(COMBINED_ATTACH)),
  ...breaking('4.7.3.1.4', [
    ['ignores the reject', ignores(REJECT)],
    ['tries again after any reject', misreads(REJECT, { cause: 17 })],
  ]),
  ...breaking(
    '4.7.3.1.5',
    [
      ...repeatFaults('T3310'),
      ...timerFaults('T3311'),
      ['runs T3302 at 12 minutes, whatever it is given', withTimerAt('T3302', 12 * 60_000)],
      ['gives up after any reject', misreads(REJECT, { cause: 3 })],
      ['does not count its attempts', counting(REJECT, 'attach', () => 0)],
      ['makes one attempt too few', givesUpAtFourthFailure('attach')],
      ['does not reset its counter at the accept', counting(ATTACH.accept, 'attach', (before) => before)],
      ['erases its P-TMSI at the first failure', after(REJECT, ({ sim }) => sim.erasePs('GU2'))],
      [
        'keeps its P-TMSI after the fifth failure',
        (ms) => patch(ms.attach, 'failed', (failed) => keeping(ms, ['ptmsi', 'ptmsiSignature', 'rai'], failed)),
      ],
    ],
    WEIGHT_OF_TIMING,
  ),
  ...breaking('4.7.3.1.5', [
    [
      'obeys a call for a new attach during the attach',
      (ms) =>
        patch(
          ms.gmm,
          'ignoresDetach',
          (ignored, ...detach) => ms.gmm.state !== 'registered-initiated' && ignored(...detach),
        ),
    ],
    ['finishes the attach although its user detaches', (ms) => patch(ms.attach, 'giveWayToDetach', () => {})],
    ['does not start again in a new routing area', overlooksNewArea('registered-initiated')],
    [
      'goes on with the attach when the network detaches it',
      ignores('DETACH REQUEST', ({ gmm }) => gmm.state === 'registered-initiated'),
    ],
    [
      'does not detach when it is switched off during the attach',
      drops('DETACH REQUEST', ({ gmm }) => gmm.state === 'registered-initiated'),
    ],
  ]),
];
