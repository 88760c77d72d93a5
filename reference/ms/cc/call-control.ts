import { TI_EXTENDED } from '../../../harness/codec/layout/table';
import { DISCRIMINATOR } from '../../../harness/codec/registry';
import { ValueRecord } from '../../../harness/values/value';
import { Received } from '../../support/l3';
import { Mobile } from '../station/mobile';
import { Service, SPEECH } from './bearers';
import { Call, CallState } from './call';
import { CAUSE } from './causes';
import { clearForUser } from './clearing';
import { alertUser } from './incoming';
import { awaitConnection, prepareSetup, sendSetup } from './outgoing';
import { startCc } from './recall';
import { route } from './routes';

export type Channel = 'signalling' | 'speech' | 'data';

export const SPEECH_CALL: Service = { modes: [SPEECH] };

/** The call control entities of the MS (5.1.1), between the user and MM. */
export class CallControl {
  /** Those that have an MM connection, oldest first. */
  calls: Call[] = [];
  /** What the lower layers have assigned. */
  channel: Channel = 'signalling';
  hasMulticallNetwork = false;
  refusesCalls = false;
  private dialled = { number: '0', service: SPEECH_CALL };
  /** The call in state U0.1. */
  private pending?: Call;
  /** 5.5.4.2: what waits for the end of a re-establishment. */
  private suspended?: [name: string, fields: ValueRecord][];

  constructor(private readonly ms: Mobile) {}

  get hasCall(): boolean {
    return this.calls.length > 0;
  }

  /** The newest call in one of these states. */
  callIn(...states: CallState[]): Call | undefined {
    return this.calls.findLast((call) => call.isIn(...states));
  }

  /** 5.2.1: an emergency call takes the place of the others, where the network has no bearer to spare. */
  dial(number: string, service: Service): void {
    const { ms } = this;
    if (ms.profile.multicall && !this.hasMulticallNetwork && ms.emergencyNumbers.includes(number))
      for (const call of this.calls) clearForUser(call, CAUSE.normalClearing);
    if (this.pending) return;
    this.dialled = { number, service };
    ms.calls.dial(number);
  }

  /** MM has sent CM SERVICE REQUEST. */
  requested(): void {
    this.refused();
    this.pending = this.newOwnCall();
    prepareSetup(this.pending, this.dialled.number, this.dialled.service);
    awaitConnection(this.pending);
  }

  setUp(isEmergency: boolean): void {
    const call = this.pending;
    if (!call) return this.releaseIfIdle();
    this.pending = undefined;
    this.calls.push(call);
    sendSetup(call, isEmergency);
  }

  refused(): void {
    this.pending?.stopAllTimers();
    this.pending = undefined;
  }

  /** 4.5.1.7, 5.2.1 */
  giveUpRequest(): void {
    this.refused();
    this.ms.calls.cancel();
  }

  /** The user ends the newest call that still stands. */
  hangUp(): void {
    const call = this.calls.findLast((each) => !each.isIn('disconnect-request', 'release-request'));
    if (call) clearForUser(call, CAUSE.normalClearing);
  }

  /** 4.5.1.3.2 */
  takesPrompt({ name, fields }: Received): boolean {
    const { profile, mm } = this.ms;
    const isForCalls = name === 'CM SERVICE PROMPT' && fields['cm-protocol'] === DISCRIMINATOR.cc;
    const isConnected = mm.state === 'wait-for-network-command' || mm.state === 'connection-active';
    if (!isForCalls || !isConnected || !profile.networkInitiatedCall) return false;
    const call = this.newOwnCall();
    // Call control has no extended TIs.
    if (call.ti > 6) return false;
    this.open(call);
    startCc(call);
    return true;
  }

  /** 5.2.2.3.2: a call that came without a signal has waited for its channel. */
  assigned(channel: Channel): void {
    this.channel = channel;
    if (channel !== 'speech') for (const call of this.calls) call.keepsSpeech = false;
    for (const call of this.calls) if (call.isIn('mt-call-confirmed') && call.hasChannel) alertUser(call);
  }

  /** 8.3.1 */
  receive(message: Received): void {
    const { name, fields, bytes = [] } = message;
    const [ti, isIncoming] = [fields.ti as number, fields['ti-flag'] !== true];
    const call = this.calls.find((each) => each.ti === ti && each.isIncoming === isIncoming);
    const stray = new Call(this.ms, ti, isIncoming);
    if (((bytes[0] >> 4) & 7) === TI_EXTENDED) {
      if (name === 'SETUP' && bytes[1] >= 0x80) stray.send('RELEASE COMPLETE', { cause: CAUSE.invalidTransaction });
    } else if (name === 'SETUP') {
      if (!call && isIncoming) this.takeSetup(stray, message);
    } else if (call) route(call, message);
    else {
      if (name !== 'RELEASE COMPLETE') stray.send('RELEASE COMPLETE', { cause: CAUSE.invalidTransaction });
      if (this.ms.mm.state === 'wait-for-network-command') this.releaseIfIdle();
    }
  }

  transmit(name: string, fields: ValueRecord): void {
    if (this.suspended) this.suspended.push([name, fields]);
    else this.ms.send(name, fields);
  }

  remove(call: Call): void {
    this.calls = this.calls.filter((each) => each !== call);
    this.releaseIfIdle();
  }

  /** 5.5.4.2: gives true to ask for re-establishment. */
  interrupted(): boolean {
    for (const call of this.calls) if (!this.isWorthKeeping(call)) call.stopAllTimers();
    this.calls = this.calls.filter((call) => this.isWorthKeeping(call));
    this.assigned('signalling');
    this.suspended = [];
    return this.hasCall;
  }

  isWorthKeeping(call: Call): boolean {
    return call.isIn('active', 'mo-modify');
  }

  /** 5.5.4.3 */
  reEstablished(): void {
    const { suspended = [] } = this;
    this.suspended = undefined;
    for (const [name, fields] of suspended) this.transmit(name, fields);
  }

  /** All MM connections are gone, so every call ends without a word. */
  drop(): void {
    this.refused();
    for (const call of this.calls) call.stopAllTimers();
    this.calls = [];
    this.channel = 'signalling';
    this.hasMulticallNetwork = false;
    this.suspended = undefined;
  }

  private takeSetup(call: Call, message: Received): void {
    this.open(call);
    route(call, message);
    // 8.7.2: a SETUP that got a STATUS has begun no call.
    if (call.isIn('null') && this.calls.includes(call)) call.end();
  }

  private open(call: Call): void {
    this.calls.push(call);
    this.ms.calls.openedByNetwork();
  }

  private releaseIfIdle(): void {
    if (!this.hasCall) this.ms.calls.released();
  }

  private newOwnCall(): Call {
    let ti = 0;
    while (this.calls.some((call) => !call.isIncoming && call.ti === ti)) ti++;
    return new Call(this.ms, ti, false);
  }
}
