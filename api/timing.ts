import { Case, Plan } from '../harness/compile/plan';
import { Role } from '../harness/device/device-port';
import { CaseResult } from '../harness/results/results';
import { ReadyTarget } from '../harness/run/run-plan';
import { CaseEstimate, sumOf } from '../harness/time/estimate';
import { Rounds } from '../harness/time/rounds';
import { Timetable } from '../harness/time/timetable';
import { estimateText } from '../reports/text/time-text';
import { findCatchers, Seeded } from './catchers';
import { estimateCases } from './estimate';
import { standInFor } from './stand-in';

export interface TimingTerms {
  /** This target's share of the budget. */
  readonly budgetMs?: number;
  readonly repeat: number;
  /** The results of the run by case id, as they come in. At first it has those of an earlier part of the run. */
  readonly results: ReadonlyMap<string, CaseResult>;
}

/** What a run is to do on one target, and how long that takes. */
export interface Timing {
  /** In the order in which they run. */
  readonly cases: readonly Case[];
  /** Of all of them, finished or not. */
  readonly expectedMs: number;
  /** What the earlier part of the run has left of the budget. */
  readonly limitMs: number;
  readonly timetable: Timetable;
  readonly announcement: string;
  /** Once all have run: the cases that get the time of those which the device has skipped. */
  replacements(): readonly Case[];
}

export async function timingOf(
  plan: Plan,
  { target, runner, cases, lanes }: ReadyTarget,
  role: Role,
  { budgetMs, repeat, results }: TimingTerms,
): Promise<Timing> {
  const whole = await estimateCases(plan, cases, standInFor(target, runner, role));
  const seeded: Seeded | undefined = role === 'ms' ? (seed) => standInFor(target, runner, role, seed) : undefined;
  const rounds =
    budgetMs === undefined ? undefined : new Rounds(await findCatchers(plan, whole, seeded), budgetMs / repeat);
  const isOpen = ({ testCase }: CaseEstimate): boolean => !results.has(testCase.id);
  const chosen: CaseEstimate[] = rounds?.next(results) ?? [...whole.cases];
  // A run that is resumed may have been in a later round.
  for (let round; rounds && !chosen.some(isOpen) && (round = rounds.next(results)).length > 0;) chosen.push(...round);

  const open = { ...whole, cases: chosen.filter(isOpen) };
  const pace = { repeat, lanes: Math.max(1, Math.min(lanes, open.cases.length)) };
  const executed = chosen.filter(({ testCase }) => (results.get(testCase.id)?.verdict ?? 'skipped') !== 'skipped');
  const limitMs = (budgetMs ?? Infinity) - sumOf(executed) * repeat;
  const timetable = new Timetable(open, { ...pace, limitMs, isVirtual: runner.record().hello.clock === 'virtual' });
  // What the device would skip costs nothing, and the reports should say why. The clock must make no difference.
  const isSkipped = (testCase: Case): boolean => runner.obstaclesOf(testCase).some((each) => each !== 'advance');
  return {
    cases: rounds ? [...cases.filter(isSkipped), ...chosen.map(({ testCase }) => testCase)] : cases,
    expectedMs: (sumOf(executed) + sumOf(open.cases)) * repeat,
    limitMs,
    timetable,
    announcement: estimateText(open, pace),
    replacements() {
      const round = rounds?.next(results) ?? [];
      timetable.add(round);
      return round.map(({ testCase }) => testCase);
    },
  };
}
