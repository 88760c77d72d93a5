import { patch, SeededFault } from '../../seeding/seeded-fault';
import {
  drops,
  fault,
  hollow,
  ignores,
  misreads,
  onReceive,
  Seed,
  variant,
  When,
  withoutTimer,
  withTimerAt,
} from '../toolkit';
import { after, keepsRunning, sends, takesForUnprotected } from './toolkit';

const isAsking: When = ({ service }) => service.pending !== undefined;
const always: When = () => true;

const keepsCountAt = (message: string): Seed =>
  onReceive(message, ({ service }, _, proceed) => {
    const { attempts } = service;
    proceed();
    service.attempts = attempts;
  });

const givesUpAt =
  (cause: string): Seed =>
  (ms) =>
    patch(ms.service, 'connectionLost', (lost, given) => lost(given === cause ? 'failure' : given));

const dropsDataWhileHeldBack: Seed = (ms) =>
  patch(ms.userData, 'review', (review) => {
    const wasHeldBack = !ms.service.mayStart('data') && !ms.service.pending;
    review();
    if (wasHeldBack) ms.userData.dropWaiting();
  });

const endsCallAt = (message: string): Seed => after(message, ({ mm }) => mm.hasConnection && mm.abortConnection());

const forgetsWhatWaits: Seed = (ms) => patch(ms.coordinator, 'postpone', () => {});

