// An MS that updates and connects as it should, but for one mode, one cause or one order of events.
import { backOffForExtendedWait } from '../../../ms/mm/congestion';
import { Mobile } from '../../../ms/station/mobile';
import { MsTimer } from '../../../ms/station/profile';
import { patch, SeededFault } from '../../seeding/seeded-fault';
import { fault, ignores, onReceive, onSend, Seed, variant, When, withoutTimer } from '../toolkit';
import { always, OPTIONS, refusesCalls, REQUEST, sendsTypeAs, SERVICE_REJECT } from './toolkit';

const CALLS = 'cc-options';

const isInIu: When = ({ cell }) => cell.mode === 'iu';
const isInSharedCell: When = ({ cell }) => cell.additionalPlmn !== undefined;

const onCause = (cause: number, handle: (ms: Mobile, proceed: () => void) => void): Seed =>
  onReceive(SERVICE_REJECT, (ms, fields, proceed) => (fields.cause === cause ? handle(ms, proceed) : proceed()));

/** If `act` stops the timer, it goes on all the same. */
function keepRunning(ms: Mobile, timer: MsTimer, expire: () => void, act: () => void): void {
  const leftMs = ms.timers.remainingMs(timer);
  act();
  if (leftMs !== undefined) ms.startTimer(timer, expire, leftMs);
}

const keepT3230 = (ms: Mobile, act: () => void): void => keepRunning(ms, 'T3230', () => ms.calls.requestFailed(), act);

/** Its expiry starts T3240 afresh (4.5.1.2 b). */
const t3230OutlastsAbort: Seed = (ms) =>
  patch(ms.calls, 'hangUp', (hangUp) => keepRunning(ms, 'T3230', () => ms.mm.awaitRelease(), hangUp));

const t3230RunsOnInIu: Seed = (ms) =>
  patch(ms.calls, 'accepted', (accepted) =>
    isInIu(ms) ? keepRunning(ms, 'T3230', () => ms.mm.abortConnection(), accepted) : accepted(),
  );

const trustsEveryRejectInIu = onReceive(SERVICE_REJECT, (ms, fields, proceed) => {
  proceed();
  if (isInIu(ms) && fields.t3246 === '2min') ms.startTimer('T3246', () => {}, 120_000);
});

const keepsCallAt = (cause: number): Seed =>
  onCause(cause, ({ calls, mm }, proceed) => {
    patch(calls, 'releaseAll', () => {
      calls.control.reEstablished();
      mm.awaitRelease();
    });
    proceed();
  });

/** Waits for the release as it should, but call control still wants its connection. */
const takesLateAccept = onReceive('CM SERVICE ACCEPT', ({ calls, mm }, _, proceed) => {
  if (mm.state !== 'wait-for-network-command') return proceed();
  calls.control.requested();
  calls.control.setUp(false);
});

const onWait =
  (act: (ms: Mobile, told: () => void) => void): Seed =>
  (ms) =>
    patch(ms.locationUpdate, 'toldToWait', (told, waitMs) => act(ms, () => told(waitMs)));

const waitsOutT3246AfterPaging: Seed = (ms) =>
  patch(ms.mm, 'paged', (paged, identity) =>
    keepRunning(
      ms,
      'T3246',
      () => {},
      () => paged(identity),
    ),
  );

const answersPagingAfterUpdate: Seed = (ms) => {
  let answer: (() => void) | undefined;
  patch(ms.mm, 'paged', (paged, identity) => {
    if (ms.mm.hasConnection) answer = () => paged(identity);
    else paged(identity);
  });
  patch(ms.mm, 'connectionEnded', (ended, isGprsResumed, by) => {
    const kept = answer;
    answer = undefined;
    ended(isGprsResumed, by);
    kept?.();
  });
};

const keepsFirstBackOff: Seed = (ms) =>
  patch(ms, 'startTimer', (start, name, expire, valueMs) => {
    if (name !== 'T3246' || isInIu(ms) || !ms.timers.isRunning(name)) start(name, expire, valueMs);
  });

const stillMayBeLostAfter =
  (event: 'securityModeCompleted' | 'messageArrived'): Seed =>
  ({ mm }) =>
    patch(mm, event, (proceed: (discriminator: number) => void, discriminator = 0) => {
      const { mayBeLost } = mm;
      proceed(discriminator);
      mm.mayBeLost = mayBeLost;
    });

