import { nowMs } from '../base/clock';
import { CaseResult } from '../results/results';
import { VirtualMeter } from '../run/virtual-meter';
import { CaseEstimate, Estimate, sumOf } from './estimate';

export const OUT_OF_TIME = 'the budget is used up';

export interface Pace {
  /** How often each case runs. */
  readonly repeat: number;
  /** How many cases run side by side. */
  readonly lanes: number;
}

/** Follows the cases of one target against their estimates. */
export class Timetable {
  private readonly unfinished = new Map<string, CaseEstimate>();
  private readonly underWaySince = new Map<string, number>();
  private readonly startedAt = nowMs();
  /** For the runners to keep. A real clock needs none. */
  readonly meter?: VirtualMeter;

  constructor(
    estimate: Estimate,
    private readonly terms: Pace & { readonly isVirtual: boolean; readonly limitMs: number },
  ) {
    if (terms.isVirtual) this.meter = new VirtualMeter(terms.limitMs, estimate.powerOnMs, OUT_OF_TIME);
    this.add(estimate.cases);
  }

  add(cases: readonly CaseEstimate[]): void {
    for (const each of cases) this.unfinished.set(each.testCase.id, each);
  }

  caseStarted(id: string): void {
    this.underWaySince.set(id, nowMs());
  }

  caseFinished({ id }: CaseResult): void {
    this.unfinished.delete(id);
    this.underWaySince.delete(id);
  }

  /** Undefined on a virtual clock, where no wait takes time. */
  get leftMs(): number | undefined {
    const { repeat, lanes, isVirtual } = this.terms;
    if (isVirtual) return undefined;
    let ms = sumOf([...this.unfinished.values()]) * repeat;
    for (const [id, since] of this.underWaySince)
      ms -= Math.min(nowMs() - since, (this.unfinished.get(id)?.ms ?? 0) * repeat);
    return ms / lanes;
  }

  /** A virtual clock counts the time that a real one would have taken. */
  get spentMs(): number {
    return this.meter?.spentMs ?? nowMs() - this.startedAt;
  }

  /** Whether the case is expected to end within the limit. */
  hasTimeFor(id: string): boolean {
    const { repeat, limitMs } = this.terms;
    const estimate = this.unfinished.get(id);
    return !estimate || this.spentMs + repeat * estimate.ms <= limitMs;
  }
}
