import { Mobile } from '../../../ms/station/mobile';
import { laiOf } from '../../../support/l3';
import { patch, SeededFault } from '../../seeding/seeded-fault';
import { atPowerOff, fault, hollow, later, onSend, Seed, variant, When } from '../toolkit';
import {
  afterFailure,
  afterMove,
  always,
  detachesImsi,
  hasNoImsi,
  isAttempting,
  isLimited,
  neverAnswersPaging,
  neverDetachesImsi,
  neverRunsT3212,
  refusesCalls,
  whenIdle,
} from './toolkit';

type Paged = Parameters<Mobile['mm']['isPagedAs']>[0];

const deafTo =
  (kind: keyof Paged, when: When): Seed =>
  (ms) =>
    patch(ms.mm, 'isPagedAs', (isPagedAs, identity) => !(identity[kind] && when(ms)) && isPagedAs(identity));

const alsoAnswers =
  (isMeant: (identity: Paged, ms: Mobile) => boolean): Seed =>
  (ms) =>
    patch(ms.mm, 'isPagedAs', (isPagedAs, identity) => isPagedAs(identity) || isMeant(identity, ms));

const updatesPeriodically = (when: When): Seed =>
  whenIdle((ms) => {
    if (when(ms) && ms.cell.t3212Ms) later(ms, ms.cell.t3212Ms, () => when(ms) && ms.locationUpdate.start('periodic'));
  });

const callsAnyway =
  (when: When): Seed =>
  (ms) =>
    patch(ms.calls, 'request', (request, service) => {
      if (service !== 'call' || !when(ms)) return request(service);
      ms.send('CM SERVICE REQUEST', {
        'service-type': service,
        cksn: 'no-key',
        'classmark-2': '5758a6',
        identity: ms.mm.identity(),
      });
    });

const SELECTION: SeededFault[] = [
  fault('4.2.1.1/manual-selection-limits', 'overlooks the choice', (ms) => patch(ms.selection, 'select', () => {})),
  fault(
    '4.2.1.1/manual-selection-limits',
    'forgets the choice at power-off',
    atPowerOff(({ selection }) => selection.select(undefined)),
  ),
  fault('4.2.1.1/manual-selection-updates', 'takes only the first choice', (ms) =>
    patch(ms.selection, 'select', (select, plmn) => void (ms.selection.manualPlmn ?? select(plmn))),
  ),
];

const NORMAL_SERVICE: SeededFault[] = [
  fault('4.2.2.1/calls', 'makes no call', refusesCalls('call')),
  fault(
    '4.2.2.1/calls',
    'asks for 112 as an ordinary call',
    onSend('CM SERVICE REQUEST', () => ({ 'service-type': 'call' })),
  ),
  fault('4.2.2.1/paging', 'is deaf to its TMSI', deafTo('tmsi', always)),
  fault(
    '4.2.2.1/paging',
    'is deaf to its IMSI while it has a TMSI',
    deafTo('imsi', ({ sim }) => sim.tmsi !== undefined),
  ),
  fault(
    '4.2.2.1/paging',
    'takes TMSI 00000000 for none',
    deafTo('tmsi', ({ sim }) => sim.tmsi === '00000000'),
  ),
  fault(
    '4.2.2.1/own-paging-only',
    'compares half of the TMSI',
    alsoAnswers(({ tmsi }, { sim }) => Boolean(tmsi) && tmsi?.slice(4) === sim.tmsi?.slice(4)),
  ),
  fault(
    '4.2.2.1/own-paging-only',
    'overlooks the last digit of the IMSI',
    alsoAnswers(({ imsi }, { sim }) => imsi?.slice(0, -1) === sim.imsi.slice(0, -1)),
  ),
  fault(
    '4.2.2.1/own-paging-only',
    'answers for the mark of a deleted TMSI',
    alsoAnswers(({ tmsi }, { sim }) => tmsi === 'ffffffff' && !sim.tmsi),
  ),
  hollow('4.2.2.1/own-paging-only', 'never answers paging', neverAnswersPaging),
];

