// Status, re-establishment, progress and DTMF (5.3.1, 5.5).
import { SPEECH } from '../../../ms/cc/bearers';
import { Call } from '../../../ms/cc/call';
import { disconnect } from '../../../ms/cc/clearing';
import { nextTone, toneStarted } from '../../../ms/cc/dtmf';
import { patch, SeededFault } from '../../seeding/seeded-fault';
import { fault, ignores, onSend, Seed, variant } from '../toolkit';
import {
  afterReceiving,
  afterSending,
  atExpiry,
  callTimerAt,
  FULL,
  insteadOf,
  neverStarts,
  neverStops,
  newestCall,
  receivingLeadsTo,
} from './toolkit';

const STATUS: SeededFault[] = [
  fault(
    '5.5.3.1/enquiry-answered',
    'gives cause 98',
    onSend('STATUS', () => ({ cause: 98 })),
  ),
  fault('5.5.3.1/enquiry-answered', 'changes its state', receivingLeadsTo('STATUS ENQUIRY', 'call-delivered')),
  fault(
    '5.5.3.2.1/incompatible-state',
    'clears by DISCONNECT',
    insteadOf('STATUS', (call) => disconnect(call, 101)),
  ),
  fault(
    '5.3.1/notified',
    'clears the call',
    insteadOf('NOTIFY', (call) => disconnect(call, 16)),
  ),
  variant(
    '5.3.1/notified',
    'does not implement the message',
    insteadOf('NOTIFY', (call) => call.sendStatus(97)),
  ),
  fault('5.5.6/timers-stopped', 'ignores it', ignores('PROGRESS')),
  ...(['T305', 'T308', 'T313'] as const).map((timer) =>
    fault('5.5.6/timers-stopped', `lets ${timer} run on`, neverStops(timer)),
  ),
];

const keepsCalls =
  (isKept: (call: Call) => boolean): Seed =>
  ({ calls }) =>
    patch(calls.control, 'isWorthKeeping', (_, call) => isKept(call));

const RE_ESTABLISHMENT: SeededFault[] = [
  fault(
    '5.5.4.2/not-required',
    're-establishes any call',
    keepsCalls(() => true),
  ),
  fault(
    '5.5.4.2/not-required',
    're-establishes a call in U19',
    keepsCalls((call) => call.isIn('active', 'release-request')),
  ),
  fault(
    '5.5.4.2/not-required',
    're-establishes a call in U27',
    keepsCalls((call) => call.isIn('active', 'mt-modify')),
    FULL,
  ),
  fault(
    '5.5.4.2/required',
    're-establishes none',
    keepsCalls(() => false),
  ),
  fault(
    '5.5.4.2/required',
    'gives up a call in U26',
    keepsCalls((call) => call.isIn('active')),
    FULL,
  ),
  fault(
    '5.5.4.2/required',
    'gives up a call that it has answered',
    keepsCalls((call) => !call.isIncoming && call.isIn('active', 'mo-modify')),
  ),
  fault('5.5.4.2/required', 'holds nothing back', (ms) =>
    patch(ms.calls.control, 'transmit', (_, name, fields) => ms.send(name, fields)),
  ),
  fault('5.5.4.3/resumed', 'goes on holding back', ({ calls }) => patch(calls.control, 'reEstablished', () => {})),
  fault(
    '5.5.4.3/user-connection',
    'leaves the user cut off',
    afterSending('CM RE-ESTABLISHMENT REQUEST', (call) => void (call.wantsUserConnection = false)),
  ),
];

/** A key that meets a running tone is lost. */
const dropsWaitingKeys = afterSending('START DTMF', (call) =>
  patch(call.waitingKeys, 'push', (push, ...keys) => (call.tone === 'idle' ? push(...keys) : 0)),
);

