import { CaseResult, Change, ChangeKind, isTrouble, RunResults } from '../results';

type EarlierCase = Pick<CaseResult, 'id' | 'verdict' | 'evidence'>;

export interface EarlierRun {
  readonly cases: readonly EarlierCase[];
}

export const BREAKING_CHANGES: readonly ChangeKind[] = ['regression', 'new-failure', 'stopped'];

/** Gives undefined where there is nothing to say. */
function kindOf(before: EarlierCase | undefined, now: CaseResult | undefined): ChangeKind | undefined {
  const was = before?.verdict ?? 'skipped';
  if (now?.skip === 'not-run') return 'unsettled';
  if (!now || now.verdict === 'skipped') return was === 'skipped' ? undefined : 'stopped';
  if (now.verdict === 'pass') return was === 'pass' ? undefined : was === 'skipped' ? 'new' : 'fixed';
  if (now.waiver) return 'known';
  // A broken link says nothing about the device, so it is never a known state.
  if (now.verdict === was && was !== 'error') return 'known';
  if (now.flaky && now.verdict !== 'fail') return 'unsettled';
  return was === 'pass' ? 'regression' : now.verdict === 'fail' ? 'new-failure' : 'unsettled';
}

/** Reasons hold times and identities that change from run to run; the step and the fields do not. */
const placeOf = ({ evidence }: EarlierCase): string =>
  JSON.stringify([evidence?.steps.map(({ text }) => text.trim()), evidence?.mismatches.map(({ field }) => field)]);

function noteOn(kind: ChangeKind, before: EarlierCase | undefined, now: CaseResult | undefined): string | undefined {
  if (!now) return 'it is not in this run';
  const hasMoved =
    kind === 'known' && before?.evidence && isTrouble(before.verdict) && placeOf(before) !== placeOf(now);
  return (hasMoved ? `at another step or field than before: ${now.reason}` : now.reason) || undefined;
}

export function compareRuns(before: EarlierRun, now: RunResults): Change[] {
  const earlier = new Map(before.cases.map((result) => [result.id, result]));
  const later = new Map(now.cases.map((result) => [result.id, result]));
  const deselected = new Set(now.deselected);
  return [...new Set([...later.keys(), ...earlier.keys()])].flatMap((id) => {
    const [was, is] = [earlier.get(id), later.get(id)];
    const kind = deselected.has(id) ? undefined : kindOf(was, is);
    return kind ? [{ id, kind, before: was?.verdict, now: is?.verdict, note: noteOn(kind, was, is) }] : [];
  });
}
