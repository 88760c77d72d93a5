import { CaseResult, judgedBy } from '../results/results';
import { causesOf, circumstanceOf, lastRefusalOf, wasSent } from './causes';

export { causesOf };

/** The failed and inconclusive cases that have one cause. */
export interface Defect {
  readonly summary: string;
  /** The paragraphs of TS 24.008 that the shortest case cites. */
  readonly sources: readonly string[];
  /** The case that shows it in the fewest messages. */
  readonly shortest: string;
  readonly cases: readonly string[];
  /** Those of the cases that it kept from reaching their purpose. */
  readonly blocked: readonly string[];
}

const isSpoilt = ({ verdict }: CaseResult): boolean => verdict === 'fail' || verdict === 'inconc';

function groupBy<Item, Key>(items: readonly Item[], keysOf: (item: Item) => readonly Key[]): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items)
    for (const key of new Set(keysOf(item))) if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  return groups;
}

/** A symptom that follows so many kinds of refusal does not hang on any of them. */
const FEWEST_REFUSALS = 3;

/** The same symptom after an attach reject, say, and with no reject at all, is likely to have two causes. */
function splitByRefusal(results: CaseResult[]): CaseResult[][] {
  const parts = groupBy(results, (result) => [lastRefusalOf(result)]);
  const unprovoked = parts.get(undefined)?.length ?? 0;
  const isGeneral = 2 * unprovoked > results.length || parts.size - Math.sign(unprovoked) >= FEWEST_REFUSALS;
  // One store, or one timer, serves several procedures.
  const isOfOneValue = results.some(({ evidence }) => evidence?.mismatches.length);
  return isGeneral || isOfOneValue ? [results] : [...parts.values()];
}

/** The cause that explains the most cases takes them, then the next, until none is left. */
function groupByCause(results: readonly CaseResult[]): CaseResult[][] {
  const candidates = [...groupBy(results, causesOf).values()].flatMap(splitByRefusal).map((cases) => new Set(cases));
  const candidatesOf = groupBy(candidates, (cases) => [...cases]);
  const groups: CaseResult[][] = [];
  // Most causes of a large run hold one case each, and need no search.
  let contenders = candidates.filter(({ size }) => size > 1);
  const placed = new Set<CaseResult>();
  while (contenders.length > 0) {
    const members = [...contenders.reduce((best, each) => (each.size > best.size ? each : best))];
    groups.push(members);
    for (const member of members) {
      placed.add(member);
      for (const cases of candidatesOf.get(member) ?? []) cases.delete(member);
    }
    contenders = contenders.filter(({ size }) => size > 1);
  }
  return [...groups, ...results.filter((result) => !placed.has(result)).map((result) => [result])];
}

const brokenIn = (group: readonly CaseResult[]): string[] =>
  group.filter(({ verdict }) => verdict === 'fail').flatMap(judgedBy);

/** A group that breaks no requirement beyond those of a larger one is the same defect, seen another way. */
function joinByRequirement(groups: readonly CaseResult[][]): CaseResult[][] {
  const joined: CaseResult[][] = [];
  const firstToBreak = new Map<string, CaseResult[]>();
  for (const group of groups) {
    const broken = brokenIn(group);
    const hosts = new Set(broken.map((id) => firstToBreak.get(id)));
    const [host] = hosts.size === 1 ? hosts : [];
    if (host) host.push(...group);
    else joined.push(group);
    for (const id of broken) if (!firstToBreak.has(id)) firstToBreak.set(id, host ?? group);
  }
  return joined;
}

/** So many groups in the wake of one kind of refusal mean that the device does not act on that message at all. */
const FEWEST_SYMPTOMS = 4;

function joinByRefusal(groups: readonly CaseResult[][]): CaseResult[][] {
  const byRefusal = groupBy(groups, (group) => {
    const parts = [...groupBy(group, (result) => [lastRefusalOf(result)])];
    return [parts.find(([, { length }]) => length >= 0.75 * group.length)?.[0]];
  });
  const unheeded = new Map<string, CaseResult[]>();
  const others: CaseResult[][] = [];
  for (const [refusal, alike] of byRefusal) {
    if (refusal && alike.length >= FEWEST_SYMPTOMS) unheeded.set(refusal, alike.flat());
    else others.push(...alike);
  }
  // A device that has passed over one refusal is in the wrong state for a later one too, and for a preamble that relies on it.
  const apart: CaseResult[][] = [];
  for (const group of others) {
    const isInWakeOf = (refusal: string): boolean =>
      group.every((each) => (lastRefusalOf(each) || each.verdict === 'inconc') && wasSent(each, refusal));
    const host = [...unheeded].find(([refusal]) => isInWakeOf(refusal))?.[1];
    if (host) host.push(...group);
    else apart.push(group);
  }
  return [...unheeded.values(), ...apart];
}

function defectOf(group: readonly CaseResult[]): Defect {
  const failed = group.filter(({ verdict }) => verdict === 'fail');
  const lengthOf = ({ evidence, trace }: CaseResult): number => evidence?.traceLength ?? trace.length;
  const shortest = (failed.length > 0 ? failed : group).reduce((best, each) =>
    lengthOf(each) < lengthOf(best) ? each : best,
  );
  return {
    summary: circumstanceOf(shortest) + shortest.reason.replace(/^((preamble|setup): )+/, ''),
    sources: shortest.sources ?? [],
    shortest: shortest.id,
    cases: group.map(({ id }) => id),
    blocked: group.filter(({ verdict }) => verdict === 'inconc').map(({ id }) => id),
  };
}

/** The largest first. */
export function defectsOf(cases: readonly CaseResult[]): Defect[] {
  return joinByRefusal(joinByRequirement(groupByCause(cases.filter(isSpoilt))))
    .sort((a, b) => b.length - a.length)
    .map(defectOf);
}
