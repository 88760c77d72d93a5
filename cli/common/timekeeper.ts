import type { Timing } from '../../api/timing';
import { Case, Plan } from '../../harness/compile/plan';
import { CaseResult, RunResults } from '../../harness/results/results';
import { Tries } from '../../harness/run/attempts';
import { ReadyTarget } from '../../harness/run/run-plan';
import { Runner } from '../../harness/run/runner';
import { OUT_OF_TIME } from '../../harness/time/timetable';
import { counted } from '../../reports/text/plain-text';

export interface TimeOptions extends Tries {
  /** In milliseconds. */
  readonly budget?: number;
}

/** The budget ended the case, or kept it from starting. It has no verdict, and counts as left out. */
export const isOutOfTime = ({ verdict, reason }: CaseResult): boolean =>
  (verdict === 'skipped' || verdict === 'error') && reason.endsWith(OUT_OF_TIME);

/** Keeps the time of one run: it announces the estimate, knows the time left, and holds the run to its budget. */
export class Timekeeper {
  private timing?: Timing;
  private readonly runners: Runner[] = [];
  private readonly results: Map<string, CaseResult>;
  private alarm?: NodeJS.Timeout;
  private hasNamedVirtualClock = false;
  private expectedMs = 0;
  private readonly unchosen = new Set<string>();

  /** @param finished The results of an earlier part of this run, which have had their share of the budget. */
  constructor(
    private readonly plan: Plan,
    private readonly options: TimeOptions,
    finished: readonly CaseResult[],
    private readonly notify: (text: string) => void,
  ) {
    this.results = new Map(finished.map((result) => [result.id, result]));
  }

  runnerCreated(runner: Runner): void {
    this.runners.push(runner);
  }

  /** Gives the cases to run on the target, in order. */
  async prepare(ready: ReadyTarget): Promise<readonly Case[]> {
    const { runner, role, cases, targetCount } = ready;
    const { budget, repeat = 1 } = this.options;
    this.timing = undefined;
    clearTimeout(this.alarm);
    if (!role || runner.unreachable || cases.length === 0) return cases;
    // There the estimate would take as long as the run.
    if (budget === undefined && runner.record().hello.clock === 'virtual') {
      if (!this.hasNamedVirtualClock)
        this.notify('expected time: no waiting, as the clock is virtual ("list" gives the time on a real one)');
      this.hasNamedVirtualClock = true;
      return cases;
    }
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- a run on a virtual clock starts sooner without it
    const { timingOf } = require('../../api/timing') as typeof import('../../api/timing');
    const { results } = this;
    this.timing = await timingOf(this.plan, ready, role, { budgetMs: budget && budget / targetCount, repeat, results });
    this.notify(this.timing.announcement);
    if (budget !== undefined && runner.record().hello.clock !== 'virtual') {
      const interrupt = (): void => this.runners.forEach((each) => each.interrupt(OUT_OF_TIME));
      this.alarm = setTimeout(interrupt, Math.max(0, this.timing.limitMs)).unref();
    }
    this.expectedMs += this.timing.expectedMs;
    const kept = new Set(this.timing.cases);
    for (const each of cases) if (!kept.has(each) && !results.has(each.id)) this.unchosen.add(each.id);
    return this.timing.cases;
  }

  /** Gives the cases that get the time of those which the device has skipped. */
  replacements(): readonly Case[] {
    if (this.runners.at(-1)?.isStopped) return [];
    const cases = this.timing?.replacements() ?? [];
    for (const { id } of cases) this.unchosen.delete(id);
    if (cases.length > 0)
      this.notify(`the time of the cases that the device skipped goes to ${counted(cases.length, 'other')}`);
    return cases;
  }

  /** Stops the run on this target, if the case might overrun the budget. */
  caseStarted(id: string): void {
    const timetable = this.timing?.timetable;
    for (const runner of this.runners) runner.meter = timetable?.meter;
    timetable?.caseStarted(id);
    if (timetable?.hasTimeFor(id) === false) for (const runner of this.runners) runner.stop(OUT_OF_TIME);
  }

  caseFinished(result: CaseResult): void {
    this.timing?.timetable.caseFinished(result);
    if (this.options.budget !== undefined) this.results.set(result.id, result);
  }

  get leftMs(): number | undefined {
    return this.timing?.timetable.leftMs;
  }

  /** A case that the budget has dropped, before the run or during it, counts as not selected. */
  account(results: RunResults): RunResults {
    const { budget } = this.options;
    if (budget === undefined) return results;
    clearTimeout(this.alarm);
    const cutShort = results.cases.filter(isOutOfTime).map(({ id }) => id);
    const dropped = this.plan.cases.filter(({ id }) => this.unchosen.has(id) || cutShort.includes(id));
    const leftOut = dropped.map(({ id }) => id);
    const formerly = [...(results.deselectedFormerly ?? []), ...dropped.flatMap((each) => each.formerly)];
    return {
      ...results,
      cases: results.cases.filter((result) => !isOutOfTime(result)),
      deselected: [...(results.deselected ?? []), ...leftOut],
      deselectedFormerly: [...new Set(formerly)],
      budget: { seconds: budget / 1000, expectedSeconds: this.expectedMs / 1000, leftOut, cutShort },
    };
  }
}
