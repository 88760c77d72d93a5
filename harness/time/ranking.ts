import { Catcher } from './catches';
import { CaseEstimate, sumOf } from './estimate';
import { findingsOf } from './findings';

/** A real device takes a moment for each answer, which no estimate counts. */
const PLANNED_SHARE = 0.99;
/** So that a case without waits or power-ons does not count as free. */
const LEAST_COST_MS = 1000;

/**
 * The cases that find the most within the budget, the best first. The same cases always give the same choice.
 * @param executed Those that have had their part of the budget already. They are not given again.
 */
export function chooseWithin(
  catchers: readonly Catcher[],
  budgetMs: number,
  executed: readonly CaseEstimate[] = [],
): CaseEstimate[] {
  const findings = findingsOf(catchers);
  const namesOf = (each: CaseEstimate): string[] => findings.get(each)?.map(({ name }) => name) ?? [];
  const found = new Set(executed.flatMap(namesOf));
  const yieldOf = (each: CaseEstimate): number =>
    (findings.get(each) ?? []).reduce((sum, { name, worth }) => sum + (found.has(name) ? 0 : worth), 0) /
    Math.max(each.ms, LEAST_COST_MS);

  // Once nothing new is left, the quickest go first: they find the same things in other circumstances.
  const open = [...findings.keys()]
    .filter((each) => !executed.includes(each))
    .map((estimate) => ({ estimate, yields: yieldOf(estimate) }))
    .sort((a, b) => b.yields - a.yields || a.estimate.ms - b.estimate.ms);
  const chosen: CaseEstimate[] = [];
  let leftMs = budgetMs * PLANNED_SHARE - sumOf(executed);
  for (let best; (best = open.shift());) {
    const { estimate } = best;
    if (estimate.ms > leftMs) continue;
    // A yield only falls as cases are chosen, so it needs working out again only when its case has come to the top.
    const yields = yieldOf(estimate);
    if (yields < best.yields) {
      const place = open.findIndex((each) => (yields - each.yields || each.estimate.ms - estimate.ms) > 0);
      open.splice(place < 0 ? open.length : place, 0, { estimate, yields });
      continue;
    }
    chosen.push(estimate);
    leftMs -= estimate.ms;
    for (const name of namesOf(estimate)) found.add(name);
  }
  return chosen;
}
