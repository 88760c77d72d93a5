// Chapter 8 for call control.
import { fromHex, toHex } from '../../../../harness/values/hex';
import { Received, receive } from '../../../support/l3';
import { patch, SeededFault } from '../../seeding/seeded-fault';
import { decodingFault } from '../common/error-handling';
import { fault, misreads, onSend, Seed, variant } from '../toolkit';
import { FULL, inState, insteadOf, keepsMmConnection, neverStarts, newestCall } from './toolkit';

/** `change` gives the message that the MS takes in its place, or undefined for none. */
const takes =
  (change: (message: Received) => Received | undefined): Seed =>
  ({ calls }) =>
    patch(calls.control, 'receive', (take, message) => {
      const changed = change(message);
      if (changed) take(changed);
    });

const rewrites = (octets: RegExp, replacement: string): Seed =>
  takes(({ bytes = new Uint8Array() }) => receive(fromHex(toHex(bytes).replace(octets, replacement)), 'dl'));

const overlooksErrorIn = (name: string): Seed =>
  takes((message) => (message.name === name ? { ...message, error: undefined } : message));

/** An error in a mandatory element gets a STATUS, before anything else is looked at. */
const answersErrorIn =
  (name: string): Seed =>
  (ms) =>
    patch(ms.calls.control, 'receive', (take, message) =>
      message.name === name && message.error ? newestCall(ms)?.sendStatus(message.error) : take(message),
    );

const withholds = (name: string, cause: number): Seed =>
  onSend(name, (fields) => (fields.cause === cause ? undefined : {}));
const mixesUp = (name: string, cause: number, other: number): Seed =>
  onSend(name, (fields) => (fields.cause === cause ? { cause: other } : {}));

/** Breaks 8.3.1, which the cases that only look for the null state must not be failed for. */
const reportsNullState: Seed = (ms) =>
  patch(ms, 'send', (send, name, fields = {}, ...rest) => {
    if (name !== 'RELEASE COMPLETE' || fields.cause !== 81) return send(name, fields, ...rest);
    send('STATUS', { ...fields, cause: 30, 'call-state': { value: 'null', 'coding-standard': 'gsm' } });
  });

export const CC_ERROR_FAULTS: SeededFault[] = [
  fault('8.1/cc-precedence', 'looks at the elements before the transaction', answersErrorIn('DISCONNECT')),
  fault('8.1/cc-precedence', 'looks at the elements before the state', answersErrorIn('ALERTING')),
  fault('8.1/cc-precedence', 'looks at conditional elements first', overlooksErrorIn('CALL PROCEEDING')),
  decodingFault('8.1/cc-precedence', 'looks at the transaction before the length', /^53$/, '5334'),
  decodingFault('8.2/cc-too-short', 'reads past the end', /^03$/, '0300'),
  fault('8.3.1/ms-extension-bit', 'does not look at it', rewrites(/^7308/, '7388')),
  fault('8.3.1/ms-extended-setup', 'takes the call', rewrites(/^7388/, '63')),
  fault(
    '8.3.1/ms-extended-setup',
    'answers under TI 7',
    onSend('RELEASE COMPLETE', () => ({ ti: 7 })),
  ),
  fault('8.3.1/ms-extended-other', 'answers it', rewrites(/^7388/, '63')),
  fault('8.3.1/ms-unknown-transaction', 'does not answer', withholds('RELEASE COMPLETE', 81)),
  fault('8.3.1/ms-unknown-transaction', 'answers only during a call', (ms) =>
    takes((message) => (message.name === 'DISCONNECT' && !newestCall(ms) ? undefined : message))(ms),
  ),
  fault('8.3.1/ms-unknown-transaction', 'reports the null state', reportsNullState),
  variant('8.5.3/ms-release-complete', 'reports the null state afterwards', reportsNullState),
  fault('8.3.1/ms-unknown-transaction', 'does not look at the flag', rewrites(/^83/, '03')),
  fault('8.3.1/ms-stray-release-complete', 'ends another call', rewrites(/^532a/, '032a')),
  fault('8.3.1/ms-stray-release-complete', 'keeps the MM connection', keepsMmConnection),
  fault('8.3.1/ms-setup-with-flag', 'takes the call', misreads('SETUP', { 'ti-flag': false })),
  fault(
    '8.3.1/ms-setup-in-use',
    'answers with STATUS',
    insteadOf('SETUP', (call) => call.sendStatus(98)),
  ),
  fault(
    '8.3.1/ms-setup-in-use',
    'confirms it again while it alerts',
    insteadOf('SETUP', (call) => call.send('CALL CONFIRMED'), inState('call-received')),
  ),
  fault('8.4/cc-unknown-type', 'does not answer', withholds('STATUS', 97)),
  fault('8.4/cc-wrong-state', 'gives cause 97', mixesUp('STATUS', 98, 97)),
  fault('8.5/cc-mandatory-element', 'does not answer', withholds('STATUS', 96)),
  fault('8.5/cc-mandatory-element', 'steps over an element that has to be understood', overlooksErrorIn('CONNECT')),
  fault('8.5/cc-mandatory-element', 'takes a bearer that is out of sequence', rewrites(/(1e02e2a0)(0401a0)$/, '$2$1')),
  fault('8.5.3/ms-setup', 'takes the call', overlooksErrorIn('SETUP')),
  fault('8.5.3/ms-disconnect', 'gives no cause', overlooksErrorIn('DISCONNECT')),
  fault('8.5.3/ms-disconnect', 'answers with STATUS', answersErrorIn('DISCONNECT')),
  fault('8.5.3/ms-disconnect', 'steps over an element that has to be understood', rewrites(/0f01aa$/, '')),
  fault('8.5.3/ms-disconnect', 'does not start T308', neverStarts('T308')),
  fault('8.5.3/ms-release', 'gives no cause', overlooksErrorIn('RELEASE')),
  fault('8.5.3/ms-release-complete', 'answers with STATUS', answersErrorIn('RELEASE COMPLETE')),
  fault('8.5.3/ms-hold-reject', 'answers a HOLD REJECT with STATUS', answersErrorIn('HOLD REJECT')),
  fault(
    '8.5.3/ms-hold-reject',
    'ignores a RETRIEVE REJECT',
    takes((message) => (message.error ? undefined : message)),
  ),
  fault('8.6.1/cc-unknown-element', 'takes it for one that has to be understood', rewrites(/4f02aabb$/, '0f02aabb')),
  fault('8.6.2/cc-out-of-sequence', 'uses it', rewrites(/(7e020441)(1e02e288)$/, '$2$1')),
  fault('8.6.3/cc-repeated-element', 'uses the last', rewrites(/1e02e2a0(?=1e02)/, '')),
  fault('8.6.3/cc-repeated-element', 'uses a third bearer', rewrites(/0407a3b88120156380(?=0407)/, ''), FULL),
  fault('8.7.1/cc-incorrect-option', 'makes sense of it', rewrites(/1e0188$/, '1e02e288')),
  fault('8.7.2/cc-conditional-element', 'overlooks a stray repeat indicator', rewrites(/d10401a0$/, '0401a0')),
  fault('8.7.2/cc-conditional-element', 'takes a reserved repeat indicator', rewrites(/df0401a0/, 'd10401a0')),
  fault('8.7.2/cc-conditional-element', 'gives cause 96', mixesUp('STATUS', 100, 96)),
];
