// Calls in both directions (5.1.1, 5.2.1, 5.2.2).
import { ValueRecord } from '../../../../harness/values/value';
import { Call } from '../../../ms/cc/call';
import { timedOut } from '../../../ms/cc/clearing';
import { accept } from '../../../ms/cc/incoming';
import { patch, SeededFault } from '../../seeding/seeded-fault';
import { drops, fault, ignores, misreads, onReceive, onSend, Seed, variant } from '../toolkit';
import {
  afterReceiving,
  afterSending,
  all,
  callTimerAt,
  FULL,
  inState,
  keepsEndedCall,
  keepsMmConnection,
  neverStarts,
  neverStops,
  newestCall,
  receivingLeadsTo,
  sendingLeadsTo,
  sendsAs,
} from './toolkit';

const CONFIRMED = 'CALL CONFIRMED';
const WITH_BEARERS = ['SETUP', 'EMERGENCY SETUP', CONFIRMED, 'CC-ESTABLISHMENT CONFIRMED'];

const detach = (call: Call): void => void (call.wantsUserConnection = false);
const answersByItself = afterReceiving('SETUP', (call) => call.isIn('call-received') && accept(call));
const skipsAlerting: Seed = all(drops('ALERTING'), answersByItself);

const listsOnly = (message: string, system: string, bitmap: string): Seed =>
  onSend(message, () => ({ 'supported-codecs': { systems: [{ system, bitmap }] } }));

/** For a speech call, it names no capabilities. */
const announcesWithTwoBearers = (message: string): Seed =>
  onSend(message, (fields) => (fields['bearer-repeat'] ? {} : { 'cc-capabilities': undefined }));

const hidesEnicm = (message: string): Seed =>
  onSend(message, (fields) => ({ 'cc-capabilities': { ...(fields['cc-capabilities'] as ValueRecord), enicm: false } }));

const ENTITIES: SeededFault[] = [
  fault(
    '5.1.1/own-transaction',
    'sets up every call under TI 0',
    onSend('SETUP', () => ({ ti: 0 })),
  ),
  fault(
    '5.1.1/independent',
    'ends all calls at a RELEASE COMPLETE',
    afterReceiving('RELEASE COMPLETE', (call) => call.end()),
  ),
  fault(
    '5.1.1/independent',
    'lets no call wait, and ends its own call at a second SETUP',
    afterReceiving('SETUP', (call) => call.end()),
    { 'call-hold': false },
  ),
];

const USER_CONNECTION: SeededFault[] = [
  fault('5.2/user-connection-follows-channel', 'leaves the codec running without a channel', ({ calls }) =>
    patch(calls.control, 'assigned', (assign, channel) =>
      assign(calls.control.channel === 'speech' ? 'speech' : channel),
    ),
  ),
  fault('5.2/user-connection-follows-channel', 'does not start the codec again', ({ calls }) =>
    patch(calls.control, 'assigned', (assign, channel) => {
      if (calls.control.channel === 'speech') calls.control.calls.forEach(detach);
      assign(channel);
    }),
  ),
  fault('5.2/bearer-released', 'clears the call', ({ calls }) =>
    patch(calls.control, 'assigned', (assign, channel) =>
      channel === 'signalling' ? calls.control.hangUp() : assign(channel),
    ),
  ),
  fault('5.2.1.6/user-connection', 'does not attach it', afterReceiving('CONNECT', detach)),
  fault(
    '5.2.1.6/user-connection',
    'does not attach it for data',
    afterReceiving('CONNECT', (call) => call.mode === 'data' && detach(call)),
    FULL,
  ),
  fault(
    '5.2/user-connection-follows-channel',
    'leaves the interworking function running without a channel',
    ({ calls }) =>
      patch(calls.control, 'assigned', (assign, channel) =>
        assign(calls.control.channel === 'data' ? 'data' : channel),
      ),
    FULL,
  ),
  fault(
    '5.5.1/user-connection',
    'overlooks the indicator once it has the channel',
    onReceive('ALERTING', (ms, fields, proceed) =>
      proceed(ms.calls.control.channel === 'speech' ? { ...fields, progress: undefined } : fields),
    ),
  ),
  fault('5.2.2.9/user-connection-speech', 'waits for CONNECT ACKNOWLEDGE', afterSending('CONNECT', detach)),
  fault(
    '5.2.2.9/user-connection-data',
    'attaches it at CONNECT',
    afterSending('CONNECT', (call) => void (call.wantsUserConnection = true)),
    FULL,
  ),
  fault('5.2.2.9/user-connection-data', 'does not attach it', afterReceiving('CONNECT ACKNOWLEDGE', detach), FULL),
  ...['SETUP', 'CALL PROCEEDING', 'ALERTING', 'PROGRESS'].map((message) =>
    fault('5.5.1/user-connection', `overlooks the indicator in ${message}`, misreads(message, { progress: undefined })),
  ),
  fault(
    '5.5.1/user-connection',
    'stays with the first order',
    onReceive('CALL PROCEEDING', (ms, fields, proceed) =>
      proceed(newestCall(ms)?.wantsUserConnection ? { ...fields, 'bearer-capability': undefined } : fields),
    ),
    FULL,
  ),
  fault('5.4.4/user-connection-for-tones', 'does not attach it', afterReceiving('DISCONNECT', detach)),
  fault('5.4.4.2.2.1/user-connection', 'does not attach it for tones', afterReceiving('DISCONNECT', detach), FULL),
  fault(
    '5.4.4.2.2.1/user-connection',
    'leaves it attached without tones',
    afterReceiving('DISCONNECT', (call) => void (call.wantsUserConnection = true)),
    FULL,
  ),
];

