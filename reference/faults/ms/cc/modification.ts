// Calls with two modes, changes of service level, and multimedia calls (5.3.4 to 5.3.6).
import { ValueRecord } from '../../../../harness/values/value';
import { Bearer, CallMode, DATA, FAX, modeOf, MULTIMEDIA, SPEECH } from '../../../ms/cc/bearers';
import { acceptChange } from '../../../ms/cc/modification';
import { SeededFault } from '../../seeding/seeded-fault';
import { fault, ignores, misreads, onSend, Seed, variant } from '../toolkit';
import {
  afterReceiving,
  afterSending,
  callTimerAt,
  FULL,
  inState,
  insteadOf,
  neverStarts,
  neverStops,
  receivingLeadsTo,
  sendingLeadsTo,
} from './toolkit';

const REVERSE = 'reverse-call-setup-direction';
const CONFIRMED = 'CALL CONFIRMED';

const sends = (message: string, fields: ValueRecord): Seed => onSend(message, () => fields);
const swapsModes = (message: string): Seed =>
  onSend(message, (fields) => ({
    'bearer-capability': fields['second-bearer-capability'],
    'second-bearer-capability': fields['bearer-capability'],
  }));
const putsFirst = (mode: CallMode): Seed =>
  onSend('SETUP', ({ 'bearer-capability': first, 'second-bearer-capability': second }) =>
    second && modeOf(second as Bearer) === mode
      ? { 'bearer-capability': second, 'second-bearer-capability': first }
      : {},
  );
const dropsSecondMode = (message: string): Seed =>
  sends(message, { 'bearer-repeat': undefined, 'second-bearer-capability': undefined });
const takesForSpeech = misreads('SETUP', {
  'bearer-repeat': undefined,
  'bearer-capability': SPEECH,
  'second-bearer-capability': undefined,
});

const LOW_LAYERS = { 'low-layer-repeat': 'alternate', 'low-layer': '', 'second-low-layer': '9090' };
const HIGH_LAYERS = { 'high-layer-repeat': 'alternate', 'high-layer': '9181', 'second-high-layer': '9184' };

