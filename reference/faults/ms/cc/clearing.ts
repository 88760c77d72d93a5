// Call clearing (5.4).
import { ValueRecord } from '../../../../harness/values/value';
import { CallState } from '../../../ms/cc/call';
import { release, released } from '../../../ms/cc/clearing';
import { SeededFault } from '../../seeding/seeded-fault';
import { drops, fault, ignores, misreads, onReceive, onSend, Seed, variant } from '../toolkit';
import {
  asIf,
  atExpiry,
  callTimerAt,
  FULL,
  inState,
  insteadOf,
  keepsEndedCall,
  keepsMmConnection,
  neverStarts,
  neverStops,
  sendingLeadsTo,
  sendsAs,
} from './toolkit';

const SOME_STATES: CallState[] = [
  'call-initiated',
  'call-delivered',
  'call-received',
  'mt-call-confirmed',
  'disconnect-request',
];

const SET_UP_TIMERS = ['T303', 'T310', 'T313'] as const;

const OPTIONAL_STATES: CallState[] = ['mt-modify', 'cc-establishment-confirmed'];

const deafIn = (requirement: string, message: string): SeededFault[] =>
  [...SOME_STATES, ...OPTIONAL_STATES].map((state) =>
    fault(
      requirement,
      `ignores it in the state ${state}`,
      ignores(message, inState(state)),
      OPTIONAL_STATES.includes(state) ? FULL : 'default',
    ),
  );

/** Reads a DISCONNECT that rules CCBS out with these fields changed. */
const misreadsWithoutCcbs = (change: ValueRecord): Seed =>
  onReceive('DISCONNECT', (_, fields, proceed) =>
    proceed(fields['ccbs-possible'] === false ? { ...fields, ...change } : fields),
  );

const BY_MS: SeededFault[] = [
  fault('5.4.3.1/disconnect', 'starts with RELEASE', sendsAs('DISCONNECT', 'RELEASE', { cause: 16 })),
  fault('5.4.3.1/disconnect', 'enters U19', sendingLeadsTo('DISCONNECT', 'release-request')),
  variant(
    '5.4.3.1/disconnect',
    'gives cause 17',
    onSend('DISCONNECT', () => ({ cause: 17 })),
  ),
  fault('5.4.3.1/timers', 'lets T310 run on', neverStops('T310')),
  fault('5.4.3.1/timers', 'lets T313 run on', neverStops('T313')),
  fault('5.4.3.1/timers', 'lets T324 run on', neverStops('T324'), FULL),
  fault('5.4.3.1/timers', 'does not start T305', neverStarts('T305')),
  fault('5.4.3.3/release-completed', 'keeps the call', keepsEndedCall),
  fault(
    '5.4.3.3/release-completed',
    'complains of a missing cause',
    insteadOf('RELEASE', (call, { cause }) => released(call, cause ? undefined : 96)),
  ),
  ...deafIn('5.4.3.3/release-completed', 'RELEASE'),
  fault('5.4.3.3/connection-released', 'keeps the MM connection', keepsMmConnection),
  fault('5.4.3.3/connection-released', 'lets T305 run on', neverStops('T305')),
  ...SET_UP_TIMERS.map((timer) => fault('5.4.3.3/connection-released', `lets ${timer} run on`, neverStops(timer))),
  fault('5.4.3.3/connection-released', 'lets T323 run on', neverStops('T323'), FULL),
  fault(
    '5.4.3.5/t305',
    'always gives cause 16',
    onSend('RELEASE', () => ({ cause: 16 })),
  ),
  fault('5.4.3.5/t305', 'runs it for 20 seconds', callTimerAt('T305', 20_000)),
  fault(
    '5.4.3.5/t305',
    'gives cause 102 in place of the first',
    onSend('RELEASE', () => ({ cause: 102 })),
  ),
  fault('5.4.3.5/t305', 'does not start T308', neverStarts('T308')),
  variant(
    '5.4.3.5/second-cause',
    'adds it',
    onSend('RELEASE', () => ({ 'second-cause': 102 })),
  ),
];

