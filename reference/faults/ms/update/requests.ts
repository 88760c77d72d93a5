import { UpdateTrigger } from '../../../ms/gmm/routing-area-update';
import { patch, SeededFault } from '../../seeding/seeded-fault';
import {
  beforeRequest,
  COMBINED_UPDATE,
  fault,
  hollow,
  later,
  onRequest,
  Seed,
  UPDATE,
  withoutTimer,
} from '../toolkit';
import { hasLeftLa, ignoresTrigger, skipsUpdate } from './coordination-toolkit';

const ignoredOutsideModeOne =
  (ignored: UpdateTrigger): Seed =>
  (ms) =>
    patch(
      ms.update,
      'trigger',
      (trigger, reason) => void ((reason !== ignored || ms.cell.nmo === 1) && trigger(reason)),
    );

const neverRunsT3321 = withoutTimer('T3321', () => true);

/** What starts a normal or periodic update, and what the request of any update holds. */
export const UPDATE_REQUEST_FAULTS: readonly SeededFault[] = [
  fault(
    '4.7.5.1/periodic-type',
    'calls the update a normal one',
    onRequest(UPDATE, () => ({ 'update-type': 'normal' })),
  ),
  fault('4.7.5.1/no-resume', 'makes no update', ignoresTrigger('no-resume'), 'mode-b'),
  fault(
    '4.7.5.1/no-resume',
    'updates only after a call',
    ({ mm, calls }) =>
      patch(mm, 'connectionEnded', (ended, isResumed, by) => ended(isResumed || !calls.isInTransaction, by)),
    'mode-b',
  ),
  fault('4.7.5.1/new-capability', 'makes no update', ignoredOutsideModeOne('capability')),
  fault('4.7.5.1/new-drx', 'makes no update', ignoredOutsideModeOne('drx')),
  fault('4.7.5.1/new-drx', 'makes no update in R99', ignoresTrigger('drx'), 'r99'),
  fault('4.7.5.2.1/new-drx', 'makes no update in R99', ignoresTrigger('drx'), 'r99'),
  fault(
    '4.7.5.1/new-drx',
    'leaves the element out',
    onRequest(UPDATE, () => ({ drx: undefined })),
  ),
  fault('4.7.5.1/directed-reestablishment', 'makes no update', ignoredOutsideModeOne('re-establishment')),
  fault('4.7.5.1/from-s1', 'makes no update', ignoredOutsideModeOne('from-s1')),
  fault(
    '4.7.5.1/first-message',
    'makes a cell update first',
    beforeRequest(UPDATE, (ms) => ms.signal('llc', 'cell-update')),
  ),
  fault('4.7.5.1/aborts-others', 'lets the detach run on', (ms) =>
    patch(ms.timers, 'stop', (stop, ...names) => stop(...names.filter((name) => name !== 'T3321'))),
  ),
  hollow('4.7.5.1/aborts-others', 'never runs T3321', neverRunsT3321),
  hollow('4.7.5.2.1/aborts-others', 'never runs T3321', neverRunsT3321),

  fault(
    '4.7.5.1.1/request-sent',
    'compares only the routing area code',
    skipsUpdate((type, { sim, cell }) => type === 'normal' && sim.rai?.slice(-2) === cell.rai.slice(-2)),
  ),
  fault(
    '4.7.5.1.1/t3311-stopped',
    'lets T3311 run on',
    (ms) =>
      patch(ms.coordinator, 'cellChanged', (changed, old) => {
        if (ms.timers.isRunning('T3311')) later(ms, 15_000, () => ms.update.start('normal'));
        changed(old);
      }),
    'r13',
  ),
  hollow(
    '4.7.5.1.1/t3311-stopped',
    'never tries again',
    (ms) =>
      patch(ms, 'startTimer', (start, name, expire, value) => start(name, expire, name === 'T3311' ? 1e8 : value)),
    'r13',
  ),
  fault(
    '4.7.5.1.1/ptmsi-type',
    'leaves the element out',
    onRequest(UPDATE, () => ({ 'ptmsi-type': undefined })),
  ),
  fault(
    '4.7.5.1.1/ptmsi-type',
    'calls the P-TMSI mapped',
    onRequest(UPDATE, () => ({ 'ptmsi-type': 'mapped' })),
  ),

  fault(
    '4.7.5.2.1/type-combined',
    'asks for an IMSI attach in each new location area',
    onRequest(COMBINED_UPDATE, (_, ms) => (hasLeftLa(ms) ? { 'update-type': 'combined-with-imsi-attach' } : {})),
  ),
  fault(
    '4.7.5.2.1/rau-during-cs',
    'leaves the IMSI attach out in Release 7',
    onRequest(COMBINED_UPDATE, () => ({ 'update-type': 'combined' })),
    { release: '7' },
  ),
  fault(
    '4.7.5.2.1/nri-container',
    'leaves the element out',
    onRequest(COMBINED_UPDATE, () => ({ 'nri-container': undefined })),
    'r13',
  ),
  fault(
    '4.7.5.2.1/nri-container',
    'gives only eight of the ten bits',
    onRequest(COMBINED_UPDATE, (_, { sim }) => ({ 'nri-container': sim.tmsi && `${sim.tmsi.slice(2, 4)}00` })),
    'r13',
  ),
];