const OUTGOING: SeededFault[] = [
  fault(
    '5.2.1/kind-of-call',
    'asks MM for a basic call every time',
    onSend('CM SERVICE REQUEST', () => ({ 'service-type': 'call' })),
  ),
  fault(
    '5.2.1/kind-of-call',
    'sends SETUP for an emergency call',
    sendsAs('EMERGENCY SETUP', 'SETUP', { 'bearer-capability': 'a0', 'called-number': '112' }),
  ),
  fault('5.2.1/t303-from-request', 'does not start it', neverStarts('T303')),
  fault(
    '5.2.1/t303-from-request',
    'starts it with the SETUP',
    afterSending('SETUP', (call) => call.startTimer('T303', () => timedOut(call))),
  ),
  fault(
    '5.2.1/setup-contents',
    'drops the last digit',
    onSend('SETUP', (fields) => ({ 'called-number': (fields['called-number'] as string).slice(0, -1) })),
  ),
  variant(
    '5.2.1/setup-contents',
    'has full rate speech alone, and names no capabilities',
    onSend('SETUP', () => ({ 'bearer-capability': 'a0', 'cc-capabilities': undefined, 'supported-codecs': undefined })),
  ),
  fault('5.2.1/enicm', 'does not say so', hidesEnicm('SETUP'), FULL),
  fault('5.2.1/enicm', 'says so only with two bearers', announcesWithTwoBearers('SETUP'), FULL),
  fault('5.2.1.1/refused', 'ignores it', ignores('RELEASE COMPLETE')),
  fault('5.2.1.3/proceeding', 'lets T303 run on', neverStops('T303')),
  fault('5.2.1.3/proceeding', 'stays in U1', receivingLeadsTo('CALL PROCEEDING', 'call-initiated')),
  fault('5.2.1.3/t310', 'does not start it', neverStarts('T310')),
  fault('5.2.1.3/t310', 'runs it for 40 seconds', callTimerAt('T310', 40_000)),
  fault(
    '5.2.1.3/t310',
    'spares it for any progress indicator',
    afterReceiving('CALL PROCEEDING', (call, { progress }) => progress && call.stopTimers('T310')),
  ),
  fault(
    '5.2.1.3/no-t310',
    'overlooks the indicator in CALL PROCEEDING',
    misreads('CALL PROCEEDING', { progress: undefined }),
  ),
  fault(
    '5.2.1.3/no-t310',
    'forgets an earlier PROGRESS',
    afterReceiving('PROGRESS', (call) => void (call.isSparedT310 = false)),
  ),
  fault('5.2.1.5/alerting', 'lets T310 run on', neverStops('T310')),
  fault('5.2.1.5/alerting', 'ignores it in U1', ignores('ALERTING', inState('call-initiated'))),
  fault('5.2.1.5/alerting', 'stays in U3', receivingLeadsTo('ALERTING', 'mo-call-proceeding')),
  fault('5.2.1.6/connect', 'does not acknowledge it', drops('CONNECT ACKNOWLEDGE')),
  fault('5.2.1.6/connect', 'lets T310 run on', neverStops('T310')),
  fault('5.2.1.6/connect', 'ignores it in U1', ignores('CONNECT', inState('call-initiated'))),
  variant(
    '5.2.1.6/connect',
    'notifies the other party once it is connected',
    afterSending('CONNECT ACKNOWLEDGE', (call) => call.send('NOTIFY', { notification: 'user-resumed' })),
  ),
];

