import { andThen, Awaitable } from '../base/awaitable';
import { nowMs } from '../base/clock';
import { decodeMessage } from '../codec/decode';
import { DecodedMessage } from '../codec/message';
import { distinctName, MessageSet, opposite } from '../codec/registry';
import { directionFromDevice, portMessageName } from '../compile/message-names';
import {
  Hello,
  CORE_VERBS,
  Exchange,
  isOfSecondMs,
  OF_SECOND_MS,
  Params,
  Reply,
  SECOND_MS,
} from '../device/device-port';
import { LIMITS } from '../base/limits';
import { formatExchange, formatReply, quoteLine } from '../device/protocol-lines';
import { TraceEntry } from '../results/results';
import { Link } from './link';
import { readingOf } from './readings';
import { LinkError, Stop } from './stops';
import { aftermathEnd, StallWatch, Unobserved } from './stalls';
import { TimeLimit } from './time-limit';
import { Transactions } from './transactions';
import { VirtualMeter } from './virtual-meter';

/** How long a line that is half there at the end of a wait gets to be finished. */
const LINE_END_WAIT_MS = 1000;

/** A message from the device that no step has taken yet. */
export interface Incoming {
  readonly name: string;
  readonly params: Params;
  /** Absent for a message on another port than L3. */
  readonly l3?: DecodedMessage;
  /** The same message as one of its whole protocol, such as a CC MESSAGE. */
  readonly carrier?: DecodedMessage;
  /** It is a CC or SM message with a transaction identifier that the case has not had. */
  readonly isStray?: boolean;
  readonly traceIndex: number;
  ms: number;
}

export function goesBy(incoming: Incoming, name: string): boolean {
  return incoming.name === name || incoming.carrier?.name === name;
}

/** The traffic of one case: it keeps the clock, the trace, and the messages that are waiting to be judged. */
export class Conversation {
  readonly trace: TraceEntry[] = [];
  /** Of the MS that is acting. */
  readonly inbox: Incoming[] = [];
  /** It finds none on a virtual clock. */
  readonly stalls = new StallWatch();
  readonly timeLimit: TimeLimit;
  isSecondMsActing = false;
  private inboxOfOtherMs: Incoming[] = [];
  private transactionsOfOtherMs = new Transactions();
  transactions = new Transactions();
  private virtualMs = 0;
  private eventCount = 0;
  private deviceBytes = 0;
  private sentBytes = 0;
  private startedAt = nowMs();

  constructor(
    private readonly link: Link,
    readonly hello: Hello,
    private readonly portMessages: ReadonlySet<string>,
    private readonly known: MessageSet,
    private readonly meter?: VirtualMeter,
  ) {
    this.timeLimit = new TimeLimit(link.replyTimeoutMs, hello.clock === 'virtual');
  }

  /** Resets the device, and gives what it answered. What it sends before that belongs to the last case. */
  async begin(): Promise<Params> {
    let isReset = false;
    this.link.onEvent = (event) => (isReset ? this.receive(event) : this.countEvent());
    const reply = await this.command({ verb: 'reset', params: {} });
    if (reply.status !== 'ok') throw new Stop('error', 'the device does not support "reset", which is mandatory');
    isReset = true;
    this.startedAt = nowMs();
    if (this.hello.clock === 'real') this.stalls.start(this.startedAt);
    for (const entry of this.trace) entry.ms = 0;
    return reply.params;
  }

  end(): void {
    this.link.onEvent = undefined;
    this.stalls.stop();
  }

  /** Lets the other MS act. What has come for each waits for its turn, so the order between the two never matters. */
  switchMs(): void {
    this.isSecondMsActing = !this.isSecondMsActing;
    this.inboxOfOtherMs = this.inbox.splice(0, Infinity, ...this.inboxOfOtherMs);
    [this.transactions, this.transactionsOfOtherMs] = [this.transactionsOfOtherMs, this.transactions];
  }

  now(): number {
    return this.hello.clock === 'virtual' ? this.virtualMs : Math.round(nowMs() - this.startedAt);
  }

  /** @throws LinkError if the device has held the case for too long. */
  checkTimeLimit(): void {
    const reason = this.timeLimit.overrun();
    if (reason) throw this.link.break(new LinkError(reason, true));
  }

  /** @throws Stop for an `error` reply, and LinkError. */
  command(plain: Exchange, message?: string): Awaitable<Exclude<Reply, { status: 'error' }>> {
    const isMarked = this.isSecondMsActing && plain.verb !== 'advance';
    const command = isMarked ? { ...plain, params: { ...plain.params, ...OF_SECOND_MS } } : plain;
    if (plain.verb === 'advance') this.checkTimeLimit();
    else this.timeLimit.stimulusSent();
    this.meter?.charge(command);
    const line = formatExchange(command);
    if ((this.sentBytes += line.length) > LIMITS.sentBytesPerCase)
      throw new Stop('error', `the case sent more than ${LIMITS.sentBytesPerCase} bytes`);
    if (command.bytes) this.transactions.note(command.bytes, 'harness');
    const name = message ?? (command.bytes && this.nameOfSent(command.bytes));
    const ms = this.now();
    this.stalls.noteTraffic(ms);
    this.trace.push({ ms, from: 'harness', line, message: name });
    return andThen(this.link.request(command), (reply) => {
      const answer = formatReply(reply);
      if (answer !== 'ok') this.record(answer);
      if (reply.status !== 'error') return reply;
      throw new Stop('error', `the device refused ${quoteLine(line)}: ${reply.text}`, {
        traceIndex: this.trace.length - 1,
      });
    });
  }