export const SERVICE_ABNORMAL_FAULTS: readonly SeededFault[] = [
  fault('4.7.13/for-data', 'asks for signalling', sends('SERVICE REQUEST', { 'service-type': 'signalling' })),
  fault('4.7.13/for-data', 'asks only when it is idle', (ms) =>
    patch(ms.service, 'mayStart', (may, type) => ms.packetLink.connection === 'none' && may(type)),
  ),
  fault('4.7.13.3/t3319', 'asks again after two seconds', withTimerAt('T3319', 2000)),
  fault('4.7.13.3/t3319', 'runs it for a minute', withTimerAt('T3319', 60_000)),
  fault(
    '4.7.13.3/t3319',
    'lets it run on when idle',
    keepsRunning('T3319', 'stop', ({ packetLink }) => !packetLink.hasBearers()),
  ),
  fault('4.7.13.3/t3319', 'lets it run on at the release of a bearer', (ms) =>
    patch(ms.userData, 'bearerReleased', (_, nsapi) => void ms.userData.bearers.delete(nsapi)),
  ),
  variant('4.7.13.3/t3319', 'drops the packets meanwhile', dropsDataWhileHeldBack),
  fault('4.7.13.3/t3319-value', 'overlooks it in an attach', misreads('ATTACH ACCEPT', { t3319: undefined })),
  fault('4.7.13.3/t3319-value', 'keeps the old value if none comes', (ms) =>
    patch(ms.service, 'registered', (registered, accept) => void (accept.t3319 && registered(accept))),
  ),
  fault('4.7.13.3/context-status', 'overlooks it', misreads('SERVICE ACCEPT', { 'pdp-context-status': undefined })),
  fault('4.7.13.3/context-status', 'drops every context', misreads('SERVICE ACCEPT', { 'pdp-context-status': [] })),

  fault('4.7.13.5/barred', 'asks all the same', (ms) => patch(ms.mm.access, 'isBarred', () => false)),
  fault('4.7.13.5/lower-layer-failure', 'waits for T3317', (ms) =>
    patch(ms, 'psConnectionEnded', (ended, cause) => void (isAsking(ms) || ended(cause))),
  ),
  fault('4.7.13.5/rerun-after-release', 'gives up', givesUpAt('normal'), 'variant'),
  fault('4.7.13.5/rerun-after-re-establishment', 'gives up', givesUpAt('directed-re-establishment'), 'variant'),
  fault('4.7.13.5/t3317', 'waits for ever', withoutTimer('T3317', always)),
  fault('4.7.13.5/t3317', 'sends the request again', (ms) =>
    patch(ms.service, 'timedOut', (timedOut) => {
      timedOut();
      ms.service.start('paging-response');
    }),
  ),
  fault(
    '4.7.13.5/t3317-when-connected',
    'waits for ever',
    withoutTimer('T3317', ({ packetLink }) => packetLink.connection === 'open'),
  ),
  fault('4.7.13.5/t3317-when-connected', 'runs it for 5 s', withTimerAt('T3317', 5000)),
  fault('4.7.13.5/t3325', 'does not pause', withoutTimer('T3325', always), 'r19'),
  ...['signalling', 'data'].map((uncounted) =>
    fault(
      '4.7.13.5/t3325',
      `does not count a request for ${uncounted}`,
      ({ service }) =>
        patch(service, 'timedOut', (timedOut) => (service.pending?.type === uncounted ? service.giveUp() : timedOut())),
      'r19',
    ),
  ),
  fault('4.7.13.5/t3325', 'pauses for ten minutes', withTimerAt('T3325', 600_000), 'r19'),
  fault(
    '4.7.13.5/t3325',
    'answers no paging meanwhile',
    (ms) => patch(ms.service, 'mayStart', (may, type) => !ms.timers.isRunning('T3325') && may(type)),
    'r19',
  ),
  ...['SERVICE ACCEPT', 'ROUTING AREA UPDATE ACCEPT', 'ATTACH ACCEPT'].map((message) =>
    fault('4.7.13/counter-reset', `keeps the count at ${message}`, keepsCountAt(message), 'r19'),
  ),
  hollow('4.7.13/counter-reset', 'has no counter', withoutTimer('T3325', always), 'r19'),
  fault('4.7.13.4/counter-reset', 'keeps the count', keepsCountAt('SERVICE REJECT'), 'r19'),
  fault('4.7.13.5/other-cause', 'waits for T3317', ignores('SERVICE REJECT')),
  fault('4.7.13.5/new-area', 'asks again with no update', (ms) =>
    patch(ms, 'moveTo', (moveTo, cell) => {
      if (isAsking(ms)) ms.sim.rai = cell.rai;
      moveTo(cell);
    }),
  ),
  fault('4.7.13.5/new-area', 'waits for T3317 first', (ms) => {
    patch(ms.packetLink, 'released', (released) => void (isAsking(ms) || released()));
    patch(ms.coordinator, 'reviewPs', (review) => void (isAsking(ms) || review()));
  }),
  fault('4.7.13.5/power-off', 'goes off in silence', drops('DETACH REQUEST', isAsking)),
  fault('4.7.13.5/detach-wins', 'ignores the detach', ignores('DETACH REQUEST', isAsking)),
  fault('4.7.13.5/both-go-on', 'ignores the detach', ignores('DETACH REQUEST', isAsking)),
  fault(
    '4.7.13.5/both-go-on',
    'gives the service request up',
    after('DETACH REQUEST', (ms) => ms.service.giveUp()),
  ),

  ...['bars-sim', 'bars-gprs'].map((name) =>
    fault(`4.7.13.4/${name}`, 'distrusts a protected reject', takesForUnprotected('SERVICE REJECT'), 'r19'),
  ),
  fault(
    '4.7.13.4/aborts-call',
    'keeps the call in a later release',
    (ms) => patch(ms.mm, 'abortConnection', () => {}),
    'r19',
  ),
  fault(
    '4.7.13.4/congestion',
    'takes the T3346 of an unprotected reject',
    takesForUnprotected('SERVICE REJECT', false),
  ),
  fault(
    '4.7.13.3/completed-by-security-mode',
    'keeps its count',
    (ms) =>
      patch(ms.packetLink, 'secured', (secured) => {
        const { attempts } = ms.service;
        secured();
        ms.service.attempts = attempts;
      }),
    'r19',
  ),
  fault('4.7.13.3/completed-by-security-mode', 'releases the connection at T3317', (ms) =>
    patch(ms.packetLink, 'secured', (secured) => {
      secured();
      ms.startTimer('T3317', () => ms.packetLink.abort());
    }),
  ),
  fault(
    '4.7.13.3/t3319',
    'ignores SERVICE ACCEPT when it is connected',
    ignores('SERVICE ACCEPT', ({ service }) => service.pending?.hadConnection === true),
  ),
  fault('4.7.13.4/waits-for-call', 'ends the call', endsCallAt('SERVICE REJECT')),
  fault(
    '4.7.13.4/mm-takes-over',
    'leaves the CS domain to GMM',
    after('SERVICE REJECT', (ms) => patch(ms.locationUpdate, 'start', () => {})),
  ),
  fault('4.7.13.4/waits-for-call', 'never gets round to it', forgetsWhatWaits),
  fault('4.7.4.2.2/waits-for-call', 'never gets round to it', forgetsWhatWaits),
  fault('4.7.4.2.2/waits-for-call', 'ends the call', endsCallAt('DETACH REQUEST')),
];
