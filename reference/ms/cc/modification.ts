// In-call modification (5.3.4), and the change of service level (5.3.5).
import { ValueRecord } from '../../../harness/values/value';
import { asOwn, Bearer, modeOf } from './bearers';
import { Call } from './call';
import { CAUSE } from './causes';
import { timedOut } from './clearing';

const REVERSE = 'reverse-call-setup-direction';
const WANTED_RATE = 'air-interface-user-rate';
const RATE_9600 = 1;

const bearerIn = (fields: ValueRecord): Bearer => fields['bearer-capability'] as Bearer;

function requestChange(call: Call, bearer: Bearer, more: ValueRecord = {}): void {
  call.nextBearer = bearer;
  call.state = 'mo-modify';
  call.startTimer('T323', () => timedOut(call));
  call.send('MODIFY', { 'bearer-capability': asOwn(bearer), ...more });
}

/** 5.3.4.3.1. The user who asks for fax is its calling side, which in a call from the network reverses the direction. */
export function changeMode(call: Call): void {
  const other = call.modes.find((each) => modeOf(each) !== call.mode);
  if (other) requestChange(call, other, { [REVERSE]: (modeOf(other) === 'fax' && call.isIncoming) || undefined });
}

/** 5.3.5.1. The element counts channels from 0. */
export function useOneChannel(call: Call): void {
  if (call.bearer['max-traffic-channels'])
    requestChange(call, { ...call.bearer, 'max-traffic-channels': 0, verbatim: undefined });
}

/** 5.3.5.1 */
export function lowerDataRate(call: Call): void {
  if (Number(call.bearer[WANTED_RATE]) > RATE_9600)
    requestChange(call, { ...call.bearer, [WANTED_RATE]: RATE_9600, verbatim: undefined });
}

function backToActive(call: Call, bearer: Bearer): void {
  call.stopTimers('T323', 'T324');
  call.bearer = bearer;
  call.nextBearer = undefined;
  call.state = 'active';
}

/** 5.3.4.3.2, 5.3.4.4 */
export function changeCompleted(call: Call, fields: ValueRecord): void {
  if (call.nextBearer && modeOf(bearerIn(fields)) === modeOf(call.nextBearer)) backToActive(call, call.nextBearer);
}

/** 5.3.4.3.4.1, 5.3.4.4 */
export function changeRejected(call: Call, fields: ValueRecord): void {
  if (modeOf(bearerIn(fields)) === call.mode) backToActive(call, call.bearer);
}

/** 5.3.4.3.1, 5.3.4.3.2, 5.3.4.4. The user is asked before speech turns into multimedia. */
export function changeRequested(call: Call, fields: ValueRecord): void {
  const mode = modeOf(bearerIn(fields));
  call.nextBearer = call.modes.find((each) => modeOf(each) === mode);
  if (!call.nextBearer) return refuseChange(call, CAUSE.bearerNotAuthorized);
  if (mode !== 'multimedia' || call.mode !== 'speech') return acceptChange(call, { [REVERSE]: fields[REVERSE] });
  call.state = 'mt-modify';
  call.startTimer('T324', () => refuseChange(call));
}

export function acceptChange(call: Call, more: ValueRecord = {}): void {
  call.keepsSpeech = call.mode === 'speech' && call.hasChannel;
  backToActive(call, call.nextBearer ?? call.bearer);
  call.send('MODIFY COMPLETE', { 'bearer-capability': asOwn(call.bearer), ...more });
}

/** 5.3.4.3.4.2, 5.3.4.3.4.3 */
export function refuseChange(call: Call, cause: number = CAUSE.bearerNotAvailable): void {
  backToActive(call, call.bearer);
  call.send('MODIFY REJECT', { 'bearer-capability': asOwn(call.bearer), cause });
}
