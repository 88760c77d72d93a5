// Devices that follow a rule of 4.7.6 to 4.7.10 in one mode, state or kind of failure, and not in another.
import { ValueRecord } from '../../../../harness/values/value';
import { isProtected } from '../../../ms/registration/unprotected-rejects';
import { IMEI } from '../../../ms/station/equipment';
import { patch, SeededFault } from '../../seeding/seeded-fault';
import { fault, ignores, onReceive, restoring, Seed, When, withoutTimer, withTimerAt } from '../toolkit';
import { after, isDetaching, keepsRunning, sends } from './toolkit';

const CHALLENGE = 'AUTHENTICATION AND CIPHERING REQUEST';
const REJECT = 'AUTHENTICATION AND CIPHERING REJECT';
const REALLOCATION = 'P-TMSI REALLOCATION COMMAND';

const inIu: When = ({ cell }) => cell.mode === 'iu';
const inAGb: When = ({ cell }) => cell.mode === 'a-gb';

const ignoresChallenge = (when: (fields: ValueRecord) => unknown, state: When): Seed =>
  onReceive(CHALLENGE, (_, fields, proceed) => void (when(fields) || proceed()), state);

const keepsFirstOfTwoCommands: Seed = onReceive(
  REALLOCATION,
  restoring('sim', 'ptmsiSignature', (fields) => fields['allocated-ptmsi'] === 'c0000003'),
  inIu,
);

/** One store for every answer that the USIM has given, in whichever domain, while `when` holds. */
const remembersAnswers =
  (when: When): Seed =>
  (ms) => {
    const answers = new Map<string, ReturnType<typeof ms.sim.authenticate>>();
    patch(ms.sim, 'authenticate', (authenticate, rand, autn) => {
      const answer = (when(ms) && answers.get(rand)) || authenticate(rand, autn);
      if ('res' in answer) answers.set(rand, answer);
      return answer;
    });
  };

const forgetsEarlierFailures = (when: (fields: ValueRecord) => unknown, state: When): Seed =>
  onReceive(
    CHALLENGE,
    (ms, fields, proceed) => {
      if (when(fields)) ms.timers.stop('T3318', 'T3320');
      proceed();
    },
    state,
  );

const restartsT3247 = onReceive(REJECT, (ms, _, proceed) => {
  ms.timers.stop('T3247');
  proceed();
});

const keepsAnswerAt = (message: string, when?: When): Seed =>
  onReceive(
    message,
    (ms, _, proceed) => {
      const hadAnswer = ms.timers.isRunning('T3316');
      proceed();
      if (hadAnswer) ms.startTimer('T3316', () => {});
    },
    when,
  );

const staysRegistered = after(REJECT, ({ gmm }) => (gmm.state = 'registered'));
const ignoresPagingByImsi =
  (when: When): Seed =>
  (ms) =>
    patch(ms.paging, 'byImsi', (paged, imsi) => void (when(ms) || paged(imsi)));

