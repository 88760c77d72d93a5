import { Case } from '../compile/plan';
import { CaseEstimate } from './estimate';

/** A mistake that can be seeded into a stand-in for the device. */
export interface Fault {
  readonly name: string;
  readonly weight: number;
  /** The clause or the requirement that it breaks. */
  readonly clause: string;
  /** The cause that has to be sent for it to show, if any. */
  readonly cause?: number;
  /** Whether the case gives `fail` to a stand-in that has the fault. */
  isCaughtBy(testCase: Case): Promise<boolean>;
}

export interface Contender {
  readonly estimate: CaseEstimate;
  /** The causes that it sends. */
  readonly causes: ReadonlySet<number>;
  /** What it cannot do without, such as `do dial`. */
  readonly commands: readonly string[];
}

type Credits = Map<Contender, Fault[]>;

/** Bounds the time that goes to a fault which this device cannot have, or which no case catches. */
const MOST_TRIES = 20;

/** A device does not say beforehand which actions it has. Any that is tested for these procedures has these. */
const USUAL_ACTIONS = ['do power-on', 'do power-off', 'do attach', 'do detach'];

const mayBeSkipped = ({ commands }: Contender): boolean =>
  commands.some((each) => each.startsWith('do ') && !USUAL_ACTIONS.includes(each));

/** Such as 4.7.3, for a clause or a requirement. */
export const sectionOf = (id: string): string => id.split('/')[0].split('.').slice(0, 3).join('.');

const isWithin = (clause: string, id: string): boolean =>
  id.startsWith(clause) && /^([./]|$)/.test(id.slice(clause.length));

const fits = ({ estimate, causes }: Contender, { clause, cause }: Pick<Fault, 'clause' | 'cause'>): boolean =>
  (cause === undefined || causes.has(cause)) && estimate.testCase.covers.some((id) => isWithin(clause, id));

/** The square favours one case that checks much over several that each check a part of it for a little less. */
const timeForCover = ({ estimate: { ms, testCase } }: Contender): number => ms / testCase.covers.length ** 2;

async function firstToCatch(fault: Fault, contenders: readonly Contender[]): Promise<Contender | undefined> {
  const tried = contenders.slice(0, MOST_TRIES).sort((a, b) => Number(mayBeSkipped(a)) - Number(mayBeSkipped(b)));
  for (const each of tried) if (await fault.isCaughtBy(each.estimate.testCase)) return each;
  return undefined;
}

/** A case with few faults gives way if others of the same sections, which are needed anyway, catch all of them. */
async function dropNeedless(credits: Credits): Promise<void> {
  for (const [contender, faults] of [...credits].sort(([, a], [, b]) => a.length - b.length)) {
    const heirs: Contender[] = [];
    for (const fault of faults) {
      const nearby = { clause: sectionOf(fault.clause), cause: fault.cause };
      const heir = await firstToCatch(
        fault,
        [...credits.keys()].filter(
          (each) => each !== contender && (mayBeSkipped(contender) || !mayBeSkipped(each)) && fits(each, nearby),
        ),
      );
      if (!heir) break;
      heirs.push(heir);
    }
    if (heirs.length < faults.length) continue;
    for (const [index, heir] of heirs.entries()) credits.get(heir)?.push(faults[index]);
    credits.delete(contender);
  }
}

/**
 * Credits each fault to one case that catches it. A case that has caught another is tried first, and then those that
 * cover the most requirements in the least time. One that a device may skip for an action goes last.
 */
export async function creditFaults(faults: readonly Fault[], contenders: readonly Contender[]): Promise<Credits> {
  const credits: Credits = new Map();
  const ranked = contenders
    .filter(({ estimate }) => estimate.testCase.covers.length > 0)
    .sort((a, b) => timeForCover(a) - timeForCover(b));
  const byClause = new Map(
    [...new Set(faults.map(({ clause }) => clause))].map((clause) => [
      clause,
      ranked.filter((each) => fits(each, { clause })),
    ]),
  );
  for (const fault of faults) {
    const fitting = (byClause.get(fault.clause) ?? []).filter((each) => fits(each, fault));
    const catcher = await firstToCatch(fault, [
      ...new Set([...fitting.filter((each) => credits.has(each)), ...fitting]),
    ]);
    if (catcher) credits.set(catcher, [...(credits.get(catcher) ?? []), fault]);
  }
  await dropNeedless(credits);
  return credits;
}
