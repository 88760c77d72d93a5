import { nowMs } from '../base/clock';
import { Case, Plan, Settings } from '../compile/plan';
import { Adapter, CORE_VERBS, Hello, Params, Role, SECOND_MS, Sharing } from '../device/device-port';
import { withSources } from '../results/coverage';
import { messagesOfCase, withDeclarations } from '../results/declared-messages';
import { CaseResult, TargetRecord, Undeclared } from '../results/results';
import { Target } from '../device/target';
import { causeOf, UserError } from '../base/user-error';
import { toParameter } from '../values/parameter-text';
import { ValueRecord } from '../values/value';
import { despiteStalls, WatchedOutcome } from './after-stall';
import { Bindings } from './bindings';
import { Conversation } from './conversation';
import { declaredPics } from './declared-pics';
import { Link } from './link';
import { ResultBudget } from './result-budget';
import { attempt, Outcome, resultOf, runCase } from './run-case';
import { lacksDeclaration, lacksVerb, LinkError, notApplicable, Stop } from './stops';
import { pixitOfBothMs } from './subscriber-values';
import { VirtualMeter } from './virtual-meter';

const DEFAULT_REPLY_TIMEOUT_MS = 5000;
const DEFAULT_GIVE_UP_AFTER = 4;

/** Runs cases on one target, one at a time, and mends the link between them. */
export class Runner {
  private readonly link: Link;
  readonly sharing?: Sharing;
  private bindings = new Bindings();
  private budget = new ResultBudget();
  private readonly pixit: ValueRecord;
  private pics: ValueRecord = {};
  private hello?: Hello;
  /** Why `start` could not reach the device. */
  unreachable?: string;
  /** Holds a run on a virtual clock to its budget. */
  meter?: VirtualMeter;
  private unansweredInARow = 0;
  /** Set when no more cases are to be tried. */
  private finalStop?: Stop;

  constructor(
    private readonly plan: Plan,
    private readonly target: Target,
    lane?: Adapter,
  ) {
    this.pixit = this.bindings.settle('pixit', plan.pixit, target.pixit);
    const adapter = lane ?? target.createAdapter(this.pixit);
    this.sharing = adapter.sharing;
    this.link = new Link(
      adapter,
      target.replyTimeoutMs ?? DEFAULT_REPLY_TIMEOUT_MS,
      target.isShielded ?? (() => false),
      target.openTimeoutMs,
    );
  }

  /**
   * Reaches the device and gives its role. If it cannot be reached, every case will say so.
   * @throws UserError if the target is set up wrongly.
   */
  async start(): Promise<Role | undefined> {
    const { target } = this;
    this.unreachable = (await attempt(async () => void (this.hello = await this.link.open())))?.message;
    if (this.unreachable) this.finalStop ??= new Stop('error', this.unreachable);
    if (!this.hello) {
      this.settle({});
      return target.role;
    }
    if (target.role && target.role !== this.hello.role) {
      throw new UserError(`${target.name} has role ${target.role}, but the device says role=${this.hello.role}`);
    }
    this.pics = this.settle(this.hello.params);
    return this.hello.role;
  }

  private settle(hello: Params): ValueRecord {
    const { plan, target, bindings } = this;
    const pics = bindings.settlePics(plan.pics, declaredPics(plan.pics, hello, target.pics));
    const isIuNode = hello.role === 'network' && pics.iu === true && pics['a-gb'] === false;
    bindings.settle('cell', plan.cell, isIuNode ? { mode: 'iu' } : {});
    return pics;
  }

  /** A runner for one more case at a time on a device that this one has started, and can share. */
  anotherLane(): Runner {
    const lane = new Runner(this.plan, this.target, (this.sharing as Sharing).anotherLane());
    const { bindings, budget, hello, pics } = this;
    return Object.assign(lane, { bindings, budget, hello, pics });
  }

  async run(testCase: Case): Promise<CaseResult> {
    const startedAt = nowMs();
    const { hello } = this;
    const bindings = this.bindings.copy(hello?.can);
    const stop = (hello && reasonToSkip(testCase, hello, bindings, this.undeclared)) ?? this.finalStop;
    const outcome =
      stop || !hello
        ? { stop }
        : await despiteStalls(
            () => this.execute(testCase, hello, bindings.copy(hello.can)),
            () => this.isStopped,
          );
    const result = resultOf(testCase, outcome, Math.round(nowMs() - startedAt) / 1000);
    return this.budget.fit(
      withSources(withDeclarations(result, messagesOfCase(testCase, this.plan)), this.plan.requirements),
    );
  }

  /** The PICS, PIXIT and capabilities that a case starts from. A device that is out of reach counts as having all. */
  settings(): Bindings {
    return this.bindings.copy(this.hello?.can ?? new Set([...CORE_VERBS, ...this.plan.verbs]));
  }

  /** Why the case would be skipped before its first step. */
  skipReason(testCase: Case): string | undefined {
    return this.hello && reasonToSkip(testCase, this.hello, this.settings(), this.undeclared)?.message;
  }

  /** The PICS item that would settle the conditions that are open. */
  private get undeclared(): Undeclared {
    return this.pics.release === undefined ? 'release' : 'version';
  }

