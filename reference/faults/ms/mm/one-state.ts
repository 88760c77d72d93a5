// An MS that keeps to its service states (4.2) and the common procedures (4.3), but for one state, mode or event.
import { Mobile } from '../../../ms/station/mobile';
import { patch, SeededFault } from '../../seeding/seeded-fault';
import { atPowerOff, fault, ignores, misreads, onReceive, onSend, Seed, When, withTimerAt } from '../toolkit';
import { afterMove, afterReceiving, leavesRunning, OPTIONS, sendsTypeAs } from './toolkit';

const CHALLENGE = 'AUTHENTICATION REQUEST';
const REJECT = 'AUTHENTICATION REJECT';
const IDENTITY_REQUEST = 'MM IDENTITY REQUEST';
const IDENTITY_RESPONSE = 'MM IDENTITY RESPONSE';
const SYNCH_FAILURE = 21;
const GSM_UNACCEPTABLE = 23;

const isInIu: When = ({ cell }) => cell.mode === 'iu';
const isReEstablishing: When = ({ mm }) => mm.state === 'wait-for-reestablish';
const isAwaitingRelease: When = ({ mm }) => mm.state === 'wait-for-network-command';

const takesAnyCell =
  (when: When): Seed =>
  (ms) =>
    patch(ms.selection, 'allowsCell', (allows) => when(ms) || allows());

const detachesAtOnce =
  (when: When): Seed =>
  (ms) =>
    patch(ms.coordinator, 'wish', (wish, domain, isWanted) => {
      wish(domain, isWanted);
      if (domain === 'ps' && !isWanted && when(ms)) ms.detach.start('gprs');
    });

const afterRejectInIu = (act: (ms: Mobile) => unknown): Seed => afterReceiving(REJECT, (ms) => isInIu(ms) && act(ms));

/** Keeps the last answer that it gave, unless it has since refused a challenge with another cause. */
const answersAfterCause =
  (cause: number): Seed =>
  ({ mmCommon: { challenges } }) => {
    let last: { rand: string; answer: ReturnType<typeof challenges.answer> } | undefined;
    patch(challenges, 'answer', (answerTo, rand, autn) => {
      const answer = last?.rand === rand ? last.answer : answerTo(rand, autn);
      if (answer.cause !== cause) last = answer.cause === undefined ? { rand, answer } : undefined;
      return answer;
    });
  };

/** Refuses a GSM challenge in Iu mode, and does nothing of what follows a refusal. */
const onlyRefusesGsmChallenge = onReceive(CHALLENGE, (ms, { autn }, proceed) =>
  autn || !isInIu(ms) ? proceed() : ms.send('AUTHENTICATION FAILURE', { cause: GSM_UNACCEPTABLE }),
);

const MM_STATES: SeededFault[] = [
  fault('4.2.2.2/retry-at-t3213', 'waits as long as T3211', withTimerAt('T3213', 15_000)),
  fault('4.2.2.2/retry-at-t3213', 'does not wait', withTimerAt('T3213', 0)),
  fault('4.2.2.2/new-cell', 'waits on after a failed access', ({ mm, locationUpdate }) =>
    patch(mm, 'accessFailed', (failed) => {
      failed();
      locationUpdate.cellToLeave = undefined;
    }),
  ),
  fault('4.2.2.2/new-cell-ignored', 'takes an abnormal release for a normal one', ({ mm }) =>
    patch(mm, 'releasedAbnormally', () => mm.connectionEnded(true)),
  ),
  fault('4.4.4.9/four-attempts', 'never counts a failed access', (ms) =>
    patch(ms.locationUpdate, 'retriesAccess', () => {
      ms.startTimer('T3213', () => {});
      return true;
    }),
  ),
];

