// What the user and the lower layers do to call control.
import { keypad } from '../../../harness/codec/elements/call-control';
import { dialledNumberType } from '../../../harness/codec/elements/lists';
import { word } from '../../../harness/values/types';
import { parameter } from '../../support/parameters';
import { Input } from '../station/input';
import { Mobile } from '../station/mobile';
import { ANALOGUE_MULTIMEDIA, DATA, FAX, isSupported, MULTIMEDIA, MULTISLOT_DATA, Service, SPEECH } from './bearers';
import { Call, CallState } from './call';
import { Channel, SPEECH_CALL } from './call-control';
import { CAUSE } from './causes';
import { clearForUser } from './clearing';
import { tapKey } from './dtmf';
import { accept } from './incoming';
import { acceptChange, changeMode, lowerDataRate, refuseChange, useOneChannel } from './modification';
import { acceptRecall } from './recall';

const OFFERED: CallState[] = ['mt-call-confirmed', 'call-received', 'recall-present'];

const dials =
  (service: Service): Input =>
  (ms, params) => {
    const number = parameter<string>(params, 'number', dialledNumberType);
    if (service.modes.every((mode) => isSupported(ms.profile, mode))) ms.calls.control.dial(number, service);
  };

/** With no call in one of these states, the action does nothing. */
const onCallIn =
  (states: CallState[], act: (call: Call) => void): Input =>
  (ms) => {
    const call = ms.calls.control.callIn(...states);
    if (call) act(call);
  };

/** TS 24.083, 2.1 */
const asksForHold =
  (from: Call['hold'], to: Call['hold'], message: string): Input =>
  ({ calls, profile }) => {
    const call = calls.control.calls.find((each) => each.isIn('active') && each.hold === from);
    if (!call || !profile.callHold) return;
    call.hold = to;
    call.send(message);
  };

const connectedCall = (ms: Mobile): Call | undefined => ms.calls.control.calls.find((call) => call.isConnectedToUser);

export const CC_ACTIONS: Readonly<Record<string, Input>> = {
  dial: dials(SPEECH_CALL),
  'dial-data': dials({ modes: [DATA] }),
  'dial-multislot-data': dials({ modes: [MULTISLOT_DATA] }),
  'dial-speech-fax': dials({ modes: [SPEECH, FAX], repeat: 'alternate' }),
  'dial-fax-speech': dials({ modes: [FAX, SPEECH], repeat: 'alternate' }),
  'dial-multimedia': dials({ modes: [MULTIMEDIA] }),
  'dial-analogue-multimedia': dials({ modes: [ANALOGUE_MULTIMEDIA, SPEECH], repeat: 'fallback' }),
  'dial-multimedia-speech': dials({ modes: [MULTIMEDIA, SPEECH], repeat: 'change-and-fallback' }),
  'dial-speech-multimedia': dials({ modes: [SPEECH, MULTIMEDIA], repeat: 'change-and-fallback' }),
  answer: onCallIn(OFFERED, (call) => (call.isIn('recall-present') ? acceptRecall(call) : accept(call))),
  'hang-up'(ms) {
    ms.calls.control.refused();
    ms.calls.hangUp();
  },
  'reject-call': onCallIn(OFFERED, (call) => clearForUser(call, CAUSE.callRejected)),
  'reject-as-busy': onCallIn(OFFERED, (call) => clearForUser(call, CAUSE.userBusy)),
  'refuse-calls': (ms) => void (ms.calls.control.refusesCalls = true),
  hold: asksForHold('idle', 'hold-request', 'HOLD'),
  retrieve: asksForHold('held', 'retrieve-request', 'RETRIEVE'),
  'send-dtmf'(ms, params) {
    const [key, call] = [parameter<string>(params, 'key', keypad.type), connectedCall(ms)];
    if (call?.mode === 'speech') tapKey(call, key);
  },
  'change-mode': onCallIn(['active'], changeMode),
  'accept-mode': onCallIn(['mt-modify'], acceptChange),
  'refuse-mode': onCallIn(['mt-modify'], refuseChange),
  'use-one-channel': onCallIn(['active'], useOneChannel),
  'lower-data-rate': onCallIn(['active'], lowerDataRate),
};

export const CC_SIGNALS: Readonly<Record<string, Input>> = {
  'rr assignment': (ms, params) =>
    ms.calls.control.assigned(parameter<Channel>(params, 'mode', word(['signalling', 'speech', 'data']))),
};

/** 5.2: what the user hears, or exchanges data through. */
export const userConnection = (ms: Mobile): Channel | 'detached' =>
  connectedCall(ms) ? ms.calls.control.channel : 'detached';
