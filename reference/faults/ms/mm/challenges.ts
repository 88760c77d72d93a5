// What MM remembers of a challenge, and what it does after one that it has refused (4.3.2).
import { MsTimer } from '../../../ms/station/profile';
import { patch, SeededFault } from '../../seeding/seeded-fault';
import { fault, onReceive, Seed, withoutTimer, withTimerAt } from '../toolkit';
import { ACCEPT, afterReceiving, always, leavesRunning, SERVICE_REJECT } from './toolkit';

const CHALLENGE = 'AUTHENTICATION REQUEST';

/** The timer is not stopped by this step of MM. */
const outlasts =
  (timer: MsTimer, step: 'connectionEnded' | 'securityModeCompleted'): Seed =>
  ({ mm, timers }) => {
    let isInStep = false;
    patch(timers, 'stop', (stop, ...names) => stop(...names.filter((name) => !isInStep || name !== timer)));
    patch(mm, step, (take, ...how) => {
      isInStep = true;
      (take as (...args: unknown[]) => void)(...how);
      isInStep = false;
    });
  };

/** Keeps the last answer that it gave, whatever it has refused since. */
const answersAfterRefusal: Seed = ({ mmCommon: { challenges } }) => {
  let last: { rand: string; answer: ReturnType<typeof challenges.answer> } | undefined;
  patch(challenges, 'answer', (answerTo, rand, autn) => {
    const answer = last?.rand === rand ? last.answer : answerTo(rand, autn);
    if (answer.cause === undefined) last = { rand, answer };
    return answer;
  });
};

/** A second false challenge leaves the timer of the first to run out. */
const keepsFirstTimer = (timer: MsTimer): Seed =>
  onReceive(CHALLENGE, (ms, _, proceed) => {
    const leftMs = ms.timers.remainingMs(timer);
    proceed();
    if (leftMs === undefined || !ms.timers.isRunning('T3214', 'T3216')) return;
    ms.timers.stop('T3214', 'T3216');
    ms.startTimer(timer, () => ms.mm.abortConnection(), leftMs);
  });

const countsOnlyMacFailures = onReceive(CHALLENGE, ({ timers }, _, proceed) => {
  timers.stop('T3216');
  proceed();
});

const countsEveryFailure: Seed = ({ mmCommon: { challenges } }) => {
  let failures = 0;
  patch(challenges, 'awaitGenuineChallenge', (wait, timer) =>
    ++failures >= 3 ? challenges.networkIsFalse() : wait(timer),
  );
};

const FORGETS = '4.3.2.2/stored-answer-deleted';

export const CHALLENGE_FAULTS: readonly SeededFault[] = [
  fault(
    '4.3.2/autn-gets-answer',
    'drops it',
    onReceive(CHALLENGE, (_, { autn }, proceed) => autn ?? proceed()),
    'phone',
  ),
  fault('4.3.2.2/answer-stored', 'asks the USIM again', withoutTimer('T3218', always)),
  fault('4.3.2.6/genuine-challenge-follows', 'lets T3214 run on', leavesRunning('T3214', CHALLENGE)),
  ...[ACCEPT, 'CM SERVICE ACCEPT', SERVICE_REJECT].map((name) =>
    fault(FORGETS, `keeps it after ${name}`, leavesRunning('T3218', name)),
  ),
  fault(FORGETS, 'keeps it after the security procedure', outlasts('T3218', 'securityModeCompleted')),
  fault(FORGETS, 'keeps it in MM IDLE', outlasts('T3218', 'connectionEnded')),
  fault(FORGETS, 'keeps it for a minute', withTimerAt('T3218', 60_000)),
  fault('4.3.2.5.1/failure-deletes-stored-answer', 'keeps it', answersAfterRefusal),
  fault('4.3.2.6/second-in-t3214', 'lets the first timer run on', keepsFirstTimer('T3214')),
  fault('4.3.2.6/second-in-t3216', 'lets the first timer run on', keepsFirstTimer('T3216')),
  fault('4.3.2.6/three-in-a-row', 'starts to count again after a synch failure', countsOnlyMacFailures),
  fault('4.3.2.6/three-in-a-row', 'counts past a genuine challenge', countsEveryFailure),
  fault('4.3.2.6/t3214-stopped', 'lets it run on', outlasts('T3214', 'connectionEnded'), 'r19'),
  fault('4.3.2.6/t3216-stopped', 'lets it run on', outlasts('T3216', 'connectionEnded'), 'r19'),
  fault(
    '4.3.2.6/emergency-call-goes-on',
    'gives the call up',
    ({ mmCommon, mm }) => patch(mmCommon, 'networkFailedCheck', () => mm.abortConnection()),
    'r19',
  ),
  fault(
    '4.3.2.5/reject-during-detach',
    'replaces T3220 with T3240',
    afterReceiving('AUTHENTICATION REJECT', ({ timers }) => timers.stop('T3220')),
  ),
  fault(
    '4.3.2.5/reject-during-detach',
    'replaces T3220 with T3240 after SIM removal',
    afterReceiving('AUTHENTICATION REJECT', ({ timers }) => timers.stop('T3220')),
    'mode-c',
  ),
  fault(
    '4.3.2.6/genuine-challenge-follows',
    'refuses a genuine challenge during T3214',
    onReceive(CHALLENGE, (ms, _, proceed) =>
      ms.timers.isRunning('T3214') ? ms.send('AUTHENTICATION FAILURE', { cause: 20 }) : proceed(),
    ),
  ),
];