  /** What keeps a case from running here: `pics`, an undeclared `release` or `version`, and missing capabilities. */
  obstaclesOf({ applies, needs }: Case): string[] {
    const can = this.hello?.can ?? new Set<string>();
    const bindings = this.bindings.copy(can);
    const truths = applies.map(({ condition }) => bindings.truthOf(condition));
    const ofPics = truths.includes(false) ? ['pics'] : truths.includes(undefined) ? [this.undeclared] : [];
    return [...ofPics, ...needs.filter((verb) => !can.has(verb))];
  }

  /** Ends the case under way with `error`; the next one opens the link again. */
  breakLink(reason: string): void {
    this.link.break(new LinkError(reason));
  }

  /** Whether the device is out of reach for good. */
  get hasGivenUp(): boolean {
    return this.finalStop?.verdict === 'error';
  }

  get isStopped(): boolean {
    return this.finalStop !== undefined;
  }

  /** Lets the case under way end, and leaves the rest not run. */
  stop(reason: string): void {
    this.finalStop = new Stop('skipped', `not run: ${reason}`, {}, 'not-run');
  }

  /** Ends the case under way with `error`, and leaves the rest not run. */
  interrupt(reason: string): void {
    this.stop(reason);
    this.breakLink(reason);
  }

  close(): Promise<void> {
    return this.link.close();
  }

  record(): TargetRecord {
    return {
      name: this.target.name,
      hello: { ...this.hello?.params },
      pics: publicValues(this.plan.pics, this.pics),
      pixit: publicValues(this.plan.pixit, this.pixit),
    };
  }

  private giveUpIfUnanswered(stop: Stop | undefined): void {
    this.unansweredInARow = stop instanceof LinkError && stop.isUnanswered ? this.unansweredInARow + 1 : 0;
    if (this.unansweredInARow >= (this.target.giveUpAfter ?? DEFAULT_GIVE_UP_AFTER)) {
      this.finalStop ??= new Stop(
        'error',
        `not tried, after ${this.unansweredInARow} cases in a row got no answer from the device`,
      );
    }
  }

  private async execute(testCase: Case, hello: Hello, bindings: Bindings): Promise<WatchedOutcome> {
    const warnings: string[] = [];
    const { known } = messagesOfCase(testCase, this.plan);
    let conversation = new Conversation(this.link, hello, this.plan.portMessages, known, this.meter);
    const wasOpen = this.link.hello !== undefined;
    let stop = await attempt(() => this.begin(conversation, bindings));
    // A device that died after its last answer is found out only now, and this case is not to blame.
    if (wasOpen && stop instanceof LinkError && !stop.isUnanswered && !this.finalStop) {
      warnings.push(`the link was opened again before this case: ${stop.message}`);
      conversation.end();
      conversation = new Conversation(this.link, hello, this.plan.portMessages, known, this.meter);
      stop = await attempt(() => this.begin(conversation, bindings));
    }
    const outcome: Outcome = stop
      ? { stop, trace: conversation.trace }
      : await runCase(testCase, conversation, bindings);
    conversation.end();
    stop = this.sharing ? await this.endOnNode(this.sharing, outcome.stop) : (outcome.stop ?? this.link.failure);
    this.giveUpIfUnanswered(stop);
    // A device that floods would otherwise be read for as long as cases are left.
    if (this.finalStop && this.link.failure) await this.link.close();
    return { ...outcome, stop, stalls: conversation.stalls, warnings: warnings.concat(outcome.warnings ?? []) };
  }

  /** A node that has hung is silent too, and that proves nothing either way. A wrong message stays wrong. */
  private async endOnNode(sharing: Sharing, stop: Stop | undefined): Promise<Stop | undefined> {
    const checked = sharing.caseEnded();
    if (!this.link.failure) await checked;
    const restsOnSilence = !stop || (stop.verdict !== 'error' && stop.details.traceIndex === undefined);
    return (restsOnSilence ? this.link.failure : undefined) ?? stop;
  }

  private async begin(conversation: Conversation, bindings: Bindings): Promise<void> {
    if (!this.link.hello) {
      await this.link.open().catch((error: unknown) => {
        throw error instanceof LinkError
          ? new LinkError(error.message, error.isUnanswered)
          : new LinkError(causeOf(error), true);
      });
    }
    const answer = await conversation.begin();
    if (answer.imsi === undefined && !conversation.hello.can.has(SECOND_MS)) return;
    const [first, second] = pixitOfBothMs(this.pixit, this.plan.pixit, answer, this.target.subscribers);
    bindings.update('pixit', first);
    bindings.switchMs();
    bindings.update('pixit', second);
    bindings.update('cell', {});
    bindings.switchMs();
  }
}

function reasonToSkip(testCase: Case, hello: Hello, bindings: Bindings, undeclared: Undeclared): Stop | undefined {
  const { applies } = testCase;
  const unmet = applies.find(({ condition }) => bindings.truthOf(condition) === false);
  if (unmet) return notApplicable(`needs ${unmet.text}`);
  // Asking what a shipped case needs compiles its steps, so that comes second.
  const lacking = testCase.needs.find((verb) => !hello.can.has(verb));
  if (lacking !== undefined) return lacksVerb(lacking, hello);
  const open = applies.find(({ condition }) => !bindings.holds(condition));
  return open && lacksDeclaration(undeclared, open.text);
}

function publicValues(settings: Settings, values: ValueRecord): Record<string, string> {
  const shown = Object.entries(settings).filter(([name, { secret }]) => !secret && values[name] !== undefined);
  return Object.fromEntries(shown.map(([name, { type }]) => [name, toParameter(type, values[name])]));
}