export const ONE_MODE_FAULTS: readonly SeededFault[] = [
  fault('4.7.6.3A/two-commands', 'keeps the first signature in Iu mode', keepsFirstOfTwoCommands, 'r19'),

  fault('4.7.7.2/on-any-connection', 'does not answer during a detach', ignores(CHALLENGE, isDetaching)),
  fault(
    '4.7.7/gsm-challenge',
    'wants an AUTN in Iu mode',
    ignoresChallenge(({ autn }) => !autn, inIu),
    'gsm-sim',
  ),
  fault(
    '4.7.7/sim-ignores-autn',
    'drops the challenge in Iu mode',
    ignoresChallenge(({ autn }) => autn, inIu),
    'gsm-sim',
  ),
  fault(
    '4.7.7/repeated-challenge',
    'does not start T3316 again',
    withoutTimer('T3316', ({ timers }) => timers.isRunning('T3316')),
  ),
  fault(
    '4.7.7/repeated-challenge',
    'keeps the answer before the last',
    remembersAnswers(({ timers }) => timers.isRunning('T3316')),
  ),
  fault(
    '4.7.7/repeated-challenge',
    'gives the stored answer to MM',
    remembersAnswers(({ mm }) => mm.hasConnection),
  ),
  fault('4.7.7.5.1/stored-answer-deleted', 'keeps it in Iu mode', remembersAnswers(inIu)),
  fault(
    '4.7.7/stored-answer-deleted',
    'keeps it after an update in Iu mode',
    keepsAnswerAt('ROUTING AREA UPDATE ACCEPT', inIu),
  ),
  fault(
    '4.7.7/umts-challenge',
    'always gives reference number 5',
    onReceive(CHALLENGE, (_, fields, proceed) => proceed({ ...fields, 'ac-reference': 5 })),
  ),
  fault(
    '4.7.7.6/second-failure',
    'ignores the challenge in A/Gb mode',
    ignores(CHALLENGE, (ms) => inAGb(ms) && ms.timers.isRunning('T3318', 'T3320')),
  ),
  fault('4.7.7/reject-starts-t3247', 'always runs it for 40 minutes', withTimerAt('T3247', 2_400_000), 'r13'),
  fault('4.7.7/stored-answer-deleted', 'keeps it after a reject', keepsAnswerAt(REJECT), 'mm-options'),

  fault(
    '4.7.7/rejected',
    'keeps its P-TMSI after a protected reject',
    onReceive(REJECT, restoring('sim', 'ptmsi'), isProtected),
  ),
  fault(
    '4.7.7/reject-erases-cs',
    'keeps its TMSI after a protected reject',
    onReceive(REJECT, restoring('sim', 'tmsi'), isProtected),
  ),
  fault(
    '4.7.7/reject-update-status',
    'keeps GU1 in A/Gb mode',
    onReceive(REJECT, restoring('sim', 'gprsUpdateStatus'), inAGb),
  ),
  fault('4.7.7/reject-bars-sim', 'stays registered', staysRegistered),
  fault('4.7.7/reject-starts-t3247', 'starts it again', restartsT3247, 'r19'),
  fault(
    '4.7.7.5/reject-counted',
    'does not count it',
    onReceive(REJECT, ({ mm: { rejectCounters } }, _, proceed) => {
      const before = { ...rejectCounters.events };
      proceed();
      Object.assign(rejectCounters.events, before);
    }),
    'mm-options',
  ),
  fault(
    '4.7.7.5/reject-counted',
    'bars the SIM at the first',
    after(REJECT, ({ gmm }) => (gmm.isSimValid = false)),
    'mm-options',
  ),

  fault(
    '4.7.7.6/genuine-challenge-follows',
    'starts no T3318 for a GSM challenge',
    onReceive(
      CHALLENGE,
      (ms, { autn }, proceed) => (autn ? proceed() : ms.send('AUTHENTICATION AND CIPHERING FAILURE', { cause: 23 })),
      inIu,
    ),
  ),
  fault(
    '4.7.7.6/genuine-challenge-follows',
    'gives no identity during T3318 in Iu mode',
    ignores('GMM IDENTITY REQUEST', (ms) => inIu(ms) && ms.timers.isRunning('T3318')),
  ),
  fault(
    '4.7.7.6/second-failure',
    'ignores a GSM challenge during T3318',
    ignoresChallenge(
      ({ autn }) => !autn,
      ({ timers }) => timers.isRunning('T3318'),
    ),
  ),
  fault(
    '4.7.7.6/three-failures',
    'does not count them in A/Gb mode',
    forgetsEarlierFailures(() => true, inAGb),
  ),
  fault('4.7.7.6/false-network', 'starts no T3318 in A/Gb mode', withoutTimer('T3318', inAGb)),
  fault('4.7.7.6/false-network', 'starts no T3320 in A/Gb mode', withoutTimer('T3320', inAGb)),
  fault('4.7.7.6/false-network', 'does not start T3321 again', ({ timers }) =>
    patch(timers, 'resume', (resume, ...names) => resume(...names.filter((name) => name !== 'T3321'))),
  ),
  fault(
    '4.7.7.6/attached-for-emergency-alone',
    'stays attached for normal service',
    ({ gmmCommon, emergency }) =>
      patch(gmmCommon.challenges, 'networkIsFalse', (isFalse, isByTimer) => {
        isFalse(isByTimer);
        emergency.wasLastAttachForEmergency = false;
      }),
    'mtc',
  ),

  fault('4.7.8/identity-given', 'does not answer in Iu mode', ignores('GMM IDENTITY REQUEST', inIu)),
  fault(
    '4.7.8.3a/no-identity',
    'gives its IMEI for want of a SIM',
    sends('GMM IDENTITY RESPONSE', { identity: { imei: IMEI } }, ({ hasSim }) => !hasSim),
    'mtc',
  ),
  fault('4.7.9.1.2/procedure-aborted', 'goes on with a detach', ignoresPagingByImsi(isDetaching)),
  fault('4.7.9.1.2/ends-back-off', 'lets it run on in A/Gb mode', keepsRunning('T3346', 'stop', inAGb)),
  fault('4.7.9.1.2/ends-t3396', 'lets it run on in A/Gb mode', (ms) =>
    patch(ms.sessions.backOff, 'stopEveryT3396', (stop) => void (inAGb(ms) || stop())),
  ),
  fault('4.7.9.1.2/ends-t3396', 'stops only the first of two', ({ sessions: { backOff }, timers }) =>
    patch(backOff, 'stopEveryT3396', () => timers.stop(...[...backOff.lastingTimers].slice(0, 1))),
  ),
  fault(
    '4.7.10/changes-nothing',
    'takes it for the end of a detach',
    after('GMM STATUS', ({ detach }) => detach.completed(), isDetaching),
  ),
];