const CODECS: SeededFault[] = WITH_BEARERS.flatMap((message) => [
  fault(
    '5.2.1.11/utran-codecs',
    `lists one UTRAN codec of two in ${message}`,
    listsOnly(message, 'umts', '2000'),
    FULL,
  ),
  fault('5.2.1.11/geran-codecs-listed', `lists no GERAN codec in ${message}`, listsOnly(message, 'umts', '6000'), FULL),
  fault(
    '5.2.1.11/geran-codecs-in-bearer',
    `names no speech version in ${message}`,
    onSend(message, () => ({ 'bearer-capability': 'a0' })),
    FULL,
  ),
  fault(
    '5.2.1.11/geran-codecs-in-bearer',
    `leaves out half rate in ${message}`,
    onSend(message, () => ({ 'bearer-capability': '20040280' })),
    FULL,
  ),
]);

const BARE_EMERGENCY_SETUP = variant(
  '5.2.1.11/geran-codecs-in-bearer',
  'sends EMERGENCY SETUP with no bearer in Release 99',
  onSend('EMERGENCY SETUP', () => ({ 'bearer-capability': undefined })),
  'r99',
);

const INCOMING: SeededFault[] = [
  fault('5.2.2.2/incompatible', 'takes any bearer for speech', misreads('SETUP', { 'bearer-capability': undefined })),
  fault(
    '5.2.2.2/incompatible',
    'gives cause 21',
    onSend('RELEASE COMPLETE', () => ({ cause: 21 })),
  ),
  fault(
    '5.2.2.2/backup-not-checked',
    'checks it like a bearer',
    onReceive('SETUP', (_, fields, proceed) =>
      proceed({ 'bearer-capability': fields['backup-bearer-capability'], ...fields }),
    ),
  ),
  fault('5.2.2.3.1/confirmed', 'does not confirm', drops(CONFIRMED)),
  fault('5.2.2.3.1/confirmed', 'enters U7 with no ALERTING', sendingLeadsTo(CONFIRMED, 'call-received')),
  variant('5.2.2.3.1/confirmed', 'answers by itself', afterReceiving('SETUP', accept)),
  variant(
    '5.2.2.3.1/confirmed',
    'repeats no bearer',
    onSend(CONFIRMED, () => ({ 'bearer-capability': undefined })),
  ),
  fault(
    '5.2.2.3.1/bearer-supplied',
    'names none',
    onSend(CONFIRMED, () => ({ 'bearer-capability': undefined })),
  ),
  fault('5.2.2.3.1/enicm', 'does not say so', hidesEnicm(CONFIRMED), FULL),
  fault('5.2.2.3.1/enicm', 'says so only with two bearers', announcesWithTwoBearers(CONFIRMED), FULL),
  fault(
    '5.2.2.3.1/busy',
    'confirms with no cause',
    onSend(CONFIRMED, () => ({ cause: undefined })),
  ),
  fault(
    '5.2.2.3.1/busy',
    'refuses with cause 21',
    onSend('RELEASE COMPLETE', () => ({ cause: 21 })),
    { 'call-hold': false },
  ),
  variant('5.2.2.3.1/busy', 'lets no call wait', () => {}, { 'call-hold': false }),
  variant('5.1.1/independent', 'lets no call wait', () => {}, { 'call-hold': false }),
  fault(
    '5.2.2.3.1/refused',
    'gives cause 17',
    onSend('RELEASE COMPLETE', () => ({ cause: 17 })),
  ),
  fault('5.2.2.3.1/null-after-refusal', 'keeps the call', keepsEndedCall),
  fault('5.2.2.3.1/null-after-refusal', 'keeps the MM connection', keepsMmConnection),
  fault(
    '5.2.2.3.1/null-after-refusal',
    'keeps a call that it refused as busy',
    ({ calls }) =>
      patch(calls.control, 'remove', (remove, call) =>
        calls.control.calls.length > 1 ? void (call.state = 'mt-call-confirmed') : remove(call),
      ),
    { 'call-hold': false },
  ),
  fault('5.2.2.3.2/alerts', 'waits for a channel despite the signal', misreads('SETUP', { signal: undefined })),
  fault('5.2.2.3.2/alerts', 'alerts with neither signal nor channel', misreads('SETUP', { signal: 1 })),
  fault(
    '5.2.2.3.2/turned-down',
    'always gives cause 16',
    onSend('DISCONNECT', () => ({ cause: 16 })),
  ),
  fault('5.2.2.3.2/turned-down', 'sends RELEASE COMPLETE', sendsAs('DISCONNECT', 'RELEASE COMPLETE', { cause: 17 })),
  fault('5.2.2.5/accepted', 'takes the call for active at once', sendingLeadsTo('CONNECT', 'active')),
  fault(
    '5.2.2.5/accepted',
    'repeats its stream in CONNECT',
    onSend('CONNECT', () => ({ 'stream-id': 1 })),
    FULL,
  ),
  variant('5.2.2.5/accepted', 'answers by itself, after ALERTING', answersByItself),
  variant('5.2.2.6/awarded', 'answers by itself, with no ALERTING', skipsAlerting),
  fault('5.2.2.6/awarded', 'stays in U8', receivingLeadsTo('CONNECT ACKNOWLEDGE', 'connect-request')),
  fault('5.2.2.6/awarded', 'lets T313 run on', neverStops('T313')),
  fault('5.2.2.6/t313', 'does not start it', neverStarts('T313')),
  fault('5.2.2.6/t313', 'runs it for 20 seconds', callTimerAt('T313', 20_000)),
];