const GMM_STATES: SeededFault[] = [
  fault('4.2.4/limited-service', 'forgets the forbidden areas when GPRS is turned on', (ms) =>
    patch(ms.coordinator, 'wish', (wish, domain, isWanted) => {
      ms.selection.allowAllAreas();
      wish(domain, isWanted);
    }),
  ),
  fault('4.2.4/no-imsi', 'misses that the SIM is taken out while it is on', (ms) =>
    patch(ms, 'removeSim', (remove) => {
      remove();
      ms.hasSim = ms.isOn;
    }),
  ),
  ...['4.2.4.2.2', '4.2.5.1.4'].flatMap((clause) => [
    fault(
      `${clause}/wait-goes-on`,
      'ends T3346 too',
      afterMove(({ timers }) => timers.stop('T3346')),
    ),
    fault(
      `${clause}/wait-goes-on`,
      'tries in a forbidden area',
      takesAnyCell(({ sim }) => sim.gprsUpdateStatus === 'GU2'),
    ),
    fault(
      `${clause}/wait-goes-on`,
      'tries in a forbidden PLMN',
      takesAnyCell(({ selection }) => selection.congestedPlmns.T3346 !== undefined),
    ),
    fault(`${clause}/wait-goes-on`, 'tries in an equivalent PLMN', ({ selection }) =>
      patch(selection, 'areEquivalent', (_, a, b) => a === b),
    ),
  ]),
  fault(
    '4.2.5.1.7/cs-tried-again',
    'tries in a forbidden area',
    takesAnyCell(({ gmm }) => gmm.state === 'registered'),
  ),
  fault(
    '4.2.5.1.2/no-traffic',
    'detaches during the call',
    detachesAtOnce(({ mm }) => mm.hasConnection),
    'mode-b',
  ),
  fault(
    '4.2.5.1.3/update-needed',
    'detaches while it is barred',
    detachesAtOnce(({ coordinator }) => coordinator.isBarred('ps')),
  ),
  fault('4.2.5.1.4/no-traffic', 'asks for a bearer in its own routing area', (ms) =>
    patch(ms.userData, 'maySend', (may) => ms.sim.rai === ms.cell.rai || may()),
  ),
  fault(
    '4.2.5.1.4/no-detach',
    'sends the request at power-off',
    ({ detach, wishes }) => patch(detach, 'isLocalOnly', (is) => !wishes.ps && is()),
    'r19',
  ),
];

const AUTHENTICATION: SeededFault[] = [
  fault(
    '4.3.2/gsm-challenge',
    'ignores it in Iu mode',
    ignores(CHALLENGE, ({ cell }) => cell.mode === 'iu'),
    'gsm-sim',
  ),
  fault('4.3.2/gsm-challenge', 'ignores it during a re-establishment', ignores(CHALLENGE, isReEstablishing)),
  fault('4.3.2/umts-challenge', 'ignores it in Iu mode', ignores(CHALLENGE, isInIu)),
  ...['mac-failure', 'synch-failure'].map((name) =>
    fault(
      `4.3.2/${name}`,
      'gives cause 23 in Iu mode',
      onSend('AUTHENTICATION FAILURE', (_, ms) => (isInIu(ms) ? { cause: GSM_UNACCEPTABLE } : {})),
    ),
  ),
  fault('4.3.2.2/stored-answer-deleted', 'keeps it after a reject', leavesRunning('T3218', REJECT)),
  fault(
    '4.3.2.2/answer-stored',
    'loses it at a challenge of GMM',
    afterReceiving('AUTHENTICATION AND CIPHERING REQUEST', ({ timers }) => timers.stop('T3218')),
  ),
  ...[SYNCH_FAILURE, GSM_UNACCEPTABLE].map((cause) =>
    fault('4.3.2.5.1/failure-deletes-stored-answer', `keeps it after cause ${cause}`, answersAfterCause(cause)),
  ),
  fault('4.3.2.6/genuine-challenge-follows', 'lets T3210 run on after a GSM challenge', onlyRefusesGsmChallenge),
  fault('4.3.2.6/three-in-a-row', 'does not count a GSM challenge', onlyRefusesGsmChallenge),
];

