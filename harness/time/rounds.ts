import { CaseResult } from '../results/results';
import { Catcher } from './catches';
import { CaseEstimate } from './estimate';
import { chooseWithin } from './ranking';

/** How far a case is taken to have got before it was skipped. A measured time would differ between the clocks. */
const SHARE_BEFORE_SKIP = 0.5;

/** The command that ended a skipped case, such as `do dial`. */
function refusalIn({ trace }: CaseResult): string | undefined {
  const index = trace.findLastIndex(({ from, line }) => from === 'device' && line === 'unsupported');
  const command = trace.slice(0, Math.max(index, 0)).findLast(({ from }) => from === 'harness');
  return command?.line.split(' ').slice(0, 2).join(' ');
}

/**
 * Spends a budget. A device does not say beforehand which actions it has, so it may skip some of the chosen cases.
 * Their time then goes to another round, without the cases that need what it has refused.
 */
export class Rounds {
  private readonly chosen: CaseEstimate[] = [];
  private skippedBefore?: number;

  constructor(
    private readonly catchers: readonly Catcher[],
    private readonly budgetMs: number,
  ) {}

  /** The cases to run next, given the results so far. Empty at the end. */
  next(results: ReadonlyMap<string, CaseResult>): CaseEstimate[] {
    const skips = new Map<CaseEstimate, string | undefined>();
    for (const each of this.chosen) {
      const result = results.get(each.testCase.id);
      if (result?.skip === 'not-testable') skips.set(each, refusalIn(result));
    }
    if (skips.size === this.skippedBefore) return [];
    this.skippedBefore = skips.size;
    const refused = new Set(skips.values());
    const executed = this.chosen.filter((each) => !skips.has(each));
    const possible = this.catchers.filter(
      ({ estimate, commands }) =>
        executed.includes(estimate) || !(skips.has(estimate) || commands.some((command) => refused.has(command))),
    );
    const lostMs = [...skips.keys()].reduce((sum, { ms }) => sum + SHARE_BEFORE_SKIP * ms, 0);
    const round = chooseWithin(possible, this.budgetMs - lostMs, executed);
    this.chosen.push(...round);
    return round;
  }
}
