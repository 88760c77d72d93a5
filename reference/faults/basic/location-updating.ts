import {
  alwaysCompletes,
  atPowerOff,
  drops,
  ignores,
  LOCATION_UPDATE,
  misreads,
  onSend,
  withoutTimer,
} from '../ms/toolkit';
import { patch } from '../seeding/seeded-fault';
import { tmsiFaults } from './accepts';
import {
  BasicFault,
  breaking,
  byImsi,
  counting,
  keeping,
  makesOnePeriodicUpdate,
  omits,
  sends,
  swaps,
  timerFaults,
  WEIGHT_OF_TIMING,
  WRONG_LAI,
} from './toolkit';

const { request: REQUEST, accept: ACCEPT } = LOCATION_UPDATE;
const REJECT = 'LOCATION UPDATING REJECT';

export const LOCATION_UPDATING_FAULTS: readonly BasicFault[] = [
  ...breaking('4.4', [
    ['sends no request', drops(REQUEST)],
    ['makes none in a new area', drops(REQUEST, ({ sim }) => sim.lai !== undefined)],
    ['calls a normal update periodic', swaps(REQUEST, 'updating-type', 'normal', 'periodic')],
    ['calls a normal update an IMSI attach', swaps(REQUEST, 'updating-type', 'normal', 'imsi-attach')],
    ['gives its IMSI though it has a TMSI', onSend(REQUEST, byImsi)],
    ['gives a wrong TMSI', onSend(REQUEST, (_, { sim }) => (sim.tmsi ? { identity: { tmsi: '0badcafe' } } : {}))],
    ['gives a wrong old LAI', sends(REQUEST, { 'old-lai': WRONG_LAI })],
    ['always gives a deleted LAI', sends(REQUEST, { 'old-lai': '001-01-fffe' })],
    ['claims a key that it does not have', sends(REQUEST, { cksn: 0 })],
    ['does not name its key', sends(REQUEST, { cksn: 'no-key' })],
  ]),
  ...breaking('4.4.3', [
    ['makes no IMSI attach', omits(REQUEST, 'updating-type', 'imsi-attach')],
    ['calls an IMSI attach a normal update', swaps(REQUEST, 'updating-type', 'imsi-attach', 'normal')],
    [
      'makes an IMSI attach although the cell asks for none',
      (ms) => patch(ms.locationUpdate, 'dueType', (due) => due() ?? (ms.mm.isAttached ? undefined : 'imsi-attach')),
    ],
    ['loses its TMSI at power-off', atPowerOff(({ sim }) => (sim.tmsi = undefined))],
    ['loses its LAI at power-off', atPowerOff(({ sim }) => (sim.lai = undefined))],
  ]),
  ...breaking('4.4.4.6', [
    ['ignores the accept', ignores(ACCEPT)],
    ['always sends a COMPLETE', alwaysCompletes(LOCATION_UPDATE)],
    ['stores a wrong LAI', misreads(ACCEPT, { lai: WRONG_LAI })],
    ...tmsiFaults(LOCATION_UPDATE, 'identity'),
    ['waits for the release after an accept for ever', withoutTimer('T3240', ({ sim }) => sim.updateStatus === 'U1')],
  ]),
  ...breaking(
    '4.4.2',
    [
      ...timerFaults('T3212'),
      [
        'overlooks the T3212 that the cell broadcasts',
        withoutTimer('T3212', ({ locationUpdate }) => locationUpdate.periodicTimer.ownValueMs === undefined),
      ],
      ['calls a periodic update normal', swaps(REQUEST, 'updating-type', 'periodic', 'normal')],
      ['makes only the first periodic update', makesOnePeriodicUpdate('T3212', REQUEST, 'updating-type')],
    ],
    WEIGHT_OF_TIMING,
  ),
  ...breaking('4.4.4.7', [
    ['ignores the reject', ignores(REJECT)],
    ['tries again after any reject', misreads(REJECT, { cause: 17 })],
  ]),
  ...breaking('4.4.1', [
    ['keeps the forbidden areas past power-off', (ms) => patch(ms.selection, 'allowAllAreas', () => {})],
  ]),
  ...breaking('4.4.4.8', timerFaults('T3240'), WEIGHT_OF_TIMING),
  ...breaking(
    '4.4.4.9',
    [
      ...timerFaults('T3210'),
      ...timerFaults('T3211'),
      ['gives up after any reject', misreads(REJECT, { cause: 3 })],
      ['does not count its attempts', onSend(REQUEST, (_, { locationUpdate }) => ((locationUpdate.attempts = 0), {}))],
      ['does not reset its counter at the accept', counting(ACCEPT, 'locationUpdate', (before) => before)],
      [
        'keeps its TMSI and LAI after a failure in a new area',
        (ms) => patch(ms.locationUpdate, 'giveUpRegistration', (giveUp) => keeping(ms, ['tmsi', 'lai'], giveUp)),
      ],
      [
        'deletes its registration after one failure in its own area',
        (ms) =>
          patch(ms.locationUpdate, 'endedWithoutAccept', (ended, by) => {
            ended(by);
            if (ms.sim.updateStatus === 'U1') ms.locationUpdate.giveUpRegistration();
          }),
      ],
    ],
    WEIGHT_OF_TIMING,
  ),
];
