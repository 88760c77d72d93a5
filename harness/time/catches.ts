import { Case, Plan } from '../compile/plan';
import { ValueRecord } from '../values/value';
import { CaseEstimate, Estimate } from './estimate';
import { Exchanges, exchangesOf } from './exchanges';
import { creditFaults, Fault } from './fault-search';
import { likeliestPath, Passage } from './likeliest-path';

export interface Catcher extends Exchanges {
  readonly estimate: CaseEstimate;
  /** Those that it is credited with. It may catch others too. */
  readonly faults: readonly Fault[];
  /** It needs no optional feature and no particular release. */
  readonly isForAnyDevice: boolean;
  /** What it cannot do without, such as `do dial`. */
  readonly commands: readonly string[];
}

/** The PICS of devices that say which domains they serve, and nothing more. */
const BARE_DEVICES: readonly ValueRecord[] = [{}, { gprs: false, cs: true }, { 'ms-mode': 'b', mm: true }];

function commandOf({ step }: Passage): string[] {
  if (step.kind === 'do' && !step.optional && !step.unless) return [`do ${step.action}`];
  if (step.kind === 'send' && !step.optional && step.message.subject)
    return [`${step.message.verb} ${step.message.subject}`];
  return step.kind === 'get' ? Object.keys(step.state).map((item) => `get ${item}`) : [];
}

function causeOf({ step }: Passage): number[] {
  const cause = step.kind === 'send' ? step.fields.cause : undefined;
  return cause?.kind === 'value' && typeof cause.value === 'number' ? [cause.value] : [];
}

/** Many devices refuse a `get`, and a broken "should" fails none, so such a case must not stand in for another. */
export const isWeak = ({ needs, covers, coversShall }: Case): boolean =>
  needs.includes('get') || (covers.length > 0 && !coversShall);

/** Works out what each case catches: the exchanges from its steps, and the faults by trying them. */
export async function catchersOf(
  { cases, settings }: Estimate,
  { pics }: Plan,
  faults: readonly Fault[],
): Promise<Catcher[]> {
  const bareDevices = BARE_DEVICES.map((declared) => {
    const bindings = settings.copy();
    bindings.settlePics(pics, declared);
    return bindings;
  });
  const catchers = cases
    .filter(({ basis }) => basis !== 'skipped')
    .map((estimate) => {
      const path = likeliestPath(estimate.testCase, settings);
      const { applies } = estimate.testCase;
      return {
        ...exchangesOf(path),
        estimate,
        causes: new Set(path.flatMap(causeOf)),
        commands: path.flatMap(commandOf),
        isForAnyDevice: bareDevices.some((bare) => applies.every(({ condition }) => bare.holds(condition))),
      };
    });
  // A case that the sound stand-in does not pass would seem to catch every fault.
  const credits = await creditFaults(
    faults,
    catchers.filter(({ estimate }) => estimate.basis === 'rehearsed' && !isWeak(estimate.testCase)),
  );
  return catchers.map((each) => ({ ...each, faults: credits.get(each) ?? [] }));
}