const UPDATES: SeededFault[] = [
  fault('4.4.1/forbidden-areas-expire', 'leaves that to T3247', withoutTimer('forbidden-areas', always), 'r19'),
  fault(
    '4.4.2/delayed-by-connection',
    'forgets the expiry, in a late release',
    (ms) => patch(ms.locationUpdate, 'periodEnded', (end) => void (ms.mm.hasConnection || end())),
    'r19',
  ),
  fault(
    '4.4.2/support-indicated',
    'does not say so',
    onSend(REQUEST, () => ({ 'extended-periodic-timers': undefined })),
    'r13',
  ),
  fault(
    '4.4.3/otherwise-normal',
    'attaches in any shared cell',
    sendsTypeAs('normal', 'imsi-attach', isInSharedCell),
    OPTIONS,
  ),
  fault(
    '4.4.4.1/attach-with-imsi',
    'gives its TMSI at power-on',
    ({ locationUpdate, mm }) =>
      patch(locationUpdate, 'identity', (identity) => (mm.isAttached ? identity() : mm.identity())),
    'mtc',
  ),
  fault(
    '4.4.4.9/extended-wait-ignored',
    'stays updated',
    onWait(() => {}),
    'r13',
  ),
  fault(
    '4.4.4.9/four-attempts',
    'does not count an extended wait time',
    onWait(({ locationUpdate }, told) => {
      told();
      locationUpdate.attempts = 0;
    }),
    'r19',
  ),
  fault(
    '4.4.4.9/waits-for-t3246',
    'makes a periodic update at once',
    ({ locationUpdate }) => patch(locationUpdate, 'periodEnded', () => locationUpdate.start('periodic')),
    'r13',
  ),
  fault(
    '4.4.4.9/waits-for-t3246',
    'forgets the type',
    sendsTypeAs('periodic', 'normal', ({ locationUpdate }) => locationUpdate.attempts > 0),
    'r13',
  ),
  ...['r13', 'mtc'].map((profile) =>
    fault('4.4.4.9/waits-for-t3246', `waits on after paging, as ${profile}`, waitsOutT3246AfterPaging, profile),
  ),
  fault(
    '4.4.4.9/restarted-after-release',
    'starts again after the security mode procedure',
    stillMayBeLostAfter('securityModeCompleted'),
    OPTIONS,
  ),
  fault(
    '4.4.7/becomes-inactive',
    'starts a timer after an incoming call',
    ({ mm: { ecall } }) =>
      patch(ecall, 'callEnded', (ended, wasEmergency) => {
        ecall.isCalling = true;
        ended(wasEmergency);
      }),
    OPTIONS,
  ),
  fault(
    '4.4.7/becomes-inactive',
    'does not wait for T3242',
    (ms) =>
      patch(ms, 'startTimer', (start, name, expire, valueMs) =>
        start(name, name === 'T3243' ? () => ms.timers.stop('T3242') : expire, valueMs),
      ),
    OPTIONS,
  ),
  fault(
    '4.4.7/inactive',
    'stays inactive without its USIM',
    refusesCalls('emergency-call', ({ hasSim }) => !hasSim),
    OPTIONS,
  ),
];

