// An MS that does most of what a paragraph asks, and misses one duty or one of its alternatives.
import { MsTimer } from '../../../ms/station/profile';
import { patch, SeededFault } from '../../seeding/seeded-fault';
import { fault, onReceive, onSend, Seed } from '../toolkit';
import { afterFailure, afterReceiving, leavesRunning, OPTIONS, REJECT, SERVICE_REJECT } from './toolkit';

const AUTHENTICATION_REJECT = 'AUTHENTICATION REJECT';

const csProtectsPs: Seed = ({ mm }) =>
  patch(mm, 'securityModeCompleted', (completed) => {
    mm.integrity.isOff.ps = false;
    completed();
  });

const psProtectsCs: Seed = ({ mm, packetLink }) =>
  patch(packetLink, 'secured', (secured) => {
    mm.integrity.isOff.cs = false;
    secured();
  });

const countsProtectedAsOne =
  (domain: 'cs' | 'ps'): Seed =>
  ({ mm }) =>
    patch(mm.rejectCounters, 'countEvent', (count, of, isDistrusted) => count(of, isDistrusted || of === domain));

const leavesStatus = (message: string, status: 'U2' | 'U3'): Seed =>
  afterReceiving(message, ({ sim }) => void (sim.updateStatus !== 'U1' && (sim.updateStatus = status)));

const restartsT3247 = afterReceiving(REJECT, ({ timers }) => timers.stop('T3247'));

const neverSuspends =
  (timer: MsTimer): Seed =>
  ({ timers }) =>
    patch(timers, 'suspend', (suspend, ...names) => suspend(...names.filter((name) => name !== timer)));

const keepsHeldCall: Seed = ({ calls }) =>
  patch(calls, 'releaseAll', (release) => {
    if (!calls.isEstablishing || !calls.control.hasCall) return release();
    patch(calls, 'released', () => {});
    release();
    calls.accepted();
  });

const keepsRunningT3246: Seed = (ms) =>
  patch(ms, 'startTimer', (start, name, ...rest) => {
    if (name !== 'T3246' || !ms.timers.isRunning(name)) start(name, ...rest);
  });

const t3230RunsOnAfter = (cause: number): Seed =>
  onReceive(SERVICE_REJECT, (ms, fields, proceed) => {
    const leftMs = ms.timers.remainingMs('T3230');
    proceed();
    if (fields.cause === cause) ms.startTimer('T3230', () => ms.calls.requestFailed(), leftMs);
  });

const keepsEquivalentsAtDetach: Seed = ({ gmm, selection }) =>
  patch(gmm, 'release', (release) => {
    const { equivalentPlmns } = selection;
    release();
    selection.equivalentPlmns = equivalentPlmns;
  });

const blamesCellForWait: Seed = (ms) =>
  patch(ms.mm, 'toldToWait', (told, waitMs) => {
    told(waitMs);
    ms.locationUpdate.cellToLeave = ms.cell.id;
  });

export const PARTIAL_FAULTS: readonly SeededFault[] = [
  fault('4.1.1.1.1/unprotected-discarded', 'takes protection of CS for that of PS', csProtectsPs),
  fault('4.1.1.1.1/unprotected-discarded', 'takes protection of PS for that of CS', psProtectsCs),
  fault('4.1.1.6A/area-ban-ends', 'starts T3247 again at each reject', restartsT3247, 'r19'),
  fault(
    '4.1.1.6A/home-plmn-spared',
    'sets U2',
    afterFailure(({ sim }) => (sim.updateStatus = 'U2')),
    'r19',
  ),
  fault('4.1.1.9/erased-after-emergency-attach', 'keeps the list', keepsEquivalentsAtDetach, 'mtc'),
  fault('4.2.2.2/new-cell-ignored', 'takes an extended wait time for a normal release', blamesCellForWait, 'r13'),
  fault('4.3.2/reject-status', 'sets U2', leavesStatus(AUTHENTICATION_REJECT, 'U2')),
  fault('4.3.2/reject-fills-counters', 'only counts it for CS', countsProtectedAsOne('cs'), OPTIONS),
  fault('4.3.2/reject-fills-counters', 'only counts it for GPRS', countsProtectedAsOne('ps'), OPTIONS),
  fault(
    '11.2.1/after-authentication-reject',
    'lets T3214 run on',
    leavesRunning('T3214', AUTHENTICATION_REJECT),
    'r13',
  ),
  ...['genuine-challenge-follows', 'retransmission-paused'].flatMap((name) =>
    (['T3220', 'T3230'] as const).map((timer) =>
      fault(`4.3.2.6/${name}`, `lets ${timer} run on`, neverSuspends(timer), 'r13'),
    ),
  ),
  fault(
    '4.3.3.3/no-identity',
    'gives the IMSI of the SIM that it had',
    onSend('MM IDENTITY RESPONSE', (_, { hasSim, sim }) => (hasSim ? {} : { identity: { imsi: sim.imsi } })),
    'r13',
  ),
  fault('4.3.5.2/status-and-ban', 'sets U2', leavesStatus('ABORT', 'U2')),
  ...['4.3.5.2', '4.4.4.7', '4.5.1.1'].map((clause) =>
    fault(`${clause}/fills-counter`, 'only counts it', countsProtectedAsOne('cs'), OPTIONS),
  ),
  fault(
    '4.4.4.7/fills-plmn-counter',
    'only counts it',
    ({ mm }) => patch(mm.rejectCounters, 'countAttempt', (count, domain) => count(domain, true)),
    OPTIONS,
  ),
  fault(
    '4.4.4.5/reset-in-new-plmn',
    'goes on counting',
    ({ locationUpdate }) => patch(locationUpdate, 'notePlmn', () => {}),
    'r19',
  ),
  ...['4.5.1.1/status-and-ban', '4.5.1.6/status-and-ban'].map((id) =>
    fault(id, 'sets U3', leavesStatus(SERVICE_REJECT, 'U3')),
  ),
  ...['4.5.1.1/status-and-ban', '4.5.1.6/status-and-ban'].map((id) =>
    fault(id, 'sets U2', leavesStatus(SERVICE_REJECT, 'U2')),
  ),
  fault('4.3.5.2/other-causes-keep', 'keeps a held call', keepsHeldCall, 'cc-options'),
  fault('4.5.1.1/aborts-connections', 'keeps a call beside a short message', keepsHeldCall, { 'call-hold': false }),
  fault('4.5.1.1/aborts-connections', 'keeps a held call', keepsHeldCall, 'cc-options'),
  ...['4.5.1.1', '4.5.1.6'].map((clause) =>
    fault(`${clause}/congestion`, 'keeps a running T3246', keepsRunningT3246, 'r13'),
  ),
  fault('4.5.1.1/reject-ends-request', 'lets T3230 run on after cause 32', t3230RunsOnAfter(32)),
  fault(
    '4.5.1.1/security-mode-accepts',
    'takes that of a handover for an accept',
    ({ mm }) =>
      patch(mm, 'securityModeCompleted', (completed) => {
        mm.isSecurityModeOwed = false;
        completed();
      }),
    'r13',
  ),
  fault('4.5.1.3.1/opened-by-cm-message', 'lets T3241 run on', leavesRunning('T3241', 'SETUP')),
];
