// What an attach or an update changes beside its outcome: update statuses, attempt counters and timers.
import { MS_TIMERS } from '../../../ms/station/profile';
import { NO_KEY } from '../../../ms/station/sim';
import { patch, SeededFault } from '../../seeding/seeded-fault';
import { ATTACH, ATTACH_BOTH, ATTACHES, guarding, slips, UPDATE, UPDATES } from '../toolkit/slips';
import {
  afterAccept,
  ATTACH as NORMAL_ATTACH,
  COMBINED_ATTACH,
  COMBINED_UPDATE,
  fault,
  later,
  onAccept,
  onRequest,
  Procedure,
  Seed,
  UPDATE as NORMAL_UPDATE,
  withoutTimer,
} from '../toolkit';

const REJECTS = [...ATTACHES, ...UPDATES];

const staysUpdated = guarding('sim', 'updateStatus', (status) => status === 'U1');
const staysUpdatedForGprs = guarding('sim', 'gprsUpdateStatus', (status) => status === 'GU1');
const keepsLocationAttempts = guarding('locationUpdate', 'attempts', (attempts) => attempts > 0);
const startsNoT3245 = withoutTimer('T3245', () => true);
const startsNoT3212 = withoutTimer('T3212', () => true);
const keepsConnection: Seed = ({ gmm }) => patch(gmm, 'releaseAfterLastExpiry', () => {});

/** The timer outlasts a change of area, and its expiry starts the procedure again. */
const leavesRunning =
  (timer: 'T3311' | 'T3302', onlyIn?: 'iu'): Seed =>
  (ms) =>
    patch(ms, 'startTimer', (start, name, expire, valueMs) => {
      start(name, expire, valueMs);
      if (name !== timer || (onlyIn && ms.cell.mode !== onlyIn)) return;
      const { rai } = ms.cell;
      later(ms, valueMs ?? MS_TIMERS[timer], () => {
        if (ms.cell.rai !== rai && ms.gmm.isRegistering)
          ms.gmm.end(ms.gmm.state === 'registered-initiated' ? 'deregistered' : 'registered');
      });
    });

const atCauseInAccept = (p: Procedure, cause: number, seed: Seed): Seed =>
  onAccept(p, (ms, fields, proceed) => {
    if (fields.cause === cause) seed(ms);
    proceed();
  });

const keepsUpdateAttempts = guarding('update', 'attempts', (attempts) => attempts > 0);

const combined = (clause: string, p: Procedure): SeededFault[] => [
  fault(`${clause}.3.2/imsi-unknown`, 'keeps U1', atCauseInAccept(p, 2, staysUpdated)),
  fault(`${clause}.3.2/imsi-unknown`, 'keeps its attempt counter', atCauseInAccept(p, 2, keepsUpdateAttempts)),
  fault(
    `${clause}.3.2/sms-via-gprs`,
    'keeps its attempt counter',
    atCauseInAccept(p, 28, keepsUpdateAttempts),
    'sms-only',
  ),
  fault(`${clause}.5/cs-update-status`, 'keeps U1', staysUpdated),
  fault(`${clause}.5/mm-takes-over`, 'starts no T3212', startsNoT3212),
];

export const SIDE_EFFECT_FAULTS: readonly SeededFault[] = [
  ...slips(REJECTS, 'cs-update-status', 12, 'keeps U1', staysUpdated),
  ...slips(REJECTS, 'congestion-update-status', 22, 'keeps GU1', staysUpdatedForGprs),
  ...slips(REJECTS, 'protected-ban', 6, 'forbids the location area alone', 13, 'r19'),
  ...slips(REJECTS, 'protected-ban', 7, 'forbids the PLMN alone', 14, 'r19'),
  ...slips(
    [ATTACH, UPDATE],
    'aborts-call',
    8,
    'keeps the connection',
    ({ mm }) => patch(mm, 'abortConnection', () => {}),
    'r19',
  ),
  ...[3, 11, 14].flatMap((cause) => slips(REJECTS, 'starts-t3245', cause, 'starts no T3245', startsNoT3245, 'mtc')),
  ...[12, 13, 15].flatMap((cause) =>
    slips(REJECTS, 'resets-location-counter', cause, 'keeps the counter', keepsLocationAttempts),
  ),
  ...slips(
    [ATTACH_BOTH, ...UPDATES],
    'resets-location-counter',
    25,
    'keeps the counter',
    keepsLocationAttempts,
    'femto',
  ),

  ...['4.7.3.1.1', '4.7.3.2.1', '4.7.5.1.1', '4.7.5.2.1'].flatMap((clause) =>
    (['T3311', 'T3302'] as const).map((timer) =>
      fault(`${clause}/retry-timers-stopped`, `leaves ${timer} running`, leavesRunning(timer), 'r19'),
    ),
  ),
  fault('4.7.5.1.1/retry-timers-stopped', 'leaves T3302 running in Iu mode', leavesRunning('T3302', 'iu'), 'r19'),
  fault('4.7.5.2.1/retry-timers-stopped', 'leaves T3302 running in Iu mode', leavesRunning('T3302', 'iu'), 'r19'),
  fault('4.7.3.1.1/retry-timers-stopped', 'leaves T3302 running in Iu mode', leavesRunning('T3302', 'iu'), 'r19'),
  fault('4.7.3.2.1/retry-timers-stopped', 'leaves T3302 running in Iu mode', leavesRunning('T3302', 'iu'), 'r19'),
  ...['4.7.3.1.5', '4.7.5.1.5'].flatMap((clause) => [
    fault(`${clause}/fifth-expiry-releases`, 'keeps the connection', keepsConnection),
    fault(`${clause}/gprs-update-status`, 'keeps GU1', staysUpdatedForGprs),
  ]),
  ...combined('4.7.3.2', COMBINED_ATTACH),
  ...combined('4.7.5.2', COMBINED_UPDATE),
  fault('4.7.3.2.3.2/mm-takes-over', 'starts no T3212', startsNoT3212),

  fault(
    '4.7.3.1.3/forbidden-kept-in-emergency',
    'allows the area again',
    afterAccept(NORMAL_ATTACH, ({ selection }) => selection.allowAllAreas()),
    'mtc',
  ),
  fault(
    '4.7.5.1.1/key-named',
    'names no key',
    onRequest(NORMAL_UPDATE, () => ({ cksn: NO_KEY })),
  ),
  fault(
    '4.7.5.1.1/ptmsi-type',
    'leaves the P-TMSI out in Iu mode',
    onRequest(NORMAL_UPDATE, () => ({ ptmsi: undefined })),
  ),
  fault(
    '4.7.5.2.1/old-lai',
    'leaves it out',
    onRequest(COMBINED_UPDATE, () => ({ 'old-lai': undefined })),
    'femto',
  ),
];