  /** The oldest waiting message, if there is one by `deadline`. It stays in the inbox. */
  peek(deadline: number): Awaitable<Incoming | undefined> {
    this.timeLimit.waitBegins(this.now(), deadline);
    return this.inbox.length > 0 ? this.oldestBy(deadline) : this.waitForMessage(deadline);
  }

  private oldestBy(deadline: number): Incoming | undefined {
    const oldest = this.inbox.at(0);
    if (!oldest || oldest.ms <= deadline) return oldest;
    const stall = this.stalls.around(oldest.ms);
    if (stall && stall.from < deadline)
      throw new Unobserved(stall, `whether ${oldest.name} came before the time was over`);
    return undefined;
  }

  private async waitForMessage(deadline: number): Promise<Incoming | undefined> {
    while (this.inbox.length === 0 && this.now() < deadline) {
      const remaining = deadline - this.now();
      await (this.hello.clock === 'virtual' ? this.advance(remaining) : this.link.idle(remaining));
    }
    if (this.inbox.length === 0 && this.hello.clock === 'real') await this.hearOut(deadline);
    if (this.inbox.length === 0 && this.link.failure) throw this.link.failure;
    return this.oldestBy(deadline);
  }

  /** Silence counts only once nothing is left that a stall has held up, or that the device has half said. */
  private async hearOut(deadline: number): Promise<void> {
    const { link, inbox, stalls } = this;
    for (let stall; (stall = stalls.around(deadline)) && inbox.length === 0 && this.now() < aftermathEnd(stall);)
      await link.idle(aftermathEnd(stall) - this.now());
    if (inbox.length > 0 || !link.unfinishedLine) return;
    const { eventCount } = this;
    await link.idle(LINE_END_WAIT_MS);
    if (this.eventCount === eventCount && link.unfinishedLine) throw link.break(new LinkError(link.unfinishedLine));
  }

  private async advance(wantedMs: number): Promise<void> {
    const ms = this.meter?.allow(wantedMs) ?? wantedMs;
    const [firstEntry, eventsBefore] = [this.trace.length + 1, this.eventCount];
    const reply = await this.command({ verb: 'advance', subject: String(ms), params: {} });
    const elapsed =
      reply.status === 'ok' && /^\d+$/.test(reply.params.elapsed ?? '') ? Number(reply.params.elapsed) : NaN;
    // Stopping early is for events; a clock that stops without one could keep a case waiting for ever.
    const isSound = elapsed === ms || (elapsed < ms && this.eventCount > eventsBefore);
    if (!isSound) {
      const rule = 'a virtual clock reports "elapsed", which is less than asked only after an event';
      throw this.link.break(
        new LinkError(`"advance ${ms}" was answered with ${quoteLine(formatReply(reply))}; ${rule}`),
      );
    }
    this.virtualMs += elapsed;
    this.meter?.waited(elapsed);
    for (const entry of this.trace.slice(firstEntry)) entry.ms = this.virtualMs;
    for (const incoming of this.inbox) incoming.ms = this.virtualMs;
    for (const incoming of this.inboxOfOtherMs) incoming.ms = this.trace[incoming.traceIndex].ms;
  }

  private nameOfSent(bytes: Uint8Array): string {
    return distinctName(decodeMessage(bytes, opposite(directionFromDevice(this.hello.role)), this.known));
  }

  private countEvent(): void {
    if (++this.eventCount <= LIMITS.eventsPerCase) return;
    this.link.break(new LinkError(`the device sent more than ${LIMITS.eventsPerCase} events in one case`, true));
  }

  /** Gives the line's place in the trace. */
  private record(line: string, message?: string): number {
    if ((this.deviceBytes += line.length) > LIMITS.deviceBytesPerCase)
      this.link.break(new LinkError(`the device sent more than ${LIMITS.deviceBytesPerCase} bytes in one case`, true));
    const ms = this.now();
    this.stalls.noteTraffic(ms);
    return this.trace.push({ ms, from: 'device', line, message }) - 1;
  }

  private receive(event: Exchange): void {
    this.countEvent();
    const { verb, subject = '', bytes, params } = event;
    // No line can carry more, but a device in the same process could hand over anything.
    if (bytes && bytes.length > LIMITS.lineBytes)
      return void this.link.break(new LinkError(`the device sent a pdu of more than ${LIMITS.lineBytes} octets`));
    const line = formatExchange(event);
    const { name, l3, carrier }: Pick<Incoming, 'name' | 'l3' | 'carrier'> =
      verb === 'pdu' && bytes
        ? readingOf(bytes, line, directionFromDevice(this.hello.role), this.known)
        : { name: portMessageName(verb, subject) };
    const isKnown = l3 !== undefined || this.portMessages.has(name);
    const traceIndex = this.record(line, isKnown ? name : undefined);
    const isForActingMs = (isOfSecondMs(event) && this.hello.can.has(SECOND_MS)) === this.isSecondMsActing;
    const transactions = isForActingMs ? this.transactions : this.transactionsOfOtherMs;
    const isStray = l3 && bytes && !transactions.note(bytes, 'device');
    const inbox = isForActingMs ? this.inbox : this.inboxOfOtherMs;
    if (isKnown) inbox.push({ name, params, l3, carrier, isStray, traceIndex, ms: this.trace[traceIndex].ms });
    // A misspelt "pdu" must not pass for silence, so only a port that the device has announced may say new things.
    else if (!this.hello.can.has(verb) || CORE_VERBS.includes(verb)) {
      this.link.break(new LinkError(`the device sent ${quoteLine(line)}, which is neither an event nor a reply`));
    }
  }
}