const REQUESTS: SeededFault[] = [
  ...[
    ['4.5.1.1', 'CM SERVICE REQUEST'],
    ['4.5.1.6', 'CM RE-ESTABLISHMENT REQUEST'],
  ].flatMap(([clause, message]) => [
    fault(
      `${clause}/chosen-plmn-named`,
      'always names the additional PLMN',
      onSend(message, (_, ms) => (isInSharedCell(ms) ? { 'skip-indicator': 2 } : {})),
      OPTIONS,
    ),
    fault(`${clause}/congestion`, 'believes an unprotected value in Iu mode', trustsEveryRejectInIu, 'r13'),
    fault(`${clause}/congestion`, 'lets an earlier T3246 stand in A/Gb mode', keepsFirstBackOff, 'r13'),
  ]),
  fault('4.5.1.1/established', 'lets T3230 run on in Iu mode', t3230RunsOnInIu),
  fault('4.5.1.1/established', 'ignores an accept in Iu mode', ignores('CM SERVICE ACCEPT', isInIu)),
  fault('4.5.1.1/congestion-without-time', 'lets T3230 run on', onCause(22, keepT3230), 'r13'),
  ...[22, 96].map((cause) =>
    fault(
      '4.5.1.2/other-connections-kept',
      `ends them at cause ${cause}`,
      onCause(cause, ({ calls }) => calls.releaseAll()),
      CALLS,
    ),
  ),
  fault('4.5.1.2/request-given-up', 'takes an accept that comes too late', takesLateAccept),
  fault(
    '4.5.1.2/restarted-after-release',
    'asks again after an answer',
    stillMayBeLostAfter('messageArrived'),
    OPTIONS,
  ),
  fault('4.5.1.3.3/ignored-in-procedure', 'answers paging during a request', (ms) =>
    patch(ms.mm, 'paged', (paged, identity) => {
      if (ms.calls.isEstablishing) ms.mm.state = 'idle';
      paged(identity);
    }),
  ),
  fault('4.5.1.3.3/ignored-in-procedure', 'answers once the update is over', answersPagingAfterUpdate),
  fault('4.5.1.3.3/answered', 'hears no paging for its IMSI in Iu mode', (ms) =>
    patch(ms.mm, 'isPagedAs', (is, identity) => is(identity) && !(isInIu(ms) && identity.tmsi === undefined)),
  ),
  fault(
    '4.5.1.2/extended-wait-ignored',
    'backs off after an emergency call',
    (ms) => patch(ms.calls, 'toldToWait', (_, waitMs) => void backOffForExtendedWait(ms, waitMs)),
    'mtc',
  ),
  fault('4.5.1.5/as-any-other', 'overlooks the security procedure', ({ mm, calls }) =>
    patch(mm, 'securityModeCompleted', (completed) => void (calls.isInEmergencyCall || completed())),
  ),
  fault(
    '4.5.1.5/as-any-other',
    'overlooks cause 6',
    onCause(6, ({ calls }) => calls.requestFailed()),
  ),
  fault('11.2.1/after-service-abort', 'lets T3230 run on', t3230OutlastsAbort, 'r13'),
  variant('11.2.1/after-service-abort', 'lets T3230 run on in Release 12', t3230OutlastsAbort, { release: '12' }),
];

const RE_ESTABLISHMENTS: SeededFault[] = [
  fault('4.5.1.6/completed', 'restores only a call that it made', (ms) =>
    patch(ms.calls, 'openedByNetwork', (opened) => {
      opened();
      patch(ms.calls.control, 'reEstablished', () => ms.calls.control.drop());
    }),
  ),
  fault('4.5.1.6/completed', 'lets T3230 run on in Iu mode', t3230RunsOnInIu),
  ...[4, 6].flatMap((cause) => [
    fault(`4.5.1.6/cause-${cause}`, 'keeps the call', keepsCallAt(cause)),
    fault(`4.5.1.6/cause-${cause}`, 'lets T3230 run on', onCause(cause, keepT3230)),
  ]),
  fault('4.5.1.6/protocol-error', 'keeps the call', keepsCallAt(96)),
  fault('4.5.1.6/congestion-without-time', 'keeps the call', keepsCallAt(22)),
  fault('4.5.1.6/congestion', 'keeps the call', keepsCallAt(22), 'r13'),
  fault(
    '4.5.1.6/rejected',
    'keeps the calls if one is on hold',
    onSend('HOLD', (_, ms) => {
      keepsCallAt(38)(ms);
      return {};
    }),
    CALLS,
  ),
];

const RELEASES: SeededFault[] = [
  fault('4.5.3.1/t3240-after-positioning', 'lets T3241 run on', (ms) =>
    patch(ms.mm, 'positioningChanged', (changed, isPositioning) =>
      keepRunning(
        ms,
        'T3241',
        () => ms.mm.abortConnection(),
        () => changed(isPositioning),
      ),
    ),
  ),
  fault(
    '4.5.3.1/awaits-release',
    'starts T3240 at the end of any call',
    onReceive('RELEASE', ({ mm }, _, proceed) => {
      proceed();
      mm.awaitRelease();
    }),
    CALLS,
  ),
  fault('4.5.3.1/awaits-release', 'calls before the release', ({ calls, mm }) =>
    patch(calls, 'request', (request, service) => {
      if (mm.state === 'wait-for-network-command') mm.state = 'connection-active';
      request(service);
    }),
  ),
  fault('4.5.3.1/idle-after-abort', 'aborts, and still waits for the release', (ms) =>
    patch(ms.mm, 'abortConnection', (abort) => (ms.calls.isInTransaction ? ms.signal('rr', 'abort') : abort())),
  ),
];

export const ONE_PATH_FAULTS: readonly SeededFault[] = [...UPDATES, ...REQUESTS, ...RE_ESTABLISHMENTS, ...RELEASES];
