import { Memo } from '../base/memo';
import { Expectation, Handler, MessageKind, Origin, Reuse, Step, StepOf } from '../compile/plan';
import { canFail, checksSomething, judgesFields, unmarked } from '../compile/step-traits';
import { LIMITS } from '../base/limits';
import { SECOND_MS } from '../device/device-port';
import { AKA_TYPE, AkaInputs, runAka } from '../security/aka';
import { keysOf } from '../security/milenage';
import { ValueError } from '../values/coerce';
import { formatDuration, parseDuration } from '../values/duration';
import { rawOctets, ValueRecord } from '../values/value';
import { Bindings } from './bindings';
import { Conversation } from './conversation';
import { describeInterval, Interval, namesOf, Receiver } from './receiver';
import { StateReader } from './state-reader';
import { Stimulator, StimulusStep } from './stimulator';
import { lacksVerb, Stop, Violation } from './stops';

/** Most cases use the same few challenges. */
const akaResults = new Memo<ValueRecord>(256);

/** Only the checks of the body count towards a pass. A handler's stimuli leave the waiting messages alone. */
export type Phase = 'body' | 'setup' | 'handler';

function moved(origin: Origin, reuse: Reuse): Origin {
  const { position, usedAt } = origin;
  return position === reuse.from ? reuse.to : { position, usedAt: usedAt && moved(usedAt, reuse) };
}

/** Runs the steps of one case. Anything but success is thrown as a Stop. */
export class Interpreter {
  readonly warnings = new Set<string>();
  readonly receiver: Receiver;
  checksMade = 0;
  /** The requirements whose marked steps have checked something. */
  readonly checked = new Set<string>();
  /** What the last step of the body with a mark has checked. */
  lastChecked?: readonly string[];
  /** Some step of the body could have failed the device, and not just warned. */
  couldHaveFailed = false;
  readonly stateReader: StateReader;
  private readonly stimulator: Stimulator;
  private stepsRun = 0;
  private handlerDepth = 0;
  private shouldDepth = 0;

  constructor(
    private readonly conversation: Conversation,
    private readonly bindings: Bindings,
    handlers: readonly Handler[],
  ) {
    this.stimulator = new Stimulator(conversation, bindings);
    this.receiver = new Receiver(conversation, bindings, handlers, {
      runHandler: (steps) => this.runHandler(steps),
      warn: (text) => this.warnings.add(text),
    });
    this.stateReader = new StateReader(conversation, bindings, this.receiver);
  }

  async run(steps: readonly Step[], phase: Phase): Promise<void> {
    for (const step of steps) {
      try {
        if (++this.stepsRun > LIMITS.stepsExecutedPerCase) {
          throw new Stop('error', `the case ran more than ${LIMITS.stepsExecutedPerCase} steps`);
        }
        await this.step(step, phase);
      } catch (error) {
        const stop = error instanceof ValueError ? new Stop('error', `the case cannot go on: ${error.message}`) : error;
        if (stop instanceof Stop)
          stop.details.origin = (step.reuses ?? []).reduce(moved, stop.details.origin ?? step.origin);
        throw stop;
      }
    }
  }