const DTMF: SeededFault[] = [
  fault(
    '5.5.7/when-connected',
    'sends another key',
    onSend('START DTMF', () => ({ keypad: '0' })),
  ),
  fault('5.5.7/when-connected', 'sends keys with no channel', ({ calls }) =>
    patch(calls.control, 'assigned', (assign) => assign('speech')),
  ),
  fault(
    '5.5.7/when-connected',
    'sends none before CONNECT',
    afterReceiving('ALERTING', (call) => void (call.wantsUserConnection = false)),
  ),
  fault(
    '5.5.7/when-connected',
    'sends keys for a user who is not connected',
    afterReceiving('CALL PROCEEDING', (call) =>
      patch(call.waitingKeys, 'push', () => {
        call.send('START DTMF', { keypad: '2' });
        return 0;
      }),
    ),
  ),
  fault(
    '5.5.7/transaction',
    'starts the tone on the first call',
    onSend('START DTMF', () => ({ ti: 0 })),
  ),
  fault(
    '5.5.7/transaction',
    'stops the tone on the first call',
    onSend('STOP DTMF', () => ({ ti: 0 })),
  ),
  fault(
    '5.5.7/transaction',
    'starts the tone as if it had placed the call',
    onSend('START DTMF', () => ({ 'ti-flag': false })),
  ),
  fault(
    '5.5.7/transaction',
    'starts the tone on the newest call',
    onSend('START DTMF', (_, ms) => ({ ti: newestCall(ms)?.ti, 'ti-flag': newestCall(ms)?.isIncoming })),
  ),
  fault(
    '5.5.7/when-connected',
    'sends keys in a data call',
    afterReceiving('CONNECT', (call) => {
      call.bearer = SPEECH;
      call.ms.calls.control.channel = 'speech';
    }),
    FULL,
  ),
  fault('5.5.7.1/one-at-a-time', 'does not wait for STOP DTMF ACKNOWLEDGE', afterSending('STOP DTMF', nextTone)),
  fault(
    '5.5.7.1/one-at-a-time',
    'sends each key at once',
    afterSending('START DTMF', (call) => void (call.tone = 'idle')),
  ),
  ...(['T336', 'T337'] as const).flatMap((timer) => {
    const [requirement, message] = timer === 'T336' ? ['5.5.7.1/t336', 'START DTMF'] : ['5.5.7.3/t337', 'STOP DTMF'];
    const fields = timer === 'T336' ? { keypad: '1' } : {};
    return [
      fault(requirement, 'does not start it', neverStarts(timer)),
      fault(requirement, 'runs it for 5 seconds', callTimerAt(timer, 5000)),
      fault(
        requirement,
        'repeats its message',
        atExpiry(timer, (call) => call.send(message, fields)),
      ),
      variant(requirement, 'keeps no key for later', dropsWaitingKeys),
    ];
  }),
  fault('5.5.7.2/t336-stopped', 'lets it run on', neverStops('T336')),
  fault('5.5.7.2/t336-stopped', 'lets it run on, and keeps no key for later', (ms) => {
    neverStops('T336')(ms);
    dropsWaitingKeys(ms);
  }),
  fault('5.5.7.3/t337', 'lets T336 run on in its place, and keeps no key for later', (ms) => {
    neverStarts('T337')(ms);
    neverStops('T336')(ms);
    dropsWaitingKeys(ms);
  }),
  fault('5.5.7.2/t336-stopped', 'ignores a reject', ignores('START DTMF REJECT')),
  fault('5.5.7.4/t337-stopped', 'lets it run on', neverStops('T337')),
  variant('5.5.7.1/one-at-a-time', 'keeps no key for later', dropsWaitingKeys),
  fault(
    '5.5.7.3/stop-after-acknowledgement',
    'stops the tone without waiting',
    afterSending('START DTMF', toneStarted),
  ),
  fault(
    '5.5.7.3/stop-after-acknowledgement',
    'stops a tone that was rejected',
    insteadOf('START DTMF REJECT', toneStarted),
  ),
];

export const IN_CALL_FAULTS = [...STATUS, ...RE_ESTABLISHMENT, ...DTMF];