const ATTEMPTING_TO_UPDATE: SeededFault[] = [
  fault('4.2.2.2/new-area', 'waits on in a new area', (ms) => patch(ms.locationUpdate, 'tryAfresh', () => {})),
  fault(
    '4.2.2.2/new-cell',
    'waits on in a new cell',
    afterFailure((ms) => (ms.locationUpdate.cellToLeave = undefined)),
  ),
  fault(
    '4.2.2.2/new-cell-ignored',
    'tries in every new cell',
    afterFailure((ms) => (ms.locationUpdate.cellToLeave = ms.cell.id)),
  ),
  fault(
    '4.2.2.2/new-cell-ignored',
    'takes T3210 for a release',
    afterFailure((ms, by) => by === 'abort' && (ms.locationUpdate.cellToLeave = ms.cell.id)),
  ),
  fault('4.2.2.2/normal-at-t3212', 'calls it periodic', (ms) =>
    patch(ms.locationUpdate, 'periodEnded', (periodEnded) => {
      periodEnded();
      ms.locationUpdate.start('periodic');
    }),
  ),
  fault('4.2.2.2/no-imsi-detach', 'detaches', detachesImsi(isAttempting)),
  hollow('4.2.2.2/no-imsi-detach', 'never detaches', neverDetachesImsi),
  fault('4.2.2.2/emergency-call', 'refuses it', refusesCalls('emergency-call', isAttempting)),
  fault(
    '4.2.2.2/emergency-call',
    'refuses it during T3246',
    refusesCalls('emergency-call', ({ sim, timers }) => sim.updateStatus === 'U2' && timers.isRunning('T3246')),
    'r19',
  ),
  fault('4.2.2.2/call-starts-update', 'refuses the call', refusesCalls('call', isAttempting)),
  fault('4.2.2.2/call-starts-update', 'calls with no update', callsAnyway(isAttempting)),
  fault('4.2.2.2/call-starts-update', 'forgets the call', (ms) =>
    patch(ms.locationUpdate, 'start', (start, type) => {
      ms.calls.dropWaiting();
      start(type);
    }),
  ),
  fault('4.2.2.2/paging-by-imsi', 'is deaf', deafTo('imsi', isAttempting)),
];

const LIMITED_SERVICE: SeededFault[] = [
  fault('4.2.2.3/no-periodic-update', 'updates periodically', updatesPeriodically(isLimited)),
  fault(
    '4.2.2.3/no-periodic-update',
    'does so while its SIM says updated',
    updatesPeriodically((ms) => isLimited(ms) && ms.sim.updateStatus === 'U1'),
  ),
  hollow('4.2.2.3/no-periodic-update', 'never runs T3212', neverRunsT3212),
  fault('4.2.2.3/no-imsi-detach', 'detaches', detachesImsi(isLimited)),
  fault(
    '4.2.2.3/no-imsi-detach',
    'detaches while its SIM says updated',
    detachesImsi((ms) => isLimited(ms) && ms.sim.updateStatus === 'U1'),
  ),
  hollow('4.2.2.3/no-imsi-detach', 'never detaches', neverDetachesImsi),
  fault('4.2.2.3/emergency-calls-only', 'makes an ordinary call', callsAnyway(isLimited)),
  fault('4.2.2.3/emergency-calls-only', 'refuses an emergency call', refusesCalls('emergency-call', isLimited)),
  variant('4.2.2.3/emergency-calls-only', 'answers no paging there', deafTo('imsi', isLimited)),
  fault(
    '4.2.2.3/allowed-area',
    'stays in limited service',
    afterMove(
      (ms, old) =>
        void (ms.selection.forbiddenLais.has(laiOf(old.rai)) && ms.selection.forbiddenLais.add(laiOf(ms.cell.rai))),
    ),
  ),
];

const NO_IMSI: SeededFault[] = [
  fault('4.2.2.4/no-update', 'updates periodically', updatesPeriodically(hasNoImsi)),
  fault(
    '4.2.2.4/no-update',
    'trusts its SIM again in another PLMN',
    afterMove((ms, old) => void (ms.mm.isSimValid ||= !ms.cell.rai.startsWith(old.rai.slice(0, 6)))),
  ),
  fault('4.2.2.4/no-imsi-detach', 'detaches', detachesImsi(hasNoImsi)),
  hollow('4.2.2.4/no-imsi-detach', 'never detaches', neverDetachesImsi),
  fault('4.2.2.4/emergency-calls-only', 'makes an ordinary call', callsAnyway(hasNoImsi)),
  fault('4.2.2.4/emergency-calls-only', 'refuses an emergency call', refusesCalls('emergency-call', hasNoImsi)),
  fault(
    '4.2.2.4/no-paging',
    'answers for its IMSI',
    alsoAnswers(({ imsi }, { sim }) => imsi === sim.imsi),
  ),
  hollow('4.2.2.4/no-paging', 'never answers paging', neverAnswersPaging),
];

const BACK_TO_IDLE: SeededFault[] = [
  fault(
    '4.2.3/update-needed',
    'takes the area of the call for registered',
    afterMove(({ calls, sim, cell }) => void (calls.isInTransaction && (sim.lai = laiOf(cell.rai)))),
  ),
  fault(
    '4.2.3/update-needed',
    'updates in the call',
    afterMove((ms) => void (ms.calls.isInTransaction && ms.locationUpdate.start('normal'))),
  ),
  fault('4.2.3/normal-service', 'updates after every call', (ms) =>
    patch(ms.calls, 'released', (released) => {
      released();
      ms.locationUpdate.due = 'normal';
    }),
  ),
];

export const IDLE_STATE_FAULTS: readonly SeededFault[] = [
  ...SELECTION,
  ...NORMAL_SERVICE,
  ...ATTEMPTING_TO_UPDATE,
  ...LIMITED_SERVICE,
  ...NO_IMSI,
  ...BACK_TO_IDLE,
];