const inStream = (message: string, stream: number | undefined): Seed =>
  onSend(message, () => ({ 'stream-id': stream }));

const assumesMulticall: Seed = misreads('CALL PROCEEDING', { 'network-multicall': true });

const MULTICALL: SeededFault[] = [
  fault('5.2.1/first-stream', 'names none', inStream('SETUP', undefined), FULL),
  fault('5.2.1/first-stream', 'counts from 2', inStream('SETUP', 2), FULL),
  fault('5.2.1/emergency-makes-room', 'keeps the other call', assumesMulticall, FULL),
  fault(
    '5.2.1/first-stream',
    'names none for a second call',
    onSend('SETUP', ({ ti }) => (ti === 0 ? {} : { 'stream-id': undefined })),
    FULL,
  ),
  ...['5.2.1/emergency-makes-room', '5.2.1.9/no-second-stream'].map((requirement) =>
    fault(
      requirement,
      'takes a network that calls it for one with multicall',
      misreads('SETUP', { 'network-multicall': true }),
      FULL,
    ),
  ),
  fault('5.2.1.9/no-second-stream', 'takes every network for one with multicall', assumesMulticall, FULL),
  variant(
    '5.2.1.9/no-second-stream',
    'makes no second call',
    ({ calls }) => patch(calls, 'dial', (dial, number) => void (calls.control.hasCall || dial(number))),
    FULL,
  ),
  fault('5.2.2.3.1/stream-1', 'names none', inStream(CONFIRMED, undefined), FULL),
  fault('5.2.2.3.1/stream-1', 'says "no bearer" for a waiting call', assumesMulticall, FULL),
  fault(
    '5.2.2.7/new-stream',
    'confirms every further call with stream 2',
    onSend(CONFIRMED, (fields) => (fields.cause === undefined ? {} : { 'stream-id': 2 })),
    FULL,
  ),
  fault('5.2.2.7/new-stream', 'confirms with the stream in use', inStream(CONFIRMED, 1), FULL),
  fault(
    '5.2.2.7/new-stream',
    'says "no bearer", and then connects on the stream in use',
    all(inStream(CONFIRMED, 0), inStream('CONNECT', 1)),
    FULL,
  ),
  variant(
    '5.2.2.7/new-stream',
    'leaves the stream open until CONNECT',
    all(inStream(CONFIRMED, 0), inStream('CONNECT', 2)),
    FULL,
  ),
  fault(
    '5.2.2.7/new-stream',
    'overlooks multicall in a SETUP',
    misreads('SETUP', { 'network-multicall': undefined }),
    FULL,
  ),
  fault('5.2.2.7/shared-stream', 'confirms with the stream in use', inStream(CONFIRMED, 1), FULL),
  fault('5.2.2.7/shared-stream', 'names no stream in CONNECT', inStream('CONNECT', undefined), FULL),
];

export const ESTABLISHMENT_FAULTS = [
  ...ENTITIES,
  ...USER_CONNECTION,
  ...OUTGOING,
  ...CODECS,
  BARE_EMERGENCY_SETUP,
  ...INCOMING,
  ...MULTICALL,
];
