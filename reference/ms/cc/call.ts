import { ValueRecord } from '../../../harness/values/value';
import { CcTimer } from '../station/cc-options';
import { Mobile } from '../station/mobile';
import { Bearer, CallMode, modeOf, SPEECH } from './bearers';

/** 5.1.2.1, by the names that a STATUS gives them. The transient states pass within one step of the model. */
export type CallState =
  | 'null'
  | 'mm-connection-pending'
  | 'wait-for-network-information'
  | 'cc-establishment-confirmed'
  | 'recall-present'
  | 'call-initiated'
  | 'mo-call-proceeding'
  | 'call-delivered'
  | 'mt-call-confirmed'
  | 'call-received'
  | 'connect-request'
  | 'active'
  | 'mo-modify'
  | 'mt-modify'
  | 'disconnect-request'
  | 'disconnect-indication'
  | 'release-request';

export const CLEARING: readonly CallState[] = ['disconnect-request', 'disconnect-indication', 'release-request'];

/** Table 11.3, in milliseconds. */
const CALL_TIMERS = {
  T303: 30_000,
  T305: 30_000,
  T308: 30_000,
  T310: 30_000,
  T313: 30_000,
  T323: 30_000,
  T324: 15_000,
  T332: 30_000,
  T335: 30_000,
  T336: 10_000,
  T337: 10_000,
};

export type CallTimer = keyof typeof CALL_TIMERS;

/** One call control entity: a transaction, with its state and its timers. */
export class Call {
  state: CallState = 'null';
  /** The modes that were offered, and then those agreed. */
  modes: readonly Bearer[] = [SPEECH];
  /** The mode that the call is in. */
  bearer: Bearer = SPEECH;
  /** The mode of a MODIFY that awaits its answer, in either direction. */
  nextBearer?: Bearer;
  /** 5.2: the user connection is to be attached whenever a channel fits. */
  wantsUserConnection = false;
  /** 5.3.4.3.2: after a change that the network asked for, speech goes on until the channel changes. */
  keepsSpeech = false;
  /** 5.2.1.3: a progress indicator has said that the call may take its time. */
  isSparedT310 = false;
  /** The SETUP that is still to go out, for a call that was dialled or recalled. */
  setup: ValueRecord = {};
  streamId?: number;
  hold: 'idle' | 'hold-request' | 'held' | 'retrieve-request' = 'idle';
  tone: 'idle' | 'starting' | 'stopping' = 'idle';
  readonly waitingKeys: string[] = [];

  constructor(
    readonly ms: Mobile,
    readonly ti: number,
    readonly isIncoming: boolean,
  ) {}

  get mode(): CallMode {
    return modeOf(this.bearer);
  }

  isIn(...states: CallState[]): boolean {
    return states.includes(this.state);
  }

  agreeOn(modes: readonly Bearer[]): void {
    if (modes.length > 0) [this.modes, this.bearer] = [modes, modes[0]];
  }

  /** 5.2: the channel has to fit the mode of the call. */
  get hasChannel(): boolean {
    return this.ms.calls.control.channel === (this.mode === 'speech' ? 'speech' : 'data');
  }

  get isConnectedToUser(): boolean {
    return this.wantsUserConnection && this.hold === 'idle' && (this.hasChannel || this.keepsSpeech);
  }

  send(name: string, fields: ValueRecord = {}): void {
    this.ms.calls.control.transmit(name, { ti: this.ti, 'ti-flag': this.isIncoming, ...fields });
  }

  /** 9.3.27 */
  sendStatus(cause: number): void {
    const hasAuxiliaryState = this.hold !== 'idle' && this.isIn('active', 'mo-modify');
    this.send('STATUS', {
      cause,
      'call-state': { value: this.state, 'coding-standard': 'gsm' },
      'auxiliary-states': hasAuxiliaryState ? { hold: this.hold } : undefined,
    });
  }

  startTimer(name: CallTimer, onExpiry: () => void): void {
    this.ms.startTimer(this.ownTimer(name), onExpiry, CALL_TIMERS[name]);
  }

  stopTimers(...names: CallTimer[]): void {
    this.ms.timers.stop(...names.map((name) => this.ownTimer(name)));
  }

  stopAllTimers(): void {
    this.stopTimers(...(Object.keys(CALL_TIMERS) as CallTimer[]));
  }

  /** Releases the MM connection, and returns to the null state. */
  end(): void {
    this.stopAllTimers();
    this.ms.calls.control.remove(this);
  }

  private ownTimer(name: CallTimer): CcTimer {
    return `${name} of call ${this.isIncoming ? 'in' : 'out'}-${this.ti}`;
  }
}
