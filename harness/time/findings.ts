import { groupBy } from '../base/group-by';
import { isShippedPath } from '../base/package-root';
import { Catcher, isWeak } from './catches';
import { CaseEstimate } from './estimate';
import { sectionOf } from './fault-search';

/** Something that a run can find out, such as that the device has a fault or breaks a requirement. */
export interface Finding {
  readonly name: string;
  /** In basic faults. */
  readonly worth: number;
}

const WORTH = {
  /** A user's case has a purpose that no shipped one serves, however alike their steps are. */
  own: 2,
  /** For an exchange that the cases of this many clauses rely on. One that fewer rely on is worth less in proportion. */
  exchange: 0.25,
  /** For the quickest requirement of a section. The second is worth half of that, the third a third, and so on. */
  requirement: 0.03,
} as const;
const CLAUSES_OF_PLAIN_EXCHANGE = 10;
/** For a requirement that only an optional feature or a particular release can break. */
const SHARE_OF_OPTIONAL = 0.25;

/** No list says what is plain and what is rare: an exchange is plain if the cases of many clauses rely on it. */
function exchangeWorths(catchers: readonly Catcher[]): Map<string, number> {
  const clauses = new Map<string, Set<string>>();
  for (const { estimate, relied } of catchers)
    for (const name of relied) clauses.set(name, (clauses.get(name) ?? new Set()).add(estimate.testCase.clause));
  return new Map(
    [...clauses].map(([name, { size }]) => [name, WORTH.exchange * Math.min(1, size / CLAUSES_OF_PLAIN_EXCHANGE)]),
  );
}

/** Broad before deep: within a section, each requirement is worth less than the one before. */
function requirementWorths(catchers: readonly Catcher[]): Map<string, number> {
  const plainFirst = [...catchers].sort(
    (a, b) => Number(b.isForAnyDevice) - Number(a.isForAnyDevice) || a.estimate.ms - b.estimate.ms,
  );
  const coveredBy = (some: readonly Catcher[]): Set<string> =>
    new Set(some.flatMap(({ estimate }) => estimate.testCase.covers));
  const plain = coveredBy(catchers.filter(({ isForAnyDevice }) => isForAnyDevice));
  const worths = new Map<string, number>();
  for (const ids of groupBy([...coveredBy(plainFirst)], sectionOf).values())
    for (const [index, id] of ids.entries())
      worths.set(id, (WORTH.requirement * (plain.has(id) ? 1 : SHARE_OF_OPTIONAL)) / (index + 1));
  return worths;
}

/** What each case can find. Findings of the same name count only once in a run. */
export function findingsOf(catchers: readonly Catcher[]): Map<CaseEstimate, Finding[]> {
  const strong = catchers.filter(({ estimate }) => !isWeak(estimate.testCase));
  const [ofExchange, ofRequirement] = [exchangeWorths(strong), requirementWorths(strong)];
  return new Map(
    catchers.map(({ estimate, faults, judged }) => {
      const { testCase } = estimate;
      const own = isShippedPath(testCase.position.file.path) ? [] : [{ name: `case ${testCase.id}`, worth: WORTH.own }];
      if (isWeak(testCase)) return [estimate, own];
      return [
        estimate,
        [
          ...own,
          ...faults.map(({ name, weight }) => ({ name: `fault ${name}`, worth: weight })),
          ...judged.map((name) => ({ name, worth: ofExchange.get(name) ?? 0 })),
          ...testCase.covers.map((id) => ({ name: `requirement ${id}`, worth: ofRequirement.get(id) ?? 0 })),
        ],
      ];
    }),
  );
}