  /** Runs steps that only lead up to the purpose, so that a fault in them is no verdict on it. */
  async prepare(what: string, work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      throw error instanceof Violation ? new Stop('inconc', `${what}: ${error.message}`, error.details) : error;
    }
  }

  private async runHandler(steps: readonly Step[]): Promise<void> {
    if (this.handlerDepth >= LIMITS.nesting)
      throw new Stop('error', `handlers are nested more than ${LIMITS.nesting} deep`);
    this.conversation.checkTimeLimit();
    this.conversation.timeLimit.handlerBegins();
    this.handlerDepth++;
    try {
      await this.run(steps, 'handler');
    } finally {
      this.handlerDepth--;
      this.conversation.timeLimit.handlerEnds();
    }
  }

  private step(step: Step, phase: Phase): Promise<void> | void {
    switch (step.kind) {
      case 'send':
      case 'send-raw':
      case 'do':
      case 'preset':
      case 'cell':
        return this.stimulate(step, phase);
      case 'get':
        return this.readState(step, phase);
      case 'alt':
        return this.alternatives(step, phase);
      case 'any-order':
        return this.anyOrder(step, phase);
      case 'silence':
        return this.silence(step, phase);
      case 'start':
        return void this.receiver.timers.set(step.timer, this.conversation.now());
      case 'repeat':
        return this.repeat(step, phase);
      case 'if':
        return this.conditional(step, phase);
      case 'setup':
        return this.prepare('setup', () => this.run(step.steps, phase === 'body' ? 'setup' : phase));
      case 'second-ms':
        return this.asSecondMs(step.steps, phase);
      case 'handlers':
        return this.receiver.withHandlers(step.handlers, () => this.run(step.steps, phase));
      case 'checks':
        return this.marked(step, phase);
      case 'should':
        return this.recommended(step.steps, phase);
      case 'milenage':
        return this.milenage(step);
      case 'warn':
        return void this.warnings.add(step.reason);
      case 'fail':
        throw new Violation(step.reason, {});
      case 'inconc':
        throw new Stop('inconc', step.reason);
    }
  }

  private async marked({ requirements, steps }: StepOf<'checks'>, phase: Phase): Promise<void> {
    const checksBefore = this.checksMade;
    try {
      await this.run(steps, phase);
    } catch (error) {
      if (error instanceof Stop) error.details.checks ??= requirements;
      throw error;
    }
    if (this.checksMade === checksBefore) return;
    for (const id of requirements) this.checked.add(id);
    this.lastChecked = requirements;
  }

  private async asSecondMs(steps: readonly Step[], phase: Phase): Promise<void> {
    const { conversation, bindings } = this;
    if (conversation.isSecondMsActing) return this.run(steps, phase);
    this.requirePorts([SECOND_MS]);
    const switchMs = (): void => [conversation, bindings].forEach((each) => each.switchMs());
    switchMs();
    await this.run(steps, phase).finally(switchMs);
  }

  private async repeat({ count, steps }: StepOf<'repeat'>, phase: Phase): Promise<void> {
    for (let round = 0; round < count; round++) await this.run(steps, phase);
  }

  private conditional({ condition, then, otherwise }: StepOf<'if'>, phase: Phase): Promise<void> | void {
    const [taken, other] = this.bindings.holds(condition) ? [then, otherwise] : [otherwise, then];
    if (phase === 'body' && this.shouldDepth === 0)
      this.couldHaveFailed ||= unmarked(other).some(({ kind }) => kind === 'fail');
    if (taken.length > 0) return this.run(taken, phase);
  }

  private countCheck(phase: Phase, isBinding = true): void {
    if (phase !== 'body') return;
    this.checksMade++;
    this.couldHaveFailed ||= isBinding && this.shouldDepth === 0;
  }

  private pixit(name: string): string {
    return this.bindings.read({ name: 'pixit', path: [name] }) as string;
  }

  private async stimulate(step: StimulusStep, phase: Phase): Promise<void> {
    const { receiver, conversation } = this;
    const awaited = step.kind === 'do' ? step.unless : undefined;
    if (awaited && (await this.comesWithin(awaited, 'own-start-time'))) return;

    if (!step.overlap && phase !== 'handler' && conversation.inbox.length > 0) await receiver.drain();
    receiver.lastExchangeMs = conversation.now();
    const unsupported = await this.stimulator.send(step);
    if (!unsupported || step.optional) return;
    // A device that cannot be told may only be slow to act by itself.
    if (!awaited || !(await this.comesWithin(awaited, 'registration-time'))) throw unsupported;
  }

  private comesWithin(message: MessageKind, pixitTime: string): Promise<boolean> {
    return this.receiver.comesByItself(message, this.conversation.now() + (parseDuration(this.pixit(pixitTime)) ?? 0));
  }

  private async readState(step: StepOf<'get'>, phase: Phase): Promise<void> {
    await this.stateReader.check(step);
    if (judgesFields(step.state)) this.countCheck(phase);
  }

  /** A device that cannot report a port's events is not to blame for their absence. */
  private requirePorts(verbs: readonly string[]): void {
    const lacking = verbs.find((verb) => !this.conversation.hello.can.has(verb));
    if (lacking) throw lacksVerb(lacking, this.conversation.hello);
  }

  private missed(branches: readonly Expectation[], interval: Interval, separator?: string): Violation {
    this.requirePorts(branches.map(({ message }) => message.verb));
    if (this.receiver.nearMiss) return this.receiver.nearMiss;
    return new Violation(
      `expected ${namesOf(branches, separator)} ${describeInterval(interval)}, but it did not come`,
      { awaited: branches.map(({ message }) => message.name) },
    );
  }

  private async alternatives(step: StepOf<'alt'>, phase: Phase): Promise<void> {
    const { branches, window, onTimeout, optional } = step;
    const interval = this.receiver.intervalOf(window);
    const hasTimeToWait = onTimeout !== undefined && interval.latest > this.conversation.now();
    const branch = await this.receiver.next(branches, interval, optional);
    if (!branch && !onTimeout && !optional) throw this.missed(branches, interval);
    if (!branch && !optional) this.requirePorts(branches.map(({ message }) => message.verb));
    if (branch && !optional) this.countCheck(phase);
    else if (hasTimeToWait && checksSomething([step])) this.countCheck(phase, canFail([step]));
    const next = branch?.then ?? onTimeout;
    if (next?.length) await this.run(next, phase);
  }

  private async anyOrder({ branches, window }: StepOf<'any-order'>, phase: Phase): Promise<void> {
    const interval = this.receiver.intervalOf(window);
    for (let open = branches; open.length > 0;) {
      const branch = await this.receiver.next(open, interval);
      if (!branch) throw this.missed(open, interval, ' and ');
      open = open.filter((other) => other !== branch);
      // The other messages of the group may already be waiting, so an answer must not judge them.
      await this.run(branch.then, open.length > 0 ? 'handler' : phase);
    }
    this.countCheck(phase);
  }

  private async silence({ window, forbidden }: StepOf<'silence'>, phase: Phase): Promise<void> {
    this.requirePorts(forbidden.map(({ verb }) => verb));
    const { from, latest } = this.receiver.intervalOf(window);
    const isOver = latest <= this.conversation.now();
    await this.receiver.expectNothing(latest, forbidden, ` during ${formatDuration(latest - from)} of silence`);
    if (!isOver) this.countCheck(phase);
  }

  private async recommended(steps: readonly Step[], phase: Phase): Promise<void> {
    // What was already waiting is no matter of this "should".
    const [first] = unmarked(steps);
    const isStimulusFirst = first && 'overlap' in first && !first.overlap && phase !== 'handler';
    if (isStimulusFirst) await this.receiver.drain();
    this.shouldDepth++;
    try {
      await this.run(steps, phase);
    } catch (error) {
      if (!(error instanceof Violation)) throw error;
      this.warnings.add(`a "should" is not met: ${error.message}`);
      this.countCheck(phase);
    } finally {
      this.shouldDepth--;
    }
  }

  private milenage({ inputs }: StepOf<'milenage'>): void {
    const keys = { k: this.pixit('k'), opc: this.pixit('opc') };
    const values = { ...this.bindings.evaluateAll(inputs), rand: this.bindings.require(inputs.rand) };
    if (Object.values(values).some((value) => rawOctets(value) !== undefined))
      throw new ValueError('milenage takes no raw octets');
    const result = akaResults.get(JSON.stringify([keys, values]), () => runAka(keysOf(keys), values as AkaInputs));
    this.bindings.set('aka', AKA_TYPE, result);
  }
}