const BY_NETWORK: SeededFault[] = [
  fault('5.4.4/disconnect-released', 'answers with RELEASE COMPLETE', sendsAs('RELEASE', 'RELEASE COMPLETE')),
  fault(
    '5.4.4/disconnect-released',
    'takes any progress indicator for tones',
    misreads('DISCONNECT', { progress: { value: 8 } }),
  ),
  ...deafIn('5.4.4/disconnect-released', 'DISCONNECT'),
  variant(
    '5.4.4/disconnect-released',
    'repeats the cause',
    onSend('RELEASE', () => ({ cause: 16 })),
  ),
  fault('5.4.4/timers', 'lets T310 run on', neverStops('T310')),
  fault('5.4.4/timers', 'lets T305 run on', neverStops('T305')),
  fault('5.4.4/timers', 'lets T335 run on', neverStops('T335'), FULL),
  fault('5.4.4/timers', 'does not start T308', neverStarts('T308')),
  fault(
    '5.4.4/tones-without-channel',
    'waits for the user',
    insteadOf('DISCONNECT', (call) => void (call.state = 'disconnect-indication')),
  ),
  fault(
    '5.4.4/tones-without-channel',
    'takes any Allowed Actions for an offer of CCBS',
    misreadsWithoutCcbs({ 'ccbs-possible': true }),
    FULL,
  ),
  fault(
    '5.4.4/tones-with-channel',
    'releases at once where CCBS is ruled out',
    misreadsWithoutCcbs({ progress: undefined }),
  ),
  fault('5.4.4/tones-with-channel', 'releases at once', misreads('DISCONNECT', { progress: undefined })),
  fault('5.4.4/tones-with-channel', 'sends no RELEASE for the user', drops('RELEASE')),
  fault('5.4.4/ccbs-overlooked', 'waits for the user', asIf('DISCONNECT', { prolongedClearing: true })),
  fault('5.4.4/release-complete', 'keeps the call', keepsEndedCall),
  ...deafIn('5.4.4/release-complete', 'RELEASE COMPLETE'),
  fault('5.4.4/connection-released', 'keeps the MM connection', keepsMmConnection),
  ...[...SET_UP_TIMERS, 'T305' as const, 'T308' as const].map((timer) =>
    fault('5.4.4/connection-released', `lets ${timer} run on`, neverStops(timer)),
  ),
  fault(
    '5.4.4/releases-cross',
    'answers it',
    insteadOf('RELEASE', (call) => call.send('RELEASE COMPLETE')),
  ),
  fault(
    '5.4.4/t308',
    'gives up at the first expiry',
    atExpiry('T308', (call) => call.end()),
  ),
  fault(
    '5.4.4/t308',
    'repeats for ever',
    atExpiry('T308', (call) => release(call)),
  ),
  fault('5.4.4/t308', 'keeps the MM connection', keepsMmConnection),
];

const PROLONGED: SeededFault[] = [
  fault('5.4.4.2.2.1/ccbs-waits', 'releases at once', asIf('DISCONNECT', { prolongedClearing: false }), FULL),
  fault('5.4.4.2.2.1/ccbs-waits', 'lets T310 run on', neverStops('T310'), FULL),
  fault('5.4.4.2.2.1/ccbs-waits', 'lets T313 run on', neverStops('T313'), FULL),
  fault(
    '5.4.4.2.2.1/ccbs-waits',
    'releases at once in U4',
    insteadOf('DISCONNECT', (call) => release(call), inState('call-delivered')),
    FULL,
  ),
  fault('5.4.4.2.2.1/user-declines', 'sends DISCONNECT', sendsAs('RELEASE', 'DISCONNECT', { cause: 16 }), FULL),
  fault('5.4.4.2.2.1/user-declines', 'does not start T308', neverStarts('T308'), FULL),
  fault(
    '5.4.4.2.2.1/already-disconnecting',
    'waits for the user',
    insteadOf('DISCONNECT', (call) => void (call.state = 'disconnect-indication')),
    FULL,
  ),
  fault(
    '5.4.4.2.2.1/out-of-place',
    'sends STATUS in U19, and then goes to U12',
    insteadOf(
      'DISCONNECT',
      (call) => {
        call.sendStatus(98);
        call.state = 'disconnect-indication';
      },
      inState('release-request'),
    ),
    FULL,
  ),
  fault(
    '5.4.4.2.2.1/out-of-place',
    'releases in U12',
    insteadOf('DISCONNECT', (call) => release(call), inState('disconnect-indication')),
    FULL,
  ),
];

export const CLEARING_FAULTS = [...BY_MS, ...BY_NETWORK, ...PROLONGED];