const REJECTS: SeededFault[] = [
  fault(
    '4.3.2/rejected',
    'keeps the TMSI in Iu mode',
    afterRejectInIu(({ sim }) => (sim.tmsi = '0a000001')),
  ),
  fault(
    '4.3.2/reject-status',
    'sets U2 in Iu mode',
    afterRejectInIu(({ sim }) => (sim.updateStatus = 'U2')),
  ),
  fault(
    '4.3.2/reject-bars-sim',
    'lets T3247 end the ban of a protected reject',
    afterRejectInIu((ms) => ms.startTimer('T3247', () => (ms.mm.isSimValid = true), 2_700_000)),
    'r19',
  ),
  fault('4.3.2/reject-bars-sim', 'trusts its SIM again when it has to abort the connection', ({ mm }) =>
    patch(mm, 'abortConnection', (abort) => {
      abort();
      mm.isSimValid = true;
    }),
  ),
  fault(
    '4.3.2/reject-starts-t3247',
    'trusts every reject in Iu mode',
    afterRejectInIu(({ timers }) => timers.stop('T3247')),
    'r19',
  ),
  fault(
    '4.3.2/reject-starts-t3247',
    'starts a running T3247 again',
    onReceive(REJECT, ({ timers }, _, proceed) => {
      timers.stop('T3247');
      proceed();
    }),
    'r19',
  ),
  fault(
    '4.3.2/reject-starts-t3247',
    'does not count it for GPRS',
    afterReceiving(REJECT, ({ mm }) => mm.rejectCounters.events.ps--),
    OPTIONS,
  ),
  fault(
    '4.3.2/reject-starts-t3247',
    'never takes its counter for full',
    afterReceiving(REJECT, ({ mm }) => (mm.rejectCounters.events.cs = 1)),
    OPTIONS,
  ),
];

const OTHER_PROCEDURES: SeededFault[] = [
  fault('4.3.1/lai-stored', 'does not write it to the SIM', (ms) => {
    let onSim: string | undefined;
    onReceive('TMSI REALLOCATION COMMAND', ({ sim }, _, proceed) => {
      onSim = sim.lai;
      proceed();
    })(ms);
    atPowerOff(({ sim }) => (sim.lai = onSim ?? sim.lai))(ms);
  }),
  fault('4.3.3/identity-given', 'is silent during a re-establishment', ignores(IDENTITY_REQUEST, isReEstablishing)),
  fault('4.3.3/identity-given', 'is silent while it awaits the release', ignores(IDENTITY_REQUEST, isAwaitingRelease)),
  fault('4.3.3/identity-given', 'is silent in Iu mode', ignores(IDENTITY_REQUEST, isInIu)),
  fault(
    '4.3.3/ps-identities-given',
    'makes a signature up',
    onSend(IDENTITY_RESPONSE, (fields) =>
      fields.rai && !fields['ptmsi-signature'] ? { 'ptmsi-signature': 'ffffff' } : {},
    ),
    'r19',
  ),
  fault(
    '4.3.3/ps-identities-given',
    'calls the P-TMSI mapped with ISR',
    onSend(IDENTITY_RESPONSE, (_, { s1 }) => (s1.tin === 'rat-related-tmsi' ? { 'ptmsi-type': 'mapped' } : {})),
    'r19',
  ),
  fault(
    '4.3.3.3/no-identity',
    'gives the IMEI for a P-TMSI that it lacks',
    onReceive(IDENTITY_REQUEST, ({ hasSim }, fields, proceed) =>
      proceed(!hasSim && fields['identity-type'] === 5 ? { 'identity-type': 'imei' } : fields),
    ),
    'r19',
  ),
  fault('4.3.4.0/latest-flag', 'makes no IMSI attach in Iu mode', sendsTypeAs('imsi-attach', 'normal', isInIu), 'r19'),
  fault(
    '4.3.4/chosen-plmn-named',
    'always names the additional PLMN',
    onSend('IMSI DETACH INDICATION', (_, { cell }) => (cell.additionalPlmn ? { 'skip-indicator': 2 } : {})),
    OPTIONS,
  ),
  fault(
    '4.3.5.2/cause-6-erases',
    'overlooks the cause until it has a connection',
    misreads('ABORT', { cause: 17 }, ({ calls }) => calls.isEstablishing),
  ),
];

export const ONE_STATE_FAULTS: readonly SeededFault[] = [
  ...MM_STATES,
  ...GMM_STATES,
  ...AUTHENTICATION,
  ...REJECTS,
  ...OTHER_PROCEDURES,
];
