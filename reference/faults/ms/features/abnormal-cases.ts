// ACDC, the extended wait time, collisions, and what follows an accept for GPRS alone.
import { patch, SeededFault } from '../../seeding/seeded-fault';
import { countsAttempts, onWrongSideOf } from '../attach/procedures';
import { guarding } from '../toolkit/slips';
import {
  afterAccept,
  COMBINED_ATTACH,
  COMBINED_UPDATE,
  fault,
  neverErases,
  overlooks,
  Procedure,
  reads,
  Seed,
  withoutComplete,
  withoutTimer,
  withTimerAt,
} from '../toolkit';

const obeysClassAlone: Seed = ({ acdc }) => patch(acdc, 'bars', () => undefined);

/** Once a request is waiting, the MS does not look at the category of the next. */
const judgesFirstRequestOnly: Seed = (ms) =>
  patch(ms.acdc, 'startApplication', (start, category) => void (ms.sessions.waiting.length === 0 && start(category)));

const judgesAgainOnlyIfClassIsBarred: Seed = (ms) =>
  patch(ms.acdc, 'startApplication', (start, category) => {
    if (ms.sessions.waiting.length === 0 || ms.mm.access.isBarred('ps', 'registration')) start(category);
  });

const obeysAnyWaitTime: Seed = (ms) =>
  patch(ms.gmm, 'connectionLost', (lost, ...rest) => {
    ms.startTimer('T3346', () => {}, 60_000);
    lost(...rest);
  });

const leavesMmOut: Seed = ({ coordinator }) => patch(coordinator, 'isMmInCharge', () => !coordinator.combinesDomains());
const startsNoT3212 = withoutTimer('T3212', () => true);
const dropsPaging: Seed = ({ coordinator }) => patch(coordinator, 'postpone', () => {});

const abnormal = (clause: string, part: 'attach' | 'update'): SeededFault[] => [
  fault(`${clause}/acdc-overrides-class`, 'obeys its access class alone', obeysClassAlone, 'femto'),
  fault(`${clause}/acdc-higher-category`, 'stays barred', judgesFirstRequestOnly, 'femto'),
  fault(`${clause}/acdc-after-uncategorized`, 'stays barred', judgesFirstRequestOnly, 'femto'),
  fault(`${clause}/restart-after-release`, 'waits for T3311', guarding('gmm', 'mayBeLost'), 'femto'),
  fault(`${clause}/extended-wait`, 'waits for 15 seconds', withTimerAt('T3346', 15_000), 'mtc'),
  fault(
    `${clause}/extended-wait`,
    'keeps its attempt counter',
    guarding(part, 'attempts', (value) => value > 0),
    'mtc',
  ),
  fault(`${clause}/extended-wait-ignored`, 'waits for that time', obeysAnyWaitTime, 'r19'),
];

const gprsAlone = (clause: string, abnormalClause: string, p: Procedure): SeededFault[] => [
  fault(
    `${clause}/gprs-part`,
    'sends no COMPLETE',
    withoutComplete(p, ({ cause }) => cause),
  ),
  fault(`${clause}/gprs-part`, 'overlooks the signature', overlooks(p, 'ptmsi-signature')),
  fault(
    `${clause}/gprs-part`,
    'keeps its P-TMSI',
    afterAccept(p, (ms, { cause }) => void (cause && (ms.sim.ptmsi = 'c0000001'))),
  ),
  fault(
    `${clause}/sms-via-gprs`,
    'tries again at T3311',
    reads(p, ({ cause }) => (cause === 28 ? { cause: 17 } : {})),
    'sms-only',
  ),
  fault(`${clause}/sms-via-gprs`, 'keeps the TMSI', neverErases('tmsi'), 'sms-only'),
  fault(
    `${abnormalClause}/other-cause-five-times`,
    'makes a sixth attempt',
    countsAttempts((attempts) => attempts - 1),
    'r13',
  ),
  fault(`${abnormalClause}/other-cause-mm-takes-over`, 'does not turn to MM', leavesMmOut, 'r13'),
  fault(`${abnormalClause}/other-cause-mm-takes-over`, 'starts no T3212', startsNoT3212, 'r13'),
];

export const ABNORMAL_CASE_FAULTS: readonly SeededFault[] = [
  fault('4.7.5.1.5/acdc-higher-category', 'stays barred by ACDC alone', judgesAgainOnlyIfClassIsBarred, 'femto'),
  ...abnormal('4.7.3.1.5', 'attach'),
  ...abnormal('4.7.5.1.5', 'update'),
  ...gprsAlone('4.7.3.2.3.2', '4.7.3.2.5', COMBINED_ATTACH),
  ...gprsAlone('4.7.5.2.3.2', '4.7.5.2.5', COMBINED_UPDATE),
  fault('4.7.5.2.3.2/acts-as-in-mode-two', 'starts no T3212', startsNoT3212),
  fault('4.7.3.1.5/cell-update', 'makes none', ({ gmm }) => patch(gmm, 'cellChangedWhileRegistering', () => {})),
  fault(
    '4.7.5.1.5/extended-wait-not-updated',
    'stays updated',
    guarding('sim', 'gprsUpdateStatus', (value) => value === 'GU1'),
  ),
  fault(
    '4.7.5.1.5/new-area-in-back-off',
    'stays updated',
    guarding('sim', 'gprsUpdateStatus', (value) => value === 'GU1'),
  ),
  fault('4.7.5.1.5/paging-waits', 'drops the paging', dropsPaging, 'sms-only'),
  fault('4.7.5.2.5/paging-waits', 'drops the paging', dropsPaging, 'r19'),
  fault('4.7.5.1.5/mm-takes-over', 'leaves MM out', onWrongSideOf('13.2.0'), 'r19'),
];