const BREACHES: [requirement: string, does: string, seed: Seed][] = [
  ['5.3.4.2.1/both-modes', 'puts the second mode first', swapsModes('SETUP')],
  ['5.3.4.2.1/both-modes', 'always puts speech first', putsFirst('speech')],
  ['5.3.4.2.1/both-modes', 'has no repeat indicator', sends('SETUP', { 'bearer-repeat': undefined })],
  ['5.3.4.2.1/low-layer-pair', 'gives one alone', sends('SETUP', { 'low-layer': '9090' })],
  [
    '5.3.4.2.1/low-layer-pair',
    'relates them as fallback',
    sends('SETUP', { ...LOW_LAYERS, 'low-layer-repeat': 'fallback' }),
  ],
  ['5.3.4.2.1/high-layer-pair', 'gives one alone', sends('SETUP', { 'high-layer': '9184' })],
  [
    '5.3.4.2.1/high-layer-pair',
    'relates them as fallback',
    sends('SETUP', { ...HIGH_LAYERS, 'high-layer-repeat': 'fallback' }),
  ],
  ['5.3.4.2.2/both-checked', 'checks the first mode alone', misreads('SETUP', { 'second-bearer-capability': FAX })],
  ['5.3.4.2.2/both-checked', 'gives cause 21', sends('RELEASE COMPLETE', { cause: 21 })],
  ['5.3.4.3.1/requested', 'never marks the direction', sends('MODIFY', { [REVERSE]: undefined })],
  ['5.3.4.3.1/requested', 'always marks the direction', sends('MODIFY', { [REVERSE]: true })],
  ['5.3.4.3.1/requested', 'asks for a mode that was not agreed', sends('MODIFY', { 'bearer-capability': DATA })],
  ['5.3.4.3.1/requested', 'stays in U10', sendingLeadsTo('MODIFY', 'active')],
  ['5.3.4.3.1/user-asked', 'stays in U10', receivingLeadsTo('MODIFY', 'active')],
  ['5.3.4.3.2/same-mode', 'changes to the other mode', misreads('MODIFY', { 'bearer-capability': FAX })],
  ['5.3.4.3.2/completed', 'lets T323 run on', neverStops('T323')],
  ['5.3.4.3.2/completed', 'stays in U26', receivingLeadsTo('MODIFY COMPLETE', 'mo-modify')],
  ['5.3.4.3.2/completed', 'stays in speech', afterReceiving('MODIFY COMPLETE', (call) => void (call.bearer = SPEECH))],
  [
    '5.3.4.3.2/network-request',
    'stops speech at once',
    afterSending('MODIFY COMPLETE', (call) => void (call.keepsSpeech = false)),
  ],
  ['5.3.4.3.2/completed', 'discards one for multimedia', misreads('MODIFY COMPLETE', { 'bearer-capability': FAX })],
  [
    '5.3.4.3.2/network-request',
    'stops speech at once for multimedia',
    afterSending('MODIFY COMPLETE', (call) => void (call.keepsSpeech &&= call.mode !== 'multimedia')),
  ],
  [
    '5.3.4.3.4.1/rejected',
    'changes to multimedia all the same',
    afterReceiving('MODIFY REJECT', (call) => {
      call.bearer = call.modes.find((each) => modeOf(each) === 'multimedia') ?? call.bearer;
    }),
  ],
  ['5.3.4.3.2/network-request', 'does not repeat the direction', sends('MODIFY COMPLETE', { [REVERSE]: undefined })],
  ['5.3.4.3.2/network-request', 'names the old mode', sends('MODIFY COMPLETE', { 'bearer-capability': SPEECH })],
  ['5.3.4.3.2/network-request', 'lets T324 run on', neverStops('T324')],
  ['5.3.4.3.4.1/rejected', 'lets T323 run on', neverStops('T323')],
  [
    '5.3.4.3.4.1/rejected',
    'changes the mode all the same',
    afterReceiving('MODIFY REJECT', (call) => void (call.bearer = FAX)),
  ],
  [
    '5.3.4.3.4.1/rejected',
    'leaves the user cut off',
    afterSending('MODIFY', (call) => void (call.wantsUserConnection = false)),
  ],
  ['5.3.4.3.4.2/refused', 'names the new mode', sends('MODIFY REJECT', { 'bearer-capability': MULTIMEDIA })],
  ['5.3.4.3.4.2/refused', 'gives cause 21', sends('MODIFY REJECT', { cause: 21 })],
  ['5.3.4.3.4.2/refused', 'lets T324 run on', neverStops('T324')],
  ['5.3.4.3.4.3/t323', 'does not start it', neverStarts('T323')],
  ['5.3.4.3.4.3/t323', 'gives cause 16', sends('DISCONNECT', { cause: 16 })],
  ['5.3.4.3.4.3/t324', 'runs it for 30 seconds', callTimerAt('T324', 30_000)],
  ['5.3.4.3.4.3/t324', 'gives cause 102', sends('MODIFY REJECT', { cause: 102 })],
  [
    '5.3.4.4/while-clearing',
    'sends STATUS',
    insteadOf('MODIFY', (call) => call.sendStatus(98), inState('release-request')),
  ],
  ['5.3.4.4/wrong-mode', 'takes any MODIFY COMPLETE', misreads('MODIFY COMPLETE', { 'bearer-capability': FAX })],
  ['5.3.4.4/wrong-mode', 'takes any MODIFY REJECT', misreads('MODIFY REJECT', { 'bearer-capability': SPEECH })],
  ['5.3.4.4/not-agreed', 'gives cause 58', sends('MODIFY REJECT', { cause: 58 })],
  ['5.3.4.4/not-agreed', 'completes it', insteadOf('MODIFY', (call) => acceptChange(call))],

  [
    '5.3.5.1/requested',
    'changes the connection element too',
    onSend('MODIFY', (fields) => ({
      'bearer-capability': { ...(fields['bearer-capability'] as ValueRecord), 'connection-element': 'transparent' },
    })),
  ],
  [
    '5.3.5.1/requested',
    'asks for the old rate',
    onSend('MODIFY', (fields) => ({
      'bearer-capability': { ...(fields['bearer-capability'] as ValueRecord), 'air-interface-user-rate': 3 },
    })),
  ],
  ['5.3.5.1/requested', 'stays in U10', sendingLeadsTo('MODIFY', 'active')],
  ['5.3.5.2/completed', 'lets T323 run on', neverStops('T323')],
  ['5.3.5.3/rejected', 'ignores it', ignores('MODIFY REJECT')],
  ['5.3.5.4/t323', 'does not start it', neverStarts('T323')],
  ['5.3.5.4/t323', 'gives cause 16', sends('DISCONNECT', { cause: 16 })],

  ['5.3.6.2.1/analogue-fallback', 'puts speech first', swapsModes('SETUP')],
  ['5.3.6.2.1/analogue-fallback', 'lets the modes alternate', sends('SETUP', { 'bearer-repeat': 'alternate' })],
  ['5.3.6.2.1/service-change', 'asks for fallback alone', sends('SETUP', { 'bearer-repeat': 'fallback' })],
  ['5.3.6.2.1/service-change', 'always puts multimedia first', putsFirst('multimedia')],
  ['5.3.6.2.2/analogue-fallback', 'confirms multimedia alone', dropsSecondMode(CONFIRMED)],
  ['5.3.6.2.2/service-change', 'confirms the preferred mode alone', dropsSecondMode(CONFIRMED)],
  ['5.3.6.2.2/multimedia-alone', 'repeats no bearer', sends(CONFIRMED, { 'bearer-capability': undefined })],
  ['5.3.6.4/cat-announced', 'does not say so', sends('SETUP', { 'cc-capabilities': undefined })],
];

export const MODIFICATION_FAULTS: SeededFault[] = [
  ...BREACHES.map(([requirement, does, seed]) => fault(requirement, does, seed, FULL)),
  fault('5.3.4/modify-unknown', 'ignores it', ignores('MODIFY')),
  variant('5.3.4.2.1/low-layer-pair', 'gives both', sends('SETUP', LOW_LAYERS), FULL),
  variant('5.3.4.2.1/high-layer-pair', 'gives both', sends('SETUP', HIGH_LAYERS), FULL),
  variant('5.3.4.2.2/both-checked', 'takes the call for speech alone', takesForSpeech, FULL),
  variant('5.3.6.2.2/service-change', 'prefers the other mode', swapsModes(CONFIRMED), FULL),
];
